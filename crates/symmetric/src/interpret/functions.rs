//! The five functions that an expression may call.

use girard_ring::{BigInt, Error, Result, Ring};
use girard_syntax::Function;
use itertools::iproduct;

use super::mixture::{Mixer, Mixture};
use crate::BasisKind::{Monomial, PowerSum, Schur};
use crate::products::Written;

impl<R: Ring> Mixer<'_, R> {
    /// The value of a call, whose `arguments` are in infinitely many variables.
    pub(super) fn call(&self, function: Function, arguments: Vec<Mixture<R::Element>>) -> Result<Mixture<R::Element>> {
        let context = &self.context;
        let mut arguments = arguments.into_iter();
        let mut next = || arguments.next().unwrap_or_else(|| Mixture::constant(context.ring.zero()));
        let (f, g) = (next(), next());
        match function {
            Function::Omega => self.linear(f, |f| context.omega(f)),
            Function::Plethysm => {
                let g = self.inner_function(g)?;
                self.linear(f, |f| context.plethysm(f, &g, self.wanted))
            }
            Function::Kronecker => self.bilinear(f, g, |f, g| context.kronecker(f, g, self.wanted)),
            Function::Skew => self.bilinear(f, g, |f, g| context.skew(f, g)),
            Function::Scalar => {
                self.bilinear(f, g, |f, g| Ok(Written::new(Schur, vec![([].into(), context.scalar(f, g)?)])))
            }
            _ => Err(Error::Invalid(format!("{function} has no meaning here"))),
        }
    }

    /// f\[g\], for a g that was written with integers.
    pub(super) fn integer_plethysm(&self, f: Mixture<R::Element>, g: &Written<BigInt>) -> Result<Mixture<R::Element>> {
        self.linear(f, |f| self.context.integer_plethysm(f, g, self.wanted))
    }

    /// `g` in one basis, since a plethysm is not linear in it.
    pub(super) fn inner_function(&self, g: Mixture<R::Element>) -> Result<Written<R::Element>> {
        let basis = match &g.parts[..] {
            [part] => part.basis,
            parts if parts.iter().all(|part| matches!(part.basis, Monomial | PowerSum)) => Monomial,
            _ => Schur,
        };
        self.gather(basis, g)
    }

    fn linear(
        &self,
        f: Mixture<R::Element>,
        map: impl Fn(&Written<R::Element>) -> Result<Written<R::Element>>,
    ) -> Result<Mixture<R::Element>> {
        let images = self.summands(f).into_iter().map(|f| Ok(self.mixture(map(&f)?)));
        Ok(self.sum(images.collect::<Result<Vec<_>>>()?))
    }

    fn bilinear(
        &self,
        f: Mixture<R::Element>,
        g: Mixture<R::Element>,
        map: impl Fn(&Written<R::Element>, &Written<R::Element>) -> Result<Written<R::Element>>,
    ) -> Result<Mixture<R::Element>> {
        let (f, g) = (self.summands(f), self.summands(g));
        let images = iproduct!(&f, &g).map(|(f, g)| Ok(self.mixture(map(f, g)?)));
        Ok(self.sum(images.collect::<Result<Vec<_>>>()?))
    }
}
