//! Finding out which forms, procedures and kinds of syntax an implementation has.
//!
//! A feature is missing only if every smallest use of it fails. One that is there but wrong is left
//! to fail its cases, which say more about it.

use std::collections::HashMap;
use std::sync::{MutexGuard, PoisonError};

use evaldiff_reader::spelling;

use super::Outside;
use crate::engine::feature::FORMS;
use crate::engine::{Answer, Breakdown, Construct, Feature, all_at_once, is_a_form};
use crate::program::Program;

/// Second tries. Some interpreters know their commonest procedures only as operators, and some
/// take only a boolean as a test.
const CALLS: &str = "(if (= 1 1) 7 7) (cond ((= 1 1) 7)) (and (= 1 1) (= 1 1)) (or (= 1 1) (= 1 1))
    (when (= 1 1) 7) (unless (= 1 1) 7) (not (= 1 1)) (+ 1 2) (- 2 1) (* 1 2) (/ 2 1) (= 1 2) (< 1 2)
    (> 1 2) (<= 1 2) (>= 1 2) (eq? 1 2) (equal? 1 2) (car (quote (1))) (cdr (quote (1))) (list 1)
    (cons 1 (quote ())) (null? (quote ())) (pair? (quote ())) (apply car (quote ((1)))) (display 1)
    (newline) (write 1)";

/// Last tries, which give 7. A form that is known but does nothing right is wrong, and not missing.
const BARE_FORMS: [(&str, &str); 6] = [
    ("syntax-rules", "(let-syntax ((m (syntax-rules () ((m) 7)))) (m))"),
    ("lambda", "(car (cons 7 (cons (lambda (probe-x) probe-x) (quote ()))))"),
    ("define", "(define probe-f 1) 7"),
    ("let", "(let () 7)"),
    ("let*", "(let* () 7)"),
    ("letrec", "(letrec () 7)"),
];

/// Names from outside R5RS, which another Scheme may use for something else. Each has a use that any
/// version with the book's meaning passes.
const MEANINGS: [(&str, &str, &str); 10] = [
    ("unless", "(unless (= 1 2) 1 7)", "7"),
    ("nil", "nil", "()"),
    ("true", "true", "#t"),
    ("false", "false", "#f"),
    ("1+", "(1+ 6)", "7"),
    ("-1+", "(-1+ 8)", "7"),
    ("reduce", "(reduce + 0 (quote (7)))", "7"),
    ("fold-left", "(fold-left + 0 (quote (7)))", "7"),
    ("fold-right", "(fold-right + 0 (quote (7)))", "7"),
    ("sort", "(sort (quote (7 7)) <)", "(7 7)"),
];

/// In how many processes at once features get their second tries.
const SHARES: usize = 4;

const UNBOUND: &str = "probe-unbound";

/// What has been found out so far.
#[derive(Default)]
pub struct Known {
    features: HashMap<Feature, bool>,
    pub breakdowns: Vec<Breakdown>,
    pub runs_only_the_first_of_a_body: bool,
}

/// What an error does, besides showing.
#[derive(Clone, Copy)]
pub struct AtErrors {
    /// It shows only if the form's value is looked at.
    pub becomes_a_value: bool,
    /// An unbound name, alone among errors, does not show as an operand.
    pub hides_in_an_operand: bool,
    pub spoils_later_forms: bool,
}

/// What a trial must give, if the feature is there.
#[derive(Clone, Copy)]
enum Proof {
    /// Without the feature, the program is an error.
    AnyValue,
    /// A reader or an evaluator that lacks the feature may well make something else of it.
    Exactly(&'static str),
    AList,
}

impl Outside {
    pub(super) fn known(&self) -> MutexGuard<'_, Known> {
        self.known.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Those of the features that it has not.
    pub(super) fn missing_of(&self, mut features: Vec<Feature>) -> Vec<Feature> {
        let is_new = |feature: &&Feature| !self.known().features.contains_key(feature);
        if features.iter().any(|feature| is_new(&feature)) {
            // Another thread may be trying the same ones, and a hang should be paid for once.
            let _turn = self.trying.lock().unwrap_or_else(PoisonError::into_inner);
            let mut new: Vec<&Feature> = features.iter().filter(is_new).collect();
            // A bare name cannot spoil the trials after it.
            new.sort_by_key(|feature| !feature.is_in_the_library());
            let found = self.try_features(&new);
            self.known().features.extend(new.into_iter().cloned().zip(found));
        }
        features.retain(|feature| !self.known().features[feature]);
        features
    }

    /// What it makes of a name that is not bound. It is usually an error.
    pub(super) fn unbound_answer(&self) -> &Answer {
        self.unbound.get_or_init(|| {
            let answer = self.answer_alone(UNBOUND);
            self.note_breakdown(None, UNBOUND, &answer);
            answer
        })
    }

