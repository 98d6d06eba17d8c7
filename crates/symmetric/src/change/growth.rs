//! What products by generators do to the size of a sum, and what they cost.

use crate::BasisKind::{self, Elementary};
use crate::cost::{ADDITION, ANSWER_TERM, corners, horizontal_strips, partitions, partitions_in_box};
use crate::kernel::strips::Rule;

/// How a sum in the target basis is multiplied by the generator of degree k.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Product {
    /// The target is m or s.
    Shapes(Rule),
    /// The generator is one of the target's own.
    Generator,
    /// The generator of `from` is a polynomial in those of `to`.
    Expansion { from: BasisKind, to: BasisKind },
}

/// The size of a sum of one weight. `width` and `rows` are true bounds, which keys rely on; the rest is estimated.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    pub(super) terms: f64,
    pub(super) weight: u64,
    pub(super) width: u64,
    pub(super) rows: u64,
    /// The fewest generators in a term.
    factors: u64,
    /// The least degree of those generators.
    least_degree: u64,
}

impl Extent {
    /// That of a constant.
    pub(super) const CONSTANT: Self =
        Self { terms: 1.0, weight: 0, width: 0, rows: 0, factors: 0, least_degree: u64::MAX };

    /// That of a sum of two sums, before their like terms are collected.
    pub(super) fn plus(self, other: Self) -> Self {
        Self {
            terms: self.terms + other.terms,
            weight: self.weight,
            width: self.width.max(other.width),
            rows: self.rows.max(other.rows),
            factors: self.factors.min(other.factors),
            least_degree: self.least_degree.min(other.least_degree),
        }
    }

    /// A bound on the width plus the number of rows of each partition.
    pub(super) fn span(self) -> u64 {
        (self.width + self.rows).min(self.weight + 1)
    }
}

impl Product {
    /// The extent of the product by the generator of degree `k`, cut to `max_rows`, before like terms are collected.
    pub(super) fn grow(self, extent: Extent, k: u32, variables: u32, max_rows: u32) -> Extent {
        let Extent { terms, weight, width, rows, factors, least_degree } = extent;
        let (degree, variables) = (u64::from(k), u64::from(variables));
        let border_strips = degree.min(variables) as f64;
        let (images, width, rows) = match self {
            Self::Generator => (1.0, width.max(degree), rows + 1),
            Self::Expansion { to, .. } => {
                let longest = if to == Elementary { degree.min(variables) } else { degree };
                (partitions(degree, longest.min(max_rows.into())), width.max(longest), rows + degree)
            }
            Self::Shapes(Rule::ElementaryTimesSchur | Rule::ElementaryTimesMonomial) => (
                horizontal_strips(k, weight, rows, width).min(2_f64.powf(variables as f64 - 1.0)),
                width + 1,
                rows + degree,
            ),
            Self::Shapes(Rule::PowerSumTimesSchur) => {
                (border_strips + corners(weight, width, rows) / 2.0, width + degree, rows + degree)
            }
            Self::Shapes(Rule::Muir) => (border_strips, width.max(degree), rows + degree),
            Self::Shapes(Rule::PowerSumTimesMonomial) => (corners(weight, width, rows) + 1.0, width + degree, rows + 1),
            Self::Shapes(_) => (horizontal_strips(k, weight, width, rows.min(variables - 1)), width + degree, rows + 1),
        };
        Extent {
            terms: terms * images,
            weight: weight + degree,
            width,
            rows: if self == Self::Generator { rows } else { rows.min(max_rows.into()) },
            factors: factors + 1,
            least_degree: least_degree.min(degree),
        }
    }

    /// The extent once like terms are collected.
    pub(super) fn collect(self, extent: Extent) -> Extent {
        let Extent { terms, weight, width, rows, factors, least_degree } = extent;
        let room = match self {
            _ if terms <= 1.0 => 1.0,
            Self::Generator if factors == rows => {
                partitions_in_box(weight - rows * least_degree, width - least_degree, rows)
            }
            // Each factor adds a row at least, which leaves few cells outside the first column of a long shape.
            Self::Shapes(Rule::Muir) => {
                let outside = weight - factors;
                partitions_in_box(weight, width, rows).min((outside + 1) as f64 * partitions(outside, width))
            }
            _ => partitions_in_box(weight, width, rows),
        };
        Extent { terms: terms.min(room), ..extent }
    }
}

/// The tree of the first parts of about so many `answers`: partitions of `weight` into at most that many `parts`, none
/// above `longest`.
pub(super) struct Prefixes {
    pub(super) weight: u64,
    pub(super) longest: u64,
    pub(super) parts: u64,
    pub(super) answers: f64,
}

/// The partitions that a branch stands for, the degree that most branches have, and the weights that an estimate visits.
const LEAVES_PER_BRANCH: f64 = 4.0;
const LOW_DEGREE: u32 = 3;
const SAMPLED_WEIGHTS: u64 = 64;

impl Prefixes {
    /// The cost of applying a generator at each branch to a sum of `terms(w)` terms, where w is the weight left.
    ///
    /// A term has `images(k, w)` under the degree k. Most branches have a low degree, and each of their images costs
    /// `image_cost`. Each high degree comes about once, at the cost of an addition to a sum.
    pub(super) fn cost(&self, image_cost: f64, terms: impl Fn(u64) -> f64, images: impl Fn(u32, u64) -> f64) -> f64 {
        let Self { weight, longest, parts, answers } = *self;
        let at_weight = |left: u64| {
            let branches = partitions_in_box(weight - left, longest, parts).min(answers) / LEAVES_PER_BRANCH;
            let degrees = longest.min(weight - left + 1).min(left);
            let high = degrees as f64 * images(degrees.div_ceil(2) as u32, left);
            terms(left) * (image_cost * branches * images(LOW_DEGREE, left) + ADDITION * high)
        };
        let stride = weight.div_ceil(SAMPLED_WEIGHTS);
        stride as f64 * (1..=weight).step_by(stride as usize).map(at_weight).sum::<f64>() + ANSWER_TERM * answers
    }
}
