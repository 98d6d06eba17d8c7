//! Sparse interpolation of a gcd over a finite field (Zippel, "Probabilistic algorithms for sparse polynomials", 1979).
//!
//! Univariate gcds are monic, so they are scaled to the value of a known multiple of the gcd's leading coefficient.
//! They are then the values of one polynomial. Its variables are recovered one at a time, on the guess that a
//! monomial which is missing at one random point is missing at all.

use girard_ring::{Control, GcdDomain, Result, Ring};
use itertools::Itertools;

use crate::multivariate::{Exponents, Polynomial};
use crate::{Univariate, UnivariateRing};

/// The gcd of `f` and `g`, whose leading coefficient in `main` divides `leading`.
pub(super) struct Problem<'a, R: Ring> {
    pub(super) f: Polynomial<R>,
    pub(super) g: Polynomial<R>,
    pub(super) leading: Polynomial<R>,
    pub(super) main: usize,
    pub(super) control: &'a Control,
}

/// Pseudo-random elements of the field that some elements generate.
pub(super) struct Points<E> {
    generators: Vec<E>,
    random: fastrand::Rng,
}

impl<E> Points<E> {
    pub(super) fn new(generators: Vec<E>, seed: u64) -> Self {
        Self { generators, random: fastrand::Rng::with_seed(seed) }
    }

    fn next(&mut self, field: &impl Ring<Element = E>) -> E {
        const DIGITS: usize = 48;
        let first = field.natural(self.random.u64(..));
        let places = if self.generators.is_empty() { 0 } else { DIGITS };
        (0..places).fold(first, |high, _| {
            let radix = &self.generators[self.random.usize(..self.generators.len())];
            field.add(&field.mul(&high, radix), &field.natural(self.random.u64(..)))
        })
    }
}

/// The univariate images of a polynomial at the points `r, r², r³, …`: each step multiplies each term by a ratio.
struct Progression<F: Ring> {
    ring: UnivariateRing<F>,
    /// Each term's exponent of the main variable, its value, and its ratio.
    terms: Vec<(usize, F::Element, F::Element)>,
}

impl<F: Ring> Progression<F> {
    fn new(f: &Polynomial<F>, main: usize, powers: &mut Powers<F>) -> Self {
        let terms = f.terms().map(|(m, c)| (m.exponent(main) as usize, c.clone(), powers.ratio(&m, main)));
        Self { ring: UnivariateRing::new(f.base().clone(), "x"), terms: terms.collect() }
    }

    fn advance(&mut self) -> Univariate<F> {
        let (field, mut image) = (self.ring.base(), Vec::new());
        for (exponent, value, ratio) in &mut self.terms {
            if image.len() <= *exponent {
                image.resize(*exponent + 1, field.zero());
            }
            *value = field.mul(value, ratio);
            field.add_assign(&mut image[*exponent], value);
        }
        self.ring.element(image)
    }
}

/// The powers of the coordinates of a point.
struct Powers<F: Ring> {
    field: F,
    point: Vec<F::Element>,
    known: rustc_hash::FxHashMap<(usize, u64), F::Element>,
}

impl<F: Ring> Powers<F> {
    fn new(field: &F, point: Vec<F::Element>) -> Self {
        Self { field: field.clone(), point, known: Default::default() }
    }

    /// The value of `monomial` without its power of `main`.
    fn ratio(&mut self, monomial: &Exponents, main: usize) -> F::Element {
        let Self { field, point, known } = self;
        monomial.powers().filter(|&(variable, _)| variable != main).fold(field.one(), |value, (variable, k)| {
            field.mul(&value, known.entry((variable, k)).or_insert_with(|| field.pow(&point[variable], k)))
        })
    }
}

