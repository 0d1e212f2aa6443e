//! Expressions as terms.

use super::{Lowering, element, half, let_in, pair, term, tuple, variable};
use crate::diagnostic::Span;
use crate::ffl::{Binary, Kind, Term, Unary};
use crate::il::typed::{self, Each, Expr, ExprKind, Lambda, Pattern};
use crate::types::Type;

impl Lowering<'_> {
    pub(super) fn expr(&mut self, expr: &Expr) -> Term {
        let (ty, span) = (&expr.ty, expr.span);
        let kind = match &*expr.kind {
            ExprKind::Variable(slot) => Kind::Var(self.id(*slot)),
            ExprKind::Int(number) => Kind::Int(number.clone()),
            ExprKind::Rat(number) => Kind::Rat(number.clone()),
            ExprKind::Bool(value) => Kind::Bool(*value),
            ExprKind::Text(text) => Kind::Text(text.clone()),
            ExprKind::Unit => Kind::Unit,
            ExprKind::Array(entries) => entries.iter().rfold(Kind::Nil, |rest, entry| {
                Kind::Binary(Binary::Cons, self.expr(entry), term(rest, ty.clone(), span))
            }),
            ExprKind::Unary(operation, operand) => Kind::Unary(unary(*operation), self.expr(operand)),
            ExprKind::Binary(operation, left, right) => binary(*operation, self.expr(left), self.expr(right), span),
            ExprKind::If { condition, then, otherwise } => {
                Kind::If { condition: self.expr(condition), then: self.expr(then), otherwise: self.expr(otherwise) }
            }
            ExprKind::Write { array, index, value } => {
                Kind::Write { array: self.expr(array), index: self.expr(index), value: self.expr(value) }
            }
            ExprKind::RangeBy { from, to, step } => {
                Kind::RangeBy { from: self.expr(from), to: self.expr(to), step: self.expr(step) }
            }
            ExprKind::Each(each, function, array) => self.each(*each, function, array, span),
            ExprKind::Fold { step, start, array } => {
                let array = self.expr(array);
                self.fold(step, start, array)
            }
            ExprKind::ReduceByKey { step, start, array } => self.reduce_by_key(step, start, array, span),
            ExprKind::Call(index, arguments) => Kind::Call { index: *index, argument: self.arguments(arguments, span) },
            ExprKind::Extern(index, arguments) => {
                Kind::Extern { index: *index, argument: self.arguments(arguments, span) }
            }
        };
        term(kind, ty.clone(), span)
    }

    fn arguments(&mut self, arguments: &[Expr], span: Span) -> Term {
        tuple(arguments.iter().map(|argument| self.expr(argument)).collect(), span)
    }

    fn each(&mut self, each: Each, function: &Lambda, array: &Expr, span: Span) -> Kind {
        let (array, mut bindings) = (self.expr(array), vec![]);
        let item = self.pattern(&function.parameter, "item", element(&array.ty), function.body.span, &mut bindings);
        let body = let_in(bindings, self.expr(&function.body), function.body.span);
        match each {
            Each::Map => Kind::Map { array, item, body },
            Each::Filter => Kind::Filter { array, item, body },
            Each::All => Kind::All { array, item, body },
            Each::FlatMap => {
                let ty = Type::array(body.ty.clone());
                Kind::Unary(Unary::Concat, term(Kind::Map { array, item, body }, ty, span))
            }
        }
    }

    fn fold(&mut self, step: &Lambda, start: &Expr, array: Term) -> Kind {
        let (start, span, mut bindings) = (self.expr(start), step.body.span, vec![]);
        let entry = element(&array.ty);
        let (state, item) = match &step.parameter {
            Pattern::Pair(state, item) => (
                self.pattern(state, "state", &start.ty, span, &mut bindings),
                self.pattern(item, "item", entry, span, &mut bindings),
            ),
            Pattern::Variable(both) => {
                let (state, item) = (self.fresh("state", start.ty.clone()), self.fresh("item", entry.clone()));
                bindings.push((self.rebind(*both), pair(variable(&state, span), variable(&item, span), span)));
                (state, item)
            }
        };
        let body = let_in(bindings, self.expr(&step.body), span);
        Kind::Fold { start, array, state, item, body, site: None }
    }

    /// `map((key, values) => (key, fold(step, start, values)), group(array))`
    fn reduce_by_key(&mut self, step: &Lambda, start: &Expr, array: &Expr, span: Span) -> Kind {
        let Type::Pair(key, value) = element(&array.ty) else { unreachable!("the type checker saw keys and values") };
        let key = self.fresh("key", Type::clone(key));
        let values = self.fresh("values", Type::array(Type::clone(value)));
        let item = self.fresh("item", Type::pair(key.ty.clone(), values.ty.clone()));
        let array = term(Kind::Unary(Unary::Group, self.expr(array)), Type::array(item.ty.clone()), span);
        let folded = term(self.fold(step, start, variable(&values, span)), start.ty.clone(), span);
        let result = pair(variable(&key, span), folded, span);
        let [first, second] = [Unary::Fst, Unary::Snd].map(|which| half(which, variable(&item, span)));
        Kind::Map { array, item, body: let_in(vec![(key, first), (values, second)], result, span) }
    }
}

fn unary(operation: typed::Unary) -> Unary {
    match operation {
        typed::Unary::Fst => Unary::Fst,
        typed::Unary::Snd => Unary::Snd,
        typed::Unary::Inl => Unary::Inl,
        typed::Unary::Inr => Unary::Inr,
        typed::Unary::Not => Unary::Not,
        typed::Unary::Negate => Unary::Negate,
        typed::Unary::Abs => Unary::Abs,
        typed::Unary::ToRat => Unary::ToRat,
        typed::Unary::Length => Unary::Length,
        typed::Unary::Concat => Unary::Concat,
        typed::Unary::Group => Unary::Group,
    }
}

fn binary(operation: typed::Binary, left: Term, right: Term, span: Span) -> Kind {
    let operation = match operation {
        typed::Binary::And => return Kind::And(left, right),
        typed::Binary::Or => return Kind::Or(left, right),
        typed::Binary::Zip => return Kind::Zip(left, right),
        typed::Binary::Read => return Kind::Read { array: left, index: right },
        typed::Binary::NotEqual => {
            return Kind::Unary(Unary::Not, term(Kind::Binary(Binary::Equal, left, right), Type::Bool, span));
        }
        typed::Binary::Add => Binary::Add,
        typed::Binary::Subtract => Binary::Subtract,
        typed::Binary::Multiply => Binary::Multiply,
        typed::Binary::Min => Binary::Min,
        typed::Binary::Max => Binary::Max,
        typed::Binary::Less => Binary::Less,
        typed::Binary::LessEqual => Binary::LessEqual,
        typed::Binary::Greater => Binary::Greater,
        typed::Binary::GreaterEqual => Binary::GreaterEqual,
        typed::Binary::Equal => Binary::Equal,
        typed::Binary::Divide => Binary::Divide,
        typed::Binary::Quotient => Binary::Quotient,
        typed::Binary::Remainder => Binary::Remainder,
        typed::Binary::Pair => Binary::Pair,
        typed::Binary::Append => Binary::Append,
        typed::Binary::Range => Binary::Range,
        typed::Binary::Replicate => Binary::Replicate,
        typed::Binary::Lookup => Binary::Lookup,
    };
    Kind::Binary(operation, left, right)
}
