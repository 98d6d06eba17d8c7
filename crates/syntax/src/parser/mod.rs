//! Tokens to postfix nodes, by the shunting-yard algorithm.

mod name;
mod operand;
mod operator;
mod pending;

use std::ops::Range;
use std::sync::Arc;

use girard_ring::{Control, Error, Quantity, Result};
use rustc_hash::FxHashMap;

use crate::characters::{is_blank, is_in_name};
use crate::expression::{Node, Operation};
use crate::lexer::{Lexer, Token};
use crate::{Expression, Notation, foreign, transcript};
pub(crate) use name::indices;
use pending::Pending;

pub(crate) fn parse(text: &str, notation: &Notation) -> Result<Expression> {
    let text = &flattened(text)?;
    let mut lexer = start(text, notation)?;
    let expression = Parser::new(text, &mut lexer, None).expression()?;
    finish(&mut lexer).map(|()| Expression { span: 0..text.len(), ..expression })
}

pub(crate) fn parse_list(text: &str, notation: &Notation) -> Result<Vec<Expression>> {
    let text = &flattened(text)?;
    let mut lexer = start(text, notation)?;
    let closing = enclosure(&lexer);
    if closing.is_some() {
        lexer.advance()?;
    }
    // Beside semicolons, a comma could be a decimal one.
    let separator = if text.contains(',') { ',' } else { ';' };
    let mut list = Vec::new();
    loop {
        list.push(Parser::new(text, &mut lexer, closing).expression()?);
        if !lexer.eat(separator)? && !lexer.starts_another_formula() || lexer.token == Token::End {
            break;
        }
        lexer.skip_label()?;
    }
    if let Some(closing) = closing {
        lexer.expect(closing)?;
    }
    finish(&mut lexer).map(|()| list)
}

fn flattened(text: &str) -> Result<Arc<str>> {
    Control::current().admit(Quantity::InputLength, text.len() as f64)?;
    Ok(transcript::flatten(text)?.into())
}

fn start<'a>(text: &'a str, notation: &'a Notation) -> Result<Lexer<'a>> {
    let lexer = Lexer::new(text, transcript::formula(text, |name| notation.is_open(name)), notation)?;
    if lexer.token == Token::End { Err(lexer.error(0..0, "the expression is empty").into()) } else { Ok(lexer) }
}

/// The bracket that ends the text, if it closes the one that is the next token.
fn enclosure(lexer: &Lexer<'_>) -> Option<char> {
    let Token::Symbol('(' | '[' | '{') = lexer.token else { return None };
    let mut depth = 1;
    let closes = |c| {
        depth += i64::from(matches!(c, '(' | '[' | '{')) - i64::from(matches!(c, ')' | ']' | '}'));
        depth == 0
    };
    let mut rest = lexer.rest()[lexer.rest().find(closes)?..].chars();
    rest.next().filter(|_| rest.all(|c| is_blank(c) || matches!(c, ';' | '~' | '.' | ':')))
}

fn finish(lexer: &mut Lexer<'_>) -> Result<()> {
    let closed = lexer.eat(';')?;
    let error = match lexer.token {
        Token::End => return Ok(()),
        _ if closed => {
            lexer.expected("the end").with_help("';' ends the formula; a list takes commas or ';', not both")
        }
        Token::Number(_) if lexer.gap().contains("\n ") => lexer
            .expected("an operator")
            .with_help("this starts a second formula, or subscripts drawn in two dimensions: print it on one line"),
        _ if lexer.starts_another_formula() => lexer
            .expected("an operator")
            .with_help("this starts a second formula; a product that goes on in a new line needs its '*'"),
        Token::Symbol(',') => {
            lexer.expected("the end").with_help("one formula is wanted, not a list; a decimal takes a point, as in 1.5")
        }
        _ => lexer.expected("an operator"),
    };
    Err(error.into())
}

struct Parser<'a, 'b> {
    lexer: &'b mut Lexer<'a>,
    output: Expression,
    pending: Vec<(Pending, Range<usize>)>,
    name_indices: FxHashMap<String, usize>,
    /// The bracket that ends the list of which this is a member.
    list_end: Option<char>,
    control: Control,
}

impl<'a, 'b> Parser<'a, 'b> {
    fn new(text: &Arc<str>, lexer: &'b mut Lexer<'a>, list_end: Option<char>) -> Self {
        let (text, span) = (Arc::clone(text), lexer.span.clone());
        let output = Expression { text, span, nodes: Vec::new(), names: Vec::new(), doubts: Vec::new() };
        let (pending, name_indices) = Default::default();
        Self { lexer, output, pending, name_indices, list_end, control: Control::current() }
    }

    fn expression(mut self) -> Result<Expression> {
        loop {
            self.operand()?;
            if !self.operator()? {
                break;
            }
        }
        self.resolve_to_bracket()?;
        self.output.span.end = self.lexer.previous_end;
        match (self.pending.pop(), &self.lexer.token) {
            (None, _) => Ok(self.output),
            (Some((_, span)), Token::End) => Err(self.lexer.error(span, "this bracket is never closed").into()),
            (Some((_, span)), Token::Symbol(',' | ';')) => Err(self.list_at(span)),
            _ => Err(self.lexer.expected("an operator or a closing bracket").into()),
        }
    }

    /// The error for the `bracket` that opens a list: the arguments of a call, or a list that stands alone.
    fn list_at(&self, bracket: Range<usize>) -> Error {
        let before = self.output.text[..bracket.start].trim_end_matches("\\left");
        let name = before[before.trim_end_matches(is_in_name).len()..].trim_start_matches(|c: char| c.is_ascii_digit());
        if !name.is_empty() {
            return self.no_function(before.len() - name.len(), name);
        }
        let fix = match self.output.basis_elements().next() {
            Some(_) if before.ends_with([']', '}']) => {
                "the variables or points of a symmetric function are given apart"
            }
            _ => foreign::LIST,
        };
        self.lexer.error(bracket, "this bracket holds a list").with_help(fix).into()
    }

    fn emit(&mut self, operation: Operation, span: Range<usize>) {
        self.output.nodes.push(Node { operation, span });
    }

    /// Notes that the next token `is` something that may not be meant, unless that was noted before.
    fn doubt(&mut self, is: &'static str, fix: impl FnOnce() -> String) {
        self.doubt_at(self.lexer.span.clone(), is, fix);
    }

    fn doubt_at(&mut self, span: Range<usize>, is: &'static str, fix: impl FnOnce() -> String) {
        if !self.lexer.doubted.contains(&is) {
            self.lexer.doubted.push(is);
            let message = format!("'{:.40}' {is}", &self.output.text[span.clone()]);
            self.output.doubts.push(self.lexer.error(span, message).with_help(fix()));
        }
    }
}
