//! The stabiliser of a polynomial in a product of symmetric groups, and its cosets.

mod palette;
mod refinement;

use std::cmp::Reverse;
use std::sync::Arc;

use girard_poly::Polynomial;
use girard_ring::{Control, Error, Quantity, Result, Ring};
use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::cost;
use palette::Palette;
use refinement::ColouredPolynomial;

/// The permutations that fix a polynomial and keep each variable in its block.
///
/// They are found by refining colours of the variables, as for graph automorphisms, so the cost follows the size of
/// the polynomial and not n!.
///
/// ```
/// # use girard_group::Symmetries;
/// # use {girard_poly::PolynomialRing, girard_ring::Integers};
/// // This has the symmetries of a square, and 45 images among six variables.
/// let f = PolynomialRing::new(Integers, ["a", "b", "c", "d"]).parse("a*b + c*d")?;
/// let square = Symmetries::new(&f, &[0; 4])?;
/// assert_eq!(square.order(), 8u32.into());
/// assert_eq!(square.image_count(&[6]), 45u32.into());
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Symmetries {
    /// The exponents and the colour of each term.
    terms: Arc<[(Vec<u64>, usize)]>,
    blocks: Vec<usize>,
    generators: Vec<Vec<usize>>,
    orbit_lengths: Vec<usize>,
    /// For each variable, the first later one whose basic orbit contains it. Each coset has exactly one member that
    /// sends every variable to a greater point than its parent.
    parents: Vec<Option<usize>>,
}

impl Symmetries {
    /// The symmetries of `f`, where variable `v` belongs to `blocks[v]`. Further blocks are for variables that `f` lacks.
    ///
    /// # Errors
    /// [`Error::Invalid`] if a variable has no block, and the errors of [`Control`].
    pub fn new<R: Ring>(f: &Polynomial<R>, blocks: &[usize]) -> Result<Self> {
        let (control, variables) = (Control::current(), f.ring().variable_names().len());
        if blocks.len() < variables {
            return Err(Error::Invalid(format!("{variables} variables need as many blocks, not {}", blocks.len())));
        }
        let (mut palette, mut coefficients, mut terms) = (Palette::default(), Vec::new(), Vec::new());
        for (monomial, c) in f.terms() {
            control.check()?;
            let exponents = monomial.to_vec(blocks.len());
            let colour =
                palette.colour(terms.len(), &exponents, f.base().lift_integer(c), &|other| coefficients[other] == c);
            coefficients.push(c);
            terms.push((exponents, colour));
        }
        Self::of(blocks, &terms, &control)
    }

    /// The symmetries of the polynomial with these terms, where variable `v` belongs to `blocks[v]`.
    ///
    /// A term is its exponents and a colour. Among terms with the same exponents in some order, the colours must be
    /// equal exactly where the coefficients are.
    pub(crate) fn of(blocks: &[usize], terms: &[(Vec<u64>, usize)], control: &Control) -> Result<Self> {
        let polynomial = ColouredPolynomial::new(blocks, terms);
        let n = blocks.len();
        let mut found = Self {
            terms: terms.into(),
            blocks: blocks.to_vec(),
            generators: vec![],
            orbit_lengths: vec![],
            parents: vec![None; n],
        };
        // Equal labels mark the orbits of the generators found so far.
        let mut labels = (0..n).collect_vec();
        for last in 0..n {
            control.check()?;
            let colours = polynomial.colouring(last);
            let alike = (0..last).filter(|&v| colours[v] == colours[last]);
            if let Some(generator) = alike.clone().find_map(|v| polynomial.exchange(v, last)) {
                merge_orbits(&mut labels, &generator);
                found.generators.push(generator);
            }
            let mut refused: Vec<usize> = vec![];
            for image in alike {
                if refused.iter().chain([&last]).any(|&v| labels[v] == labels[image]) {
                    continue;
                }
                match polynomial.symmetry(&colours, last, image, control)? {
                    Some(generator) => {
                        merge_orbits(&mut labels, &generator);
                        found.generators.push(generator);
                    }
                    None => refused.push(image),
                }
            }
            let orbit = (0..last).filter(|&v| labels[v] == labels[last]).collect_vec();
            found.orbit_lengths.push(orbit.len() + 1);
            for v in orbit {
                found.parents[v].get_or_insert(last);
            }
        }
        Ok(found)
    }

