//! A set from its power sums, in the scalar field of BLS12-381 as arkworks defines it.
//!
//! Power sums add, so two parties who subtract theirs are left with those of the elements that only one of them holds.
//! The size of the set is the argument: `cargo run --release --example set_reconciliation 5000`.

use std::collections::HashSet;
use std::time::Instant;

use ark_bls12_381::Fr;
use girard::prelude::*;
use girard::ring::NumPrimeField;

fn main() -> girard::Result<()> {
    let count = std::env::args().nth(1).and_then(|count| count.parse().ok()).unwrap_or(200);
    let field = NumPrimeField::<Fr>::new()?;
    let ring = UnivariateRing::new(field.clone(), "x");
    let set: Vec<Fr> = (1..=count).map(|k| field.pow(&field.natural(7), k * k + 100)).collect();
    let power_sums = ring.from_roots(&set).power_sums(set.len())?;

    let start = Instant::now();
    let found = roots(&ring.from_power_sums(&power_sums)?)?;
    println!("{} elements recovered in {:.2?}", found.len(), start.elapsed());

    assert_eq!(found.into_iter().collect::<HashSet<_>>(), set.into_iter().map(|element| (element, 1)).collect());
    Ok(())
}
