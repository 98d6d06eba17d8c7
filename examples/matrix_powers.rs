//! Powers of a matrix through hook Schur functions: counting walks exactly, and the limit of a Markov chain.

use girard::prelude::*;
use girard::symmetric::matrix_power;

fn main() -> girard::Result<()> {
    // The closed walks of even length k from a corner of a triangle number (2^k + 2)/3.
    let triangle = [[0, 1, 1], [1, 0, 1], [1, 1, 0]].map(|row| row.map(BigInt::from).to_vec());
    let walks = matrix_power(&Integers, &triangle, 200)?;
    println!("closed walks of 200 steps: {}", walks[0][0]);
    assert_eq!(walks[0][0], (BigInt::from(2).pow(200) + 2) / 3);

    // A dry day follows a dry one 9 times in 10, and a wet one half the time: in the long run 5 days in 6 are dry.
    let weather = [vec![0.9, 0.1], vec![0.5, 0.5]];
    let in_a_year = matrix_power(&NumField::<f64>::new(), &weather, 365)?;
    println!("after a year: {in_a_year:.6?}");
    assert!(in_a_year.iter().all(|row| (row[0] - 5.0 / 6.0).abs() < 1e-12));
    Ok(())
}
