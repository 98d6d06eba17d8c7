//! The factors of a polynomial in several variables.
//!
//! At a point where f keeps its degree in x and is square-free, each true factor is a product of irreducible
//! *local* ones. Along each axis through the point, linear equations then show which local factors no true one
//! separates. Neither step leaves anything to chance, so the groups bound the number of true factors.

use fastrand::Rng;
use girard_ring::{BigRational, Control, Coordinates, Quantity, Result};
use num_traits::Zero;

use super::bivariate::{self, Bivariate};
use super::field::Field;
use super::hensel::{Expansion, recombine};
use super::images::{self, Search};
use super::interpolation::{interpolate, restored, spot_check};
use super::terms::{Layout, Terms};
use super::tower::from_integers;
use super::univariate::{self, Dense};
use super::{Attempt, Digits, Stop, Tower, lucky_if};

/// The bits of the first integer points. Shorter ones make a coefficient vanish too often.
const POINT_BITS: u32 = 8;
/// After so many points with a repeated root, the polynomial itself is suspected of a repeated factor.
const REPEATS: u32 = 2;
/// In a smaller field than this, a repeated root is too often chance to count.
const TELLING_ORDER: u64 = 16;

/// The exact arithmetic that [`factor`] needs.
#[expect(clippy::missing_errors_doc, reason = "the errors are the implementation's")]
pub trait Factoring {
    /// Whether the polynomial is known to be prime to its derivative in the main variable.
    fn is_separable(&self) -> bool;

    /// The monic irreducible factors of a square-free `f` over a `field`, which may extend the polynomial's own.
    fn local_factors(&mut self, field: &Tower, f: Vec<Digits>) -> Result<Vec<Vec<Digits>>>;

    /// Whether the product of the `guesses` divides the polynomial. If so, they and their cofactor are irreducible.
    fn accept(&mut self, guesses: Vec<Coordinates>) -> Result<bool>;
}

/// Passes guesses at all the factors of `f` but one to `exact`, until it accepts them. The answer is false if the
/// search stops because `f` seems not to be [separable](Factoring::is_separable).
///
/// The exponents of `f` are those of the roots of `tower`, which is a field, and then those of the variables.
/// It has no content in the variable `main`. Over Q, a guess has integer digits.
///
/// # Errors
/// Those of `control` and of `exact`.
pub fn factor(
    tower: &Tower,
    f: &Coordinates,
    main: usize,
    exact: &mut dyn Factoring,
    control: &Control,
) -> Result<bool> {
    let layout = &Layout::new(tower, &[f], main, control)?;
    layout.admit_planes(control)?;
    let f = &layout.terms(f);
    let mut search = Factors { layout, f, exact, point: Vec::new(), plan: None, repeats: 0, control };
    images::run(tower, f, &mut search, control)
}

struct Factors<'a> {
    layout: &'a Layout<'a>,
    f: &'a Terms<Digits>,
    exact: &'a mut dyn Factoring,
    /// In characteristic 0, the point that all the primes of an attempt share.
    point: Vec<u64>,
    plan: Option<Plan>,
    repeats: u32,
    control: &'a Control,
}

/// What the first image of an attempt shows.
struct Plan {
    local: Vec<Vec<Digits>>,
    /// The local factors of each true one. The last, which looks largest, is left to the division.
    groups: Vec<Vec<usize>>,
    /// For each variable, the greatest degree among the others.
    degrees: Vec<usize>,
}

impl Plan {
    /// The monic product of each group.
    fn products<F: Field>(&self, field: &F, control: &Control) -> Attempt<Vec<Dense<F>>> {
        let image = |&i: &usize| self.local[i].iter().map(|c| field.element(c)).collect::<Attempt<Dense<F>>>();
        let product = |group: &Vec<usize>| {
            Ok(univariate::product_of(field, &group.iter().map(image).collect::<Attempt<Vec<_>>>()?, control)?)
        };
        self.groups.iter().map(product).collect()
    }

    /// Merges the groups along each axis in turn. The factors along the first axis come last, and are returned.
    fn merge<F: Field>(&mut self, field: &F, f: &Terms<F::Element>, control: &Control) -> Attempt<Vec<Bivariate<F>>> {
        let mut degrees: Vec<_> =
            self.local.iter().map(|g| [vec![g.len() - 1], vec![0; f.width - 1]].concat()).collect();
        let mut factors = Vec::new();
        for variable in (1..f.width).rev() {
            if self.groups.len() == 1 {
                return Ok(Vec::new());
            }
            let merged;
            (merged, factors) =
                recombine(field, &f.plane(field, &f.coefficients, variable), &self.products(field, control)?, control)?;
            let members = |group: &Vec<usize>| group.iter().flat_map(|&i| self.groups[i].clone()).collect();
            self.groups = merged.iter().map(members).collect();
            let sums = |group: &Vec<usize>| (0..f.width).map(|v| group.iter().map(|&i| degrees[i][v]).sum()).collect();
            degrees = merged.iter().map(sums).collect();
            degrees.iter_mut().zip(&factors).for_each(|(degrees, g)| degrees[variable] = bivariate::degree(g));
        }
        let volume = |i: &usize| degrees[*i].iter().map(|&k| (k as f64).ln_1p()).sum::<f64>();
        let largest = (0..degrees.len()).max_by(|i, j| volume(i).total_cmp(&volume(j))).unwrap_or(0);
        let last = self.groups.len() - 1;
        self.groups.swap(largest, last);
        degrees.swap_remove(largest);
        self.degrees = (0..f.width).map(|v| degrees.iter().map(|degrees| degrees[v]).max().unwrap_or(0)).collect();
        if !factors.is_empty() {
            factors.swap_remove(largest);
        }
        Ok(factors)
    }
}

