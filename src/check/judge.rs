//! From Coq's answers to verdicts. Nothing is certified or refuted here that an audit has not covered.

use super::build::{Builder, Cause, Failure, Results};
use super::disk;
use super::error::Result;
use crate::coq::hand_proof::HandProof;
use crate::coq::layout::{self, AUDIT, CERTIFICATE, SAMPLE};
use crate::coq::project::{self, Project};
use crate::diagnostic::Diagnostic;
use crate::plan::{Evidence, Plan, Step};
use crate::verdict::{Judgement, StepVerdict, Verdict};

/// Coq prints whole goals in its errors.
const MESSAGE_LINES: usize = 24;

/// The project must be in the builder's folder.
pub fn judge(mut builder: Builder, plan: &Plan, project: &Project) -> Result<Judgement> {
    let coq_version = version(&builder)?;
    let mut targets: Vec<_> = plan.steps.iter().filter_map(evidence_path).collect();
    if plan.is_complete() {
        targets.push(CERTIFICATE.to_owned());
        targets.extend(plan.sample.as_ref().map(|_| SAMPLE.to_owned()));
    }
    let targets: Vec<_> = targets.iter().map(String::as_str).collect();
    let mut results = builder.build(&project.units, &targets)?;
    if builder.reuse && results.values().filter_map(|result| result.as_ref().err()).any(suggests_changed_coq) {
        results = Builder { reuse: false, ..builder }.build(&project.units, &targets)?;
    }

    if results.get(CERTIFICATE).is_none_or(|result| result.is_err()) {
        // All that the folder holds was just built or confirmed.
        builder.reuse = true;
        audit_steps(&builder, plan, project, &mut results)?;
    }
    let steps: Vec<_> = plan.steps.iter().map(|step| step_verdict(step, &results)).collect();
    let mut chain = steps.iter().map(|step| step.verdict).max().expect("a chain has a step");
    let failure = [CERTIFICATE, SAMPLE].iter().find_map(|path| results.get(*path)?.as_ref().err());
    let fault = failure.filter(|_| chain == Verdict::Certified).map(explain);
    if fault.is_some() {
        chain = Verdict::Open;
        disk::remove_compiled(&builder.folder.join(CERTIFICATE))?;
    }
    Ok(Judgement { chain, steps, fault, coq_version })
}

fn version(builder: &Builder) -> Result<String> {
    let key = &builder.compiler.identity;
    if let Some(known) = builder.cache.and_then(|cache| String::from_utf8(cache.get(key)?).ok()) {
        return Ok(known);
    }
    let version = builder.compiler.version()?;
    builder.cache.inspect(|cache| cache.put(key, version.as_bytes()));
    Ok(version)
}

/// An installation can change behind an unchanged `coqc`. What it compiled before then fails to load.
fn suggests_changed_coq(failure: &Failure) -> bool {
    let Cause::Rejected(message) = &failure.cause else { return false };
    let is_plain_term = failure.path.starts_with(layout::PROGRAMS) && failure.path != SAMPLE;
    is_plain_term || message.contains("inconsistent assumptions")
}

fn evidence_path(step: &Step) -> Option<String> {
    match step.evidence {
        Evidence::Derivation | Evidence::HandProof(_) => Some(layout::step_path(step.index)),
        Evidence::Counterexample(_) => Some(layout::refutation_path(step.index)),
        Evidence::None(_) => None,
    }
}

/// Generated proofs leave their audit to the certificate, since one audit costs as much as a step.
/// Without a certificate they get one of their own, and its failure becomes theirs.
fn audit_steps(builder: &Builder, plan: &Plan, project: &Project, results: &mut Results) -> Result<()> {
    let generated = plan.steps.iter().filter(|step| matches!(step.evidence, Evidence::Derivation));
    let accepted: Vec<_> =
        generated.map(|step| step.index).filter(|index| results[&layout::step_path(*index)].is_ok()).collect();
    if accepted.is_empty() {
        return Ok(());
    }
    let audit = project::audit_of(&accepted);
    disk::write(&builder.folder.join(AUDIT), audit.text.as_bytes())?;
    let units = [project.units.clone(), vec![audit]].concat();
    if let Err(failure) = &builder.build(&units, &[AUDIT])?[AUDIT] {
        results.extend(accepted.into_iter().map(|index| (layout::step_path(index), Err(failure.clone()))));
    }
    Ok(())
}

