//! Sparse polynomials as lists of terms, with the main variable first.

use girard_ring::{BigInt, BigRational, Control, Coordinates, Error, Quantity, Result};
use num_traits::Zero;

use super::bivariate::Bivariate;
use super::field::Field;
use super::univariate::{Dense, trimmed};
use super::{Attempt, Digits, Tower};

/// The dense tables of two variables that are held at one time.
const TABLES: f64 = 12.0;

/// Terms in decreasing lexicographic order.
#[derive(Clone)]
pub(super) struct Terms<E> {
    /// The number of variables, which is not zero.
    pub(super) width: usize,
    pub(super) exponents: Vec<u32>,
    pub(super) coefficients: Vec<E>,
}

impl<E> Terms<E> {
    pub(super) fn new(width: usize) -> Self {
        Self { width, exponents: Vec::new(), coefficients: Vec::new() }
    }

    pub(super) fn len(&self) -> usize {
        self.coefficients.len()
    }

    pub(super) fn monomials(&self) -> std::slice::ChunksExact<'_, u32> {
        self.exponents.chunks_exact(self.width)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (&[u32], &E)> {
        self.monomials().zip(&self.coefficients)
    }

    pub(super) fn degree(&self, variable: usize) -> usize {
        self.monomials().map(|monomial| monomial[variable] as usize).max().unwrap_or(0)
    }

    pub(super) fn with<T>(&self, coefficients: Vec<T>) -> Terms<T> {
        Terms { width: self.width, exponents: self.exponents.clone(), coefficients }
    }
}

impl<E: Clone> Terms<E> {
    /// The value of each monomial when the variables after the main one, as far as `point` goes, take its values.
    pub(super) fn values<F: Field<Element = E>>(&self, field: &F, point: &[E]) -> Vec<E> {
        let powers: Vec<_> = point.iter().enumerate().map(|(at, a)| field.powers(a, self.degree(at + 1) + 1)).collect();
        // Neighbours share their first exponents, and so the first partial products.
        let (mut partial, mut previous) = (vec![field.one(); point.len() + 1], None::<&[u32]>);
        let value = |monomial| {
            let monomial: &[u32] = monomial;
            let shared =
                previous.map_or(0, |other| (0..point.len()).take_while(|v| other[v + 1] == monomial[v + 1]).count());
            for v in shared..point.len() {
                partial[v + 1] = match monomial[v + 1] {
                    0 => partial[v].clone(),
                    k => field.mul(&partial[v], &powers[v][k as usize]),
                };
            }
            previous = Some(monomial);
            partial[point.len()].clone()
        };
        self.monomials().map(value).collect()
    }

    /// The polynomial with each variable but the main one multiplied by its entry of `point`.
    pub(super) fn dilated<F: Field<Element = E>>(&self, field: &F, point: &[E]) -> Self {
        self.with(self.values(field, point).iter().zip(&self.coefficients).map(|(a, c)| field.mul(a, c)).collect())
    }

    /// The polynomial with 1 in the place of its last variable. Terms that become zero are kept.
    pub(super) fn section<F: Field<Element = E>>(&self, field: &F) -> Self {
        let mut section = Self::new(self.width - 1);
        for (monomial, c) in self.iter() {
            match section.coefficients.last_mut() {
                Some(sum) if section.exponents.ends_with(&monomial[..section.width]) => *sum = field.add(sum, c),
                _ => {
                    section.exponents.extend(&monomial[..section.width]);
                    section.coefficients.push(c.clone());
                }
            }
        }
        section
    }

    /// The sum of the terms, with these `coefficients`, when all variables but the main one are 1.
    pub(super) fn line<F: Field<Element = E>>(&self, field: &F, coefficients: &[E]) -> Dense<F> {
        let mut line = vec![field.zero(); self.exponents.first().map_or(0, |&k| k as usize + 1)];
        for (monomial, c) in self.monomials().zip(coefficients) {
            line[monomial[0] as usize] = field.add(&line[monomial[0] as usize], c);
        }
        trimmed(field, line)
    }

    /// The same with one more `variable` kept.
    pub(super) fn plane<F: Field<Element = E>>(&self, field: &F, coefficients: &[E], variable: usize) -> Bivariate<F> {
        let mut plane = vec![Vec::new(); self.exponents.first().map_or(0, |&k| k as usize + 1)];
        for (monomial, c) in self.monomials().zip(coefficients) {
            let (column, k): (&mut Vec<E>, _) = (&mut plane[monomial[0] as usize], monomial[variable] as usize);
            if column.len() <= k {
                column.resize(k + 1, field.zero());
            }
            column[k] = field.add(&column[k], c);
        }
        plane.into_iter().map(|column| trimmed(field, column)).collect()
    }
}

/// Which of the caller's variables the positions of a monomial stand for.
pub(super) struct Layout<'a> {
    pub(super) tower: &'a Tower,
    /// The main variable, and then the others that occur, by increasing degree. Positions count the roots.
    order: Vec<usize>,
    width: usize,
    /// The degree in the main variable, and the greatest in another.
    pub(super) along: u64,
    pub(super) across: u64,
}

