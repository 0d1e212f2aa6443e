//! What Coq made of a project.

use std::fmt;

use crate::diagnostic::Diagnostic;

/// In rising precedence: a chain has the greatest verdict of its steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Certified,
    Open,
    Refuted,
}

pub struct Judgement {
    pub chain: Verdict,
    pub steps: Vec<StepVerdict>,
    /// What keeps the chain open although each step is certified.
    pub fault: Option<Diagnostic>,
    pub coq_version: String,
}

pub struct StepVerdict {
    pub verdict: Verdict,
    /// Why Coq did not accept the step's evidence. A step without evidence has its reasons in the plan.
    pub fault: Option<Diagnostic>,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Certified => "certified",
            Self::Open => "open",
            Self::Refuted => "refuted",
        })
    }
}
