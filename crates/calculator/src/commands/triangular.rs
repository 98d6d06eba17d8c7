//! `cauchy` and `reduce`.

use std::fmt;

use girard::poly::{Polynomial, PolynomialRing};
use girard::syntax::Expression;
use girard::triangular::{TriangularSet, cauchy_modules};
use girard::{Error, ErrorKind, Result};
use itertools::Itertools;
use serde::Serialize;

use super::Outcome;
use super::resolvent::refuse_roots_as_parameters;
use crate::answer::{described, formula};
use crate::any_ring::AnyRing;
use crate::doubts::{self, listed};
use crate::job::Job;

/// A set that prints one polynomial a line.
struct Lines(TriangularSet<AnyRing>);

impl fmt::Display for Lines {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.0.polynomials().iter().format("\n"))
    }
}

#[derive(Serialize)]
struct Fields {
    polynomials: Vec<Polynomial<AnyRing>>,
}

pub(super) fn cauchy(job: &Job<'_>, polynomial: &str) -> Outcome {
    let expression = job.expression(polynomial)?;
    let f = job.univariate_ring(&expression)?.interpret(&expression)?;
    refuse_roots_as_parameters(&expression, f.ring().variable_name())?;
    let modules = cauchy_modules(&f)?;
    job.refuse_generators(modules.ring().variable_names())?;
    Ok(described("triangular-set", Lines(modules), |modules| Fields { polynomials: modules.0.polynomials().to_vec() }))
}

pub(super) fn reduce(job: &Job<'_>, polynomial: &str, modulo: &str, vars: Option<&str>) -> Outcome {
    let declared = vars.map(|list| job.variables(list)).transpose()?;
    let notation = job.notation(declared.iter().flatten());
    let text = job.text(modulo)?;
    let (relations, saved) = (job.list(&text, &notation)?, job.saved_names());
    let starts_with_sign = |line: &str| line.starts_with(['-', '−']) && !line.starts_with("- ");
    if relations.iter().any(|relation| relation.to_string().lines().skip(1).any(starts_with_sign)) {
        let reading = "a line of --modulo that starts with '-' is read as more of the polynomial before it";
        job.doubt(reading, "end that polynomial with a comma, or write a space after the '-'")?;
    }
    let f = job.expression_in(polynomial, &notation)?;
    let expressions = relations.iter().chain([&f]).collect_vec();
    let set_in = |variables: &[String]| {
        let ring = PolynomialRing::try_new(job.coefficients(&expressions, variables)?, variables)?;
        TriangularSet::new(
            &ring,
            relations.iter().map(|relation| ring.interpret(relation)).collect::<Result<Vec<_>>>()?,
        )
    };
    let set = match declared {
        Some(variables) => set_in(&variables)?,
        None if !saved.is_empty() => set_in(&saved)?,
        None => in_default_order(job, &relations, set_in)?,
    };
    Ok(formula(set.normal_form_of(&f)?))
}

/// The set in the alphabetical order of its names or, if it is not triangular so, in the order that it is written in.
fn in_default_order(
    job: &Job<'_>,
    relations: &[Expression],
    set_in: impl Fn(&[String]) -> Result<TriangularSet<AnyRing>>,
) -> Result<TriangularSet<AnyRing>> {
    let members = relations.iter().collect_vec();
    doubts::parameters(job, &members, &[])?;
    let (names, written) = (job.free_names(&members), written_order(job, relations));
    match (set_in(&names), written) {
        (Ok(set), Some(written)) => {
            let main = set.polynomials().iter().filter_map(|p| Some(&names[p.main_variable()?])).collect_vec();
            if main.iter().any(|name| !written.contains(name)) {
                let reading =
                    format!("the set is read in the order {}, so it eliminates {}", names.join(","), listed(&main));
                let fix =
                    format!("write --vars {} to eliminate those, or --vars {}", written.join(","), names.join(","));
                job.doubt(reading, fix)?;
            }
            Ok(set)
        }
        (Err(error), written) if error.kind() != ErrorKind::Limit && !matches!(error, Error::Syntax(_)) => {
            written.and_then(|written| set_in(&written).ok()).ok_or_else(|| match error {
                Error::Invalid(cause) => {
                    Error::Invalid(format!("{cause}\nhelp: --vars gives the order of the variables"))
                }
                other => other,
            })
        }
        (outcome, _) => outcome,
    }
}

/// The variable that each relation seems to define, greatest first, if those make a triangle: `--var`, or else the
/// first name that starts with x, y or z, or else the first name.
fn written_order(job: &Job<'_>, relations: &[Expression]) -> Option<Vec<String>> {
    let subject = |relation: &Expression| {
        let free = job.free_names(&[relation]);
        let mut names = relation.names().filter(|name| free.iter().any(|free| free == name)).collect_vec();
        let defined = relation.sides().and_then(|(left, _)| left.names().next().map(String::from));
        names.sort_by_key(|&name| {
            let is_usual = name.starts_with(['x', 'y', 'z', 'X', 'Y', 'Z']);
            (job.declared.as_deref() != Some(name), defined.as_deref() != Some(name), !is_usual)
        });
        names.first().map(|&name| String::from(name))
    };
    let mut pending: Vec<_> =
        relations.iter().map(|relation| Some((subject(relation)?, relation))).collect::<Option<_>>()?;
    let mut order = Vec::new();
    while !pending.is_empty() {
        let uses = |name: &str| pending.iter().filter(|(_, relation)| relation.names().contains(&name)).count();
        order.push(pending.remove(pending.iter().position(|(name, _)| uses(name) == 1)?).0);
    }
    Some(order)
}
