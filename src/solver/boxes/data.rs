//! What has been put into the boxes, and the puts and gets. Those may come from several threads at once.

use crate::error::{require, Error, Result};
use crate::grid::copy::{self, Between};
use crate::grid::view::View;
use crate::grid::{by_axis, flags::Flags, layout::Layout, region::Region, Node};
use crate::grid::{regions::wrapped, runs::RunArray};
use crate::host::memory::{self, Buffer};
use crate::host::team::lock;
use crate::ranks::claims::{Claims, Piece};
use std::sync::atomic::{AtomicBool, AtomicU8, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};

/// So that a wrong constant is not taken for a field.
pub const MOST_FIELDS: usize = 1024;

#[derive(Clone, Copy, PartialEq)]
pub enum Array {
    Phi,
    Speed,
    Field(usize),
}

#[derive(Clone, Copy)]
pub enum Marks {
    Wall,
    Fixed,
    Excluded,
}

impl Array {
    fn index(self) -> usize {
        match self {
            Self::Phi => 0,
            Self::Speed => 1,
            Self::Field(number) => 2 + number,
        }
    }

    pub(super) fn name(self) -> String {
        match self {
            Self::Phi => "phi".into(),
            Self::Speed => "the speed".into(),
            Self::Field(number) => format!("the array FMM_ARRAY_FIELD + {number}"),
        }
    }
}

/// What one box has of an array.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Content {
    Nothing,
    /// What a job wrote without a put. It may be got, but no job reads it.
    Result,
    Put,
}

pub(super) struct Stored {
    pub values: RunArray,
    /// A `Content` for each box.
    contents: Buffer<AtomicU8>,
}

impl Stored {
    pub fn set(&self, number: usize, content: Content) {
        self.contents[number].store(content as u8, Relaxed);
    }

    fn has(&self, number: usize, content: Content) -> bool {
        self.contents[number].load(Relaxed) >= content as u8
    }
}

pub struct Boxes {
    pub layout: Layout,
    rank: usize,
    /// As the host gave them, but along the layout's axes.
    pub(super) own: Vec<Region>,
    pub(super) layers: Node,
    pub claims: Claims,
    /// Where each box's pieces begin, and where the last one's end.
    first_pieces: Vec<usize>,
    /// Each is made on its first use.
    arrays: Vec<OnceLock<Box<Stored>>>,
    /// The room that the arrays of earlier boxes had. It is held while an array is made.
    pools: Mutex<Vec<Buffer<f64>>>,
    /// By `Marks`: those that the host has put, and those that hold without a put.
    marks: [OnceLock<Flags>; 3],
    given_marks: [Flags; 3],
    /// Whether these have changed since the last run.
    pub(super) new_marks: AtomicBool,
    pub(super) new_speed: AtomicBool,
    /// The arrays that the present job writes only in part, each with the value for the rest.
    pub(super) blanks: Vec<(Array, f64)>,
    /// The arrays of the last job that succeeded, if one has.
    pub(super) last_arrays: Option<Vec<Array>>,
    /// The first put that failed since the last run.
    pub(super) failure: Mutex<Option<Error>>,
}

pub(super) fn name_of_box(number: i64, base: i64, rank: usize) -> String {
    format!("box {} of rank {rank}", number.saturating_add(base))
}

impl Boxes {
    pub(super) fn new(
        layout: Layout,
        rank: usize,
        own: Vec<Region>,
        layers: Node,
        claims: Claims,
        given_marks: [Flags; 3],
    ) -> Result<Self> {
        let mut first_pieces = memory::filled(own.len() + 1, 0)?;
        claims.pieces.iter().for_each(|piece| first_pieces[piece.number + 1] += 1);
        (0..own.len()).for_each(|number| first_pieces[number + 1] += first_pieces[number]);
        Ok(Self {
            layout,
            rank,
            own,
            layers,
            claims,
            first_pieces,
            arrays: (0..2 + MOST_FIELDS).map(|_| OnceLock::new()).collect(),
            pools: Mutex::default(),
            marks: Default::default(),
            given_marks,
            new_marks: true.into(),
            new_speed: false.into(),
            blanks: Vec::new(),
            last_arrays: None,
            failure: Mutex::default(),
        })
    }

