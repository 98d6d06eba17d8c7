//! What a reader knows before it sees the text.

use girard_ring::Result;

use crate::characters::spelled_out;
use crate::{Expression, parser};

/// A way of reading in which any unknown name is a parameter, as on the command line.
///
/// A ring refuses a name that it does not know, and so catches `simplify(x)` or the `f` of `f(x) = x^2`. Where every
/// name is welcome, the reader must tell these from products. It reads those that have one sensible meaning, refuses
/// those that have none, and notes the rest as [doubts](Expression::doubts).
///
/// ```
/// use girard_syntax::Notation;
///
/// let notation = Notation::with_names(["alpha"]);
/// let read = notation.parse("f(α) = α^2 + x(1)")?;
/// assert_eq!(read.names().collect::<Vec<_>>(), ["alpha", "x1"]);
/// assert!(notation.parse("simplify(α)").is_err());
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Notation {
    names: Vec<String>,
    has_parameters: bool,
    pub(crate) is_symmetric: bool,
}

impl Notation {
    /// That of [`Expression::parse`]: every name is taken as written, and left to the interpreter.
    pub(crate) const CLOSED: Self = Self { names: Vec::new(), has_parameters: false, is_symmetric: false };

    /// The notation in which `names` are known to be variables or generators.
    pub fn with_names(names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { names: names.into_iter().map(Into::into).collect(), has_parameters: true, is_symmetric: false }
    }

    /// The same, for a text that should be a symmetric function: `p(2)` is then `p[2]`, and not the name `p2`.
    #[must_use]
    pub fn for_symmetric_functions(self) -> Self {
        Self { is_symmetric: true, ..self }
    }

    /// Reads an expression.
    ///
    /// # Errors
    /// As [`Expression::parse`].
    pub fn parse(&self, text: &str) -> Result<Expression> {
        parser::parse(text, self)
    }

    /// Reads a list of expressions.
    ///
    /// # Errors
    /// As [`Expression::parse_list`].
    pub fn parse_list(&self, text: &str) -> Result<Vec<Expression>> {
        parser::parse_list(text, self)
    }

    /// The known name that `written` spells: itself, or `alpha` for `α` and the other way round.
    pub(crate) fn known(&self, written: &str) -> Option<&str> {
        let same = self.names.iter().find(|name| *name == written);
        let written = spelled_out(written);
        same.or_else(|| self.names.iter().find(|name| spelled_out(name) == written)).map(String::as_str)
    }

    /// Whether nothing but the text can tell what `name` is.
    pub(crate) fn is_open(&self, name: &str) -> bool {
        self.has_parameters && self.known(name).is_none()
    }
}
