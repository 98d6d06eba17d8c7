//! Descents of large index, from Sₙ or Aₙ to the group H of a design: a family of sets of k points, its blocks.
//!
//! Stauduhar's bound would need a precision proportional to the index. Instead a sieve finds where the design lies
//! among the roots, and the proof is an exact factor of the resolvent whose roots are the sums of k roots.

use girard_group::{Permutation, PermutationGroup};
use girard_poly::{Univariate, UnivariateRing};
use girard_ring::{Control, ErrorKind, Integers, Result, Ring};
use itertools::{Either, Itertools};

use super::stauduhar::{Verdict, bits_above};
use crate::padic::{Approximation, Gaussian, Roots};
use crate::transitive::PointSet;

/// The precision that shows a value not to be zero. If it is too little, the roots are transformed.
const SEPARATING_BITS: u64 = 40;

pub(super) struct Design {
    subgroup: PermutationGroup,
    blocks: Vec<PointSet>,
    /// All the sets of k points.
    sets: Vec<PointSet>,
}

impl Design {
    pub(super) fn new(subgroup: PermutationGroup, block: PointSet) -> Self {
        let sets = (0..subgroup.degree()).combinations(block.len()).map(PointSet::new).collect();
        Self { blocks: subgroup.orbit(block, |block, by| block.image(by)), subgroup, sets }
    }

    pub(super) fn block_count(&self) -> usize {
        self.blocks.len()
    }

    pub(super) fn set_count(&self) -> usize {
        self.sets.len()
    }

    /// Finds a σ with the Galois group inside σHσ⁻¹, or shows that there is none in `group`.
    pub(super) fn test(
        &self,
        group: &PermutationGroup,
        roots: &mut Roots,
        control: &Control,
    ) -> Result<Verdict<Permutation>> {
        Ok(match self.sieve(group, roots, control)? {
            None => Verdict::Outside,
            Some(sigma) if self.is_kept(&sigma, roots, control)? => Verdict::Inside(sigma),
            Some(_) => Verdict::Collision,
        })
    }

    /// The first σ for which the sum over the blocks B of the product of the roots in σB may be an integer.
    ///
    /// The modulus exceeds such an integer by 64 bits, so its phase is zero but for one rounding in each term.
    fn sieve(&self, group: &PermutationGroup, roots: &mut Roots, control: &Control) -> Result<Option<Permutation>> {
        let count = self.blocks.len() as u64;
        let size = bits_above((count as f64).log2() + self.blocks[0].len() as f64 * roots.log_bound());
        let Approximation { ring, values } = roots.approximate(size + 64, control)?;
        let mut phases = vec![0; 1 << values.len()];
        for set in &self.sets {
            control.check()?;
            phases[set.index()] = ring.phase(&ring.product(set.points().map(|point| &values[point])));
        }
        let may_be_integer = |sigma: &Permutation| {
            let phase =
                self.blocks.iter().fold(0u64, |sum, block| sum.wrapping_add(phases[block.image(sigma).index()]));
            phase.cast_signed().unsigned_abs() <= count + 1
        };
        let frobenius = roots.frobenius();
        let centralizer = centralizer(&frobenius)?;
        let mut placements = if centralizer.order() + self.subgroup.order() < group.index(&self.subgroup)? {
            Either::Left(self.placements_holding(&frobenius, &centralizer))
        } else {
            Either::Right(group.cosets(&self.subgroup)?)
        };
        Ok(placements.find(may_be_integer))
    }

    /// Permutations σ that give every conjugate σHσ⁻¹ with τ in it: those that carry an element of H to τ.
    fn placements_holding(
        &self,
        tau: &Permutation,
        centralizer: &PermutationGroup,
    ) -> impl Iterator<Item = Permutation> {
        let (cycle_type, arranged) = (tau.cycle_type(), arrangement(tau));
        let mut alike: Vec<_> =
            self.subgroup.elements().filter(|h| h * h == tau * tau && h.cycle_type() == cycle_type).collect();
        let mut carriers = Vec::new();
        while let Some(h) = alike.pop() {
            carriers.push(&arranged * arrangement(&h).inverse());
            let class = self.subgroup.orbit(h, Permutation::conjugate);
            alike.retain(|other| !class.contains(other));
        }
        carriers.into_iter().flat_map(move |carrier| centralizer.elements().map(move |c| c * &carrier))
    }