    pub(super) fn at_errors(&self) -> AtErrors {
        *self.at_errors.get_or_init(|| {
            let has_a_value = |text: String| matches!(self.answer_alone(&text), Answer::Value(_));
            let is_ignored = |operand: &str| has_a_value(format!("((lambda (x) 7) {operand})"));
            let after = self.run_probe(&format!("(+ 3 4) ({UNBOUND} 1) (+ 3 4)"));
            AtErrors {
                becomes_a_value: has_a_value(format!("(if {UNBOUND} 7 7)")),
                hides_in_an_operand: is_ignored(UNBOUND) && !is_ignored(&format!("({UNBOUND})")),
                spoils_later_forms: !after[0].same_as(&after[2]),
            }
        })
    }

    /// Records a crash or a hang, and says whether it was one.
    pub(super) fn note_breakdown(
        &self,
        feature: Option<&Feature>,
        program: &str,
        answer: &Answer,
    ) -> bool {
        if answer.is_a_breakdown() {
            let breakdown = Breakdown {
                feature: feature.cloned(),
                program: program.into(),
                answer: answer.clone(),
            };
            self.known().breakdowns.push(breakdown);
        }
        answer.is_a_breakdown()
    }

    /// Whether this is only its way with any error, which has been recorded once.
    pub(super) fn dies_so_at_errors(&self, answer: &Answer) -> bool {
        let unbound = self.unbound_answer();
        unbound.is_a_breakdown()
            && answer.is_a_breakdown()
            && unbound.is_cut_off() == answer.is_cut_off()
    }

    fn try_features(&self, features: &[&Feature]) -> Vec<bool> {
        let trials: Vec<_> = features.iter().map(|feature| trials(feature)).collect();
        let first_tries: Vec<&str> = trials.iter().map(|tries| tries[0].0.as_str()).collect();
        let answers = self.run_each(&first_tries);
        let (mut is_unspoilt, mut firsts) = (true, Vec::new());
        for (tries, answer) in trials.iter().zip(answers) {
            let is_proof = self.proves(&tries[0], &answer);
            firsts.push((is_proof || is_unspoilt).then_some(answer));
            // Text that it cannot read may swallow what follows, so later failures are tried alone.
            is_unspoilt &= is_proof || !tries[0].0.contains(['(', '#', '"']);
        }
        let has = |index: usize| {
            let (feature, tries, mut first) =
                (features[index], &trials[index], firsts[index].clone());
            let has = tries.iter().any(|trial| {
                let answer = first.take().unwrap_or_else(|| self.answer_alone(&trial.0));
                self.proves(trial, &answer)
                    // A feature that brings it down is there, and wrong.
                    || !self.dies_so_at_errors(&answer) && self.note_breakdown(Some(feature), &trial.0, &answer)
            });
            has || *feature == Feature::Construct(Construct::LongBody) && self.runs_whole_bodies()
                || self.has_code_for(feature, &tries[0].0)
        };
        let all = Vec::from_iter(0..features.len());
        if self.driver.source().is_some() {
            return all.into_iter().map(has).collect();
        }
        // The other threads of the pool are waiting for this, so it takes some of its own.
        let shares = Vec::from_iter(all.chunks(all.len().div_ceil(SHARES).max(1)));
        all_at_once(&shares, |share| Vec::from_iter(share.iter().copied().map(has))).concat()
    }

    fn proves(&self, (text, proof): &(String, Proof), answer: &Answer) -> bool {
        let Answer::Value(value) = answer else { return false };
        match (proof, self.unbound_answer()) {
            // An interpreter whose numbers are all floats has that fault, and not this one.
            (Proof::Exactly(right), _) => value.replace(".0", "") == *right,
            (Proof::AList, _) => value.starts_with('('),
            // An interpreter that makes a value of an unbound name gives no errors to go by.
            (Proof::AnyValue, Answer::Value(unbound)) => {
                unbound.replace(UNBOUND, text) != *value
                    && (!text.ends_with(['7', ')'])
                        || value.replace(".0", "") == "7"
                        || CALLS.contains(text))
            }
            (Proof::AnyValue, _) => true,
        }
    }

    /// An evaluator that can be watched shows whether it tries to handle a form, however badly.
    fn has_code_for(&self, feature: &Feature, trial: &str) -> bool {
        let control = match feature {
            // The book lets a reader choose what these look like.
            Feature::Name(name) if ["do", "when", "unless"].contains(&name.as_str()) => {
                return false;
            }
            Feature::Name(name) if is_a_form(name) && name != "quasiquote" => {
                trial.replace(&format!("({name} "), &format!("({UNBOUND} "))
            }
            Feature::Construct(Construct::Arrow) => trial.replace("=>", UNBOUND),
            // To a plain `let`, the bindings of a named one are the start of its body.
            Feature::Construct(Construct::NamedLet) => {
                "(let ((x 1)) 7) (let (x) 7) (let 1 7) ((lambda () ((x 1)) 7))".into()
            }
            _ => return false,
        };
        self.driver
            .source()
            .is_some_and(|hosted| hosted.tells_apart(&Program::own(trial), &Program::own(&control)))
    }

