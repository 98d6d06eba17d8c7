//! `resolvent`.

use std::ops::Range;

use girard::poly::{Univariate, UnivariateRing};
use girard::resolvent::{Invariant, Method, Resolvent};
use girard::ring::{Control, Quantity};
use girard::syntax::Expression;
use girard::{Error, Result};
use itertools::Itertools;

use super::Outcome;
use crate::answer::formula;
use crate::any_ring::{AnyElement, AnyRing};
use crate::doubts::{listed, split_index};
use crate::fractions::Fractions;
use crate::job::Job;

pub(super) fn resolvent(job: &Job<'_>, polynomials: &[String], by: &str, method: Method, charpoly: bool) -> Outcome {
    let polynomials: Vec<_> = polynomials.iter().map(|f| job.expression(f)).try_collect()?;
    let variables = variables(job, &polynomials)?;
    let invariant = job.expression_in(by, &job.notation([]))?;
    for (f, variable) in polynomials.iter().zip(&variables) {
        refuse_roots_as_parameters(f, variable)?;
    }
    let declared: Vec<_> = variables.iter().cloned().chain(roots_within(&invariant)).collect();
    job.refuse_generators(&declared)?;
    let expressions = polynomials.iter().chain([&invariant]).collect_vec();
    if job.has_fractions() {
        let fractions = job.fractions(&expressions, &declared)?;
        let read = |(f, variable)| fractions.read_polynomial(f, std::slice::from_ref(variable))?.0.to_univariate();
        let polynomials: Vec<_> = polynomials.iter().zip(&variables).map(read).try_collect()?;
        doubt_roots(job, &invariant, &polynomials)?;
        let found = over_fractions(&fractions, &polynomials, &invariant, method)?;
        return Ok(formula(if charpoly { for_every_permutation(&found, &polynomials)? } else { found }));
    }
    let base = job.coefficients(&expressions, &declared)?;
    let read = |(f, variable)| UnivariateRing::new(base.clone(), variable).interpret(f);
    let polynomials: Vec<_> = polynomials.iter().zip(&variables).map(read).try_collect()?;
    doubt_roots(job, &invariant, &polynomials)?;
    let invariant = Invariant::interpret(&base, &invariant)?;
    if let AnyRing::Parameters(_) = base
        && job.scalars.is_domain()?
    {
        // A leading coefficient with a parameter would be refused only once the work is done.
        let mut leading =
            polynomials.iter().filter(|f| f.degree() > Some(0)).filter_map(Univariate::leading_coefficient);
        if let Some(c) = leading.find(|c| c.as_polynomial().as_constant().is_none()) {
            return Err(Error::not_monic(&base, c));
        }
    }
    let resolvent = Resolvent::of(&polynomials).with_method(method);
    Ok(formula(if charpoly { resolvent.characteristic_polynomial(&invariant)? } else { resolvent.by(&invariant)? }))
}

/// The monic resolvent by a rational `invariant`. It is computed without denominators, over the domain.
fn over_fractions(
    fractions: &Fractions,
    polynomials: &[Univariate<AnyRing>],
    invariant: &Expression,
    method: Method,
) -> Result<Univariate<AnyRing>> {
    let roots = invariant.names().filter(|name| is_root(name)).map(String::from).collect_vec();
    let count = polynomials.iter().filter_map(Univariate::degree).sum();
    if let Some(name) =
        roots.iter().find(|name| count > 0 && !name[1..].parse().is_ok_and(|index| (1..=count).contains(&index)))
    {
        return Err(Error::Invalid(format!("there is no root {name}: the roots are x1 to x{count}")));
    }
    let [above, below] = fractions.read(invariant, &roots)?;
    let resolvent = Resolvent::of(polynomials).with_method(method);
    let found = resolvent.by_quotient(&Invariant::new(&above)?, &Invariant::new(&below)?)?;
    let leading = found.leading_coefficient().expect("a resolvent is not zero");
    found.try_map_coefficients(fractions.field.clone(), |c| fractions.quotient(c, leading))
}