    /// Takes over the room of the boxes before.
    pub(super) fn inherit(&mut self, old: Self) {
        let arrays = old.arrays.into_iter().rev().filter_map(OnceLock::into_inner);
        self.pools = Mutex::new(arrays.map(|stored| stored.values.into_pool()).collect());
    }

    pub(super) fn name(&self, number: i64) -> String {
        name_of_box(number, self.layout.base, self.rank)
    }

    /// Whether some box ends past one of the caller's axes.
    pub fn pass_end_of(&self, axis: usize) -> bool {
        let Layout { axes, size, .. } = self.layout;
        (0..3).any(|a| axes[a] == axis && self.own.iter().any(|nodes| nodes.high[a] > size[a]))
    }

    /// The nodes of a box's array, which has its ghosts too. Boxes count from 0.
    pub fn array_nodes(&self, number: i64) -> Result<Region> {
        let nodes = usize::try_from(number).ok().and_then(|number| self.own.get(number));
        nodes.map(|nodes| nodes.grown(self.layers)).ok_or_else(|| {
            let (name, count) = (self.name(number), self.own.len());
            Error::argument(format!("there is no {name}, which has {count} boxes"))
        })
    }

    /// Checks that a box's array has `size` nodes along the caller's axes.
    pub fn check(&self, number: i64, size: &[i64]) -> Result<()> {
        let (nodes, mut own) = (self.array_nodes(number)?, [1; 3]);
        (0..3).for_each(|a| own[self.layout.axes[a]] = nodes.extent(a) as i64);
        let with = if self.layers == [0; 3] { "" } else { " with its ghosts" };
        require!(
            own == size,
            "the array has the shape {size:?}, but {} has {own:?}{with}",
            self.name(number)
        );
        Ok(())
    }

    /// Makes the next run fail.
    pub fn note_failed_put(&self, number: i64, error: &Error) {
        let message = format!("a put of {} failed: {}", self.name(number), error.message);
        lock(&self.failure).get_or_insert(Error::new(error.cause, message));
    }

    pub(super) fn has(&self, number: usize, array: Array, content: Content) -> bool {
        self.arrays[array.index()].get().is_some_and(|stored| stored.has(number, content))
    }

    /// Whether it was put into any box.
    pub(super) fn has_any(&self, array: Array) -> bool {
        let stored = self.arrays[array.index()].get();
        stored.is_some_and(|stored| (0..self.own.len()).any(|at| stored.has(at, Content::Put)))
    }

    /// Finds room for an array on its first use.
    pub(super) fn stored(&self, array: Array) -> Result<&Stored> {
        let place = &self.arrays[array.index()];
        if let Some(stored) = place.get() {
            return Ok(stored);
        }
        let mut pools = lock(&self.pools);
        if let Some(stored) = place.get() {
            return Ok(stored);
        }
        // A speed must be valid between the boxes too.
        let blank = if array == Array::Speed { 1.0 } else { 0.0 };
        let values = RunArray::new(&self.layout, blank, pools.pop().unwrap_or_default())?;
        let stored = Box::new(Stored { values, contents: Buffer::new(self.own.len())? });
        Ok(place.get_or_init(|| stored))
    }

    fn pieces(&self, number: usize) -> &[Piece] {
        &self.claims.pieces[self.first_pieces[number]..self.first_pieces[number + 1]]
    }

    /// A view of a box's array, for some `nodes` of the grid that the box has with this `shift`.
    fn window(&self, number: usize, values: &View, nodes: &Region, shift: Node) -> View {
        let first = self.own[number].grown(self.layers).low;
        values.window(nodes, by_axis(|a| shift[a] - first[a]))
    }

