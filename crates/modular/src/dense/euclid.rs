//! Euclid's algorithm, with the half-gcd recursion of Knuth and Schönhage for high degrees.

use girard_ring::{Control, Result};

use crate::cost::PACKED_GCD_LENGTH;
use crate::field::Field;
use crate::{Pace, bits};

type Pair = [Vec<u64>; 2];

/// A run of Euclid's steps, stored by columns: the images of (1, 0) and (0, 1).
struct Steps([Pair; 2]);

/// One run of Euclid's algorithm, which notes the degree and leading coefficient of each quotient.
struct Euclid<'a> {
    field: &'a dyn Field,
    degrees: Vec<usize>,
    leading: Vec<u64>,
    control: &'a Control,
    pace: Pace<'a>,
}

impl<'a> Euclid<'a> {
    fn new(field: &'a dyn Field, control: &'a Control) -> Self {
        Self { field, degrees: Vec::new(), leading: Vec::new(), control, pace: Pace::new(control) }
    }

    fn identity(&self) -> Steps {
        Steps([[self.field.one(), vec![]], [vec![], self.field.one()]])
    }

    /// Replaces each of the `pairs` by its image. Each entry of the matrix is transformed once.
    fn apply(&self, Steps(columns): &Steps, pairs: &mut [Pair]) -> Result<()> {
        let (field, control) = (self.field, self.control);
        let [left, right] =
            [columns, &*pairs].map(|list| list.as_flattened().iter().map(|f| field.len(f)).fold(1, usize::max));
        let plan = field.plan_for([left, right], 2, control)?;
        let spectra = |[f, g]: &Pair| -> Result<_> {
            Ok([field.spectrum(&plan, f, control)?, field.spectrum(&plan, g, control)?])
        };
        let (first, second) = (spectra(&columns[0])?, spectra(&columns[1])?);
        for pair in pairs {
            let [f, g] = &spectra(pair)?;
            for (row, image) in pair.iter_mut().enumerate() {
                *image = field.trim(field.coefficients(
                    &plan,
                    &[[&first[row], f], [&second[row], g]],
                    0..left + right - 1,
                    control,
                )?);
            }
        }
        Ok(())
    }

    /// Replaces (f, g) by (g, f mod g), and does the same to the columns of the `matrix`.
    fn step(&mut self, [f, g]: &mut Pair, matrix: Option<&mut Steps>) -> Result<()> {
        let field = self.field;
        self.pace.advance((f.len() * field.width()) as u64)?;
        let (quotient, remainder) = field.quotient_and_remainder(std::mem::take(f), g, self.control)?;
        *f = std::mem::replace(g, remainder);
        self.degrees.extend(field.len(&quotient).checked_sub(1));
        self.leading.extend(field.leading(&quotient));
        for [f, g] in matrix.into_iter().flat_map(|matrix| &mut matrix.0) {
            let next = field.minus(f, &field.multiply(&quotient, g, self.control)?);
            *f = std::mem::replace(g, next);
        }
        Ok(())
    }

    /// The steps that take deg g below half of deg f, which exceeds it. They depend on the upper halves only.
    fn halve(&mut self, f: &[u64], g: &[u64]) -> Result<Steps> {
        let (field, half, mut pair) = (self.field, self.field.len(f) / 2, [[f.to_vec(), g.to_vec()]]);
        if field.len(g) <= half || field.len(f) <= field.costs().newton_length() {
            let mut matrix = self.identity();
            while field.len(&pair[0][1]) > half {
                self.step(&mut pair[0], Some(&mut matrix))?;
            }
            return Ok(matrix);
        }
        let mut matrix = self.halve(field.high(f, half), field.high(g, half))?;
        self.apply(&matrix, &mut pair)?;
        let [mut pair] = pair;
        if field.len(&pair[1]) > half {
            self.step(&mut pair, Some(&mut matrix))?;
            let shift = 2 * half + 1 - field.len(&pair[0]);
            let later = self.halve(field.high(&pair[0], shift), field.high(&pair[1], shift))?;
            self.apply(&later, &mut matrix.0)?;
        }
        Ok(matrix)
    }

