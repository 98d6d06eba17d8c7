//! [`finite`] over a [`Field`].

use girard_ring::{BigUint, Control, Result, Workers};
use num_traits::ToPrimitive;

use super::{Barrett, Plan, Spectrum};
use crate::bits::{self, Bits};
use crate::cost;
use crate::field::{Field, Matrix, factor_from_base};
use crate::finite::{self, Polynomials, Powers};

/// Polynomials, each with a multiplicity or a degree.
type Parts = Vec<(Vec<u64>, usize)>;

/// The words of a table that stay in the cache while every block of a polynomial passes over them.
const CACHED_WORDS: usize = 1 << 12;

/// The baby steps as a matrix, and the giant steps transformed.
#[derive(Debug)]
pub struct Substitution {
    block: usize,
    babies: Matrix,
    plan: Plan,
    giants: Vec<Spectrum>,
}

impl Polynomials for dyn Field + '_ {
    type Word = u64;
    type Divisor = Barrett;
    type Substitution = Substitution;

    fn order(&self) -> BigUint {
        Self::order(self)
    }

    fn characteristic(&self) -> usize {
        self.modulus().to_usize().unwrap_or(usize::MAX)
    }

    fn product_cost(&self, degree: usize) -> f64 {
        self.costs().product_modulo(degree)
    }

    fn coefficient_bytes(&self) -> f64 {
        (self.width() * size_of::<u64>()) as f64
    }

    fn length(&self, f: &[u64]) -> usize {
        self.len(f)
    }

    fn monomial(&self, degree: usize) -> Vec<u64> {
        [vec![0; degree * self.width()], self.one()].concat()
    }

    fn random(&self, len: usize, random: &mut fastrand::Rng) -> Vec<u64> {
        self.trim(self.random_elements(len, random))
    }

    fn characteristic_root(&self, f: &[u64]) -> Vec<u64> {
        let exponent = Self::order(self) / self.modulus();
        f.chunks(self.width()).step_by(self.characteristic()).flat_map(|c| self.power(c, &exponent)).collect()
    }

    fn sum(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        self.plus(f, g)
    }

    fn difference(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        self.minus(f, g)
    }

    fn derivative(&self, f: &[u64]) -> Vec<u64> {
        self.differentiate(f)
    }

    fn monic(&self, f: &[u64]) -> Result<Vec<u64>> {
        self.make_monic(f)
    }

    fn div_rem(&self, f: &[u64], g: &[u64], control: &Control) -> Result<(Vec<u64>, Vec<u64>)> {
        self.quotient_and_remainder(f.to_vec(), g, control)
    }

    fn gcd(&self, f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
        Self::gcd(self, f, g, control)
    }

    fn divisor(&self, f: &[u64], control: &Control) -> Result<Barrett> {
        Barrett::new(self, f, control)
    }

    fn mul_mod(&self, f: &[u64], g: &[u64], divisor: &Barrett, control: &Control) -> Result<Vec<u64>> {
        divisor.mul(self, f, g, control)
    }

    fn pow_mod(&self, f: &[u64], exponent: &BigUint, divisor: &Barrett, control: &Control) -> Result<Vec<u64>> {
        divisor.pow(self, f, exponent, control)
    }

    fn substitution(
        &self,
        Powers { babies, giants }: Powers<u64>,
        divisor: &Barrett,
        workers: Workers,
    ) -> Result<Substitution> {
        let (degree, control) = (self.len(divisor.polynomial()) - 1, workers.control());
        let plan = self.plan_for([degree, degree], giants.len(), control)?;
        let giants = workers.map(giants.len(), |j| self.spectrum(&plan, &giants[j], control))?;
        Ok(Substitution { block: babies.len(), babies: Matrix::new(self, degree, &babies), plan, giants })
    }

    fn substitute(&self, h: &[u64], with: &Substitution, divisor: &Barrett, workers: Workers) -> Result<Vec<u64>> {
        let (width, degree, control) = (self.width(), self.len(divisor.polynomial()) - 1, workers.control());
        let (blocks, run) =
            (h.chunks(with.block * width).collect::<Vec<_>>(), CACHED_WORDS.div_ceil(with.block * width));
        let shares: Vec<_> = blocks.chunks(blocks.len().div_ceil(workers.threads()).max(1)).collect();
        let spectra = workers.map(shares.len(), |share| {
            let mut values = vec![vec![0; degree * width]; shares[share].len()];
            for start in (0..degree).step_by(run) {
                control.check()?;
                for (value, block) in values.iter_mut().zip(shares[share]) {
                    with.babies.add_rows(self, &mut value[start * width..], start..degree.min(start + run), block);
                }
            }
            values.iter().map(|value| self.spectrum(&with.plan, value, control)).collect::<Result<Vec<_>>>()
        })?;
        let pairs: Vec<_> = spectra.iter().flatten().zip(&with.giants).map(<[_; 2]>::from).collect();
        divisor.rem(self, self.coefficients(&with.plan, &pairs, 0..2 * degree - 1, control)?, control)
    }
}

