//! The gcd from its images, which [`girard_modular::sparse`] interpolates. A guess is accepted by exact division.

use girard_modular::sparse::Part;
use girard_ring::{Control, GcdDomain, Result, Ring};

use crate::gcd_images;
use crate::multivariate::Polynomial;
use crate::stop::if_exact;

impl<R: GcdDomain> Polynomial<R> {
    /// The gcd of two polynomials that share no content in `main`, unless the base has no suitable images.
    pub(super) fn gcd_from_images(&self, other: &Self, main: usize, control: &Control) -> Result<Option<Self>> {
        let (ring, inputs) = (&self.ring, [self, other]);
        let mut gcd = None;
        let mut accept = |part, guess: Vec<_>| {
            let Some(guess) = ring.from_coordinates(&guess) else { return Ok(true) };
            gcd = Self::common_divisor(inputs, part, guess.primitive_part(), main, control)?;
            Ok(gcd.is_some())
        };
        let count = ring.variable_names().len();
        let terms = inputs.map(|f| f.terms().map(|(monomial, c)| (monomial.to_vec(count), c)).collect());
        gcd_images::guess(self.base(), terms, main, &mut accept, control)?;
        Ok(gcd)
    }

    /// The common divisor of the `inputs` that a `guess` at a `part` gives, if it is right.
    fn common_divisor(
        inputs: [&Self; 2],
        part: Part,
        guess: Self,
        main: usize,
        control: &Control,
    ) -> Result<Option<Self>> {
        if let Part::Cofactor(at) = part {
            let Some(multiple) = if_exact(inputs[at].divide_within(&guess, control))? else { return Ok(None) };
            let divisor = multiple.primitive_in(main, control)?;
            return Ok(inputs[1 - at].is_multiple_of(&divisor, control)?.then_some(divisor));
        }
        if guess.main_variable().is_none() {
            return Ok(Some(guess));
        }
        let steps = guess.term_count() as f64 * inputs[0].term_count().min(inputs[1].term_count()) as f64;
        let divides = |at: usize| inputs[at].is_multiple_of(&guess, control);
        let (first, second) = control.workers(steps).join(|| divides(0), || divides(1));
        Ok((first? && second?).then_some(guess))
    }

    /// Whether the images at some small integers prove the gcd to be free of `main`, over any domain.
    pub(super) fn has_coprime_image(&self, other: &Self, main: usize, control: &Control) -> Result<bool> {
        let (ring, mut point) = (&self.ring, Vec::new());
        for at in 0..ring.variable_names().len() {
            point.push(if at == main { ring.variable(main) } else { ring.natural(3 + 2 * at as u64) });
        }
        let [f, g] = [self, other].map(|h| h.evaluate_in(ring, |c| ring.constant(c.clone()), &point));
        Ok(f.degree_in(main) == self.degree_in(main)
            && g.degree_in(main) > Some(0)
            && f.to_univariate()?.primitive_gcd(&g.to_univariate()?, control)?.degree() == Some(0))
    }
}
