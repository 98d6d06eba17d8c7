//! Names that are read as parameters, as documented, but were probably meant otherwise.
//!
//! Each test asks for evidence in the input, so that a warning never comes on what is plainly meant.

use std::collections::HashSet;

use girard::Result;
use girard::ring::SyntaxError;
use girard::syntax::{Expression, Notation, split_name};
use itertools::Itertools;

use crate::job::Job;

/// How many names a message lists.
const LISTED: usize = 4;

/// Cyrillic letters, and the Latin ones that look the same.
const HOMOGLYPHS: (&str, &str) = ("аеорсухАВЕКМНОРСТХ", "aeopcyxABEKMHOPCTX");

/// What a name may have been meant as.
type Test<'a> = &'a dyn Fn(&str) -> Option<String>;

/// The names of some expressions, and what is known of them.
struct Names<'a> {
    expressions: &'a [&'a Expression],
    variables: &'a [String],
    /// All that occur, with the variables and the generators.
    all: HashSet<String>,
}

pub(crate) fn listed<T: std::fmt::Display>(names: impl IntoIterator<Item = T>) -> String {
    let mut names = names.into_iter();
    names.by_ref().take(LISTED).join(", ") + names.next().map_or("", |_| ", ...")
}

/// A name's stem and its final digits.
pub(crate) fn split_index(name: &str) -> (&str, &str) {
    name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len())
}

/// Examines the names of `expressions` that are not among the `variables`.
///
/// # Errors
/// A name made of variables alone has no sensible reading.
pub(crate) fn parameters(job: &Job<'_>, expressions: &[&Expression], variables: &[String]) -> Result<()> {
    let declared: HashSet<_> = variables.iter().map(String::as_str).collect();
    for expression in expressions {
        for name in expression.names().filter(|name| !declared.contains(name)) {
            if let Some(factors) = split_name(name, |part| declared.contains(part)) {
                let error = expression.error_at(name, format!("'{name}' runs variables together"));
                return Err(error.with_help(format!("write {}", factors.join("*"))).into());
            }
        }
    }
    examine(job, expressions, variables, false)
}

/// Examines the names of `expressions`, among which the variables are still to be found.
pub(crate) fn candidates(job: &Job<'_>, expressions: &[&Expression]) -> Result<()> {
    examine(job, expressions, &[], true)
}

/// Warns if none of the `variables` of `flag` occurs, though other names do.
pub(crate) fn absent(job: &Job<'_>, expressions: &[&Expression], flag: &str, variables: &[String]) -> Result<()> {
    if expressions.iter().flat_map(|expression| expression.names()).any(|name| variables.iter().any(|v| v == name)) {
        return Ok(());
    }
    parameters(job, expressions, variables)?;
    let others = job.unsettled_names(expressions);
    if others.is_empty() || others.len() < job.free_names(expressions).len() {
        return Ok(());
    }
    let reading = format!("{flag} {} does not occur, so the input is read as a constant", variables.join(","));
    job.doubt(reading, format!("the names that occur are {}: give the variables among them to {flag}", listed(&others)))
}

