//! The variables of a polynomial ring, grouped into alphabets.

use girard_poly::{Exponents, Polynomial, PolynomialRing};
use girard_ring::{Control, Error, Quantity, Result, Ring};
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Partition;
use crate::combinatorics::arrangements::previous_arrangement;
use crate::cost::{FACTOR_BYTES, MONOMIAL_BYTES};

/// Terms with one partition for each alphabet.
type OrbitTerms<E> = Vec<(Vec<Partition>, E)>;

/// The same polynomial in `variables` alone: the others move into its coefficients.
///
/// ```
/// use girard_poly::PolynomialRing;
/// use girard_ring::Integers;
/// use girard_symmetric::{Symmetric, separate_variables};
///
/// let f = PolynomialRing::new(Integers, ["a", "x", "y"]).parse("(a + 1)*(x + y)")?;
/// assert!(Symmetric::from_polynomial(&f).is_err());
/// let f = separate_variables(&f, ["x", "y"])?;
/// assert_eq!(Symmetric::from_polynomial(&f)?.to_string(), "(a + 1)*m[1]");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Invalid`] if a name is repeated or is not one of the polynomial's ring.
pub fn separate_variables<R: Ring>(
    polynomial: &Polynomial<R>,
    variables: impl IntoIterator<Item: AsRef<str>>,
) -> Result<Polynomial<PolynomialRing<R>>> {
    let grouping = Grouping::named(polynomial.ring(), [variables])?;
    let (kept, others) = (&grouping.alphabets[0], grouping.other_variables());
    let names = |places: &[usize]| places.iter().map(|&at| grouping.name(at)).collect_vec();
    let parameters = PolynomialRing::new(polynomial.base().clone(), names(&others));
    let groups = polynomial
        .terms()
        .into_group_map_by(|(monomial, _)| kept.iter().map(|&at| monomial.exponent(at)).collect_vec());
    let terms = groups.into_iter().map(|(exponents, terms)| {
        let terms = terms.into_iter().map(|(monomial, coefficient)| {
            (others.iter().map(|&at| monomial.exponent(at)).collect_vec(), coefficient.clone())
        });
        (exponents, parameters.from_terms(terms))
    });
    Ok(PolynomialRing::new(parameters.clone(), names(kept)).from_terms(terms))
}

/// Checks that so many monomials may be written out, each with at most so many `factors`.
pub(crate) fn admit_monomials(count: f64, factors: usize, control: &Control) -> Result<()> {
    control.admit(Quantity::Terms, count)?;
    control.admit(Quantity::Bytes, count * (MONOMIAL_BYTES + FACTOR_BYTES * factors as f64))
}

/// Disjoint lists of a ring's variables, each permuted by its own symmetric group.
pub(super) struct Grouping<'a, R: Ring> {
    ring: &'a PolynomialRing<R>,
    alphabets: Vec<Vec<usize>>,
}

impl<'a, R: Ring> Grouping<'a, R> {
    /// One alphabet of all the variables.
    pub(super) fn whole(ring: &'a PolynomialRing<R>) -> Self {
        Self { ring, alphabets: vec![(0..ring.variable_names().len()).collect()] }
    }

    pub(super) fn named(
        ring: &'a PolynomialRing<R>,
        alphabets: impl IntoIterator<Item: IntoIterator<Item: AsRef<str>>>,
    ) -> Result<Self> {
        let mut taken = vec![false; ring.variable_names().len()];
        let mut place = |name: &str| match ring.position(name) {
            Some(at) if !std::mem::replace(&mut taken[at], true) => Ok(at),
            Some(_) => Err(Error::Invalid(format!("the variable {name} is listed twice"))),
            None => Err(Error::Invalid(format!("{name} is not a variable of {}", ring.name()))),
        };
        let alphabets = alphabets.into_iter().map(|names| names.into_iter().map(|name| place(name.as_ref())).collect());
        Ok(Self { ring, alphabets: alphabets.collect::<Result<_>>()? })
    }

    pub(super) fn alphabets(&self) -> &[Vec<usize>] {
        &self.alphabets
    }

    pub(super) fn sizes(&self) -> Vec<usize> {
        self.alphabets.iter().map(Vec::len).collect()
    }

    /// The exchanges of two neighbours in an alphabet, which generate the group.
    pub(super) fn transpositions(&self) -> impl Iterator<Item = (usize, usize)> {
        self.alphabets.iter().flat_map(|alphabet| alphabet.iter().copied().tuple_windows())
    }

    /// The orbits of a polynomial that is symmetric in each alphabet.
    pub(super) fn symmetric_terms(&self, f: &Polynomial<R>, control: &Control) -> Result<OrbitTerms<R::Element>> {
        self.refuse_other_variables(f)?;
        let mut orbits: FxHashMap<Vec<u32>, (&R::Element, usize)> = FxHashMap::default();
        let mut key = Vec::new();
        for (index, (monomial, coefficient)) in f.terms().enumerate() {
            if index % 4096 == 0 {
                control.check()?;
            }
            self.sort_exponents(&monomial.to_vec(self.ring.variable_names().len()), &mut key)?;
            match orbits.get_mut(&key) {
                Some((first, count)) if *first == coefficient => *count += 1,
                Some(_) => return Err(self.asymmetry(f)),
                None => drop(orbits.insert(key.clone(), (coefficient, 1))),
            }
        }
        let term = |(key, (coefficient, count)): (Vec<u32>, (&R::Element, usize))| {
            let shapes = self.shapes(&key);
            let whole = self.orbit_estimate(&shapes) == count as f64;
            if whole { Ok((shapes, coefficient.clone())) } else { Err(self.asymmetry(f)) }
        };
        orbits.into_iter().map(term).collect()
    }

