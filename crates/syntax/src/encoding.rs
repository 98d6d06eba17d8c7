//! Bytes to text, however they were saved.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark.
///
/// A mark decides. Without one, a zero among the first two bytes means UTF-16, and what is not UTF-8 is
/// Windows-1252. Damaged characters become U+FFFD, which the parser refuses.
///
/// ```
/// assert_eq!(girard_syntax::decode(b"x\xb2"), "x²");
/// assert_eq!(girard_syntax::decode(b"\xff\xfex\0"), "x");
/// ```
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let unmarked: &'static Encoding = match bytes {
        [0, _, ..] => UTF_16BE,
        [_, 0, ..] => UTF_16LE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    unmarked.decode(bytes).0
}