    /// Generators of the group, each as the list of images of the variables.
    pub fn generators(&self) -> &[Vec<usize>] {
        &self.generators
    }

    /// For each variable, the length of its orbit under the symmetries that fix all later variables.
    pub fn orbit_lengths(&self) -> &[usize] {
        &self.orbit_lengths
    }

    /// The block of each variable.
    pub fn blocks(&self) -> &[usize] {
        &self.blocks
    }

    /// The same group with the smallest blocks that it keeps, which are its orbits. They are numbered in the order of
    /// the blocks they come from, and from the longest to the shortest within each.
    #[must_use]
    pub fn with_orbits_as_blocks(&self) -> Self {
        let mut labels = (0..self.blocks.len()).collect_vec();
        self.generators.iter().for_each(|generator| merge_orbits(&mut labels, generator));
        let lengths = labels.iter().counts();
        let ranks: FxHashMap<_, _> =
            lengths.keys().sorted_by_key(|&&&v| (self.blocks[v], Reverse(lengths[&v]), v)).zip(0..).collect();
        Self { blocks: labels.iter().map(|label| ranks[&label]).collect(), ..self.clone() }
    }

    /// The number of symmetries.
    pub fn order(&self) -> BigUint {
        self.orbit_lengths.iter().product()
    }

    /// The number of distinct images of the polynomial when block `b` has `points[b]` variables to choose from.
    pub fn image_count(&self, points: &[usize]) -> BigUint {
        let choices = |(block, &n): (usize, &usize)| (0..self.members(block).len()).map(move |i| n.saturating_sub(i));
        points.iter().enumerate().flat_map(choices).product::<BigUint>() / self.order()
    }

    /// One placement of the variables for each of those images, row after row.
    ///
    /// A row gives the point of each variable; the points of all blocks are numbered in one sequence. The caller
    /// sees to it that there is room for the [`image_count`](Self::image_count).
    pub fn placements(&self, points: &[usize]) -> Vec<u32> {
        const FREE: u32 = u32::MAX;
        let width = self.blocks.len();
        let mut rows = vec![FREE; width];
        let mut start = 0;
        for (block, &count) in points.iter().enumerate() {
            let (members, end) = (self.members(block), start + count as u32);
            // Points are handed out in increasing order, each to a variable whose parent has one. Every partial row
            // then has a completion, so no work is lost.
            for waiting in (0..members.len() as u32).rev() {
                let mut longer = Vec::with_capacity(rows.len());
                for row in rows.chunks_exact(width) {
                    let next = members.iter().filter_map(|&v| row[v].checked_add(1)).max().unwrap_or(start);
                    let is_ready = |&&v: &&usize| row[v] == FREE && self.parents[v].is_none_or(|p| row[p] != FREE);
                    for &v in members.iter().filter(is_ready) {
                        for point in next..end.saturating_sub(waiting) {
                            let at = longer.len() + v;
                            longer.extend_from_slice(row);
                            longer[at] = point;
                        }
                    }
                }
                rows = longer;
            }
            start = end;
        }
        rows
    }

    /// A permutation of the variables for each image of the polynomial under the `exchanges`, as the variable that each
    /// one becomes. The identity comes first, and the others by the number of exchanges that lead to them.
    ///
    /// # Errors
    /// [`Error::Invalid`] unless each exchange is of two variables of one block; the errors of [`Control`].
    pub fn transversal(&self, exchanges: &[(usize, usize)]) -> Result<Vec<Vec<usize>>> {
        let (control, n) = (Control::current(), self.blocks.len());
        if exchanges.iter().any(|&(i, j)| i.max(j) >= n || self.blocks[i] != self.blocks[j]) {
            return Err(Error::Invalid("an exchange must be of two variables of one block".into()));
        }
        let sizes = (0..=self.blocks.iter().copied().max().unwrap_or(0)).map(|block| self.members(block).len());
        let most = self.image_count(&sizes.collect_vec()).to_f64().unwrap_or(f64::INFINITY);
        control.admit(Quantity::Degree, most)?;
        control.admit(Quantity::Bytes, cost::image_bytes(most, self.terms.len(), n))?;
        let image = |permutation: &[usize]| {
            let mut terms = self.terms.to_vec();
            for ((moved, _), (exponents, _)) in terms.iter_mut().zip(self.terms.iter()) {
                permutation.iter().zip(exponents).for_each(|(&v, &exponent)| moved[v] = exponent);
            }
            terms.sort_unstable();
            terms
        };
        let (mut found, mut visited) = (vec![(0..n).collect_vec()], 0);
        let mut seen = FxHashSet::from_iter([image(&found[0])]);
        while let Some(permutation) = found.get(visited).cloned() {
            control.check()?;
            for &(i, j) in exchanges {
                let next = permutation.iter().map(|&v| if v == i || v == j { i + j - v } else { v }).collect_vec();
                found.extend(seen.insert(image(&next)).then_some(next));
            }
            visited += 1;
        }
        Ok(found)
    }

