//! The twenty changes of basis.
//!
//! This file decides what arithmetic a change runs on, and [`route`] which bases it passes through. Each leg is a
//! [`network`], which builds the answer up by products; a [`pairing`], which finds its coefficients one by one; a
//! [`triangular`] system; or, in few variables, the recursion of [`racah`].

mod factors;
mod generators;
mod growth;
mod lattice;
mod legs;
mod network;
mod pairing;
mod power_sums;
mod racah;
mod recursion;
mod route;
mod skewing;
mod triangular;

use girard_ring::{BigInt, Control, Error, ErrorKind, Integers, Result, Ring};

pub(crate) use self::generators::multiply_generators;
pub(crate) use self::power_sums::cancellable;
use self::power_sums::{Fractions, eliminate, is_torsion_free, largest_divisor};
use crate::BasisKind::{self, Complete, Elementary, Monomial, PowerSum, Schur};
use crate::Partition;
use crate::cost::{MOST_SEPARATE_TERMS, STEPS_PER_SEPARATE_TERM, admit_terms};
use crate::kernel::Lift;
use crate::terms::{Term, Terms, components, indices, normalize};

/// A change of basis on functions of one weight.
#[derive(Clone, Copy)]
struct Change<'a> {
    from: BasisKind,
    to: BasisKind,
    weight: u32,
    /// The number of variables, or the weight if that is less: more variables make no difference.
    variables: u32,
    /// A bound on the number of parts in the answer. Products of generators that have more are not formed.
    max_rows: u32,
    control: &'a Control,
}

/// The normal sum in the basis `to` that equals `terms` in the basis `from`, with only reduced elements.
pub(crate) fn change_basis<R: Ring>(
    ring: &R,
    variables: Option<usize>,
    from: BasisKind,
    to: BasisKind,
    terms: &[Term<R::Element>],
    control: &Control,
) -> Result<Terms<R::Element>> {
    let mut answer = Terms::new();
    for component in components(terms) {
        let (mut kept, mut reduced) = (Terms::with_capacity(component.len()), true);
        for term in component {
            if !from.vanishes(&term.0, variables) {
                reduced &= from.is_reduced(&term.0, variables);
                kept.push(term.clone());
            }
        }
        let weight = component[0].0.weight();
        let mut image = if weight == 0 || kept.is_empty() || (from == to && reduced) {
            kept
        } else {
            let weight = u32::try_from(weight).map_err(|_| Error::Overflow("the degree of a symmetric function"))?;
            let variables = variables.unwrap_or(usize::MAX).min(weight as usize) as u32;
            Change { from, to, weight, variables, max_rows: weight, control }.in_its_variables(ring, kept, reduced)?
        };
        if answer.is_empty() { answer = image } else { answer.append(&mut image) }
    }
    Ok(normalize(ring, answer))
}

/// Whether a normal sum is the function 0.
pub(crate) fn is_zero_function<R: Ring>(
    ring: &R,
    variables: Option<usize>,
    basis: BasisKind,
    terms: &[Term<R::Element>],
    control: &Control,
) -> Result<bool> {
    if !matches!(basis, Complete | PowerSum) {
        return Ok(terms.is_empty());
    }
    for component in components(terms) {
        let width = component[0].0.largest_part();
        let (mut reduced, mut short, mut value_at_one_point) = (true, true, ring.zero());
        for (index, coefficient) in component {
            reduced &= basis.is_reduced(index, variables);
            short &= index.len() <= width as usize;
            ring.add_assign(&mut value_at_one_point, coefficient);
        }
        let independent = reduced && (basis == Complete || cancellable(ring, width) >= width);
        if independent || !ring.is_zero(&value_at_one_point) {
            return Ok(false);
        }
        let faithful = if basis == PowerSum && short { Monomial } else { Elementary };
        if !change_basis(ring, variables, basis, faithful, component, control)?.is_empty() {
            return Ok(false);
        }
    }
    Ok(true)
}

