//! What every command needs: its inputs read, its names sorted into variables and parameters, and its ring.

use std::cell::{Cell, RefCell};
use std::collections::{HashSet, VecDeque};

use girard::poly::{PolynomialRing, UnivariateRing};
use girard::ring::{Control, Quantity, Ring};
use girard::syntax::{Expression, Notation, check_names, decode, natural_order};
use girard::{Error, Result};
use itertools::Itertools;

use crate::any_ring::AnyRing;
use crate::fractions::Fractions;
use crate::saved::{Saved, Variables};
use crate::{Front, Options, Source, doubts, ring_name, square_roots};

pub(crate) struct Job<'a> {
    options: &'a Options,
    front: RefCell<&'a mut dyn Front>,
    /// The ring of `--ring`, before any parameters.
    pub(crate) scalars: AnyRing,
    /// The value of `--var`.
    pub(crate) declared: Option<String>,
    /// The variables of the first saved answer that was read.
    saved: RefCell<Option<Variables>>,
    /// The names that came from a saved answer or were warned of, of which no more is said.
    settled: RefCell<HashSet<String>>,
    /// Whether the command runs a second time, because it had to divide by a parameter.
    has_moved: Cell<bool>,
    /// What the first run read and warned of. The second does neither again.
    texts: RefCell<VecDeque<String>>,
    warnings: RefCell<Vec<Error>>,
}

/// The text of an argument.
pub(crate) struct Text {
    pub(crate) text: String,
    /// Whether it is an answer of girard's own, which leaves no doubt.
    pub(crate) is_saved: bool,
}

impl<'a> Job<'a> {
    pub(crate) fn new(options: &'a Options, front: &'a mut dyn Front) -> Result<Self> {
        let scalars = ring_name::parse(&plain_letters(options.ring.as_deref().unwrap_or("Q").into()))?;
        let (saved, settled, has_moved, texts, warnings) = Default::default();
        let job = Self {
            options,
            front: RefCell::new(front),
            scalars,
            declared: None,
            saved,
            settled,
            has_moved,
            texts,
            warnings,
        };
        let Some(name) = &options.var else { return Ok(job) };
        let only = job.variables(name)?.into_iter().exactly_one();
        Ok(Self { declared: Some(only.map_err(|_| Error::Invalid("--var takes one name".into()))?), ..job })
    }

    /// Reports input that may have been meant otherwise.
    pub(crate) fn warn(&self, warning: impl Into<Error>) -> Result<()> {
        let warning = warning.into();
        if self.options.strict {
            return Err(warning);
        } else if !(self.options.quiet || self.has_moved.get() && self.warnings.borrow().contains(&warning)) {
            self.warnings.borrow_mut().push(warning.clone());
            self.front.borrow_mut().warn(warning);
        }
        Ok(())
    }

    /// [`warn`](Self::warn), for a doubt that has no single place.
    pub(crate) fn doubt(&self, reading: impl std::fmt::Display, fix: impl std::fmt::Display) -> Result<()> {
        self.warn(Error::Invalid(format!("{reading}\nhelp: {fix}")))
    }

