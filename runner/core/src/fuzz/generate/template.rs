//! The notation of the grammar: Scheme text, with braces around what varies.
//!
//! | in braces | stands for |
//! |---|---|
//! | `digit`, `bit`, `count` | 1 to 9; 0 or 1; 0 to 3 |
//! | a capital | a name, the same throughout the template: see [`SLOTS`] |
//! | a type, `same` or `value A` | an expression of that type, of the template's type, or of `A`'s |
//! | `unportable`, `early`, `malformed`, `declared` | nothing; the template has that [`Ingredient`] |
//!
//! After a type come the names that the expression may use besides those around it (`X`), those that
//! it may not (`-X`), and any of: `variable` and `leaf`, for just that; `body`, which may start with
//! definitions, and `definitions`, which does; `closed`, which uses no name from around it; `pure`,
//! which has no effects.

use super::grammar::{TYPES, Type};

/// The capitals, and the type of name that each stands for. Those in one template are distinct. `V`
/// is a variable that is already in scope.
pub const SLOTS: [(&str, Option<Type>); 7] = [
    ("V", Some(Type::Number)),
    ("X", Some(Type::Number)),
    ("Y", Some(Type::Number)),
    ("L", Some(Type::List)),
    ("F", Some(Type::Unary)),
    ("A", None),
    ("B", None),
];

/// Something that only some programs have. Each is a bit of a set.
#[derive(Clone, Copy)]
pub enum Ingredient {
    /// Assignment and output.
    Effects = 1,
    Failures = 2,
    Malformed = 4,
    /// Uses of a name before its definition has run, and second definitions.
    Early = 8,
    /// What this language defines but the standard does not.
    Unportable = 16,
    /// Parameters that are declared lazy, as in exercise 4.31.
    Declarations = 32,
}

#[derive(Clone, Debug, Default)]
pub struct Template {
    pub pieces: Vec<Piece>,
    /// Indices into [`SLOTS`], in order.
    pub slots: Vec<usize>,
    /// The types of which a variable must be in scope.
    pub variables: Vec<Type>,
    pub ingredients: u8,
    /// The template with the least in each hole, for asking whether an implementation can run it.
    pub sample: String,
}

#[derive(Clone, Debug)]
pub enum Piece {
    Text(&'static str),
    Number(u8, u8),
    Name(usize),
    Hole(Hole),
}

#[derive(Clone, Debug)]
pub struct Hole {
    pub wanted: Wanted,
    pub shape: Shape,
    pub shown: Vec<usize>,
    pub hidden: Vec<usize>,
    pub is_closed: bool,
    pub is_pure: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Wanted {
    Fixed(Type),
    Same,
    ValueOf(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Expression,
    Variable,
    Leaf,
    Body,
    Definitions,
}

const EFFECTS: [&str; 6] = ["set!", "set-car!", "set-cdr!", "vector-set!", "display", "write"];

impl Template {
    /// Panics if the template is miswritten, since every one is a constant of the grammar.
    pub fn parse(text: &'static str) -> Template {
        let mut template = Template::default();
        for (index, part) in text.split(['{', '}']).enumerate() {
            let piece = if index % 2 == 0 { Some(Piece::Text(part)) } else { template.read(part) };
            template.sample += match piece {
                Some(Piece::Text(text)) => text,
                Some(Piece::Name(slot)) => SLOTS[slot].0,
                Some(_) => "0",
                None => "",
            };
            template.pieces.extend(piece);
        }
        if text.split(['(', ' ']).any(|word| EFFECTS.contains(&word)) {
            template.ingredients |= Ingredient::Effects as u8;
        }
        template.slots.sort();
        template.slots.dedup();
        template
    }

    /// The types that it cannot be filled in without.
    pub fn types(&self) -> impl Iterator<Item = Type> {
        self.pieces.iter().filter_map(|piece| match piece {
            Piece::Hole(Hole { wanted: Wanted::Fixed(wanted), .. }) => Some(*wanted),
            _ => None,
        })
    }

    fn read(&mut self, braced: &'static str) -> Option<Piece> {
        let words: Vec<&str> = braced.split(' ').collect();
        match words[..] {
            ["digit"] => return Some(Piece::Number(1, 9)),
            ["bit"] => return Some(Piece::Number(0, 1)),
            ["count"] => return Some(Piece::Number(0, 3)),
            ["unportable"] => self.ingredients |= Ingredient::Unportable as u8,
            ["declared"] => self.ingredients |= Ingredient::Declarations as u8,
            ["early"] => self.ingredients |= Ingredient::Early as u8,
            ["malformed"] => self.ingredients |= Ingredient::Malformed as u8,
            [capital] if capital.len() == 1 => return Some(Piece::Name(self.slot(capital))),
            _ => return Some(Piece::Hole(self.hole(&words))),
        }
        None
    }

    fn hole(&mut self, words: &[&str]) -> Hole {
        let (wanted, modifiers) = match words {
            ["same", rest @ ..] => (Wanted::Same, rest),
            ["value", capital, rest @ ..] => (Wanted::ValueOf(self.slot(capital)), rest),
            _ => {
                let entry = TYPES.iter().find(|entry| entry.0 == words[0]);
                (Wanted::Fixed(entry.expect("a hole should start with a type").1), &words[1..])
            }
        };
        let mut hole = Hole {
            wanted,
            shape: Shape::Expression,
            shown: Vec::new(),
            hidden: Vec::new(),
            is_closed: false,
            is_pure: false,
        };
        for &modifier in modifiers {
            match modifier {
                "variable" => hole.shape = Shape::Variable,
                "leaf" => hole.shape = Shape::Leaf,
                "body" => hole.shape = Shape::Body,
                "definitions" => hole.shape = Shape::Definitions,
                "closed" => hole.is_closed = true,
                "pure" => hole.is_pure = true,
                _ => match modifier.strip_prefix('-') {
                    Some(capital) => hole.hidden.push(self.slot(capital)),
                    None => hole.shown.push(self.slot(modifier)),
                },
            }
        }
        match (wanted, hole.shape) {
            (Wanted::Fixed(Type::Failure), _) => self.ingredients |= Ingredient::Failures as u8,
            (Wanted::Fixed(wanted), Shape::Variable) => self.variables.push(wanted),
            _ => {}
        }
        hole
    }

    fn slot(&mut self, capital: &str) -> usize {
        let slot = SLOTS.iter().position(|slot| slot.0 == capital).expect("a known capital");
        if capital == "V" {
            self.variables.push(Type::Number);
        }
        self.slots.push(slot);
        slot
    }
}
