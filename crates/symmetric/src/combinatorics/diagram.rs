//! Young diagrams, drawn for the terminal and in LaTeX.

use std::fmt::{self, Display, Write};

use itertools::Itertools;

use crate::Partition;

/// A drawing of left-aligned rows of cells, the longest on top. It prints with box-drawing characters.
///
/// ```
/// use girard_symmetric::Partition;
///
/// let drawing = "\
/// ┌───┬───┐
/// │   │   │
/// ├───┼───┘
/// │   │
/// └───┘";
/// assert_eq!(Partition::new([2, 1]).diagram().to_string(), drawing);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct YoungDiagram<'a> {
    shape: &'a Partition,
    entries: Option<&'a [Vec<u32>]>,
}

impl Partition {
    /// The Young diagram, ready to print.
    pub fn diagram(&self) -> YoungDiagram<'_> {
        YoungDiagram { shape: self, entries: None }
    }
}

impl<'a> YoungDiagram<'a> {
    pub(super) fn filled(shape: &'a Partition, entries: &'a [Vec<u32>]) -> Self {
        Self { shape, entries: Some(entries) }
    }

    /// The diagram as an `array` for LaTeX's math mode, on one line. It needs no package.
    ///
    /// ```
    /// use girard_symmetric::Tableau;
    ///
    /// let latex = Tableau::new([vec![1, 2], vec![3]])?.diagram().to_latex();
    /// assert_eq!(latex, r"\begin{array}{|*{2}{c|}}\cline{1-2}1&2\\\cline{1-2}3\\\cline{1-1}\end{array}");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn to_latex(&self) -> String {
        let width = self.shape.largest_part();
        if width == 0 {
            return r"\emptyset".into();
        }
        let rows = self.shape.parts().iter().enumerate().map(|(row, &length)| {
            let cell = |column| self.entry(row, column).map_or(r"\phantom{0}".into(), |entry| entry.to_string());
            format!(r"{}\\\cline{{1-{length}}}", (0..length as usize).map(cell).join("&"))
        });
        format!(r"\begin{{array}}{{|*{{{width}}}{{c|}}}}\cline{{1-{width}}}{}\end{{array}}", rows.format(""))
    }

    fn entry(&self, row: usize, column: usize) -> Option<u32> {
        self.entries.map(|rows| rows[row][column])
    }
}

/// Writes the rule between a row of `above` cells and a row of `below` cells.
fn write_rule(out: &mut fmt::Formatter<'_>, above: u32, below: u32, side: &str) -> fmt::Result {
    let width = above.max(below);
    for corner in 0..=width {
        let [left, middle, right] = match (above > 0, below > 0 && corner <= below) {
            (false, _) => ['┌', '┬', '┐'],
            (true, true) => ['├', '┼', '┤'],
            (true, false) => ['└', '┴', '┘'],
        };
        match corner {
            0 => out.write_char(left)?,
            _ => write!(out, "{side}{}", if corner < width { middle } else { right })?,
        }
    }
    Ok(())
}

impl Display for YoungDiagram<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.shape.is_empty() {
            return out.write_char('∅');
        }
        let largest = self.entries.into_iter().flatten().flatten().max();
        let digits = largest.map_or(1, |entry| entry.to_string().len());
        let side = "─".repeat(digits + 2);
        let mut above = 0;
        for (row, &length) in self.shape.parts().iter().enumerate() {
            write_rule(out, above, length, &side)?;
            out.write_str("\n│")?;
            for column in 0..length as usize {
                match self.entry(row, column) {
                    Some(entry) => write!(out, " {entry:>digits$} │")?,
                    None => out.write_str("   │")?,
                }
            }
            out.write_char('\n')?;
            above = length;
        }
        write_rule(out, above, 0, &side)
    }
}
