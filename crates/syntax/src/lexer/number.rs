//! Numbers, with their decimal point and their power of ten.

use girard_ring::Result;

use super::{Lexer, Token};

/// From this many decimals, a number before a `b` is taken for one of Maxima's long floats.
const LONG_FLOAT: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Number<'a> {
    pub(crate) whole: &'a str,
    pub(crate) fraction: &'a str,
    /// The exponent of ten, with its sign.
    pub(crate) scale: &'a str,
}

/// The integer that starts `text`, with its sign.
pub(super) fn signed(text: &str) -> Option<&str> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < digits.len()).then(|| &text[..text.len() - rest.len()])
}

impl<'a> Lexer<'a> {
    pub(super) fn number(&mut self) -> Result<Token<'a>> {
        let whole = self.take_while(|c| c.is_ascii_digit());
        let has_point = !self.rest().starts_with("..") && self.take(".");
        let fraction = if has_point { self.take_while(|c| c.is_ascii_digit()) } else { "" };
        let mut number = Number { whole, fraction, scale: "" };
        if let Some((mark, scale)) = self.scale(number, has_point)? {
            self.at += mark.len() + scale.len();
            number.scale = scale;
        }
        Ok(Token::Number(number))
    }

    /// The mark of scientific notation that follows `mantissa`, and the exponent after that.
    fn scale(&self, mantissa: Number<'_>, has_point: bool) -> Result<Option<(&'static str, &'a str)>> {
        let rest = self.rest();
        let mark = match rest.as_bytes() {
            [b'e', ..] => "e",
            [b'E', ..] => "E",
            [b'*', b'^', ..] if has_point => "*^",
            [b' ', b'E', ..] if has_point => " E",
            [b'b', ..] if mantissa.fraction == "0" || mantissa.fraction.len() >= LONG_FLOAT => "b",
            _ => return Ok(None),
        };
        let Some(scale) = signed(&rest[mark.len()..]) else { return Ok(None) };
        // `2e3` is 2000 to a programmer and 2*e3 to someone who names the elementary polynomials e1, e2, ...
        // `2e-3` is 2*e - 3 only to someone who leaves out every '*'.
        let is_signed = scale.starts_with(['+', '-']);
        let is_typed_so = || mantissa.whole == "1" || scale[1..].starts_with('0') || self.survey().has_star;
        let is_number = (has_point || is_signed && is_typed_so())
            && !rest[mark.len() + scale.len()..].starts_with(['^', '.'])
            && !self.survey().stems.contains(mark.trim_start());
        match mark {
            "*^" => Ok(Some((mark, scale))),
            " E" | "b" => Ok((is_number && self.notation.is_open(mark.trim_start())).then_some((mark, scale))),
            _ if is_number && self.notation.known(mark).is_none() => Ok(Some((mark, scale))),
            _ => {
                let error = self.error(self.span.start..self.at + 2, "this is either scientific notation or a product");
                Err(error.with_help("write the '*': 2*10^3 for the number, 2*e3 for the product").into())
            }
        }
    }
}
