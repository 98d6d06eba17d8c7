//! The commands and their flags. The comments here are the text of `--help` and of the man page.

use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgMatches, Args, FromArgMatches, Subcommand, ValueEnum};
use girard::resolvent::Method;
use girard::ring::Control;

/// The options of every command. A front flattens them into its own grammar, as [`clap::Args`].
#[derive(Clone, Debug, Default, Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Options {
    /// The coefficients: Q (default), Z, Z/n, GF(p), GF(p^k), or an extension, as in Q(i), Q(t) or Q[a]/(a^3-2)
    #[arg(long, global = true, value_name = "R")]
    pub(crate) ring: Option<String>,
    /// The main variable. Default: x if it occurs, else the only name that occurs
    #[arg(long, global = true, value_name = "X")]
    pub(crate) var: Option<String>,
    /// The form of the answer. Default: text
    #[arg(long, global = true, value_name = "F")]
    pub(crate) format: Option<Format>,
    /// The number of cores to use. Default: all
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=4096))]
    pub(crate) threads: Option<u16>,
    /// Give up after S seconds
    #[arg(long, global = true, value_name = "S", value_parser = seconds)]
    pub(crate) timeout: Option<Duration>,
    /// Lift the limits on the size of a job
    #[arg(long, global = true)]
    pub(crate) no_limits: bool,
    /// Give no warning on input that may be meant otherwise
    #[arg(long, global = true, conflicts_with = "strict")]
    pub(crate) quiet: bool,
    /// Refuse input that may be meant otherwise
    #[arg(long, global = true)]
    pub(crate) strict: bool,
}

/// The form of an [`Answer`](crate::Answer).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum Format {
    /// Text that reads back
    #[default]
    Text,
    /// One object on one line
    Json,
    /// A formula for mathematics mode
    Latex,
}

/// A command with its arguments. A front flattens the commands into its own grammar, as [`clap::Subcommand`].
#[derive(Clone, Debug)]
pub struct Command(pub(crate) Algebra);

impl FromArgMatches for Command {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        Algebra::from_arg_matches(matches).map(Self)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|command| *self = command)
    }
}

impl Subcommand for Command {
    fn augment_subcommands(grammar: clap::Command) -> clap::Command {
        Algebra::augment_subcommands(grammar)
    }

    fn augment_subcommands_for_update(grammar: clap::Command) -> clap::Command {
        Self::augment_subcommands(grammar)
    }

    fn has_subcommand(name: &str) -> bool {
        Algebra::has_subcommand(name)
    }
}

