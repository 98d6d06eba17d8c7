//! A change of basis as a network of products.
//!
//! A [`Recursion`] takes the terms apart, one generator at a time, until only the empty partition is left. Each
//! partition met on the way is a node, met once however many terms lead to it. The node's value is the sum, in the
//! target basis, that its element is multiplied by; so the value of the empty partition is the answer.

use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::ops::Range;

use girard_ring::{BigInt, Error, Quantity, Result};
use hashbrown::HashMap;
use num_traits::One;
use rustc_hash::FxBuildHasher;

use super::Change;
use super::factors::{Factors, Generators, Strips, Wanted};
use super::growth::{Extent, Product};
use super::recursion::{Recursion, State};
use crate::BasisKind::PowerSum;
use crate::Partition;
use crate::cost::{ADDITION, ANSWER_TERM, EDGE, MERGED_WORK, PACKED_TERM_BYTES, admit_terms, ln_factorial};
use crate::kernel::strips::Rule;
use crate::kernel::{Blocks, Column, Combination, Image, Operand, Packed, Run, Shape, Sparse, Sum, Unpacked};
use crate::kernel::{share, with_shape};

/// A node is as large as a term of this many parts.
const NODE_PARTS: u64 = 100;

/// A node with more than this share of the work of its level is spread over the threads.
const HEAVY_SHARE: f64 = 0.25;

/// Where planning stops.
#[derive(Clone, Copy)]
pub(super) struct Budget {
    /// The estimated cost of the run.
    pub(super) steps: f64,
    /// The edges of the network. One that needs more is given up for good.
    pub(super) edges: f64,
}

/// Adds `multiplier` times the generator of `degree` times the value of the node `source`.
struct Edge {
    source: usize,
    degree: u32,
    multiplier: BigInt,
}

/// Adds the coefficient of an input term times a power of the generator of degree 1.
struct Seed {
    term: usize,
    ones: usize,
}

struct Node {
    seeds: Vec<Seed>,
    edges: Vec<Edge>,
    /// Before like terms are collected, so that it counts the work too.
    extent: Extent,
    /// Terms with more rows cannot contribute to the answer.
    max_rows: u32,
    /// The level after which the value is not needed.
    last_use: usize,
}

/// The network for one list of partitions, whatever their coefficients.
pub(super) struct Network {
    product: Product,
    variables: u32,
    nodes: Vec<Node>,
    /// The nodes of each weight, heaviest first.
    levels: Vec<Range<usize>>,
    pub(super) cost: f64,
    expected_bits: f64,
}

/// The nodes that are not yet expanded, by weight.
#[derive(Default)]
struct Frontier(BTreeMap<u64, HashMap<State, Node, FxBuildHasher>>);

impl Frontier {
    fn reach(&mut self, state: State, weight: u64, extent: Extent, max_rows: u32) -> &mut Node {
        let known = self.0.entry(weight).or_default().entry(state);
        let first = || Node { seeds: Vec::new(), edges: Vec::new(), extent, max_rows, last_use: 0 };
        known.and_modify(|node| node.extent = node.extent.plus(extent)).or_insert_with(first)
    }
}

