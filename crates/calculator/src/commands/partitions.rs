//! `partitions`.

use std::io::{self, Write};

use girard::ring::num_traits::ToPrimitive;
use girard::ring::{Control, Integers, Quantity};
use girard::symmetric::{Partition, Partitions};
use girard::syntax::FORMAT_VERSION;
use girard::{Error, Result};
use itertools::Itertools;

use super::Outcome;
use crate::answer::{Content, element};
use crate::any_ring::{AnyElement, AnyRing};
use crate::grammar::PartitionQuery;

/// Partitions that are listed as they are written, in constant memory.
struct Listing {
    partitions: Partitions,
    diagram: bool,
}

pub(super) fn partitions(query: &PartitionQuery) -> Outcome {
    let mut partitions = Partitions::of(query.weight);
    if let Some(length) = query.length {
        partitions = partitions.length(length as usize);
    }
    if let Some(length) = query.max_length {
        partitions = partitions.max_length(length as usize);
    }
    if let Some(part) = query.max_part {
        partitions = partitions.max_part(part);
    }
    if let Some(bound) = &query.dominating {
        partitions = partitions.dominating(&bound_of_weight(bound, query.weight)?);
    }
    if let Some(bound) = &query.dominated_by {
        partitions = partitions.dominated_by(&bound_of_weight(bound, query.weight)?);
    }
    if query.count {
        return Ok(element(&AnyRing::Integers(Integers), &AnyElement::Integer(partitions.count()?.into())));
    }
    let control = Control::current();
    if control.limit(Quantity::Terms).is_finite() {
        control.admit(Quantity::Terms, partitions.count()?.to_f64().unwrap_or(f64::INFINITY))?;
        let longest = [query.length, query.max_length].into_iter().flatten().fold(query.weight, u32::min);
        control.admit(Quantity::Degree, longest.into())?;
    }
    Ok(Box::new(Listing { partitions, diagram: query.diagram }))
}

fn bound_of_weight(text: &str, weight: u32) -> Result<Partition> {
    let bound: Partition = text.parse()?;
    if bound.weight() == u64::from(weight) {
        Ok(bound)
    } else {
        Err(Error::Invalid(format!("dominance compares partitions of one number, but {bound} is none of {weight}")))
    }
}

impl Content for Listing {
    fn text(&self, out: &mut dyn Write) -> io::Result<()> {
        self.partitions.iter().try_for_each(|shape| match self.diagram {
            true => writeln!(out, "{shape}\n{}", shape.diagram()),
            false => writeln!(out, "{shape}"),
        })
    }

    fn latex(&self, out: &mut dyn Write) -> io::Result<()> {
        self.partitions.iter().try_for_each(|shape| match self.diagram {
            true => writeln!(out, "{}", shape.diagram().to_latex()),
            false => writeln!(out, "({})", shape.parts().iter().format(",")),
        })
    }

    fn json(&self, _: &str, out: &mut dyn Write) -> io::Result<()> {
        let list = self.partitions.iter().format(",");
        writeln!(out, r#"{{"version":{FORMAT_VERSION},"kind":"partitions","partitions":[{list}]}}"#)
    }
}
