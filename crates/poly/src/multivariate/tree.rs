//! The recursive sparse form of a polynomial, and the walks over it.

use std::hash::{Hash, Hasher};

use girard_ring::Ring;
use smallvec::{SmallVec, smallvec};

use super::exponents::{Exponents, Power, TermOrder};

/// A polynomial without its ring.
///
/// The coefficient of the main variable's zeroth power is no subtree: its branches follow the main variable's in
/// the same list. So the depth is the number of variables in one term, however many occur in the sum.
///
/// That depth has no bound, and a thread's stack has. So each recursion over a tree first asks whether it
/// [`is_deep`](Self::is_deep), and if so works on the list of its [`terms`](Self::terms).
pub(super) enum Tree<E> {
    /// A constant, never zero.
    Leaf(E),
    /// Branches by strictly decreasing power, and none for zero. Only the last can have the power 1; it then holds
    /// a leaf, and is not alone.
    Sum(Branches<E>),
}

/// A list of branches that is dropped without deep recursion.
pub(super) struct Branches<E>(Vec<Branch<E>>);

/// A recursion goes through at most twice this many levels.
pub(super) const SHALLOW: usize = 128;

impl<E> Drop for Branches<E> {
    fn drop(&mut self) {
        if self.0.first().is_some_and(|first| first.power.variable >= SHALLOW) {
            while let Some(branch) = self.0.pop() {
                if let Tree::Sum(mut below) = branch.cofactor {
                    self.0.append(&mut below.0);
                }
            }
        }
    }
}

impl<E: Clone> Clone for Tree<E> {
    fn clone(&self) -> Self {
        match self {
            Self::Leaf(c) => Self::Leaf(c.clone()),
            Self::Sum(_) if self.is_deep() => Self::from_sorted(self.term_list()),
            Self::Sum(branches) => Self::Sum(Branches(branches.0.clone())),
        }
    }
}

impl<E: PartialEq> PartialEq for Tree<E> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Leaf(a), Self::Leaf(b)) => a == b,
            _ if self.is_deep() => self.has_the_terms_of(other),
            (Self::Sum(a), Self::Sum(b)) => a.0 == b.0,
            _ => false,
        }
    }
}

impl<E: PartialEq> Tree<E> {
    fn has_the_terms_of(&self, other: &Self) -> bool {
        let mut others = other.terms();
        for term in self.terms() {
            if others.next() != Some(term) {
                return false;
            }
        }
        others.next().is_none()
    }
}

impl<E: Hash> Hash for Tree<E> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Self::Leaf(c) => c.hash(state),
            Self::Sum(_) if self.is_deep() => self.terms().for_each(|term| term.hash(state)),
            Self::Sum(branches) => branches.0.hash(state),
        }
    }
}

/// `power * cofactor`, where the cofactor is not zero and has only later variables.
#[derive(Clone, PartialEq, Hash)]
pub(super) struct Branch<E> {
    pub(super) power: Power,
    pub(super) cofactor: Tree<E>,
}

/// A number for each variable of a ring.
pub(super) type Degrees = SmallVec<[u64; 8]>;

impl<E> Default for Tree<E> {
    fn default() -> Self {
        Self::ZERO
    }
}

impl<E> Tree<E> {
    pub(super) const ZERO: Self = Self::Sum(Branches(Vec::new()));

    pub(super) fn constant(base: &impl Ring<Element = E>, c: E) -> Self {
        if base.is_zero(&c) { Self::ZERO } else { Self::Leaf(base.canonical(c)) }
    }

    pub(super) fn term(base: &impl Ring<Element = E>, monomial: &Exponents, c: E) -> Self {
        Self::constant(base, c).under_all(&monomial.0)
    }

    /// The product with `powers` of increasing variables, which come before those of `self`.
    pub(super) fn under_all(mut self, mut powers: &[Power]) -> Self {
        while let Some(power) = powers.split_off_last() {
            self = self.under(*power);
        }
        self
    }

    /// The tree of `branches`, which are in order but may be zero.
    pub(super) fn from_branches(mut branches: Vec<Branch<E>>) -> Self {
        branches.retain(|branch| !branch.cofactor.is_zero());
        match &mut branches[..] {
            [Branch { power: Power::ONE, cofactor }] => std::mem::take(cofactor),
            _ => Self::Sum(Branches(branches)),
        }
    }

    /// `power * self`, for a variable that comes before those of `self`.
    pub(super) fn under(self, power: Power) -> Self {
        if power.exponent == 0 || self.is_zero() {
            self
        } else {
            Self::Sum(Branches(vec![Branch { power, cofactor: self }]))
        }
    }

    /// Moves the branches to the end of `list`, a constant as a branch of its own.
    pub(super) fn append_to(self, list: &mut Vec<Branch<E>>) {
        match self {
            Self::Leaf(_) => list.push(Branch { power: Power::ONE, cofactor: self }),
            Self::Sum(mut branches) if list.capacity() == 0 => std::mem::swap(list, &mut branches.0),
            Self::Sum(mut branches) => list.append(&mut branches.0),
        }
    }