    /// The orbit of each monomial. Two monomials of one orbit give two terms.
    pub(super) fn contracted_terms(&self, f: &Polynomial<R>) -> Result<OrbitTerms<R::Element>> {
        self.refuse_other_variables(f)?;
        let mut key = Vec::new();
        let terms = f.terms().map(|(monomial, coefficient)| {
            self.sort_exponents(&monomial.to_vec(self.ring.variable_names().len()), &mut key)?;
            Ok((self.shapes(&key), coefficient.clone()))
        });
        terms.collect()
    }

    /// The sum of the first monomial of each orbit.
    pub(super) fn contract<'t>(&self, terms: impl Iterator<Item = (&'t [Partition], &'t R::Element)>) -> Polynomial<R>
    where
        R::Element: 't,
    {
        let term = |(shapes, coefficient): (&[Partition], &R::Element)| {
            (self.monomial(&self.first_arrangement(shapes)), coefficient.clone())
        };
        self.ring.from_terms(terms.map(term))
    }

    /// The sum of all the monomials of each orbit.
    pub(super) fn expand(&self, terms: &[(&[Partition], &R::Element)], control: &Control) -> Result<Polynomial<R>> {
        let factors = terms.iter().map(|(shapes, _)| shapes.iter().map(Partition::len).sum()).max().unwrap_or(0);
        admit_monomials(terms.iter().map(|(shapes, _)| self.orbit_estimate(shapes)).sum(), factors, control)?;
        let mut monomials = Vec::new();
        for &(shapes, coefficient) in terms {
            let mut arrangement = self.first_arrangement(shapes);
            loop {
                if monomials.len() % 4096 == 0 {
                    control.check()?;
                }
                monomials.push((self.monomial(&arrangement), coefficient.clone()));
                if !next_in_each_alphabet(&mut arrangement) {
                    break;
                }
            }
        }
        Ok(self.ring.from_terms(monomials))
    }

    pub(super) fn refuse_other_variables(&self, f: &Polynomial<R>) -> Result<()> {
        let occurs = |&at: &usize| f.degree_in(at).is_some_and(|degree| degree > 0);
        self.other_variables().into_iter().find(occurs).map_or(Ok(()), |at| {
            let name = self.name(at);
            Err(Error::Invalid(format!("{name} is in no alphabet: list it in one, or move it into the coefficients")))
        })
    }

    /// The partitions whose parts are listed in `key`, alphabet after alphabet.
    pub(super) fn shapes(&self, key: &[u32]) -> Vec<Partition> {
        let mut parts = key.iter().copied();
        self.alphabets.iter().map(|alphabet| Partition::new(parts.by_ref().take(alphabet.len()))).collect()
    }

    fn sort_exponents(&self, exponents: &[u64], key: &mut Vec<u32>) -> Result<()> {
        key.clear();
        for alphabet in &self.alphabets {
            let start = key.len();
            for &at in alphabet {
                key.push(exponents[at].try_into().map_err(|_| Error::Overflow("a part"))?);
            }
            key[start..].sort_unstable_by(|a, b| b.cmp(a));
        }
        Ok(())
    }

    fn first_arrangement(&self, shapes: &[Partition]) -> Vec<Vec<u32>> {
        shapes.iter().zip(&self.alphabets).map(|(shape, alphabet)| shape.padded(alphabet.len())).collect()
    }

    fn monomial(&self, arrangement: &[Vec<u32>]) -> Exponents {
        let mut exponents = vec![0; self.ring.variable_names().len()];
        for (&at, &exponent) in self.alphabets.iter().flatten().zip(arrangement.iter().flatten()) {
            exponents[at] = exponent.into();
        }
        exponents.into()
    }

    fn orbit_estimate(&self, shapes: &[Partition]) -> f64 {
        shapes.iter().zip(&self.alphabets).map(|(shape, alphabet)| shape.orbit_estimate(alphabet.len())).product()
    }

    /// The error for an `f` that is known not to be symmetric.
    fn asymmetry(&self, f: &Polynomial<R>) -> Error {
        let changes = |&(first, second): &(usize, usize)| {
            let mut images: Vec<usize> = (0..self.ring.variable_names().len()).collect();
            images.swap(first, second);
            f.permute(&images) != *f
        };
        let (first, second) = self.transpositions().find(changes).expect("neighbours generate the group");
        Error::not_symmetric(self.name(first), self.name(second))
    }

    fn other_variables(&self) -> Vec<usize> {
        let listed: FxHashSet<_> = self.alphabets.iter().flatten().collect();
        (0..self.ring.variable_names().len()).filter(|at| !listed.contains(at)).collect()
    }

    fn name(&self, variable: usize) -> String {
        self.ring.variable_names()[variable].clone()
    }
}

/// An odometer on the orbits: an alphabet that has run through its own starts again, and the one before it moves on.
fn next_in_each_alphabet(arrangement: &mut [Vec<u32>]) -> bool {
    for exponents in arrangement.iter_mut().rev() {
        if previous_arrangement(exponents) {
            return true;
        }
        exponents.reverse();
    }
    false
}
