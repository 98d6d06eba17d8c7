//! The choices of LLL reduction (Lenstra, Lenstra and Lovász, 1982), made on the shape of a basis alone.

use std::ops::Range;

use super::gram_schmidt::GramSchmidt;

/// The δ of Lovász's condition. Close to 1 it takes more exchanges but keeps the heights closer, which pays in high rank.
const DELTA: f64 = 0.99;

/// A plan of this many multiples and operations is worth handing to another thread.
pub(crate) const PLAN_LENGTH: usize = 1 << 13;

/// A unimodular operation on a basis.
pub(crate) enum Operation {
    /// Takes from a vector a run of the plan's multiples of earlier ones.
    SizeReduce(usize, Range<usize>),
    /// Exchanges a vector with the one before it.
    Exchange(usize),
}

/// Some consecutive operations of a reduction.
#[derive(Default)]
pub(crate) struct Plan {
    pub(crate) operations: Vec<Operation>,
    /// Each is the position of a vector, and an integer.
    pub(crate) multiples: Vec<(usize, f64)>,
}

/// A reduction under way.
pub(crate) struct Reduction {
    pub(crate) shape: GramSchmidt,
    /// The vectors before this one are reduced.
    position: usize,
}

impl Reduction {
    pub(crate) fn new(shape: GramSchmidt) -> Self {
        Self { shape, position: 1 }
    }

    pub(crate) fn is_done(&self) -> bool {
        self.position >= self.shape.rank()
    }

    /// Takes the next operations on the triangle, and lists them for the basis.
    pub(crate) fn advance(&mut self) -> Plan {
        let mut plan = Plan::default();
        while !self.is_done() && plan.operations.len() + plan.multiples.len() < PLAN_LENGTH {
            self.insert(&mut plan);
        }
        plan
    }

    /// Shortens the next vector and lets it sink to its place. On its way down it stays short.
    fn insert(&mut self, Plan { operations, multiples }: &mut Plan) {
        let (mut i, start) = (self.position, multiples.len());
        self.shape.size_reduce(i, multiples);
        if multiples.len() > start {
            operations.push(Operation::SizeReduce(i, start..multiples.len()));
        }
        while i > 0 && self.shape.fails_lovasz(i, DELTA) {
            self.shape.exchange(i);
            operations.push(Operation::Exchange(i));
            i -= 1;
        }
        self.position = i + 1;
    }
}
