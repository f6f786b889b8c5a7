//! Finding out which forms, procedures and kinds of syntax an implementation has.
//!
//! A feature is missing only if its smallest use fails. One that is there but wrong is left to
//! fail its cases, which say more about it.

use std::collections::HashSet;
use std::sync::{LazyLock, PoisonError};

use evaldiff_runtime::builtins::global_bindings;

use super::Outside;
use super::needs::Uses;
use crate::outcome::Answer;
use crate::program::Program;

/// The features that have no one name. Each reads well after "no".
pub mod syntax {
    pub const BOOLEANS: &str = "`#t` and `#f`";
    pub const STRINGS: &str = "strings";
    pub const CHARACTERS: &str = "character literals";
    pub const VECTORS: &str = "vector literals";
    pub const FLOATS: &str = "decimal numbers";
    pub const RATIONALS: &str = "exact fractions";
    pub const QUOTE_MARK: &str = "`'` for `quote`";
    pub const DOTTED: &str = "dotted pairs";
    pub const REST: &str = "rest parameters";
    pub const PROCEDURE_DEFINITION: &str = "`(define (name …) …)`";
    pub const LONG_BODY: &str = "bodies of several expressions";
    pub const INTERNAL_DEFINE: &str = "internal definitions";
    pub const NAMED_LET: &str = "named `let`";
    pub const ONE_ARMED_IF: &str = "one-armed `if`";
    pub const ARROW: &str = "`=>` in `cond`";
}

/// A reader that lacks one of these may well make something else of it, so the value must be right.
const LITERALS: [(&str, &str, &str); 5] = [
    (syntax::QUOTE_MARK, "((lambda (x) x) '(7))", "(7)"),
    (syntax::DOTTED, "(cdr (quote (1 . 7)))", "7"),
    (syntax::REST, "((lambda (a . b) a) 7 8 9 10)", "7"),
    (syntax::RATIONALS, "14/4", "7/2"),
    (syntax::FLOATS, "7.5", "7.5"),
];

/// The smallest use of each form. Each gives 7.
const FORMS: [(&str, &str); 30] = [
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
    ("delay", "(define probe-c (delay 1)) 7"),
    ("cons-stream", "(define probe-d (cons-stream 1 2)) 7"),
    (syntax::BOOLEANS, "((lambda (a b) 7) #t #f)"),
    (syntax::STRINGS, "((lambda (a) 7) \"a b\")"),
    (syntax::CHARACTERS, "((lambda (a) 7) #\\a)"),
    (syntax::VECTORS, "(car (cdr (quote (#(1 2) 7))))"),
    (syntax::PROCEDURE_DEFINITION, "(define (probe-e x) x) (probe-e 7)"),
    (syntax::LONG_BODY, "((lambda (x) x x) 7)"),
    (syntax::INTERNAL_DEFINE, "((lambda (x) (define y 7) y) 7)"),
    (syntax::NAMED_LET, "(let again ((x 7)) x)"),
    (syntax::ONE_ARMED_IF, "(if 1 7)"),
    (syntax::ARROW, "(cond (7 => (lambda (x) x)))"),
];

/// Second tries. Some interpreters know their commonest procedures only as operators, and some
/// take only a boolean as a test.
const CALLS: [&str; 27] = [
    "(if (= 1 1) 7 7)",
    "(cond ((= 1 1) 7))",
    "(and (= 1 1) (= 1 1))",
    "(or (= 1 1) (= 1 1))",
    "(when (= 1 1) 7)",
    "(unless (= 1 1) 7)",
    "(not (= 1 1))",
    "(+ 1 2)",
    "(- 2 1)",
    "(* 1 2)",
    "(/ 2 1)",
    "(= 1 2)",
    "(< 1 2)",
    "(> 1 2)",
    "(<= 1 2)",
    "(>= 1 2)",
    "(eq? 1 2)",
    "(equal? 1 2)",
    "(car (quote (1)))",
    "(cdr (quote (1)))",
    "(cons 1 (quote ()))",
    "(list 1)",
    "(null? (quote ()))",
    "(pair? (quote ()))",
    "(apply car (quote ((1))))",
    "(display 1)",
    "(newline)",
];

const UNBOUND: &str = "probe-unbound";

