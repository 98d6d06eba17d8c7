//! Resultants over number fields and with parameters, as a job for [`girard_modular::images`].

use std::sync::Arc;

use girard_modular::Modulus;
use girard_modular::field::Field;
use girard_modular::images::{Images, Job, Measure, root_measures};
use girard_modular::integer::lcm;
use girard_modular::lanes::{Batch, WIDTH};
use girard_ring::{BigInt, Control, Coordinates, Integers, Presentation, Quantity, Result, Ring};

use super::modular::side_by_side;
use crate::cost;

/// For polynomials of positive degree, if the ring gives a presentation and this way is cheaper than the subresultants,
/// or is `forced`.
pub(super) fn resultant<R: Ring>(
    base: &R,
    pair: [&[R::Element]; 2],
    forced: bool,
    control: &Control,
) -> Result<Option<R::Element>> {
    let (Some(presentation), mut inputs) = (base.presentation(), Vec::new()) else { return Ok(None) };
    for c in pair[0].iter().chain(pair[1]) {
        inputs.extend(base.coordinates(c));
    }
    let job = Resultant { lengths: [pair[0].len(), pair[1].len()] };
    Ok(job.solve(&presentation, &inputs, forced, control)?.and_then(|terms| base.from_coordinates(&terms)))
}

/// The inputs are the coefficients of two polynomials of these lengths.
struct Resultant {
    lengths: [usize; 2],
}

impl Resultant {
    fn solve(
        &self,
        presentation: &Presentation,
        inputs: &[Coordinates],
        forced: bool,
        control: &Control,
    ) -> Result<Option<Coordinates>> {
        let Some(images) = Images::new(self, presentation, inputs, control)? else { return Ok(None) };
        let ([n, m], steps) = (self.degrees(), images.cost());
        if !forced && steps > cost::SUBRESULTANT_ELEMENTS * n * m * images.product_cost() {
            return Ok(None);
        }
        control.admit(Quantity::Steps, steps)?;
        Ok(images.run(control)?.pop())
    }

    fn degrees(&self) -> [f64; 2] {
        self.lengths.map(|length| (length - 1) as f64)
    }

    fn is_balanced(&self) -> bool {
        let [n, m] = self.degrees();
        n.max(m) <= cost::BALANCED_RATIO * n.min(m)
    }
}

impl Job for Resultant {
    fn outputs(&self) -> usize {
        1
    }

    fn bounds(&self, inputs: &[f64], measure: Measure) -> Vec<f64> {
        let ((f, g), [n, m]) = (inputs.split_at(self.lengths[0]), self.degrees());
        vec![match measure {
            // Hadamard: a determinant is at most the product of the lengths of its rows.
            Measure::Height => {
                let length = |h: &[f64]| measure.of_sum(h.iter().map(|c| 2.0 * c)) / 2.0;
                m * length(f) + n * length(g)
            }
            // The product of the differences of the roots.
            Measure::Degree => {
                let [of_f, of_g] = [f, g].map(|h| root_measures(h, measure));
                let wins = |own: &[f64], other: &[f64], loses_ties: bool| {
                    let beaten = |a: f64| other.len() - other.partition_point(|&b| b > a || loses_ties && b == a);
                    own.iter().filter(|&&a| beaten(a) > 0).map(|&a| a * beaten(a) as f64).sum::<f64>()
                };
                m * f[f.len() - 1] + n * g[g.len() - 1] + wins(&of_f, &of_g, false) + wins(&of_g, &of_f, true)
            }
        }]
    }

    fn denominators(&self, inputs: &[BigInt], _: &Control) -> Result<Vec<BigInt>> {
        let ((f, g), [n, m]) = (inputs.split_at(self.lengths[0]), self.degrees());
        Ok(vec![Integers.checked_pow(&lcm(f), m as u64)? * Integers.checked_pow(&lcm(g), n as u64)?])
    }

    /// Either polynomial may be scaled, and so may the variable.
    fn occurrences(&self) -> Vec<(usize, Vec<i128>)> {
        let [f, g] = self.lengths.map(|length| 0..length as i128);
        f.map(|k| vec![1, 0, k]).chain(g.map(|k| vec![0, 1, k])).enumerate().collect()
    }

    fn weights(&self, _: usize) -> Vec<i128> {
        let [n, m] = self.lengths.map(|length| length as i128 - 1);
        vec![m, n, n * m]
    }

    fn cost(&self, field: &dyn Field) -> f64 {
        let [n, m] = self.degrees();
        n.max(m) / n.min(m) * field.costs().euclid(n.min(m) as usize)
    }

    fn image(&self, field: &Arc<dyn Field>, inputs: &[u64], control: &Control) -> Result<Vec<u64>> {
        let (f, g) = inputs.split_at(self.lengths[0] * field.width());
        field.resultant(f, g, control)
    }

    fn lanes(&self) -> (f64, usize) {
        let [n, m] = self.degrees();
        (
            cost::LANE_COEFFICIENT * (n + m)
                + n * m * if self.is_balanced() { cost::LANE_PAIR } else { cost::EUCLID_PAIR },
            1,
        )
    }

    fn side_by_side(
        &self,
        primes: [Modulus; WIDTH],
        inputs: &[Vec<u64>; WIDTH],
        control: &Control,
    ) -> Result<Vec<Vec<u64>>> {
        let (batch, [split, _]) = (Batch::new(primes, 1), self.lengths);
        let mut f: Vec<_> = (0..inputs[0].len()).map(|k| batch.lanes(inputs.each_ref().map(|own| own[k]))).collect();
        let g = f.split_off(split);
        let together = if self.is_balanced() { side_by_side(f, g, &batch, control)? } else { [None; WIDTH] };
        let lane = |((found, p), own): ((Option<u64>, &Modulus), &Vec<u64>)| match found {
            Some(residue) if own[split - 1] != 0 && own[own.len() - 1] != 0 => Ok(vec![residue]),
            _ => <dyn Field>::resultant(p, &own[..split], &own[split..], control),
        };
        together.into_iter().zip(&primes).zip(inputs).map(lane).collect()
    }
}
