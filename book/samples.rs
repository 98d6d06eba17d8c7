//! Each page of the book, as the documentation of a module, so that `cargo test` runs its Rust samples.

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));
