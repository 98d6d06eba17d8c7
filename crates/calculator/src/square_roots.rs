//! The generators that `Q(i)` and `Q(sqrt(2))` bring, and their spellings.

use girard::ring::{BigInt, Ring};

use crate::any_ring::AnyRing;

/// What stands before and after the radicand.
const SPELLINGS: [(&str, &str); 5] = [("\\sqrt{", "}"), ("sqrt(", ")"), ("Sqrt[", "]"), ("√(", ")"), ("√", "")];

/// The name and the square of the generator that `item` spells: `i`, `sqrt(2)`, or `sqrtm3` for that of −3.
pub(crate) fn generator(item: &str) -> Option<(String, BigInt)> {
    let item: String = item.split_whitespace().collect();
    if matches!(&item[..], "i" | "I") {
        return Some((item, (-1).into()));
    }
    let square = match radical(&item) {
        Some((square, "")) => square,
        _ => integer(&item.strip_prefix("sqrt")?.replacen('m', "-", 1))?,
    };
    Some((name(&square), square))
}

fn name(square: &BigInt) -> String {
    if *square == (-1).into() { "i".into() } else { format!("sqrt{square}").replace('-', "m") }
}

fn integer(text: &str) -> Option<BigInt> {
    let text = text.trim().replace('−', "-");
    text.trim_start_matches('-').bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok())?
}

/// The radicand of the square root that starts `text`, and what follows it.
fn radical(text: &str) -> Option<(BigInt, &str)> {
    let (inside, close) = SPELLINGS.iter().find_map(|(open, close)| Some((text.strip_prefix(open)?, close)))?;
    let is_part = |c: char| c.is_ascii_digit() || !close.is_empty() && "-− ".contains(c);
    let sign = usize::from(inside.starts_with('-'));
    let (digits, rest) = inside.split_at(inside.len() - inside[sign..].trim_start_matches(is_part).len());
    Some((integer(digits)?, rest.strip_prefix(close).filter(|rest| !close.is_empty() || !rest.starts_with('.'))?))
}

/// `text` with the names of the square roots that generate `ring` in the place of their other spellings.
pub(crate) fn named(text: String, ring: &AnyRing) -> String {
    if !ring.generator_names().iter().any(|name| generator(name).is_some()) {
        return text;
    }
    let (mut named, mut rest) = (String::with_capacity(text.len()), &text[..]);
    while let Some(first) = rest.chars().next() {
        let is_generator = |(square, _): &(BigInt, &str)| {
            ring.generator(&name(square)).is_some_and(|root| ring.mul(&root, &root) == ring.big_integer(square.clone()))
        };
        if let Some((square, after)) = radical(rest).filter(is_generator) {
            let product = if after.trim_start().starts_with('(') { "*" } else { " " };
            named.extend([" ", &name(&square), product]);
            rest = after;
        } else {
            named.push(first);
            rest = &rest[first.len_utf8()..];
        }
    }
    named
}
