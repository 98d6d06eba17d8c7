//! The group of two splitting fields together, by a descent through subdirect products.
//!
//! Let A and B be their groups. By Goursat's lemma, a subgroup of A × B that maps onto both is the set of the (a, b)
//! with b in φ(a), for a normal subgroup N of B and a homomorphism φ of A onto B/N. The descent starts from N = B,
//! and tries every lift of φ to each normal subgroup just below N.

use girard_group::PermutationGroup;
use girard_ring::{Control, Result, Ring};
use itertools::Itertools;

use super::cayley::{CayleyGraph, CayleyTable};
use super::monomial::Monomial;
use super::side_by_side;
use crate::ProofStep;
use crate::descent::{RelativeResolvent, Verdict};
use crate::padic::{Gaussian, Gaussians};

/// A subdirect product: N, and an element of φ(g) for each generator g of A.
struct FibreProduct {
    kernel: Vec<usize>,
    images: Vec<usize>,
}

pub(super) struct Search<'a> {
    left: &'a CayleyGraph,
    right: &'a CayleyTable,
    left_monomial: Monomial<'a>,
    right_monomial: Monomial<'a>,
    control: &'a Control,
    steps: &'a mut Vec<ProofStep>,
    random: fastrand::Rng,
    excluded: usize,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        (left, left_monomial): (&'a CayleyGraph, Monomial<'a>),
        (right, right_monomial): (&'a CayleyTable, Monomial<'a>),
        steps: &'a mut Vec<ProofStep>,
        control: &'a Control,
    ) -> Self {
        let random = fastrand::Rng::with_seed(0);
        Self { left, right, left_monomial, right_monomial, control, steps, random, excluded: 0 }
    }

    /// The Galois group, on the points of A followed by those of B.
    pub(super) fn run(mut self) -> Result<PermutationGroup> {
        let (left, right) = (self.left, self.right);
        let kernel = (0..right.elements.len()).collect();
        let mut current = FibreProduct { kernel, images: vec![0; left.generators.len()] };
        while let Some(smaller) = self.step_down(&current)? {
            current = smaller;
        }
        let degree = right.elements.len() / current.kernel.len();
        self.steps.push(ProofStep::Intersection { degree, excluded: self.excluded });
        let mut pairs = left.generators.iter().zip(current.images).collect_vec();
        let mut spanned = Vec::new();
        for member in current.kernel {
            if !right.closure(&[0], &spanned).contains(&member) {
                spanned.push(member);
                pairs.push((&left.elements[0], member));
            }
        }
        let degree = left.elements[0].degree() + right.elements[0].degree();
        PermutationGroup::new(degree, pairs.into_iter().map(|(a, b)| side_by_side([a, &right.elements[b]])))
    }

    /// A maximal subdirect product inside `current` that holds the Galois group.
    fn step_down(&mut self, current: &FibreProduct) -> Result<Option<FibreProduct>> {
        let (left, right) = (self.left, self.right);
        let order = right.elements.len();
        for kernel in right.maximal_normal_in(&current.kernel) {
            if !left.elements.len().is_multiple_of(order / kernel.len()) {
                continue;
            }
            let least = right.representatives(kernel);
            let cosets = current.kernel.iter().copied().filter(|&member| least[member] == member).collect_vec();
            let lifts = |&image: &usize| cosets.iter().map(|&coset| right.product(image, coset)).collect_vec();
            for images in current.images.iter().map(lifts).multi_cartesian_product() {
                self.control.check()?;
                let Some(map) = left.homomorphism(&images, |a, b| least[right.product(a, b)]) else { continue };
                if right.closure(kernel, &images).len() == order && self.holds_group(&map, kernel, &cosets)? {
                    return Ok(Some(FibreProduct { kernel: kernel.to_vec(), images }));
                }
            }
        }
        Ok(None)
    }

    /// Whether the Galois group lies in the subdirect product of `map` and `kernel`. Its cosets in the current group
    /// are those of (1, k) for k in `cosets`.
    fn holds_group(&mut self, map: &[usize], kernel: &[usize], cosets: &[usize]) -> Result<bool> {
        let (a, b) = (self.left_monomial.frobenius(), self.right_monomial.frobenius());
        let holds_frobenius = kernel.iter().any(|&member| self.right.product(map[a], member) == b);
        // Each conjugate comes up as another homomorphism, so only the first coset is a candidate.
        let candidates: &[usize] = if holds_frobenius { &[0] } else { &[] };
        loop {
            match (Resolvent { search: self, map, kernel, cosets }).simple_integer_root(candidates)? {
                Verdict::Inside((_, root)) => {
                    self.steps.push(ProofStep::SubdirectProduct { degree: cosets.len(), root });
                    return Ok(true);
                }
                Verdict::Outside => {
                    self.excluded += 1;
                    return Ok(false);
                }
                Verdict::Collision => {
                    let mut by = self.left_monomial.transform(&mut self.random);
                    by.extend(self.right_monomial.transform(&mut self.random));
                    self.steps.push(ProofStep::Tschirnhaus { by });
                }
            }
        }
    }
}

/// The resolvent by the sum of (a·u)(b·v) over the subdirect product, for monomials u and v that only 1 fixes.
struct Resolvent<'r, 'a> {
    search: &'r mut Search<'a>,
    map: &'r [usize],
    kernel: &'r [usize],
    cosets: &'r [usize],
}

impl RelativeResolvent for Resolvent<'_, '_> {
    fn degree(&self) -> usize {
        self.cosets.len()
    }

    fn log_bound(&self) -> f64 {
        let terms = (self.map.len() * self.kernel.len()) as f64;
        terms.log2() + self.search.left_monomial.log_bound() + self.search.right_monomial.log_bound()
    }

    fn roots(&mut self, cosets: &[usize], bits: u64) -> Result<(Gaussians, Vec<Gaussian>)> {
        let Search { right, left_monomial, right_monomial, control, .. } = &mut *self.search;
        let (ring, left_values) = left_monomial.images(bits, control)?;
        let (_, right_values) = right_monomial.images(bits, control)?;
        let mut fibres = vec![ring.zero(); right_values.len()];
        for (&image, value) in self.map.iter().zip(left_values) {
            ring.add_assign(&mut fibres[image], value);
        }
        let root = |&coset: &usize| {
            let mut root = ring.zero();
            for (image, fibre) in fibres.iter().enumerate().filter(|(_, fibre)| !ring.is_zero(fibre)) {
                let moved = right.product(self.cosets[coset], image);
                let partner = ring.sum(self.kernel.iter().map(|&member| &right_values[right.product(moved, member)]));
                ring.add_product(&mut root, fibre, &partner);
            }
            control.check().map(|()| root)
        };
        Ok((ring.clone(), cosets.iter().map(root).collect::<Result<_>>()?))
    }
}
