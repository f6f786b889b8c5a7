//! `syntax-rules`: matching a use against a pattern, and filling in the template.

use super::Expander;
use super::scopes::{Meaning, Scope};
use crate::primitives::copy_code;
use crate::syntax::is_list;
use crate::{Result, Site, Symbol, Value};

/// A macro's `syntax-rules` form, taken apart for one use.
struct Rules {
    /// Another symbol for the ellipsis, if it has chosen one.
    ellipsis: Option<Symbol>,
    literals: Vec<Value>,
    rules: Value,
    home: Scope,
    /// Where the use stands, in the scopes and in the source.
    scope: Scope,
    site: Site,
    /// The names that the template has brought in so far, each with its alias.
    aliases: Vec<(Symbol, Symbol)>,
}

/// What a pattern variable stands for: a form, or one match for each round of an ellipsis.
enum Match {
    One(Value),
    Many(Vec<Match>),
}

/// A variable, and the number of ellipses that follow it.
type Variable = (Symbol, usize);

impl Expander<'_> {
    /// A copy of a `syntax-rules` form, once its shape has been checked.
    pub fn checked_rules(&mut self, form: Value, home: Scope) -> Result<Value> {
        let form = self.unboxed(form)?;
        let rules = self.take_apart(form, home, home, form.site());
        let is_a_rule = |rule: Value| {
            self.rt.measure(rule) == (2, Value::NIL)
                && matches!(self.rt.split(rule), Some((Value::Pair(_), _)))
        };
        let literals = self.rt.items(form).nth(1 + usize::from(rules.ellipsis.is_some()));
        let is_sound = is_list(self.rt, form)
            && literals.is_some_and(|it| is_list(self.rt, it))
            && rules.literals.iter().all(|it| matches!(it, Value::Symbol(_)))
            && self.rt.items(rules.rules).all(is_a_rule);
        is_sound.then_some(form).ok_or_else(|| {
            self.rt.bad_syntax(form, "expected (syntax-rules (literal ...) (pattern template) ...)")
        })
    }

    /// Rewrites a use by the first rule that fits it.
    pub fn apply_rules(
        &mut self,
        transformer: Value,
        home: Scope,
        form: Value,
        scope: Scope,
    ) -> Result<Value> {
        let mut rules = self.take_apart(transformer, home, scope, form.site());
        let (head, operands) = self.rt.split(form).unwrap_or_default();
        for rule in Vec::from_iter(self.rt.items(rules.rules)) {
            let [pattern, template] =
                [0, 1].map(|at| self.rt.items(rule).nth(at).unwrap_or_default());
            let mut found = Vec::new();
            if self.matches(
                &rules,
                self.rt.split(pattern).unwrap_or_default().1,
                operands,
                &mut found,
            )? {
                let found = Vec::from_iter(found.iter().map(|(variable, it)| (*variable, it)));
                return self.fill(&mut rules, template, &found, true);
            }
        }
        Err(self
            .rt
            .bad_syntax(form, &format!("no rule of the macro `{}` fits", self.rt.describe(head))))
    }

    fn take_apart(&self, transformer: Value, home: Scope, scope: Scope, site: Site) -> Rules {
        let next = |list: Value| self.rt.split(list).unwrap_or_default();
        let (ellipsis, (literals, rules)) = match next(next(transformer).1) {
            (Value::Symbol(own), rest) => (Some(own), next(rest)),
            usual => (None, usual),
        };
        Rules {
            ellipsis,
            literals: self.rt.items(literals).collect(),
            rules,
            home,
            scope,
            site,
            aliases: Vec::new(),
        }
    }

    /// `eval` boxes quoted data, which a pattern or a template must be able to look into.
    fn unboxed(&mut self, value: Value) -> Result<Value> {
        match value {
            Value::Literal(boxed) => copy_code(self.rt, self.rt.heap[boxed].car, 0, true),
            Value::Pair(_) => self.deeper(|it| {
                let items: Result<Vec<_>> = Vec::from_iter(it.rt.items(value))
                    .into_iter()
                    .map(|item| it.unboxed(item))
                    .collect();
                Ok(it.rt.make_list(&items?, it.rt.measure(value).1)?.at(value.site()))
            }),
            _ => Ok(value),
        }
    }

    /// Whether the value is `...` or `_`, as the `word` says, with its usual meaning.
    fn is_special(&self, rules: &Rules, value: Value, word: &str) -> bool {
        let Value::Symbol(name) = value else { return false };
        let is_usual = || {
            self.rt.name(name) == word
                && matches!(self.meaning(name, rules.home), Meaning::Global(_))
        };
        rules.ellipsis.filter(|_| word == "...").map_or_else(is_usual, |own| own == name)
            && !rules.literals.contains(&value)
    }

    /// How many ellipses a list starts with, and what follows them.
    fn after_ellipses(&self, rules: &Rules, mut list: Value) -> (usize, Value) {
        let mut count = 0;
        while let Some((_, rest)) =
            self.rt.split(list).filter(|&(it, _)| self.is_special(rules, it, "..."))
        {
            (count, list) = (count + 1, rest);
        }
        (count, list)
    }

    fn matches(
        &mut self,
        rules: &Rules,
        mut pattern: Value,
        mut form: Value,
        found: &mut Vec<(Variable, Match)>,
    ) -> Result<bool> {
        if let (Value::Pair(_), Value::Literal(_)) = (pattern, form) {
            form = self.unboxed(form)?;
        }
        while let Some((part, rest)) = self.rt.split(pattern) {
            let (ellipses, rest) = self.after_ellipses(rules, rest);
            let count = if ellipses == 0 {
                Some(1)
            } else {
                self.rt.measure(form).0.checked_sub(self.rt.measure(rest).0)
            };
            let Some(count) = count else { return Ok(false) };
            let first = found.len();
            if ellipses > 0 {
                found.extend(
                    self.variables(rules, part, 1)?
                        .into_iter()
                        .map(|it| (it, Match::Many(Vec::new()))),
                );
            }
            for _ in 0..count {
                let (Some((item, more)), mut inside) = (self.rt.split(form), Vec::new()) else {
                    return Ok(false);
                };
                if !self.deeper(|it| {
                    it.matches(rules, part, item, if ellipses == 0 { found } else { &mut inside })
                })? {
                    return Ok(false);
                }
                for ((_, rounds), (_, one)) in found[first..].iter_mut().zip(inside) {
                    if let Match::Many(rounds) = rounds {
                        rounds.push(one);
                    }
                }
                form = more;
            }
            pattern = rest;
        }
        Ok(match (pattern, form) {
            (Value::Symbol(literal), _) if rules.literals.contains(&pattern) => {
                matches!(form, Value::Symbol(name) if self.meaning(name, rules.scope) == self.meaning(literal, rules.home))
            }
            (Value::Symbol(name), _) => {
                found.extend(
                    (!self.is_special(rules, pattern, "_"))
                        .then_some(((name, 0), Match::One(form))),
                );
                true
            }
            (Value::Vector(_), Value::Vector(_)) => {
                let (pattern, form) = (self.as_list(pattern)?, self.as_list(form)?);
                self.deeper(|it| it.matches(rules, pattern, form, found))?
            }
            (Value::String(a), Value::String(b)) => self.rt.heap[a] == self.rt.heap[b],
            _ => self.rt.is_eqv(pattern, form),
        })
    }

    /// Those of a pattern or a template, in order, with `outside` more ellipses each.
    fn variables(&mut self, rules: &Rules, form: Value, outside: usize) -> Result<Vec<Variable>> {
        let (mut all, mut rest) = (Vec::new(), self.as_list(form)?);
        while let Some((part, more)) = self.rt.split(rest) {
            let (ellipses, more) = self.after_ellipses(rules, more);
            all.extend(self.deeper(|it| it.variables(rules, part, outside + ellipses))?);
            rest = more;
        }
        match rest {
            Value::Symbol(name)
                if !rules.literals.contains(&rest) && !self.is_special(rules, rest, "_") =>
            {
                all.push((name, outside))
            }
            Value::Vector(_) => all.extend(self.variables(rules, rest, outside)?),
            _ => {}
        }
        Ok(all)
    }

    /// Whatever the template brings in has the site of the use. Inside `(... template)`, an ellipsis does not repeat.
    fn fill(
        &mut self,
        rules: &mut Rules,
        template: Value,
        found: &[(Variable, &Match)],
        repeats: bool,
    ) -> Result<Value> {
        match (template, self.rt.split(template)) {
            (Value::Symbol(name), _) => match found
                .iter()
                .rfind(|((variable, _), _)| *variable == name)
            {
                Some((_, Match::One(form))) => Ok(*form),
                Some(_) => Err(self.rt.bad_syntax(
                    template.at(rules.site),
                    "in the macro's template, this needs more ellipses after it",
                )),
                None => {
                    let known =
                        rules.aliases.iter().find(|(it, _)| *it == name).map(|&(_, alias)| alias);
                    let alias = known.unwrap_or_else(|| self.alias(name, rules.home));
                    rules.aliases.extend(known.is_none().then_some((name, alias)));
                    Ok(alias.at(rules.site).into())
                }
            },
            (Value::Vector(_), _) => {
                self.in_a_vector(template, |it, items| it.fill(rules, items, found, repeats))
            }
            (_, Some((first, rest))) if repeats && self.is_special(rules, first, "...") => {
                self.fill(rules, self.rt.split(rest).unwrap_or_default().0, found, false)
            }
            (_, Some(_)) => {
                let (mut items, mut rest) = (Vec::new(), template);
                while let Some((part, more)) = self.rt.split(rest) {
                    let (ellipses, more) =
                        if repeats { self.after_ellipses(rules, more) } else { (0, more) };
                    self.deeper(|it| it.repeat(rules, part, ellipses, found, repeats, &mut items))?;
                    rest = more;
                }
                let end = self.fill(rules, rest, found, repeats)?;
                Ok(self.rt.make_list(&items, end)?.at(rules.site))
            }
            _ => Ok(template.at(rules.site)),
        }
    }

    /// Adds what a part of a template gives when so many ellipses follow it.
    fn repeat(
        &mut self,
        rules: &mut Rules,
        part: Value,
        ellipses: usize,
        found: &[(Variable, &Match)],
        repeats: bool,
        items: &mut Vec<Value>,
    ) -> Result<()> {
        let Some(inner) = ellipses.checked_sub(1) else {
            items.push(self.fill(rules, part, found, repeats)?);
            return Ok(());
        };
        // A variable that the ellipses inside the part use up stays the same in each round, if any other can vary.
        let used = self.variables(rules, part, inner)?;
        let varying = |is_strict: bool| {
            let latest = used.iter().filter_map(|&(name, inside)| {
                Some((*found.iter().rfind(|it| it.0.0 == name)?, inside))
            });
            Vec::from_iter(latest.filter_map(|(((name, depth), it), inside)| match it {
                Match::Many(rounds) if !is_strict || depth > inside => {
                    Some(((name, depth - 1), rounds))
                }
                _ => None,
            }))
        };
        let varying =
            Some(varying(true)).filter(|it| !it.is_empty()).unwrap_or_else(|| varying(false));
        let count = varying
            .first()
            .map(|(_, rounds)| rounds.len())
            .filter(|&count| varying.iter().all(|it| it.1.len() == count));
        let Some(count) = count else {
            return Err(self.rt.bad_syntax(
                part.at(rules.site),
                "in the macro's template, the ellipsis after this has no one number of rounds",
            ));
        };
        (0..count).try_for_each(|round| {
            let now = found
                .iter()
                .copied()
                .chain(varying.iter().map(|&(variable, rounds)| (variable, &rounds[round])));
            self.repeat(rules, part, inner, &Vec::from_iter(now), repeats, items)
        })
    }
}
