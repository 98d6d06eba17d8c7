//! The product over the orbit in any finite field, with one image for each cycle of Frobenius.

use girard_modular::field::{Field, Splitting};
use girard_ring::{Control, Result};
use itertools::Itertools;

use super::cycles::CycleTable;
use super::images::Instruction;
use super::orbit_product;
use crate::cost::modular as cost;

/// The cycles of one task.
const RUN: usize = 64;

/// ∏(1 − v·x) over the values v of the images, given the `coefficients` of the terms of the invariant.
pub(super) fn reversed_resolvent(
    table: &CycleTable,
    splitting: &Splitting,
    coefficients: &[u64],
    control: &Control,
) -> Result<Vec<u64>> {
    let (base, problem, degree) = (splitting.base(), table.problem, splitting.degree());
    let workers = control.workers(cost::in_field(problem, base, degree as f64));
    let factors = match base.word().filter(|p| p.get() > degree as u64) {
        Some(p) => orbit_product::leaves(table, splitting, (p, coefficients), degree)?
            .chunks(degree + 1)
            .map(<[_]>::to_vec)
            .collect(),
        None => {
            let (cycles, (extension, roots)) = (table.get(splitting.cycle_type())?, splitting.roots(control)?);
            let (field, mut monomials): (&dyn Field, Vec<Vec<u64>>) = (&extension, Vec::new());
            for &step in &cycles.representatives.steps {
                control.check()?;
                monomials.push(match step {
                    Instruction::Power { root, exponent } => field.power(&roots[root as usize], &exponent.into()),
                    Instruction::Product(left, right) => {
                        field.times(&monomials[left as usize], &monomials[right as usize])
                    }
                });
            }
            let (images, conjugates) =
                (cycles.representatives.iter().zip(&cycles.lengths).collect_vec(), extension.conjugates());
            let factor = |&(image, &length): &(&[u32], &usize)| {
                let mut value = vec![0; field.width()];
                for (&step, c) in image.iter().zip(coefficients.chunks(base.width())) {
                    base.convolve(&mut value, &monomials[step as usize], c, 0);
                }
                conjugates.reversed_polynomial(&value, length, control)
            };
            let runs = images.chunks(RUN).collect_vec();
            workers.map(runs.len(), |run| runs[run].iter().map(factor).collect::<Result<Vec<_>>>())?.concat()
        }
    };
    let product = base.product(&factors.iter().map(|factor| base.significant(factor)).collect_vec(), workers)?;
    let mut product = base.times(&product, &base.try_invert(base.low(&product, 1))?);
    product.resize((problem.orbit.len() + 1) * base.width(), 0);
    Ok(product)
}
