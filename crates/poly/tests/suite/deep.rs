//! Terms of tens of thousands of variables, on the small stack of a worker thread.

use std::collections::HashSet;

use girard_poly::{Exponents, PolynomialRing};
use girard_ring::{Control, Integers, Ring};

#[test]
#[cfg_attr(target_family = "wasm", ignore)]
fn no_operation_recurses_to_the_depth_of_a_term() {
    const DEPTH: usize = 30_000;
    let job = || {
        let names: Vec<_> = (0..DEPTH).map(|k| format!("x{k}")).collect();
        let ring = PolynomialRing::new(Integers, &names);
        let (term, last) = (ring.parse(&names.join("*")).unwrap(), ring.variable(DEPTH - 1));
        assert_eq!(term, ring.term(1.into(), Exponents::from(vec![1; DEPTH])));
        let sum = &term + &last + ring.one();
        assert_eq!(sum.to_string(), format!("{} + x{} + 1", names.join("*"), DEPTH - 1));
        assert_eq!(HashSet::from([sum.clone(), sum.clone(), -&sum]).len(), 2);
        assert!((&sum - &sum).is_zero() && ring.sum([sum.clone(), -&sum]).is_zero());

        let product = sum.checked_mul(&(&term - &last)).unwrap();
        assert_eq!(product, term.pow(2) - last.pow(2) + &term - &last);
        assert_eq!((product.term_count(), product.degree_in(DEPTH - 1)), (4, Some(2)));
        assert_eq!(product.try_divide(&sum).unwrap(), &term - &last);
        assert_eq!(term.pow(3).try_root(3).unwrap(), term);
        assert_eq!((&term * &last).gcd(&(&term * ring.variable(0))), term);

        let shorter = term.try_divide(&last).unwrap();
        assert_eq!(sum.derivative(DEPTH - 1), &shorter + ring.one());
        assert_eq!(sum.coefficients_in(DEPTH - 1), [(1, &shorter + ring.one()), (0, ring.one())]);
        assert_eq!(sum.substitute(DEPTH - 1, &ring.integer(2)).unwrap(), shorter.scale(&2.into()) + ring.integer(3));
        assert_eq!(sum.evaluate(&vec![(-1).into(); DEPTH]), 1.into());
        assert_eq!(ring.flatten(&sum.to_univariate_in(7).unwrap()).unwrap(), sum);

        let long = ring.parse("(1 + x0 + x1 + x2)^30").unwrap() + &term;
        assert_eq!(ring.parse(&long.to_string()).unwrap(), long);
    };
    let worker = std::thread::Builder::new().stack_size(1 << 20).spawn(move || Control::unlimited().run(job));
    worker.unwrap().join().unwrap();
}