    pub(super) fn into_branches(self) -> Vec<Branch<E>> {
        let mut branches = Vec::new();
        self.append_to(&mut branches);
        branches
    }

    /// The branches, of which a leaf has none.
    pub(super) fn branches(&self) -> &[Branch<E>] {
        match self {
            Self::Leaf(_) => &[],
            Self::Sum(branches) => &branches.0,
        }
    }

    /// How many branches are in variables before `variable`.
    pub(super) fn branches_before(&self, variable: usize) -> usize {
        self.branches().partition_point(|branch| branch.power.variable < variable)
    }

    pub(super) fn is_zero(&self) -> bool {
        matches!(self, Self::Sum(branches) if branches.0.is_empty())
    }

    pub(super) fn main_variable(&self) -> Option<usize> {
        self.branches().first().map(|branch| branch.power.variable)
    }

    /// Whether a recursion must not enter it. Main variables increase downwards, so the early ones need no look.
    #[inline]
    pub(super) fn is_deep(&self) -> bool {
        self.main_variable().is_some_and(|main| main >= SHALLOW) && self.is_deeper_than(SHALLOW)
    }

    fn is_deeper_than(&self, depth: usize) -> bool {
        for branch in self.branches() {
            if depth == 0 || branch.cofactor.is_deeper_than(depth - 1) {
                return true;
            }
        }
        false
    }

    /// The coefficient of the lexicographically greatest term.
    pub(super) fn leading_coefficient(&self) -> Option<&E> {
        let mut node = self;
        loop {
            match node {
                Self::Leaf(c) => return Some(c),
                Self::Sum(branches) => node = &branches.0.first()?.cofactor,
            }
        }
    }

    /// The term of a tree that has exactly one.
    pub(super) fn as_term(&self) -> Option<(Exponents, &E)> {
        let (mut node, mut monomial) = (self, Exponents::default());
        while let [branch] = node.branches() {
            monomial.0.push(branch.power);
            node = &branch.cofactor;
        }
        if let Self::Leaf(c) = node { Some((monomial, c)) } else { None }
    }

    pub(super) fn term_count(&self) -> usize {
        self.count_terms_to(usize::MAX)
    }

    /// The number of terms, or `limit` if that is less. The others are not visited.
    pub(super) fn count_terms_to(&self, limit: usize) -> usize {
        if self.is_deep() {
            return self.monomials().len().min(limit);
        }
        let mut count = usize::from(matches!(self, Self::Leaf(_)));
        for branch in self.branches() {
            if count >= limit {
                break;
            }
            count += branch.cofactor.count_terms_to(limit - count);
        }
        count
    }

    /// The most variables in one term.
    pub(super) fn depth(&self) -> usize {
        let mut depth = 0;
        for (monomial, _) in self.terms() {
            depth = depth.max(monomial.0.len());
        }
        depth
    }

    /// The least and the greatest total degree of a term.
    pub(super) fn total_degrees(&self) -> (u128, u128) {
        let (mut least, mut greatest) = (u128::MAX, 0);
        for (monomial, _) in self.terms() {
            (least, greatest) = (least.min(monomial.total_degree()), greatest.max(monomial.total_degree()));
        }
        (least, greatest)
    }

    /// The degree in each of `count` variables.
    pub(super) fn degrees(&self, count: usize) -> Degrees {
        let mut degrees = smallvec![0; count];
        self.raise_degrees(&mut degrees);
        degrees
    }

    fn raise_degrees(&self, degrees: &mut [u64]) {
        if self.is_deep() {
            for (monomial, _) in self.terms() {
                monomial.raise(degrees);
            }
            return;
        }
        for Branch { power, cofactor } in self.branches() {
            if let Some(degree) = degrees.get_mut(power.variable) {
                *degree = power.exponent.max(*degree);
                cofactor.raise_degrees(degrees);
            }
        }
    }