    /// `values` is a view of the box's array. Without one the box loses that array.
    pub fn put(&self, number: usize, array: Array, values: Option<View>) -> Result<()> {
        if array == Array::Speed {
            self.new_speed.store(true, Relaxed);
        }
        let Some(values) = values else {
            let stored = self.arrays[array.index()].get();
            stored.into_iter().for_each(|stored| stored.set(number, Content::Nothing));
            return Ok(());
        };
        let stored = self.stored(array)?;
        let between = if array == Array::Speed { Between::Blank } else { Between::Anything };
        for Piece { nodes, shift, .. } in self.pieces(number) {
            copy::put(&stored.values, nodes, &self.window(number, &values, nodes, *shift), between);
        }
        stored.set(number, Content::Put);
        Ok(())
    }

    /// Gives the `blanks` to the nodes of the boxes into which their arrays were not put. Earlier results
    /// go with that, so it waits until a job has succeeded.
    pub fn blank_the_rest(&self) -> Result<()> {
        for (array, blank) in &self.blanks {
            let stored = self.stored(*array)?;
            // SAFETY: the view ends with this function.
            let blanks = unsafe { View::of_constant(&self.layout, blank) };
            for piece in
                self.claims.pieces.iter().filter(|piece| !stored.has(piece.number, Content::Put))
            {
                copy::put(&stored.values, &piece.nodes, &blanks, Between::Anything);
            }
        }
        Ok(())
    }

    pub fn remove_all(&self, array: Array) {
        if let Some(stored) = self.arrays[array.index()].get() {
            (0..self.own.len()).for_each(|number| stored.set(number, Content::Nothing));
        }
    }

    /// As `put`.
    pub fn put_marks(&self, number: usize, marks: Marks, values: Option<View>) -> Result<()> {
        let place = &self.marks[marks as usize];
        if place.get().is_none() && values.is_some() {
            let flags = Flags::none(&self.layout)?;
            place.get_or_init(|| flags);
        }
        let Some(flags) = place.get() else { return Ok(()) };
        // SAFETY: the constant lives as long as the program.
        let zeros = unsafe { View::of_constant(&self.layout, &0.0) };
        for Piece { nodes, shift, .. } in self.pieces(number) {
            let view = values.map_or(zeros, |values| self.window(number, &values, nodes, *shift));
            flags.read_some(&self.layout, nodes, &view);
        }
        self.new_marks.store(true, Relaxed);
        Ok(())
    }

    pub fn remove_marks(&mut self, marks: Marks) {
        (self.marks[marks as usize], self.new_marks) = (OnceLock::new(), true.into());
    }

    /// All those that a job must heed.
    pub(super) fn all_marks(&self, marks: Marks) -> Result<Flags> {
        let none = Flags::default();
        let put = self.marks[marks as usize].get().unwrap_or(&none);
        put.union(&self.given_marks[marks as usize], &self.layout)
    }

    pub fn get(&self, number: usize, array: Array, values: &View) -> Result<()> {
        let name = || self.name(number as i64);
        let last = self.last_arrays.as_ref();
        require!(last.is_some(), "{} has no result yet; call fmm_run_boxes first", name());
        require!(
            self.has(number, array, Content::Result),
            "{} of {} was not put",
            array.name(),
            name()
        );
        let place = last.and_then(|arrays| arrays.iter().position(|&other| other == array));
        let parts = || wrapped(self.layout.size, [true; 3], self.own[number]);
        let copies = self.claims.copies.as_ref();
        require!(
            place.is_some()
                || !copies.is_some_and(|copies| parts().any(|part| copies.meet(&part.0))),
            "{} shares nodes with a lower rank, and the last job did not use {}",
            name(),
            array.name()
        );
        for (nodes, shift) in parts() {
            let target = self.window(number, values, &nodes, shift);
            copy::get(&self.stored(array)?.values, &nodes, &target);
            copies.zip(place).into_iter().for_each(|(copies, at)| copies.get(at, &nodes, &target));
        }
        Ok(())
    }
}
