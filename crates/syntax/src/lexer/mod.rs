//! Text to tokens. The many spellings of each operator end here.

mod markup;
mod number;

use std::borrow::Cow;
use std::cell::OnceCell;
use std::ops::Range;

use girard_ring::{Error, Result, SyntaxError};
use rustc_hash::FxHashSet;

use crate::characters::{is_blank, is_in_name, is_raised_letter, name_length, names_in, superscript, symbol};
use crate::names::split_subscript;
use crate::{Notation, foreign, transcript};
pub(crate) use number::Number;

/// What ends one formula and starts the next.
const BREAKS: [&str; 8] = ["\n", "\r", "$", "\\\\", "\\)", "\\]", "quad", "\\end"];

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Token<'a> {
    Number(Number<'a>),
    Name(Cow<'a, str>),
    /// An exponent in superscript, in ASCII, with its sign.
    Superscript(String),
    /// An operator, a bracket or a separator, in its plain ASCII form.
    Symbol(char),
    /// LaTeX's `\frac`.
    Fraction,
    End,
}

/// A text, and its next token.
pub(crate) struct Lexer<'a> {
    text: &'a str,
    /// All the text, while `text` is cut off at the end of an argument that has no braces.
    whole_text: Option<&'a str>,
    at: usize,
    pub(crate) token: Token<'a>,
    pub(crate) span: Range<usize>,
    /// Where the token before this one ends.
    pub(crate) previous_end: usize,
    pub(crate) notation: &'a Notation,
    /// The kinds of doubt that were noted.
    pub(crate) doubted: Vec<&'static str>,
    survey: OnceCell<Survey<'a>>,
}

/// The habits of the whole text, which settle a few doubtful places. Most texts never need them.
struct Survey<'a> {
    /// The names that somewhere stand with no bracket after them, and are not the `e` of a number.
    bare: FxHashSet<&'a str>,
    /// The same, without their final digits.
    stems: FxHashSet<&'a str>,
    has_star: bool,
}

impl<'a> Lexer<'a> {
    /// A lexer for the part `formula` of `text`.
    pub(crate) fn new(text: &'a str, formula: Range<usize>, notation: &'a Notation) -> Result<Self> {
        let (text, at, (whole_text, doubted, survey)) = (&text[..formula.end], formula.start, Default::default());
        let mut lexer =
            Self { text, whole_text, at, token: Token::End, span: 0..0, previous_end: 0, notation, doubted, survey };
        lexer.advance()?;
        Ok(lexer)
    }

