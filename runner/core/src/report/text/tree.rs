//! One run as an indented tree of its steps.

use anstyle::{AnsiColor, Style};
use evaldiff_reader::spelling;

use crate::engine::Answer;
use crate::program::{Program, cut};
use crate::report::terminal::{BAD, BOLD, DIM, GOOD, NOTABLE, form_heading, paint, printable};
use crate::report::words::count;
use crate::trace::{MOST_ITEMS, PlacedStep, Slot, Step, Tree};

const HEADING_WIDTH: usize = 60;
/// Deeper than this, the indentation starts again behind the number of levels left out.
const MOST_LEVELS: usize = 24;

const CALL: Style = AnsiColor::Cyan.on_default();
const THUNK: Style = AnsiColor::Magenta.on_default();

pub fn render(tree: &Tree, program: &Program) -> String {
    let mut out = String::new();
    for form in &tree.forms {
        out += &(paint(BOLD, form_heading(program, form.form, HEADING_WIDTH)) + "\n");
        for PlacedStep { step, level, .. } in &form.steps {
            let skipped = level - level % MOST_LEVELS;
            let number = if skipped > 0 { format!("[{skipped}] ") } else { String::new() };
            out.extend([
                paint(DIM, number + &"│ ".repeat(level - skipped)),
                line(step),
                "\n".into(),
            ]);
        }
        let result = line(&Step::End(form.answer.clone()));
        out.extend([if form.is_cut { "…\n" } else { "" }, &result, "\n\n"]);
    }
    if tree.shows_temporaries() {
        out += "Names such as %0 come from the rewriting of a derived form or of internal definitions.\n";
    }
    if tree.events > tree.most_events {
        let shown = count(tree.most_events as usize, "event");
        let note =
            format!("The trace is cut at {shown} of {}; --events N shows more.", tree.events);
        out += &(paint(NOTABLE, note) + "\n");
    }
    out
}

pub fn line(step: &Step) -> String {
    let plain = Style::new();
    let say = |style: Style, verb: &str, text: &str| {
        format!("{} {}", paint(style, verb), printable(text))
    };
    let within = |frame: &String| paint(DIM, format_args!(" in {frame}"));
    let apply = |style: Style, operator: &str, arguments: &[String]| match arguments {
        [] => say(style, "apply", operator),
        _ => say(style, "apply", &format!("{operator} to {}", listed(arguments.to_vec()))),
    };
    let gives = |value: &String| printable(&format!(" → {value}"));
    let fill = |style: Style, verb: &str, Slot { name, content, frame }: &Slot| {
        say(style, verb, &format!("{name} = {content}")) + &within(frame)
    };
    match step {
        Step::Start => "start".into(),
        Step::End(answer) => {
            let style = if let Answer::Value(_) = answer { BOLD } else { BAD };
            let message = answer.message().map(|text| format!(": {text}")).unwrap_or_default();
            paint(style, printable(&cut(&format!("⇒ {answer}{message}"), 400)))
        }
        Step::Eval(code, frame) => {
            say(plain, "eval", code) + &String::from_iter(frame.as_ref().map(within))
        }
        Step::Execute(code, frame) => {
            say(plain, "execute", code) + &String::from_iter(frame.as_ref().map(within))
        }
        Step::Analyze(code) => say(GOOD, "analyze", code),
        Step::Call(operator, arguments) => apply(CALL, operator, arguments),
        Step::TailCall(operator, arguments) => {
            apply(CALL, operator, arguments) + &paint(DIM, " (tail call)")
        }
        Step::Primitive(operator, arguments, value) => {
            apply(plain, operator, arguments) + &String::from_iter(value.as_ref().map(gives))
        }
        Step::Return(value) => say(DIM, "└→", value),
        Step::Frame(name, parent, bindings) => {
            let bindings = listed(bindings.iter().map(|binding| binding.join(" = ")).collect());
            say(CALL, "frame", &format!("{name} [{bindings}], parent {parent}"))
        }
        Step::Unbound(name) => say(plain, "lookup", name) + ": unbound",
        Step::Lookup(Slot { name, content, frame }) => {
            say(plain, "lookup", name) + &within(frame) + &gives(content)
        }
        Step::Define(slot) => fill(NOTABLE, "define", slot),
        Step::Assign(slot, was) => fill(NOTABLE, "set!", slot) + ", was " + &printable(was),
        Step::Mutate(object) => say(NOTABLE, "mutate", &format!("to {object}")),
        Step::Print(text) => say(NOTABLE, "print", &spelling::string(text.chars())),
        Step::Jump => say(NOTABLE, "jump", "to where the continuation was captured"),
        Step::Delay(slot) => fill(THUNK, "delay", slot),
        Step::Force(slot) => fill(THUNK, "force", slot),
        Step::Reuse(thunk, value) => say(THUNK, "reuse", thunk) + &gives(value),
    }
}

fn listed(mut items: Vec<String>) -> String {
    items.iter_mut().skip(MOST_ITEMS).for_each(|extra| *extra = "…".into());
    items.join(", ")
}
