//! Finding an implementation's traits.
//!
//! Each trait has a few programs. A value of the trait fits if a built-in evaluator with that value
//! gives what the implementation gave on all of them.

use evaldiff_runtime::{Choice, Settings, Trait, Traits};

use super::{Outside, features, own_program};
use crate::evaluator::Builtin;
use crate::outcome::{Answer, Outcome};
use crate::session::Session;

#[derive(Clone, Debug)]
pub struct Probe {
    /// The traits of the built-in evaluator that is most like it.
    pub nearest: Traits,
    /// The traits for which no one value fits.
    pub others: Vec<Trait>,
    /// One for each trait that it can show.
    pub findings: Vec<Finding>,
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub subject: Trait,
    /// `None` is `other`.
    pub choice: Option<Choice>,
    /// Whether the user said so, whatever the evidence.
    pub is_declared: bool,
    pub evidence: Vec<Evidence>,
}

#[derive(Clone, Debug)]
pub struct Evidence {
    /// A form on each line.
    pub program: &'static str,
    pub answer: Answer,
    /// The values of the trait that give this answer.
    pub fits: Vec<Choice>,
}

/// They are written in as little Scheme as will do, and no two define the same name. `order` comes
/// first, since what the others give depends on it.
const PROGRAMS: [(Trait, &str); 19] = [
    (Trait::Order, "((lambda (unused) 1) (no-such-procedure))"),
    (Trait::Order, "(define ran 0)\n((lambda (unused) 1) (set! ran 1))\nran"),
    (Trait::Pairs, "(car (cons 1 (no-such-procedure)))"),
    (Trait::Memo, "(define runs 0)\n((lambda (x) (+ x x)) (begin (set! runs (+ runs 1)) 1))\nruns"),
    (Trait::Sequence, "(define forced 0)\n((lambda (x) x 1) (set! forced 1))\nforced"),
    (Trait::Syntax, "(define never-called (lambda () (if)))\n1"),
    (Trait::Syntax, "(if 1 1 (lambda))"),
    (Trait::Defines, "(define outer 1)\n((lambda () (define early outer) (define outer 2) early))"),
    (Trait::Defines, "((lambda () (define a 1) (define b (if a 2 3)) b))"),
    (Trait::Defines, "((lambda (a) (define a (if a 2 3)) a) 1)"),
    (Trait::Defines, "((lambda (a) (define b a) (define a 2) b) 1)"),
    (
        Trait::Defines,
        "((lambda (a) (define f (lambda (x) (define b (+ a x)) (define a 5) (+ a b))) (f 10)) 1)",
    ),
    (
        Trait::Defines,
        "(define shadowed 1)\n((lambda () (begin (define early shadowed) (define shadowed 2) early)))",
    ),
    (
        Trait::Operands,
        "(define last-set 0)\n((lambda (a b) 0) (set! last-set 1) (set! last-set 2))\nlast-set",
    ),
    (
        Trait::Operands,
        "(define trail 0)\n(define note (lambda (n) (begin (set! trail (+ (* trail 10) n)) n)))\n\
         (+ (note 1) (+ (note 2) (note 3)))\ntrail",
    ),
    (
        Trait::Operands,
        "(define path 0)\n(define mark (lambda (n) (begin (set! path (+ (* path 10) n)) n)))\n\
         (define take (lambda (a b c d) 0))\n(take (mark 1) (mark 2) (mark 3) (mark 4))\npath",
    ),
    (
        Trait::Operands,
        "(define route 0)\n(define pass (lambda (n) (begin (set! route (+ (* route 10) n)) n)))\n\
         (list (pass 1) (pass 2) (pass 3))\nroute",
    ),
    (
        Trait::Operands,
        "(define latest 0)\n((begin (set! latest 1) (lambda (a) 0)) (set! latest 2))\nlatest",
    ),
    (
        Trait::Operands,
        "(define newest 0)\n(cons (set! newest 1) (begin (set! newest 2) (quote ())))\nnewest",
    ),
];

impl Probe {
    pub fn assumed(traits: Traits) -> Probe {
        Probe { nearest: traits, others: Vec::new(), findings: Vec::new() }
    }

    pub fn of_builtin(builtin: Builtin) -> Probe {
        Probe::from_answers(PROGRAMS.map(|(_, text)| Some(answer_of(builtin, text))).into(), &[])
    }

