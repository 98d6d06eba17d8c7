//! The Galois group of one irreducible polynomial over Q.

use girard_group::PermutationGroup;
use girard_modular::Modulus;
use girard_poly::Univariate;
use girard_ring::{Control, Integers, Result};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Pow, Signed};

use crate::descent::{descend, exclusions};
use crate::frobenius::{Survey, prove_giant, survey};
use crate::padic::Roots;
use crate::transitive::{MAX_DEGREE, Parity, Transitive};
use crate::{ProofStep, TransitiveLabel};

/// An irreducible factor of degree 2 or more, with its group.
pub(crate) struct Irreducible {
    /// A monic polynomial whose roots are proportional to the factor's.
    pub(crate) monic: Univariate<Integers>,
    scale: BigInt,
    pub(crate) label: Option<TransitiveLabel>,
    pub(crate) name: String,
    pub(crate) order: BigUint,
    pub(crate) group: PermutationGroup,
    /// The steps from the cycle types on.
    steps: Vec<ProofStep>,
    /// `None` beyond the tables.
    survey: Option<Survey>,
}

impl Irreducible {
    pub(crate) fn new(f: &Univariate<Integers>, control: &Control) -> Result<Self> {
        let (monic, scale) = scale_to_monic(f);
        let degree = monic.coefficients().len() - 1;
        if degree > MAX_DEGREE {
            let mut steps = Vec::new();
            let (label, name, group) = match prove_giant(&monic, &mut steps, control)? {
                Parity::Even => (TransitiveLabel::alternating(degree), 'A', PermutationGroup::alternating(degree)),
                Parity::Odd => (TransitiveLabel::symmetric(degree), 'S', PermutationGroup::symmetric(degree)),
            };
            let (name, order) = (format!("{name}{degree}"), group.order());
            return Ok(Self { monic, scale, label, name, order, group, steps, survey: None });
        }
        let survey = survey(&monic, control)?;
        let (row, steps) = match survey.splitting_prime {
            Some(p) => descend_at(&survey, &mut Roots::new(monic.coefficients(), p), control)?,
            None => (survey.largest, exclusions(survey.largest, survey.cycle_types).into_iter().collect()),
        };
        let (label, name, order) = (Some(row.label), row.name.to_owned(), row.order.into());
        Ok(Self { monic, scale, label, name, order, group: row.group(), steps, survey: Some(survey) })
    }

    /// The roots at another prime `p`, numbered so that `group` acts on them. The degree must be in the tables.
    pub(crate) fn roots_at(&mut self, p: Modulus, control: &Control) -> Result<Roots> {
        let mut roots = Roots::new(self.monic.coefficients(), p);
        if let Some(survey) = &self.survey {
            self.steps = descend_at(survey, &mut roots, control)?.1;
        }
        Ok(roots)
    }

    pub(crate) fn proof(&self) -> impl Iterator<Item = ProofStep> {
        let heading = ProofStep::Factor { monic: self.monic.clone(), scale: self.scale.clone() };
        let steps = self.survey.iter().flat_map(|survey| &survey.steps).chain(&self.steps).cloned();
        [heading].into_iter().chain(steps).chain([ProofStep::Identified { name: self.name.clone() }])
    }
}

fn descend_at(survey: &Survey, roots: &mut Roots, control: &Control) -> Result<(&'static Transitive, Vec<ProofStep>)> {
    let mut steps = Vec::new();
    let row = descend(survey, roots, &mut steps, control)?;
    steps.push(ProofStep::Numbering { prime: roots.prime(), roots: roots.residues() });
    Ok((row, steps))
}

/// The monic polynomial over Z whose roots are d times those of `f`, and d, which is kept small without factoring.
fn scale_to_monic(f: &Univariate<Integers>) -> (Univariate<Integers>, BigInt) {
    let (coefficients, mut scale) = (f.coefficients(), BigInt::one());
    let (degree, leading) = (coefficients.len() - 1, &coefficients[coefficients.len() - 1]);
    if leading.is_one() {
        return (f.clone(), scale);
    }
    for (drop, coefficient) in (0u32..).zip(coefficients.iter().rev()).skip(1) {
        let missing = leading.abs() / leading.gcd(&(coefficient * Pow::pow(&scale, drop)));
        let root = missing.nth_root(drop);
        scale *= if Pow::pow(&root, drop) == missing { root } else { missing };
    }
    let scaled = coefficients.iter().enumerate().map(|(power, c)| c * Pow::pow(&scale, degree - power) / leading);
    (f.ring().polynomial(scaled), scale)
}
