//! The value of `--ring`.

use std::sync::Arc;

use girard::poly::{QuotientRing, Univariate, UnivariateRing};
use girard::ring::{BigUint, Control, FiniteField, Integers, PrimeField, Quantity, Rationals, Residues, Ring};
use girard::syntax::{Expression, check_names, parse_element};
use girard::{Error, Result};

use crate::any_ring::AnyRing;

/// The name of the generator of GF(p^k).
const GENERATOR: &str = "g";

const FORMS: &str = "it must be Q, Z, Z/n, GF(p), GF(p^k), or one of these with a relation, as in Q[i]/(i^2+1)";

/// The spellings of the number rings, in lower case and without spaces or markup.
const RATIONALS: [&str; 6] = ["q", "qq", "rationals", "rationals()", "rationalfield", "rationalfield()"];
const INTEGERS: [&str; 6] = ["z", "zz", "integers", "integers()", "integerring", "integerring()"];
const INEXACT: [&str; 7] = ["r", "rr", "c", "cc", "reals", "real", "complexes"];

/// What may stand before the order of a field, and before a modulus.
const FIELDS: [&str; 6] = ["finitefieldofsize", "finitefield", "galoisfield", "gf", "ff", "f"];
const RESIDUES: [&str; 10] =
    ["ringofintegersmodulo", "integermodring", "integersmod", "integers", "zmod", "zz/", "z/", "mod", "zz", "z"];

/// Reads a number ring followed by any number of relations, such as `Z/4[t]/(t^2)`.
pub(crate) fn parse(text: &str) -> Result<AnyRing> {
    let unknown = |fix: &str| Error::Invalid(format!("cannot read the ring '{text}': {fix}"));
    let mut pieces = text.split('[').map(str::trim);
    let first = pieces.next().unwrap_or_default();
    let mut ring = numbers(first).ok_or_else(|| unknown(&advice(first)))??;
    for piece in pieces {
        let (name, rest) = piece.split_once(']').ok_or_else(|| unknown(FORMS))?;
        let relation = rest.trim_start().strip_prefix('/').ok_or_else(|| unknown(&adjoining(first, name)))?;
        let name =
            Expression::parse(name).ok().as_ref().and_then(Expression::as_name).unwrap_or(name.trim()).to_owned();
        ring = extend(ring, &name, &relation.replace(['<', '⟨'], "(").replace(['>', '⟩'], ")"))?;
    }
    Ok(ring)
}

/// `text` in lower case, without spaces, blackboard letters or LaTeX.
fn plain(text: &str) -> String {
    let text = ["\\mathbb", "\\mathbf", "\\mathrm", "\\Bbb", "\\"]
        .iter()
        .fold(text.to_owned(), |text, mark| text.replace(mark, ""));
    let plain = |c: char| match c {
        'ℚ' => 'q',
        'ℤ' => 'z',
        '𝔽' => 'f',
        'ℝ' => 'r',
        'ℂ' => 'c',
        '₀'..='₉' => char::from_digit(u32::from(c) - u32::from('₀'), 10).unwrap_or(c),
        _ => c.to_ascii_lowercase(),
    };
    let text: String = text.chars().filter(|&c| !c.is_whitespace() && c != '_' && c != '$').map(plain).collect();
    ["q", "z", "f", "gf"].iter().fold(text, |text, letter| text.replace(&format!("{{{letter}}}"), letter))
}

fn numbers(text: &str) -> Option<Result<AnyRing>> {
    let text = plain(text);
    let after = |prefixes: &[&str]| {
        let is_number = |rest: &&str| !rest.is_empty() && !rest.contains(char::is_alphabetic);
        prefixes.iter().find_map(|prefix| {
            text.strip_prefix(prefix).map(|rest| rest.trim_end_matches(['z', '*'])).filter(is_number)
        })
    };
    if RATIONALS.contains(&text.as_str()) {
        Some(Ok(AnyRing::Rationals(Rationals)))
    } else if INTEGERS.contains(&text.as_str()) {
        Some(Ok(AnyRing::Integers(Integers)))
    } else if let Some(order) = after(&FIELDS) {
        // Magma's GF(p, k).
        let order = order.split_once(',').map_or(order.into(), |(p, k)| format!("{p})^({k}"));
        Some(natural(&order).and_then(finite_field))
    } else {
        Some(natural(after(&RESIDUES)?).and_then(residues))
    }
}