    fn members(&self, block: usize) -> Vec<usize> {
        self.blocks.iter().positions(|&b| b == block).collect()
    }
}

fn merge_orbits(labels: &mut [usize], generator: &[usize]) {
    for (v, &w) in generator.iter().enumerate() {
        let (old, new) = (labels[v], labels[w]);
        if old != new {
            labels.iter_mut().filter(|label| **label == old).for_each(|label| *label = new);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    type Terms = Vec<(Vec<u64>, usize)>;

    fn image(terms: &Terms, points: &[usize], n: usize) -> Terms {
        let moved = |exponents: &[u64]| {
            let mut moved = vec![0; n];
            exponents.iter().zip(points).for_each(|(&e, &point)| moved[point] = e);
            moved
        };
        terms.iter().map(|(exponents, colour)| (moved(exponents), *colour)).sorted().collect()
    }

    fn graph(n: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Terms {
        edges.into_iter().map(|(a, b)| ((0..n).map(|v| u64::from(v == a || v == b)).collect(), 0)).collect()
    }

    fn symmetries(blocks: &[usize], terms: &Terms) -> Symmetries {
        Symmetries::of(blocks, terms, &Control::current()).unwrap()
    }

    #[test]
    fn placements_give_each_image_of_a_graph_once() {
        let pairs = (0..5).tuple_combinations().collect_vec();
        for edges in pairs.into_iter().powerset().step_by(7) {
            let terms = graph(5, edges);
            if (0..5).any(|v| terms.iter().all(|(exponents, _)| exponents[v] == 0)) {
                continue;
            }
            let found = symmetries(&[0, 0, 0, 0, 0], &terms);
            let all: BTreeSet<_> = (0..6).permutations(5).map(|points| image(&terms, &points, 6)).collect();
            let rows = found.placements(&[6]).into_iter().map(|point| point as usize).collect_vec();
            let listed = rows.chunks(5).map(|points| image(&terms, points, 6)).sorted().collect_vec();
            assert_eq!(listed, all.into_iter().collect_vec());
            assert_eq!(found.image_count(&[6]), listed.len().into());
        }
    }

    #[test]
    fn blocks_are_not_exchanged() {
        let found = symmetries(&[0, 0, 1, 1], &graph(4, [(0, 1), (2, 3)]));
        assert_eq!(found.order(), 4u32.into());
        assert_eq!(found.placements(&[2, 3]), [1, 0, 3, 2, 1, 0, 4, 2, 1, 0, 4, 3]);
    }

    #[test]
    fn regular_graphs_have_their_known_orders() {
        let petersen = (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5)]);
        assert_eq!(symmetries(&[0; 10], &graph(10, petersen)).order(), 120u32.into());
        // Colours alone cannot tell a hexagon from two triangles.
        let cycles = (0..6).flat_map(|i| [(i, (i + 1) % 6), (i + 6, (i + 2) % 6 + 6)]);
        assert_eq!(symmetries(&[0; 12], &graph(12, cycles)).order(), (12u32 * 72).into());
    }

    #[test]
    fn a_symmetric_polynomial_in_many_variables_has_one_image() {
        let found = symmetries(&[0; 40], &graph(40, (0..40).map(|v| (v, v))));
        assert_eq!(found.placements(&[40]).len(), 40);
    }
}
