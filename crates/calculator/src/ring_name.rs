//! The value of `--ring`.

use std::sync::Arc;

use girard::poly::{QuotientRing, Univariate, UnivariateRing};
use girard::ring::{BigInt, BigUint, Control, FiniteField, Integers, PrimeField, Quantity, Rationals, Residues, Ring};
use girard::syntax::{Expression, check_names, parse_element};
use girard::{Error, Result};

use crate::any_ring::AnyRing;
use crate::fractions::Fractions;
use crate::square_roots;

/// The name of the generator of GF(p^k).
const GENERATOR: &str = "g";

const FORMS: &str = "it must be Q, Z, Z/n, GF(p), GF(p^k), or an extension of one, as in Q(i), Q(t) or Q[a]/(a^3-2)";

/// The spellings of the number rings, in lower case and without spaces or markup.
const RATIONALS: [&str; 6] = ["q", "qq", "rationals", "rationals()", "rationalfield", "rationalfield()"];
const INTEGERS: [&str; 6] = ["z", "zz", "integers", "integers()", "integerring", "integerring()"];
const INEXACT: [&str; 7] = ["r", "rr", "c", "cc", "reals", "real", "complexes"];

/// What may stand before the order of a field, and before a modulus.
const FIELDS: [&str; 6] = ["finitefieldofsize", "finitefield", "galoisfield", "gf", "ff", "f"];
const RESIDUES: [&str; 10] =
    ["ringofintegersmodulo", "integermodring", "integersmod", "integers", "zmod", "zz/", "z/", "mod", "zz", "z"];

/// Reads a number ring followed by any number of relations and adjoined elements, such as `Z/4[a]/(a^2)` or `Q(i)(t)`.
pub(crate) fn parse(text: &str) -> Result<AnyRing> {
    let unknown = |fix: &str| Error::Invalid(format!("cannot read the ring '{text}': {fix}"));
    let mut pieces = text.split('[').map(str::trim);
    let (first, lists) = without_adjoined(pieces.next().unwrap_or_default(), &[]);
    let mut ring = numbers(first).ok_or_else(|| unknown(advice(first)))??;
    ring = lists.iter().try_fold(ring, |ring, items| adjoin(&ring, items))?;
    for piece in pieces {
        let (name, rest) = piece.split_once(']').ok_or_else(|| unknown(FORMS))?;
        let roots: Option<Vec<_>> = name.split(',').map(square_roots::generator).collect();
        let name = plain_name(name).unwrap_or(name.trim().into());
        let (rest, lists) = without_adjoined(rest, &[ring.generator_names(), vec![name.clone()]].concat());
        ring = match (rest.trim().strip_prefix('/'), roots) {
            (Some(relation), _) => extend(ring, &name, &relation.replace(['<', '⟨'], "(").replace(['>', '⟩'], ")"))?,
            (None, Some(roots)) if rest.trim().is_empty() => roots.iter().try_fold(ring, with_square_root)?,
            _ => return Err(unknown(&adjoining(first, &name))),
        };
        ring = lists.iter().try_fold(ring, |ring, items| adjoin(&ring, items))?;
    }
    Ok(ring)
}

fn plain_name(text: &str) -> Option<String> {
    Expression::parse(text).ok()?.as_name().map(String::from)
}

/// Takes from the end of `text` the lists in brackets of square roots and of names that are not `known`.
fn without_adjoined<'a>(mut text: &'a str, known: &[String]) -> (&'a str, Vec<Vec<&'a str>>) {
    let mut lists = Vec::new();
    while let Some(inner) = text.trim_end().strip_suffix(')') {
        let mut depth = 1;
        let opens = |c| {
            depth += i32::from(c == ')') - i32::from(c == '(');
            depth == 0
        };
        let Some((rest, list)) = inner.rsplit_once(opens) else { break };
        let is_new = |item: &str| match square_roots::generator(item) {
            Some((name, _)) => !known.contains(&name),
            None => plain_name(item).is_some_and(|name| !known.contains(&name)),
        };
        if rest.trim_end().ends_with(['/', '*', '+', '-', '^']) || !list.split(',').all(is_new) {
            break;
        }
        lists.insert(0, list.split(',').collect());
        text = rest;
    }
    (text, lists)
}

/// The field that the `items` generate over `ring`: each is a square root or a parameter.
fn adjoin(ring: &AnyRing, items: &[&str]) -> Result<AnyRing> {
    ring.require_domain("number fields and rational functions")?;
    let (constants, parameters) = ring.constants();
    let mut field = if let AnyRing::Integers(_) = constants { AnyRing::Rationals(Rationals) } else { constants };
    let mut parameters = parameters.to_vec();
    for item in items {
        let Some(root) = square_roots::generator(item) else {
            parameters.extend(plain_name(item));
            continue;
        };
        let larger = with_square_root(field.clone(), &root)?;
        if !larger.is_domain()? {
            let (name, (_, square)) = (field.name(), root);
            return Err(Error::Invalid(format!(
                "{name} has a square root of {square} already: leave {} out",
                item.trim()
            )));
        }
        field = larger;
    }
    if let Some(name) = parameters.iter().find(|name| field.generator(name).is_some()) {
        return Err(Error::Invalid(format!("the ring names its generator {name} twice")));
    }
    Ok(Fractions::new(&field, &parameters)?.field)
}

fn with_square_root(base: AnyRing, (name, square): &(String, BigInt)) -> Result<AnyRing> {
    extend(base, name, &format!("{name}^2 - ({square})"))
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
fn advice(text: &str) -> &'static str {
    match text.split_once('(') {
        Some((base, _)) if numbers(base).is_some() => "give a generator a name and a relation, as in Q[a]/(a^3-2)",
        _ if INEXACT.contains(&plain(text).as_str()) => "girard is exact, and reads decimals exactly over Q",
        _ => FORMS,
    }
}

/// How to write `base` with `name` adjoined.
fn adjoining(base: &str, name: &str) -> String {
    format!(
        "every other name in the input is a polynomial parameter, so write {base} alone, or {base}({name}) for \
        rational functions; a generator needs its relation, as in {base}[a]/(a^2+1)"
    )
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
