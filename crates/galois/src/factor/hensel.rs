//! Hensel lifting of a factorization modulo a prime to its powers.

use girard_modular::{Modulus, dense};
use girard_poly::{Univariate, UnivariateRing};
use girard_ring::{BigUint, Control, Residues, Result, Ring};

use super::Integral;

/// From this many bits in a node's polynomial, its two subtrees are lifted on two threads.
const PARALLEL_BITS: u64 = 20_000;

type Wide = Residues<BigUint>;

/// Coprime monic factors of a polynomial modulo `prime^exponent`, which can be lifted further.
pub(super) struct Lifting {
    f: Integral,
    prime: Modulus,
    /// The exponent that holds for the factors; the cofactors hold for at least half of it.
    exponent: u32,
    tree: Node<BigUint>,
}

/// A monic polynomial, and how it splits. Coefficients are plain numbers, since the modulus changes under them.
struct Node<E> {
    product: Vec<E>,
    /// Two coprime factors `g` and `h`, and the inverse of each modulo the other.
    split: Option<Box<[(Node<E>, Vec<E>); 2]>>,
}

impl Lifting {
    /// Starts from the monic `factors` of `f` modulo `prime`, and goes as far as machine words do.
    pub(super) fn new(f: &Integral, prime: Modulus, factors: &[Vec<u64>]) -> Result<Self> {
        let mut tree = Node::over(factors, prime);
        let exponent = u64::MAX.ilog(prime.get());
        for step in steps(1, exponent) {
            tree.lift(f, Residues::new(prime.get().pow(step))?, 64)?;
        }
        Ok(Self { f: f.clone(), prime, exponent, tree: tree.widen() })
    }

    /// The power of the prime that the factors are known modulo.
    pub(super) fn modulus(&self) -> BigUint {
        BigUint::from(self.prime.get()).pow(self.exponent)
    }

    /// Raises the modulus to at least `2^bits`.
    pub(super) fn lift_to(&mut self, bits: u64) -> Result<()> {
        let target = (bits as f64 / (self.prime.get() as f64).log2()) as u32 + 1;
        for step in steps(self.exponent, target) {
            self.exponent = step;
            let modulus = self.modulus();
            let bits = modulus.bits();
            self.tree.lift(&self.f, Wide::new(modulus)?, bits)?;
        }
        Ok(())
    }

    /// The coefficients of the factors, in the order they were given.
    pub(super) fn factors(&self) -> Vec<&[BigUint]> {
        let (mut pending, mut leaves) = (vec![&self.tree], Vec::new());
        while let Some(node) = pending.pop() {
            match node.split.as_deref() {
                Some([(left, _), (right, _)]) => pending.extend([right, left]),
                None => leaves.push(&node.product[..]),
            }
        }
        leaves
    }
}

/// Exponents after `from` and up to `to`, each at most twice the one before.
fn steps(from: u32, to: u32) -> Vec<u32> {
    let mut steps: Vec<u32> =
        std::iter::successors(Some(to), |e| Some(e.div_ceil(2))).take_while(|&e| e > from).collect();
    steps.reverse();
    steps
}

impl Node<u64> {
    /// A tree whose two sides are as close in degree as the order of the factors allows.
    fn over(factors: &[Vec<u64>], p: Modulus) -> Self {
        if let [factor] = factors {
            return Self { product: factor.clone(), split: None };
        }
        let total: usize = factors.iter().map(Vec::len).sum();
        let running = factors.iter().scan(0, |sum, g| Some(std::mem::replace(sum, *sum + g.len()) + g.len() / 2));
        let middle = running.take_while(|&before| 2 * before < total).count().clamp(1, factors.len() - 1);
        let (left, right) = (Self::over(&factors[..middle], p), Self::over(&factors[middle..], p));
        let (_, left_inverse, right_inverse) = dense::extended_gcd(&left.product, &right.product, p);
        let product = dense::mul(&left.product, &right.product, p);
        Self { product, split: Some(Box::new([(left, left_inverse), (right, right_inverse)])) }
    }

    fn widen(self) -> Node<BigUint> {
        let widen = |f: Vec<u64>| f.into_iter().map(BigUint::from).collect();
        let split = self.split.map(|sides| Box::new(sides.map(|(node, inverse)| (node.widen(), widen(inverse)))));
        Node { product: widen(self.product), split }
    }
}

impl<E: Clone + Send + Sync> Node<E> {
    /// One step of the whole tree, to a modulus of about `bits` bits that divides the square of the present one.
    fn lift(&mut self, f: &Integral, residues: impl Ring<Element = E>, bits: u64) -> Result<()> {
        let target = f.map_coefficients(residues.clone(), |c| residues.big_integer(c.clone())).try_monic()?;
        self.lift_onto(target, bits, &Control::current())
    }

    /// Newton's step for `g·h = target`, and then for `s·g + t·h = 1` (von zur Gathen and Gerhard, algorithm 15.10).
    fn lift_onto<R: Ring<Element = E>>(&mut self, target: Univariate<R>, bits: u64, control: &Control) -> Result<()> {
        self.product = target.coefficients().to_vec();
        let Some([(left, left_inverse), (right, right_inverse)]) = self.split.as_deref_mut() else { return Ok(()) };
        control.check()?;
        let ring: &UnivariateRing<R> = target.ring();
        let [g, h, s, t] =
            [&left.product, &right.product, left_inverse, right_inverse].map(|f| ring.polynomial(f.clone()));

        let defect = &target - &g * &h;
        let (quotient, remainder) = (&s * &defect).try_div_rem(&h)?;
        let (g, h) = (&t * &defect + quotient * &g + g, h + remainder);

        let defect = &s * &g + &t * &h - ring.one();
        let (quotient, remainder) = (&s * &defect).try_div_rem(&h)?;
        *left_inverse = (s - remainder).into_coefficients();
        *right_inverse = (&t - &t * &defect - quotient * &g).into_coefficients();

        if self.product.len() as u64 * bits < PARALLEL_BITS {
            return left.lift_onto(g, bits, control).and_then(|()| right.lift_onto(h, bits, control));
        }
        let (left, right) = rayon::join(|| left.lift_onto(g, bits, control), || right.lift_onto(h, bits, control));
        left.and(right)
    }
}
