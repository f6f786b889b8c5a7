//! Finding an implementation's traits.
//!
//! Each trait has a few programs. A value of the trait fits if a built-in evaluator with that value
//! gives what the implementation gave on all of them.

use evaldiff_runtime::{Choice, Defines, Operands, Order, Promises, Settings, Trait, Traits};

use super::{Answer, Builtin, Outcome};
use crate::program::Program;

#[derive(Clone, Debug)]
pub struct Probe {
    /// The traits of the built-in evaluator that is most like it.
    pub nearest: Traits,
    /// The traits for which no one value fits.
    pub others: Vec<Trait>,
    /// One for each trait that it can show.
    pub traits: Vec<ProbedTrait>,
}

#[derive(Clone, Debug)]
pub struct ProbedTrait {
    pub subject: Trait,
    pub standing: Standing,
    /// Whether the user said so, whatever the evidence.
    pub is_declared: bool,
    pub evidence: Vec<ProbeAnswer>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    Is(Choice),
    /// Its operands go one way, but it takes the operator at the other end.
    OperatorApart(Operands),
    FitsNoValue,
    /// It cannot run enough of the programs to tell the values apart.
    Untested,
}

#[derive(Clone, Debug)]
pub struct ProbeAnswer {
    /// A form on each line.
    pub program: &'static str,
    pub answer: Answer,
    /// The values of the trait that give this answer.
    pub fits: Vec<Choice>,
}

const OPERATOR: &str =
    "(define latest 0)\n((begin (set! latest 1) (lambda (a) 0)) (set! latest 2))\nlatest";

/// It gives 2 only if parameters can be declared lazy.
const DECLARING: &str =
    "((lambda ((needed lazy) (unused lazy)) (+ needed 1)) 1 (no-such-procedure))";

/// What most of the programs rest on. It gives 23.
const BASICS: &str = "((lambda () (+ (* 2 10) ((lambda (x) x) 3))))";

/// They are written in as little Scheme as will do, and no two define the same name.
fn programs(subject: Trait) -> &'static [&'static str] {
    match subject {
        Trait::Order => &[
            "((lambda (unused) 1) (no-such-procedure))",
            "(define ran 0)\n((lambda (unused) 1) (set! ran 1))\nran",
            DECLARING,
        ],
        Trait::Pairs => &["(car (cons 1 (no-such-procedure)))"],
        Trait::Memo => {
            &["(define runs 0)\n((lambda (x) (+ x x)) (begin (set! runs (+ runs 1)) 1))\nruns"]
        }
        Trait::Sequence => &["(define forced 0)\n((lambda (x) x 1) (set! forced 1))\nforced"],
        Trait::Promises => &[
            "(define forcings 0)\n(define promise (delay (begin (set! forcings (+ forcings 1)) 1)))\n\
         (+ (force promise) (force promise))\nforcings",
            "(define walks 0)\n(define walked (cons-stream 1 (begin (set! walks (+ walks 1)) 1)))\n\
         (+ (stream-cdr walked) (stream-cdr walked))\nwalks",
        ],
        Trait::Syntax => &["(define never-called (lambda () (if)))\n1", "(if 1 1 (lambda))"],
        Trait::Defines => &[
            "(define outer 1)\n((lambda () (define early outer) (define outer 2) early))",
            "((lambda () (define a 1) (define b (if a 2 3)) b))",
            "((lambda (a) (define a (if a 2 3)) a) 1)",
            "((lambda (a) (define b a) (define a 2) b) 1)",
            "((lambda (a) (define f (lambda (x) (define b (+ a x)) (define a 5) (+ a b))) (f 10)) 1)",
            "(define shadowed 1)\n((lambda () (begin (define early shadowed) (define shadowed 2) early)))",
        ],
        Trait::Operands => &[
            "(define last-set 0)\n((lambda (a b) 0) (set! last-set 1) (set! last-set 2))\nlast-set",
            "(define trail 0)\n(define note (lambda (n) (begin (set! trail (+ (* trail 10) n)) n)))\n\
         (+ (note 1) (+ (note 2) (note 3)))\ntrail",
            "(define path 0)\n(define mark (lambda (n) (begin (set! path (+ (* path 10) n)) n)))\n\
         (define take (lambda (a b c d) 0))\n(take (mark 1) (mark 2) (mark 3) (mark 4))\npath",
            "(define route 0)\n(define pass (lambda (n) (begin (set! route (+ (* route 10) n)) n)))\n\
         (list (pass 1) (pass 2) (pass 3))\nroute",
            OPERATOR,
            "(define newest 0)\n(cons (set! newest 1) (begin (set! newest 2) (quote ())))\nnewest",
        ],
    }
}

