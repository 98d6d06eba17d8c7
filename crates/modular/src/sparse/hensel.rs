//! The factors of a polynomial in x and y, from those at y = 1, by lifting them to power series in t = y − 1.

use girard_ring::Control;

use super::bivariate::{self, Bivariate, Series, degree, transposed};
use super::field::Field;
use super::univariate::{self, Dense, add_to, div_rem};
use super::{Attempt, linear, lucky_if};

/// So many rows are lifted one by one. Longer runs are halved, and the first half is passed on in one product.
const DIRECT_ROWS: usize = 32;

/// A partition of the positions of some factors.
type Groups = Vec<Vec<usize>>;

/// A polynomial in x and t, to some precision, whose leading coefficient in x does not vanish at t = 0.
pub(super) struct Expansion<'a, F: Field> {
    field: &'a F,
    /// The leading coefficient, as a series that is constant in x.
    leading: Series<F>,
    /// The polynomial divided by it.
    monic: Series<F>,
    precision: usize,
    control: &'a Control,
}

impl<'a, F: Field> Expansion<'a, F> {
    pub(super) fn new(field: &'a F, f: &[Dense<F>], precision: usize, control: &'a Control) -> Attempt<Self> {
        let rows = bivariate::shifted(field, &transposed(field, f), true, precision, control)?;
        let top = rows.iter().map(|row| row.get(f.len() - 1).cloned().unwrap_or_else(|| field.zero())).collect();
        let top = univariate::trimmed(field, top);
        let mut inverse = vec![field.inverse(top.first().unwrap_or(&field.zero()))?];
        while top.len() > 1 && inverse.len() < precision {
            inverse.push(field.neg(&field.mul(&inverse[0], &field.dot(top[1..].iter().zip(inverse.iter().rev())))));
        }
        let monic = bivariate::product(field, &rows, &transposed(field, &[inverse]), precision, control)?;
        Ok(Self { field, leading: transposed(field, &[top]), monic, precision, control })
    }

    /// The monic series that start with the coprime monic polynomials `local`, whose product is the first row.
    pub(super) fn lift(&self, local: &[Dense<F>]) -> Attempt<Vec<Series<F>>> {
        self.split(self.monic.clone(), local)
    }

    fn split(&self, f: Series<F>, local: &[Dense<F>]) -> Attempt<Vec<Series<F>>> {
        if local.len() == 1 {
            return Ok(vec![f]);
        }
        let (field, control) = (self.field, self.control);
        let halves = <[_; 2]>::from(local.split_at(local.len() / 2));
        let (left, right) =
            (univariate::product_of(field, halves[0], control)?, univariate::product_of(field, halves[1], control)?);
        let is_swapped = left.len() > right.len();
        let (low, high) = if is_swapped { (right, left) } else { (left, right) };
        let inverse = field.inverse_modulo(&high, &low, control)?;
        let sums = vec![Vec::new(); self.precision];
        let mut pair = Pair { field, f, low: vec![low], high: vec![high], inverse, sums, control };
        pair.lift(0, self.precision.next_power_of_two())?;
        let (left, right) = if is_swapped { (pair.high, pair.low) } else { (pair.low, pair.high) };
        Ok([self.split(left, halves[0])?, self.split(right, halves[1])?].concat())
    }

    /// The polynomial in x and y that a lifted `factor` stands for, if it is a true one and its multiple with the
    /// whole leading coefficient has no more than `rows` rows.
    pub(super) fn polynomial(&self, factor: &[Dense<F>], rows: usize) -> Attempt<Bivariate<F>> {
        let (field, control) = (self.field, self.control);
        let multiple = bivariate::product(field, &self.leading, factor, rows, control)?;
        let in_t = transposed(field, &bivariate::primitive_part(field, transposed(field, &multiple), control)?);
        Ok(transposed(field, &bivariate::shifted(field, &in_t, false, in_t.len(), control)?))
    }

