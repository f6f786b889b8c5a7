//! Every case in `suite/`, on every evaluator.

use std::collections::BTreeMap;
use std::process::ExitCode;
use std::sync::{Arc, Mutex, OnceLock};

use evaldiff::internals::FROM_DISK;
use evaldiff_core::case::{Case, Entry};
use evaldiff_core::check::{CaseReport, Checker};
use evaldiff_core::engine::{
    ANALYZING, Aim, Builtin, Engine, FAMILIES, Implementation, LAZY, Outcome, Run, Session, Terms,
    in_parallel,
};
use evaldiff_core::program::Program;
use evaldiff_core::report::{terminal::unpainted, text};
use evaldiff_runtime::{Defines, Event, Memo, Observer, Pairs, Runtime, Settings};
use libtest_mimic::{Arguments, Failed, Trial};

/// With the collector running at every step, a runaway recursion costs the square of its depth.
const STEPS_OF_A_RUNAWAY: u64 = 1000;

/// An evaluator that runs each case only once, however many tests compare others with it.
struct Remembered(Builtin);

impl Remembered {
    fn implementation(builtin: Builtin) -> Implementation {
        Implementation::new(&builtin.name(), Remembered(builtin))
    }
}

impl Engine for Remembered {
    fn run_for(&self, _: Aim, program: &Program, settings: &Settings) -> Run {
        type ByEvaluatorAndText = BTreeMap<(String, String), Vec<Outcome>>;
        static RUNS: Mutex<ByEvaluatorAndText> = Mutex::new(BTreeMap::new());
        let key = (self.0.name(), program.source.text.clone());
        let known = RUNS.lock().unwrap().get(&key).cloned();
        let outcomes = known.unwrap_or_else(|| self.0.run(program, settings));
        RUNS.lock().unwrap().insert(key, outcomes.clone());
        Run { outcomes, ..Run::default() }
    }

    fn terms(&self) -> Terms {
        self.0.terms()
    }
}

fn all_three() -> Vec<Implementation> {
    FAMILIES.iter().map(|family| Remembered::implementation(family.builtin())).collect()
}

