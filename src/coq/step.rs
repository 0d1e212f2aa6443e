//! The files of one step: its theorem, and the file from which a hand-written proof starts.

use serde_json::{Value, json};

use super::hand_proof::{GOAL_MARK, REMAINING, WHOLE_STEP};
use super::proof::{self, ProofText, StepTerms};
use super::{layout, names, template, term};
use crate::diagnostic::Span;
use crate::plan::{Evidence, Step};
use crate::prove::Outcome;
use crate::source::Source;
use crate::{digest, ffl};

/// The prover's work on a step, as Coq text.
pub struct StepProof {
    pub text: ProofText,
    /// What the derivation is for: the step's statement, or a stronger one.
    pub statement: String,
    /// Tells whether a hand-written proof began from today's goal. It ignores comments and layout.
    pub fingerprint: String,
}

impl StepProof {
    pub fn new(chain: &ffl::Chain, index: usize, outcome: &Outcome, sources: &[Source]) -> Self {
        let modules = modules(index, index + 1);
        let programs = [&chain.precondition, &chain.programs[index], &chain.programs[index + 1]];
        let uses_precondition = outcome.derivation.uses_precondition;
        let unfold =
            modules.iter().zip(programs).skip(usize::from(!uses_precondition)).flat_map(|(module, program)| {
                term::definitions(program).into_iter().map(move |name| format!("{module}.{name}"))
            });
        let terms = StepTerms { unfold: unfold.collect() };
        let text = proof::print(&outcome.derivation, &terms, &|span| lines(span, sources));

        let whole_step = || programs.map(|program| term::program_file(chain, program, sources)).concat();
        let goal = outcome.open.as_ref().map(|_| text.remaining.clone().unwrap_or_else(whole_step));
        let goal = super::scan::without_comments(&goal.unwrap_or_default());
        let statement = equivalence(chain, index, index + 1, uses_precondition);
        Self { text, statement, fingerprint: digest::of_all(goal.split_whitespace())[..12].to_owned() }
    }
}

/// The modules that a statement about two programs speaks of.
pub fn modules(before: usize, after: usize) -> [String; 3] {
    [layout::PRECONDITION.to_owned(), layout::program(before), layout::program(after)]
}

pub fn entry(module: &str) -> String {
    format!("{module}.{}", names::ENTRY)
}

/// Such as "2.il, lines 4-6", safe in a comment.
pub fn lines(span: Span, sources: &[Source]) -> String {
    let (file, (first, last)) = (sources[span.file].file_name(), span.lines(sources).into_inner());
    names::comment(&if first == last {
        format!("{file}, line {first}")
    } else {
        format!("{file}, lines {first}-{last}")
    })
}

/// That two programs of the chain are equivalent, for all extern functions.
pub fn statement(chain: &ffl::Chain, before: usize, after: usize) -> String {
    equivalence(chain, before, after, true)
}

/// Under the chain's precondition, or under any. The latter need not wait for the precondition's file.
fn equivalence(chain: &ffl::Chain, before: usize, after: usize, uses_precondition: bool) -> String {
    let (mut binders, arguments) = (term::extern_binders(&chain.externs), term::extern_arguments(&chain.externs));
    let mut terms = modules(before, after).map(|module| match arguments.as_str() {
        "" => entry(&module),
        arguments => format!("({} {arguments})", entry(&module)),
    });
    if !uses_precondition {
        terms[0] = "requires".to_owned();
        binders += " requires";
    }
    let gap = if chain.externs.is_empty() { " " } else { "\n    " };
    let claim = format!("equivalent{gap}{}", terms.join(gap));
    if binders.is_empty() { claim } else { format!("forall {},\n  {claim}", binders.trim_start()) }
}

/// Why `make` stops at this step, if it does. It holds nothing of the user's, so it is safe in make and in a shell.
pub fn failure(step: &Step) -> Option<String> {
    let number = step.number();
    match step.evidence {
        Evidence::Derivation | Evidence::HandProof(_) => None,
        Evidence::Counterexample(_) => Some(format!(
            "step {number} is wrong: its programs differ on the input in {}. To check that: make refutation",
            layout::refutation_path(step.index)
        )),
        Evidence::None(_) => Some(format!(
            "step {number} is open: it has neither a proof nor a counterexample. To prove it by hand start from {}",
            layout::starting_path(step.index)
        )),
    }
}

pub fn file(chain: &ffl::Chain, step: &Step) -> String {
    let hand_lemma = match &step.evidence {
        Evidence::HandProof(proof) => Some(proof.lemma()),
        _ => None,
    };
    let is_cut_down = matches!(step.evidence, Evidence::None(_)) && step.proof.text.remaining.is_some();
    let derived = step.uses_derivation() || is_cut_down;
    let values = json!({
        "step": common_values(step),
        "statement": if derived { step.proof.statement.clone() } else { statement(chain, step.index, step.index + 1) },
        "uses_precondition": !derived || step.outcome.derivation.uses_precondition,
        "rules": step.rules(),
        "derived": derived,
        "lemmas": step.proof.text.lemmas.trim(),
        "script": step.proof.text.script.trim(),
        "hand_lemma": hand_lemma,
        "failure": failure(step),
    });
    template::render("Step.v", &values)
}

pub fn starting_file(chain: &ffl::Chain, step: &Step) -> String {
    let values = json!({
        "step": common_values(step),
        "statement": statement(chain, step.index, step.index + 1),
        "mark": format!("{GOAL_MARK} {}", step.proof.fingerprint),
        "lemma": if step.proof.text.remaining.is_some() { REMAINING } else { WHOLE_STEP },
    });
    template::render("Starting.v", &values)
}

fn common_values(step: &Step) -> Value {
    json!({
        "number": step.number(),
        "from": step.from,
        "to": step.to,
        "remaining": step.proof.text.remaining.as_deref().map(str::trim),
    })
}
