//! Tokens to postfix nodes, by the shunting-yard algorithm.

use std::ops::Range;

use girard_ring::{BigInt, Control, Error, Integers, Quantity, Result, Ring, SyntaxError};
use rustc_hash::FxHashMap;

use crate::element::InRing;
use crate::expression::{Node, Operation};
use crate::lexer::{Lexer, Token, join_continued_lines};
use crate::{BasisElement, Expression, Function, number};

pub(crate) fn parse(text: &str) -> Result<Expression> {
    let text = &*join_continued_lines(text);
    let mut lexer = start(text)?;
    let expression = Parser::new(text, &mut lexer).expression()?;
    finish(&mut lexer).map(|()| expression)
}

pub(crate) fn parse_list(text: &str) -> Result<Vec<Expression>> {
    let text = &*join_continued_lines(text);
    let mut lexer = start(text)?;
    let bracketed = lexer.eat('[')?;
    let mut list = vec![Parser::new(text, &mut lexer).expression()?];
    while lexer.eat(',')? || lexer.starts_operand_on_new_line() {
        list.push(Parser::new(text, &mut lexer).expression()?);
    }
    if bracketed {
        lexer.expect(']')?;
    }
    finish(&mut lexer).map(|()| list)
}

fn start(text: &str) -> Result<Lexer<'_>> {
    Control::current().admit(Quantity::InputLength, text.len() as f64)?;
    let lexer = Lexer::new(text)?;
    if lexer.token == Token::End { Err(lexer.error(0..0, "the expression is empty").into()) } else { Ok(lexer) }
}

fn finish(lexer: &mut Lexer<'_>) -> Result<()> {
    let closed = lexer.eat(';')?;
    match lexer.token {
        Token::End => Ok(()),
        _ if !closed && lexer.starts_operand_on_new_line() => {
            Err(lexer.expected("an operator").with_help("a product that goes on in a new line needs its '*'").into())
        }
        Token::Symbol(',') => Err(lexer.expected("the end").with_help("a decimal takes a point, as in 1.5").into()),
        _ => Err(lexer.expected(if closed { "the end" } else { "an operator" }).into()),
    }
}

/// An operator or an opening bracket that waits for its right side.
#[derive(Clone, Copy, PartialEq)]
enum Pending {
    /// A bracket, with the symbol that closes it.
    Group(char),
    Numerator,
    Denominator,
    /// A call, with the number of its arguments so far and the index of its first node.
    Call(Function, usize, usize),
    Equation,
    /// A sum, with the number of its terms so far.
    Sum(usize),
    /// The `-` before a term, which negates its whole product.
    Subtraction,
    Product,
    Quotient,
    /// The `-` of `x*-y` and of `x^-2`.
    Sign,
    /// A power, with the index of its exponent's first node.
    Power(usize),
}

impl Pending {
    fn precedence(self) -> u8 {
        match self {
            Self::Group(_) | Self::Numerator | Self::Denominator | Self::Call(..) => 0,
            Self::Equation => 1,
            Self::Sum(_) => 2,
            Self::Subtraction => 3,
            Self::Product | Self::Quotient => 4,
            Self::Sign => 5,
            Self::Power(_) => 6,
        }
    }
}

struct Parser<'a, 'b> {
    lexer: &'b mut Lexer<'a>,
    output: Expression,
    pending: Vec<(Pending, Range<usize>)>,
    name_indices: FxHashMap<String, usize>,
    control: Control,
}

impl<'a, 'b> Parser<'a, 'b> {
    fn new(text: &str, lexer: &'b mut Lexer<'a>) -> Self {
        let output = Expression { text: text.into(), nodes: Vec::new(), names: Vec::new() };
        Self { lexer, output, pending: Vec::new(), name_indices: FxHashMap::default(), control: Control::current() }
    }

    fn expression(mut self) -> Result<Expression> {
        loop {
            self.operand()?;
            if !self.operator()? {
                break;
            }
        }
        self.resolve_above(Pending::Group(')'))?;
        match self.pending.pop() {
            None => Ok(self.output),
            Some((_, span)) if self.lexer.token == Token::End => {
                Err(self.lexer.error(span, "this bracket is never closed").into())
            }
            Some(_) => Err(self.lexer.expected("an operator or a closing bracket").into()),
        }
    }

    fn emit(&mut self, operation: Operation, span: Range<usize>) {
        self.output.nodes.push(Node { operation, span });
    }

    /// Puts an operator on hold, at the place of the next token.
    fn hold(&mut self, pending: Pending) -> Result<()> {
        self.pending.push((pending, self.lexer.span.clone()));
        self.control.admit(Quantity::Nesting, self.pending.len() as f64)
    }

