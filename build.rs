//! Embeds the files that `coq/_CoqProject` lists, so that the binary needs no checkout.

use std::{env, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=coq/_CoqProject");
    let entries: String = fs::read_to_string("coq/_CoqProject")?
        .lines()
        .map(str::trim)
        .filter(|line| line.ends_with(".v") && !line.starts_with('#'))
        .map(|file| format!("({file:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/coq/\", {file:?}))),"))
        .collect();
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(folder.join("library.rs"), format!("&[{entries}]"))
}
