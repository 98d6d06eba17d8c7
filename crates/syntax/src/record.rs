//! The stored form that polynomials and symmetric functions share.

use girard_ring::{Control, Error, Result, Ring};
use serde::{Deserialize, Serialize, Serializer, ser};

use crate::parse_element;

/// The version that stored data carries. Later releases read every earlier version.
pub const FORMAT_VERSION: u32 = 1;

/// A linear combination as serde stores it, in the form that the book's page on formats describes.
///
/// It fails to serialize if a coefficient would not read back equal. [`stored!`](crate::stored) has an example.
#[derive(Debug, Serialize, Deserialize)]
pub struct Record<Variables, Index> {
    /// Why the record cannot be stored. It comes first, so that nothing is written in that case.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none", serialize_with = "refuse")]
    fault: Option<String>,
    version: u32,
    kind: String,
    ring: String,
    /// The name of the basis that the indices refer to.
    pub basis: String,
    /// The names of the variables, or their number.
    pub variables: Variables,
    terms: Vec<Term<Index>>,
}

fn refuse<S: Serializer>(fault: &Option<String>, _: S) -> Result<S::Ok, S::Error> {
    Err(ser::Error::custom(fault.as_deref().unwrap_or_default()))
}

#[derive(Debug, Serialize, Deserialize)]
struct Term<Index> {
    index: Index,
    coefficient: String,
}

impl<Variables, Index> Record<Variables, Index> {
    /// The record of a `kind` of thing that has these `terms` over `ring`.
    pub fn new<'a, R: Ring + 'a>(
        kind: &str,
        ring: &R,
        basis: impl ToString,
        variables: Variables,
        terms: impl Iterator<Item = (Index, &'a R::Element)>,
    ) -> Self {
        let (mut fault, mut saved) = (None, Vec::new());
        for (index, c) in terms {
            let coefficient = ring.save(c);
            if fault.is_none() && !reads_back(ring, c, &coefficient) {
                fault = Some(unreadable(&coefficient, &ring.name()));
            }
            saved.push(Term { index, coefficient });
        }
        Self {
            fault,
            version: FORMAT_VERSION,
            kind: kind.into(),
            ring: ring.name(),
            basis: basis.to_string(),
            variables,
            terms: saved,
        }
    }

    /// Takes out the terms, once the record is known to hold that `kind` of thing over `ring`.
    ///
    /// # Errors
    /// [`Error::Invalid`] for another version, kind or ring, and those of [`parse_element`].
    pub fn take_terms<R: Ring>(&mut self, kind: &str, ring: &R) -> Result<Vec<(Index, R::Element)>> {
        expect_header(self.version, [kind, &self.kind], [&ring.name(), &self.ring])?;
        let mut terms = Vec::with_capacity(self.terms.len());
        for term in std::mem::take(&mut self.terms) {
            terms.push((term.index, load(ring, &term.coefficient)?));
        }
        Ok(terms)
    }

    /// Checks that the record is in this `basis`.
    ///
    /// # Errors
    /// [`Error::Invalid`] if it is in another.
    pub fn expect_basis(&self, basis: impl ToString) -> Result<()> {
        expect("basis", &basis.to_string(), &self.basis)
    }
}

fn reads_back<R: Ring>(ring: &R, c: &R::Element, text: &str) -> bool {
    matches!(Control::unlimited().run(|| load(ring, text)), Ok(read) if read == *c || read == ring.canonical(c.clone()))
}

fn unreadable(text: &str, ring: &str) -> String {
    format!(
        "the element {text:.60} of {ring} would not read back equal: implement Ring::load, and Ring::save if need be"
    )
}

fn load<R: Ring>(ring: &R, text: &str) -> Result<R::Element> {
    match (ring.load(text), text.parse()) {
        (Some(element), _) => Ok(element),
        // Most coefficients are small integers, which need no parser.
        (None, Ok(n)) => Ok(ring.integer(n)),
        (None, Err(_)) => parse_element(ring, text),
    }
}

fn expect_header(version: u32, kind: [&str; 2], ring: [&str; 2]) -> Result<()> {
    expect("version", &FORMAT_VERSION.to_string(), &version.to_string())?;
    expect("kind", kind[0], kind[1])?;
    expect("ring", ring[0], ring[1])
}

fn expect(field: &str, wanted: &str, found: &str) -> Result<()> {
    if wanted == found { Ok(()) } else { Err(Error::Invalid(format!("the stored {field} is {found}, not {wanted}"))) }
}

/// Gives a type `Serialize`, `deserialize_over` and `Deserialize`, from its `to_record` and `from_record`.
///
/// The type's ring must be the parameter `R`, and the crate must depend on serde.
///
/// ```
/// use girard_ring::{Rationals, Result, Ring};
/// use girard_syntax::{Record, stored};
///
/// #[derive(Debug, PartialEq)]
/// struct Chebyshev<R: Ring>(R, Vec<(u32, R::Element)>);
///
/// impl<R: Ring> Chebyshev<R> {
///     fn to_record(&self) -> Record<(), u32> {
///         Record::new("chebyshev", &self.0, "T", (), self.1.iter().map(|(k, c)| (*k, c)))
///     }
///
///     fn from_record(base: &R, mut record: Record<(), u32>) -> Result<Self> {
///         Ok(Self(base.clone(), record.take_terms("chebyshev", base)?))
///     }
/// }
/// stored!(impl[R: Ring] Chebyshev<R>);
///
/// let f = Chebyshev(Rationals, vec![(3, Rationals.integer(5))]);
/// assert_eq!(serde_json::from_str::<Chebyshev<Rationals>>(&serde_json::to_string(&f)?)?, f);
/// # Ok::<(), serde_json::Error>(())
/// ```
#[macro_export]
macro_rules! stored {
    (impl[$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> ::serde::Serialize for $type {
            fn serialize<S: ::serde::Serializer>(&self, serializer: S) -> ::std::result::Result<S::Ok, S::Error> {
                self.to_record().serialize(serializer)
            }
        }

        impl<$($generics)*> $type {
            /// Reads a stored value over `base`. A ring that has a `Default` needs only `Deserialize`.
            ///
            /// # Errors
            /// The data is of another version, kind, ring or basis, or breaks a rule of this type.
            pub fn deserialize_over<'de, D>(base: &R, deserializer: D) -> ::std::result::Result<Self, D::Error>
            where
                D: ::serde::Deserializer<'de>,
            {
                let record = ::serde::Deserialize::deserialize(deserializer)?;
                Self::from_record(base, record).map_err(::serde::de::Error::custom)
            }
        }

        impl<'de, $($generics)*> ::serde::Deserialize<'de> for $type
        where
            R: Default,
        {
            fn deserialize<D: ::serde::Deserializer<'de>>(deserializer: D) -> ::std::result::Result<Self, D::Error> {
                Self::deserialize_over(&R::default(), deserializer)
            }
        }
    };
}
