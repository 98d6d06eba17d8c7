//! Homomorphisms between number fields.

use std::fmt;

use girard_poly::UnivariateRing;
use girard_ring::{Control, Result, Ring};
use itertools::Itertools;

use super::{NumberField, NumberFieldElement};
use crate::algebraic;
use crate::ground::{Ground, Scalar};

/// A homomorphism from one [`NumberField`] into another. It prints the image of each generator: `a -> -a, b -> b`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Embedding {
    source: NumberField,
    target: NumberField,
    images: Vec<NumberFieldElement>,
}

impl Embedding {
    /// The image of each generator of the source.
    pub fn images(&self) -> &[NumberFieldElement] {
        &self.images
    }

    /// The image of `a`, an element of the source.
    pub fn apply(&self, a: &NumberFieldElement) -> NumberFieldElement {
        let images = self.images.iter().map(|image| image.value.clone()).collect_vec();
        self.target.element(image(&self.target.ground, &images, &a.value))
    }
}

impl fmt::Display for Embedding {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let arrows = self.source.names.iter().zip(&self.images).map(|(name, image)| format!("{name} -> {image}"));
        write!(out, "{}", arrows.format(", "))
    }
}

/// The value in `target` of a polynomial `a` in the first generators, which have these `images`.
fn image(target: &Ground, images: &[Scalar], a: &Scalar) -> Scalar {
    let (Scalar::Coset(a), [below @ .., root]) = (a, images) else {
        return target.element(&Ground::Rationals.digits(a));
    };
    let horner = |sum, c| target.add(&target.mul(&sum, root), &image(target, below, c));
    a.coefficients().iter().rev().fold(target.zero(), horner)
}

impl NumberField {
    /// All the embeddings in `target`, in a fixed order. Each sends a generator to a root of the image of its relation.
    ///
    /// ```
    /// # use {girard_factor::NumberField, girard_poly::UnivariateRing};
    /// let field = |name, relation| NumberField::new(&UnivariateRing::new(girard_ring::Rationals, name).parse(relation)?);
    /// let (quadratic, cyclotomic) = (field("r", "r^2 - 5")?, field("z", "z^4 + z^3 + z^2 + z + 1")?);
    /// let embeddings = quadratic.embeddings(&cyclotomic)?;
    /// assert_eq!(embeddings[0].to_string(), "r -> -2*z^3 - 2*z^2 - 1");
    /// assert_eq!(embeddings[0].apply(&quadratic.parse("(1 + r)/2")?).to_string(), "-z^3 - z^2");
    /// assert_eq!(embeddings.len(), 2);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`factor`](crate::factor).
    pub fn embeddings(&self, target: &Self) -> Result<Vec<Embedding>> {
        self.search(target, usize::MAX)
    }

    /// The [`embeddings`](Self::embeddings) of the field in itself, with the identity first. There are as many as
    /// the [`degree`](Self::degree) exactly when the field is normal.
    ///
    /// # Errors
    /// As [`factor`](crate::factor).
    pub fn automorphisms(&self) -> Result<Vec<Embedding>> {
        let mut found = self.embeddings(self)?;
        let moves = |map: &Embedding| (0..).zip(&map.images).any(|(level, a)| a.value != self.ground.root(level));
        found.sort_by_cached_key(moves);
        Ok(found)
    }

    /// An isomorphism onto `target`, if there is one.
    ///
    /// ```
    /// # use {girard_factor::NumberField, girard_poly::UnivariateRing};
    /// let field = |name, relation| NumberField::new(&UnivariateRing::new(girard_ring::Rationals, name).parse(relation)?);
    /// let two = field("a", "a^3 - 2")?;
    /// assert_eq!(field("b", "b^3 - 4")?.isomorphism(&two)?.unwrap().to_string(), "b -> a^2");
    /// assert!(field("b", "b^3 - 3")?.isomorphism(&two)?.is_none());
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`factor`](crate::factor).
    pub fn isomorphism(&self, target: &Self) -> Result<Option<Embedding>> {
        Ok(if self.degree() == target.degree() { self.search(target, 1)?.pop() } else { None })
    }

    /// The first embeddings, up to `most` of them.
    fn search(&self, target: &Self, most: usize) -> Result<Vec<Embedding>> {
        let (ground, relations, control) = (&target.ground, self.ground.relations(), &Control::current());
        let (mut found, mut pending) = (Vec::new(), vec![Vec::new()]);
        while let Some(images) = pending.pop()
            && found.len() < most
            && target.degree().is_multiple_of(self.degree())
        {
            let Some(relation) = relations.get(images.len()) else {
                let images = images.into_iter().map(|a| target.element(a)).collect();
                found.push(Embedding { source: self.clone(), target: target.clone(), images });
                continue;
            };
            let f =
                UnivariateRing::new(ground.clone(), "x").polynomial(relation.iter().map(|c| image(ground, &images, c)));
            let linear =
                algebraic::factor(&target.tower, &f, control)?.into_iter().filter(|(g, _)| g.degree() == Some(1));
            let roots =
                linear.map(|(g, _)| ground.neg(&g.coefficient(0))).sorted_by_cached_key(|root| ground.digits(root));
            pending.extend(roots.rev().map(|root| [&images[..], &[root]].concat()));
        }
        Ok(found)
    }
}
