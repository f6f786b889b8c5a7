//! An evaluator that is written in Scheme, and runs on a built-in one.

mod finding;
mod globals;
mod keywords;
mod loading;
mod machine;
mod primitives;
mod refusal;
mod rewriting;
mod watching;
mod way_in;

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError, Weak};

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::primitives::{Fact, global_bindings, has_fact};
use evaldiff_runtime::{ErrorKind, Limits, Settings, Site, Traits, Value, is_about_a_gap};

use super::outside::{Driver, Job, Manner, error};
use super::{
    Answer, Builtin, Construct, Declined, Feature, Gauge, Habit, Outcome, Run, Standard, is_a_form,
    needs,
};
use crate::program::{NO_FILE, OURS, Outline, Problem, Program};
use loading::{Files, Loading};
use machine::{Machine, Underlying};
use primitives::Primitives;
pub use watching::Coverage;
use way_in::WayIn;

/// The underlying steps that a form gets: some in any case, and more for each step that it takes on
/// the nearest built-in evaluator and for each atom of the program.
const LEAST_STEPS: u64 = 100_000;
const STEPS_A_STEP: u64 = 3000;
const STEPS_AN_ATOM: u64 = 500;
const FOREIGN_STEPS: u64 = 1_000_000;

/// The most characters of a value that nothing foretells.
const LONG_VALUE: usize = 2000;

/// Those suit an evaluator that takes up to this many steps over one small call.
const STEPS_OF_A_CALL: u64 = 400;

/// The most steps that a form may take on a built-in evaluator, if it is to be run on theirs.
const MOST_STEPS: u64 = 2500;

pub struct Hosted {
    files: Arc<Files>,
    underlying: Underlying,
    way: WayIn,
    /// The other evaluators and systems that the files hold.
    others: Vec<String>,
    /// The errors so far that came of something which its own Scheme has, and ours has not.
    gaps: Mutex<BTreeSet<String>>,
    primitives: Primitives,
    loading: Loading,
    chatters: bool,
    keywords: Vec<String>,
    /// The symbols that their files quote. A form that they rewrite may come to use any of them.
    quoted: BTreeSet<String>,
    /// How many times the usual allowance of steps it gets.
    slowness: u64,
    /// Whether its `cons` makes something that the underlying Scheme does not take for that pair.
    has_own_pairs: bool,
}

thread_local! {
    /// A machine cannot leave its thread, so each thread loads the files for itself.
    static LOADED: RefCell<Vec<(Weak<Files>, Underlying, Machine)>> = const { RefCell::new(Vec::new()) };
}

impl Hosted {
    /// Loads the `base`, if there is one, and then the file. They may take so much `memory`.
    pub fn load(file: Program, base: Option<&Path>, memory: usize) -> Result<Hosted, Problem> {
        let loaded = base.map(|path| file.load_path(path)).transpose()?;
        let files = Arc::new(Files { main: file, base: loaded, memory });
        let (mut underlying, (mut machine, mut loading)) =
            (Underlying::Quick, Machine::load(&files, Underlying::Quick));
        if let Some(again) = files.read_with_quotes_apart() {
            return Hosted::load(again, base, memory);
        }
        // Their own Scheme may never have looked at a malformed form that never runs.
        if loading.errors.iter().any(|one| one.error_kind() == Some(ErrorKind::Syntax)) {
            let (plain, lenient) = Machine::load(&files, Underlying::Plain);
            if lenient.errors.len() < loading.errors.len() {
                (underlying, machine, loading) = (Underlying::Plain, plain, lenient);
            }
        }
        let (way, others) = WayIn::find(&machine, &loading)
            .ok_or_else(|| refusal::explain(&files.main, &mut machine, &loading))?;
        let system = refusal::other_system(&machine).map(|(what, _)| what.to_string());
        let others =
            others.iter().map(|name| format!("the evaluator `{name}`")).chain(system).collect();
        let (primitives, chatters) = (Primitives::of(&machine, &way), way.chatters(&machine));
        let is_foreign = |pair: &str| {
            let mut copy = machine.copy_for_tests();
            let pair = way.begin(&mut copy).and_then(|()| way.evaluate_text(&mut copy, pair));
            pair.is_ok_and(|pair| {
                !matches!(copy.runtime().split(pair), Some((Value::Integer(_), _)))
            })
        };
        let has_own_pairs = is_foreign("(cons 7 7)") || is_foreign("(quote (7 7))");
        let slowness = way.steps_of_a_call(&machine).div_ceil(STEPS_OF_A_CALL).max(1);
        let forms = files.main.forms_of_each_file();
        let mut hosted = Hosted {
            quoted: forms.iter().flat_map(|forms| keywords::quoted_symbols(forms)).collect(),
            slowness,
            files,
            others,
            gaps: Mutex::default(),
            underlying,
            way,
            primitives,
            loading,
            chatters,
            has_own_pairs,
            keywords: Vec::new(),
        };
        hosted.keywords = hosted.find_keywords();
        Ok(hosted)
    }