impl dyn Field + '_ {
    /// The results of `packed` over GF(2), and else of `plain`.
    fn in_best_form(
        &self,
        f: &[u64],
        control: &Control,
        plain: fn(&Self, &[u64], &Control) -> Result<Parts>,
        packed: fn(&Bits, &[u64], &Control) -> Result<Parts>,
    ) -> Result<Parts> {
        if self.word().is_none_or(|p| p.get() != 2) {
            return plain(self, self.significant(f), control);
        }
        let parts = packed(&Bits, &bits::pack(f), control)?.into_iter();
        Ok(parts.map(|(g, count)| (bits::unpack(&g, 0..bits::len(&g)), count)).collect())
    }

    /// [`finite::factor`]. A polynomial over the base is factored there first.
    pub fn factors(&self, f: &[u64], control: &Control) -> Result<Parts> {
        let Some(((base, _), over_base)) = self.base().zip(self.restrict(f)) else {
            return self.in_best_form(f, control, finite::factor, finite::factor);
        };
        let mut factors = Vec::new();
        for (g, multiplicity) in base.factors(&over_base, control)? {
            factors.extend(factor_from_base(self, &g, control)?.into_iter().map(|h| (h, multiplicity)));
        }
        Ok(factors)
    }

    /// [`finite::linear_factors`].
    pub fn linear_factors(&self, f: &[u64], control: &Control) -> Result<Parts> {
        if self.len(f) > cost::BASE_FACTORING_RATIO * self.relative_degree() || self.restrict(f).is_none() {
            return self.in_best_form(f, control, finite::linear_factors, finite::linear_factors);
        }
        Ok(self.factors(f, control)?.into_iter().filter(|(g, _)| self.len(g) == 2).collect())
    }

    /// [`finite::distinct_degree`].
    pub fn distinct_degree(&self, f: &[u64], control: &Control) -> Result<Parts> {
        self.in_best_form(f, control, finite::distinct_degree, finite::distinct_degree)
    }

    /// [`finite::is_irreducible`].
    pub fn is_irreducible(&self, f: &[u64], control: &Control) -> Result<bool> {
        match self.word() {
            Some(p) if p.get() == 2 => finite::is_irreducible(&Bits, &bits::pack(f), control),
            _ => finite::is_irreducible(self, self.significant(f), control),
        }
    }

    /// A monic irreducible polynomial of a positive `degree`, drawn at random.
    pub fn random_irreducible(&self, degree: usize, random: &mut fastrand::Rng, control: &Control) -> Result<Vec<u64>> {
        loop {
            let candidate = [self.random_elements(degree, random), self.one()].concat();
            if self.is_irreducible(&candidate, control)? {
                return Ok(candidate);
            }
        }
    }
}
