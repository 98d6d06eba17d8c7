//! Factoring over a prime field: distinct degrees by the Frobenius map, then Cantor and Zassenhaus's splitting.

use super::arithmetic::{add, derivative, significant, sub, trim};
use super::{Divisor, div_rem, gcd, monic};
use crate::Modulus;

const X: &[u64] = &[0, 1];

/// Above this degree the matrix of the Frobenius map would take too much memory.
const MATRIX_DEGREE: usize = 4096;

/// The map h ↦ hᵖ modulo a polynomial. It is linear, so its matrix is built once powering has cost as much.
struct Frobenius {
    divisor: Divisor,
    p: Modulus,
    image_of_x: Vec<u64>,
    powerings_left: usize,
    matrix: Vec<u64>,
}

impl Frobenius {
    fn new(f: &[u64], p: Modulus) -> Self {
        let divisor = Divisor::new(f, p);
        let powerings = if f.len() > MATRIX_DEGREE { usize::MAX } else { f.len() / (4 * p.get().ilog2() as usize) };
        Self { image_of_x: divisor.pow(X, p.get()), divisor, p, powerings_left: powerings, matrix: Vec::new() }
    }

    fn apply(&mut self, h: &[u64]) -> Vec<u64> {
        if h == X {
            return self.image_of_x.clone();
        }
        if self.powerings_left > 0 {
            self.powerings_left -= 1;
            return self.divisor.pow(h, self.p.get());
        }
        let degree = self.divisor.polynomial().len() - 1;
        if self.matrix.is_empty() {
            self.matrix = vec![0; degree * degree];
            let mut power = vec![1];
            for column in 0..degree {
                self.matrix[column..].iter_mut().step_by(degree).zip(&power).for_each(|(entry, &c)| *entry = c);
                power = self.divisor.mul(&power, &self.image_of_x);
            }
        }
        trim(self.matrix.chunks(degree).map(|row| self.p.dot(row, h)).collect())
    }
}

/// For a squarefree `f`, each degree that occurs with the monic product of the irreducible factors of that degree.
pub fn distinct_degree(f: &[u64], p: Modulus) -> Vec<(Vec<u64>, usize)> {
    let (mut rest, mut parts) = (monic(f, p), Vec::new());
    if rest.len() < 2 {
        return parts;
    }
    // A gcd costs many products, so it is taken once for a run of degrees.
    let run_length = (rest.len() / 32).clamp(1, 24);
    let (mut frobenius, mut conjugate, mut degree) = (Frobenius::new(&rest, p), X.to_vec(), 0);
    while 2 * (degree + 1) < rest.len() {
        let mut run = Vec::new();
        while run.len() < run_length && 2 * (degree + 1) < rest.len() {
            degree += 1;
            conjugate = frobenius.apply(&conjugate);
            run.push((sub(&conjugate, X, p), degree));
        }
        let product = run[1..].iter().fold(run[0].0.clone(), |product, (h, _)| frobenius.divisor.mul(&product, h));
        let mut found = gcd(&product, &rest, p);
        rest = div_rem(&rest, &found, p).0;
        for (h, degree) in run {
            let part = if run_length == 1 || found.len() == 1 { found.clone() } else { gcd(&h, &found, p) };
            if part.len() > 1 {
                found = div_rem(&found, &part, p).0;
                parts.push((part, degree));
            }
        }
    }
    if let degree @ 1.. = rest.len() - 1 {
        parts.push((rest, degree));
    }
    parts
}

/// The degrees of the irreducible factors of a squarefree `f`, in increasing order: the cycle type of Frobenius.
pub fn factor_degrees(f: &[u64], p: Modulus) -> Vec<usize> {
    let degrees = |(part, degree): (Vec<u64>, usize)| std::iter::repeat_n(degree, (part.len() - 1) / degree);
    distinct_degree(f, p).into_iter().flat_map(degrees).collect()
}

/// The monic factors of `f`, which must be a product of distinct irreducible polynomials of this degree.
pub fn equal_degree(f: &[u64], degree: usize, p: Modulus) -> Vec<Vec<u64>> {
    let mut random = fastrand::Rng::with_seed(p.get());
    let (mut pending, mut factors) = (vec![monic(f, p)], Vec::new());
    while let Some(f) = pending.pop() {
        if f.len() <= degree + 1 {
            factors.extend((f.len() > 1).then_some(f));
            continue;
        }
        let (divisor, mut frobenius) = (Divisor::new(&f, p), (degree > 1).then(|| Frobenius::new(&f, p)));
        let part = loop {
            // The trace of a random element takes independent values of the prime field modulo the factors.
            let mut conjugate = trim((1..f.len()).map(|_| random.u64(..p.get())).collect());
            let mut trace = conjugate.clone();
            if let Some(frobenius) = &mut frobenius {
                for _ in 1..degree {
                    conjugate = frobenius.apply(&conjugate);
                    trace = add(&trace, &conjugate, p);
                }
            }
            let part = gcd(&f, &sub(&divisor.pow(&trace, p.get() / 2), &[1], p), p);
            if (2..f.len()).contains(&part.len()) {
                break part;
            }
        };
        pending.extend([div_rem(&f, &part, p).0, part]);
    }
    factors
}

/// Coprime squarefree polynomials, each with the power to which it divides `f`.
fn squarefree_parts(f: &[u64], p: Modulus) -> Vec<(Vec<u64>, usize)> {
    let (mut f, mut parts, mut scale) = (monic(f, p), Vec::new(), 1usize);
    while f.len() > 1 {
        let mut repeated = gcd(&f, &derivative(&f, p), p);
        let (mut radical, mut multiplicity) = (div_rem(&f, &repeated, p).0, scale);
        while radical.len() > 1 {
            let higher = gcd(&radical, &repeated, p);
            if higher.len() < radical.len() {
                parts.push((div_rem(&radical, &higher, p).0, multiplicity));
            }
            repeated = div_rem(&repeated, &higher, p).0;
            (radical, multiplicity) = (higher, multiplicity + scale);
        }
        // What is left has multiplicities divisible by p, so it is a polynomial in xᵖ.
        let characteristic = usize::try_from(p.get()).unwrap_or(usize::MAX);
        f = repeated.into_iter().step_by(characteristic).collect();
        scale = scale.saturating_mul(characteristic);
    }
    parts
}

/// The monic irreducible factors with their multiplicities, by increasing degree. A constant has none.
pub fn factor(f: &[u64], p: Modulus) -> Vec<(Vec<u64>, usize)> {
    let mut factors = Vec::new();
    for (squarefree, multiplicity) in squarefree_parts(f, p) {
        for (part, degree) in distinct_degree(&squarefree, p) {
            factors.extend(equal_degree(&part, degree, p).into_iter().map(|factor| (factor, multiplicity)));
        }
    }
    factors.sort_by(|(f, _), (g, _)| (f.len(), f).cmp(&(g.len(), g)));
    factors
}

/// The distinct roots in increasing order. A constant has none.
pub fn roots(f: &[u64], p: Modulus) -> Vec<u64> {
    if significant(f).len() < 2 {
        return Vec::new();
    }
    let split = gcd(f, &sub(&Divisor::new(f, p).pow(X, p.get()), X, p), p);
    let mut roots: Vec<u64> = equal_degree(&split, 1, p).iter().map(|factor| p.neg(factor[0])).collect();
    roots.sort_unstable();
    roots
}
