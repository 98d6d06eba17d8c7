//! How polynomials over a field split over an extension of it.

use std::sync::Arc;

use fastrand::Rng;
use girard_ring::{Control, Result};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::{Extension, Field, Matrix};
use crate::cost::CONJUGATION_DEGREE;
use crate::finite::{self, Polynomials, Quotient};

/// The map a ↦ a^q on the remainders by an irreducible polynomial over a `base` of order q.
struct Conjugation<'a> {
    base: &'a dyn Field,
    degree: usize,
    matrix: Matrix,
}

impl<'a> Conjugation<'a> {
    fn new(base: &'a dyn Field, g: &[u64], control: &Control) -> Result<Self> {
        let (ring, degree, x) = (Quotient::new(base, g, control)?, base.len(g) - 1, base.monomial(1));
        // The two roots of a quadratic are told by their sum.
        let image = if degree == 2 { base.negation(base.high(g, 1)) } else { ring.pow(&x, &base.order())? };
        Ok(Self { base, degree, matrix: Matrix::new(base, degree, &ring.powers(&image, degree)?) })
    }

    /// The conjugates of each of the remainders that `f` lists.
    fn apply(&self, f: &[u64]) -> Vec<u64> {
        f.chunks(self.degree * self.base.width()).flat_map(|a| self.matrix.apply(self.base, a)).collect()
    }

    /// `f` and its conjugates, `count` in all.
    fn orbit(&self, f: Vec<u64>, count: usize) -> Vec<Vec<u64>> {
        let mut orbit = vec![f];
        (1..count).for_each(|k| orbit.push(self.apply(&orbit[k - 1])));
        orbit
    }

    /// The `count` conjugates of the trace of a random remainder down to the subfield of that degree.
    fn random_traces(&self, count: usize, random: &mut Rng) -> Vec<Vec<u64>> {
        let mut traces = self.orbit(self.base.random_elements(self.degree, random), self.degree);
        for (k, conjugate) in traces.split_off(count).iter().enumerate() {
            self.base.add_to(&mut traces[k % count], conjugate);
        }
        traces
    }
}

/// The monic irreducible factors over `field` of a `g` that is monic and irreducible over its base. Each is the conjugate
/// of the one before, and there are as many as the gcd of the two degrees.
pub(crate) fn factor_from_base(field: &dyn Field, g: &[u64], control: &Control) -> Result<Vec<Vec<u64>>> {
    let (base, relation) = field.base().expect("the field is an extension");
    let (degree, embedded) = (base.len(g) - 1, field.embed(g));
    match degree.gcd(&field.relative_degree()) {
        1 => Ok(vec![embedded]),
        count if degree > CONJUGATION_DEGREE => finite::equal_degree(field, &embedded, degree / count, control),
        _ => conjugate_factors(field, &Conjugation::new(base, relation, control)?, g, control),
    }
}

fn conjugate_factors(
    field: &dyn Field,
    conjugation: &Conjugation,
    g: &[u64],
    control: &Control,
) -> Result<Vec<Vec<u64>>> {
    let count = (conjugation.base.len(g) - 1).gcd(&conjugation.degree);
    let first = match field.base() {
        _ if count == 1 => field.embed(g),
        Some((_, relation)) if relation == g => [field.negation(&field.root()), field.one()].concat(),
        Some((base, relation))
            if count == 2 && conjugation.degree == 2 && base.len(g) == 3 && base.modulus().bit(0) =>
        {
            [field.encode(negated_quadratic_root(base, g, relation, control)?), field.one()].concat()
        }
        _ => one_factor(field, conjugation, g, count, control)?,
    };
    Ok(conjugation.orbit(field.decode(first), count).into_iter().map(|factor| field.encode(factor)).collect())
}

/// The opposite of a root of an irreducible quadratic `g`, in coordinates on a root t of another, `f`, where 2 is a unit.
///
/// The square of f′(t) is the discriminant of f, and the two discriminants differ by a square of the base.
fn negated_quadratic_root(base: &dyn Field, g: &[u64], f: &[u64], control: &Control) -> Result<Vec<u64>> {
    let half = base.try_invert(&base.integer(&2.into()))?;
    let [(a, of_g), (b, of_f)] = [g, f].map(|h| {
        let (mut square, middle) = (base.negation(base.low(h, 1)), base.times(base.low(base.high(h, 1), 1), &half));
        base.convolve(&mut square, &middle, &middle, 0);
        (middle, square)
    });
    let ratio = base.times(&of_g, &base.try_invert(&of_f)?);
    let square = [base.negation(&ratio), vec![0; base.width()], base.one()].concat();
    let (scale, mut constant) = (base.low(&finite::equal_degree(base, &square, 1, control)?[0], 1).to_vec(), a);
    base.convolve(&mut constant, &scale, &b, 0);
    Ok([constant, scale].concat())
}

