use girard_ring::laws::{Sample, Search};
use girard_ring::{
    BigInt, BigUint, DivisionFailure, Error, GcdDomain, Integers, PrimeField, Rationals, Residues, Ring,
};
use num_integer::Integer;

#[test]
fn lehmers_gcd_agrees_with_the_binary_one() {
    let agree = |limbs: &[Vec<u32>; 3]| {
        let [a, b, common] = limbs.each_ref().map(|limbs| BigInt::from(BigUint::from_slice(limbs)));
        let (a, b) = (a * &common, -b * &common);
        Integers.gcd(&a, &b) == a.gcd(&b)
    };
    Search::new().with_size(20).with_cases(300).for_all("the gcds agree", agree).unwrap();
}

#[test]
fn rational_arithmetic_gives_the_same_lowest_terms_as_num_rational() {
    let agree = |seeds: &[_; 2]| {
        let [a, b] = seeds.each_ref().map(|seed| Rationals.sample(seed));
        Rationals.add(&a, &b).into_raw() == (&a + &b).into_raw()
            && Rationals.mul(&a, &b).into_raw() == (&a * &b).into_raw()
    };
    Search::new().with_cases(500).for_all("sums and products agree", agree).unwrap();
}

#[test]
fn a_missing_inverse_names_the_integer_and_the_ring() {
    let error = PrimeField::new(3).unwrap().fraction(2.into(), &12.into()).unwrap_err();
    assert_eq!(error.to_string(), "6 has no inverse in GF(3)");
    assert_eq!(Integers.fraction(6.into(), &(-3).into()), Ok((-2).into()));
    assert_eq!(Rationals.try_inverse(&Rationals.zero()), Err(Error::DivisionByZero));
}

#[test]
fn errors_name_their_elements_and_rings() {
    let (four, six) = (Residues::new(4).unwrap(), Residues::new(6).unwrap());
    let messages = [
        (Error::unless_same_ring(&four, &six).unwrap_err(), "different rings: Z/4 and Z/6"),
        (Error::not_monic(&four, &2), "coefficient 2 is not invertible in Z/4"),
        (DivisionFailure::Impossible.into_error(&six, &3), "3 has no inverse in Z/6"),
        (DivisionFailure::Unknown.into_error(&six, &3), "Z/6 has no way to divide by 3"),
    ];
    for (error, message) in messages {
        assert!(error.to_string().contains(message), "{error}");
    }
}

#[test]
fn a_quotient_that_is_not_unique_is_refused() {
    assert!(Residues::new(4).unwrap().divide(&2, &2).is_err());
}

#[test]
fn composites_make_no_field() {
    for n in [0, 1, 561, 3_215_031_751] {
        assert_eq!(PrimeField::new(n), Err(Error::NotPrime(n.to_string())));
    }
    // A strong pseudoprime to each of the first twelve prime bases (Sorenson and Webster, 2017).
    assert!(PrimeField::new(BigUint::from(318_665_857_834_031_151_167_461_u128)).is_err());
}

#[test]
fn an_unreduced_residue_stands_for_its_remainder() {
    fn agree<R: Ring>(r: &R, [a, b]: [R::Element; 2]) -> bool {
        let results = |a: &R::Element, b: &R::Element| {
            let values = [r.add(a, b), r.sub(a, b), r.mul(a, b), r.neg(a), r.pow(a, 1), r.dot([(a, b)])];
            (values, r.inverse(a), r.is_zero(a), r.is_one(a), r.lift(a), r.lift_word(a), r.save(a))
        };
        results(&a, &b) == results(&r.canonical(a.clone()), &r.canonical(b.clone()))
    }
    for n in [1_u64, 7, 1 << 32, u64::MAX - 58] {
        let values = [0, 9, n, n + 1, 1 << 40, u64::MAX];
        for (a, b) in values.iter().flat_map(|&a| values.map(|b| (a, b))) {
            assert_eq!(Residues::new(n).unwrap().canonical(a), a % n);
            assert!(agree(&Residues::new(n).unwrap(), [a, b]), "{a} and {b} modulo {n}");
            assert!(agree(&Residues::new(girard_ring::BigUint::from(n)).unwrap(), [a.into(), b.into()]));
        }
    }
}

#[test]
#[cfg_attr(panic = "abort", ignore = "it catches panics")]
fn machine_integers_neither_wrap_nor_truncate() {
    use girard_ring::{EuclideanDomain, NumField, NumRing};
    use std::panic::catch_unwind;

    let (ring, field) = (NumRing::<i64>::new(), NumField::<i64>::new());
    for overflow in [|| NumRing::new().add(&i8::MAX, &1), || NumRing::new().neg(&i8::MIN), || NumRing::new().pow(&2, 7)]
    {
        assert!(catch_unwind(overflow).unwrap_err().downcast_ref::<String>().unwrap().starts_with("i8 overflows"));
    }
    assert_eq!(ring.checked_pow(&2, 62), Ok(1 << 62));
    assert_eq!(ring.checked_pow(&2, 63), Err(girard_ring::Error::Overflow("a product")));
    assert_eq!(field.divide(&8, &2), Ok(4));
    assert_eq!(field.try_divide(&7, &2).unwrap_err().kind(), girard_ring::ErrorKind::Unavailable);
    assert!(catch_unwind(|| field.extended_gcd(&7, &2)).is_err());
    assert_eq!(NumField::<f64>::new().divide(&1.0, &49.0), Ok(1.0 / 49.0));
    assert_eq!((NumField::<f64>::new().precision(), field.precision()), (Some(53), None));
}
