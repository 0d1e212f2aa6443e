//! Rules that build an array as a `tabulate`, and that read the cells and the length of one.

use super::into_branches;
use crate::prove::logic::*;

pub fn rule(term: Term) -> Option<Thm> {
    Some(match (term.op(), &term.args()[..]) {
        (Op::Get, &[xs, k]) => cell(term, xs, k)?,
        (Op::Replicate, &[n, x]) => lemma!(replicate_tabulate(n, x): term => tabulate(n, indexed(|_| x))),
        (Op::Range, &[a, b]) => lemma!(range_tabulate(a, b): term => tabulate(sub(b, a), indexed(|i| add(a, i)))),
        (Op::RangeBy, &[a, b, step]) => {
            let count = quotient(sub(add(sub(b, a), step), int(1)), step);
            Thm::computed(term, tabulate(count, indexed(|i| add(a, mul(i, step)))))
        }
        (Op::Zip, &[xs, ys]) => {
            let cells = tabulate(min(len(xs), len(ys)), indexed(|i| pair(get(xs, i), get(ys, i))));
            lemma!(zip_tabulate(default_item(xs), default_item(ys), xs, ys): term => cells)
        }
        (Op::Append, &[xs, ys]) => match (xs.op(), &xs.args()[..]) {
            (Op::Nil, _) => Thm::computed(term, ys),
            _ if ys.op() == Op::Nil => lemma!(app_nil_r(xs): term => xs),
            (Op::Cons, &[x, rest]) => Thm::computed(term, cons(x, append(rest, ys))),
            (Op::Append, &[a, b]) => lemma!(append_assoc(a, b, ys): term => append(a, append(b, ys))),
            _ => return None,
        },
        (Op::Absorb(absorber), &[start, xs]) => match (xs.op(), &xs.args()[..]) {
            (Op::Nil, _) => Thm::computed(term, start),
            (Op::Cons, &[x, rest]) => Thm::computed(term, absorb(absorber, make(absorber.op(), &[start, x]), rest)),
            (Op::Append, &[a, b]) => {
                let in_turn = absorb(absorber, absorb(absorber, start, a), b);
                lemma!(fold_app(absorber.step(start.ty()), start, a, b): term => in_turn)
            }
            _ => into_branches(term, 1)?,
        },
        _ => return None,
    })
}

fn cell(term: Term, xs: Term, k: Term) -> Option<Thm> {
    let d = default(term.ty());
    Some(match (xs.op(), &xs.args()[..]) {
        (Op::Nil, _) => Thm::computed(term, d),
        (Op::Cons, &[x, rest]) => Thm::computed(term, ite(eq(k, int(0)), x, get(rest, sub(k, int(1))))),
        (Op::Append, &[a, b]) => {
            lemma!(get_app(d, a, b, k): term => ite(lt(k, len(a)), get(a, k), get(b, sub(k, len(a)))))
        }
        (Op::Set, &[a, i, x]) => {
            lemma!(get_set(d, a, i, x, k): term => ite(and(eq(i, k), within(k, len(a))), x, get(a, k)))
        }
        (Op::Tabulate, &[n, f]) => lemma!(get_tabulate(d, n, f, k): term => ite(within(k, n), f.at(k), d)),
        (Op::Big(Monoid::Joined), &[n, pieces]) if k == int(0) => {
            let is_filled = |i: Term| lt(int(0), len(pieces.at(i)));
            let head = get(pieces.at(first_index(n, indexed(is_filled))), k);
            lemma!(get_first(d, n, pieces): term => ite(every(n, |i| not(is_filled(i))), d, head))
        }
        _ => into_branches(term, 0)?,
    })
}

/// The length of an array from its outermost operator.
pub fn length(term: Term) -> Option<Thm> {
    let xs = term.arg(0);
    Some(match (xs.op(), &xs.args()[..]) {
        (Op::Nil, _) => Thm::computed(term, int(0)),
        (Op::Cons, &[x, rest]) => lemma!(len_cons(x, rest): term => add(int(1), len(rest))),
        (Op::Append, &[a, b]) => lemma!(len_app(a, b): term => add(len(a), len(b))),
        (Op::Set, &[a, i, x]) => lemma!(len_set(a, i, x): term => len(a)),
        (Op::Map, &[f, a]) => lemma!(len_map(f, a): term => len(a)),
        (Op::Tabulate, &[n, f]) => lemma!(len_tabulate(n, f): term => max(int(0), n)),
        (Op::Big(Monoid::Joined), &[n, g]) => {
            lemma!(len_joined(n, g): term => big(Monoid::Sum, n, indexed(|i| len(g.at(i)))))
        }
        (Op::Replicate | Op::Range | Op::Zip, _) => Thm::congruence(term, [(0, rule(xs)?)]),
        _ => into_branches(term, 0)?,
    })
}
