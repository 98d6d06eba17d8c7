//! All the roots of some polynomials modulo a prime, in one finite field.

use fastrand::Rng;
use girard_modular::Modulus;
use girard_modular::dense::{self, Divisor};
use girard_poly::newton;
use girard_ring::Result;
use num_bigint::BigInt;

use super::extension::{Extension, PrimeWords, power_sums};

/// The irreducible factors of monic polynomials modulo a prime.
pub(super) struct Factors {
    pub(super) p: Modulus,
    /// In the order of the polynomials, each as often as it divides.
    factors: Vec<Vec<u64>>,
}

impl Factors {
    pub(super) fn new(polynomials: &[Vec<BigInt>], p: Modulus) -> Self {
        let factor = |f: &Vec<BigInt>| dense::factor(&f.iter().map(|c| p.reduce_big(c)).collect::<Vec<_>>(), p);
        let factors = polynomials.iter().flat_map(factor).flat_map(|(g, multiplicity)| vec![g; multiplicity]);
        Self { p, factors: factors.collect() }
    }

    /// The degrees of the factors, which are the lengths of the cycles of Frobenius on the roots.
    pub(super) fn cycle_type(&self) -> Vec<usize> {
        self.factors.iter().map(|g| g.len() - 1).collect()
    }

    /// The degree of the splitting field, or the greatest `usize` if it is greater.
    pub(super) fn splitting_degree(&self) -> usize {
        self.cycle_type().into_iter().fold(1, |lcm, e| lcm.saturating_mul(e / num_integer::gcd(lcm, e)))
    }

    /// A factor whose root generates the splitting field.
    pub(super) fn primitive(&self) -> Option<&Vec<u64>> {
        let degree = self.splitting_degree();
        self.factors.iter().find(|g| g.len() - 1 == degree)
    }

    /// The splitting field and the roots in it, cycle after cycle, for a prime above its degree.
    pub(super) fn split(&self) -> Result<(Extension, Vec<Vec<u64>>)> {
        let (p, mut random) = (self.p, Rng::with_seed(self.p.get()));
        let irreducible =
            self.primitive().cloned().unwrap_or_else(|| random_irreducible(self.splitting_degree(), p, &mut random));
        let (field, mut roots) = (Extension::new(&irreducible, p)?, Vec::new());
        for g in &self.factors {
            let root = match g[..] {
                [constant, _] => field.element(&[p.neg(constant)]),
                _ if *g == irreducible => field.element(&[0, 1]),
                _ if field.degree == 2 => quadratic_root(g, &irreducible, p),
                _ => root_in(&field, g, &mut random)?,
            };
            roots.extend(field.conjugates(&root).take(g.len() - 1));
        }
        Ok((field, roots))
    }
}

fn random_irreducible(degree: usize, p: Modulus, random: &mut Rng) -> Vec<u64> {
    loop {
        let g: Vec<u64> = (0..degree).map(|_| random.u64(..p.get())).chain([1]).collect();
        if dense::gcd(&g, &dense::derivative(&g, p), p) == [1] && dense::factor_degrees(&g, p) == [degree] {
            return g;
        }
    }
}

/// A root of an irreducible quadratic `g` in the field of a root t of another, `f`, for an odd prime.
///
/// The square of f′(t) is the discriminant of f, and the two discriminants differ by a square of the prime field.
fn quadratic_root(g: &[u64], f: &[u64], p: Modulus) -> Vec<u64> {
    let discriminant = |g: &[u64]| p.sub(p.mul(g[1], g[1]), p.mul(p.reduce(4), g[0]));
    let inverse = p.inverse(discriminant(f)).expect("an irreducible quadratic has distinct roots");
    let scale = dense::equal_degree(&[p.neg(p.mul(discriminant(g), inverse)), 0, 1], 1, p)[0][0];
    vec![p.mul(p.sub(p.mul(scale, f[1]), g[1]), p.get().div_ceil(2)), scale]
}

