//! Sparse interpolation of divisors, one variable at a time (Zippel, 1979), through images in two variables (Chen and
//! Monagan, 2020).
//!
//! The point of departure has all its coordinates 1. Suppose the divisors known in x and some variables. With the
//! powers of a random point in the place of those, the inputs become polynomials in x and the next variable y. Their
//! divisors are found only up to a number, which the known ones fix at y = 1: so no leading coefficient need be
//! known beforehand. The guess is that a monomial which is missing at y = 1 is missing for all y.

use fastrand::Rng;
use girard_ring::{Control, Quantity};

use super::bivariate::Bivariate;
use super::field::Field;
use super::terms::Terms;
use super::univariate::{self, Dense};
use super::{Attempt, Stop, lucky_if};

/// The points tried for one variable. In a small field, two monomials often have one value.
const POINTS_TRIED: usize = 3;

/// From a variable, the images of the inputs in x and that variable, and the divisors at 1, gives the primitive
/// divisors of the images.
pub(super) type Solver<'a, F> = &'a (dyn Fn(usize, &[Bivariate<F>], &[Dense<F>]) -> Attempt<Vec<Bivariate<F>>> + Sync);

type Sparse<F> = Terms<<F as Field>::Element>;

/// The divisors of the `inputs` that are `first` when all variables but x are 1. They have no content in x.
pub(super) fn interpolate<F: Field>(
    field: &F,
    inputs: &[Sparse<F>],
    first: &[Dense<F>],
    solver: Solver<'_, F>,
    random: &mut Rng,
    control: &Control,
) -> Attempt<Vec<Sparse<F>>> {
    let width = inputs[0].width;
    // Each of these has one more variable, counted from the last, set to 1.
    let mut sections: Vec<Vec<Sparse<F>>> = Vec::new();
    for _ in 2..width {
        sections.push(sections.last().map_or(inputs, |wider| wider).iter().map(|f| f.section(field)).collect());
    }
    let as_terms = |g: &Dense<F>| {
        let (exponents, coefficients) =
            g.iter().enumerate().rev().map(|(k, c)| (k as u32, c.clone())).filter(|(_, c)| !field.is_zero(c)).unzip();
        Terms { width: 1, exponents, coefficients }
    };
    let mut known: Vec<_> = first.iter().map(as_terms).collect();
    let progress = control.stage("lifting the variables", width as u64 - 1);
    for variable in 1..width {
        let section = sections.pop();
        let step = Step { field, inputs: section.as_deref().unwrap_or(inputs), known: &known, solver, control };
        let tries = if variable == 1 { 1 } else { POINTS_TRIED };
        let outcome =
            (0..tries).map(|_| step.run(variable, random)).find(|outcome| !matches!(outcome, Err(Stop::Unlucky)));
        known = outcome.ok_or(Stop::Unlucky)??;
        progress.advance(1)?;
    }
    Ok(known)
}

struct Step<'a, F: Field> {
    field: &'a F,
    inputs: &'a [Sparse<F>],
    known: &'a [Sparse<F>],
    solver: Solver<'a, F>,
    control: &'a Control,
}

impl<F: Field> Step<'_, F> {
    fn run(&self, variable: usize, random: &mut Rng) -> Attempt<Vec<Sparse<F>>> {
        let (field, control) = (self.field, self.control);
        let point: Vec<_> = (1..variable).map(|_| field.random_unit(random)).collect();
        let all: Vec<_> = self.inputs.iter().chain(self.known).collect();
        let ratios: Vec<_> = all.iter().map(|f| f.values(field, &point)).collect();
        let mut systems = Vec::new();
        for (g, ratios) in self.known.iter().zip(&ratios[self.inputs.len()..]) {
            let (monomials, mut start) = (g.monomials().collect::<Vec<_>>(), 0);
            let mut own = Vec::new();
            for run in monomials.chunk_by(|a, b| a[0] == b[0]) {
                own.push(Vandermonde::new(field, run.to_vec(), &ratios[start..][..run.len()], control)?);
                start += run.len();
            }
            systems.push(own);
        }
        let count = systems.iter().flatten().map(|system| system.monomials.len()).max().unwrap_or(0);
        let (along, across) = (self.inputs[0].degree(0) as f64, self.inputs[0].degree(variable) as f64);
        let each = all.iter().map(|f| f.len() as f64).sum::<f64>() + along * across * (along + across);
        control.admit(Quantity::Steps, count as f64 * each * field.cost())?;
        let workers = control.workers(count as f64 * each * field.cost());
        let length = count.div_ceil(workers.threads());
        let runs = workers.map(count.div_ceil(length), |run| {
            Ok(self.images(variable, &all, &ratios, run * length..count.min((run + 1) * length)))
        })?;
        let images: Vec<_> = runs.into_iter().collect::<Attempt<Vec<_>>>()?.into_iter().flatten().collect();
        let divisor = |(at, systems): (usize, &Vec<Vandermonde<F>>)| {
            let mut g = Terms::new(variable + 1);
            systems.iter().try_for_each(|system| system.solve(field, &images, at, &mut g, control)).map(|()| g)
        };
        systems.iter().enumerate().map(divisor).collect()
    }

    /// The divisors at the powers of the point with these `exponents`. Each power multiplies each term by its ratio.
    fn images(
        &self,
        variable: usize,
        all: &[&Sparse<F>],
        ratios: &[Vec<F::Element>],
        exponents: std::ops::Range<usize>,
    ) -> Attempt<Vec<Vec<Bivariate<F>>>> {
        let field = self.field;
        let start = |(f, ratios): (&&Sparse<F>, &Vec<F::Element>)| -> Vec<F::Element> {
            f.coefficients.iter().zip(ratios).map(|(c, r)| field.mul(c, &field.pow(r, exponents.start))).collect()
        };
        let (mut values, mut images): (Vec<_>, _) = (all.iter().zip(ratios).map(start).collect(), Vec::new());
        for _ in exponents {
            self.control.check()?;
            let (own, known) = values.split_at(self.inputs.len());
            let planes: Vec<_> = self.inputs.iter().zip(own).map(|(f, c)| f.plane(field, c, variable)).collect();
            let lines: Vec<_> = self.known.iter().zip(known).map(|(g, c)| g.line(field, c)).collect();
            let mut divisors = (self.solver)(variable, &planes, &lines)?;
            for ((g, line), known) in divisors.iter_mut().zip(&lines).zip(self.known) {
                lucky_if(g.len() == line.len() && line.len() == known.exponents[0] as usize + 1)?;
                let at_one = univariate::sum(field, &g[g.len() - 1]);
                let scale = field.mul(&line[line.len() - 1], &field.inverse(&at_one)?);
                g.iter_mut().for_each(|c| *c = univariate::scaled(field, c, &scale));
            }
            images.push(divisors);
            for (values, ratios) in values.iter_mut().zip(ratios) {
                values.iter_mut().zip(ratios).for_each(|(value, ratio)| *value = field.mul(value, ratio));
            }
        }
        Ok(images)
    }
}