    /// Whether the program has nothing for their evaluator to do but call our primitives.
    fn runs_only_our_primitives(&self, program: &Program) -> bool {
        let outline = Outline::of(&program.forms);
        let names =
            || outline.free.iter().filter(|name| !is_a_form(name) && super::is_in_language(name));
        outline.bodies.is_empty()
            && outline
                .special_forms
                .iter()
                .all(|(keyword, _)| ["quote", "define"].contains(keyword))
            && names().all(|name| self.primitives.is_ours(name))
            && names().any(|name| self.primitives.supplies(name))
    }

    /// The last form's answer when the underlying Scheme takes operands from right to left.
    pub fn answer_over_right_to_left(&self, program: &Program) -> Option<Answer> {
        let forecast = Builtin::model(Traits::EAGER).run(program, &Settings::default());
        Some(
            self.outcomes(Underlying::RightToLeft, program, &forecast, &Settings::default())
                .pop()?
                .answer,
        )
    }

    /// Whether calling this primitive runs no code of theirs but that which calls any primitive.
    pub fn is_our_primitive(&self, name: &str) -> bool {
        self.primitives.is_ours(name)
    }

    /// A machine with their files just loaded, and a fresh environment for the program.
    fn begin(
        &self,
        underlying: Underlying,
        program: &Program,
        settings: &Settings,
    ) -> Result<Machine, Answer> {
        let mut machine = LOADED.with_borrow_mut(|loaded| {
            loaded.retain(|(file, ..)| file.strong_count() > 0);
            let is_wanted = |(file, on, _): &(Weak<Files>, Underlying, Machine)| {
                file.as_ptr() == Arc::as_ptr(&self.files) && *on == underlying
            };
            let at = loaded.iter().position(is_wanted).unwrap_or_else(|| {
                loaded.push((
                    Arc::downgrade(&self.files),
                    underlying,
                    Machine::load(&self.files, underlying).0,
                ));
                loaded.len() - 1
            });
            loaded[at].2.copy_for(program, settings)
        });
        let limits = machine.runtime().limits;
        machine.runtime().limits = Limits { memory: limits.memory, ..Limits::default() };
        let symbols =
            program.forms.iter().flat_map(Datum::descendants).filter_map(Datum::as_symbol);
        let wanted = symbols.chain(self.quoted.iter().map(String::as_str));
        self.primitives.begin(&mut machine, &self.way, &wanted.collect())?;
        machine.runtime().limits = limits;
        machine.take_output();
        // The environment has the real ones by now, so only the evaluator's own calls fall silent.
        if let Some(silent) = machine.global(&format!("void{OURS}")).filter(|_| self.chatters) {
            let prints = |name: &str| has_fact(name, Fact::Prints);
            for (name, _) in global_bindings().filter(|(name, _)| prints(name)) {
                machine.define(name, silent);
            }
            machine.replace_globals(
                |name, held| prints(name) && matches!(held, Value::Primitive(_)),
                silent,
            );
        }
        Ok(machine)
    }

    fn outcomes(
        &self,
        underlying: Underlying,
        program: &Program,
        forecast: &[Outcome],
        settings: &Settings,
    ) -> Vec<Outcome> {
        let mut machine = match self.begin(underlying, program, settings) {
            Ok(machine) => machine,
            Err(answer) => {
                return vec![Outcome::silent(self.located(answer)); program.forms.len().min(1)];
            }
        };
        // The forecast says nothing of the work in a program that has forms of their own.
        let is_foreign = self.own_keywords().any(|it| program.mentions(&[it]));
        let least = if is_foreign { FOREIGN_STEPS } else { LEAST_STEPS };
        let least = least + STEPS_AN_ATOM * program.count_atoms() as u64;
        let mut outcomes: Vec<Outcome> = Vec::new();
        for (form, foreseen) in program.forms.iter().zip(forecast) {
            machine.runtime().limits.steps = match foreseen.answer.is_cut_off() {
                true => settings.limits.steps,
                false => settings
                    .limits
                    .steps
                    .map(|_| self.slowness * (least + STEPS_A_STEP * foreseen.steps)),
            };
            // One of their procedures or thunks holds the whole environment, so a long value is cut.
            let room =
                if is_foreign { LONG_VALUE } else { 2 * foreseen.answer.to_string().len() + 60 };
            let answer = match self.way.evaluate(&mut machine, form) {
                Ok(value) => {
                    Answer::Value(self.in_our_words(machine.runtime().sketch(value, true, room)))
                }
                Err(answer) if self.is_a_gap(&answer) => break,
                Err(answer) => self.located(answer),
            };
            let mut output = machine.take_output();
            // Some report an error by printing it and leaving.
            let answer = match (answer, &foreseen.answer) {
                (Answer::Exit(_), Answer::Value(_) | Answer::Error { .. }) => {
                    let printed = if output.starts_with(&foreseen.output) {
                        foreseen.output.len()
                    } else {
                        0
                    };
                    error(output.split_off(printed).trim())
                }
                (answer, _) => answer,
            };
            outcomes.push(Outcome { output, steps: foreseen.steps, ..Outcome::silent(answer) });
            if outcomes
                .last()
                .is_some_and(|last| last.answer.ends_run() || last.answer == Answer::Interrupted)
            {
                break;
            }
        }
        outcomes
    }

