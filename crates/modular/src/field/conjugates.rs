//! The polynomial whose roots are the conjugates of an element, by Shoup's power projection (1999).
//!
//! The first coordinates of its powers obey the recurrence of its minimal polynomial. That of a giant step times a baby
//! step is a dot product, so few powers are formed.

use girard_ring::{Control, Result};

use super::{Extension, Field};

/// What serves for all the elements of one extension.
#[derive(Debug)]
pub struct Conjugates<'a> {
    field: &'a dyn Field,
    base: &'a dyn Field,
    /// The first coordinates of the powers of the root, from twice the highest in the basis down.
    hankel: Vec<u64>,
}

impl Extension {
    /// Prepares to find minimal polynomials over the base. The relation must be irreducible.
    pub fn conjugates(&self) -> Conjugates<'_> {
        let (field, base): (&dyn Field, _) = (self, &*self.base);
        let powers = field.powers(&field.root(), 2 * field.relative_degree() - 1);
        let hankel = powers.rchunks(field.width()).flat_map(|power| base.low(power, 1)).copied().collect();
        Conjugates { field, base, hankel }
    }
}

impl Conjugates<'_> {
    /// A multiple of ∏(1 − b·x) over the first `period` conjugates b of `a`, after which they must repeat.
    ///
    /// # Errors
    /// Those of `control`.
    pub fn reversed_polynomial(&self, a: &[u64], period: usize, control: &Control) -> Result<Vec<u64>> {
        let Self { field, base, hankel } = self;
        if period == 1 {
            return Ok([base.one(), base.negation(base.low(a, 1))].concat());
        }
        let (degree, count) = (base.len(a), (3 * period).isqrt());
        let powers = field.powers(a, count + 1);
        let (babies, step) = powers.split_at(count * a.len());
        let mut sequence: Vec<u64> = babies.chunks(a.len()).flat_map(|power| base.low(power, 1)).copied().collect();
        let (mut giant, mut form) = (step.to_vec(), vec![0; a.len()]);
        loop {
            let (known, wanted) = (sequence.len(), count.min(2 * period - base.len(&sequence)));
            form.fill(0);
            base.convolve(&mut form, hankel, &giant, degree - 1);
            sequence.resize(known + wanted * base.width(), 0);
            base.add_dots(&mut sequence[known..], babies, degree, &form);
            if base.len(&sequence) == 2 * period {
                break;
            }
            control.check()?;
            giant = field.times(&giant, step);
        }
        let minimal = base.recurrence(&sequence);
        (1..period / (base.len(&minimal) - 1))
            .try_fold(minimal.clone(), |power, _| base.multiply(&power, &minimal, control))
    }
}
