//! Tests of the ring layer through its public API.

mod broken;
mod control;
mod laws;
mod numbers;
