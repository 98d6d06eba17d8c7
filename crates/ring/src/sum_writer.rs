//! The text of a linear combination.

use crate::Ring;

/// Builds the text of a sum, term by term, with the signs and brackets that make it read back.
///
/// ```
/// use girard_ring::{Integers, SumWriter};
///
/// let mut sum = SumWriter::new();
/// sum.term(&Integers, &(-1).into(), "x^2");
/// sum.written_term("q + 1", "x");
/// sum.term(&Integers, &(-3).into(), "");
/// assert_eq!(sum.finish(), "-x^2 + (q + 1)*x - 3");
/// ```
#[derive(Clone, Debug, Default)]
pub struct SumWriter {
    text: String,
    coefficient: String,
    started: bool,
}

impl SumWriter {
    /// An empty sum.
    pub fn new() -> Self {
        Self::default()
    }

    /// A later piece of a sum, whose first term keeps its ` + `. Pieces can be written in parallel.
    pub fn continuation() -> Self {
        Self { started: true, ..Self::default() }
    }

    /// Adds `coefficient * monomial`. The monomial 1 is the empty text.
    pub fn term<R: Ring>(&mut self, ring: &R, coefficient: &R::Element, monomial: &str) {
        let mut written = std::mem::take(&mut self.coefficient);
        written.clear();
        // A `String` takes whatever is written to it.
        let _ = ring.write(coefficient, &mut written);
        self.written_term(&written, monomial);
        self.coefficient = written;
    }

    /// Adds a term whose coefficient is text already.
    pub fn written_term(&mut self, coefficient: &str, monomial: &str) {
        let bracketed = !monomial.is_empty() && is_sum(coefficient);
        let negated = coefficient.strip_prefix('-').filter(|_| !bracketed);
        self.text.push_str(match (self.started, negated) {
            (true, Some(_)) => " - ",
            (true, None) => " + ",
            (false, Some(_)) => "-",
            (false, None) => "",
        });
        self.started = true;
        match negated.unwrap_or(coefficient) {
            sum if bracketed => self.text.extend(["(", sum, ")*", monomial]),
            constant if monomial.is_empty() => self.text.push_str(constant),
            "1" => self.text.push_str(monomial),
            factor => self.text.extend([factor, "*", monomial]),
        }
    }

    /// The text, which is `0` for a sum of no terms.
    pub fn finish(self) -> String {
        if self.started { self.text } else { "0".into() }
    }
}

/// Whether `text` has a sign, other than a leading one, outside all brackets.
fn is_sum(text: &str) -> bool {
    let rest = text.as_bytes().get(1..).unwrap_or_default();
    if !rest.contains(&b'+') && !rest.contains(&b'-') {
        return false;
    }
    let mut depth = 0_isize;
    text.bytes().enumerate().any(|(at, byte)| {
        depth += isize::from(matches!(byte, b'(' | b'[' | b'{')) - isize::from(matches!(byte, b')' | b']' | b'}'));
        at > 0 && depth == 0 && matches!(byte, b'+' | b'-')
    })
}
