//! `subject.scm` with bugs planted in it.
#![allow(dead_code, reason = "the tests and the benchmark each use a part of this")]

const SUBJECT: &str = include_str!("subject.scm");

pub struct Bug {
    pub name: &'static str,
    pub group: &'static str,
    old: String,
    new: String,
}

pub fn all() -> Vec<Bug> {
    let (mut bugs, mut group) = (Vec::new(), "");
    for entry in include_str!("bugs.txt").split("\n\n").skip(1) {
        let name = entry.lines().next().unwrap();
        let side = |sign| {
            entry.lines().filter_map(|line| line.strip_prefix(sign)).collect::<Vec<_>>().join("\n")
        };
        match name.strip_prefix('[') {
            Some(heading) => group = heading.trim_end_matches(']'),
            None => bugs.push(Bug { name, group, old: side("- "), new: side("+ ") }),
        }
    }
    bugs
}

/// Those that `BUGS=name,group` names, or else all.
pub fn chosen() -> Vec<Bug> {
    let Ok(only) = std::env::var("BUGS") else { return all() };
    let is_named = |bug: &Bug| only.split(',').any(|name| name == bug.name || name == bug.group);
    all().into_iter().filter(is_named).collect()
}

/// The interpreter's text with these bugs in it.
pub fn subject(names: &[&str]) -> String {
    let (bugs, mut text) = (all(), SUBJECT.to_string());
    for name in names {
        let bug =
            bugs.iter().find(|bug| bug.name == *name).unwrap_or_else(|| panic!("no bug {name}"));
        assert_eq!(text.matches(&bug.old).count(), 1, "{name} has no one place");
        text = text.replace(&bug.old, &bug.new);
    }
    text
}

impl Bug {
    /// The procedure that it is planted in.
    pub fn procedure(&self) -> &'static str {
        let start = SUBJECT[..SUBJECT.find(&self.old).unwrap() + "(define ".len()]
            .rfind("\n(define ")
            .unwrap();
        SUBJECT[start..]
            .split([' ', '(', ')', '\n'])
            .filter(|word| !word.is_empty())
            .nth(1)
            .unwrap()
    }
}
