//! The walk over forms and scopes: what can be known of a program without running it.

use std::collections::{BTreeSet, HashMap};

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::syntax::{BUILT_IN_MACROS, KEYWORDS};

use super::definitions::{defined_names, definitions};

#[derive(Default)]
pub struct Outline<'a> {
    pub bindings: Vec<Binding<'a>>,
    /// The combinations.
    pub calls: Vec<&'a [Datum]>,
    /// The special forms, each with its keyword.
    pub special_forms: Vec<(&'a str, &'a Datum)>,
    pub bodies: Vec<&'a [Datum]>,
    /// What is quoted, part by part.
    pub data: Vec<&'a Datum>,
    /// The names, keywords too, that the program uses but does not bind, or uses before it defines them.
    pub free: BTreeSet<&'a str>,
    pub free_uses: Vec<&'a Datum>,
    /// The keyword of each malformed form.
    pub malformed: Vec<&'a str>,
    /// Definitions that stand for a value, which this language allows but the standard does not.
    pub misplaced: usize,
    /// If so, what is said of the rest is only a guess.
    pub has_macros: bool,
    scope: HashMap<&'a str, Vec<usize>>,
    /// The top-level bindings whose definitions have not been reached.
    undefined: BTreeSet<usize>,
    is_in_body: bool,
}

pub struct Binding<'a> {
    pub name: &'a Datum,
    /// What goes when the binding does: a definition, a `(name value)` or a parameter.
    pub declaration: &'a Datum,
    pub uses: Vec<&'a Datum>,
    /// The name in each later definition of it in the same frame.
    pub redefinitions: Vec<&'a Datum>,
    pub is_top_level: bool,
    pub parameter: Option<Parameter<'a>>,
}

#[derive(Clone, Copy)]
pub struct Parameter<'a> {
    /// The `lambda`, or the name that a definition or a named `let` gives the procedure.
    pub procedure: &'a Datum,
    pub position: usize,
    pub count: usize,
}

