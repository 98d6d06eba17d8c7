//! The laws that hold each defaulted method of a ring to the five basic ones.

use itertools::Itertools;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use super::elements::Trials;
use super::search::Verdict;
use super::{Sample, Search};
use crate::ring::by_squaring;
use crate::{DivisionFailure, Integers, Presentation};

/// Lists of these lengths reach past the usual crossovers to a fast method, and overflow a lazy reduction.
const LENGTHS: [(usize, usize); 4] = [(1, 3), (9, 8), (40, 17), (70, 70)];

pub(super) fn check<R: Sample>(t: &Trials<R>) -> Verdict {
    check_integer_images(t)?;
    check_shortcuts(t)?;
    check_long_lists(t)?;
    check_division(t)?;
    check_lifts(t)?;
    check_description(t)?;
    super::presentation::check(t)
}

fn check_shortcuts<R: Sample>(t: &Trials<R>) -> Verdict {
    let r = t.ring;
    let updated = |a: &R::Element, update: &dyn Fn(&mut R::Element)| {
        let mut sum = a.clone();
        update(&mut sum);
        sum
    };
    t.law("sub(a, b) + b = a", |[a, b]| r.add(&r.sub(a, b), b) == *a)?;
    t.law("is_zero(a) and is_one(a) agree with ==", |[a]| {
        [a, &r.zero(), &r.one()].iter().all(|&a| r.is_zero(a) == (*a == r.zero()) && r.is_one(a) == (*a == r.one()))
    })?;
    t.law("pow(a, 0) = 1 and pow(a, 3) = a * a * a", |[a]| {
        r.pow(a, 0) == r.one() && r.pow(a, 3) == r.mul(a, &r.mul(a, a))
    })?;
    t.law("pow, checked_pow and checked_mul agree with mul", |[a, b]| {
        let agrees =
            |k| r.pow(a, k) == by_squaring(r, a, k) && r.checked_pow(a, k).ok().is_none_or(|p| p == r.pow(a, k));
        [1, 2, 5].into_iter().all(agrees) && r.checked_mul(a, b).ok().is_none_or(|product| product == r.mul(a, b))
    })?;
    t.law("add_assign and sub_assign add and subtract b", |[a, b]| {
        updated(a, &|sum| r.add_assign(sum, b)) == r.add(a, b) && updated(a, &|sum| r.sub_assign(sum, b)) == r.sub(a, b)
    })?;
    t.law("add_product and sub_product add and subtract b * c", |[a, b, c]| {
        let product = r.mul(b, c);
        updated(a, &|sum| r.add_product(sum, b, c)) == r.add(a, &product)
            && updated(a, &|sum| r.sub_product(sum, b, c)) == r.sub(a, &product)
    })?;
    t.law("add_multiple adds n * b", |[a, b]| {
        let adds = |n| updated(a, &|sum| r.add_multiple(sum, b, n)) == r.add(a, &r.mul(b, &r.integer(n)));
        [0, 1, -1, 6, i64::MIN].into_iter().all(adds)
    })?;
    t.law("dot([(a, b), (b, c)]) = a * b + b * c", |[a, b, c]| {
        r.dot([(a, b), (b, c)]) == r.add(&r.mul(a, b), &r.mul(b, c))
    })?;
    t.law("polynomial_product gives (a + b*x) * (c + a*x)", |[a, b, c]| {
        let product = r.polynomial_product(&[a.clone(), b.clone()], &[c.clone(), a.clone()]);
        product.is_none_or(|product| product == [r.mul(a, c), r.dot([(a, a), (b, c)]), r.mul(a, b)])
    })
}

fn check_long_lists<R: Sample>(t: &Trials<R>) -> Verdict {
    let r = t.ring;
    let sum = |products: &mut dyn Iterator<Item = R::Element>| products.fold(r.zero(), |sum, c| r.add(&sum, &c));
    let holds = |(seeds, negative): &([R::Seed; 3], bool)| {
        let elements = seeds.each_ref().map(|seed| if *negative { r.integer(-1) } else { r.sample(seed) });
        let list = |length, step| elements.iter().cycle().step_by(step).take(length).cloned().collect_vec();
        LENGTHS.into_iter().all(|(m, n)| {
            let (f, g) = (list(m, 1), list(n, 2));
            let at =
                |k: usize| sum(&mut f.iter().take(k + 1).zip(0..).filter_map(|(a, i)| Some(r.mul(a, g.get(k - i)?))));
            r.dot(f.iter().zip(&g)) == sum(&mut f.iter().zip(&g).map(|(a, b)| r.mul(a, b)))
                && r.polynomial_product(&f, &g).is_none_or(|product| product.into_iter().eq((0..m + n - 1).map(at)))
        })
    };
    Search::new().with_cases(4).for_all("dot and polynomial_product are right on long lists", holds)
}

