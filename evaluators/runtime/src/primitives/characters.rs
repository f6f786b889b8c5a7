//! Characters.

use std::cmp::Ordering;
use std::convert::identity;

use super::{ANY, Binary, Primitive, plain, pure};
use crate::{Result, Runtime, Value};

pub static PRIMITIVES: &[Primitive] = &[
    pure("char?", 1, 1, |_, args| Ok(matches!(args[0], Value::Character(_)).into())),
    pure("char=?", 1, ANY, |rt, args| in_order(rt, args, identity, Ordering::is_eq))
        .binary(Binary::IsSameCharacter),
    pure("char<?", 1, ANY, |rt, args| in_order(rt, args, identity, Ordering::is_lt)),
    pure("char>?", 1, ANY, |rt, args| in_order(rt, args, identity, Ordering::is_gt)),
    pure("char<=?", 1, ANY, |rt, args| in_order(rt, args, identity, Ordering::is_le)),
    pure("char>=?", 1, ANY, |rt, args| in_order(rt, args, identity, Ordering::is_ge)),
    pure("char-ci=?", 1, ANY, |rt, args| in_order(rt, args, fold_case, Ordering::is_eq)),
    pure("char-ci<?", 1, ANY, |rt, args| in_order(rt, args, fold_case, Ordering::is_lt)),
    pure("char-ci>?", 1, ANY, |rt, args| in_order(rt, args, fold_case, Ordering::is_gt)),
    pure("char-ci<=?", 1, ANY, |rt, args| in_order(rt, args, fold_case, Ordering::is_le)),
    pure("char-ci>=?", 1, ANY, |rt, args| in_order(rt, args, fold_case, Ordering::is_ge)),
    pure("char-alphabetic?", 1, 1, |rt, args| Ok(rt.character(args[0])?.is_alphabetic().into())),
    pure("char-numeric?", 1, 1, |rt, args| Ok(rt.character(args[0])?.is_numeric().into())),
    pure("char-whitespace?", 1, 1, |rt, args| Ok(rt.character(args[0])?.is_whitespace().into())),
    pure("char-upper-case?", 1, 1, |rt, args| Ok(rt.character(args[0])?.is_uppercase().into())),
    pure("char-lower-case?", 1, 1, |rt, args| Ok(rt.character(args[0])?.is_lowercase().into())),
    pure("char-upcase", 1, 1, |rt, args| Ok(upcase(rt.character(args[0])?).into())),
    pure("char-downcase", 1, 1, |rt, args| Ok(downcase(rt.character(args[0])?).into())),
    pure("char->integer", 1, 1, |rt, args| Ok((rt.character(args[0])? as usize).into())),
    plain("integer->char", 1, 1, |rt, args| {
        let character = char::from_u32(rt.index_below(args[0], 1 << 21)? as u32);
        character
            .map(Value::from)
            .ok_or_else(|| rt.out_of_range(args[0], "is not a character's code"))
    }),
];

impl Runtime {
    pub(super) fn character(&self, value: Value) -> Result<char> {
        match value {
            Value::Character(character) => Ok(character.get()),
            _ => Err(self.wrong_type("a character", value)),
        }
    }
}

fn in_order(
    rt: &Runtime,
    arguments: &[Value],
    key: fn(char) -> char,
    holds: fn(Ordering) -> bool,
) -> Result<Value> {
    let (mut previous, mut all_hold) = (key(rt.character(arguments[0])?), true);
    for &argument in &arguments[1..] {
        let next = key(rt.character(argument)?);
        all_hold &= holds(previous.cmp(&next));
        previous = next;
    }
    Ok(all_hold.into())
}

fn upcase(character: char) -> char {
    single(character.to_uppercase()).unwrap_or(character)
}

/// Going by way of the capital joins letters such as `ς` and `σ`.
pub(super) fn fold_case(character: char) -> char {
    downcase(upcase(character))
}

fn downcase(character: char) -> char {
    single(character.to_lowercase()).unwrap_or(character)
}

/// A few letters, such as ß, change case into several. They stay as they are.
fn single(mut characters: impl ExactSizeIterator<Item = char>) -> Option<char> {
    if characters.len() == 1 { characters.next() } else { None }
}
