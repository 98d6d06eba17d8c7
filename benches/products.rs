//! Products, plethysm and characters, with the Schur products that Galli (1979) timed in his annex 2.

use criterion::Criterion;
use girard::prelude::*;

/// The scan garbles the first factor of row 9, which is read as (5, 4, 1³). Row 15 exhausted Galli's memory.
const ANNEX_TWO: [&str; 15] = [
    "s[3,1]*s[3,1]",
    "s[3,2,1]*s[3,2,1]",
    "s[2,1^3]*s[2,1^3]",
    "s[4,2,1]*s[4,2,1]",
    "s[4,3,2]*s[5,2,1]",
    "s[5,2,1]*s[4,3,2]",
    "s[5,2,2]*s[4,3,2]",
    "s[5,4,1]*s[4,4,2]",
    "s[5,4,1^3]*s[5,3,2]",
    "s[4,4,2]*s[4,3,1]",
    "s[4,4,2]*s[4,2,1^4]",
    "s[4,4,2]*s[6,2,1]",
    "s[6,2,1^2]*s[3^2,2^2]",
    "s[3^2,2,1^2]*s[3,2^2,1]",
    "s[5^2,4,3,2,1]*s[4^3,3,2^2]",
];

fn expressions<B: girard::symmetric::Basis>(
    criterion: &mut Criterion,
    name: &str,
    sym: SymmetricAlgebra<impl Ring>,
    texts: &[&str],
) {
    let mut group = criterion.benchmark_group(name);
    group.sample_size(10);
    for text in texts {
        group.bench_function(*text, |bencher| bencher.iter(|| sym.parse::<B>(text).unwrap()));
    }
}

fn products(criterion: &mut Criterion) {
    let sym = SymmetricAlgebra::new(Integers);
    let large = "s[8,7,6,5,4,3]^2";
    expressions::<Schur>(criterion, "Galli annex 2", sym, &ANNEX_TWO);
    expressions::<Schur>(criterion, "Schur products", sym, &[large, "s[8^8]^2", "s[2,1]^12", "s[5000,1]*s[1]"]);
    expressions::<Schur>(criterion, "over GF(101)", SymmetricAlgebra::new(PrimeField::new(101).unwrap()), &[large]);
    expressions::<Schur>(
        criterion,
        "in 4 variables",
        SymmetricAlgebra::with_variables(Integers, 4),
        &["s[60,40,20]^2"],
    );
    expressions::<Monomial>(criterion, "product lemma", sym, &["m[7,6,5,4,3,2,1]*m[8,6,5,4,3,2,1]", "m[2,1]^10"]);
    let functions = [
        "s[20,18,16,14,12,10,8/10,8,6,4,2]",
        "plethysm(s[6],s[6])",
        "plethysm(s[3,2,1],s[3,2,1])",
        "kronecker(s[9,7,5,4,3,2],s[10,8,6,3,2,1])",
        "kronecker(s[50,50],s[60,40])",
        "scalar(p[2]^50,s[10^10])",
    ];
    expressions::<Schur>(criterion, "functions", sym, &functions);
}

fn characters(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("character table as text");
    group.sample_size(10);
    for n in [24, 30] {
        let print = || CharacterTable::new(n).unwrap().write_rows(&mut std::io::sink(), |_| String::new(), " ", "\n");
        group.bench_function(format!("S_{n}"), |bencher| bencher.iter(print));
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    products(&mut criterion);
    characters(&mut criterion);
    criterion.final_summary();
}