fn check_integer_images<R: Sample>(t: &Trials<R>) -> Verdict {
    let r = t.ring;
    let image = |n: BigInt| r.big_integer(n);
    Search::new().for_all("natural, integer and big_integer agree", |&(m, n): &(u64, i64)| {
        let agree = |(m, n): (u64, i64)| r.natural(m) == image(m.into()) && r.integer(n) == image(n.into());
        [(m, n), (0, -1), (u64::MAX, i64::MIN)].into_iter().all(agree) && r.integer(1) == r.one()
    })?;
    let integers = |seeds: &[<Integers as Sample>::Seed; 2]| seeds.map(|seed| Integers.sample(&seed));
    let is_homomorphic = |seeds: &_| {
        let [m, n] = integers(seeds);
        let (sum, product) = (image(&m + &n), image(&m * &n));
        let (m, n) = (image(m), image(n));
        sum == r.add(&m, &n) && product == r.mul(&m, &n)
    };
    Search::new().for_all_described("big_integer respects + and *", is_homomorphic, |seeds| {
        integers(seeds).iter().join(" and ")
    })?;
    Search::new().for_all("n = 0 exactly when the characteristic divides n", |&n: &u8| {
        r.characteristic().is_none_or(|p| {
            let divides = if p.is_zero() { n == 0 } else { (n % &p).is_zero() };
            r.is_zero(&image(p.into())) && r.is_zero(&r.natural(n.into())) == divides
        })
    })
}

fn check_division<R: Sample>(t: &Trials<R>) -> Verdict {
    let r = t.ring;
    t.law("a * inverse(a) = 1", |[a]| r.inverse(a).ok().is_none_or(|inverse| r.mul(a, &inverse) == r.one()))?;
    t.law("b * divide(a, b) = a", |[a, b]| r.divide(a, b).ok().is_none_or(|q| r.mul(b, &q) == *a))?;
    t.law("divide(a * b, b) is a or fails", |[a, b]| r.divide(&r.mul(a, b), b).ok().is_none_or(|q| q == *a))?;
    t.law("inverse(a) is not Impossible if a * b = 1", |[a, b]| {
        let inverse = r.inverse(b).unwrap_or_else(|_| b.clone());
        let is_sound = |a, b| r.mul(a, b) != r.one() || r.inverse(a) != Err(DivisionFailure::Impossible);
        is_sound(a, b) && is_sound(&inverse, b)
    })?;
    t.law("frobenius_root(a)^p = a", |[a]| {
        let p = r.characteristic().and_then(|p| p.to_u64()).filter(|&p| machine_prime::is_prime(p));
        p.is_none_or(|p| r.frobenius_root(a).is_none_or(|root| r.pow(&root, p) == *a))
    })
}

fn check_lifts<R: Sample>(t: &Trials<R>) -> Verdict {
    let r = t.ring;
    t.law("a is the image of its lift", |[a]| match r.lift(a) {
        Some(lift) => r.fraction(lift.numer().clone(), lift.denom()).as_ref() == Ok(a),
        None => r.number_system().is_none(),
    })?;
    t.law("lift_integer(a) and lift_word(a) agree with lift(a)", |[a]| {
        let integer = r.lift(a).filter(|lift| lift.is_integer()).map(|lift| lift.to_integer());
        r.lift_word(a) == integer.as_ref().and_then(|n| n.try_into().ok()) && r.lift_integer(a) == integer
    })
}

fn check_description<R: Sample>(t: &Trials<R>) -> Verdict {
    let (r, presentation) = (t.ring, t.ring.presentation());
    t.law("canonical(a) = a", |[a]| r.canonical(a.clone()) == *a)?;
    t.law("element_size(a) and product_cost() are finite and not negative", |[a]| {
        [r.element_size(a), r.product_cost()].iter().all(|size| (0.0..f64::INFINITY).contains(size))
    })?;
    t.law("a has coordinates in the presentation, and from_coordinates gives it back", |[a]| {
        let generators = presentation.as_ref().map(|presentation| presentation.relations().len());
        generators.is_none_or(|count| {
            let coordinates = r.coordinates(a).filter(|terms| terms.iter().all(|term| term.0.len() == count));
            coordinates.and_then(|terms| r.from_coordinates(&terms)).as_ref() == Some(a)
        })
    })?;
    let has_fractions = r.domain_presentation().is_some();
    t.law("a is the quotient of its fraction_coordinates, if there is a domain_presentation", |[a]| {
        let quotient = |[above, below]: [crate::Coordinates; 2]| {
            r.divide(&r.from_coordinates(&above)?, &r.from_coordinates(&below)?).ok()
        };
        !has_fractions || r.fraction_coordinates(a).and_then(quotient).as_ref() == Some(a)
    })?;
    t.law("the presentation agrees with number_system()", |[_]| {
        r.number_system().is_none_or(|numbers| presentation == Some(Presentation::new(numbers)))
    })?;
    t.law("save(a) does not read back as another element; if it does, override load", |[a]| {
        let text = r.save(a);
        // Only serde takes the text of a number for an expression.
        let as_number = || r.rational(text.parse::<BigRational>().ok().filter(|_| cfg!(feature = "serde"))?).ok();
        r.load(&text).or_else(as_number).is_none_or(|read| read == *a)
    })
}
