//! Runs the real Coq for unit tests.

use std::env;
use std::time::Duration;

use super::build::Builder;
use super::cache::Cache;
use super::compiler::Compiler;
use super::disk;
use crate::coq::layout::LIBRARY;
use crate::coq::unit::{self, Unit};

const TIME_LIMIT: Duration = Duration::from_secs(600);

/// Compiles the `(path, text)` files in order, beside the library. Gives all that Coq printed, or its first error.
pub fn compile(files: &[(&str, &str)]) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    let own: Vec<_> = files.iter().map(|(path, text)| Unit::new(*path, (*text).to_owned())).collect();
    let units = [unit::library(), own.clone()].concat();
    for unit in &units {
        disk::write(&folder.path().join(&unit.path), unit.text.as_bytes()).unwrap();
    }

    let compiler = Compiler::find(None).unwrap();
    // The integration tests keep their cache in the same place.
    let cache = Cache::at(env::current_exe().unwrap().ancestors().nth(3).unwrap().join("tmp/cache"));
    let builder = Builder {
        compiler: &compiler,
        cache: Some(&cache),
        folder: folder.path(),
        jobs: 2,
        time_limit: TIME_LIMIT,
        reuse: true,
        on_progress: &|_| {},
    };
    let needs = own.iter().flat_map(|unit| &unit.needs).map(String::as_str);
    let library: Vec<_> = needs.filter(|path| path.starts_with(LIBRARY)).collect();
    builder.build(&units, &library).unwrap();

    let mut output = String::new();
    for Unit { path, .. } in &own {
        let run = compiler.compile(folder.path(), &unit::roots_in_use(&units), path, TIME_LIMIT).unwrap();
        if !run.status.is_some_and(|status| status.success()) {
            return Err(format!("{path}: {}{}", run.stdout, run.stderr));
        }
        output += &run.stdout;
    }
    Ok(output)
}

#[test]
fn coq_accepts_what_is_true_and_nothing_else() {
    let claim = |length| format!("From FFL Require Import Spec.Values. Check eq_refl : len [tt] = {length}.");
    assert!(compile(&[("Steps/Claim.v", &claim(1))]).unwrap().contains("eq_refl"));
    assert!(compile(&[("Steps/Claim.v", &claim(2))]).unwrap_err().contains("Error"));
}
