//! Where each rule applies. Each is oriented towards the side that needs no invention.
//!
//! These are equations between values. That both programs fail on the same inputs is proved for the whole step.

use crate::diagnostic::Span;
use crate::prove::logic::*;
use crate::prove::scope::{Sampler, Scope};

#[derive(Clone, Copy)]
pub struct Pattern {
    /// A quick look at the operators, which also works under binders.
    pub head: fn(Term) -> bool,
    pub apply: fn(Scope, Term) -> Result<Thm, Miss>,
}

/// Why a rule did not apply to a term that has its head.
#[derive(Clone)]
pub struct Miss {
    /// 0 if the pattern does not fit, 1 if a variable is used where it must not be, 2 if a condition is unproved.
    pub nearness: u8,
    pub reason: String,
    pub place: Option<Span>,
}

fn misfit(reason: &str) -> Miss {
    Miss { nearness: 0, reason: reason.to_owned(), place: None }
}

fn free_of(term: Term, variable: Term, reason: &str) -> Result<Term, Miss> {
    if term.contains(variable) { Err(Miss { nearness: 1, ..misfit(reason) }) } else { Ok(term) }
}

fn condition(scope: Scope, rule: &'static str, subject: Term, test: Term) -> Result<Thm, Miss> {
    let unproved =
        || Miss { nearness: 2, reason: format!("its side condition `{test}` could not be proved"), place: None };
    scope.attempt(test).map(|proof| proof.side_condition(rule, subject)).ok_or_else(unproved)
}

fn is(term: Term, op: Op, position: usize, part: Op) -> bool {
    term.op() == op && term.arg(position).op() == part
}

fn is_array_loop(term: Term) -> bool {
    term.op() == Op::Fold && term.ty().is_array()
}

fn is_range(xs: Term) -> bool {
    matches!(xs.op(), Op::Range | Op::RangeBy)
}

/// Restates the list of a loop or `map` as `range(0, n)`.
fn over_indices(scope: Scope, term: Term) -> Result<(Thm, Term), Miss> {
    let position = term.args().len() - 1;
    let (xs, n) = (term.arg(position), term.arg(position).arg(1));
    let same = scope
        .attempt_equal(xs, range(int(0), n))
        .ok_or_else(|| misfit("the range does not count from 0 in steps of 1"))?;
    Ok((Thm::congruence(term, [(position, same)]), n))
}

/// The array that `body` reads at `i`, and `body` as a function of that entry.
fn only_reads(body: Term, i: Term, state: Option<Term>) -> Result<(Term, Term), Miss> {
    let is_fixed = |xs: Term| !xs.contains(i) && state.is_none_or(|s| !xs.contains(s));
    let reads = body.find(|read| read.of(Op::Get).is_some_and(|[xs, at]| at == i && is_fixed(xs)));
    let read = *reads.first().ok_or_else(|| misfit("the body reads no fixed array at the index"))?;
    Ok((read.arg(0), free_of(body.over(read), i, "the index is used for more than reading one array")?))
}

/// A round as one write, `a[key] := value`. A branch that does not write keeps the old entry.
fn as_write(round: Term, a: Term) -> Result<(Term, Term), Miss> {
    let not_one_write = || misfit("the body is not one write to the array");
    match (round.op(), &round.args()[..]) {
        (Op::Set, &[target, key, value]) if target == a => Ok((key, value)),
        (Op::Ite, &[c, x, y]) => {
            let (key, _) = as_write(if x == a { y } else { x }, a)?;
            let value =
                |branch| if branch == a { Ok(get(a, key)) } else { as_write(branch, a).map(|(_, value)| value) };
            Ok((key, ite(c, value(x)?, value(y)?)))
        }
        _ => Err(not_one_write()),
    }
}

/// A loop `for (i : range(0, n)) { a[i] := value; }`, opened.
struct IndexedWrite {
    restated: Thm,
    n: Term,
    a: Term,
    i: Term,
    value: Term,
    /// The premise that each round is this write.
    each: Arg,
}

fn indexed_write(scope: Scope, term: Term) -> Result<IndexedWrite, Miss> {
    let (step, start) = (term.arg(0), term.arg(1));
    let (restated, n) = over_indices(scope, term)?;
    let (inner, i) = scope.index(&step.arg(0).parameter_name("i"), n);
    let (inner, a) = inner.state(step, start);
    let (_, value) = as_write(step.at2(a, i), a)?;
    let each = inner
        .attempt_equal(step.at2(a, i), set(a, i, value))
        .ok_or_else(|| misfit("the write is not at the loop's index"))?;
    Ok(IndexedWrite { restated, n, a, i, value, each: scope.close(inner, each) })
}

