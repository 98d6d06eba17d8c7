//! What texts mean, seen through their values in Q with a few names given.

use girard_ring::laws::Search;
use girard_ring::{BigRational, Control, ErrorKind, Rationals, Ring};
use girard_syntax::{Expression, Notation, check_names, decode, interpret_element, natural_order, parse_element};

/// Q, where x is 3, y is 5, x1 is 7 and alpha2 is 11.
#[derive(Clone, Debug, PartialEq)]
struct AtPoint;

impl Ring for AtPoint {
    type Element = BigRational;
    fn zero(&self) -> BigRational {
        Rationals.zero()
    }
    fn one(&self) -> BigRational {
        Rationals.one()
    }
    fn add(&self, a: &BigRational, b: &BigRational) -> BigRational {
        a + b
    }
    fn neg(&self, a: &BigRational) -> BigRational {
        -a
    }
    fn mul(&self, a: &BigRational, b: &BigRational) -> BigRational {
        a * b
    }
    fn inverse(&self, a: &BigRational) -> Result<BigRational, girard_ring::DivisionFailure> {
        Rationals.inverse(a)
    }
    fn generator(&self, name: &str) -> Option<BigRational> {
        let values = [("x", 3), ("y", 5), ("x1", 7), ("alpha2", 11)];
        values.iter().find(|(known, _)| *known == name).map(|&(_, value)| Rationals.integer(value))
    }
}

fn value(text: &str) -> String {
    parse_element(&AtPoint, text).map_or_else(|error| error.to_string(), |value| value.to_string())
}

#[test]
fn operators_bind_as_on_paper() {
    let cases = [
        ("-x^2", "-9"),
        ("2^3^2", "512"),
        ("1/2x", "3/2"),
        ("x - y - 1", "-3"),
        ("x*-y + 1", "-14"),
        ("2^-2*8", "2"),
        ("x/y/2", "3/10"),
        ("x - -y", "8"),
        ("x^2y", "45"),
        ("x^(1+1)", "9"),
        ("x - 1 = y + 2", "-5"),
    ];
    for (text, expected) in cases {
        assert_eq!(value(text), expected, "{text}");
    }
}

#[test]
fn pasted_spellings_are_read() {
    let cases = [
        ("x**2 − 2·y", "-1"),
        ("(x+1)(x+2);", "20"),
        ("x_1 + x₁ + x_{1}", "21"),
        ("x₁x₁ + x_1y", "84"),
        ("x²y⁻¹", "9/5"),
        ("x¹²³⁴⁵/x^12344 + y⁶⁷⁸⁹⁰/y^67889", "8"),
        ("\u{feff}x^{2}\r\n +\u{a0}.5", "19/2"),
        (r"$\frac{x+1}{2} \cdot \left(\alpha_2 - 1\right)$", "20"),
        ("12\\\n34", "1234"),
    ];
    for (text, expected) in cases {
        assert_eq!(value(text), expected, "{text}");
    }
}

#[test]
fn doubtful_texts_are_refused_with_their_cause() {
    let cases = [
        ("", "empty"),
        ("(x + 1", "never closed"),
        ("x + 1)", "matches no bracket"),
        ("2 3", "before the number"),
        ("1,5", "takes a point"),
        ("1e3", "scientific"),
        ("x^y", "exponent must be an integer"),
        ("x^(1/2)", "exponent must be an integer"),
        ("sqrt(2)", "no function sqrt"),
        ("xy", "write x*y"),
        ("x + 1\ny + 1", "new line"),
        ("x = y = 1", "stands once"),
        ("x_{3s}", "cannot go on with letters"),
        ("s[1,2]", "s[2,1]"),
        ("e[-1]", "negative"),
        ("omega(x, y)", "one argument"),
        ("x/0", "division by zero"),
    ];
    for (text, cause) in cases {
        assert!(value(text).contains(cause), "{text}: {}", value(text));
    }
}

#[test]
fn an_error_marks_its_place() {
    for line_end in ["\n", "\r\n", "\r"] {
        let text = ["x +", " y² + z", "- 1"].join(line_end);
        assert_eq!(value(&text), "unknown name 'z', at line 2, column 7\n   y² + z\n        ^");
    }
}

#[test]
fn basis_elements_come_out_as_partitions() {
    for text in ["s[2,1,1]", "s([2, 1, 1])", "s[[2,1^2]]", "s[2,1²,0]", "s_{(2,1^{2})}", "e[1,2,1]"] {
        let expression = Expression::parse(text).unwrap();
        assert_eq!(expression.basis_elements().next().unwrap().parts(), [2, 1, 1], "{text}");
    }
    let expression = Expression::parse("s[3,2/1] a[0,2]").unwrap();
    let indices: Vec<_> = expression.basis_elements().map(|element| (element.parts(), element.inner())).collect();
    assert_eq!(indices, [(&[3, 2][..], &[1][..]), (&[0, 2], &[])]);
}

