//! What is found out about talking to an implementation.

use evaldiff_reader::Datum;

use crate::engine::Answer;

#[derive(Clone, Debug, PartialEq)]
pub enum Habit {
    TakesAFile,
    IsARepl,
    WritesValues,
    PrintsValues,
    EchoesValues,
    PrintsTheLastValue,
    RunsOnThroughErrors,
    HushesErrors,
    /// It was killed in some runs of a program, and not in others.
    SometimesDies,
    NeedsALastLineEnd,
    SurvivesErrors,
    QuitsAtErrors,
    QuitsAtSomeErrors,
    RunsOnlyTheFirstOfABody,
    /// It prints this datum as this word.
    Spells(Datum, String),
    CommasInLists,
    LeadingQuotes,
    Capitals,
    BlankEmptyList,
    BareStrings,
    /// An evaluator written in Scheme is given each form by this call.
    IsCalledAs(String),
    HasPrimitives {
        own: usize,
        is_given_more: bool,
    },
    StartsItsLoop,
    Chatters,
    HasOwnPairs,
    /// The other evaluators and systems in its files, in words.
    AlsoHolds(Vec<String>),
    /// An error that came of something which the underlying Scheme lacks.
    MeetsAGap(String),
    /// So many of its top-level forms, the first with this error.
    FailsWhileLoading(usize, Answer),
}
