//! Writing one program, by filling in templates.

use fastrand::Rng;

use super::Generator;
use super::grammar::{NAMES, Type};
use super::template::{Hole, Ingredient, Piece, SLOTS, Shape, Template, Wanted};

pub struct Writer<'a> {
    generator: &'a Generator,
    random: Rng,
    text: String,
}

/// Where an expression stands. Sets of names have a bit for each index into [`NAMES`].
#[derive(Clone, Copy)]
struct Context {
    visible: u32,
    /// The names bound most closely, which are used most.
    nearest: u32,
    /// About how many more forms the expression may have.
    size: u32,
    ingredients: u8,
}

const NUMBERS: u32 = names_of(Type::Number);
/// The names whose use runs no code of the program's, and so can have no effect.
const PLAIN_DATA: u32 = NUMBERS | names_of(Type::List);

impl<'a> Writer<'a> {
    pub fn new(generator: &'a Generator, random: Rng) -> Writer<'a> {
        Writer { generator, random, text: String::new() }
    }

    /// Some definitions, some expressions, and a look at the state that they leave.
    pub fn program(mut self, ingredients: u8) -> String {
        let mut context = Context { visible: 0, nearest: 0, size: 0, ingredients };
        if self.generator.has_definitions {
            for _ in 0..self.random.u32(1..=4) {
                let name = self.fresh_name(None, context.visible);
                let size = if NUMBERS >> name & 1 == 1 { 1 } else { self.random.u32(2..=6) };
                self.definition(name, Context { size, ..context });
                self.text.push('\n');
                context = context.with(context.visible | 1 << name);
            }
        }
        for _ in 0..self.random.u32(1..=2) {
            let size = self.random.u32(3..=10);
            self.expression(Type::Datum, Context { size, ..context });
            self.text.push('\n');
        }
        if context.has(Ingredient::Effects)
            && let Some(name) = self.one_of(context.visible & PLAIN_DATA)
        {
            self.text.extend([NAMES[name].0, "\n"]);
        }
        self.text
    }

    fn expression(&mut self, wanted: Type, context: Context) {
        let generator = self.generator;
        let is_data = matches!(wanted, Type::Number | Type::List);
        let variable_share = match (is_data, context.size) {
            (true, 0) => 65,
            (true, _) => 2,
            (false, _) => 50,
        };
        if self.chance(variable_share) && self.variable(wanted, context) {
            return;
        }
        if let Some(template) = self.use_of_a_near_name(wanted, context) {
            return self.fill(template, wanted, context);
        }
        let control_share = match wanted {
            Type::Number | Type::List => 40,
            Type::Datum | Type::Risky | Type::Failure => 0,
            _ => 8,
        };
        let choices = match self.chance(control_share) {
            true => &generator.control,
            false => &generator.forms[wanted as usize],
        };
        let fits = |template: &Template| context.admits(template);
        let template = (context.size > 0)
            .then(|| choices.pick(&mut self.random, fits))
            .flatten()
            .or_else(|| generator.leaves[wanted as usize].pick(&mut self.random, fits));
        match template {
            Some(template) => self.fill(template, wanted, context),
            // Only an implementation with next to nothing has no way to make a value.
            None => self.text.push('0'),
        }
    }

    /// Left to chance, most procedures would never be called.
    fn use_of_a_near_name(&mut self, wanted: Type, context: Context) -> Option<&'a Template> {
        let name = self.one_of(context.nearest & context.visible & !PLAIN_DATA)?;
        self.chance(if context.size > 0 { 45 } else { 15 }).then_some(())?;
        let fits = |one: &Template| one.variables == [NAMES[name].1] && context.admits(one);
        self.generator.forms[wanted as usize].pick(&mut self.random, fits)
    }

    /// Writes a variable of this type, if there is one.
    fn variable(&mut self, wanted: Type, context: Context) -> bool {
        let candidates = context.visible & names_of(wanted);
        let near = if self.chance(60) { self.one_of(candidates & context.nearest) } else { None };
        let name = near.or_else(|| self.one_of(candidates));
        self.text.extend(name.map(|name| NAMES[name].0));
        name.is_some()
    }

    fn fill(&mut self, template: &Template, wanted: Type, context: Context) {
        let (mut names, mut taken) = ([0; SLOTS.len()], 0);
        for &slot in &template.slots {
            let in_scope = if SLOTS[slot].0 == "V" { context.visible & NUMBERS } else { 0 };
            names[slot] =
                self.one_of(in_scope).unwrap_or_else(|| self.fresh_name(SLOTS[slot].1, taken));
            taken |= 1 << names[slot];
        }
        let grows =
            |piece: &&Piece| matches!(piece, Piece::Hole(hole) if hole.shape != Shape::Variable);
        let mut holes = template.pieces.iter().filter(grows).count() as u32;
        // A template that is one hole and no more is not a form of its own.
        let is_form = matches!(template.pieces[0], Piece::Text(text) if !text.is_empty());
        let mut size_left = context.size.saturating_sub(is_form.into());
        for piece in &template.pieces {
            match piece {
                Piece::Text(text) => self.text += text,
                Piece::Number(least, most) => {
                    self.text.push(char::from(b'0' + self.random.u8(*least..=*most)))
                }
                Piece::Name(slot) => self.text += NAMES[names[*slot]].0,
                Piece::Hole(hole) => {
                    let mut size = 0;
                    if grows(&piece) {
                        size = match holes {
                            1 => size_left,
                            _ => self.random.u32(..=2 * size_left / holes),
                        };
                        (size_left, holes) = (size_left - size, holes - 1);
                    }
                    self.hole(hole, wanted, &names, Context { size, ..context });
                }
            }
        }
    }

