//! The images of an invariant under the permutations of each polynomial's roots.

use std::sync::Arc;

use girard_group::{Permutation, PermutationGroup, Symmetries};
use girard_ring::{BigUint, Control, Error, Quantity, Result, Ring};
use itertools::Itertools;
use num_traits::ToPrimitive;

use crate::Invariant;

/// Each method takes the `degrees` of the polynomials whose roots are permuted: `&[n]` for the group Sₙ, and `&[m, n]`
/// for Sₘ × Sₙ. None of them walks through the group.
impl<R: Ring> Invariant<R> {
    /// The number of distinct images, which is the degree of the resolvent.
    ///
    /// # Errors
    /// [`Error::Invalid`] if the invariant names a root that does not exist, and those of [`Control`].
    pub fn orbit_size(&self, degrees: &[usize]) -> Result<BigUint> {
        Ok(self.symmetries(degrees)?.image_count(degrees))
    }

    /// The distinct images.
    ///
    /// ```
    /// # use girard_resolvent::Invariant;
    /// # use girard_ring::Integers;
    /// let orbit = Invariant::parse(&Integers, "x1*x2 + x3")?.orbit(&[2, 2])?;
    /// assert_eq!(orbit.iter().map(|image| image.to_string()).collect::<Vec<_>>(), ["x1*x2 + x3", "x1*x2 + x4"]);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`orbit_size`](Self::orbit_size).
    pub fn orbit(&self, degrees: &[usize]) -> Result<Vec<Self>> {
        let control = Control::current();
        let orbit = Orbit::new(self, self.blocks(degrees)?, degrees.to_vec(), &control)?;
        if self.arity() == 0 {
            return Ok(vec![self.clone()]);
        }
        control.admit(Quantity::Terms, orbit.len() as f64 * self.polynomial().term_count() as f64)?;
        let image =
            |row: &[u32]| Self::in_roots(self.polynomial(), &row.iter().map(|&root| root as usize).collect_vec());
        orbit.placements().chunks(self.arity()).map(|row| control.check().map(|()| image(row))).collect()
    }

    /// The permutations that fix the invariant, where the point i stands for the root `x`(i + 1).
    ///
    /// # Errors
    /// As [`orbit_size`](Self::orbit_size).
    pub fn stabilizer(&self, degrees: &[usize]) -> Result<PermutationGroup> {
        let symmetries = self.symmetries(degrees)?;
        let (n, roots) = (degrees.iter().sum(), self.roots());
        let mut generators = vec![];
        for symmetry in symmetries.generators() {
            let image = |point| roots.binary_search(&point).map_or(point, |v| roots[symmetry[v]]);
            generators.push(Permutation::from_images((0..n).map(image))?);
        }
        for absent in self.absent_roots(degrees).filter(|absent| absent.len() > 1) {
            generators.extend([Permutation::from_cycles(n, [&absent[..2]])?, Permutation::from_cycles(n, [absent])?]);
        }
        PermutationGroup::new(n, generators)
    }

    /// Lehobey's exponents: the i-th is |Hᵢ| / |Hᵢ₋₁|, where Hᵢ holds the symmetries that move only `x1` to `xi`.
    ///
    /// The resultant that eliminates `xi` is a power with this exponent (Rennert and Valibouze 1999, theorem 6.2).
    ///
    /// ```
    /// # use girard_resolvent::Invariant;
    /// # use girard_ring::Integers;
    /// assert_eq!(Invariant::parse(&Integers, "x1*x2 + x3*x4")?.lehobey_exponents(&[4])?, [1, 2, 1, 4]);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`orbit_size`](Self::orbit_size).
    pub fn lehobey_exponents(&self, degrees: &[usize]) -> Result<Vec<usize>> {
        let symmetries = self.symmetries(degrees)?;
        let present = self.roots().iter().copied().zip(symmetries.orbit_lengths().iter().copied());
        let absent = self.absent_roots(degrees).flat_map(|absent| absent.into_iter().zip(1..));
        Ok(present.chain(absent).sorted().map(|(_, exponent)| exponent).collect())
    }

