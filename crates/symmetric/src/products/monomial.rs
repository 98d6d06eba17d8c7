//! The product lemma (Valibouze 1987, §5): products in the monomial basis, with one partition for each orbit.
//!
//! A term of m_λ · m_μ *pairs* each part of μ with a part of λ of its own, or with a zero, and adds them. Its
//! coefficient counts the ways to hand the equal parts of the sum back to the kinds of pair that made them.

use girard_ring::{BigInt, Control, Quantity, Result, Ring};
use itertools::Itertools;

use super::compositions::{Compositions, Slot, mean};
use super::context::{Context, Written, checked_part};
use crate::cost::{self, admit_terms, partitions_in_box};
use crate::kernel::binomial::binomial;
use crate::kernel::{self, Block, Blocks, Combination, Flow, Image, Operand, Shape, Sparse, Sum, share, with_shape};
use crate::terms::{Term, Terms, indices};
use crate::{BasisKind, Partition};

/// The product of two sums of monomial functions, neither of them empty.
pub(super) fn product<R: Ring>(
    context: &Context<R>,
    f: &[Term<R::Element>],
    g: &[Term<R::Element>],
) -> Result<Terms<R::Element>> {
    // The terms of f go through together and merge on the way, so f should be the longer sum.
    let (f, g) = if f.len() >= g.len() { (f, g) } else { (g, f) };
    match ProductLemma::plan(&indices(f), &indices(g), context.max_rows(), context.control)? {
        Some(lemma) => kernel::apply(&lemma, context.ring, &[f, g], context.control),
        None => {
            let elementary = |f| context.normal_form(BasisKind::Elementary, Written::new(BasisKind::Monomial, f));
            let product = context.multiply(BasisKind::Elementary, &elementary(f)?, &elementary(g)?)?;
            context.normal_form(BasisKind::Monomial, Written::new(BasisKind::Elementary, product))
        }
    }
}

struct ProductLemma {
    max_rows: usize,
    /// The most that the width and the rows of a term add up to.
    span: u64,
    cost: f64,
}

impl Sparse for ProductLemma {
    fn image<'a>(&self, operands: &[Operand<'a>]) -> Result<Image<'a>> {
        with_shape!(self.span, K => self.on_shapes::<K>(&operands[0], &operands[1]))
    }
}

impl ProductLemma {
    /// `None` if the product is so dense that the elementary basis is cheaper.
    fn plan(f: &[&Partition], g: &[&Partition], variables: usize, control: &Control) -> Result<Option<Self>> {
        let sum = |size: fn(&[&Partition]) -> u64| size(f) + size(g);
        let width = checked_part(sum(|f| f.iter().map(|index| index.largest_part().into()).fold(0, u64::max)))?;
        let max_rows = variables.min(sum(|f| f.iter().map(|index| index.len() as u64).fold(0, u64::max)) as usize);
        let mut pairing = Pairing::new(max_rows);
        let pairings = (f.len() as f64 * g.len() as f64)
            * mean(|random| pairing.sample(f[random.usize(..f.len())], g[random.usize(..g.len())], random));
        let weights = (sum(|f| f.iter().map(|index| index.weight()).dedup().count() as u64) - 1) as f64;
        let degree = f[0].weight() + g[0].weight();
        let possible = weights * partitions_in_box(degree, width.into(), max_rows as u64);
        admit_terms(control, pairings.min(possible), max_rows as u64)?;

        let elementary = weights * partitions_in_box(degree, variables as u64, width.into());
        if pairings > cost::DENSE_PAIRINGS * elementary.max(cost::LEAST_DENSE_TERMS) {
            return Ok(None);
        }
        control.admit(Quantity::Steps, pairings * cost::PAIRING)?;
        Ok(Some(Self { max_rows, span: u64::from(width) + max_rows as u64, cost: pairings * cost::PAIRING }))
    }

    fn on_shapes<'a, K: Shape>(&self, f: &Operand<'a>, g: &Operand<'a>) -> Result<Image<'a>> {
        let (mut product, mut pairing) = (Sum::new(&f.column, 0), Pairing::new(self.max_rows));
        for (scale, mu) in g.keys.iter().enumerate() {
            let keys = f.keys.iter().map(|lambda| State::<K>::new(lambda)).collect();
            let mut states = Combination { keys, column: f.column.scaled(0..f.len(), &g.column, scale)? };
            for (part, count) in mu.multiplicities() {
                states = self.pair(&states, Block { part, count: count as u32 })?;
            }
            let mut flow = product.column.flow(&states.column, None);
            for (from, state) in states.keys.iter().enumerate() {
                let mut ways = Ways::default();
                let index = pairing.finish(state, &mut ways);
                ways.add(&mut flow, from, product.index.number(index))?;
            }
        }
        product.finish().unpack_shapes()
    }

    /// What `states` become when one `run` of equal parts of μ is paired.
    fn pair<'a, K: Shape>(&self, states: &Combination<'a, State<K>>, run: Block) -> Result<Combination<'a, State<K>>> {
        let work = if self.cost > cost::MERGED_PAIRINGS { cost::PAIRING * states.len() as f64 } else { 0.0 };
        let workers = states.column.control().workers(work);
        Sum::total(workers.map(workers.threads(), |thread| {
            let own = states.run(share(states.len(), thread, workers.threads()));
            let (mut pairing, mut next) = (Pairing::new(self.max_rows), Sum::new(own.column, own.keys.len()));
            let mut flow = next.column.flow(own.column, None);
            for (from, state) in own.terms() {
                if pairing.pose(state, run) {
                    pairing.choices.try_for_each(|choice| {
                        let mut ways = Ways::default();
                        let successor = state.paired(&pairing.partners, choice, &mut ways);
                        ways.add(&mut flow, from, next.index.number(successor))
                    })?;
                }
            }
            drop(flow);
            Ok(next)
        })?)
    }
}

