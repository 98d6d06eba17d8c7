//! The orbit of a polynomial under a product of symmetric groups, and its power sums.

use girard_group::Symmetries;
use girard_poly::Polynomial;
use girard_ring::{Control, Error, Quantity, Result, Ring};
use itertools::Itertools;

use super::grouping::Grouping;
use crate::MultiSymmetric;

/// The distinct images of a polynomial when the variables of each alphabet are permuted.
///
/// ```
/// use girard_poly::PolynomialRing;
/// use girard_ring::Integers;
/// use girard_symmetric::PolynomialOrbit;
///
/// let f = PolynomialRing::new(Integers, ["x", "y", "a", "b"]).parse("a*x + b*y")?;
/// let orbit = PolynomialOrbit::new(&f, [["x", "y"], ["a", "b"]])?;
/// assert_eq!(orbit.iter().map(|g| g.to_string()).collect::<Vec<_>>(), ["x*a + y*b", "x*b + y*a"]);
/// assert_eq!(orbit.power_sums(2)?[1].to_string(), "m[2]#m[2] + 4*m[1,1]#m[1,1]");
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct PolynomialOrbit<R: Ring> {
    polynomial: Polynomial<R>,
    alphabets: Vec<Vec<String>>,
    /// For each image, the variable that each variable becomes.
    permutations: Vec<Vec<usize>>,
}

impl<R: Ring> PolynomialOrbit<R> {
    /// The orbit of `f`. Variables that are in no alphabet stay in place.
    /// The work follows the size of the orbit, not that of the group.
    ///
    /// # Errors
    /// [`Error::Invalid`] for a name that is repeated or unknown; [`Error::Limit`] if the orbit is too large.
    pub fn new(f: &Polynomial<R>, alphabets: impl IntoIterator<Item: IntoIterator<Item: AsRef<str>>>) -> Result<Self> {
        let grouping = Grouping::named(f.ring(), alphabets)?;
        let names = f.ring().variable_names();
        let symmetries = Symmetries::new(f, &blocks_of(grouping.alphabets(), names.len()))?;
        let permutations = symmetries.transversal(&grouping.transpositions().collect_vec())?;
        let named = |alphabet: &Vec<usize>| alphabet.iter().map(|&at| names[at].clone()).collect();
        Ok(Self { polynomial: f.clone(), alphabets: grouping.alphabets().iter().map(named).collect(), permutations })
    }

    /// The number of distinct images.
    pub fn size(&self) -> usize {
        self.permutations.len()
    }

    /// The images, starting with the polynomial itself.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Polynomial<R>> {
        self.permutations.iter().map(|permutation| self.polynomial.permute(permutation))
    }

    /// For k from 1 to `count`, the sum of the k-th powers of the images, in the monomial basis of each alphabet.
    /// Newton's identities turn these into the coefficients of the resolvent.
    ///
    /// # Errors
    /// [`Error::Invalid`] if a variable that is in no alphabet occurs; [`Error::Limit`] and [`Error::Overflow`].
    pub fn power_sums(&self, count: usize) -> Result<Vec<MultiSymmetric<R>>> {
        let control = Control::current();
        let (f, ring) = (&self.polynomial, self.polynomial.ring());
        let grouping = Grouping::named(ring, &self.alphabets)?;
        grouping.refuse_other_variables(f)?;
        control.admit(Quantity::Terms, count as f64)?;
        let mut power = ring.one();
        let mut next_sum = || {
            power = power.checked_mul(f)?;
            let mut terms = Vec::new();
            for (monomial, coefficient) in power.terms() {
                control.check()?;
                let exponents = monomial.to_vec(ring.variable_names().len());
                // A symmetric sum is known by its decreasing monomials, so only the images that give one count.
                let mut sorted = self.permutations.iter().map(|permutation| permuted(&exponents, permutation));
                let decreasing = |image: &Vec<u64>| grouping.transpositions().all(|(i, j)| image[i] >= image[j]);
                let Some(first) = sorted.find(decreasing) else { continue };
                let images = 1 + sorted.filter(|image| *image == first).count();
                let key = grouping.alphabets().iter().flatten().map(|&at| u32::try_from(first[at]));
                let key: Vec<u32> = key.try_collect().map_err(|_| Error::Overflow("a part"))?;
                terms.push((grouping.shapes(&key), f.base().mul(coefficient, &f.base().natural(images as u64))));
            }
            Ok(MultiSymmetric::of_orbits(f.base(), &grouping, terms))
        };
        (0..count).map(|_| next_sum()).collect()
    }
}

/// The block of each variable. One that is in no alphabet has its own.
fn blocks_of(alphabets: &[Vec<usize>], variables: usize) -> Vec<usize> {
    let alphabet_of = |variable| alphabets.iter().position(|alphabet| alphabet.contains(&variable));
    (0..variables).map(|variable| alphabet_of(variable).unwrap_or(alphabets.len() + variable)).collect()
}

fn permuted(exponents: &[u64], permutation: &[usize]) -> Vec<u64> {
    let mut image = vec![0; exponents.len()];
    permutation.iter().zip(exponents).for_each(|(&at, &exponent)| image[at] = exponent);
    image
}
