//! Rational functions and number fields on the command line. Expected values are worked by hand.

use girard::{Error, ErrorKind};
use girard_calculator::{Front, Question, Source};

fn ask(line: &str) -> Result<String, Error> {
    let mut warnings = Vec::new();
    let answer = line.parse::<Question>()?.answer(&mut warnings)?;
    assert_eq!(warnings, [], "{line}");
    Ok(answer.to_string().trim_end().into())
}

#[track_caller]
fn assert_answers(cases: &[(&str, &str)]) {
    for &(line, answer) in cases {
        assert_eq!(ask(line), Ok(answer.into()), "{line}");
    }
}

#[test]
fn dividing_by_a_parameter_moves_to_rational_functions() {
    assert_answers(&[
        ("expand '1/(t - 1) - 1/(t + 1)'", "2/(t^2 - 1)"),
        ("expand '(x + 1/t)^2' --vars x", "x^2 + 2/t*x + 1/t^2"),
        ("expand '(x^2 - 1)/(x - 1)'", "x + 1"),
        ("expand '1/(t + 1) + 1/(t - 1)' --ring GF(2)", "0"),
        (
            "expand '1/(x^1000000000 + y) - 1/(x^999999999 + y^2)' --ring GF(2)",
            "(x^1000000000 + x^999999999 + y^2 + y)/(x^1999999999 + x^1000000000*y^2 + x^999999999*y + y^3)",
        ),
        ("convert '(q + 1)/(q*t - 1)*e[2] + t/2*p[2]' --to m", "1/2*t*m[2] + (q + 1)/(q*t - 1)*m[1,1]"),
        ("symmetrize '(x + y)/t' --vars x,y", "1/t*e[1]"),
        ("cauchy 'a*x^2 + b'", "x1 + x2\nx2^2 + b/a"),
        ("reduce x^3 --modulo 'a*x^2 - 1' --vars x", "1/a*x"),
        ("resultant 'x/a - 1' 'x^2 - 1/b'", "(a^2*b - 1)/(a^2*b)"),
        ("discriminant 'x^2/a + x + 1/b'", "(a*b - 4)/(a*b)"),
        ("resolvent 'a*x^2 + b*x + c' --by 'x1 + x2'", "x + b/a"),
        ("resolvent 'x^2 - t' --by x1/t --ring Q(t)", "x^2 - 1/t"),
    ]);
}

#[test]
fn invariants_and_questions_about_roots_may_be_rational() {
    assert_answers(&[
        ("resolvent 'x^2 - 3*x + 2' --by x1/x2", "x^2 - 5/2*x + 1"),
        ("resolvent 'x^3 - 2' --by 1/x1 --charpoly", "x^6 - x^3 + 1/4"),
        ("evaluate '1/x1 + 1/x2' --roots-of 'a*x^2 + b*x + c'", "-b/c"),
        ("evaluate 'u/v + v/u' --roots-of 'x^2 - 3*x + 2' --vars u,v", "5/2"),
        ("evaluate 'x1^2 + x2^2' --roots-of 'x^2 - 3*x + 2' --ring Z/4", "1"),
        ("evaluate '1/x1 + 1/x2' --at 2,t", "(t + 2)/(2*t)"),
        ("evaluate 'x1*e[1]' --at 2,3", "5*x1"),
    ]);
}

#[test]
fn rings_are_spelt_with_their_generators() {
    assert_answers(&[
        ("expand '(1 + i)^2' --ring Q(i)", "2*i"),
        ("expand '(1 + i)^2' --ring Z[i]", "2*i"),
        ("expand '1/(√3 - sqrt(2))' --ring 'Q(sqrt(2), sqrt(3))'", "sqrt3 + sqrt2"),
        ("expand '(1 + sqrt(-3))/2' --ring Q(sqrt(-3)) --format latex", r"\frac{1}{2} \sqrt{-3} + \frac{1}{2}"),
        ("expand '(t^2 + 1)/(t - i)' --ring Q(t,i)", "t + i"),
        ("expand 1/a --ring Q(t)[a]/(a^2-t)", "1/t*a"),
        ("expand a^2 --ring Q[a]/(a-1)(a)", "a"),
        ("expand x/t^5+6 --ring GF(5)(t)", "1/t^5*x + 1"),
    ]);
}

