//! Evaluates the prover's terms on a sample, with machine numbers.

use std::hash::BuildHasher;
use std::rc::Rc;

use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, Signed, ToPrimitive, Zero};
use rustc_hash::FxBuildHasher;

use super::Sample;
use crate::prove::logic::*;

pub type Number = Ratio<i64>;

const MAX_STEPS: u32 = 20_000;
const MAX_LENGTH: i64 = 400;
const MAX_ROUNDS: usize = 40;
const MAX_MAGNITUDE: u64 = 1 << 60;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    Number(Number),
    Bool(bool),
    /// Strings are only ever compared, so a number stands for each.
    Text(u32),
    Unit,
    Pair(Rc<(Value, Value)>),
    /// Whether it is `inr`.
    Sum(bool, Rc<Value>),
    Array(Rc<[Value]>),
}

impl Value {
    pub fn int(value: i64) -> Value {
        Value::Number(Number::from_integer(value))
    }

    pub fn pair(first: Value, second: Value) -> Value {
        Value::Pair(Rc::new((first, second)))
    }

    pub fn array(items: impl IntoIterator<Item = Value>) -> Value {
        Value::Array(items.into_iter().collect())
    }

    pub fn of_literal(literal: Term) -> Option<Number> {
        let value = literal.as_number()?;
        Some(Number::new_raw(value.numer().to_i64()?, value.denom().to_i64()?)).filter(is_small)
    }

    pub fn number(&self) -> Option<Number> {
        if let Value::Number(number) = self { Some(*number) } else { None }
    }

    pub fn as_int(&self) -> Option<i64> {
        self.number().map(|number| number.to_integer())
    }

    pub fn items(&self) -> &[Value] {
        if let Value::Array(items) = self { items } else { &[] }
    }

    fn halves(&self) -> Option<&(Value, Value)> {
        if let Value::Pair(halves) = self { Some(halves) } else { None }
    }

    fn is_true(&self) -> bool {
        *self == Value::Bool(true)
    }

    /// The value as a term, for messages.
    pub fn to_term(&self, ty: Ty) -> Term {
        match self {
            Value::Number(n) => Term::number(Ratio::new((*n.numer()).into(), (*n.denom()).into()), ty),
            Value::Bool(value) => boolean(*value),
            Value::Text(number) => Term::text(&format!("s{number}")),
            Value::Unit => unit(),
            Value::Pair(halves) => pair(halves.0.to_term(ty.parts().0), halves.1.to_term(ty.parts().1)),
            Value::Sum(true, inner) => Term::new(Op::Inr, &[inner.to_term(ty.parts().1)], ty),
            Value::Sum(false, inner) => Term::new(Op::Inl, &[inner.to_term(ty.parts().0)], ty),
            Value::Array(items) => items.iter().rfold(default(ty), |rest, item| cons(item.to_term(ty.element()), rest)),
        }
    }
}

fn is_small(number: &Number) -> bool {
    number.numer().unsigned_abs() < MAX_MAGNITUDE && number.denom().unsigned_abs() < MAX_MAGNITUDE
}

fn steps(from: i64, to: i64, step: i64) -> Option<Value> {
    let fits = step > 0 && (to - from) / step <= MAX_LENGTH;
    fits.then(|| Value::array((from..to).step_by(step as usize).map(Value::int)))
}

fn distinct_values<'a>(items: impl IntoIterator<Item = &'a Value>) -> Vec<Value> {
    let mut seen: Vec<Value> = vec![];
    for item in items {
        if !seen.contains(item) {
            seen.push(item.clone());
        }
    }
    seen
}

pub struct Evaluation<'a> {
    sample: &'a Sample,
    bound: Vec<Value>,
    steps: u32,
}

impl<'a> Evaluation<'a> {
    pub fn new(sample: &'a Sample) -> Self {
        Evaluation { sample, bound: vec![], steps: 0 }
    }

    pub fn run(mut self, term: Term) -> Option<Value> {
        self.value(term)
    }

    fn value(&mut self, term: Term) -> Option<Value> {
        self.steps += 1;
        let summary = term.summary();
        if self.steps > MAX_STEPS {
            return None;
        }
        if summary.loose > 0 || (summary.size < 10 && !matches!(term.op(), Op::Var(_))) {
            return self.compute(term);
        }
        let mut home = self.sample;
        while let Some(parent) = home.parent.as_deref().filter(|_| home.level > summary.level) {
            home = parent;
        }
        if let Some(known) = home.values.borrow().get(&term) {
            return known.clone();
        }
        let value = self.compute(term);
        home.values.borrow_mut().insert(term, value.clone());
        value
    }

