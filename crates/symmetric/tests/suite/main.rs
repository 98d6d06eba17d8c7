//! The symmetric layer, tested through its public API.

mod alternating;
mod bases;
mod characters;
mod combinatorics;
mod expressions;
mod forms;
mod hall;
mod numerical;
mod products;
mod sizes;
mod values;
