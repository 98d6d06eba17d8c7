//! LaTeX's commands, and subscripts.

use std::borrow::Cow;

use girard_ring::Result;

use super::{Lexer, Token};
use crate::basis_element::has_subscript_index;
use crate::characters::{is_greek, is_in_name, name_length, subscript};
use crate::foreign;
use crate::parser::indices;

/// Commands that only set a size, a space or a layout.
const LAYOUT: &str = "left right big Big bigl bigr Bigl Bigr bigg Bigg biggl biggr Biggl Biggr quad qquad \
    displaystyle textstyle nonumber notag";

/// What a backslash makes a space or the edge of a formula.
const SPACES: [&str; 12] = ["\\", ",", ";", ":", "!", " ", "(", ")", "[", "]", "\n", "\r"];

/// The environments that only lay out a formula.
const ENVIRONMENTS: &str = "equation align aligned gather multline split displaymath math dmath";

impl<'a> Lexer<'a> {
    /// Completes `name` with a subscript in brackets, and makes its subscript plain.
    pub(super) fn name(&mut self, mut name: Cow<'a, str>) -> Result<Token<'a>> {
        let rest = self.rest();
        // The index of a basis element is read as tokens.
        if name.ends_with('_') && !has_subscript_index(&name, rest) {
            if let Some((indices, rest)) = indices(rest, ['{', '}']).or_else(|| indices(rest, ['(', ')'])) {
                self.at = self.text.len() - rest.len();
                let stem = name.strip_suffix('_').filter(|stem| stem.ends_with(char::is_alphabetic));
                name = [stem.unwrap_or(&name), &indices].concat().into();
            } else if let Some(rest) = rest.strip_prefix('{') {
                let inside = rest.trim_start_matches(is_in_name);
                if !inside.starts_with('}') {
                    let error =
                        self.error(self.span.start..self.at + 1, "a subscript takes letters and digits, then '}'");
                    return Err(error.with_help("a basis element has square brackets, as in s[2,1]").into());
                }
                name.to_mut().push_str(&rest[..rest.len() - inside.len()]);
                self.at = self.text.len() - inside.len() + 1;
            }
        }
        if !name.is_ascii() {
            name = name.chars().map(|c| subscript(c).unwrap_or(c)).collect();
        }
        if let Some((head, digits)) = name.rsplit_once('_')
            && !digits.is_empty()
            && digits.bytes().all(|byte| byte.is_ascii_digit())
            && head.ends_with(char::is_alphabetic)
        {
            name = Cow::Owned([head, digits].concat());
        }
        if name_length(&name) < name.len() {
            // Printed without its braces, it would read back as a product.
            return Err(self.fault("a subscript that starts with a number cannot go on with letters", None));
        }
        Ok(Token::Name(name))
    }

    /// The name that a command gave as `stem`, with the subscript that may follow it.
    fn subscripted(&mut self, stem: &str) -> Result<Token<'a>> {
        let subscript = if self.rest().starts_with('_') { self.take_while(is_in_name) } else { "" };
        self.name([stem, subscript].concat().into())
    }

    /// Reads a command, or `None` for one that means nothing.
    pub(super) fn command(&mut self) -> Result<Option<Token<'a>>> {
        self.at += 1;
        let command = self.take_while(|c| c.is_ascii_alphabetic());
        Ok(Some(match command {
            "" if SPACES.iter().any(|space| self.take(space)) => return Ok(None),
            "" if self.rest().starts_with(['{', '}']) => return Ok(None),
            _ if LAYOUT.split(' ').any(|layout| layout == command) => return Ok(None),
            "begin" | "end" if self.take_environment() => return Ok(None),
            "cdot" | "times" | "ast" => Token::Symbol('*'),
            "div" => Token::Symbol('/'),
            "otimes" => Token::Symbol('#'),
            "frac" | "dfrac" | "tfrac" | "cfrac" => Token::Fraction,
            "mathit" | "mathrm" | "operatorname" if self.take("{") => {
                let stem = self.take_while(|c| is_in_name(c) || c == '\\').replace("\\_", "_");
                let is_name = stem.trim_start_matches('_').starts_with(char::is_alphabetic) && !stem.contains('\\');
                if !self.take("}") || !is_name {
                    return Err(self.fault("expected a name between the braces", None));
                }
                self.subscripted(&stem)?
            }
            letter if is_greek(letter.trim_start_matches("var")) => {
                self.subscripted(letter.trim_start_matches("var"))?
            }
            other => return Err(self.fault(format!("unknown command '\\{other:.20}'"), foreign::advice_on_name(other))),
        }))
    }

    fn take_environment(&mut self) -> bool {
        let is_next = |name| self.take(&format!("{{{name}}}")) || self.take(&format!("{{{name}*}}"));
        ENVIRONMENTS.split(' ').any(is_next)
    }

    /// Passes the next token. If no brace follows, the one character or command that does is given a pair: `\frac12`.
    pub(crate) fn advance_to_argument(&mut self) -> Result<()> {
        let rest = self.rest().trim_start();
        let length = match rest.chars().next() {
            Some('\\') => rest.len() - rest[1..].trim_start_matches(|c: char| c.is_ascii_alphabetic()).len(),
            Some(c) if c.is_alphanumeric() => c.len_utf8(),
            _ => return self.advance(),
        };
        self.at = self.text.len() - rest.len();
        (self.previous_end, self.token, self.span) = (self.span.end, Token::Symbol('{'), self.at..self.at);
        self.whole_text = Some(self.text);
        self.text = &self.text[..self.at + length];
        Ok(())
    }
}
