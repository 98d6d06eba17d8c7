//! An expression in LaTeX.

use crate::characters::is_greek;
use crate::expression::Operation;
use crate::names::split_subscript;
use crate::postfix::Operands;
use crate::{BasisElement, Expression};

/// How tightly a formula holds together, from the loosest up.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Negation,
    Product,
    Atom,
}

struct Formula(String, Binding);

impl Formula {
    /// The text, bracketed unless it holds together at least as tightly as `needed`.
    fn binding(self, needed: Binding) -> String {
        if self.1 >= needed { self.0 } else { format!(r"\left({}\right)", self.0) }
    }
}

impl Expression {
    /// The expression in LaTeX's mathematics mode, with its terms in the order written.
    ///
    /// Whatever girard prints can be parsed, so this gives the LaTeX of any result.
    ///
    /// ```
    /// let expression = girard_syntax::Expression::parse("1/2*p[1,1] - (my_q + alpha2)^2*s[2]")?;
    /// assert_eq!(
    ///     expression.to_latex(),
    ///     r"\frac{1}{2} p_{(1,1)} - \left(\mathit{my\_q} + \alpha_{2}\right)^{2} s_{(2)}"
    /// );
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn to_latex(&self) -> String {
        let names: Vec<_> = self.names().map(name).collect();
        let mut formulas = Operands::<Formula>(Vec::new());
        for node in &self.nodes {
            let formula = match &node.operation {
                Operation::Arguments(_) => continue,
                Operation::Integer(n) => Formula(n.to_string(), Binding::Atom),
                Operation::Name(index) => Formula(names[*index].clone(), Binding::Atom),
                Operation::Elements(factors) => tensor(factors),
                Operation::Sum(count) => sum(formulas.take(*count)),
                Operation::Neg => Formula(format!("-{}", formulas.pop().binding(Binding::Product)), Binding::Negation),
                Operation::Mul => product(formulas.pair()),
                Operation::Div => {
                    let (a, b) = formulas.pair();
                    fraction(&a.0, &b.0)
                }
                Operation::Reciprocal => fraction("1", &formulas.pop().0),
                Operation::Pow(k) => {
                    Formula(format!("{}^{{{k}}}", formulas.pop().binding(Binding::Atom)), Binding::Product)
                }
                Operation::Call(function) => {
                    let arguments: Vec<_> =
                        formulas.take(function.arity()).into_iter().map(|formula| formula.0).collect();
                    Formula(format!(r"\operatorname{{{function}}}\left({}\right)", arguments.join(", ")), Binding::Atom)
                }
            };
            formulas.0.push(formula);
        }
        formulas.pop().0
    }
}

fn name(name: &str) -> String {
    let (stem, digits) = split_subscript(name);
    if let Some(sign @ ("" | "m")) = stem.strip_prefix("sqrt").filter(|_| !digits.is_empty()) {
        return format!(r"\sqrt{{{}{digits}}}", sign.replace('m', "-"));
    }
    let stem = if is_greek(stem) {
        format!(r"\{stem}")
    } else if stem.chars().count() == 1 {
        stem.into()
    } else {
        format!(r"\mathit{{{}}}", stem.replace('_', r"\_"))
    };
    if digits.is_empty() { stem } else { format!("{stem}_{{{digits}}}") }
}

fn tensor(factors: &[BasisElement]) -> Formula {
    // The round brackets tell the element `e[2]` from the parameter `e2`.
    let element = |element: &BasisElement| format!("{}_{{({})}}", element.symbol(), element.index());
    let binding = if factors.len() == 1 { Binding::Atom } else { Binding::Product };
    Formula(factors.iter().map(element).collect::<Vec<_>>().join(r" \otimes "), binding)
}

fn sum(terms: Vec<Formula>) -> Formula {
    let mut text = String::new();
    for Formula(term, _) in terms {
        match term.strip_prefix('-') {
            _ if text.is_empty() => text = term,
            Some(negated) => text.extend([" - ", negated]),
            None => text.extend([" + ", &term]),
        }
    }
    Formula(text, Binding::Sum)
}

fn product((left, right): (Formula, Formula)) -> Formula {
    let (mut text, right) = (left.binding(Binding::Product), right.binding(Binding::Product));
    let is_number = right.starts_with(|c: char| c.is_ascii_digit()) || right.starts_with(r"\frac");
    text.extend([if is_number { r" \cdot " } else { " " }, &right]);
    Formula(text, Binding::Product)
}

fn fraction(numerator: &str, denominator: &str) -> Formula {
    Formula(format!(r"\frac{{{numerator}}}{{{denominator}}}"), Binding::Product)
}
