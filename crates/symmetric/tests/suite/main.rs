//! The symmetric layer, tested through its public API.

mod alternating;
mod bases;
mod combinatorics;
mod forms;
mod numerical;
mod values;
