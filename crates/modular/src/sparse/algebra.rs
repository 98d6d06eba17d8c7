//! A tower of roots over a prime field.

use fastrand::Rng;
use girard_ring::{BigInt, BigRational, Control, Result};

use super::field::Field;
use super::{Attempt, Stop, Tower, linear, lucky_if, univariate};

/// The image of a [`Tower`]. An element is the list of all its digits.
///
/// A product is first taken in the *box* of the monomials whose exponents are below twice the degrees, where the
/// places of monomials add up. A matrix then reduces it by the relations.
pub(super) struct Algebra<F: Field> {
    base: F,
    /// The place in the box of each digit.
    places: Vec<usize>,
    /// The places in the box that hold no digit.
    outside: Vec<usize>,
    /// For each digit, its share in each monomial outside.
    reduction: Vec<Vec<F::Element>>,
    /// The relation, if there is just one.
    relation: Option<Vec<F::Element>>,
}

impl<F: Field> Algebra<F> {
    pub(super) fn new(base: F, tower: &Tower) -> Attempt<Self> {
        let (degrees, rank) = (tower.degrees(), tower.rank());
        let strides: Vec<usize> =
            (0..=degrees.len()).map(|n| degrees[..n].iter().map(|d| 2 * d - 1).product()).collect();
        let in_box = |at| tower.monomial(at).iter().zip(&strides).map(|(&k, stride)| k as usize * stride).sum();
        let places: Vec<usize> = (0..rank).map(in_box).collect();
        let image = |tail: &Vec<BigRational>| tail.chunks(1).map(|c| base.element(c)).collect::<Attempt<Vec<_>>>();
        let tails = tower.tails().iter().map(image).collect::<Attempt<Vec<_>>>()?;
        let (mut forms, mut outside) = (Vec::<Vec<F::Element>>::new(), Vec::new());
        for at in 0..strides[degrees.len()] {
            let mut form = vec![base.zero(); rank];
            // At the lowest level that overflows, the relation leads to earlier monomials of the box.
            match (0..degrees.len()).find(|&level| at % strides[level + 1] / strides[level] >= degrees[level]) {
                None => form[at_place(&places, at)] = base.one(),
                Some(level) => {
                    outside.push(at);
                    for (c, place) in tails[level].iter().zip(&places).filter(|(c, _)| !base.is_zero(c)) {
                        let earlier = &forms[at - degrees[level] * strides[level] + place];
                        for (sum, a) in form.iter_mut().zip(earlier).filter(|(_, a)| !base.is_zero(a)) {
                            *sum = base.sub(sum, &base.mul(c, a));
                        }
                    }
                }
            }
            forms.push(form);
        }
        let reduction = (0..rank).map(|digit| outside.iter().map(|&at| forms[at][digit].clone()).collect()).collect();
        let relation = (tails.len() == 1).then(|| [&tails[0][..], &[base.one()]].concat());
        Ok(Self { base, places, outside, reduction, relation })
    }

    pub(super) fn rank(&self) -> usize {
        self.places.len()
    }

    /// The element that is one monomial.
    pub(super) fn monomial(&self, digit: usize) -> Vec<F::Element> {
        (0..self.rank()).map(|at| if at == digit { self.base.one() } else { self.base.zero() }).collect()
    }

    fn box_size(&self) -> usize {
        self.places.len() + self.outside.len()
    }

    fn reduced(&self, wide: &[F::Element]) -> Vec<F::Element> {
        let digit = |(shares, &at): (&Vec<F::Element>, &usize)| {
            self.base.add(&wide[at], &self.base.dot(shares.iter().zip(self.outside.iter().map(|&at| &wide[at]))))
        };
        self.reduction.iter().zip(&self.places).map(digit).collect()
    }
}

fn at_place(places: &[usize], at: usize) -> usize {
    places.partition_point(|&place| place < at)
}

