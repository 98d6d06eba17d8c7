//! The text of a symmetric function.

use std::fmt;

use girard_ring::{Control, Ring, SumWriter};

use crate::cost::TERM_TEXT;
use crate::{Basis, Partition, Symmetric};

/// The terms that one thread writes at a time.
const PIECE: usize = 2048;

/// The pieces held in memory at a time.
const BATCH: usize = 32;

/// Prints the greatest term first, as in `3*e[3] - 3*e[2,1] + e[1,1,1] + 5`.
impl<R: Ring, B: Basis> fmt::Display for Symmetric<R, B> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_terms(self.base(), B::KIND.symbol(), self.as_terms(), out)
    }
}

impl<R: Ring, B: Basis> fmt::Debug for Symmetric<R, B> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self} in {}", self.algebra().name())
    }
}

fn write_terms<R: Ring>(
    ring: &R,
    symbol: char,
    terms: &[(Partition, R::Element)],
    out: &mut dyn fmt::Write,
) -> fmt::Result {
    let add = |place: usize, sum: &mut SumWriter, element: &mut String| {
        let (index, coefficient) = &terms[place];
        if !index.is_empty() {
            element.push(symbol);
            index.append_to(element);
        }
        sum.term(ring, coefficient, element);
    };
    write_sum(terms.len(), &add, out)
}

/// Writes a sum of so many `terms`. `add` adds the one at a place, and has an empty text to spell its element in.
pub(crate) fn write_sum(
    terms: usize,
    add: &(dyn Fn(usize, &mut SumWriter, &mut String) + Sync),
    out: &mut dyn fmt::Write,
) -> fmt::Result {
    let (control, pieces) = (Control::unlimited(), terms.div_ceil(PIECE).max(1));
    let text = |piece: usize| {
        let (mut sum, mut element) =
            (if piece == 0 { SumWriter::new() } else { SumWriter::continuation() }, String::new());
        for place in piece * PIECE..terms.min((piece + 1) * PIECE) {
            element.clear();
            add(place, &mut sum, &mut element);
        }
        sum.finish()
    };
    for first in (0..pieces).step_by(BATCH) {
        let texts = control.workers(TERM_TEXT * terms as f64).tabulate(BATCH.min(pieces - first), |i| text(first + i));
        texts.iter().try_for_each(|text| out.write_str(text))?;
    }
    Ok(())
}
