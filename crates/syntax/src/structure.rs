//! The outermost parts of an expression, which can be dealt with one at a time.

use rustc_hash::FxHashMap;

use crate::Expression;
use crate::expression::{Node, Operation};

impl Expression {
    /// The summands, each with its sign. An expression that is no sum is its own only term.
    ///
    /// A part has its own [`names`](Self::names), but prints as the whole text that it was taken from.
    ///
    /// ```
    /// let terms = girard_syntax::Expression::parse("a*x - (b + c)^2")?.terms();
    /// assert_eq!(terms[1].names().collect::<Vec<_>>(), ["b", "c"]);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn terms(&self) -> Vec<Self> {
        match self.nodes.last().map(|root| &root.operation) {
            Some(Operation::Sum(_)) => operands(&self.nodes).into_iter().map(|term| self.part(term.to_vec())).collect(),
            _ => vec![self.clone()],
        }
    }

    /// The factors as written, with their exponents. A sign is a factor -1, and a division by the number n one of 1/n.
    ///
    /// ```
    /// let factors = girard_syntax::Expression::parse("((x - 2)^3*(y + 1))^2")?.factors();
    /// assert_eq!(factors.iter().map(|(_, exponent)| *exponent).collect::<Vec<_>>(), [6, 2]);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn factors(&self) -> Vec<(Self, u64)> {
        let (mut factors, mut pending) = (Vec::new(), vec![(&self.nodes[..], 1_u64)]);
        while let Some((nodes @ [before @ .., root], exponent)) = pending.pop() {
            let one = Node { operation: Operation::Integer(1.into()), span: root.span.clone() };
            match (&root.operation, before) {
                (Operation::Mul, _) => {
                    let (left, right) = before.split_at(last_subtree(before));
                    pending.extend([(right, exponent), (left, exponent)]);
                }
                (&Operation::Pow(k), _) if exponent.checked_mul(k).is_some() => pending.push((before, exponent * k)),
                (Operation::Neg, _) => {
                    factors.push((self.part(vec![one, root.clone()]), exponent));
                    pending.push((before, exponent));
                }
                (Operation::Div, [dividend @ .., n @ Node { operation: Operation::Integer(_), .. }]) => {
                    factors.push((self.part(vec![one, n.clone(), root.clone()]), exponent));
                    pending.push((dividend, exponent));
                }
                _ => factors.push((self.part(nodes.to_vec()), exponent)),
            }
        }
        factors
    }

    /// Whether no sum stands inside a product, a power or a call.
    pub fn is_expanded(&self) -> bool {
        !self.nodes.iter().rev().skip(1).any(|node| matches!(node.operation, Operation::Sum(_)))
    }

    /// The two sides of an equation, of which the expression is the difference.
    ///
    /// ```
    /// let (left, right) = girard_syntax::Expression::parse("y = x")?.sides().unwrap();
    /// assert_eq!((left.as_name(), right.as_name()), (Some("y"), Some("x")));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn sides(&self) -> Option<(Self, Self)> {
        self.nodes.last().filter(|root| self.text[root.span.clone()].starts_with('='))?;
        let [left, [right @ .., _]] = operands(&self.nodes)[..] else { return None };
        Some((self.part(left.to_vec()), self.part(right.to_vec())))
    }

    /// The expression that is one subtree of this one.
    pub(crate) fn part(&self, mut nodes: Vec<Node>) -> Self {
        let (mut names, mut indices) = (Vec::new(), FxHashMap::default());
        for node in &mut nodes {
            if let Operation::Name(index) = &mut node.operation {
                *index = *indices.entry(*index).or_insert_with(|| {
                    names.push((self.names[*index].0.clone(), node.span.clone()));
                    names.len() - 1
                });
            }
        }
        Self { text: self.text.clone(), span: self.span.clone(), nodes, names, doubts: Vec::new() }
    }
}

/// The operands of the last of `nodes`, which are one whole subtree.
fn operands(nodes: &[Node]) -> Vec<&[Node]> {
    let (mut rest, mut operands) = (&nodes[..nodes.len() - 1], Vec::new());
    while !rest.is_empty() {
        let operand;
        (rest, operand) = rest.split_at(last_subtree(rest));
        operands.push(operand);
    }
    operands.reverse();
    operands
}

/// Where the subtree that ends `nodes` starts.
fn last_subtree(nodes: &[Node]) -> usize {
    let mut awaited = 1;
    let completes = |node: &Node| {
        awaited += match node.operation {
            Operation::Integer(_) | Operation::Name(_) | Operation::Elements(_) | Operation::Arguments(_) => 0,
            Operation::Neg | Operation::Reciprocal | Operation::Pow(_) => 1,
            Operation::Mul | Operation::Div => 2,
            Operation::Sum(count) => count,
            Operation::Call(function) => function.arity() + 1,
        };
        awaited -= 1;
        awaited == 0
    };
    nodes.iter().rposition(completes).unwrap_or(0)
}
