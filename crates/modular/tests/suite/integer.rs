use girard_modular::integer::{Reciprocal, mul, mul_polynomials};
use girard_modular::{Crt, decimal, primes};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use crate::{natural, random, signed};

const SIZES: [usize; 10] = [0, 1, 64, 700, 3000, 6100, 12_300, 23_552, 50_000, 200_000];

#[test]
fn products_agree_with_num_bigint() {
    let mut random = random();
    for left in SIZES {
        let a = signed(&mut random, left);
        assert!(mul(&a, &a) == &a * &a, "square of {left} bits");
        for right in SIZES {
            let b = signed(&mut random, right);
            assert!(mul(&a, &b) == &a * &b, "{left} by {right} bits");
        }
    }
}

#[test]
fn quotients_agree_with_num_bigint() {
    let mut random = random();
    for bits in SIZES {
        let divisor = natural(&mut random, bits) + 1u8;
        let reciprocal = Reciprocal::new(&divisor);
        for dividend in SIZES.map(|bits| natural(&mut random, bits)).iter().chain([&divisor.pow(2)]) {
            assert!(reciprocal.div_rem(dividend) == dividend.div_rem(&divisor), "divisor of {bits} bits");
        }
    }
}

#[test]
fn polynomial_products_are_convolutions() {
    let mut random = random();
    for round in 0..200 {
        let [f, g] = [(); 2].map(|()| {
            let bits = [1, 29, 61, 200, 1500][random.usize(..5)];
            (0..random.usize(1..70)).map(|_| signed(&mut random, bits)).collect::<Vec<_>>()
        });
        let g = if round % 5 == 0 { &f } else { &g };
        let mut expected = vec![BigInt::ZERO; f.len() + g.len() - 1];
        for (i, a) in f.iter().enumerate() {
            expected[i..].iter_mut().zip(g).for_each(|(sum, b)| *sum += a * b);
        }
        assert_eq!(mul_polynomials(&f, g), expected);
    }
}

#[test]
fn decimal_text_agrees_with_num_bigint() {
    let mut random = random();
    let round_numbers = [11, 12, 19, 24, 38, 39, 240, 3000, 9000].map(|k| BigInt::from(10).pow(k));
    let samples = (0..900).step_by(7).chain(SIZES).map(|bits| signed(&mut random, bits));
    for a in samples.chain(round_numbers.into_iter().flat_map(|a| [&a - 1, a])) {
        assert!(decimal::to_string(&a) == a.to_string(), "{} bits", a.bits());
        assert!(decimal::parse(&a.magnitude().to_string()).as_ref() == Some(a.magnitude()));
    }
    assert_eq!(decimal::parse("007"), Some(BigUint::from(7u8)));
    assert_eq!(["", "-1", "+1", "1_0", "1²"].map(decimal::parse), [const { None }; 5]);
}

#[test]
fn chinese_remaindering_inverts_reduction() {
    let mut random = random();
    for count in [0, 1, 2, 3, 9, 64, 130, 700] {
        let primes: Vec<_> = primes().take(count).collect();
        let (crt, half) = (Crt::new(&primes), primes.iter().map(|p| p.get()).product::<BigInt>() / 2);
        let samples = [0, count, 49 * count].map(|bits| signed(&mut random, bits.saturating_sub(1)));
        for a in samples.into_iter().chain([-&half, half]) {
            let residues: Vec<u64> = primes.iter().map(|p| p.reduce_big(&a)).collect();
            assert_eq!(crt.residues(&a), residues);
            assert!(crt.signed(&residues) == a, "{count} primes");
        }
    }
}