    fn hole(&mut self, hole: &Hole, same: Type, names: &[usize], mut context: Context) {
        let set = |slots: &[usize]| slots.iter().fold(0, |set, &slot| set | 1 << names[slot]);
        if hole.is_closed {
            context.visible = 0;
        }
        if hole.is_pure {
            context.visible &= PLAIN_DATA;
            context.ingredients &= !(Ingredient::Effects as u8);
        }
        context.visible &= !set(&hole.hidden);
        context = context.with(set(&hole.shown));
        let wanted = match hole.wanted {
            Wanted::Fixed(wanted) => wanted,
            Wanted::Same => same,
            Wanted::ValueOf(slot) => NAMES[names[slot]].1,
        };
        match hole.shape {
            Shape::Variable => drop(self.variable(wanted, context)),
            Shape::Leaf => self.expression(wanted, Context { size: 0, ..context }),
            Shape::Expression => self.expression(wanted, context),
            Shape::Body | Shape::Definitions => {
                let defines =
                    hole.shape == Shape::Definitions || context.size > 1 && self.chance(25);
                if defines && self.generator.has_internal_definitions {
                    context = self.internal_definitions(context);
                }
                if context.size > 0 && self.generator.has_long_bodies && self.chance(25) {
                    self.expression(Type::Action, Context { size: context.size / 3, ..context });
                    self.text.push(' ');
                }
                self.expression(wanted, context);
            }
        }
    }

    /// Writes the start of a body, and gives the context for the rest of it.
    fn internal_definitions(&mut self, outer: Context) -> Context {
        let (mut names, mut defined) = (Vec::new(), 0);
        for _ in 0..self.random.u32(1..=3) {
            let name = self.fresh_name(None, defined);
            defined |= 1 << name;
            names.push(name);
        }
        let is_early = outer.has(Ingredient::Early);
        let mut context =
            Context { visible: outer.visible & !defined, size: outer.size / 2, ..outer };
        if is_early {
            context = context.with(defined & PLAIN_DATA);
        }
        let mut definitions = Vec::new();
        for name in names {
            let start = self.text.len();
            let size = self.random.u32(..=context.size);
            self.definition(name, Context { size, ..context });
            definitions.push(self.text.split_off(start));
            context.visible |= 1 << name;
            context.nearest |= 1 << name;
        }
        if is_early && self.chance(40) {
            definitions.rotate_right(1);
        }
        if is_early && outer.has(Ingredient::Unportable) && self.chance(20) {
            let start = self.text.len();
            self.expression(Type::Action, Context { size: 1, ..context });
            let place = self.random.u32(..definitions.len() as u32);
            definitions.insert(place as usize, self.text.split_off(start));
        }
        self.text.extend(definitions.iter().flat_map(|definition| [definition, " "]));
        context.with(defined)
    }

    fn definition(&mut self, name: usize, context: Context) {
        let (name, wanted) = NAMES[name];
        let start = self.text.len();
        self.expression(wanted, context);
        let value = self.text.split_off(start);
        let is_short = self.generator.has_procedure_definitions && self.chance(80);
        self.text += &match value.strip_prefix("(lambda (").filter(|_| is_short) {
            Some(rest) if rest.starts_with(')') => format!("(define ({name}{rest}"),
            Some(rest) => format!("(define ({name} {rest}"),
            None => format!("(define {name} {value})"),
        };
    }

    /// A name that is not among those `taken`. Left to choose its type, it favours numbers.
    fn fresh_name(&mut self, wanted: Option<Type>, taken: u32) -> usize {
        let preferred = match wanted {
            Some(wanted) => names_of(wanted),
            None if self.chance(35) => NUMBERS,
            None => self.generator.names,
        };
        let name = self.one_of(preferred & !taken).or_else(|| self.one_of(NUMBERS & !taken));
        name.expect("nothing should bind more names than there are for numbers")
    }

    fn one_of(&mut self, names: u32) -> Option<usize> {
        let place = self.random.u32(..names.count_ones().max(1));
        (0..NAMES.len()).filter(|name| names >> name & 1 == 1).nth(place as usize)
    }

    fn chance(&mut self, in_a_hundred: u8) -> bool {
        self.random.u8(..100) < in_a_hundred
    }
}

impl Context {
    fn has(self, ingredient: Ingredient) -> bool {
        self.ingredients & ingredient as u8 != 0
    }

    fn with(self, names: u32) -> Context {
        let nearest = if names == 0 { self.nearest } else { names };
        Context { visible: self.visible | names, nearest, ..self }
    }

    fn admits(self, template: &Template) -> bool {
        template.ingredients & !self.ingredients == 0
            && template.variables.iter().all(|&wanted| self.visible & names_of(wanted) != 0)
    }
}

const fn names_of(wanted: Type) -> u32 {
    let (mut set, mut name) = (0, 0);
    while name < NAMES.len() {
        set |= ((NAMES[name].1 as u8 == wanted as u8) as u32) << name;
        name += 1;
    }
    set
}
