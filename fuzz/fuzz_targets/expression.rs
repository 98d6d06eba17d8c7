//! Any bytes are read or refused, and what is printed reads back as the same value.

#![no_main]

use girard::prelude::*;
use girard::ring::Quantity;
use girard::syntax::{Expression, Notation, decode};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Small limits keep each case short, and put the estimates to the test.
    let limits = [(Quantity::Terms, 2e3), (Quantity::Degree, 200.0), (Quantity::Digits, 500.0), (Quantity::Steps, 1e6)];
    let small =
        limits.into_iter().fold(Control::new(), |control, (quantity, limit)| control.with_limit(quantity, limit));
    let notation = Notation::with_names(["x"]).for_symmetric_functions();
    for member in small.run(|| notation.parse_list(&decode(bytes))).unwrap_or_default() {
        assert!(!member.terms().is_empty() && !member.factors().is_empty());
    }
    let Ok(expression) = small.run(|| Expression::parse(&decode(bytes))) else { return };
    assert!(!expression.to_latex().is_empty());

    let ring = PolynomialRing::new(Rationals, expression.names());
    if let Ok(f) = small.run(|| ring.interpret(&expression)) {
        assert_eq!(ring.parse(&f.to_string()), Ok(f));
    }
    for algebra in [SymmetricAlgebra::new(Rationals), SymmetricAlgebra::with_variables(Rationals, 3)] {
        if let Ok(f) = small.run(|| algebra.interpret::<Schur>(&expression)) {
            assert_eq!(algebra.parse(&f.to_string()), Ok(f));
        }
    }
});
