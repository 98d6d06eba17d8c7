//! A name, and the bracket that may follow it: an index, a call, a change of basis or a product.

use girard_ring::{Error, Result};
use itertools::Itertools;

use super::Parser;
use crate::characters::{is_greek, is_in_name, spelled_out};
use crate::expression::Operation;
use crate::names::split_name;
use crate::{Function, foreign};

/// How many bytes of a bracket are looked at to tell what it holds.
const LOOKAHEAD: usize = 200;

/// What a name does to the bracket after it.
pub(super) enum Role {
    Call(Function),
    /// Sage's `s(f)`, which is f in another basis.
    Conversion,
    Factor,
}

/// The start of what stands in the round bracket that opens `text`, up to the bracket's end.
pub(super) fn round_bracket(text: &str) -> Option<&str> {
    let inside = text.strip_prefix("\\left").unwrap_or(text).strip_prefix('(')?;
    let (inside, mut depth) = (&inside[..inside.floor_char_boundary(LOOKAHEAD)], 1);
    let closes = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    };
    Some(inside[..inside.find(closes).unwrap_or(inside.len())].trim_end_matches("\\right").trim())
}

pub(super) fn has_basis_element(text: &str) -> bool {
    let is_index = |rest: &str| ["[", "([", "_{"].iter().any(|opening| rest.starts_with(opening));
    text.match_indices(['m', 'e', 'p', 'h', 's']).any(|(at, _)| is_index(&text[at + 1..]))
}

pub(super) fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(is_in_name)
}

/// The natural numbers in the bracket that opens `text`, joined by `_`, and what follows the bracket.
pub(crate) fn indices(text: &str, [opening, closing]: [char; 2]) -> Option<(String, &str)> {
    let inside = text.strip_prefix(opening)?;
    let rest = inside.trim_start_matches(|c: char| c.is_ascii_digit() || c == ',' || c == ' ');
    let numbers = || inside[..inside.len() - rest.len()].split(',').map(str::trim);
    let rest = rest.strip_prefix(closing)?;
    numbers().all(|number| !number.is_empty() && !number.contains(' ')).then(|| (numbers().join("_"), rest))
}

impl Parser<'_, '_> {
    /// The role of `name`, which is the next token.
    pub(super) fn role(&self, name: &str) -> Role {
        let rest = self.lexer.rest();
        if !rest.trim_start().trim_start_matches("\\left").starts_with('(') {
            return Role::Factor;
        }
        let acts = || round_bracket(rest).is_some_and(has_basis_element) && self.lexer.is_only_applied(name);
        match (Function::named(name), name) {
            (Some(function), _) if rest.trim_start().starts_with('(') => Role::Call(function),
            (Some(function), _) if function.arity() > 1 || acts() => Role::Call(function),
            (_, "ω") if acts() => Role::Call(Function::Omega),
            (_, "m" | "e" | "p" | "h" | "s") if acts() => Role::Conversion,
            _ => Role::Factor,
        }
    }

    /// Reads `written`, which is the next token, with its indices.
    pub(super) fn name(&mut self, written: &str) -> Result<()> {
        let mut indexed = None;
        if self.lexer.rest().starts_with(['(', '[', ' ', '\\']) {
            indexed = self.with_indices(written)?;
            if indexed.is_none() {
                self.examine_application(written)?;
            }
        }
        let (name, span) = (indexed.as_deref().unwrap_or(written), self.lexer.span.clone());
        let index = self.name_indices.get(name).copied().unwrap_or_else(|| {
            let (known, next) = (self.lexer.notation.known(name).unwrap_or(name), self.output.names.len());
            let index = *self.name_indices.entry(known.into()).or_insert(next);
            if index == next {
                self.output.names.push((known.into(), span.clone()));
            }
            self.name_indices.insert(name.into(), index);
            index
        });
        self.emit(Operation::Name(index), span);
        self.lexer.advance()
    }

