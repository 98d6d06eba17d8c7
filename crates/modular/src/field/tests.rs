//! Each form of a field against big integers, and the long algorithms over it against the schoolbook.

use std::sync::Arc;

use fastrand::Rng;
use girard_ring::{BigInt, BigUint, Control};
use num_integer::Integer;

use super::binary::Binary;
use super::{Extension, Field, Splitting, extension};
use crate::Modulus;
use crate::dense::Barrett;
use crate::integer::from_limbs;
use crate::montgomery::Montgomery;

fn prime_fields() -> Vec<Arc<dyn Field>> {
    let below = |bits: usize, gap: u32| (BigUint::from(1_u8) << bits) - gap;
    let words = [2, 3, 65_537, (1 << 59) - 55, u64::MAX - 58].map(|p| Arc::new(Modulus::new(p)) as Arc<dyn Field>);
    let long =
        [(65, 49), (128, 159), (130, 5), (255, 19), (521, 1)].map(|(bits, gap)| Montgomery::new(below(bits, gap)));
    words.into_iter().chain(long.map(|field| Arc::new(field) as Arc<dyn Field>)).collect()
}

fn extensions() -> Vec<Arc<dyn Field>> {
    let (primes, mut random, control) = (prime_fields(), Rng::with_seed(1629), Control::new());
    let mut adjoin = |base: &Arc<dyn Field>, degree| {
        extension(Arc::clone(base), base.random_irreducible(degree, &mut random, &control).unwrap())
    };
    let shapes = [(0, 2), (0, 8), (0, 33), (0, 64), (0, 65), (0, 128), (1, 1), (1, 5), (1, 9), (2, 2), (4, 3), (6, 2)];
    let mut fields: Vec<_> = shapes.iter().map(|&(prime, degree)| adjoin(&primes[prime], degree)).collect();
    fields.extend([adjoin(&fields[0], 3), adjoin(&fields[1], 2), adjoin(&fields[7], 2), adjoin(&fields[9], 2)]);
    fields
        .extend([1, 3, 4].map(|k| Arc::new(Binary::new(fields[k].base().unwrap().1.to_vec(), None)) as Arc<dyn Field>));
    fields
}

fn all_fields() -> Vec<Arc<dyn Field>> {
    let (primes, extensions) = (prime_fields(), extensions());
    // WebAssembly has no fused multiply-add, which makes transforms very slow. It takes one field of each form.
    if cfg!(target_family = "wasm") {
        return [&primes[0], &primes[1], &primes[5], &extensions[1], &extensions[7], &extensions[9]]
            .map(Arc::clone)
            .into();
    }
    [primes, extensions].concat()
}

/// One product of elements at a time.
fn schoolbook(field: &dyn Field, f: &[u64], g: &[u64]) -> Vec<u64> {
    let mut product = vec![0; f.len() + g.len()];
    for (at, c) in (0..).step_by(field.width()).zip(g.chunks(field.width())) {
        field.add_to(&mut product[at..], &field.times(f, c));
    }
    field.trim(product)
}

#[test]
fn residues_multiply_as_integers_do() {
    let mut random = Rng::with_seed(1629);
    for field in prime_fields() {
        let (p, value) =
            (BigInt::from(field.modulus()), |a: &[u64]| BigInt::from(from_limbs(&field.to_words(a.to_vec()))));
        let samples = [field.random_elements(6, &mut random), field.integer(&(-1).into()), field.one()].concat();
        for (a, b) in samples.chunks(field.width()).flat_map(|a| samples.chunks(field.width()).map(move |b| (a, b))) {
            assert_eq!(value(&field.times(a, b)), value(a) * value(b) % &p);
            assert_eq!(field.minus(a, b), field.trim(field.integer(&(value(a) - value(b)).mod_floor(&p))));
        }
    }
}

