//! The involution ω, which exchanges e_k and h_k.

use girard_ring::{BigRational, Control, Quantity, Rationals, Result, Ring};

use super::context::{Context, Written};
use super::schur::conjugate;
use crate::terms::Terms;
use crate::{Basis, BasisKind, Symmetric};

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// The image under ω, the automorphism that exchanges e_k and h_k. It conjugates the shapes of Schur functions.
    ///
    /// ```
    /// let sym = girard_symmetric::SymmetricAlgebra::new(girard_ring::Integers);
    /// assert_eq!(sym.s([3, 1]).omega()?, sym.s([2, 1, 1]));
    /// assert_eq!(sym.e([2]).omega()?, sym.h([2]).to());
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Undefined`](girard_ring::Error::Undefined) in finitely many variables; the errors of [`Control`].
    pub fn omega(&self) -> Result<Self> {
        self.unless_stable("omega")?;
        let control = Control::current();
        let context = Context::new(self.algebra(), &control);
        context.finish(context.omega(&self.written())?)
    }
}

impl<R: Ring> Context<'_, R> {
    /// ω(f), for f in infinitely many variables.
    pub(crate) fn omega(&self, f: &Written<R::Element>) -> Result<Written<R::Element>> {
        let image = match f.basis {
            BasisKind::Elementary => Written::new(BasisKind::Complete, f.terms.to_vec()),
            BasisKind::Complete => Written::new(BasisKind::Elementary, f.terms.to_vec()),
            BasisKind::PowerSum => {
                let signed = f.terms.iter().map(|(index, c)| {
                    let odd = (index.weight() - index.len() as u64) % 2 == 1;
                    (index.clone(), if odd { self.ring.neg(c) } else { c.clone() })
                });
                Written::new(f.basis, signed.collect::<Terms<_>>())
            }
            BasisKind::Schur => {
                let parts = f.terms.iter().map(|(shape, _)| f64::from(shape.largest_part())).sum();
                self.control.admit(Quantity::Terms, parts)?;
                Written::new(f.basis, conjugate(self.ring, &f.terms))
            }
            BasisKind::Monomial => Written::new(f.basis, self.forgotten(f)?),
        };
        Ok(self.restrict(image))
    }

    /// ω on the monomial basis. The power sums of m_λ only merge parts of λ, so the way through them is sparse.
    fn forgotten(&self, f: &Written<R::Element>) -> Result<Terms<R::Element>> {
        self.through_rationals(&f.terms, &forgotten)
    }
}

fn forgotten(rational: &Context<Rationals>, f: Terms<BigRational>) -> Result<Terms<BigRational>> {
    let power_sums =
        rational.in_variables(None).normal_form(BasisKind::PowerSum, Written::new(BasisKind::Monomial, f))?;
    rational.normal_form(BasisKind::Monomial, rational.omega(&Written::new(BasisKind::PowerSum, power_sums))?)
}
