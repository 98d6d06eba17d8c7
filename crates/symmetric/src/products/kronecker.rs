//! The Kronecker product: the product of characters, class by class.

use std::collections::BTreeMap;

use girard_ring::{BigRational, Control, Rationals, Result, Ring};

use super::context::{Context, Written, columns, rows, thickness};
use super::coproduct::subshapes;
use super::schur::{conjugate, hull};
use crate::BasisKind::{Elementary, Monomial, PowerSum, Schur};
use crate::cost::{CLASS_CELL, LISTED_DEGREE, PEELED_TERMS, partitions, partitions_in_box};
use crate::terms::{Term, Terms, components, find, indices, normalize};
use crate::{Basis, BasisKind, Partition, Symmetric};

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// The Kronecker, or internal, product. On Schur functions it is the tensor product of representations of S_n.
    ///
    /// Terms of different degrees multiply to zero. The product exists over every ring.
    ///
    /// ```
    /// let sym = girard_symmetric::SymmetricAlgebra::new(girard_ring::Integers);
    /// let standard = sym.s([99, 1]);
    /// assert_eq!(standard.kronecker(&standard)?.to_string(), "s[100] + s[99,1] + s[98,2] + s[98,1,1]");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::RingMismatch`](girard_ring::Error::RingMismatch) if they belong to different algebras;
    /// [`Error::Undefined`](girard_ring::Error::Undefined) in finitely many variables; the errors of [`Control`].
    pub fn kronecker<C: Basis>(&self, other: &Symmetric<R, C>) -> Result<Self> {
        self.algebra().unless_same(other.algebra())?;
        self.unless_stable("the Kronecker product")?;
        let control = Control::current();
        let context = Context::new(self.algebra(), &control);
        context.finish(context.kronecker(&self.written(), &other.written(), B::KIND)?)
    }
}

impl<R: Ring> Context<'_, R> {
    /// f ∗ g, for f and g in infinitely many variables, in a basis from which `wanted` is in reach.
    pub(crate) fn kronecker(
        &self,
        f: &Written<R::Element>,
        g: &Written<R::Element>,
        wanted: BasisKind,
    ) -> Result<Written<R::Element>> {
        let (f, g) = if g.basis == PowerSum { (g, f) } else { (f, g) };
        let basis = match wanted {
            _ if f.basis == PowerSum => PowerSum,
            PowerSum if !self.inverts_up_to(f.degree().min(g.degree())) => Schur,
            _ => wanted,
        };
        let mut product = Terms::new();
        for f in components(&f.terms).map(|terms| Written::new(f.basis, terms)) {
            let g = g.component(f.degree());
            if f.basis == PowerSum {
                product.extend(self.class_by_class(&f.terms, &g)?);
                continue;
            }
            for ((a, x), (b, y)) in itertools::iproduct!(&self.lifts(&f.terms), &self.lifts(&g.terms)) {
                let (a, b) = (Written::new(f.basis, a.clone()), Written::new(g.basis, b.clone()));
                let numbers = self.over(&Rationals).homogeneous_kronecker(&a, &b, basis)?;
                product.extend(self.lower(numbers, &self.ring.mul(x, y))?);
            }
        }
        Ok(self.restrict(Written::new(basis, normalize(self.ring, product))))
    }

    /// p_μ ∗ g = ⟨p_μ, g⟩ p_μ.
    fn class_by_class(&self, f: &[Term<R::Element>], g: &Written<R::Element>) -> Result<Terms<R::Element>> {
        let character = self.pairings(g, PowerSum, indices(f))?;
        Ok(f.iter()
            .filter_map(|(class, c)| Some((class.clone(), self.ring.mul(c, find(&character, class)?))))
            .collect())
    }
}

