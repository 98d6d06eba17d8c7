//! Tests of the public interface.

mod cauchy;
mod normal_form;
mod tower;
