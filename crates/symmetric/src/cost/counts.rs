//! Rough counts of partitions, to choose a route and to refuse a hopeless job. No answer depends on them.

use std::f64::consts::PI;
use std::sync::LazyLock;

/// Fewer partitions than this are too few for the normal distribution to describe.
const NORMAL_COUNT: f64 = 100.0;

/// The weights below this are counted exactly.
const TABULATED: usize = 128;

static COUNTS: LazyLock<Vec<[f32; TABULATED]>> = LazyLock::new(|| {
    let mut counts = vec![[0.0; TABULATED]; TABULATED];
    counts[0][0] = 1.0;
    for rows in 1..TABULATED {
        counts[rows] = counts[rows - 1];
        for weight in rows..TABULATED {
            counts[rows][weight] += counts[rows][weight - rows];
        }
    }
    counts
});

/// About how many partitions of `weight` have at most `rows` parts; as many have no part above `rows`.
pub(crate) fn partitions(weight: u64, rows: u64) -> f64 {
    let rows = rows.min(weight);
    if weight < TABULATED as u64 {
        return COUNTS[rows as usize][weight as usize].into();
    }
    let (n, k) = (weight as f64, rows as f64);
    let hardy_ramanujan = (PI * (2.0 * n / 3.0).sqrt()).exp() / (4.0 * n * 3_f64.sqrt());
    if rows > 40 {
        return hardy_ramanujan;
    }
    // The volume of the simplex of sorted solutions, widened for those with equal parts.
    let side = n + k * (k + 1.0) / 4.0;
    (1..rows).map(|i| side / (i * (i + 1)) as f64).product::<f64>().min(hardy_ramanujan)
}

/// About how many partitions of `weight` fit a box, at least 1.
pub(crate) fn partitions_in_box(weight: u64, width: u64, rows: u64) -> f64 {
    let (width, rows) = (width.min(weight), rows.min(weight));
    let nearer = weight.min(width.saturating_mul(rows).saturating_sub(weight));
    let by_one_side = partitions(nearer, width.min(rows));
    if by_one_side < NORMAL_COUNT {
        return by_one_side.max(1.0);
    }
    // The weights of all the partitions in the box are close to a normal distribution.
    let (a, b) = (width as f64, rows as f64);
    let peak = (ln_factorial(a + b) - ln_factorial(a) - ln_factorial(b)).exp();
    by_one_side.min(peak / (PI * a * b * (a + b + 1.0) / 6.0).sqrt())
}

/// ln(n!), by Stirling's formula.
pub(crate) fn ln_factorial(n: f64) -> f64 {
    if n < 2.0 { 0.0 } else { n * n.ln() - n + (2.0 * PI * n).ln() / 2.0 + 1.0 / (12.0 * n) }
}

/// About how many distinct parts a partition of `weight` in a box has.
pub(crate) fn corners(weight: u64, width: u64, rows: u64) -> f64 {
    (0.78 * (weight as f64).sqrt()).min(width.min(rows) as f64)
}

/// About how many horizontal strips of `k` cells can be added to, or taken from, a partition of `weight` in a box.
pub(crate) fn horizontal_strips(k: u32, weight: u64, width: u64, rows: u64) -> f64 {
    let (corners, k) = (corners(weight, width, rows), f64::from(k));
    let by_cells = (ln_factorial(k + corners) - ln_factorial(k) - ln_factorial(corners)).exp();
    let typical_width = (width as f64).min(2.0 * weight as f64 / (corners + 1.0));
    by_cells.min((1.0 + typical_width / corners.max(1.0)).powf(corners)).max(1.0)
}
