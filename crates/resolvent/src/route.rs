//! A way to a resolvent, with its price.

use girard_ring::{Control, Quantity, Result, Ring};

use crate::cost::Outline;
use crate::problem::Problem;

/// Gives the coefficients of a problem's resolvent, from the constant up.
type Algorithm<R> = fn(&Problem<R>, &Control) -> Result<Vec<<R as Ring>::Element>>;

/// A way to the resolvent that applies to a problem, and its estimated steps.
pub(crate) struct Route<R: Ring> {
    pub(crate) cost: f64,
    pub(crate) run: Algorithm<R>,
}

impl<R: Ring> Route<R> {
    /// The cheaper of this route and the other, if there is one.
    pub(crate) fn or_cheaper(self, other: Option<Self>) -> Self {
        other.filter(|other| other.cost < self.cost).unwrap_or(self)
    }

    /// The coefficients of the resolvent, from the constant up.
    pub(crate) fn follow(&self, problem: &Problem<R>, control: &Control) -> Result<Vec<R::Element>> {
        Outline::of(problem).admit_size(control)?;
        control.admit(Quantity::Steps, self.cost)?;
        (self.run)(problem, control)
    }
}
