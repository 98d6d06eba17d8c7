//! Big integers in base ten.
//!
//! A block of up to 3,840 digits changes base by one product with a table of powers. Longer numbers are split into
//! blocks at powers of ten, or joined from them, in softly linear time.

use std::fmt::Write;
use std::iter::successors;
use std::sync::OnceLock;

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, ToPrimitive};

use crate::Modulus;
use crate::integer::{Reciprocal, mul_unsigned, word_at};
use crate::radix::{DigitMatrix, MAX_ROWS, MULTIPLIER_BITS};

/// The decimal digits in one multiplier when reading, and in one column when writing.
const READ_GROUP: usize = 15;
const WRITE_GROUP: usize = 12;
const WRITE_BASE: Modulus = Modulus::new(10u64.pow(WRITE_GROUP as u32));

const BLOCK_DIGITS: usize = READ_GROUP * MAX_ROWS;
const BLOCK_BITS: usize = MULTIPLIER_BITS * MAX_ROWS;

/// Appends the decimal form of `a`, with its sign if it is negative.
pub fn append(text: &mut String, a: &BigInt) {
    if let Some(small) = a.to_i128() {
        return write!(text, "{small}").unwrap_or_default();
    }
    let mut digits = Vec::with_capacity(a.bits() as usize / 3 + 3 * WRITE_GROUP);
    write_digits(a.magnitude(), &mut digits);
    if a.sign() == Sign::Minus {
        text.push('-');
    }
    text.push_str(str::from_utf8(&digits).unwrap_or_default().trim_start_matches('0'));
}

/// The decimal form of `a`.
///
/// ```
/// # use {girard_modular::decimal, num_bigint::BigInt};
/// assert_eq!(decimal::to_string(&BigInt::from(10).pow(50)), format!("1{}", "0".repeat(50)));
/// ```
pub fn to_string(a: &BigInt) -> String {
    let mut text = String::new();
    append(&mut text, a);
    text
}

/// The value of a string of ASCII digits; `None` if it is empty or holds anything else.
///
/// ```
/// assert_eq!(girard_modular::decimal::parse("1629"), Some(1629u32.into()));
/// ```
pub fn parse(digits: &str) -> Option<BigUint> {
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then(|| read_digits(digits.as_bytes()))
}

/// Tables of several heights, so that short numbers do not pay for the tallest.
struct Tables([OnceLock<DigitMatrix>; MAX_ROWS.ilog2() as usize + 1]);

impl Tables {
    const fn new() -> Self {
        Self([const { OnceLock::new() }; _])
    }

    fn with_rows(&self, rows: usize, build: impl FnOnce(usize) -> DigitMatrix) -> &DigitMatrix {
        let rows = rows.next_power_of_two();
        self.0[rows.ilog2() as usize].get_or_init(|| build(rows))
    }
}

/// 10^(`BLOCK_DIGITS`·2^`level`).
fn power_of_ten(level: u32) -> &'static BigUint {
    static POWERS: [OnceLock<BigUint>; usize::BITS as usize] = [const { OnceLock::new() }; _];
    POWERS[level as usize].get_or_init(|| match level.checked_sub(1).map(power_of_ten) {
        None => BigUint::from(10u8).pow(BLOCK_DIGITS as u32),
        Some(root) => mul_unsigned(root, root),
    })
}

fn read_digits(digits: &[u8]) -> BigUint {
    static POWERS_OF_TEN: Tables = Tables::new();

    let value = |group: &[u8]| group.iter().fold(0, |value, digit| 10 * value + u64::from(digit - b'0'));
    if digits.len() <= u64::MAX.ilog10() as usize {
        return value(digits).into();
    }
    if digits.len() > BLOCK_DIGITS {
        let level = ((digits.len() - 1) / BLOCK_DIGITS).ilog2();
        let (high, low) = digits.split_at(digits.len() - (BLOCK_DIGITS << level));
        return mul_unsigned(&read_digits(high), power_of_ten(level)) + read_digits(low);
    }
    let groups: Vec<f64> = digits.rchunks(READ_GROUP).map(|group| value(group) as f64).collect();
    let powers = successors(Some(BigUint::one()), |power| Some(power * 10u64.pow(READ_GROUP as u32)));
    POWERS_OF_TEN.with_rows(groups.len(), |rows| DigitMatrix::binary(powers.take(rows))).binary_combination(&groups)
}

