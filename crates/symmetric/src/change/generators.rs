//! The bases e, h and p as polynomial rings: Waring's formulas between their generators, and their product.

use girard_ring::{BigInt, Control, Quantity, Result, Ring};
use itertools::Itertools;
use num_traits::One;

use crate::BasisKind::{self, Complete, PowerSum};
use crate::Partition;
use crate::cost::{ADDITION, MERGED_WORK, admit_terms, partitions_in_box};
use crate::kernel::binomial::product;
use crate::kernel::{Block, Exponents, Image, Operand, Packed, Sparse, Sum, Unpacked, apply, share};
use crate::terms::{Term, Terms, indices, normalize};

/// Takes a partition, its number of rows, and its coefficient.
type Visit<'a> = &'a mut dyn FnMut(&[Block], u32, BigInt) -> Result<()>;

/// Visits the terms with this `largest` part of the generator of degree k of `from`, written in `to`; in p, those of
/// k! times the generator.
///
/// Up to sign, the coefficient for μ with ℓ parts is the number M of orderings of those parts between e and h,
/// k·M/ℓ from p (Waring), and the number of permutations of cycle type μ to p.
pub(super) fn expand_generator(from: BasisKind, to: BasisKind, k: u32, largest: u32, visit: Visit) -> Result<()> {
    let mut expansion = Expansion { from, to, k, blocks: Vec::new(), visit };
    if largest == 1 { expansion.finish(k, k, BigInt::one()) } else { expansion.merge(k, k, largest, BigInt::one()) }
}

/// A walk over the partitions of `k` that starts from 1^k and merges ones into ever smaller parts.
struct Expansion<'a> {
    from: BasisKind,
    to: BasisKind,
    k: u32,
    /// The parts above 1.
    blocks: Vec<Block>,
    visit: Visit<'a>,
}

impl Expansion<'_> {
    /// Visits all that merging some of the `ones` into parts equal to `part` leads to.
    fn merge(&mut self, mut ones: u32, mut rows: u32, part: u32, mut size: BigInt) -> Result<()> {
        for count in 1..=ones / part {
            let merged = (ones - part + 1..=ones).map(u64::from);
            let overcount = match (self.from, self.to) {
                (_, PowerSum) => BigInt::from(part),
                (PowerSum, _) => product((rows - part + 1..rows).map(u64::from)),
                _ => product((rows - part + 2..=rows).map(u64::from)),
            };
            size = size * product(merged) / (overcount * count);
            (ones, rows) = (ones - part, rows - part + 1);
            self.blocks.push(Block { part, count });
            self.finish(ones, rows, size.clone())?;
            (2..part.min(ones + 1)).try_for_each(|smaller| self.merge(ones, rows, smaller, size.clone()))?;
            self.blocks.pop();
        }
        Ok(())
    }

    /// Visits the partition that keeps all its `ones`.
    fn finish(&mut self, ones: u32, rows: u32, size: BigInt) -> Result<()> {
        let negative = match (self.from, self.to) {
            (Complete, PowerSum) => false,
            (PowerSum, Complete) => rows.is_multiple_of(2),
            _ => (self.k - rows) % 2 == 1,
        };
        self.blocks.push(Block { part: 1, count: ones });
        (self.visit)(&self.blocks, rows, if negative { -size } else { size })?;
        self.blocks.pop();
        Ok(())
    }
}

/// The product of two normal sums in e, in h or in p.
pub(crate) fn multiply_generators<R: Ring>(
    ring: &R,
    a: &[Term<R::Element>],
    b: &[Term<R::Element>],
    control: &Control,
) -> Result<Terms<R::Element>> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let product = PolynomialProduct::admit([&indices(a), &indices(b)], control)?;
    let [(factor, scale)] = short else { return apply(&product, ring, &[long, short], control) };
    let mut terms = Vec::with_capacity(long.len());
    for (index, coefficient) in long {
        terms.push((index.union(factor), ring.mul(coefficient, scale)));
    }
    Ok(normalize(ring, terms))
}

/// The product of polynomials whose terms have at most this weight, largest part and length.
struct PolynomialProduct {
    weight: u64,
    width: u32,
    rows: u64,
}

/// With fewer terms than this in the shorter factor, merging the shares of threads costs as much as the product.
const FEWEST_SHARED: usize = 8;

impl PolynomialProduct {
    fn admit(factors: [&[&Partition]; 2], control: &Control) -> Result<Self> {
        let greatest = |size: fn(&&Partition) -> u64| factors.map(|f| f.iter().map(size).max().unwrap_or(0));
        let [weight, rows] = [greatest(|f| f.weight()), greatest(|f| f.len() as u64)].map(|[a, b]| a + b);
        let width = greatest(|f| f.largest_part().into()).into_iter().fold(0, u64::max);
        let pairs = factors[0].len() as f64 * factors[1].len() as f64;
        let weights: f64 = factors.iter().map(|f| f.iter().map(|f| f.weight()).dedup().count() as f64).product();
        let of_one_weight = partitions_in_box(weight.min(width.saturating_mul(rows) / 2), width, rows);
        admit_terms(control, pairs.min(weights.min(weight as f64 + 1.0) * of_one_weight), rows)?;
        control.admit(Quantity::Steps, ADDITION * pairs)?;
        Ok(Self { weight, width: width as u32, rows })
    }
}

impl Sparse for PolynomialProduct {
    fn image<'a>(&self, operands: &[Operand<'a>]) -> Result<Image<'a>> {
        match u32::try_from(self.rows).ok().and_then(|rows| Packed::new(self.weight, self.width, rows)) {
            Some(packed) => multiply(&packed, &operands[0], &operands[1]),
            None => multiply(&Unpacked, &operands[0], &operands[1]),
        }
    }
}

fn multiply<'a, P: Exponents>(exponents: &P, long: &Operand<'a>, short: &Operand<'a>) -> Result<Image<'a>> {
    let pack = |index: &&Partition| {
        exponents.pack(index.multiplicities().map(|(part, count)| Block { part, count: count as u32 }))
    };
    let [lefts, rights] = [long, short].map(|terms| terms.keys.iter().map(pack).collect_vec());
    let work = ADDITION * long.len() as f64 * short.len() as f64;
    let workers =
        long.column.control().workers(if short.len() >= FEWEST_SHARED && work > MERGED_WORK { work } else { 0.0 });
    let shares = workers.map(workers.threads(), |thread| {
        let own = share(long.len(), thread, workers.threads());
        let mut sum = Sum::new(&long.column, own.len());
        let mut flow = sum.column.flow(&long.column, Some(&short.column));
        for from in own {
            for (place, right) in (0..).zip(&rights) {
                flow.add(from, sum.index.number(P::product(&lefts[from], right)), place)?;
            }
        }
        drop(flow);
        Ok(sum)
    })?;
    exponents.unpack_sorted(Sum::total(shares)?)
}