    /// A body that gives the wrong value may have run to its end all the same.
    fn runs_whole_bodies(&self) -> bool {
        let answer =
            self.answer_alone("(define probe-g 1) ((lambda () 1 (set! probe-g 7))) probe-g");
        let without_assignment = self.answer_alone("((lambda () 1 (7)))");
        self.known().runs_only_the_first_of_a_body =
            answer != Answer::Value("7".into()) && without_assignment == Answer::Value("1".into());
        answer == Answer::Value("7".into())
    }
}

/// The program by which a feature is first looked for.
pub fn smallest_use(feature: &Feature) -> Program {
    Program::own(&trials(feature)[0].0)
}

/// Programs that use the feature and then its result. One that works is enough.
fn trials(feature: &Feature) -> Vec<(String, Proof)> {
    use Proof::{AList, AnyValue, Exactly};
    let seven = Exactly("7");
    let construct = match feature {
        Feature::Construct(construct) => construct,
        Feature::Name(name) => {
            if let Some(&(_, text, value)) = MEANINGS.iter().find(|meaning| meaning.0 == name) {
                return vec![(text.into(), Exactly(value))];
            }
            let form = FORMS.iter().find(|form| form.0 == name);
            let first = form.map_or_else(|| spelling::symbol(name).into(), |form| form.1.into());
            let calls = Program::own(CALLS).forms;
            let second =
                calls.iter().filter(|call| call.head() == Some(name)).map(ToString::to_string);
            let tries = [first].into_iter().chain(second).map(|text| (text, AnyValue));
            let bare = BARE_FORMS.iter().filter(|(keyword, _)| keyword == name);
            return tries.chain(bare.map(|&(_, text)| (text.into(), seven))).collect();
        }
    };
    let trials: &[(&str, Proof)] = match construct {
        Construct::QuoteMark => &[
            ("((lambda (x) x) '(7))", Exactly("(7)")),
            ("((lambda (x) x) 'a)", Exactly("a")),
            ("'a", Exactly("a")),
        ],
        Construct::Brackets => &[("((lambda [x] x) [quote 7])", seven)],
        Construct::DottedPairs => &[("(cdr (quote (1 . 7)))", seven)],
        Construct::RestParameters => &[("((lambda (a . b) b) 7 8 9 10)", AList)],
        Construct::ParameterList => &[("((lambda b b) 7 8)", AList)],
        Construct::Fractions => &[("(+ 1/2 1/3)", Exactly("5/6"))],
        Construct::Decimals => {
            &[("(+ 7.25 0.25)", Exactly("7.5")), ("(if (< 7.25 7.5) 7 1)", seven)]
        }
        Construct::LargeIntegers => &[("(+ 10000000000 7)", Exactly("10000000007"))],
        Construct::WordIntegers => &[("(+ 1000000000000000000 7)", Exactly("1000000000000000007"))],
        Construct::BigIntegers => {
            &[("(+ 100000000000000000000 7)", Exactly("100000000000000000007"))]
        }
        Construct::NumberPrefixes => &[("#x7", seven), ("#b111", seven), ("#e7", seven)],
        Construct::Vectors => &[("(car (cdr (quote (#(1 2) 7))))", seven)],
        Construct::Booleans => &[("(if #t (if #f 1 7) 1)", seven), ("#f", Exactly("#f"))],
        Construct::Strings => &[("\"a b\"", Exactly("\"a b\""))],
        Construct::Characters => &[("#\\a", Exactly("#\\a"))],
        Construct::ProcedureDefinition => &[("(define (probe-e x) 7) (probe-e 1)", seven)],
        Construct::LongBody => {
            &[("((lambda (x) 1 7) 1)", seven), ("((lambda (x) (+ 1 2) (+ 3 4)) 1)", seven)]
        }
        Construct::InternalDefinition => &[
            ("((lambda (x) (define y 7) y) 1)", seven),
            ("((lambda (x) (begin (define y 7) y)) 1)", seven),
        ],
        Construct::NamedLet => &[("(let again ((x 1)) 7)", seven)],
        Construct::OneArmedIf => &[("(if 1 7)", seven), ("(if (= 1 1) 7)", seven)],
        Construct::Arrow => &[("(cond (1 => (lambda (x) 7)))", seven)],
    };
    trials.iter().map(|&(text, proof)| (text.into(), proof)).collect()
}
