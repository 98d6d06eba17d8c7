//! Products with alternating polynomials: the timing tables of Galli (1979), section II.3 and annex 2, and the passage
//! to and from ordinary polynomials.

use criterion::Criterion;
use girard::prelude::*;
use girard::symmetric::Alternating;

type Terms<'a> = &'a [(i64, &'a [u32])];

fn monomials(sym: &SymmetricAlgebra<Integers>, terms: Terms) -> Symmetric<Integers, Monomial> {
    terms.iter().fold(sym.zero(), |sum, &(c, parts)| sum + sym.m(parts).scale(&c.into()))
}

fn alternants(sym: &SymmetricAlgebra<Integers>, terms: Terms) -> Alternating<Integers> {
    let term = |&(c, exponents): &(i64, &[u32])| sym.alternant(exponents).unwrap().scale(&c.into());
    terms.iter().map(term).reduce(|sum, term| sum + term).unwrap()
}

/// Tables A, B and C. The scan garbles a few exponents of C5 to C7; the symmetric factors of C6 and C7 are taken to
/// have the exponents of the alternating ones, as all their legible terms do.
fn section_two(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("Galli II.3");
    let mut row = |name: &str, symmetric: Terms, alternating: Terms| {
        let sym = SymmetricAlgebra::with_variables(Integers, alternating[0].1.len());
        let (f, a) = (monomials(&sym, symmetric), alternants(&sym, alternating));
        group.bench_function(name, |bencher| bencher.iter(|| &f * &a));
    };
    let countdown = |n: u32, step: u32| (1..=n).rev().map(|k| k * step).collect::<Vec<_>>();
    // The operands' order, which tells table A2 from A1, makes no difference here.
    for n in 4..=6 {
        row(&format!("A{n}"), &[(3, &countdown(n, 1))], &[(2, &countdown(n, 10))]);
    }
    row("B1", &[(3, &[6, 6, 6, 3, 3, 1])], &[(2, &countdown(7, 10))]);
    row("B2", &[(3, &[7, 7, 7, 7, 5, 5, 3, 3])], &[(2, &countdown(8, 10))]);
    row("B3", &[(3, &[1; 6])], &[(2, &countdown(9, 10))]);
    row("C4", &[(3, &[5, 4, 3, 2]), (3, &[3, 2, 1])], &[(2, &[5, 4, 3, 2]), (2, &[4, 3, 1, 0])]);
    row("C5", &[(3, &[4, 3, 2, 1])], &[(2, &[40, 30, 20, 10]), (4, &[20, 15, 7, 2])]);
    let long: Terms = &[
        (3, &[5, 4, 3, 2]),
        (4, &[6, 4, 3, 1]),
        (5, &[8, 6, 3, 1]),
        (6, &[10, 7, 4, 1]),
        (7, &[12, 8, 5, 2]),
        (8, &[14, 7, 4, 3]),
        (9, &[9, 8, 7, 6]),
        (10, &[9, 5, 4, 1]),
        (12, &[11, 6, 5, 4]),
        (14, &[13, 9, 2, 1]),
        (16, &[8, 3, 2, 1]),
    ];
    row("C6", &long[..6], &long[..6]);
    row("C7", long, long);
    let two: Terms = &[(2, &[50, 40, 30, 20, 10]), (2, &[20, 15, 10, 5, 3])];
    row("C8", &[(3, &[5, 4, 3, 2, 1])], two);
    row("C9", &[(3, &[10, 8, 6, 2, 1]), (3, &[5, 4, 3, 2, 1])], two);
    row("C10", &[(3, &countdown(6, 1))], &[(2, &[20, 10, 6, 5, 4, 3])]);
    row("C11", &[(3, &countdown(6, 1))], &[(2, &[30, 20, 15, 8, 5, 2])]);
    row("C12", &[(3, &countdown(6, 1))], &[(2, &[40, 30, 20, 15, 8, 2])]);

    // Table C′ gives only the density of its random operands: here, evenly spaced partitions of the box.
    for (name, variables, width, step) in [("C'1", 4, 4, 2), ("C'2", 5, 3, 2), ("C'3", 6, 3, 3)] {
        let sym = SymmetricAlgebra::with_variables(Integers, variables);
        let in_box = |weight| Partitions::of(weight).max_length(variables).max_part(width);
        let [f, g] = [0, 1].map(|first| {
            let shapes = (0..=width * variables as u32).flat_map(in_box).skip(first).step_by(step);
            sym.from_terms::<Monomial>(shapes.zip((1..).map(|k| BigInt::from(k * 37 % 256))))
        });
        group.bench_function(name, |bencher| bencher.iter(|| &f * &g));
    }
}

/// Products of Schur polynomials by way of alternants: one factor in monomials, the other times the Vandermonde.
/// Row 9 is garbled in the scan, and read as `[5,4,1,1,1]`.
fn annex_two(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("Galli annex 2 by alternants");
    group.sample_size(10);
    let rows: [(&[u32], &[u32]); 15] = [
        (&[3, 1], &[3, 1]),
        (&[3, 2, 1], &[3, 2, 1]),
        (&[2, 1, 1, 1], &[2, 1, 1, 1]),
        (&[4, 2, 1], &[4, 2, 1]),
        (&[4, 3, 2], &[5, 2, 1]),
        (&[5, 2, 1], &[4, 3, 2]),
        (&[5, 2, 2], &[4, 3, 2]),
        (&[5, 4, 1], &[4, 4, 2]),
        (&[5, 4, 1, 1, 1], &[5, 3, 2]),
        (&[4, 4, 2], &[4, 3, 1]),
        (&[4, 4, 2], &[4, 2, 1, 1, 1, 1]),
        (&[4, 4, 2], &[6, 2, 1]),
        (&[6, 2, 1, 1], &[3, 3, 2, 2]),
        (&[3, 3, 2, 1, 1], &[3, 2, 2, 1]),
        (&[5, 5, 4, 3, 2, 1], &[4, 4, 4, 3, 2, 2]),
    ];
    for (number, (left, right)) in (1..).zip(rows) {
        let sym = SymmetricAlgebra::with_variables(Integers, left.len() + right.len());
        let alternant = Alternating::vandermonde_times(&sym.s(left)).unwrap();
        group
            .bench_function(format!("{number}"), |bencher| bencher.iter(|| sym.s(right).to::<Monomial>() * &alternant));
    }
}

fn discriminant_of_six_roots(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("discriminant of six roots");
    let ring = PolynomialRing::new(Integers, ["a", "b", "c", "d", "e", "f"]);
    let vandermonde = SymmetricAlgebra::with_variables(Integers, 6).alternant([5, 4, 3, 2, 1, 0]).unwrap();
    let square = &vandermonde * &vandermonde;
    let expanded = square.expand(&ring).unwrap();
    group.bench_function("square of the Vandermonde", |bencher| bencher.iter(|| &vandermonde * &vandermonde));
    group.bench_function("expand", |bencher| bencher.iter(|| square.expand(&ring)));
    group.bench_function("symmetrize", |bencher| bencher.iter(|| Symmetric::from_polynomial(&expanded)));
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    section_two(&mut criterion);
    annex_two(&mut criterion);
    discriminant_of_six_roots(&mut criterion);
    criterion.final_summary();
}
