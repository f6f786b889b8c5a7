//! What is wrong with an implementation, as data.

use evaldiff_runtime::{ErrorKind, Site, Traits};

use crate::case::{Case, Expected};
use crate::engine::outside::form_texts;
use crate::engine::{Answer, Aspect, Backtrace, Construct, Feature, Leeway, Outcome, Symptom};
use crate::program::{Place, Program};

#[derive(Clone, PartialEq)]
pub struct Diagnosis {
    /// The same from run to run.
    pub id: String,
    pub rung: Rung,
    pub blame: Blame,
    /// The known mistake that it makes, if it is one.
    pub known: Option<KnownAs>,
    /// A cause that was not established has none.
    pub example: Option<Example>,
    /// For a missed error, the primitives that were seen to miss it. For a feature, any other whose
    /// stand-in mends the program just as well.
    pub culprits: Vec<String>,
    /// For a comparison, its kin that were seen to be wrong with as many operands.
    pub kin: Vec<String>,
    pub cases: Vec<String>,
    /// Those of the cases that need the broken thing, and could not be seen to pass without it.
    pub blocks: Vec<String>,
    /// Why it is only a note, and fails nothing.
    pub excuse: Option<Excuse>,
    /// For an evaluator written in Scheme: how it came to raise the program's error, or else which
    /// of its procedures are the likeliest to be at fault.
    pub backtrace: Option<Backtrace>,
    pub suspects: Vec<Suspect>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Excuse {
    /// R5RS allows it.
    Allowed,
    /// The book's own evaluator does it, for this reason.
    LikeTheBook(&'static str),
}

#[derive(Clone, PartialEq)]
pub struct Suspect {
    /// The name that it defines, or else how it starts.
    pub procedure: String,
    pub place: Place,
}

#[derive(Clone, PartialEq)]
pub struct KnownAs {
    pub summary: String,
    pub section: String,
}

/// A program that has been run on the implementation, and whose last form went wrong.
#[derive(Clone, PartialEq)]
pub struct Example {
    pub program: String,
    pub expected: Outcome,
    pub actual: Outcome,
    /// For a loop that gives the right answer: the memory that it should not have taken.
    pub extra_bytes: Option<u64>,
}

const ANY_VALUE: &str = "some value";

impl Example {
    /// A case as far as a form that does not give what the case expects of it.
    pub fn from_case(case: &Case, form: usize, traits: Traits, actual: &Outcome) -> Example {
        let expectations = &case.expectations[form];
        let answer = match expectations.answer(traits).unwrap_or(&Expected::AnyValue) {
            &Expected::Error(kind) => {
                Answer::Error { kind: Some(kind), message: String::new(), site: Site::NONE }
            }
            Expected::Value(text) => Answer::Value(text.clone()),
            Expected::AnyValue | Expected::Anything => Answer::Value(ANY_VALUE.into()),
        };
        let forms = form_texts(&case.program).take(form + 1);
        Example {
            program: Vec::from_iter(forms).join("\n"),
            expected: Outcome {
                output: expectations.output(traits).into(),
                ..Outcome::silent(answer)
            },
            actual: Outcome { leeway: Leeway::None, ..actual.clone() },
            extra_bytes: None,
        }
    }

    /// It has no forms if it is text that cannot be read.
    pub fn as_program(&self) -> Program {
        Program::from_text("<example>", self.program.clone()).unwrap_or_else(|_| Program::own(""))
    }

    /// Whether its last form is right if it has this outcome.
    pub fn is_met_by(&self, outcome: &Outcome) -> bool {
        let takes_any = self.expected.answer == Answer::Value(ANY_VALUE.into())
            || self.actual.leeway == Leeway::Value;
        self.expected.same_as(outcome) || takes_any && matches!(outcome.answer, Answer::Value(_))
    }

    /// Whether R5RS allows what went wrong.
    pub fn is_customary(&self) -> bool {
        let expected = match &self.expected.answer {
            Answer::Error { kind: Some(kind), .. } => Expected::Error(*kind),
            other => Expected::Value(other.to_string()),
        };
        expected.is_only_customary(&self.expected.output, &self.actual, &self.as_program())
    }
}

/// What the experiments put a failure down to.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Blame {
    /// It worked when it was probed, and now fails on any program.
    StoppedWorking,
    SometimesDies,
    /// A line of more bytes than this does not arrive whole.
    LongLines(usize),
    /// The last line of its input is not run unless it is ended.
    UnendedLine,
    /// It goes wrong after some number of forms, whatever they are.
    LongSessions,
    /// A datum of this kind does not come back as it was written.
    Notation(Side, &'static str),
    /// A stand-in for it mends the program, or a call of it that the program makes is wrong on its own.
    Feature(Feature),
    /// A detour round it mends the program.
    Aspect(Aspect),
    /// Nothing mends it. It shrinks to a program that has only these features.
    Program(Vec<Feature>),
    /// A tail call in a loop that has these features, besides `if`, keeps its caller.
    TailCall(Vec<Feature>),
    /// The source of an evaluator that is written in Scheme is plainly wrong, with this message.
    Slip(String),
    /// A user's case has a form with this keyword, which is not in this language. The flag says whether
    /// the implementation has one.
    OwnForm(String, bool),
    /// Its reader does this with text that is not Scheme.
    MalformedText(Symptom),
    /// Such an evaluator gets a call of one of our own primitives wrong.
    PrimitiveCalls,
    /// Plain recursion as deep as the program's fails too.
    Depth,
    MissedError(ErrorKind),
    /// It crashes or hangs where it should report such an error.
    BreakdownAtError(ErrorKind),
    /// A plain loop that is as long as the program does not finish in time either.
    Slow,
    /// The program came out otherwise when it was run again.
    DidNotRecur,
    /// The program is right when it is typed.
    OnlyWhenWrapped,
    /// The nearest built-in evaluator does the same, so it is the case that is in doubt.
    Expectation,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Side {
    Reader,
    Printer,
    /// They could not be told apart, or both are our own.
    Either,
}

/// What rests on what, and so what to mend first. The first five are the rungs of the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rung {
    Channel,
    Notation,
    Core,
    DerivedForms,
    Library,
    MissedErrors,
    Shape,
    Unknown,
}

impl Diagnosis {
    pub fn is_a_note(&self) -> bool {
        self.excuse.is_some()
    }

    pub fn is_like_the_book(&self) -> bool {
        matches!(self.excuse, Some(Excuse::LikeTheBook(_)))
    }

    pub fn new(blame: Blame, example: Option<Example>) -> Diagnosis {
        Diagnosis {
            id: blame.id(),
            rung: blame.rung(),
            excuse: (blame == Blame::Slow || example.as_ref().is_some_and(Example::is_customary))
                .then_some(Excuse::Allowed),
            blame,
            known: None,
            example,
            culprits: Vec::new(),
            kin: Vec::new(),
            cases: Vec::new(),
            blocks: Vec::new(),
            backtrace: None,
            suspects: Vec::new(),
        }
    }
}

impl Blame {
    /// Its name in a known mistake, and the id of a cause that is none.
    pub fn id(&self) -> String {
        let with = |start: &str, features: &[Feature]| {
            let telling = features.iter().filter(|one| !is_incidental(one));
            telling.fold(start.to_string(), |id, one| format!("{id}-{}", one.name()))
        };
        match self {
            Blame::StoppedWorking => "stopped-working".into(),
            Blame::SometimesDies => "sometimes-dies".into(),
            Blame::LongLines(_) => "long-lines".into(),
            Blame::UnendedLine => "unended-line".into(),
            Blame::LongSessions => "long-sessions".into(),
            Blame::OwnForm(keyword, _) => format!("form-{keyword}"),
            Blame::Notation(side, kind) => {
                let side = ["reader", "printer", "notation"][*side as usize];
                format!("{side}-{}", kind.replace(' ', "-"))
            }
            Blame::Feature(feature) => feature.name().into(),
            Blame::Aspect(aspect) => aspect.name().into(),
            Blame::Program(features) => with("program", features),
            Blame::TailCall(features) => with("tail-call", features),
            Blame::Slip(message) => {
                let words =
                    message.split(|it: char| !it.is_alphanumeric()).filter(|it| !it.is_empty());
                words
                    .take_while(|&word| word != "at")
                    .take(8)
                    .fold("slip".into(), |id, it| id + "-" + it)
            }
            Blame::PrimitiveCalls => "primitive-calls".into(),
            Blame::MalformedText(symptom) => format!("malformed-text-{}", symptom.name()),
            Blame::Depth => "depth".into(),
            Blame::MissedError(kind) => format!("missed-{kind}"),
            Blame::BreakdownAtError(kind) => format!("breakdown-at-{kind}"),
            Blame::Slow => "slow".into(),
            Blame::DidNotRecur => "did-not-recur".into(),
            Blame::OnlyWhenWrapped => "right-when-typed".into(),
            Blame::Expectation => "expectation".into(),
            Blame::Unknown => "not-established".into(),
        }
    }

    pub fn rung(&self) -> Rung {
        let of_feature = |feature: &Feature| match feature {
            _ if feature.is_in_the_library() => Rung::Library,
            _ if is_incidental(feature) => Rung::Core,
            _ => match feature.name() {
                "if" | "set!" | "begin" | "one-armed-if" | "internal-definitions" => Rung::Core,
                _ => Rung::DerivedForms,
            },
        };
        match self {
            Blame::StoppedWorking | Blame::SometimesDies | Blame::DidNotRecur => Rung::Channel,
            Blame::LongLines(_) | Blame::UnendedLine | Blame::LongSessions => Rung::Channel,
            Blame::Notation(..) => Rung::Notation,
            Blame::MalformedText(_) => Rung::Shape,
            Blame::Aspect(Aspect::Keywords) | Blame::MissedError(ErrorKind::Syntax) => Rung::Shape,
            Blame::Aspect(_) | Blame::Slip(_) | Blame::PrimitiveCalls => Rung::Core,
            Blame::Feature(feature) => of_feature(feature),
            Blame::Program(features) => features
                .iter()
                .filter(|it| !is_incidental(it))
                .map(of_feature)
                .max()
                .unwrap_or(Rung::Core),
            Blame::TailCall(_) | Blame::OwnForm(..) => Rung::DerivedForms,
            Blame::Depth | Blame::BreakdownAtError(_) => Rung::Library,
            Blame::MissedError(_) => Rung::MissedErrors,
            Blame::Slow | Blame::OnlyWhenWrapped | Blame::Expectation | Blame::Unknown => {
                Rung::Unknown
            }
        }
    }
}

/// Whether programs use the feature merely to have something to show.
pub fn is_incidental(feature: &Feature) -> bool {
    match feature {
        Feature::Name(name) => [
            "define", "lambda", "quote", "display", "list", "cons", "car", "cdr", "+", "-", "*",
            "=",
        ]
        .contains(&name.as_str()),
        Feature::Construct(construct) => matches!(
            construct,
            Construct::ProcedureDefinition
                | Construct::QuoteMark
                | Construct::Booleans
                | Construct::LongBody
        ),
    }
}