fn examine(job: &Job<'_>, expressions: &[&Expression], variables: &[String], lacks_variable: bool) -> Result<()> {
    let declared: HashSet<_> = variables.iter().collect();
    let unsettled = || job.unsettled_names(expressions).into_iter().filter(|name| !declared.contains(name));
    let all = job.free_names(expressions).into_iter().chain(variables.iter().cloned());
    let names = Names { expressions, variables, all: all.chain(job.scalars.generator_names()).collect() };
    // Each test, with how the name is read and how to write either meaning. `{}` is what the test found.
    let tests: [(Test<'_>, _, _); 5] = [
        (
            &|name| names.lost_power(name, lacks_variable),
            "one name, not as a power",
            "write {} for a power; a subscript is written as in x_3",
        ),
        (
            &|name| names.product(name),
            "one name, not as a product",
            "write {} for a product; one name has a '_', as a_b",
        ),
        (&|name| names.twin(name), "a name of its own", "write {} if that is meant; else choose another letter"),
        (&|name| names.label(name), "a parameter: a = b means a - b", "leave out {} if it is a label; else write '-'"),
        (
            &|name| names.imaginary_unit(name),
            "a parameter",
            "for the imaginary unit, add {}; else choose another letter",
        ),
    ];
    for (test, reading, help) in tests {
        let doubted = unsettled().filter_map(|name| Some((test(&name)?, name))).collect_vec();
        if let Some((_, first)) = doubted.first() {
            let error = names.error_at(first, format!("'{first}' is read as {reading}"));
            let fixes = listed(doubted.iter().map(|(fix, _)| fix));
            job.warn(error.with_help(help.replace("{}", &fixes)))?;
            job.settle(doubted.iter().map(|(_, name)| name.as_str()));
        }
    }
    Ok(())
}

impl Names<'_> {
    fn home(&self, name: &str) -> &Expression {
        let has_name = |expression: &&&Expression| expression.names().any(|known| known == name);
        self.expressions.iter().find(has_name).unwrap_or(&self.expressions[0])
    }

    fn error_at(&self, name: &str, message: String) -> SyntaxError {
        self.home(name).error_at(name, message)
    }

    fn is_variable(&self, name: &str) -> bool {
        self.variables.iter().any(|variable| variable == name) || name == "x" && self.all.contains(name)
    }

    /// The product that `name` may be: `px` beside x.
    fn product(&self, name: &str) -> Option<String> {
        if is_greek(split_index(name).0) {
            return None;
        } else if let Some(factors) = split_name(name, |part| part != name && self.all.contains(part)) {
            return Some(factors.join("*"));
        }
        let letters = pieces(name).filter(|letters| letters.len() > 1)?;
        let unknown = letters.iter().filter(|&&letter| !self.all.contains(letter)).collect_vec();
        // People write the letters of a product in order, and those of a word hardly ever.
        let are_in_order = unknown.len() <= 3 && unknown.is_sorted_by(|a, b| a < b) && name == name.to_lowercase();
        let has_variable = letters.iter().any(|letter| self.is_variable(letter));
        let (text, last) = (|| self.home(name).to_string(), letters[letters.len() - 1]);
        let is_doubtful = if has_variable {
            // Whoever writes `dx*x` knows that `dx` is no product.
            (unknown.len() == 1 || are_in_order && self.is_variable(last))
                && !text().contains(&format!("{name}*{last}"))
        } else {
            are_in_order && letters.len() <= 3 && !has_product_sign(&text())
        };
        is_doubtful.then(|| letters.join("*"))
    }

    /// The monomial that `name` may be: `x3` from a page that lost its superscripts, or Singular's `x2y`.
    fn lost_power(&self, name: &str, lacks_variable: bool) -> Option<String> {
        let is_exponent = |digits: &str| !digits.is_empty() && digits != "1" && !digits.starts_with('0');
        let powers = pieces(name)?.into_iter().map(split_index).collect_vec();
        let &(stem, _) = powers.iter().find(|(_, digits)| is_exponent(digits))?;
        if ["0", "1"].iter().any(|first| self.all.contains(&format!("{stem}{first}")))
            || powers.iter().any(|(_, digits)| !digits.is_empty() && !is_exponent(digits))
            || powers.len() > 3
            || is_greek(split_index(name).0)
        {
            return None;
        }
        let text = self.home(name).to_string();
        let has_other_stem = || self.all.iter().any(|other| other.len() > 1 && split_index(other).0 != stem);
        let is_typeset = !has_product_sign(&text) && (powers.len() > 1 || self.all.contains(stem) || has_other_stem());
        let is_doubtful = text.contains(name)
            && !text.contains(['^', '²', '³', '⁴', '⁵', 'ˆ'])
            && !text.contains("**")
            && (is_typeset || powers.len() == 1 && (lacks_variable || self.is_variable(stem)));
        let power =
            |&(stem, digits): &(&str, &str)| if digits.is_empty() { stem.into() } else { format!("{stem}^{digits}") };
        is_doubtful.then(|| powers.iter().map(power).join("*"))
    }

    /// Another name of the input that `name` looks like, or spells in Greek.
    fn twin(&self, name: &str) -> Option<String> {
        if name.is_ascii() {
            return None;
        }
        let latin =
            |c| HOMOGLYPHS.0.chars().zip(HOMOGLYPHS.1.chars()).find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
        let others = Notation::with_names(self.all.iter().filter(|other| other.is_ascii()));
        let read = others.parse(&name.chars().map(latin).collect::<String>()).ok()?;
        read.as_name().filter(|twin| *twin != name && self.all.contains(*twin)).map(String::from)
    }

    /// The formula that `name` may only label, in `f = x^2 - 2`.
    fn label(&self, name: &str) -> Option<String> {
        let uses = self.expressions.iter().filter(|expression| expression.names().any(|used| used == name));
        let (left, right) = uses.exactly_one().ok()?.sides()?;
        let is_label =
            left.as_name() == Some(name) && right.names().len() > 0 && right.names().all(|used| used != name);
        is_label.then(|| format!("'{name} ='"))
    }

    /// The `I` of other systems, unless other capitals show it to be a letter like them.
    fn imaginary_unit(&self, name: &str) -> Option<String> {
        let is_capital = |other: &&String| other.starts_with(char::is_uppercase) && !self.is_variable(other);
        (name == "I" && self.all.iter().filter(is_capital).count() == 1).then(|| "--ring 'Q[I]/(I^2+1)'".into())
    }
}

/// The letters of `name`, each with the digits after it, unless it has an underscore.
fn pieces(name: &str) -> Option<Vec<&str>> {
    let starts = name.match_indices(char::is_alphabetic).map(|(at, _)| at).chain([name.len()]);
    (!name.contains('_')).then(|| starts.tuple_windows().map(|(start, end)| &name[start..end]).collect())
}

/// Whether `word` is the name of a Greek letter, which is what LaTeX has a command for.
fn is_greek(word: &str) -> bool {
    word.len() > 1 && Expression::parse(&format!("\\{word}")).is_ok_and(|command| command.as_name() == Some(word))
}

fn has_product_sign(text: &str) -> bool {
    text.replace("**", "^").contains(['*', '·', '×', '⋅']) || text.contains("\\cdot") || text.contains("\\math")
}
