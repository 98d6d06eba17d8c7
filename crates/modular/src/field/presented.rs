//! The kernels' copy of a finite ring that gives its presentation, and the way between the two.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use girard_ring::{BigInt, BigRational, BigUint, Control, Coordinates, Presentation, Result, Ring};
use num_traits::{One, ToPrimitive};

use super::{Field, extension};
use crate::Modulus;
use crate::integer::from_limbs;
use crate::montgomery::Montgomery;

/// The most words in a modulus, and in an element. Longer ones are the business of fast integers and of sparse forms.
const MODULUS_WORDS: usize = 256;
const ELEMENT_WORDS: usize = 1 << 16;
/// So many rings are remembered, with their tables and the proof that they are fields.
const REMEMBERED: usize = 16;

/// A finite ring in words.
#[derive(Debug)]
pub struct Presented {
    presentation: Presentation,
    field: Arc<dyn Field>,
    /// That of each relation.
    degrees: Vec<usize>,
    /// The words of one coordinate.
    words: usize,
    is_field: OnceLock<bool>,
}

impl Presented {
    /// `None` unless the ring is finite and not zero, with a modulus that is a word or odd, and elements of fair size.
    pub fn of(presentation: &Presentation) -> Option<Arc<Self>> {
        static RECENT: Mutex<Vec<Arc<Presented>>> = Mutex::new(Vec::new());

        presentation.is_finite().then_some(())?;
        let recent = || RECENT.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = recent().iter().find(|known| known.presentation == *presentation) {
            return Some(Arc::clone(known));
        }
        let (presented, mut recent) = (Arc::new(Self::new(presentation)?), recent());
        recent.truncate(REMEMBERED - 1);
        recent.insert(0, Arc::clone(&presented));
        Some(presented)
    }

    fn new(presentation: &Presentation) -> Option<Self> {
        let modulus = presentation.numbers().modulus().filter(|modulus| !modulus.is_one())?;
        let words = modulus.iter_u64_digits().len();
        let field: Arc<dyn Field> = match modulus.to_u64() {
            Some(word) => Arc::new(Modulus::new(word)),
            None if modulus.bit(0) && words <= MODULUS_WORDS => Arc::new(Montgomery::new(modulus.clone())),
            None => return None,
        };
        let mut ring =
            Self { presentation: presentation.clone(), field, degrees: Vec::new(), words, is_field: OnceLock::new() };
        for relation in presentation.relations() {
            let degree = relation?.iter().filter_map(|(exponents, _)| exponents.last()).max()?.to_usize()?;
            (degree > 0 && degree.checked_mul(ring.size())? <= ELEMENT_WORDS).then_some(())?;
            let mut coefficients = vec![0; (degree + 1) * ring.size()];
            ring.write(&mut coefficients, relation?)?;
            ring.field = extension(Arc::clone(&ring.field), ring.field.of_words(coefficients));
            ring.degrees.push(degree);
        }
        Some(ring)
    }

    /// The arithmetic.
    pub fn field(&self) -> &Arc<dyn Field> {
        &self.field
    }

    /// Whether the ring is a field.
    ///
    /// # Errors
    /// Those of `control`.
    pub fn is_field(&self, control: &Control) -> Result<bool> {
        let verdict = self.is_field.get().copied().map_or_else(|| self.field.is_field(control), Ok)?;
        Ok(*self.is_field.get_or_init(|| verdict))
    }

    /// The words of all the coordinates of an element.
    fn size(&self) -> usize {
        self.words * self.degrees.iter().product::<usize>()
    }

    /// Puts each of the `terms` in its place. One exponent more than there are generators counts whole elements.
    fn write(&self, words: &mut [u64], terms: &[(Vec<u64>, BigRational)]) -> Option<()> {
        for (exponents, number) in terms {
            let mut digits = exponents.iter().enumerate().rev().map(|(at, e)| (self.degrees.get(at).unwrap_or(&0), e));
            let place =
                digits.try_fold(0usize, |high, (&radix, e)| high.checked_mul(radix)?.checked_add(e.to_usize()?))?;
            let slot = words.get_mut(place.checked_mul(self.words)?..)?.get_mut(..self.words)?;
            slot.iter_mut().zip(number.numer().iter_u64_digits()).for_each(|(word, digit)| *word = digit);
        }
        Some(())
    }

    /// The element that has these coordinates.
    pub fn element(&self, terms: &[(Vec<u64>, BigRational)]) -> Option<Vec<u64>> {
        let mut words = vec![0; self.size()];
        self.write(&mut words, terms).map(|()| self.field.of_words(words))
    }

    /// The coordinates that have these `words`.
    fn read(&self, words: &[u64]) -> Coordinates {
        let digit = |rest: &mut usize, degree: &usize| Some((std::mem::replace(rest, *rest / degree) % degree) as u64);
        let monomial = |place: usize| self.degrees.iter().scan(place, digit).collect();
        let terms = words.chunks_exact(self.words).enumerate().filter(|(_, c)| c.iter().any(|&word| word != 0));
        terms.map(|(place, c)| (monomial(place), BigInt::from(from_limbs(c)).into())).collect()
    }

    /// The coordinates of each of the `elements`.
    pub fn coordinates(&self, elements: Vec<u64>) -> Vec<Coordinates> {
        self.field.to_words(elements).chunks_exact(self.size()).map(|words| self.read(words)).collect()
    }

    /// The `elements` of the `ring` that gave the presentation, in words.
    ///
    /// # Panics
    /// If the ring gives no coordinates for one, against the laws.
    pub fn import<R: Ring>(&self, ring: &R, elements: &[R::Element]) -> Vec<u64> {
        let (size, is_word) = (self.size(), self.field.word().is_some());
        let mut words = vec![0; elements.len() * size];
        for (at, a) in elements.iter().enumerate() {
            if is_word && let Some(word) = ring.lift_word(a) {
                words[at] = word;
            } else {
                let written = ring.coordinates(a).and_then(|terms| self.write(&mut words[at * size..][..size], &terms));
                written.expect("a ring with a presentation gives coordinates");
            }
        }
        self.field.of_words(words)
    }

    /// The inverse of [`import`](Self::import).
    ///
    /// # Panics
    /// If the ring makes no element of some coordinates, against the laws.
    pub fn export<R: Ring>(&self, ring: &R, elements: Vec<u64>) -> Vec<R::Element> {
        let mut exported = Vec::with_capacity(self.field.len(&elements));
        for words in self.field.to_words(elements).chunks_exact(self.size()) {
            exported.push(match words {
                &[word] => ring.natural(word),
                _ if self.degrees.is_empty() => ring.big_integer(BigUint::into(from_limbs(words))),
                _ => ring.from_coordinates(&self.read(words)).expect("a ring makes the elements that it presents"),
            });
        }
        exported
    }
}
