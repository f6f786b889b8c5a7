//! What becomes of an interpreter's processes, and what is said of how they end.

use std::process::{Command, Stdio};
use std::time::Duration;

use libtest_mimic::Trial;
use rustix::process::{Pid, Signal, kill_process};

use super::binary::{Folder, evaldiff};
use super::{statuses, toy};

pub fn trials() -> Vec<Trial> {
    trials![
        signals_lose_nothing,
        the_children_stop_and_go_on_with_evaldiff,
        a_high_status_is_a_status;
        slow:
        nothing_is_left_running,
    ]
}

fn nothing_is_left_running() {
    let folder = Folder::with(&[
        ("cases/finishes.scm", "'start-helper\n;=> start-helper"),
        ("cases/spins.scm", "'start-helper\n(let go () (go))\n;=> error: type"),
    ]);
    let (command, pids) = (toy(""), folder.path().join("pids"));
    let all_end = || {
        for pid in folder.read("pids").split(' ') {
            eventually(|| matches!(state_of(pid), None | Some('Z')));
        }
        std::fs::remove_file(&pids).unwrap();
    };
    assert_eq!(statuses(&folder, &["--cmd", &command, "--case=finishes"])["finishes"], "pass");
    all_end();
    let flags = ["--cmd", &command, "--case=spins", "--steps=1000", "--timeout=1"];
    assert_eq!(statuses(&folder, &flags)["spins"], "timeout");
    all_end();

    let mut evaldiff = folder.command(&[&["check", "cases"], &flags[..4]].concat());
    let mut evaldiff = evaldiff.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    eventually(|| pids.exists());
    kill_process(Pid::from_child(&evaldiff), Signal::INT).unwrap();
    assert!(!evaldiff.wait().unwrap().success());
    all_end();
}

/// The letter by which `ps` tells what a process is doing, if there is such a process.
fn state_of(pid: &str) -> Option<char> {
    let ask = |pid: &str| {
        let listing = Command::new("ps").args(["-o", "stat=", "-p", pid.trim()]).output();
        String::from_utf8(listing.expect("ps should run").stdout).unwrap().trim().chars().next()
    };
    assert!(ask(&std::process::id().to_string()).is_some(), "ps should see this process");
    ask(pid)
}

#[track_caller]
fn eventually(holds: impl Fn() -> bool) {
    let pause = || std::thread::sleep(Duration::from_millis(10));
    assert!((0..3000).inspect(|_| pause()).any(|_| holds()));
}

fn signals_lose_nothing() {
    let folder = Folder::with(&[
        ("cases/a.scm", "1 ;=> 2"),
        ("cases/b.scm", "'start-helper\n(let go () (go))\n;=> error: type"),
    ]);
    let mut nohup = std::process::Command::new("nohup");
    nohup.args([
        env!("CARGO_BIN_EXE_evaldiff"),
        "check",
        "cases",
        "--steps=1000",
        "--timeout=60",
        "--cmd",
        &toy(""),
    ]);
    nohup.env("RAYON_NUM_THREADS", "1").current_dir(folder.path());
    let child =
        nohup.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    eventually(|| folder.path().join("pids").exists());
    for signal in [Signal::HUP, Signal::INT] {
        kill_process(Pid::from_child(&child), signal).unwrap();
    }
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(130));
    assert!(String::from_utf8(output.stdout).unwrap().contains("FAIL a"));
}

fn the_children_stop_and_go_on_with_evaldiff() {
    let folder = Folder::with(&[("case.scm", "'start-helper\n(let go () (go))\n;=> error: type")]);
    let flags = ["check", "case.scm", "--steps=1000", "--timeout=600", "--cmd", &toy("")];
    let mut child =
        folder.command(&flags).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    eventually(|| folder.path().join("pids").exists());
    let pids = format!("{} {}", folder.read("pids"), child.id());
    for (signal, is_stopped) in [(Signal::TSTP, true), (Signal::CONT, false)] {
        kill_process(Pid::from_child(&child), signal).unwrap();
        eventually(|| pids.split(' ').all(|pid| (state_of(pid).unwrap() == 'T') == is_stopped));
    }
    kill_process(Pid::from_child(&child), Signal::TERM).unwrap();
    child.wait().unwrap();
}

fn a_high_status_is_a_status() {
    let command = shell_words::join([env!("CARGO_BIN_EXE_evaldiff"), "run", "{}"]);
    evaldiff(&["run", "--cmd", &command, "-e", "(exit 139)"]).expect(139, &[]);
}
