//! What is found out about talking to an implementation.

use evaldiff_reader::Datum;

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
}
