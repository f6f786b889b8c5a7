//! What an implementation lacks, and its habits.

use evaldiff_runtime::Operands;

use super::count;
use crate::engine::{Breakdown, Construct, Feature, Habit, Standing};
use crate::program::cut;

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
            Construct::LargeIntegers => "integers beyond 32 bits".into(),
            Construct::WordIntegers => "integers beyond 53 bits".into(),
            Construct::BigIntegers => "big integers".into(),
            Construct::Brackets => "square brackets".into(),
            Construct::ParameterList => {
                format!("{mark}(lambda arguments …){mark}")
            }
            Construct::QuoteMark => format!("{mark}'{mark} for {mark}quote{mark}"),
            Construct::DottedPairs => "dotted pairs".into(),
            Construct::RestParameters => "rest parameters".into(),
            Construct::ProcedureDefinition => format!("{mark}(define (name …) …){mark}"),
            Construct::LongBody => "bodies of several expressions".into(),
            Construct::InternalDefinition => "internal definitions".into(),
            Construct::NamedLet => format!("named {mark}let{mark}"),
            Construct::OneArmedIf => format!("one-armed {mark}if{mark}"),
            Construct::NumberPrefixes => format!("prefixes such as {mark}#x{mark} on numbers"),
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
        Habit::NeedsALastLineEnd => "needs its last line to be ended",
        Habit::SometimesDies => "sometimes dies, and is then run again",
        Habit::HushesErrors => "says nothing of errors",
        Habit::SurvivesErrors => "goes on after an error",
        Habit::QuitsAtErrors => "quits at the first error",
        Habit::QuitsAtSomeErrors => "quits at some errors",
        Habit::RunsOnlyTheFirstOfABody => "runs only the first expression of a body",
        Habit::Spells(datum, word) => return format!("prints {datum} as {word}"),
        Habit::IsCalledAs(call) => return format!("is called as `{call}`"),
        Habit::HasPrimitives { own, is_given_more } => {
            let more = if *is_given_more { "is given the rest" } else { "cannot be given more" };
            return format!("has {} of this language, and {more}", count(*own, "primitive"));
        }
        Habit::StartsItsLoop => "starts a loop, which is stopped",
        Habit::Chatters => "prints as it works, which is left out",
        Habit::HasOwnPairs => "has pairs of its own",
        Habit::FailsWhileLoading(forms, first) => {
            let message = first.message().unwrap_or_default();
            return format!(
                "fails in {} while loading, first with: {message}",
                count(*forms, "form")
            );
        }
        Habit::AlsoHolds(others) => {
            let others = Vec::from_iter(others.iter().map(String::as_str));
            return format!(
                "also holds {}, which this run does not check",
                super::in_words(&others)
            );
        }
        Habit::MeetsAGap(error) => {
            return format!(
                "needs more than evaldiff's Scheme has, so a part is not checked ({error})"
            );
        }
        Habit::CommasInLists => "prints lists with commas",
        Habit::LeadingQuotes => "prints a quotation mark before symbols and lists",
        Habit::BlankEmptyList => "prints the empty list as nothing",
        Habit::Capitals => "prints symbols in capitals",
        Habit::BareStrings => "prints strings without quotes",
    })
}

/// ``the probe for `cond` crashes it: it was killed by SIGSEGV``
pub fn breakdown_words(Breakdown { feature, program, answer }: &Breakdown) -> String {
    let what = feature
        .as_ref()
        .map(|one| format!(" for {}", feature_names(std::slice::from_ref(one), "`")[0]));
    let verb = if answer.is_cut_off() { "hangs" } else { "crashes" };
    let (program, why) = (program.replace('\n', " "), answer.message().unwrap_or_default());
    format!("the probe{}, `{program}`, {verb}: {}", what.unwrap_or_default(), cut(why, 200))
}

/// A trait's value, as it stands after `=`.
pub fn standing_name(standing: Standing) -> &'static str {
    match standing {
        Standing::Is(choice) => choice.name(),
        Standing::OperatorApart(_) | Standing::FitsNoValue => "other",
        Standing::Untested => "untested",
    }
}

/// What `other` or `untested` stands for.
pub fn standing_words(standing: Standing) -> Option<&'static str> {
    Some(match standing {
        Standing::Is(_) => return None,
        Standing::OperatorApart(Operands::RightToLeft) => "operator first, then right to left",
        Standing::OperatorApart(Operands::LeftToRight) => "left to right, then the operator",
        Standing::FitsNoValue => "fits no value",
        Standing::Untested => "could not be tested: what the programs need is missing or wrong",
    })
}
