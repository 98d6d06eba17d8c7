//! An answer saved with `--format json`, as the input of another command.

use girard::syntax::FORMAT_VERSION;
use girard::{Error, Result};
use serde::Deserialize;

/// What is needed of a saved answer to read it back.
#[derive(Deserialize)]
pub(crate) struct Saved {
    version: u32,
    /// The `--ring` it was computed over.
    pub(crate) scalars: String,
    pub(crate) text: String,
    variables: Option<Variables>,
    #[serde(default)]
    polynomials: Vec<Member>,
    #[serde(default)]
    factors: Vec<Factor>,
}

#[derive(Clone, Deserialize)]
#[serde(untagged)]
pub(crate) enum Variables {
    Names(Vec<String>),
    Count(usize),
    /// A number for each alphabet, unless it is infinite.
    Counts(Vec<Option<usize>>),
}

#[derive(Deserialize)]
struct Member {
    variables: Variables,
}

#[derive(Deserialize)]
struct Factor {
    factor: Member,
}

impl Saved {
    /// The saved answer that `text` is, if it is JSON. No expression has a quotation mark after a brace.
    pub(crate) fn within(text: &str) -> Result<Option<Self>> {
        let mut text = text.trim_start();
        while let Some((_, rest)) = text.strip_prefix(['#', '/']).and_then(|remark| remark.split_once('\n')) {
            text = rest.trim_start();
        }
        if !text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"')) {
            return Ok(None);
        }
        match serde_json::from_str::<Self>(text) {
            Ok(saved) if saved.version == FORMAT_VERSION => Ok(Some(saved)),
            Ok(Self { version, .. }) => {
                Err(Error::Invalid(format!("this girard does not know JSON version {version}")))
            }
            Err(error) => Err(Error::Invalid(format!("this JSON is no saved expression: {error}"))),
        }
    }

    pub(crate) fn variables(&self) -> Option<&Variables> {
        let member = self.polynomials.first().or(self.factors.first().map(|first| &first.factor));
        self.variables.as_ref().or(member.map(|member| &member.variables))
    }
}