/// One of the `count` factors.
///
/// For a in the field and b a remainder by g over the base, u = Σ (a·b)^(qⁱ) has a value in the base modulo each factor.
/// The recurrence of its powers shows those values, and a gcd picks out the factors that have one of them.
fn one_factor(
    field: &dyn Field,
    conjugation: &Conjugation,
    g: &[u64],
    count: usize,
    control: &Control,
) -> Result<Vec<u64>> {
    let (base, width, mut random) = (conjugation.base, conjugation.base.width(), Rng::with_seed(g[0]));
    let (own, mut factor) = (Conjugation::new(base, g, control)?, field.embed(g));
    while let left @ 2.. = (field.len(&factor) - 1) * count / own.degree {
        let of_field = Matrix::new(base, conjugation.degree, &conjugation.random_traces(count, &mut random));
        let of_g = own.random_traces(count, &mut random);
        let weights = |j: usize| of_g.iter().flat_map(|b| &b[j * width..][..width]).copied().collect::<Vec<_>>();
        let u = field.encode((0..own.degree).flat_map(|j| of_field.apply(base, &weights(j))).collect());
        let u = field.quotient_and_remainder(u, &factor, control)?.1;

        let values = base.order().to_usize().map_or(left, |order| order.min(left));
        let mut sequence = Vec::new();
        for mut power in Quotient::new(field, &factor, control)?.powers(&u, 2 * values)? {
            power.resize(field.width(), 0);
            sequence.extend(&field.decode(power)[..width]);
        }
        let linear = finite::equal_degree(base, &base.reversed(&base.recurrence(&sequence)), 1, control)?;
        factor = field.gcd(&factor, &field.plus(&u, &field.embed(&linear[0][..width])), control)?;
    }
    Ok(factor)
}

/// Monic polynomials over a finite field, factored on the way to their splitting field.
#[derive(Debug)]
pub struct Splitting {
    base: Arc<dyn Field>,
    /// Polynomial after polynomial, by increasing degree, each as often as it divides.
    factors: Vec<Vec<u64>>,
}

impl Splitting {
    /// Factors the `polynomials`.
    ///
    /// # Errors
    /// Those of `control`.
    pub fn new(base: Arc<dyn Field>, polynomials: &[Vec<u64>], control: &Control) -> Result<Self> {
        let mut factors = Vec::new();
        for f in polynomials {
            let mut own = base.factors(f, control)?;
            own.sort_by_key(|(g, _)| g.len());
            factors.extend(own.into_iter().flat_map(|(g, multiplicity)| vec![g; multiplicity]));
        }
        Ok(Self { base, factors })
    }

    /// The factors at these `places` of the [`cycle_type`](Self::cycle_type) alone.
    #[must_use]
    pub fn part(&self, places: &[usize]) -> Self {
        Self { base: Arc::clone(&self.base), factors: places.iter().map(|&at| self.factors[at].clone()).collect() }
    }

    /// The field of the coefficients.
    pub fn base(&self) -> &dyn Field {
        &*self.base
    }

    /// The degrees of the factors, which are the lengths of the cycles of Frobenius on the roots.
    pub fn cycle_type(&self) -> Vec<usize> {
        self.factors.iter().map(|g| self.base.len(g) - 1).collect()
    }

    /// The degree of the splitting field, or the greatest `usize` if it is greater.
    pub fn degree(&self) -> usize {
        self.cycle_type().into_iter().fold(1, |lcm, e| lcm.saturating_mul(e / lcm.gcd(&e)))
    }

    /// Whether one root generates the splitting field.
    pub fn has_primitive_root(&self) -> bool {
        self.cycle_type().contains(&self.degree())
    }

    /// An irreducible polynomial of that degree.
    ///
    /// For coprime degrees, the products of the roots of two have one (Brawley and Carlitz, 1987), and they are the
    /// roots of the termwise product of two recurrent sequences.
    fn relation(&self, control: &Control) -> Result<Vec<u64>> {
        let (base, degree) = (self.base(), self.degree());
        let mut by_degree: Vec<_> = self.factors.iter().collect();
        by_degree.sort_by_key(|g| std::cmp::Reverse(g.len()));
        let mut relation = by_degree[0].clone();
        for g in by_degree {
            let (m, n) = (base.len(&relation) - 1, base.len(g) - 1);
            if n > 1 && m.gcd(&n) == 1 {
                let sequence = |f: &[u64]| base.series_inverse(&base.reversed(f), 2 * m * n, control);
                relation = base.make_monic(
                    &base.reversed(&base.recurrence(&base.termwise(&sequence(&relation)?, &sequence(g)?))),
                )?;
            }
        }
        if base.len(&relation) - 1 == degree {
            Ok(relation)
        } else {
            base.random_irreducible(degree, &mut Rng::with_seed(relation[0]), control)
        }
    }

    /// The splitting field, and the roots in it, cycle after cycle.
    ///
    /// # Errors
    /// Those of `control`.
    pub fn roots(&self, control: &Control) -> Result<(Extension, Vec<Vec<u64>>)> {
        let (base, relation) = (self.base(), self.relation(control)?);
        let extension = Extension::new(Arc::clone(&self.base), relation.clone());
        let (field, mut roots): (&dyn Field, _) = (&extension, Vec::new());
        let conjugation = (self.degree() > 1).then(|| Conjugation::new(base, &relation, control)).transpose()?;
        for g in &self.factors {
            let linear = match &conjugation {
                Some(conjugation) if base.len(g) > 2 => conjugate_factors(field, conjugation, g, control)?,
                _ => vec![field.embed(g)],
            };
            roots.extend(linear.iter().map(|factor| field.negation(field.low(factor, 1))));
        }
        Ok((extension, roots))
    }
}
