//! The list of points of `evaluate --at`, as people type it and programs print it.

use girard::syntax::Expression;
use girard::{Error, Result};
use itertools::Itertools;

use crate::job::{Job, Text};

const SIGNS: [char; 4] = ['+', '-', '−', '–'];

/// What programs print where a number is missing or not finite, in lower case.
const NON_NUMBERS: [&str; 7] = ["nan", "inf", "infinity", "na", "n/a", "null", "none"];

pub(super) fn points(job: &Job<'_>, argument: &str) -> Result<Vec<Expression>> {
    let Text { text, is_saved } = job.text(argument)?;
    match text.split_whitespace().join("").as_str() {
        "" => return Err(Error::Invalid("the list of points is empty: for no points at all, write --at '[]'".into())),
        "[]" => return Ok(Vec::new()),
        _ => {}
    }
    // A table's cells may each stand in quotation marks.
    let text = if text.matches('"').count() > 2 { text.replace('"', "") } else { text };
    let points = job.list(&Text { text: separated(&text), is_saved }, &job.notation([]))?;
    let is_pair = |line: &str| line.split(',').map(is_number).collect_vec() == [true; 2];
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty()).collect_vec();
    let written = points.iter().map(ToString::to_string).collect_vec();
    let is_thousands = |point: &&String| point.len() == 3 && point.starts_with('0') && point.parse::<u32>().is_ok();
    let is_heading = |line: &str| line.contains(char::is_alphabetic) && !is_number(line);
    let is_no_number = |point: &&String| NON_NUMBERS.contains(&point.trim_start_matches(SIGNS).to_lowercase().as_str());
    if let Some(point) = written.iter().find(is_no_number) {
        job.doubt(format!("'{point}' is read as a formula in parameters"), "give a number, or choose another name")?;
    } else if let Some((point, _)) = written.iter().zip(&points).find(|(_, point)| point.sides().is_some()) {
        job.doubt(
            format!("the point '{point}' is read as its left side minus its right"),
            "leave out the name and the '='",
        )?;
    } else if let Some(point) = written.iter().find(|point| is_several(point, written.len())) {
        job.doubt(
            format!("'{point:.40}' is read as one point"),
            "put commas between points, and '*' or '+' within one",
        )?;
    } else if lines.len() > 1 && lines.iter().all(|line| is_pair(line))
        || written.iter().any(|point| is_thousands(&point))
    {
        job.doubt("each comma is read as the end of a point", "write a number as 1000.5, and a space after a comma")?;
    } else if lines.len() > 2 && is_heading(lines[0]) && lines[1..].iter().all(|line| is_number(line)) {
        job.doubt(format!("'{:.40}' is read as a point", lines[0]), "leave a heading out, or put a '#' before it")?;
    }
    Ok(points)
}

fn is_number(word: &str) -> bool {
    word.trim_start_matches(SIGNS).starts_with(|c: char| c.is_ascii_digit() || c == '.')
        && word.chars().all(|c| c.is_ascii_digit() || "./eE".contains(c) || SIGNS.contains(&c))
        && word.ends_with(|c: char| c.is_ascii_digit() || c == '.')
}

/// Whether one of `count` points looks like several with spaces between them: `1 -2 -3`, or `a b c`.
fn is_several(point: &str, count: usize) -> bool {
    let words = point.split_whitespace().collect_vec();
    let is_whole = |word: &&str| {
        word.trim_start_matches(SIGNS).starts_with(char::is_alphanumeric) && word.ends_with(char::is_alphanumeric)
    };
    words.len() > 1
        && words.iter().all(is_whole)
        && (count == 1 || words[1..].iter().any(|word| word.starts_with(SIGNS)))
}

/// `text` with a separator wherever only a space or a line break stands between two points.
fn separated(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || "[](){},;".contains(c)).filter(|word| !word.is_empty());
    let are_numbers = words.clone().all(is_number);
    // `1 -2 -3` is one number too, but `1 2 -3` is not.
    let is_row = !text.contains([',', ';']) && are_numbers && {
        text.contains('\t') || words.skip(1).any(|word| !word.starts_with(SIGNS))
    };
    let separator = if text.contains(';') && !text.contains(',') { ';' } else { ',' };
    let (mut separated, mut previous, mut gap) = (String::new(), ' ', String::new());
    for (at, c) in text.char_indices() {
        if c.is_whitespace() {
            gap.push(c);
            continue;
        }
        let is_signed = SIGNS.contains(&c) && !text[at + c.len_utf8()..].starts_with(' ');
        let starts_line = gap.contains(['\n', '\r']) && is_signed && (are_numbers || !text.contains(','));
        let ends_point = previous.is_alphanumeric() || matches!(previous, '.' | ')');
        if ends_point && (starts_line || is_row && !gap.is_empty() && !"])}".contains(c)) {
            separated.push(separator);
        }
        separated.extend(gap.drain(..).chain([c]));
        previous = c;
    }
    separated
}
