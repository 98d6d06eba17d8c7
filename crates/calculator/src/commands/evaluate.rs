//! `evaluate`.

use girard::poly::{Polynomial, PolynomialRing, UnivariateRing};
use girard::ring::{Control, Quantity, Ring};
use girard::symmetric::{Alphabet, Symmetric, evaluate_expression, expand_expression};
use girard::syntax::Expression;
use girard::{Error, Result};
use itertools::Itertools;

use super::Outcome;
use super::points::points;
use super::resolvent::is_root;
use super::symmetric::{doubt_counts, doubt_names};
use crate::answer::element;
use crate::any_ring::{AnyElement, AnyRing};
use crate::doubts::{self, split_index};
use crate::fractions::Fractions;
use crate::grammar::Place;
use crate::job::Job;

const FIX: &str = "the roots or points are named x1, x2, ..., or by --vars; a symmetric function is written as p[2]";

pub(super) fn evaluate(job: &Job<'_>, expression: &str, place: &Place, vars: Option<&str>) -> Outcome {
    let declared = vars.map(|list| job.variables(list)).transpose()?;
    let expression =
        job.expression_in(expression, &job.notation(declared.iter().flatten()).for_symmetric_functions())?;
    match &place.roots_of {
        Some(polynomial) => at_roots(job, &expression, declared, &job.expression(polynomial)?),
        None => at_points(job, &expression, declared, &points(job, place.at.as_deref().unwrap_or_default())?),
    }
}

fn at_roots(job: &Job<'_>, expression: &Expression, declared: Option<Vec<String>>, f: &Expression) -> Outcome {
    let variable = job.main_variable(&[f])?;
    let given = job.free_names(&[f]).into_iter().filter(|name| *name != variable).collect_vec();
    let roots = Roots::new(job, expression, declared, &given)?;
    let taken = roots.names.iter().chain([&variable]).unique().cloned().collect_vec();
    let base = job.coefficients(&[expression, f], &taken)?;
    let f = UnivariateRing::new(base.clone(), &variable).interpret(f)?;
    // In the zero ring, the polynomial 0 is the monic polynomial 1.
    if f.is_zero() && !base.is_one(&base.zero()) {
        let reason = format!("--roots-of is the zero polynomial over {}: every element is its root", base.name());
        return Err(Error::Undefined(reason));
    }
    doubt_counts(job, f.degree())?;
    let alphabet = Alphabet::from_roots(&f)?;
    let value = match roots.all(job, alphabet.size())? {
        None => alphabet.evaluate_expression(expression)?,
        Some(names) => {
            value(job, expression, &base, &names, &|part| alphabet.evaluate(&Symmetric::from_polynomial(part)?))?
        }
    };
    Ok(element(&base, &value))
}

fn at_points(job: &Job<'_>, expression: &Expression, declared: Option<Vec<String>>, points: &[Expression]) -> Outcome {
    // Names that are points are given, and not mistyped.
    job.settle(points.iter().filter_map(Expression::as_name).filter(|name| !split_index(name).1.is_empty()));
    let roots = Roots::new(job, expression, declared, &job.free_names(&points.iter().collect_vec()))?;
    doubt_counts(job, Some(points.len()))?;
    let base = job.coefficients(&points.iter().chain([expression]).collect_vec(), &roots.names)?;
    let points: Vec<_> = points.iter().map(|point| base.interpret(point)).try_collect()?;
    let value = match roots.all(job, points.len())? {
        None => evaluate_expression(&base, expression, &points)?,
        Some(names) => value(job, expression, &base, &names, &|part| {
            // A power of a point is checked against the limits here, since the evaluation cannot fail.
            part.degrees().iter().zip(&points).try_for_each(|(&k, point)| base.checked_pow(point, k).map(drop))?;
            Ok(part.evaluate(&points))
        })?,
    };
    Ok(element(&base, &value))
}

/// The names that an expression has for the roots or the points.
struct Roots {
    /// Those of `--vars`, or else those among `x1`, `x2`, ... that occur.
    names: Vec<String>,
    are_declared: bool,
}

impl Roots {
    /// The `given` names are the parameters of the polynomial or the points.
    fn new(job: &Job<'_>, expression: &Expression, declared: Option<Vec<String>>, given: &[String]) -> Result<Self> {
        if let Some(names) = declared {
            if let Some(name) = names.iter().find(|name| given.contains(name)) {
                return Err(Error::Invalid(format!("{name} names a root in --vars, so it cannot be a parameter")));
            } else if expression.alphabet_count() == 0 {
                doubts::absent(job, &[expression], "--vars", &names)?;
            }
            return Ok(Self { names, are_declared: true });
        }
        let mut names = job.free_names(&[expression]);
        names.retain(|name| {
            is_root(name) && expression.alphabet_count() == 0 && !given.iter().any(|name| is_root(name))
        });
        if names.is_empty() {
            doubt_names(job, expression, given, FIX)?;
        }
        Ok(Self { names, are_declared: false })
    }

    /// The names of all `count` of them, unless the expression has none.
    fn all(self, job: &Job<'_>, count: usize) -> Result<Option<Vec<String>>> {
        if self.are_declared && self.names.len() != count {
            return Err(Error::Invalid(format!("--vars must have {count} names, one for each root or point")));
        } else if self.are_declared || self.names.is_empty() {
            return Ok(self.are_declared.then_some(self.names));
        }
        Control::current().admit(Quantity::Terms, count as f64)?;
        let all = (1..=count).map(|index| format!("x{index}")).collect_vec();
        match self.names.iter().find(|name| !all.contains(name)) {
            Some(name) => Err(Error::Invalid(format!("there is no {name}: the roots or points are x1 to x{count}"))),
            None => job.refuse_generators(&all).map(|()| Some(all)),
        }
    }
}

/// The value of a rational function of the `roots`, given that of a polynomial. A symmetric one has, in lowest
/// terms, a symmetric numerator and denominator.
fn value(
    job: &Job<'_>,
    expression: &Expression,
    base: &AnyRing,
    roots: &[String],
    of_polynomial: &dyn Fn(&Polynomial<AnyRing>) -> Result<AnyElement>,
) -> Result<AnyElement> {
    let ring = PolynomialRing::try_new(base.clone(), roots)?;
    if expression.alphabet_count() > 0 {
        return of_polynomial(&expand_expression(&ring, [roots], expression)?);
    } else if !job.has_fractions() {
        return of_polynomial(&ring.interpret(expression)?);
    }
    let fractions = Fractions::new(base, &[])?;
    let [above, below] = fractions.read(expression, roots)?.map(|part| fractions.widen(&part));
    match (of_polynomial(&above)?, of_polynomial(&below)?) {
        (_, zero) if base.is_zero(&zero) => Err(Error::Undefined(format!("the denominator {below} is zero there"))),
        (above, below) => base.try_divide(&above, &below),
    }
}
