//! `il2coq verify`: makes the project again from its sources, compares, and checks that copy from nothing.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use super::args::CheckArgs;
use super::chain::{self, Places};
use super::failure::{Exit, Failure, Result};
use super::input;
use crate::coq::layout::{self, MANIFEST, REPORT};
use crate::coq::manifest::{Manifest, VERSION};
use crate::coq::project::Project;
use crate::diagnostic::Diagnostic;
use crate::digest;

const MAX_MANIFEST_BYTES: usize = 16 << 20;

pub fn verify(folder: &Path, options: &CheckArgs) -> Result<Exit> {
    let manifest = read_manifest(folder)?;
    let files: Vec<_> = manifest.sources.iter().map(|source| folder.join(layout::SOURCES).join(&source.name)).collect();
    let proofs = folder.join(layout::PROOFS);
    let input = input::read(&files, Some(proofs.as_path()).filter(|proofs| proofs.is_dir()))?;
    let sources = files.iter().zip(&input.bytes).zip(&manifest.sources);
    let changed = sources.filter(|((_, bytes), source)| digest::of(bytes) != source.sha256);
    let changed = changed.map(|((path, _), _)| format!("{} does not have the hash in the manifest", path.display()));
    refuse_any(folder, &manifest, changed.collect())?;

    let plan = chain::plan(&input)?;
    let project = Project::new(&plan);
    refuse_any(folder, &manifest, differences(folder, &project))?;
    let judgement = chain::build(&plan, &project, None, None, options)?;
    chain::report(&plan, &judgement, &Places { output: Some(folder), proofs: Path::new("proofs") }, options)
}

fn read_manifest(folder: &Path) -> Result<Manifest> {
    let bytes = input::read_limited(&folder.join(MANIFEST), MAX_MANIFEST_BYTES)
        .map_err(|error| error.hint("`verify` takes a folder that il2coq wrote"))?;
    let refuse = |reason: &str| Diagnostic::error(format!("cannot verify `{}`: {reason}", folder.display()));
    let manifest = Manifest::parse(&bytes).map_err(|fault| refuse(&format!("its {MANIFEST} {fault}")))?;
    if !manifest.unfinished.is_empty() {
        return Err(refuse("the run that wrote it did not finish").into());
    }
    if manifest.sources.is_empty() {
        return Err(refuse(&format!("its {MANIFEST} names no source")).into());
    }
    Ok(manifest)
}

fn differences(folder: &Path, project: &Project) -> Vec<String> {
    let manifest = project.manifest.to_bytes();
    let mut expected = project.files();
    expected.insert(MANIFEST, &manifest);
    // `check` writes its verdicts into the report, and no verdict of `verify` comes from there.
    expected.remove(REPORT);

    let mut differences = Vec::new();
    for (path, contents) in &expected {
        match input::read_limited(&folder.join(path), contents.len()) {
            Ok(found) if found == *contents => {}
            Ok(_) => differences.push(format!("{path} differs")),
            Err(_) => differences.push(format!("{path} is missing")),
        }
    }
    let folders: BTreeSet<_> = expected.keys().filter_map(|path| Path::new(path).parent()).collect();
    let mut added = BTreeSet::new();
    for inner in folders {
        let paths =
            fs::read_dir(folder.join(inner)).into_iter().flatten().flatten().map(|entry| inner.join(entry.file_name()));
        added.extend(paths.filter(|path| could_mislead(path) && !expected.contains_key(&*path.to_string_lossy())));
    }
    differences.extend(added.iter().map(|path| format!("{} was added", path.display())));
    differences
}

/// Whether make or a reader would take the file for a part of the project.
fn could_mislead(path: &Path) -> bool {
    let is_code = |extension: &std::ffi::OsStr| extension == "v" || extension.eq_ignore_ascii_case("il");
    path.extension().is_some_and(is_code) || ["GNUmakefile", "makefile"].iter().any(|name| path == Path::new(name))
}

fn refuse_any(folder: &Path, manifest: &Manifest, differences: Vec<String>) -> Result<()> {
    if differences.is_empty() {
        return Ok(());
    }
    let title = format!("`{}` is not what il2coq {VERSION} makes of its sources", folder.display());
    let hint =
        (manifest.version != VERSION).then(|| format!("verify it with il2coq {}, which wrote it", manifest.version));
    Err(Failure::from(Diagnostic { notes: differences, hint, ..Diagnostic::error(title) }))
}
