//! Q or GF(p) with roots adjoined, and its elements as vectors.

use girard_ring::{BigInt, BigRational, BigUint, Coordinates, NumberSystem, Presentation};
use num_traits::{One, Zero};

/// The coefficients of an element on the monomials in the roots, with the exponent of the first root running
/// fastest. So the digits of a subfield's element come first, and zeros at the end may be left out.
pub type Digits = Vec<BigRational>;

/// Q or Z/n with roots of monic polynomials adjoined one after another.
#[derive(Clone, Debug, PartialEq)]
pub struct Tower {
    characteristic: BigUint,
    degrees: Vec<usize>,
    /// Each relation without its leading term, as an element of the field that it makes.
    tails: Vec<Digits>,
}

impl Tower {
    /// The greatest rank. The tables for products take its square.
    const RANK: usize = 1 << 13;

    /// The tower at the bottom of a `presentation`, if only parameters follow it, and their number. Z counts as Q.
    pub fn of(presentation: &Presentation) -> Option<(Self, usize)> {
        let characteristic = presentation.numbers().modulus().cloned().unwrap_or_default();
        let mut tower = Self { characteristic, degrees: Vec::new(), tails: Vec::new() };
        for (level, relation) in presentation.relations().map_while(|relation| relation).enumerate() {
            let degree = relation.iter().map(|(exponents, _)| exponents[level]).max()?;
            let tail: Coordinates = relation.iter().filter(|term| term.0[level] < degree).cloned().collect();
            tower.degrees.push(usize::try_from(degree).ok().filter(|d| (1..=Self::RANK / tower.rank()).contains(d))?);
            tower.tails.push(tower.digits(&tail));
        }
        let mut rest = presentation.relations().skip(tower.degrees.len());
        let parameters = rest.len();
        rest.all(|relation| relation.is_none()).then_some((tower, parameters))
    }

    /// The tower with a root of the monic polynomial that has this `tail`, whose length is a multiple of the rank.
    #[must_use]
    pub fn extended(&self, tail: Digits) -> Self {
        let mut tower = self.clone();
        tower.degrees.push(tail.len() / self.rank());
        tower.tails.push(tail);
        tower
    }

    /// The tower of the first `height` roots.
    #[must_use]
    pub fn below(&self, height: usize) -> Self {
        let (degrees, tails) = (self.degrees[..height].to_vec(), self.tails[..height].to_vec());
        Self { characteristic: self.characteristic.clone(), degrees, tails }
    }

    /// The n of Z/n, or 0.
    pub fn characteristic(&self) -> &BigUint {
        &self.characteristic
    }

    /// The degree of each relation.
    pub fn degrees(&self) -> &[usize] {
        &self.degrees
    }

    /// The number of digits of an element.
    pub fn rank(&self) -> usize {
        self.degrees.iter().product()
    }

    pub(super) fn presentation(&self) -> Presentation {
        (0..self.degrees.len()).fold(Presentation::new(self.numbers()), |below, level| {
            let mut relation = self.below(level + 1).coordinates(&self.tails[level]);
            relation.push(([vec![0; level], vec![self.degrees[level] as u64]].concat(), BigRational::one()));
            below.with_root(relation)
        })
    }

    /// The coefficients of one relation, from the constant up to the leading 1.
    pub fn relation(&self, level: usize) -> Vec<Digits> {
        let tail = &self.tails[level];
        let lower = tail.chunks(tail.len() / self.degrees[level]).map(<[_]>::to_vec);
        lower.chain([vec![BigRational::one()]]).collect()
    }

    /// The place of a monomial, whose first exponents are those of the roots.
    pub fn place(&self, exponents: &[u64]) -> usize {
        self.degrees.iter().zip(exponents).rev().fold(0, |high, (degree, &k)| high * degree + k as usize)
    }

    /// The exponents of the monomial at `place`.
    pub fn monomial(&self, mut place: usize) -> Vec<u64> {
        self.degrees
            .iter()
            .map(|degree| {
                let rest = place / degree;
                (std::mem::replace(&mut place, rest) % degree) as u64
            })
            .collect()
    }

    /// All the digits of the element with these `coordinates`.
    pub fn digits(&self, coordinates: &[(Vec<u64>, BigRational)]) -> Digits {
        let mut digits = vec![BigRational::zero(); self.rank()];
        coordinates.iter().for_each(|(exponents, c)| digits[self.place(exponents)] = c.clone());
        digits
    }

    /// The coordinates of the element with these `digits`.
    pub fn coordinates(&self, digits: &[BigRational]) -> Coordinates {
        digits.iter().enumerate().filter(|(_, c)| !c.is_zero()).map(|(at, c)| (self.monomial(at), c.clone())).collect()
    }

    /// The numbers at the bottom.
    fn numbers(&self) -> NumberSystem {
        match self.characteristic.is_zero() {
            true => NumberSystem::Rationals,
            false => NumberSystem::Residues(self.characteristic.clone()),
        }
    }
}

pub(super) fn from_integers(digits: Vec<BigInt>) -> Digits {
    digits.into_iter().map(BigRational::from_integer).collect()
}
