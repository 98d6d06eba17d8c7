//! The text of a polynomial: expanded, with the lexicographically greatest term first.

use std::fmt;

use girard_ring::{Control, Ring, SumWriter};

use super::exponents::Power;
use super::tree::{Branch, Tree};
use super::{Polynomial, PolynomialRing};
use crate::cost::WRITTEN_TERM;

/// The pieces of a long text have up to this many terms.
const PIECE_TERMS: usize = 1 << 11;
/// The pieces that are written at once, which bounds the text held in memory.
const BATCH: usize = 32;

/// Some consecutive terms: `branches`, each times `monomial`.
struct Piece<'a, E> {
    monomial: String,
    branches: &'a [Branch<E>],
}

impl<R: Ring> PolynomialRing<R> {
    fn append_power(&self, monomial: &mut String, power: Power) {
        let Some(name) = self.variable_names().get(power.variable) else { return };
        if !monomial.is_empty() {
            monomial.push('*');
        }
        monomial.push_str(name);
        if power.exponent > 1 {
            monomial.push('^');
            monomial.push_str(itoa::Buffer::new().format(power.exponent));
        }
    }

    fn write_terms(&self, branches: &[Branch<R::Element>], monomial: &mut String, sum: &mut SumWriter) {
        let shared = monomial.len();
        for Branch { power, cofactor } in branches {
            self.append_power(monomial, *power);
            match cofactor {
                Tree::Leaf(c) => sum.term(self.base(), c, monomial),
                Tree::Sum(_) if cofactor.is_deep() => {
                    let above = monomial.len();
                    for (powers, c) in cofactor.terms() {
                        powers.0.iter().for_each(|power| self.append_power(monomial, *power));
                        sum.term(self.base(), c, monomial);
                        monomial.truncate(above);
                    }
                }
                Tree::Sum(_) => self.write_terms(cofactor.branches(), monomial, sum),
            }
            monomial.truncate(shared);
        }
    }

    /// Cuts `whole` into pieces of about `size` terms.
    fn cut<'a>(&self, whole: Piece<'a, R::Element>, size: usize, pieces: &mut Vec<Piece<'a, R::Element>>) {
        let run = |branches| (!<[_]>::is_empty(branches)).then(|| Piece { monomial: whole.monomial.clone(), branches });
        let (mut start, mut held) = (0, 0);
        for (at, Branch { power, cofactor }) in whole.branches.iter().enumerate() {
            let count = cofactor.count_terms_to(size + 1);
            if held + count > size {
                pieces.extend(run(&whole.branches[start..at]));
                (start, held) = (at, 0);
            }
            held += count;
            if count > size && !cofactor.is_deep() {
                let mut monomial = whole.monomial.clone();
                self.append_power(&mut monomial, *power);
                self.cut(Piece { monomial, branches: cofactor.branches() }, size, pieces);
                (start, held) = (at + 1, 0);
            }
        }
        pieces.extend(run(&whole.branches[start..]));
    }
}

impl<R: Ring> fmt::Display for Polynomial<R> {
    #[inline(never)]
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = |piece: &Piece<R::Element>, first: bool| {
            let mut sum = if first { SumWriter::new() } else { SumWriter::continuation() };
            self.ring.write_terms(piece.branches, &mut piece.monomial.clone(), &mut sum);
            sum.finish()
        };
        if let Tree::Leaf(c) = &self.tree {
            return self.base().write(c, out);
        }
        let (whole, count) = (
            Piece { monomial: String::new(), branches: self.tree.branches() },
            self.tree.count_terms_to(BATCH * PIECE_TERMS),
        );
        if count < 2 * PIECE_TERMS {
            return out.write_str(&text(&whole, true));
        }
        let mut pieces = Vec::new();
        self.ring.cut(whole, count / BATCH, &mut pieces);
        write_in_batches(pieces.len(), count, &|at| text(&pieces[at], at == 0), out)
    }
}

/// Writes the `text` of each of so many `pieces`, of which a batch has about so many `terms`.
fn write_in_batches(
    pieces: usize,
    terms: usize,
    text: &(dyn Fn(usize) -> String + Sync),
    out: &mut dyn fmt::Write,
) -> fmt::Result {
    let control = Control::unlimited();
    for start in (0..pieces).step_by(BATCH) {
        let texts =
            control.workers(WRITTEN_TERM * terms as f64).tabulate(BATCH.min(pieces - start), |at| text(start + at));
        texts.iter().try_for_each(|text| out.write_str(text))?;
    }
    Ok(())
}

impl<R: Ring> fmt::Debug for Polynomial<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self} in {}", self.ring.name())
    }
}