#[derive(Clone, Debug, Subcommand)]
pub(crate) enum Algebra {
    /// Write a symmetric function in a basis
    #[command(after_help = "Example: girard convert 's[2,1]*p[2]' --to e -n 3")]
    Convert {
        /// An expression in m[..], e[..], p[..], h[..], s[..] and a[..]
        #[arg(value_name = "EXPR")]
        expression: String,
        /// The basis
        #[arg(long, value_name = "B")]
        to: Target,
        /// The number of variables. Default: infinitely many
        #[arg(short = 'n', value_name = "N")]
        variables: Option<u32>,
    },
    /// Write a polynomial that is symmetric in each list of variables in a basis
    #[command(after_help = "Example: girard symmetrize 'x^3 + y^3 + z^3' --vars x,y,z")]
    Symmetrize {
        /// The polynomial
        #[arg(value_name = "POLY")]
        polynomial: String,
        /// The variables of one alphabet, with commas between them. Repeat it for several alphabets
        #[arg(long, required = true, value_name = "X,Y,Z")]
        vars: Vec<String>,
        /// The basis, or one for each alphabet with commas between them
        #[arg(long, value_name = "B", default_value = "e", value_delimiter = ',')]
        to: Vec<Target>,
        /// Let each monomial stand for its whole orbit
        #[arg(long)]
        contracted: bool,
    },
    /// Expand a polynomial
    #[command(after_help = "Example: girard expand 's[2,1] - (x + y)^3' --vars x,y")]
    Expand {
        /// The expression
        #[arg(value_name = "EXPR")]
        expression: String,
        /// The variables, greatest first, in which basis elements are taken. Repeat it for several alphabets
        #[arg(long, value_name = "X,Y,Z")]
        vars: Vec<String>,
    },
    /// Evaluate a symmetric function at points, or at the roots of a polynomial
    #[command(after_help = "Example: girard evaluate 'p[5]' --roots-of 'x^3 - x - 1'")]
    Evaluate {
        /// The symmetric function, or a symmetric rational function of the roots x1, x2, ...
        #[arg(value_name = "EXPR")]
        expression: String,
        #[command(flatten)]
        place: Place,
        /// The names of the roots or the points. Default: x1, x2, ...
        #[arg(long, value_name = "A,B,C")]
        vars: Option<String>,
    },
    /// Compute the resolvent of one or more polynomials by an invariant
    #[command(after_help = "Example: girard resolvent 'x^4 + x^3 + 2' --by 'x1*x2 + x3*x4'")]
    Resolvent {
        /// The polynomials
        #[arg(required = true, value_name = "F")]
        polynomials: Vec<String>,
        /// The invariant, a rational function of x1, x2, ...: the roots of the first polynomial, then those of the next
        #[arg(long, value_name = "PSI")]
        by: String,
        /// The method. All give the same answer
        #[arg(long, value_name = "M", default_value = "auto", value_parser = method())]
        method: Method,
        /// Take the product over all permutations, not only over the distinct images
        #[arg(long)]
        charpoly: bool,
    },
    /// List the Cauchy modules of a polynomial
    #[command(after_help = "Example: girard cauchy 'x^3 - x - 1'")]
    Cauchy {
        /// The polynomial
        #[arg(value_name = "F")]
        polynomial: String,
    },
    /// Reduce a polynomial modulo a triangular set
    #[command(after_help = "Example: girard reduce '(z + y)^4' --modulo 'z^2 - y, y^2 - 2' --vars z,y")]
    Reduce {
        /// The polynomial
        #[arg(value_name = "POLY")]
        polynomial: String,
        /// The triangular set, with commas between its polynomials
        #[arg(long, value_name = "T1,T2")]
        modulo: String,
        /// The variables, from greatest to least. Default: the names in the set, in alphabetical order if that fits
        #[arg(long, value_name = "Z,Y")]
        vars: Option<String>,
    },
    /// Compute the resultant of two polynomials
    #[command(after_help = "Example: girard resultant 'x^2 - a' 'x^3 - b'")]
    Resultant {
        /// The first polynomial
        #[arg(value_name = "F")]
        first: String,
        /// The second polynomial
        #[arg(value_name = "G")]
        second: String,
    },
    /// Compute the discriminant of a polynomial
    #[command(after_help = "Example: girard discriminant 'x^3 + p*x + q'")]
    Discriminant {
        /// The polynomial
        #[arg(value_name = "F")]
        polynomial: String,
    },
    /// Compute the greatest common divisor of polynomials in any number of variables
    #[command(after_help = "Example: girard gcd 'x^3 - y^3' 'x^2 - y^2'")]
    Gcd {
        /// The polynomials
        #[arg(required = true, num_args = 2.., value_name = "F")]
        polynomials: Vec<String>,
    },
    /// Factor a polynomial or a rational function in any number of variables, over Z or a field
    #[command(after_help = "Example: girard factor 'x^12 - 1' --ring 'GF(5)'")]
    Factor {
        /// The polynomial
        #[arg(value_name = "F")]
        polynomial: String,
    },
    /// Find the Galois group of a polynomial, with a proof
    #[command(after_help = "Example: girard galois 'x^7 - 7*x + 3' --explain")]
    Galois {
        /// The polynomial
        #[arg(value_name = "F")]
        polynomial: String,
        /// Add the generators and the steps of the proof
        #[arg(long)]
        explain: bool,
    },
    /// Print the character table of a symmetric group
    #[command(after_help = "Example: girard characters 5")]
    Characters {
        /// The N of S_N
        #[arg(value_name = "N")]
        degree: u32,
    },
    /// List the partitions of a number
    #[command(after_help = "Example: girard partitions 6 --max-length 3 --dominated-by 4,2 --diagram")]
    Partitions(PartitionQuery),
}

