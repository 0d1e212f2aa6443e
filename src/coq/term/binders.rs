//! Coq names for the binders of a function.
//!
//! Binders keep the user's names and hide each other, as assignments do. One that would hide a variable or a function
//! that is still needed gets a number, as in `x'1`. `names::identifier` gives no name of that form.

use std::collections::{HashMap, HashSet};

use crate::coq::names;
use crate::ffl::{Binder, Function, Kind, Term, VarId};

pub fn name_all(function: &Function, definitions: &[String]) -> HashMap<VarId, String> {
    let mut naming = Naming { definitions, ..Naming::default() };
    naming.enter(&function.argument);
    naming.visit(&function.body);
    let Naming { mut names, used, .. } = naming;
    let unused_blank = names::identifier("_");
    for (_, name) in names.iter_mut().filter(|(id, name)| **name == unused_blank && !used.contains(id)) {
        *name = "_".into();
    }
    names
}

#[derive(Default)]
struct Naming<'a> {
    definitions: &'a [String],
    names: HashMap<VarId, String>,
    /// For each name the binders in scope that have it, the innermost last.
    scope: HashMap<String, Vec<VarId>>,
    used: HashSet<VarId>,
    numbered: usize,
}

impl Naming<'_> {
    fn visit(&mut self, term: &Term) {
        if let Kind::Var(id) = *term.kind {
            return self.uncover(id);
        }
        let mut entered = vec![];
        for (binders, part) in term.scoped_parts() {
            binders.iter().for_each(|binder| self.enter(binder));
            entered.extend(binders);
            self.visit(part);
            if !matches!(*term.kind, Kind::Let { .. }) {
                self.leave(&mut entered);
            }
        }
        self.leave(&mut entered);
    }

    fn enter(&mut self, binder: &Binder) {
        let name = self.names.entry(binder.id).or_insert_with(|| names::identifier(&binder.name));
        if self.definitions.contains(name) {
            self.number(binder.id);
        }
        self.scope.entry(self.names[&binder.id].clone()).or_default().push(binder.id);
    }

    fn leave(&mut self, binders: &mut Vec<&Binder>) {
        for binder in binders.drain(..).rev() {
            self.scope.entry(self.names[&binder.id].clone()).or_default().pop_if(|id| *id == binder.id);
        }
    }

    /// Renames the binders that hide `id`.
    fn uncover(&mut self, id: VarId) {
        self.used.insert(id);
        let namesakes = self.scope.entry(self.names[&id].clone()).or_default();
        let hiding: Vec<_> = std::iter::from_fn(|| namesakes.pop_if(|innermost| *innermost != id)).collect();
        hiding.into_iter().for_each(|other| self.number(other));
    }

    fn number(&mut self, id: VarId) {
        self.numbered += 1;
        self.names.entry(id).and_modify(|name| *name = format!("{name}'{}", self.numbered));
    }
}
