//! Collins's method (1971) for resultants with a few parameters: values on a grid modulo primes, then interpolation.

use girard_modular::{Crt, Modulus, dense, primes};
use girard_ring::{BigInt, Control, Integers, Quantity, Result, Ring};
use itertools::Itertools;
use num_traits::Signed;

use super::modular::prime_count;
use crate::multivariate::size::digits;
use crate::{Exponents, Polynomial, cost};

/// The resultant in `variable` of two polynomials over Z, of positive degree in it.
///
/// With a `prime` above its degrees, it is only right modulo that prime.
pub(crate) fn interpolated_resultant(
    pair: &[Polynomial<Integers>; 2],
    variable: usize,
    prime: Option<u64>,
    control: &Control,
) -> Result<Polynomial<Integers>> {
    let grid = Grid::new(pair, variable);
    let ([n, m], points) = (grid.degrees.map(|degree| degree as f64), grid.axes.iter().map(|axis| axis.points as f64));
    // Goldstein and Graham: Hadamard's bound holds with each entry replaced by the sum of its coefficients' sizes.
    let [f_digits, g_digits] = pair.each_ref().map(|f| {
        let sizes = f.coefficients_in(variable).into_iter().map(|(_, c)| c.terms().map(|t| t.1.abs()).sum::<BigInt>());
        digits(&sizes.map(|size| size.pow(2)).sum()) / 2.0
    });
    let own = prime.filter(|&p| grid.axes.iter().all(|axis| axis.points as u64 <= p)).map(Modulus::new);
    let count = if own.is_some() { 1.0 } else { prime_count(m * f_digits + n * g_digits) };
    let size = points.clone().product::<f64>();
    control.admit(Quantity::Bytes, size * (cost::GRID_POINT_BYTES * count + cost::TERM_BYTES))?;
    let steps = count * size * (cost::EUCLID_PAIR * n * m + points.sum::<f64>());
    control.admit(Quantity::Steps, steps)?;
    let moduli = own.map_or_else(|| primes().take(count as usize).collect_vec(), |p| vec![p]);
    let stage = control.stage("resultants modulo primes", moduli.len() as u64);
    let images = control.workers(steps).map(moduli.len(), |k| {
        let [f, g] = [0, 1].map(|side| grid.dense(&pair[side], side, moduli[k]));
        let image = grid.coefficients([&f, &g], &grid.axes, moduli[k], control)?;
        stage.advance(1).map(|()| image)
    })?;
    let crt = Crt::new(&moduli);
    let terms = control.workers(cost::RESIDUE * count * size).map(images[0].len(), |at| {
        let c = crt.signed(&images.iter().map(|image| image[at]).collect_vec());
        Ok((!Integers.is_zero(&c)).then(|| (grid.monomial(at), c)))
    })?;
    Ok(pair[0].ring().from_terms(terms.into_iter().flatten()))
}

/// The points `0, 1, 2, …` for each parameter. Dense arrays have the first parameter outermost.
struct Grid {
    variable: usize,
    /// Those of the two polynomials in `variable`.
    degrees: [usize; 2],
    axes: Vec<Axis>,
}

struct Axis {
    parameter: usize,
    /// Those of the two polynomials in `parameter`.
    degrees: [usize; 2],
    /// One more than a bound on the degree of the resultant.
    points: usize,
}

impl Grid {
    fn new(pair: &[Polynomial<Integers>; 2], variable: usize) -> Self {
        let all = pair.each_ref().map(Polynomial::degrees);
        let degrees_in = |at: usize| all.each_ref().map(|degrees| degrees[at] as usize);
        let [n, m] = degrees_in(variable);
        let parameters = (0..all[0].len()).filter(|&at| at != variable && degrees_in(at) != [0, 0]);
        let axes = parameters.map(|parameter| {
            let joint = |f: &Polynomial<_>| f.terms().map(|t| t.0.exponent(variable) + t.0.exponent(parameter)).max();
            let ([d, e], [s, t]) = (degrees_in(parameter), pair.each_ref().map(|f| joint(f).unwrap_or(0) as usize));
            // The second is Bézout's bound, from the joint degrees in the variable and the parameter.
            let wide = |a: usize, b: usize| a as u128 * b as u128;
            let points = (wide(m, d) + wide(n, e)).min(wide(m, s) + wide(n, t) - wide(n, m)) + 1;
            Axis { parameter, degrees: [d, e], points: usize::try_from(points).unwrap_or(usize::MAX) }
        });
        Self { variable, degrees: [n, m], axes: axes.collect() }
    }

