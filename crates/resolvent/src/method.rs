//! The methods, and the choice among their routes by estimated cost.

use std::fmt;
use std::str::FromStr;

use girard_modular::cost::IMAGES_SETUP;
use girard_ring::{Control, Error, Integers, Presentation, Result, Ring};

use crate::cost::Outline;
use crate::lift::Lift;
use crate::modular::{Modular, Presented, Rival};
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
    /// From images in finite fields, up to proved bounds. The coefficients must be numbers, or their ring must give a
    /// [`presentation`](Ring::presentation) whose relations have no parameters and no repeated roots.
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
        let (ring, presentation) = (&problem.ring, problem.ring.presentation());
        let is_finite = presentation.as_ref().is_some_and(Presentation::is_finite);
        let Some(lift) = Lift::new(problem, control)? else {
            let route = (self != Self::Modular).then(|| self.route(problem));
            let (steps, product) = (route.as_ref().map_or(f64::INFINITY, |route| route.cost), ring.product_cost());
            let rival = |grown: f64| if is_finite { steps } else { steps * (grown / product).max(1.0) };
            if let Some(coefficients) = self.by_images(problem, &rival, control)? {
                return Ok(coefficients);
            }
            let route = route.ok_or_else(|| {
                Error::Unavailable(format!(
                    "the modular method does not apply to these coefficients in {}",
                    ring.name()
                ))
            })?;
            if !is_finite {
                Outline::of(problem).admit_growth(&|block, count| problem.longest_power_sum(block, count), control)?;
            }
            return route.follow(problem, control);
        };
        let modular = matches!(self, Self::Auto | Self::Modular).then(|| Modular::new(&lift));
        let lifted = (self != Self::Modular).then(|| self.integer_route(lift.problem()));
        // Residues do not grow, as their lifts do.
        let direct = (is_finite && self != Self::Modular).then(|| self.route(problem));
        let costs = [
            modular.as_ref().map(|way| way.cost),
            lifted.as_ref().map(|way| way.cost),
            direct.as_ref().map(|way| way.cost),
        ];
        let least = costs.into_iter().flatten().fold(f64::INFINITY, f64::min);
        if presentation.is_some_and(|presentation| presentation.numbers().modulus().is_some())
            && let Some(coefficients) = self.by_images(problem, &|_| least, control)?
        {
            return Ok(coefficients);
        }
        match (modular, lifted.filter(|way| way.cost <= least), direct.filter(|way| way.cost <= least)) {
            (_, Some(lifted), _) => lift.descend(ring, lifted.follow(lift.problem(), control)?, control),
            (_, _, Some(direct)) => direct.follow(problem, control),
            (modular, ..) => modular.unwrap_or_else(|| Modular::new(&lift)).run(ring, control),
        }
    }

    /// The coefficients through the ring's presentation, if the method allows that and it beats its `rival`.
    fn by_images<R: Ring>(
        self,
        problem: &Problem<R>,
        rival: Rival,
        control: &Control,
    ) -> Result<Option<Vec<R::Element>>> {
        let is_open = matches!(self, Self::Auto | Self::Modular) && rival(f64::INFINITY) > IMAGES_SETUP;
        let Some(presented) = is_open.then(|| Presented::new(problem)).flatten() else { return Ok(None) };
        Outline::of(problem).admit_size(control)?;
        let Some(found) = presented.solve(rival, control)? else { return Ok(None) };
        let element =
            |k: usize| problem.ring.from_coordinates(&found[k]).expect("a ring makes the elements that it presents");
        Ok(Some(control.workers(crate::cost::modular::of_conversion(&found)).tabulate(found.len(), element)))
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
