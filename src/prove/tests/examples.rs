//! The examples in other forms than they are kept in, so that no proof depends on that form.

use rayon::prelude::*;

use super::{Case, assert_certified};
use crate::testing::example;

fn assert_steps_certified(steps: Vec<[&String; 2]>) {
    let certify = |steps: &[[&String; 2]]| {
        assert_certified(&Vec::from_iter(
            steps.iter().map(|[earlier, later]| Case::new(&format!("{earlier}---\n{later}"))),
        ));
    };
    steps.par_chunks(12).for_each(certify);
}

fn assert_chain_certified(programs: &[String]) {
    assert_steps_certified(programs.windows(2).map(|step| [&step[0], &step[1]]).collect());
}

/// PageRank with an edit that changes every program.
fn edited(edit: impl Fn(usize, &str) -> String) -> Vec<String> {
    let programs = example("pagerank").into_iter().enumerate();
    programs.map(|(number, old)| Some(edit(number, &old)).filter(|new| *new != old).expect("an edit")).collect()
}

#[test]
fn every_two_pagerank_programs_are_certified_directly() {
    let programs = example("pagerank");
    let pairs = (0..programs.len()).flat_map(|later| (0..later).map(move |earlier| [earlier, later]));
    assert_steps_certified(pairs.map(|pair| pair.map(|number| &programs[number])).collect());
}

#[test]
fn k_means_is_certified_from_its_first_program_to_its_last() {
    let programs = example("k-means");
    assert_steps_certified(vec![[&programs[0], programs.last().unwrap()]]);
}

#[test]
fn pagerank_is_certified_backwards() {
    assert_chain_certified(&example("pagerank").into_iter().rev().collect::<Vec<_>>());
}

#[test]
fn pagerank_is_certified_with_other_names_in_each_program() {
    let stems = ["web", "damping", "round", "page", "score", "received", "share", "target", "vote", "total", "entry"];
    assert_chain_certified(&edited(|number, program| {
        let rename = |text: String, (position, stem): (usize, &&str)| {
            text.replace(stem, &format!("v{}_", (position + number) % stems.len()))
        };
        stems.iter().enumerate().fold(program.to_owned(), rename)
    }));
}

#[test]
fn pagerank_is_certified_with_its_statements_in_other_orders() {
    assert_chain_certified(&edited(|number, program| {
        let (declaration, increment) = ("  var round := 0;\n", "    round := round + 1;\n");
        let (moved, before) = if number % 2 == 0 { (declaration, "  var pages") } else { (increment, "    var ") };
        program.replace(moved, "").replacen(before, &format!("{moved}{before}"), 1)
    }));
}

#[test]
fn pagerank_is_certified_with_another_damping_formula() {
    assert_chain_certified(&edited(|_, program| {
        program.replace("(1 - damping) / pages", "max(0.15, damping * damping) / (pages + 1)")
    }));
}

#[test]
fn a_chain_in_the_spelling_of_reduceq_is_certified() {
    let signature = "extern fn cost(item : Int * Int) -> Int {}\nfn bill(items : [Int * Int]) -> Int";
    assert_certified(&[Case::new(&format!(
        "{signature} {{
           costs : [Int] = replicate(length(items), 0);
           for ((i : Int) : range(0, length(items), 1)) {{ costs := write(costs, i, cost(items[i])); }}
           return fold((both : Int * Int) => fst both + snd both, 0, costs);
         }}\n-----\n{signature} {{
           return fold((a : Int) (b : Int) => a + b, 0, map((item : Int * Int) => cost(item), items));
         }}"
    ))]);
}