impl Network {
    /// The network for `indices`, or `None` if it is over the budget.
    pub(super) fn plan(
        change: Change,
        recursion: Recursion,
        product: Product,
        indices: &[&Partition],
        budget: Budget,
    ) -> Result<Option<Self>> {
        let Change { variables, control, .. } = change;
        // Where each factor to come adds a row, a node must leave room for them.
        let max_rows = |state: &Blocks| match product {
            Product::Shapes(Rule::Muir) => variables - state.rows(),
            Product::Shapes(_) => variables,
            Product::Expansion { .. } => change.max_rows - state.rows(),
            Product::Generator => change.weight,
        };
        let first_edges = indices.iter().map(|index| recursion.branches(&recursion.start(index).into(), variables));
        if indices.len() > 1 && EDGE * first_edges.sum::<f64>() > budget.steps {
            return Ok(None);
        }
        let mut frontier = Frontier::default();
        let mut powers = vec![Extent::CONSTANT];
        let mut cost = 0.0;
        for (term, index) in indices.iter().enumerate() {
            if matches!(product, Product::Expansion { .. }) && index.len() > change.max_rows as usize {
                continue;
            }
            let mut state = recursion.start(index);
            admit_terms(control, recursion.fewest_terms(&state, variables), 0)?;
            // There is a node for each row at least.
            admit_terms(control, state.rows().into(), NODE_PARTS)?;
            let shared = state.last().filter(|block| block.part == 1 && recursion.starts_with_ones());
            let ones = shared.map_or(0, |block| block.count);
            state.remove(1, ones);
            while powers.len() <= ones as usize {
                let power = product.grow(powers[powers.len() - 1], 1, variables, max_rows(&Blocks::default()));
                cost += ADDITION * power.terms;
                powers.push(product.collect(power));
            }
            let (weight, ones, max_rows) = (state.weight(), ones as usize, max_rows(&state));
            frontier.reach(state.into(), weight, powers[ones], max_rows).seeds.push(Seed { term, ones });
        }

        let (mut nodes, mut levels, mut edges) = (Vec::<Node>::new(), Vec::new(), 0);
        while let Some((weight, level)) = frontier.0.pop_last() {
            let (first, mut held) = (nodes.len(), 0.0);
            for (state, node) in level {
                let extent = product.collect(node.extent);
                let branches = if weight == 0 { 0.0 } else { recursion.branches(&state, variables) };
                held += extent.terms;
                cost += ADDITION * node.extent.terms + branches * EDGE;
                admit_terms(control, extent.terms, if weight == 0 { extent.rows } else { 0 })?;
                control.admit(Quantity::Bytes, PACKED_TERM_BYTES * (held + edges as f64 + branches))?;
                if edges as f64 + branches > budget.edges {
                    return Err(Error::limit(Quantity::Steps, edges as f64 + branches, budget.edges));
                }
                if cost > budget.steps {
                    return Ok(None);
                }
                node.edges.iter().for_each(|edge| nodes[edge.source].last_use = levels.len());
                if weight > 0 {
                    control.check()?;
                    recursion.expand(&state, variables, &mut |degree, rest, multiplier| {
                        let max_rows = max_rows(&rest.parts);
                        let grown = product.grow(extent, degree, variables, max_rows);
                        let edge = Edge { source: nodes.len(), degree, multiplier };
                        frontier.reach(rest, weight - u64::from(degree), grown, max_rows).edges.push(edge);
                        edges += 1;
                    });
                }
                nodes.push(node);
            }
            levels.push(first..nodes.len());
            if weight == 0 {
                let bits = indices.iter().map(|index| expected_bits(change, product, index));
                let expected_bits = bits.fold(f64::INFINITY, f64::min);
                let cost = cost + ANSWER_TERM * held;
                return Ok(Some(Self { product, variables, nodes, levels, cost, expected_bits }));
            }
        }
        // Every path needed a generator that vanishes.
        Ok(Some(Self { product, variables, nodes: Vec::new(), levels: Vec::new(), cost, expected_bits: 0.0 }))
    }

