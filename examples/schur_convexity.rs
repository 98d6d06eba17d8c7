//! Majorization and Ostrowski's criterion: which symmetric functions measure inequality?

use girard::prelude::*;
use girard::symmetric::{SchurConvexity, majorizes};

fn main() -> girard::Result<()> {
    let sym = SymmetricAlgebra::new(Integers);
    let (unequal, fairer) = ([1, 2, 9].map(BigInt::from), [3, 4, 5].map(BigInt::from));
    assert!(majorizes(&Integers, &unequal, &fairer)?);

    // At positive points the complete functions grow with inequality, and the elementary ones fall.
    assert_eq!(sym.h([3]).schur_convexity_at(&unequal)?, SchurConvexity::Convex);
    assert!(sym.h([3]).evaluate(&unequal)? > sym.h([3]).evaluate(&fairer)?);
    assert_eq!(sym.e([3]).schur_convexity_at(&unequal)?, SchurConvexity::Concave);
    assert!(sym.e([3]).evaluate(&unequal)? < sym.e([3]).evaluate(&fairer)?);

    // One point refutes Schur convexity: s[3,1] dominates its conjugate, yet it falls to 0 as one entry takes all.
    for point in [&fairer, &unequal] {
        println!("s[3,1] at {point:?}: {:?}", sym.s([3, 1]).schur_convexity_at(point)?);
    }
    assert_eq!(sym.s([3, 1]).schur_convexity_at(&unequal)?, SchurConvexity::Mixed);
    Ok(())
}
