//! No input silently gets the answer to another question, and none that is plainly meant gets a warning.

use girard::{Error, ErrorKind};
use girard_calculator::Question;

fn ask(line: &str) -> (Result<String, Error>, Vec<Error>) {
    let mut warnings = Vec::new();
    let answer = line.parse().and_then(|question: Question| question.answer(&mut warnings));
    (answer.map(|answer| answer.to_string().trim_end().into()), warnings)
}

#[track_caller]
fn assert_plain(cases: &[(&str, &str)]) {
    for &(line, answer) in cases {
        assert_eq!(ask(line), (Ok(answer.into()), vec![]), "{line}");
    }
}

#[test]
fn a_formula_is_read_from_any_screen() {
    let screens = [
        "f(x) = x^3 - 2",
        "f := x^3-2;",
        "f: x^3-2$",
        "f[x_] := x^3 - 2",
        "$P(X) = X^3 - 2$.",
        r"\begin{align*} f\left(x\right) &= x^3 \\ &- 2 \end{align*}",
        "%12 = x^3 - 2",
        "(%o3) x^3-2",
        "        3\n(%o3)  x  - 2",
        "      3\no3 = x  - 2\n\no3 : R",
        "Out[1]= -2 + x^3 == 0",
        "sage: x |--> x^3 - 2",
        "> x^3-2:",
        "poly f = x(1)^3-2;",
        "# the polynomial\n_Z^3 - 2",
        "xˆ3 − 2",
        "𝑥^3 − 2",
        "\"x[1]**3 - 0.2e+1\"",
        r"\left[x\right]^3 - \frac42",
        "x^3 - 4//2",
        "```text\nx^3 - 2\n```",
    ];
    for screen in screens {
        assert_plain(&[(&format!("discriminant '{screen}'"), "-108")]);
    }
}

#[test]
fn input_with_one_sensible_reading_is_read_so() {
    assert_plain(&[
        ("galois 'f = x^3 - 2'", "3T2 order 6 S3"),
        ("expand 'x[2,3] + x_{2,3} + x_(2,3) + x(2)(3)'", "4*x2_3"),
        ("expand '1e-1 + 1.0 E-1 + 1.*^-1 + 1.0b-1 + .1e1'", "7/5"),
        ("expand '   2\n- x  + 1'", "-x^2 + 1"),
        ("expand α^2 --ring Q[alpha]/(alpha^2-2)", "2"),
        (r"symmetrize \alpha+\beta --vars α,β", "e[1]"),
        ("convert 's_{2,1} + s(2,1) + s(s[2,1]) + ω(s[2,1])' --to s", "4*s[2,1]"),
        ("convert p(2) --to e", "-2*e[2] + e[1,1]"),
        ("reduce z^4 --modulo 'z^2 - y, y^2 - 2'", "2"),
        ("reduce x^3 --modulo '_[1]=x^2-y\n_[2]=y^2-2'", "x*y"),
        ("girard expand “x + x”", "2*x"),
    ]);
    for points in ["1\n-2\n3", "1 2 -3", "{1, 2, 3}", "(1,2,3)", "1;2;3", "[1, 2, 3]~", "1\t-2\t-3", "1,2\n-3"] {
        assert_plain(&[(&format!("evaluate p[2] --at '{points}'"), "14")]);
    }
}

