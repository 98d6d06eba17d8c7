//! The way back from m or s to the generators, by solving the triangular system of the way there.
//!
//! Call the *lead* of a shape its number of rows, for e, or its width, for h. A product whose largest generator has
//! degree k has no term with a lead below k. Its terms of lead k are those of its cofactor, with a column or a row of
//! k cells put in front. So the cofactors follow from the terms of each lead in turn, and the whole solution costs as
//! much as expanding it by Horner's scheme. No division is needed, which makes this the dense route of any ring.

use girard_ring::{Result, Workers};

use super::Change;
use super::growth::Prefixes;
use crate::BasisKind::{Complete, Monomial};
use crate::Partition;
use crate::cost::{
    ADDITION, COFACTOR_DENSITY, TERM_PRODUCT, admit_terms, horizontal_strips, partitions, partitions_in_box,
};
use crate::kernel::strips::Rule;
use crate::kernel::{Combination, Image, Operand, Shape, Sparse, Sum, share, with_shape};

/// The solution recurses on the generators of a term, other than those of degree 1.
const MAX_DEPTH: u64 = 500;

/// The change from m to e, or from s to e or h.
pub(super) struct Triangular {
    rule: Rule,
    weight: u32,
    variables: u32,
    span: u64,
    pub(super) cost: f64,
}

impl Triangular {
    /// `None` if a dense answer would have too many terms, or too long ones. Another route may find a sparse one.
    pub(super) fn plan(change: Change, shapes: &[&Partition]) -> Option<Self> {
        let Change { weight, variables, .. } = change;
        let rule = match (change.from, change.to) {
            (Monomial, _) => Rule::ElementaryTimesMonomial,
            (_, Complete) => Rule::CompleteTimesSchur,
            _ => Rule::ElementaryTimesSchur,
        };
        let across = |shape: &&Partition| match rule {
            Rule::CompleteTimesSchur => shape.len() as u64,
            _ => shape.largest_part().into(),
        };
        let (longest, parts) = (u64::from(variables), shapes.iter().map(across).max().unwrap_or(0));
        let answers = partitions_in_box(weight.into(), longest, parts);
        if parts.min(u64::from(weight) / 2) > MAX_DEPTH || admit_terms(change.control, answers, parts).is_err() {
            return None;
        }
        let cost = Prefixes { weight: weight.into(), longest, parts, answers }.cost(
            ADDITION,
            |left| COFACTOR_DENSITY * partitions_in_box(left, longest, parts),
            |k, left| horizontal_strips(k, left, longest, parts),
        );
        Some(Self { rule, weight, variables, span: (longest + parts).min(u64::from(weight) + 1), cost })
    }

    fn solve<'a, K: Shape>(&self, terms: &Operand<'a>) -> Result<Image<'a>> {
        let powers = vec![Combination { keys: vec![K::empty()], column: terms.column.integers(vec![1.into()]) }];
        let answer = Image { terms: Vec::new(), column: terms.column.empty() };
        let mut solver = Solver { system: self, powers, prefix: Vec::new(), answer };
        solver.fit(terms.keyed(K::pack)?, self.weight, self.variables)?;
        solver.answer.terms.reverse();
        Ok(solver.answer)
    }

    fn lead(&self, shape: &impl Shape) -> u32 {
        if self.rule == Rule::CompleteTimesSchur { shape.width() } else { shape.rows() }
    }

    fn without_lead<K: Shape>(&self, shape: &K) -> K {
        match self.rule {
            Rule::CompleteTimesSchur => shape.removed(shape.rows() - 1, shape.width()),
            _ => shape.without_first_column(),
        }
    }
}

impl Sparse for Triangular {
    fn image<'a>(&self, operands: &[Operand<'a>]) -> Result<Image<'a>> {
        with_shape!(self.span, K => self.solve::<K>(&operands[0]))
    }
}

struct Solver<'s, 'a, K> {
    system: &'s Triangular,
    /// The first powers of the generator of degree 1, in the basis m or s.
    powers: Vec<Combination<'a, K>>,
    /// The degrees of the generators that the current cofactor is multiplied by.
    prefix: Vec<u32>,
    /// From the least term up.
    answer: Image<'a>,
}

