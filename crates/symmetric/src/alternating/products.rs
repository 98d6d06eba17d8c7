//! Products with an alternating polynomial, one term for each orbit.
//!
//! Both sums run over the orderings of one factor's exponents, with the other's held in place:
//!
//! - `m[μ]·a[α]` is the sum of `a[α + ν]` over the distinct orderings ν of μ (Muir's rule);
//! - `a[β]·a[α]` is the signed sum of `m[α + ν]` over the orderings ν of β, each times the order of its stabiliser.
//!
//! The exponents are dealt out one variable at a time. Equal partial deals merge, and those that cancel stop there.

use std::ops::Mul;

use girard_ring::{Control, Result, Ring};
use itertools::{Itertools, iproduct};
use smallvec::SmallVec;

use super::{Alternating, exponents_of, fit_exponent, shape_of, widest};
use crate::cost::{admit_terms, ln_factorial, partitions_in_box};
use crate::element::without_limits;
use crate::kernel::{self, Combination, Image, Operand, Sparse, Sum};
use crate::terms::indices;
use crate::{Basis, BasisKind, Monomial, Partition, Schur, Symmetric};

impl<R: Ring> Alternating<R> {
    /// The product by a symmetric polynomial, which is alternating.
    ///
    /// # Errors
    /// [`Error::RingMismatch`](girard_ring::Error::RingMismatch) if the algebras differ;
    /// [`Error::Overflow`](girard_ring::Error::Overflow) for an exponent of 2^32; the errors of [`Control`].
    pub fn checked_mul_symmetric<B: Basis>(&self, f: &Symmetric<R, B>) -> Result<Self> {
        self.algebra().unless_same(f.algebra())?;
        if B::KIND != BasisKind::Monomial {
            return Self::vandermonde_times(&self.quotient.checked_mul(&f.try_to::<Schur>()?)?);
        }
        let control = Control::current();
        fit_exponent(self.largest_exponent() + widest(f))?;
        let deals = iproduct!(self.quotient.terms(), f.terms())
            .map(|((shape, _), (parts, _))| parts.orbit_estimate(movable_rows(shape, parts, self.variables)));
        let operands = [self.quotient.as_terms(), f.as_terms()];
        let bounds =
            Bounds { deals: deals.sum(), added: 0, width: widest(&self.quotient) + widest(f), rows: self.variables };
        bounds.admit(operands.map(indices), &control)?;
        let kernel = ByMonomials { variables: self.variables };
        let product = kernel::apply(&kernel, self.base(), &operands, &control)?;
        Ok(self.with_quotient(Symmetric::from_normal(self.algebra().clone(), product)))
    }

    /// The product of two alternating polynomials, which is symmetric.
    ///
    /// ```
    /// use girard_ring::Integers;
    /// use girard_symmetric::{Elementary, SymmetricAlgebra};
    ///
    /// let vandermonde = SymmetricAlgebra::with_variables(Integers, 3).alternant([2, 1, 0])?;
    /// let discriminant = vandermonde.checked_mul(&vandermonde)?.to::<Elementary>();
    /// assert_eq!(discriminant.coefficient([3, 3]), (-27).into());
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`checked_mul_symmetric`](Self::checked_mul_symmetric).
    pub fn checked_mul(&self, other: &Self) -> Result<Symmetric<R, Monomial>> {
        self.algebra().unless_same(other.algebra())?;
        let control = Control::current();
        let (width, rows) = (fit_exponent(self.largest_exponent() + other.largest_exponent())?.into(), self.variables);
        let operands = [self.quotient.as_terms(), other.quotient.as_terms()];
        let deals = ln_factorial(rows as f64).exp() * operands[0].len() as f64 * operands[1].len() as f64;
        Bounds { deals, added: rows as u64 * rows.saturating_sub(1) as u64, width, rows }
            .admit(operands.map(indices), &control)?;
        let product = kernel::apply(&ByAlternants { variables: self.variables }, self.base(), &operands, &control)?;
        Ok(Symmetric::from_normal(self.algebra().clone(), product))
    }

    fn largest_exponent(&self) -> u64 {
        widest(&self.quotient) + self.variables.saturating_sub(1) as u64
    }
}

/// A product has no more terms than there are deals, or than there are partitions of its weights in its box.
struct Bounds {
    deals: f64,
    /// The weight of a term, less those of the two partitions that it comes from.
    added: u64,
    width: u64,
    rows: usize,
}

impl Bounds {
    fn admit(&self, operands: [Vec<&Partition>; 2], control: &Control) -> Result<()> {
        let [a, b] = operands.map(|terms| terms.iter().map(|shape| shape.weight()).dedup().collect_vec());
        let weights = iproduct!(a, b).map(|(a, b)| a + b + self.added).unique();
        let shapes: f64 = weights.map(|weight| partitions_in_box(weight, self.width, self.rows as u64)).sum();
        admit_terms(control, self.deals.min(shapes), 4 * self.rows as u64)
    }
}

/// The rows of `shape` that can grow: in a block of equal rows, no more than there are cells to add.
fn movable_rows(shape: &Partition, added: &Partition, variables: usize) -> usize {
    let blocks = shape.multiplicities().map(|(_, rows)| rows).chain([variables - shape.len()]);
    blocks.map(|rows| added.weight().min(rows as u64) as usize).sum()
}

/// A partial deal: the exponents of the variables, those already served in decreasing order, then the exponents
/// still to deal, also decreasing.
type Deal = SmallVec<[u32; 14]>;