impl<F: GcdDomain> Problem<'_, F> {
    /// A guess at the multiple of the gcd that leads with `leading`. `None` if the points turn out to be unlucky.
    pub(super) fn scaled_gcd(&self, points: &mut Points<F::Element>) -> Result<Option<Polynomial<F>>> {
        let (ring, field) = (self.f.ring(), self.f.base());
        let anchor = ring.variable_names().iter().map(|_| points.next(field)).collect_vec();
        let Some(first) = next_image(&mut self.progressions(&mut Powers::new(field, anchor.clone())), self.control)?
        else {
            return Ok(None);
        };
        let terms = (0..).zip(first.into_coefficients());
        let mut known = ring.from_terms(terms.map(|(k, c)| (Exponents::from_powers([(self.main, k)]), c)));
        if known.main_variable().is_none() {
            return Ok(Some(known));
        }
        let degrees = self.f.degrees();
        let others =
            (0..degrees.len()).filter(|&variable| variable != self.main && degrees[variable] > 0).collect_vec();
        // Each of these has one more variable, counted from the last, fixed at the anchor.
        let mut sections: Vec<Self> = Vec::new();
        for &variable in others.iter().skip(1).rev() {
            sections.push(sections.last().unwrap_or(self).at(variable, &anchor[variable])?);
        }
        for (section, variable) in sections.iter().rev().chain([self]).zip(others) {
            match section.recover(known, variable, &anchor[variable], points)? {
                Some(wider) => known = wider,
                None => return Ok(None),
            }
        }
        Ok(Some(known))
    }

    /// Whether the images at some small integers prove the gcd to be free of the main variable, over any domain.
    pub(super) fn has_coprime_image(&self) -> Result<bool> {
        let base = self.f.base();
        let point = (0..self.f.ring().variable_names().len() as u64).map(|at| base.natural(3 + 2 * at)).collect();
        let [f, g, leading] = self.progressions(&mut Powers::new(base, point)).map(|mut images| images.advance());
        Ok(!leading.is_zero() && f.primitive_gcd(&g, self.control)?.degree() == Some(0))
    }

    fn progressions(&self, powers: &mut Powers<F>) -> [Progression<F>; 3] {
        [&self.f, &self.g, &self.leading].map(|h| Progression::new(h, self.main, powers))
    }

    fn at(&self, variable: usize, value: &F::Element) -> Result<Self> {
        let value = self.f.ring().constant(value.clone());
        let [f, g, leading] = [&self.f, &self.g, &self.leading].map(|h| h.substitute(variable, &value));
        Ok(Self { f: f?, g: g?, leading: leading?, main: self.main, control: self.control })
    }

    /// Newton's interpolation in `variable`, from the answer `first` at `anchor`, until a new point changes nothing.
    fn recover(
        &self,
        first: Polynomial<F>,
        variable: usize,
        anchor: &F::Element,
        points: &mut Points<F::Element>,
    ) -> Result<Option<Polynomial<F>>> {
        let (ring, field) = (self.f.ring(), self.f.base());
        let Some(mut skeleton) = (0..4).find_map(|_| Skeleton::new(&first, self.main, points)) else { return Ok(None) };
        let (mut known, mut nodes) = (first, ring.variable(variable) - ring.constant(anchor.clone()));
        let degree = [&self.f, &self.leading].iter().filter_map(|h| h.degree_in(variable)).sum::<u64>();
        // A point that is taken already, or unlucky, uses up one of these.
        for _ in 0..2 * degree + 4 {
            let point = points.next(field);
            let value = |h: &Polynomial<F>| h.substitute(variable, &ring.constant(point.clone()));
            let Ok(weight) = value(&nodes)?.inverse() else { continue };
            let Some(image) = skeleton.fill(&self.at(variable, &point)?)? else { continue };
            let correction = image - value(&known)?;
            if correction.is_zero() {
                return Ok(Some(known));
            }
            known += correction * (weight * &nodes);
            nodes *= ring.variable(variable) - ring.constant(point);
        }
        Ok(None)
    }
}