    /// Reads Singular's `x(1)` or Maple's `x[1]` as `x1`, and `x(1)(2)` or `x[1,2]` as `x1_2`.
    fn with_indices(&mut self, stem: &str) -> Result<Option<String>> {
        let brackets = if self.lexer.rest().starts_with('[') { ['[', ']'] } else { ['(', ')'] };
        let Some((first, mut rest)) = indices(self.lexer.rest(), brackets) else { return Ok(None) };
        let mut name = format!("{stem}{first}");
        while let Some((next, after)) = indices(rest, brackets) {
            (name, rest) = (format!("{name}_{next}"), after);
        }
        if self.lexer.notation.known(&name).is_none() {
            let is_letter = is_greek(stem) || stem.chars().count() == 1 && stem != "O";
            if !is_letter || brackets[0] == '(' && !self.lexer.is_only_applied(stem) {
                return Ok(None);
            }
            if brackets[0] == '[' && self.lexer.notation.is_symmetric {
                let error = self.lexer.error_here(format!("girard has no basis {stem}"));
                return Err(error.with_help(format!("the bases are m, e, p, h and s; a parameter is {name}")).into());
            }
        }
        self.lexer.extend_token_to(rest);
        Ok(Some(name))
    }

    /// Refuses or doubts a `name` that looks like a function of what follows it.
    fn examine_application(&mut self, name: &str) -> Result<()> {
        let rest = self.lexer.rest();
        if rest.starts_with('[') || rest.starts_with('(') && foreign::is_reserved(name) {
            return Err(self.no_function(self.lexer.span.start, name));
        }
        let next = rest.trim_start_matches(' ');
        let is_applied = next.starts_with(|c: char| c.is_alphanumeric() || c == '(') || next.starts_with("\\left(");
        if !is_applied || !self.lexer.notation.is_open(name) {
            return Ok(());
        }
        let argument = round_bracket(rest);
        if argument.is_some() && !self.lexer.is_only_applied(name) {
            return Ok(());
        }
        if foreign::is_function(name) && (argument.is_some() || name.len() > 2 || name == "ln") {
            return Err(self.no_function(self.lexer.span.start, name));
        }
        if foreign::is_word(name) && argument.is_none() {
            let error = self.lexer.error_here(format!("'{name}' is a word, and no operator"));
            let fix = foreign::advice_on_name(name).unwrap_or("give one formula alone; a parameter needs its '*'");
            return Err(error.with_help(fix).into());
        }
        let is_word = name.len() > 2
            && name.bytes().all(|byte| byte.is_ascii_alphabetic())
            && !is_greek(name)
            && argument.is_some()
            && split_name(name, |part| !self.lexer.is_only_applied(part)).is_none();
        let is_omega = spelled_out(name).eq_ignore_ascii_case("omega");
        match argument {
            Some(argument) if is_word && (is_name(argument) || name.starts_with(char::is_uppercase)) => {
                return Err(self.no_function(self.lexer.span.start, name));
            }
            Some(argument) if is_word || is_name(argument) || matches!(name, "f" | "g") => self
                .doubt("is read as a parameter times the bracket, not as a function", || {
                    format!("write {name}*(...) for the product; for a function, write out its value")
                }),
            _ if is_omega && has_basis_element(argument.or(next.split([' ', '*']).next()).unwrap_or(next)) => self
                .doubt("is read as a parameter, not as the involution", || {
                    format!("write omega(f) for the involution, or {name}*f for the product")
                }),
            _ => {}
        }
        Ok(())
    }

    /// The error for a call of `name`, which stands at `start`.
    pub(super) fn no_function(&self, start: usize, name: &str) -> Error {
        let error = self.lexer.error(start..start + name.len(), format!("girard has no function {name}"));
        let advice = match foreign::advice_on_name(name) {
            Some(advice) => advice.into(),
            None if self.lexer.notation.is_symmetric => {
                "the bases are written s[2,1], and the functions are plethysm, kronecker, skew, scalar and omega".into()
            }
            None => format!("if {name} is a parameter, write {name}*(...)"),
        };
        error.with_help(advice).into()
    }
}
