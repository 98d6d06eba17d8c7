//! Remainders by the modulus, and products of polynomials whose coefficients are cosets.

use girard_ring::{Control, Ring};

use super::{Coset, QuotientRing};
use crate::cost::IN_PLACE_RANK;
use crate::kernel::Kernel;
use crate::numbers::Numbers;
use crate::stop::or_panic;
use crate::univariate::slices;

impl<R: Ring> QuotientRing<R> {
    pub(super) fn remainder(&self, mut f: Vec<R::Element>) -> Coset<R::Element> {
        let (base, rank, modulus) = (self.base(), self.rank(), self.modulus.coefficients());
        if rank > IN_PLACE_RANK && f.len() > rank {
            or_panic(slices::divide_by_unit_leading(base, &mut f, modulus, &base.one(), &Control::unlimited()));
        }
        while f.len() > rank
            && let Some(top) = f.pop()
        {
            let offset = f.len() - rank;
            for (a, m) in f[offset..].iter_mut().zip(modulus) {
                if !base.is_zero(m) {
                    base.sub_product(a, &top, m);
                }
            }
        }
        Coset(slices::trimmed(base, f), self.root_name)
    }

    /// Kronecker's substitution `x = t^(2·rank − 1)`, which leaves room for the product of two remainders.
    /// The kernels do the same faster, where they apply.
    pub(super) fn packed_product(
        &self,
        f: &[Coset<R::Element>],
        g: &[Coset<R::Element>],
    ) -> Option<Vec<Coset<R::Element>>> {
        let base = self.base();
        Numbers::of(base).filter(|_| Kernel::for_product(self, f.len(), g.len()).is_none())?;
        let stride = (2 * self.rank()).checked_sub(1)?;
        let pack = |f: &[Coset<R::Element>]| {
            let mut packed = vec![base.zero(); f.len() * stride];
            for (k, a) in f.iter().enumerate() {
                packed[k * stride..][..a.0.len()].clone_from_slice(&a.0);
            }
            packed
        };
        let mut packed = slices::product(base, &pack(f), &pack(g));
        let mut product = vec![self.zero(); f.len() + g.len() - 1];
        for k in (0..product.len()).rev() {
            product[k] = self.remainder(packed.split_off(packed.len().min(k * stride)));
        }
        Some(product)
    }
}
