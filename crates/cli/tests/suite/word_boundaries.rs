//! Every command, modulo numbers on both sides of each size at which a kernel changes.

use girard::prelude::*;
use itertools::Itertools;

use crate::run::fed;

const BOUNDARIES: [u32; 7] = [31, 32, 50, 62, 63, 64, 128];

/// Commands whose answer modulo n is their answer over Z, reduced, with the command that reduces it.
const COMMANDS: [(&str, &str); 14] = [
    ("expand (x-3^90)^40*(x+1)^40", "expand"),
    ("expand (x-y-3^90*z-1)^6", "expand"),
    ("resultant (x-3^90)^20+x x^21-x-1", "expand"),
    ("resultant x^6-t*x-3^90 x^6-x-t", "expand"),
    ("discriminant x^5-a*x^2-b*x-3^90", "expand"),
    ("resolvent x^5-x-3^90 --by x1+x2", "expand"),
    ("resolvent x^4-t*x-3^90 --by x1*x2+x3*x4", "expand"),
    ("resolvent x^4-x-3^90 --by x1-x2 --method cauchy", "expand"),
    ("reduce (x-y-3^90)^30 --modulo x^2-y,y^5-y-1", "expand"),
    ("cauchy x-3^90", "expand"),
    ("evaluate s[4,2,1]-p[30] --at -1,-2,3^90", "expand"),
    ("evaluate m[3,1]-h[30] --roots-of x^4-x-3^90", "expand"),
    ("convert -3^90*s[3,1]*p[2,2]-plethysm(h[2],e[3]) --to e", "convert --to e"),
    ("symmetrize -3^90*((x-y)*(x-z)*(y-z))^2 --vars x,y,z --to s", "convert --to s"),
];

fn batch(ring: &str, lines: impl IntoIterator<Item = String>) -> Vec<String> {
    fed(&format!("batch --ring {ring}"), lines.into_iter().join("\n")).answer().lines().map(String::from).collect()
}

/// The primes next to each boundary, below and above.
fn primes() -> impl Iterator<Item = BigInt> {
    BOUNDARIES.into_iter().cartesian_product([-1, 1]).map(|(bits, step)| {
        let mut candidates = (1..).map(|k| (BigInt::from(1) << bits) + k * step);
        candidates.find(|n: &BigInt| PrimeField::new(n.magnitude().clone()).is_ok()).unwrap()
    })
}

#[test]
fn commands_commute_with_reduction() {
    let over_z = batch("Z", COMMANDS.map(|(command, _)| command.into()));
    let composite = BOUNDARIES.into_iter().flat_map(|bits| [format!("Z/2^{bits}-1"), format!("Z/2^{bits}")]);
    for ring in primes().map(|p| format!("GF({p})")).chain(composite) {
        let reduced = COMMANDS.iter().zip(&over_z).map(|((_, reducer), value)| format!("{reducer} '{value}'"));
        let found = batch(&ring, COMMANDS.map(|(command, _)| command.into()));
        let normal = COMMANDS.iter().zip(&found).map(|((_, reducer), value)| format!("{reducer} '{value}'"));
        assert_eq!(batch(&ring, normal), batch(&ring, reduced), "{ring}");
    }
}

#[test]
fn planted_factors_and_their_group_are_found() {
    for p in primes() {
        // Euler's criterion gives a number that is no square.
        let square = (2..).find(|&n| BigInt::from(n).modpow(&(&p >> 1), &p) != 1.into()).unwrap();
        let f = format!("(x-1)^2*(x+2)*(x^2-{square})+0");
        let found = batch(&format!("GF({p})"), [format!("factor {f}"), format!("galois {f}")]);
        assert_eq!(found[0], format!("(x + 2)*(x + {})^2*(x^2 + {})", &p - 1, &p - square));
        assert!(found[1].contains("order 2"), "{p}: {}", found[1]);
        let split = batch(&format!("GF({p})[r]/(r^2-{square})"), [format!("factor x^2-{square}")]);
        assert_eq!(split[0].split(")*(").count(), 2, "{p}: {split:?}");
        assert!(split[0].contains("(x + r)"), "{p}: {split:?}");
    }
}