impl<'a> Layout<'a> {
    pub(super) fn new(tower: &'a Tower, inputs: &[&Coordinates], main: usize, control: &Control) -> Result<Self> {
        let (roots, width) = (tower.degrees().len(), inputs[0][0].0.len());
        let mut degrees = vec![0; width];
        for (exponents, _) in inputs.iter().copied().flatten() {
            degrees.iter_mut().zip(exponents).for_each(|(degree, &k)| *degree = k.max(*degree));
        }
        let mut order: Vec<_> = (roots..width).filter(|&at| at != roots + main && degrees[at] > 0).collect();
        order.sort_by_key(|&at| degrees[at]);
        let [along, across] = [Some(roots + main), order.last().copied()].map(|at| at.map_or(0, |at| degrees[at]));
        control.admit(Quantity::Degree, along.max(across) as f64)?;
        u32::try_from(along.max(across)).map_err(|_| Error::Overflow("the degree of a dense image"))?;
        order.insert(0, roots + main);
        Ok(Self { tower, order, width, along, across })
    }

    /// Checks the memory for images in two variables.
    pub(super) fn admit_planes(&self, control: &Control) -> Result<()> {
        let table = (self.along + 1) as f64 * (self.across + 1) as f64 * self.tower.rank() as f64;
        control.admit(Quantity::Bytes, TABLES * 8.0 * table)
    }

    pub(super) fn terms(&self, f: &Coordinates) -> Terms<Digits> {
        let width = self.order.len();
        let exponents: Vec<u32> = f.iter().flat_map(|(all, _)| self.order.iter().map(|&at| all[at] as u32)).collect();
        let monomial = |at: usize| &exponents[at * width..][..width];
        let mut positions: Vec<usize> = (0..f.len()).collect();
        positions.sort_by(|&a, &b| monomial(b).cmp(monomial(a)));
        let mut terms = Terms::new(width);
        for run in positions.chunk_by(|&a, &b| monomial(a) == monomial(b)) {
            let mut digits = vec![BigRational::zero(); self.tower.rank()];
            run.iter().for_each(|&at| digits[self.tower.place(&f[at].0)] = f[at].1.clone());
            terms.exponents.extend(monomial(run[0]));
            terms.coefficients.push(digits);
        }
        terms
    }

    pub(super) fn coordinates(&self, f: &Terms<Digits>) -> Coordinates {
        let mut coordinates = Vec::new();
        for (monomial, digits) in f.iter() {
            for (mut exponents, c) in self.tower.coordinates(digits) {
                exponents.resize(self.width, 0);
                self.order.iter().zip(monomial).for_each(|(&at, &k)| exponents[at] = k.into());
                coordinates.push((exponents, c));
            }
        }
        coordinates
    }
}

impl Terms<Digits> {
    pub(super) fn image<F: Field>(&self, field: &F) -> Attempt<Terms<F::Element>> {
        Ok(self.with(self.coefficients.iter().map(|c| field.element(c)).collect::<Attempt<_>>()?))
    }

    /// The bits of the longest number.
    pub(super) fn height(&self) -> u64 {
        self.coefficients.iter().flatten().map(|c| c.numer().bits() + c.denom().bits()).max().unwrap_or(0)
    }

    /// The coefficients in the main variable at a `point` of integers, by Horner's rule in each variable.
    pub(super) fn at_integers(&self, point: &[u64], control: &Control) -> Result<Vec<Digits>> {
        use girard_ring::{Rationals, Ring};

        fn horner(f: &Terms<Digits>, range: std::ops::Range<usize>, v: usize, digit: usize, at: &[u64]) -> BigRational {
            let Some(&a) = at.get(v - 1) else { return f.coefficients[range.start][digit].clone() };
            let exponent = |term: usize| if term < range.end { f.exponents[term * f.width + v] } else { 0 };
            let (mut sum, mut start) = (BigRational::zero(), range.start);
            while start < range.end {
                let end = (start..range.end).find(|&term| exponent(term) != exponent(start)).unwrap_or(range.end);
                sum = Rationals.add(&sum, &horner(f, start..end, v + 1, digit, at));
                sum = Rationals.mul(&sum, &BigInt::from(a).pow(exponent(start) - exponent(end)).into());
                start = end;
            }
            sum
        }

        let rank = self.coefficients[0].len();
        let (mut line, mut start) = (vec![vec![BigRational::zero(); rank]; self.degree(0) + 1], 0);
        for run in self.monomials().collect::<Vec<_>>().chunk_by(|a, b| a[0] == b[0]) {
            control.check()?;
            let end = start + run.len();
            line[run[0][0] as usize] = (0..rank).map(|digit| horner(self, start..end, 1, digit, point)).collect();
            start = end;
        }
        Ok(line)
    }
}
