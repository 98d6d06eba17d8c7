//! A formula as it is copied from another system's screen: prompts, labels, broken lines and raised exponents.

use std::borrow::Cow;
use std::ops::Range;

use girard_ring::{Result, SyntaxError};

use crate::characters::{is_blank, is_in_name, name_length, names_in};

/// Prompts and labels. `#` stands for a number, `@` for a name, and a space for any spaces or none.
#[rustfmt::skip]
const LABELS: [&str; 23] = [
    "%# =", "gp >", "?",
    "(%o#) /R/", "(%o#)", "(%i#)",
    "In [#] :=", "In [#]:", "Out[#] // @ =", "Out[#] =", "Out[#]:",
    "i# :", "_[#] =", "sage:", "julia>", ">>>", ">",
    "@ :=", "@ |-->", "@ ->",
    "\\begin{@}", "\\begin{@*}", "\\[",
];

/// The starts of a line of comment.
const COMMENTS: [&str; 4] = ["#", "//", "\\\\ ", "% "];

/// `text` with its broken numbers joined and its raised exponents brought down.
///
/// # Errors
/// A fraction in two dimensions, whose bar would be read as a minus sign.
pub(crate) fn flatten(text: &str) -> Result<Cow<'_, str>> {
    if !text.trim_end().contains('\n') {
        return Ok(join_continued_lines(text));
    }
    let lines: Vec<_> = text.lines().collect();
    if let Some(&[_, bar, _]) = lines.windows(3).find(|lines| is_fraction(lines[0], lines[1], lines[2])) {
        let start = bar.as_ptr().addr() - text.as_ptr().addr();
        let error = SyntaxError::new(text, start..start + bar.len(), "this is a fraction drawn in two dimensions");
        let fix = "print it on one line: display2d: false in Maxima, lprint in Maple, InputForm in Mathematica, \
            toString in Macaulay2";
        return Err(error.with_help(fix).into());
    }
    let (mut flat, mut rest) = (Vec::new(), &lines[..]);
    while let [line, after @ ..] = rest {
        let lowered = after.first().and_then(|base| lower(line, base));
        rest = &after[usize::from(lowered.is_some())..];
        flat.push(lowered.map_or(Cow::Borrowed(*line), Cow::Owned));
    }
    Ok(if flat.len() == lines.len() { join_continued_lines(text) } else { flat.join("\n").into() })
}

/// Undoes the breaking of long numbers by a backslash at the end of the line.
fn join_continued_lines(text: &str) -> Cow<'_, str> {
    let mut pieces = text.split('\\');
    let mut joined = Cow::Borrowed(pieces.next().unwrap_or_default());
    for piece in pieces {
        match piece.strip_prefix("\r\n").or(piece.strip_prefix(['\n', '\r'])) {
            Some(rest) if joined.ends_with(|c: char| c.is_ascii_digit()) => joined.to_mut().push_str(rest),
            _ => joined.to_mut().extend(["\\", piece]),
        }
    }
    joined
}

/// Whether all that is in the line `below` stands under bars of `line`, with something over each of them.
fn is_fraction(above: &str, line: &str, below: &str) -> bool {
    let is_bar = |word: &str| !word.is_empty() && word.chars().all(|c| matches!(c, '-' | '─'));
    let Some(first) = below.chars().position(|c| c != ' ') else { return false };
    if !line.chars().nth(first).is_some_and(|c| matches!(c, '-' | '─')) {
        return false;
    }
    let bars: Vec<_> =
        line.split(' ').flat_map(|word| word.chars().map(move |_| is_bar(word)).chain([false])).collect();
    let under_bar = |(column, c): (usize, char)| (c != ' ').then(|| bars.get(column) == Some(&true));
    below.contains(char::is_alphanumeric)
        && below.chars().enumerate().filter_map(under_bar).all(|is_under| is_under)
        && above.chars().enumerate().filter_map(under_bar).any(|is_over| is_over)
}

