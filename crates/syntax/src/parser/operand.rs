//! What stands between two operators: signs, opening brackets, and a number, a name or a basis element.

use girard_ring::{BigInt, Integers, Quantity, Rationals, Result, Ring};

use super::name::{Role, has_basis_element, indices, is_name, round_bracket};
use super::{Parser, Pending};
use crate::expression::Operation;
use crate::lexer::{Number, Token};
use crate::{BasisElement, foreign};

impl Parser<'_, '_> {
    /// Reads signs and opening brackets up to an atom, and the atom.
    pub(super) fn operand(&mut self) -> Result<()> {
        loop {
            let span = self.lexer.span.clone();
            match &self.lexer.token {
                Token::Symbol('+') => {}
                Token::Symbol('-') => {
                    self.hold(if self.is_in_product() { Pending::Sign } else { Pending::Subtraction })?
                }
                Token::Symbol('(') => self.hold(Pending::Group(')'))?,
                Token::Symbol('{') => self.hold(Pending::Group('}'))?,
                Token::Symbol('[') if indices(&self.output.text[span.start..], ['[', ']']).is_some() => {
                    return Err(self.list_at(span));
                }
                Token::Symbol('[') => self.hold(Pending::Group(']'))?,
                Token::Fraction => {
                    self.fraction_argument(Pending::Numerator)?;
                    continue;
                }
                &Token::Number(number) => return self.number(number),
                Token::Name(_) if BasisElement::is_next(self.lexer) => return self.elements(),
                Token::Name(name) => match self.role(name) {
                    Role::Call(function) => {
                        self.hold(Pending::Call(function, 1, self.output.nodes.len()))?;
                        self.emit(Operation::Arguments(0), span);
                        self.lexer.advance()?;
                    }
                    Role::Conversion => {}
                    Role::Factor => return self.name(&name.clone()),
                },
                _ => return Err(self.lexer.expected("a number, a name or '('").into()),
            }
            self.lexer.advance()?;
        }
    }

    /// Passes the next token, and opens the argument of `\frac` that follows it.
    pub(super) fn fraction_argument(&mut self, argument: Pending) -> Result<()> {
        self.lexer.advance_to_argument()?;
        self.hold(argument)?;
        self.lexer.expect('{')
    }

    fn number(&mut self, Number { whole, fraction, scale }: Number<'_>) -> Result<()> {
        let span = self.lexer.span.clone();
        let scale = if scale.is_empty() { 0.0 } else { scale.parse().unwrap_or(f64::INFINITY) };
        self.control.admit(Quantity::Digits, span.len() as f64 + scale.abs())?;
        if fraction.is_empty() && scale == 0.0 {
            self.emit(Operation::Integer(integer(whole)), span);
            return self.lexer.advance();
        }
        let (digits, shift) = (integer(&[whole, fraction].concat()), scale - fraction.len() as f64);
        let power = Integers.checked_pow(&10.into(), shift.abs() as u64)?;
        // In lowest terms, 0.5 needs no inverse of 5.
        let (numerator, denominator) =
            if shift < 0.0 { Rationals.fraction(digits, &power)?.into_raw() } else { (digits * power, 1.into()) };
        for operation in [Operation::Integer(numerator), Operation::Integer(denominator), Operation::Div] {
            self.emit(operation, span.clone());
        }
        self.lexer.advance()
    }

    fn elements(&mut self) -> Result<()> {
        let start = self.lexer.span.start;
        let mut factors = vec![BasisElement::read(self.lexer)?];
        while self.lexer.eat('#')? {
            factors.push(BasisElement::read(self.lexer)?);
        }
        let span = start..self.lexer.previous_end;
        let (written, rest) = self.output.text[start..].split_at(span.len());
        let is_applied = round_bracket(rest).is_some_and(|argument| has_basis_element(argument) || is_name(argument));
        if rest.starts_with('[') {
            return Err(self.lexer.expected("an operator").with_help(foreign::PLETHYSM).into());
        } else if factors[0].symbol() == 'p' && factors[0].parts().is_empty() && written.contains('0') {
            self.doubt_at(span.clone(), "is read as 1: a zero part is no part", || {
                "write p[] for 1; the sum of the zeroth powers is the number of variables, so write that number".into()
            });
        } else if is_applied {
            self.doubt_at(span.clone(), "is multiplied by the bracket after it", || foreign::PLETHYSM.into());
        }
        self.emit(Operation::Elements(factors.into()), span);
        Ok(())
    }
}

/// The value of ASCII `digits`, of which there may be none.
fn integer(digits: &str) -> BigInt {
    match digits.parse::<u64>() {
        Ok(word) => word.into(),
        Err(_) => girard_modular::decimal::parse(digits).unwrap_or_default().into(),
    }
}