/// A root of an irreducible `g` whose degree divides that of the field K.
///
/// For a random a in K, the polynomial u(x) = Σ (a·x)^(pⁱ) takes a value in Fₚ at each root of g. So the polynomial
/// with those values as roots is over Fₚ, and splits there. Without one simple factor it gives h, such that h(u)
/// vanishes at all the roots of g but one. That root is Σ x·h(u) / Σ h(u), with sums over the roots.
fn root_in(field: &Extension, g: &[u64], random: &mut Rng) -> Result<Vec<u64>> {
    let (p, e, algebra) = (field.p, g.len() - 1, Algebra::new(field, g)?);
    loop {
        let u = algebra.trace_of_multiple(&(0..field.degree).map(|_| random.u64(..p.get())).collect::<Vec<_>>());
        let powers: Vec<_> =
            std::iter::successors(Some(vec![field.element(&[1])]), |power| Some(algebra.mul(power, &u)))
                .take(e + 1)
                .collect();
        let sums: Vec<u64> = powers.iter().map(|power| algebra.sum_over_roots(power, 0)[0]).collect();
        let mut values = newton::from_power_sums(&PrimeWords::new(p, 0), &sums[1..])?;
        values.reverse();
        let h = dense::div_rem(&values, &[p.neg(dense::roots(&values, p)[0]), 1], p).0;
        if let Some(scale) = p.inverse(p.dot(&h, &sums)) {
            let moments: Vec<_> = powers.iter().map(|power| algebra.sum_over_roots(power, 1)).collect();
            return Ok(combination(field, &moments, &dense::scale(&h, scale, p)));
        }
    }
}

/// Σ cᵢ·aᵢ for elements aᵢ and residues cᵢ.
fn combination(field: &Extension, elements: &[Vec<u64>], residues: &[u64]) -> Vec<u64> {
    let coordinate = |j: usize| field.p.sum_of_products(elements.iter().zip(residues).map(|(a, &c)| (a[j], c)));
    (0..field.degree).map(coordinate).collect()
}

/// Polynomials over an extension field modulo a polynomial g over the prime field.
struct Algebra<'a> {
    field: &'a Extension,
    divisor: Divisor,
    power_sums: Vec<u64>,
    /// The conjugates x^(pⁱ) modulo g.
    conjugates: Vec<Vec<u64>>,
}

impl<'a> Algebra<'a> {
    fn new(field: &'a Extension, g: &[u64]) -> Result<Self> {
        let subfield = Extension::new(g, field.p)?;
        let conjugates = subfield.conjugates(&subfield.element(&[0, 1])).collect();
        Ok(Self { field, divisor: Divisor::new(g, field.p), power_sums: power_sums(g, g.len(), field.p)?, conjugates })
    }

    /// Σ (a·x)^(pⁱ) for i below the degree of the field.
    fn trace_of_multiple(&self, a: &[u64]) -> Vec<Vec<u64>> {
        let multipliers: Vec<_> = self.field.conjugates(a).collect();
        let coefficient = |k: usize| {
            let residues: Vec<u64> = self.conjugates.iter().cycle().take(multipliers.len()).map(|x| x[k]).collect();
            combination(self.field, &multipliers, &residues)
        };
        (0..self.conjugates.len()).map(coefficient).collect()
    }

    /// Σ x^`shift`·u(x) over the roots of g.
    fn sum_over_roots(&self, u: &[Vec<u64>], shift: usize) -> Vec<u64> {
        combination(self.field, u, &self.power_sums[shift..])
    }

    /// Kronecker's substitution x = t²ᵈ, then a reduction in each variable.
    fn mul(&self, u: &[Vec<u64>], v: &[Vec<u64>]) -> Vec<Vec<u64>> {
        let (field, d) = (self.field, self.field.degree);
        let mut product = dense::mul(&u.join(&vec![0; d][..]), &v.join(&vec![0; d][..]), field.p);
        product.resize(product.len().next_multiple_of(2 * d), 0);
        let mut coefficients = Vec::new();
        for (k, polynomial) in product.chunks(2 * d).enumerate() {
            coefficients.extend(polynomial);
            field.reduce_tail(&mut coefficients, k * d);
        }
        let mut remainder = vec![vec![0; d]; self.conjugates.len()];
        for j in 0..d {
            let coordinates: Vec<u64> = coefficients.iter().skip(j).step_by(d).copied().collect();
            remainder.iter_mut().zip(self.divisor.rem(&coordinates)).for_each(|(element, c)| element[j] = c);
        }
        remainder
    }
}