#[test]
fn gcds_and_factors_are_taken_in_all_the_names() {
    assert_answers(&[
        ("gcd '2*x^2 - 2*t^2' '4*x*t - 4*t^2' --ring Z", "2*x - 2*t"),
        ("gcd 'x^2*t - t^3' 'x*t - t^2' '3*t*x^3 - 3*t^4'", "x*t - t^2"),
        ("gcd 'x^2*t - t^3' 'x*t - t^2' --ring Q(t)", "x - t"),
        ("gcd 'x^2 + y^2' '3*i*x + 3*y' --ring Q(i)", "x - i*y"),
        ("factor 'x^2 - a^2'", "(x - a)*(x + a)"),
        ("factor 'x^2 - a^2' --var a", "-(a - x)*(a + x)"),
        ("factor 'x^2/t - t' --ring Q(t)", "1/t*(x - t)*(x + t)"),
        ("factor '(2*x^2 - 2)/(3*y^2 - 12)'", "2/3*(x - 1)*(x + 1)/((y - 2)*(y + 2))"),
        ("factor '(x^2 + 1)/(y + 1)'", "(x^2 + 1)/(y + 1)"),
        ("factor 'x^2 - 2*y^2' --ring Q(sqrt(2))", "(x - sqrt2*y)*(x + sqrt2*y)"),
    ]);
}

#[test]
fn what_has_no_answer_is_refused_with_its_cause() {
    for (line, kind, cause) in [
        ("expand 1/t --ring Z/4", ErrorKind::Undefined, "no inverse"),
        ("expand t/2 --ring Z", ErrorKind::Undefined, "no inverse"),
        ("expand '1/t + 1/(t - t)'", ErrorKind::Undefined, "division by zero"),
        ("resultant 'x + 1/x' x", ErrorKind::Undefined, "no polynomial in x"),
        ("resolvent 'x^2 - x' --by 1/x1", ErrorKind::Undefined, "denominator"),
        ("resolvent 'x^2 - 2' --by 1/x3", ErrorKind::Invalid, "no root x3"),
        ("evaluate x1/x2 --roots-of 'x^2 - 2'", ErrorKind::Undefined, "not symmetric"),
        ("evaluate '1/(x1 + x2)' --roots-of 'x^2 - 2'", ErrorKind::Undefined, "denominator"),
        ("evaluate 'a + b' --roots-of 'x^3 - 2' --vars a,b", ErrorKind::Invalid, "3 names"),
        ("gcd x y --ring Z/6", ErrorKind::Unavailable, "zero divisors"),
        ("factor 'x*y + 1' --ring Q[a]/(a^2-1)", ErrorKind::Unavailable, "zero divisors"),
        ("expand 1 --ring Z/4(t)", ErrorKind::Unavailable, "zero divisors"),
        ("expand 1 --ring Q(sqrt(2),sqrt(8))", ErrorKind::Invalid, "already"),
        ("expand 1 --ring Q(t,t)", ErrorKind::Invalid, "twice"),
    ] {
        let error = ask(line).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{line}: {error}");
    }
}

#[test]
fn a_saved_fraction_reads_back() {
    for ring in ["Q", "Q(t)", "Q(i)(t)", "GF(9)(q,t)", "Q(sqrt(2))"] {
        let question = |input: &str| format!("convert '{input}' --to s --ring '{ring}'");
        let input = "(q - 2)/(t^2 + q)*h[2] - e[2]/(2*t) + 1/(1 - t)";
        let saved = ask(&(question(input) + " --format json")).unwrap();
        assert_eq!(ask(&question(&saved)), ask(&question(input)));
    }
}

#[test]
fn the_second_run_neither_reads_nor_warns_again() {
    struct Once(Option<&'static str>, usize);
    impl Front for Once {
        fn warn(&mut self, _: Error) {
            self.1 += 1;
        }

        fn read(&mut self, _: Source<'_>, _: u64) -> std::io::Result<Vec<u8>> {
            Ok(self.0.take().unwrap().into())
        }
    }
    let mut front = Once(Some("s[1](s[1])/t"), 0);
    let answer = "convert - --to p".parse::<Question>().unwrap().answer(&mut front).unwrap();
    assert_eq!((answer.to_string().as_str(), front.1), ("1/t*p[1,1]\n", 1));
}
