//! The gcd of two polynomials.
//!
//! No common divisor has a higher degree in x than the gcd of two images that keep their degrees. So a common divisor
//! of that degree is the gcd, up to content.

use fastrand::Rng;
use girard_ring::{Control, Coordinates, Result};

use super::bivariate::{self, Bivariate};
use super::field::Field;
use super::images::{self, Search};
use super::interpolation::{interpolate, restored, spot_check};
use super::terms::{Layout, Terms};
use super::univariate::{self, Dense};
use super::{Attempt, Digits, Stop, Tower, lucky_if};

/// The most coefficients of a dense image in two variables.
const PLANE_SIZE: u64 = 1 << 23;
/// Up to this degree, a variable is interpolated. A remainder sequence keeps higher ones sparse.
const POINTS_DEGREE: u64 = 1 << 11;

/// Whether [`gcd`] finds more than a gcd of 1, given the degree in the main variable and the greatest in another.
pub fn is_interpolated(along: u64, across: u64) -> bool {
    across <= POINTS_DEGREE && along <= PLANE_SIZE / (across + 1)
}

/// What a guess is of. The one of least degree is sought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The gcd.
    Gcd,
    /// The quotient by it of the input at this position.
    Cofactor(usize),
}

/// Passes guesses to `accept` until it takes one, which it should if that gives a common divisor of the `inputs`.
/// The divisor is then the gcd, up to a factor without the variable `main`. Unless the gcd [`is_interpolated`], the
/// search ends after one image.
///
/// The inputs are not zero. Their exponents are those of the roots of `tower`, which is a field, and then those of
/// the variables. A guess has no content in `main` and, over Q, has integer digits.
///
/// # Errors
/// Those of `control` and of `accept`.
pub fn gcd(
    tower: &Tower,
    inputs: [&Coordinates; 2],
    main: usize,
    accept: &mut dyn FnMut(Part, Coordinates) -> Result<bool>,
    control: &Control,
) -> Result<()> {
    let layout = &Layout::new(tower, &inputs, main, control)?;
    let inputs = &inputs.map(|f| layout.terms(f));
    let longer = if inputs[0].len() < inputs[1].len() { &inputs[1] } else { &inputs[0] };
    images::run(
        tower,
        longer,
        &mut Gcd { layout, inputs, part: Part::Gcd, has_given_up: false, accept, control },
        control,
    )
    .map(drop)
}

struct Gcd<'a> {
    layout: &'a Layout<'a>,
    inputs: &'a [Terms<Digits>; 2],
    part: Part,
    has_given_up: bool,
    accept: &'a mut dyn FnMut(Part, Coordinates) -> Result<bool>,
    control: &'a Control,
}

impl Search for Gcd<'_> {
    const NEEDS_ONE_POINT: bool = false;

    fn begin(&mut self, _: u32, _: &mut Rng) -> bool {
        !self.has_given_up
    }

    fn image<F: Field>(&mut self, field: &F, _: &Tower, random: &mut Rng) -> Attempt<Vec<Terms<F::Element>>> {
        let (control, width) = (self.control, self.inputs[0].width);
        let point: Vec<_> = (1..width).map(|_| field.random_unit(random)).collect();
        let inputs = [self.inputs[0].image(field)?, self.inputs[1].image(field)?].map(|f| f.dilated(field, &point));
        let lines = inputs.each_ref().map(|f| f.line(field, &f.coefficients));
        for (f, line) in inputs.iter().zip(&lines) {
            lucky_if(line.len() == f.exponents[0] as usize + 1)?;
            univariate::leading_inverse(field, line)?;
        }
        let (gcd, shorter) = (field.gcd(&lines[0], &lines[1], control)?, usize::from(lines[1].len() < lines[0].len()));
        let (part, first) = match 2 * gcd.len() > lines[shorter].len() + 1 {
            true => (Part::Cofactor(shorter), univariate::quotient(field, &lines[shorter], &gcd, control)?),
            false => (Part::Gcd, gcd),
        };
        self.part = part;
        if first.len() == 1 {
            return Ok(vec![Terms { width, exponents: vec![0; width], coefficients: vec![field.one()] }]);
        }
        self.has_given_up = !is_interpolated(self.layout.along, self.layout.across);
        lucky_if(!self.has_given_up)?;
        self.layout.admit_planes(control)?;
        let seed = random.u64(..);
        let solver = |_, planes: &[Bivariate<F>], known: &[Dense<F>]| {
            Ok(vec![in_two_variables(field, planes, part, known[0].len(), &mut Rng::with_seed(seed), control)?])
        };
        let found = interpolate(field, &inputs, &[first], &solver, random, control)?;
        spot_check(field, &inputs[shorter], &found, random, control)?;
        Ok(vec![restored(field, &found[0], &point)?])
    }

    fn accept(&mut self, guesses: &[Terms<Digits>]) -> Result<bool> {
        (self.accept)(self.part, self.layout.coordinates(&guesses[0]))
    }
}

/// The primitive `part`, which has `length` coefficients in x, by Newton's interpolation in y until a point changes
/// nothing. The monic images are scaled to the values of a multiple of the leading coefficient (Brown, 1971).
fn in_two_variables<F: Field>(
    field: &F,
    planes: &[Bivariate<F>],
    part: Part,
    length: usize,
    random: &mut Rng,
    control: &Control,
) -> Attempt<Bivariate<F>> {
    let [a, b] = [0, 1].map(|at| &planes[at][planes[at].len() - 1]);
    let leading = if let Part::Cofactor(at) = part { [a, b][at].clone() } else { field.gcd(a, b, control)? };
    let degree = bivariate::degree(&planes[0]).max(bivariate::degree(&planes[1]));
    let (mut known, mut nodes): (Bivariate<F>, _) = (vec![Vec::new(); length], vec![field.one()]);
    // A point that is taken already, or unlucky, uses up one of these.
    for _ in 0..2 * degree + 8 {
        control.check()?;
        let point = field.random(random);
        let powers = field.powers(&point, (degree + 1).max(nodes.len()));
        let value = |c: &Dense<F>| field.dot(c.iter().zip(&powers));
        let lines = [0, 1].map(|at| univariate::trimmed(field, planes[at].iter().map(value).collect()));
        if lines.iter().zip(planes).any(|(line, plane)| line.len() < plane.len()) {
            continue;
        }
        let Ok(weight) = field.inverse(&value(&nodes)) else { continue };
        let gcd = field.gcd(&lines[0], &lines[1], control)?;
        let image = match part {
            Part::Gcd => univariate::scaled(field, &gcd, &value(&leading)),
            Part::Cofactor(at) => univariate::quotient(field, &lines[at], &gcd, control)?,
        };
        if image.len() != length {
            continue;
        }
        let mut is_changed = false;
        for (c, wanted) in known.iter_mut().zip(&image) {
            let correction = field.mul(&field.sub(wanted, &value(c)), &weight);
            if !field.is_zero(&correction) {
                univariate::add_to(field, c, &univariate::scaled(field, &nodes, &correction));
                is_changed = true;
            }
        }
        if !is_changed || nodes.len() > degree {
            return bivariate::primitive_part(field, known, control);
        }
        nodes = field.product(&nodes, &[field.neg(&point), field.one()], control)?;
    }
    Err(Stop::Unlucky)
}
