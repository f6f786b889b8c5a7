//! A stable, bottom-up merge sort that can stop at each comparison to ask the evaluator.

use super::{Primitive, control};
use crate::lazy_pairs::Extent::Elements;
use crate::request::Locals;
use crate::{Request, Result, Runtime, Value};

pub static PRIMITIVES: &[Primitive] = &[control("sort", 2, 2, start)];

const SEQUENCE: usize = 0;
const LESS: usize = 1;
/// The length of the runs being merged, where the pair of them starts, and the head of each.
const CURSORS: usize = 2;
/// The items, and then as many places to merge them into.
const ITEMS: usize = 6;

fn start(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let items = match locals[SEQUENCE] {
        Value::Vector(vector) => rt.heap[vector].clone(),
        list => rt.list_items(list, Elements)?.into_vec(),
    };
    rt.procedure(locals[LESS])?;
    rt.reserve(items.len(), 2 * size_of::<Value>())?;
    locals.stack.extend([1, 0, 0, 1].map(Value::Integer));
    locals.stack.extend(items.iter().chain(&items));
    merge(rt, locals, None)
}

/// `right_is_less` is the answer to the comparison last asked for.
fn merge(
    rt: &mut Runtime,
    locals: &mut Locals<'_>,
    mut right_is_less: Option<bool>,
) -> Result<Request> {
    let count = (locals.len() - ITEMS) / 2;
    let [mut width, mut start, mut left, mut right] =
        [0, 1, 2, 3].map(|cursor| match locals[CURSORS + cursor] {
            Value::Integer(position) => position as usize,
            _ => 0,
        });
    while width < count {
        let (middle, end) = ((start + width).min(count), (start + 2 * width).min(count));
        let target = ITEMS + count + left + right - middle;
        let source = match (left < middle, right < end, right_is_less.take()) {
            (true, true, None) => {
                locals[CURSORS..ITEMS]
                    .copy_from_slice(&[width, start, left, right].map(Value::from));
                let arguments = [locals[ITEMS + right], locals[ITEMS + left]];
                return locals.call(locals[LESS], &arguments, |rt, locals, answer| {
                    merge(rt, locals, Some(answer.is_true()))
                });
            }
            (true, true, Some(true)) | (false, true, _) => &mut right,
            (true, _, _) => &mut left,
            (false, false, _) => {
                start = end;
                if start == count {
                    locals.copy_within(ITEMS + count.., ITEMS);
                    (width, start) = (2 * width, 0);
                }
                (left, right) = (start, (start + width).min(count));
                continue;
            }
        };
        locals[target] = locals[ITEMS + *source];
        *source += 1;
    }
    let sorted = match (locals[SEQUENCE], &locals[ITEMS..ITEMS + count]) {
        (Value::Vector(_), items) => rt.make_vector(items.to_vec())?,
        (_, items) => rt.make_list(items, Value::NIL)?,
    };
    locals.finish(sorted)
}
