//! Sums of trees, and their products with a single term.

use girard_ring::{Result, Ring};

use super::exponents::{EXPONENT_OVERFLOW, Exponents, Power};
use super::tree::{Branch, SHALLOW, Tree};

/// Whether a summand is added or subtracted.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sign {
    Plus,
    Minus,
}

fn sort<E>(branches: &mut [Branch<E>]) {
    branches.sort_by_key(|branch| std::cmp::Reverse(branch.power));
}

impl<E: Clone> Tree<E> {
    /// The sum of `summands`. Their branches are moved, and only those of equal power are opened.
    pub(super) fn sum(base: &impl Ring<Element = E>, summands: impl IntoIterator<Item = Self>) -> Self {
        let mut branches = Vec::new();
        for summand in summands {
            summand.append_to(&mut branches);
        }
        Self::gather(base, branches)
    }

    /// The sum of `branches`, which may repeat and come in any order.
    #[inline(never)]
    fn gather(base: &impl Ring<Element = E>, mut branches: Vec<Branch<E>>) -> Self {
        sort(&mut branches);
        for group in branches.chunk_by_mut(|a, b| a.power == b.power) {
            if group.len() == 1 {
                continue;
            }
            if group.iter().any(|branch| branch.cofactor.is_deep()) {
                let mut terms = Vec::new();
                for branch in group.iter_mut() {
                    terms.append(&mut std::mem::take(&mut branch.cofactor).term_list());
                }
                group[0].cofactor = Self::from_terms(base, terms);
                continue;
            }
            let (mut below, mut constant) = (Vec::new(), base.zero());
            for branch in group.iter_mut() {
                match std::mem::take(&mut branch.cofactor) {
                    Self::Leaf(c) => base.add_assign(&mut constant, &c),
                    sum => sum.append_to(&mut below),
                }
            }
            let constant = Self::constant(base, constant);
            group[0].cofactor = if below.is_empty() {
                constant
            } else {
                constant.append_to(&mut below);
                Self::gather(base, below)
            };
        }
        Self::from_branches(branches)
    }

    /// `self ± other` in place, which leaves alone the branches that `other` lacks.
    pub(super) fn accumulate(&mut self, base: &impl Ring<Element = E>, sign: Sign, other: &Self) {
        if let (Self::Leaf(sum), Self::Leaf(c)) = (&mut *self, other) {
            match sign {
                Sign::Plus => base.add_assign(sum, c),
                Sign::Minus => base.sub_assign(sum, c),
            }
            if base.is_zero(sum) {
                *self = Self::ZERO;
            }
            return;
        }
        if other.is_deep() {
            let other = if sign == Sign::Plus { other.clone() } else { other.negated(base) };
            *self = Self::sum(base, [std::mem::take(self), other]);
            return;
        }
        let mut branches = std::mem::take(self).into_branches();
        let (known, mut at) = (branches.len(), 0);
        let constant = matches!(other, Self::Leaf(_)).then_some((Power::ONE, other));
        for (power, cofactor) in other.branches().iter().map(|b| (b.power, &b.cofactor)).chain(constant) {
            while at < known && branches[at].power > power {
                at += 1;
            }
            match branches[..known].get_mut(at) {
                Some(branch) if branch.power == power => branch.cofactor.accumulate(base, sign, cofactor),
                _ if sign == Sign::Plus => branches.push(Branch { power, cofactor: cofactor.clone() }),
                _ => branches.push(Branch { power, cofactor: cofactor.negated(base) }),
            }
        }
        if branches.len() > known {
            sort(&mut branches);
        }
        *self = Self::from_branches(branches);
    }

    pub(super) fn negated(&self, base: &impl Ring<Element = E>) -> Self {
        self.map(base, |c| base.neg(c))
    }

    pub(super) fn scaled(&self, base: &impl Ring<Element = E>, factor: &E) -> Self {
        if base.is_one(factor) { self.clone() } else { self.map(base, |c| base.mul(c, factor)) }
    }

    pub(super) fn times_monomial(mut self, monomial: &Exponents) -> Result<Self> {
        if monomial.0.len() > SHALLOW {
            return self.terms_times(monomial);
        }
        for power in monomial.0.iter().rev() {
            self = self.times_power(*power)?;
        }
        Ok(self)
    }

    fn terms_times(&self, monomial: &Exponents) -> Result<Self> {
        let mut terms = self.term_list();
        for (own, _) in &mut terms {
            *own = std::mem::take(own).checked_mul(monomial)?;
        }
        Ok(Self::from_sorted(terms))
    }

    #[inline(never)]
    pub(super) fn times_power(self, factor: Power) -> Result<Self> {
        if factor.exponent == 0 || self.main_variable().is_none_or(|main| main > factor.variable) {
            return Ok(self.under(factor));
        }
        if self.is_deep() {
            return self.terms_times(&Exponents(smallvec::smallvec![factor]));
        }
        let own = self.branches_before(factor.variable + 1);
        let mut branches = self.into_branches();
        let later = branches.split_off(own);
        for Branch { power, cofactor } in &mut branches {
            if power.variable == factor.variable {
                power.exponent = power.exponent.checked_add(factor.exponent).ok_or(EXPONENT_OVERFLOW)?;
            } else {
                *cofactor = std::mem::take(cofactor).times_power(factor)?;
            }
        }
        if !later.is_empty() {
            branches.push(Branch { power: factor, cofactor: Self::from_branches(later) });
        }
        Ok(Self::from_branches(branches))
    }
}
