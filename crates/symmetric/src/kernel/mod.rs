//! Maps with integer structure constants: each is written once, and runs on the cheapest arithmetic that is exact.
//!
//! Over Z, Q and Z/n a [`Kernel`] runs on machine words, and again on wider ones if they overflow. Over any other ring
//! it runs on that ring's own elements. Inside a kernel, partitions are packed into words as well. Most kernels are
//! [`Sparse`]: they see their coefficients only as a [`Column`], and so are not generic.

pub(crate) mod binomial;
mod blocks;
mod column;
mod exponents;
mod index;
mod lift;
mod shape;
pub(crate) mod strips;
mod sum;
mod words;

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use ethnum::I256;
use girard_ring::{BigInt, Control, Error, Integers, Result, Ring};

pub(crate) use self::blocks::{Block, Blocks};
use self::column::Shelf;
pub(crate) use self::column::{Column, Flow};
pub(crate) use self::exponents::{Exponents, Packed, Unpacked};
pub(crate) use self::index::Index;
pub(crate) use self::lift::{Lift, least_common_multiple};
pub(crate) use self::shape::{Shape, with_shape};
pub(crate) use self::sum::{Combination, Key, Run, Sum, share};
use self::words::{Word, Words};
use crate::Partition;
use crate::terms::{Term, Terms, map_terms, normalize};

/// A map that is Z-linear in each of its operands.
pub(crate) trait Kernel: Sync {
    /// The image of `operands`, as terms in any order.
    ///
    /// `ring` may be a stand-in that cannot divide and that misses some zeros. Long loops must call [`Watch::check`],
    /// which also ends a run that has overflowed.
    fn run<A: Ring>(&self, ring: &A, operands: &[&[Term<A::Element>]], watch: &Watch) -> Result<Terms<A::Element>>;

    /// Calls [`widen`]. As a default, this would be compiled again, for four kinds of integer, in each dependent crate.
    fn run_on_integers(&self, job: IntegerJob) -> Result<Terms<BigInt>>;
}

/// A kernel that only adds multiples of coefficients to one another.
pub(crate) trait Sparse: Sync {
    /// The image of `operands`, none of which is empty.
    fn image<'a>(&self, operands: &[Operand<'a>]) -> Result<Image<'a>>;

    /// A guess, from below, at the bits that a run adds to those of its operands. It spares runs that would overflow.
    fn added_bits(&self) -> f64 {
        0.0
    }
}

/// A normal sum, as a [`Sparse`] kernel gets it.
pub(crate) type Operand<'a> = Combination<'a, &'a Partition>;

/// Terms in any order, each with the place of its coefficient in the column.
pub(crate) struct Image<'a> {
    pub(crate) terms: Terms<usize>,
    pub(crate) column: Column<'a>,
}

impl Kernel for dyn Sparse + '_ {
    fn run<A: Ring>(&self, ring: &A, operands: &[&[Term<A::Element>]], watch: &Watch) -> Result<Terms<A::Element>> {
        let shelf = Shelf::new(ring);
        let mut combinations = Vec::new();
        for &terms in operands {
            let (mut keys, mut coefficients) = (Vec::with_capacity(terms.len()), Vec::with_capacity(terms.len()));
            for (index, coefficient) in terms {
                keys.push(index);
                coefficients.push(coefficient.clone());
            }
            combinations.push(Combination { keys, column: shelf.column(coefficients, watch) });
        }
        let Image { terms, column } = self.image(&combinations)?;
        let (mut coefficients, mut image) = (shelf.elements(column), Vec::with_capacity(terms.len()));
        for (index, place) in terms {
            image.push((index, std::mem::replace(&mut coefficients[place], ring.zero())));
        }
        watch.check().map(|()| image)
    }

    fn run_on_integers(&self, job: IntegerJob) -> Result<Terms<BigInt>> {
        widen(self, job, job.operand_bits() + self.added_bits())
    }
}

/// Tells a kernel when to stop.
pub(crate) struct Watch<'a> {
    control: &'a Control,
    overflowed: AtomicBool,
}

impl<'a> Watch<'a> {
    fn new(control: &'a Control) -> Self {
        Self { control, overflowed: AtomicBool::new(false) }
    }

    pub(crate) fn control(&self) -> &'a Control {
        self.control
    }

    pub(crate) fn check(&self) -> Result<()> {
        if self.overflowed.load(Relaxed) { Err(Error::Overflow("a coefficient")) } else { self.control.check() }
    }
}

