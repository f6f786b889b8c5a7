//! A diagnosis in words.

use evaldiff_runtime::ErrorKind;

use super::{feature_names, in_words, outcome_parts, source_words};
use crate::cause::{Blame, Diagnosis, Example, Excuse, Side, is_incidental};
use crate::engine::Symptom;
use crate::engine::{Answer, Aspect, Feature, Leeway, Outcome, UNSPECIFIED};
use crate::program::cut;

/// How many names a summary lists.
const MOST_NAMES: usize = 6;

/// One sentence, with no full stop.
pub fn summary(diagnosis: &Diagnosis) -> String {
    if let Some(known) = &diagnosis.known {
        return known.summary.clone();
    }
    let list = |features: &[Feature]| {
        in_words(&feature_names(features, "`").iter().map(String::as_str).collect::<Vec<_>>())
    };
    let symptom = diagnosis.example.as_ref().map(|one| Symptom::of([&one.expected, &one.actual]));
    let (one_that, goes) = match symptom {
        Some(Symptom::Crash) => ("a crash", "crashes it"),
        Some(Symptom::NoAnswer) => ("no answer", "never answers"),
        Some(Symptom::Output) => ("wrong output", "gives wrong output"),
        Some(Symptom::Error)
            if diagnosis
                .example
                .as_ref()
                .is_some_and(|one| one.expected.answer.error_kind().is_some()) =>
        {
            ("no error", "hides an error")
        }
        Some(Symptom::Error) => ("an error", "fails where it should work"),
        Some(Symptom::Value) | None => ("a wrong value", "gives a wrong value"),
    };
    let culprits = diagnosis.culprits.iter().take(MOST_NAMES).map(|name| format!("`{name}`"));
    let culprits: Vec<String> =
        culprits.chain((diagnosis.culprits.len() > MOST_NAMES).then(|| "…".into())).collect();
    let culprits =
        if culprits.is_empty() { String::new() } else { format!(" ({})", culprits.join(", ")) };
    match &diagnosis.blame {
        Blame::Feature(Feature::Name(name)) if diagnosis.culprits.is_empty() => {
            let kin = Vec::from_iter(diagnosis.kin.iter().map(|it| Feature::Name(it.clone())));
            match kin.len() {
                0 => format!("`{name}` {goes}"),
                1 => format!("`{name}` {goes}, and so does {}", list(&kin)),
                _ => format!("`{name}` {goes}, and so do {}", list(&kin)),
            }
        }
        Blame::Feature(feature) => {
            let others = diagnosis.culprits.iter().filter_map(|name| Feature::parse(name));
            let all = Vec::from_iter([feature.clone()].into_iter().chain(others).map(|it| list(&[it])));
            format!("{one_that} from {}", all.join(" or "))
        }
        Blame::Aspect(aspect) => String::from(match aspect {
            Aspect::Keywords => "a variable cannot have the name of a keyword",
            Aspect::Spelling => "some names do not work for variables: the program is right once they are spelled otherwise",
            Aspect::Truth => "a test is not judged by whether it is `#f`",
            Aspect::EmptyCalls => "a procedure with no parameters, or a call of one, goes wrong",
            Aspect::Branches => "`if` does not evaluate just the branch that its test picks",
            Aspect::Names => "names are mixed up: the program is right once its variables are renamed",
            Aspect::Assignment => "assignment goes wrong: the program is right with pairs in place of `set!`",
            Aspect::Closures => "a procedure does not keep the variables that were around it when it was made",
        }),
        Blame::StoppedWorking => "it stopped working partway through, and now fails even on a number".into(),
        Blame::SometimesDies => "it sometimes dies, and no program is to blame".into(),
        Blame::LongLines(bytes) => format!("lines over {bytes} bytes are misread"),
        Blame::UnendedLine => "the last line of its input is not run, unless it has a line end".into(),
        Blame::LongSessions => "it stops working after many forms, whatever they are".into(),
        Blame::Notation(Side::Reader, "spacing") => "the reader is misled by a comment or by spacing".into(),
        Blame::Notation(Side::Reader, kind) => format!("the reader misreads some {kind}"),
        Blame::Notation(Side::Printer, kind) => format!("the printer misprints some {kind}"),
        Blame::Notation(Side::Either, kind) => format!("some {kind} do not come back as they were written"),
        Blame::Slow => "it is too slow to finish these cases in time, which is no fault; --timeout gives it longer".into(),
        Blame::DidNotRecur => "these failures did not happen again, so it does not always give the same answer".into(),
        Blame::OnlyWhenWrapped => "the cause was not established: these fail as evaldiff sends them, and not when they are typed".into(),
        Blame::Program(features) if features.is_empty() => format!("{one_that} from a program of constants and variables"),
        Blame::Program(features) => match Vec::from_iter(features.iter().filter(|one| !is_incidental(one)).cloned()) {
            telling if telling.is_empty() => format!("{one_that} from a program that uses only {}", list(features)),
            telling => format!("{one_that} from a program that uses {} and little else", list(&telling)),
        },
        Blame::TailCall(features) if features.is_empty() => "a call in tail position keeps its caller, so loops take space".into(),
        Blame::TailCall(features) => format!("a call in tail position keeps its caller, in a loop that uses {}", list(features)),
        Blame::Slip(message) => format!("its own code has a slip: {}", cut(message.rsplit_once(" (at ").map_or(message, |(what, _)| what), 80)),
        Blame::OwnForm(keyword, true) => format!("`{keyword}` does not do what the case expects"),
        Blame::OwnForm(keyword, false) => format!("it has no `{keyword}`, which is not a part of evaldiff's language either"),
        Blame::PrimitiveCalls => format!("calling a primitive {goes}"),
        Blame::MalformedText(Symptom::Crash) => "text that cannot be read kills it".into(),
        Blame::MalformedText(Symptom::NoAnswer) => "text that cannot be read hangs it".into(),
        Blame::MalformedText(_) => "text that cannot be read is no error".into(),
        Blame::Depth if symptom == Some(Symptom::NoAnswer) => "deep recursion never answers, though as many shallow calls do".into(),
        Blame::Depth => "deep recursion overflows its stack".into(),
        Blame::MissedError(kind) => String::from(match kind {
            ErrorKind::UnboundVariable => "a name that is not bound is no error",
            ErrorKind::UnassignedVariable => "a name can be read before its definition has given it a value",
            ErrorKind::NotAProcedure => "calling what is not a procedure is no error",
            ErrorKind::Arity => "the wrong number of arguments is no error",
            ErrorKind::Type => "an argument of the wrong type is no error",
            ErrorKind::Range => "an argument out of range is no error",
            ErrorKind::DivisionByZero => "dividing by zero is no error",
            ErrorKind::Syntax => "a malformed form is accepted",
            ErrorKind::User => "`error` does not end the form",
            ErrorKind::Limit => "it ends where it should go on for ever",
        }) + &culprits,
        Blame::BreakdownAtError(kind) => {
            let what = match kind {
                ErrorKind::UnboundVariable => "a name that is not bound",
                ErrorKind::UnassignedVariable => "reading a name before it has its value",
                ErrorKind::NotAProcedure => "calling what is not a procedure",
                ErrorKind::Arity => "the wrong number of arguments",
                ErrorKind::Type => "an argument of the wrong type",
                ErrorKind::Range => "an argument out of range",
                ErrorKind::DivisionByZero => "division by zero",
                ErrorKind::Syntax => "a malformed form",
                ErrorKind::User | ErrorKind::Limit => "a call of `error`",
            };
            format!("{what} {} it{culprits}", if symptom == Some(Symptom::Crash) { "kills" } else { "hangs" })
        }
        Blame::Expectation => "the cause was not established: the nearest built-in evaluator fails too, so check the expectation".into(),
        Blame::Unknown => "the cause was not established".into(),
    }
}

