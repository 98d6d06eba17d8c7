//! Orbits under any action, and intersections as stabilisers of cosets.

use std::convert::Infallible;
use std::hash::Hash;

use girard_ring::{Control, Quantity, Result};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::chain::Chain;
use crate::permutation::check_degree;
use crate::{Permutation, PermutationGroup};

impl PermutationGroup {
    /// The images of `seed`, where `image(x, g)` is the image of x under g, in breadth-first order from the seed.
    ///
    /// ```
    /// # use girard_group::PermutationGroup;
    /// let diagonals = PermutationGroup::cyclic(5).orbit([0, 2], |pair, g| pair.map(|point| g.image(point)));
    /// assert_eq!(diagonals, [[0, 2], [1, 3], [2, 4], [3, 0], [4, 1]]);
    /// ```
    pub fn orbit<T: Clone + Eq + Hash>(&self, seed: T, image: impl Fn(&T, &Permutation) -> T) -> Vec<T> {
        let Ok(orbit) = self.try_orbit(seed, image, || Ok::<_, Infallible>(()));
        orbit
    }

    pub(crate) fn try_orbit<T: Clone + Eq + Hash, E>(
        &self,
        seed: T,
        image: impl Fn(&T, &Permutation) -> T,
        check: impl Fn() -> Result<(), E>,
    ) -> Result<Vec<T>, E> {
        let (mut seen, mut orbit, mut done) = (FxHashSet::from_iter([seed.clone()]), vec![seed], 0);
        while done < orbit.len() {
            check()?;
            for generator in self.generators() {
                let next = image(&orbit[done], generator);
                if !seen.contains(&next) {
                    seen.insert(next.clone());
                    orbit.push(next);
                }
            }
            done += 1;
        }
        Ok(orbit)
    }

    /// The elements common to two groups. The cost follows the index of the answer in the smaller group.
    ///
    /// ```
    /// # use girard_group::PermutationGroup;
    /// let klein = PermutationGroup::dihedral(4).intersection(&PermutationGroup::alternating(4))?;
    /// assert_eq!(klein, PermutationGroup::parse(4, ["(1,2)(3,4)", "(1,3)(2,4)"])?);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Invalid`](girard_ring::Error::Invalid) if the degrees differ; a limit if that index is too large.
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        check_degree(self.degree(), other.degree())?;
        for (inner, outer) in [(self, other), (other, self)] {
            if inner.is_subgroup_of(outer) {
                return Ok(inner.clone());
            }
        }
        let (small, large) = if self.order() <= other.order() { (self, other) } else { (other, self) };
        small.stabilizer_of_coset(large.chain(), &Control::current())
    }

    /// Schreier's lemma, for the action on the left cosets of another group.
    fn stabilizer_of_coset(&self, other: &Chain, control: &Control) -> Result<Self> {
        let identity = Permutation::identity(self.degree());
        let mut carriers = FxHashMap::from_iter([(identity.clone(), identity.clone())]);
        let (mut generators, mut chain, mut frontier) = (Vec::new(), Chain::new(self.degree(), &[]), vec![identity]);
        while let Some(carrier) = frontier.pop() {
            control.check()?;
            control.admit(Quantity::Degree, carriers.len() as f64)?;
            for next in self.generators().iter().map(|generator| generator * &carrier) {
                let known = carriers.entry(other.least_of_coset(&next)).or_insert_with(|| {
                    frontier.push(next.clone());
                    next.clone()
                });
                let common = known.inverse() * next;
                if chain.insert(&common) {
                    generators.push(common);
                }
            }
        }
        Ok(Self::with_chain(generators, chain))
    }
}
