//! The parts of the language that an implementation may lack, and which of them a program needs.

use std::collections::{BTreeSet, HashSet};
use std::sync::LazyLock;

use evaldiff_reader::{Datum, Kind, Number};
use evaldiff_runtime::primitives::{global_bindings, section_of};
use evaldiff_runtime::{Env, Event, Limits, Observer, Runtime, Settings, Traits, Value};

use super::Session;
use crate::program::{Binding, Outline, Program, defined_names, is_a_definition};

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Feature {
    /// A keyword, a primitive or a predefined variable.
    Name(String),
    Construct(Construct),
}

/// The features that have no one name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Construct {
    Booleans,
    Strings,
    Characters,
    Vectors,
    Decimals,
    Fractions,
    /// Beyond 32 bits, beyond the 53 that a float holds, and beyond the 60 of a word with a tag.
    LargeIntegers,
    WordIntegers,
    BigIntegers,
    /// `#x` and the like.
    NumberPrefixes,
    QuoteMark,
    Brackets,
    DottedPairs,
    RestParameters,
    /// `(lambda arguments …)`
    ParameterList,
    ProcedureDefinition,
    LongBody,
    InternalDefinition,
    NamedLet,
    OneArmedIf,
    Arrow,
}

/// Each under its name in a known mistake, an exercise or a cause's id.
const CONSTRUCTS: [(&str, Construct); 21] = {
    use Construct::*;
    [
        ("booleans", Booleans),
        ("strings", Strings),
        ("characters", Characters),
        ("vectors", Vectors),
        ("decimals", Decimals),
        ("fractions", Fractions),
        ("large-integers", LargeIntegers),
        ("word-integers", WordIntegers),
        ("big-integers", BigIntegers),
        ("number-prefixes", NumberPrefixes),
        ("quote-mark", QuoteMark),
        ("brackets", Brackets),
        ("dotted-pairs", DottedPairs),
        ("rest-parameters", RestParameters),
        ("parameter-list", ParameterList),
        ("procedure-definitions", ProcedureDefinition),
        ("long-bodies", LongBody),
        ("internal-definitions", InternalDefinition),
        ("named-let", NamedLet),
        ("one-armed-if", OneArmedIf),
        ("=>", Arrow),
    ]
};

impl Feature {
    pub fn parse(word: &str) -> Option<Feature> {
        let construct = CONSTRUCTS.iter().find(|(name, _)| *name == word);
        let construct = construct.map(|&(_, construct)| Feature::Construct(construct));
        construct.or_else(|| is_in_language(word).then(|| Feature::Name(word.into())))
    }

    pub fn name(&self) -> &str {
        match self {
            Feature::Name(name) => name,
            Feature::Construct(own) => {
                CONSTRUCTS.iter().find(|(_, it)| it == own).map_or("", |(name, _)| name)
            }
        }
    }

    /// Where the standard or the book treats it.
    pub fn section(&self) -> &'static str {
        section_of(self.name()).unwrap_or(match self.name() {
            "quote" | "lambda" | "if" | "set!" => "R5RS 4.1",
            "quote-mark" => "R5RS 4.1.2",
            "rest-parameters" | "parameter-list" | "long-bodies" => "R5RS 4.1.4",
            "one-armed-if" => "R5RS 4.1.5",
            "=>" => "R5RS 4.2.1",
            "named-let" => "R5RS 4.2.4",
            "define-syntax" | "let-syntax" | "letrec-syntax" | "syntax-rules" => "R5RS 4.3",
            "define" | "procedure-definitions" | "internal-definitions" => "R5RS 5.2",
            "decimals" | "fractions" | "large-integers" | "word-integers" | "big-integers" => {
                "R5RS 6.2"
            }
            "booleans" | "strings" | "characters" | "vectors" | "dotted-pairs" => "R5RS 6.3",
            "number-prefixes" => "R5RS 6.2.4",
            "brackets" => "R6RS 4.3.2",
            "when" | "unless" => "R7RS 4.2.1",
            "letrec*" | "let-values" | "let*-values" | "define-values" | "receive" => "R7RS 4.2.2",
            "define-record-type" => "R7RS 5.5",
            "cons-stream" => "SICP 3.5.1",
            _ => "R5RS 4.2",
        })
    }

    /// The kinds of number that R5RS lets an implementation do without.
    pub const OPTIONAL: [Feature; 5] = [
        Feature::Construct(Construct::Decimals),
        Feature::Construct(Construct::Fractions),
        Feature::Construct(Construct::LargeIntegers),
        Feature::Construct(Construct::WordIntegers),
        Feature::Construct(Construct::BigIntegers),
    ];

    /// Whether it is a procedure or a variable, and not syntax.
    pub fn is_in_the_library(&self) -> bool {
        matches!(self, Feature::Name(name) if !is_a_form(name))
    }
}

