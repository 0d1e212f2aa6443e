//! The verdicts, as a table for people and as JSON for programs.

use std::collections::BTreeSet;

use console::{Alignment, Color, measure_text_width, pad_str, style};
use serde_json::{Value, json};

use crate::plan::{Evidence, Plan, Step};
use crate::prove::{Inference, InferenceKind};
use crate::verdict::{Judgement, StepVerdict, Verdict};

pub fn table(plan: &Plan, judgement: &Judgement) -> String {
    let mut rows = vec![["step", "from", "to", "verdict", "rules"].map(str::to_owned)];
    for (step, judged) in plan.steps.iter().zip(&judgement.steps) {
        let [from, to] = [&step.from, &step.to].map(|name| printable(name));
        rows.push([step.number().to_string(), from, to, coloured(judged.verdict), rules(step, judged).join(", ")]);
    }
    let paragraphs = [
        columns(&rows),
        inferred_invariants(plan, judgement),
        format!("{}: {}\n", coloured(judgement.chain), conclusion(plan, judgement)),
    ];
    paragraphs.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join("\n")
}

/// A line for each, with the steps that share it.
fn inferred_invariants(plan: &Plan, judgement: &Judgement) -> String {
    let mut invariants: Vec<(&str, BTreeSet<usize>)> = Vec::new();
    for (step, judged) in plan.steps.iter().zip(&judgement.steps) {
        for found in inferences(step, judged).iter().filter(|found| found.kind == InferenceKind::InferredInvariant) {
            match invariants.iter_mut().find(|(text, _)| *text == found.text) {
                Some((_, steps)) => steps.extend([step.number()]),
                None => invariants.push((&found.text, BTreeSet::from([step.number()]))),
            }
        }
    }
    invariants.iter().map(|(text, steps)| format!("invariant inferred in {}: {text}\n", name_steps(steps))).collect()
}

fn name_steps(numbers: &BTreeSet<usize>) -> String {
    let list: Vec<_> = numbers.iter().map(usize::to_string).collect();
    format!("step{} {}", if list.len() == 1 { "" } else { "s" }, list.join(", "))
}

pub fn json(plan: &Plan, judgement: &Judgement) -> String {
    let steps: Vec<_> =
        plan.steps.iter().zip(&judgement.steps).map(|(step, judged)| step_json(plan, step, judged)).collect();
    let mut report = json!({"verdict": judgement.chain.to_string(), "steps": steps, "coq": judgement.coq_version});
    if let Some(fault) = &judgement.fault {
        report["reason"] = fault.title.as_str().into();
    }
    format!("{report}\n")
}

fn step_json(plan: &Plan, step: &Step, judged: &StepVerdict) -> Value {
    let inferences: Vec<_> = inferences(step, judged).iter().map(inference_json).collect();
    let mut entry = json!({
        "from": step.from,
        "to": step.to,
        "verdict": judged.verdict.to_string(),
        "rules": rules(step, judged),
        "inferences": inferences,
    });
    if let (Evidence::Counterexample(counterexample), Verdict::Refuted) = (&step.evidence, judged.verdict) {
        entry["counterexample"] = counterexample.to_json(&plan.chain);
    }
    if let Some(reason) = judged.fault.as_ref().or(step.open_reasons().first()) {
        entry["reason"] = reason.title.as_str().into();
    }
    entry
}

fn inference_json(inference: &Inference) -> Value {
    let kind = match inference.kind {
        InferenceKind::Rule => "rule",
        InferenceKind::SideCondition => "side condition",
        InferenceKind::GivenInvariant => "given invariant",
        InferenceKind::InferredInvariant => "inferred invariant",
    };
    json!({"kind": kind, "rule": inference.rule, "lemma": inference.lemma, "text": inference.text})
}

/// Like the inferences, rules are reported only once Coq has accepted them.
fn rules(step: &Step, judged: &StepVerdict) -> Vec<String> {
    if judged.verdict == Verdict::Certified { step.rules() } else { Vec::new() }
}

fn inferences<'a>(step: &'a Step, judged: &StepVerdict) -> &'a [Inference] {
    if judged.verdict == Verdict::Certified && step.uses_derivation() { &step.outcome.inferences } else { &[] }
}

fn conclusion(plan: &Plan, judgement: &Judgement) -> String {
    let judged = plan.steps.iter().zip(&judgement.steps).filter(|(_, judged)| judged.verdict == judgement.chain);
    let numbers: BTreeSet<_> = judged.map(|(step, _)| step.number()).collect();
    let steps = name_steps(&numbers);
    let [first, last] = [&plan.steps[0].from, &plan.steps[plan.steps.len() - 1].to].map(|name| printable(name));
    let coq = format!("Coq {}", judgement.coq_version);
    match judgement.chain {
        Verdict::Certified if plan.chain.precondition.is_some() => {
            format!("{first} and {last} are equivalent under the precondition ({coq}, no axioms)")
        }
        Verdict::Certified => format!("{first} and {last} are equivalent ({coq}, no axioms)"),
        Verdict::Refuted => format!("{coq} confirms the counterexample of {steps}"),
        Verdict::Open if numbers.is_empty() => "each step holds, but Coq did not accept the whole project".to_owned(),
        Verdict::Open => format!("there is neither a proof nor a counterexample for {steps}"),
    }
}

fn columns<const N: usize>(rows: &[[String; N]]) -> String {
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| measure_text_width(&row[column])).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cells: Vec<_> =
            row.iter().zip(widths).map(|(cell, width)| pad_str(cell, width, Alignment::Left, None)).collect();
        format!("{}\n", cells.join("  ").trim_end())
    };
    rows.iter().map(line).collect()
}

fn coloured(verdict: Verdict) -> String {
    let colour = match verdict {
        Verdict::Certified => Color::Green,
        Verdict::Open => Color::Yellow,
        Verdict::Refuted => Color::Red,
    };
    style(verdict).fg(colour).bold().to_string()
}

/// A file name must not move the cursor or start a line of its own.
fn printable(name: &str) -> String {
    name.replace(char::is_control, "\u{fffd}")
}
