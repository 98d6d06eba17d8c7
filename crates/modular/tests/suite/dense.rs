use fastrand::Rng;
use girard_modular::Modulus;
use girard_modular::dense::{self, Barrett};
use girard_ring::Control;

use crate::{MODULI, PRIMES, random};

const LENGTHS: [usize; 6] = [0, 1, 2, 9, 130, 1100];

fn polynomial(random: &mut Rng, len: usize, m: Modulus) -> Vec<u64> {
    let extreme = random.u8(..4) == 0;
    dense::trim((0..len).map(|_| if extreme { m.get() - 1 } else { random.u64(..m.get()) }).collect())
}

fn monic(random: &mut Rng, degree: usize, m: Modulus) -> Vec<u64> {
    (0..degree).map(|_| random.u64(..m.get())).chain([1]).collect()
}

fn power(f: &[u64], exponent: u64, g: &[u64], m: Modulus) -> Vec<u64> {
    Barrett::new(&m, g, &Control::new()).unwrap().pow(&m, f, &exponent.into(), &Control::new()).unwrap()
}

#[test]
fn products_are_convolutions() {
    let mut random = random();
    for m in MODULI.map(Modulus::new) {
        for (left, right) in [(0, 3), (1, 1), (9, 4), (70, 600), (300, 310)] {
            let (f, g) = (polynomial(&mut random, left, m), polynomial(&mut random, right, m));
            let mut expected = vec![0; left + right];
            for (i, &a) in f.iter().enumerate() {
                expected[i..].iter_mut().zip(&g).for_each(|(sum, &b)| *sum = m.add(*sum, m.mul(a, b)));
            }
            assert_eq!(dense::mul(&f, &g, m), dense::trim(expected));
        }
    }
}

#[test]
fn division_recovers_quotient_and_remainder() {
    let mut random = random();
    for m in MODULI[1..].iter().map(|&n| Modulus::new(n)) {
        for (degree, len) in LENGTHS.into_iter().flat_map(|degree| LENGTHS.map(|len| (degree, 2 * len))) {
            let g = dense::scale(&monic(&mut random, degree, m), m.get() - 1, m);
            let expected = (polynomial(&mut random, len, m), polynomial(&mut random, degree, m));
            let f = dense::add(&dense::mul(&expected.0, &g, m), &expected.1, m);
            assert_eq!(dense::div_rem(&f, &g, m), expected);
            let control = &Control::new();
            assert_eq!(Barrett::new(&m, &g, control).unwrap().rem(&m, f, control).unwrap(), expected.1);
        }
    }
}

#[test]
fn the_gcd_is_a_common_divisor_and_a_combination() {
    let mut random = random();
    for p in PRIMES.map(Modulus::new) {
        for lengths in [[0, 0, 1], [0, 4, 2], [5, 9, 3], [9, 9, 1], [1000, 900, 150], [300, 1200, 1]] {
            let [f, g, common] = lengths.map(|len| polynomial(&mut random, len, p));
            let (f, g) = (dense::mul(&f, &common, p), dense::mul(&g, &common, p));
            let [d, s, t] = dense::try_extended_gcd(&f, &g, p, &Control::new()).unwrap();
            assert_eq!(dense::add(&dense::mul(&s, &f, p), &dense::mul(&t, &g, p), p), d);
            assert_eq!(dense::gcd(&f, &g, p), d);
            assert!([f, g].iter().all(|f| f.is_empty() || dense::rem(f, &d, p).is_empty()));
        }
    }
}

#[test]
fn the_resultant_is_the_product_of_values_at_the_roots() {
    let mut random = random();
    for p in PRIMES.into_iter().chain([16_381]).map(Modulus::new) {
        for (degree, len) in [(0, 1), (0, 4), (3, 1), (3, 4), (3, 6), (6, 3), (5, 5), (2700, 2800)] {
            let roots: Vec<u64> = (0..degree).map(|_| random.u64(..p.get())).collect();
            let (leading, g) = (random.u64(1..p.get()), dense::scale(&monic(&mut random, len - 1, p), p.neg(1), p));
            let factors: Vec<_> = roots.iter().map(|&root| [p.neg(root), 1]).collect();
            let f = dense::scale(&dense::product(&factors, p), leading, p);
            let values = roots.iter().map(|&root| dense::evaluate(&g, root, p));
            assert_eq!(
                dense::try_resultant(&f, &g, p, &Control::new()).unwrap(),
                values.fold(p.pow(leading, len as u64 - 1), |a, b| p.mul(a, b))
            );
        }
    }
}

#[test]
fn factors_multiply_back_and_are_irreducible() {
    let mut random = random();
    for p in PRIMES.map(Modulus::new) {
        for degree in [0, 1, 2, 3, 6, 11, 16, 17, 19, 35, 70] {
            let (g, h) = (monic(&mut random, degree, p), monic(&mut random, 2, p));
            let f = dense::product(&[&g, &h, &h, &h, &h, &h, &h], p);
            let factors = dense::factor(&f, p);
            let repeated: Vec<_> = factors.iter().flat_map(|(g, power)| std::iter::repeat_n(g, *power)).collect();
            assert_eq!(dense::product(&repeated, p), f);
            for (g, _) in &factors {
                let mut conjugate = vec![0, 1];
                for _ in 0..(g.len() - 1) / 2 {
                    conjugate = power(&conjugate, p.get(), g, p);
                    assert_eq!(dense::gcd(&dense::sub(&conjugate, &[0, 1], p), g, p), [1]);
                }
            }
            let radical = dense::product(&factors.iter().map(|(g, _)| g).collect::<Vec<_>>(), p);
            let degrees: Vec<usize> = factors.iter().map(|(g, _)| g.len() - 1).collect();
            assert_eq!(dense::try_factor_degrees(&radical, p, &Control::new()).unwrap(), degrees);
            assert_eq!(
                dense::try_roots(&f, p, &Control::new()).unwrap().len(),
                degrees.iter().filter(|&&d| d == 1).count()
            );
        }
    }
}

#[test]
fn a_binomial_has_the_degrees_of_the_cycles_of_multiplication_by_p() {
    for (p, n) in [(2, 255), (2, 203), (3, 91), (7, 240), (1009, 143), (1_000_003, 187), (1_000_003, 401)] {
        let cycle = |k: u64| std::iter::successors(Some(k), move |j| Some(j * p % n).filter(|&next| next != k));
        let mut expected: Vec<_> = (0..n).filter(|&k| cycle(k).min() == Some(k)).map(|k| cycle(k).count()).collect();
        expected.sort_unstable();
        let (f, p) = ([vec![p - 1], vec![0; n as usize - 1], vec![1]].concat(), Modulus::new(p));
        assert_eq!(dense::try_factor_degrees(&f, p, &Control::new()).unwrap(), expected);
        assert_eq!(dense::factor(&f, p).iter().map(|(g, _)| g.len() - 1).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn powers_are_repeated_products() {
    let mut random = random();
    for m in MODULI[1..].iter().map(|&n| Modulus::new(n)) {
        for degree in 0..15 {
            let g = dense::scale(&monic(&mut random, degree, m), m.get() - 1, m);
            let (f, mut expected) = (polynomial(&mut random, degree + 2, m), dense::rem(&[1], &g, m));
            for exponent in 0..8 {
                assert_eq!(power(&f, exponent, &g, m), expected);
                expected = dense::rem(&dense::mul(&expected, &f, m), &g, m);
            }
        }
    }
}