#[derive(Clone, Debug, Args)]
#[group(required = true, multiple = false)]
pub(crate) struct Place {
    /// The points, with commas between them
    #[arg(long, value_name = "1,2,3")]
    pub(crate) at: Option<String>,
    /// The polynomial whose roots are the points
    #[arg(long, value_name = "F")]
    pub(crate) roots_of: Option<String>,
}

#[derive(Clone, Debug, Args)]
pub(crate) struct PartitionQuery {
    /// The weight
    #[arg(value_name = "N")]
    pub(crate) weight: u32,
    /// Only those with exactly K parts
    #[arg(long, value_name = "K")]
    pub(crate) length: Option<u32>,
    /// Only those with at most K parts
    #[arg(long, value_name = "K")]
    pub(crate) max_length: Option<u32>,
    /// Only those whose parts are at most K
    #[arg(long, value_name = "K")]
    pub(crate) max_part: Option<u32>,
    /// Only those that dominate this partition
    #[arg(long, value_name = "3,2,1")]
    pub(crate) dominating: Option<String>,
    /// Only those that this partition dominates
    #[arg(long, value_name = "3,2,1")]
    pub(crate) dominated_by: Option<String>,
    /// Draw their Young diagrams
    #[arg(long)]
    pub(crate) diagram: bool,
    /// Print only how many there are
    #[arg(long, conflicts_with = "diagram")]
    pub(crate) count: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub(crate) enum Target {
    /// Monomial
    #[value(name = "m", alias = "monomial")]
    Monomial,
    /// Elementary
    #[value(name = "e", alias = "elementary")]
    Elementary,
    /// Power sums
    #[value(name = "p", alias = "power-sum")]
    PowerSum,
    /// Complete
    #[value(name = "h", alias = "complete")]
    Complete,
    /// Schur
    #[value(name = "s", alias = "schur")]
    Schur,
    /// Alternants, for an alternating polynomial
    #[value(name = "a", alias = "alternant")]
    Alternant,
}

impl Options {
    /// The form of the answer.
    pub fn format(&self) -> Format {
        self.format.unwrap_or_default()
    }

    /// The number of threads, if it is given. It is for the front to set up the pool.
    pub fn threads(&self) -> Option<usize> {
        self.threads.map(Into::into)
    }

    /// The time allowed, if it is given.
    pub fn timeout(&self) -> Option<Duration> {
        self.timeout
    }

    /// The limits that the options ask for, with the time-out counted from now.
    pub fn control(&self) -> Control {
        let control = if self.no_limits { Control::unlimited() } else { Control::new() };
        self.timeout.into_iter().fold(control, Control::with_timeout)
    }

    /// These options, with those of `outer` where none is given.
    pub(crate) fn or(self, outer: &Self) -> Self {
        Self {
            ring: self.ring.or_else(|| outer.ring.clone()),
            var: self.var.or_else(|| outer.var.clone()),
            format: self.format.or(outer.format),
            no_limits: self.no_limits || outer.no_limits,
            quiet: self.quiet || outer.quiet,
            strict: self.strict || outer.strict && !self.quiet,
            ..self
        }
    }
}

/// Puts a space before an expression that starts with a minus sign, so that clap does not take it for a flag.
///
/// ```
/// assert_eq!(["-x^2", "-n3"].map(|word| girard_calculator::shield(word.into())), [" -x^2", "-n3"]);
/// ```
pub fn shield(argument: String) -> String {
    let is_flag = |rest: &str| match rest.strip_prefix('n') {
        Some(count) => count.trim_start_matches('=').bytes().all(|byte| byte.is_ascii_digit()),
        None => matches!(rest, "" | "h" | "V") || rest.starts_with('-'),
    };
    if argument.strip_prefix('-').is_some_and(|rest| !is_flag(rest)) { format!(" {argument}") } else { argument }
}

/// The names are listed so that the help and the completions can show them.
fn method() -> impl TypedValueParser<Value = Method> {
    PossibleValuesParser::new(["auto", "modular", "power-sums", "cauchy"]).try_map(|name| name.parse::<Method>())
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| seconds > 0.0 && seconds < 1e12);
    seconds.map(Duration::from_secs_f64).ok_or("expected a positive number of seconds")
}
