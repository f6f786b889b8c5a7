//! Finding a special form by name in a table (exercise 4.3).

use super::{Expander, KEYWORDS, Keyword, QUOTE};
use crate::{Env, Runtime, Symbol, Value};

#[derive(Clone, Copy)]
pub enum Form<Rule> {
    Special(Rule),
    Derived(Expander),
}

/// An evaluator's own rules and the derived forms, indexed by symbol.
#[derive(Clone)]
pub struct Table<Rule>(Vec<Option<Form<Rule>>>);

impl<Rule: Copy> Table<Rule> {
    pub fn new(rt: &mut Runtime, rules: &[(&str, Rule)]) -> Table<Rule> {
        let derived = KEYWORDS.iter().filter_map(|&(name, keyword)| match keyword {
            Keyword::Derived(expand) => Some((name, Form::Derived(expand))),
            _ => None,
        });
        let special = rules.iter().map(|&(name, rule)| (name, Form::Special(rule)));
        let mut table = Vec::new();
        for (name, form) in derived.chain(special) {
            let keyword = rt.intern(name);
            table.resize(table.len().max(keyword.index() + 1), None);
            for symbol in [keyword].into_iter().chain(keyword.twin()) {
                table[symbol.index()] = Some(form);
            }
        }
        Table(table)
    }

    pub fn has(&self, name: Symbol) -> bool {
        self.0.get(name.index()).is_some_and(Option::is_some)
    }

    /// A name that the program has bound is a variable, whatever the table says.
    #[inline(always)]
    pub fn find(&self, rt: &Runtime, expression: Value, env: Env) -> Option<Form<Rule>> {
        let Some((head, _)) = rt.split(expression) else {
            return rt
                .takes_nil_for_a_constant
                .then_some(Form::Derived(|rt, nil, _| Ok(rt.list(&[QUOTE, nil]))));
        };
        let Value::Symbol(head) = head else { return None };
        self.0.get(head.index())?.filter(|_| !rt.is_variable(head, env))
    }
}
