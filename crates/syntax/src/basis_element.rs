//! Basis elements and the lists of parts that index them.

use std::fmt;

use girard_ring::{Control, Error, Quantity, Result};
use itertools::Itertools;

use crate::lexer::{Lexer, Number, Token};
use crate::parser::indices;

const SYMBOLS: &[u8] = b"mephsa";

/// The brackets that may stand around an index, from the outside in.
const BRACKETS: [(char, char); 4] = [('{', '}'), ('(', ')'), ('[', ']'), ('[', ']')];

/// A basis element as written: `s[3,1]`, the skew `s[3,2/1]`, the alternant `a[5,2,0]`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BasisElement {
    symbol: char,
    parts: Vec<u32>,
    inner: Vec<u32>,
}

impl BasisElement {
    /// One of `m`, `e`, `p`, `h`, `s` and `a`.
    pub fn symbol(&self) -> char {
        self.symbol
    }

    /// The parts, decreasing and without zeros. Those of an alternant are as they were written.
    pub fn parts(&self) -> &[u32] {
        &self.parts
    }

    /// The inner shape of a skew Schur function, decreasing and without zeros. It is empty for other elements.
    pub fn inner(&self) -> &[u32] {
        &self.inner
    }

    /// Whether the lexer's next token starts a basis element.
    pub(crate) fn is_next(lexer: &Lexer<'_>) -> bool {
        let Token::Name(name) = &lexer.token else { return false };
        let rest = || lexer.rest().trim_start();
        match name.as_bytes() {
            [symbol] if SYMBOLS.contains(symbol) => {
                let is_round =
                    || lexer.notation.is_symmetric && name != "a" && indices(lexer.rest(), ['(', ')']).is_some();
                rest().strip_prefix('(').map_or(rest(), str::trim_start).starts_with('[')
                    || is_round() && lexer.is_only_applied(name)
            }
            _ => has_subscript_index(name, lexer.rest()),
        }
    }

    /// Reads `s[2,1]`, Sage's `s([2,1])` and `s[[2,1]]`, LaTeX's `s_{(2,1)}` and `s_{2,1}`, or `s(2,1)`.
    pub(crate) fn read(lexer: &mut Lexer<'_>) -> Result<Self> {
        let start = lexer.span.start;
        let symbol = match &lexer.token {
            Token::Name(name) if Self::is_next(lexer) => name.chars().next().unwrap_or_default(),
            _ => return Err(lexer.expected("a basis element such as e[2,1]").into()),
        };
        lexer.advance()?;
        let mut closings = [None; BRACKETS.len()];
        for (awaited, (opening, closing)) in closings.iter_mut().zip(BRACKETS) {
            *awaited = lexer.eat(opening)?.then_some(closing);
        }
        let parts = read_parts(lexer)?;
        let inner = if symbol == 's' && lexer.eat('/')? { read_parts(lexer)? } else { Vec::new() };
        closings.into_iter().flatten().rev().try_for_each(|closing| lexer.expect(closing))?;
        let written = Self { symbol, parts, inner };
        if symbol == 'a' {
            return Ok(written);
        }
        let is_decreasing = [&written.parts, &written.inner].iter().all(|parts| parts.is_sorted_by(|a, b| a >= b));
        let sorted = Self { symbol, parts: partition(written.parts), inner: partition(written.inner) };
        if symbol == 's' && !is_decreasing {
            let error = lexer.error(start..lexer.previous_end, "the parts of a Schur function must be decreasing");
            return Err(error.with_help(format!("conventions differ here; the decreasing form is {sorted}")).into());
        }
        Ok(sorted)
    }

    /// What stands between the brackets.
    pub(crate) fn index(&self) -> impl fmt::Display {
        fmt::from_fn(|out| {
            write!(out, "{}", self.parts.iter().format(","))?;
            if self.inner.is_empty() { Ok(()) } else { write!(out, "/{}", self.inner.iter().format(",")) }
        })
    }
}

impl fmt::Display for BasisElement {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}[{}]", self.symbol, self.index())
    }
}

/// Whether `name` and the `rest` after it are a basis element with its index in a subscript. `s_{21}` is a name, and so
/// is the entry `a_{2,1}` of a matrix.
pub(crate) fn has_subscript_index(name: &str, rest: &str) -> bool {
    let &[symbol, b'_'] = name.as_bytes() else { return false };
    let goes_on = |inside: &str| {
        let after = inside.trim_start_matches(|c: char| c.is_ascii_digit() || c == ' ');
        after.starts_with([',', '^', '/', '['])
    };
    SYMBOLS.contains(&symbol)
        && (rest.starts_with("{(")
            || symbol != b'a' && (rest.strip_prefix('{').is_some_and(goes_on) || indices(rest, ['(', ')']).is_some()))
}

fn partition(mut parts: Vec<u32>) -> Vec<u32> {
    parts.retain(|&part| part > 0);
    parts.sort_unstable_by(|a, b| b.cmp(a));
    parts
}

/// Reads `3,1^2`, or nothing.
fn read_parts(lexer: &mut Lexer<'_>) -> Result<Vec<u32>> {
    let mut parts = Vec::new();
    while !matches!(lexer.token, Token::Symbol(']' | ')' | '}' | '/')) {
        let part = read_count(lexer, "a part")?;
        let repeats = read_repeats(lexer)? as usize;
        if repeats > 1 {
            Control::current().admit(Quantity::Degree, parts.len() as f64 + repeats as f64)?;
        }
        parts.extend(std::iter::repeat_n(part, repeats));
        if !lexer.eat(',')? {
            break;
        }
    }
    Ok(parts)
}

fn read_repeats(lexer: &mut Lexer<'_>) -> Result<u32> {
    if let Token::Superscript(digits) = &lexer.token {
        let repeats = digits.parse().map_err(|_| lexer.expected("a number of repeats"))?;
        lexer.advance()?;
        return Ok(repeats);
    }
    if !lexer.eat('^')? {
        return Ok(1);
    }
    let braced = lexer.eat('{')?;
    let repeats = read_count(lexer, "a number of repeats")?;
    if braced {
        lexer.expect('}')?;
    }
    Ok(repeats)
}

fn read_count(lexer: &mut Lexer<'_>, wanted: &str) -> Result<u32> {
    let count = match lexer.token {
        Token::Number(Number { whole, fraction: "", scale: "" }) => {
            whole.parse().map_err(|_| Error::Overflow("a part"))?
        }
        Token::Symbol('-') => return Err(lexer.error_here(format!("{wanted} cannot be negative")).into()),
        _ => return Err(lexer.expected(wanted).into()),
    };
    lexer.advance()?;
    Ok(count)
}
