//! What other systems write and girard has no meaning for, each with the way to say it here.

/// Functions that are refused before a bracket even where a ring has a variable of that name.
const RESERVED: &str = "sqrt cbrt exp log ln sin cos tan abs mod pow sum factorial binomial expand poly";

/// More functions. Read as parameters, they would give the answer to another question.
const FUNCTIONS: &str = "simplify fullsimplify ratsimp radcan rat ratexpand normal cancel together apart collect \
    factor factorization factorisation factorint solve roots rootof root surd nthroot subs subst substitute eval \
    evalf diff deriv derivative integrate int limit series taylor prod product det trace norm gcd lcm min max floor \
    ceil ceiling round sign sgn conj conjugate re im eq rational integer float sec csc cot sinh cosh tanh asin acos \
    atan arcsin arccos arctan log2 log10 resultant discriminant disc poldisc polresultant polcyclo pol polrev lift \
    cyclotomic galois polgalois degree coeff numer denom ideal matrix mat vec vector list print latex symmetrize \
    convert nabla antipode coproduct partition";

/// Words that join formulas in a sentence.
const WORDS: &str = "and or over in where with for when if of is the to plus minus times div equals modulo let find";

pub(crate) const MODULUS: &str = "leave the modulus out and choose the ring: on the command line, --ring Z/5";
const RADICAL: &str = "put the number in the ring: on the command line, --ring 'Q(sqrt(2))' or --ring 'Q[r]/(r^3-2)'";
const SERIES: &str = "O(...) ends a power series: leave it out to take the polynomial before it";
const ELLIPSIS: &str = "write out every term";
pub(crate) const PLETHYSM: &str = "a plethysm is written plethysm(f, g), and a product f*g";
pub(crate) const LIST: &str = "one expression is wanted here: write a list of coefficients as its polynomial, \
    a partition with its basis, as in s[2,1], and a matrix or list of factors as their product";

fn is_among(list: &str, name: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(name))
}

pub(crate) fn is_reserved(name: &str) -> bool {
    is_among(RESERVED, name)
}

pub(crate) fn is_function(name: &str) -> bool {
    name == "O" || is_reserved(name) || is_among(FUNCTIONS, name)
}

pub(crate) fn is_word(name: &str) -> bool {
    is_among(WORDS, name)
}

/// What to write in place of the function, word or LaTeX command `name`, if there is a known way.
pub(crate) fn advice_on_name(name: &str) -> Option<&'static str> {
    let advice = [
        ("mod pmod bmod modulo equiv over gf", MODULUS),
        ("sqrt cbrt root rootof surd nthroot", RADICAL),
        ("o mathcal", SERIES),
        ("dots ldots cdots sum prod", ELLIPSIS),
        ("circ", PLETHYSM),
        ("poly", "give the polynomial alone: in SymPy, its as_expr()"),
        ("rational", "write a fraction as 1/2"),
        ("eq", "write an equation as lhs = rhs"),
        ("subscript", "write a subscript as x1 or x_1"),
        ("ideal list vec vector", "give its members alone"),
        ("simplify fullsimplify ratsimp expand normal factor", "give its argument alone: the command says what to do"),
    ];
    advice.into_iter().find(|(names, _)| is_among(names, name)).map(|(_, advice)| advice)
}

/// What to write in place of the character that starts `text`, if there is a known way.
pub(crate) fn advice_on_character(text: &str) -> Option<&'static str> {
    let mut characters = text.chars();
    Some(match (characters.next()?, characters.next().unwrap_or(' ')) {
        ('%', 'i') => "Maxima's %i needs a ring that has it: write i and, on the command line, --ring 'Q[i]/(i^2+1)'",
        ('%', 'a'..='z') => "this is a constant of Maxima's: without its '%' it is a parameter",
        ('%' | '≡', _) => MODULUS,
        ('√' | '∛', _) => RADICAL,
        ('…' | '⋯', _) | ('.', '.') => ELLIPSIS,
        ('.', 'a'..='z') => "there are no methods: write a product with '*', and a call as omega(f)",
        ('∘', _) => PLETHYSM,
        ('<' | '⟨', _) => {
            "there are no inequalities or pairs: a scalar product is scalar(f, g), and factors take '*'"
        }
        ('>' | '≤' | '≥' | '≠', _) | ('!', '=') => "there are no inequalities",
        ('!', _) => "there is no factorial: write its value",
        ('\'' | '′' | '’', _) => "there are no derivatives or quotations: a name has letters, digits and '_'",
        ('`', _) => "leave out Mathematica's mark of precision",
        ('±', _) => "ask once for each sign",
        ('|', _) => "there are no absolute values or matrices",
        ('¼'..='¾' | '⅐'..='⅞', _) => "write a fraction as 1/2",
        ('\u{302}', _) => "a power is written x^2",
        ('\u{fffd}', _) => "the text was damaged in a change of encoding",
        _ => return None,
    })
}