/// The next gcd of the images of `f` and `g`, scaled to lead with the image of `leading`, unless that is zero.
fn next_image<F: GcdDomain>(
    progressions: &mut [Progression<F>; 3],
    control: &Control,
) -> Result<Option<Univariate<F>>> {
    let [f, g, leading] = progressions.each_mut().map(Progression::advance);
    let gcd = f.primitive_gcd(&g, control)?.try_monic().ok();
    Ok(gcd.zip(leading.leading_coefficient()).map(|(gcd, leading)| gcd.scale(leading)))
}

fn by_falling_exponent(mut monomials: Vec<Exponents>, main: usize) -> Vec<Exponents> {
    monomials.sort_by_key(|monomial| std::cmp::Reverse(monomial.exponent(main)));
    monomials
}

/// The monomials that an image is expected to have.
struct Skeleton<F: Ring> {
    powers: Powers<F>,
    /// One for each power of the main variable that occurs, the highest first.
    systems: Vec<Vandermonde<F>>,
}

/// The equations `Σ c·ratio^j = value_j`, for j from 1, that give the coefficients `c` of some monomials.
struct Vandermonde<F: Ring> {
    exponent: usize,
    /// Each monomial, its ratio, and the inverse of `ratio·master′(ratio)`.
    unknowns: Vec<(Exponents, F::Element, F::Element)>,
    /// The monic polynomial whose roots are the ratios.
    master: Univariate<F>,
}

impl<F: GcdDomain> Skeleton<F> {
    /// That of `model`, unless the point drawn gives two of its monomials one value.
    fn new(model: &Polynomial<F>, main: usize, points: &mut Points<F::Element>) -> Option<Self> {
        let field = model.base();
        let mut powers = Powers::new(field, model.ring().variable_names().iter().map(|_| points.next(field)).collect());
        let monomials = by_falling_exponent(model.tree.monomials(), main);
        let systems = monomials.chunk_by(|a, b| a.exponent(main) == b.exponent(main)).map(|group| {
            let ratios = group.iter().map(|monomial| powers.ratio(monomial, main)).collect_vec();
            let master = UnivariateRing::new(field.clone(), "z").from_roots(&ratios);
            let slope = master.derivative();
            let unknowns = group.iter().zip(ratios).map(|(monomial, ratio)| {
                let weight = field.inverse(&field.mul(&ratio, &slope.evaluate(&ratio))).ok()?;
                Some((monomial.clone(), ratio, weight))
            });
            Some(Vandermonde {
                exponent: group[0].exponent(main) as usize,
                unknowns: unknowns.collect::<Option<_>>()?,
                master,
            })
        });
        Some(Self { systems: systems.collect::<Option<_>>()?, powers })
    }

    /// The scaled gcd of `problem`, if it has these monomials. `None` if an image has another degree.
    fn fill(&mut self, problem: &Problem<F>) -> Result<Option<Polynomial<F>>> {
        let (control, mut progressions) = (problem.control, problem.progressions(&mut self.powers));
        let mut images = Vec::new();
        for _ in 0..self.systems.iter().map(|system| system.unknowns.len()).max().unwrap_or(0) {
            control.check()?;
            match next_image(&mut progressions, control)? {
                Some(image) if image.degree() == Some(self.systems[0].exponent) => images.push(image),
                _ => return Ok(None),
            }
        }
        Ok(Some(problem.f.ring().from_terms(self.systems.iter().flat_map(|system| system.solve(&images)))))
    }
}

impl<F: Ring> Vandermonde<F> {
    /// The values generate `Σ c·ratio/(z − ratio)`, whose numerator over `master` gives each `c` as a residue.
    fn solve(&self, images: &[Univariate<F>]) -> impl Iterator<Item = (Exponents, F::Element)> {
        let (ring, count) = (self.master.ring(), self.unknowns.len());
        let values = ring.polynomial(images[..count].iter().rev().map(|image| image.coefficient(self.exponent)));
        let numerator = ring.polynomial((values * &self.master).into_coefficients().into_iter().skip(count));
        let residue = move |ratio, weight| ring.base().mul(&numerator.evaluate(ratio), weight);
        self.unknowns.iter().map(move |(monomial, ratio, weight)| (monomial.clone(), residue(ratio, weight)))
    }
}
