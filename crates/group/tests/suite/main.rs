//! Groups are checked against the closure of their generators, computed the slow way.

mod groups;
mod invariants;
mod permutations;
