//! A parsed expression.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;
use std::sync::Arc;

use girard_ring::{BigInt, Error, Result, SyntaxError};

use crate::{BasisElement, Function, Notation};

/// An expression, read but not yet interpreted in any ring.
///
/// ```
/// use girard_ring::{Integers, PrimeField};
/// use girard_syntax::{Expression, interpret_element};
///
/// let expression = Expression::parse("2^10 - 1")?;
/// assert_eq!(interpret_element(&Integers, &expression)?, 1023.into());
/// assert_eq!(interpret_element(&PrimeField::new(7)?, &expression)?, 1);
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Expression {
    /// The whole text that was read. The members of a list share it.
    pub(crate) text: Arc<str>,
    /// The part of it that is this expression.
    pub(crate) span: Range<usize>,
    /// The tree in postfix order, so that no walk of it recurses.
    pub(crate) nodes: Vec<Node>,
    /// Each name once, with the place where it first stands.
    pub(crate) names: Vec<(String, Range<usize>)>,
    pub(crate) doubts: Vec<SyntaxError>,
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) operation: Operation,
    pub(crate) span: Range<usize>,
}

#[derive(Clone, Debug)]
pub(crate) enum Operation {
    Integer(BigInt),
    /// An index into [`Expression::names`].
    Name(usize),
    /// One basis element for each alphabet.
    Elements(Box<[BasisElement]>),
    /// The sum of this many operands.
    Sum(usize),
    Neg,
    Mul,
    Div,
    Reciprocal,
    Pow(u64),
    /// Marks the start of a call's arguments, this many nodes before the call. Its place is the whole call.
    Arguments(usize),
    Call(Function),
}

impl Expression {
    /// Reads an expression. The book's syntax page lists the forms.
    ///
    /// ```
    /// let error = girard_syntax::Expression::parse("x^2 + * 3").unwrap_err();
    /// assert!(error.to_string().starts_with("expected a number, a name or '(' but found '*', at line 1, column 7"));
    /// ```
    ///
    /// # Errors
    /// [`Error::Syntax`] with the place marked; [`Error::Limit`] for a text too long or too deep;
    /// [`Error::Overflow`] for an exponent of more than 64 bits.
    pub fn parse(text: &str) -> Result<Self> {
        Notation::CLOSED.parse(text)
    }

    /// Reads a list of expressions with commas or line breaks between them, such as `x^2 - y, y^2 - 2`.
    ///
    /// ```
    /// let list = girard_syntax::Expression::parse_list("x^2 - y, y^2 - 2")?;
    /// assert_eq!(list[1].to_string(), "y^2 - 2");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`parse`](Self::parse).
    pub fn parse_list(text: &str) -> Result<Vec<Self>> {
        Notation::CLOSED.parse_list(text)
    }

    /// The names that occur, each once, in order of appearance.
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.names.iter().map(|(name, _)| name.as_str())
    }

    /// The places that were read as documented but may have been meant otherwise: the first of each kind.
    ///
    /// ```
    /// let product = girard_syntax::Expression::parse("s[2](s[2])")?;
    /// assert!(product.doubts()[0].help().unwrap().contains("plethysm(f, g)"));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn doubts(&self) -> &[SyntaxError] {
        &self.doubts
    }

    /// The basis elements that occur, in order of appearance.
    ///
    /// ```
    /// let expression = girard_syntax::Expression::parse("s[2,1^2] + q*e[1]#e[1,2]")?;
    /// let elements: Vec<_> = expression.basis_elements().map(ToString::to_string).collect();
    /// assert_eq!(elements, ["s[2,1,1]", "e[1]", "e[2,1]"]);
    /// assert_eq!(expression.alphabet_count(), 2);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn basis_elements(&self) -> impl Iterator<Item = &BasisElement> {
        self.nodes.iter().flat_map(|node| match &node.operation {
            Operation::Elements(elements) => &elements[..],
            _ => &[],
        })
    }

    /// The greatest number of basis elements joined by `#`: 0 if there are none, and 2 for `e[1]#e[2]`.
    pub fn alphabet_count(&self) -> usize {
        let joined = |node: &Node| if let Operation::Elements(factors) = &node.operation { factors.len() } else { 0 };
        self.nodes.iter().map(joined).max().unwrap_or(0)
    }

    /// A syntax error that marks the first place of `name`, or the start of the text if the name does not occur.
    ///
    /// ```
    /// let error = girard_syntax::Expression::parse("x + y")?.error_at("y", "y is taken");
    /// assert_eq!(error.span(), 4..5);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn error_at(&self, name: &str, message: impl Into<String>) -> SyntaxError {
        let span = self.names.iter().find(|(known, _)| known == name).map(|(_, span)| span.clone());
        SyntaxError::new(&self.text, span.unwrap_or_default(), message)
    }
}

impl FromStr for Expression {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}

/// The text that was read.
impl fmt::Display for Expression {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.text[self.span.clone()])
    }
}
