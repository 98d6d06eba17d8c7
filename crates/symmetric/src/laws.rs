//! Generators of partitions and symmetric functions, and a check of the changes of basis over a ring of your own.
//!
//! [`Partition`] is [`Arbitrary`], and a [`SymmetricRing`] can [`Sample`] its elements if its coefficients can.
//!
//! ```
//! use girard_ring::laws::{Sample, Search};
//! use girard_ring::{Integers, Residues};
//! use girard_symmetric::laws::check_bases;
//! use girard_symmetric::{Partition, Schur, SymmetricAlgebra};
//!
//! assert_eq!(check_bases(&Residues::new(4)?), Ok(()));
//!
//! let involution = |shape: &Partition| shape.conjugate().conjugate() == *shape;
//! assert_eq!(Search::new().for_all("conjugating twice changes nothing", involution), Ok(()));
//!
//! let schur = SymmetricAlgebra::new(Integers).in_basis::<Schur>();
//! assert_eq!(Search::new().for_all("f - f = 0", |f| (schur.sample(f) - schur.sample(f)).is_zero()), Ok(()));
//! # Ok::<(), girard_ring::Error>(())
//! ```

use girard_ring::laws::{Counterexample, Sample, Search};
use girard_ring::{Control, ErrorKind, Ring};
use itertools::iproduct;
use quickcheck::{Arbitrary, Gen};

use crate::change::change_basis;
use crate::{Basis, BasisKind, Complete, Elementary, Monomial, Partition, PowerSum, Schur};
use crate::{Symmetric, SymmetricAlgebra, SymmetricRing};

/// Partitions whose weight is at most quickcheck's size. They shrink by one corner, or one row, at a time.
impl Arbitrary for Partition {
    fn arbitrary(source: &mut Gen) -> Self {
        let up_to = |bound: u32, source: &mut Gen| (u64::arbitrary(source) % (u64::from(bound) + 1)) as u32;
        let mut left = up_to(source.size().try_into().unwrap_or(u32::MAX), source);
        let mut parts = Vec::new();
        while left > 0 {
            let part = 1 + up_to(left - 1, source);
            parts.push(part);
            left -= part;
        }
        // Random splitting favours wide shapes, so half of them are turned over.
        let shape = Self::new(parts);
        if bool::arbitrary(source) { shape.conjugate() } else { shape }
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let shortened = |row: usize, cells: u32| {
            self.parts().iter().enumerate().map(|(i, &part)| if i == row { part - cells } else { part }).collect()
        };
        let rows = self.parts().iter().enumerate();
        let smaller: Vec<Self> = rows.flat_map(|(row, &part)| [shortened(row, part), shortened(row, 1)]).collect();
        Box::new(smaller.into_iter())
    }
}

impl<R: Sample, B: Basis> Sample for SymmetricRing<R, B> {
    type Seed = Vec<(Partition, R::Seed)>;

    fn sample(&self, seed: &Self::Seed) -> Symmetric<R, B> {
        self.algebra().from_terms(seed.iter().map(|(index, c)| (index.clone(), self.base().sample(c))))
    }
}

/// Checks that serde can save every element of `ring`: its [`save`](Ring::save) must read back equal, by
/// [`load`](Ring::load) or else as an expression.
///
/// `check_laws!` objects only to text that would be read as another element, since a ring need not be saved at all.
///
/// ```
/// assert_eq!(girard_symmetric::laws::check_saving(&girard_ring::Rationals), Ok(()));
/// ```
///
/// # Errors
/// An element that saving would refuse.
pub fn check_saving<R: Sample>(ring: &R) -> Result<(), Counterexample> {
    let reads_back = |seed: &R::Seed| {
        let (a, text) = (ring.sample(seed), ring.save(&ring.sample(seed)));
        ring.load(&text).or_else(|| girard_syntax::parse_element(ring, &text).ok()) == Some(a)
    };
    let describe = |seed: &R::Seed| format!("a = {} in {}", ring.save(&ring.sample(seed)), ring.name());
    Search::new().for_all_described("save(a) reads back as a; if it does not, override load", reads_back, describe)
}

/// Checks the changes of basis over `ring`, in 0 to 4 variables and in infinitely many.
///
/// A function must come back unchanged from every other basis, and reach the monomial basis alike by every route.
/// Power sums may be refused for a missing quotient, unless the ring can invert the integers up to the degree.
///
/// # Errors
/// A small function for which one of these fails.
pub fn check_bases<R: Sample>(ring: &R) -> Result<(), Counterexample> {
    check_from::<R, Monomial>(ring)?;
    check_from::<R, Elementary>(ring)?;
    check_from::<R, PowerSum>(ring)?;
    check_from::<R, Complete>(ring)?;
    check_from::<R, Schur>(ring)
}

fn check_from<R: Sample, B: Basis>(ring: &R) -> Result<(), Counterexample> {
    let others = BasisKind::ALL.iter().copied().filter(|&other| other != B::KIND);
    for (few_variables, other) in iproduct!([false, true], others) {
        let function = |(variables, seed): &(u8, Vec<(Partition, R::Seed)>)| {
            let few = || SymmetricAlgebra::with_variables(ring.clone(), usize::from(variables % 5));
            let algebra = if few_variables { few() } else { SymmetricAlgebra::new(ring.clone()) };
            algebra.in_basis::<B>().sample(seed)
        };
        Search::new().with_cases(8).with_size(7).with_seed(other as u64).for_all_described(
            &format!("a function is the same in the bases {} and {other}", B::KIND),
            |case| survives(&function(case), other),
            |case| format!("{:?}", function(case)),
        )?;
    }
    Ok(())
}

fn survives<R: Ring, B: Basis>(f: &Symmetric<R, B>, other: BasisKind) -> bool {
    let (ring, algebra, control) = (f.base(), f.algebra(), Control::unlimited());
    let change = |from, to, terms: &[_]| change_basis(ring, algebra.variable_count(), from, to, terms, &control);
    let divisors = f.degree().unwrap_or(0).min(algebra.variable_count().map_or(u64::MAX, |n| n as u64));
    let excused = |to, kind| {
        to == BasisKind::PowerSum
            && matches!(kind, ErrorKind::Undefined | ErrorKind::Unavailable)
            && (2..=divisors).any(|n| ring.inverse(&ring.natural(n)).is_err())
    };
    let there = match change(B::KIND, other, f.as_terms()) {
        Ok(there) => there,
        Err(error) => return excused(other, error.kind()),
    };
    let comes_back = match change(other, B::KIND, &there) {
        Ok(back) => algebra.from_terms(back) == *f,
        Err(error) => excused(B::KIND, error.kind()),
    };
    comes_back && change(other, BasisKind::Monomial, &there) == change(B::KIND, BasisKind::Monomial, f.as_terms())
}
