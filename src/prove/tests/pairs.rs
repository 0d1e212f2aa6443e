//! The suite of `tests/pairs`: programs that were written without regard to the prover.

use rayon::prelude::*;

use super::{Case, assert_accepted, assert_certified};
use crate::prove::InferenceKind;
use crate::testing::texts_in;

/// How many proofs share one start of Coq.
const BATCH: usize = 12;

fn cases(folder: &str) -> Vec<Case> {
    texts_in(&format!("tests/pairs/{folder}")).par_iter().map(|text| Case::new(text)).collect()
}

/// No `by` and no `couple` clause has failed.
fn assert_certified_as_guided(cases: &[Case]) {
    let messages: String = cases.iter().map(Case::messages).collect();
    assert!(messages.is_empty(), "{messages}");
    cases.par_chunks(BATCH).for_each(assert_certified);
}

#[test]
fn loops_and_their_ports_are_certified_directly() {
    cases("direct").par_chunks(BATCH).for_each(assert_certified);
}

#[test]
fn steps_are_certified_by_the_rules_that_they_name() {
    assert_certified_as_guided(&cases("rules"));
}

#[test]
fn loops_in_lock_step_are_certified_by_the_invariants_that_they_give() {
    let cases = cases("coupling");
    for case in cases.iter().filter(|case| case.text.contains("couple (")) {
        assert!(case.outcome.inferences.iter().any(|used| used.kind == InferenceKind::GivenInvariant), "{}", case.text);
    }
    assert_certified_as_guided(&cases);
}

#[test]
fn wrong_ports_are_refuted_and_not_proved() {
    for case in cases("wrong") {
        assert!(!case.is_proved() && case.differs(), "{}", case.text);
    }
}

#[test]
fn the_known_limits_end_open_with_a_sound_reduction() {
    let cases = cases("open");
    for case in &cases {
        assert!(!case.is_proved(), "this belongs in tests/pairs/direct now:\n{}", case.text);
        assert!(!case.differs(), "{}", case.text);
    }
    assert_accepted(&cases);
}
