//! The names of variables.

use std::cmp::Ordering;

use girard_ring::{Error, Result};

use crate::Expression;
use crate::expression::{Node, Operation};

/// Checks that `names` can name variables: each reads back as itself, and none is repeated.
///
/// ```
/// assert!(girard_syntax::check_names(&["x", "θ", "q2"]).is_ok());
/// assert!(girard_syntax::check_names(&["x", "2y"]).is_err());
/// ```
///
/// # Errors
/// [`Error::Invalid`], with the first name at fault.
pub fn check_names<S: AsRef<str>>(names: &[S]) -> Result<()> {
    let mut seen = std::collections::HashSet::new();
    for name in names.iter().map(AsRef::as_ref) {
        if !Expression::parse(name).is_ok_and(|parsed| parsed.as_name() == Some(name)) {
            return Err(Error::Invalid(format!("'{name}' cannot name a variable")));
        }
        if !seen.insert(name) {
            return Err(Error::Invalid(format!("the variable {name} is named twice")));
        }
    }
    Ok(())
}

/// The alphabetical order with final numbers compared as numbers, so that `x2` comes before `x10`.
///
/// ```
/// let mut names = ["y", "x10", "x2"];
/// names.sort_by(|a, b| girard_syntax::natural_order(a, b));
/// assert_eq!(names, ["x2", "x10", "y"]);
/// ```
pub fn natural_order(a: &str, b: &str) -> Ordering {
    let key = |name| {
        let (stem, digits) = split_subscript(name);
        (stem, digits.len(), digits)
    };
    key(a).cmp(&key(b))
}

/// A name's stem and its final digits.
pub(crate) fn split_subscript(name: &str) -> (&str, &str) {
    name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len())
}

/// The longest name that is searched for factors; the search is quadratic.
const LONGEST_PRODUCT: usize = 200;

/// The two or more known names that are run together in `name`, if it is made of such.
///
/// ```
/// assert_eq!(girard_syntax::split_name("x1y", |part| ["x1", "y"].contains(&part)), Some(vec!["x1", "y"]));
/// ```
pub fn split_name(name: &str, is_known: impl Fn(&str) -> bool) -> Option<Vec<&str>> {
    if name.len() > LONGEST_PRODUCT {
        return None;
    }
    let mut prefixes = vec![(0, Vec::new())];
    for end in name.char_indices().map(|(at, c)| at + c.len_utf8()) {
        if let Some((start, factors)) = prefixes.iter().find(|(start, _)| is_known(&name[*start..end])) {
            prefixes.push((end, [&factors[..], &[&name[*start..end]]].concat()));
        }
    }
    prefixes.pop().filter(|(end, factors)| *end == name.len() && factors.len() > 1).map(|(_, factors)| factors)
}

impl Expression {
    /// The name that the expression is, if it is nothing more.
    ///
    /// ```
    /// assert_eq!(girard_syntax::Expression::parse("x₁")?.as_name(), Some("x1"));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn as_name(&self) -> Option<&str> {
        match self.nodes[..] {
            [Node { operation: Operation::Name(index), .. }] => Some(&self.names[index].0),
            _ => None,
        }
    }
}
