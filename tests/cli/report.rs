//! The HTML report in the output folder.

use crate::support::*;

const REPORT: &str = "out/report.html";

/// The chain's verdict, and then each step's twice: in the picture and over its section.
fn verdicts(sandbox: &Sandbox) -> Vec<String> {
    let page = sandbox.read(REPORT);
    let text = |badge: &str| badge.split(['>', '<']).nth(1).unwrap().to_owned();
    page.split("<span class=\"verdict ").skip(1).map(text).collect()
}

#[test]
fn the_report_says_certified_only_after_coq_has() {
    let sandbox = Sandbox::certified();
    assert_eq!(verdicts(&sandbox), ["certified"; 3]);

    sandbox.il2coq("chain -o out").exits(0);
    assert_eq!(verdicts(&sandbox), ["not checked yet"; 3]);
    assert!(!sandbox.read(REPORT).to_lowercase().contains("certified"));
    let unchecked = sandbox.read(REPORT);

    sandbox.make("").exits(0);
    assert_eq!(verdicts(&sandbox), ["certified"; 3]);

    sandbox.replace("out/Programs/Program2.v", "Int 1", "Int 2");
    sandbox.make("").exits(2);
    assert_eq!(sandbox.read(REPORT), unchecked);
}

#[test]
fn each_step_has_its_own_verdict_and_a_wrong_one_its_counterexample() {
    let sandbox = Sandbox::with_chain(&[SUCCESSOR, SUCCESSOR_RENAMED, PLUS_TWO]);
    sandbox.il2coq("check chain -o out").exits(1);
    assert_eq!(verdicts(&sandbox), ["refuted", "certified", "refuted", "certified", "refuted"]);
    let page = sandbox.read(REPORT);
    for part in ["m = 0", "2.il gives 1", "3.il gives 2", "<mark class=\"literal\">2</mark>"] {
        assert!(page.contains(part), "{part} is missing from\n{page}");
    }
}

#[test]
fn markup_in_names_strings_and_comments_stays_text() {
    let markup = "<img src=x onerror='alert(1)'>&amp;";
    let program = |extra: &str| {
        format!(
            "// </code>{markup}\nextern fn g(/* {markup} */ s: String) -> String;\n\
             fn f(s: String) -> String requires (s != \"{markup}\") {{ return if g(s) == s then \"{markup}{extra}\" else s; }}\n"
        )
    };
    let sandbox = Sandbox::new();
    sandbox.write(&format!("chain/1{markup}.il"), program(""));
    sandbox.write("chain/2\"><img>.il", program("!"));
    sandbox.il2coq("chain -o out").exits(1);
    let page = sandbox.read(REPORT);
    assert!(page.contains("&lt;img src=x onerror=") && page.contains("&amp;amp;"), "{page}");
    assert!(!page.contains("<img"), "{page}");
}