/// A product of binomials, or `None` while it is empty.
#[derive(Default)]
struct Ways(Option<BigInt>);

impl Ways {
    #[inline]
    fn add(self, flow: &mut Flow, from: usize, to: u32) -> Result<()> {
        match self.0 {
            None => flow.add(from, to, 1),
            Some(ways) => flow.add_large(from, to, ways),
        }
    }
}

/// The sums made so far, and the parts of λ that are still free.
#[derive(Clone, PartialEq, Eq, Hash)]
struct State<K> {
    sums: K,
    free: K,
}

/// Equal free parts, or the zeros that the number of variables leaves, and where their sums with a part of μ go.
struct Partner {
    free: Block,
    free_below: u32,
    /// The sum, and how many like it there are already.
    sum: Block,
    sums_below: u32,
}

impl<K: Shape> State<K> {
    fn new(lambda: &Partition) -> Self {
        Self { sums: K::empty(), free: K::pack(lambda) }
    }

    /// With `choice[i]` of the `partners[i]` paired. The factors of the coefficient go to `ways`.
    fn paired(&self, partners: &[Partner], choice: &[u64], ways: &mut Ways) -> Self {
        let mut state = self.clone();
        for (partner, taken) in partners.iter().zip(choice).filter(|(_, taken)| **taken > 0) {
            let taken = *taken as u32;
            state.sums = partner.insert(&state.sums, taken, ways);
            if partner.free.part > 0 {
                (0..taken).for_each(|_| state.free = state.free.removed(partner.free_below, partner.free.part));
            }
        }
        state
    }
}

impl Partner {
    /// `sums` with `copies` more of this one. The greater sums must come first.
    fn insert<K: Shape>(&self, sums: &K, copies: u32, ways: &mut Ways) -> K {
        if self.sum.count > 0 {
            let factor = binomial(self.sum.count + copies, copies);
            ways.0 = Some(ways.0.take().into_iter().fold(factor, |a, b| a * b));
        }
        sums.inserted(self.sums_below, self.sum.part, copies)
    }
}

/// The ways to pair a run of μ in one state, in buffers that serve again for the next.
struct Pairing {
    max_rows: u32,
    sums: Vec<Block>,
    free: Vec<Block>,
    /// The greatest first, and the zeros last.
    partners: Vec<Partner>,
    choices: Compositions,
}

impl Pairing {
    fn new(max_rows: usize) -> Self {
        let (sums, free, partners, choices) = Default::default();
        Self { max_rows: max_rows as u32, sums, free, partners, choices }
    }

    /// Sets up the choices of partners for `run`, and tells whether there are any.
    fn pose<K: Shape>(&mut self, state: &State<K>, run: Block) -> bool {
        self.find_partners(state, run.part);
        let slot = |partner: &Partner| Slot::with_room(partner.free.count.into(), run.count.into());
        self.choices.pose(run.count.into(), self.partners.iter().map(slot))
    }

    /// The term that a state ends in, once its free parts have been paired with zeros.
    fn finish<K: Shape>(&mut self, state: &State<K>, ways: &mut Ways) -> K {
        self.find_partners(state, 0);
        let parts = self.partners.iter().filter(|partner| partner.free.part > 0);
        parts.fold(state.sums.clone(), |sums, partner| partner.insert(&sums, partner.free.count, ways))
    }

    fn find_partners<K: Shape>(&mut self, state: &State<K>, part: u32) {
        state.sums.read(&mut self.sums);
        state.free.read(&mut self.free);
        let [mut sums_below, mut free_below] =
            [&self.sums, &self.free].map(|blocks| blocks.iter().map(|b| b.count).sum::<u32>());
        let zeros = Block { part: 0, count: self.max_rows - sums_below - free_below };
        let mut sums = self.sums.iter().peekable();
        self.partners.clear();
        for &free in self.free.iter().chain([&zeros]) {
            let mut sum = Block { part: free.part + part, count: 0 };
            while let Some(block) = sums.next_if(|block| block.part >= sum.part) {
                sums_below -= block.count;
                sum.count = if block.part == sum.part { block.count } else { 0 };
            }
            free_below = free_below.saturating_sub(free.count);
            self.partners.push(Partner { free, free_below, sum, sums_below });
        }
    }

    /// A random number whose mean is the number of pairings of two partitions.
    fn sample(&mut self, lambda: &Partition, mu: &Partition, random: &mut fastrand::Rng) -> f64 {
        let (mut state, mut pairings) = (State::<Blocks>::new(lambda), 1.0);
        for (part, count) in mu.multiplicities() {
            if !self.pose(&state, Block { part, count: count as u32 }) {
                break;
            }
            let (choice, weight) = self.choices.sample(random);
            (state, pairings) = (state.paired(&self.partners, choice, &mut Ways::default()), pairings * weight);
        }
        pairings
    }
}