    fn survey(&self) -> &Survey<'a> {
        self.survey.get_or_init(|| {
            let text = self.whole_text.unwrap_or(self.text);
            let is_bare = |&(at, name): &(usize, &str)| {
                let before = if name.starts_with('E') { text[..at].trim_end_matches(' ') } else { &text[..at] };
                let is_scale = name.starts_with(['e', 'E', 'b'])
                    && before.ends_with(|c: char| c.is_ascii_digit() || c == '.')
                    && number::signed(&text[at + 1..]).is_some();
                !is_scale && !text[at + name.len()..].trim_start_matches("\\left").starts_with(['(', '['])
            };
            let bare: FxHashSet<_> = names_in(text).filter(is_bare).map(|(_, name)| name).collect();
            let stems = bare.iter().map(|name| split_subscript(name).0.trim_end_matches('_')).collect();
            Survey { bare, stems, has_star: text.contains('*') }
        })
    }

    /// Whether nothing shows `name` to be a variable: it is not known, and a bracket follows it wherever it stands.
    pub(crate) fn is_only_applied(&self, name: &str) -> bool {
        self.notation.is_open(name) && !self.survey().bare.contains(name)
    }

    /// Makes the next token end where `rest` starts.
    pub(crate) fn extend_token_to(&mut self, rest: &str) {
        self.at = self.text.len() - rest.len();
        self.span.end = self.at;
    }

    /// Passes the label that starts at the next token, if there is one.
    pub(crate) fn skip_label(&mut self) -> Result<()> {
        let Token::Name(_) = self.token else { return Ok(()) };
        let line = &self.text[self.span.start..];
        let Some(rest) = transcript::after_label(line, |name| self.notation.is_open(name)) else { return Ok(()) };
        self.extend_token_to(rest);
        self.advance()
    }

    /// Passes the next token and reads the one after it.
    pub(crate) fn advance(&mut self) -> Result<()> {
        self.previous_end = self.span.end;
        // Half the tokens of a long input are these, with no space before them.
        if let &[byte @ (b'*' | b'^' | b',' | b'[' | b']'), after, ..] = &self.text.as_bytes()[self.at..]
            && after != b'*'
        {
            self.at += 1;
            (self.token, self.span) = (Token::Symbol(byte.into()), self.at - 1..self.at);
            return Ok(());
        }
        self.token = loop {
            self.take_while(is_blank);
            self.span.start = self.at;
            if let Some(token) = self.scan()? {
                break token;
            }
        };
        let is_end = matches!(self.token, Token::End);
        self.span = if is_end { self.previous_end..self.previous_end } else { self.span.start..self.at };
        Ok(())
    }

    /// Passes the next token if it is `symbol`.
    pub(crate) fn eat(&mut self, symbol: char) -> Result<bool> {
        let found = matches!(self.token, Token::Symbol(next) if next == symbol);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// Passes the next token, which must be `symbol`.
    pub(crate) fn expect(&mut self, symbol: char) -> Result<()> {
        if self.eat(symbol)? { Ok(()) } else { Err(self.expected(&format!("'{symbol}'")).into()) }
    }

    /// Whether the next token starts an operand on a new line, or after a formula's end. The two are no product.
    pub(crate) fn starts_another_formula(&self) -> bool {
        matches!(self.token, Token::Name(_) | Token::Number(_) | Token::Fraction | Token::Symbol('(' | '{' | '['))
            && !matches!(self.gap(), "" | " ")
            && BREAKS.iter().any(|mark| self.gap().contains(mark))
    }

    /// The spaces and markup before the next token.
    pub(crate) fn gap(&self) -> &'a str {
        &self.text[self.previous_end..self.span.start]
    }

    /// The text after the next token.
    pub(crate) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(crate) fn error(&self, span: Range<usize>, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(self.text, span, message)
    }

    /// The error that marks the next token.
    pub(crate) fn error_here(&self, message: impl Into<String>) -> SyntaxError {
        self.error(self.span.clone(), message)
    }

    /// The error for a next token that is not `wanted`.
    pub(crate) fn expected(&self, wanted: &str) -> SyntaxError {
        let found = match self.token {
            Token::End => "the end".into(),
            _ => format!("'{:.20}'", &self.text[self.span.clone()]),
        };
        self.error_here(format!("expected {wanted} but found {found}"))
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    fn take(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.at += if found { prefix.len() } else { 0 };
        found
    }

    /// Reads a token, or `None` for markup that means nothing.
    fn scan(&mut self) -> Result<Option<Token<'a>>> {
        let mut characters = self.rest().chars();
        let Some(c) = characters.next() else {
            let Some(text) = self.whole_text.take() else { return Ok(Some(Token::End)) };
            self.text = text;
            return Ok(Some(Token::Symbol('}')));
        };
        let (before, after) = (&self.text[..self.at], characters.as_str());
        let starts_digit = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
        Ok(Some(match c {
            '0'..='9' => self.number()?,
            '.' if starts_digit(after) && self.is_after_parent() => {
                self.span.start = before.trim_end_matches('$').len().min(before.trim_end_matches(is_in_name).len());
                self.at = self.text.len() - after.trim_start_matches(|c: char| c.is_ascii_digit()).len();
                let message = format!("'{}' is a generator that has no name", &self.text[self.span.start..self.at]);
                return Err(self.fault(message, Some("put x in its place, or name it in Magma: P<x> := ...")));
            }
            '.' if starts_digit(after) => self.number()?,
            // The ends of a sentence, of a statement of Maple's and of a column of PARI's.
            '.' | ':' | '~' if after.chars().all(is_blank) && self.previous_end > 0 => {
                self.at += 1;
                return Ok(None);
            }
            '&' if self.text.starts_with("\\begin") || after.starts_with('=') => {
                self.at += 1;
                return Ok(None);
            }
            '\\' => return self.command(),
            '*' if self.take("**") => Token::Symbol('^'),
            '=' if self.take("==") => Token::Symbol('='),
            '/' if self.take("//") => {
                if self.rest().starts_with(' ') && self.rest().trim_start().starts_with(char::is_alphabetic) {
                    return Err(self.fault("'//' starts a comment or applies a function", Some("leave that out")));
                }
                Token::Symbol('/')
            }
            _ if superscript(c).is_some() => Token::Superscript(
                self.take_while(|c| superscript(c).is_some()).chars().filter_map(superscript).collect(),
            ),
            _ if c.is_alphabetic() && is_in_name(c) || c == '_' && starts_name(before, after) => {
                let stem = &self.rest()[..name_length(self.rest())];
                self.at += stem.len();
                let is_plain = stem.bytes().all(|byte| byte.is_ascii_alphanumeric());
                if is_plain { Token::Name(stem.into()) } else { self.name(stem.into())? }
            }
            _ => {
                let rest = self.rest();
                self.at += c.len_utf8();
                Token::Symbol(symbol(c).ok_or_else(|| match is_raised_letter(c) {
                    true => self.fault("an exponent must be an integer", None),
                    false => self.fault(format!("unexpected character {c:?}"), foreign::advice_on_character(rest)),
                })?)
            }
        }))
    }

    /// Whether the point that comes next is that of Magma's `$.1` or `P.1`, and not that of LaTeX's `$.5x$`.
    fn is_after_parent(&self) -> bool {
        let (before, after) = self.text.split_at(self.at);
        let opens_formula = || self.previous_end == 0 && after.trim_end().ends_with('$') && !after.contains("$.");
        before.ends_with('$') && !opens_formula()
            || self.previous_end == self.at && matches!(self.token, Token::Name(_))
    }

    /// The error for the token that is being read.
    fn fault(&self, message: impl Into<String>, fix: Option<&str>) -> Error {
        fix.into_iter().fold(self.error(self.span.start..self.at, message), SyntaxError::with_help).into()
    }
}

/// Whether an underscore between these texts starts a name, as in Maple's `_Z`, or Singular's label `_[2]=`.
fn starts_name(before: &str, after: &str) -> bool {
    after.starts_with(|c: char| c.is_alphabetic() || c == '[')
        && !before.ends_with(|c: char| c.is_alphanumeric() || matches!(c, ')' | ']' | '}'))
}
