//! The account of a proof: which rules, side conditions and invariants it rests on.

use super::Exporter;
use crate::prove::logic::*;
use crate::prove::rules::RULES;
use crate::prove::{Inference, InferenceKind};

/// The normaliser's inferences whose instances are listed one by one, with their lemmas.
const LISTED: &[(&str, &[&str])] = &[
    ("loop-split", &["loop_split"]),
    ("cells", &["loop_cells"]),
    ("monoid", &["loop_big", "loop_any", "loop_overwrite", "loop_prepend", "loop_absorb"]),
    ("grouping", &["fold_key"]),
    ("loop-interchange", &["sum_swap"]),
    ("induction", &["by_induction"]),
];

/// Those that are too small and too many for that, and are only named.
const NAMED: &[(&str, &[&str])] = &[
    ("while-to-for", &["while_to_for_ok"]),
    ("fusion", &["fold_tabulate", "fold_joined", "big_in_tabulate", "big_in_joined", "map_tabulate", "zip_maps"]),
    ("sum-algebra", &["sum_plus", "sum_minus", "sum_scale", "sum_const", "sum_reverse", "big_cut", "big_blocks"]),
    ("first-hit", &["first_spec", "get_first", "loop_seeded"]),
    ("extremum", &["max_spec", "min_spec"]),
];

fn inference_of(table: &[(&'static str, &[&str])], lemma: &str) -> Option<&'static str> {
    table.iter().find(|(_, lemmas)| lemmas.contains(&lemma)).map(|(name, _)| *name)
}

pub fn label_of(theorem: Thm) -> Option<Label> {
    match &*theorem.proof() {
        Proof::Labelled(label, _) => Some(label.clone()),
        Proof::Lemma(lemma, _) => {
            let rule = RULES
                .iter()
                .find(|rule| rule.lemma == *lemma)
                .map(|rule| rule.name)
                .or_else(|| inference_of(LISTED, lemma))?;
            let (stem, places) = (rule.replace('-', "_"), Vec::from_iter(theorem.lhs().origin().span));
            Some(Label { stem, places, entry: Some((InferenceKind::Rule, rule, None)), is_auxiliary: false })
        }
        _ => None,
    }
}

/// Visits each part once, in the order of the proof. `visit` says whether to go into it.
fn walk(theorem: Thm, mut visit: impl FnMut(Thm) -> bool) {
    let (mut seen, mut stack) = (Set::default(), vec![theorem]);
    while let Some(part) = stack.pop() {
        if seen.insert(part) && visit(part) {
            stack.extend(part.proof().parts().into_iter().rev().map(|(_, part)| part));
        }
    }
}

pub fn holes(theorem: Thm) -> Vec<Thm> {
    let mut holes = vec![];
    walk(theorem, |part| {
        holes.extend(matches!(*part.proof(), Proof::Hole(_)).then_some(part));
        true
    });
    holes
}

/// The names of the inferences, and the list of their instances.
pub fn inferences(theorem: Thm, exporter: &Exporter) -> (Vec<String>, Vec<Inference>) {
    let (mut rules, mut list): (Vec<&str>, Vec<Inference>) = (vec![], vec![]);
    let mut has_arithmetic = false;
    walk(theorem, |part| {
        match &*part.proof() {
            Proof::Lemma(lemma, _) => rules.extend(inference_of(NAMED, lemma)),
            Proof::Arithmetic(..) => has_arithmetic = true,
            _ => {}
        }
        let Some(Label { entry, places, is_auxiliary, .. }) = label_of(part) else { return true };
        if let Some((kind, rule, shown)) = entry {
            rules.push(rule);
            let statement = if part.rhs().is_true() { part.lhs() } else { eq(part.lhs(), part.rhs()) };
            let lemma = exporter.name_of(part).map(|name| format!("{}_{}", name.0, name.1));
            if let Some(lemma) = lemma.filter(|lemma| list.iter().all(|known| known.lemma != *lemma)) {
                list.push(Inference {
                    kind,
                    rule: rule.to_owned(),
                    lemma,
                    text: shown.unwrap_or(statement).to_string(),
                    places,
                });
            }
        }
        !is_auxiliary
    });
    if has_arithmetic && rules.is_empty() {
        rules.push("arithmetic");
    }
    let mut seen = Set::default();
    (rules.into_iter().filter(|rule| seen.insert(*rule)).map(str::to_owned).collect(), list)
}
