//! Turns a theorem into plain data: a derivation, and its account for people.

mod leaves;
mod proofs;
mod report;
mod terms;

pub use report::{holes, inferences};

use super::derivation::*;
use super::logic::*;

#[derive(Default)]
pub struct Exporter {
    derivation: Derivation,
    /// How many names have been made of each word.
    counts: Map<String, usize>,
    terms: terms::Tables,
    proofs: proofs::Tables,
    leaves: Map<(Tactic, Term), Name>,
}

impl Exporter {
    /// `theorem` holds of `inputs`, under no hypothesis but the precondition.
    pub fn run(theorem: Thm, inputs: &[Term]) -> Exporter {
        let mut exporter = Exporter::default();
        exporter.count_uses(theorem);
        let name = exporter.fresh("programs_agree");
        let proof = exporter.proof(theorem);
        let assumed = &exporter.needs(theorem).hypotheses;
        exporter.derivation.uses_precondition = !assumed.is_empty();
        exporter.add_lemma(name, vec![], inputs, assumed, theorem, proof);
        exporter
    }

    pub fn finish(self) -> Derivation {
        self.derivation
    }

    fn fresh(&mut self, word: &str) -> Name {
        let count = self.counts.entry(word.to_owned()).or_default();
        *count += 1;
        Name(word.into(), *count)
    }
}

fn constant(name: &'static str) -> Expr {
    Form::Constant(name).into()
}

fn apply(function: Expr, arguments: Vec<Expr>) -> Expr {
    if arguments.is_empty() { function } else { Form::Apply(function, arguments).into() }
}

fn call(name: &'static str, arguments: Vec<Expr>) -> Expr {
    apply(constant(name), arguments)
}

fn infix(symbol: &'static str, left: Expr, right: Expr) -> Expr {
    Form::Infix(symbol, left, right).into()
}

fn variable_name(variable: Term) -> Name {
    Name(variable.origin().name.as_deref().unwrap_or("x").into(), variable.summary().newest as usize)
}

fn variable_binders(variables: &[Term]) -> Vec<Binder> {
    variables.iter().map(|variable| Binder::Variable(variable_name(*variable), variable.ty().to_type())).collect()
}
