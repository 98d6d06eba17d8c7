//! The automatic method. It first lowers the degrees of sparse or lopsided input, so that the cost follows the
//! answer, and then chooses among the dense methods.

use girard_ring::{BigInt, Control, Integers, Result, Ring};
use num_integer::Integer;

use super::{bezout, discriminant_from, images, is_regular, lopsided, modular, signed, subresultants};
use crate::cost::{GRAEFFE_DEGREE, LOPSIDED, MODULAR_DEGREE, RESULTANT_DENSE_DEGREE, RESULTANT_SPREAD};
use crate::numbers::Numbers;
use crate::{Univariate, UnivariateRing};

/// A polynomial in one variable as its exponents, the highest first, with their coefficients, none of them zero.
pub(crate) type Terms<E> = Vec<(u64, E)>;

/// The resultant, by minors of the Bézout matrix if the degrees are at most `minors_degree` and there are parameters.
#[inline(never)]
pub(crate) fn sparse_resultant<R: Ring>(
    base: &R,
    mut f: Terms<R::Element>,
    mut g: Terms<R::Element>,
    minors_degree: usize,
    control: &Control,
) -> Result<R::Element> {
    // Fractions would cost a gcd as long as the answer.
    if Numbers::of(base) == Some(Numbers::Rationals)
        && let (Some(f), Some(g)) = (integral(base, &f), integral(base, &g))
    {
        return Ok(base.big_integer(over_integers(f, g, minors_degree, control)?));
    }
    let (mut factor, mut excess) = (base.one(), base.one());
    loop {
        control.check()?;
        let (Some(&(n, _)), Some((m, leading))) = (f.first(), g.first().cloned()) else { return Ok(base.zero()) };
        let both_odd = n % 2 == 1 && m % 2 == 1;
        if n < m {
            (f, g, factor) = (g, f, signed(base, factor, both_odd));
            continue;
        }
        let rest = if m == 0 {
            base.checked_pow(&leading, n)?
        } else if n <= RESULTANT_DENSE_DEGREE {
            dense_resultant(&dense(base, f, control)?, &dense(base, g, control)?, minors_degree, control)?
        } else if let stride @ 2.. = stride(&f).gcd(&stride(&g)) {
            let deflate = |mut h: Terms<_>| {
                for (k, _) in &mut h {
                    *k /= stride;
                }
                h
            };
            base.checked_pow(&sparse_resultant(base, deflate(f), deflate(g), minors_degree, control)?, stride)?
        } else if n / m >= LOPSIDED && (m == 1 || is_regular(base, &leading)) {
            signed(base, lopsided::resultant(&dense(base, g, control)?, &f, minors_degree, control)?, both_odd)
        } else if let Some((remainder, scalings)) =
            short_remainder(base, &f, &g).filter(|_| !halves_to_the_end(base, [&f, &g]))
        {
            // Each degree that f loses takes a leading coefficient out, and each scaling has put m of them in.
            let (drop, surplus) = (n - remainder.first().map_or(n, |term| term.0), scalings * m);
            let power = base.checked_pow(&leading, drop.abs_diff(surplus))?;
            let side = if drop >= surplus { &mut factor } else { &mut excess };
            *side = base.checked_mul(side, &power)?;
            factor = signed(base, factor, both_odd);
            (f, g) = (g, remainder);
            continue;
        } else if is_monic_in_square(base, &f) {
            (f, g) = in_squares(base, f, g, control)?;
            continue;
        } else if is_monic_in_square(base, &g) {
            // Its degree is even, so the two may change places.
            (f, g) = in_squares(base, g, f, control)?;
            continue;
        } else {
            dense_resultant(&dense(base, f, control)?, &dense(base, g, control)?, minors_degree, control)?
        };
        return base.try_divide(&base.checked_mul(&factor, &rest)?, &excess);
    }
}

pub(crate) fn sparse_discriminant<R: Ring>(
    base: &R,
    f: Terms<R::Element>,
    minors_degree: usize,
    control: &Control,
) -> Result<R::Element> {
    let Some((n, leading)) = f.first().cloned() else { return Ok(base.zero()) };
    if n <= minors_degree as u64 && Numbers::of(base).is_none() {
        return bezout::discriminant(base, dense(base, f, control)?.coefficients(), minors_degree, control);
    }
    let mut derivative = Vec::new();
    for (k, c) in &f {
        let c = base.mul(c, &base.natural(*k));
        if *k > 0 && !base.is_zero(&c) {
            derivative.push((k - 1, c));
        }
    }
    let degrees = [Some(n), derivative.first().map(|term| term.0)];
    let resultant = || sparse_resultant(base, f.clone(), derivative.clone(), minors_degree, control);
    if let Some(discriminant) = discriminant_from(base, degrees, &leading, &resultant)? {
        return Ok(discriminant);
    }
    let f = dense(base, f, control)?;
    modular::discriminant(&f, control)?
        .map_or_else(|| bezout::discriminant(base, f.coefficients(), minors_degree, control), Ok)
}

fn over_integers(f: Terms<BigInt>, g: Terms<BigInt>, minors_degree: usize, control: &Control) -> Result<BigInt> {
    sparse_resultant(&Integers, f, g, minors_degree, control)
}

fn integral<R: Ring>(base: &R, f: &Terms<R::Element>) -> Option<Terms<BigInt>> {
    let mut lifts = Vec::new();
    for (k, c) in f {
        lifts.push((*k, base.lift_integer(c)?));
    }
    Some(lifts)
}

