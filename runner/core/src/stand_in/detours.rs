//! Detours round the core of the language, which has no stand-in.
//!
//! Each rewrite leaves a program leaning less on one aspect of the evaluator. If a wrong program
//! comes right with it, and not with its derived forms expanded alone, that aspect is at fault.

use std::collections::BTreeSet;

use evaldiff_reader::Datum;
use evaldiff_runtime::Settings;
use evaldiff_runtime::syntax::KEYWORDS;

use super::forms::{can_expand, consed};
use super::rewriter::{Rewriter, Role, Rule, rewritten};
use crate::engine::{Aspect, Construct, Feature, Implementation, is_a_form, is_in_language, needs};
use crate::program::{Binding, Outline, Program};

/// A control, which has only what was expanded on the way, and the program with the detour. `None` if
/// the detour changes nothing in the program, or changes its results.
pub fn with_detour(
    program: &Program,
    aspect: Aspect,
    on: &Implementation,
    settings: &Settings,
) -> Option<[Program; 2]> {
    let apply =
        |program: &Program, rule: Rule<'_>| program.with_text(rewritten(program, rule)).ok();
    let core = |also: &[Feature]| {
        let is_derived = |feature: &Feature| match feature {
            Feature::Name(name) => is_a_form(name) && can_expand(feature) && name != "begin",
            Feature::Construct(construct) => *construct == Construct::ProcedureDefinition,
        };
        let derived = needs(program).into_iter().filter(is_derived).chain(also.iter().cloned());
        super::rewrite(program, &derived.collect(), on)
    };
    let internal = [Feature::Construct(Construct::InternalDefinition)];
    let mut control = None;
    let (before, rule): (Program, Rule<'_>) = match aspect {
        Aspect::Keywords => (program.clone(), &|rewriter, datum| renamed(rewriter, datum, true)),
        Aspect::Spelling => (program.clone(), &respelled),
        Aspect::Names => (program.clone(), &|rewriter, datum| renamed(rewriter, datum, false)),
        Aspect::Truth => {
            (core(&["not", "filter"].map(|name| Feature::Name(name.into())))?, &compared_with_false)
        }
        Aspect::EmptyCalls => (core(&[])?, &with_an_operand),
        Aspect::Branches => (core(&[])?, &choosing_a_procedure),
        Aspect::Assignment => (core(&[])?, &boxed),
        Aspect::Closures => {
            let callers =
                ["map", "for-each", "apply", "filter"].map(|name| Feature::Name(name.into()));
            let distinct = apply(
                control.insert(core(&[&internal[..], &callers].concat())?),
                &|rewriter, datum| renamed(rewriter, datum, false),
            )?;
            (apply(&distinct, &boxed)?, &converted)
        }
    };
    let control = control.unwrap_or_else(|| before.clone());
    let mut after = apply(&before, rule)?;
    let is_changed = match aspect {
        Aspect::Closures => after.mentions(&[SELF]),
        _ => after.forms != before.forms,
    };
    if aspect == Aspect::Closures {
        after = after.with_text(callers(&after) + &after.source.text).ok()?;
    }
    let after = super::rewrite(is_changed.then_some(&after)?, &BTreeSet::new(), on)?;
    // A control that is wrong on any interpreter would let the detour take the credit.
    let both = [control, after];
    both.iter().all(|one| super::is_faithful(program, one, on, settings)).then_some(both)
}

fn renamed(rewriter: &Rewriter<'_>, datum: &Datum, only_keywords: bool) -> Option<String> {
    let (Role::Declaration(index) | Role::Use(index)) = rewriter.role(datum) else { return None };
    let (name, binding) = (datum.as_symbol()?, &rewriter.outline.bindings[index]);
    let is_keyword = KEYWORDS.iter().any(|keyword| keyword.0 == name);
    // A top-level name that is used before its definition still means what the language gave it.
    let must_stay =
        binding.is_top_level && rewriter.outline.free.contains(name) && is_in_language(name);
    (is_keyword == only_keywords && !must_stay).then(|| format!("v{index}"))
}

fn respelled(rewriter: &Rewriter<'_>, datum: &Datum) -> Option<String> {
    renamed(rewriter, datum, false)?;
    let (name, outline) = (datum.as_symbol()?, &rewriter.outline);
    let first = outline.bindings.iter().position(|one| one.name.as_symbol() == Some(name))?;
    // Where the name is also used unbound, another spelling would end a clash as well.
    (!outline.free.contains(name)).then(|| format!("v{first}"))
}

fn parts_of<'a>(rewriter: &Rewriter<'_>, datum: &'a Datum, keyword: &str) -> Option<&'a [Datum]> {
    (rewriter.role(datum) == Role::SpecialForm(keyword)).then(|| datum.as_list()?.get(1..))?
}

fn compared_with_false(rewriter: &Rewriter<'_>, datum: &Datum) -> Option<String> {
    let (test, branches) = parts_of(rewriter, datum, "if")?.split_first()?;
    Some(format!("(if (eq? (eq? {} #f) #f) {})", rewriter.text(test), rewriter.all(branches)))
}

