//! One thread's work on the blocks near a surface: the distance of each node within the width.

use super::{Place, Width};
use crate::grid::bits::Bits;
use crate::grid::{block::MOST_NODES, layout::Layout};
use crate::grid::{by_axis, region::Region, Node};
use crate::host::memory::push;
use crate::scheme::kernel::with_lanes;
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::surface::triangle::{Shape, Triangle};
use crate::surface::{nearest::Search, tree::Tree, Bounds, Point};

/// Up to this many leaves near a block, each triangle is taken past the nodes. Among more, it is
/// cheaper for each node to search the tree.
const SHORT_LIST: usize = 64;

pub struct Measure<'a> {
    place: &'a Place<'a>,
    layout: &'a Layout,
    tree: &'a Tree,
    width: Width,
    with_sides: bool,
    search: Search<'a>,
    /// The images that come near the block, and their leaves that do.
    shifts: Vec<Point>,
    leaves: Vec<(usize, Point)>,
    /// By offset: each coordinate of the nodes, and the squares of their widths.
    positions: [[f64; MOST_NODES]; 3],
    limits: [f64; MOST_NODES],
    /// The results of the last run.
    pub squares: [f64; MOST_NODES],
    pub behind: Bits,
}

impl<'a> Measure<'a> {
    pub fn new(
        place: &'a Place<'a>,
        layout: &'a Layout,
        tree: &'a Tree,
        width: Width,
        with_sides: bool,
    ) -> Box<Self> {
        Box::new(Self {
            place,
            layout,
            tree,
            width,
            with_sides,
            search: Search::new(tree, with_sides),
            shifts: Vec::new(),
            leaves: Vec::new(),
            positions: [[0.0; MOST_NODES]; 3],
            limits: [0.0; MOST_NODES],
            squares: [0.0; MOST_NODES],
            behind: Bits::NONE,
        })
    }

    /// Lists the images within `reach` of `region`, and returns the box that this spans.
    fn find_images(&mut self, region: &Region, reach: f64) -> Bounds {
        let around = self.place.bounds(region);
        self.shifts.clear();
        for &shift in &self.place.shifts {
            if around.seen_from(shift).grown(reach).meets(&self.tree.bounds) {
                push(&mut self.shifts, shift);
            }
        }
        around
    }

    /// Whether any node of `region` may lie within its width.
    pub fn may_reach(&mut self, region: &Region) -> bool {
        let reach = self.width.among(self.place.longest(region));
        let around = self.find_images(region, reach);
        self.shifts.iter().any(|&shift| {
            self.tree.leaves_meeting(around.seen_from(shift).grown(reach)).next().is_some()
        })
    }

    /// Measures `region` of the block at `corner`, and returns the nodes that lie within their widths.
    /// With `only`, no other nodes count.
    pub fn run(&mut self, corner: Node, region: &Region, only: Option<Bits>) -> Bits {
        let (tree, reach) = (self.tree, self.width.among(self.place.longest(region)));
        let around = self.find_images(region, reach);
        self.leaves.clear();
        for &shift in &self.shifts {
            let leaves = tree.leaves_meeting(around.seen_from(shift).grown(reach));
            leaves
                .take(SHORT_LIST + 1 - self.leaves.len())
                .for_each(|leaf| push(&mut self.leaves, (leaf, shift)));
        }
        self.tabulate(region);
        if let Some(only) = only {
            (!only).for_each(|offset| self.limits[offset] = 0.0);
        }
        self.squares = self.limits;
        with_lanes!(self.place.kernel, V => {
            if self.leaves.len() > SHORT_LIST || self.with_sides {
                self.search_for_each_node::<V>();
            } else {
                for index in 0..self.leaves.len() {
                    let (leaf, shift) = self.leaves[index];
                    for number in tree.numbers_in(leaf) {
                        self.pass::<V>(&tree.triangle(number), shift, corner, region, reach);
                    }
                }
            }
            Bits::below(&self.squares, &self.limits)
        })
    }

    /// A node outside `region` gets a width of nothing.
    fn tabulate(&mut self, region: &Region) {
        let (place, len) = (self.place, region.extent(0));
        let (mut along, mut limits) = ([0.0; MOST_NODES / 2], [0.0; MOST_NODES / 2]);
        let limit = |cell: f64| self.width.among(cell).powi(2);
        for (i, index) in (region.low[0]..region.high[0]).enumerate() {
            (along[i], limits[i]) = (place.along(0, index), limit(place.cell(0, index)));
        }
        self.limits.fill(0.0);
        for k in region.low[2]..region.high[2] {
            let (z, z_cell) = (place.along(2, k), place.cell(2, k));
            for j in region.low[1]..region.high[1] {
                let (y, across) = (place.along(1, j), limit(place.cell(1, j).max(z_cell)));
                let first = self.layout.offset([region.low[0], j, k]);
                for (i, offset) in
                    (first..first + len).map(|offset| offset % MOST_NODES).enumerate()
                {
                    for (axis, x) in place.axes.into_iter().zip([along[i], y, z]) {
                        self.positions[axis % 3][offset] = x;
                    }
                    self.limits[offset] = if limits[i] > across { limits[i] } else { across };
                }
            }
        }
    }

    #[inline(always)]
    fn search_for_each_node<V: Vector>(&mut self) {
        self.behind = Bits::NONE;
        for offset in 0..self.layout.len {
            let (point, limit) = (by_axis(|a| self.positions[a][offset]), self.limits[offset]);
            if limit > 0.0 {
                let square = self.search.square::<V>(point, &self.shifts, limit);
                self.squares[offset] = square;
                if self.with_sides
                    && square > 0.0
                    && square < limit
                    && self.search.is_behind(point, &self.shifts)
                {
                    self.behind.set(offset);
                }
            }
        }
    }

    /// Lowers the nodes within `reach` of one triangle to their distances from it.
    #[inline(always)]
    fn pass<V: Vector>(
        &mut self,
        triangle: &Triangle,
        shift: Point,
        corner: Node,
        region: &Region,
        reach: f64,
    ) {
        let (layout, around, first) =
            (self.layout, triangle.bounds().grown(reach), self.layout.offset(region.low));
        // The nodes in the box round the triangle, counted from the block's corner.
        let (mut low, mut high) = ([0; 3], [0; 3]);
        for (a, &theirs) in self.place.axes.iter().enumerate() {
            (low[a], high[a]) =
                ((region.low[a] - corner[a]) as usize, (region.low[a] - corner[a]) as usize);
            for i in 0..region.extent(a) {
                let x = self.positions[theirs][first + i * layout.step[a]] - shift[theirs];
                low[a] += usize::from(x < around.low[theirs]);
                high[a] += usize::from(x <= around.high[theirs]);
            }
            if low[a] >= high[a] {
                return;
            }
        }
        let shape = Shape::<V>::new(each!(3, i => each!(3, a => V::splat(triangle.corners[i][a]))));
        for k in low[2]..high[2] {
            for j in low[1]..high[1] {
                for i in low[0] / WIDTH..high[0].div_ceil(WIDTH) {
                    let offset = WIDTH * i + j * layout.step[1] + k * layout.step[2];
                    let point = each!(3, a => V::load(&self.positions[a][offset..]) - shift[a]);
                    let least = V::load(&self.squares[offset..]);
                    if V::bits(shape.least_square(point).below(least)) != 0 {
                        shape.square(point).lesser(least).store(&mut self.squares[offset..]);
                    }
                }
            }
        }
    }
}
