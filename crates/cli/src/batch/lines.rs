//! The lines of a stream, as they come, however it was saved.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;
use girard::syntax::decode;

/// The lines of `input`, in the encodings that [`decode`] knows, each ended by LF, CRLF or CR.
pub(super) fn lines(mut input: impl BufRead) -> io::Result<impl Iterator<Item = io::Result<String>>> {
    let missing_mark: &[u8] = match input.fill_buf()? {
        [0, _, ..] => b"\xfe\xff",
        [_, 0, ..] => b"\xff\xfe",
        _ => b"",
    };
    let narrow = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(missing_mark.chain(input));
    let (mut bytes, mut previous) = (BufReader::new(narrow).bytes(), 0);
    // A line is given at its CR, without waiting to see whether an LF follows.
    Ok(std::iter::from_fn(move || {
        let mut line = Vec::new();
        loop {
            let byte = match bytes.next() {
                Some(Ok(byte)) => byte,
                Some(Err(error)) => return Some(Err(error)),
                None if line.is_empty() => return None,
                None => b'\r',
            };
            match (std::mem::replace(&mut previous, byte), byte) {
                (b'\r', b'\n') => {}
                (_, b'\r' | b'\n') => return Some(Ok(decode(&line).into_owned())),
                _ => line.push(byte),
            }
        }
    }))
}