    /// For each variable, the index of the polynomial whose root it is.
    pub(crate) fn blocks(&self, degrees: &[usize]) -> Result<Vec<usize>> {
        let ends = block_ends(degrees);
        let count = ends.last().copied().unwrap_or(0);
        Control::current().admit(Quantity::Degree, count as f64)?;
        u32::try_from(count).map_err(|_| Error::Overflow("the number of roots"))?;
        self.check_root_count(count)?;
        Ok(self.roots().iter().map(|&root| ends.partition_point(|&end| end <= root)).collect())
    }

    /// For each polynomial, its roots that do not occur.
    fn absent_roots(&self, degrees: &[usize]) -> impl Iterator<Item = Vec<usize>> {
        let absent = |(end, n)| (end - n..end).filter(|root| self.roots().binary_search(root).is_err()).collect();
        block_ends(degrees).into_iter().zip(degrees.iter().copied()).map(absent)
    }

    fn symmetries(&self, degrees: &[usize]) -> Result<Symmetries> {
        Symmetries::new(self.polynomial(), &self.blocks(degrees)?)
    }
}

fn block_ends(degrees: &[usize]) -> Vec<usize> {
    let end = |end: &mut usize, &n: &usize| {
        *end = end.saturating_add(n);
        Some(*end)
    };
    degrees.iter().scan(0, end).collect()
}

/// An orbit that is small enough to be the set of roots of a polynomial. Its images are listed only on demand.
#[derive(Clone, Debug)]
pub(crate) struct Orbit {
    group: Arc<Symmetries>,
    order: BigUint,
    blocks: Vec<usize>,
    degrees: Vec<usize>,
    len: usize,
}

impl Orbit {
    /// The orbit when variable `v` ranges over the `degrees[blocks[v]]` roots of its polynomial.
    pub(crate) fn new<R: Ring>(
        invariant: &Invariant<R>,
        blocks: Vec<usize>,
        degrees: Vec<usize>,
        control: &Control,
    ) -> Result<Self> {
        let group = Symmetries::new(invariant.polynomial(), &blocks)?;
        let len = admit_degree(&group.image_count(&degrees), control)?;
        Ok(Self { order: group.order(), group: Arc::new(group), blocks, degrees, len })
    }

    /// The number of images, which is the degree of the resolvent.
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// The number of variables.
    pub(crate) fn arity(&self) -> usize {
        self.blocks.len()
    }

    /// For each variable, the polynomial whose roots it ranges over. The list never decreases.
    pub(crate) fn blocks(&self) -> &[usize] {
        &self.blocks
    }

    /// The variables that range over the roots of one polynomial.
    pub(crate) fn variables(&self, block: usize) -> std::ops::Range<usize> {
        self.blocks.partition_point(|&b| b < block)..self.blocks.partition_point(|&b| b <= block)
    }

    /// The stabiliser, as it acts on the variables.
    pub(crate) fn group(&self) -> &Symmetries {
        &self.group
    }

    /// The stabiliser with its orbits as blocks, and their sizes.
    pub(crate) fn classes(&self) -> (Symmetries, Vec<usize>) {
        let group = self.group.with_orbits_as_blocks();
        let sizes = group.blocks().iter().sorted().dedup_with_count().map(|(count, _)| count).collect();
        (group, sizes)
    }

    /// The distinct exponents that a `monomial` has in the roots of one polynomial, and how many variables have each.
    pub(crate) fn exponents_in(&self, monomial: &[u64], block: usize) -> (Vec<usize>, Vec<u32>) {
        let runs = monomial[self.variables(block)].iter().sorted().dedup_with_count();
        runs.map(|(count, &exponent)| (exponent as usize, count as u32)).unzip()
    }

    /// How many ways of giving the variables distinct roots make one image.
    pub(crate) fn symmetries(&self) -> &BigUint {
        &self.order
    }

    /// For each image in turn, the root of each variable. The roots of all the polynomials are numbered in one sequence.
    pub(crate) fn placements(&self) -> Vec<u32> {
        self.group.placements(&self.degrees)
    }
}

pub(crate) fn admit_degree(degree: &BigUint, control: &Control) -> Result<usize> {
    control.admit(Quantity::Degree, degree.to_f64().unwrap_or(f64::INFINITY))?;
    degree.to_u32().map(|degree| degree as usize).ok_or(Error::Overflow("the degree of the resolvent"))
}