/// There is a test `CASE::EVALUATOR` for each case and evaluator, a test
/// `switches::NAME` for each single switch, and tests `collector::NAME` that collect at every step.
/// `observer::analyzing` checks what traces are made of. All but the first kind are slow, and run only
/// with `--include-ignored`.
fn main() -> ExitCode {
    let entries: Arc<[Entry]> = evaldiff::internals::suite().into();
    if entries.is_empty() {
        eprintln!("error: there is no case in the suite");
        return ExitCode::FAILURE;
    }
    let mut trials: Vec<Trial> = entries.iter().flat_map(case_trials).collect();
    let mut add =
        |kind: &str, builtin: Builtin, test: fn(&[Entry], Builtin) -> Result<(), Failed>| {
            let entries = entries.clone();
            let name = format!("{kind}::{}", builtin.name());
            let sweep = Trial::test(name, move || in_parallel(|| test(&entries, builtin)));
            trials.push(sweep.with_ignored_flag(true));
        };
    for family in FAMILIES {
        let switches = family.switches().flat_map(|subject| family.choices(subject));
        for choice in switches.filter(|&choice| !family.defaults.has(choice)) {
            add("switches", family.builtin().with(choice), passes_with_switch);
        }
        add("collector", family.builtin(), survives_collection);
    }
    add("tables", ANALYZING.builtin(), agrees_on_the_tables);
    add("observer", ANALYZING.builtin(), is_observed_faithfully);
    // These switches have objects of their own to keep alive.
    add("collector", ANALYZING.builtin().with(Defines::Simultaneous), survives_collection);
    add("collector", LAZY.builtin().with(Pairs::Lazy).with(Memo::Off), survives_collection);
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

/// Passes or fails as the case did on the implementation with this index.
fn conclude(report: &CaseReport, index: usize, flags: &[String]) -> Result<(), Failed> {
    match report.verdicts[index].status.fails_the_run() {
        true => Err(unpainted(&text::failure::text(report, &[index], Some(flags), 100)).into()),
        false => Ok(()),
    }
}

/// The three share one check, which also finds the divergences that the case does not declare.
fn case_trials(entry: &Entry) -> impl Iterator<Item = Trial> {
    let shared: Arc<OnceLock<Result<CaseReport, String>>> = Arc::default();
    FAMILIES.iter().enumerate().map(move |(index, family)| {
        let (entry, shared) = (entry.clone(), shared.clone());
        Trial::test(format!("{}::{}", entry.name, family.name), move || {
            let report = shared.get_or_init(|| in_parallel(|| check(&entry, all_three())));
            stop_if_asked(conclude(report.as_ref()?, index, &[]))
        })
    })
}

fn check(entry: &Entry, implementations: Vec<Implementation>) -> Result<CaseReport, String> {
    static CASES: Mutex<BTreeMap<String, Case>> = Mutex::new(BTreeMap::new());
    let known = CASES.lock().unwrap().get(&entry.name).cloned();
    let case = known.map_or_else(|| entry.case(FROM_DISK), Ok).map_err(|it| it.to_string())?;
    CASES.lock().unwrap().insert(entry.name.clone(), case.clone());
    Ok(Checker { implementations, ..Checker::default() }.check(entry.clone(), case))
}

fn passes_with_switch(entries: &[Entry], builtin: Builtin) -> Result<(), Failed> {
    let pair = [builtin, builtin.family.builtin()];
    let flags = ["--on".into(), pair.map(|builtin| builtin.name()).join(",")];
    all_pass(entries, |entry| {
        let both = vec![builtin.into(), Remembered::implementation(pair[1])];
        conclude(&check(entry, both)?, 0, &flags)
    })
}

/// Their expectations are `eager`'s, so this finds where the fast paths part from it.
fn agrees_on_the_tables(_: &[Entry], builtin: Builtin) -> Result<(), Failed> {
    let entries = Vec::from_iter(evaldiff_core::table::entries());
    all_pass(&entries, |entry| conclude(&check(entry, vec![builtin.into()])?, 0, &[]))
}

/// Each case but the large ones does just what it does with the usual collector.
fn survives_collection(entries: &[Entry], builtin: Builtin) -> Result<(), Failed> {
    all_pass(entries, |entry| {
        let case = entry.case(FROM_DISK)?;
        if case.tags.iter().any(|tag| tag == "large") {
            return Ok(());
        }
        let (program, settings) = (&case.program, case.settings(&Settings::default()));
        let usual = builtin.run(program, &settings);
        let mut session =
            Session::new(builtin, program, &Settings { collect_always: true, ..settings }, None);
        for (form, usual) in usual.iter().enumerate() {
            session.runtime().limits.steps = if usual.answer.is_cut_off() {
                Some(usual.steps.min(STEPS_OF_A_RUNAWAY) / 2)
            } else {
                case.steps
            };
            let outcome = session.run_form(program, form);
            if !outcome.same_as(usual) {
                return Err(format!(
                    "{}: {outcome:?} instead of {usual:?}",
                    program.form_place(form)
                )
                .into());
            }
        }
        Ok(())
    })
}

/// Watching a run turns the fast paths off. That changes no outcome, and the evaluator then gives the
/// same outcomes, calls and uses of variables as the direct evaluator with the same traits.
fn is_observed_faithfully(entries: &[Entry], builtin: Builtin) -> Result<(), Failed> {
    all_pass(entries, |entry| {
        let case = entry.case(FROM_DISK)?;
        let (program, settings) = (&case.program, case.settings(&Settings::default()));
        let observe = |builtin: Builtin| {
            let mut session = Session::new(builtin, program, &settings, None);
            session.observed(Tally::default(), |session, _| session.run_all(program))
        };
        let usual = builtin.run(program, &settings);
        let ((tally, observed), (model_tally, modelled)) =
            (observe(builtin), observe(Builtin::model(builtin.traits)));
        // Each evaluator runs out of memory at a point of its own.
        let is_out_of_memory =
            case.memory.is_some() && usual.iter().any(|it| it.answer.is_cut_off());
        let differs = |&form: &usize| {
            !usual[form].same_as(&observed[form]) || !usual[form].same_as(&modelled[form])
        };
        match (0..usual.len()).find(differs) {
            Some(form) => Err(format!(
                "{}: {:?} when observed, and {:?} when evaluated directly",
                program.form_place(form),
                observed[form],
                modelled[form]
            )
            .into()),
            None if tally != model_tally && !is_out_of_memory => {
                Err(format!("{}: {tally:?} instead of {model_tally:?}", entry.name).into())
            }
            None => Ok(()),
        }
    })
}

#[derive(Debug, Default, PartialEq)]
struct Tally {
    frames: usize,
    lookups: usize,
    definitions: usize,
    assignments: usize,
}

impl Observer for Tally {
    fn observe(&mut self, event: Event<'_>, _: &Runtime) {
        match event {
            Event::Frame(_) => self.frames += 1,
            Event::Lookup { .. } => self.lookups += 1,
            Event::Define { .. } => self.definitions += 1,
            Event::Assign { .. } => self.assignments += 1,
            _ => {}
        }
    }
}

fn all_pass(entries: &[Entry], test: impl Fn(&Entry) -> Result<(), Failed>) -> Result<(), Failed> {
    let failures: Vec<Failed> =
        entries.iter().filter_map(|entry| stop_if_asked(test(entry)).err()).collect();
    let messages: Vec<&str> = failures.iter().filter_map(Failed::message).collect();
    if failures.is_empty() { Ok(()) } else { Err(messages.join("\n").into()) }
}

/// With `EVALDIFF_FAIL_FAST` set, the first failure ends the run. A broken evaluator can take every
/// case to its limit, and mutation testing needs only to know that one fails.
fn stop_if_asked(result: Result<(), Failed>) -> Result<(), Failed> {
    if let Err(failed) = &result
        && std::env::var_os("EVALDIFF_FAIL_FAST").is_some()
    {
        eprintln!("{}", failed.message().unwrap_or_default());
        std::process::exit(101);
    }
    result
}