/// Serves each variable in turn. `serve` gives the deals that follow from one, with their signs.
fn deal_out<'a>(
    mut deals: Combination<'a, Deal>,
    variables: usize,
    serve: impl Fn(&Deal, usize, &mut dyn FnMut(Deal, bool) -> Result<()>) -> Result<()>,
) -> Result<Combination<'a, Deal>> {
    for variable in 0..variables {
        let mut next = Sum::new(&deals.column, deals.len());
        let mut flow = next.column.flow(&deals.column, None);
        for (from, deal) in deals.keys.iter().enumerate() {
            serve(deal, variable, &mut |deal, odd| flow.add(from, next.index.number(deal), if odd { -1 } else { 1 }))?;
        }
        drop(flow);
        deals = next.finish();
        deals.column.control().check()?;
        admit_terms(deals.column.control(), deals.len() as f64, 4 * variables as u64)?;
    }
    Ok(deals)
}

/// Adds the exponent at `index` to that of `variable`, and moves the sum up to its place, which is returned.
/// The variables not yet served have smaller exponents, so only those before it can be out of order.
fn give(deal: &Deal, index: usize, variable: usize) -> (Deal, usize) {
    let mut deal = deal.clone();
    let sum = deal.remove(index) + deal[variable];
    let place = deal[..variable].partition_point(|&exponent| exponent > sum);
    deal[variable] = sum;
    deal[place..=variable].rotate_right(1);
    (deal, place)
}

/// One deal for each pair of terms.
fn first_deals<'a>(
    operands: &[Operand<'a>],
    variables: usize,
    to_deal: impl Fn(&Partition) -> Vec<u32>,
) -> Result<Combination<'a, Deal>> {
    let (alternants, others) = (&operands[0], &operands[1]);
    let (mut keys, mut column) = (Vec::new(), alternants.column.empty());
    let mut flow = column.flow(&alternants.column, Some(&others.column));
    for ((from, shape), (factor, other)) in iproduct!(alternants.keys.iter().enumerate(), (0..).zip(&others.keys)) {
        flow.add(from, keys.len() as u32, factor)?;
        keys.push(exponents_of(shape, variables).into_iter().chain(to_deal(other)).collect());
    }
    drop(flow);
    Ok(Combination { keys, column })
}

struct ByMonomials {
    variables: usize,
}

impl Sparse for ByMonomials {
    fn image<'a>(&self, operands: &[Operand<'a>]) -> Result<Image<'a>> {
        let n = self.variables;
        let deals = first_deals(operands, n, |parts| parts.parts().to_vec());
        let deals = deal_out(deals?, n, |deal, variable, emit| {
            if deal.len() - n < n - variable {
                emit(deal.clone(), false)?;
            }
            for index in (n..deal.len()).filter(|&index| index == n || deal[index] != deal[index - 1]) {
                let (next, place) = give(deal, index, variable);
                if place == variable || next[place] != next[place + 1] {
                    emit(next, (variable - place) % 2 == 1)?;
                }
            }
            Ok(())
        })?;
        Ok(Image {
            terms: deals.keys.iter().map(|exponents| shape_of(exponents)).zip(0..).collect(),
            column: deals.column,
        })
    }
}

struct ByAlternants {
    variables: usize,
}

impl Sparse for ByAlternants {
    fn image<'a>(&self, operands: &[Operand<'a>]) -> Result<Image<'a>> {
        let n = self.variables;
        let deals = first_deals(operands, n, |shape| exponents_of(shape, n));
        let deals = deal_out(deals?, n, |deal, variable, emit| {
            (n..deal.len()).try_for_each(|index| emit(give(deal, index, variable).0, (index - n) % 2 == 1))
        })?;
        // Only the last variable can get the exponent 0, so the zeros add nothing to the stabiliser.
        let terms: Vec<_> = deals.keys.iter().map(|exponents| Partition::of(exponents)).zip(0..).collect();
        let mut column = deals.column.empty();
        let mut flow = column.flow(&deals.column, None);
        terms
            .iter()
            .try_for_each(|(shape, place)| flow.add_large(*place, *place as u32, shape.stabilizer_order().into()))?;
        drop(flow);
        Ok(Image { terms, column })
    }
}

/// `*` on values and references, from a checked product.
macro_rules! product {
    ([$($generics:tt)*] $left:ty, $right:ty => $output:ty, |$a:ident, $b:ident| $checked:expr) => {
        product!(@form [$($generics)*] $left, $right => $output, |$a, $b| $checked);
        product!(@form [$($generics)*] &$left, $right => $output, |$a, $b| $checked);
        product!(@form [$($generics)*] $left, &$right => $output, |$a, $b| $checked);
        product!(@form [$($generics)*] &$left, &$right => $output, |$a, $b| $checked);
    };
    (@form [$($generics:tt)*] $left:ty, $right:ty => $output:ty, |$a:ident, $b:ident| $checked:expr) => {
        impl<$($generics)*> Mul<$right> for $left {
            type Output = $output;

            fn mul(self, other: $right) -> $output {
                let ($a, $b) = (&self, &other);
                without_limits(|| $checked)
            }
        }
    };
}

product!([R: Ring] Alternating<R>, Alternating<R> => Symmetric<R, Monomial>, |a, b| a.checked_mul(b));
product!([R: Ring, B: Basis] Alternating<R>, Symmetric<R, B> => Alternating<R>, |a, f| a.checked_mul_symmetric(f));
product!([R: Ring, B: Basis] Symmetric<R, B>, Alternating<R> => Alternating<R>, |f, a| a.checked_mul_symmetric(f));