/// Why a note is no failure.
pub fn excuse_words(diagnosis: &Diagnosis) -> String {
    match diagnosis.excuse {
        Some(Excuse::LikeTheBook(why)) => format!("like the book's, {why}"),
        Some(Excuse::Allowed) => "allowed".into(),
        None => String::new(),
    }
}

/// Where the book or the standard treats it.
pub fn reference(diagnosis: &Diagnosis) -> Option<&str> {
    Some(match (&diagnosis.known, &diagnosis.blame) {
        // The section that allows it is no ground for a failure.
        (None, Blame::MissedError(_)) if diagnosis.is_a_note() => "R5RS 1.3.2",
        (Some(known), _) => &known.section,
        (_, Blame::Feature(feature)) => feature.section(),
        (_, Blame::Program(features)) => {
            features.iter().find(|one| !is_incidental(one)).map_or("SICP 4.1.1", Feature::section)
        }
        (_, Blame::Aspect(Aspect::Spelling)) => "R5RS 2",
        (_, Blame::Aspect(Aspect::Keywords)) => "R5RS 3.1",
        (_, Blame::Aspect(Aspect::Truth)) => "R5RS 6.3.1",
        (_, Blame::Aspect(Aspect::EmptyCalls)) => "R5RS 4.1.3",
        (_, Blame::Aspect(Aspect::Branches)) => "R5RS 4.1.5",
        (_, Blame::Aspect(Aspect::Names | Aspect::Assignment | Aspect::Closures)) => "SICP 3.2",
        (_, Blame::TailCall(_)) => "R5RS 3.5",
        (_, Blame::Slip(_)) => "SICP 4.1",
        (_, Blame::PrimitiveCalls) => "SICP 4.1.4",
        (_, Blame::Depth) => "SICP 1.2.1",
        (_, Blame::Notation(Side::Printer, _)) => "R5RS 6.6.3",
        (_, Blame::Notation(..)) => "R5RS 7.1.2",
        _ => return None,
    })
}

