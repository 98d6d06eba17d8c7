//! The steps that prove a Galois group.

use std::fmt;

use girard_poly::Univariate;
use girard_ring::Integers;
use itertools::Itertools;
use num_bigint::BigInt;

use crate::TransitiveLabel;
use crate::frobenius::is_odd;

/// Why a polynomial has its Galois group. It prints one step a line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GaloisProof {
    pub(crate) steps: Vec<ProofStep>,
}

impl GaloisProof {
    /// The steps, in order.
    pub fn steps(&self) -> &[ProofStep] {
        &self.steps
    }
}

impl fmt::Display for GaloisProof {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.steps.iter().format("\n"))
    }
}

/// One step of a [`GaloisProof`]. It prints as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ProofStep {
    /// The polynomial was factored.
    #[non_exhaustive]
    Factored {
        /// The degrees of the distinct irreducible factors, in the order in which their roots are numbered.
        degrees: Vec<usize>,
    },
    /// Over a finite field, the Frobenius map generates the group.
    #[non_exhaustive]
    FiniteField,
    /// The steps that follow are about one irreducible factor.
    #[non_exhaustive]
    Factor {
        /// A monic polynomial whose roots are those of the factor times `scale`.
        monic: Univariate<Integers>,
        /// A positive integer.
        scale: BigInt,
    },
    /// The group has an element of a certain cycle type (Dedekind).
    #[non_exhaustive]
    CycleType {
        /// A prime that does not divide the discriminant.
        prime: u64,
        /// The degrees of the factors modulo the prime, in decreasing order.
        lengths: Vec<usize>,
    },
    /// The discriminant gave the parity.
    #[non_exhaustive]
    Discriminant {
        /// Whether it is a square, which makes the group even.
        is_square: bool,
    },
    /// The group contains the alternating group (Jordan).
    #[non_exhaustive]
    Jordan {
        /// The length of a cycle: a prime strictly between n/2 and n − 2.
        cycle: usize,
    },
    /// Some maximal subgroups lack a cycle type that was found.
    #[non_exhaustive]
    MissingCycleTypes {
        /// A group known to contain the Galois group.
        group: TransitiveLabel,
        /// The subgroups that are ruled out.
        subgroups: Vec<TransitiveLabel>,
    },
    /// Values coincided, and the later resolvents use transformed roots.
    #[non_exhaustive]
    Tschirnhaus {
        /// The polynomial applied to the roots of the factor or, while factors are combined, of each so far.
        by: Vec<Univariate<Integers>>,
    },
    /// A relative resolvent decided one conjugacy class of maximal subgroups (Stauduhar).
    #[non_exhaustive]
    Resolvent {
        /// A group known to contain the Galois group.
        group: TransitiveLabel,
        /// The subgroup.
        subgroup: TransitiveLabel,
        /// The invariant is the sum of the orbit of this term under the subgroup.
        term: String,
        /// The degree of the resolvent, which is the index.
        degree: usize,
        /// A simple integer root, if the Galois group lies in the subgroup.
        root: Option<BigInt>,
    },
    /// The resolvent of the sums of k roots decided one conjugacy class of maximal subgroups.
    #[non_exhaustive]
    SumResolvent {
        /// A group known to contain the Galois group.
        group: TransitiveLabel,
        /// The subgroup.
        subgroup: TransitiveLabel,
        /// The number k.
        summands: usize,
        /// The degree of the resolvent.
        degree: usize,
        /// The length of an orbit of the subgroup on its roots.
        factor_degree: usize,
        /// Whether such an orbit gives a factor, so that the Galois group lies in the subgroup.
        found: bool,
    },
    /// The numbering of the factor's roots that the generators refer to.
    #[non_exhaustive]
    Numbering {
        /// The prime at which the roots were found.
        prime: u64,
        /// For each root a + b·i of the monic polynomial modulo the prime, a and b.
        roots: Vec<[u64; 2]>,
    },
    /// The group of the factor is known.
    #[non_exhaustive]
    Identified {
        /// Its name.
        name: String,
    },
    /// A relative resolvent tied the roots of the factor to those of the factors before it (Goursat).
    #[non_exhaustive]
    SubdirectProduct {
        /// The degree of the resolvent, which is the index of the descent.
        degree: usize,
        /// Its simple integer root.
        root: BigInt,
    },
    /// No further tie holds between the factor and those before it.
    #[non_exhaustive]
    Intersection {
        /// The degree of the intersection of the two splitting fields.
        degree: usize,
        /// How many subdirect products were ruled out.
        excluded: usize,
    },
    /// A factor has the field of an earlier one, so the group permutes the roots of both alike.
    #[non_exhaustive]
    SameField {
        /// A monic polynomial whose roots are proportional to those of the factor.
        monic: Univariate<Integers>,
        /// The same for the earlier factor.
        earlier: Univariate<Integers>,
        /// A root of `monic`, as a polynomial in one of `earlier`.
        root: String,
    },
}

