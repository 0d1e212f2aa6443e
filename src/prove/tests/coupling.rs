//! Coupling invariants, given and inferred, and long blocks.

use super::{Case, assert_certified};
use crate::prove::InferenceKind;

const EXTERNS: &str = "extern fn more(x: Int) -> Bool; extern fn h(a: Int, b: Int) -> Int;";
const SIGNATURE: &str = "(xs: [Int], rows: [[Int]], kvs: [Int * Int], n: Int)";

fn case(earlier: &str, later: &str) -> Case {
    Case::of_bodies(EXTERNS, SIGNATURE, earlier, "", later)
}

fn invariants(case: &Case, kind: InferenceKind) -> Vec<&str> {
    case.outcome.inferences.iter().filter(|found| found.kind == kind).map(|found| found.text.as_str()).collect()
}

#[test]
fn given_invariants_close_by_themselves() {
    let cases = [
        // Nested loops, each with its clause.
        (
            "var t := 0; for (row : rows) { for (x : row) { t := h(t, x); } } return t;",
            "var u := n; for (row : rows) couple (u == prev.t + n) { for (x : row) couple (u - n == prev.t) { u := h(u - n, x) + n; } }
             return u - n;",
        ),
        // A clause on the inner loop only.
        (
            "while (more(n)) { var t := 0; for (x : xs) { t := h(t, x); } n := t; } return n;",
            "while (more(n)) { var u := 0; for (x : xs) couple (u == -prev.t) { u := -h(-u, x); } n := -u; } return n;",
        ),
        (
            "var c := 0; while (more(n)) { c := c + 1; n := h(n, c % 2); } return n;",
            "var odd := false; while (more(n)) couple (odd == (prev.c % 2 == 1)) { odd := !odd; n := h(n, if odd then 1 else 0); } return n;",
        ),
        (
            "var lo := n; var hi := n; for (x : xs) { lo := min(lo, x); hi := max(hi, x); } return hi - lo;",
            "var lo := n; var width := 0;
             for (x : xs) couple (width == prev.hi - prev.lo && width >= 0) {
               if (x < lo) { width := width + lo - x; lo := x; } else { width := max(width, x - lo); }
             } return width;",
        ),
        (
            "var t := 0; for (i : range(2, n)) { t := h(t, i * i); } return t;",
            "var t := 0; var square := 4; for (i : range(2, n)) couple (square == i * i) { t := h(t, square); square := square + 2 * i + 1; }
             return t;",
        ),
        (
            "var seen: [Int] := []; while (more(n)) { seen := seen ++ [n]; n := h(n, length(seen)); } return n;",
            "var count := 0; while (more(n)) couple (count == length(prev.seen)) { count := count + 1; n := h(n, count); } return n;",
        ),
        (
            "var r: Rat := 1; var k := 1; while (more(k)) { r := r * k / (k + 1); k := k + 1; } return r;",
            "var k := 1; while (more(k)) couple (k > 0 && prev.r == 1 / k) { k := k + 1; } return 1 / k;",
        ),
    ]
    .map(|(earlier, later)| case(earlier, later));
    for case in &cases {
        assert!(!invariants(case, InferenceKind::GivenInvariant).is_empty(), "{}\n{}", case.text, case.messages());
    }
    for obligation in ["initially", "conditions", "preserved", "exit"] {
        assert!(cases[2].coq.contains(&format!("Lemma coupling_{obligation}_1")), "no lemma for {obligation}");
    }
    assert_certified(&cases);
}

#[test]
fn invariants_are_inferred_and_shown_in_il() {
    let expectations = [
        (
            "prev.a == snd(p)",
            "var a := 0; var junk := 0; while (more(n)) { a := h(a, n); n := a + 1; junk := h(junk, a); } return a;",
            "var p := (n, 0); while (more(fst p)) { var a := h(snd p, fst p); p := (a + 1, a); } return snd p;",
        ),
        (
            "prev.i + 3 == j",
            "var i := 0; while (more(n)) { n := h(n, i); i := i + 1; } return n;",
            "var j := 3; while (more(n)) { n := h(n, j - 3); j := j + 1; } return n;",
        ),
        (
            "prev.i <= max(0, n)",
            "var i := 0; while (i < n && more(i)) { i := i + 1; } return i;",
            "var i := 0; while (i < n && more(i)) { i := i + 1; } return min(i, max(n, 0));",
        ),
        (
            "zip(prev.xs, prev.ys) == both",
            "var ys := xs; while (more(n)) { xs[n] := h(xs[n], ys[n]); ys[n] := n; n := xs[n]; } return zip(xs, ys);",
            "var both := zip(xs, xs); while (more(n)) { both[n] := (h(fst both[n], snd both[n]), n); n := fst both[n]; } return both;",
        ),
        (
            "map(x => 2 * x, prev.xs) == twice",
            "while (more(n)) { xs[n] := xs[n] + 1; n := h(n, 2 * xs[0]); } return n;",
            "var twice := map((x: Int) => 2 * x, xs); while (more(n)) { twice[n] := twice[n] + 2; n := h(n, twice[0]); } return n;",
        ),
    ];
    let cases = expectations.map(|(shown, earlier, later)| {
        let case = case(earlier, later);
        let inferred = invariants(&case, InferenceKind::InferredInvariant);
        assert!(
            inferred.iter().any(|text| text.contains(shown)),
            "{shown} is not in {inferred:?}\n{}",
            case.messages()
        );
        case
    });
    assert_certified(&cases);
}

#[test]
fn loops_are_paired_under_branches_and_in_another_order() {
    assert_certified(&[
        case(
            "if (n > 0) { while (more(n)) { n := h(n, 1) + 1; } } else { n := 0; } return n;",
            "if (n <= 0) { n := 0; } else { while (more(n)) { n := 1 + h(n, 1); } } return n;",
        ),
        case(
            "var a := 0; while (more(a)) { a := h(a, 1) * 2; } while (more(n)) { n := n - xs[0]; } return (a, n);",
            "while (more(n)) { n := -xs[0] + n; } var a := 0; while (more(a)) { a := 2 * h(a, 1); } return (a, n);",
        ),
    ]);
}

#[test]
fn a_long_block_is_never_inlined() {
    let updates = |swap: bool| {
        let update = |k: usize| {
            if swap && k % 7 == 3 {
                format!("xs[{}] := n + xs[{}];", k % 5, k % 3)
            } else {
                format!("xs[{}] := xs[{}] + n;", k % 5, k % 3)
            }
        };
        (0..40).map(update).collect::<String>()
    };
    let cases = [
        case(
            &format!("{} var t := 0; for (i : range(0, length(xs))) {{ t := h(t, xs[i]); }} return t;", updates(false)),
            &format!("{} return fold(h, 0, xs);", updates(true)),
        ),
        case(
            &format!("while (more(n)) {{ {} n := xs[0]; }} return xs;", updates(false)),
            &format!("while (more(n)) {{ {} n := xs[0]; }} return xs;", updates(true)),
        ),
        case(
            &format!("for (row : rows) {{ n := row[0]; {} }} return xs;", updates(false)),
            &format!("for (i : range(0, length(rows))) {{ n := rows[i][0]; {} }} return xs;", updates(true)),
        ),
    ];
    assert!(cases.iter().all(|case| case.outcome.derivation.sharing || !case.is_proved()));
    assert_certified(&cases);
}