/// The line `base` with the numbers of the line above it, if each stands where an exponent would.
fn lower(exponents: &str, base: &str) -> Option<String> {
    let is_number = |c: char| c.is_ascii_digit();
    if !exponents.starts_with(' ')
        || !exponents.contains(is_number)
        || exponents.contains(|c| c != ' ' && !is_number(c))
    {
        return None;
    }
    let (mut lowered, mut base, mut previous) = (String::new(), base.chars(), ' ');
    for raised in exponents.trim_end().chars() {
        let under = base.next().unwrap_or(' ');
        if raised != ' ' && previous == ' ' {
            lowered.trim_end_matches(is_number).chars().next_back().filter(|&c| c.is_alphabetic() || c == ')')?;
            lowered.push('^');
        }
        lowered.push(if raised == ' ' { under } else { (under == ' ').then_some(raised)? });
        previous = raised;
    }
    Some(lowered + base.as_str())
}

/// The part of `text` that is the formula. `is_open` tells the names that may label it.
pub(crate) fn formula(text: &str, is_open: impl Fn(&str) -> bool) -> Range<usize> {
    let (mut start, mut formula) = (0, text);
    if let Some((before, last)) = text.trim_end().rsplit_once('\n')
        && after(last.trim_start(), "o# :").is_some()
    {
        formula = before;
    }
    loop {
        let trimmed = formula.trim_start_matches(|c| c != '$' && is_blank(c));
        let Some(rest) = after_label(trimmed, &is_open).or_else(|| after_comment(trimmed)) else {
            let quoted = |mark| trimmed.strip_prefix(mark)?.trim_end().strip_suffix(mark);
            let Some(inside) = ['"', '\'', '`'].into_iter().find_map(quoted) else {
                return start..start + formula.len();
            };
            start += formula.len() - trimmed.len() + 1;
            return start..start + inside.len();
        };
        (start, formula) = (start + formula.len() - rest.len(), rest);
    }
}

fn after_comment(text: &str) -> Option<&str> {
    COMMENTS.iter().find_map(|mark| Some(text.strip_prefix(mark)?.split_once(['\n', '\r'])?.1))
}

/// What follows the prompt or the label that starts `text`.
pub(crate) fn after_label(text: &str, is_open: impl Fn(&str) -> bool) -> Option<&str> {
    let formula = text.trim_start_matches('$');
    let name = &formula[..name_length(formula)];
    // These could be equations too: Macaulay2's, and Singular's for the members of an ideal.
    let numbered = || after(text, "o# =").or_else(|| after(text, "@[#]=").filter(|_| name.len() > 1 || name == "I"));
    let declared = || after(text.strip_prefix("poly ")?, " @ =");
    let open = || numbered().or_else(declared).or_else(|| after_definition(name, &formula[name.len()..]));
    // Maxima's `f: x^2 - 2`, but not the ratio `a:b`.
    let assigned = || after(text, "@:").filter(|rest| rest.contains(['+', '-', '*', '^']));
    let label = LABELS.iter().find_map(|label| after(text, label)).or_else(assigned);
    label.or_else(|| (!name.is_empty() && is_open(name)).then(open)?).filter(|rest| !rest.starts_with('='))
}

/// The right side of `f(x, y) = ...` or `f[x_] := ...`, of which `text` follows the `name` f.
fn after_definition<'a>(name: &str, text: &'a str) -> Option<&'a str> {
    let text = text.trim_start_matches([' ', '{']).trim_start_matches("\\left").strip_prefix(['(', '['])?;
    let (arguments, rest) = text.split_once([')', ']'])?;
    let rest = rest.trim_start_matches([' ', '}', '&']);
    let body = rest.strip_prefix(":=").or_else(|| rest.strip_prefix('='))?;
    let arguments = arguments.trim_end_matches("\\right").split(',').map(|word| word.trim_matches([' ', '_', '\\']));
    let arguments: Vec<_> = arguments.collect();
    let are_names = arguments.iter().all(|word| word.starts_with(char::is_alphabetic) && word.chars().all(is_in_name));
    let uses_argument = arguments.iter().any(|argument| body.contains(argument));
    (are_names && uses_argument && names_in(body).all(|(_, used)| used != name)).then_some(body)
}

/// What follows `pattern` at the start of `text`.
fn after<'a>(text: &'a str, pattern: &str) -> Option<&'a str> {
    pattern.chars().try_fold(text, |text, wanted| match wanted {
        ' ' => Some(text.trim_start_matches(' ')),
        '#' => Some(text.strip_prefix(|c: char| c.is_ascii_digit())?.trim_start_matches(|c: char| c.is_ascii_digit())),
        '@' => text.starts_with(char::is_alphabetic).then(|| &text[name_length(text)..]),
        _ => text.strip_prefix(wanted),
    })
}
