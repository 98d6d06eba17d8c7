//! Integer coefficients from their residues, each from no more primes than its bound asks for.

use std::f64::consts::LOG10_2;

use girard_modular::lanes::{Batch, Lanes, WIDTH};
use girard_modular::{Crt, Modulus};
use girard_ring::{Control, Error, Quantity, Result, Workers};
use itertools::Itertools;
use num_bigint::BigInt;

use super::plan::Plan;

/// Every prime exceeds 2⁴⁹.
pub(super) const BATCH_BITS: f64 = 49.0 * WIDTH as f64;

/// A bit of the answer is held once in the residues and once in its coefficient.
const BYTES_PER_BIT: f64 = 8.0 / 49.0 + 1.0 / 8.0;

/// Preparing for a list of primes costs as much as recombining so many coefficients.
const PREPARATION: usize = 100;

/// How many batches of primes determine each coefficient.
pub(super) struct Demand(Vec<usize>);

/// The residues of a run of coefficients modulo a batch of primes.
pub(super) struct Share {
    primes: [Modulus; WIDTH],
    start: usize,
    residues: Vec<[u64; WIDTH]>,
}

impl Demand {
    /// From upper bounds on the binary logarithms of the coefficients.
    pub(super) fn new(logs: &[f64], plan: Plan, control: &Control) -> Result<Self> {
        let longest = logs.iter().copied().fold(0.0, f64::max);
        control.admit(Quantity::Digits, longest * LOG10_2)?;
        control.admit(Quantity::Bytes, BYTES_PER_BIT * logs.iter().map(|log| log.max(BATCH_BITS)).sum::<f64>())?;
        control.admit(Quantity::Steps, plan.cost(longest))?;
        if longest > f64::from(u32::MAX) {
            return Err(Error::Overflow("the size of a coefficient of the resolvent"));
        }
        // One more bit for the sign, and one against rounding.
        let exact: Vec<usize> = logs.iter().map(|log| ((log + 2.0) / BATCH_BITS).ceil().max(1.0) as usize).collect();
        let most = exact.iter().copied().max().unwrap_or(1);
        let step = most.div_ceil((logs.len() / PREPARATION).isqrt().max(1));
        Ok(Self(exact.into_iter().map(|batches| batches.next_multiple_of(step).min(most)).collect()))
    }

    pub(super) fn batches(&self) -> usize {
        self.0.iter().copied().max().unwrap_or(1)
    }

    /// Keeps the residues that are wanted of batch number `index`.
    pub(super) fn share(&self, index: usize, batch: &Batch, coefficients: &[Lanes]) -> Share {
        let wanted = |&batches: &usize| batches > index;
        let run = self.0.iter().position(wanted).unwrap_or(0)..self.0.iter().rposition(wanted).map_or(0, |k| k + 1);
        let residues = coefficients[run.clone()].iter().map(|&c| batch.residues(c)).collect();
        Share { primes: *batch.primes(), start: run.start, residues }
    }

    pub(super) fn recombine(&self, shares: &[Share], workers: Workers) -> Result<Vec<BigInt>> {
        let stage = workers.control().stage("Chinese remaindering", self.0.len() as u64);
        let classes = (0..self.0.len()).into_group_map_by(|&k| self.0[k]).into_iter().sorted().collect_vec();
        let recombined = workers.map(classes.len(), |class| {
            let (batches, members) = &classes[class];
            let shares = &shares[..*batches];
            let crt = Crt::new(&shares.iter().flat_map(|share| share.primes).collect_vec());
            workers.map(members.len(), |member| {
                let k = members[member];
                let residues =
                    shares.iter().map(|share| share.residues[k - share.start]).collect_vec().into_flattened();
                stage.advance(1)?;
                Ok((k, if residues.iter().all(|&r| r == 0) { BigInt::ZERO } else { crt.signed(&residues) }))
            })
        })?;
        Ok(recombined.into_iter().flatten().sorted_unstable_by_key(|&(k, _)| k).map(|(_, c)| c).collect())
    }
}
