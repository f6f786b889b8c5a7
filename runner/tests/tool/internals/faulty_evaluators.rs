//! Tests with evaluators that are broken on purpose, which the binary has no way to run.

use evaldiff_core::report::{text, words};
use evaldiff_core::{bless::*, case::*, check::*, compare::*, engine::*, program::*};
use evaldiff_eager::Eager;
use evaldiff_lazy::Lazy;
use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::{Evaluator, Result, Runtime, Settings, Site, Traits, Value};

/// Passes each top-level value through a function.
struct Faulty<E>(E, fn(Value) -> Value);

impl<E: Evaluator> Evaluator for Faulty<E> {
    fn runtime(&mut self) -> &mut Runtime {
        self.0.runtime()
    }

    fn evaluate(&mut self, expression: Value) -> Result<Value> {
        self.0.evaluate(expression).map(self.1)
    }
}

static PANICS: Family = Family {
    name: "panics",
    defaults: Traits::LAZY,
    make: |rt| {
        Box::new(Faulty(
            Lazy::new(rt),
            |value| if value.is_true() { value } else { panic!("planted") },
        ))
    },
};

static MISCOUNTS: Family = Family {
    name: "miscounts",
    defaults: Traits::ANALYZING,
    make: |rt| Box::new(Faulty(Eager::new(rt), |_| Value::Integer(0))),
};

#[test]
fn a_panic_is_a_crash_of_that_case_alone() {
    let entry = |name: &str, text: &'static str| Entry {
        name: name.into(),
        origin: Origin::Text(text.into()),
    };
    let checker = Checker {
        implementations: vec![PANICS.builtin().into(), EAGER.builtin().into()],
        ..Checker::default()
    };
    let report = checker
        .check_all(vec![entry("a", "#f ;=> error: type\n;=> #f"), entry("b", "#t ;=> #t")], || {});
    let statuses: Vec<Status> =
        report.cases.iter().flat_map(|case| &case.verdicts).map(|verdict| verdict.status).collect();
    assert_eq!(statuses, [Status::Crash, Status::Pass, Status::Pass, Status::Pass]);
    assert!(text::failure::text(&report.cases[0], &[0], None, 100).contains("planted"));
}

#[test]
fn a_fault_is_unexplained_although_the_traits_differ() {
    let program = Program::from_text("test", "(+ 1 2)".into()).unwrap();
    for pair in [[&EAGER, &MISCOUNTS], [&MISCOUNTS, &EAGER]] {
        let mut comparison = Comparison::run(
            &program,
            &pair.map(|family| family.builtin().into()),
            &Settings::default(),
        );
        comparison.explain(&Settings::default(), Depth::Source);
        let cause = &comparison.explanations[0][0];
        assert!(cause.traits.is_empty() && words::because(cause).contains("unexplained"));
    }
}

#[test]
fn bless_refuses_a_crash_and_an_unexplained_divergence() {
    for (faulty, refusal) in
        [(&PANICS, "a crash of panics"), (&MISCOUNTS, "an unexplained divergence")]
    {
        let (program, settings) =
            (Program::from_text("test", "#f".into()).unwrap(), Settings::default());
        let comparison = Comparison::run(
            &program,
            &[EAGER.builtin().into(), faulty.builtin().into()],
            &settings,
        );
        let problem = survey::refuse_the_unexplained(comparison, &settings).unwrap_err();
        assert!(problem.message.contains(refusal), "{problem}");
    }
}

/// Wraps the last operand of one keyword, or each call of one primitive, so that its value must come back.
struct Keeping(Eager, &'static str);

impl Evaluator for Keeping {
    fn runtime(&mut self) -> &mut Runtime {
        self.0.runtime()
    }

    fn evaluate(&mut self, expression: Value) -> Result<Value> {
        self.0.evaluate(expression)
    }

    fn run_form(&mut self, index: usize, form: &Datum, start: Site) -> Result<Value> {
        let mut planted = form.clone();
        keep_caller(&mut planted, self.1);
        self.0.run_form(index, &planted, start)
    }
}

fn keep_caller(datum: &mut Datum, position: &str) {
    let is_there = datum.head() == Some(position)
        || position == "=>"
            && datum.to_string().starts_with("(cond")
            && datum.to_string().contains("=>");
    if let Kind::List(items) = &mut datum.kind {
        items.iter_mut().for_each(|item| keep_caller(item, position));
    }
    if is_there {
        let call = |name: &str, operand: Datum| {
            Datum::from(Kind::List(vec![Kind::Symbol(name.into()).into(), operand]))
        };
        *datum = call("car", call("list", datum.clone()));
    }
}

#[test]
fn each_tail_position_has_a_case_that_fails_if_it_keeps_its_caller() {
    macro_rules! keeping {
        ($($position:literal => $case:literal),*) => {
            [$((&Family { name: $position, defaults: Traits::EAGER, make: |rt| Box::new(Keeping(Eager::new(rt), $position)) }, $case)),*]
        };
    }
    static PLANTED: [(&Family, &str); 15] = keeping![
        "if" => "if-branches", "and" => "last-in-and", "or" => "last-in-or", "cond" => "cond-clauses", "=>" => "cond-arrow-receiver",
        "case" => "case-clauses", "when" => "when-body", "unless" => "when-and-unless-bodies", "begin" => "last-in-a-begin",
        "let" => "let-bodies", "let*" => "let-star-body", "letrec" => "letrec-bodies", "do" => "do-loop-and-result",
        "apply" => "through-apply", "eval" => "through-eval"
    ];
    for (family, case) in PLANTED {
        let checker =
            Checker { implementations: vec![family.builtin().into()], ..Checker::default() };
        let mut entries = evaldiff::internals::suite();
        entries.retain(|entry| entry.name == format!("tail-calls/{case}"));
        let report = checker.check_all(entries, || {});
        let failure = &report.cases[0].verdicts[0].failures[0].mismatch;
        assert!(
            matches!(failure, Mismatch::Answer { actual, .. } if actual.is_cut_off()),
            "{case}"
        );
    }
}
