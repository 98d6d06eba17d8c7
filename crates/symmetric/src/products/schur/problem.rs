//! One product of homogeneous sums of Schur functions: the shapes that can occur, and the choice of its route.

use std::iter::repeat;

use girard_ring::{Quantity, Result, Ring};

use super::pieri::{BATCH, Sweeps};
use super::tableaux::{Rule, Tableaux};
use super::{Cap, conjugate, product};
use crate::cost::{ENTRY_BYTES, FEW_TABLEAUX, HEAVY_TERM, SWEPT_ROW, TABLE_SHARE, TABLEAU, TABLEAUX_PER_TERM};
use crate::cost::{admit_terms, partitions, partitions_in_box};
use crate::products::compositions::mean;
use crate::products::context::{Context, Written, checked_part, rows};
use crate::products::interval::Interval;
use crate::terms::{Term, Terms, normalize};
use crate::{BasisKind, Partition, kernel};

/// A sweep recurses on the rows.
const MAX_SWEPT_ROWS: usize = 200;

pub(super) fn part(shape: &Partition, row: usize) -> u32 {
    shape.parts().get(row).copied().unwrap_or(0)
}

/// The least shape that contains those of `terms`.
pub(in crate::products) fn hull<E>(terms: &[Term<E>]) -> Partition {
    let mut hull = vec![0; rows(terms)];
    for (shape, _) in terms {
        hull.iter_mut().zip(shape.parts()).for_each(|(most, &part)| *most = part.max(*most));
    }
    Partition::from_decreasing(hull)
}

/// A product of two homogeneous sums, neither empty, under a ceiling that holds all their shapes.
pub(super) struct Problem<E> {
    f: Terms<E>,
    g: Terms<E>,
    ceiling: Partition,
    /// Whether all the shapes were conjugated, to leave fewer rows.
    conjugated: bool,
}

impl<E: Clone + PartialEq + Send + Sync> Problem<E> {
    /// `None` if the cap leaves nothing of a factor.
    pub(super) fn new<R: Ring<Element = E>>(ring: &R, f: &[Term<E>], g: &[Term<E>], cap: Cap) -> Result<Option<Self>> {
        // Weyl's inequalities: the row i + j of a term is at most λ_i + μ_j. Among equal μ_j, the first is strongest.
        let (lambda, mu) = (hull(f), hull(g));
        let steps: Vec<_> = (0..=mu.len()).filter(|&j| j == 0 || part(&mu, j) < part(&mu, j - 1)).collect();
        let bound = |row: usize| {
            let sum = |&j: &usize| Some(u64::from(part(&lambda, row.checked_sub(j)?)) + u64::from(part(&mu, j)));
            checked_part(steps.iter().map_while(sum).fold(cap(row), u64::min))
        };
        let ceiling = Partition::from_decreasing((0..lambda.len() + mu.len()).map(bound).collect::<Result<_>>()?);

        let [f, g]: [Terms<E>; 2] =
            [f, g].map(|f| f.iter().filter(|(shape, _)| ceiling.contains(shape)).cloned().collect());
        if f.is_empty() || g.is_empty() {
            return Ok(None);
        }
        let across = u64::from(mu.largest_part()) * u64::from(ceiling.largest_part());
        Ok(Some(if across < mu.len() as u64 * ceiling.len() as u64 {
            Self { f: conjugate(ring, &f), g: conjugate(ring, &g), ceiling: ceiling.conjugate(), conjugated: true }
        } else {
            Self { f, g, ceiling, conjugated: false }
        }))
    }

    /// Undoes the conjugation on a `product`.
    pub(super) fn restore<R: Ring<Element = E>>(&self, ring: &R, product: Terms<E>) -> Terms<E> {
        if self.conjugated { conjugate(ring, &product) } else { product }
    }

    pub(super) fn solve<R: Ring<Element = E>>(&self, context: &Context<R>) -> Result<Terms<E>> {
        let Self { f, g, ceiling, .. } = self;
        let pairs = f.len() as f64 * g.len() as f64;
        let each = mean(|random| {
            let mut tableaux = Tableaux::new(&g[random.usize(..g.len())].0, &Partition::empty(), ceiling.parts());
            tableaux.sample(&f[random.usize(..f.len())].0, random)
        });
        let tableaux = pairs * each;
        if let Some(product) = self.sweep(context, tableaux)? {
            return Ok(self.restore(context.ring, product));
        }
        let (weight, height) = (f[0].0.weight() + g[0].0.weight(), ceiling.len() as u64);
        let possible = partitions_in_box(weight, ceiling.largest_part().into(), height);
        let terms = if ceiling.weight() > weight { tableaux.min(possible) } else { 1.0 };
        admit_terms(context.control, terms, height)?;
        let product = if f.len() > 1 && each > FEW_TABLEAUX * TABLEAUX_PER_TERM {
            // Shapes far apart span a huge interval, where each alone may span a small one.
            let cap = |row| part(ceiling, row).into();
            let products = f.chunks(1).map(|f| product(context, f, g, &cap)).collect::<Result<Vec<_>>>()?;
            normalize(context.ring, products.concat())
        } else {
            context.control.admit(Quantity::Steps, tableaux * TABLEAU)?;
            kernel::apply(&Rule::Product { ceiling: ceiling.parts() }, context.ring, &[f, g], context.control)?
        };
        Ok(self.restore(context.ring, product))
    }

