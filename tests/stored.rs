//! serde support: values come back whole, and damaged data is refused.

use std::fmt::Debug;

use girard::prelude::*;
use girard::ring::laws::{Sample, Search};
use girard::symmetric::{Alternating, MultiSymmetricAlgebra};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

fn comes_back<T: Serialize + DeserializeOwned + PartialEq>(value: &T) -> bool {
    serde_json::from_str::<T>(&serde_json::to_string(value).unwrap()).unwrap() == *value
}

fn check<R: Sample<Element: Serialize + DeserializeOwned>>(ring: &R) {
    Search::new().with_cases(30).for_all(&ring.name(), |seed| comes_back(&ring.sample(seed))).unwrap();
}

/// Why `T` refuses its own data once the field at `pointer` is changed.
fn refusal<T: Serialize + DeserializeOwned + Debug>(value: &T, pointer: &str, changed: Value) -> String {
    let mut data = serde_json::to_value(value).unwrap();
    *data.pointer_mut(pointer).unwrap() = changed;
    serde_json::from_value::<T>(data).unwrap_err().to_string()
}

fn alternating() -> Alternating<Rationals> {
    SymmetricAlgebra::with_variables(Rationals, 3).parse_alternating("a[4,2,0] - a[3,2,1]/2").unwrap()
}

fn two_alphabets() -> MultiSymmetric<Integers> {
    MultiSymmetricAlgebra::with_variables(Integers, [Some(2), None]).parse("3*e[2,1]#s[1] - e[]#s[3]").unwrap()
}

#[test]
fn values_come_back_whole() {
    check(&PolynomialRing::new(Rationals, ["x", "y"]));
    check(&UnivariateRing::new(Fp::<girard::typenum::U7>::new(), "t"));
    check(&SymmetricAlgebra::new(Integers).in_basis::<Schur>());
    check(&SymmetricAlgebra::with_variables(Rationals, 3).in_basis::<Elementary>());
    assert!(comes_back(&alternating()) && comes_back(&two_alphabets()));
}

#[test]
fn a_ring_chosen_at_run_time_is_given_when_reading() {
    let over = |n| PolynomialRing::new(Residues::new(n).unwrap(), ["q"]);
    let f = SymmetricAlgebra::new(over(4)).parse::<Schur>("(q + 3)*s[2,1]").unwrap();
    let data = serde_json::to_value(&f).unwrap();
    assert_eq!(Symmetric::deserialize_over(&over(4), &data).unwrap(), f);
    let error = Symmetric::<_, Schur>::deserialize_over(&over(5), &data).unwrap_err();
    assert_eq!(error.to_string(), "the stored ring is Z/4[q], not Z/5[q]");
}

#[test]
fn damaged_data_is_refused_with_its_cause() {
    let f = SymmetricAlgebra::new(Integers).s([2, 1]);
    let g = PolynomialRing::new(Integers, ["x", "y"]).parse("x*y").unwrap();
    let u = UnivariateRing::new(Integers, "x").variable();
    let refusals = [
        (refusal(&f, "/version", json!(2)), "version is 2"),
        (refusal(&f, "/kind", json!("polynomial")), "kind"),
        (refusal(&f, "/basis", json!("e")), "basis is e"),
        (refusal(&f, "/terms/0/index", json!([1, 2])), "decreas"),
        (refusal(&f, "/terms/0/coefficient", json!("1/2")), "2 has no inverse"),
        (refusal(&f, "/terms/0/coefficient", json!("9^9^9")), "limit"),
        (refusal(&g, "/variables", json!(["x", "x"])), "twice"),
        (refusal(&g, "/terms/0/index", json!([1])), "one exponent for each variable"),
        (refusal(&u, "/terms/0/index", json!([u64::MAX])), "limit"),
        (refusal(&alternating(), "/terms/0/index", json!([2, 2, 0])), "decreas"),
        (refusal(&two_alphabets(), "/basis", json!("e#z")), "unknown"),
        (refusal(&two_alphabets(), "/terms/0/index", json!([[1]])), "alphabet"),
    ];
    for (message, cause) in refusals {
        assert!(message.contains(cause), "{message}");
    }
}

/// GF(4) on two bits, whose elements print as numbers that they are not. It loads them if told to.
#[derive(Clone, Debug, PartialEq)]
struct Bits {
    loads: bool,
}

impl Ring for Bits {
    type Element = u8;
    fn zero(&self) -> u8 {
        0
    }
    fn one(&self) -> u8 {
        1
    }
    fn add(&self, a: &u8, b: &u8) -> u8 {
        a ^ b
    }
    fn neg(&self, a: &u8) -> u8 {
        *a
    }
    fn mul(&self, a: &u8, b: &u8) -> u8 {
        [0, *a, [0, 2, 3, 1][usize::from(*a)], [0, 3, 1, 2][usize::from(*a)]][usize::from(*b)]
    }
    fn load(&self, text: &str) -> Option<u8> {
        text.parse().ok().filter(|_| self.loads)
    }
}

#[test]
fn what_would_not_read_back_equal_is_not_saved() {
    let over = |ring| UnivariateRing::new(ring, "x").polynomial([2, 3, 1]);
    assert!(serde_json::to_string(&over(Bits { loads: false })).unwrap_err().to_string().contains("Ring::load"));
    let ring = Bits { loads: true };
    let saved = serde_json::to_value(over(ring.clone())).unwrap();
    assert_eq!(Univariate::deserialize_over(&ring, saved).unwrap(), over(ring));
}
