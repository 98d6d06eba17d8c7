//! The meaning of each part of an expression in symmetric functions and alternants.

use girard_ring::{BigInt, Control, Error, Integers, Result, Ring};
use girard_syntax::{BasisElement, Function, Interpreter};

use super::mixture::{Mixer, Mixture};
use crate::BasisKind::{self, Monomial, Schur};
use crate::products::{Context, Written};
use crate::{Alternating, Partition, SymmetricAlgebra};

/// The value of a part of an expression.
#[derive(Clone)]
pub(super) enum Value<E> {
    /// An argument of a call that is written with integers alone. Its image in the ring would not settle a plethysm.
    Integral(Mixture<BigInt>),
    General(Graded<E>),
}

/// A symmetric function, plus another times the Vandermonde determinant.
#[derive(Clone)]
pub(super) struct Graded<E> {
    pub(super) even: Mixture<E>,
    pub(super) odd: Option<Mixture<E>>,
}

impl<E: Clone> From<Mixture<E>> for Value<E> {
    fn from(even: Mixture<E>) -> Self {
        Self::General(Graded { even, odd: None })
    }
}

/// Evaluates in one algebra.
pub(super) struct Evaluator<'a, R> {
    algebra: &'a SymmetricAlgebra<R>,
    pub(super) mixer: Mixer<'a, R>,
    integers: Integral<'a>,
    /// The evaluator in infinitely many variables for the arguments of calls, unless this is that one.
    arguments: Option<Box<Self>>,
}

impl<'a, R: Ring> Evaluator<'a, R> {
    pub(super) fn new(algebra: &'a SymmetricAlgebra<R>, wanted: BasisKind, control: &'a Control) -> Self {
        let evaluator = |context: Context<'a, R>, wanted, arguments| {
            let integers = Integral(Mixer { context: context.over(&Integers), wanted });
            Self { algebra, mixer: Mixer { context, wanted }, integers, arguments }
        };
        let context = Context::new(algebra, control);
        let arguments = evaluator(context.in_variables(None), Schur, None);
        evaluator(context, wanted, Some(Box::new(arguments)))
    }

    fn is_in_arguments(&self) -> bool {
        self.arguments.is_none()
    }

    fn zero(&self) -> Mixture<R::Element> {
        Mixture::constant(self.algebra.base().zero())
    }

    /// The image of `value` in the ring.
    pub(super) fn general(&self, value: Value<R::Element>) -> Result<Graded<R::Element>> {
        match value {
            Value::General(graded) => Ok(graded),
            Value::Integral(f) => {
                let image = self.in_arguments().mixer.map(&f, |n| Ok(self.algebra.base().big_integer(n.clone())));
                Ok(Graded { even: image?, odd: None })
            }
        }
    }

    /// `odd` times the Vandermonde determinant.
    pub(super) fn alternating(&self, odd: Mixture<R::Element>) -> Result<Alternating<R>> {
        Alternating::vandermonde_times(&self.mixer.context.finish::<crate::Schur>(self.mixer.gather(Schur, odd)?)?)
    }

    fn quotient(&self, f: &Alternating<R>) -> Mixture<R::Element> {
        self.mixer.mixture(f.divide_by_vandermonde().written())
    }

    /// `odd` times `even`. Monomial functions act on alternants by a rule of their own.
    fn odd_product(&self, odd: Mixture<R::Element>, even: Mixture<R::Element>) -> Result<Mixture<R::Element>> {
        if !matches!(&even.parts[..], [part] if matches!(part.basis, Monomial | BasisKind::PowerSum)) {
            return Mixer { context: Context { ..self.mixer.context }, wanted: Schur }.mul(odd, even);
        }
        let even = self.mixer.context.finish::<crate::Monomial>(self.mixer.gather(Monomial, even)?)?;
        Ok(self.quotient(&self.alternating(odd)?.checked_mul_symmetric(&even)?))
    }

    fn graded_product(&self, a: Graded<R::Element>, b: Graded<R::Element>) -> Result<Graded<R::Element>> {
        let (mut even, mut odd) = (Vec::new(), Vec::new());
        if let (Some(a), Some(b)) = (&a.odd, &b.odd) {
            let product = self.alternating(a.clone())?.checked_mul(&self.alternating(b.clone())?)?;
            even.push(self.mixer.mixture(product.written()));
        }
        for (one, other) in [(a.odd, &b.even), (b.odd, &a.even)] {
            odd.extend(one.map(|one| self.odd_product(one, other.clone())).transpose()?);
        }
        let product = self.mixer.mul(a.even, b.even)?;
        let even = if even.is_empty() { product } else { self.mixer.sum(even.into_iter().chain([product])) };
        Ok(Graded { even, odd: self.odd_sum(odd) })
    }

    fn odd_sum(&self, summands: Vec<Mixture<R::Element>>) -> Option<Mixture<R::Element>> {
        let sum = (!summands.is_empty()).then(|| self.mixer.sum(summands));
        sum.filter(|sum| !self.is_plainly_zero(sum))
    }

    fn is_plainly_zero(&self, f: &Mixture<R::Element>) -> bool {
        f.parts.is_empty() && self.algebra.base().is_zero(&f.constant)
    }
}

