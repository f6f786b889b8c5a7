//! A diagnosis as JSON.

use serde_json::{Value, json};

use crate::compare::Diagnosis;
use crate::report::words::{expected_and_actual, reference, summary};

pub fn fields(on: &str, diagnosis: &Diagnosis) -> Value {
    let mut fields = json!({"on": on, "summary": summary(diagnosis)});
    if let Some(witness) = &diagnosis.witness {
        let [expected, actual] = expected_and_actual(witness);
        (fields["program"], fields["expected"], fields["actual"]) =
            (json!(witness.program), expected.into(), actual.into());
        if let Some(message) = witness.actual.answer.message() {
            fields["message"] = message.into();
        }
    }
    fields["section"] = json!(reference(diagnosis));
    fields["established"] = diagnosis.witness.is_some().into();
    fields["cases"] = json!(diagnosis.cases);
    fields
}
