//! The methods, and the choice among their routes by estimated cost.

use std::fmt;
use std::str::FromStr;

use girard_ring::{Control, Error, Integers, Result, Ring};

use crate::cost::Outline;
use crate::lift::Lift;
use crate::modular::Modular;
use crate::problem::Problem;
use crate::route::Route;
use crate::{cauchy, power_sums};

/// A way to compute resolvents.
///
/// `PowerSums` and `Cauchy` work over any ring. Where it cannot divide by small integers, both lift the problem to Z
/// or take a route without division in the tower of the Cauchy modules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The method with the least estimated cost.
    #[default]
    Auto,
    /// Modulo many word-size primes, up to a proved bound. The coefficients must be numbers: in Z, Q or Z/n.
    Modular,
    /// The power sums of the orbit, and then Newton's identities: the direct image of SYM.
    PowerSums,
    /// A resultant against each Cauchy module, without spurious powers (Rennert and Valibouze 1999).
    Cauchy,
}

impl Method {
    const ALL: [Self; 4] = [Self::Auto, Self::Modular, Self::PowerSums, Self::Cauchy];

    fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Modular => "modular",
            Self::PowerSums => "power-sums",
            Self::Cauchy => "cauchy",
        }
    }

    /// The coefficients of the resolvent, from the constant up.
    pub(crate) fn solve<R: Ring>(self, problem: &Problem<R>, control: &Control) -> Result<Vec<R::Element>> {
        let is_finite = problem.ring.presentation().is_some_and(|presentation| presentation.is_finite());
        let Some(lift) = Lift::new(problem, control)? else {
            if self == Self::Modular {
                let ring = problem.ring.name();
                return Err(Error::Unavailable(format!(
                    "the modular method needs numbers as coefficients, not {ring}"
                )));
            }
            if !is_finite {
                Outline::of(problem).admit_growth(&|block, count| problem.longest_power_sum(block, count), control)?;
            }
            return self.route(problem).follow(problem, control);
        };
        let modular = matches!(self, Self::Auto | Self::Modular).then(|| Modular::new(&problem.ring, &lift));
        if let (Self::Modular, Some(modular)) = (self, &modular) {
            return modular.run(&problem.ring, control);
        }
        let lifted = self.integer_route(lift.problem());
        // Residues do not grow, as their lifts do.
        let direct = is_finite.then(|| self.route(problem)).filter(|direct| direct.cost < lifted.cost);
        let cost = direct.as_ref().map_or(lifted.cost, |direct| direct.cost);
        match (modular.filter(|modular| modular.cost < cost), direct) {
            (Some(modular), _) => modular.run(&problem.ring, control),
            (None, Some(direct)) => direct.follow(problem, control),
            (None, None) => lift.descend(&problem.ring, lifted.follow(lift.problem(), control)?, control),
        }
    }

    /// Not generic, so that the routes over Z are compiled once.
    fn integer_route(self, problem: &Problem<Integers>) -> Route<Integers> {
        self.route(problem)
    }

    /// The cheapest route in the problem's own ring.
    #[inline(never)]
    fn route<R: Ring>(self, problem: &Problem<R>) -> Route<R> {
        if self == Self::Cauchy { cauchy::route(problem) } else { power_sums::route(problem) }
    }
}

/// The name on the command line: `auto`, `modular`, `power-sums` or `cauchy`.
impl fmt::Display for Method {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.name())
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::ALL.into_iter().find(|method| method.name() == name).ok_or_else(|| {
            Error::Invalid(format!("{name} is not a method: choose among {}", Self::ALL.map(Self::name).join(", ")))
        })
    }
}