    /// The coefficients of the polynomial on this `side`, with the variable innermost.
    fn dense(&self, f: &Polynomial<Integers>, side: usize, p: Modulus) -> Vec<u64> {
        let axes = self.axes.iter().map(|axis| (axis.parameter, axis.degrees[side] + 1));
        let lengths = axes.chain([(self.variable, self.degrees[side] + 1)]).collect_vec();
        let mut array = vec![0; lengths.iter().map(|&(_, length)| length).product()];
        for (monomial, c) in f.terms() {
            array[lengths.iter().fold(0, |high, &(at, length)| high * length + monomial.exponent(at) as usize)] =
                p.reduce_big(c);
        }
        array
    }

    fn monomial(&self, mut index: usize) -> Exponents {
        Exponents::from_powers(self.axes.iter().rev().map(|axis| {
            let exponent = index % axis.points;
            index /= axis.points;
            (axis.parameter, exponent as u64)
        }))
    }

    /// The dense resultant of a dense `pair` in which the parameters of `axes` are left.
    fn coefficients(&self, pair: [&[u64]; 2], axes: &[Axis], p: Modulus, control: &Control) -> Result<Vec<u64>> {
        let Some((axis, inner)) = axes.split_first() else { return Ok(vec![formal_resultant(pair, p, control)?]) };
        let mut values = Vec::new();
        for point in 0..axis.points as u64 {
            control.check()?;
            let [f, g] = [0, 1].map(|side| evaluate(pair[side], axis.degrees[side], point, p));
            values.extend(self.coefficients([&f, &g], inner, p, control)?);
        }
        interpolate(&mut values, axis.points, p, control)?;
        Ok(values)
    }
}

/// The Sylvester determinant at the degrees that the lengths say, although leading coefficients may vanish.
fn formal_resultant([f, g]: [&[u64]; 2], p: Modulus, control: &Control) -> Result<u64> {
    let [f_drop, g_drop] = [f, g].map(|h| h.iter().rev().take_while(|&&c| c == 0).count() as u64);
    let (f_top, g_top) = (f[f.len() - 1], g[g.len() - 1]);
    let signed_top = if g.len() % 2 == 0 { p.neg(g_top) } else { g_top };
    Ok(p.mul(dense::try_resultant(f, g, p, control)?, p.mul(p.pow(signed_top, f_drop), p.pow(f_top, g_drop))))
}

/// The value at `point` of a polynomial of this `degree` whose coefficients are vectors, laid end to end.
fn evaluate(array: &[u64], degree: usize, point: u64, p: Modulus) -> Vec<u64> {
    let mut value = vec![0; array.len() / (degree + 1)];
    for coefficient in array.rchunks(value.len()) {
        value.iter_mut().zip(coefficient).for_each(|(sum, &c)| *sum = p.add(p.mul(*sum, point), c));
    }
    value
}

/// Replaces the values at `0..points`, vectors laid end to end, by the coefficients: Newton's forward differences
/// give those of the falling factorials, and Horner's rule expands them.
fn interpolate(array: &mut [u64], points: usize, p: Modulus, control: &Control) -> Result<()> {
    let (width, mut factorial) = (array.len() / points, 1);
    for order in 1..points {
        control.check()?;
        (order * width..array.len()).rev().for_each(|at| array[at] = p.sub(array[at], array[at - width]));
        factorial = p.mul(factorial, order as u64);
    }
    let mut weight = p.inverse(factorial).expect("the prime is above every point");
    for order in (0..points).rev() {
        control.check()?;
        array[order * width..][..width].iter_mut().for_each(|c| *c = p.mul(*c, weight));
        weight = p.mul(weight, order as u64);
        for at in order * width..array.len() - width {
            array[at] = p.sub(array[at], p.mul(array[at + width], order as u64));
        }
    }
    Ok(())
}
