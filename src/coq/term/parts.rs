//! Where to cut a long function into several Coq definitions.
//!
//! The time that Coq takes to infer types grows faster than the square of the number of binders in scope. So the rest
//! of a long block becomes a definition of its own, over the variables that it uses. Unfolded, the term is the same.

use std::collections::BTreeMap;

use crate::ffl::{Binder, Function, Kind, Term, VarId};
use crate::types::Type;

const MAX_BINDERS: usize = 32;

/// The rest of a `Let`.
pub struct Part<'a> {
    /// Never empty.
    pub bindings: &'a [(Binder, Term)],
    pub body: &'a Term,
    pub free: Vec<(VarId, &'a Type)>,
}

/// Each comes after the parts that it holds.
pub fn parts(function: &Function) -> Vec<Part<'_>> {
    let mut parts = vec![];
    free_variables(&function.body, 0, &mut parts);
    parts
}

/// `binders` counts those in scope since the last cut.
fn free_variables<'a>(term: &'a Term, binders: usize, parts: &mut Vec<Part<'a>>) -> BTreeMap<u32, &'a Type> {
    match &*term.kind {
        Kind::Var(id) => BTreeMap::from([(id.0, &term.ty)]),
        Kind::Let { bindings, body } => {
            let before = |position: usize| binders.min(MAX_BINDERS) + position;
            let mut free = free_variables(body, (before(bindings.len()) - 1) % MAX_BINDERS + 1, parts);
            for (position, (binder, value)) in bindings.iter().enumerate().rev() {
                let since_cut = before(position) % MAX_BINDERS;
                free.remove(&binder.id.0);
                free.extend(free_variables(value, since_cut, parts));
                if since_cut == 0 && before(position) > 0 {
                    let free = free.iter().map(|(&id, &ty)| (VarId(id), ty)).collect();
                    parts.push(Part { bindings: &bindings[position..], body, free });
                }
            }
            free
        }
        _ => {
            let of_part = |(bound, part): (Vec<&Binder>, &'a Term)| {
                let mut free = free_variables(part, binders + bound.len(), parts);
                free.retain(|id, _| bound.iter().all(|binder| binder.id.0 != *id));
                free
            };
            term.scoped_parts().into_iter().flat_map(of_part).collect()
        }
    }
}
