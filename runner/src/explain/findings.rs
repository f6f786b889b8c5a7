//! Pointing at the source for each trait, and putting it in words.

use evaldiff_reader::Datum;
use evaldiff_runtime::syntax::KEYWORDS;
use evaldiff_runtime::{Choice, ErrorKind, Trait, Traits};

use super::fate::Fate;
use super::lab::Lab;
use super::narrow::{Narrowed, narrow};
use super::{Finding, Mark, defines};
use crate::outcome::Answer;
use crate::source::Place;

/// How much of an expression a sentence quotes.
const QUOTE_WIDTH: usize = 48;

/// A finding, before it is known whether an earlier form is to blame.
pub struct Draft {
    text: String,
    marks: Vec<Mark>,
    /// The top-level form during which the trait made its difference.
    during: Option<usize>,
}

impl Draft {
    pub fn new(text: impl Into<String>) -> Draft {
        Draft { text: text.into(), marks: Vec::new(), during: None }
    }

    pub fn mark(mut self, place: Place, label: impl Into<String>) -> Draft {
        self.marks.push(Mark { place, label: label.into() });
        self
    }

    pub fn during(self, form: usize) -> Draft {
        Draft { during: Some(form), ..self }
    }

    /// Adds what the search established: the other places, and that it was confirmed.
    fn established(mut self, lab: &Lab<'_>, narrowed: &Narrowed, confirmation: &str) -> Draft {
        let others: Vec<Place> =
            narrowed.sites[1..].iter().filter_map(|&site| lab.program.place(site)).collect();
        self.text += &match (narrowed.is_confirmed, others.len()) {
            (false, _) => " Many other places are involved too.".into(),
            (true, 0) => format!(" Confirmed by {confirmation} here alone."),
            (true, count) => {
                format!(" Confirmed by {confirmation} in these {} places alone.", count + 1)
            }
        };
        self.during = narrowed.forms.iter().copied().max();
        others.into_iter().fold(self, |draft, place| draft.mark(place, "and this"))
    }
}

/// `pair` differs in `subject` alone, in the order of its choices, and gives different results for `form`.
pub fn find(lab: &mut Lab<'_>, form: usize, subject: Trait, pair: [Traits; 2]) -> Finding {
    let draft = match subject {
        Trait::Order | Trait::Pairs => delayed_operand(lab, form, subject, pair),
        Trait::Syntax => early_check(lab, form, pair),
        Trait::Defines => defines::find(lab, form, pair),
        Trait::Operands | Trait::Memo | Trait::Sequence => {
            reversed_decision(lab, form, subject, pair)
        }
    };
    let Draft { mut text, mut marks, during } =
        draft.unwrap_or_else(|| Draft::new(in_general(subject, pair)));
    let here = lab.program.form_place(form);
    let earlier =
        during.filter(|&during| during != form).map(|during| lab.program.form_place(during));
    if let Some(earlier) = &earlier {
        text = format!(
            "This form differs only because an earlier one, on line {}, left different state. {text}",
            earlier.line()
        );
        if !marks.iter().any(|mark| {
            mark.place.source.name == earlier.source.name
                && earlier.span.range().contains(&mark.place.span.start)
        }) {
            marks.push(Mark {
                place: earlier.clone(),
                label: "this earlier form left different state".into(),
            });
        }
    }
    if marks.is_empty() || earlier.is_some() {
        marks.push(Mark { place: here, label: "the difference shows here".into() });
    }
    Finding { subject: Some(subject), text, marks, earlier }
}

/// What can be said when no one place was found.
fn in_general(subject: Trait, pair: [Traits; 2]) -> String {
    let rule = match subject {
        Trait::Order if pair[0].has(Choice::RightToLeft) => {
            "Applicative order evaluates every operand, here before the operator; normal order takes the operator first, and an operand only when its value is needed."
        }
        Trait::Order => {
            "Applicative order evaluates every operand before the call; normal order, only when its value is needed."
        }
        Trait::Syntax => {
            "Analysis looks at a whole top-level form before running any of it; direct evaluation looks at each part when it is reached."
        }
        Trait::Defines => {
            "The scoping rules differ on an internal name that is used before its definition has run."
        }
        Trait::Operands => "The operands of a combination are evaluated in opposite orders.",
        Trait::Memo => {
            "A memoized operand is evaluated once; otherwise it is evaluated each time it is used."
        }
        Trait::Sequence => "A thunk in the middle of a sequence is either forced or dropped.",
        Trait::Pairs => {
            "With lazy pairs, `cons` delays its operands, and printing stops after 20 elements."
        }
    };
    format!(
        "{rule} Changing `{}` accounts for the difference, but it was not narrowed to one place.",
        subject.name()
    )
}

fn narrowed_place(
    lab: &mut Lab<'_>,
    [base, target]: [Traits; 2],
    subject: Trait,
    form: usize,
) -> Option<(Narrowed, Place)> {
    let target = lab.run(target);
    let narrowed = narrow(lab, base, subject, form, &target[form])?;
    let place = lab.program.place(*narrowed.sites.first()?)?;
    Some((narrowed, place))
}

