//! The size of a resolvent whose coefficients have parameters.
//!
//! A ring does not tell how its elements grow, so the growth is measured on the text of the first power sums, and
//! continued as a power law up to the weight of the resolvent. The true exponent only rises, so the estimate is low.

use girard_poly::Univariate;
use girard_ring::{Control, Quantity, Result, Ring};

use crate::problem::{Problem, Term};

/// Growth is measured up to this weight, or until a power sum has this many characters.
const SAMPLE_WEIGHT: usize = 32;
const SAMPLE_LENGTH: f64 = 2e4;

/// About the characters in a term of a large polynomial.
const TERM_LENGTH: f64 = 50.0;

/// Refuses a problem whose last coefficients are hopelessly large.
pub(crate) fn admit<R: Ring>(problem: &Problem<R>, control: &Control) -> Result<()> {
    let degree = problem.orbit.len() as f64;
    for (block, f) in problem.univariates().iter().enumerate() {
        let in_block = |term: &Term<_>| term.exponents[problem.orbit.variables(block)].iter().sum::<u64>() as f64;
        let weight = degree * problem.terms.iter().map(in_block).fold(0.0, f64::max);
        if weight > 2.0 * SAMPLE_WEIGHT as f64 {
            // Newton's identities multiply coefficients of half the weight.
            let terms = length_of_power_sum(f, weight / 2.0)? / TERM_LENGTH;
            control.admit(Quantity::Steps, degree * terms * terms)?;
        }
    }
    Ok(())
}

fn length_of_power_sum<R: Ring>(f: &Univariate<R>, weight: f64) -> Result<f64> {
    let longest = |count: usize| -> Result<f64> {
        Ok(f.power_sums(count)?.iter().map(|sum| f.base().display(sum).to_string().len()).max().unwrap_or(1) as f64)
    };
    let (mut count, mut lengths) = (2, [longest(1)?, longest(2)?]);
    while count < SAMPLE_WEIGHT && lengths[1] < SAMPLE_LENGTH {
        count *= 2;
        lengths = [lengths[1], longest(count)?];
    }
    // A first power sum that is not zero shows a leap, and no law.
    let exponent = if lengths[0] < TERM_LENGTH { 0.0 } else { (lengths[1] / lengths[0]).log2() };
    Ok(lengths[1] * (weight / count as f64).powf(exponent))
}