    /// Proves, if it can, that the Galois group permutes the sets σB.
    ///
    /// It does if their sums are the roots of a polynomial g over Z, and no other sum is a root of g. A guess at g
    /// is right if it divides the resolvent exactly and vanishes at no other sum, for it has one root for each block.
    fn is_kept(&self, sigma: &Permutation, roots: &mut Roots, control: &Control) -> Result<bool> {
        let blocks: Vec<_> = self.blocks.iter().map(|block| block.image(sigma)).sorted_unstable().collect();
        let Some(guess) = polynomial_of_sums(&blocks, roots, control)? else { return Ok(false) };
        let rough = roots.approximate(SEPARATING_BITS, control)?;
        let image: Vec<_> = guess.coefficients().iter().map(|c| rough.ring.big_integer(c.clone())).collect();
        let mut others = self.sets.iter().filter(|set| blocks.binary_search(set).is_err());
        if others.any(|&set| rough.ring.is_zero(&rough.ring.evaluate(&image, &sum(set, &rough)))) {
            return Ok(false);
        }
        let points: Vec<_> = (0..sigma.degree()).map(|point| PointSet::new([point])).collect();
        let f = polynomial_of_sums(&points, roots, control)?.expect("the Galois group permutes the roots");
        match girard_resolvent::root_sums(&f, blocks[0].len())?.try_divide(&guess) {
            Err(error) if error.kind() == ErrorKind::Undefined => Ok(false),
            quotient => quotient.map(|_| true),
        }
    }
}

fn sum(set: PointSet, Approximation { ring, values }: &Approximation) -> Gaussian {
    ring.sum(set.points().map(|point| &values[point]))
}

/// The monic polynomial whose roots are the sums over `sets`, if its coefficients are integers. If they are not, the
/// answer is `None` or, seldom, a wrong polynomial.
fn polynomial_of_sums(sets: &[PointSet], roots: &mut Roots, control: &Control) -> Result<Option<Univariate<Integers>>> {
    let size = bits_above(sets.len() as f64 * (roots.log_bound() + (sets[0].len() as f64 + 1.0).log2()));
    let at = roots.approximate(size + 1, control)?;
    let sums: Vec<_> = sets.iter().map(|&set| sum(set, &at)).collect();
    Ok(at.ring.integer_polynomial(&sums, size).map(|integers| UnivariateRing::new(Integers, "x").polynomial(integers)))
}

/// The points listed cycle by cycle, the longest first. Permutations of one cycle type look alike in this numbering.
fn arrangement(element: &Permutation) -> Permutation {
    let cycles = element.cycles().into_iter().sorted_by_key(|cycle| std::cmp::Reverse(cycle.len()));
    Permutation::from_images(cycles.flatten()).expect("the cycles hold each point once")
}

/// The permutations that commute with τ: they turn its cycles, and exchange those of one length.
fn centralizer(tau: &Permutation) -> Result<PermutationGroup> {
    let cycles: Vec<_> = tau.cycles().into_iter().sorted_by_key(Vec::len).collect();
    let turns = cycles.iter().map(|cycle| Permutation::from_cycles(tau.degree(), [cycle]));
    let neighbours = cycles.iter().tuple_windows().filter(|(a, b)| a.len() == b.len());
    let exchanges =
        neighbours.map(|(a, b)| Permutation::from_cycles(tau.degree(), a.iter().zip(b).map(|(&a, &b)| [a, b])));
    PermutationGroup::new(tau.degree(), turns.chain(exchanges).collect::<Result<Vec<_>>>()?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::transitive::{self, Witness};

    #[test]
    fn every_design_has_its_subgroup_as_stabiliser() {
        for (row, subgroup) in transitive::all().flat_map(|row| row.subgroups.iter().map(move |below| (row, below))) {
            let Witness::Design(word) = subgroup.witness else { continue };
            let (design, degree) = (Design::new(subgroup.group(), PointSet::from_word(word)), row.label.degree());
            let exponents = |block: &PointSet| (0..degree).map(|at| block.points().contains(&at).into()).collect_vec();
            let terms = design.blocks.iter().map(|block| (exponents(block) as Vec<u64>, 1.into()));
            let ring = girard_poly::PolynomialRing::new(Integers, (0..degree).map(|at| format!("x{at}")));
            assert_eq!(row.group().stabilizer(&ring.from_terms(terms)), Ok(subgroup.group()));
        }
    }

    #[test]
    fn placements_reach_every_conjugate_that_holds_an_involution() {
        let affine = PermutationGroup::parse(7, ["(1,2,3,4,5,6,7)", "(2,4,3,7,5,6)"]).unwrap();
        let design = Design::new(affine.clone(), PointSet::new([0, 1, 3]));
        let placed = |sigma: Permutation| design.blocks.iter().map(|block| block.image(&sigma)).sorted().collect_vec();
        let tau = Permutation::parse(7, "(1,5)(2,3)(4,7)").unwrap();
        let symmetric = PermutationGroup::symmetric(7);
        let holding = symmetric.cosets(&affine).unwrap().filter(|sigma| affine.conjugate(sigma).contains(&tau));
        let found =
            design.placements_holding(&tau, &centralizer(&tau).unwrap()).map(placed).sorted().dedup().collect_vec();
        assert_eq!(found, holding.map(placed).sorted().collect_vec());
    }
}
