//! Every instruction set, the portable one included, against scalar arithmetic modulo each prime.

use std::array::from_fn;

use num_bigint::BigInt;

use super::{Batch, Lanes, WIDTH, frobenius_orders, transform_primes};
use crate::dense;
use crate::vector::InstructionSet;

const LEN: usize = 2048;

fn batches() -> impl Iterator<Item = Batch> {
    let mut primes = transform_primes(LEN);
    let primes = from_fn(|_| primes.next().unwrap());
    InstructionSet::available().map(move |instructions| Batch::with_instructions(primes, LEN, instructions))
}

/// Random residues, except that the first lanes hold the largest ones.
fn sample(batch: &Batch, len: usize) -> Vec<Lanes> {
    let mut random = fastrand::Rng::with_seed(len as u64);
    let mut residue = |lane: usize| match (lane, batch.primes()[lane].get()) {
        (0, p) => p - 1,
        (1, p) => p / 2,
        (_, p) => random.u64(..p),
    };
    (0..len).map(|_| batch.lanes(from_fn(&mut residue))).collect()
}

fn in_lane(batch: &Batch, f: &[Lanes], lane: usize) -> Vec<u64> {
    f.iter().map(|&c| batch.residues(c)[lane]).collect()
}

#[test]
fn products_are_convolutions() {
    for batch in batches() {
        for (left, right) in [(1, 1), (16, 40), (17, 17), (33, 32), (20, 150), (200, 290), (513, 513), (30, 1400)] {
            let (f, g) = (sample(&batch, left), sample(&batch, right));
            let product = batch.mul(&f, &g);
            for (lane, &p) in batch.primes().iter().enumerate() {
                let (f, g) = (in_lane(&batch, &f, lane), in_lane(&batch, &g, lane));
                let mut expected = vec![0; left + right - 1];
                crate::field::Field::convolve(&p, &mut expected, &f, &g, 0);
                assert!(in_lane(&batch, &product, lane) == expected, "{left} by {right}");
            }
        }
    }
}

#[test]
fn remainders_agree_with_scalar_division() {
    for batch in batches() {
        for (len, degree) in [(0, 2), (3, 0), (3, 5), (30, 9), (700, 300)] {
            let (f, g) = (sample(&batch, len), [sample(&batch, degree), vec![Lanes::ONE]].concat());
            let remainder = batch.rem(f.clone(), &g);
            for (lane, &p) in batch.primes().iter().enumerate() {
                let [f, g, remainder] = [&f, &g, &remainder].map(|f| in_lane(&batch, f, lane));
                assert_eq!(dense::trim(remainder), dense::rem(&f, &g, p));
            }
        }
    }
}

#[test]
fn newtons_identities_link_a_product_tree_to_the_powers_of_its_roots() {
    for batch in batches() {
        for degree in [1, 5, 70, 200] {
            let roots = sample(&batch, degree);
            let mut negated = roots.clone();
            batch.scale(&mut negated, batch.integer(&BigInt::from(-1)));
            let f = batch.product(&negated.iter().flat_map(|&c| [c, Lanes::ONE]).collect::<Vec<_>>(), 2);
            let mut expected = vec![Lanes::ZERO; 300];
            roots.iter().for_each(|&root| batch.add_scaled(&mut expected, &batch.powers(root, 300), Lanes::ONE));
            let (sums, rebuilt) = (batch.power_sums(&f, 300), batch.with_power_sums(&expected[1..=degree]));
            for lane in 0..WIDTH {
                assert_eq!(in_lane(&batch, &sums, lane), in_lane(&batch, &expected, lane));
                assert_eq!(in_lane(&batch, &rebuilt, lane), in_lane(&batch, &f, lane));
            }
        }
    }
}

#[test]
fn the_order_of_frobenius_is_the_lcm_of_the_factor_degrees() {
    // (x³ − x − 1)²·(x² + 3), and x²⁰ − x − 1.
    let repeated = vec![3, 6, 4, -4, -5, -2, 1, 0, 1];
    let long = [vec![-1, -1], vec![0; 18], vec![1]].concat();
    for f in [repeated, long] {
        let mut stream = transform_primes(2 * f.len());
        for _ in 0..4 {
            let primes = from_fn(|_| stream.next().unwrap());
            let expected = primes.map(|p| {
                let factors = dense::factor(&f.iter().map(|&c| p.reduce_big(&c.into())).collect::<Vec<_>>(), p);
                Some(factors.iter().map(|(g, _)| g.len() - 1).fold(1, num_integer::lcm)).filter(|&order| order <= 30)
            });
            assert_eq!(frobenius_orders(&f.iter().map(|&c| c.into()).collect::<Vec<_>>(), primes, 30), expected);
        }
    }
}
