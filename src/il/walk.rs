//! Ways through the typed syntax.

use std::collections::BTreeSet;

use super::typed::*;

impl Expr {
    /// Its direct parts, the bodies of lambdas among them.
    pub fn parts(&self) -> Vec<&Expr> {
        match &*self.kind {
            ExprKind::Variable(_)
            | ExprKind::Int(_)
            | ExprKind::Rat(_)
            | ExprKind::Bool(_)
            | ExprKind::Text(_)
            | ExprKind::Unit => vec![],
            ExprKind::Array(parts) | ExprKind::Call(_, parts) | ExprKind::Extern(_, parts) => parts.iter().collect(),
            ExprKind::Unary(_, operand) => vec![operand],
            ExprKind::Binary(_, left, right) => vec![left, right],
            ExprKind::If { condition, then, otherwise } => vec![condition, then, otherwise],
            ExprKind::Write { array, index, value } => vec![array, index, value],
            ExprKind::RangeBy { from, to, step } => vec![from, to, step],
            ExprKind::Each(_, function, array) => vec![&function.body, array],
            ExprKind::Fold { step, start, array } | ExprKind::ReduceByKey { step, start, array } => {
                vec![&step.body, start, array]
            }
        }
    }

    /// Itself and everything in it, each before its parts.
    pub fn descendants(&self) -> impl Iterator<Item = &Expr> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            let next = waiting.pop()?;
            waiting.extend(next.parts().into_iter().rev());
            Some(next)
        })
    }

    pub fn is_range(&self) -> bool {
        matches!(*self.kind, ExprKind::Binary(Binary::Range, ..) | ExprKind::RangeBy { .. })
    }
}

impl Statement {
    pub fn blocks(&self) -> Vec<&Block> {
        match &self.kind {
            StatementKind::Declare(..) | StatementKind::Assign { .. } | StatementKind::Return(_) => vec![],
            StatementKind::If { then, otherwise, .. } => vec![then, otherwise],
            StatementKind::While { body, .. } | StatementKind::For { body, .. } => vec![body],
            StatementKind::Match { left, right, .. } => vec![&left.1, &right.1],
        }
    }

    /// The variables from outside that it assigns, in order of declaration.
    pub fn assigned(&self) -> Vec<Slot> {
        let (mut assigned, mut declared) = (BTreeSet::new(), BTreeSet::new());
        let mut waiting = vec![self];
        while let Some(statement) = waiting.pop() {
            match statement.kind {
                StatementKind::Declare(slot, _) => declared.extend([slot]),
                StatementKind::Assign { target, .. } => assigned.extend([target]),
                _ => waiting.extend(statement.blocks().into_iter().flatten()),
            }
        }
        assigned.difference(&declared).copied().collect()
    }
}
