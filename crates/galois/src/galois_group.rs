//! The Galois group of a polynomial.

use std::cmp::Reverse;
use std::fmt;

use girard_group::{Permutation, PermutationGroup};
use girard_poly::Univariate;
use girard_ring::{Control, Error, Integers, NumberSystem, Result, Ring};
use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::One;

use crate::compositum::same_field::{take_repeats, with_repeats};
use crate::compositum::{compositum, side_by_side};
use crate::irreducible::Irreducible;
use crate::{GaloisProof, ProofStep, TransitiveLabel, factor};

/// The Galois group of `f` over Q, or over GF(p), with its proof. Coefficients in Z count as rational.
///
/// Over Q the answer exists for
/// - every irreducible polynomial up to degree 11;
/// - in any degree, the symmetric and alternating groups, which cycle types prove;
/// - products of these, with any multiplicities, while the orders of the groups of the distinct factors multiply to at
///   most 20,000, and beyond that when the splitting fields overlap. Rational roots are free.
///
/// The same input always gives the same output.
///
/// ```
/// use girard_galois::galois_group;
/// use girard_poly::UnivariateRing;
/// use girard_ring::Rationals;
///
/// let ring = UnivariateRing::new(Rationals, "x");
/// let group = galois_group(&ring.parse("x^7 - 7*x + 3")?)?;
/// assert_eq!(group.to_string(), "7T5 order 168 PSL(3,2)");
/// assert!(group.is_even() && !group.is_solvable());
/// assert_eq!(galois_group(&ring.parse("(x^3 - 2)*(x^2 + 3)")?)?.order(), 6u8.into());
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Undefined`] for zero. [`Error::Unavailable`] over any other ring and for any other group: the answer is
/// never a guess.
pub fn galois_group<R: Ring>(f: &Univariate<R>) -> Result<GaloisGroup> {
    if f.is_zero() {
        return Err(Error::Undefined("the zero polynomial has no Galois group".into()));
    }
    let unavailable = || {
        Error::Unavailable(format!("Galois groups are not supported over {}: they need Z, Q or GF(p)", f.base().name()))
    };
    match f.base().number_system().zip(f.clear_denominators()).ok_or_else(unavailable)? {
        (NumberSystem::Integers | NumberSystem::Rationals, (f, _)) => GaloisGroup::over_rationals(&f),
        (NumberSystem::Residues(_), _) => match factor(f) {
            Ok(found) => {
                let factors = found.factors();
                GaloisGroup::cyclic(degrees(factors.iter().map(|(factor, _)| factor)), matches!(factors, [(_, 1)]))
            }
            Err(Error::Unavailable(_)) => Err(unavailable()),
            Err(other) => Err(other),
        },
        _ => Err(unavailable()),
    }
}

fn degrees<'a, R: Ring + 'a>(factors: impl Iterator<Item = &'a Univariate<R>>) -> Vec<usize> {
    factors.filter_map(Univariate::degree).collect()
}

/// A Galois group, as a group of permutations of the distinct roots. Made by [`galois_group`].
///
/// It prints as its label, if it has one, its order and its name: `7T5 order 168 PSL(3,2)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GaloisGroup {
    label: Option<TransitiveLabel>,
    name: String,
    order: BigUint,
    group: PermutationGroup,
    /// The groups of the factors of degree 2 or more, where the whole is not known to be abelian.
    constituents: Vec<PermutationGroup>,
    proof: GaloisProof,
}

