//! Cells of one type, with a mark bit each. Allocation hands out the cells that the last
//! collection left unmarked, so most arenas need no sweep.

use std::fmt;
use std::marker::PhantomData;

use crate::Site;

/// The index of a cell, and a site (see [`Site`]). Equality ignores the site.
pub struct Id<T>(u64, PhantomData<fn() -> T>);

impl<T> Id<T> {
    #[inline]
    pub(crate) fn from_index(index: usize) -> Id<T> {
        Id(index as u64, PhantomData)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as u32 as usize
    }

    #[inline]
    pub fn site(self) -> Site {
        Site((self.0 >> 32) as u32)
    }

    pub(crate) fn at(self, site: Site) -> Id<T> {
        Id(self.index() as u64 | u64::from(site.0) << 32, PhantomData)
    }
}

impl<T> Clone for Id<T> {
    fn clone(&self) -> Id<T> {
        *self
    }
}

impl<T> Copy for Id<T> {}

impl<T> PartialEq for Id<T> {
    #[inline]
    fn eq(&self, other: &Id<T>) -> bool {
        self.index() == other.index()
    }
}

impl<T> fmt::Debug for Id<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "#{}", self.index())
    }
}

const GROUP: usize = u64::BITS as usize;

#[derive(Clone, Default)]
pub(crate) struct Arena<T> {
    pub cells: Vec<T>,
    marks: Vec<u64>,
    /// The cells still free in the group being handed out, and where the next group starts.
    free: u64,
    next_group: usize,
    /// Cells marked by the last collection or handed out since.
    used: usize,
}

impl<T: Default> Arena<T> {
    /// The index of a free cell, which still holds whatever it last held.
    #[inline(always)]
    pub fn claim(&mut self) -> usize {
        if self.free == 0 {
            self.find_free_group();
        }
        let index = self.next_group - GROUP + self.free.trailing_zeros() as usize;
        self.free &= self.free - 1;
        index
    }

    #[inline(always)]
    pub fn add(&mut self, content: T) -> Id<T> {
        let index = self.claim();
        self.cells[index] = content;
        Id::from_index(index)
    }

    #[cold]
    fn find_free_group(&mut self) {
        while self.free == 0 {
            if self.next_group == self.cells.len() {
                self.cells.resize_with(self.next_group + GROUP, T::default);
                self.marks.push(0);
            }
            self.free = !self.marks[self.next_group / GROUP];
            self.next_group += GROUP;
        }
        self.used += self.free.count_ones() as usize;
    }

    pub fn bytes(&self) -> usize {
        self.used * size_of::<T>()
    }

    pub fn unmark_all(&mut self) {
        self.marks.fill(0);
        (self.free, self.next_group) = (0, 0);
    }

    /// Marks a cell, and says whether it was unmarked. Cells are counted afterwards: with
    /// `used += usize::from(is_new)` here, an optimised build by rustc 1.95 counts none
    /// (rust-lang/rust#158206).
    #[inline]
    pub fn mark(&mut self, index: usize) -> bool {
        let (group, bit) = (&mut self.marks[index / GROUP], 1 << (index % GROUP));
        let is_new = *group & bit == 0;
        *group |= bit;
        is_new
    }

    pub fn is_marked(&self, index: usize) -> bool {
        self.marks.get(index / GROUP).is_some_and(|group| group & 1 << (index % GROUP) != 0)
    }

    /// Empties the unmarked cells, for a type that owns memory outside the arena.
    pub fn sweep(&mut self, may_stay: impl Fn(&T) -> bool) {
        for (index, cell) in self.cells.iter_mut().enumerate() {
            if self.marks[index / GROUP] & 1 << (index % GROUP) == 0 && !may_stay(cell) {
                *cell = T::default();
            }
        }
    }

    /// Counts what has been marked, and gives back a long unmarked end, such as a runaway
    /// recursion leaves.
    pub fn finish_marking(&mut self) {
        self.used = self.marks.iter().map(|group| group.count_ones() as usize).sum();
        let groups = self.marks.iter().rposition(|&group| group != 0).map_or(0, |last| last + 1);
        if self.marks.len() > 4 * groups + 1024 {
            self.marks.truncate(groups);
            self.cells.truncate(groups * GROUP);
            self.cells.shrink_to_fit();
        }
    }
}