/// A program on which every value of the trait gives the same. Whatever gets it wrong has a fault,
/// which can look like another value of the trait and is none.
fn control(subject: Trait) -> Option<(&'static str, &'static str)> {
    match subject {
        Trait::Order => Some(("((lambda (f) (f 1)) (lambda (x) 4))", "4")),
        Trait::Defines => Some((
            "(define turn 0)\n((lambda () (define a (set! turn 1)) (define b (set! turn 2)) turn))",
            "2",
        )),
        _ => None,
    }
}

impl Probe {
    pub fn assumed(traits: Traits) -> Probe {
        Probe { nearest: traits, others: Vec::new(), traits: Vec::new() }
    }

    /// `run` gives each program's answer, or `None` if the implementation lacks what it needs.
    pub fn take(
        run: impl FnOnce(&[&str]) -> Vec<Option<Answer>>,
        declared: &[(Trait, Option<Choice>)],
    ) -> Probe {
        // What the others' programs give depends on `order`, and on the traits of thunks.
        let mut subjects = Trait::ALL;
        subjects.sort_by_key(|&subject| {
            (subject != Trait::Order, subject != Trait::Pairs, !subject.needs_normal_order())
        });
        let texts = subjects
            .iter()
            .flat_map(|&it| programs(it).iter().copied().chain(control(it).map(|(text, _)| text)));
        let mut answers = run(&Vec::from_iter([BASICS].into_iter().chain(texts))).into_iter();
        let is_wrong = |it: &Answer, right: &str| it.to_string().trim_end_matches('.') != right;
        let is_sound = !answers.next().flatten().is_some_and(|it| is_wrong(&it, "23"));
        let mut probe = Probe::assumed(Traits::EAGER);
        for subject in subjects {
            let mut ran: Vec<_> = programs(subject).iter().zip(&mut answers).collect();
            let is_faulty = control(subject).is_some_and(|(_, right)| {
                let answer = answers.next().flatten();
                answer.is_some_and(|it| is_wrong(&it, right))
            });
            // A fault in what the programs rest on could pass for any value of the trait.
            if subject != Trait::Order && !is_sound {
                ran.iter_mut().for_each(|(_, answer)| *answer = None);
            }
            if subject.needs_normal_order() && probe.nearest.order != Order::Normal {
                continue;
            }
            let weigh = |(&text, answer): (_, Option<Answer>)| {
                ProbeAnswer::weigh(subject, text, answer?, probe.nearest)
            };
            let mut evidence: Vec<ProbeAnswer> = ran.into_iter().filter_map(weigh).collect();
            let declared = declared.iter().find(|(known, _)| *known == subject);
            if subject == Trait::Promises && evidence.is_empty() && declared.is_none() {
                continue;
            }
            let may_declare = sift_declaration(&mut evidence);
            let score = |choice: &Choice| {
                evidence.iter().filter(|evidence| evidence.fits.contains(choice)).count()
            };
            let fitting: Vec<Choice> = subject
                .choices()
                .filter(|&choice| may_declare || choice != Order::Declared.into())
                .filter(|choice| score(choice) == evidence.len())
                .collect();
            let standing = match (declared, &fitting[..]) {
                (Some((_, choice)), _) => choice.map_or(Standing::FitsNoValue, Standing::Is),
                (None, []) if is_faulty => Standing::Is(plainest(subject, &evidence)),
                (None, _) if is_faulty && subject == Trait::Order => {
                    Standing::Is(plainest(subject, &evidence))
                }
                (None, [only]) => Standing::Is(*only),
                (None, []) => {
                    operands_alone(&evidence).map_or(Standing::FitsNoValue, Standing::OperatorApart)
                }
                (None, _) => Standing::Untested,
            };
            let choice = if let Standing::Is(choice) = standing { Some(choice) } else { None };
            let best = subject.choices().min_by_key(|choice| std::cmp::Reverse(score(choice)));
            probe.nearest = choice.or(best).map_or(probe.nearest, |best| probe.nearest.with(best));
            probe.others.extend(choice.is_none().then_some(subject));
            let is_declared = declared.is_some();
            probe.traits.push(ProbedTrait { subject, standing, is_declared, evidence });
        }
        probe.others.sort();
        probe.traits.sort_by_key(|probed| probed.subject);
        probe
    }

