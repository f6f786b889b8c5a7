//! Known mistakes: the files in `runner/core/mistakes`.

use std::sync::LazyLock;

use evaldiff_runtime::ErrorKind;

use super::experiments::{Experiments, Wrong};
use crate::case::Case;
use crate::cause::{Blame, KnownAs, is_incidental};
use crate::engine::{Answer, Aspect, Construct, Feature, is_in_language, needs};
use crate::program::{Problem, Program, ReadOptions, Source};
use crate::stand_in::with_stand_ins;

static FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/mistakes.rs"));

pub static MISTAKES: LazyLock<Vec<Mistake>> = LazyLock::new(|| {
    let read = |&(name, bytes): &(&str, &[u8])| {
        Mistake::parse(name, bytes)
            .unwrap_or_else(|problem| panic!("a known mistake is miswritten: {problem}"))
    };
    let mut files = FILES.to_vec();
    files.sort();
    files.iter().map(read).collect()
});

pub struct Mistake {
    pub name: String,
    /// The name of a wider mistake, which explains this one where both are made.
    pub within: Option<String>,
    pub known_as: KnownAs,
    /// What experiments blame when this is the cause.
    pub blames: Vec<Blame>,
    /// Every form but the last is a control, which an implementation with this mistake gets right.
    pub case: Case,
    /// What the last form gives, with this mistake: a value, `error`, `any value` or `anything`.
    wrongly: String,
    pub is_allowed: bool,
}

impl Mistake {
    fn parse(name: &str, bytes: &[u8]) -> Result<Mistake, Problem> {
        let case = read_file("mistakes", name, bytes)?;
        let field = |label: &str| {
            field(&case, label).ok_or_else(|| format!("{name}: there is no `;; {label}:` line"))
        };
        let blames = field("blames")?;
        let blames = blames
            .split_whitespace()
            .map(|word| parse_blame(word).ok_or_else(|| format!("{name}: cannot blame `{word}`")));
        Ok(Mistake {
            name: name.into(),
            within: field("within").ok(),
            known_as: KnownAs { summary: case.description.clone(), section: field("section")? },
            blames: blames.collect::<Result<_, _>>()?,
            wrongly: field("wrongly")?,
            is_allowed: case.has_tag("allowed"),
            case,
        })
    }

    /// Whether a failure with this blame may be put down to the mistake, given that it makes it.
    pub fn accounts_for(&self, blame: &Blame) -> bool {
        let Blame::Program(features, _) = blame else { return self.blames.contains(blame) };
        let own = needs(&self.case.program);
        let telling: Vec<&Feature> = features.iter().filter(|one| !is_incidental(one)).collect();
        let is_blamed = |feature: &Feature| self.blames.contains(&Blame::Feature(feature.clone()));
        telling.iter().all(|one| own.contains(one))
            && (telling.iter().any(|one| is_blamed(one))
                || telling.is_empty() && features.iter().any(is_blamed))
    }
}

/// One of the files that are built in.
pub fn read_file(folder: &str, name: &str, bytes: &[u8]) -> Result<Case, Problem> {
    let reading = ReadOptions::default();
    Case::parse_draft(Program::new(
        Source::from_bytes(format!("{folder}/{name}.scm"), bytes, reading)?,
        reading,
    )?)
}

/// The text of a `;; label: text` line.
pub fn field(case: &Case, label: &str) -> Option<String> {
    let mut lines = case.program.source.text.lines();
    lines.find_map(|line| {
        Some(line.strip_prefix(";; ")?.strip_prefix(label)?.strip_prefix(':')?.trim().into())
    })
}

pub fn parse_blame(word: &str) -> Option<Blame> {
    let construct = match word {
        "rest-parameters" => Some(Construct::RestParameters),
        "parameter-list" => Some(Construct::ParameterList),
        "named-let" => Some(Construct::NamedLet),
        "=>" => Some(Construct::Arrow),
        "internal-definitions" => Some(Construct::InternalDefinition),
        "one-armed-if" => Some(Construct::OneArmedIf),
        "long-bodies" => Some(Construct::LongBody),
        "procedure-definitions" => Some(Construct::ProcedureDefinition),
        _ => None,
    };
    let missed =
        ErrorKind::ALL.into_iter().find(|kind| word.strip_prefix("missed-") == Some(kind.name()));
    let aspect = Aspect::ALL.into_iter().find(|aspect| aspect.name() == word);
    let feature = construct
        .map(Feature::Construct)
        .or(is_in_language(word).then(|| Feature::Name(word.into())));
    feature
        .map(Blame::Feature)
        .or((word == "constants").then_some(Blame::Constant(None)))
        .or(missed.map(Blame::MissedError))
        .or(aspect.map(Blame::Aspect))
}

impl Experiments<'_> {
    /// The mistake's program going wrong in just the way foretold.
    pub fn makes(&self, mistake: &Mistake) -> Option<Wrong> {
        let program = match self.on.lacks(&mistake.case.program) {
            lacked if lacked.is_empty() => mistake.case.program.clone(),
            lacked
                if lacked
                    .iter()
                    .any(|one| mistake.blames.contains(&Blame::Feature(one.clone()))) =>
            {
                return None;
            }
            _ => {
                with_stand_ins(&mistake.case.program, &Default::default(), self.on, &self.settings)?
            }
        };
        let wrong = self
            .wrong(&program)
            .filter(|wrong| wrong.program.forms.len() == program.forms.len())?;
        let is_as_foretold = match (mistake.wrongly.as_str(), &wrong.actual.answer) {
            ("anything", _)
            | ("error", Answer::Error { .. } | Answer::Crash(_))
            | ("any value", Answer::Value(_)) => true,
            (foretold, Answer::Value(value)) => value == foretold,
            _ => false,
        };
        // Some other fault could give the same answer, but would not be mended by the same repair.
        let repairs =
            mistake.blames.iter().map(|blame| self.repaired(&program, std::slice::from_ref(blame)));
        let mut repairs = repairs.flatten().peekable();
        (is_as_foretold
            && (repairs.peek().is_none() || repairs.any(|(repaired, _)| self.is_right(&repaired))))
        .then_some(wrong)
    }
}
