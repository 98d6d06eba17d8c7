//! What gives an expression its meaning.

use std::fmt;

use girard_ring::{BigInt, Error, Result};

use crate::{BasisElement, Expression};

/// Gives values to the parts of an expression: see [`Expression::interpret`].
///
/// Every method may fail. An [`Error::Invalid`] comes back as a syntax error that marks the part's place.
///
/// ```
/// use girard_ring::{BigInt, Error, Result};
/// use girard_syntax::{Expression, Interpreter};
///
/// /// Bounds the total degree without expanding anything.
/// struct Degree;
///
/// impl Interpreter for Degree {
///     type Value = u64;
///     fn integer(&self, _: BigInt) -> Result<u64> { Ok(0) }
///     fn name(&self, _: &str) -> Result<Option<u64>> { Ok(Some(1)) }
///     fn sum(&self, terms: Vec<u64>) -> Result<u64> { Ok(terms.into_iter().fold(0, u64::max)) }
///     fn neg(&self, a: u64) -> Result<u64> { Ok(a) }
///     fn mul(&self, a: u64, b: u64) -> Result<u64> { Ok(a.saturating_add(b)) }
///     fn pow(&self, a: u64, exponent: u64) -> Result<u64> { Ok(a.saturating_mul(exponent)) }
///     fn div(&self, a: u64, b: u64) -> Result<u64> {
///         if b == 0 { Ok(a) } else { Err(Error::Invalid("this is no polynomial".into())) }
///     }
/// }
///
/// assert_eq!(Expression::parse("(x + y^2)^500/3 - x")?.interpret(&Degree)?, 1000);
/// # Ok::<(), Error>(())
/// ```
#[expect(clippy::missing_errors_doc, reason = "the errors are the implementation's")]
pub trait Interpreter {
    /// What expressions stand for.
    type Value;

    /// The value of a natural number.
    fn integer(&self, n: BigInt) -> Result<Self::Value>;

    /// The value of a name, or `None` if it has none. Subscripts are plain by now: `x_1` and `x₁` are `x1`.
    fn name(&self, name: &str) -> Result<Option<Self::Value>>;

    /// The sum of two or more terms. A chain of `+` and `-` comes whole, so that it can take linear time.
    fn sum(&self, terms: Vec<Self::Value>) -> Result<Self::Value>;

    /// `-a`.
    fn neg(&self, a: Self::Value) -> Result<Self::Value>;

    /// `a * b`.
    fn mul(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value>;

    /// `a / b`. Decimals and negative powers come here too.
    fn div(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value>;

    /// `a` to a power, which was computed in the integers.
    fn pow(&self, a: Self::Value, exponent: u64) -> Result<Self::Value>;

    /// The value of a basis element such as `s[2,1]`.
    fn basis_element(&self, element: &BasisElement) -> Result<Self::Value> {
        Err(Error::Invalid(format!("{}[...] is a symmetric function, which has no meaning here", element.symbol())))
    }

    /// The value of a basis element of two or more alphabets, such as `e[2,1]#e[]`.
    fn tensor(&self, _factors: &[BasisElement]) -> Result<Self::Value> {
        Err(Error::Invalid("'#' joins several alphabets, which have no meaning here".into()))
    }

    /// The value of a call, with as many arguments as the function's [`arity`](Function::arity).
    fn call(&self, function: Function, _arguments: Vec<Self::Value>) -> Result<Self::Value> {
        Err(Error::Invalid(format!("{function} acts on symmetric functions, which have no meaning here")))
    }

    /// The value of a `call` taken whole, by other means. With `None`, its arguments are evaluated as usual.
    ///
    /// A map that does not commute with the functions needs this: the value of `omega(f)` at points does not follow
    /// from that of f.
    fn whole_call(&self, _call: impl FnOnce() -> Expression) -> Option<Result<Self::Value>> {
        None
    }

    /// The interpreter for all that stands inside the brackets of a call.
    ///
    /// The functions act in infinitely many variables, so an interpreter for a finite number gives another here.
    fn in_arguments(&self) -> &Self {
        self
    }
}

/// A function of symmetric functions that an expression may call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Function {
    /// `plethysm(f, g)`.
    Plethysm,
    /// `kronecker(f, g)`.
    Kronecker,
    /// `skew(f, g)`: f skewed by g.
    Skew,
    /// `scalar(f, g)`.
    Scalar,
    /// `omega(f)`.
    Omega,
}

impl Function {
    pub(crate) fn named(name: &str) -> Option<Self> {
        [Self::Plethysm, Self::Kronecker, Self::Skew, Self::Scalar, Self::Omega].into_iter().find(|f| f.name() == name)
    }

    fn name(self) -> &'static str {
        match self {
            Self::Plethysm => "plethysm",
            Self::Kronecker => "kronecker",
            Self::Skew => "skew",
            Self::Scalar => "scalar",
            Self::Omega => "omega",
        }
    }

    /// The number of its arguments.
    pub fn arity(self) -> usize {
        if self == Self::Omega { 1 } else { 2 }
    }
}

impl fmt::Display for Function {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}