#[test]
fn what_is_plainly_meant_gets_no_warning() {
    assert_plain(&[
        ("discriminant 'mass*x^2 + rate*x + tax'", "-4*mass*tax + rate^2"),
        ("discriminant 'x^2 + dx*x + x0'", "dx^2 - 4*x0"),
        ("expand 'x2 + x10'", "x2 + x10"),
        ("expand 'x(x + 1) + x(2)'", "x^2 + 3*x"),
        ("expand 'alpha(a + 1)'", "a*alpha + alpha"),
        ("expand 'V - I*R'", "-I*R + V"),
        ("expand '2.5b-1'", "5/2*b - 1"),
        ("resultant 'y = x' 'x^2 + y^2 = 2'", "2*y^2 - 2"),
        ("discriminant 5 --var x", "0"),
        ("convert e1*s[2]+e1 --to s", "e1*s[2] + e1"),
        ("convert 's(s[1] + 1) + s' --to s", "s*s[1] + 2*s"),
        ("convert s[1](1+q) --to s", "(q + 1)*s[1]"),
        ("evaluate e1 --roots-of x^2-e1", "e1"),
        ("evaluate p[1] --at '2 a, 1 - b'", "2*a - b + 1"),
        (r#"evaluate p[1] --at '"1","-2.5"'"#, "-3/2"),
        ("evaluate p[1] --at []", "0"),
        ("resolvent x-1 --by u1*x1", "x - u1"),
        ("resolvent x-1 --by 7", "x - 7"),
        ("reduce x^3 --modulo x^2-y", "x*y"),
    ]);
}

#[test]
fn a_documented_reading_that_is_probably_not_meant_keeps_its_answer_and_gets_one_warning() {
    let cases = [
        ("discriminant x^2+px", "-4*px", "p*x"),
        ("resultant x-y xy", "xy", "x*y"),
        ("expand b^2-4ac", "-4*ac + b^2", "a*c"),
        ("symmetrize ax+ay --vars x,y", "ax + ay", "a*x, a*y"),
        ("factor x3-2", "x3 - 2", "x^3"),
        ("expand x3+2x2y", "x3 + 2*x2y", "x^3, x^2*y"),
        ("expand α-alpha", "-alpha + α", "write alpha"),
        ("expand х-x", "-x + х", "write x"),
        ("expand 'f = x'", "f - x", "label"),
        ("expand I^2", "I^2", "Q[I]/(I^2+1)"),
        ("expand f(x)", "f*x", "f*(...)"),
        ("expand 'x\ty'", "x*y", "second formula"),
        ("convert e1^2 --to p", "e1^2", "e[1]"),
        ("convert s_{2,1}*s_{21} --to s", "s21*s[2,1]", "s[2,1] or s[21]"),
        ("convert e[1](e[1]) --to e", "e[1,1]", "plethysm(f, g)"),
        ("convert 'ω s[2]' --to s", "ω*s[2]", "omega(f)"),
        ("convert x+y --to e", "x + y", "symmetrize"),
        ("evaluate p[0] --at 1,2", "1", "p[]"),
        ("evaluate a+b --roots-of x^2-2", "a + b", "--vars"),
        ("evaluate p[1] --at '1 -2'", "-1", "commas"),
        ("evaluate p[1] --at x=1", "x - 1", "'='"),
        ("evaluate p[1] --at 1,NaN", "NaN + 1", "give a number"),
        ("evaluate p[1] --at 1,-inf", "-inf + 1", "give a number"),
        ("evaluate p[1] --at 1,000", "1", "comma"),
        ("evaluate p[1] --at 'roots\n1\n2'", "roots + 3", "heading"),
        ("resolvent x-1 --by r", "x - r", "x1 to x1"),
        ("resolvent x-1 y-2 --by x1+y1", "x - y1 - 1", "then x2"),
        ("discriminant t^2-2 --var x", "0", "does not occur"),
        ("reduce x^3 --modulo x^2-a", "x^3", "--vars x "),
    ];
    for (line, answer, fix) in cases {
        let (found, warnings) = ask(line);
        assert_eq!((found, warnings.len()), (Ok(answer.into()), 1), "{line}: {warnings:?}");
        assert!(warnings[0].to_string().contains(fix), "{line}: {}", warnings[0]);
        assert_plain(&[(&format!("{line} --quiet"), answer)]);
        assert_eq!(ask(&format!("{line} --strict")), (Err(warnings[0].clone()), vec![]), "{line}");
    }
}

#[test]
fn input_with_no_sensible_reading_is_refused_with_its_cause() {
    let cases = [
        ("expand simplify(x)", "no function simplify"),
        ("expand Whatever(x+1)", "no function Whatever"),
        ("expand 'sin x'", "no function sin"),
        ("expand Sqrt[2]", "--ring"),
        ("expand 'Poly(x**2, x)'", "as_expr"),
        ("expand 'Mod(1, 7)*x'", "--ring"),
        (r"expand 'x \pmod{5}'", "--ring"),
        ("expand 1+O(x^2)", "power series"),
        ("expand x+%i", "Maxima"),
        ("expand $.1^2", "'$.1' is a generator"),
        ("expand P.1^2", "'P.1' is a generator"),
        ("expand '$x$ $y$'", "second formula"),
        ("expand 'x and y'", "a word"),
        ("expand xⁿ", "exponent"),
        ("expand x1+...+x5", "every term"),
        ("expand 2e-3", "scientific"),
        ("expand 0.5e1+e2", "scientific"),
        ("expand 'x\n-\n2'", "two dimensions"),
        ("expand '[x - 1, 1; x + 1, 1]'", "list"),
        ("expand 'x^2 // Expand'", "comment"),
        ("convert h[2][e[2]] --to s", "plethysm(f, g)"),
        ("convert f[2] --to s", "no basis f"),
        ("convert s[2].omega() --to s", "no methods"),
        ("convert [2] --to s", "with its basis"),
        ("evaluate p[1] --at ' '", "empty"),
        ("evaluate p[1] --at '1,5;2,5'", "not both"),
        ("expand @file", "no files"),
        ("expand 1 --ring Q(2^(1/3))", "Q[a]/(a^3-2)"),
        ("expand sqrt(2)", "Q(sqrt(2))"),
        ("expand 1 --ring GF(5)[t]", "GF(5)(t)"),
        ("expand 1 --ring RR", "exact"),
    ];
    for (line, cause) in cases {
        let error = ask(line).0.expect_err(line);
        assert!(error.kind() == ErrorKind::Invalid && error.to_string().contains(cause), "{line}: {error}");
    }
}

#[test]
fn rings_have_their_usual_spellings() {
    let spellings: [(&str, &[&str]); 5] = [
        ("GF(7)", &["F7", "F_7", "FF(7)", "gf7", "𝔽₇", r"\mathbb{F}_{7}", "FiniteField(7)", "Finite Field of size 7"]),
        ("Z/7", &["Zmod(7)", "ℤ/7ℤ", "ZZ/(7)", "Z_7", "Integers(7)", r"\mathbb{Z}/7\mathbb{Z}", "mod 7"]),
        ("GF(8)", &["GF(2,3)", "F_{2^3}", "GF(2**3)"]),
        ("Q", &["QQ", "ℚ", "Rationals()", "Rational Field"]),
        ("Z[i]/(i^2+1)", &["ZZ[i]/<i^2+1>"]),
    ];
    for (ring, others) in spellings {
        let json = |ring: &str| ask(&format!("expand 9 --format json --ring '{ring}'")).0.unwrap();
        others.iter().for_each(|other| assert_eq!(json(other), json(ring), "{other}"));
    }
}

#[test]
fn saved_json_keeps_its_variables() {
    let piped = |first: &str, second: &str| {
        ask(&second.replace("{}", &format!("'{}'", ask(&format!("{first} --format json")).0.unwrap())))
    };
    let cases = [
        ("cauchy x^3+a", "reduce x1^3 --modulo {}", "-a"),
        ("resolvent t^2-x --by x1 --var t", "discriminant {}", "4*x"),
        ("expand (y+x)^2 --vars y,x", "expand {}", "y^2 + 2*y*x + x^2"),
        ("expand a*x^2+b", "discriminant {}", "-4*a*b"),
        ("convert e[2] --to e -n 2", "convert {} --to p", "-1/2*p[2] + 1/2*p[1,1]"),
        ("convert e[2,1] --to e -n 2", "convert {} --to m", "m[2,1]"),
        ("symmetrize x*u*v*(u+v) --vars x --vars u,v", "convert {} --to m", "m[1]#m[2,1]"),
        ("expand x+px --quiet", "expand {}", "px + x"),
    ];
    for (first, second, answer) in cases {
        assert_eq!(piped(first, second), (Ok(answer.into()), vec![]), "{first} | {second}");
    }
    assert!(piped("convert p[3] --to e -n 2", "evaluate {} --at 1,2,3").1[0].to_string().contains("-n 3"));
}
