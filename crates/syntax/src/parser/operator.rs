//! What stands between two operands: superscripts, closing brackets, and an operator, written or not.

use girard_ring::Result;

use super::{Parser, Pending};
use crate::expression::{Node, Operation};
use crate::foreign;
use crate::lexer::Token;

impl Parser<'_, '_> {
    /// Reads closing brackets and superscripts up to an operator, and the operator. False if there is none.
    pub(super) fn operator(&mut self) -> Result<bool> {
        loop {
            match &self.lexer.token {
                Token::Superscript(digits) => {
                    let exponent = digits.parse().map_err(|_| self.lexer.expected("an integer exponent"))?;
                    self.power(&exponent, self.lexer.span.clone())?;
                    self.lexer.advance()?;
                }
                &Token::Symbol(closing @ (')' | '}' | ']')) => {
                    self.resolve_to_bracket()?;
                    if self.pending.is_empty() && self.list_end == Some(closing) {
                        return Ok(false);
                    }
                    if self.close(closing)? {
                        return Ok(true);
                    }
                }
                _ => return self.infix(),
            }
        }
    }

    /// Reads an operator that takes a right side. False if there is none.
    fn infix(&mut self) -> Result<bool> {
        match self.lexer.token {
            Token::Symbol(',') => return self.next_argument(),
            Token::Symbol(sign @ ('+' | '-')) => self.next_term(sign == '-')?,
            Token::Symbol('*') => self.next_factor(Pending::Product)?,
            Token::Symbol('/') => self.next_factor(Pending::Quotient)?,
            Token::Symbol('^') => self.hold(Pending::Power(self.output.nodes.len()))?,
            Token::Symbol('=') => self.right_side()?,
            _ if self.lexer.starts_another_formula() => return Ok(false),
            // A product without its sign leaves the token to the operand.
            Token::Name(_) | Token::Fraction | Token::Symbol('(' | '{' | '[') => {
                if self.lexer.gap().contains("   ") || self.lexer.gap().contains('\t') {
                    self.doubt("is read as a factor, though it stands apart like a second formula", || {
                        "write '*' for a product, and commas between the members of a list".into()
                    });
                }
                return self.next_factor(Pending::Product).map(|()| true);
            }
            Token::Number(_) => {
                let fix = match self.pending.first() {
                    Some((Pending::Group(']'), _)) => foreign::LIST,
                    _ => "put '*' or '^' before the number, or a comma between the members of a list",
                };
                return Err(self.lexer.expected("an operator").with_help(fix).into());
            }
            _ => return Ok(false),
        }
        self.lexer.advance().map(|()| true)
    }

    fn next_term(&mut self, is_negated: bool) -> Result<()> {
        self.resolve_above(Pending::Sum(0))?;
        match self.pending.last_mut() {
            Some((Pending::Sum(terms), _)) => *terms += 1,
            _ => self.hold(Pending::Sum(2))?,
        }
        if is_negated { self.hold(Pending::Subtraction) } else { Ok(()) }
    }

    fn next_factor(&mut self, operator: Pending) -> Result<()> {
        self.resolve_above(Pending::Subtraction)?;
        self.hold(operator)
    }

    fn right_side(&mut self) -> Result<()> {
        self.resolve_above(Pending::Equation)?;
        if !self.pending.is_empty() {
            return Err(self.lexer.error_here("'=' stands once, outside all brackets").into());
        }
        self.hold(Pending::Equation)
    }

    fn next_argument(&mut self) -> Result<bool> {
        self.resolve_to_bracket()?;
        let Some((Pending::Call(_, arguments, _), _)) = self.pending.last_mut() else { return Ok(false) };
        *arguments += 1;
        self.lexer.advance().map(|()| true)
    }

    /// Reads a closing bracket. True if an operand must follow: the denominator of a `\frac`.
    fn close(&mut self, closing: char) -> Result<bool> {
        match (self.pending.pop(), closing) {
            (Some((Pending::Group(wanted), _)), _) if wanted == closing => {}
            (Some((Pending::Numerator, _)), '}') => return self.fraction_argument(Pending::Denominator).map(|()| true),
            (Some((Pending::Denominator, span)), '}') => self.emit(Operation::Div, span),
            (Some((Pending::Call(function, arguments, first), span)), ')') => {
                if arguments != function.arity() {
                    let wanted = if function.arity() == 1 { "one argument" } else { "two arguments" };
                    return Err(self.lexer.error(span, format!("{function} takes {wanted}")).into());
                }
                let operation = Operation::Arguments(self.output.nodes.len() - first);
                self.output.nodes[first] = Node { operation, span: span.start..self.lexer.span.end };
                self.emit(Operation::Call(function), span);
            }
            _ => return Err(self.lexer.error_here(format!("this '{closing}' matches no bracket")).into()),
        }
        self.lexer.advance().map(|()| false)
    }
}
