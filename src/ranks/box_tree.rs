//! Finds the boxes that meet a region, in logarithmic time.

use crate::error::Result;
use crate::grid::region::Region;
use crate::host::memory;

/// The boxes are halved again and again. Each half keeps its hull beside its middle box.
pub struct BoxTree(Vec<Item>);

#[derive(Clone, Copy, Default)]
struct Item {
    nodes: Region,
    number: usize,
    hull: Region,
}

fn arrange(items: &mut [Item]) {
    if items.is_empty() {
        return;
    }
    let hull = items.iter().fold(Region::NONE, |hull, item| hull.hull(&item.nodes));
    let axis = (0..3).max_by_key(|&a| hull.extent(a)).unwrap_or(0);
    let twice_centre = |item: &Item| item.nodes.low[axis] + item.nodes.high[axis];
    let (below, middle, above) = items.select_nth_unstable_by_key(items.len() / 2, twice_centre);
    middle.hull = hull;
    arrange(below);
    arrange(above);
}

fn visit(items: &[Item], region: &Region, body: &mut impl FnMut(usize, &Region)) {
    let half = items.len() / 2;
    if let Some(middle) = items.get(half).filter(|middle| middle.hull.meets(region)) {
        if middle.nodes.meets(region) {
            body(middle.number, &middle.nodes);
        }
        visit(&items[..half], region, body);
        visit(&items[half + 1..], region, body);
    }
}

impl BoxTree {
    pub fn new(boxes: &[Region]) -> Result<Self> {
        let mut items = memory::filled(boxes.len(), Item::default())?;
        for (number, item) in items.iter_mut().enumerate() {
            (item.nodes, item.number) = (boxes[number], number);
        }
        arrange(&mut items);
        Ok(Self(items))
    }

    /// Calls `body` with the number and the nodes of each box that meets `region`.
    pub fn meeting(&self, region: &Region, mut body: impl FnMut(usize, &Region)) {
        visit(&self.0, region, &mut body);
    }

    /// Whether any box does.
    pub fn meets(&self, region: &Region) -> bool {
        fn meets(items: &[Item], region: &Region) -> bool {
            let half = items.len() / 2;
            items.get(half).is_some_and(|middle| {
                middle.hull.meets(region)
                    && (middle.nodes.meets(region)
                        || meets(&items[..half], region)
                        || meets(&items[half + 1..], region))
            })
        }
        meets(&self.0, region)
    }
}