/// The special forms, each with its smallest use, which gives 7.
pub const FORMS: [(&str, &str); 29] = [
    ("quote", "(quote 7)"),
    ("quasiquote", "`,7"),
    ("lambda", "((lambda (x) x) 7)"),
    ("define", "(define probe-a 7) probe-a"),
    ("set!", "(define probe-b 1) (set! probe-b 7) probe-b"),
    ("if", "(if 1 7 7)"),
    ("cond", "(cond (else 7))"),
    ("case", "(case 1 ((1) 7))"),
    ("and", "(and 7 7)"),
    ("or", "(or 7 7)"),
    ("begin", "(begin 7 7)"),
    ("when", "(when 1 7)"),
    ("unless", "(unless 1 1) 7"),
    ("let", "(let ((x 7)) x)"),
    ("let*", "(let* ((x 7)) x)"),
    ("letrec", "(letrec ((f (lambda () 7))) (f))"),
    ("letrec*", "(letrec* ((x 7)) x)"),
    ("do", "(do ((x 7 x)) (x x))"),
    ("delay", "(delay 1) 7"),
    ("cons-stream", "(cons-stream 1 2) 7"),
    ("define-syntax", "(define-syntax probe-c (syntax-rules () ((probe-c) 7))) (probe-c)"),
    ("let-syntax", "(let-syntax ((m (syntax-rules () ((m) 7)))) (m))"),
    ("letrec-syntax", "(letrec-syntax ((m (syntax-rules () ((m) 7)))) (m))"),
    ("syntax-rules", "(define-syntax probe-l (syntax-rules () ((probe-l) 7))) (probe-l)"),
    ("let-values", "(let-values (((x) 7)) x)"),
    ("let*-values", "(let*-values (((x) 7)) x)"),
    ("define-values", "(define-values (probe-d) 7) probe-d"),
    ("receive", "(receive (x) 7 x)"),
    (
        "define-record-type",
        "(define-record-type probe-h (probe-i x) probe-j (x probe-k)) (probe-k (probe-i 7))",
    ),
];

pub fn is_a_form(name: &str) -> bool {
    FORMS.iter().any(|form| form.0 == name)
}

/// Whether the name is a form or a global of this language.
pub fn is_in_language(name: &str) -> bool {
    static NAMES: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        global_bindings().map(|(name, _)| name).chain(FORMS.map(|(name, _)| name)).collect()
    });
    NAMES.contains(name)
}

/// The features of this language that a program uses.
pub fn needs(program: &Program) -> BTreeSet<Feature> {
    let outline = Outline::of(&program.forms);
    let is_own =
        |name: &str| outline.bindings.iter().any(|bound| bound.name.as_symbol() == Some(name));
    // In a program that uses `eval`, quoted data may be code.
    let code = outline.data.iter().filter(|_| outline.free.contains("eval"));
    let names = code
        .filter_map(|datum| datum.head().filter(|name| !is_own(name)))
        .chain(outline.free.iter().copied());

    // A keyword means the special form to an evaluator that reads a body before the name is defined.
    let top_level: Vec<&str> = program.forms.iter().flat_map(defined_names).collect();
    let is_used_first = |bound: &&Binding<'_>| {
        bound.uses.iter().any(|used| used.span.start < bound.name.span.start)
    };
    let redefined =
        outline.bindings.iter().filter(is_used_first).filter_map(|bound| bound.name.as_symbol());
    let names = names.chain(redefined.filter(|name| top_level.contains(name) && is_a_form(name)));

    let mut constructs = Vec::new();
    let mut need =
        |construct: Construct, is_needed: bool| constructs.extend(is_needed.then_some(construct));
    let is_dotted = |datum: &Datum| matches!(datum.kind, Kind::Dotted(..));
    for &(keyword, form) in &outline.special_forms {
        let Some(first) = form.children().nth(1) else { continue };
        let has_arrow =
            |clause: &Datum| clause.children().any(|part| part.as_symbol() == Some("=>"));
        match keyword {
            "lambda" => {
                need(Construct::RestParameters, is_dotted(first));
                need(Construct::ParameterList, first.as_symbol().is_some());
            }
            "define" => {
                need(Construct::ProcedureDefinition, first.as_symbol().is_none());
                need(Construct::RestParameters, is_dotted(first));
            }
            "let" => need(Construct::NamedLet, first.as_symbol().is_some()),
            "if" => need(Construct::OneArmedIf, form.children().count() == 3),
            "cond" => need(Construct::Arrow, form.children().any(has_arrow) && !is_own("=>")),
            _ => {}
        }
    }
    for body in &outline.bodies {
        need(Construct::LongBody, body.len() > 1);
        need(Construct::InternalDefinition, body.iter().any(is_a_definition));
    }
    need(Construct::DottedPairs, outline.data.iter().any(|datum| is_dotted(datum)));

    let written = program.forms.iter().flat_map(Datum::descendants);
    constructs.extend(program.forms.iter().flat_map(Datum::descendants).filter_map(|datum| {
        match &datum.kind {
            Kind::Number(number) => size_of_number(number),
            _ => None,
        }
    }));
    let names = names.filter(|name| is_in_language(name)).map(|name| Feature::Name(name.into()));
    let literals = written.filter_map(|datum| written_feature(datum, &program.source.text));
    names.chain(constructs.into_iter().map(Feature::Construct)).chain(literals).collect()
}

