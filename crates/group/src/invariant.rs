//! From a polynomial to its group, and from a group to a polynomial.
//!
//! A permutation g acts by renaming the i-th variable of the polynomial's ring to the g(i)-th.

use girard_poly::{Polynomial, PolynomialRing};
use girard_ring::{Control, Error, Quantity, Result, Ring};
use itertools::Itertools;
use num_traits::ToPrimitive;

use crate::{Permutation, PermutationGroup, Symmetries, cost};

/// The exponent of each variable.
type Monomial = Vec<u64>;

/// Monomials up to this degree are tried before the one that always gives a primitive invariant.
const SEARCH_DEGREE: u64 = 8;

/// How many monomials are drawn for each list of exponents.
const DRAWS: usize = 24;

impl PermutationGroup {
    /// The elements that leave `f` unchanged. Point i stands for the i-th variable of the ring of `f`.
    ///
    /// ```
    /// # use {girard_group::PermutationGroup, girard_poly::PolynomialRing, girard_ring::Integers};
    /// let f = PolynomialRing::new(Integers, ["a", "b", "c", "d"]).parse("a*c + b*d")?;
    /// assert_eq!(PermutationGroup::symmetric(4).stabilizer(&f)?, PermutationGroup::dihedral(4));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Invalid`] if the ring has more variables than there are points; a limit, as for
    /// [`intersection`](Self::intersection).
    pub fn stabilizer<R: Ring>(&self, f: &Polynomial<R>) -> Result<Self> {
        let variables = f.ring().variable_names().len();
        if variables > self.degree() {
            return Err(self.cannot_permute(variables));
        }
        self.among(&Symmetries::new(f, &vec![0; self.degree()])?)
    }

    /// A polynomial of `ring` whose stabiliser in this group is exactly `subgroup`: the sum of an orbit of monomials,
    /// of a low degree if a short search finds one.
    ///
    /// Its resolvent tells whether a Galois group inside this group lies in a conjugate of `subgroup`.
    ///
    /// ```
    /// # use {girard_group::PermutationGroup, girard_poly::PolynomialRing, girard_ring::Integers};
    /// let ring = PolynomialRing::new(Integers, ["a", "b", "c", "d"]);
    /// let invariant = PermutationGroup::symmetric(4).primitive_invariant(&PermutationGroup::dihedral(4), &ring)?;
    /// assert_eq!(invariant.to_string(), "a*c + b*d");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Invalid`] if `subgroup` is not a subgroup, or the ring has not one variable for each point;
    /// [`Error::Limit`] if the invariant has too many terms.
    pub fn primitive_invariant<R: Ring>(&self, subgroup: &Self, ring: &PolynomialRing<R>) -> Result<Polynomial<R>> {
        if ring.variable_names().len() != self.degree() {
            return Err(self.cannot_permute(ring.variable_names().len()));
        }
        let orbit = self.primitive_orbit(subgroup, &Control::current())?;
        Ok(ring.from_terms(orbit.into_iter().map(|monomial| (monomial, ring.base().one()))))
    }

    fn cannot_permute(&self, variables: usize) -> Error {
        Error::Invalid(format!("a group on {} points cannot permute {variables} variables", self.degree()))
    }

    fn stabilizer_of_terms(&self, terms: &[(Monomial, usize)], control: &Control) -> Result<Self> {
        self.among(&Symmetries::of(&vec![0; self.degree()], terms, control)?)
    }

    /// The elements that are among the `symmetries`.
    fn among(&self, symmetries: &Symmetries) -> Result<Self> {
        let generators =
            symmetries.generators().iter().map(|images| Permutation::from_bijection(images.iter().copied()));
        Self::new(self.degree(), generators)?.intersection(self)
    }

    fn primitive_orbit(&self, subgroup: &Self, control: &Control) -> Result<Vec<Monomial>> {
        let is_whole = self.index(subgroup)? == 1u8.into();
        let mut random = fastrand::Rng::with_seed(0);
        let shapes = (1..=SEARCH_DEGREE).flat_map(|degree| partitions(degree, degree));
        for mut monomial in shapes.filter(|shape| shape.len() <= self.degree()) {
            monomial.resize(self.degree(), 0);
            let mut candidates = Vec::new();
            for _ in 0..DRAWS {
                // An orbit that the whole group keeps is of no use.
                let length = subgroup.orbit_length(&monomial, control)?;
                if is_whole || length < self.orbit_length(&monomial, control)? {
                    candidates.push((length, monomial.clone()));
                }
                random.shuffle(&mut monomial);
            }
            candidates.sort_by(|(a, _), (b, _)| a.total_cmp(b));
            while let Some((length, monomial)) = candidates.first().cloned() {
                let orbit = subgroup.monomial_orbit(monomial, length, control)?;
                let terms = orbit.iter().map(|monomial| (monomial.clone(), 0)).collect_vec();
                if self.stabilizer_of_terms(&terms, control)?.is_subgroup_of(subgroup) {
                    return Ok(orbit);
                }
                candidates.retain(|(_, other)| !orbit.contains(other));
            }
        }
        let length = subgroup.order().to_f64().unwrap_or(f64::INFINITY);
        subgroup.monomial_orbit(self.free_monomial(), length, control)
    }

    /// A monomial that only the identity fixes. Its orbit under any subgroup has exactly that stabiliser.
    fn free_monomial(&self) -> Monomial {
        let mut monomial = vec![0; self.degree()];
        let base = self.chain().levels().iter().positions(|level| level.orbit_length() > 1);
        base.rev().zip(1..).for_each(|(point, exponent)| monomial[point] = exponent);
        monomial
    }

    fn orbit_length(&self, monomial: &Monomial, control: &Control) -> Result<f64> {
        let stabilizer = self.stabilizer_of_terms(&[(monomial.clone(), 0)], control)?;
        Ok((self.order() / stabilizer.order()).to_f64().unwrap_or(f64::INFINITY))
    }

    fn monomial_orbit(&self, monomial: Monomial, length: f64, control: &Control) -> Result<Vec<Monomial>> {
        control.admit(Quantity::Terms, length)?;
        control.admit(Quantity::Bytes, cost::orbit_bytes(length, self.degree()))?;
        // This renames by the inverse of each generator, which gives the same orbit.
        self.try_orbit(monomial, |monomial, by| by.images().map(|point| monomial[point]).collect(), || control.check())
    }
}

/// The partitions of `weight` with no part above `largest`.
fn partitions(weight: u64, largest: u64) -> Vec<Vec<u64>> {
    let after = |first| partitions(weight - first, first).into_iter().map(move |rest| [vec![first], rest].concat());
    if weight == 0 { vec![Vec::new()] } else { (1..=largest.min(weight)).flat_map(after).collect() }
}
