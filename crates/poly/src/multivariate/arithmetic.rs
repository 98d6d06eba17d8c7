//! The operators on polynomials, and their checked twins.

use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use girard_ring::{Control, Error, Result, Ring};

use super::Polynomial;
use super::size;
use super::sum::Sign;
use super::tree::Tree;
use crate::stop::or_panic;

impl<R: Ring> Polynomial<R> {
    /// `self + other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`].
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &other.ring).map(|()| self + other)
    }

    /// `self - other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`].
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &other.ring).map(|()| self - other)
    }

    /// `self * other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`], [`Error::Overflow`] for an exponent of 2^64 or more, and those of [`Control`].
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        let control = Control::current();
        if size::admit_depth(self.ring.variable_names().len(), &control).is_err() {
            size::admit_depth(self.tree.depth() + other.tree.depth(), &control)?;
        }
        self.times(other, &control)
    }

    pub(crate) fn times(&self, other: &Self, control: &Control) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &other.ring)?;
        Ok(self.ring.element(self.ring.product(&self.tree, &other.tree, control)?))
    }

    /// The product with a coefficient.
    #[must_use]
    pub fn scale(&self, factor: &R::Element) -> Self {
        self.ring.element(self.tree.scaled(self.base(), &self.base().canonical(factor.clone())))
    }

    /// The formal partial derivative with respect to `variable`.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let [x, y] = PolynomialRing::new(girard_ring::PrimeField::new(3)?, ["x", "y"]).generators();
    /// assert_eq!((x.pow(3) + x.pow(2) * y).derivative(0).to_string(), "2*x*y");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Panics
    /// If the ring has no such variable.
    #[must_use]
    pub fn derivative(&self, variable: usize) -> Self {
        self.ring.assert_variable(variable);
        let base = self.base();
        let terms = self.terms().filter(|(monomial, _)| monomial.exponent(variable) > 0).map(|(monomial, c)| {
            let c = base.mul(c, &base.natural(monomial.exponent(variable)));
            (monomial.map(&|at, exponent| exponent - u64::from(at == variable)), c)
        });
        self.ring.sum_of_terms(terms.collect())
    }
}

impl<R: Ring> AddAssign<&Self> for Polynomial<R> {
    fn add_assign(&mut self, other: &Self) {
        self.ring.assert_owns(other);
        self.tree.accumulate(self.ring.base(), Sign::Plus, &other.tree);
    }
}

impl<R: Ring> SubAssign<&Self> for Polynomial<R> {
    fn sub_assign(&mut self, other: &Self) {
        self.ring.assert_owns(other);
        self.tree.accumulate(self.ring.base(), Sign::Minus, &other.tree);
    }
}

impl<R: Ring> AddAssign for Polynomial<R> {
    fn add_assign(&mut self, other: Self) {
        self.ring.assert_owns(&other);
        self.tree = Tree::sum(self.ring.base(), [std::mem::take(&mut self.tree), other.tree]);
    }
}

impl<R: Ring> SubAssign for Polynomial<R> {
    fn sub_assign(&mut self, other: Self) {
        *self -= &other;
    }
}

/// The forms of `+` or `-`, from the assignment, so that an owned left operand is reused.
macro_rules! in_place {
    ($($operator:ident $method:ident $assign:ident),+) => {$(
        in_place!(@ $operator $method $assign Polynomial<R>);
        in_place!(@ $operator $method $assign &Polynomial<R>);
    )+};
    (@ $operator:ident $method:ident $assign:ident $right:ty) => {
        impl<R: Ring> $operator<$right> for Polynomial<R> {
            type Output = Polynomial<R>;
            fn $method(mut self, other: $right) -> Polynomial<R> {
                self.$assign(other);
                self
            }
        }

        impl<R: Ring> $operator<$right> for &Polynomial<R> {
            type Output = Polynomial<R>;
            fn $method(self, other: $right) -> Polynomial<R> {
                self.clone().$method(other)
            }
        }
    };
}

in_place!(Add add add_assign, Sub sub sub_assign);

impl<R: Ring> Mul for &Polynomial<R> {
    type Output = Polynomial<R>;

    fn mul(self, other: Self) -> Polynomial<R> {
        or_panic(self.times(other, &Control::unlimited()))
    }
}

impl<R: Ring> Neg for &Polynomial<R> {
    type Output = Polynomial<R>;

    fn neg(self) -> Polynomial<R> {
        self.ring.element(self.tree.negated(self.base()))
    }
}

girard_ring::operators!(impl[R: Ring] Mul, Neg for Polynomial<R>);