/// What a reader must know in order to read this datum, apart from what is inside it.
pub fn written_feature(datum: &Datum, text: &str) -> Option<Feature> {
    Some(Feature::Construct(match (&datum.kind, &text[datum.span.range()]) {
        (Kind::Boolean(_), _) => Construct::Booleans,
        (Kind::String(_), _) => Construct::Strings,
        (Kind::Character(_), _) => Construct::Characters,
        (Kind::Vector(_), _) => Construct::Vectors,
        (Kind::Number(_), written) if written.starts_with('#') => Construct::NumberPrefixes,
        (Kind::Number(_), written) if written.contains('/') => Construct::Fractions,
        (Kind::Number(number), _) => kind_of_number(number)?,
        (Kind::List(_) | Kind::Dotted(..), written) if written.starts_with('[') => {
            Construct::Brackets
        }
        (Kind::Symbol(_), "'") => Construct::QuoteMark,
        (Kind::Symbol(_), "`" | "," | ",@") => return Some(Feature::Name("quasiquote".into())),
        _ => return None,
    }))
}

fn kind_of_number(number: &Number) -> Option<Construct> {
    match number {
        Number::Float(_) => Some(Construct::Decimals),
        Number::Rational(_) => Some(Construct::Fractions),
        _ => size_of_number(number),
    }
}

/// The parts of a fraction are integers too.
fn size_of_number(number: &Number) -> Option<Construct> {
    match (number, number.bits()) {
        (Number::Float(_), _) | (_, ..32) => None,
        (_, 61..) => Some(Construct::BigIntegers),
        (_, 54..) => Some(Construct::WordIntegers),
        _ => Some(Construct::LargeIntegers),
    }
}

/// What the text of a program does not show: the kinds of number that it computes, and the
/// primitives that it uses in a loaded file, or before it redefines them.
pub fn needs_when_run(program: &Program, traits: Traits) -> BTreeSet<Feature> {
    used_by_each_form(program, traits).into_iter().flatten().collect()
}

/// Both kinds of need, by the form. They may include names that another form defines.
pub fn needs_of_each_form(program: &Program, traits: Traits) -> Vec<BTreeSet<Feature>> {
    let mut all = used_by_each_form(program, traits);
    for (form, used) in all.iter_mut().enumerate() {
        let mut alone = program.clone();
        alone.forms = program.forms[form..=form].into();
        used.extend(needs(&alone));
    }
    all
}

fn used_by_each_form(program: &Program, traits: Traits) -> Vec<BTreeSet<Feature>> {
    const STEPS: u64 = 20_000;
    let limits = Limits { steps: Some(STEPS), ..Limits::default() };
    let mut program = program.clone();
    program.input = Default::default();
    let mut session =
        Session::of_experiment(traits, None, &program, &Settings { limits, ..Settings::default() });
    let used =
        |form| session.observed(Used::default(), |session, _| session.run_form(&program, form)).0.0;
    (0..program.forms.len()).map(used).collect()
}

#[derive(Default)]
struct Used(BTreeSet<Feature>);

impl Observer for Used {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        match event {
            Event::Lookup { name, value: Value::Primitive(primitive), env: Env::GLOBAL }
                if rt.name(name) == primitive.name =>
            {
                self.0.insert(Feature::Name(primitive.name.into()));
            }
            Event::Return { value, .. } => {
                let kinds =
                    rt.heap.number(value).map(|it| [kind_of_number(&it), size_of_number(&it)]);
                self.0.extend(kinds.into_iter().flatten().flatten().map(Feature::Construct));
            }
            _ => {}
        }
    }
}

/// For a comparison such as `<=` or `string-ci<?`, the type that it compares.
pub fn compared_by(name: &str) -> Option<&'static str> {
    let stem =
        name.trim_end_matches('?').strip_suffix(['<', '=', '>'])?.trim_end_matches(['<', '>']);
    let types = [("", "number"), ("char", "character"), ("string", "string")];
    types.into_iter().find(|(start, _)| stem.trim_end_matches("-ci") == *start).map(|(_, it)| it)
}