    /// The terms, lexicographically greatest first.
    pub(super) fn terms(&self) -> Terms<'_, E> {
        let constant = if let Self::Leaf(c) = self { Some(c) } else { None };
        Terms { constant, levels: vec![self.branches()], path: Vec::new() }
    }

    pub(super) fn monomials(&self) -> Vec<Exponents> {
        let mut monomials = Vec::new();
        for (monomial, _) in self.terms() {
            monomials.push(monomial);
        }
        monomials
    }

    /// The [`terms`](Self::terms), by value.
    pub(super) fn term_list(&self) -> Vec<(Exponents, E)>
    where
        E: Clone,
    {
        let mut terms = Vec::new();
        for (monomial, c) in self.terms() {
            terms.push((monomial, c.clone()));
        }
        terms
    }

    /// The sum of `terms`, which may repeat and come in any order.
    #[inline(never)]
    pub(super) fn from_terms(base: &impl Ring<Element = E>, mut terms: Vec<(Exponents, E)>) -> Self {
        let mut monomials = Vec::with_capacity(terms.len());
        for (monomial, _) in &terms {
            monomials.push(monomial);
        }
        let mut sums: Vec<(Exponents, E)> = Vec::with_capacity(terms.len());
        for at in TermOrder::Lex.decreasing(&monomials) {
            let (monomial, c) = std::mem::replace(&mut terms[at], (Exponents::default(), base.zero()));
            match sums.last_mut() {
                Some((last, sum)) if *last == monomial => base.add_assign(sum, &base.canonical(c)),
                _ => sums.push((monomial, base.canonical(c))),
            }
            if base.is_zero(&sums[sums.len() - 1].1) {
                sums.pop();
            }
        }
        drop(terms);
        Self::from_sorted(sums)
    }

    /// The tree of `terms` that decrease strictly and are not zero.
    pub(super) fn from_sorted(terms: Vec<(Exponents, E)>) -> Self {
        // The nodes on the way to the latest term: the power above each, and where its `branches` start.
        let (mut open, mut branches) = (Vec::<(Power, usize)>::new(), Vec::new());
        let close = |open: &mut Vec<(Power, usize)>, branches: &mut Vec<Branch<E>>, depth: usize| {
            while open.len() > depth
                && let Some((power, start)) = open.pop()
            {
                let cofactor = Self::from_branches(branches.split_off(start));
                branches.push(Branch { power, cofactor });
            }
        };
        for (monomial, c) in terms {
            let shared = shared_powers(&open, &monomial);
            close(&mut open, &mut branches, shared);
            let (power, above) = monomial.0[shared..].split_last().unwrap_or((&Power::ONE, &[]));
            for &power in above {
                open.push((power, branches.len()));
            }
            branches.push(Branch { power: *power, cofactor: Self::Leaf(c) });
        }
        close(&mut open, &mut branches, 0);
        Self::from_branches(branches)
    }

    /// The tree with each coefficient replaced by its `image` in `base`.
    pub(super) fn map<S: Ring>(&self, base: &S, mut image: impl FnMut(&E) -> S::Element) -> Tree<S::Element> {
        self.map_while(base, &mut |c| Some(image(c))).unwrap_or_default()
    }

    pub(super) fn try_map<S: Ring, F>(
        &self,
        base: &S,
        mut image: impl FnMut(&E) -> Result<S::Element, F>,
    ) -> Result<Tree<S::Element>, F> {
        let mut failure = None;
        let tree = self.map_while(base, &mut |c| image(c).map_err(|error| failure = Some(error)).ok());
        failure.map_or(Ok(tree.unwrap_or_default()), Err)
    }

    /// [`map`](Self::map), if each coefficient has an image. It is compiled once for two rings, whatever the map.
    #[inline(never)]
    pub(super) fn map_while<S: Ring>(
        &self,
        base: &S,
        image: &mut dyn FnMut(&E) -> Option<S::Element>,
    ) -> Option<Tree<S::Element>> {
        if let Self::Leaf(c) = self {
            return Some(Tree::constant(base, image(c)?));
        }
        if self.is_deep() {
            let mut terms = Vec::new();
            for (monomial, c) in self.terms() {
                terms.push((monomial, image(c)?));
            }
            return Some(Tree::from_terms(base, terms));
        }
        let mut branches = Vec::with_capacity(self.branches().len());
        for Branch { power, cofactor } in self.branches() {
            branches.push(Branch { power: *power, cofactor: cofactor.map_while(base, image)? });
        }
        Some(Tree::from_branches(branches))
    }
}

/// A walk over the terms of a tree.
pub(super) struct Terms<'a, E> {
    constant: Option<&'a E>,
    /// The branches still to be visited at each depth, and the powers that lead to the deepest.
    levels: Vec<&'a [Branch<E>]>,
    path: Vec<Power>,
}

impl<'a, E> Iterator for Terms<'a, E> {
    type Item = (Exponents, &'a E);

    fn next(&mut self) -> Option<Self::Item> {
        while let Some(level) = self.levels.last_mut() {
            match level.split_off_first() {
                Some(Branch { power, cofactor: Tree::Leaf(c) }) => return Some((monomial(&self.path, *power), c)),
                Some(Branch { power, cofactor }) => {
                    self.path.push(*power);
                    self.levels.push(cofactor.branches());
                }
                None => {
                    self.levels.pop();
                    self.path.pop();
                }
            }
        }
        Some((Exponents::default(), self.constant.take()?))
    }
}

fn monomial(path: &[Power], last: Power) -> Exponents {
    let mut powers = SmallVec::from_slice(path);
    if last != Power::ONE {
        powers.push(last);
    }
    Exponents(powers)
}

/// How many of the powers in `path` the `monomial` starts with.
fn shared_powers(path: &[(Power, usize)], monomial: &Exponents) -> usize {
    path.iter().zip(&monomial.0).take_while(|(node, power)| node.0 == **power).count()
}