    fn in_our_words(&self, value: String) -> String {
        match self.primitives.give_symbols {
            true => value.replace("true", "#t").replace("false", "#f"),
            false => value,
        }
    }

    /// Whether their code stopped at something that their own Scheme would have run. A name that is
    /// not bound may be one whose definition stopped so.
    fn is_a_gap(&self, error: &Answer) -> bool {
        let is_gap = |it: &&Answer| {
            it.error_kind() != Some(ErrorKind::User) && it.message().is_some_and(is_about_a_gap)
        };
        let is_unbound = error.error_kind() == Some(ErrorKind::UnboundVariable);
        let while_loading = self.loading.errors.iter().filter(|_| is_unbound);
        let Some(gap) = [error].into_iter().chain(while_loading).find(is_gap) else { return false };
        let mut gaps = self.gaps.lock().unwrap_or_else(PoisonError::into_inner);
        gaps.insert(refusal::told(gap, &self.files.main));
        true
    }

    /// Why a form of the files never ended, filled the memory, or could not get a file that it loads.
    pub fn trouble_in_loading(&self) -> Option<String> {
        let is_grave = |error: &&Answer| {
            error.is_cut_off() || error.message().is_some_and(|it| it.contains(NO_FILE))
        };
        Some(refusal::told(self.loading.errors.iter().find(is_grave)?, &self.files.main))
    }

    /// Whether the program uses lists, which they make in a way that we cannot print or supply.
    pub fn would_misread(&self, program: &Program) -> bool {
        self.has_own_pairs && uses_lists(program)
    }

    pub fn has_others(&self) -> bool {
        !self.others.is_empty()
    }

    pub fn is_nondeterministic(&self) -> bool {
        self.way.shape.is_nondeterministic()
    }

    /// An underlying error as the program sees it: its kind and site are those of their code.
    fn located(&self, answer: Answer) -> Answer {
        let kind = answer.error_kind().filter(|_| answer.is_cut_off());
        let Answer::Error { message, site, .. } = answer else { return answer };
        let place = self.files.main.place(site).filter(|_| kind.is_none());
        let place = place.map(|place| format!(" (at {place})")).unwrap_or_default();
        Answer::Error {
            kind,
            message: crate::program::cut(&message, 160) + &place,
            site: Site::NONE,
        }
    }
}

impl Driver for Hosted {
    fn run(&self, job: &Job<'_>) -> Run {
        Run {
            outcomes: self.outcomes(self.underlying, job.program, job.forecast, job.settings),
            ..Run::default()
        }
    }

    fn manner(&self) -> Manner {
        let (own, is_given_more) = (self.primitives.present.len(), self.primitives.can_supply());
        let failed = self.loading.errors.first().map(|first| {
            Habit::FailsWhileLoading(self.loading.errors.len(), self.located(first.clone()))
        });
        let others = [
            self.loading.has_read_input.then_some(Habit::StartsItsLoop),
            self.chatters.then_some(Habit::Chatters),
            self.has_own_pairs.then_some(Habit::HasOwnPairs),
            failed,
            (!self.others.is_empty()).then(|| Habit::AlsoHolds(self.others.clone())),
            self.gaps
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .first()
                .cloned()
                .map(Habit::MeetsAGap),
        ];
        let first =
            [Habit::IsCalledAs(self.way.to_string()), Habit::HasPrimitives { own, is_given_more }];
        Manner {
            held_to: Standard::Book,
            gauge: Gauge::StackLimit,
            overhead: 0,
            wrapping: 0,
            version: None,
            habits: first.into_iter().chain(others.into_iter().flatten()).collect(),
        }
    }

    fn declines(&self, program: &Program, traits: Traits) -> Option<Declined> {
        let mut brief = Settings::default();
        brief.limits.steps = Some(MOST_STEPS);
        let is_for_our_reader = (0..program.forms.len()).any(|it| program.raw_text(it).is_some());
        if is_for_our_reader || self.runs_only_our_primitives(program) {
            Some(Declined::OurPrimitives)
        } else if Builtin::model(traits)
            .run(program, &brief)
            .iter()
            .any(|it| it.answer.is_cut_off())
        {
            Some(Declined::TooLong)
        } else {
            self.would_misread(program).then_some(Declined::OwnPairs)
        }
    }

    fn source(&self) -> Option<&Hosted> {
        Some(self)
    }
}

fn uses_lists(program: &Program) -> bool {
    let is_a_list = |datum: &&Datum| matches!(datum.kind, Kind::List(_) | Kind::Dotted(..));
    let is_about_lists = |feature: &Feature| match feature {
        Feature::Name(name) => name == "cons-stream" || has_fact(name, Fact::UsesPairs),
        Feature::Construct(it) => {
            matches!(it, Construct::RestParameters | Construct::ParameterList)
        }
    };
    Outline::of(&program.forms).data.iter().any(is_a_list)
        || needs(program).iter().any(is_about_lists)
}