/// The equations Σ c·ratioʲ = valueⱼ, for j from 0, for the coefficients c of the monomials with one power of x.
struct Vandermonde<'a, F: Field> {
    monomials: Vec<&'a [u32]>,
    ratios: &'a [F::Element],
    /// The monic polynomial whose roots are the ratios.
    master: Dense<F>,
    /// The inverse of its derivative at each.
    weights: Vec<F::Element>,
}

impl<'a, F: Field> Vandermonde<'a, F> {
    fn new(field: &F, monomials: Vec<&'a [u32]>, ratios: &'a [F::Element], control: &Control) -> Attempt<Self> {
        let linear: Vec<_> = ratios.iter().map(|ratio| vec![field.neg(ratio), field.one()]).collect();
        let master = univariate::product_of(field, &linear, control)?;
        let slope = univariate::derivative(field, &master);
        let mut weights = Vec::new();
        for ratio in ratios {
            control.check()?;
            weights.push(
                field
                    .inverse(&slope.iter().rev().fold(field.zero(), |sum, c| field.add(&field.mul(&sum, ratio), c)))?,
            );
        }
        Ok(Self { monomials, ratios, master, weights })
    }

    /// Appends to `g` the terms with this power of x of one `divisor`, given its `images`.
    ///
    /// The quotient of the master by z − ratio vanishes at the other ratios, so its coefficients combine the
    /// equations into one for a single unknown.
    fn solve(
        &self,
        field: &F,
        images: &[Vec<Bivariate<F>>],
        divisor: usize,
        g: &mut Sparse<F>,
        control: &Control,
    ) -> Attempt<()> {
        let (count, power) = (self.ratios.len(), self.monomials[0][0] as usize);
        let columns: Vec<_> = images[..count].iter().map(|image| image[divisor][power].clone()).collect();
        let values = super::bivariate::transposed(field, &columns);
        let mut quotient = vec![field.one(); count];
        for ((monomial, ratio), weight) in self.monomials.iter().zip(self.ratios).zip(&self.weights) {
            control.check()?;
            for k in (1..count).rev() {
                quotient[k - 1] = field.add(&self.master[k], &field.mul(&quotient[k], ratio));
            }
            for (k, values) in values.iter().enumerate().rev() {
                let c = field.dot(quotient.iter().zip(values));
                if !field.is_zero(&c) {
                    g.exponents.extend(monomial.iter().copied().chain([k as u32]));
                    g.coefficients.push(field.mul(&c, weight));
                }
            }
        }
        Ok(())
    }
}

/// Undoes the dilation by `point` of a divisor `g` that has been interpolated, and makes its first coefficient 1.
pub(super) fn restored<F: Field>(field: &F, g: &Sparse<F>, point: &[F::Element]) -> Attempt<Sparse<F>> {
    let g = g.dilated(field, &point.iter().map(|a| field.inverse(a)).collect::<Attempt<Vec<_>>>()?);
    let unit = field.inverse(g.coefficients.first().ok_or(Stop::Unlucky)?)?;
    Ok(g.with(g.coefficients.iter().map(|c| field.mul(c, &unit)).collect()))
}

/// Tries the product of the `divisors` on `f` at a fresh point. A monomial that was wrongly left out shows here.
pub(super) fn spot_check<F: Field>(
    field: &F,
    f: &Sparse<F>,
    divisors: &[Sparse<F>],
    random: &mut Rng,
    control: &Control,
) -> Attempt<()> {
    let point: Vec<_> = (1..f.width).map(|_| field.random(random)).collect();
    let line = |g: &Sparse<F>| g.line(field, &g.dilated(field, &point).coefficients);
    let product = univariate::product_of(field, &divisors.iter().map(line).collect::<Vec<_>>(), control)?;
    univariate::cofactor(field, &line(f), &product, control).map(drop)
}