fn write_back(start: Term, updates: Term) -> Term {
    fold(lambda2(start.ty(), updates.ty().element(), |a, update| set(a, fst(update), snd(update))), start, updates)
}

pub const MAP_INTRODUCE: Pattern = Pattern {
    head: |term| is_array_loop(term) && is_range(term.arg(2)),
    apply: |scope, term| {
        let IndexedWrite { restated, n, a, i, value, each } = indexed_write(scope, term)?;
        let (step, ys) = (term.arg(0), term.arg(1));
        let (xs, f) = only_reads(free_of(value, a, "the new entry depends on the array being written")?, i, None)?;
        let covers = condition(scope, "map-introduce", term, eq(n, len(xs)))?;
        let fits = condition(scope, "map-introduce", term, eq(len(ys), len(xs)))?;
        let result = map(f, xs);
        Ok(restated.then(
            lemma!(map_introduce(default_item(xs), f, step, ys, xs, n, covers, fits, each): restated.rhs() => result),
        ))
    },
};

pub const SPLIT_READ_WRITE: Pattern = Pattern {
    head: MAP_INTRODUCE.head,
    apply: |scope, term| {
        let IndexedWrite { restated, n, a, i, value, each } = indexed_write(scope, term)?;
        let (step, xs, d) = (term.arg(0), term.arg(1), default_item(a));
        value
            .contains(get(a, i))
            .then_some(())
            .ok_or_else(|| misfit("the body does not read the entry that it writes"))?;
        let f = free_of(value.over_all(&[i, get(a, i)]), a, "the body reads other entries of the array being written")?;
        let ys = make(Op::Replicate, &[len(xs), d]);
        let covers = condition(scope, "split-read-write", term, eq(n, len(xs)))?;
        let fits = condition(scope, "split-read-write", term, eq(len(ys), len(xs)))?;
        let result = fold(set(a, i, f.at2(i, get(xs, i))).over_all(&[a, i]), ys, range(int(0), n));
        Ok(restated.then(lemma!(split_read_write(d, f, step, xs, ys, n, covers, fits, each): restated.rhs() => result)))
    },
};

pub const RANGE_REMOVE: Pattern = Pattern {
    head: |term| term.op() == Op::Fold && is_range(term.arg(2)),
    apply: |scope, term| {
        let (step, start) = (term.arg(0), term.arg(1));
        let (s, i) = (Term::variable(&step.parameter_name("state"), start.ty(), 0), Term::variable("i", Ty::INT, 0));
        let (xs, f) = only_reads(step.at2(s, i), i, Some(s))?;
        let (f, (restated, n)) = (f.over(s), over_indices(scope, term)?);
        let covers = condition(scope, "range-remove", term, eq(n, len(xs)))?;
        Ok(restated.then(
            lemma!(range_remove(default_item(xs), f, start, xs, n, covers): restated.rhs() => fold(f, start, xs)),
        ))
    },
};

pub const MAP_RANGE_REMOVE: Pattern = Pattern {
    head: |term| term.op() == Op::Map && is_range(term.arg(1)),
    apply: |scope, term| {
        let i = Term::variable("i", Ty::INT, 0);
        let (xs, f) = only_reads(term.arg(0).at(i), i, None)?;
        let (restated, n) = over_indices(scope, term)?;
        let covers = condition(scope, "map-range-remove", term, eq(n, len(xs)))?;
        Ok(restated.then(lemma!(map_range_remove(default_item(xs), f, xs, n, covers): restated.rhs() => map(f, xs))))
    },
};

pub const CONCAT_INTRO: Pattern = Pattern {
    head: |term| is(term, Op::Fold, 2, Op::Concat),
    apply: |_, term| {
        let (f, start, xss) = (term.arg(0), term.arg(1), term.arg(2).arg(0));
        let nested = lambda2(start.ty(), xss.ty().element(), |s, xs| fold(f, s, xs)).descended_from(f);
        Ok(lemma!(concat_intro(f, start, xss): term => fold(nested, start, xss)))
    },
};

fn extract(f: Term, g: Term, start: Term, xs: Term) -> Thm {
    let fused = lambda2(start.ty(), g.parameter(), |s, x| f.at2(s, g.at(x))).descended_from(f);
    lemma!(map_extract(f, g, start, xs): fold(f, start, map(g, xs)) => fold(fused, start, xs))
}

pub const MAP_EXTRACT: Pattern = Pattern {
    head: |term| is(term, Op::Fold, 2, Op::Map),
    apply: |_, term| Ok(extract(term.arg(0), term.arg(2).arg(0), term.arg(1), term.arg(2).arg(1))),
};

pub const MAP_FUSE: Pattern = Pattern {
    head: |term| is(term, Op::Map, 1, Op::Map),
    apply: |_, term| {
        let (f, g, xs) = (term.arg(0), term.arg(1).arg(0), term.arg(1).arg(1));
        Ok(lemma!(map_fuse(f, g, xs): term => map(lambda(g.parameter(), |x| f.at(g.at(x))).descended_from(g), xs)))
    },
};

