//! Output saved by a release, in `tests/saved`, is what later releases print and read.

use girard::prelude::*;
use serde_json::Value;

use crate::run::{fed, girard};

/// Each saved command line with its output. In the file, the line follows a `$ `.
fn saved(file: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    file.split("$ ").skip(1).map(|sample| sample.trim_end().split_once('\n').unwrap())
}

const TEXT: &str = include_str!("../saved/text.txt");
const JSON: &str = include_str!("../saved/json-1.txt");
const LATEX: &str = include_str!("../saved/latex.txt");

#[test]
fn saved_commands_print_what_they_did() {
    for (format, file) in [("text", TEXT), ("json", JSON), ("latex", LATEX)] {
        for (line, output) in saved(file) {
            assert_eq!(girard(&format!("{line} --format {format}")), output, "{line}");
        }
    }
}

#[test]
fn saved_text_and_json_open_as_the_same_expression() {
    for ((line, text), (_, json)) in saved(TEXT).zip(saved(JSON)) {
        let fields: Value = serde_json::from_str(json).unwrap();
        let reader = match fields["kind"].as_str().unwrap() {
            "polynomial" | "element" | "factorization" => "expand -".into(),
            "symmetric" | "alternating" | "multi-symmetric" => {
                format!("convert - --to {:.1}", fields["basis"].as_str().unwrap())
            }
            _ => continue,
        };
        let reader = format!("{reader} --ring {}", fields["scalars"]);
        assert_eq!(fed(&reader, json).answer(), fed(&reader, text).answer(), "{line}");
    }
}

#[test]
fn saved_json_opens_in_the_library() {
    let json = |command: &str| saved(JSON).find(|(line, _)| line.starts_with(command)).unwrap().1;
    let resolvent: Univariate<Rationals> = serde_json::from_str(json("resolvent")).unwrap();
    assert_eq!(resolvent.to_string(), "x^3 - 8*x - 2");
    let f: Symmetric<Rationals, PowerSum> = serde_json::from_str(json("convert")).unwrap();
    assert_eq!(f, SymmetricAlgebra::new(Rationals).e([2]).to());
}

#[test]
fn json_of_another_version_or_ring_is_refused() {
    let json = girard("expand x+1 --ring GF(7) --format json");
    assert!(fed("expand -", &json).err.contains("--ring 'GF(7)'"));
    assert!(fed("expand - --ring GF(7)", json.replace(r#""version":1"#, r#""version":2"#)).err.contains("version 2"));
    assert_eq!(fed("expand -", &json[..20]).status, 2);
}
