//! The coupling rule: two loops run in lock-step under a relation between their states.

use super::candidates::candidates;
use super::invariant::{Failure, LockStep, Relation};
use super::{Attempt, Goal, Stuck, Walk, bare};
use crate::prove::InferenceKind;
use crate::prove::logic::*;
use crate::prove::scope::{Sampler, Scope};
use crate::prove::simplify::rebound;

/// The value of the loop that a test belongs to.
pub fn result(test: Term) -> Term {
    match test.args()[..] {
        [extra, _, c, f, start] => make(Op::While, &[extra, c, f, start]),
        _ => make(Op::Fold, &test.args()[1..]),
    }
}

/// The number of rounds of the loop that a test belongs to, for samples only.
pub fn rounds(test: Term) -> Term {
    let [extra, _, c, f, start] = test.args()[..] else { return len(test.arg(3)) };
    let counted = pair(int(0), start);
    let step = lambda(counted.ty(), |s| pair(add(fst(s), int(1)), f.at(snd(s))));
    fst(make(Op::While, &[extra, lambda(counted.ty(), |s| c.at(snd(s))), step, counted]))
}

/// Two loops, and for folds the equations that give each list as a `tabulate` with the same bound.
pub struct Pairing {
    /// With their guidance.
    pub tests: [Term; 2],
    pub loops: LockStep,
    pub lists: Option<[Thm; 2]>,
}

/// The parts of a `while` test: its condition is defined, the condition, and its body is defined.
pub fn while_parts(test: Term, state: Term) -> [Term; 3] {
    let round = test.arg(1).at(state);
    let (condition_ok, guarded) = round.of(Op::And).map_or((boolean(true), round), |[first, rest]| (first, rest));
    [condition_ok, guarded.arg(0), guarded.arg(1)]
}

impl Pairing {
    fn new(scope: Scope, guided: [Term; 2]) -> Option<Pairing> {
        let tests = guided.map(bare);
        let results = tests.map(result);
        if tests[0].op() == Op::WhileOk {
            let step = |test: Term| {
                let (c, f) = (test.arg(2), test.arg(3));
                lambda2(f.parameter(), Ty::INT, |s, _| ite(c.at(s), f.at(s), s)).descended_from(f)
            };
            let loops =
                LockStep { rounds: None, steps: tests.map(step), starts: tests.map(|test| test.arg(4)), results };
            return Some(Pairing { tests: guided, loops, lists: None });
        }
        let [first, second] = tests.map(|test| {
            let xs = test.arg(3);
            let counted = matches!(xs.op(), Op::Range | Op::RangeBy).then(|| scope.simplify(xs));
            counted.filter(|counted| counted.rhs().op() == Op::Tabulate).unwrap_or_else(|| xs.by_cells())
        });
        let n = first.rhs().arg(0);
        let lists = [first, second.then(rebound(scope, second.rhs(), n)?)];
        let steps = [0, 1].map(|side| {
            let (f, item) = (tests[side].arg(1), lists[side].rhs().arg(1));
            lambda2(f.parameter(), Ty::INT, |s, i| f.at2(s, item.at(i))).descended_from(f)
        });
        let loops = LockStep { rounds: Some(n), steps, starts: tests.map(|test| test.arg(2)), results };
        Some(Pairing { tests: guided, loops, lists: Some(lists) })
    }

    pub fn item(&self, side: usize, i: Term) -> Option<Term> {
        self.lists.map(|lists| lists[side].rhs().arg(1).at(i))
    }

    pub fn places(&self) -> Vec<crate::diagnostic::Span> {
        self.tests.iter().flat_map(|test| bare(*test).origin().span).collect()
    }
}

