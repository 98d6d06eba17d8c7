//! `characters`.

use std::io::{self, Write};

use girard::ring::{BigUint, Ring};
use girard::symmetric::{CharacterTable, Partition};
use girard::syntax::FORMAT_VERSION;
use itertools::Itertools;

use super::Outcome;
use crate::answer::Content;
use crate::any_ring::AnyRing;
use crate::job::Job;

/// A table of more rows than this is no longer read by eye, so its columns are not aligned.
const ALIGNED_ROWS: usize = 50;

/// A table of integers, shown as their images in `ring`.
struct Table {
    integers: CharacterTable,
    ring: AnyRing,
}

pub(super) fn characters(job: &Job<'_>, degree: u32) -> Outcome {
    Ok(Box::new(Table { integers: CharacterTable::new(degree)?, ring: job.scalars.clone() }))
}

impl Table {
    fn partitions(&self) -> &[Partition] {
        self.integers.partitions()
    }

    fn rows(&self) -> impl Iterator<Item = Vec<String>> {
        let image = |value: i128| self.ring.display(&self.ring.big_integer(value.into())).to_string();
        self.integers.rows().map(move |row| row.into_iter().map(image).collect())
    }

    fn write_rows(
        &self,
        out: &mut dyn Write,
        start: impl Fn(&Partition) -> String + Sync,
        separator: &str,
        end: &str,
    ) -> io::Result<()> {
        if self.ring.characteristic() == Some(BigUint::ZERO) {
            return self.integers.write_rows(out, start, separator, end);
        }
        let mut rows = self.partitions().iter().zip(self.rows());
        rows.try_for_each(|(shape, row)| write!(out, "{}{}{end}", start(shape), row.join(separator)))
    }
}

impl Content for Table {
    fn text(&self, out: &mut dyn Write) -> io::Result<()> {
        let names = || self.partitions().iter().map(Partition::to_string);
        if self.partitions().len() > ALIGNED_ROWS {
            writeln!(out, "\t{}", names().format("\t"))?;
            return self.write_rows(out, |shape| format!("{shape}\t"), "\t", "\n");
        }
        let mut rows = vec![std::iter::once(String::new()).chain(names()).collect_vec()];
        rows.extend(names().zip(self.rows()).map(|(name, row)| std::iter::once(name).chain(row).collect()));
        let widths = (0..rows.len()).map(|j| rows.iter().map(|row| row[j].len()).fold(0, usize::max)).collect_vec();
        rows.iter().try_for_each(|row| {
            let cells = row.iter().zip(&widths).skip(1).map(|(cell, &width)| format!("{cell:>width$}"));
            writeln!(out, "{:1$} {2}", row[0], widths[0], cells.format(" "))
        })
    }

    fn latex(&self, out: &mut dyn Write) -> io::Result<()> {
        let name = |shape: &Partition| format!("({})", shape.parts().iter().format(","));
        writeln!(out, r"\begin{{array}}{{l|{}}}", "r".repeat(self.partitions().len()))?;
        writeln!(out, r" & {} \\ \hline", self.partitions().iter().map(name).format(" & "))?;
        self.write_rows(out, |shape| format!("{} & ", name(shape)), " & ", " \\\\\n")?;
        writeln!(out, r"\end{{array}}")
    }

    fn json(&self, _: &str, out: &mut dyn Write) -> io::Result<()> {
        let partitions = self.partitions().iter().format(",");
        write!(out, r#"{{"version":{FORMAT_VERSION},"kind":"character-table","partitions":[{partitions}],"table":["#)?;
        let first = self.partitions().first();
        self.write_rows(out, |shape| if Some(shape) == first { "[" } else { ",[" }.into(), ",", "]")?;
        writeln!(out, "]}}")
    }
}
