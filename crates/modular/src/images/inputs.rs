//! The inputs as polynomials in the parameters, over the ring of the algebraic generators.

use std::collections::BTreeMap;

use girard_ring::{BigRational, Coordinates, Presentation};

/// Greater exponents are left to sparse methods. Below it, floats hold the degrees exactly.
const GREATEST_EXPONENT: u64 = 1 << 30;

pub(super) struct Inputs {
    pub(super) count: usize,
    pub(super) terms: Vec<Term>,
    /// The algebraic generators that are needed, alone.
    pub(super) algebra: Presentation,
    /// The places, among all the `generators`, of the parameters and of the algebraic ones that are needed.
    pub(super) parameters: Vec<usize>,
    roots: Vec<usize>,
    generators: usize,
}

pub(super) struct Term {
    pub(super) input: usize,
    pub(super) exponents: Vec<u64>,
    pub(super) coefficient: Coordinates,
}

fn mark(needed: &mut [bool], element: &Coordinates) {
    for (exponents, _) in element {
        needed.iter_mut().zip(exponents).for_each(|(is_needed, &exponent)| *is_needed |= exponent > 0);
    }
}

fn select(exponents: &[u64], places: &[usize]) -> Vec<u64> {
    places.iter().map_while(|&at| exponents.get(at).copied()).collect()
}

impl Inputs {
    pub(super) fn new(presentation: &Presentation, inputs: &[Coordinates]) -> Option<Self> {
        let relations: Vec<_> = presentation.relations().collect();
        let (generators, mut needed) = (relations.len(), vec![false; relations.len()]);
        inputs.iter().for_each(|input| mark(&mut needed, input));
        for at in (0..generators).rev() {
            relations[at].filter(|_| needed[at]).inspect(|relation| mark(&mut needed, relation));
        }
        let (roots, parameters): (Vec<_>, Vec<_>) =
            (0..generators).filter(|&at| needed[at]).partition(|&at| relations[at].is_some());

        let mut algebra = Presentation::new(presentation.numbers().clone());
        for relation in roots.iter().filter_map(|&at| relations[at]) {
            relation
                .iter()
                .all(|(exponents, _)| select(exponents, &parameters).iter().all(|&e| e == 0))
                .then_some(())?;
            algebra = algebra
                .with_root(relation.iter().map(|(exponents, c)| (select(exponents, &roots), c.clone())).collect());
        }
        let mut terms = Vec::new();
        for (input, element) in inputs.iter().enumerate() {
            let mut own = BTreeMap::<_, Coordinates>::new();
            for (exponents, c) in element {
                exponents.iter().all(|&exponent| exponent <= GREATEST_EXPONENT).then_some(())?;
                own.entry(select(exponents, &parameters)).or_default().push((select(exponents, &roots), c.clone()));
            }
            terms.extend(own.into_iter().map(|(exponents, coefficient)| Term { input, exponents, coefficient }));
        }
        Some(Self { count: inputs.len(), terms, algebra, parameters, roots, generators })
    }

    /// For each input, the greatest `degree` of its terms.
    pub(super) fn degrees(&self, degree: &dyn Fn(&[u64]) -> f64) -> Vec<f64> {
        let mut degrees = vec![f64::NEG_INFINITY; self.count];
        self.terms.iter().for_each(|term| degrees[term.input] = degrees[term.input].max(degree(&term.exponents)));
        degrees
    }

    /// Whether the [`algebra`](Self::algebra) is the whole ring.
    pub(super) fn is_algebraic(&self) -> bool {
        self.roots.len() == self.generators
    }

    /// A term in all the generators, from its exponents of the `parameters` and of the `roots`.
    pub(super) fn term(&self, parameters: &[u64], roots: &[u64], c: BigRational) -> (Vec<u64>, BigRational) {
        let mut exponents = vec![0; self.generators];
        let places = self.parameters.iter().zip(parameters).chain(self.roots.iter().zip(roots));
        places.for_each(|(&at, &exponent)| exponents[at] = exponent);
        (exponents, c)
    }
}