fn with_an_operand(rewriter: &Rewriter<'_>, datum: &Datum) -> Option<String> {
    match (rewriter.role(datum), datum.as_list()?) {
        (Role::Call, [operator]) if rewriter.role(operator) != Role::Free => {
            Some(format!("({} 0)", rewriter.text(operator)))
        }
        (Role::SpecialForm("lambda"), [_, parameters, body @ ..])
            if parameters.as_list() == Some(&[]) =>
        {
            Some(format!("(lambda (evaldiff-unused) {})", rewriter.all(body)))
        }
        _ => None,
    }
}

fn choosing_a_procedure(rewriter: &Rewriter<'_>, datum: &Datum) -> Option<String> {
    let [test, yes, no] = parts_of(rewriter, datum, "if")? else { return None };
    let [test, yes, no] = [test, yes, no].map(|part| rewriter.text(part));
    Some(format!("((if {test} (lambda () {yes}) (lambda () {no})))"))
}

fn boxed(rewriter: &Rewriter<'_>, datum: &Datum) -> Option<String> {
    let is_assigned = |name: &Datum| {
        let (Role::Declaration(index) | Role::Use(index)) = rewriter.role(name) else {
            return false;
        };
        let assignments =
            rewriter.outline.special_forms.iter().filter(|(keyword, _)| *keyword == "set!");
        assignments
            .filter_map(|(_, form)| form.children().nth(1))
            .any(|target| rewriter.role(target) == Role::Use(index))
    };
    let in_a_box = |value: String| format!("(cons {value} (quote ()))");
    Some(match (rewriter.role(datum), datum.as_list()) {
        (Role::Use(_), _) if is_assigned(datum) => format!("(car {datum})"),
        (Role::SpecialForm("set!"), Some([_, name, value])) if is_assigned(name) => {
            format!("(set-car! {name} {})", rewriter.text(value))
        }
        (Role::SpecialForm("define"), Some([_, name, value])) if is_assigned(name) => {
            format!("(define {name} {})", in_a_box(rewriter.text(value)))
        }
        (Role::SpecialForm("lambda"), Some([_, parameters, body @ ..]))
            if parameters.descendants().any(is_assigned) =>
        {
            let names: Vec<String> = parameters
                .descendants()
                .filter(|name| is_assigned(name))
                .map(Datum::to_string)
                .collect();
            let boxes: Vec<String> = names.iter().cloned().map(in_a_box).collect();
            format!(
                "(lambda {parameters} ((lambda ({}) {}) {}))",
                names.join(" "),
                rewriter.all(body),
                boxes.join(" ")
            )
        }
        _ => return None,
    })
}

/// The parameter by which a converted procedure gets the values that it closed over.
const SELF: &str = "evaldiff-self";

/// The book's own procedures are pairs, so a converted one needs a tag.
const TAG: &str = "(quote evaldiff-closure)";

/// A `lambda` with free local variables becomes a list of its code and their values.
fn converted(rewriter: &Rewriter<'_>, datum: &Datum) -> Option<String> {
    if let (Role::Call, Some(parts)) = (rewriter.role(datum), datum.as_list()) {
        return (rewriter.role(&parts[0]) != Role::Free)
            .then(|| format!("(evaldiff-call{} {})", parts.len() - 1, rewriter.all(parts)));
    }
    let (parameters, body) = parts_of(rewriter, datum, "lambda")?.split_first()?;
    let is_inside = |name: &Datum| datum.span.range().contains(&name.span.start);
    let is_free = |one: &&Binding<'_>| {
        !one.is_top_level && !is_inside(one.name) && one.uses.iter().any(|used| is_inside(used))
    };
    let free: Vec<String> =
        rewriter.outline.bindings.iter().filter(is_free).map(|one| one.name.to_string()).collect();
    let own = rewriter.all(parameters.as_list().filter(|_| !free.is_empty())?);
    let fetch = |at: usize| format!(" (car {}{SELF}{})", "(cdr ".repeat(at), ")".repeat(at));
    let inner = format!(
        "((lambda ({own} {}) {}) {own}{})",
        free.join(" "),
        rewriter.all(body),
        (0..free.len()).map(fetch).collect::<String>()
    );
    Some(format!(
        "(cons {TAG} (cons (lambda ({SELF} {own}) {inner}) {}))",
        consed(free.into_iter(), "(quote ())")
    ))
}

/// The procedures by which a converted program makes its calls.
fn callers(program: &Program) -> String {
    let names = Outline::of(&program.forms).free.into_iter();
    let caller = |count: usize| {
        let given: String = (0..count).map(|at| format!(" a{at}")).collect();
        format!(
            "(define evaldiff-call{count} (lambda (f{given}) (if (pair? f) \
             (if (eq? (car f) {TAG}) ((car (cdr f)) (cdr (cdr f)){given}) (f{given})) (f{given}))))\n"
        )
    };
    names.filter_map(|name| name.strip_prefix("evaldiff-call")?.parse().ok()).map(caller).collect()
}
