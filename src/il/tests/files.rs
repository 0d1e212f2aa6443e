//! Files as people save them.

use crate::coq::{scan, term};
use crate::ffl;
use crate::il::{load_chain, load_programs};
use crate::source::{MAX_FILE_BYTES, Source};

const CHAIN: &str = "// Größe in €\nfn f(n: Int) -> Int {\n  return n + 1;\n}\n---\nfn g(größe: Int) -> Int {\n  return 1 + größe;\n}\n";

/// The programs as Coq without comments, or the messages.
fn meaning(bytes: &[u8]) -> Result<String, String> {
    let sources = [Source::decode("a.il", bytes).map_err(|error| error.render(&[], false))?];
    let chain = load_chain(&sources).map_err(|errors| errors[0].render(&sources, false))?;
    let chain = ffl::lower(&chain);
    let files: String = chain.programs.iter().map(|program| term::program_file(&chain, program, &sources)).collect();
    Ok(scan::without_comments(&files).split_whitespace().collect())
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1252.encode(text).0.into_owned()
}

#[test]
fn every_way_of_saving_gives_the_same_programs() {
    let marked = format!("\u{feff}{CHAIN}");
    let (comment, code) = CHAIN.split_once('\n').unwrap();
    let variants = [
        marked.clone().into_bytes(),
        utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CHAIN, u16::to_le_bytes),
        utf16(CHAIN, u16::to_be_bytes),
        CHAIN.replace('\n', "\r\n").into_bytes(),
        CHAIN.replace('\n', "\r").into_bytes(),
        CHAIN.replace(' ', "\t").into_bytes(),
        CHAIN.replace(' ', "\u{a0}").into_bytes(),
        CHAIN.trim_end().into(),
        CHAIN.replace("---", "  ------ // next\n\u{feff}").into_bytes(),
        format!("---\n/*\n---\n*/\n{CHAIN}---\n").into_bytes(),
        [windows_1252(comment), format!("\n{code}").into_bytes()].concat(),
    ];
    let clean = meaning(CHAIN.as_bytes()).unwrap();
    for (position, variant) in variants.iter().enumerate() {
        assert_eq!(meaning(variant).as_ref(), Ok(&clean), "variant {position}");
    }
}

#[test]
fn a_file_that_could_be_misread_is_refused_with_its_cause() {
    let damaged = [utf16("\u{feff}fn", u16::to_le_bytes), vec![0]].concat();
    let cases: [(&[u8], &str); 6] = [
        (&windows_1252(CHAIN), "not in UTF-8"),
        (&damaged, "UTF-16 but is damaged"),
        (b"\xff\xfe\0\0f\0\0\0", "UTF-32"),
        (b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0", "not a text file"),
        (b"", "holds no program"),
        (&vec![b' '; MAX_FILE_BYTES + 1], "limit of 1 MiB"),
    ];
    for (bytes, cause) in cases {
        let message = meaning(bytes).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_place_counts_characters_and_any_line_end() {
    let message = meaning("// é\r\n\u{c}fn é() {\r\treturn é';\n}".as_bytes()).unwrap_err();
    assert!(message.contains("a.il:3:9"), "{message}");
}

#[test]
fn a_message_has_escape_codes_only_when_colour_is_asked_for() {
    let sources = [Source::decode("a.il", b"fn f() { return x; } // \x1b[2J").unwrap()];
    let error = load_programs(&sources).unwrap_err().remove(0);
    assert!(!error.render(&sources, false).contains('\x1b'));
    assert!(error.render(&sources, true).contains("\x1b[1;31merror"));
}

#[test]
fn programs_are_named_after_their_files_and_numbered_where_that_is_not_enough() {
    let one = b"fn f(n: Int) -> Int { return n; }".as_slice();
    let files = [("x/a.il", one), ("b.il", CHAIN.as_bytes()), ("y/a.il", one), ("y/c.il", one)];
    let chain = load_chain(&files.map(|(name, bytes)| Source::decode(name, bytes).unwrap())).unwrap();
    let names: Vec<_> = chain.programs.iter().map(|program| program.name.as_str()).collect();
    assert_eq!(names, ["a.il#1", "b.il#1", "b.il#2", "a.il#2", "c.il"]);
}
