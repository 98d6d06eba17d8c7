//! Where expressions come from.

use crate::run::{assert_answers, assert_refusals, fed, girard};

#[test]
fn an_argument_may_start_with_a_minus_sign() {
    assert_answers(&[
        ("convert -h[2] --to h -n2", "-h[2]"),
        ("expand -n^2", "-n^2"),
        ("resolvent -x^2+2 -x+1 --by -x1-x3", "x^2 + 2*x - 1"),
    ]);
}

#[test]
fn files_and_standard_input_are_read_in_any_encoding() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("my polynomial.txt");
    let utf16: Vec<_> = "\u{feff}x²\r\n – 1\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [&utf16[..], "\u{feff}x² − 1;\n".as_bytes(), b"x\xb2 \x96 1"] {
        std::fs::write(&path, bytes).unwrap();
        assert_eq!(girard(&format!("expand '@{}'", path.display())), "x^2 - 1");
        assert_eq!(fed("expand -", bytes).answer(), "x^2 - 1");
    }
}

#[test]
fn a_source_that_cannot_be_read_is_named() {
    assert_refusals(2, &[("expand @no-such-file", "cannot read no-such-file"), ("expand -", "empty")]);
    assert!(fed("resultant - -", "x").err.contains("already in use"));
}

#[test]
fn cauchy_modules_are_read_back_as_a_triangular_set() {
    let modules = girard("cauchy x^3-x-1");
    assert_eq!(fed("reduce x1^2+x2^2+x3^2 --modulo -", modules).answer(), "2");
}