    fn evaluate<'a, F: Factors<'a>>(&self, factors: &F, terms: &Column<'a>) -> Result<Image<'a>> {
        let (control, powers) = (terms.control(), self.powers(factors, terms)?);
        let stage = control.stage("changing basis", self.levels.len() as u64);
        let mut values: Vec<Combination<F::Key>> = Vec::with_capacity(self.nodes.len());
        for (depth, level) in self.levels.iter().enumerate() {
            let nodes = &self.nodes[level.clone()];
            let work: f64 = nodes.iter().map(|node| ADDITION * node.extent.terms).sum();
            let value = |i: usize| {
                let Node { seeds, edges, extent, max_rows, .. } = &nodes[i];
                let own = ADDITION * extent.terms;
                let workers = control.workers(if own > MERGED_WORK.max(HEAVY_SHARE * work) { own } else { 0.0 });
                let longest = edges.iter().map(|edge| values[edge.source].len()).max().unwrap_or(0);
                Sum::total(workers.map(workers.threads(), |thread| {
                    let (mut sum, threads) = (Sum::new(terms, longest), workers.threads());
                    for seed in seeds.iter().filter(|_| thread == 0) {
                        sum.add(powers[seed.ones].whole(), Some(terms), seed.term as i64)?;
                    }
                    // The shares of a value are uneven if it is short, so the threads take them in turns.
                    for (edge, turn) in edges.iter().zip(thread..) {
                        let source = &values[edge.source];
                        edge.follow(
                            factors,
                            &mut sum,
                            source.run(share(source.len(), turn % threads, threads)),
                            *max_rows,
                        )?;
                    }
                    Ok(sum)
                })?)
            };
            values.extend(control.workers(work).map(nodes.len(), value)?);
            for edge in nodes.iter().flat_map(|node| &node.edges) {
                if self.nodes[edge.source].last_use == depth && values[edge.source].len() > 0 {
                    values[edge.source] = Sum::new(terms, 0).finish();
                }
            }
            stage.advance(1)?;
        }
        factors.unpack(values.swap_remove(values.len() - 1))
    }

    /// The powers of the generator of degree 1 that the seeds need; the others are left empty.
    fn powers<'a, F: Factors<'a>>(&self, factors: &F, like: &Column<'a>) -> Result<Vec<Combination<'a, F::Key>>> {
        let max_rows = self.nodes.last().map_or(0, |node| node.max_rows);
        let mut needed: Vec<usize> = self.nodes.iter().flat_map(|node| &node.seeds).map(|seed| seed.ones).collect();
        needed.sort_unstable();
        let mut powers = vec![Combination { keys: vec![factors.one()], column: like.integers(vec![1.into()]) }];
        for source in 0..needed.last().copied().unwrap_or(0) {
            like.control().check()?;
            let mut power = Sum::new(like, powers[source].len());
            factors.add_product(&mut power, 1, powers[source].whole(), max_rows)?;
            powers.push(power.finish());
            if needed.binary_search(&source).is_err() {
                powers[source] = Sum::new(like, 0).finish();
            }
        }
        Ok(powers)
    }
}

impl Edge {
    /// Adds to `sum` what the edge makes of some `terms` of its source.
    fn follow<'a, F: Factors<'a>>(
        &self,
        factors: &F,
        sum: &mut Sum<'a, F::Key>,
        terms: Run<'_, 'a, F::Key>,
        max_rows: u32,
    ) -> Result<()> {
        if self.multiplier.is_one() {
            return factors.add_product(sum, self.degree, terms, max_rows);
        }
        let multiplier = terms.column.integers(vec![self.multiplier.clone()]);
        let column = terms.column.scaled(terms.start..terms.start + terms.keys.len(), &multiplier, 0)?;
        factors.add_product(sum, self.degree, Run { keys: terms.keys, column: &column, start: 0 }, max_rows)
    }
}

impl Sparse for Network {
    /// The terms are those that the network was planned for, in the same order.
    fn image<'a>(&self, operands: &[Operand<'a>]) -> Result<Image<'a>> {
        let terms = &operands[0].column;
        let Some(Node { extent, .. }) = self.nodes.last() else {
            return Ok(Image { terms: Vec::new(), column: terms.empty() });
        };
        if let Product::Shapes(rule) = self.product {
            return with_shape!(extent.span(), K => self.evaluate(&Strips::<K>(rule, PhantomData), terms));
        }
        let degrees = self.nodes.iter().flat_map(|node| &node.edges).map(|edge| edge.degree).chain([1]).collect();
        let wanted = Wanted { product: self.product, degrees, variables: self.variables, max_rows: extent.rows as u32 };
        match Packed::new(extent.weight, extent.width.max(1) as u32, wanted.max_rows) {
            Some(packed) => self.evaluate(&Generators::new(packed, wanted, terms)?, terms),
            None => self.evaluate(&Generators::new(Unpacked, wanted, terms)?, terms),
        }
    }

    fn added_bits(&self) -> f64 {
        self.expected_bits
    }
}

/// The bits of a large coefficient in the image of one element, where a closed form gives them.
fn expected_bits(change: Change, product: Product, index: &Partition) -> f64 {
    let factorials = || index.parts().iter().map(|&part| ln_factorial(part.into())).sum::<f64>();
    let nats = match product {
        // The coefficient of m[1^n] is a multinomial.
        Product::Shapes(Rule::ElementaryTimesMonomial) if change.variables == change.weight => {
            ln_factorial(change.weight.into()) - factorials()
        }
        // The permutations that are single cycles.
        Product::Expansion { to: PowerSum, .. } => {
            factorials() - index.parts().iter().map(|&part| f64::from(part).ln()).sum::<f64>()
        }
        _ => 0.0,
    };
    nats / std::f64::consts::LN_2 + 1.0
}
