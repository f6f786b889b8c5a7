//! Finding out which forms, procedures and kinds of syntax an implementation has.
//!
//! A feature is missing only if its smallest use fails. One that is there but wrong is left to
//! fail its cases, which say more about it.

use std::sync::PoisonError;

use evaldiff_reader::spelling;

use super::Outside;
use crate::engine::feature::FORMS;
use crate::engine::{Answer, Construct, Feature};
use crate::program::Program;

/// Second tries. Some interpreters know their commonest procedures only as operators, and some
/// take only a boolean as a test.
const CALLS: &str = "(if (= 1 1) 7 7) (cond ((= 1 1) 7)) (and (= 1 1) (= 1 1)) (or (= 1 1) (= 1 1)) (when (= 1 1) 7)
    (unless (= 1 1) 7) (not (= 1 1)) (+ 1 2) (- 2 1) (* 1 2) (/ 2 1) (= 1 2) (< 1 2) (> 1 2)
    (<= 1 2) (>= 1 2) (eq? 1 2) (equal? 1 2) (car (quote (1))) (cdr (quote (1)))
    (cons 1 (quote ())) (list 1) (null? (quote ())) (pair? (quote ()))
    (apply car (quote ((1)))) (display 1) (newline)";

const UNBOUND: &str = "probe-unbound";

impl Outside {
    /// Those of the features that it has not.
    pub(super) fn missing(&self, mut features: Vec<Feature>) -> Vec<Feature> {
        let known = || self.features.lock().unwrap_or_else(PoisonError::into_inner);
        let mut new = features.clone();
        new.retain(|feature| !known().contains_key(feature));
        if !new.is_empty() {
            let found = self.try_features(&new);
            known().extend(new.into_iter().zip(found));
        }
        features.retain(|feature| !known()[feature]);
        features
    }

    fn try_features(&self, features: &[Feature]) -> Vec<bool> {
        let has_value = |text: &str| matches!(self.run_each(&[text], false)[0], Answer::Value(_));
        // An interpreter that makes a value of an unbound name gives no errors to go by.
        let is_forgiving =
            *self.is_forgiving.get_or_init(|| has_value(&format!("(define probe-f {UNBOUND})")));
        let trials: Vec<(String, Option<&str>)> =
            features.iter().map(|feature| trial(feature, is_forgiving)).collect();
        let mut texts: Vec<&str> = trials.iter().map(|trial| trial.0.as_str()).collect();
        texts.extend(is_forgiving.then_some(UNBOUND));
        let answers = self.run_each(&texts, is_forgiving);
        let unbound = answers.get(features.len()).map(Answer::to_string);
        let has = |index: usize| match (&answers[index], trials[index].1, &features[index]) {
            // An interpreter whose numbers are all floats has that fault, and not this one.
            (Answer::Value(value), Some(right), _) => value.replace(".0", "") == right,
            (Answer::Value(value), None, _) => unbound
                .as_ref()
                .is_none_or(|unbound| unbound.replace(UNBOUND, texts[index]) != *value),
            (_, _, Feature::Name(name)) => Program::own(CALLS)
                .forms
                .iter()
                .any(|call| call.head() == Some(name) && has_value(&call.to_string())),
            (_, _, Feature::Construct(_)) => false,
        };
        (0..features.len()).map(has).collect()
    }
}

/// A program that uses the feature, and the value that it must give if any value will not do.
fn trial(feature: &Feature, is_forgiving: bool) -> (String, Option<&'static str>) {
    let seven = is_forgiving.then_some("7");
    let (text, value) = match feature {
        Feature::Name(name) => match FORMS.iter().find(|form| form.0 == name) {
            Some(&(_, text)) => (text, seven),
            None => return (spelling::symbol(name).into(), None),
        },
        Feature::Construct(construct) => match construct {
            // A reader that lacks one of these may well make something else of it.
            Construct::QuoteMark => ("((lambda (x) x) '(7))", Some("(7)")),
            Construct::DottedPairs => ("(cdr (quote (1 . 7)))", Some("7")),
            Construct::RestParameters => ("((lambda (a . b) a) 7 8 9 10)", Some("7")),
            Construct::Fractions => ("14/4", Some("7/2")),
            Construct::Decimals => ("7.5", Some("7.5")),
            Construct::Vectors => ("(car (cdr (quote (#(1 2) 7))))", Some("7")),
            Construct::Booleans => ("((lambda (a b) 7) #t #f)", seven),
            Construct::Strings => ("((lambda (a) 7) \"a b\")", seven),
            Construct::Characters => ("((lambda (a) 7) #\\a)", seven),
            Construct::ProcedureDefinition => ("(define (probe-e x) x) (probe-e 7)", seven),
            Construct::LongBody => ("((lambda (x) x x) 7)", seven),
            Construct::InternalDefinition => ("((lambda (x) (define y 7) y) 7)", seven),
            Construct::NamedLet => ("(let again ((x 7)) x)", seven),
            Construct::OneArmedIf => ("(if 1 7)", seven),
            Construct::Arrow => ("(cond (7 => (lambda (x) x)))", seven),
        },
    };
    (text.into(), value)
}