    fn times(&self, f: &[Dense<F>], g: &[Dense<F>]) -> Attempt<Series<F>> {
        Ok(bivariate::product(self.field, f, g, self.precision, self.control)?)
    }

    fn product(&self, factors: &[Series<F>]) -> Attempt<Series<F>> {
        match factors.split_at(factors.len() / 2) {
            ([], only) => Ok(only[0].clone()),
            (left, right) => self.times(&self.product(left)?, &self.product(right)?),
        }
    }

    /// For each g among the `factors`, `cofactor` times the other factors times ∂g/∂x.
    fn logarithmic_derivatives(&self, cofactor: &[Dense<F>], factors: &[Series<F>]) -> Attempt<Vec<Series<F>>> {
        if let [g] = factors {
            let derivative: Series<F> = g.iter().map(|row| univariate::derivative(self.field, row)).collect();
            return Ok(vec![self.times(cofactor, &derivative)?]);
        }
        let (left, right) = factors.split_at(factors.len() / 2);
        let half = |own, other| self.logarithmic_derivatives(&self.times(cofactor, &self.product(other)?)?, own);
        Ok([half(left, right)?, half(right, left)?].concat())
    }

    /// The lifted `factors` in groups, of which every true factor of f is a union (Belabas, van Hoeij, Klüners and
    /// Steel, 2009). For a true factor g, f·g′/g has no more `rows` than f, and it is the sum of those of its members.
    fn groups(&self, factors: &[Series<F>], rows: usize) -> Attempt<Groups> {
        let (field, count) = (self.field, factors.len());
        let derivatives = self.logarithmic_derivatives(&self.leading, factors)?;
        let mut equations = Vec::new();
        for k in rows..self.precision {
            let entry =
                |h: &Series<F>, j: usize| h.get(k).and_then(|row| row.get(j)).cloned().unwrap_or_else(|| field.zero());
            equations.extend((1..self.monic[0].len()).map(|j| derivatives.iter().map(|h| entry(h, j - 1)).collect()));
            equations = linear::echelon(field, equations, count, self.control)?.0;
        }
        // Each factor's multiplicity in a solution, as a linear form in the free ones.
        let pivots: Vec<_> = equations.iter().map(|row| row.iter().position(|c| !field.is_zero(c))).collect();
        let form = |i: usize| -> Vec<F::Element> {
            let row = pivots.iter().position(|&pivot| pivot == Some(i)).map(|at| &equations[at]);
            let entry = |j: usize| if i == j { field.one() } else { field.zero() };
            (0..count).map(|j| row.map_or_else(|| entry(j), |row| field.sub(&entry(j), &row[j]))).collect()
        };
        let forms: Vec<_> = (0..count).map(form).collect();
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for i in 0..count {
            match groups.iter_mut().find(|group| forms[group[0]] == forms[i]) {
                Some(group) => group.push(i),
                None => groups.push(vec![i]),
            }
        }
        Ok(groups)
    }

    /// The polynomials that the lifted `factors` stand for, if their product is the primitive `f`.
    fn true_factors(&self, f: &[Dense<F>], factors: &[Series<F>]) -> Attempt<Option<Vec<Bivariate<F>>>> {
        let (field, mut found, mut total) = (self.field, Vec::new(), 0);
        for factor in factors {
            found.push(self.polynomial(factor, degree(f) + 1)?);
            total += degree(&found[found.len() - 1]);
            if total > degree(f) {
                return Ok(None);
            }
        }
        // With the right leading coefficient, the product agrees with f in all the rows that either has.
        let leading: Vec<_> = found.iter().map(|g| g[g.len() - 1].clone()).collect();
        let leading = univariate::monic(field, &univariate::product_of(field, &leading, self.control)?)?;
        Ok((leading == univariate::monic(field, &f[f.len() - 1])?).then_some(found))
    }
}

