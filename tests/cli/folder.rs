//! Writing into a folder that is there already.

use std::os::unix::fs::symlink;

use crate::support::*;

#[test]
fn a_foreign_folder_is_refused_untouched() {
    for (name, contents) in [("Makefile", "all:"), ("manifest.json", "{\"name\": \"my app\"}")] {
        let sandbox = Sandbox::with_chain(&[SUCCESSOR; 2]);
        sandbox.write(&format!("out/{name}"), contents);
        let before = sandbox.contents("out");
        sandbox.il2coq("chain -o out").exits(2).says("will not write into `out`");
        assert_eq!(sandbox.contents("out"), before);
    }
}

#[test]
fn stale_files_go_and_the_users_stay() {
    let sandbox = Sandbox::with_chain(&[SUCCESSOR; 3]);
    sandbox.il2coq("chain -o out").exits(0);
    sandbox.write("out/Steps/Step2.vo", "compiled");
    sandbox.write("out/Steps/notes.txt", "mine");
    sandbox.il2coq("chain/1.il chain/2.il -o out").exits(0);
    for stale in ["Steps/Step2.v", "Steps/Step2.vo", "Programs/Program3.v", "sources/3.il"] {
        assert!(!sandbox.has(&format!("out/{stale}")), "{stale}");
    }
    assert_eq!(sandbox.read("out/Steps/notes.txt"), "mine");
}

#[test]
fn a_changed_chain_ends_the_old_certificate_and_keeps_the_rest() {
    let sandbox = Sandbox::certified();
    sandbox.il2coq("chain -o out").exits(0);
    assert!(sandbox.has("out/Certificate.vo"));
    sandbox.write("chain/2.il", SUCCESSOR);
    sandbox.il2coq("chain -o out").exits(0);
    let compiled = ["Certificate", "Steps/Step1", "Programs/Program2", "Programs/Program1", "FFL/Spec/Values"];
    assert_eq!(compiled.map(|file| sandbox.has(&format!("out/{file}.vo"))), [false, false, false, true, true]);
}

#[test]
fn an_edited_file_is_moved_aside() {
    let sandbox = Sandbox::with_chain(&[SUCCESSOR; 2]);
    sandbox.il2coq("chain -o out").exits(0);
    let generated = sandbox.read("out/Steps/Step1.v");
    for (work, copy) in [("first try", "out/Steps/Step1.v.edited"), ("second try", "out/Steps/Step1.v.edited-2")] {
        sandbox.write("out/Steps/Step1.v", work);
        sandbox.il2coq("chain -o out").exits(0).says(copy);
        assert_eq!(sandbox.read(copy), work);
        assert_eq!(sandbox.read("out/Steps/Step1.v"), generated);
    }
}

#[test]
fn a_users_file_in_the_way_stops_the_write() {
    let sandbox = Sandbox::with_chain(&[SUCCESSOR; 3]);
    sandbox.il2coq("chain/1.il chain/2.il -o out").exits(0);
    sandbox.write("out/Steps/Step2.v", "mine");
    let before = sandbox.contents("out");
    sandbox.il2coq("chain -o out").exits(2).says("`Steps/Step2.v` is in the way");
    assert!(sandbox.contents("out") == before);
}

#[test]
fn nothing_outside_the_folder_is_touched() {
    let sandbox = Sandbox::with_chain(&[SUCCESSOR; 2]);
    sandbox.il2coq("chain -o out").exits(0);
    std::fs::rename(sandbox.path("out/Steps"), sandbox.path("moved")).unwrap();
    symlink("../moved", sandbox.path("out/Steps")).unwrap();
    sandbox.il2coq("chain -o out").exits(2).says("is a link");
    sandbox.replace("out/manifest.json", "\"sources/1.il\"", "\"../chain/1.il\"");
    sandbox.il2coq("chain -o out").exits(2).says("outside the folder");
    assert!(sandbox.has("chain/1.il"));
}

#[test]
fn a_newer_format_and_inputs_inside_the_folder_are_refused() {
    let sandbox = Sandbox::with_chain(&[SUCCESSOR; 3]);
    sandbox.il2coq("chain -o out").exits(0);
    sandbox.il2coq("out/sources/1.il out/sources/2.il -o out").exits(2).says("is an input");
    sandbox.replace("out/manifest.json", "\"format\": 1", "\"format\": 2");
    sandbox.il2coq("chain -o out").exits(2).says("format 2");
}
