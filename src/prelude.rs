//! The names that most programs need, for `use girard::prelude::*`.
