//! What an implementation lacks, and its habits.

use crate::engine::{Construct, Feature, Habit};

/// Each feature in words that can follow "no", with `mark` on either side of any code.
pub fn feature_names(features: &[Feature], mark: &str) -> Vec<String> {
    let name = |feature: &Feature| match feature {
        Feature::Name(name) => format!("{mark}{name}{mark}"),
        Feature::Construct(construct) => match construct {
            Construct::Booleans => format!("{mark}#t{mark} and {mark}#f{mark}"),
            Construct::Strings => "strings".into(),
            Construct::Characters => "character literals".into(),
            Construct::Vectors => "vector literals".into(),
            Construct::Decimals => "decimal numbers".into(),
            Construct::Fractions => "exact fractions".into(),
            Construct::QuoteMark => format!("{mark}'{mark} for {mark}quote{mark}"),
            Construct::DottedPairs => "dotted pairs".into(),
            Construct::RestParameters => "rest parameters".into(),
            Construct::ProcedureDefinition => format!("{mark}(define (name …) …){mark}"),
            Construct::LongBody => "bodies of several expressions".into(),
            Construct::InternalDefinition => "internal definitions".into(),
            Construct::NamedLet => format!("named {mark}let{mark}"),
            Construct::OneArmedIf => format!("one-armed {mark}if{mark}"),
            Construct::Arrow => format!("{mark}=>{mark} in {mark}cond{mark}"),
        },
    };
    features.iter().map(name).collect()
}

/// ``no `let`, no strings``
pub fn lack_words(features: &[Feature]) -> String {
    format!("no {}", feature_names(features, "`").join(", no "))
}

/// A clause that can follow "it".
pub fn habit_words(habit: &Habit) -> String {
    String::from(match habit {
        Habit::TakesAFile => "is given a file",
        Habit::IsARepl => "is driven as a REPL",
        Habit::WritesValues => "shows values with `write`",
        Habit::PrintsValues => "shows values by printing them",
        Habit::EchoesValues => "echoes values",
        Habit::PrintsTheLastValue => "prints only the last value",
        Habit::RunsOnThroughErrors => "does not end a form at an error",
        Habit::HushesErrors => "says nothing of errors",
        Habit::SurvivesErrors => "goes on after an error",
        Habit::QuitsAtErrors => "quits at the first error",
        Habit::QuitsAtSomeErrors => "quits at some errors",
        Habit::Spells(datum, word) => return format!("prints {datum} as {word}"),
        Habit::CommasInLists => "prints lists with commas",
        Habit::LeadingQuotes => "prints a quotation mark before symbols and lists",
        Habit::Capitals => "prints symbols in capitals",
        Habit::BareStrings => "prints strings without quotes",
    })
}