    /// Reads signs and opening brackets up to an atom, and the atom.
    fn operand(&mut self) -> Result<()> {
        loop {
            let span = self.lexer.span.clone();
            match &self.lexer.token {
                Token::Symbol('+') => {}
                Token::Symbol('-') => {
                    let in_product = self
                        .pending
                        .last()
                        .is_some_and(|(top, _)| top.precedence() > Pending::Subtraction.precedence());
                    self.hold(if in_product { Pending::Sign } else { Pending::Subtraction })?;
                }
                Token::Symbol('(') => self.hold(Pending::Group(')'))?,
                Token::Symbol('{') => self.hold(Pending::Group('}'))?,
                Token::Fraction => {
                    self.lexer.advance()?;
                    self.hold(Pending::Numerator)?;
                    self.lexer.expect('{')?;
                    continue;
                }
                &Token::Number(whole, fraction) => return self.number(whole, fraction),
                Token::Name(_) if BasisElement::is_next(self.lexer) => return self.elements(),
                Token::Name(name) => match Function::named(name) {
                    Some(function) if self.lexer.rest().trim_start().starts_with('(') => {
                        self.hold(Pending::Call(function, 1, self.output.nodes.len()))?;
                        self.emit(Operation::Arguments(0), span);
                        self.lexer.advance()?;
                    }
                    _ => return self.name(),
                },
                _ => return Err(self.lexer.expected("a number, a name or '('").into()),
            }
            self.lexer.advance()?;
        }
    }

    fn number(&mut self, whole: &str, fraction: &str) -> Result<()> {
        let span = self.lexer.span.clone();
        self.control.admit(Quantity::Digits, span.len() as f64)?;
        if fraction.is_empty() {
            self.emit(Operation::Integer(number::integer(whole)), span);
        } else {
            // In lowest terms, 0.5 needs no inverse of 5.
            let scale = Integers.pow(&10.into(), fraction.len() as u64);
            let value = girard_ring::Rationals.fraction(number::integer(&[whole, fraction].concat()), &scale)?;
            let (numerator, denominator) = value.into_raw();
            for operation in [Operation::Integer(numerator), Operation::Integer(denominator), Operation::Div] {
                self.emit(operation, span.clone());
            }
        }
        self.lexer.advance().map(drop)
    }

    fn name(&mut self) -> Result<()> {
        let span = self.lexer.span.clone();
        let is_called = self.lexer.rest().starts_with('(');
        if let Token::Name(name) = self.lexer.advance()? {
            if is_called && FOREIGN_FUNCTIONS.contains(&name.to_lowercase().as_str()) {
                let error = self.lexer.error(span, format!("girard has no function {name}"));
                return Err(error.with_help(format!("if {name} is a parameter, write {name}*(...)")).into());
            }
            let index = self.name_indices.get(&*name).copied().unwrap_or(self.output.names.len());
            if index == self.output.names.len() {
                self.name_indices.insert(name.to_string(), index);
                self.output.names.push((name.into_owned(), span.clone()));
            }
            self.emit(Operation::Name(index), span);
        }
        Ok(())
    }

    fn elements(&mut self) -> Result<()> {
        let start = self.lexer.span.start;
        let mut factors = vec![BasisElement::read(self.lexer)?];
        while self.lexer.eat('#')? {
            factors.push(BasisElement::read(self.lexer)?);
        }
        self.emit(Operation::Elements(factors.into()), start..self.lexer.previous_end);
        Ok(())
    }

    /// Reads closing brackets and superscripts up to an operator, and the operator. False if there is none.
    fn operator(&mut self) -> Result<bool> {
        loop {
            let pending = match &self.lexer.token {
                Token::Superscript(digits) => {
                    let exponent = digits.parse().map_err(|_| self.lexer.expected("an integer exponent"))?;
                    self.power(&exponent, self.lexer.span.clone())?;
                    self.lexer.advance()?;
                    continue;
                }
                &Token::Symbol(closing @ (')' | '}')) => match self.close(closing)? {
                    true => return Ok(true),
                    false => continue,
                },
                Token::Symbol(',') => return self.next_argument(),
                Token::Symbol(sign @ ('+' | '-')) => return self.next_term(*sign == '-').map(|()| true),
                Token::Symbol('=') => Pending::Equation,
                Token::Symbol('*') => Pending::Product,
                Token::Symbol('/') => Pending::Quotient,
                Token::Symbol('^') => Pending::Power(self.output.nodes.len()),
                _ if self.lexer.starts_operand_on_new_line() => return Ok(false),
                Token::Name(_) | Token::Fraction | Token::Symbol('(' | '{') => {
                    self.resolve_above(Pending::Subtraction)?;
                    return self.hold(Pending::Product).map(|()| true);
                }
                Token::Number(..) => {
                    return Err(self
                        .lexer
                        .expected("an operator")
                        .with_help("put '*' or '^' before the number")
                        .into());
                }
                _ => return Ok(false),
            };
            match pending {
                Pending::Power(_) => {}
                Pending::Equation => {
                    self.resolve_above(Pending::Equation)?;
                    if !self.pending.is_empty() {
                        return Err(self
                            .lexer
                            .error(self.lexer.span.clone(), "'=' stands once, outside all brackets")
                            .into());
                    }
                }
                _ => self.resolve_above(Pending::Subtraction)?,
            }
            self.hold(pending)?;
            return self.lexer.advance().map(|_| true);
        }
    }

