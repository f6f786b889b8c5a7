//! Properties of the evaluators, the printer, the case parser and the shrinker, on seeded inputs.

use evaldiff_core::fuzz::LIMITS;
use evaldiff_core::fuzz::generate::{Generator, Ingredient};
use evaldiff_core::report::{text, words};
use evaldiff_core::{bless::*, case::*, compare::*, engine::*, program::*, shrink::*};
use evaldiff_reader::{Datum, Kind, Number, read_all};
use evaldiff_runtime::{
    Defines, ErrorKind, Experiment, Memo, Operands, Order, Promises, Sequence, Settings, Syntax,
    Trait,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

static ANALYZING: &Family = FAMILIES[1];

fn all_three() -> Vec<Implementation> {
    FAMILIES.iter().map(|family| family.builtin().into()).collect()
}

const SEED: u64 = 5;

fn settings() -> Settings {
    Settings { limits: LIMITS, ..Settings::default() }
}

fn programs(count: u64, without: &[Ingredient]) -> impl Iterator<Item = Program> + use<> {
    programs_with_declarations(count, &[without, &[Ingredient::Declarations]].concat())
}

fn programs_with_declarations(
    count: u64,
    without: &[Ingredient],
) -> impl Iterator<Item = Program> + use<> {
    let generator = Generator::new(|_| true, without);
    (0..count).map(move |number| generator.program(SEED, number))
}

fn run(builtin: Builtin, program: &Program) -> Vec<Outcome> {
    Implementation::from(builtin).run(program, &settings())
}

fn is_value(outcome: &Outcome) -> bool {
    matches!(outcome.answer, Answer::Value(_))
}

#[track_caller]
fn assert_agree(pair: [Builtin; 2], program: &Program) {
    let [first, second] = pair.map(|builtin| run(builtin, program));
    assert!(
        first.iter().zip(&second).all(|(first, second)| first.same_as(second)),
        "{:?} differ on\n{}{first:#?}\n{second:#?}",
        pair.map(|builtin| builtin.name()),
        program.source.text
    );
}

#[test]
fn eager_and_analyzing_agree_under_the_same_switches() {
    with_large_stack(|| {
        let switches = EAGER.combinations().into_iter().cycle();
        for (program, eager) in programs(2400, &[Ingredient::Malformed]).zip(switches) {
            let analyzing = Builtin { family: ANALYZING, traits: eager.traits.with(Syntax::Early) };
            assert_agree([eager, analyzing], &program);
        }
    })
}

#[test]
fn with_nothing_declared_the_declared_order_is_applicative() {
    with_large_stack(|| {
        for program in programs(1000, &[]) {
            assert_agree([EAGER.builtin(), LAZY.builtin().with(Order::Declared)], &program);
        }
    })
}

#[test]
#[ignore = "slow"]
fn changing_just_the_marked_places_gives_the_other_result() {
    let (eager, lazy) = (EAGER.builtin(), LAZY.builtin());
    let pairs = [
        (Trait::Order, lazy, lazy.traits.with(Order::Applicative)),
        (Trait::Syntax, eager, eager.traits.with(Syntax::Early)),
        (Trait::Defines, eager, eager.traits.with(Defines::ScanOut)),
        (Trait::Defines, eager, eager.traits.with(Defines::Simultaneous)),
        (Trait::Defines, eager.with(Defines::ScanOut), eager.traits.with(Defines::Letrec)),
        (Trait::Operands, eager, eager.traits.with(Operands::RightToLeft)),
        (Trait::Memo, lazy, lazy.traits.with(Memo::Off)),
        (Trait::Sequence, lazy, lazy.traits.with(Sequence::Forced)),
        (Trait::Promises, eager, eager.traits.with(Promises::Unmemoized)),
        (Trait::Order, lazy, lazy.traits.with(Order::Declared)),
        (Trait::Order, lazy.with(Order::Declared), eager.traits),
    ];
    with_large_stack(|| {
        for (subject, base, other) in pairs {
            let (both, mut confirmed) = ([base.into(), Builtin::nearest_to(other).into()], 0);
            let declares = base.traits.order == Order::Declared;
            let without = Vec::from_iter((!declares).then_some(Ingredient::Declarations));
            for mut program in programs_with_declarations(1500, &without) {
                if subject == Trait::Syntax {
                    program = Program::own(&program.source.text.replace(" 1)", " ())"));
                }
                let mut comparison = Comparison::run(&program, &both, &settings());
                comparison.explain(&settings(), Depth::Source);
                for finding in
                    comparison.explanations.iter().flatten().flat_map(|cause| &cause.factors)
                {
                    if !words::factor_words(finding).contains("Confirmed") {
                        continue;
                    }
                    let pointers = words::pointers(finding).into_iter();
                    let marked = pointers
                        .filter(|it| !it.label.contains("differen") && it.label != "unbound");
                    let sites =
                        Some(marked.map(|it| Program::START.plus(it.place.span.start)).collect());
                    let change =
                        Experiment { sites, rule: other.defines, ..Experiment::new(subject) };
                    let changed =
                        Session::of_experiment(base.traits, Some(change), &program, &settings())
                            .run_all(&program);
                    let form =
                        program.forms.iter().position(|it| it.span == finding.form.span).unwrap();
                    assert!(
                        changed[form].same_as(&comparison.runs[1][form]),
                        "{subject:?}, form {form} of\n{}",
                        program.source.text
                    );
                    confirmed += 1;
                }
            }
            assert!(confirmed >= 3, "{subject:?} {other:?}: {confirmed}");
        }
    })
}

#[test]
fn without_effects_a_value_in_applicative_order_is_the_value_in_normal_order() {
    with_large_stack(|| {
        // A definition that changes what a name means is an effect too.
        let pure = programs(1500, &[Ingredient::Effects, Ingredient::Early]);
        let giving_values: Vec<Program> =
            pure.filter(|program| run(EAGER.builtin(), program).iter().all(is_value)).collect();
        assert!(giving_values.len() > 1000, "only {} give values", giving_values.len());
        for program in &giving_values {
            assert_agree([EAGER.builtin(), LAZY.builtin()], program);
            // Without memoization, nested calls can take exponential time.
            let forgetful = LAZY.builtin().with(Memo::Off);
            if !run(forgetful, program).iter().any(|it| it.answer.is_cut_off()) {
                assert_agree([EAGER.builtin(), forgetful], program);
            }
        }
    })
}

#[test]
fn programs_end_and_are_well_typed_unless_they_are_meant_to_fail() {
    with_large_stack(|| {
        for program in programs(1000, &[Ingredient::Failures, Ingredient::Early]) {
            let outcomes = run(EAGER.builtin(), &program);
            assert!(outcomes.iter().all(is_value), "{}{outcomes:#?}", program.source.text);
        }
    })
}

#[test]
fn programs_use_only_what_an_implementation_has() {
    let core = ["define", "lambda", "if", "quote", "+", "<", "cons", "car", "null?"];
    let others: Vec<&str> = evaldiff_runtime::primitives::global_bindings()
        .map(|(name, _)| name)
        .chain(evaldiff_runtime::syntax::KEYWORDS.map(|(name, _)| name))
        .filter(|name| !core.contains(name))
        .collect();
    let generator = Generator::new(
        |sample| !sample.mentions(&others),
        &[Ingredient::Failures, Ingredient::Declarations],
    );
    with_large_stack(|| {
        for program in (0..500).map(|number| generator.program(SEED, number)) {
            assert!(!program.mentions(&others), "{}", program.source.text);
            let is_ill_typed = |outcome: &Outcome| {
                matches!(
                    outcome.answer.error_kind(),
                    Some(ErrorKind::Type | ErrorKind::NotAProcedure)
                )
            };
            let outcomes = run(EAGER.builtin(), &program);
            assert!(!outcomes.iter().any(is_ill_typed), "{}", program.source.text);
        }
    })
}

#[test]
#[ignore = "slow"]
fn shrinking_keeps_the_reason_and_the_program_well_formed() {
    with_large_stack(|| {
        let mut sizes = Vec::new();
        for program in programs(200, &[Ingredient::Malformed]) {
            let mut comparison = Comparison::run(&program, &all_three(), &settings());
            let Some(before) = divergences(&mut comparison, &settings()).pop() else { continue };
            let small = shrink(&comparison, &before, &settings()).comparison.program;
            let context = format!("{}became\n{}", program.source.text, small.source.text);
            let mut again = Comparison::run(&small, &all_three(), &settings());
            let after = divergences(&mut again, &settings());
            let is_kept = after
                .iter()
                .any(|one| (&one.reason, one.between) == (&before.reason, before.between));
            assert!(is_kept, "{context}");
            // Analysis checks every part of a form, reached or not.
            let analyzed = run(ANALYZING.builtin(), &small);
            let is_malformed = |one: &Outcome| one.answer.error_kind() == Some(ErrorKind::Syntax);
            assert!(!analyzed.iter().any(is_malformed), "{context}");
            sizes.push(small.count_atoms());
        }
        sizes.sort();
        assert!(sizes.len() > 25 && sizes[sizes.len() * 3 / 4] <= 10, "{sizes:?}");
    })
}

#[test]
#[ignore = "slow"]
fn bless_leaves_out_only_the_runs_that_would_show_nothing_new() {
    with_large_stack(|| {
        for program in programs_with_declarations(100, &[]) {
            let survey = survey::Survey::take(&program, &settings()).unwrap();
            for (index, &builtin) in survey::COMBINATIONS.iter().enumerate() {
                for (form, real) in run(builtin, &program).iter().enumerate() {
                    let (_, assumed) = survey.outcomes(form).nth(index).unwrap();
                    assert!(assumed.same_as(real), "{}: {}", builtin.name(), program.source.text);
                }
            }
        }
        let runs =
            |text| survey::Survey::take(&Program::own(text), &settings()).unwrap().runs.len();
        assert_eq!([runs("(+ 1 2)"), runs("(define (f) (f)) (f)"), runs("(+ (- 1) 2)")], [4, 4, 8]);
    })
}

fn any_datum() -> impl Strategy<Value = Datum> {
    let number = |text: String| Kind::Number(Number::parse(&text, 10).unwrap());
    let atom = prop_oneof![
        any::<bool>().prop_map(Kind::Boolean),
        any::<char>().prop_map(Kind::Character),
        "-?[0-9]{1,30}(/[1-9][0-9]{0,25})?".prop_map(number),
        any::<f64>().prop_map(|float| Kind::Number(Number::Float(float))),
        "(?s).{0,6}".prop_map(Kind::String),
        "(?s).{0,4}|[-+.@#|'a1/e ]{0,4}|quote|unquote".prop_map(Kind::Symbol),
    ];
    let atom = atom.prop_map(Datum::from).boxed();
    atom.clone().prop_recursive(4, 30, 6, move |inner| {
        let items = |least: usize| prop::collection::vec(inner.clone(), least..6);
        prop_oneof![
            items(0).prop_map(Kind::List),
            items(0).prop_map(Kind::Vector),
            (items(1), atom.clone()).prop_map(|(items, tail)| Kind::Dotted(items, tail.into())),
        ]
        .prop_map(Datum::from)
    })
}

/// Any bytes, and pieces of cases in any order, which get further into the parser.
fn any_case_file() -> impl Strategy<Value = Vec<u8>> {
    let pieces = "\n~\r~\r\n~ ~\u{a0}~λ~1~(f x)~(~)~'~\"~\"a\"~\\~|~#|~|#~#;~;~;;~\n;=> ~\
        \n;=>~\n;prints ~\n;+ ~;+~\n;; tags: ~\n;; steps: ~[~]~order~=~normal~[memo=on|off]~error:~ type~_~#0=~#0#~<~>~...~=>";
    let pieces =
        prop::collection::vec(prop::sample::select(pieces.split('~').collect::<Vec<_>>()), 0..14);
    prop_oneof![
        1 => any::<Vec<u8>>(),
        1 => any::<Vec<u8>>().prop_map(|bytes| [b"1 ;=> ", &bytes[..]].concat()),
        6 => pieces.prop_map(|pieces| format!("1 {}", pieces.concat()).into_bytes()),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(SEED), cases: 1500, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn reading_what_write_printed_gives_equal_data(datum in any_datum()) {
        let program = Program::from_text("<test>", format!("(write '{datum})")).unwrap();
        let written = run(EAGER.builtin(), &program).remove(0).output;
        let data = vec![datum];
        prop_assert_eq!(&read_all(&written).unwrap(), &data);
        prop_assert_eq!(&read_all(&lay_out(&data)).unwrap(), &data);
    }

    #[test]
    fn any_bytes_give_a_case_or_a_problem_that_can_be_shown(bytes in any_case_file()) {
        let source = Source::from_bytes("case".into(), &bytes, ReadOptions::default());
        match source.and_then(|source| Program::new(source, ReadOptions::default())).and_then(Case::parse) {
            Ok(case) => prop_assert!(case.has_expectations()),
            Err(problem) => prop_assert!(text::snippet::problem(&problem, 80).contains("case:")),
        }
    }
}