impl<F: Field> Field for Algebra<F> {
    type Element = Vec<F::Element>;

    const HAS_FAST_PRODUCT: bool = true;

    fn zero(&self) -> Self::Element {
        vec![self.base.zero(); self.rank()]
    }

    fn one(&self) -> Self::Element {
        self.monomial(0)
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.iter().all(|c| self.base.is_zero(c))
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        a.iter().zip(b).map(|(a, b)| self.base.add(a, b)).collect()
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        a.iter().zip(b).map(|(a, b)| self.base.sub(a, b)).collect()
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.dot([(a, b)].into_iter())
    }

    fn inverse(&self, a: &Self::Element) -> Attempt<Self::Element> {
        let (base, control) = (&self.base, &Control::unlimited());
        let mut inverse = if a[1..].iter().all(|c| base.is_zero(c)) {
            vec![base.inverse(&a[0])?]
        } else if let Some(relation) = &self.relation {
            univariate::inverse_modulo(base, &univariate::trimmed(base, a.clone()), relation, control)?
        } else {
            let multiples: Vec<_> = (0..self.rank()).map(|at| self.mul(a, &self.monomial(at))).collect();
            let one = self.one();
            let equation = |digit: usize| multiples.iter().chain([&one]).map(|column| column[digit].clone()).collect();
            let (rows, _) = linear::echelon(base, (0..self.rank()).map(equation).collect(), self.rank(), control)?;
            lucky_if(rows.len() == self.rank())?;
            rows.into_iter().map(|mut row| row.pop().ok_or(Stop::Unlucky)).collect::<Attempt<_>>()?
        };
        inverse.resize(self.rank(), base.zero());
        Ok(inverse)
    }

    fn random(&self, random: &mut Rng) -> Self::Element {
        (0..self.rank()).map(|_| self.base.random(random)).collect()
    }

    fn element(&self, digits: &[BigRational]) -> Attempt<Self::Element> {
        let mut element = digits.chunks(1).map(|c| self.base.element(c)).collect::<Attempt<Vec<_>>>()?;
        element.resize(self.rank(), self.base.zero());
        Ok(element)
    }

    fn digits(&self, a: &Self::Element) -> Vec<BigInt> {
        a.iter().flat_map(|c| self.base.digits(c)).collect()
    }

    fn cost(&self) -> f64 {
        50.0 + (self.rank() * self.box_size()) as f64 * self.base.cost()
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Self::Element, &'a Self::Element)>) -> Self::Element {
        let (base, mut wide) = (&self.base, vec![self.base.zero(); self.box_size()]);
        for (a, b) in pairs {
            for (a, i) in a.iter().zip(&self.places).filter(|(a, _)| !base.is_zero(a)) {
                for (b, j) in b.iter().zip(&self.places) {
                    wide[i + j] = base.add(&wide[i + j], &base.mul(a, b));
                }
            }
        }
        if self.outside.is_empty() { wide } else { self.reduced(&wide) }
    }

    /// Kronecker's substitution, with a box for each coefficient.
    fn product(&self, f: &[Self::Element], g: &[Self::Element], control: &Control) -> Result<Vec<Self::Element>> {
        let size = self.box_size();
        if f.len().min(g.len()) * self.rank() <= size {
            return univariate::schoolbook_product(self, f, g, control);
        }
        let [packed_f, packed_g] = [f, g].map(|f| {
            let mut packed = vec![self.base.zero(); f.len() * size];
            for (slot, a) in packed.chunks_mut(size).zip(f) {
                self.places.iter().zip(a).for_each(|(&at, c)| slot[at] = c.clone());
            }
            univariate::trimmed(&self.base, packed)
        });
        let mut packed = self.base.product(&packed_f, &packed_g, control)?;
        packed.resize(packed.len().next_multiple_of(size), self.base.zero());
        Ok(univariate::trimmed(self, packed.chunks(size).map(|wide| self.reduced(wide)).collect()))
    }
}
