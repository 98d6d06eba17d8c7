//! An answer, and the three formats it is written in.

use std::fmt::Display;
use std::io::{self, Write};

use girard::ring::{Control, Ring};
use girard::syntax::{Expression, FORMAT_VERSION};
use serde::Serialize;
use serde_json::json;

use crate::any_ring::{AnyElement, AnyRing};
use crate::arguments::Format;

/// What a command found. Each form ends with a line break.
pub(crate) trait Content {
    fn text(&self, out: &mut dyn Write) -> io::Result<()>;
    fn latex(&self, out: &mut dyn Write) -> io::Result<()>;
    /// `scalars` is the name of `--ring`.
    fn json(&self, scalars: &str, out: &mut dyn Write) -> io::Result<()>;
}

pub(crate) struct Answer {
    content: Box<dyn Content>,
    format: Format,
    scalars: String,
}

impl Answer {
    pub(crate) fn new(content: Box<dyn Content>, format: Format, scalars: String) -> Self {
        Self { content, format, scalars }
    }

    pub(crate) fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            Format::Text => self.content.text(out),
            Format::Latex => self.content.latex(out),
            Format::Json => self.content.json(&self.scalars, out),
        }
    }
}

/// A value whose text is an expression, or a list of them.
struct Formula<T, J> {
    value: T,
    /// Writes the value as JSON.
    json: J,
}

/// The answer that is `value`, which JSON gives in the library's own format.
pub(crate) fn formula<T: Display + Serialize + 'static>(value: T) -> Box<dyn Content> {
    formula_with(value, |value: &T, scalars: &str, out: &mut dyn Write| write_saved(value, value, scalars, out))
}

/// The answer that is `value`, which JSON gives as `fields` makes them.
pub(crate) fn described<T: Display + 'static>(
    value: T,
    fields: impl Fn(&T) -> serde_json::Value + 'static,
) -> Box<dyn Content> {
    formula_with(value, move |value: &T, scalars: &str, out: &mut dyn Write| {
        write_saved(&Versioned::new(fields(value)), value, scalars, out)
    })
}

fn formula_with<T: Display + 'static>(
    value: T,
    json: impl Fn(&T, &str, &mut dyn Write) -> io::Result<()> + 'static,
) -> Box<dyn Content> {
    Box::new(Formula { value, json })
}

/// The answer that is one element of `ring`.
pub(crate) fn element(ring: &AnyRing, value: &AnyElement) -> Box<dyn Content> {
    let name = ring.name();
    described(ring.display(value).to_string(), move |_| json!({ "kind": "element", "ring": name }))
}

impl<T: Display, J: Fn(&T, &str, &mut dyn Write) -> io::Result<()>> Content for Formula<T, J> {
    fn text(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", self.value)
    }

    fn latex(&self, out: &mut dyn Write) -> io::Result<()> {
        let list = Control::unlimited().run(|| Expression::parse_list(&self.value.to_string()));
        list.map_err(io::Error::other)?.iter().try_for_each(|line| writeln!(out, "{}", line.to_latex()))
    }

    fn json(&self, scalars: &str, out: &mut dyn Write) -> io::Result<()> {
        (self.json)(&self.value, scalars, out)
    }
}

/// The fields of a JSON answer, after its version.
#[derive(Serialize)]
pub(crate) struct Versioned<T> {
    version: u32,
    #[serde(flatten)]
    fields: T,
}

impl<T> Versioned<T> {
    pub(crate) fn new(fields: T) -> Self {
        Self { version: FORMAT_VERSION, fields }
    }
}

/// Writes `fields` with the two that [`Saved`](crate::input::Saved) reads back.
fn write_saved(fields: &impl Serialize, text: &dyn Display, scalars: &str, out: &mut dyn Write) -> io::Result<()> {
    #[derive(Serialize)]
    struct Saved<'a, T> {
        #[serde(flatten)]
        fields: &'a T,
        scalars: &'a str,
        text: String,
    }
    write_json(&Saved { fields, scalars, text: text.to_string() }, out)
}

pub(crate) fn write_json(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
