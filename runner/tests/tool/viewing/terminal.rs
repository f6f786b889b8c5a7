//! The REPL in a real terminal.

use std::process::Command;
use std::time::Duration;

use crate::binary::Folder;

/// A tmux server of the test's own, with the REPL in its one pane.
struct Terminal(Folder);

impl Terminal {
    fn start(arguments: &str) -> Terminal {
        let terminal = Terminal(Folder::with(&[]));
        let binary = shell_words::quote(env!("CARGO_BIN_EXE_evaldiff"));
        let script = format!("trap : INT; {binary} repl {arguments}; echo status $?; read line");
        terminal.tmux(&["new-session", "-d", "-x", "100", "-y", "200", "sh", "-c", &script]);
        terminal
    }

    fn tmux(&self, arguments: &[&str]) -> String {
        let mut command = Command::new("tmux");
        command.args(["-u", "-f", "/dev/null", "-S"]).arg(self.0.path().join("socket"));
        let output = command
            .args(arguments)
            .current_dir(self.0.path())
            .output()
            .expect("tmux should be on PATH");
        String::from_utf8_lossy(&output.stdout).into_owned()
    }

    /// Presses keys, and waits until the screen ends with `ending`, however it is spaced.
    #[track_caller]
    fn press(&self, keys: &[&str], ending: &str) {
        if !keys.is_empty() {
            self.tmux(&[&["send-keys"], keys].concat());
        }
        let mut screen = String::new();
        for _ in 0..1500 {
            screen = self.tmux(&["capture-pane", "-p"]);
            if screen.split_whitespace().collect::<Vec<_>>().join(" ").ends_with(ending) {
                return;
            }
            std::thread::sleep(Duration::from_millis(20));
        }
        panic!("the screen does not end with `{ending}`:\n{}", screen.trim_end());
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.tmux(&["kill-server"]);
    }
}

#[test]
#[ignore = "needs tmux"]
fn lines_are_edited_recalled_and_typed_ahead() {
    let terminal = Terminal::start("");
    terminal.press(&[], "commands. >");
    terminal.press(
        &["(define (f x)", "Enter", "(* x 2))", "Enter", "(f 5)", "Enter"],
        "ok > (f 5) 10 >",
    );
    terminal.press(&["Up", "Left", "BSpace", "7", "Enter"], "> (f 7) 14 >");
    terminal.press(&["(f 1) (f 2)", "Enter"], "2 4 >");
    terminal.press(&["(unfinished", "Enter"], "(unfinished");
    terminal.press(&["C-c"], "(unfinished >");
    terminal.press(&["((lambda (x) 1) (car 0))", "Enter"], "See SICP 4.2.1. >");
    terminal.press(&["C-d"], "status 0");
}

#[test]
#[ignore = "needs tmux"]
fn ctrl_c_ends_the_form_and_read_keeps_its_question() {
    let terminal = Terminal::start("--on analyzing --steps 1000000000000");
    let prompt = ";;; M-Eval input:";
    terminal.press(&[], prompt);
    terminal.press(
        &["(define n (begin (display \"how many? \") (read)))", "Enter"],
        "(read))) how many?",
    );
    terminal.press(&["41", "Enter"], &format!("how many? 41 ;;; M-Eval value: ok {prompt}"));
    terminal
        .press(&["(begin (display 'going) (let loop () (loop))) (set! n 0)", "Enter"], "0) going");
    terminal.press(&["C-c"], &format!(";;; interrupted {prompt}"));
    terminal.press(&["(+ n 1)", "Enter"], &format!("value: 42 {prompt}"));
    terminal.press(&[":save case.scm", "Enter"], &format!("without 1 interrupted form {prompt}"));
    terminal.press(&["(exit 3)", "Enter"], "status 3");
}
