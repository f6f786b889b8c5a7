//! A diagnosis as JSON.

use serde_json::{Value, json};

use crate::cause::Diagnosis;
use crate::engine::Backtrace;
use crate::exercise::{Exercise, Progress};
use crate::program::Place;
use crate::report::words::{expected_and_actual, obstacle_words, reference, summary};

pub fn fields(on: &str, diagnosis: &Diagnosis) -> Value {
    let mut fields = json!({"on": on, "id": diagnosis.id, "summary": summary(diagnosis)});
    if let Some(example) = &diagnosis.example {
        let [expected, actual] = expected_and_actual(example);
        (fields["program"], fields["expected"], fields["actual"]) =
            (json!(example.program), expected.into(), actual.into());
        if let Some(message) = example.actual.answer.message() {
            fields["message"] = message.into();
        }
    }
    fields["section"] = json!(reference(diagnosis));
    fields["established"] = diagnosis.example.is_some().into();
    fields["cases"] = json!(diagnosis.cases);
    fields["blocks"] = json!(diagnosis.blocks);
    if !diagnosis.suspects.is_empty() {
        fields["suspects"] =
            diagnosis.suspects.iter().map(|one| at(Some(&one.procedure), &one.place)).collect();
    }
    if let Some(Backtrace { place, calls, .. }) = &diagnosis.backtrace {
        fields["raised_at"] = json!(place.as_ref().map(|place| at(None, place)));
        fields["calls"] =
            calls.iter().map(|one| at(one.procedure.as_deref(), &one.place)).collect();
    }
    fields
}

fn at(procedure: Option<&str>, place: &Place) -> Value {
    let mut fields = json!({"file": place.source.name, "line": place.line()});
    procedure.inspect(|&name| fields["procedure"] = name.into());
    fields
}

pub fn exercise(on: &str, exercise: &Exercise, diagnoses: &[Diagnosis]) -> Value {
    let causes = if let Progress::Wrong(causes) = &exercise.progress { &causes[..] } else { &[] };
    let obstacle = if let Progress::Started(why) = &exercise.progress { Some(why) } else { None };
    json!({
        "on": on,
        "exercise": exercise.number,
        "title": exercise.title,
        "status": exercise.progress.name(),
        "obstacle": obstacle.map(obstacle_words),
        "diagnoses": causes.iter().map(|&at| summary(&diagnoses[at])).collect::<Value>(),
    })
}