    fn apply(&mut self, mut function: Term, arguments: &[&Value]) -> Option<Value> {
        let depth = self.bound.len();
        for argument in arguments {
            self.bound.push((*argument).clone());
            function = function.arg(0);
        }
        let result = self.value(function);
        self.bound.truncate(depth);
        result
    }

    fn each(&mut self, function: Term, items: &Value) -> Option<Vec<Value>> {
        items.items().iter().map(|item| self.apply(function, &[item])).collect()
    }

    fn indices(&mut self, n: Term) -> Option<Value> {
        steps(0, self.value(n)?.as_int()?, 1)
    }

    fn fold(&mut self, step: Term, start: Term, items: &Value) -> Option<Value> {
        items.items().iter().try_fold(self.value(start)?, |state, item| self.apply(step, &[&state, item]))
    }

    fn combine(&mut self, monoid: Monoid, function: Term, items: &Value) -> Option<Value> {
        let op = match monoid {
            Monoid::Sum => Op::Add,
            Monoid::Product => Op::Mul,
            Monoid::Every => return Some(Value::Bool(self.each(function, items)?.iter().all(Value::is_true))),
            Monoid::Joined => Op::Append,
        };
        let start = self.value(monoid.neutral(function.ty()))?;
        self.each(function, items)?
            .into_iter()
            .try_fold(start, |sum, part| self.strict(op, &[sum, part], function.ty()))
    }

    /// The last state of a `while` loop, and whether every round passed `test`.
    fn rounds(&mut self, test: Option<Term>, condition: Term, step: Term, start: Term) -> Option<(Value, bool)> {
        let mut state = self.value(start)?;
        for _ in 0..MAX_ROUNDS {
            if let Some(test) = test
                && !self.apply(test, &[&state])?.is_true()
            {
                return Some((state, false));
            }
            if !self.apply(condition, &[&state])?.is_true() {
                return Some((state, true));
            }
            state = self.apply(step, &[&state])?;
        }
        None
    }

    fn compute(&mut self, term: Term) -> Option<Value> {
        Some(match (term.op(), &term.args()[..]) {
            (Op::Var(_) | Op::Lambda(_), _) => return None,
            (Op::Bound(index), _) => self.bound[self.bound.len() - 1 - index as usize].clone(),
            (Op::Number(_), _) => Value::Number(Value::of_literal(term)?),
            (Op::Guided(_), &[inner, _]) => self.value(inner)?,
            (Op::And, &[a, b]) => Value::Bool(self.value(a)?.is_true() && self.value(b)?.is_true()),
            (Op::Or, &[a, b]) => Value::Bool(self.value(a)?.is_true() || self.value(b)?.is_true()),
            (Op::Ite, &[c, a, b]) => {
                let branch = if self.value(c)?.is_true() { a } else { b };
                self.value(branch)?
            }
            (Op::Agree, &[left, right, claim]) => {
                let defined = self.value(left)?;
                Value::Bool(defined == self.value(right)? && (!defined.is_true() || self.value(claim)?.is_true()))
            }
            (Op::Share, &[value, body]) => {
                let value = self.value(value)?;
                self.apply(body, &[&value])?
            }
            (op @ (Op::Map | Op::Filter | Op::ForAll | Op::BigIn(_)), &[f, xs]) => {
                let items = self.value(xs)?;
                match op {
                    Op::Map => Value::array(self.each(f, &items)?),
                    Op::BigIn(monoid) => self.combine(monoid, f, &items)?,
                    Op::ForAll => self.combine(Monoid::Every, f, &items)?,
                    _ => {
                        let flagged = items.items().iter().zip(self.each(f, &items)?);
                        Value::array(flagged.filter(|(_, flag)| flag.is_true()).map(|(item, _)| item.clone()))
                    }
                }
            }
            (op @ (Op::Tabulate | Op::Big(_) | Op::Witness), &[n, f]) => {
                let indices = self.indices(n)?;
                match op {
                    Op::Tabulate => Value::array(self.each(f, &indices)?),
                    Op::Big(monoid) => self.combine(monoid, f, &indices)?,
                    _ => {
                        Value::int(self.each(f, &indices)?.iter().position(|holds| !holds.is_true()).unwrap_or(0) as i64)
                    }
                }
            }
            (Op::First, &[n, test]) => {
                let indices = self.indices(n)?;
                let hit = self.each(test, &indices)?.iter().position(Value::is_true);
                hit.map(|index| Value::int(index as i64)).or_else(|| self.value(n))?
            }
            (Op::Fold, &[f, start, xs]) => {
                let items = self.value(xs)?;
                self.fold(f, start, &items)?
            }
            (Op::Loop, &[n, f, start]) => {
                let indices = self.indices(n)?;
                self.fold(f, start, &indices)?
            }
            (Op::FoldOk, &[test, f, start, xs]) => {
                let mut state = self.value(start)?;
                for item in self.value(xs)?.items() {
                    if !self.apply(test, &[&state, item])?.is_true() {
                        return Some(Value::Bool(false));
                    }
                    state = self.apply(f, &[&state, item])?;
                }
                Value::Bool(true)
            }
            (Op::While, &[_, c, f, start]) => self.rounds(None, c, f, start)?.0,
            (Op::WhileOk, &[_, test, c, f, start]) => Value::Bool(self.rounds(Some(test), c, f, start)?.1),
            (op, args) => {
                let mut values = [Value::Unit, Value::Unit, Value::Unit];
                for (value, arg) in values.iter_mut().zip(args) {
                    *value = self.value(*arg)?;
                }
                self.strict(op, &values[..args.len()], term.ty())?
            }
        })
    }

