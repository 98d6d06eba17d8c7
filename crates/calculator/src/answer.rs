//! An answer, and the three formats it is written in.

use std::fmt::{self, Display};
use std::io::{self, Write};

use girard::ring::{Control, Ring};
use girard::syntax::{Expression, FORMAT_VERSION};
use serde::{Serialize, Serializer};

use crate::Format;
use crate::any_ring::{AnyElement, AnyRing};

/// What a command found. Each form ends with a line break.
pub(crate) trait Content: Send {
    fn text(&self, out: &mut dyn Write) -> io::Result<()>;
    fn latex(&self, out: &mut dyn Write) -> io::Result<()>;
    /// `scalars` is the name of `--ring`.
    fn json(&self, scalars: &str, out: &mut dyn Write) -> io::Result<()>;
}

/// The answer to a [`Question`](crate::Question), in the format that was asked for. It ends with a line break.
pub struct Answer {
    content: Box<dyn Content>,
    format: Format,
    scalars: AnyRing,
}

impl Answer {
    pub(crate) fn new(content: Box<dyn Content>, format: Format, scalars: AnyRing) -> Self {
        Self { content, format, scalars }
    }

    /// Writes the answer. A long list is made as it is written, so that it need not fit in memory.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            Format::Text => self.content.text(out),
            Format::Latex => self.content.latex(out),
            Format::Json => self.content.json(&self.scalars.name(), out),
        }
    }
}

impl Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = Vec::new();
        self.write(&mut text).map_err(|_| fmt::Error)?;
        out.write_str(&String::from_utf8_lossy(&text))
    }
}

impl fmt::Debug for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Answer").field("format", &self.format).finish_non_exhaustive()
    }
}

/// A value whose text is an expression, or a list of them.
struct Formula<T, J> {
    value: T,
    /// Writes the value as JSON.
    json: J,
}

/// The answer that is `value`, which JSON gives in the library's own format.
pub(crate) fn formula<T: Display + Serialize + Send + 'static>(value: T) -> Box<dyn Content> {
    formula_with(value, |value: &T, scalars: &str, out: &mut dyn Write| write_saved(value, value, scalars, out))
}

/// The answer that is `value`, which JSON gives as `fields` makes them.
pub(crate) fn described<T: Display + Send + 'static, F: Serialize>(
    kind: &'static str,
    value: T,
    fields: impl Fn(&T) -> F + Send + 'static,
) -> Box<dyn Content> {
    formula_with(value, move |value: &T, scalars: &str, out: &mut dyn Write| {
        write_saved(&Versioned::new(kind, fields(value)), value, scalars, out)
    })
}

fn formula_with<T: Display + Send + 'static>(
    value: T,
    json: impl Fn(&T, &str, &mut dyn Write) -> io::Result<()> + Send + 'static,
) -> Box<dyn Content> {
    Box::new(Formula { value, json })
}

/// The answer that is one element of `ring`.
pub(crate) fn element(ring: &AnyRing, value: &AnyElement) -> Box<dyn Content> {
    #[derive(Serialize)]
    struct Fields {
        ring: String,
    }
    let name = ring.name();
    described("element", ring.display(value).to_string(), move |_| Fields { ring: name.clone() })
}

impl<T: Display + Send, J: Fn(&T, &str, &mut dyn Write) -> io::Result<()> + Send> Content for Formula<T, J> {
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

/// The fields of a JSON answer, after its version and its kind.
#[derive(Serialize)]
pub(crate) struct Versioned<T> {
    version: u32,
    kind: &'static str,
    #[serde(flatten)]
    fields: T,
}

impl<T> Versioned<T> {
    pub(crate) fn new(kind: &'static str, fields: T) -> Self {
        Self { version: FORMAT_VERSION, kind, fields }
    }
}

/// Writes `fields` with the two that [`Saved`](crate::saved::Saved) reads back.
fn write_saved(fields: &impl Serialize, text: &dyn Display, scalars: &str, out: &mut dyn Write) -> io::Result<()> {
    #[derive(Serialize)]
    struct Saved<'a, T> {
        #[serde(flatten)]
        fields: &'a T,
        scalars: &'a str,
        #[serde(serialize_with = "as_text")]
        text: &'a dyn Display,
    }
    fn as_text<S: Serializer>(text: &&dyn Display, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(text)
    }
    write_json(&Saved { fields, scalars, text }, out)
}

pub(crate) fn write_json(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
