//! `convert`, `symmetrize` and `expand`.

use girard::poly::PolynomialRing;
use girard::symmetric::{Basis, BasisKind, MultiSymmetric, MultiSymmetricAlgebra, Symmetric, SymmetricAlgebra};
use girard::symmetric::{Complete, Elementary, Monomial, PowerSum, Schur, expand_expression};
use girard::syntax::Expression;
use girard::{Error, Result};
use itertools::Itertools;

use super::Outcome;
use crate::answer::{element, formula};
use crate::doubts::{self, listed, split_index};
use crate::fractions::Fractions;
use crate::grammar::Target;
use crate::job::Job;
use crate::saved::Variables;

/// `body`, with `B` standing for the basis that is the `target`.
macro_rules! in_basis {
    ($target:expr, $B:ident => $body:expr) => {
        in_basis!($target, $B => $body; Monomial, Elementary, PowerSum, Complete, Schur)
    };
    ($target:expr, $B:ident => $body:expr; $($basis:ident),*) => {
        match $target {
            $(Target::$basis => {
                type $B = $basis;
                Ok($body)
            })*
            Target::Alternant => Err(Error::Invalid("alternants are no basis here: --to takes m, e, p, h or s".into())),
        }
    };
}

fn basis(target: Target) -> Result<BasisKind> {
    in_basis!(target, B => B::KIND)
}

pub(super) fn convert(job: &Job<'_>, expression: &str, to: Target, variables: Option<u32>) -> Outcome {
    let expression = symmetric_function(job, expression)?;
    doubt_names(job, &expression, &[], "a symmetric polynomial in variables is converted by symmetrize --vars x,y")?;
    let base = job.coefficients(&[&expression], &[])?;
    let saved = variables.map_or_else(|| saved_counts(job), |_| Vec::new());
    doubt_counts(job, variables.map(|n| n as usize))?;
    let alternant = || expression.basis_elements().find(|element| element.symbol() == 'a');
    let variables =
        variables.map(|n| n as usize).or_else(|| *saved.first()?).or_else(|| Some(alternant()?.parts().len()));
    if let alphabets @ 2.. = expression.alphabet_count() {
        let counts = if saved.len() == alphabets { saved } else { vec![variables; alphabets] };
        let f = MultiSymmetricAlgebra::with_variables(base, counts).interpret(&expression)?;
        return Ok(formula(f.try_to(vec![basis(to)?; alphabets])?));
    }
    let algebra = match variables {
        Some(n) => SymmetricAlgebra::with_variables(base, n),
        None => SymmetricAlgebra::new(base),
    };
    match to {
        Target::Alternant => Ok(formula(algebra.interpret_alternating(&expression)?)),
        _ => in_basis!(to, B => formula(algebra.interpret::<B>(&expression)?)),
    }
}

pub(super) fn symmetrize(job: &Job<'_>, polynomial: &str, vars: &[String], to: &[Target], contracted: bool) -> Outcome {
    let alphabets = job.alphabets(vars)?;
    let variables = alphabets.concat();
    let expression = job.expression_in(polynomial, &job.notation(&variables))?;
    doubts::absent(job, &[&expression], "--vars", &variables)?;
    if to.len() != 1 && to.len() != alphabets.len() {
        return Err(Error::Invalid("--to takes one basis, or one for each --vars".into()));
    }
    let bases: Vec<_> = to.iter().cycle().take(alphabets.len()).map(|&target| basis(target)).try_collect()?;
    let f =
        PolynomialRing::try_new(job.coefficients(&[&expression], &variables)?, variables)?.interpret(&expression)?;
    if alphabets.len() == 1 {
        let f = if contracted { Symmetric::from_contracted(&f)? } else { Symmetric::from_polynomial(&f)? };
        return in_basis!(to[0], B => formula(f.try_to::<B>()?));
    }
    let f = match contracted {
        true => MultiSymmetric::from_contracted(&f, &alphabets)?,
        false => MultiSymmetric::from_polynomial(&f, &alphabets)?,
    };
    Ok(formula(f.try_to(bases)?))
}

