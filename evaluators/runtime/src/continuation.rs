//! Continuations. An evaluator keeps what is left to do in two stacks of plain data, so capturing
//! a continuation is copying them, and a jump is putting a copy back.
//!
//! Each capture also leaves a mark among the evaluator's continuations. What lies under a mark cannot
//! change while the mark is there. So the next capture copies only what is above it, and an escape
//! copies nothing.

use std::any::Any;
use std::rc::Rc;

use smallvec::SmallVec;

use crate::request::Locals;
use crate::{
    Env, Event, HoldsValues, Loaded, Marker, Request, Result, Resume, Runtime, Site, Value, Wants,
};

/// What lay on the stacks above the mark of its parent, up to its own mark.
#[derive(Clone, Default)]
pub struct Captured {
    parent: Value,
    /// How many continuations, and how many values, the stacks held in all.
    depth: usize,
    height: usize,
    values: Vec<Value>,
    /// The calls of `dynamic-wind` that it is inside.
    pub(crate) winds: Value,
    loading: Vec<(Loaded, usize)>,
    continuations: Option<Rc<dyn Copied>>,
}

/// Continuations of a type that only their evaluator knows.
trait Copied: Any + HoldsValues {
    fn bytes(&self) -> usize;
}

impl Runtime {
    /// Replaces the procedure on top of the stack by a call of it with the current continuation, and
    /// gives the index of that call. `suspended` makes a continuation that waits for a primitive.
    pub fn capture<Continuation: HoldsValues + Copy + 'static>(
        &mut self,
        stack: &mut Vec<Value>,
        continuations: &mut Vec<Continuation>,
        suspended: impl Fn(Resume) -> Continuation,
    ) -> Result<usize> {
        let (procedure, parent) = (stack.pop().unwrap_or_default(), self.newest_mark);
        let (depth, height) = self.extent_of(parent);
        // In tail position the newest mark is on top already, so a loop takes no space.
        if parent.is_nil() || depth < continuations.len() {
            self.reserve(
                continuations.len() - depth + stack.len() - height,
                size_of::<Continuation>(),
            )?;
            let mark =
                Locals { base: stack.len(), stack, site: Site::NONE }.resume_at(pass_the_mark);
            continuations.push(suspended(Resume { wants: Wants::AnyValue, ..mark }));
            self.heap.keep_frames_of(&continuations[depth..]);
            self.captures += 1;
            let id = self.heap.claim_continuation();
            let it = &mut self.heap[id];
            (it.parent, it.winds) = (parent, self.winds);
            (it.depth, it.height) = (continuations.len(), stack.len());
            it.loading.clone_from(&self.world.loading);
            it.copy(&stack[height..], &continuations[depth..]);
            self.heap.outside_bytes += self.heap[id].outside_bytes();
            self.newest_mark = Value::Continuation(id);
        }
        stack.extend([procedure, self.newest_mark]);
        Ok(stack.len() - 2)
    }

    /// Takes a continuation and a value off the stack, makes the stacks those of the continuation,
    /// and gives the value.
    pub fn jump<Continuation: Copy + 'static>(
        &mut self,
        stack: &mut Vec<Value>,
        continuations: &mut Vec<Continuation>,
    ) -> Result<Value> {
        let (value, target) = (stack.pop().unwrap_or_default(), stack.pop().unwrap_or_default());
        let (mut here, mut there) = (self.newest_mark, target);
        let mut missing = SmallVec::<[Value; 4]>::new();
        while !self.is_eqv(here, there) {
            if self.extent_of(here).0 >= self.extent_of(there).0 {
                here = self.parent_of(here);
            } else {
                missing.push(there);
                there = self.parent_of(there);
            }
        }
        let (depth, height) = self.extent_of(here);
        continuations.truncate(depth);
        stack.truncate(height);
        self.note(|| Event::Jump { depth });
        for part in missing.iter().rev().filter_map(|&part| self.captured(part)) {
            let copied =
                part.continuations.as_deref().and_then(|it| (it as &dyn Any).downcast_ref());
            let copied: &Vec<Continuation> = copied.expect("a runtime has only one evaluator");
            continuations.extend_from_slice(copied);
            stack.extend_from_slice(&part.values);
        }
        self.charge(continuations.len() - depth + stack.len() - height)?;
        // The value would go straight through the mark on top.
        continuations.pop();
        self.newest_mark = self.parent_of(target);
        self.go_back_to_loading(target);
        Ok(value)
    }

    /// A file that is still loading goes on from where it has got to, as a program's own text does.
    fn go_back_to_loading(&mut self, target: Value) {
        let Value::Continuation(target) = target else { return };
        let (then, now) = (&self.heap[target].loading, &mut self.world.loading);
        now.truncate(now.iter().zip(then).take_while(|(a, b)| a.0.start == b.0.start).count());
        now.extend_from_slice(&then[now.len()..]);
    }

    /// The frames in which a continuation goes on, the innermost first.
    pub fn frames_of(&self, continuation: Value) -> impl Iterator<Item = Env> {
        let parts =
            std::iter::successors(self.captured(continuation), |it| self.captured(it.parent));
        parts
            .flat_map(|part| &part.continuations)
            .flat_map(|it| Marker::frames_in(&**it).into_iter().rev())
    }

    #[inline]
    pub(crate) fn captured(&self, value: Value) -> Option<&Captured> {
        if let Value::Continuation(id) = value { Some(&self.heap[id]) } else { None }
    }

    #[inline]
    fn parent_of(&self, continuation: Value) -> Value {
        self.captured(continuation).map_or(Value::NIL, |it| it.parent)
    }

    #[inline]
    fn extent_of(&self, continuation: Value) -> (usize, usize) {
        self.captured(continuation).map_or((0, 0), |it| (it.depth, it.height))
    }
}

fn pass_the_mark(rt: &mut Runtime, locals: &mut Locals<'_>, value: Value) -> Result<Request> {
    rt.newest_mark = rt.parent_of(rt.newest_mark);
    locals.finish(value)
}

impl Captured {
    /// Most captures copy little. They use the room that the cell's last owner had, and allocate nothing.
    #[inline]
    fn copy<Continuation: HoldsValues + Copy + 'static>(
        &mut self,
        values: &[Value],
        continuations: &[Continuation],
    ) {
        values.clone_into(&mut self.values);
        let room = self.continuations.as_mut().and_then(Rc::get_mut);
        match room.and_then(|it| (it as &mut dyn Any).downcast_mut::<Vec<Continuation>>()) {
            Some(room) => continuations.clone_into(room),
            None => self.continuations = Some(Rc::new(continuations.to_vec())),
        }
    }

    #[inline]
    pub(crate) fn outside_bytes(&self) -> usize {
        self.continuations.as_ref().map_or(0, |it| it.bytes())
            + self.values.capacity() * size_of::<Value>()
    }
}

impl HoldsValues for Captured {
    fn mark_values(&self, marker: &mut Marker) {
        [self.parent, self.winds].iter().chain(&self.values).for_each(|&value| marker.value(value));
        self.continuations.iter().for_each(|copied| copied.mark_values(marker));
    }
}

impl<Continuation: HoldsValues> HoldsValues for Vec<Continuation> {
    fn mark_values(&self, marker: &mut Marker) {
        self.iter().for_each(|one| one.mark_values(marker));
    }
}

impl<Continuation: HoldsValues + 'static> Copied for Vec<Continuation> {
    fn bytes(&self) -> usize {
        size_of::<Self>() + self.capacity() * size_of::<Continuation>()
    }
}
