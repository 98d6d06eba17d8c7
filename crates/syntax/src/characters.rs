//! The classes of characters, and the plain form of each.

use std::borrow::Cow;

/// The Greek letters that LaTeX writes as commands. `\alpha` is the name `alpha`.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho \
    sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega";

/// The same letters, in the same order.
const GREEK_LETTERS: &str = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

/// `name` with the Greek letter that is its stem in words, so that `α1` and `alpha1` are the same.
pub(crate) fn spelled_out(name: &str) -> Cow<'_, str> {
    let mut characters = name.chars();
    let letter = match characters.next() {
        Some('ϵ') => 'ε',
        Some('ϑ') => 'θ',
        Some('µ') => 'μ',
        Some('ϕ') => 'φ',
        Some(letter) if !letter.is_ascii() => letter,
        _ => return name.into(),
    };
    let word = GREEK_LETTERS.chars().zip(GREEK.split(' ')).find(|&(greek, _)| greek == letter);
    word.map_or(name.into(), |(_, word)| [word, characters.as_str()].concat().into())
}

pub(crate) fn is_greek(name: &str) -> bool {
    GREEK.split(' ').any(|greek| greek == name)
}

/// Spaces of every kind, the invisible marks that editors leave, and the `$` around a formula.
pub(crate) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{200e}' | '\u{200f}' | '\u{1a}' | '$')
}

/// The length of the name that starts `text`. A letter after a lowered number starts the next name: `x₁x₂`, `x_1y`.
pub(crate) fn name_length(text: &str) -> usize {
    let (mut is_lowered, mut previous) = (false, ' ');
    let mut ends_name = |c: char| {
        let ends = !is_in_name(c) || is_lowered && c.is_alphabetic();
        is_lowered = subscript(c).is_some() || c.is_ascii_digit() && (is_lowered || previous == '_');
        previous = c;
        ends
    };
    text.chars().take_while(|&c| !ends_name(c)).map(char::len_utf8).sum()
}

/// The names in `text` as they are written, each with its place.
pub(crate) fn names_in(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + text[end..].find(|c: char| c.is_alphabetic() && is_in_name(c))?;
        end = start + name_length(&text[start..]);
        Some((start, &text[start..end]))
    })
}

pub(crate) fn is_in_name(c: char) -> bool {
    let is_letter = || c.is_alphabetic() && !is_raised_letter(c) && c != 'ˆ';
    c.is_ascii_alphanumeric() || c == '_' || !c.is_ascii() && (is_letter() || subscript(c).is_some())
}

/// The letters that are exponents, as in `xⁿ`.
pub(crate) fn is_raised_letter(c: char) -> bool {
    matches!(c, 'ⁿ' | 'ⁱ' | 'ª' | 'º' | 'ʰ'..='ʸ' | 'ˠ'..='ˤ' | 'ᴬ'..='ᵡ' | 'ᶛ'..='ᶿ')
}

pub(crate) fn symbol(c: char) -> Option<char> {
    match c {
        '+' | '-' | '*' | '/' | '^' | '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' | '=' | '#' => Some(c),
        '−' | '–' | '—' | '‐' | '‑' => Some('-'),
        '·' | '×' | '⋅' | '∗' | '∙' | '•' => Some('*'),
        '÷' | '∕' | '⁄' => Some('/'),
        'ˆ' | '˄' | '∧' | '⌃' | '↑' => Some('^'),
        '⊗' => Some('#'),
        _ => None,
    }
}

pub(crate) fn superscript(c: char) -> Option<char> {
    match c {
        '¹' => Some('1'),
        '²' => Some('2'),
        '³' => Some('3'),
        '⁰' | '⁴'..='⁹' => char::from_digit(u32::from(c) - u32::from('⁰'), 10),
        '⁻' => Some('-'),
        '⁺' => Some('+'),
        _ => None,
    }
}

pub(crate) fn subscript(c: char) -> Option<char> {
    char::from_digit(u32::from(c).checked_sub(u32::from('₀'))?, 10)
}