fn is_monic_in_square<R: Ring>(base: &R, f: &Terms<R::Element>) -> bool {
    base.is_one(&f[0].1) && stride(f).is_even()
}

/// Whether Graeffe's steps take one of the two down to a low degree, and the other has too many terms to stay sparse.
fn halves_to_the_end<R: Ring>(base: &R, [f, g]: [&Terms<R::Element>; 2]) -> bool {
    let is_halved = |h: &Terms<R::Element>| {
        h.len() == 2 && is_monic_in_square(base, h) && h[0].0 >> stride(h).trailing_zeros() <= RESULTANT_DENSE_DEGREE
    };
    f[0].0 <= GRAEFFE_DEGREE && f.len().max(g.len()) > 2 && (is_halved(f) || is_halved(g))
}

type Pair<E> = (Terms<E>, Terms<E>);

/// Graeffe's step: F and G with the same resultant, where `f` = F(x²) is monic and G(x²) = g(x)·g(−x).
fn in_squares<R: Ring>(
    base: &R,
    mut f: Terms<R::Element>,
    g: Terms<R::Element>,
    control: &Control,
) -> Result<Pair<R::Element>> {
    let mut halves = [Vec::new(), Vec::new()];
    for (k, c) in g {
        halves[k as usize % 2].push((k / 2, c));
    }
    for (k, _) in &mut f {
        *k /= 2;
    }
    let [even, odd] = halves;
    let (even, odd) = (dense(base, even, control)?, dense(base, odd, control)?);
    let mut norm = even.times(&even, control)? - odd.times(&odd, control)?.shift(1);
    // The remainder by a binomial hardly grows.
    if f.len() == 2 {
        norm = norm.div_rem(&dense(base, f.clone(), control)?, control)?.1;
    }
    Ok((f, norm.sparse()))
}

/// The gcd of the exponents.
fn stride<E>(f: &Terms<E>) -> u64 {
    let mut stride = 0;
    for (k, _) in f {
        stride = k.gcd(&stride);
    }
    stride
}

fn dense<R: Ring>(base: &R, f: Terms<R::Element>, control: &Control) -> Result<Univariate<R>> {
    UnivariateRing::new(base.clone(), "x").expand(f, control)
}

/// For `deg f ≥ deg g > 0`.
fn dense_resultant<R: Ring>(
    f: &Univariate<R>,
    g: &Univariate<R>,
    minors_degree: usize,
    control: &Control,
) -> Result<R::Element> {
    let (n, m) = (f.coefficients().len() - 1, g.coefficients().len() - 1);
    let (base, numbers) = (f.base(), Numbers::of(f.base()));
    if m >= MODULAR_DEGREE
        && let Some(found) = modular::in_words(f, g, control)?
    {
        return Ok(found);
    }
    let found = match numbers {
        None if n <= minors_degree => None,
        None => match images::resultant(base, [f.coefficients(), g.coefficients()], false, control)? {
            None => subresultants::resultant(f, g, control)?,
            found => found,
        },
        Some(Numbers::Integers | Numbers::Rationals) if m >= MODULAR_DEGREE => modular::resultant(f, g, control)?,
        Some(_) => match subresultants::resultant(f, g, control)? {
            None => modular::resultant(f, g, control)?,
            found => found,
        },
    };
    found.map_or_else(|| bezout::resultant(f.base(), f.coefficients(), g.coefficients(), minors_degree, control), Ok)
}

/// `(a^s·f mod g, s)`, if both are sparse, the quotient has few terms, and `g` leads with an `a` that is no zero
/// divisor. For a unit, `s` is 0.
fn short_remainder<R: Ring>(
    base: &R,
    f: &Terms<R::Element>,
    g: &Terms<R::Element>,
) -> Option<(Terms<R::Element>, u64)> {
    let (degree, leading) = &g[0];
    if (f.len() + g.len()) as u64 * RESULTANT_SPREAD > *degree || !is_regular(base, leading) {
        return None;
    }
    let (mut remainder, mut scalings) = (f.clone(), 0);
    for _ in 0..2 * LOPSIDED {
        let Some((top, c)) = remainder.first().filter(|term| term.0 >= *degree).cloned() else {
            return degree.checked_mul(scalings).map(|_| (remainder, scalings));
        };
        let quotient = base.divide(&c, leading).unwrap_or_else(|_| {
            for (_, a) in &mut remainder {
                *a = base.mul(a, leading);
            }
            scalings += 1;
            c
        });
        remainder = minus_multiple(base, remainder, g, &quotient, top - degree);
    }
    None
}

/// `f − c·x^shift·g`.
fn minus_multiple<R: Ring>(
    base: &R,
    mut f: Terms<R::Element>,
    g: &Terms<R::Element>,
    c: &R::Element,
    shift: u64,
) -> Terms<R::Element> {
    // From the lowest term up, which is the last.
    let mut difference = Vec::new();
    for (k, b) in g.iter().rev() {
        let mut own = base.zero();
        while let Some(term) = f.pop_if(|term| term.0 <= k + shift) {
            if term.0 == k + shift { own = term.1 } else { difference.push(term) }
        }
        base.sub_product(&mut own, c, b);
        if !base.is_zero(&own) {
            difference.push((k + shift, own));
        }
    }
    difference.reverse();
    f.append(&mut difference);
    f
}
