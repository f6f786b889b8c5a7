//! Going through a form, with the scope of each part. A malformed form keeps its shape, so that an
//! evaluator can complain of it in its own time.

use super::scopes::{Meaning, Scope};
use super::{Expander, built_in};
use crate::syntax::{QUOTE, is_list, leading, make_lambda};
use crate::{Result, Symbol, Value};

const SYNTAX_RULES: Value = Value::Symbol(Symbol::pinned("syntax-rules"));

impl Expander<'_> {
    pub fn expression(&mut self, form: Value, scope: Scope) -> Result<Value> {
        match self.expand_head(form, scope)? {
            Value::Symbol(name) => self.reference(name, scope),
            form @ Value::Pair(_) => {
                self.deeper(|it| it.compound(form, scope)).map_err(|error| error.at(form.site()))
            }
            constant => self.datum(constant),
        }
    }

    /// Rewrites the form until it is no use of a macro.
    fn expand_head(&mut self, mut form: Value, scope: Scope) -> Result<Value> {
        while let Some((head @ Value::Symbol(name), _)) = self.rt.split(form) {
            let built_in =
                self.word(head, scope).filter(|it| !self.rt.macros.foreseen.contains(it));
            let rewritten = match (self.meaning(name, scope), built_in.and_then(built_in::find)) {
                (Meaning::Macro(rules, home), _) => {
                    self.apply_rules(rules, home, form, scope).map(Some)
                }
                (_, Some(rewrite)) => rewrite(self.rt, form),
                _ => Ok(None),
            };
            let Some(rewritten) = rewritten.map_err(|error| error.at(form.site()))? else { break };
            self.count_expansion().map_err(|error| error.at(form.site()))?;
            form = rewritten;
        }
        Ok(form)
    }

    fn compound(&mut self, form: Value, scope: Scope) -> Result<Value> {
        let (head, parts) = self.rt.split(form).unwrap_or_default();
        let parts = match self.keyword(form, scope) {
            "quote" | "syntax-rules" | "define-macro" => self.datum(parts)?,
            "quasiquote" => self.map(parts, |it, _, template| it.template(template, 1, scope))?,
            "lambda" => self.procedure(parts, scope)?,
            "define" => self.definition(parts, scope)?,
            "define-syntax" | "define-syntax-rule" if !self.define_syntax(form, scope)? => {
                self.datum(parts)?
            }
            "define-syntax" | "define-syntax-rule" => return Ok(self.nothing()),
            "begin" if parts.is_nil() && self.has_changed => return Ok(self.nothing()),
            keyword @ ("let-syntax" | "letrec-syntax") => {
                return self.let_syntax(form, keyword, scope);
            }
            keyword @ ("let" | "let*" | "letrec" | "letrec*" | "do") => {
                self.binding_form(parts, keyword, scope)?
            }
            "cond" => self.map(parts, |it, _, clause| it.each(clause, scope))?,
            "case" => self.map(parts, |it, at, part| {
                if at == 0 { it.expression(part, scope) } else { it.case_clause(part, scope) }
            })?,
            _ => return self.each(form, scope),
        };
        let head = self.expression(head, scope)?;
        Ok(self.rt.heap.cons(head, parts).at(form.site()))
    }

    /// What the definition of a macro leaves behind.
    fn nothing(&mut self) -> Value {
        self.rt.list(&[QUOTE, self.rt.ok()])
    }

    fn each(&mut self, forms: Value, scope: Scope) -> Result<Value> {
        self.map(forms, |it, _, form| it.expression(form, scope))
    }

    fn case_clause(&mut self, clause: Value, scope: Scope) -> Result<Value> {
        self.map(clause, |it, at, part| match (at, part) {
            (0, Value::Pair(_)) => it.datum(part),
            _ => it.expression(part, scope),
        })
    }

    /// A part of a quasiquote, inside so many more of those than of `unquote`.
    fn template(&mut self, template: Value, level: usize, scope: Scope) -> Result<Value> {
        if let Value::Vector(_) = template {
            return self.in_a_vector(template, |it, items| {
                it.map(items, |it, _, item| it.template(item, level, scope))
            });
        }
        let Some((first, rest)) = self.rt.split(template) else { return self.datum(template) };
        let has_one_part = matches!(self.rt.split(rest), Some((_, Value::Nil(_))));
        let level = match self.keyword(template, scope) {
            "unquote" | "unquote-splicing" if has_one_part && level == 1 => {
                return self.each(template, scope);
            }
            "unquote" | "unquote-splicing" if has_one_part => level - 1,
            "quasiquote" if has_one_part => level + 1,
            _ => level,
        };
        let (first, rest) = self.deeper(|it| {
            Ok((it.template(first, level, scope)?, it.template(rest, level, scope)?))
        })?;
        Ok(self.rt.heap.cons(first, rest).at(template.site()))
    }

    /// Parameters, and then a body.
    fn procedure(&mut self, parts: Value, scope: Scope) -> Result<Value> {
        let Some((parameters, body)) = self.rt.split(parts) else { return self.datum(parts) };
        let inner = self.frame(scope);
        let (parameters, body) = (self.parameters(parameters, inner)?, self.body(body, inner)?);
        Ok(self.rt.heap.cons(parameters, body))
    }

    fn parameters(&mut self, parameters: Value, scope: Scope) -> Result<Value> {
        let mut names = Vec::new();
        for parameter in Vec::from_iter(self.rt.items(parameters)) {
            names.push(match parameter {
                Value::Pair(_) => self.map(parameter, |it, at, part| {
                    if at == 0 { it.binder(part, scope) } else { it.datum(part) }
                })?,
                _ => self.binder(parameter, scope)?,
            });
        }
        let rest = self.binder(self.rt.measure(parameters).1, scope)?;
        Ok(self.rt.list_onto(&names, rest).at(parameters.site()))
    }

    fn binder(&mut self, name: Value, scope: Scope) -> Result<Value> {
        if let Value::Symbol(name) = name {
            Ok(self.bind(name, scope).into())
        } else {
            self.datum(name)
        }
    }

    fn definition(&mut self, parts: Value, scope: Scope) -> Result<Value> {
        let Some((target, rest)) = self.rt.split(parts) else { return self.datum(parts) };
        let (target, inner) = self.header(target, scope)?;
        let rest = if inner == scope { self.each(rest, scope)? } else { self.body(rest, inner)? };
        Ok(self.rt.heap.cons(target, rest))
    }

    /// A name with any lists of parameters round it, and the scope inside those.
    fn header(&mut self, target: Value, scope: Scope) -> Result<(Value, Scope)> {
        let Some((name, parameters)) = self.rt.split(target) else {
            return Ok((self.binder(target, scope)?, scope));
        };
        let (name, outer) = self.deeper(|it| it.header(name, scope))?;
        let inner = self.frame(outer);
        let parameters = self.parameters(parameters, inner)?;
        Ok((self.rt.heap.cons(name, parameters).at(target.site()), inner))
    }

    /// Every definition in a body is found first, since an earlier form may use its name.
    fn body(&mut self, body: Value, outer: Scope) -> Result<Value> {
        if !is_list(self.rt, body) {
            return self.datum(body);
        }
        let (scope, mut forms, mut pending) = (self.frame(outer), Vec::new(), vec![body]);
        while let Some(list) = pending.pop() {
            let Some((form, rest)) = self.rt.split(list) else { continue };
            let form = self.expand_head(form, scope)?;
            let parts = self.rt.split(form).unwrap_or_default().1;
            pending.push(rest);
            match self.keyword(form, scope) {
                "begin" if is_list(self.rt, parts) => pending.push(parts),
                "define-syntax" | "define-syntax-rule" if self.define_syntax(form, scope)? => {}
                keyword => {
                    let firsts =
                        std::iter::successors(Some(parts), |&it| Some(self.rt.split(it)?.0));
                    if let ("define", Some(Value::Symbol(name))) = (keyword, firsts.last()) {
                        self.bind(name, scope);
                    }
                    forms.push(form);
                }
            }
        }
        if forms.is_empty() && !body.is_nil() {
            forms.push(self.nothing());
        }
        let forms = self.rt.list(&forms).at(body.site());
        self.each(forms, scope)
    }

    /// What follows the keyword of a `let`, of one of its kin, or of a `do`.
    fn binding_form(&mut self, parts: Value, keyword: &str, outer: Scope) -> Result<Value> {
        let (mut inner, mut start, mut rest) = (self.frame(outer), Vec::new(), parts);
        if let ("let", Some((name @ Value::Symbol(_), more))) = (keyword, self.rt.split(parts)) {
            start.push(self.binder(name, inner)?);
            (inner, rest) = (self.frame(inner), more);
        }
        let Some((bindings, body)) = self.rt.split(rest) else { return self.datum(parts) };
        for binding in Vec::from_iter(self.rt.items(bindings).filter(|_| keyword != "let*")) {
            self.binder(self.rt.split(binding).unwrap_or_default().0, inner)?;
        }
        start.push(self.map(bindings, |it, _, binding| {
            let of_value = if ["let", "do"].contains(&keyword) { outer } else { inner };
            inner = if keyword == "let*" { it.frame(inner) } else { inner };
            it.map(binding, |it, at, part| match at {
                0 => it.binder(part, inner),
                _ => it.expression(part, if at == 1 { of_value } else { inner }),
            })
        })?);
        let body = match keyword {
            "do" => self.map(body, |it, at, part| {
                if at == 0 { it.each(part, inner) } else { it.expression(part, inner) }
            })?,
            _ => self.body(body, inner)?,
        };
        Ok(self.rt.list_onto(&start, body))
    }

    /// Says whether it is a macro of a kind that can be defined.
    fn define_syntax(&mut self, form: Value, scope: Scope) -> Result<bool> {
        let (name, transformer) = match (self.keyword(form, scope), leading(self.rt, form)) {
            ("define-syntax", Some(([name, transformer], Value::Nil(_)))) => (name, transformer),
            ("define-syntax-rule", Some(([pattern, template], Value::Nil(_)))) => {
                let rule = self.rt.list(&[pattern, template]);
                (
                    self.rt.split(pattern).unwrap_or_default().0,
                    self.rt.list(&[SYNTAX_RULES, Value::NIL, rule]),
                )
            }
            _ => return Ok(false),
        };
        let (Value::Symbol(name), Some(rules)) = (name, self.transformer(transformer, scope)?)
        else {
            return Ok(false);
        };
        self.bind_macro(name, scope, rules);
        Ok(true)
    }

    /// `((lambda () body ...))`
    fn let_syntax(&mut self, form: Value, keyword: &str, outer: Scope) -> Result<Value> {
        let malformed = |it: &Self| {
            it.rt.bad_syntax(form, &format!("expected ({keyword} ((name rules) ...) body ...)"))
        };
        let Some(([bindings], body @ Value::Pair(_))) =
            leading(self.rt, form).filter(|([it], _)| is_list(self.rt, *it))
        else {
            return Err(malformed(self));
        };
        let inner = self.frame(outer);
        for binding in Vec::from_iter(self.rt.items(bindings)) {
            let [Value::Symbol(name), transformer] = Vec::from_iter(self.rt.items(binding))[..]
            else {
                return Err(malformed(self));
            };
            match self
                .transformer(transformer, if keyword == "let-syntax" { outer } else { inner })?
            {
                Some(rules) => self.bind_macro(name, inner, rules),
                None => return self.datum(form),
            }
        }
        self.has_changed = true;
        let body = self.body(body, inner)?;
        let lambda = make_lambda(self.rt, Value::NIL, body).at(form.site());
        Ok(self.rt.list(&[lambda]).at(form.site()))
    }

    /// The rules of a `syntax-rules` form or of a macro's name, and their scope.
    fn transformer(&mut self, form: Value, scope: Scope) -> Result<Option<(Value, Scope)>> {
        if let Value::Symbol(name) = form
            && let Meaning::Macro(rules, home) = self.meaning(name, scope)
        {
            return Ok(Some((rules, home)));
        }
        let form = self.expand_head(form, scope)?;
        (self.keyword(form, scope) == "syntax-rules")
            .then(|| Ok((self.checked_rules(form, scope)?, scope)))
            .transpose()
    }
}
