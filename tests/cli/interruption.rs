//! Signals, time limits, full disks and two runs at once.

use std::process::{Child, Stdio};
use std::thread;
use std::time::Duration;

use crate::support::*;

const HANG: &str = "echo $$ >../pid.new; mv ../pid.new ../pid; exec sleep 600";

fn wait_until(what: &str, holds: impl Fn() -> bool) {
    for _ in 0..30_000 {
        if holds() {
            return;
        }
        thread::sleep(Duration::from_millis(10));
    }
    panic!("waited in vain until {what}");
}

/// Gives the run, once Coq hangs on the step, and the id of that Coq process.
fn start_and_hang(sandbox: &Sandbox) -> (Child, String) {
    let run = sandbox.sabotaged("check chain -o out", "Steps/Step1.v", HANG).stderr(Stdio::null()).spawn().unwrap();
    wait_until("Coq hangs", || sandbox.has("pid"));
    (run, sandbox.read("pid").trim().to_owned())
}

fn is_running(sandbox: &Sandbox, pid: &str) -> bool {
    let state = sandbox.run(sandbox.command("ps").args(["-o", "state=", "-p", pid])).stdout;
    !matches!(state.trim(), "" | "Z")
}

#[test]
fn ctrl_c_ends_coq() {
    let sandbox = Sandbox::with_chain(&[SUCCESSOR; 2]);
    let (mut run, coq) = start_and_hang(&sandbox);
    assert!(is_running(&sandbox, &coq));
    sandbox.run(sandbox.command("sh").args(["-c", &format!("kill -INT {}", run.id())])).exits(0);
    assert_eq!(run.wait().unwrap().code(), Some(130));
    assert!(!is_running(&sandbox, &coq));
}

#[test]
#[cfg(target_os = "linux")]
fn a_killed_run_leaves_no_certificate_and_the_next_recovers() {
    let sandbox = Sandbox::certified();
    sandbox.write("chain/2.il", SUCCESSOR);
    let (mut run, coq) = start_and_hang(&sandbox);
    run.kill().unwrap();
    run.wait().unwrap();
    wait_until("Coq has ended", || !is_running(&sandbox, &coq));
    assert!(!sandbox.has("out/Certificate.vo"));
    sandbox.run(&mut sandbox.spied("check chain -o out")).exits(0);
}

#[test]
fn a_file_over_the_time_limit_is_open() {
    let sandbox = Sandbox::with_chain(&[SUCCESSOR; 2]);
    let mut check = sandbox.sabotaged("check chain -o out --time-limit 1", "FFL/Spec/Values.v", HANG);
    sandbox.run(&mut check).exits(3).says("--time-limit");
    assert!(!is_running(&sandbox, sandbox.read("pid").trim()));
}

#[test]
fn a_disk_that_fills_under_coq_is_a_failed_write() {
    let sandbox = Sandbox::with_chain(&[SUCCESSOR; 2]);
    let full = "echo 'Error: System error: \"No space left on device\"' >&2; exit 1";
    sandbox.run(&mut sandbox.sabotaged("check chain", "Programs/Precondition.v", full)).exits(4).says("cannot write");
}

#[test]
fn a_failed_write_leaves_no_certificate_and_the_next_run_recovers() {
    let sandbox = Sandbox::certified();
    // The manifest fits under the limit on file size. This source does not.
    sandbox.write("chain/2.il", format!("{SUCCESSOR}{}", "// padding\n".repeat(20_000)));
    sandbox.write("chain/3.il", SUCCESSOR);
    let limited = "trap '' XFSZ; ulimit -f 100; exec \"$0\" chain -o out";
    sandbox.run(sandbox.command("sh").args(["-c", limited, IL2COQ])).exits(4).says("cannot write");
    assert!(!sandbox.has("out/Certificate.vo"));
    sandbox.make("").exits(2);
    sandbox.il2coq("verify out").exits(2).says("did not finish");

    assert!(!sandbox.il2coq("chain -o out").exits(0).stderr.contains("edited"));
    sandbox.il2coq("chain -o fresh").exits(0);
    let recovered = sandbox.contents("out");
    assert!(sandbox.contents("fresh").iter().all(|(path, contents)| recovered[path] == *contents));
}

#[test]
fn two_runs_share_a_folder_and_a_cold_cache() {
    let sandbox = Sandbox::with_chain(&[SUCCESSOR; 2]);
    sandbox.write("wrong.il", format!("{SUCCESSOR}---\n{PLUS_TWO}"));
    thread::scope(|scope| {
        for (arguments, code) in [("check chain -o out", 0), ("check wrong.il -o out", 1), ("check wrong.il", 1)] {
            let sandbox = &sandbox;
            scope.spawn(move || sandbox.run(&mut sandbox.spied(arguments)).exits(code));
        }
    });
    assert_eq!(sandbox.has("out/Certificate.vo"), sandbox.has("out/sources/1.il"));
    assert_eq!(sandbox.take_spy_log().iter().filter(|file| *file == "FFL/Spec/Values.v").count(), 1);
}