/// The value of a basis element or a skew Schur function.
fn symmetric_element<A: Ring>(
    mixer: &Mixer<A>,
    basis: BasisKind,
    element: &BasisElement,
) -> Result<Mixture<A::Element>> {
    let [index, inner] = [element.parts(), element.inner()].map(|parts| Partition::from_decreasing(parts.to_vec()));
    let context = &mixer.context;
    let f: Written<_> =
        if inner.is_empty() { context.element(basis, index) } else { context.skew_schur(index, inner)? };
    Ok(mixer.mixture(f))
}

/// The arithmetic of mixtures over Z. It is not generic, so that it is compiled once.
struct Integral<'a>(Mixer<'a, Integers>);

impl Integral<'_> {
    fn element(&self, basis: BasisKind, element: &BasisElement) -> Result<Mixture<BigInt>> {
        symmetric_element(&self.0, basis, element)
    }

    fn sum(&self, terms: Vec<Mixture<BigInt>>) -> Mixture<BigInt> {
        self.0.sum(terms)
    }

    fn neg(&self, f: &Mixture<BigInt>) -> Result<Mixture<BigInt>> {
        self.0.neg(f)
    }

    fn mul(&self, f: Mixture<BigInt>, g: Mixture<BigInt>) -> Result<Mixture<BigInt>> {
        self.0.mul(f, g)
    }

    fn pow(&self, f: Mixture<BigInt>, exponent: u64) -> Result<Mixture<BigInt>> {
        self.0.pow(f, exponent)
    }

    fn call(&self, function: Function, arguments: Vec<Mixture<BigInt>>) -> Result<Mixture<BigInt>> {
        self.0.call(function, arguments)
    }

    fn inner_function(&self, g: Mixture<BigInt>) -> Result<Written<BigInt>> {
        self.0.inner_function(g)
    }
}

/// The mixtures over Z that `values` are, or else the values again.
fn all_integral<E: Clone>(values: Vec<Value<E>>) -> Result<Vec<Mixture<BigInt>>, Vec<Value<E>>> {
    if values.iter().any(|value| matches!(value, Value::General(_))) {
        return Err(values);
    }
    Ok(values.into_iter().filter_map(|value| if let Value::Integral(f) = value { Some(f) } else { None }).collect())
}

