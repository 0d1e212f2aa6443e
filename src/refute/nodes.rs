//! An input as a flat list of all the values in it, so that a change can name its place by one number.
//! A value comes after its parts.

use crate::il::run::{Input, Table, Value};
use crate::il::typed::Chain;
use crate::types::Type;

pub struct Node<'a> {
    pub value: Value,
    pub ty: &'a Type,
    /// Which argument or table it is part of.
    pub root: usize,
    /// The number of arrays around it.
    pub depth: u32,
}

pub fn nodes<'a>(chain: &'a Chain, input: &Input) -> Vec<Node<'a>> {
    let mut nodes = Vec::new();
    for (root, (argument, parameter)) in input.arguments.iter().zip(chain.programs[0].entry().parameters()).enumerate()
    {
        collect(argument, &parameter.ty, root, 0, &mut nodes);
    }
    for (root, (table, function)) in (input.arguments.len()..).zip(input.tables.iter().zip(&chain.externs)) {
        let result = &function.result;
        let cases =
            table.cases.iter().flat_map(|case| case.0.iter().zip(&function.parameters).chain([(&case.1, result)]));
        cases.chain([(&table.default, result)]).for_each(|(value, ty)| collect(value, ty, root, 1, &mut nodes));
    }
    nodes
}

fn collect<'a>(value: &Value, ty: &'a Type, root: usize, depth: u32, nodes: &mut Vec<Node<'a>>) {
    let mut part = |value, ty, depth| collect(value, ty, root, depth, nodes);
    match (value, ty) {
        (Value::Array(entries), Type::Array(ty)) => entries.iter().for_each(|entry| part(entry, ty, depth + 1)),
        (Value::Pair(halves), Type::Pair(first, second)) => {
            part(&halves.0, first, depth);
            part(&halves.1, second, depth);
        }
        (Value::Inl(inner), Type::Sum(side, _)) | (Value::Inr(inner), Type::Sum(_, side)) => part(inner, side, depth),
        _ => {}
    }
    nodes.push(Node { value: value.clone(), ty, root, depth });
}

/// Passes each node, with its parts already changed, through `change`.
pub fn rewrite(input: &Input, change: impl FnMut(usize, Value) -> Value) -> Input {
    let mut rewriter = Rewriter { change, next: 0 };
    let arguments = rewriter.all(&input.arguments);
    let table = |table: &Table| {
        let cases = table.cases.iter().map(|(arguments, result)| (rewriter.all(arguments), rewriter.value(result)));
        Table { cases: cases.collect(), default: rewriter.value(&table.default) }
    };
    Input { arguments, tables: input.tables.iter().map(table).collect() }
}

pub fn replace(input: &Input, place: usize, new: &Value) -> Input {
    rewrite(input, |at, old| if at == place { new.clone() } else { old })
}

struct Rewriter<F> {
    change: F,
    next: usize,
}

impl<F: FnMut(usize, Value) -> Value> Rewriter<F> {
    fn all(&mut self, values: &[Value]) -> Vec<Value> {
        values.iter().map(|value| self.value(value)).collect()
    }

    fn value(&mut self, value: &Value) -> Value {
        let rebuilt = match value {
            Value::Array(entries) => Value::array(self.all(entries)),
            Value::Pair(halves) => Value::pair(self.value(&halves.0), self.value(&halves.1)),
            Value::Inl(inner) => Value::inl(self.value(inner)),
            Value::Inr(inner) => Value::inr(self.value(inner)),
            _ => value.clone(),
        };
        self.next += 1;
        (self.change)(self.next - 1, rebuilt)
    }
}

/// The number of nodes in `values`.
pub fn count<'v>(values: impl IntoIterator<Item = &'v Value>) -> u64 {
    fn inside(value: &Value) -> u64 {
        1 + value.parts().map(inside).sum::<u64>()
    }
    values.into_iter().map(inside).sum()
}