impl fmt::Display for ProofStep {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Factored { degrees } => match degrees[..] {
                [] => write!(out, "a constant has no roots"),
                [degree] => write!(out, "one irreducible factor, of degree {degree}: the group is transitive"),
                _ => write!(out, "irreducible factors of degrees {}", degrees.iter().format(", ")),
            },
            Self::FiniteField => write!(out, "over a finite field, Frobenius generates the group: one cycle a factor"),
            Self::Factor { monic, scale } if *scale == 1.into() => write!(out, "the roots of {monic}:"),
            Self::Factor { monic, scale } => write!(out, "the roots of {monic}, which are {scale} times the factor's:"),
            Self::CycleType { prime, lengths } => {
                let parity = if is_odd(lengths) { "odd" } else { "even" };
                write!(out, "  modulo {prime}: an {parity} element of cycle type {}", lengths.iter().format("+"))
            }
            Self::Discriminant { is_square: true } => write!(out, "  the discriminant is a square: the group is even"),
            Self::Discriminant { .. } => write!(out, "  the discriminant is not a square: the group is not even"),
            Self::Jordan { cycle } => {
                write!(out, "  with a cycle of prime length {cycle}, the group contains the alternating group (Jordan)")
            }
            Self::MissingCycleTypes { group, subgroups } => {
                write!(out, "  in {group}, the cycle types rule out {}", subgroups.iter().format(", "))
            }
            Self::Tschirnhaus { by } => {
                write!(out, "  values coincide: the roots x are replaced by {}", by.iter().format(", "))
            }
            Self::Resolvent { group, subgroup, term, degree, root } => {
                write!(out, "  in {group}, the resolvent of degree {degree} by the orbit sum of {term} ")?;
                match root {
                    Some(root) => write!(out, "has the simple root {root}: the group lies in {subgroup}"),
                    None => write!(out, "rules out a class of {subgroup}"),
                }
            }
            Self::SumResolvent { group, subgroup, summands, degree, factor_degree, found } => {
                write!(out, "  in {group}, the resolvent of degree {degree} by sums of {summands} roots ")?;
                if *found {
                    write!(out, "has an exact factor of degree {factor_degree}: the group lies in {subgroup}")
                } else {
                    write!(out, "has no factor from an orbit of length {factor_degree} of a class of {subgroup}")
                }
            }
            Self::Numbering { prime, roots } => {
                let root = |&[re, im]: &[u64; 2]| match im {
                    0 => re.to_string(),
                    1 => format!("{re} + i"),
                    _ => format!("{re} + {im}*i"),
                };
                write!(out, "  modulo {prime}, the roots in order are {}", roots.iter().map(root).format(", "))
            }
            Self::Identified { name } => write!(out, "  nothing smaller remains: the group of these roots is {name}"),
            Self::SubdirectProduct { degree, root } => {
                write!(
                    out,
                    "  a resolvent of degree {degree} has the simple root {root}, which ties them to the earlier roots"
                )
            }
            Self::SameField { monic, earlier, root } => {
                write!(out, "the roots of {monic} are the values of {root} at those of {earlier}, in the same order")
            }
            Self::Intersection { degree, excluded } => {
                write!(out, "  their field meets that of the earlier roots in degree {degree}")?;
                write!(out, " (subdirect products ruled out: {excluded})")
            }
        }
    }
}
