//! A Schur polynomial at points that are almost equal, where its definition as a quotient of determinants fails.

use girard::prelude::*;
use girard::symmetric::bialternant;

fn main() -> girard::Result<()> {
    let shape = Partition::new([5, 3, 1]);
    let reals = NumField::<f64>::new();
    let schur = SymmetricAlgebra::new(reals).s(&shape);

    // At (1, 1, 1, 1) the value is the number of semistandard tableaux with entries up to 4.
    assert_eq!(shape.schur_dimension(4), 360_u32.into());
    assert_eq!(SymmetricAlgebra::new(Integers).s(&shape).evaluate(&[1; 4].map(Into::into))?, 360.into());
    assert_eq!(schur.evaluate(&[1.0; 4])?, 360.0);

    let close = [1.0 - 2e-7, 1.0 - 1e-7, 1.0 + 1e-7, 1.0 + 2e-7];
    let (value, quotient) = (schur.evaluate(&close)?, bialternant(&reals, &shape, &close)?);
    println!("s{shape} near (1, 1, 1, 1) is {value}; the quotient of determinants gives {quotient:e}");
    assert!((value - 360.0).abs() < 1e-9);
    assert!((quotient - 360.0).abs() > 1.0);
    Ok(())
}
