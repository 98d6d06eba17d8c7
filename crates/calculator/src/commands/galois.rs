//! `galois`.

use std::io::{self, Write};

use girard::galois::{GaloisGroup, galois_group};
use itertools::Itertools;
use serde::Serialize;

use super::{Outcome, unlabelled};
use crate::answer::{Content, Versioned, write_json};
use crate::job::Job;

struct Found {
    group: GaloisGroup,
    explain: bool,
}

#[derive(Serialize)]
struct Fields {
    label: Option<String>,
    order: String,
    name: String,
    even: bool,
    solvable: bool,
    generators: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    proof: Option<Vec<String>>,
}

pub(super) fn galois(job: &Job<'_>, polynomial: &str, explain: bool) -> Outcome {
    let expression = unlabelled(job, polynomial)?;
    let group = galois_group(&job.univariate_ring(&expression)?.interpret(&expression)?)?;
    Ok(Box::new(Found { group, explain }))
}

impl Found {
    fn lines(&self) -> Vec<String> {
        let group = &self.group;
        let mut lines = vec![group.to_string()];
        if self.explain {
            let generators =
                if group.generators().is_empty() { "()".into() } else { group.generators().iter().join(", ") };
            let parity = if group.is_even() { "even" } else { "not even" };
            let solvable = if group.is_solvable() { "solvable" } else { "not solvable" };
            lines.extend([format!("Generators: {generators}"), format!("The group is {parity} and {solvable}.")]);
            lines.extend(group.proof().steps().iter().map(ToString::to_string));
        }
        lines
    }
}

impl Content for Found {
    fn text(&self, out: &mut dyn Write) -> io::Result<()> {
        self.lines().iter().try_for_each(|line| writeln!(out, "{line}"))
    }

    fn latex(&self, out: &mut dyn Write) -> io::Result<()> {
        let escape = |c| match c {
            '^' => r"\^{}".into(),
            '_' | '{' | '}' | '#' | '&' | '%' | '$' => format!(r"\{c}"),
            _ => c.to_string(),
        };
        let lines = self.lines().into_iter().map(|line| format!(r"\text{{{}}}", line.chars().map(escape).join("")));
        writeln!(out, "{}", lines.format(" \\\\\n"))
    }

    fn json(&self, _: &str, out: &mut dyn Write) -> io::Result<()> {
        let group = &self.group;
        let fields = Fields {
            label: group.label().map(|label| label.to_string()),
            order: group.order().to_string(),
            name: group.name().to_string(),
            even: group.is_even(),
            solvable: group.is_solvable(),
            generators: group.generators().iter().map(ToString::to_string).collect(),
            proof: self.explain.then(|| group.proof().steps().iter().map(ToString::to_string).collect()),
        };
        write_json(&Versioned::new("galois-group", fields), out)
    }
}
