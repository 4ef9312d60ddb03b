//! Values by block. A block gets its storage when first touched, and the storage is reused by
//! the next job, so a narrow band costs only the band.

use super::bits::Bits;
use super::face::FACES;
use super::layout::{Address, Layout};
use crate::error::Result;
use crate::host::memory::{self, Buffer};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, AtomicU64, AtomicUsize, Ordering::Relaxed};

/// What a block keeps beside its values.
#[repr(C, align(64))]
pub struct Header {
    /// Nodes that the march must not change: the start's, and ghosts.
    pub fixed: Bits,
    /// The block's home, or `usize::MAX` in a ghost block.
    pub home: usize,
    /// Whether some of its nodes have seeds.
    pub seeded: bool,
    /// In a block on the contour, a bit for each axis along which φ falls. It steers the sweeps.
    pub falling: Option<u8>,
    /// There, the size of the start's mean time over the exact width. It says how far out the block's middle lies.
    pub remoteness: f32,
    /// For each face, where a sweep has changed something that the block beyond has yet to see.
    pub face_changes: [AtomicU64; FACES],
}

pub struct Block<'a> {
    pub header: &'a mut Header,
    pub values: &'a mut [f64],
}

/// A block's storage: a header and then its values. The owner is the block that holds it.
struct Slot {
    start: *mut u8,
    owner: AtomicUsize,
}

#[derive(Default)]
pub struct Store {
    /// Each block's slot, or null while it is untouched.
    table: Buffer<AtomicPtr<u8>>,
    slots: Vec<Slot>,
    used: AtomicUsize,
    chunks: Vec<Buffer<u8>>,
    /// Values in a block.
    len: usize,
}

// SAFETY: the slots point into `chunks`, and `edit` states who may write to them.
unsafe impl Sync for Store {}
// SAFETY: as above.
unsafe impl Send for Store {}

impl Store {
    /// Empties the store for a job with `width` values a node, one whole block of each in turn.
    pub fn reset(&mut self, layout: &Layout, width: usize) -> Result<()> {
        let len = layout.len * width;
        for index in 0..self.touched() {
            self.table[self.owner(index)].store(null_mut(), Relaxed);
        }
        *self.used.get_mut() = 0;
        if self.len != len {
            *self = Self { len, ..Self::default() };
        }
        if self.table.len() < layout.total {
            self.table = Buffer::new(layout.total)?;
        }
        Ok(())
    }

    /// Makes sure that `more` blocks can be touched.
    pub fn reserve(&mut self, more: usize) -> Result<()> {
        let wanted = (self.touched() + more).min(self.table.len());
        let have = self.slots.len();
        if wanted > have {
            let count = (wanted - have).max(have / 4 + 4).min(self.table.len() - have);
            let bytes = size_of::<Header>() + self.len * size_of::<f64>();
            let chunk = Buffer::<u8>::dense(count.saturating_mul(bytes))?;
            memory::reserve(&mut self.slots, count)?;
            self.slots.extend((0..count).map(|index| Slot {
                start: chunk.start().wrapping_add(index * bytes),
                owner: AtomicUsize::new(0),
            }));
            self.chunks.push(chunk);
        }
        Ok(())
    }

    /// How many blocks have been touched.
    pub fn touched(&self) -> usize {
        self.used.load(Relaxed).min(self.slots.len())
    }

    /// The block that was touched `index`th.
    pub fn owner(&self, index: usize) -> usize {
        self.slots[index].owner.load(Relaxed)
    }

    #[inline(always)]
    pub fn get(&self, block: usize) -> Option<(&Header, &[f64])> {
        let header = self.table[block].load(Relaxed).cast::<Header>();
        // SAFETY: a slot holds a header and `len` values, and `edit`'s callers keep writers away.
        (!header.is_null()).then(|| unsafe {
            (&*header, std::slice::from_raw_parts(header.add(1).cast(), self.len))
        })
    }

    #[inline(always)]
    pub fn values(&self, block: usize) -> Option<&[f64]> {
        self.get(block).map(|(_, values)| values)
    }

    /// Where a block's values are. Another thread may be writing them. Unlike a pointer into the
    /// slice from `edit`, this one stays valid when `get` lends the block in between.
    #[inline(always)]
    pub fn first_value(&self, block: usize) -> Option<*mut f64> {
        let header = self.table[block].load(Relaxed).cast::<Header>();
        (!header.is_null()).then(|| header.wrapping_add(1).cast())
    }

    /// The block, for writing. On its first touch it takes a reserved slot and `prepare` fills it.
    ///
    /// # Safety
    /// Nothing else may read or write the block while the result is in use.
    #[inline(always)]
    pub unsafe fn edit(&self, block: usize, prepare: impl FnOnce(&mut Block)) -> Block<'_> {
        let start = self.table[block].load(Relaxed);
        // SAFETY: passed on to the caller.
        unsafe {
            match start.is_null() {
                true => self.touch(block, prepare),
                false => self.block_at(start),
            }
        }
    }

    /// Gives an untouched block the next slot, which `prepare` fills.
    ///
    /// # Safety
    /// As for `edit`.
    #[inline(always)]
    unsafe fn touch(&self, block: usize, prepare: impl FnOnce(&mut Block)) -> Block<'_> {
        let slot = &self.slots[self.used.fetch_add(1, Relaxed)];
        slot.owner.store(block, Relaxed);
        self.table[block].store(slot.start, Relaxed);
        // SAFETY: no other thread gets this slot.
        let mut block = unsafe { self.block_at(slot.start) };
        *block.header = Header {
            fixed: Bits::NONE,
            home: usize::MAX,
            seeded: false,
            falling: None,
            remoteness: 0.0,
            face_changes: Default::default(),
        };
        prepare(&mut block);
        block
    }

    /// # Safety
    /// `start` must be that of a slot, which nothing else uses meanwhile.
    #[inline(always)]
    unsafe fn block_at(&self, start: *mut u8) -> Block<'_> {
        let header = start.cast::<Header>();
        // SAFETY: a slot holds zeros or an earlier block's contents.
        unsafe {
            let values = std::slice::from_raw_parts_mut(header.add(1).cast(), self.len);
            Block { header: &mut *header, values }
        }
    }

    /// Changes one value of a block that has been touched.
    #[inline(always)]
    pub fn set(&mut self, Address { block, offset }: Address, value: f64) {
        let header = self.table[block].load(Relaxed).cast::<Header>();
        assert!(!header.is_null() && offset < self.len);
        // SAFETY: a slot holds a header and `len` values, and the borrow is exclusive.
        unsafe { header.add(1).cast::<f64>().add(offset).write(value) };
    }

    /// `edit` for a single thread, which also finds room for a new block.
    pub fn edit_alone(
        &mut self,
        block: usize,
        prepare: impl FnOnce(&mut Block),
    ) -> Result<Block<'_>> {
        if self.get(block).is_none() {
            self.reserve(1)?;
        }
        // SAFETY: the borrow is exclusive.
        Ok(unsafe { self.edit(block, prepare) })
    }
}