#[test]
fn depth_is_limited_and_never_overflows_the_stack() {
    let deep = format!("{}x{}", "-(".repeat(200_000), ")".repeat(200_000));
    assert_eq!(Expression::parse(&deep).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Control::unlimited().run(|| value(&deep)), "3");
}

#[test]
fn hopeless_numbers_are_refused() {
    for text in ["9^9^9", "9^9^9^9", "2^(2^64)", "s[1^4000000000]", "s[99999999999]"] {
        assert_eq!(parse_element(&Rationals, text).unwrap_err().kind(), ErrorKind::Limit, "{text}");
    }
}

#[test]
fn lists_are_split_at_commas_and_between_lines() {
    let list = Expression::parse_list("[x - 1, skew(x, y)\ny^2\n - 2]").unwrap();
    assert_eq!(list.iter().map(Expression::to_string).collect::<Vec<_>>(), ["x - 1", "skew(x, y)", "y^2\n - 2"]);
}

#[test]
fn a_long_list_does_not_copy_its_text_for_each_member() {
    let padded = format!("{}1{}", "1,".repeat(20_000), " ".repeat(4_000_000));
    assert_eq!(Expression::parse_list(&padded).unwrap().len(), 20_001);
}

#[test]
fn variables_have_distinct_plain_names_in_natural_order() {
    assert!(check_names(&["x", "θ", "my_q2"]).is_ok());
    for names in [&["x", "x"][..], &["2x"], &[""], &["x_1"]] {
        assert!(check_names(names).is_err(), "{names:?}");
    }
    assert!(natural_order("x2", "x10").is_lt() && natural_order("a10", "b").is_lt());
}

#[test]
fn saved_files_are_decoded() {
    let utf16 = |to_bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(to_bytes).collect::<Vec<_>>();
    let marked = "\u{feff}x²–1";
    for text in [marked, "x²–1"] {
        for bytes in [text.into(), utf16(u16::to_le_bytes, text), utf16(u16::to_be_bytes, text)] {
            assert_eq!(decode(&bytes), "x²–1");
        }
    }
    assert_eq!(decode(b"x\xb2\x961"), "x²–1");
}

#[test]
fn any_string_of_tokens_is_read_or_refused_and_its_latex_has_the_same_value() {
    let tokens = ["x", "y", "2", "1.5", "+", "-", "*", "/", "^", "(", ")", "²", "=", " ", "x1", r"\frac{x}{2}"];
    let agrees = |picks: &Vec<u8>| {
        let text: String = picks.iter().map(|&pick| tokens[usize::from(pick) % tokens.len()]).collect();
        let Ok(expression) = Expression::parse(&text) else { return true };
        parse_element(&AtPoint, &text).ok().is_none_or(|read| read.to_string() == value(&expression.to_latex()))
    };
    Search::new().with_size(9).with_cases(20_000).for_all("LaTeX keeps the value", agrees).unwrap();
}

#[test]
fn any_paste_is_read_or_refused() {
    let tokens: Vec<_> =
        "x s p e E b f α ω I O o1 1 20 . , ; : = ( ) [ ] { } _ $ % # & - + * / ^ ˆ ⁿ ₁ ─ ' \" \n \n\u{a0} \
        \\ \\frac \\left \\right \\alpha \\mathit{ \\begin{align} mod omega Out"
            .split(' ')
            .chain([" ", "  "])
            .collect();
    let notation = Notation::with_names(["alpha"]).for_symmetric_functions();
    let is_consistent = |picks: &Vec<u8>| {
        let text: String = picks.iter().map(|&pick| tokens[usize::from(pick) % tokens.len()]).collect();
        // A panic is a counterexample too.
        let (single, list) = (notation.parse(&text), notation.parse_list(&text));
        let names = |parts: Vec<Expression>| parts.iter().map(|part| part.names().len()).sum::<usize>();
        single.is_err() || list.iter().flatten().all(|member| names(member.terms()) >= member.names().len())
    };
    Search::new().with_size(10).with_cases(50_000).for_all("no text is a fault", is_consistent).unwrap();
}

#[test]
fn an_expression_is_the_sum_of_its_terms_and_the_product_of_its_factors() {
    let tokens = ["x", "y", "2", "(x+1)", "+", "-", "*", "/3", "/y", "^2", "^-1", "(", ")", "="];
    let agrees = |picks: &Vec<u8>| {
        let text: String = picks.iter().map(|&pick| tokens[usize::from(pick) % tokens.len()]).collect();
        let Ok(whole) = Expression::parse(&text) else { return true };
        let value = |part: &Expression| interpret_element(&AtPoint, part).ok();
        let power = |(factor, k): &(Expression, u64)| Some(Rationals.pow(&value(factor)?, *k));
        whole.terms().iter().map(value).sum::<Option<BigRational>>() == value(&whole)
            && whole.factors().iter().map(power).product::<Option<BigRational>>() == value(&whole)
            && whole
                .sides()
                .is_none_or(|(left, right)| value(&left).zip(value(&right)).map(|(a, b)| a - b) == value(&whole))
    };
    Search::new().with_size(9).with_cases(20_000).for_all("the parts make the whole", agrees).unwrap();
}
