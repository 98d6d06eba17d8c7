//! Berkowitz's characteristic polynomial (1984), which divides by nothing.
//!
//! Bordering a block `A` by a row `r`, a column `c` and a corner `a` multiplies its characteristic polynomial by
//! `x − a − Σ r·A^k·c / x^(k+1)`, of which the polynomial part counts. Polynomials here run from the top down.

use girard_ring::{Control, Quantity, Result, Ring, Stage};

use super::dissection::{Border, Dissection};
use crate::cost;
use crate::univariate::slices;

/// The coefficients of `det(x·I − A)`, from the constant up.
#[inline(never)]
pub(super) fn berkowitz<R: Ring>(ring: &R, rows: &[&[R::Element]], control: &Control) -> Result<Vec<R::Element>> {
    let mut supports = Vec::new();
    for row in rows {
        supports.push(slices::support(ring, row, usize::MAX));
    }
    let plan = Dissection::new(supports, control)?;
    let steps = plan.products() * ring.product_cost();
    control.admit(Quantity::Steps, steps)?;
    let (borders, stage) = (plan.borders(), control.stage("bordering a matrix", plan.powers()));
    // The longest series are begun first.
    let series = |k| border_series(ring, rows, &plan, &borders[borders.len() - 1 - k], &stage, control);
    let mut series = control.workers(steps).map(borders.len(), series)?;

    // The polynomials of the diagonal blocks so far. A border joins the last few.
    let mut blocks = Vec::new();
    for border in borders {
        control.check()?;
        let (block, series) = (product_of_last(ring, &mut blocks, border.size), series.pop().unwrap_or_default());
        blocks.push(leading_product(ring, &block, &series, series.len()));
    }
    let mut coefficients = product_of_last(ring, &mut blocks, rows.len());
    coefficients.reverse();
    Ok(coefficients)
}

/// A row within a block. Entries that are 1 need no product.
struct SparseRow<'a, E> {
    ones: Vec<usize>,
    others: Vec<(usize, &'a E)>,
}

impl<'a, E: Clone> SparseRow<'a, E> {
    fn new<R: Ring<Element = E>>(ring: &R, row: &'a [E], entries: Vec<(usize, usize)>) -> Self {
        let (mut ones, mut others) = (Vec::new(), Vec::new());
        for (place, column) in entries {
            if ring.is_one(&row[column]) { ones.push(place) } else { others.push((place, &row[column])) }
        }
        Self { ones, others }
    }

    fn times<R: Ring<Element = E>>(&self, ring: &R, column: &[E]) -> E {
        let pair = |&(at, entry): &(usize, &'a E)| (!ring.is_zero(&column[at])).then(|| (entry, &column[at]));
        let (mut sum, ones) = match self.ones.split_first() {
            Some((&first, rest)) if self.others.is_empty() => (column[first].clone(), rest),
            _ => (ring.dot(self.others.iter().filter_map(pair)), &self.ones[..]),
        };
        for &at in ones {
            ring.add_assign(&mut sum, &column[at]);
        }
        sum
    }
}

/// `1, −a, −r·c, −r·A·c, …`, to as many terms as the bordered block's polynomial has.
fn border_series<R: Ring>(
    ring: &R,
    rows: &[&[R::Element]],
    plan: &Dissection,
    border: &Border,
    stage: &Stage<'_>,
    control: &Control,
) -> Result<Vec<R::Element>> {
    let sparse = |index: usize| SparseRow::new(ring, rows[index], plan.entries(index, border));
    let (mut block, mut column, mut count, mut sample) =
        (Vec::new(), Vec::new(), 0.0, &rows[border.index][border.index]);
    for &index in plan.block(border) {
        let row = sparse(index);
        count += row.others.len() as f64;
        sample = row.others.first().map_or(sample, |entry| entry.1);
        block.push(row);
        column.push(rows[index][border.index].clone());
    }
    let (row, mut series) = (sparse(border.index), vec![ring.one(), ring.neg(&rows[border.index][border.index])]);
    for power in 0..border.size {
        stage.advance(1)?;
        if power > 0 {
            let workers = control.workers(count * cost::product_of(ring, sample, &column[border.size / 2]));
            column = if workers.threads() > 1 {
                workers.map(border.size, |k| Ok(block[k].times(ring, &column)))?
            } else {
                let mut next = Vec::with_capacity(border.size);
                for row in &block {
                    next.push(row.times(ring, &column));
                }
                next
            };
        }
        series.push(ring.neg(&row.times(ring, &column)));
    }
    Ok(series)
}

/// Takes off the last `polynomials`, whose degrees add up to `degree`, and multiplies them.
fn product_of_last<R: Ring>(ring: &R, polynomials: &mut Vec<Vec<R::Element>>, degree: usize) -> Vec<R::Element> {
    let mut product = vec![ring.one()];
    while product.len() <= degree
        && let Some(f) = polynomials.pop()
    {
        product = if product.len() == 1 { f } else { leading_product(ring, &f, &product, f.len() + product.len() - 1) };
    }
    product
}

/// The first `count` coefficients of `f·g`.
fn leading_product<R: Ring>(ring: &R, f: &[R::Element], g: &[R::Element], count: usize) -> Vec<R::Element> {
    let mut product = Vec::with_capacity(count);
    for k in 0..count {
        let skipped = (k + 1).saturating_sub(g.len());
        product.push(slices::convolution(ring, &f[skipped..], &g[..=k - skipped]));
    }
    product
}