    fn next_term(&mut self, is_negated: bool) -> Result<()> {
        self.resolve_above(Pending::Sum(0))?;
        match self.pending.last_mut() {
            Some((Pending::Sum(terms), _)) => *terms += 1,
            _ => self.hold(Pending::Sum(2))?,
        }
        if is_negated {
            self.hold(Pending::Subtraction)?;
        }
        self.lexer.advance().map(drop)
    }

    fn next_argument(&mut self) -> Result<bool> {
        self.resolve_above(Pending::Group(')'))?;
        let Some((Pending::Call(_, arguments, _), _)) = self.pending.last_mut() else { return Ok(false) };
        *arguments += 1;
        self.lexer.advance().map(|_| true)
    }

    /// Reads a closing bracket. True if an operand must follow: the denominator of a `\frac`.
    fn close(&mut self, closing: char) -> Result<bool> {
        self.resolve_above(Pending::Group(')'))?;
        match (self.pending.pop(), closing) {
            (Some((Pending::Group(wanted), _)), _) if wanted == closing => {}
            (Some((Pending::Numerator, _)), '}') => {
                self.lexer.advance()?;
                self.hold(Pending::Denominator)?;
                return self.lexer.expect('{').map(|()| true);
            }
            (Some((Pending::Denominator, span)), '}') => self.emit(Operation::Div, span),
            (Some((Pending::Call(function, arguments, first), span)), ')') => {
                if arguments != function.arity() {
                    let wanted = if function.arity() == 1 { "one argument" } else { "two arguments" };
                    return Err(self.lexer.error(span, format!("{function} takes {wanted}")).into());
                }
                self.output.nodes[first].operation = Operation::Arguments(self.output.nodes.len() - first);
                self.emit(Operation::Call(function), span);
            }
            _ => {
                return Err(self
                    .lexer
                    .error(self.lexer.span.clone(), format!("this '{closing}' matches no bracket"))
                    .into());
            }
        }
        self.lexer.advance().map(|_| false)
    }

    /// Emits the pending operators that bind more tightly than `level`.
    fn resolve_above(&mut self, level: Pending) -> Result<()> {
        while let Some((pending, span)) = self.pending.pop_if(|(top, _)| top.precedence() > level.precedence()) {
            match pending {
                Pending::Equation => {
                    self.emit(Operation::Neg, span.clone());
                    self.emit(Operation::Sum(2), span);
                }
                Pending::Sum(terms) => self.emit(Operation::Sum(terms), span),
                Pending::Subtraction | Pending::Sign => self.emit(Operation::Neg, span),
                Pending::Product => self.emit(Operation::Mul, span),
                Pending::Quotient => self.emit(Operation::Div, span),
                Pending::Power(first) => {
                    let exponent = self.take_exponent(first)?;
                    self.power(&exponent, span)?;
                }
                Pending::Group(_) | Pending::Numerator | Pending::Denominator | Pending::Call(..) => {}
            }
        }
        Ok(())
    }

    /// Removes the nodes from `first` on, and returns their value. Exponents are integers whatever the ring.
    fn take_exponent(&mut self, first: usize) -> Result<BigInt> {
        let exponent = match &self.output.nodes[first..] {
            [Node { operation: Operation::Integer(n), .. }] => n.clone(),
            nodes => self.output.interpret_nodes(nodes, &InRing(&Integers)).map_err(|error| match error {
                Error::Syntax(_) | Error::NoInverse { .. } => {
                    SyntaxError::new(&self.output.text, nodes[0].span.clone(), "an exponent must be an integer").into()
                }
                other => other,
            })?,
        };
        self.output.nodes.truncate(first);
        Ok(exponent)
    }

    fn power(&mut self, exponent: &BigInt, span: Range<usize>) -> Result<()> {
        let magnitude = exponent.magnitude().try_into().map_err(|_| Error::Overflow("an exponent"))?;
        if *exponent < BigInt::ZERO {
            self.emit(Operation::Reciprocal, span.clone());
        }
        self.emit(Operation::Pow(magnitude), span);
        Ok(())
    }
}

/// Functions of other systems. Read as parameters, they would give a wrong answer in silence.
const FOREIGN_FUNCTIONS: [&str; 16] = [
    "sqrt",
    "cbrt",
    "exp",
    "log",
    "ln",
    "sin",
    "cos",
    "tan",
    "abs",
    "mod",
    "pow",
    "sum",
    "factorial",
    "binomial",
    "expand",
    "poly",
];