/// Appends the digits of `a`, possibly after some zeros.
fn write_digits(a: &BigUint, digits: &mut Vec<u8>) {
    // A block of digits holds a little less than `BLOCK_BITS`, so this power of ten is below `a`.
    let Some(level) = (a.bits().saturating_sub(1) as usize / BLOCK_BITS).checked_ilog2() else {
        return write_block(a, None, digits);
    };
    let (high, low) = divisor(level).div_rem(a);
    write_digits(&high, digits);
    write_padded(&low, level, digits);
}

/// Appends exactly `BLOCK_DIGITS`·2^`level` digits.
fn write_padded(a: &BigUint, level: u32, digits: &mut Vec<u8>) {
    let Some(level) = level.checked_sub(1) else { return write_block(a, Some(BLOCK_DIGITS / WRITE_GROUP), digits) };
    let (high, low) = divisor(level).div_rem(a);
    write_padded(&high, level, digits);
    write_padded(&low, level, digits);
}

fn divisor(level: u32) -> &'static Reciprocal {
    static DIVISORS: [OnceLock<Reciprocal>; usize::BITS as usize] = [const { OnceLock::new() }; _];
    DIVISORS[level as usize].get_or_init(|| Reciprocal::new(power_of_ten(level)))
}

fn write_block(a: &BigUint, group_count: Option<usize>, digits: &mut Vec<u8>) {
    static POWERS_OF_TWO: Tables = Tables::new();

    let limbs = a.to_u64_digits();
    let multiplier = |position: usize| (word_at(&limbs, position) % (1 << MULTIPLIER_BITS)) as i64 as f64;
    let multipliers: Vec<f64> = (0..a.bits() as usize).step_by(MULTIPLIER_BITS).map(multiplier).collect();
    let table = POWERS_OF_TWO.with_rows(multipliers.len(), |rows| {
        let shifted = |row: &Vec<u64>| Some(decimal_carries(row.iter().map(|&g| i128::from(g) << MULTIPLIER_BITS)));
        DigitMatrix::new(&successors(Some(vec![1]), shifted).take(rows).collect::<Vec<_>>())
    });
    let groups = decimal_carries(table.columns(&multipliers).into_iter());
    digits.resize(digits.len() + WRITE_GROUP * group_count.unwrap_or(groups.len()), b'0');
    for (place, group) in digits.as_rchunks_mut::<WRITE_GROUP>().1.iter_mut().rev().zip(groups) {
        let quads = [group / 100_000_000, group / 10_000 % 10_000, group % 10_000];
        place.copy_from_slice(quads.map(|quad| FOUR_DIGITS[quad as usize]).as_flattened());
    }
}

/// The digits in base 10¹² of a number given by unreduced columns, without zeros at the top.
fn decimal_carries(columns: impl ExactSizeIterator<Item = i128>) -> Vec<u64> {
    let (mut groups, mut carry) = (Vec::with_capacity(columns.len() + 2), 0);
    groups.extend(columns.chain([0, 0]).map(|column| {
        let group;
        (carry, group) = WRITE_BASE.div_rem(column as u128 + u128::from(carry));
        group
    }));
    crate::dense::trim(groups)
}

static FOUR_DIGITS: [[u8; 4]; 10_000] = {
    let (mut table, mut n) = ([[0; 4]; _], 0);
    while n < table.len() {
        let digits = [n / 1000, n / 100 % 10, n / 10 % 10, n % 10];
        table[n] = [b'0' + digits[0] as u8, b'0' + digits[1] as u8, b'0' + digits[2] as u8, b'0' + digits[3] as u8];
        n += 1;
    }
    table
};