/// Integer operands for a kernel.
#[derive(Clone, Copy)]
pub(crate) struct IntegerJob<'a> {
    pub(crate) operands: &'a [&'a [Term<BigInt>]],
    /// If present, only the residues of the answer matter.
    modulus: Option<u64>,
    control: &'a Control,
}

impl IntegerJob<'_> {
    /// The binary logarithm of the product of the largest coefficients of the operands, rounded down.
    pub(crate) fn operand_bits(self) -> f64 {
        let bits = |terms: &&[Term<BigInt>]| terms.iter().map(|(_, c)| c.bits()).max().unwrap_or(0) as f64 - 1.0;
        self.operands.iter().map(bits).sum()
    }
}

/// The image of `operands` under a sparse kernel, in normal form.
pub(crate) fn apply<R: Ring>(
    kernel: &dyn Sparse,
    ring: &R,
    operands: &[&[Term<R::Element>]],
    control: &Control,
) -> Result<Terms<R::Element>> {
    apply_any(kernel, ring, operands, control)
}

/// The image of `operands` under `kernel`, in normal form.
pub(crate) fn apply_any<R: Ring>(
    kernel: &(impl Kernel + ?Sized),
    ring: &R,
    operands: &[&[Term<R::Element>]],
    control: &Control,
) -> Result<Terms<R::Element>> {
    match on_integers(&|job| kernel.run_on_integers(job), ring, operands, control) {
        Some(image) => image,
        None => Ok(normalize(ring, kernel.run(ring, operands, &Watch::new(control))?)),
    }
}

/// The image, if each operand has a [`Lift`].
fn on_integers<R: Ring>(
    run: &dyn Fn(IntegerJob) -> Result<Terms<BigInt>>,
    ring: &R,
    operands: &[&[Term<R::Element>]],
    control: &Control,
) -> Option<Result<Terms<R::Element>>> {
    let (mut product, mut lifts) = (Lift { terms: Terms::new(), denominator: 1.into(), factor: None }, Vec::new());
    for terms in operands {
        if terms.is_empty() {
            return Some(Ok(Terms::new()));
        }
    }
    for terms in operands {
        let Lift { terms, denominator, factor } = Lift::of(ring, terms)?;
        product.denominator *= denominator;
        product.factor = match (product.factor, factor) {
            (Some(a), Some(b)) => Some(ring.mul(&a, &b)),
            (a, b) => a.or(b),
        };
        lifts.push(terms);
    }
    Some(match run_lifted(run, &lifts, ring.characteristic().unwrap_or_default().try_into().unwrap_or(0), control) {
        Ok(terms) => Lift { terms, ..product }.lower(ring, None, control),
        Err(error) => Err(error),
    })
}

fn run_lifted(
    run: &dyn Fn(IntegerJob) -> Result<Terms<BigInt>>,
    lifts: &[Terms<BigInt>],
    modulus: u64,
    control: &Control,
) -> Result<Terms<BigInt>> {
    let operands: Vec<_> = lifts.iter().map(Vec::as_slice).collect();
    run(IntegerJob { operands: &operands, modulus: Some(modulus).filter(|&n| n > 0), control })
}

/// Runs `kernel` on ever wider integers until none overflows, from those that hold the `bits` that are expected.
pub(crate) fn widen(kernel: &(impl Kernel + ?Sized), job: IntegerJob, bits: f64) -> Result<Terms<BigInt>> {
    attempt::<i64>(kernel, job, bits)
        .or_else(|| attempt::<i128>(kernel, job, bits))
        .or_else(|| attempt::<I256>(kernel, job, bits))
        .unwrap_or_else(|| kernel.run(&Integers, job.operands, &Watch::new(job.control)))
}

/// One run on words of the type `W`, or `None` if they are too narrow.
fn attempt<W: Word>(kernel: &(impl Kernel + ?Sized), job: IntegerJob, bits: f64) -> Option<Result<Terms<BigInt>>> {
    let watch = Watch::new(job.control);
    let ring = Words::<W>::new(job.modulus, &watch.overflowed);
    if !ring.reduces() && bits >= f64::from(W::BITS) {
        return None;
    }
    let operands = ring.images(job.operands);
    let operands: Vec<_> = operands.iter().map(Vec::as_slice).collect();
    let image = watch.check().and_then(|()| kernel.run(&ring, &operands, &watch));
    let widened = |terms| map_terms(terms, job.control, &W::widened);
    (!watch.overflowed.load(Relaxed)).then(|| image.and_then(widened))
}