pub const GROUP_INTRO: Pattern = Pattern {
    head: is_array_loop,
    apply: |scope, term| {
        let [step, start, xs] = term.of(Op::Fold).expect("the head is a fold");
        let (inner, x) = scope.bind("item", xs.ty().element(), Sampler::Item(xs));
        let (inner, a) = inner.state(step, start);
        let (key, value) = as_write(step.at2(a, x), a)?;
        value
            .contains(get(a, key))
            .then_some(())
            .ok_or_else(|| misfit("the body does not read the entry that it writes"))?;
        let cell = Term::variable("cell", a.ty().element(), 0);
        let value =
            free_of(value.replace(get(a, key), cell), a, "the new entry depends on other entries of the array")?;
        let key = free_of(key, a, "the index depends on the array being written")?;
        if !x.ty().is_pair() || key != fst(x) {
            // The items are first tagged with their keys.
            let tag = pair(key, x).over(x);
            let tagged = lambda2(a.ty(), tag.ty(), |a, e| {
                set(a, fst(e), value.replace_all(&[(cell, get(a, fst(e))), (x, snd(e))]))
            });
            let extracted = extract(tagged, tag, start, xs);
            let same = scope.rewrite_parts(term, &mut |inner, part, position, variables| {
                inner.attempt_equal(part, extracted.rhs().arg(position).at_all(variables))
            });
            let same = same.ok_or_else(|| misfit("the body is not one write to the array"))?.then(extracted.sym());
            return Ok(same.then((GROUP_INTRO.apply)(scope, same.rhs().descended_from(term))?));
        }
        let (key_type, payload) = x.ty().parts();
        let f = lambda(key_type, |k| lambda(payload, |v| value.replace(x, pair(k, v))).over(cell));
        let is_write = inner.attempt_equal(step.at2(a, x), set(a, key, f.at_all(&[key, get(a, key), snd(x)])));
        let each = scope.close(inner, is_write.ok_or_else(|| misfit("the body is not one write to the array"))?);
        let (inside, k) = scope.index("k", len(start));
        let old = if start.op() == Op::Replicate { start.arg(1) } else { get(start, k) };
        let (first, is_old) = (old.over(k), condition(inside, "group-intro", term, eq(get(start, k), old))?);
        let groups = make(Op::Group, &[xs]);
        let reduce = lambda(groups.ty().element(), |g| pair(fst(g), fold(f.at(fst(g)), first.at(fst(g)), snd(g))));
        let is_old = scope.close(inside, is_old.to_equation());
        let result = write_back(start, map(reduce, groups));
        Ok(lemma!(group_intro(default_item(a), f, first, step, start, xs, is_old, each): term => result))
    },
};

pub const MAP_WRITE_BACK: Pattern = Pattern {
    head: |term| is(term, Op::Map, 1, Op::Fold),
    apply: |_, term| {
        let f = term.arg(0);
        let [step, start, xs] = term.arg(1).of(Op::Fold).expect("the head maps over a fold");
        let (a, x) = (Term::variable("", start.ty(), 0), Term::variable("update", xs.ty().element(), 0));
        let write = step.at2(a, x).of(Op::Set).filter(|[target, _, _]| *target == a);
        let [_, key, value] = write.ok_or_else(|| misfit("the body is not one write to the array"))?;
        let updates = map(free_of(pair(key, f.at(value)).over(x), a, "the writes read the array")?, xs);
        Ok(lemma!(map_write_back(f, key.over(x), value.over(x), start, xs): term => write_back(map(f, start), updates)))
    },
};

pub const READ_ZIP: Pattern = Pattern {
    head: |term| is(term, Op::Get, 0, Op::Zip),
    apply: |scope, term| {
        let (xs, ys, i) = (term.arg(0).arg(0), term.arg(0).arg(1), term.arg(1));
        let fits = condition(scope, "read-zip", term, eq(len(xs), len(ys)))?;
        Ok(lemma!(read_zip(default_item(xs), default_item(ys), xs, ys, i, fits): term => pair(get(xs, i), get(ys, i))))
    },
};

pub const READ_MAP: Pattern = Pattern {
    head: |term| is(term, Op::Get, 0, Op::Map),
    apply: |scope, term| {
        let (f, xs, i) = (term.arg(0).arg(0), term.arg(0).arg(1), term.arg(1));
        let inside = condition(scope, "read-map", term, within(i, len(xs)))?;
        Ok(lemma!(read_map(default_item(xs), default(term.ty()), f, xs, i, inside): term => f.at(get(xs, i))))
    },
};
