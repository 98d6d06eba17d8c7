//! `resolvent`.

use std::ops::Range;

use girard::Result;
use girard::poly::{Univariate, UnivariateRing};
use girard::resolvent::{Invariant, Method, Resolvent};
use girard::syntax::Expression;
use itertools::Itertools;

use super::Outcome;
use crate::answer::formula;
use crate::any_ring::{AnyElement, AnyRing};
use crate::doubts::{listed, split_index};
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
    let base = job.coefficients(&polynomials.iter().chain([&invariant]).collect_vec(), &declared)?;

    let read = |(f, variable)| UnivariateRing::new(base.clone(), variable).interpret(f);
    let polynomials: Vec<_> = polynomials.iter().zip(&variables).map(read).try_collect()?;
    doubt_roots(job, &invariant, &polynomials)?;
    let invariant = Invariant::interpret(&base, &invariant)?;
    let resolvent = Resolvent::of(&polynomials).with_method(method);
    Ok(formula(if charpoly { resolvent.characteristic_polynomial(&invariant)? } else { resolvent.by(&invariant)? }))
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

fn is_root(name: &str) -> bool {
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