/// How to write the ring that `text` seems to be.
fn advice(text: &str) -> String {
    match text.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')) {
        Some(_) if text.contains("sqrt") => adjoining("Q", text.split_once('(').map_or(text, |(_, rest)| rest)),
        Some((base, name)) if numbers(base).is_some() => adjoining(base, name),
        _ if INEXACT.contains(&plain(text).as_str()) => "girard is exact, and reads decimals exactly over Q".into(),
        _ => FORMS.into(),
    }
}

/// How to write `base` with `name` adjoined.
fn adjoining(base: &str, name: &str) -> String {
    match name.trim().strip_prefix("sqrt").or(name.strip_prefix('√')).map(|rest| rest.trim_matches(['(', ')', ' '])) {
        Some(square) => format!("give the root a name and a relation, as in {base}[r]/(r^2-({square}))"),
        None if matches!(name.trim(), "i" | "I") => format!("give the relation, as in {base}[{name}]/({name}^2+1)"),
        None => format!(
            "every other name in the input is a polynomial parameter, so write {base} alone; \
            a generator needs its relation, as in {base}[a]/(a^2+1)"
        ),
    }
}

fn natural(text: &str) -> Result<BigUint> {
    parse_element(&Integers, text)?.try_into().map_err(|_| Error::Invalid("a modulus cannot be negative".into()))
}

fn residues(modulus: BigUint) -> Result<AnyRing> {
    match u64::try_from(&modulus) {
        Ok(word) => Residues::new(word).map(AnyRing::Residues),
        Err(_) => Residues::new(modulus).map(AnyRing::BigResidues),
    }
}

fn finite_field(order: BigUint) -> Result<AnyRing> {
    // Roots and the primality test both take about the cube of the length.
    Control::current().admit(Quantity::Steps, (order.bits() as f64).powi(3) / 100.0)?;
    let (prime, degree) = as_power(order.clone());
    let field = match u64::try_from(&prime) {
        Ok(word) => PrimeField::new(word).and_then(|field| extension(field, AnyRing::Field(field), degree)),
        Err(_) => PrimeField::new(prime).and_then(|field| extension(field.clone(), AnyRing::BigField(field), degree)),
    };
    field.map_err(|error| match error {
        Error::NotPrime(_) => {
            Error::Invalid(format!("there is no GF({order}): that is not a prime or a prime's power"))
        }
        other => other,
    })
}

/// `n` as a power with the greatest exponent.
fn as_power(mut n: BigUint) -> (BigUint, usize) {
    let (mut exponent, mut k) = (1, 2);
    while u64::from(k) < n.bits() {
        let root = n.nth_root(k);
        if root.pow(k) == n { (n, exponent) = (root, exponent * k as usize) } else { k += 1 }
    }
    (n, exponent)
}

fn extension<F: FiniteField>(field: F, as_any: AnyRing, degree: usize) -> Result<AnyRing> {
    if degree == 1 {
        return Ok(as_any);
    }
    let modulus = UnivariateRing::new(field.clone(), GENERATOR).irreducible(degree)?;
    let image = |c: &F::Element| as_any.big_integer(field.lift_integer(c).expect("a residue lifts to an integer"));
    quotient(&modulus.map_coefficients(as_any.clone(), image))
}

fn extend(base: AnyRing, name: &str, relation: &str) -> Result<AnyRing> {
    check_names(&[name])?;
    if base.generator(name).is_some() {
        return Err(Error::Invalid(format!("the ring names its generator {name} twice")));
    }
    quotient(&UnivariateRing::new(base, name).parse(relation)?)
}

fn quotient(modulus: &Univariate<AnyRing>) -> Result<AnyRing> {
    if modulus.is_zero() {
        return Err(Error::Invalid("the relation of a quotient ring must not be 0".into()));
    }
    Ok(AnyRing::Quotient(Arc::new(QuotientRing::new(modulus)?)))
}
