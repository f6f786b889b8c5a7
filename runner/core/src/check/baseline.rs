//! A list of known failures.
//!
//! ```text
//! # evaldiff baseline, version 1
//! numbers/rounding  # rounds halves up
//!
//! [guile]
//! output/floats  # this one is known only on guile
//! ```

use std::collections::BTreeMap;
use std::sync::Arc;

use evaldiff_reader::Span;

use super::{CaseReport, CheckReport, Status};
use crate::engine::Implementation;
use crate::program::{Problem, Source};

const HEADING: &str = "# evaldiff baseline, version ";
const VERSION: &str = "1";

/// Reasons by case.
type Section = BTreeMap<String, String>;

#[derive(Clone, Debug, Default)]
pub struct Baseline {
    /// By implementation. The section with no name is for any.
    sections: BTreeMap<String, Section>,
    /// Lines of comment, which are written back under the heading.
    comments: Vec<String>,
}

impl Baseline {
    pub fn parse(source: Source) -> Result<Baseline, Problem> {
        let source = Arc::new(source);
        let (mut baseline, mut section, mut start) = (Baseline::default(), String::new(), 0);
        for whole in source.text.split_inclusive('\n') {
            let span = Span { start, end: start + whole.trim_end().len() };
            let fail = |message: String| Problem::at(source.place(span), message);
            let line = whole.trim();
            if start == 0 {
                check_heading(line).map_err(fail)?;
            } else if line.starts_with('#') {
                baseline.comments.push(line.into());
            } else if let Some(name) = line.strip_prefix('[') {
                let name = name.strip_suffix(']').ok_or_else(|| fail("expected `]`".into()))?;
                section = serde_json::from_str(name).unwrap_or_else(|_| name.into());
            } else if !line.is_empty() {
                let (case, reason) = parse_entry(line).map_err(fail)?;
                baseline.sections.entry(section.clone()).or_default().insert(case, reason);
            }
            start += whole.len();
        }
        Ok(baseline)
    }

    /// Marks the failures that it lists as known, and the passes that it lists as fixed. A case that
    /// needs something missing fails the run unless it is listed, or losing `let` would go unseen.
    pub fn apply(&self, case: &mut CaseReport, implementations: &[Implementation]) {
        for (verdict, implementation) in case.verdicts.iter_mut().zip(implementations) {
            let is_listed = self.reason(&implementation.name, &case.entry.name).is_some();
            verdict.status = match verdict.status {
                Status::Skip if verdict.is_counted() && !is_listed => Status::Fail,
                Status::Pass if is_listed => Status::Fixed,
                Status::Fail | Status::Crash | Status::Timeout if is_listed => Status::Known,
                status => status,
            };
        }
    }

    /// Lists what the report's cases did, and keeps the reasons of those listed already. Every entry
    /// that the run did not cover stays: other cases, other implementations, and cases not counted.
    pub fn update(&mut self, report: &CheckReport, reason: impl Fn(&CaseReport, usize) -> String) {
        let old = self.clone();
        let has_names =
            report.implementations.len() > 1 || old.sections.keys().any(|name| !name.is_empty());
        let is_in_the_run = |name: &String| {
            name.is_empty() || report.implementations.iter().any(|on| on.name == *name)
        };
        for (index, implementation) in report.implementations.iter().enumerate() {
            let own = if has_names { implementation.name.as_str() } else { "" };
            for case in report.cases.iter().filter(|case| case.verdicts[index].is_counted()) {
                let (name, verdict) = (&case.entry.name, &case.verdicts[index]);
                if !verdict.has_passed() {
                    let kept =
                        old.reason(&implementation.name, name).filter(|text| !text.is_empty());
                    let reason = kept.map_or_else(|| reason(case, index), String::from);
                    self.sections.entry(own.into()).or_default().insert(name.clone(), reason);
                    continue;
                }
                // An entry for any implementation is no longer true, but stays for the others.
                if let Some(reason) = self.sections.get_mut("").and_then(|any| any.remove(name)) {
                    let others = self.sections.iter_mut().filter(|(name, _)| !is_in_the_run(name));
                    for (_, section) in others {
                        section.entry(name.clone()).or_insert(reason.clone());
                    }
                }
                self.sections.entry(own.into()).or_default().remove(name);
            }
        }
    }

    pub fn text(&self) -> String {
        let mut text = format!("{HEADING}{VERSION}\n");
        text.extend(self.comments.iter().map(|comment| format!("{comment}\n")));
        for (name, section) in self.sections.iter().filter(|(_, section)| !section.is_empty()) {
            if !name.is_empty() {
                text += &format!("\n[{}]\n", quoted_if_odd(name));
            }
            let line = |(case, reason)| format!("{}  # {reason}\n", quoted_if_odd(case));
            text.extend(section.iter().map(|(case, reason)| line((case.as_str(), reason))));
        }
        text
    }

    pub fn reason(&self, implementation: &str, case: &str) -> Option<&str> {
        let mut sections =
            [implementation, ""].into_iter().filter_map(|name| self.sections.get(name));
        sections.find_map(|section| section.get(case)).map(String::as_str)
    }
}

fn check_heading(line: &str) -> Result<(), String> {
    match line.strip_prefix(HEADING) {
        Some(VERSION) => Ok(()),
        Some(other) => {
            Err(format!("this evaldiff reads baselines of version {VERSION}, not {other}"))
        }
        None => Err(format!("this is not a baseline, which starts with `{HEADING}{VERSION}`")),
    }
}

fn parse_entry(line: &str) -> Result<(String, String), String> {
    let (case, rest) = if line.starts_with('"') {
        let mut strings = serde_json::Deserializer::from_str(line).into_iter::<String>();
        let case =
            strings.next().and_then(Result::ok).ok_or("this name's quotes are not closed")?;
        (case, &line[strings.byte_offset()..])
    } else {
        let (case, rest) = line.split_at(line.find('#').unwrap_or(line.len()));
        (case.trim_end().into(), rest)
    };
    match rest.trim_start() {
        "" => Ok((case, String::new())),
        rest => {
            let reason = rest.strip_prefix('#').ok_or("expected `#` before the reason")?;
            Ok((case, reason.trim().into()))
        }
    }
}

fn quoted_if_odd(name: &str) -> String {
    let is_odd = name.starts_with(['"', '['])
        || name.trim() != name
        || name.contains(|character: char| character == '#' || character.is_control());
    if is_odd { serde_json::Value::from(name).to_string() } else { name.into() }
}