impl GaloisGroup {
    fn over_rationals(f: &Univariate<Integers>) -> Result<Self> {
        let control = Control::current();
        let factors = factor(f)?.into_factors();
        let is_irreducible = matches!(factors[..], [(_, 1)]);
        let (linear, others): (Vec<_>, Vec<_>) = factors.iter().map(|(f, _)| f).partition(|f| f.degree() == Some(1));
        let mut parts = others.into_iter().map(|f| Irreducible::new(f, &control)).collect::<Result<Vec<_>>>()?;
        parts.sort_by_cached_key(|part| (Reverse(part.order.clone()), part.name.clone()));
        let repeats = take_repeats(&mut parts)?;
        let all = parts.iter().chain(repeats.iter().map(|repeat| &repeat.factor));
        let factored = ProofStep::Factored { degrees: degrees(all.map(|part| &part.monic).chain(linear.clone())) };
        let (label, name, order, group, mut steps) = match &parts[..] {
            [] => (TransitiveLabel::cyclic(1), "C1".into(), BigUint::one(), PermutationGroup::trivial(0), Vec::new()),
            [part] => (part.label, part.name.clone(), part.order.clone(), part.group.clone(), part.proof().collect()),
            _ => {
                let (group, steps) = compositum(&mut parts, &control)?;
                (None, product_name(&parts, &group.order()), group.order(), group, steps)
            }
        };
        let group = with_repeats(group, &repeats)?;
        steps.extend(repeats.into_iter().map(|repeat| repeat.step));
        Ok(Self {
            label: label.filter(|_| is_irreducible),
            name,
            order,
            group: with_fixed_points(group, linear.len())?,
            constituents: parts.into_iter().map(|part| part.group).collect(),
            proof: GaloisProof { steps: [factored].into_iter().chain(steps).collect() },
        })
    }

    /// The group over a finite field, from the degrees of the distinct factors.
    fn cyclic(degrees: Vec<usize>, is_irreducible: bool) -> Result<Self> {
        let cycles = degrees.iter().map(|&degree| Permutation::from_images((1..degree).chain([0])));
        let frobenius = side_by_side(&cycles.collect::<Result<Vec<_>>>()?);
        let order = frobenius.order();
        Ok(Self {
            label: TransitiveLabel::cyclic(frobenius.degree()).filter(|_| is_irreducible),
            name: format!("C{order}"),
            order,
            group: PermutationGroup::new(frobenius.degree(), [frobenius])?,
            constituents: Vec::new(),
            proof: GaloisProof { steps: vec![ProofStep::Factored { degrees }, ProofStep::FiniteField] },
        })
    }

    /// The label `nTk`, for an irreducible polynomial of degree at most 31.
    pub fn label(&self) -> Option<TransitiveLabel> {
        self.label
    }

    /// A name for people, such as `D4` (of order 8), `C2 wr S4` or `PSL(3,2)`. Groups with no familiar name have that
    /// of Conway, Hulpke and McKay (1998). Only the [`label`](Self::label) identifies the action on the roots.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The number of elements, which is the degree of the splitting field.
    pub fn order(&self) -> BigUint {
        self.order.clone()
    }

    /// The group on the distinct roots, numbered factor by factor as in the [`proof`](Self::proof).
    pub fn permutations(&self) -> &PermutationGroup {
        &self.group
    }

    /// Generators of the [`permutations`](Self::permutations).
    pub fn generators(&self) -> &[Permutation] {
        self.group.generators()
    }

    /// Whether every element is an even permutation of the distinct roots.
    pub fn is_even(&self) -> bool {
        self.group.is_even()
    }

    /// Whether the group is solvable: over Q, whether radicals express the roots.
    pub fn is_solvable(&self) -> bool {
        self.constituents.iter().all(PermutationGroup::is_solvable)
    }

    /// The steps that prove the answer.
    pub fn proof(&self) -> &GaloisProof {
        &self.proof
    }
}

/// `S3 x C2^2` for the whole product of the groups of the `parts`, and otherwise the index in it.
fn product_name(parts: &[Irreducible], order: &BigUint) -> String {
    let power = |(count, name): (usize, &String)| {
        let base = if name.chars().all(char::is_alphanumeric) { name.clone() } else { format!("({name})") };
        if count == 1 { base } else { format!("{base}^{count}") }
    };
    let product = parts.iter().map(|part| &part.name).dedup_with_count().map(power).join(" x ");
    match parts.iter().map(|part| &part.order).product::<BigUint>() / order {
        index if index.is_one() => product,
        _ if *order == parts[0].order => parts[0].name.clone(),
        index => format!("index {index} in {product}"),
    }
}

fn with_fixed_points(group: PermutationGroup, count: usize) -> Result<PermutationGroup> {
    if count == 0 {
        return Ok(group);
    }
    let fixed = Permutation::identity(count);
    PermutationGroup::new(group.degree() + count, group.generators().iter().map(|moved| side_by_side([moved, &fixed])))
}

impl fmt::Display for GaloisGroup {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.label.iter().try_for_each(|label| write!(out, "{label} "))?;
        write!(out, "order {} {}", self.order, self.name)
    }
}