    /// The product by sweeps, if they cost less than counting that many `tableaux`.
    pub(super) fn sweep<R: Ring<Element = E>>(&self, context: &Context<R>, tableaux: f64) -> Result<Option<Terms<E>>> {
        let Self { f, g, ceiling, .. } = self;
        if tableaux < FEW_TABLEAUX || ceiling.len() > MAX_SWEPT_ROWS {
            return Ok(None);
        }
        let budget = (tableaux * TABLEAU).min(context.control.limit(Quantity::Steps));
        let fits = |entries: f64| {
            ENTRY_BYTES * entries < isize::MAX as f64
                && context.control.admit(Quantity::Bytes, ENTRY_BYTES * entries).is_ok()
        };
        let mut floor: Vec<_> = ceiling.parts().to_vec();
        for (shape, _) in f {
            floor
                .iter_mut()
                .zip(shape.parts().iter().chain(repeat(&0)))
                .for_each(|(least, &part)| *least = part.min(*least));
        }
        let bottom = f[0].0.weight() - floor.iter().map(|&part| u64::from(part)).sum::<u64>();
        let top = bottom + g[0].0.weight();
        let tables = Interval::cost(&floor, ceiling.parts(), top);
        if tables > TABLE_SHARE * budget || !fits(tables) {
            return Ok(None);
        }
        let sweeps = Sweeps { interval: Interval::new(floor, ceiling.parts(), top as usize), bottom: bottom as usize };
        let widest = (bottom..=top).map(|cells| sweeps.interval.layer_len(cells as usize)).max().unwrap_or(0) as f64;
        let steps_per_visit = SWEPT_ROW * ceiling.len() as f64;
        let monomials: f64 = g.iter().map(|(shape, _)| determinant_terms(shape)).sum();
        let monomials = monomials.min(partitions(g[0].0.weight(), rows(g) as u64));
        if widest * steps_per_visit + monomials * HEAVY_TERM > budget || !fits(widest * (ceiling.len() + BATCH) as f64)
        {
            return Ok(None);
        }
        let g =
            context.in_variables(None).normal_form(BasisKind::Complete, Written::new(BasisKind::Schur, g.clone()))?;
        if sweeps.visits(&g) * steps_per_visit > budget {
            return Ok(None);
        }
        admit_terms(context.control, sweeps.interval.layer_len(top as usize) as f64, ceiling.len() as u64)?;
        kernel::apply_any(&sweeps, context.ring, &[f, &g], context.control).map(Some)
    }
}

/// The number of terms of the Jacobi–Trudi determinant of `shape`, before any cancel.
fn determinant_terms(shape: &Partition) -> f64 {
    shape.parts().iter().enumerate().map(|(row, &part)| (row as f64).min(part.into()) + 1.0).product()
}

#[cfg(test)]
mod tests {
    use girard_ring::laws::Search;
    use girard_ring::{BigInt, Control, Integers};

    use super::*;

    /// Whether both routes give the same terms of at most that many `rows`.
    fn routes_agree(f: &[Partition], g: &Partition, rows: usize) -> bool {
        let context = Context { ring: &Integers, variables: None, control: &Control::new() };
        let f = normalize(&Integers, f.iter().cloned().zip((1..).map(BigInt::from)).collect());
        let cap = |row| if row < rows { u64::MAX } else { 0 };
        crate::terms::components(&f).all(|f| {
            Problem::new(&Integers, f, &[(g.clone(), 3.into())], &cap).unwrap().is_none_or(|problem| {
                let rule = Rule::Product { ceiling: problem.ceiling.parts() };
                let counted = kernel::apply(&rule, &Integers, &[&problem.f, &problem.g], context.control);
                problem.sweep(&context, f64::INFINITY) == counted.map(Some)
            })
        })
    }

    #[test]
    fn sweeps_agree_with_tableaux() {
        let holds = |(f, g, rows): &(Vec<Partition>, Partition, u8)| routes_agree(f, g, usize::from(rows % 12));
        assert_eq!(Search::new().with_size(10).for_all("both routes give one product", holds), Ok(()));
    }

    #[test]
    fn sweeps_agree_with_tableaux_over_several_batches_and_threads() {
        assert!(routes_agree(&[[40, 20, 7].into()], &[35, 18].into(), 4));
        assert!(routes_agree(&[Partition::new(1..=14)], &[7].into(), 20));
        assert!(routes_agree(&[[7, 6, 5, 4, 2, 1].into()], &[6, 4, 3, 1].into(), 20));
        assert!(routes_agree(&[[120, 90, 60, 30].into()], &[40].into(), 5));
    }
}
