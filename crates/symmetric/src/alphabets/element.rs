//! A function of several alphabets: its terms, its changes of basis and its text.

use std::fmt;

use girard_ring::{Control, Result, Ring, SumWriter};

use super::MultiSymmetricAlgebra;
use crate::change::change_basis;
use crate::cost::admit_terms;
use crate::display::write_sum;
use crate::element::without_limits;
use crate::terms::normalize;
use crate::{BasisKind, Partition};

/// A function that is symmetric in each of several alphabets, with a basis for each that is chosen at run time.
///
/// It prints with one factor for each alphabet, as in `3*e[2,1]#p[]`. `==` compares functions, whatever their bases.
/// A sum or product keeps the bases of its left operand, except that power sums give way to any other basis.
/// See [`MultiSymmetricAlgebra`] for an example.
///
/// # Panics
/// An operator panics if its operands belong to different algebras; its `checked_` twin returns an error.
#[derive(Clone)]
pub struct MultiSymmetric<R: Ring> {
    pub(super) algebra: MultiSymmetricAlgebra<R>,
    pub(super) bases: Vec<BasisKind>,
    /// Strictly decreasing, with no zero coefficient and no factor that vanishes in its alphabet.
    pub(super) terms: Vec<(Vec<Partition>, R::Element)>,
}

impl<R: Ring> MultiSymmetric<R> {
    /// The algebra that the function belongs to.
    pub fn algebra(&self) -> &MultiSymmetricAlgebra<R> {
        &self.algebra
    }

    /// The ring of coefficients.
    pub fn base(&self) -> &R {
        self.algebra.base()
    }

    /// The basis of each alphabet.
    pub fn bases(&self) -> &[BasisKind] {
        &self.bases
    }

    /// The terms, each with one partition for each alphabet, from the greatest down.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&[Partition], &R::Element)> + ExactSizeIterator + Clone {
        self.terms.iter().map(|(shapes, coefficient)| (shapes.as_slice(), coefficient))
    }

    /// The number of [`terms`](Self::terms).
    pub fn term_count(&self) -> usize {
        self.terms.len()
    }

    /// Whether this is the function 0, however it is spelled.
    pub fn is_zero(&self) -> bool {
        self.in_true_bases().terms.is_empty()
    }

    /// The product with a coefficient.
    #[must_use]
    pub fn scale(&self, factor: &R::Element) -> Self {
        self.map_coefficients(self.base().clone(), |coefficient| self.base().mul(coefficient, factor))
    }

    /// The function over `base` whose coefficients are the images of this one's.
    pub fn map_coefficients<S: Ring>(
        &self,
        base: S,
        mut image: impl FnMut(&R::Element) -> S::Element,
    ) -> MultiSymmetric<S> {
        let terms = self.terms.iter().map(|(shapes, coefficient)| (shapes.clone(), image(coefficient))).collect();
        MultiSymmetricAlgebra::with_variables(base, self.algebra.variable_counts().iter().copied())
            .element(self.bases.clone(), terms)
    }

    /// The same function in these `bases`, one for each alphabet.
    ///
    /// # Errors
    /// [`Error::Invalid`](girard_ring::Error::Invalid) for another number of bases; otherwise as
    /// [`Symmetric::try_to`](crate::Symmetric::try_to).
    pub fn try_to(&self, bases: impl AsRef<[BasisKind]>) -> Result<Self> {
        let (bases, control) = (bases.as_ref(), Control::current());
        self.algebra.require_alphabets(bases.len())?;
        // Power sums come last: a division may succeed only once the other alphabets are in true bases.
        let mut f = self.clone();
        for last in [false, true] {
            for (alphabet, &basis) in bases.iter().enumerate() {
                if (basis == BasisKind::PowerSum) == last {
                    f = f.change_alphabet(alphabet, basis, &control)?;
                }
            }
        }
        Ok(f)
    }

    /// Converts together the terms that agree in all the other alphabets.
    pub(super) fn change_alphabet(mut self, alphabet: usize, to: BasisKind, control: &Control) -> Result<Self> {
        let from = std::mem::replace(&mut self.bases[alphabet], to);
        let variables = self.algebra.variable_counts()[alphabet];
        if from == to && self.terms.iter().all(|(shapes, _)| to.is_reduced(&shapes[alphabet], variables)) {
            return Ok(self);
        }
        // With this alphabet last, the terms that agree on the others stand together.
        let (base, mut terms, mut group) = (self.algebra.base(), Vec::new(), Vec::new());
        for (shapes, _) in &mut self.terms {
            shapes[alphabet..].rotate_left(1);
        }
        let mut sorted = normalize(base, self.terms);
        while let Some((mut others, coefficient)) = sorted.pop() {
            group.push((others.pop().unwrap_or_default(), coefficient));
            if sorted.last().is_none_or(|(next, _)| !next.starts_with(&others)) {
                group.reverse();
                for (shape, coefficient) in change_basis(base, variables, from, to, &group, control)? {
                    terms.push((with_factor(&others, alphabet, shape), coefficient));
                }
                group.clear();
                admit_terms(control, terms.len() as f64, 32 * self.bases.len() as u64)?;
            }
        }
        Ok(self.algebra.element(self.bases, terms))
    }

    /// The function in bases where it has only one spelling.
    pub(super) fn in_true_bases(&self) -> Self {
        without_limits(|| self.try_to(true_bases(&self.bases)))
    }

    pub(super) fn as_constant(&self) -> Option<R::Element> {
        match &self.terms[..] {
            [] => Some(self.base().zero()),
            [(shapes, value)] if shapes.iter().all(Partition::is_empty) => Some(value.clone()),
            _ => None,
        }
    }
}

impl<R: Ring> PartialEq for MultiSymmetric<R> {
    fn eq(&self, other: &Self) -> bool {
        self.algebra == other.algebra
            && (self.bases == other.bases && self.terms == other.terms || (self - other).is_zero())
    }
}

impl<R: Ring<Element: Eq> + Eq> Eq for MultiSymmetric<R> {}

impl<R: Ring> fmt::Display for MultiSymmetric<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let add = |place: usize, sum: &mut SumWriter, element: &mut String| {
            let (shapes, coefficient) = &self.terms[place];
            spell(&self.bases, shapes, element);
            sum.term(self.base(), coefficient, element);
        };
        write_sum(self.terms.len(), &add, out)
    }
}

/// With one alphabet the text is that of `Symmetric`, where a constant has no factor.
fn spell(bases: &[BasisKind], shapes: &[Partition], element: &mut String) {
    for (basis, shape) in bases.iter().zip(shapes).filter(|(_, shape)| shapes.len() > 1 || !shape.is_empty()) {
        if !element.is_empty() {
            element.push('#');
        }
        element.push(basis.symbol());
        shape.append_to(element);
    }
}

fn with_factor(others: &[Partition], alphabet: usize, shape: Partition) -> Vec<Partition> {
    others[..alphabet].iter().cloned().chain([shape]).chain(others[alphabet..].iter().cloned()).collect()
}

fn true_bases(bases: &[BasisKind]) -> Vec<BasisKind> {
    bases.iter().map(|&basis| if basis == BasisKind::PowerSum { BasisKind::Monomial } else { basis }).collect()
}

impl<R: Ring> fmt::Debug for MultiSymmetric<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self} in {}", self.algebra.name())
    }
}
