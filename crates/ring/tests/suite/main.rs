//! Tests of the ring layer through its public API.

mod control;
mod laws;
mod numbers;