    /// The last remainder that is not zero. A `matrix` takes all the steps that lead there.
    fn run(&mut self, f: &[u64], g: &[u64], mut matrix: Option<&mut Steps>) -> Result<Vec<u64>> {
        let (field, long) = (self.field, self.field.costs().half_gcd_length());
        let mut pair = [f, g].map(|f| field.significant(f).to_vec());
        while !pair[1].is_empty() {
            self.step(&mut pair, matrix.as_deref_mut())?;
            if field.len(&pair[1]) > long {
                let half = self.halve(&pair[0], &pair[1])?;
                self.apply(&half, std::slice::from_mut(&mut pair))?;
                if let Some(matrix) = matrix.as_deref_mut() {
                    self.apply(&half, &mut matrix.0)?;
                }
            }
        }
        let [last, _] = pair;
        Ok(last)
    }
}

impl dyn Field + '_ {
    /// The monic greatest common divisor, or zero if both are zero.
    pub fn gcd(&self, f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
        if self.word().is_some_and(|p| p.get() == 2) && f.len().min(g.len()) < PACKED_GCD_LENGTH {
            return bits::gcd(&bits::pack(f), &bits::pack(g), control)
                .map(|gcd| bits::unpack(&gcd, 0..bits::len(&gcd)));
        }
        self.make_monic(&Euclid::new(self, control).run(f, g, None)?)
    }

    /// The greatest common divisor d, then s and t of least degree with s·f + t·g = d.
    pub fn extended_gcd(&self, f: &[u64], g: &[u64], control: &Control) -> Result<[Vec<u64>; 3]> {
        let mut euclid = Euclid::new(self, control);
        let mut matrix = euclid.identity();
        let last = euclid.run(f, g, Some(&mut matrix))?;
        if last.is_empty() {
            return Ok(Default::default());
        }
        let (Steps([[s, _], [t, _]]), unit) = (matrix, self.try_invert(self.leading(&last))?);
        Ok([last, s, t].map(|h| self.times(&h, &unit)))
    }

    /// The Sylvester determinant at the degrees that the lengths say, although leading coefficients may vanish.
    /// Neither polynomial may be empty.
    pub fn resultant(&self, f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
        let (n, m, zero) = (self.len(f) - 1, self.len(g) - 1, vec![0; self.width()]);
        let signed = |value: Vec<u64>, m: usize, n: usize| if m & n & 1 == 1 { self.negation(&value) } else { value };
        let times_power = |value: &[u64], a: &[u64], k: usize| self.times(value, &self.power(a, &k.into()));
        match [self.significant(f), self.significant(g)] {
            _ if m == 0 => return Ok(self.power(g, &n.into())),
            _ if n < m => return Ok(signed(self.resultant(g, f, control)?, n, m)),
            [[], _] | [_, []] => return Ok(zero),
            [low, other] if low.len() < f.len() && other.len() < g.len() => return Ok(zero),
            [low, _] if low.len() < f.len() => {
                let drop = n + 1 - self.len(low);
                return Ok(signed(times_power(&self.resultant(low, g, control)?, self.leading(g), drop), drop, m));
            }
            [_, low] if low.len() < g.len() => {
                return Ok(times_power(&self.resultant(f, low, control)?, self.leading(f), m + 1 - self.len(low)));
            }
            _ => {}
        }
        let mut euclid = Euclid::new(self, control);
        let mut b_leading = euclid.run(f, g, None)?;
        if self.len(&b_leading) > 1 {
            return Ok(zero);
        }
        // Climb back through the remainders: Res(a, b) = ±lc(b)^(deg a − deg c)·Res(b, c), where c = a mod b.
        let (mut value, mut b_degree, mut c_degree) = (self.one(), 0, 0);
        for (quotient_degree, quotient_leading) in euclid.degrees.iter().zip(euclid.leading.chunks(self.width())).rev()
        {
            let a_degree = b_degree + quotient_degree;
            value = signed(times_power(&value, &b_leading, a_degree - c_degree), a_degree, b_degree);
            (b_leading, b_degree, c_degree) = (self.times(&b_leading, quotient_leading), a_degree, b_degree);
        }
        Ok(value)
    }
}