impl<'a> Outline<'a> {
    pub fn of(forms: &'a [Datum]) -> Outline<'a> {
        let mut outline = Outline::default();
        outline.declare_definitions(forms, 0);
        outline.bindings.iter_mut().for_each(|binding| binding.is_top_level = true);
        outline.undefined = (0..outline.bindings.len()).collect();
        for form in forms {
            outline.walk(form, true);
            for binding in
                defined_names(form).iter().filter_map(|name| outline.scope.get(name)?.first())
            {
                outline.undefined.remove(binding);
            }
        }
        outline
    }

    fn walk(&mut self, expression: &'a Datum, may_define: bool) {
        let items = match &expression.kind {
            Kind::Symbol(name) => return self.refer(expression, name),
            Kind::List(items) if !items.is_empty() => items,
            Kind::List(_) | Kind::Dotted(..) => return self.malformed.push("()"),
            _ => return,
        };
        if self.is_a_macro_use(expression) {
            return self.skim(expression);
        }
        let Some(keyword) = self.keyword(expression) else {
            self.calls.push(items);
            return self.walk_all(items);
        };
        self.free.insert(keyword);
        self.special_forms.push((keyword, expression));
        let first = self.bindings.len();
        if self.special_form(expression, keyword, &items[1..], may_define).is_none() {
            self.malformed.push(keyword);
        }
        self.leave_scope(first);
    }

    fn is_a_macro_use(&self, form: &'a Datum) -> bool {
        let Some(head) = form.head() else { return false };
        match self.scope.get(head).and_then(|bindings| bindings.last()) {
            Some(&binding) => self.bindings[binding]
                .declaration
                .head()
                .is_some_and(|it| it.starts_with("define-syntax")),
            None => is_about_macros(head),
        }
    }

    /// Only its expansion says which parts of a macro's definition or use are code. So each name in
    /// it that is not quoted is taken to be used.
    fn skim(&mut self, form: &'a Datum) {
        self.has_macros = true;
        match (&form.kind, self.keyword(form)) {
            (_, Some("quote")) => self.data.extend(form.descendants().skip(2)),
            (Kind::Symbol(name), _) if is_keyword(name) && !self.is_bound(name) => {
                self.free.extend([name.as_str()])
            }
            (Kind::Symbol(name), _) => self.refer(form, name),
            _ => form.children().for_each(|part| self.skim(part)),
        }
    }

    /// `None` if it is malformed.
    fn special_form(
        &mut self,
        form: &'a Datum,
        keyword: &str,
        parts: &'a [Datum],
        may_define: bool,
    ) -> Option<()> {
        match (keyword, parts) {
            ("quote", [datum]) => self.data.extend(datum.descendants()),
            ("quasiquote", [template]) => self.template(template),
            ("if", [_, _] | [_, _, _])
            | ("when" | "unless", [_, _, ..])
            | ("delay", [_])
            | ("cons-stream", [_, _])
            | ("set!", [Datum { kind: Kind::Symbol(_), .. }, _])
            | ("and" | "or", _) => self.walk_all(parts),
            ("begin", [_, ..]) => parts.iter().for_each(|part| self.walk(part, may_define)),
            ("lambda", [parameters, body @ ..]) => {
                let names = match &parameters.kind {
                    Kind::List(_) | Kind::Dotted(..) => parameters.children().collect(),
                    _ => vec![parameters],
                };
                self.declare(&names, parameter_name, Some(form))?;
                self.body(body)?
            }
            ("define", [target, rest @ ..]) => {
                self.misplaced += usize::from(!may_define);
                self.definition(target, rest)?
            }
            ("cond", [_, ..]) => self.clauses(parts, false)?,
            ("case", [key, clauses @ ..]) if !clauses.is_empty() => {
                self.walk(key, false);
                self.clauses(clauses, true)?
            }
            ("let", [name @ Datum { kind: Kind::Symbol(_), .. }, bindings, body @ ..]) => {
                let bindings = bindings_of(bindings, 2)?;
                self.initial_values(&bindings);
                self.declare(&[name], Some, None)?;
                self.declare(&bindings, first_item, Some(name))?;
                self.body(body)?
            }
            ("let" | "let*" | "letrec" | "letrec*", [bindings, body @ ..]) => {
                let bindings = bindings_of(bindings, 2)?;
                for group in bindings.chunks(if keyword == "let*" { 1 } else { usize::MAX }) {
                    if keyword.starts_with("letrec") {
                        self.declare(group, first_item, None)?;
                        self.initial_values(group);
                    } else {
                        self.initial_values(group);
                        self.declare(group, first_item, None)?;
                    }
                }
                self.body(body)?
            }
            ("do", [bindings, ending, commands @ ..]) => {
                let bindings = bindings_of(bindings, 3)?;
                self.initial_values(&bindings);
                self.declare(&bindings, first_item, None)?;
                let steps = bindings.iter().flat_map(|binding| binding.children().skip(2));
                steps.for_each(|step| self.walk(step, false));
                self.walk_all(ending.as_list().filter(|ending| !ending.is_empty())?);
                self.walk_all(commands)
            }
            _ => return None,
        }
        Some(())
    }

    fn definition(&mut self, target: &'a Datum, rest: &'a [Datum]) -> Option<()> {
        if target.as_symbol().is_some() {
            return (rest.len() == 1).then(|| self.walk_all(rest));
        }
        // A curried definition has a list of parameters at each level.
        let mut header = target;
        while let Kind::List(_) | Kind::Dotted(..) = header.kind {
            let name = first_item(header)?;
            let parameters: Vec<&Datum> = header.children().skip(1).collect();
            self.declare(&parameters, parameter_name, Some(name))?;
            header = name;
        }
        header.as_symbol()?;
        self.body(rest)
    }

    fn body(&mut self, body: &'a [Datum]) -> Option<()> {
        let (last, others) = body.split_last()?;
        self.bodies.push(body);
        self.declare_definitions(body, self.bindings.len());
        let was_in_body = std::mem::replace(&mut self.is_in_body, true);
        others.iter().for_each(|form| self.walk(form, true));
        self.walk(last, false);
        self.is_in_body = was_in_body;
        Some(())
    }

    fn clauses(&mut self, clauses: &'a [Datum], is_case: bool) -> Option<()> {
        for (index, clause) in clauses.iter().enumerate() {
            let (test, rest) = clause.as_list()?.split_first()?;
            if self.is_unbound(test, "else") {
                (index + 1 == clauses.len() && !rest.is_empty()).then_some(())?;
            } else if is_case {
                test.as_list().filter(|_| !rest.is_empty())?;
            } else {
                self.walk(test, false);
            }
            match rest {
                [arrow, receiver] if self.is_unbound(arrow, "=>") => self.walk(receiver, false),
                _ => self.walk_all(rest),
            }
        }
        Some(())
    }

    fn template(&mut self, template: &'a Datum) {
        match (template.head(), template.as_list()) {
            (Some("unquote" | "unquote-splicing"), Some([_, inside])) => self.walk(inside, false),
            _ => {
                self.data.push(template);
                template.children().for_each(|part| self.template(part))
            }
        }
    }

    fn walk_all(&mut self, expressions: &'a [Datum]) {
        expressions.iter().for_each(|expression| self.walk(expression, false));
    }

    fn initial_values(&mut self, bindings: &[&'a Datum]) {
        let values = bindings.iter().filter_map(|binding| binding.children().nth(1));
        values.for_each(|value| self.walk(value, false));
    }

    /// Binds the names of one frame, which must be distinct symbols.
    fn declare(
        &mut self,
        declarations: &[&'a Datum],
        name_of: fn(&'a Datum) -> Option<&'a Datum>,
        procedure: Option<&'a Datum>,
    ) -> Option<()> {
        let (first, count) = (self.bindings.len(), declarations.len());
        for (position, &declaration) in declarations.iter().enumerate() {
            let parameter = procedure.map(|procedure| Parameter { procedure, position, count });
            self.bind(name_of(declaration)?, declaration, parameter, first)?;
        }
        Some(())
    }

    /// Binds every name that these forms can define in their own frame.
    fn declare_definitions(&mut self, forms: &'a [Datum], first: usize) {
        for form in forms {
            for (name, definition) in
                definitions(form, &|form| form.head().filter(|&it| !self.is_bound(it)))
            {
                // A second definition of a name is the same binding.
                let earlier = self
                    .bind(name, definition, None, first)
                    .is_none()
                    .then(|| self.scope.get(name.as_symbol()?)?.last());
                if let Some(&earlier) = earlier.flatten() {
                    self.bindings[earlier].redefinitions.push(name);
                }
            }
        }
    }

    /// `None` unless the name is a symbol that no binding from `first` on has.
    fn bind(
        &mut self,
        name: &'a Datum,
        declaration: &'a Datum,
        parameter: Option<Parameter<'a>>,
        first: usize,
    ) -> Option<()> {
        let shadowed = self.scope.entry(name.as_symbol()?).or_default();
        shadowed.last().is_none_or(|&nearest| nearest < first).then_some(())?;
        shadowed.push(self.bindings.len());
        self.bindings.push(Binding {
            name,
            declaration,
            uses: Vec::new(),
            redefinitions: Vec::new(),
            is_top_level: false,
            parameter,
        });
        Some(())
    }

    fn leave_scope(&mut self, first: usize) {
        for name in self.bindings[first..].iter().filter_map(|binding| binding.name.as_symbol()) {
            if let Some(shadowed) = self.scope.get_mut(name) {
                shadowed.pop_if(|nearest| *nearest >= first);
            }
        }
    }

    fn refer(&mut self, variable: &'a Datum, name: &'a str) {
        if let Some(&binding) = self.scope.get(name).and_then(|bindings| bindings.last()) {
            self.bindings[binding].uses.push(variable);
        }
        match self.is_bound(name) {
            true => {}
            false if is_keyword(name) => self.malformed.push("a keyword as a variable"),
            false => {
                self.free.insert(name);
                self.free_uses.push(variable);
            }
        }
    }

    /// A body may use any top-level name, since it runs later.
    fn is_bound(&self, name: &str) -> bool {
        let binding = self.scope.get(name).and_then(|bindings| bindings.last());
        binding.is_some_and(|binding| self.is_in_body || !self.undefined.contains(binding))
    }

    fn is_unbound(&self, datum: &Datum, name: &str) -> bool {
        datum.as_symbol() == Some(name) && !self.is_bound(name)
    }

    fn keyword(&self, form: &'a Datum) -> Option<&'a str> {
        form.head().filter(|&name| is_keyword(name) && !self.is_bound(name))
    }
}

fn is_keyword(name: &str) -> bool {
    KEYWORDS.iter().any(|(keyword, _)| *keyword == name)
}

/// Whether it defines macros, or is a built-in one.
fn is_about_macros(name: &str) -> bool {
    ["define-syntax", "define-syntax-rule", "let-syntax", "letrec-syntax"].contains(&name)
        || BUILT_IN_MACROS.iter().any(|(known, _)| *known == name)
}

fn first_item(list: &Datum) -> Option<&Datum> {
    list.children().next()
}

/// The items of a list of bindings, each a list of two to `longest` items.
fn bindings_of(list: &Datum, longest: usize) -> Option<Vec<&Datum>> {
    let has_shape = |binding: &&Datum| {
        binding.as_list().is_some_and(|items| (2..=longest).contains(&items.len()))
    };
    list.as_list()?.iter().map(|binding| Some(binding).filter(has_shape)).collect()
}

/// The name in a parameter, which may be declared as in exercise 4.31.
fn parameter_name(parameter: &Datum) -> Option<&Datum> {
    match parameter.as_list() {
        Some([name, word]) if matches!(word.as_symbol(), Some("lazy" | "lazy-memo")) => Some(name),
        _ => Some(parameter),
    }
}
