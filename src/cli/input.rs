//! Finds and reads the user's files.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::CommandFactory;

use super::args::Cli;
use super::failure::{Failure, Result};
use super::terminal;
use crate::coq::hand_proof::HandProof;
use crate::diagnostic::Diagnostic;
use crate::plan::Input;
use crate::source::{MAX_FILE_BYTES, Source};

/// The files that the paths name, in the order of the chain.
pub fn list(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for (position, path) in paths.iter().enumerate() {
        match fs::metadata(path) {
            Ok(metadata) if metadata.is_dir() => files.extend(programs_in(path)?),
            Ok(_) => files.push(path.clone()),
            Err(error) => {
                let hint = similar_command(path).filter(|_| position == 0);
                let hint = hint.map(|command| format!("did you mean the command `{command}`?"));
                return Err(Diagnostic { hint, ..unreadable(path, &error) }.into());
            }
        }
    }
    Ok(files)
}

/// Reads the sources, and the hand-written proofs in `proofs`.
pub fn read(files: &[PathBuf], proofs: Option<&Path>) -> Result<Input> {
    let hand_proofs = proofs.map(hand_proofs).transpose()?.unwrap_or_default();
    let mut input = Input { sources: Vec::new(), bytes: Vec::new(), hand_proofs };
    let mut errors = Vec::new();
    for path in files {
        let decoded = read_limited(path, MAX_FILE_BYTES)
            .and_then(|bytes| Ok((Source::decode(path.to_string_lossy(), &bytes)?, bytes)));
        match decoded {
            Ok((source, bytes)) => {
                input.sources.push(source);
                input.bytes.push(bytes);
            }
            Err(error) => errors.push(error),
        }
    }
    if errors.is_empty() { Ok(input) } else { Err(Failure::invalid(errors, &[])) }
}

/// Stops one byte past the limit, so that a huge or endless file is refused at once.
pub fn read_limited(path: &Path, limit: usize) -> std::result::Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(|error| unreadable(path, &error))
}

fn programs_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let is_program = |name: &String| name.to_lowercase().ends_with(".il");
    let (programs, others): (Vec<_>, Vec<_>) = visible_files(folder)?.into_iter().partition(is_program);
    for name in others.iter().filter(|name| name.to_lowercase().ends_with(".il.txt")) {
        let title = format!("`{}` is not part of the chain: its name ends in .txt", folder.join(name).display());
        terminal::show([&Diagnostic::warning(title)], &[]);
    }
    for name in programs.iter().filter(|name| is_copy_among(name, &programs)) {
        let title = format!("`{}` looks like a copy, and is read as part of the chain", folder.join(name).display());
        terminal::show([&Diagnostic::warning(title)], &[]);
    }
    if programs.is_empty() {
        let error = Diagnostic::error(format!("`{}` holds no .il file", folder.display()));
        return Err(error.hint("a chain is two or more programs; `il2coq new DIR` starts one").into());
    }
    Ok(programs.iter().map(|name| folder.join(name)).collect())
}

/// In natural order, without hidden files and the lock files of editors.
fn visible_files(folder: &Path) -> Result<Vec<String>> {
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>);
    let mut names = Vec::new();
    for entry in entries.map_err(|error| unreadable(folder, &error))? {
        let name = entry.file_name().to_string_lossy().into_owned();
        if !name.starts_with('.') && !name.starts_with("~$") && !entry.path().is_dir() {
            names.push(name);
        }
    }
    // By stem, so that `2.il` comes before `2-b.il`.
    let stem = |name: &str| name.rsplit_once('.').map_or(name, |(stem, _)| stem).to_lowercase();
    names.sort_by(|a, b| alphanumeric_sort::compare_str(stem(a), stem(b)).then_with(|| a.cmp(b)));
    Ok(names)
}

/// Whether the name is another's with what a file manager or a merge adds.
fn is_copy_among(name: &str, names: &[String]) -> bool {
    let name = name.to_lowercase();
    names.iter().map(|other| other.to_lowercase()).any(|other| {
        let added = name.strip_prefix(other.trim_end_matches(".il")).unwrap_or_default();
        [" (", " copy", " - copy", ".bak", ".old", ".orig", "_backup"].iter().any(|mark| added.starts_with(mark))
    })
}

fn hand_proofs(folder: &Path) -> Result<BTreeMap<usize, HandProof>> {
    let mut proofs = BTreeMap::new();
    for name in visible_files(folder)?.iter().filter(|name| name.to_lowercase().ends_with(".v")) {
        let path = folder.join(name);
        let origin = path.display().to_string();
        let Some(step) = HandProof::step_of(name) else {
            let warning = Diagnostic::warning(format!("`{origin}` is not used"));
            terminal::show([&warning.hint("the proof of step 2 is called Step2.v")], &[]);
            continue;
        };
        let text = Source::decode(&origin, &read_limited(&path, MAX_FILE_BYTES)?)?.text;
        proofs.insert(step, HandProof { origin, text });
    }
    Ok(proofs)
}

fn similar_command(path: &Path) -> Option<String> {
    let cli = Cli::command();
    let mut names = cli.get_subcommands().map(clap::Command::get_name);
    names.find(|name| strsim::osa_distance(name, &path.to_string_lossy()) <= 1).map(str::to_owned)
}

fn unreadable(path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot read `{}`: {error}", path.display()))
}
