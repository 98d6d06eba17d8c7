//! The expression syntax: text in, an [`Expression`] with the place of each part out. No algebra happens here.
//!
//! One parser serves the library and the command line. It reads what people type and paste (`2x`, `x**2`, `x²`,
//! `\frac{a}{b}`, `s([2,1])`), and neither it nor [`Expression::interpret`] recurses, however deep the input.
//!
//! ```
//! use girard_syntax::Expression;
//!
//! let expression = Expression::parse("3x₁² − x_2 y")?;
//! assert_eq!(expression.names().collect::<Vec<_>>(), ["x1", "x2", "y"]);
//! assert_eq!(expression.to_latex(), "3 x_{1}^{2} - x_{2} y");
//! # Ok::<(), girard_ring::Error>(())
//! ```

mod basis_element;
mod characters;
mod element;
mod encoding;
mod expression;
mod foreign;
mod interpreter;
mod latex;
mod lexer;
mod names;
mod notation;
mod parser;
mod postfix;
#[cfg(feature = "serde")]
mod record;
mod structure;
mod transcript;

pub use basis_element::BasisElement;
pub use element::{ParseElement, interpret_element, parse_element};
pub use encoding::decode;
pub use expression::Expression;
pub use interpreter::{Function, Interpreter};
pub use names::{check_names, natural_order, split_name};
pub use notation::Notation;
#[cfg(feature = "serde")]
pub use record::{FORMAT_VERSION, Record};