    pub(super) fn of_outside(outside: &Outside) -> Probe {
        let programs = PROGRAMS.map(|(_, text)| own_program(text));
        let mut needs: Vec<&str> = programs.iter().flat_map(features::needs).collect();
        needs.sort();
        needs.dedup();
        let missing = outside.missing(&needs);
        let can_run = programs.each_ref().map(|program| {
            features::needs(program).iter().all(|need| !missing.iter().any(|name| name == need))
        });
        let runnable = PROGRAMS.iter().zip(can_run).filter(|pair| pair.1);
        let texts: Vec<&str> = runnable.map(|(program, _)| program.1).collect();
        let mut answers = outside.run_each(&texts, false).into_iter().map(|outcome| outcome.answer);
        let answers = can_run.map(|can_run| if can_run { answers.next() } else { None });
        Probe::from_answers(answers.into(), &outside.options.traits)
    }

    /// The nearest traits, then every other way to fill in those that are `other`.
    pub fn candidates(&self) -> Vec<Traits> {
        let mut candidates = vec![self.nearest];
        for &subject in &self.others {
            let choices = subject.choices().filter(|&choice| !self.nearest.has(choice));
            let more =
                choices.flat_map(|choice| candidates.iter().map(move |all| all.with(choice)));
            candidates.extend(more.collect::<Vec<_>>());
        }
        candidates
    }

    fn from_answers(answers: Vec<Option<Answer>>, declared: &[(Trait, Option<Choice>)]) -> Probe {
        let mut probe = Probe::assumed(Traits::EAGER);
        let mut subjects: Vec<Trait> = PROGRAMS.iter().map(|program| program.0).collect();
        subjects.dedup();
        for subject in subjects {
            if subject.needs_normal_order() && probe.nearest.has(Choice::Applicative) {
                continue;
            }
            let ran = PROGRAMS.iter().zip(&answers).filter(|(program, _)| program.0 == subject);
            let evidence: Vec<Evidence> = ran
                .filter_map(|(program, answer)| {
                    Evidence::weigh(subject, program.1, answer.clone()?, probe.nearest)
                })
                .collect();
            let score = |choice: &Choice| {
                evidence.iter().filter(|evidence| evidence.fits.contains(choice)).count()
            };
            let fitting: Vec<Choice> =
                subject.choices().filter(|choice| score(choice) == evidence.len()).collect();
            let found = if let [only] = fitting[..] { Some(only) } else { None };
            let declared = declared.iter().find(|(known, _)| *known == subject);
            let choice = declared.map_or(found, |(_, choice)| *choice);
            let best = subject.choices().min_by_key(|choice| std::cmp::Reverse(score(choice)));
            probe.nearest = choice.or(best).map_or(probe.nearest, |best| probe.nearest.with(best));
            probe.others.extend(choice.is_none().then_some(subject));
            let is_declared = declared.is_some();
            probe.findings.push(Finding { subject, choice, is_declared, evidence });
        }
        probe.others.sort();
        probe.findings.sort_by_key(|finding| finding.subject);
        probe
    }
}

impl Finding {
    pub fn value(&self) -> &'static str {
        self.choice.map_or("other", Choice::name)
    }
}

impl Evidence {
    /// `None` if, given the other traits, the program cannot tell this one's values apart.
    fn weigh(subject: Trait, program: &'static str, answer: Answer, rest: Traits) -> Option<Self> {
        let gives = |choice: Choice| answer_of(Builtin::model(rest.with(choice)), program);
        let answers: Vec<(Choice, Answer)> =
            subject.choices().map(|choice| (choice, gives(choice))).collect();
        let tells = answers.iter().any(|(_, other)| !other.same_as(&answers[0].1));
        let fits = answers.iter().filter(|(_, given)| given.same_as(&answer));
        let fits = fits.map(|(choice, _)| *choice).collect();
        tells.then_some(Evidence { program, answer, fits })
    }
}

/// The outcome of a program's first form that fails, or else of its last.
pub fn decisive(mut outcomes: Vec<Outcome>) -> Outcome {
    let failure = outcomes.iter().position(|outcome| !matches!(outcome.answer, Answer::Value(_)));
    outcomes.swap_remove(failure.unwrap_or(outcomes.len() - 1))
}

fn answer_of(builtin: Builtin, text: &str) -> Answer {
    let program = own_program(text);
    decisive(Session::new(builtin, &program, &Settings::default()).run_all(&program)).answer
}