/// What the example's last form should give, and what it gave.
pub fn expected_and_actual(example: &Example) -> [String; 2] {
    let words = |outcome: &Outcome| outcome_parts(outcome).join(", then ");
    let mut expected = example.expected.clone();
    // Only the book says what such a form gives.
    if example.actual.leeway == Leeway::Value || expected.answer == Answer::Value("ok".into()) {
        expected.answer = Answer::Value(
            if expected.output.is_empty() { "some value" } else { UNSPECIFIED }.into(),
        );
    }
    match example.extra_bytes {
        Some(bytes) => [
            format!("{}, in constant space", words(&expected)),
            format!(
                "{}, taking {} more than short loops do",
                words(&example.actual),
                mebibytes(bytes)
            ),
        ],
        None => [words(&expected), words(&example.actual)],
    }
}

pub fn mebibytes(bytes: u64) -> String {
    format!("{:.1} MiB", bytes as f64 / f64::from(1 << 20))
}

/// The program on one line, and how it goes wrong.
pub fn example_words(example: &Example) -> String {
    let [expected, actual] = expected_and_actual(example).map(|text| cut(&text, 100));
    let program = example.program.lines().collect::<Vec<_>>().join(" ");
    format!("`{program}` should give {expected}, but gives {actual}")
}

/// The whole of it as a paragraph.
pub fn diagnosis_words(diagnosis: &Diagnosis) -> String {
    let example = diagnosis.example.as_ref().map(|example| format!(": {}", example_words(example)));
    let reference = reference(diagnosis).map(|section| format!(" See {section}."));
    let source: String = source_words(diagnosis).iter().map(|line| format!("; {line}")).collect();
    format!(
        "{}{}{source}.{}",
        summary(diagnosis),
        example.unwrap_or_default(),
        reference.unwrap_or_default()
    )
}
