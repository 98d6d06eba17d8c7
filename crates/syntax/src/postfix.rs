//! Runs an expression's postfix nodes on a stack of values.

use girard_ring::{Control, Error, Result, SyntaxError};

use crate::expression::{Node, Operation};
use crate::names::split_name;
use crate::{Expression, Interpreter};

/// How many nodes are evaluated between two looks at the clock.
const NODES_PER_CHECK: usize = 16;

impl Expression {
    /// The value that `interpreter` gives the expression.
    ///
    /// # Errors
    /// The interpreter's; [`Error::Syntax`] for a name that it does not know.
    pub fn interpret<I: Interpreter>(&self, interpreter: &I) -> Result<I::Value> {
        self.interpret_nodes(&self.nodes, interpreter)
    }

    /// The value of `nodes`, which are one whole subtree.
    pub(crate) fn interpret_nodes<I: Interpreter>(&self, nodes: &[Node], outermost: &I) -> Result<I::Value> {
        let control = Control::current();
        let mut values = Operands(Vec::new());
        let mut open_calls = 0;
        let mut rest = nodes;
        while let Some((node, after)) = rest.split_first() {
            rest = after;
            if rest.len().is_multiple_of(NODES_PER_CHECK) {
                control.check()?;
            }
            open_calls -= usize::from(matches!(node.operation, Operation::Call(_)));
            let interpreter = if open_calls == 0 { outermost } else { outermost.in_arguments() };
            let value = match &node.operation {
                Operation::Arguments(length) => {
                    let call = || self.call(node, &after[..*length]);
                    let Some(value) = interpreter.whole_call(call) else {
                        open_calls += 1;
                        continue;
                    };
                    rest = &after[*length..];
                    value
                }
                Operation::Integer(n) => interpreter.integer(n.clone()),
                Operation::Name(index) => match interpreter.name(&self.names[*index].0) {
                    Ok(Some(value)) => Ok(value),
                    Ok(None) => {
                        Err(self
                            .unknown_name(&self.names[*index].0, &|part| matches!(interpreter.name(part), Ok(Some(_)))))
                    }
                    Err(error) => Err(error),
                },
                Operation::Elements(elements) => match &elements[..] {
                    [element] => interpreter.basis_element(element),
                    factors => interpreter.tensor(factors),
                },
                Operation::Sum(count) => interpreter.sum(values.take(*count)),
                Operation::Neg => interpreter.neg(values.pop()),
                Operation::Mul => {
                    let (a, b) = values.pair();
                    interpreter.mul(a, b)
                }
                Operation::Div => {
                    let (a, b) = values.pair();
                    interpreter.div(a, b)
                }
                Operation::Reciprocal => {
                    interpreter.integer(1.into()).and_then(|one| interpreter.div(one, values.pop()))
                }
                Operation::Pow(exponent) => interpreter.pow(values.pop(), *exponent),
                Operation::Call(function) => interpreter.call(*function, values.take(function.arity())),
            };
            match value {
                Ok(value) => values.0.push(value),
                Err(error) => return Err(self.placed(error, node)),
            }
        }
        Ok(values.pop())
    }

    /// The expression that is one call within this one.
    fn call(&self, start: &Node, rest: &[Node]) -> Self {
        Self { span: start.span.clone(), ..self.part([std::slice::from_ref(start), rest].concat()) }
    }

    fn unknown_name(&self, name: &str, is_known: &dyn Fn(&str) -> bool) -> Error {
        let error = self.error_at(name, format!("unknown name '{name}'"));
        match split_name(name, is_known) {
            Some(factors) => error.with_help(format!("for a product, write {}", factors.join("*"))).into(),
            None => error.into(),
        }
    }

    /// The `error` of the interpreter at `node`, with the place marked if the input is at fault.
    fn placed(&self, error: Error, node: &Node) -> Error {
        match error {
            Error::Invalid(message) => SyntaxError::new(&self.text, node.span.clone(), message).into(),
            other => other,
        }
    }
}

/// The values that wait for their operator. The parser emits no operator without its operands.
pub(crate) struct Operands<T>(pub(crate) Vec<T>);

impl<T> Operands<T> {
    pub(crate) fn pop(&mut self) -> T {
        self.0.pop().expect("an operator follows its operands")
    }

    pub(crate) fn take(&mut self, count: usize) -> Vec<T> {
        self.0.split_off(self.0.len() - count)
    }

    pub(crate) fn pair(&mut self) -> (T, T) {
        let right = self.pop();
        (self.pop(), right)
    }
}