impl<'a, K: Shape> Solver<'_, 'a, K> {
    /// Finds the polynomial in the generators up to degree `longest` whose terms with a lead up to `longest` are
    /// `terms`, and expands it.
    fn fit(&mut self, mut terms: Combination<'a, K>, weight: u32, longest: u32) -> Result<Combination<'a, K>> {
        let (system, control) = (self.system, terms.column.control());
        if longest.min(weight) <= 1 {
            return self.fit_ones(&terms, weight);
        }
        // The expansion so far less `terms`, in a share for each thread.
        let workers = control.workers(TERM_PRODUCT * partitions(weight.into(), system.variables.into()));
        let mut excess: Vec<_> = (0..workers.threads()).map(|_| Sum::new(&terms.column, terms.len())).collect();
        excess[0].add(terms.whole(), None, -1)?;
        for k in 1..=longest.min(weight) {
            let mut missing = Sum::new(&terms.column, 0);
            for Sum { index, column } in &excess {
                let mut flow = missing.column.flow(column, None);
                for (from, shape) in index.keys().iter().enumerate().filter(|(_, shape)| system.lead(*shape) == k) {
                    flow.add(from, missing.index.number(system.without_lead(shape)), -1)?;
                }
            }
            let missing = missing.finish();
            if missing.len() > 0 {
                self.prefix.push(k);
                let cofactor = self.fit(missing, weight - k, k)?;
                self.prefix.pop();
                self.add_product(&mut excess, k, &cofactor, workers)?;
            }
        }
        let excess = Sum::total(excess)?;
        let mut flow = terms.column.flow(&excess.column, None);
        for (from, shape) in excess.keys.iter().enumerate().filter(|(_, shape)| system.lead(*shape) > longest) {
            flow.add(from, terms.keys.len() as u32, 1)?;
            terms.keys.push(shape.clone());
        }
        drop(flow);
        Ok(terms)
    }

    /// [`fit`](Self::fit), where only the generator of degree 1 is left, and so one term.
    fn fit_ones(&mut self, term: &Combination<'a, K>, weight: u32) -> Result<Combination<'a, K>> {
        let parts = self.prefix.iter().copied().chain(std::iter::repeat_n(1, weight as usize));
        let place = self.answer.terms.len();
        self.answer.terms.push((Partition::from_decreasing(parts.collect()), place));
        self.answer.column.flow(&term.column, None).add(0, place as u32, 1)?;
        for last in self.powers.len() - 1..weight as usize {
            let mut power = Sum::new(&term.column, self.powers[last].len());
            power.add_strips(self.powers[last].whole(), self.system.rule, 1, self.system.variables)?;
            self.powers.push(power.finish());
        }
        let Combination { keys, column } = &self.powers[weight as usize];
        Ok(Combination { keys: keys.clone(), column: column.scaled(0..keys.len(), &term.column, 0)? })
    }

    /// Adds the product of `terms` by the generator of degree `k` to the `shares`, with a thread for each.
    fn add_product(
        &self,
        shares: &mut [Sum<'a, K>],
        k: u32,
        terms: &Combination<'a, K>,
        workers: Workers,
    ) -> Result<()> {
        let Triangular { rule, variables, .. } = *self.system;
        let own = |thread| terms.run(share(terms.len(), thread, workers.threads()));
        workers.map_mut(shares, |thread, sum| sum.add_strips(own(thread), rule, k, variables)).map(drop)
    }
}

#[cfg(test)]
mod tests {
    use girard_ring::laws::Search;
    use girard_ring::{Control, Integers, Residues, Ring};

    use super::*;
    use crate::BasisKind::{Elementary, Schur};
    use crate::change::change_basis;
    use crate::kernel::apply;
    use crate::terms::{components, normalize};

    /// Whether the system gives the sum of the images of the single terms, which take other routes.
    fn agrees<R: Ring>(ring: &R, shapes: &[Partition], variables: u32) -> bool {
        let (control, kept) =
            (&Control::new(), shapes.iter().filter(|shape| (1..=variables as usize).contains(&shape.len())));
        let terms = normalize(ring, kept.cloned().zip((1..).map(|i| ring.integer(i * i - 7))).collect());
        let changes = [(Monomial, Elementary), (Schur, Elementary), (Schur, Complete)];
        itertools::iproduct!(changes, components(&terms).collect::<Vec<_>>()).all(|((from, to), terms)| {
            let weight = terms[0].0.weight() as u32;
            let variables = if to == Complete { weight } else { variables.min(weight) };
            let change = Change { from, to, weight, variables, max_rows: weight, control };
            let system = Triangular::plan(change, &terms.iter().map(|(shape, _)| shape).collect::<Vec<_>>()).unwrap();
            let image = |term| change_basis(ring, Some(variables as usize), from, to, term, control).unwrap();
            apply(&system, ring, &[terms], control) == Ok(normalize(ring, terms.chunks(1).flat_map(image).collect()))
        })
    }

    #[test]
    fn systems_agree_with_the_networks() {
        let holds = |(shapes, variables): &(Vec<Partition>, u8)| {
            let variables = u32::from(variables % 12);
            agrees(&Integers, shapes, variables) && agrees(&Residues::new(6).unwrap(), shapes, variables)
        };
        assert_eq!(Search::new().with_size(12).for_all("both give one polynomial", holds), Ok(()));
    }

    #[test]
    fn systems_agree_on_several_threads_and_on_shapes_that_fit_no_word() {
        assert!(agrees(&Integers, &[[7, 5, 4, 3, 2, 2, 1, 1, 1].into(), [6, 6, 4, 4, 3, 3].into()], 26));
        for shapes in [[[70, 3].into(), [40, 33].into()], [[150, 9].into(), [80, 79].into()]] {
            assert!(agrees(&Integers, &shapes, 2) && agrees(&Residues::new(1_000_003).unwrap(), &shapes, 2));
        }
    }
}
