//! Multiplication of a dense sum of Schur functions by a polynomial in the h_k, without listing any strip.
//!
//! If u_i adds a cell to row i, then Σ h_k acts as the product of the 1 / (1 - u_i), the lowest row first.
//! Each factor is a running sum, so one *sweep* of an interval of shapes, at one addition for each
//! corner of each shape, gives Σ h_k · f_k for any f_k. Horner's scheme reduces a polynomial to such sums.

use girard_ring::{BigInt, Result, Ring};

use super::covers::Covers;
use crate::cost::TERM_PASS;
use crate::kernel::{IntegerJob, Kernel, Watch, widen};
use crate::products::context::common_parts;
use crate::products::interval::Interval;
use crate::terms::{Term, Terms};

/// The most layers that a sweep holds at once, beside one for each row.
pub(super) const BATCH: usize = 16;

/// How many shapes one thread spells out at a time.
const PIECE: usize = 1 << 12;

/// The coefficients of the shapes of one layer of an interval.
type Layer<E> = Vec<E>;

/// The part within an interval of f · g, for f in the Schur basis and g in the basis h, homogeneous and normal.
pub(super) struct Sweeps {
    pub(super) interval: Interval,
    /// The layer of f.
    pub(super) bottom: usize,
}

impl Sweeps {
    /// The number of shapes that the product by `g` visits.
    pub(super) fn visits<E>(&self, g: &[Term<E>]) -> f64 {
        let (mut visits, mut previous) = (0.0, None);
        for (monomial, _) in g {
            // The first monomial to reach a node of Horner's tree has the greatest next part, which sets its sweep.
            let known = previous.map_or(0, |previous| common_parts(previous, monomial) + 1);
            let mut layer = self.bottom + monomial.weight() as usize;
            for (depth, &part) in monomial.parts().iter().enumerate() {
                let lower = layer - part as usize;
                if depth >= known {
                    visits += (lower..=layer).map(|cells| 1.0 + self.interval.layer_len(cells) as f64).sum::<f64>();
                }
                layer = lower;
            }
            previous = Some(monomial);
        }
        visits
    }
}

impl Kernel for Sweeps {
    fn run<A: Ring>(&self, ring: &A, operands: &[&[Term<A::Element>]], watch: &Watch) -> Result<Terms<A::Element>> {
        horner(ring, &self.interval, self.bottom, operands[0], operands[1], watch)
    }

    fn run_on_integers(&self, job: IntegerJob) -> Result<Terms<BigInt>> {
        widen(self, job, job.operand_bits())
    }
}

/// Walks the tree of the monomials of `g`, whose order is lexicographic, and sweeps at each node on leaving it.
fn horner<A: Ring>(
    ring: &A,
    interval: &Interval,
    bottom: usize,
    f: &[Term<A::Element>],
    g: &[Term<A::Element>],
    watch: &Watch,
) -> Result<Terms<A::Element>> {
    let Some((first, _)) = g.first() else { return Ok(Terms::new()) };
    let top = bottom + first.weight() as usize;
    let covers = Covers::of_each_row(interval);
    let ranks: Vec<_> = f.iter().map(|(shape, _)| interval.rank(shape, bottom)).collect();

    // `open[d]` holds the finished cofactors of the h_k that follow the first d parts of the current monomial.
    let mut open: Vec<Vec<(usize, Layer<A::Element>)>> = Vec::new();
    let mut product = Layer::new();
    for (index, (monomial, scale)) in g.iter().enumerate() {
        product = vec![ring.zero(); interval.layer_len(bottom)];
        ranks.iter().zip(f).for_each(|(&rank, (_, coefficient))| product[rank] = ring.mul(coefficient, scale));
        let shared = g.get(index + 1).map(|(next, _)| common_parts(monomial, next));
        open.resize_with(monomial.len(), Vec::new);
        let mut layer = bottom;
        for (depth, &part) in monomial.parts().iter().enumerate().rev() {
            open[depth].push((layer, std::mem::take(&mut product)));
            if shared == Some(depth) {
                break;
            }
            layer += part as usize;
            product = sweep(ring, interval, &covers, std::mem::take(&mut open[depth]), layer, watch)?;
        }
    }
    let pieces = product.len().div_ceil(PIECE);
    let mut pieces = watch.control().workers(TERM_PASS * product.len() as f64).map(pieces, |piece| {
        let (end, mut terms) = (product.len() - piece * PIECE, Terms::new());
        for rank in (end.saturating_sub(PIECE)..end).rev() {
            if !ring.is_zero(&product[rank]) {
                terms.push((interval.shape(rank, top), product[rank].clone()));
            }
        }
        Ok(terms)
    })?;
    let mut terms = Terms::new();
    for piece in &mut pieces {
        terms.append(piece);
    }
    Ok(terms)
}

/// The sum of the h_k · f_k that end in the layer `top`, given each f_k with its layer, from the lowest up.
fn sweep<A: Ring>(
    ring: &A,
    interval: &Interval,
    covers: &[Covers],
    cofactors: Vec<(usize, Layer<A::Element>)>,
    top: usize,
    watch: &Watch,
) -> Result<Layer<A::Element>> {
    let mut cofactors = cofactors.into_iter().peekable();
    let bottom = cofactors.peek().map_or(top, |&(cells, _)| cells);
    // The layers keep their memory from batch to batch: fresh pages would cost more than the additions.
    let mut layers = vec![Layer::new(); BATCH];
    // `lower[i]` is the last layer of the previous batch as it was once the rows from i down had grown.
    let mut lower = vec![Layer::new(); covers.len()];
    for first in (bottom..=top).step_by(BATCH) {
        layers.truncate(top + 1 - first);
        for (layer, cells) in layers.iter_mut().zip(first..) {
            layer.clear();
            match cofactors.next_if(|(layer, _)| *layer == cells) {
                Some((_, cofactor)) => *layer = cofactor,
                None => layer.resize(interval.layer_len(cells), ring.zero()),
            }
        }
        for (covers, lower) in covers.iter().zip(&mut lower).rev() {
            let mut previous = &*lower;
            for (layer, cells) in layers.iter_mut().zip(first..) {
                if cells > bottom {
                    covers.add(ring, cells, layer, previous, watch.control())?;
                }
                previous = layer;
                watch.check()?;
            }
            if first + BATCH <= top {
                lower.clone_from(&layers[BATCH - 1]);
            }
        }
    }
    Ok(layers.pop().unwrap_or_default())
}