impl Context<'_, Rationals> {
    /// f ∗ g in `basis`, for f and g of one degree.
    fn homogeneous_kronecker(
        &self,
        f: &Written<BigRational>,
        g: &Written<BigRational>,
        basis: BasisKind,
    ) -> Result<Terms<BigRational>> {
        let (stable, degree) = (self.in_variables(None), f.degree());
        // A monomial function has few power sums, and so needs few values of the other character.
        let (f, g) = if g.basis == Monomial { (g, f) } else { (f, g) };
        if degree > LISTED_DEGREE && f.basis != Monomial {
            let (f, g) = (stable.terms_in(Schur, f.clone())?, stable.terms_in(Schur, g.clone())?);
            let (f, g) = if peeling_cost(&f, &g) <= peeling_cost(&g, &f) { (f, g) } else { (g, f) };
            if peeling_cost(&f, &g) < class_cost(degree) {
                let product = if tail(&g, first_column) < tail(&g, first_row) {
                    self.peel(&conjugate(self.ring, &f), &conjugate(self.ring, &g))?
                } else {
                    self.peel(&f, &g)?
                };
                return self.normal_form(basis, Written::new(Schur, product));
            }
        }
        let product = self.class_by_class(&stable.terms_in(PowerSum, f.clone())?, g)?;
        self.normal_form(basis, Written::new(PowerSum, product))
    }

    /// f ∗ g on Schur functions, by taking the first row off those of g.
    ///
    /// Expanding the Jacobi–Trudi determinant along that row gives g = Σ h_k · u_k, and by Littlewood's formula,
    /// f ∗ (h_k · u) is the sum over α of (f skewed by s_α) · (s_α ∗ u).
    fn peel(&self, f: &[Term<BigRational>], g: &[Term<BigRational>]) -> Result<Terms<BigRational>> {
        let stable = self.in_variables(None);
        let mut cofactors: BTreeMap<u64, Terms<BigRational>> = BTreeMap::new();
        for (shape, coefficient) in g {
            let below = Partition::from_decreasing(shape.parts().iter().skip(1).copied().collect());
            for cells in 0..=below.len() as u32 {
                let signed = if cells.is_multiple_of(2) { coefficient.clone() } else { -coefficient };
                let column = stable.element(Elementary, [cells].into());
                let minor = stable.skew(&Written::new(Schur, vec![(below.clone(), signed)]), &column)?;
                cofactors.entry(minor.degree()).or_default().extend_from_slice(&minor.terms);
            }
        }
        let (outline, f, mut product) = (hull(f), Written::new(Schur, f), Terms::new());
        for (weight, cofactor) in cofactors {
            let cofactor = Written::new(Schur, normalize(self.ring, cofactor));
            for alpha in subshapes(&outline, weight..=weight, self.control)? {
                let alpha = stable.element(Schur, alpha);
                let (skewed, small) = (self.skew(&f, &alpha)?, self.kronecker(&alpha, &cofactor, Schur)?);
                product.extend(self.multiply(Schur, &skewed.terms, &small.terms)?);
                product = normalize(self.ring, product);
            }
        }
        Ok(product)
    }
}

fn first_row(shape: &Partition) -> u64 {
    shape.largest_part().into()
}

fn first_column(shape: &Partition) -> u64 {
    shape.len() as u64
}

/// The most cells that a shape of `g` has outside one `edge`.
fn tail<E>(g: &[Term<E>], edge: fn(&Partition) -> u64) -> u64 {
    g.iter().map(|(shape, _)| shape.weight() - edge(shape)).max().unwrap_or(0)
}

/// A rough cost of the route by classes.
fn class_cost(degree: u64) -> f64 {
    CLASS_CELL * partitions(degree, degree) * degree as f64
}

/// A rough cost of taking the first row or column off the shapes of `g`.
fn peeling_cost<E>(f: &[Term<E>], g: &[Term<E>]) -> f64 {
    let cells = tail(g, first_row).min(tail(g, first_column));
    let degree = f.first().map_or(0, |(shape, _)| shape.weight());
    let of_weight = |weight: u64| {
        let alphas = partitions_in_box(weight, columns(f).into(), rows(f) as u64);
        let terms = |degree| partitions(degree, thickness(f) * thickness(g));
        // With a third row, each s_α ∗ u is a Kronecker product in earnest.
        let small = if thickness(g) > 2 { class_cost(weight).min(CLASS_CELL * alphas * terms(weight)) } else { 0.0 };
        2.0 * alphas * (small + CLASS_CELL * terms(degree).min(PEELED_TERMS * alphas * alphas * f.len() as f64))
    };
    (0..thickness(g).min(cells + 1)).map(|shorter| of_weight(cells - shorter)).sum()
}
