//! Lengths, sums and derivatives.

use crate::field::Field;

impl dyn Field + '_ {
    /// The number of coefficients, zeros at the top included.
    #[inline]
    pub fn len(&self, f: &[u64]) -> usize {
        match self.width() {
            1 => f.len(),
            width => f.len() / width,
        }
    }

    /// `f` without the zeros at its top.
    #[inline]
    pub fn significant<'a>(&self, f: &'a [u64]) -> &'a [u64] {
        match f.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1) {
            all if all == f.len() => f,
            used => &f[..used.next_multiple_of(self.width())],
        }
    }

    /// Drops the zeros at the top.
    pub fn trim(&self, mut f: Vec<u64>) -> Vec<u64> {
        f.truncate(self.significant(&f).len());
        f
    }

    /// The terms of degree less than `len`.
    pub fn low<'a>(&self, f: &'a [u64], len: usize) -> &'a [u64] {
        &f[..len.saturating_mul(self.width()).min(f.len())]
    }

    /// The quotient by x^`shift`.
    pub fn high<'a>(&self, f: &'a [u64], shift: usize) -> &'a [u64] {
        &f[self.low(f, shift).len()..]
    }

    /// The last coefficient, or no words if there is none.
    pub fn leading<'a>(&self, f: &'a [u64]) -> &'a [u64] {
        &f[f.len().saturating_sub(self.width())..]
    }

    /// The same coefficients from the last to the first.
    pub fn reversed(&self, f: &[u64]) -> Vec<u64> {
        f.rchunks_exact(self.width()).flatten().copied().collect()
    }

    /// The sum.
    pub fn plus(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        let (mut sum, short) = if f.len() < g.len() { (g.to_vec(), f) } else { (f.to_vec(), g) };
        self.add_to(&mut sum, short);
        self.trim(sum)
    }

    /// The difference.
    pub fn minus(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        let mut difference = f.to_vec();
        difference.resize(f.len().max(g.len()), 0);
        self.subtract_from(&mut difference, g);
        self.trim(difference)
    }

    /// The opposite of each coefficient, zero or not.
    pub fn negation(&self, f: &[u64]) -> Vec<u64> {
        let mut negation = vec![0; f.len()];
        self.subtract_from(&mut negation, f);
        negation
    }

    /// The formal derivative.
    pub fn differentiate(&self, f: &[u64]) -> Vec<u64> {
        let (one, mut counts) = (self.one(), Vec::with_capacity(f.len()));
        let mut count = one.clone();
        for _ in 1..self.len(f) {
            counts.extend(&count);
            self.add_to(&mut count, &one);
        }
        self.trim(self.termwise(self.high(f, 1), &counts))
    }
}
