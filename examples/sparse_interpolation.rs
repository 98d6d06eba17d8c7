//! Interpolation on chosen exponents: an odd polynomial through three values of the sine.

use girard::prelude::*;
use girard::symmetric::interpolate_on_exponents;

fn main() -> girard::Result<()> {
    let ring = UnivariateRing::new(NumField::<f64>::new(), "x");
    let samples = [0.4_f64, 0.9, 1.4].map(|x| (x, x.sin()));
    let odd = interpolate_on_exponents(&ring, &[1, 3, 5], &samples)?;
    println!("sin x is close to {odd}");
    assert!((-14..=14).map(|i| f64::from(i) / 10.0).all(|x| (odd.evaluate(&x) - x.sin()).abs() < 1e-4));

    // Over Q the same call is exact, and finds a sparse polynomial of high degree from three values.
    let ring = UnivariateRing::new(Rationals, "x");
    let hidden = ring.parse("x^100 - 3*x^17 + 1/2")?;
    let samples = [1, 2, 3].map(|x| Rationals.integer(x)).map(|x| (x.clone(), hidden.evaluate(&x)));
    assert_eq!(interpolate_on_exponents(&ring, &[0, 17, 100], &samples)?, hidden);

    // An even polynomial cannot tell 1 from -1.
    let mirrored = [1, -1].map(|x| (Rationals.integer(x), Rationals.one()));
    let error = interpolate_on_exponents(&ring, &[0, 2], &mirrored).unwrap_err();
    println!("{error}");
    assert!(matches!(error, girard::Error::Singular(_)));
    Ok(())
}