/// Whether the name is a keyword or a built-in of this language.
pub fn is_in_language(name: &str) -> bool {
    static BUILTINS: LazyLock<HashSet<&str>> =
        LazyLock::new(|| global_bindings().map(|(name, _)| name).collect());
    BUILTINS.contains(name) || FORMS.iter().any(|form| form.0 == name)
}

impl Outside {
    /// What the program needs and the implementation has not, each in words that can follow "no".
    pub fn lacks(&self, program: &Program) -> Vec<String> {
        let in_words =
            |name: String| if is_in_language_as_a_name(&name) { format!("`{name}`") } else { name };
        self.missing(&needs(program)).into_iter().map(in_words).collect()
    }

    /// Those of the features that it has not.
    pub(super) fn missing(&self, features: &[&str]) -> Vec<String> {
        let known = || self.features.lock().unwrap_or_else(PoisonError::into_inner);
        let mut new: Vec<&str> = features.to_vec();
        new.retain(|feature| !known().contains_key(*feature));
        if !new.is_empty() {
            // An interpreter that makes a value of an unbound name gives no errors to go by.
            let is_forgiving = known().get(UNBOUND).copied();
            let is_forgiving = is_forgiving.unwrap_or_else(|| {
                let has_value = is_value(
                    &self.run_each(&[&format!("(define probe-f {UNBOUND})")], false)[0].answer,
                );
                known().insert(UNBOUND.into(), has_value);
                has_value
            });
            let found = self.try_features(&new, is_forgiving);
            known().extend(new.iter().map(|&name| name.into()).zip(found));
        }
        let known = known();
        features.iter().filter(|&&feature| !known[feature]).map(|&name| name.into()).collect()
    }

    fn try_features(&self, features: &[&str], is_forgiving: bool) -> Vec<bool> {
        let trials: Vec<(String, Option<&str>)> =
            features.iter().map(|feature| trial(feature, is_forgiving)).collect();
        let mut texts: Vec<&str> = trials.iter().map(|trial| trial.0.as_str()).collect();
        texts.extend(is_forgiving.then_some(UNBOUND));
        let outcomes = self.run_each(&texts, is_forgiving);
        let is_like_unbound = |feature: &str, value: &str| {
            let unbound = outcomes.get(features.len()).map(|outcome| outcome.answer.to_string());
            unbound.is_some_and(|unbound| unbound.replace(UNBOUND, feature) == value)
        };
        let has = |index: usize| match (&outcomes[index].answer, trials[index].1) {
            // An interpreter whose numbers are all floats has that fault, and not this one.
            (Answer::Value(value), Some(right)) => value.replace(".0", "") == right,
            (Answer::Value(value), None) => !is_like_unbound(features[index], value),
            _ => CALLS
                .iter()
                .find(|call| call[1..].split([' ', ')']).next() == Some(features[index]))
                .is_some_and(|call| is_value(&self.run_each(&[call], false)[0].answer)),
        };
        (0..features.len()).map(has).collect()
    }
}

/// The features of this language that a program uses.
pub fn needs(program: &Program) -> Vec<&str> {
    let uses = Uses::of(program);
    let mut needs: Vec<&str> = uses.free.into_iter().filter(|name| is_in_language(name)).collect();
    needs.extend(uses.syntax);
    needs.sort();
    needs.dedup();
    needs
}

/// A program that uses the feature, and the value that it must give if any value will not do.
fn trial(feature: &str, is_forgiving: bool) -> (String, Option<&'static str>) {
    if let Some(&(_, text, value)) = LITERALS.iter().find(|literal| literal.0 == feature) {
        return (text.into(), Some(value));
    }
    match FORMS.iter().find(|form| form.0 == feature) {
        Some((_, text)) => {
            (text.to_string(), (is_forgiving || feature == syntax::VECTORS).then_some("7"))
        }
        None => (evaldiff_reader::spelling::symbol(feature).into(), None),
    }
}

fn is_in_language_as_a_name(feature: &str) -> bool {
    is_in_language(feature) && !feature.contains(' ') && feature != syntax::STRINGS
}

fn is_value(answer: &Answer) -> bool {
    matches!(answer, Answer::Value(_))
}
