//! Runs the `evaldiff` binary in a scratch folder.
#![allow(dead_code, reason = "each test binary uses a part of this")]

use std::io::{Seek, Write};
use std::path::Path;
use std::process::Command;

pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Finished {
    pub status: i32,
    pub out: String,
    pub err: String,
}

/// Runs in an empty folder.
pub fn evaldiff(arguments: &[&str]) -> Finished {
    Folder::with(&[]).run(arguments)
}

pub fn atoms(program: &str) -> usize {
    let forms = evaldiff_reader::read_all(program).unwrap();
    forms
        .iter()
        .flat_map(|form| form.descendants())
        .filter(|one| one.children().count() == 0)
        .count()
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path().join(name)).unwrap()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_evaldiff"));
        command.args(arguments).current_dir(self.path());
        command.env_remove("COLUMNS").env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Finished {
        self.run_with_input(arguments, "")
    }

    pub fn run_with_input(&self, arguments: &[&str], input: &str) -> Finished {
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(input.as_bytes()).and_then(|()| file.rewind()).unwrap();
        let output = self.command(arguments).stdin(file).output().unwrap();
        let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap();
        let status = output.status.code().expect("evaldiff should not die of a signal");
        Finished { status, out: text(output.stdout), err: text(output.stderr) }
    }
}

impl Finished {
    /// Asserts the exit status, and that each text is somewhere in the output, however it is wrapped.
    #[track_caller]
    pub fn expect(&self, status: i32, texts: &[&str]) -> &Finished {
        let squeeze = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let all = format!("{}{}", self.out, self.err);
        assert_eq!(self.status, status, "{all}");
        for text in texts {
            assert!(squeeze(&all).contains(&squeeze(text)), "no `{text}` in:\n{all}");
        }
        self
    }

    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }
}
