//! The elements on which a law is tried: the edges first, then samples mixed with edges and with their own kin.

use itertools::Itertools;

use super::search::{Verdict, verdict};
use super::{Counterexample, Sample, Search};

/// The most elements that a law names.
const NAMES: [char; 3] = ['a', 'b', 'c'];

/// The integers whose images are edges. Those beyond 0 and 1 rest on the ring's own sums and negatives.
const EDGES: [i64; 5] = [0, 1, -1, 2, -2];

/// Checks laws on the elements of a ring.
pub(super) struct Trials<'a, R: Sample> {
    pub(super) ring: &'a R,
    edges: usize,
}

/// How an element is chosen, and the seed that it has if it is a sample. quickcheck shrinks the choice to 0, a sample.
type Pick<R> = (u8, <R as Sample>::Seed);

impl<'a, R: Sample> Trials<'a, R> {
    pub(super) fn new(ring: &'a R) -> Self {
        Self { ring, edges: EDGES.len() }
    }

    /// Trials on 0, 1 and samples alone, so that a fault in `neg` or `add` is not laid to another law.
    pub(super) fn basic(ring: &'a R) -> Self {
        Self { ring, edges: 2 }
    }

    /// Checks a law on `N` elements, which the counterexample calls a, b and c.
    pub(super) fn law<const N: usize>(&self, name: &str, holds: impl Fn([&R::Element; N]) -> bool) -> Verdict {
        self.check(name, N, &|elements| holds(std::array::from_fn(|i| &elements[i])))
    }

    fn check(&self, name: &str, arity: usize, holds: &dyn Fn(&[R::Element]) -> bool) -> Verdict {
        for choice in std::iter::repeat_n(0..self.edges, arity).multi_cartesian_product() {
            let elements = || choice.iter().map(|&edge| self.edge(edge)).collect_vec();
            if let Some(failure) = verdict(&|| holds(&elements())) {
                return Err(Counterexample::new(name, &|| self.describe(&elements()), failure));
            }
        }
        let holds = |picks: &[Pick<R>; 3]| holds(&self.elements(&picks[..arity]));
        Search::new().search(name, &holds, &|picks| self.describe(&self.elements(&picks[..arity])))
    }

    fn edge(&self, index: usize) -> R::Element {
        let (r, n) = (self.ring, EDGES[index]);
        let magnitude = match n.abs() {
            0 => r.zero(),
            1 => r.one(),
            _ => r.add(&r.one(), &r.one()),
        };
        if n < 0 { r.neg(&magnitude) } else { magnitude }
    }

    fn elements(&self, picks: &[Pick<R>]) -> Vec<R::Element> {
        let mut elements: Vec<R::Element> = Vec::new();
        for (choice, seed) in picks {
            elements.push(match (choice % 8, elements.last()) {
                (5, _) => self.edge(usize::from(choice / 8) % self.edges),
                (6, Some(last)) => last.clone(),
                (7, Some(last)) if self.edges == EDGES.len() => self.ring.neg(last),
                _ => self.ring.sample(seed),
            });
        }
        elements
    }

    fn describe(&self, elements: &[R::Element]) -> String {
        let values = NAMES.iter().zip(elements).map(|(name, value)| format!("{name} = {}", self.ring.display(value)));
        format!("{} in {}", values.format(", "), self.ring.name())
    }
}