fn delayed_operand(
    lab: &mut Lab<'_>,
    form: usize,
    subject: Trait,
    [strict, lazy]: [Traits; 2],
) -> Option<Draft> {
    let (narrowed, place) = narrowed_place(lab, [lazy, strict], Trait::Order, form)?;
    let fate = lab.observe(lazy, form, Fate::of(narrowed.sites[0], &narrowed.forms))?;
    let change = fate
        .stale_read
        .and_then(|change| Some((lab.program.place(change.site)?, change.is_definition)));
    let unneeded = fate.delayed - fate.needed;
    let became = match &change {
        Some((name, true)) => format!("forced after the definition of `{}`", name.text()),
        Some((name, false)) => format!("forced after an assignment to `{}`", name.text()),
        None if unneeded > 0 && !narrowed.forms.contains(&form) => {
            "never needed up to this point".into()
        }
        None if unneeded > 0 && fate.needed > 0 => {
            format!("never needed in {unneeded} of its {} calls", fate.delayed)
        }
        None if fate.needed == 0 => "never needed".into(),
        None if fate.most_evaluations > 1 => format!("evaluated {} times", fate.most_evaluations),
        None if fate.saw_mutation => {
            "forced after an assignment to a pair, vector or string".into()
        }
        None => "forced in another order".into(),
    };
    let operand = place.excerpt(QUOTE_WIDTH);
    let text = match subject {
        Trait::Pairs => format!(
            "A strict `cons` evaluates the operand `{operand}` at once; with lazy pairs it is {became}."
        ),
        _ => format!(
            "Applicative order evaluates the operand `{operand}` before the call; in normal order it is {became}."
        ),
    };
    let mut draft = Draft::new(text).mark(place, format!("delayed, and {became}"));
    if let Some((name, _)) = change {
        draft = draft.mark(name, "given its value here, in between");
    }
    Some(draft.established(lab, &narrowed, "not delaying"))
}

fn reversed_decision(
    lab: &mut Lab<'_>,
    form: usize,
    subject: Trait,
    pair: [Traits; 2],
) -> Option<Draft> {
    let (narrowed, place) = narrowed_place(lab, pair, subject, form)?;
    let source = place.excerpt(QUOTE_WIDTH);
    let (text, label, confirmation) = match subject {
        Trait::Memo => {
            let times = lab
                .observe(pair[1], form, Fate::of(narrowed.sites[0], &narrowed.forms))?
                .most_evaluations;
            let at_least =
                if lab.run(pair[1])[form].answer.is_cut_off() { "at least " } else { "" };
            let text = format!(
                "With memoization the operand `{source}` is evaluated once; without it, {at_least}{times} times."
            );
            (text, format!("runs {at_least}{times} times unless it is memoized"), "not memoizing")
        }
        Trait::Sequence => (
            format!(
                "`{source}` gives a thunk in the middle of a sequence. It is dropped unevaluated unless sequences are forced."
            ),
            "forced or dropped".into(),
            "forcing",
        ),
        _ => (
            format!(
                "The result depends on whether the parts of `{source}` are evaluated from the left or from the right."
            ),
            "the order of these operands matters".into(),
            "reversing the order",
        ),
    };
    Some(Draft::new(text).mark(place, label).established(lab, &narrowed, confirmation))
}

fn early_check(lab: &mut Lab<'_>, form: usize, [late, early]: [Traits; 2]) -> Option<Draft> {
    let early = lab.run(early);
    let during = narrow(lab, late, Trait::Syntax, form, &early[form])?.forms.into_iter().max()?;
    let draft = if let Answer::Error { kind: Some(ErrorKind::Syntax), message, site } =
        &early[during].answer
    {
        let text = format!(
            "Analysis rejects a malformed form before any of its top-level form runs; direct evaluation fails only if and when it reaches it ({message})."
        );
        Draft::new(text).mark(lab.program.place(*site)?, "malformed")
    } else {
        let (used, defined) = keyword_redefined(lab, during, form)?;
        let text = format!(
            "`{}` is still a keyword when this is analyzed; direct evaluation looks again when it runs, and finds the program's own definition.",
            defined.text()
        );
        Draft::new(text).mark(used, "analyzed as a special form").mark(defined, "but defined here")
    };
    Some(draft.during(during))
}

/// A use of a keyword in the form `during`, and a definition of it from there up to `form`.
fn keyword_redefined(lab: &Lab<'_>, during: usize, form: usize) -> Option<(Place, Place)> {
    let forms = &lab.program.forms[during..=form];
    let definitions =
        forms.iter().flat_map(Datum::descendants).filter(|datum| datum.head() == Some("define"));
    let mut names = definitions.filter_map(|definition| {
        definition.children().nth(1)?.descendants().find(|part| part.as_symbol().is_some())
    });
    names.find_map(|name| {
        let keyword = KEYWORDS.iter().find(|(keyword, _)| name.as_symbol() == Some(keyword))?.0;
        let used = forms[0]
            .descendants()
            .find(|datum| datum.head() == Some(keyword) && datum.span.end <= name.span.start)?;
        Some((lab.program.source.place(used.span), lab.program.source.place(name.span)))
    })
}