impl<R: Ring> Interpreter for Evaluator<'_, R> {
    type Value = Value<R::Element>;

    fn integer(&self, n: BigInt) -> Result<Self::Value> {
        Ok(if self.is_in_arguments() {
            Value::Integral(Mixture::constant(n))
        } else {
            Mixture::constant(self.algebra.base().big_integer(n)).into()
        })
    }

    fn name(&self, name: &str) -> Result<Option<Self::Value>> {
        Ok(self.algebra.base().generator(name).map(|generator| Mixture::constant(generator).into()))
    }

    fn basis_element(&self, element: &BasisElement) -> Result<Self::Value> {
        match (BasisKind::from_symbol(element.symbol()), self.is_in_arguments()) {
            (Some(basis), true) => self.integers.element(basis, element).map(Value::Integral),
            (Some(basis), false) => symmetric_element(&self.mixer, basis, element).map(Value::from),
            (None, true) => {
                Err(Error::Invalid("a function acts on infinitely many variables, so on no alternant".into()))
            }
            (None, false) => {
                let odd = self.quotient(&self.algebra.alternant(element.parts())?);
                // With fewer than two variables, the Vandermonde determinant is 1.
                if element.parts().len() < 2 {
                    return Ok(odd.into());
                }
                Ok(Value::General(Graded { even: self.zero(), odd: self.odd_sum(vec![odd]) }))
            }
        }
    }

    fn sum(&self, terms: Vec<Self::Value>) -> Result<Self::Value> {
        let terms = match all_integral(terms) {
            Ok(terms) => return Ok(Value::Integral(self.integers.sum(terms))),
            Err(terms) => terms,
        };
        let (mut even, mut odd) = (Vec::with_capacity(terms.len()), Vec::new());
        for term in terms {
            let term = self.general(term)?;
            even.push(term.even);
            odd.extend(term.odd);
        }
        Ok(Value::General(Graded { even: self.mixer.sum(even), odd: self.odd_sum(odd) }))
    }

    fn neg(&self, a: Self::Value) -> Result<Self::Value> {
        Ok(match a {
            Value::Integral(a) => Value::Integral(self.integers.neg(&a)?),
            Value::General(Graded { even, odd }) => {
                let odd = odd.map(|odd| self.mixer.neg(&odd)).transpose()?;
                Value::General(Graded { even: self.mixer.neg(&even)?, odd })
            }
        })
    }

    fn mul(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value> {
        match (a, b) {
            (Value::Integral(a), Value::Integral(b)) => self.integers.mul(a, b).map(Value::Integral),
            (a, b) => self.graded_product(self.general(a)?, self.general(b)?).map(Value::General),
        }
    }

    fn div(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value> {
        let (a, b) = (self.general(a)?, self.general(b)?);
        match b.odd {
            None if b.even.parts.is_empty() => {
                let divide = |f| self.mixer.div(f, &b.even.constant);
                Ok(Value::General(Graded { even: divide(a.even)?, odd: a.odd.map(divide).transpose()? }))
            }
            Some(odd) if odd.parts.is_empty() && self.is_plainly_zero(&a.even) && self.is_plainly_zero(&b.even) => {
                self.mixer.div(a.odd.unwrap_or(a.even), &odd.constant).map(Value::from)
            }
            _ => Err(Error::Invalid(
                "the divisor must be a scalar, or the Vandermonde determinant under an alternating polynomial".into(),
            )),
        }
    }

    fn pow(&self, a: Self::Value, exponent: u64) -> Result<Self::Value> {
        match a {
            Value::Integral(a) => self.integers.pow(a, exponent).map(Value::Integral),
            Value::General(a) if a.odd.is_none() || exponent == 0 => self.mixer.pow(a.even, exponent).map(Value::from),
            _ if exponent == 1 => Ok(a),
            _ => {
                let power = self.pow(self.mul(a.clone(), a.clone())?, exponent / 2)?;
                if exponent.is_multiple_of(2) { Ok(power) } else { self.mul(power, a) }
            }
        }
    }

    fn call(&self, function: Function, arguments: Vec<Self::Value>) -> Result<Self::Value> {
        let mut arguments = match if self.is_in_arguments() { all_integral(arguments) } else { Err(arguments) } {
            Ok(arguments) => return self.integers.call(function, arguments).map(Value::Integral),
            Err(arguments) => arguments,
        };
        let inner = arguments.pop_if(|last| function == Function::Plethysm && matches!(last, Value::Integral(_)));
        let arguments = arguments.into_iter().map(|f| Ok(self.general(f)?.even)).collect::<Result<Vec<_>>>()?;
        let value = match inner {
            Some(Value::Integral(g)) => {
                self.mixer.integer_plethysm(self.mixer.sum(arguments), &self.integers.inner_function(g)?)
            }
            _ => self.mixer.call(function, arguments),
        };
        value.map(Value::from)
    }

    fn in_arguments(&self) -> &Self {
        self.arguments.as_deref().unwrap_or(self)
    }
}
