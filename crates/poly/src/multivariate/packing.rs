//! Monomials packed into one number, so that multiplying them is adding and comparing them is comparing.

use girard_ring::Result;
use smallvec::{SmallVec, smallvec};

use super::exponents::{EXPONENT_OVERFLOW, Power};
use super::tree::{Branch, Tree};

/// A monomial whose exponents are the digits of a number in mixed radix.
pub(super) type Key = u128;

/// Terms by strictly decreasing key.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Packed<C> {
    pub(super) keys: Vec<Key>,
    pub(super) coefficients: Vec<C>,
}

impl<C> Default for Packed<C> {
    fn default() -> Self {
        Self::with_capacity(0)
    }
}

impl<C> Packed<C> {
    pub(super) fn with_capacity(count: usize) -> Self {
        Self { keys: Vec::with_capacity(count), coefficients: Vec::with_capacity(count) }
    }

    pub(super) fn len(&self) -> usize {
        self.keys.len()
    }

    pub(super) fn push(&mut self, key: Key, coefficient: C) {
        self.keys.push(key);
        self.coefficients.push(coefficient);
    }

    pub(super) fn iter(&self) -> impl DoubleEndedIterator<Item = (Key, &C)> {
        self.keys.iter().copied().zip(&self.coefficients)
    }

    pub(super) fn borrowed(&self) -> Packed<&C> {
        Packed { keys: self.keys.clone(), coefficients: self.coefficients.iter().collect() }
    }

    pub(super) fn map<D>(self, image: impl FnMut(C) -> D) -> Packed<D> {
        Packed { keys: self.keys, coefficients: self.coefficients.into_iter().map(image).collect() }
    }
}

impl<C> FromIterator<(Key, C)> for Packed<C> {
    fn from_iter<I: IntoIterator<Item = (Key, C)>>(terms: I) -> Self {
        let (keys, coefficients) = terms.into_iter().unzip();
        Self { keys, coefficients }
    }
}

/// Raises the `degrees` to those of a product whose factors have the degrees `left` and `right`.
pub(super) fn raise_to_sums(degrees: &mut [u64], left: &[u64], right: &[u64]) -> Result<()> {
    for (degree, (a, b)) in degrees.iter_mut().zip(left.iter().zip(right)) {
        *degree = a.checked_add(*b).ok_or(EXPONENT_OVERFLOW)?.max(*degree);
    }
    Ok(())
}

/// The correspondence between keys and the monomials within some bounds on the degrees.
#[derive(Debug)]
pub(super) struct Packing {
    /// The key of each variable, or 0 for one that does not occur.
    strides: SmallVec<[Key; 8]>,
    /// The variables that occur, in order.
    variables: SmallVec<[usize; 8]>,
}

impl Packing {
    /// Keys stay below this, which leaves room for one more digit and for the ends of ranges.
    const KEY_BOUND: Key = 1 << 120;

    /// The packing for monomials up to `degrees`, if they fit a key.
    pub(super) fn new(degrees: &[u64]) -> Option<Self> {
        let variables: SmallVec<_> = (0..degrees.len()).filter(|&variable| degrees[variable] > 0).collect();
        let (mut strides, mut stride): (SmallVec<_>, Key) = (smallvec![0; degrees.len()], 1);
        for &variable in variables.iter().rev() {
            strides[variable] = stride;
            stride = stride.checked_mul(Key::from(degrees[variable]) + 1).filter(|&end| end <= Self::KEY_BOUND)?;
        }
        Some(Self { strides, variables })
    }

    /// The key of `variable`, or 0 if it does not occur.
    pub(super) fn stride(&self, variable: usize) -> Key {
        self.strides.get(variable).copied().unwrap_or(0)
    }

    pub(super) fn pack<'a, E>(&self, tree: &'a Tree<E>) -> Packed<&'a E> {
        let mut packed = Packed::with_capacity(tree.term_count());
        self.pack_into(tree, 0, &mut packed);
        packed
    }

    fn pack_into<'a, E>(&self, tree: &'a Tree<E>, key: Key, packed: &mut Packed<&'a E>) {
        if let Tree::Leaf(c) = tree {
            packed.push(key, c);
        }
        for Branch { power, cofactor } in tree.branches() {
            self.pack_into(cofactor, key + self.stride(power.variable) * Key::from(power.exponent), packed);
        }
    }

    /// The tree of `terms`, where `leaf` makes a constant, perhaps zero, of each coefficient.
    pub(super) fn unpack<C, E>(&self, terms: Packed<C>, leaf: impl FnMut(C) -> Tree<E>) -> Tree<E> {
        self.subtree(&terms.keys, 0, &self.variables, &mut terms.coefficients.into_iter().map(leaf))
    }

    /// The tree of `keys` less `origin`, which have only the `variables` left.
    fn subtree<E>(
        &self,
        mut keys: &[Key],
        origin: Key,
        mut variables: &[usize],
        leaves: &mut impl Iterator<Item = Tree<E>>,
    ) -> Tree<E> {
        if keys == [origin] {
            return leaves.next().unwrap_or_default();
        }
        let mut branches = Vec::with_capacity(keys.len().min(if variables.len() == 1 { usize::MAX } else { 4 }));
        while let Some(&greatest) = keys.first() {
            let Some((power, start, count)) = self.first_branch(keys, greatest - origin, &mut variables) else {
                branches.push(Branch { power: Power::ONE, cofactor: leaves.next().unwrap_or_default() });
                break;
            };
            let (group, rest) = keys.split_at(count);
            let cofactor = self.subtree(group, start, &variables[1..], leaves);
            branches.push(Branch { power, cofactor });
            keys = rest;
        }
        Tree::from_branches(branches)
    }

    /// The greatest power in the first of the `keys`, which is `offset` above their origin; the key at which that
    /// power starts; and how many of the keys have it. The `variables` before its own are dropped.
    #[inline]
    fn first_branch(&self, keys: &[Key], offset: Key, variables: &mut &[usize]) -> Option<(Power, Key, usize)> {
        *variables = &variables[variables.iter().position(|&variable| self.strides[variable] <= offset)?..];
        let (variable, stride) = (variables[0], self.strides[variables[0]]);
        let exponent = if stride == 1 { offset } else { offset / stride };
        let start = keys[0] - offset + exponent * stride;
        Some((
            Power { variable, exponent: exponent as u64 },
            start,
            keys.iter().take_while(|&&key| key >= start).count(),
        ))
    }
}
