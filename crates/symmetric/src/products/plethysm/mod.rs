//! Plethysm: the substitution of one symmetric function into another.
//!
//! f ↦ f[g] is the homomorphism that sends p_k to g with each variable raised to the k-th power. The outer function is
//! taken apart by a [`recurrence`] in the p_k, and the [`inner`] one supplies the products by p_k[g].
//! A [`dense`] answer is found in power sums, and converted at the end.

mod dense;
mod inner;
mod recurrence;
mod ribbons;

use girard_ring::{BigInt, BigUint, Control, Error, Integers, Result, Ring};
use num_traits::One;

use self::inner::Inner;
use super::context::{Context, Written};
use crate::terms::{Terms, normalize};
use crate::{Basis, BasisKind, Symmetric};

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// The plethysm f\[g\]: this function f, evaluated at the monomials of `g`. The result is in the basis and the
    /// variables of `g`.
    ///
    /// **Coefficients are constants**: p_k\[c·g\] = c·p_k\[g\] for every c in the ring, also for a parameter such as q,
    /// which some authors send to q^k.
    ///
    /// Then h_2\[c·p_1\] involves c(c + 1)/2, so in general the ring must be able to divide by 2, ..., deg f. No
    /// division is needed if the coefficients of `g` are all 1, or are integers in characteristic 0: `g` then stands
    /// for the same sum over Z. For other integers, see [`integer_plethysm`](Self::integer_plethysm).
    ///
    /// ```
    /// let sym = girard_symmetric::SymmetricAlgebra::new(girard_ring::Integers);
    /// assert_eq!(sym.h([3]).plethysm(&sym.s([2]))?.to_string(), "s[6] + s[4,2] + s[2,2,2]");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NoInverse`] if the ring lacks a quotient, for the plethysm or to write it in power sums;
    /// [`Error::RingMismatch`] for different rings of coefficients; [`Error::Undefined`] if f is in finitely many
    /// variables; the errors of [`Control`].
    pub fn plethysm<C: Basis>(&self, g: &Symmetric<R, C>) -> Result<Symmetric<R, C>> {
        Error::unless_same_ring(self.base(), g.base())?;
        self.unless_stable("the outer function of a plethysm")?;
        let control = Control::current();
        let context = Context::new(g.algebra(), &control);
        context.finish(context.plethysm(&self.written(), &g.written(), C::KIND)?)
    }

    /// The [`plethysm`](Self::plethysm) f\[g\] for a `g` over Z, which exists over every ring.
    ///
    /// It depends on more than the image of `g` in the ring:
    ///
    /// ```
    /// use girard_ring::{Integers, PrimeField};
    /// use girard_symmetric::SymmetricAlgebra;
    ///
    /// let twice = SymmetricAlgebra::new(Integers).s([1]).scale(&2.into());
    /// let binary = SymmetricAlgebra::new(PrimeField::new(2)?);
    /// assert_eq!(binary.h([2]).integer_plethysm(&twice)?, binary.s([2]) + binary.s([1, 1]));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NoInverse`] if `C` is the power sums and the ring lacks a quotient; [`Error::Undefined`] if f is in
    /// finitely many variables; the errors of [`Control`].
    pub fn integer_plethysm<C: Basis>(&self, g: &Symmetric<Integers, C>) -> Result<Symmetric<R, C>> {
        self.unless_stable("the outer function of a plethysm")?;
        let control = Control::current();
        let context = Context::new(g.algebra(), &control).over(self.base());
        context.finish(context.integer_plethysm(&self.written(), &g.written(), C::KIND)?)
    }
}

impl<R: Ring> Context<'_, R> {
    /// f\[g\], in a basis from which `wanted` is in reach.
    pub(crate) fn plethysm(
        &self,
        f: &Written<R::Element>,
        g: &Written<R::Element>,
        wanted: BasisKind,
    ) -> Result<Written<R::Element>> {
        let integers: Option<Terms<BigInt>> = if g.terms.iter().all(|(_, c)| self.ring.is_one(c)) {
            Some(g.terms.iter().map(|(index, _)| (index.clone(), 1.into())).collect())
        } else if self.ring.characteristic() == Some(BigUint::ZERO) {
            g.terms.iter().map(|(index, c)| Some((index.clone(), self.ring.lift_integer(c)?))).collect()
        } else {
            None
        };
        match integers {
            Some(terms) => self.integer_plethysm(f, &Written::new(g.basis, terms), wanted),
            None => self.substitute(f, g, self.in_power_sums(f, g, wanted)),
        }
    }

    /// f\[g\], for a g over Z.
    pub(crate) fn integer_plethysm(
        &self,
        f: &Written<R::Element>,
        g: &Written<BigInt>,
        wanted: BasisKind,
    ) -> Result<Written<R::Element>> {
        if matches!(&g.terms[..], [(index, c)] if index.weight() == 1 && c.is_one()) {
            return Ok(self.restrict(f.clone()));
        }
        if self.in_power_sums(f, g, wanted) {
            return self.substitute(f, &self.image(g), true);
        }
        let (integers, outer) = (self.over(&Integers), f.support());
        if let Some(height) = integers.dense_height(&outer, g)? {
            let terms = self
                .through_rationals(&f.terms, &|rational, terms| rational.by_characters((f.basis, terms), g, height));
            return Ok(Written::new(BasisKind::Schur, terms?));
        }
        let (basis, values) = integer_values(&integers, &outer, g)?;
        Ok(self.combination(f, basis, values, |n| self.ring.big_integer(n)))
    }

    /// Whether power sums are the basis to work in: they cost least, but all else must be divided to get there.
    fn in_power_sums<E: Clone>(&self, f: &Written<R::Element>, g: &Written<E>, wanted: BasisKind) -> bool {
        (f.basis == BasisKind::PowerSum && g.basis == BasisKind::PowerSum)
            || (wanted == BasisKind::PowerSum
                && self.variables.is_none()
                && self.inverts_up_to(f.degree().max(g.degree())))
    }

    fn substitute(
        &self,
        f: &Written<R::Element>,
        g: &Written<R::Element>,
        in_power_sums: bool,
    ) -> Result<Written<R::Element>> {
        let (basis, values) = self.values(&f.support(), g, in_power_sums)?;
        Ok(self.combination(f, basis, values, |c| c))
    }

    /// The plethysm with `g` of each element of `outer`, and the basis that they are in.
    fn values(&self, outer: &Written<()>, g: &Written<R::Element>, in_power_sums: bool) -> Result<Values<R::Element>> {
        let inner = Inner::new(self, g, in_power_sums)?;
        inner.admit(outer)?;
        Ok((inner.basis(), recurrence::evaluate(&inner, outer)?))
    }

    /// The combination of the `image`s of `values` that has the coefficients of `f`.
    fn combination<E>(
        &self,
        f: &Written<R::Element>,
        basis: BasisKind,
        values: Vec<Terms<E>>,
        image: impl Fn(E) -> R::Element,
    ) -> Written<R::Element> {
        let mut terms = Terms::new();
        for (place, value) in values.into_iter().enumerate() {
            for (index, c) in value {
                terms.push((index, self.ring.mul(&f.terms[place].1, &image(c))));
            }
        }
        Written::new(basis, normalize(self.ring, terms))
    }
}

type Values<E> = (BasisKind, Vec<Terms<E>>);

/// Not generic, so that it is compiled once.
fn integer_values(integers: &Context<Integers>, outer: &Written<()>, g: &Written<BigInt>) -> Result<Values<BigInt>> {
    integers.values(outer, g, false)
}