#[test]
fn elements_of_extensions_multiply_as_remainders_do() {
    let (mut random, control, p) = (Rng::with_seed(1629), Control::new(), Arc::new(Modulus::new(7)) as Arc<dyn Field>);
    let long = extension(Arc::clone(&p), [p.random_elements(200, &mut random), vec![1]].concat());
    for field in extensions().into_iter().chain([long]) {
        let (base, relation) = field.base().unwrap();
        for _ in 0..20 {
            let [a, b] = [(); 2].map(|()| base.random_elements(field.relative_degree(), &mut random));
            let expected = base.quotient_and_remainder(schoolbook(base, &a, &b), relation, &control).unwrap().1;
            let [x, y] = [&a, &b].map(|a| field.encode(a.clone()));
            assert_eq!(base.trim(field.decode(field.times(&x, &y))), expected);
            assert_eq!(
                field.minus(&x, &y),
                field.trim(field.encode(
                    base.plus(&a, &base.negation(&b)).into_iter().chain(std::iter::repeat(0)).take(a.len()).collect()
                ))
            );
        }
    }
}

#[test]
fn every_element_but_zero_has_an_inverse() {
    let mut random = Rng::with_seed(1629);
    for field in all_fields() {
        let samples = [field.random_elements(30, &mut random), field.one(), vec![0; field.width()]].concat();
        for a in samples.chunks(field.width()) {
            assert_eq!(
                field.invert(a).map(|b| field.times(a, &b)),
                a.iter().any(|&word| word != 0).then(|| field.one())
            );
        }
    }
    let composite = Montgomery::new(BigUint::from(3_u8).pow(50));
    assert_eq!(composite.invert(&composite.encode(vec![6, 0])), None);
}

#[test]
fn products_and_divisions_agree_with_the_schoolbook() {
    let (mut random, control) = (Rng::with_seed(1629), Control::new());
    for field in all_fields() {
        let (field, long) = (&*field, field.costs().newton_length());
        for (left, right) in [(1, 1), (2, 9), (long / 3 + 3, long / 3 + 3), (129, 129), (long + 5, 2 * long + 40)] {
            let greatest = field.integer(&(-1).into());
            let (f, g) =
                ([field.random_elements(left - 1, &mut random), greatest.clone()].concat(), greatest.repeat(right));
            let (product, remainder) =
                (schoolbook(field, &f, &g), field.trim(field.random_elements(left - 1, &mut random)));
            assert_eq!(field.multiply(&f, &g, &control).unwrap(), product);
            assert_eq!(field.multiply(&g, &g, &control).unwrap(), schoolbook(field, &g, &g));
            let dividend = field.plus(&product, &remainder);
            let barrett = Barrett::new(field, &f, &control).unwrap();
            assert_eq!(barrett.rem(field, dividend.clone(), &control).unwrap(), remainder);
            assert_eq!(field.quotient_and_remainder(dividend, &f, &control).unwrap(), (g, remainder));
        }
    }
}

#[test]
fn the_resultant_is_the_product_of_values_and_the_gcd_a_combination() {
    let (mut random, control) = (Rng::with_seed(1629), Control::new());
    for (k, field) in all_fields().iter().enumerate() {
        let (field, width) = (&**field, field.width());
        for degree in [1, 4, if k % 5 < 2 && width < 4 { field.costs().half_gcd_length() + 50 } else { 30 }] {
            let (roots, g) =
                (field.random_elements(degree, &mut random), field.random_elements(degree + 2, &mut random));
            let linear: Vec<_> = roots.chunks(width).map(|root| [field.negation(root), field.one()].concat()).collect();
            let f = field.product(&linear.iter().map(|f| &f[..]).collect::<Vec<_>>(), control.workers(0.0)).unwrap();
            let mut values = vec![0; roots.len()];
            for c in g.rchunks(width) {
                values = field.termwise(&values, &roots);
                field.add_to(&mut values, &c.repeat(degree));
            }
            let expected = values.chunks(width).fold(field.one(), |product, value| field.times(&product, value));
            assert_eq!(field.resultant(&f, &[g.clone(), vec![0; width]].concat(), &control).unwrap(), expected);

            let [f, g] = [f, g].map(|h| field.multiply(&h, &linear[0], &control).unwrap());
            let [d, s, t] = field.extended_gcd(&f, &g, &control).unwrap();
            assert_eq!(field.sum_of_products(&[[&s, &f], [&t, &g]], &control).unwrap(), d);
            assert_eq!(field.gcd(&f, &g, &control).unwrap(), d);
            assert!([f, g].into_iter().all(|f| field.quotient_and_remainder(f, &d, &control).unwrap().1.is_empty()));
        }
    }
}

