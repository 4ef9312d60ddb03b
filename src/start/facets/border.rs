//! The nodes at which the distance comes in from where no march can go: from beyond the grid's faces, and
//! from between the boxes of a level.

use super::Place;
use crate::error::Result;
use crate::grid::face::{Face, Side};
use crate::grid::{flags::Flags, region::Region};
use crate::march::Domain;
use crate::surface::Bounds;

pub struct Border {
    /// This rank's.
    pub nodes: Flags,
    /// Those of all ranks lie in these.
    pub boxes: Vec<Bounds>,
}

impl Border {
    /// Collective. For a surface within `bounds`; `None` if no rank has such nodes.
    pub fn find(domain: Domain, place: &Place, bounds: &Bounds) -> Result<Option<Self>> {
        let Domain { layout, links, .. } = domain;
        let faces = faces_passed(place, layout.ndim, bounds);
        if faces.is_empty() && links.level.is_none() {
            return Ok(None);
        }
        let mut border = Self { nodes: Flags::none(layout)?, boxes: Vec::new() };
        if let Some(level) = links.level {
            level.flag_border(layout, links.wraps, &border.nodes)?;
            let homes = (0..layout.homes()).filter(|&home| border.nodes.block(home).any());
            let hull = homes.fold(Bounds::NONE, |hull, home| {
                hull.hull(&place.bounds(&layout.region_of_home(home)))
            });
            border.boxes.extend(super::shared::hull_of_all(domain, &hull)?);
        }
        for nodes in faces.into_iter().map(|face| nodes_of(place, face)) {
            border.boxes.push(place.bounds(&nodes));
            for home in
                (0..layout.homes()).filter(|&home| layout.region_of_home(home).meets(&nodes))
            {
                let part = layout.region_of_home(home).within(&nodes);
                part.rows().for_each(|row| border.nodes.set_row(layout, row, part.extent(0)));
            }
        }
        Ok(Some(border).filter(|border| !border.boxes.is_empty()))
    }
}

/// The faces of the whole grid beyond which some of a surface within `bounds` lies. Every node lies on
/// those of an axis of one node.
fn faces_passed(place: &Place, ndim: usize, bounds: &Bounds) -> Vec<Face> {
    let grid = place.bounds(&place.whole());
    let is_passed = |face: &Face| {
        let (line, theirs) = (&place.lines[face.axis()], place.axes[face.axis()]);
        match face.side() {
            _ if theirs >= ndim || line.wraps() => false,
            Side::Low => bounds.low[theirs] < grid.low[theirs],
            Side::High => bounds.high[theirs] > grid.high[theirs],
        }
    };
    Face::all(3).filter(is_passed).collect()
}

fn nodes_of(place: &Place, face: Face) -> Region {
    let (mut nodes, axis) = (place.whole(), face.axis());
    nodes.low[axis] = face.side().pick(nodes.low[axis], nodes.high[axis] - 1);
    nodes.high[axis] = nodes.low[axis] + 1;
    nodes
}