    /// R5RS requires a promise to keep its value. So one that does not is a fault, unless the user
    /// has said that it is meant.
    pub fn hold_to_r5rs(&mut self) {
        if !self.traits.iter().any(|it| it.subject == Trait::Promises && it.is_declared) {
            self.nearest.promises = Promises::Memoized;
            self.others.retain(|&subject| subject != Trait::Promises);
        }
    }
}

/// The value that a faulty implementation is held to.
fn plainest(subject: Trait, evidence: &[ProbeAnswer]) -> Choice {
    let usual = Traits::EAGER.get(subject);
    let reads_the_outer_name = evidence.first().is_none_or(|first| first.fits.contains(&usual));
    if subject == Trait::Defines && !reads_the_outer_name { Defines::ScanOut.into() } else { usual }
}

/// An interpreter may make anything of a declaration, so its answer to one is kept only if that and
/// all the others fit `order=declared`. Says whether it was kept.
fn sift_declaration(evidence: &mut Vec<ProbeAnswer>) -> bool {
    let all_fit =
        evidence.len() > 1 && evidence.iter().all(|it| it.fits.contains(&Order::Declared.into()));
    evidence.retain(|it| all_fit || it.program != DECLARING);
    evidence.iter().any(|it| it.program == DECLARING)
}

/// The one order that all the programs fit, apart from the one about the operator.
fn operands_alone(evidence: &[ProbeAnswer]) -> Option<Operands> {
    let mut fits = evidence.iter().filter(|one| one.program != OPERATOR).map(|one| &one.fits);
    let first = fits.next()?;
    let [Choice::Operands(order)] = first[..] else { return None };
    fits.all(|other| other == first).then_some(order)
}

impl ProbeAnswer {
    /// `None` if, given the other traits, the program cannot tell this one's values apart.
    fn weigh(subject: Trait, program: &'static str, answer: Answer, rest: Traits) -> Option<Self> {
        let gives = |choice: Choice| Builtin::model(rest.with(choice)).answer(program);
        let answers: Vec<(Choice, Answer)> =
            subject.choices().map(|choice| (choice, gives(choice))).collect();
        let tells = answers.iter().any(|(_, other)| !other.same_as(&answers[0].1));
        let fits = answers.iter().filter(|(_, given)| given.same_as(&answer));
        let fits = fits.map(|(choice, _)| *choice).collect();
        tells.then_some(ProbeAnswer { program, answer, fits })
    }
}

/// The answer of a program's first form that fails, or else of its last.
pub fn decisive(mut outcomes: Vec<Outcome>) -> Answer {
    let failure = outcomes.iter().position(|outcome| !matches!(outcome.answer, Answer::Value(_)));
    outcomes.swap_remove(failure.unwrap_or(outcomes.len() - 1)).answer
}

impl Builtin {
    pub(super) fn probe(self) -> Probe {
        Probe::take(|texts| texts.iter().map(|text| Some(self.answer(text))).collect(), &[])
    }

    fn answer(self, text: &str) -> Answer {
        decisive(self.run(&Program::own(text), &Settings::default()))
    }
}
