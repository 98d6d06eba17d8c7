//! The rows that `tools/transitive.g` writes, and the words they are written in.

mod degree_10;
mod degree_11;
mod degree_8;
mod degree_9;
mod up_to_7;

use super::Parity::{Even, Odd};
use super::Witness::{Design, Invariant};
use super::{CycleTypes, Label, Parity, Subgroup, Transitive, Witness};

/// The groups of each degree from 1 up, by increasing number.
pub(super) static DEGREES: [&[Transitive]; 11] = [
    &up_to_7::DEGREE_1,
    &up_to_7::DEGREE_2,
    &up_to_7::DEGREE_3,
    &up_to_7::DEGREE_4,
    &up_to_7::DEGREE_5,
    &up_to_7::DEGREE_6,
    &up_to_7::DEGREE_7,
    &degree_8::DEGREE_8,
    &degree_9::DEGREE_9,
    &degree_10::DEGREE_10,
    &degree_11::DEGREE_11,
];

const fn group(
    (degree, number): (usize, usize),
    name: &'static str,
    order: usize,
    parity: Parity,
    cycle_types: u64,
    generators: &'static str,
    subgroups: &'static [Subgroup],
) -> Transitive {
    let (label, cycle_types) = (Label::new(degree, number), CycleTypes(cycle_types));
    Transitive { label, name, order, parity, cycle_types, generators, subgroups }
}

const fn subgroup(number: usize, placement: &'static str, witness: Witness) -> Subgroup {
    Subgroup { number, placement, witness }
}