fn step_verdict(step: &Step, results: &Results) -> StepVerdict {
    let open = |fault| StepVerdict { verdict: Verdict::Open, fault };
    match (evidence_path(step).map(|path| &results[&path]), &step.evidence) {
        (None, _) => open(None),
        (Some(Ok(_)), Evidence::Counterexample(_)) => StepVerdict { verdict: Verdict::Refuted, fault: None },
        (Some(Ok(_)), _) => StepVerdict { verdict: Verdict::Certified, fault: None },
        (Some(Err(failure)), Evidence::HandProof(proof)) => {
            open(Some(blame_hand_proof(step, proof, failure).unwrap_or_else(|| explain(failure))))
        }
        (Some(Err(failure)), _) => open(Some(explain(failure))),
    }
}

/// For a failure in a file that il2coq generated.
fn explain(Failure { path, cause }: &Failure) -> Diagnostic {
    let bug = |title: String, message: &str| {
        Diagnostic::error(format!("{title}: this is a bug in il2coq"))
            .note(abridged(message))
            .hint("please report it, with the chain; `-o OUT` keeps the files")
    };
    match cause {
        Cause::Rejected(message) if path == SAMPLE => {
            bug("Coq and the interpreter disagree on the sample run".into(), message)
        }
        Cause::Rejected(message) => bug(format!("Coq rejects the generated file {path}"), message),
        Cause::Assumes(assumptions) => bug("a generated proof rests on assumptions".into(), assumptions),
        Cause::TimedOut(limit) => Diagnostic::error(format!("Coq did not finish {path} in {} s", limit.as_secs_f64()))
            .hint("give it longer with `--time-limit SECONDS`"),
        Cause::Killed => Diagnostic::error(format!("Coq was killed while it checked {path}"))
            .hint("if it ran out of memory, try `--jobs 1`"),
    }
}

/// Absent if the failure is not the user's.
fn blame_hand_proof(step: &Step, proof: &HandProof, failure: &Failure) -> Option<Diagnostic> {
    let (origin, copy) = (&proof.origin, layout::hand_proof_path(step.index));
    let lemma = format!("Step{}.{}", step.number(), proof.lemma());
    let (title, message) = match &failure.cause {
        Cause::Assumes(assumptions) => {
            let title = format!("`{origin}` is refused: it is admitted, assumes an axiom, or switches off a check");
            return Some(Diagnostic::error(title).note(abridged(assumptions)));
        }
        Cause::Rejected(message) if failure.path == copy => {
            (format!("Coq rejects `{origin}`"), message.replace(&format!("./{copy}"), origin))
        }
        Cause::Rejected(message) if message.contains(&lemma) => (
            format!("`{origin}` is refused: it has no lemma `{}` that states this step's goal", proof.lemma()),
            message.clone(),
        ),
        Cause::Rejected(_) | Cause::TimedOut(_) | Cause::Killed => return None,
    };
    let title = if step.has_outgrown(proof) {
        format!("`{origin}` is stale: the goal has changed since it was written")
    } else {
        title
    };
    Some(Diagnostic::error(title).note(abridged(&message)))
}

/// Keeps the place at the start of a long message and the complaint at its end.
fn abridged(message: &str) -> String {
    let mut lines: Vec<_> = message.trim().lines().collect();
    if lines.len() > MESSAGE_LINES {
        lines.splice(MESSAGE_LINES / 4..lines.len() - MESSAGE_LINES * 3 / 4, ["..."]);
    }
    format!("Coq says: {}", lines.join("\n"))
}