    pub(crate) fn settle<'n>(&self, names: impl Iterator<Item = &'n str>) {
        self.settled.borrow_mut().extend(names.map(String::from));
    }

    /// The [free names](Self::free_names) of which nothing has been said.
    pub(crate) fn unsettled_names(&self, expressions: &[&Expression]) -> Vec<String> {
        self.free_names(expressions).into_iter().filter(|name| !self.settled.borrow().contains(name)).collect()
    }

    /// The text that `argument` stands for: itself, standard input, a file, or the answer inside saved JSON.
    pub(crate) fn text(&self, argument: &str) -> Result<Text> {
        let text = match argument.strip_prefix('@') {
            Some(path) => self.read(Source::File(path), path)?,
            None if argument == "-" => self.read(Source::StandardInput, "standard input")?,
            None if argument.starts_with(" -") => argument[1..].into(),
            None => argument.into(),
        };
        let text = unfenced(&text).map(String::from).unwrap_or(text);
        match Saved::within(&text)? {
            None => Ok(Text { text: square_roots::named(plain_letters(text), &self.scalars), is_saved: false }),
            Some(saved) if saved.scalars == self.scalars.name() => {
                self.saved.replace_with(|first| first.take().or_else(|| saved.variables().cloned()));
                Ok(Text { text: saved.text, is_saved: true })
            }
            Some(Saved { scalars, .. }) => {
                Err(Error::Invalid(format!("this answer was saved over {scalars}: add --ring '{scalars}'")))
            }
        }
    }

    fn read(&self, source: Source<'_>, name: &str) -> Result<String> {
        if self.has_moved.get()
            && let Some(text) = self.texts.borrow_mut().pop_front()
        {
            return Ok(text);
        }
        let control = Control::current();
        let enough_to_refuse = (control.limit(Quantity::InputLength) as u64).saturating_add(1);
        let bytes = self.front.borrow_mut().read(source, enough_to_refuse);
        let bytes = bytes.map_err(|error| Error::Invalid(format!("cannot read {name}: {error}")))?;
        control.admit(Quantity::InputLength, bytes.len() as f64)?;
        let text = decode(&bytes).into_owned();
        self.texts.borrow_mut().extend((!self.has_moved.get()).then(|| text.clone()));
        Ok(text)
    }

    /// The variables of the first saved answer among the inputs so far.
    pub(crate) fn saved_variables(&self) -> Option<Variables> {
        self.saved.borrow().clone()
    }

    /// The same, if it was a polynomial.
    pub(crate) fn saved_names(&self) -> Vec<String> {
        if let Some(Variables::Names(names)) = self.saved_variables() { names } else { Vec::new() }
    }

    /// The notation that knows `variables` and the generators of the scalars.
    pub(crate) fn notation<'n>(&self, variables: impl IntoIterator<Item = &'n String>) -> Notation {
        Notation::with_names(variables.into_iter().cloned().chain(self.scalars.generator_names()))
    }

    pub(crate) fn expression_in(&self, argument: &str, notation: &Notation) -> Result<Expression> {
        let text = self.text(argument)?;
        let expression = notation.parse(&text.text)?;
        self.review(&expression, &text).map(|()| expression)
    }

    /// An expression that may have the variable of `--var`.
    pub(crate) fn expression(&self, argument: &str) -> Result<Expression> {
        self.expression_in(argument, &self.notation(&self.declared))
    }

    pub(crate) fn list(&self, text: &Text, notation: &Notation) -> Result<Vec<Expression>> {
        let list = notation.parse_list(&text.text)?;
        list.iter().try_for_each(|member| self.review(member, text)).map(|()| list)
    }

    fn review(&self, expression: &Expression, text: &Text) -> Result<()> {
        if text.is_saved {
            self.settle(expression.names());
        }
        expression.doubts().iter().try_for_each(|doubt| self.warn(doubt.clone()))
    }

    /// The names in a list of variables such as `x, y_1`.
    pub(crate) fn variables(&self, list: &str) -> Result<Vec<String>> {
        let (list, notation) = (plain_letters(list.into()), self.notation([]));
        let names_in = |text: &str| -> Option<Vec<String>> {
            notation.parse_list(text).ok()?.iter().map(|item| item.as_name().map(String::from)).collect()
        };
        let names = names_in(&list).unwrap_or_else(|| {
            let items = list.trim().trim_matches(['[', ']']).split([',', ' ']).filter(|item| !item.is_empty());
            items.flat_map(|item| names_in(item).unwrap_or_else(|| vec![item.into()])).collect()
        });
        check_names(&names)?;
        self.refuse_generators(&names).map(|()| names)
    }

    /// Refuses `variables` that the scalars have names for too: the answer could be read in two ways.
    pub(crate) fn refuse_generators(&self, variables: &[String]) -> Result<()> {
        match variables.iter().find(|name| self.scalars.generator(name).is_some()) {
            Some(name) => Err(Error::Invalid(format!("{name} generates {}: it is no variable", self.scalars.name()))),
            None => Ok(()),
        }
    }

    /// The alphabets of repeated `--vars`.
    pub(crate) fn alphabets(&self, lists: &[String]) -> Result<Vec<Vec<String>>> {
        let alphabets: Vec<_> = lists.iter().map(|list| self.variables(list)).try_collect()?;
        check_names(&alphabets.concat())?;
        Ok(alphabets)
    }

    /// The variable of the polynomials in `expressions`.
    pub(crate) fn main_variable(&self, expressions: &[&Expression]) -> Result<String> {
        if let Some(name) = &self.declared {
            return doubts::absent(self, expressions, "--var", std::slice::from_ref(name)).map(|()| name.clone());
        }
        let (names, saved) = (self.free_names(expressions), self.saved_names());
        // A polynomial in many variables has them in alphabetical order, unless its first was chosen.
        let is_chosen = saved.len() == 1 || !saved.is_sorted_by(|a, b| natural_order(a, b).is_le());
        match saved.first() {
            Some(first) if is_chosen && names.contains(first) => return Ok(first.clone()),
            _ if names.is_empty() || names.iter().any(|name| name == "x") => {
                return self.refuse_generators(&["x".into()]).map(|()| "x".into());
            }
            _ => doubts::candidates(self, expressions)?,
        }
        names.into_iter().exactly_one().map_err(|mut names| {
            Error::Invalid(format!("which of {} is the variable? Name it with --var", names.join(", ")))
        })
    }

    /// The names in `expressions` that the scalars do not know, in alphabetical order.
    pub(crate) fn free_names(&self, expressions: &[&Expression]) -> Vec<String> {
        let names = expressions.iter().flat_map(|expression| expression.names());
        let free = names.filter(|name| self.scalars.generator(name).is_none());
        free.sorted_by(|a, b| natural_order(a, b)).dedup().map(String::from).collect()
    }

    /// The names in `expressions` besides `variables`.
    fn parameters(&self, expressions: &[&Expression], variables: &[String]) -> Result<Vec<String>> {
        doubts::parameters(self, expressions, variables)?;
        Ok(self.free_names(expressions).into_iter().filter(|name| !variables.contains(name)).collect())
    }

    /// Whether parameters are taken in a field of rational functions.
    pub(crate) fn has_fractions(&self) -> bool {
        self.has_moved.get() || matches!(self.scalars, AnyRing::Fractions(_))
    }

    /// Whether the command has failed over polynomials.
    pub(crate) fn has_moved_to_fractions(&self) -> bool {
        self.has_moved.get()
    }

    /// Moves to rational functions if `error` is the lack of an inverse of a polynomial, and says whether it did.
    pub(crate) fn move_to_fractions(&self, error: &Error) -> Result<bool> {
        let (Error::NoInverse { element: divisor, .. } | Error::NotMonic { leading: divisor, .. }) = error else {
            return Ok(false);
        };
        let is_name = |word: &&str| word.starts_with(char::is_alphabetic);
        let mut names = divisor.split(|c: char| !c.is_alphanumeric() && c != '_').filter(is_name);
        let has_parameter = !divisor.contains('[') && names.any(|name| self.scalars.generator(name).is_none());
        self.has_moved.set(has_parameter && self.scalars.is_domain()?);
        Ok(self.has_moved.get())
    }

    /// The rational functions in the parameters of `expressions`.
    pub(crate) fn fractions(&self, expressions: &[&Expression], variables: &[String]) -> Result<Fractions> {
        Fractions::new(&self.scalars, &self.parameters(expressions, variables)?)
    }

    /// The polynomials over the scalars in all the names of `expressions`, with `--var` or else `x` first.
    pub(crate) fn ring_of_all_names(&self, expressions: &[&Expression]) -> Result<PolynomialRing<AnyRing>> {
        let first = match (&self.declared, self.saved_names()) {
            (Some(_), _) => vec![self.main_variable(expressions)?],
            (None, saved) if !saved.is_empty() => saved,
            _ => self.free_names(expressions).into_iter().filter(|name| name == "x").collect(),
        };
        self.flat_ring(expressions, &first)
    }

    /// The scalars with the parameters of `expressions` adjoined.
    pub(crate) fn coefficients(&self, expressions: &[&Expression], variables: &[String]) -> Result<AnyRing> {
        if self.has_fractions() {
            return Ok(self.fractions(expressions, variables)?.field);
        }
        let parameters = self.parameters(expressions, variables)?;
        if parameters.is_empty() {
            return Ok(self.scalars.clone());
        }
        Ok(AnyRing::Parameters(PolynomialRing::try_new(self.scalars.clone(), parameters)?))
    }

    /// The polynomials over the scalars in `variables` and, after them, the parameters of `expressions`.
    pub(crate) fn flat_ring(
        &self,
        expressions: &[&Expression],
        variables: &[String],
    ) -> Result<PolynomialRing<AnyRing>> {
        let parameters = self.parameters(expressions, variables)?;
        PolynomialRing::try_new(self.scalars.clone(), variables.iter().chain(&parameters))
    }

    /// The polynomials in the main variable of `expression`, over the scalars and its parameters.
    pub(crate) fn univariate_ring(&self, expression: &Expression) -> Result<UnivariateRing<AnyRing>> {
        let variable = [self.main_variable(&[expression])?];
        Ok(UnivariateRing::new(self.coefficients(&[expression], &variable)?, &variable[0]))
    }
}

/// What stands in the block of Markdown that is all of `text`.
fn unfenced(text: &str) -> Option<&str> {
    text.trim().strip_prefix("```")?.split_once('\n')?.1.strip_suffix("```")
}

/// `text` with the italic letters of equation editors and the wide ones of East Asian keyboards made plain.
fn plain_letters(text: String) -> String {
    let runs = [('𝐴'..='𝑍', 'A'), ('𝑎'..='𝑧', 'a'), ('ℎ'..='ℎ', 'h'), ('𝛼'..='𝜔', 'α'), ('！'..='～', '!')];
    let plain = |c: char| match runs.iter().find(|(run, _)| run.contains(&c)) {
        Some((run, first)) => char::from_u32(u32::from(*first) + u32::from(c) - u32::from(*run.start())).unwrap_or(c),
        None if c == '\u{2062}' => ' ',
        None => c,
    };
    if text.is_ascii() { text } else { text.chars().map(plain).collect() }
}
