//! Making programs at random.

mod grammar;
mod template;
mod writer;

use fastrand::Rng;

use crate::program::Program;
use grammar::{CONTROL, NAMES, Rules, TYPES, Type};
pub use template::Ingredient;
use template::Template;
use writer::Writer;

/// The grammar, cut down to what the implementations have.
pub struct Generator {
    /// By type.
    forms: Vec<Choices>,
    leaves: Vec<Choices>,
    control: Choices,
    /// The names of the types that can be made, as a set of indices into [`NAMES`].
    names: u32,
    has_definitions: bool,
    has_procedure_definitions: bool,
    has_long_bodies: bool,
    has_internal_definitions: bool,
    ingredients: u8,
}

/// Templates, each with the total weight up to and including it.
#[derive(Default)]
struct Choices(Vec<(u32, Template)>);

/// How many programs in a hundred may have each ingredient. One that had them all would seldom get
/// past its first error.
const SHARES: [(Ingredient, u8); 6] = [
    (Ingredient::Effects, 80),
    (Ingredient::Failures, 40),
    (Ingredient::Malformed, 25),
    (Ingredient::Early, 35),
    (Ingredient::Unportable, 100),
    (Ingredient::Declarations, 50),
];

impl Generator {
    /// `can_run` says whether the implementations have all that a program uses.
    pub fn new(can_run: impl Fn(&Program) -> bool, without: &[Ingredient]) -> Generator {
        let has = |sample: &str| can_run(&Program::own(sample));
        let ingredients = without.iter().fold(u8::MAX, |set, &left_out| set & !(left_out as u8));
        let choices = |rules: Rules, makeable: &[Type]| {
            let mut choices = Choices::default();
            for &(weight, text) in rules {
                let template = Template::parse(text);
                if template.ingredients & !ingredients == 0
                    && has(&template.sample)
                    && template.types().all(|wanted| makeable.contains(&wanted))
                {
                    choices.0.push((choices.total() + weight, template));
                }
            }
            choices
        };
        // Leaves are made of earlier types, and of these, for which a number will always do.
        let mut makeable = vec![Type::Number, Type::Test, Type::Action, Type::Risky];
        for (_, made, _, leaves) in TYPES {
            if !choices(leaves, &makeable).0.is_empty() {
                makeable.push(made);
            }
        }
        let names = (0..NAMES.len()).filter(|&name| makeable.contains(&NAMES[name].1));
        Generator {
            forms: TYPES.iter().map(|entry| choices(entry.2, &makeable)).collect(),
            leaves: TYPES.iter().map(|entry| choices(entry.3, &makeable)).collect(),
            control: choices(CONTROL, &makeable),
            names: names.fold(0, |set, name| set | 1 << name),
            has_definitions: has("(define x 0)"),
            has_procedure_definitions: has("(define (f) 0)"),
            has_long_bodies: has("(lambda () 0 0)"),
            has_internal_definitions: has("(lambda () (define x 0) x)"),
            ingredients,
        }
    }

    /// A program that depends on nothing but the grammar, the seed and its number.
    pub fn program(&self, seed: u64, number: u64) -> Program {
        // Neighbouring seeds must not give the same programs under other numbers.
        let start = Rng::with_seed(seed).u64(..);
        let mut random = Rng::with_seed(Rng::with_seed(start ^ number).u64(..));
        // Only a generator that has declarations spends a draw on them.
        let has_declarations = self.ingredients & Ingredient::Declarations as u8 != 0;
        let shares = &SHARES[..SHARES.len() - usize::from(!has_declarations)];
        let drawn = shares.iter().filter(|(_, share)| random.u8(..100) < *share);
        let ingredients = drawn.fold(0, |set, &(ingredient, _)| set | ingredient as u8);
        Program::own(&Writer::new(self, random).program(ingredients & self.ingredients))
    }

    /// A program that uses everything in the grammar.
    pub fn sample() -> Program {
        let rules = TYPES.iter().flat_map(|entry| [entry.2, entry.3]).chain([CONTROL]).flatten();
        Program::own(
            &rules.map(|(_, text)| Template::parse(text).sample + "\n").collect::<String>(),
        )
    }
}

impl Choices {
    fn total(&self) -> u32 {
        self.0.last().map_or(0, |(total, _)| *total)
    }

    /// A template that `fits`, by weight.
    fn pick(&self, random: &mut Rng, fits: impl Fn(&Template) -> bool) -> Option<&Template> {
        const TRIES: usize = 12;
        let draw = |_| {
            let point = random.u32(..self.total().max(1));
            self.0.get(self.0.partition_point(|(total, _)| *total <= point))
        };
        let candidates = (0..TRIES).filter_map(draw).chain(&self.0);
        candidates.map(|(_, template)| template).find(|template| fits(template))
    }
}