impl Change<'_> {
    /// The change, with the short cuts and the relations that few variables bring.
    fn in_its_variables<R: Ring>(
        self,
        ring: &R,
        mut terms: Terms<R::Element>,
        reduced: bool,
    ) -> Result<Terms<R::Element>> {
        let Self { from, to, weight, variables, .. } = self;
        if variables == 1 {
            // Every element that does not vanish is a power of the variable.
            let index = self.times_full_columns(&Partition::empty(), weight)?;
            for term in &mut terms {
                term.0 = index.clone();
            }
            return Ok(normalize(ring, terms));
        }
        if let columns @ 1.. = self.full_columns(&indices(&terms)) {
            for term in &mut terms {
                term.0 = term.0.without_columns(columns);
            }
            let mut image = change_basis(ring, Some(variables as usize), from, to, &terms, self.control)?;
            admit_terms(self.control, image.len() as f64, if to == Elementary { columns.into() } else { 0 })?;
            for term in &mut image {
                term.0 = self.times_full_columns(&term.0, columns)?;
            }
            return Ok(image);
        }
        if !matches!(to, Complete | PowerSum) || variables == weight {
            self.convert(ring, &terms)
        } else if from.is_multiplicative() && reduced {
            Self { variables: weight, ..self }.convert(ring, &terms)
        } else {
            // Only e has generators that vanish; each of the others is a polynomial in the h or p up to its degree.
            let elementary = Self { to: Elementary, ..self }.in_its_variables(ring, terms, reduced)?;
            Self { from: Elementary, variables: weight, ..self }.convert(ring, &elementary)
        }
    }

    /// In n variables, a column of n cells in a shape of m or s is a factor eₙ. This counts those that all shapes have.
    fn full_columns(self, indices: &[&Partition]) -> u32 {
        let applies = matches!((self.from, self.to), (Monomial | Schur, Monomial | Schur | Elementary));
        let full = |index: &&Partition| index.parts().get(self.variables as usize - 1).copied().unwrap_or(0);
        if applies { indices.iter().map(full).min().unwrap_or(0) } else { 0 }
    }

    /// The index in the target basis of the product by eₙ to the power `columns`. For h and p, n must be 1.
    fn times_full_columns(self, index: &Partition, columns: u32) -> Result<Partition> {
        if !self.to.is_multiplicative() {
            return Ok(Partition::new(index.padded(self.variables as usize).into_iter().map(|part| part + columns)));
        }
        admit_terms(self.control, 1.0, 2 * u64::from(columns))?;
        Ok(Partition::from_multiplicities([(self.variables, columns as usize)]).union(index))
    }

    fn convert<R: Ring>(self, ring: &R, terms: &[Term<R::Element>]) -> Result<Terms<R::Element>> {
        if terms.is_empty() || self.from == self.to {
            return Ok(terms.to_vec());
        }
        let through_power_sums = self.to == PowerSum || self.detours(self.from, terms.len()).contains(&PowerSum);
        let divisors = if through_power_sums { self.weight } else { 1 };
        let cancellable = cancellable(ring, divisors);
        // Each leg then reduces its words as it goes.
        let modular =
            cancellable == divisors && ring.number_system().and_then(|system| system.word_modulus()).is_some();
        if !modular && let Some(image) = self.through_integers(ring, terms) {
            let has_one_lift =
                || is_torsion_free(ring) && Lift::of(ring, terms).is_some_and(|lift| lift.factor.is_none());
            match image {
                // Another lift, or the terms taken together, may need no such quotient.
                Err(error) if lacks_quotient(&error) && !has_one_lift() => {}
                outcome => return outcome,
            }
        }
        if self.to == PowerSum && self.largest_divisor(&indices(terms)) > cancellable {
            return eliminate(self, ring, terms);
        }
        self.route(ring, terms, cancellable)?.divide(ring, self.control)
    }

    /// The integers up to this are enough to divide by, on the direct way to power sums.
    fn largest_divisor(self, indices: &[&Partition]) -> u32 {
        indices.iter().map(|index| largest_divisor(self.from, index)).max().unwrap_or(1)
    }

    /// The image by way of integer sums whose multiples add up to `terms`, unless that would be slower.
    fn through_integers<R: Ring>(self, ring: &R, terms: &[Term<R::Element>]) -> Option<Result<Terms<R::Element>>> {
        if let Some(lift) = Lift::of(ring, terms) {
            return Some(self.of_lift(ring, lift));
        }
        if terms.len() as f64 > (ring.product_cost() / STEPS_PER_SEPARATE_TERM).min(MOST_SEPARATE_TERMS) {
            return None;
        }
        let mut sum = Terms::new();
        for term in terms.chunks(1) {
            match self.of_lift(ring, Lift::of(ring, term)?) {
                Ok(mut image) => sum.append(&mut image),
                error => return Some(error),
            }
            sum = normalize(ring, sum);
        }
        Some(Ok(sum))
    }

    fn of_lift<R: Ring>(self, ring: &R, lift: Lift<R::Element>) -> Result<Terms<R::Element>> {
        self.route_integers(&lift.terms)?.lower(ring, &lift.denominator, lift.factor, self.control)
    }

    /// Not generic, so that it is compiled once.
    fn route_integers(self, terms: &[Term<BigInt>]) -> Result<Fractions<BigInt>> {
        self.route(&Integers, terms, self.weight)
    }
}

/// Whether another way to the answer may avoid the `error`.
pub(crate) fn lacks_quotient(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Undefined | ErrorKind::Unavailable)
}
