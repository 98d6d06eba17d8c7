//! Checks the character table of S_n by orthogonality, without ever holding it: `character_table [N]`, 30 by default.
//!
//! If X is the table, XᵀX must be diagonal, with the orders of the centralisers on its diagonal. The diagonal is
//! checked exactly, and the whole product on one vector of scattered entries, modulo 2^128 (Freivalds' test).

use girard::prelude::*;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let n = std::env::args().nth(1).map_or(Ok(30), |n| n.parse())?;
    let table = CharacterTable::new(n)?;
    let classes = table.partitions();
    let centralizers = classes.iter().map(|class| i128::try_from(class.centralizer_order()));
    let centralizers: Vec<i128> = centralizers.collect::<Result<_, _>>()?;

    let scatter = |entry: &i128| Some(entry.wrapping_mul(0x2545_f491_4f6c_dd1d).rotate_left(47) ^ 1);
    let vector: Vec<i128> = std::iter::successors(Some(1), scatter).take(classes.len()).collect();
    let (mut squares, mut image) = (vec![0; classes.len()], vec![0_i128; classes.len()]);
    for row in table.rows() {
        let dot =
            row.iter().zip(&vector).fold(0_i128, |sum, (value, entry)| sum.wrapping_add(value.wrapping_mul(*entry)));
        for ((value, square), sum) in row.iter().zip(&mut squares).zip(&mut image) {
            *square += value * value;
            *sum = sum.wrapping_add(value.wrapping_mul(dot));
        }
    }

    assert_eq!(squares, centralizers);
    assert!(image.into_iter().eq(centralizers.iter().zip(vector).map(|(z, entry)| z.wrapping_mul(entry))));
    println!("The {} columns of the character table of S_{n} are orthogonal.", classes.len());
    Ok(())
}
