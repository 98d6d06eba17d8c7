//! Each command reads its arguments, calls the library once, and wraps the result.

mod characters;
mod elimination;
mod evaluate;
mod factor;
mod galois;
mod partitions;
mod points;
mod resolvent;
mod symmetric;
mod triangular;

use girard::Result;
use girard::syntax::Expression;

use crate::answer::Content;
use crate::grammar::Algebra;
use crate::job::Job;

type Outcome = Result<Box<dyn Content>>;

/// Runs the command over polynomials in the parameters and, if it must divide by one, again over rational functions.
pub(crate) fn run(command: &Algebra, job: &Job<'_>) -> Outcome {
    let may_divide = !matches!(command, Algebra::Gcd { .. } | Algebra::Galois { .. });
    match attempt(command, job) {
        Err(error) if may_divide && job.move_to_fractions(&error)? => attempt(command, job),
        outcome => outcome,
    }
}

fn attempt(command: &Algebra, job: &Job<'_>) -> Outcome {
    match command {
        Algebra::Convert { expression, to, variables } => symmetric::convert(job, expression, *to, *variables),
        Algebra::Symmetrize { polynomial, vars, to, contracted } => {
            symmetric::symmetrize(job, polynomial, vars, to, *contracted)
        }
        Algebra::Expand { expression, vars } => symmetric::expand(job, expression, vars),
        Algebra::Evaluate { expression, place, vars } => evaluate::evaluate(job, expression, place, vars.as_deref()),
        Algebra::Resolvent { polynomials, by, method, charpoly } => {
            resolvent::resolvent(job, polynomials, by, *method, *charpoly)
        }
        Algebra::Cauchy { polynomial } => triangular::cauchy(job, polynomial),
        Algebra::Reduce { polynomial, modulo, vars } => triangular::reduce(job, polynomial, modulo, vars.as_deref()),
        Algebra::Resultant { first, second } => elimination::resultant(job, first, second),
        Algebra::Discriminant { polynomial } => elimination::discriminant(job, polynomial),
        Algebra::Gcd { polynomials } => elimination::gcd(job, polynomials),
        Algebra::Factor { polynomial } => factor::factor(job, polynomial),
        Algebra::Galois { polynomial, explain } => galois::galois(job, polynomial, *explain),
        Algebra::Characters { degree } => characters::characters(job, *degree),
        Algebra::Partitions(query) => partitions::partitions(query),
    }
}

/// The polynomial of a command for which the `f` of `f = x^2 - 2` can only be a label.
fn unlabelled(job: &Job<'_>, polynomial: &str) -> Result<Expression> {
    let expression = job.expression(polynomial)?;
    let is_label = |(left, right): &(Expression, Expression)| {
        left.as_name().is_some_and(|name| job.declared.as_deref() != Some(name))
            && job.free_names(&[right]).len() == 1
            && job.free_names(&[&expression]).len() == 2
    };
    Ok(expression.sides().filter(is_label).map(|(_, right)| right).unwrap_or(expression))
}