/// Rabin's test, by powers alone.
fn is_irreducible(field: &dyn Field, g: &[u64], control: &Control) -> bool {
    let (barrett, x) = (Barrett::new(field, g, control).unwrap(), [vec![0; field.width()], field.one()].concat());
    let mut conjugate = x.clone();
    (0..(field.len(g) - 1) / 2).all(|_| {
        conjugate = barrett.pow(field, &conjugate, &field.order(), control).unwrap();
        field.gcd(&field.minus(&conjugate, &x), g, control).unwrap() == field.one()
    })
}

#[test]
fn factors_multiply_back_and_are_irreducible() {
    let (mut random, control) = (Rng::with_seed(1629), Control::new());
    for field in all_fields() {
        let (field, small) = (&*field, field.order().bits() < 20);
        let mut monic = |over: &dyn Field, degree| [over.random_elements(degree, &mut random), over.one()].concat();
        let mut pieces: Vec<_> = (0..12).map(|_| monic(field, 1)).collect();
        pieces.extend([vec![monic(field, 2); 6], vec![monic(field, if small { 150 } else { 14 })]].concat());
        let mut samples =
            vec![field.product(&pieces.iter().map(|f| &f[..]).collect::<Vec<_>>(), control.workers(0.0)).unwrap()];
        if let Some((base, relation)) = field.base().filter(|_| field.degree() < 70) {
            let other = base.random_irreducible(2 * field.relative_degree(), &mut Rng::with_seed(1), &control).unwrap();
            samples.extend([&monic(base, 12), relation, &other].map(|f| field.embed(f)));
        }
        for f in samples {
            let factors = field.factors(&f, &control).unwrap();
            let repeated: Vec<_> = factors.iter().flat_map(|(g, power)| std::iter::repeat_n(&g[..], *power)).collect();
            assert_eq!(field.product(&repeated, control.workers(0.0)).unwrap(), f);
            assert!(
                factors
                    .iter()
                    .all(|(g, _)| is_irreducible(field, g, &control) && field.is_irreducible(g, &control).unwrap())
            );
            assert_eq!(field.is_irreducible(&f, &control).unwrap(), repeated.len() == 1);
            assert_eq!(
                field.linear_factors(&f, &control).unwrap().len(),
                factors.iter().filter(|(g, _)| field.len(g) == 2).count()
            );
        }
    }
}

#[test]
fn many_roots_and_long_factors_of_one_degree_are_told_apart() {
    let (mut random, control, p) = (Rng::with_seed(1629), Control::new(), Modulus::new(0xffff_ffff_0000_0001));
    let field: &dyn Field = &p;
    for (count, degree) in [(200, 1), (9, 2), (2, 75)] {
        let mut planted: Vec<_> =
            (0..count).map(|_| field.random_irreducible(degree, &mut random, &control).unwrap()).collect();
        let f = crate::dense::product(&planted, p);
        planted.sort();
        assert_eq!(crate::dense::factor(&f, p), planted.into_iter().map(|g| (g, 1)).collect::<Vec<_>>());
    }
}

#[test]
fn the_roots_in_the_splitting_field_give_the_polynomial_back() {
    let (mut random, control) = (Rng::with_seed(1629), Control::new());
    for base in all_fields().into_iter().filter(|base| base.order().bits() < 70) {
        for degrees in [&[1, 1][..], &[2, 2, 1], &[3, 4], &[4, 6], &[6, 3, 2]] {
            let factors: Vec<_> =
                degrees.iter().map(|&e| base.random_irreducible(e, &mut random, &control).unwrap()).collect();
            let f = base.product(&factors.iter().map(|f| &f[..]).collect::<Vec<_>>(), control.workers(0.0)).unwrap();
            let splitting = Splitting::new(Arc::clone(&base), std::slice::from_ref(&f), &control).unwrap();
            let (extension, roots): (Extension, _) = splitting.roots(&control).unwrap();
            let field: &dyn Field = &extension;
            let times_linear = |product: Vec<u64>, root: &Vec<u64>| {
                schoolbook(field, &product, &[field.negation(root), field.one()].concat())
            };
            assert!(field.is_field(&control).unwrap());
            assert_eq!(roots.iter().fold(field.one(), times_linear), field.embed(&f));
        }
    }
}