impl Walk<'_> {
    pub(super) fn couple(&self, scope: Scope, goal: &Goal, tests: [Term; 2]) -> Attempt {
        let all = goal.sides.map(Term::conjuncts);
        let early = [0, 1].map(|side| all[side].split(|test| *test == tests[side]).next().unwrap_or_default());
        self.after_tests(scope, goal, early, tests.map(Some), |scope, goal| {
            let pairing = Pairing::new(scope, tests).ok_or(Stuck(None))?;
            let defined = scope.sieve(and(goal.sides[0], goal.sides[1]));
            let probe = if defined.has_samples() { defined } else { scope };
            let [plain, bounded] = candidates(probe, &pairing.loops, &goal.claims);
            // A rule that the user has named may need the bounds for its side conditions.
            let mut guesses = if self.rules.has_hints() { vec![bounded, plain] } else { vec![plain, bounded] };
            guesses.dedup();
            let given = self.given_invariant(&pairing);
            let mut stuck = Stuck::default();
            for given in [given.clone()].into_iter().chain((!given.is_empty()).then_some(vec![])) {
                for (position, guessed) in guesses.iter().enumerate() {
                    let parts =
                        given.iter().chain(guessed.iter().filter(|part| !given.contains(part))).copied().collect();
                    let relation = Relation { parts, given: given.len() };
                    match budget::share(80, || self.couple_by(scope, goal, &pairing, relation)) {
                        Ok(proof) => return Ok(proof),
                        Err(Failure::Other(Stuck(claim))) => stuck = Stuck(stuck.0.or(claim)),
                        Err(failure) if position + 1 == guesses.len() => {
                            self.explain(scope, &pairing, &given, &failure)
                        }
                        Err(_) => {}
                    }
                }
            }
            Err(stuck)
        })
    }

    /// Each side of `goal` starts with the test of its loop.
    fn couple_by(&self, scope: Scope, goal: &Goal, pairing: &Pairing, relation: Relation) -> Result<Thm, Failure> {
        let (loops, places) = (&pairing.loops, pairing.places());
        let tests = pairing.tests.map(bare);
        let (relation, initially, rounds) =
            loops.settle(scope, relation, |relation| self.rounds(scope, pairing, relation))?;
        let initially = initially.titled("coupling_initially", &places, true);
        let at_exit = |states: [Term; 2]| match loops.rounds {
            Some(_) => relation.holds(loops.end(), states),
            None => and(relation.holds(loops.end(), states), not(tests[0].arg(2).at(states[0]))),
        };

        let mut arguments: Vec<Arg> = vec![relation.function(loops).into()];
        let name = if let (Some(n), Some(lists)) = (loops.rounds, pairing.lists) {
            arguments.extend([n, lists[0].rhs().arg(1), lists[1].rhs().arg(1)].map(Arg::from));
            arguments.extend((0..4).flat_map(|position| tests.map(|test| test.arg(position).into())));
            arguments.extend(lists.map(Arg::from));
            "couple_folds"
        } else {
            let [extra, other] = tests.map(|test| test.arg(0));
            arguments.extend([Arg::Fuel, extra.into(), other.into()]);
            for test in tests {
                arguments.extend([0, 1, 2].map(|part| lambda(test.arg(4).ty(), |s| while_parts(test, s)[part]).into()));
            }
            arguments.extend((3..5).flat_map(|position| tests.map(|test| test.arg(position).into())));
            arguments.push(scope.attempt_equal(extra, other).ok_or(Failure::Other(Stuck(None)))?.into());
            "couple_whiles"
        };
        arguments.extend([initially.into()].into_iter().chain(rounds));
        let ([w1, w2], related) = (pairing.tests, at_exit(loops.results));
        let kind = if relation.given > 0 { InferenceKind::GivenInvariant } else { InferenceKind::InferredInvariant };
        let entry = Some((kind, "coupling", Some(self.in_user_terms(pairing, &relation))));
        let label = Label { stem: "coupling".to_owned(), places: places.clone(), entry, is_auxiliary: false };
        let coupled = Thm::by(name, arguments, agree(w1, w2, related), boolean(true)).labelled(label);

        // From here on the results are variables, of which only the invariant is known.
        let [first, second] = loops.results;
        let (inner, u) =
            scope.bind(&format!("prev_{}", loops.steps[0].parameter_name("state")), first.ty(), Sampler::Like(first));
        let (inner, v) = inner.bind(&loops.steps[1].parameter_name("state"), second.ty(), Sampler::Like(second));
        // What is left to the user must not be made harder than it is.
        let definitions = if self.lenient { vec![eq(u, first), eq(v, second)] } else { vec![] };
        let inner = definitions.iter().copied().fold(inner, Scope::assume_unread).assume(at_exit([u, v]));
        let rest = Goal { sides: goal.sides.map(|side| side.arg(1)), claims: goal.claims.clone() };
        let general = rest.map(|part| part.replace_all(&[(loops.results[0], u), (loops.results[1], v)]));
        let exit =
            self.agree_on_states(inner, &general, [u, v], &relation.at(loops.end(), [u, v])).map_err(Failure::Other)?;
        let exit = scope.close(inner, exit.titled("coupling_exit", &places, false));
        let mut instance = vec![exit, first.into(), second.into()];
        instance.extend(definitions.iter().map(|definition| Thm::refl(definition.arg(1)).to_fact().into()));
        instance.push(Thm::hypothesis(related).into());
        let exit = Arg::Under(
            vec![Intro::Hypothesis(related)],
            Thm::new(rest.term(), boolean(true), Proof::Instance(instance)),
        );
        let ([r1, r2], claims) = (rest.sides, conjunction(&goal.claims));
        Ok(lemma!(agree_sequence(w1, w2, related, r1, r2, claims, coupled, exit): goal.term()))
    }

    /// The premises about one round: the conditions of `while` loops agree, and the invariant is kept.
    fn rounds(&self, scope: Scope, pairing: &Pairing, relation: &Relation) -> Attempt<Vec<Arg>> {
        let (tests, places) = (pairing.tests.map(bare), pairing.places());
        let (inner, i, states) = pairing.loops.bind_round(scope);
        let known = relation.at(i, states);
        let mut inner = inner.assume(conjunction(&known));
        let mut premises = vec![];
        let round = if pairing.lists.is_some() {
            let run = |part: usize| {
                [0, 1].map(|side| {
                    tests[side].arg(part).at2(states[side], pairing.item(side, i).expect("folds have items"))
                })
            };
            Goal { sides: run(0), claims: relation.at(add(i, int(1)), run(1)) }
        } else {
            let [[a1, c1, b1], [a2, c2, b2]] = [0, 1].map(|side| while_parts(tests[side], states[side]));
            let conditions = Goal { sides: [a1, a2], claims: vec![eq(c1, c2)] };
            let same = self.agree_on_states(inner, &conditions, states, &known).map_err(|_| Stuck(None))?;
            premises.push(scope.close(inner, same.titled("coupling_conditions", &places, false)));
            inner = [a1, a2, c1, c2].into_iter().fold(inner, Scope::assume);
            Goal { sides: [b1, b2], claims: relation.at(i, [0, 1].map(|side| tests[side].arg(3).at(states[side]))) }
        };
        let preserved = self.agree_on_states(inner, &round, states, &known)?;
        premises.push(scope.close(inner, preserved.titled("coupling_preserved", &places, false)));
        Ok(premises)
    }

    /// First replaces each part of the second state by its equal in the first, so that shared code is one term.
    fn agree_on_states(&self, scope: Scope, goal: &Goal, [s, t]: [Term; 2], known: &[Term]) -> Attempt {
        let partner = |leaf: Term| {
            let mut equalities = known.iter().filter_map(|test| test.of(Op::Eq));
            equalities.find_map(|[a, b]| {
                [(a, b), (b, a)].into_iter().find(|(own, other)| *own == leaf && other.projected_from() == s)
            })
        };
        let renamed = Term::from_leaves(
            t.ty(),
            &mut t.leaves().into_iter().map(|leaf| partner(leaf).map_or(leaf, |(_, other)| other)),
        );
        let Some(same) = scope.equal(t, renamed).filter(|same| !same.is_trivial()) else {
            return self.agree(scope, goal);
        };
        let (goal, change) = goal.rewritten(same.titled("same_state", &[], true));
        Ok(change.then(self.agree(scope, &goal)?))
    }
}