    fn strict(&mut self, op: Op, args: &[Value], ty: Ty) -> Option<Value> {
        let computed = match args {
            [Value::Number(x)] => arithmetic(op, &[*x]),
            [Value::Number(x), Value::Number(y)] => arithmetic(op, &[*x, *y]),
            [Value::Number(x), Value::Number(y), Value::Number(z)] => arithmetic(op, &[*x, *y, *z]),
            _ => None,
        };
        if let Some(result) = computed {
            return result;
        }
        let entries = |table: &Value| table.items().iter().filter_map(Value::halves).cloned().collect::<Vec<_>>();
        let find =
            |table: &Value, key: &Value| entries(table).into_iter().find(|entry| entry.0 == *key).map(|entry| entry.1);
        let position = |xs: &Value, i: &Value| usize::try_from(i.as_int()?).ok().filter(|i| *i < xs.items().len());
        Some(match (op, args) {
            (Op::Text(number), _) => Value::Text(number),
            (Op::Bool(value), _) => Value::Bool(value),
            (Op::Unit, _) => Value::Unit,
            (Op::Nil, _) => Value::array([]),
            (Op::Pair, [a, b]) => Value::pair(a.clone(), b.clone()),
            (Op::Fst, [p]) => p.halves()?.0.clone(),
            (Op::Snd, [p]) => p.halves()?.1.clone(),
            (Op::Inl | Op::Inr, [x]) => Value::Sum(op == Op::Inr, Rc::new(x.clone())),
            (Op::IsInr, [Value::Sum(is_right, _)]) => Value::Bool(*is_right),
            (Op::FromInl | Op::FromInr, [Value::Sum(is_right, x)]) if *is_right == (op == Op::FromInr) => (**x).clone(),
            (Op::FromInl | Op::FromInr, _) => self.value(default(ty))?,
            (Op::Not, [c]) => Value::Bool(!c.is_true()),
            (Op::Indicator, [c]) => Value::int(c.is_true().into()),
            (Op::Eq, [a, b]) => Value::Bool(a == b),
            (Op::Cons, [x, xs]) => Value::array([x].into_iter().chain(xs.items()).cloned()),
            (Op::Append | Op::Concat, _) => {
                let parts = if op == Op::Append { args } else { args[0].items() };
                let joined: Vec<_> = parts.iter().flat_map(Value::items).cloned().collect();
                (joined.len() as i64 <= MAX_LENGTH).then(|| Value::array(joined))?
            }
            (Op::Len, [xs]) => Value::int(xs.items().len() as i64),
            (Op::Get, [xs, i]) => position(xs, i).map(|i| xs.items()[i].clone()).or_else(|| self.value(default(ty)))?,
            (Op::Set, [xs, i, x]) => {
                let target = position(xs, i);
                Value::array(
                    xs.items().iter().enumerate().map(|(k, old)| if Some(k) == target { x } else { old }.clone()),
                )
            }
            (Op::Replicate, [n, x]) => Value::array(steps(0, n.as_int()?, 1)?.items().iter().map(|_| x.clone())),
            (Op::Zip, [xs, ys]) => {
                Value::array(xs.items().iter().zip(ys.items()).map(|(x, y)| Value::pair(x.clone(), y.clone())))
            }
            (Op::Member, [x, xs]) => Value::Bool(xs.items().contains(x)),
            (Op::Distinct, [xs]) => Value::array(distinct_values(xs.items())),
            (Op::Keys, [table]) => Value::array(entries(table).into_iter().map(|entry| entry.0)),
            (Op::Insert, [xs, x]) => {
                Value::array(xs.items().iter().chain((!xs.items().contains(x)).then_some(x)).cloned())
            }
            (Op::Group, [table]) => {
                let entries = entries(table);
                Value::array(distinct_values(entries.iter().map(|entry| &entry.0)).into_iter().map(|key| {
                    let values =
                        Value::array(entries.iter().filter(|entry| entry.0 == key).map(|entry| entry.1.clone()));
                    Value::pair(key, values)
                }))
            }
            (Op::Lookup, [table, key]) => {
                let found = find(table, key);
                Value::Sum(found.is_some(), Rc::new(found.unwrap_or(Value::Unit)))
            }
            (Op::FindOr, [otherwise, table, key]) => find(table, key).unwrap_or_else(|| otherwise.clone()),
            (Op::Put, [table, key, x]) => {
                let mut entries = entries(table);
                match entries.iter_mut().find(|entry| entry.0 == *key) {
                    Some(entry) => entry.1 = x.clone(),
                    None => entries.push((key.clone(), x.clone())),
                }
                Value::array(entries.into_iter().map(|(key, x)| Value::pair(key, x)))
            }
            (Op::Absorb(absorber), [start, xs]) => xs
                .items()
                .iter()
                .try_fold(start.clone(), |state, x| self.strict(absorber.op(), &[state, x.clone()], ty))?,
            (Op::Extern(number), [argument]) => {
                let style = &self.sample.style;
                style.draw(ty, &mut fastrand::Rng::with_seed(FxBuildHasher.hash_one((style.seed, number, argument))))
            }
            _ => return None,
        })
    }
}