impl Search for Factors<'_> {
    const NEEDS_ONE_POINT: bool = true;

    fn begin(&mut self, attempt: u32, random: &mut Rng) -> bool {
        let bits = (POINT_BITS + 4 * attempt).min(60);
        let count = if self.layout.tower.characteristic().is_zero() { self.f.width - 1 } else { 0 };
        (self.point, self.plan) = ((0..count).map(|_| random.u64(2..1 << bits)).collect(), None);
        self.repeats < REPEATS || self.exact.is_separable()
    }

    fn image<F: Field>(&mut self, field: &F, own: &Tower, random: &mut Rng) -> Attempt<Vec<Terms<F::Element>>> {
        let (control, is_finite) = (self.control, !own.characteristic().is_zero());
        let point: Vec<_> = match is_finite {
            true => (1..self.f.width).map(|_| field.random_unit(random)).collect(),
            false => self
                .point
                .iter()
                .map(|&a| field.element(&[BigRational::from_integer(a.into())]))
                .collect::<Attempt<_>>()?,
        };
        let f = self.f.image(field)?.dilated(field, &point);
        let line = f.line(field, &f.coefficients);
        lucky_if(line.len() == f.exponents[0] as usize + 1)?;
        univariate::leading_inverse(field, &line)?;
        if field.gcd(&line, &univariate::derivative(field, &line), control)?.len() > 1 {
            self.repeats += u32::from(!is_finite || images::word_order(own).is_none_or(|order| order >= TELLING_ORDER));
            return Err(Stop::Unlucky);
        }
        let (plan, along_first_axis) = match &mut self.plan {
            Some(plan) => (plan, None),
            none => {
                let exact = if is_finite {
                    line.iter().map(|c| from_integers(field.digits(c))).collect()
                } else {
                    let digits =
                        self.point.iter().enumerate().map(|(v, &a)| self.f.degree(v + 1) as f64 * (a as f64).log10());
                    control.admit(Quantity::Digits, digits.sum())?;
                    self.f.at_integers(&self.point, control)?
                };
                let local = self.exact.local_factors(own, exact)?;
                let mut plan = Plan { groups: (0..local.len()).map(|i| vec![i]).collect(), local, degrees: Vec::new() };
                let factors = plan.merge(field, &f, control)?;
                (none.insert(plan), Some(factors))
            }
        };
        let mut first = plan.products(field, control)?;
        first.pop();
        if first.is_empty() {
            return Ok(Vec::new());
        }
        let solver = |variable: usize, planes: &[Bivariate<F>], known: &[Dense<F>]| match &along_first_axis {
            Some(factors) if variable == 1 => Ok(factors.clone()),
            _ => lift(field, &planes[0], known, plan.degrees[variable], control),
        };
        let found = interpolate(field, std::slice::from_ref(&f), &first, &solver, random, control)?;
        spot_check(field, &f, &found, random, control)?;
        found.iter().map(|g| restored(field, g, &point)).collect()
    }

    fn accept(&mut self, guesses: &[Terms<Digits>]) -> Result<bool> {
        // f has no more factors than there are groups. So many factors of positive degree are thus irreducible.
        let Some(plan) = &self.plan else { return Ok(false) };
        let degree = |group: &Vec<usize>| group.iter().map(|&i| plan.local[i].len() - 1).sum::<usize>();
        let has_degrees = guesses.iter().zip(&plan.groups).all(|(g, group)| g.degree(0) == degree(group));
        Ok(has_degrees && self.exact.accept(guesses.iter().map(|g| self.layout.coordinates(g)).collect())?)
    }
}

/// The primitive divisors of `f` that are `known` at y = 1, and whose degrees in y are at most `degree`.
fn lift<F: Field>(
    field: &F,
    f: &[Dense<F>],
    known: &[Dense<F>],
    degree: usize,
    control: &Control,
) -> Attempt<Vec<Bivariate<F>>> {
    let rows = (bivariate::degree(f) + 1).min(f[f.len() - 1].len() + degree);
    let line: Dense<F> = f.iter().map(|c| univariate::sum(field, c)).collect();
    let mut local = known.iter().map(|g| univariate::monic(field, g)).collect::<Attempt<Vec<_>>>()?;
    lucky_if(local.iter().all(|g| g.len() > 1))?;
    let product = univariate::product_of(field, &local, control)?;
    local.push(univariate::cofactor(field, &univariate::monic(field, &line)?, &product, control)?);
    let expansion = Expansion::new(field, f, rows, control)?;
    expansion.lift(&local)?[..known.len()].iter().map(|g| expansion.polynomial(g, rows)).collect()
}