/// The factorization of `f` whose factors at y = 1 are products of the `local` ones, and which is the finest such.
/// It comes with the group of local factors in each.
pub(super) fn recombine<F: Field>(
    field: &F,
    f: &[Dense<F>],
    local: &[Dense<F>],
    control: &Control,
) -> Attempt<(Groups, Vec<Bivariate<F>>)> {
    lucky_if(bivariate::content(field, f, control)?.len() == 1)?;
    let (rows, mut spare) = (degree(f) + 1, 1);
    let (mut groups, mut local): (Vec<_>, _) = ((0..local.len()).map(|i| vec![i]).collect(), local.to_vec());
    // The equations decide at the latest with twice the product of the degrees.
    while spare <= 4 * rows * f.len() {
        let expansion = Expansion::new(field, f, rows + spare, control)?;
        let mut factors = expansion.lift(&local)?;
        if let Some(found) = expansion.true_factors(f, &factors)? {
            return Ok((groups, found));
        }
        let merged = expansion.groups(&factors, rows)?;
        if merged.len() < factors.len() {
            groups = merged.iter().map(|group| group.iter().flat_map(|&i| groups[i].clone()).collect()).collect();
            if merged.len() == 1 {
                return Ok((groups, vec![f.to_vec()]));
            }
            let members = |group: &Vec<usize>| group.iter().map(|&i| factors[i].clone()).collect::<Vec<_>>();
            factors = merged.iter().map(|group| expansion.product(&members(group))).collect::<Attempt<_>>()?;
            if let Some(found) = expansion.true_factors(f, &factors)? {
                return Ok((groups, found));
            }
            local = factors.iter().map(|g| g[0].clone()).collect();
        }
        spare *= 4;
    }
    Err(super::Stop::Unlucky)
}

/// The lifting of `f = low·high`, where the product of the rows found so far is kept up to date in blocks (van der
/// Hoeven's relaxed product, 2002).
struct Pair<'a, F: Field> {
    field: &'a F,
    f: Series<F>,
    low: Series<F>,
    high: Series<F>,
    /// The inverse of the first row of `high` modulo that of `low`.
    inverse: Dense<F>,
    /// For each row that is still to come, a part of the sum of the products that fall on it.
    sums: Series<F>,
    control: &'a Control,
}

impl<F: Field> Pair<'_, F> {
    /// Finds `length` rows from `start`, whose `sums` hold the products of all the rows before `start`.
    fn lift(&mut self, start: usize, length: usize) -> Attempt<()> {
        let (field, control, end) = (self.field, self.control, self.sums.len().min(start + length));
        if length <= DIRECT_ROWS {
            return (start.max(1)..end).try_for_each(|k| self.next_row(start, k));
        }
        let middle = start + length / 2;
        self.lift(start, length / 2)?;
        if middle >= end {
            return Ok(());
        }
        let sides = [(&self.low, &self.high), (&self.high, &self.low)];
        for (own, other) in sides.into_iter().take(if start == 0 { 1 } else { 2 }) {
            let block = bivariate::product(field, &own[start..], other, end - start, control)?;
            for (sum, row) in self.sums[start..].iter_mut().zip(&block).skip(length / 2) {
                add_to(field, sum, row);
            }
        }
        self.lift(middle, length / 2)
    }

    fn next_row(&mut self, start: usize, k: usize) -> Attempt<()> {
        let (field, control) = (self.field, self.control);
        control.check()?;
        let mut sum = std::mem::take(&mut self.sums[k]);
        for i in (1..k).filter(|&i| i.max(k - i) >= start) {
            add_to(field, &mut sum, &field.product(&self.low[i], &self.high[k - i], control)?);
        }
        let defect = univariate::difference(field, self.f.get(k).map_or(&[], |row| row), &sum);
        let reduced = div_rem(field, &defect, &self.low[0], control)?.1;
        let low = div_rem(field, &field.product(&reduced, &self.inverse, control)?, &self.low[0], control)?.1;
        let rest = univariate::difference(field, &defect, &field.product(&low, &self.high[0], control)?);
        self.high.push(univariate::quotient(field, &rest, &self.low[0], control)?);
        self.low.push(low);
        Ok(())
    }
}