/// `None` for another operator, `Some(None)` on overflow.
fn arithmetic(op: Op, args: &[Number]) -> Option<Option<Value>> {
    let divide = |x: Number, y: Number| if y.is_zero() { Some(y) } else { x.checked_div(&y) };
    let number = match (op, args) {
        (Op::Le, [x, y]) => return Some(Some(Value::Bool(x <= y))),
        (Op::Lt, [x, y]) => return Some(Some(Value::Bool(x < y))),
        (Op::Within, [i, n]) => return Some(Some(Value::Bool(!i.is_negative() && i < n))),
        (Op::Range, [a, b]) => return Some(steps(a.to_integer(), b.to_integer(), 1)),
        (Op::RangeBy, [a, b, step]) => return Some(steps(a.to_integer(), b.to_integer(), step.to_integer())),
        (Op::Add, [x, y]) => x.checked_add(y),
        (Op::Sub, [x, y]) => x.checked_sub(y),
        (Op::Mul, [x, y]) => x.checked_mul(y),
        (Op::Divide, &[x, y]) => divide(x, y),
        (Op::Inverse, &[x]) => divide(Number::from_integer(1), x),
        (Op::Neg, [x]) => Some(-x),
        (Op::Abs, [x]) => Some(x.abs()),
        (Op::ToRat, &[x]) => Some(x),
        (Op::Min, &[x, y]) => Some(x.min(y)),
        (Op::Max, &[x, y]) => Some(x.max(y)),
        (Op::Quotient | Op::Remainder, &[x, y]) if y.is_zero() => Some(if op == Op::Quotient { y } else { x }),
        (Op::Quotient, [x, y]) => Some(Integer::div_floor(x.numer(), y.numer()).into()),
        (Op::Remainder, [x, y]) => Some(x.numer().mod_floor(y.numer()).into()),
        _ => return None,
    };
    Some(number.filter(is_small).map(Value::Number))
}