pub(super) fn expand(job: &Job<'_>, expression: &str, vars: &[String]) -> Outcome {
    let alphabets = job.alphabets(vars)?;
    let mut variables = job.declared.iter().cloned().chain(alphabets.concat()).unique().collect_vec();
    let expression = job.expression_in(expression, &job.notation(&variables))?;
    if !alphabets.is_empty() && expression.names().all(|name| variables.iter().all(|variable| variable != name)) {
        doubt_basis_names(job, &expression, &[])?;
    }
    if expression.alphabet_count() == 0 {
        if variables.is_empty() {
            variables = job.saved_names();
        } else {
            doubts::absent(job, &[&expression], if vars.is_empty() { "--var" } else { "--vars" }, &variables)?;
        }
        if job.has_moved_to_fractions() {
            return expand_fraction(job, &expression, &variables);
        }
        return Ok(formula(job.flat_ring(&[&expression], &variables)?.interpret(&expression)?));
    }
    if alphabets.is_empty() {
        return Err(Error::Invalid("a symmetric function expands only in given variables: add --vars x,y,z".into()));
    }
    doubt_counts(job, alphabets.iter().map(Vec::len).min())?;
    let ring = PolynomialRing::try_new(job.coefficients(&[&expression], &variables)?, variables)?;
    Ok(formula(expand_expression(&ring, &alphabets, &expression)?))
}

/// A polynomial in the `variables` whose coefficients are fractions, or else one fraction.
fn expand_fraction(job: &Job<'_>, expression: &Expression, variables: &[String]) -> Outcome {
    let fractions = job.fractions(&[expression], variables)?;
    if !variables.is_empty() {
        let [above, below] = fractions.read(expression, variables)?;
        if let Some(below) = below.as_constant() {
            return Ok(formula(
                above.try_map_coefficients(fractions.field.clone(), |c| fractions.quotient(c, &below))?,
            ));
        }
    }
    let names = job.flat_ring(&[expression], variables)?;
    let field = Fractions::new(&job.scalars, names.variable_names())?.field;
    Ok(element(&field, &field.interpret(expression)?))
}

fn symmetric_function(job: &Job<'_>, argument: &str) -> Result<Expression> {
    job.expression_in(argument, &job.notation([]).for_symmetric_functions())
}

/// The number of variables in each alphabet of the saved answer that was read.
fn saved_counts(job: &Job<'_>) -> Vec<Option<usize>> {
    match job.saved_variables() {
        Some(Variables::Count(count)) => vec![Some(count)],
        Some(Variables::Counts(counts)) => counts,
        _ => Vec::new(),
    }
}

/// Warns if a saved function is taken in more variables than it was computed in, where terms were dropped.
pub(super) fn doubt_counts(job: &Job<'_>, wanted: Option<usize>) -> Result<()> {
    match (saved_counts(job).into_iter().flatten().min(), wanted) {
        (Some(saved), Some(wanted)) if saved < wanted => job.doubt(
            format!("this answer was saved in {saved} variables, and is read as the same formula in {wanted}"),
            format!("compute it again with -n {wanted}, or with no -n"),
        ),
        _ => Ok(()),
    }
}

/// Warns of names that seem to be basis elements, or variables. Those `given` elsewhere are plainly parameters.
pub(super) fn doubt_names(job: &Job<'_>, expression: &Expression, given: &[String], fix: &str) -> Result<()> {
    doubt_basis_names(job, expression, given)?;
    let names = job.unsettled_names(&[expression]).into_iter().filter(|name| !given.contains(name)).collect_vec();
    if expression.alphabet_count() > 0 || names.is_empty() || names.len() < job.free_names(&[expression]).len() {
        return Ok(());
    }
    job.settle(names.iter().map(String::as_str));
    job.doubt(format!("the expression has no basis element, so it is read as a constant in {}", listed(&names)), fix)
}

/// Warns of names such as `e1` and `s_{21}`, unless they are coefficients of elements in square brackets.
fn doubt_basis_names(job: &Job<'_>, expression: &Expression, given: &[String]) -> Result<()> {
    let is_basis_name =
        |name: &String| matches!(split_index(name), ("m" | "e" | "p" | "h" | "s", index) if !index.is_empty());
    let mut names = job.unsettled_names(&[expression]);
    names.retain(|name| is_basis_name(name) && !given.contains(name));
    if !names.is_empty() && ["[", "_{("].iter().any(|index| expression.to_string().contains(index)) {
        for term in expression.terms().iter().filter(|term| term.alphabet_count() > 0) {
            names.retain(|name| !term.names().contains(&name.as_str()));
        }
    }
    let Some(first) = names.first() else { return Ok(()) };
    let element = |name: &String| match split_index(name) {
        (basis, index) if index.len() == 1 || index.contains('0') => format!("{basis}[{index}]"),
        (basis, index) => format!("{basis}[{}] or {basis}[{index}]", index.chars().format(",")),
    };
    let fix = format!(
        "a basis element is written {}; a parameter can take another letter",
        listed(names.iter().map(element))
    );
    job.settle(names.iter().map(String::as_str));
    job.warn(expression.error_at(first, format!("'{first}' is read as a parameter")).with_help(fix))
}