/// The power of a `resolvent` that has a root for every permutation.
fn for_every_permutation(
    resolvent: &Univariate<AnyRing>,
    polynomials: &[Univariate<AnyRing>],
) -> Result<Univariate<AnyRing>> {
    let factors = polynomials.iter().flat_map(|f| 1..=f.degree().unwrap_or(0) as u64);
    Control::current().admit(Quantity::Degree, factors.clone().map(|k| k as f64).product())?;
    let degree =
        factors.into_iter().try_fold(1, u64::checked_mul).ok_or(Error::Overflow("the degree of the resolvent"))?;
    resolvent.checked_pow(degree / resolvent.degree().unwrap_or(1) as u64)
}

/// The variable of each polynomial: that of the first, unless a later one has a single name all its own.
fn variables(job: &Job<'_>, polynomials: &[Expression]) -> Result<Vec<String>> {
    let first = job.main_variable(&[&polynomials[0]])?;
    let variable = |g| match &job.free_names(&[g])[..] {
        [own] if polynomials[0].names().all(|name| name != own) => own.clone(),
        _ => first.clone(),
    };
    Ok(polynomials.iter().map(variable).collect())
}

/// Warns if the invariant seems to have its own names for the roots.
fn doubt_roots(job: &Job<'_>, invariant: &Expression, polynomials: &[Univariate<AnyRing>]) -> Result<()> {
    let mut numbering = Vec::new();
    for f in polynomials {
        let first = numbering.last().map_or(1, |roots: &Range<usize>| roots.end);
        numbering.push(first..first + f.degree().unwrap_or(0));
    }
    let is_new = |name: &String| !is_root(name) && polynomials.iter().all(|f| !uses(f, name));
    let strangers = job.unsettled_names(&[invariant]).into_iter().filter(is_new).collect_vec();
    let indices =
        invariant.names().filter(|name| is_root(name)).filter_map(|name| name[1..].parse().ok()).collect_vec();
    let lacks_roots = |roots: &Range<usize>| !indices.iter().any(|index| roots.contains(index));
    let is_numbered_like_root = |name: &String| {
        let (stem, index) = split_index(name);
        let is_variable = polynomials.iter().any(|f| f.ring().variable_name() == stem);
        !index.is_empty() && (stem == "X" || is_variable || numbering.iter().any(lacks_roots))
    };
    if !(indices.is_empty() && !strangers.is_empty() || strangers.iter().any(is_numbered_like_root)) {
        return Ok(());
    }
    let roots = numbering.iter().map(|roots| format!("x{} to x{}", roots.start, roots.end - 1));
    let reading = format!("--by has parameters that are no roots: {}", listed(&strangers));
    job.doubt(reading, format!("the roots are named {}", roots.format(", then ")))
}

/// Whether the parameter `name` occurs in the coefficients of `f`.
fn uses(f: &Univariate<AnyRing>, name: &str) -> bool {
    let AnyRing::Parameters(ring) = f.base() else { return false };
    let has = |c: &AnyElement| ring.position(name).is_some_and(|at| c.as_polynomial().degree_in(at) > Some(0));
    f.coefficients().iter().any(has)
}

pub(super) fn is_root(name: &str) -> bool {
    name.strip_prefix('x').is_some_and(|index| !index.is_empty() && index.bytes().all(|byte| byte.is_ascii_digit()))
}

/// The roots that `invariant` names, also where they are run together as in `x1x2`.
fn roots_within(invariant: &Expression) -> impl Iterator<Item = String> {
    let pieces = invariant.names().flat_map(|name| name.split('x').skip(1));
    pieces.map(|index| format!("x{index}")).filter(|name| is_root(name)).unique()
}

pub(super) fn refuse_roots_as_parameters(f: &Expression, variable: &str) -> Result<()> {
    match f.names().find(|&name| name != variable && is_root(name)) {
        Some(name) => Err(f.error_at(name, format!("{name} names a root, so it cannot be a parameter")).into()),
        None => Ok(()),
    }
}
