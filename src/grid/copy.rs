//! Copies between a box of the host's and the array that the solver keeps. Several threads may do so at once.

use super::{region::Region, runs::RunArray, view::View};

/// Whether the nodes between the boxes may take on the value of a box beside them.
#[derive(Clone, Copy, PartialEq)]
pub enum Between {
    Anything,
    Blank,
}

/// `source` has the `nodes` under the grid's indices.
pub fn put(array: &RunArray, nodes: &Region, source: &View, between: Between) {
    // One look at the whole streams through the host's memory.
    let of_all = source.constant_in(nodes);
    array.layout.for_each_stored(nodes, |part| {
        let constant = of_all.or_else(|| source.constant_in(part));
        let mut run = array.lock(part.low);
        let is_whole = *part == run.nodes;
        match constant {
            Some(value) if is_whole || (run.is_blank() && between == Between::Anything) => {
                run.set_constant(value)
            }
            Some(value) if run.constant().map(f64::to_bits) == Some(value.to_bits()) => {}
            _ => {
                let first = run.spread(!is_whole);
                // SAFETY: this thread has the run alone.
                let values = unsafe { std::slice::from_raw_parts_mut(first, run.nodes.volume()) };
                let values = &mut values[run.nodes.index(part.low)..];
                source.get_region(part, run.nodes.strides(), values);
                if is_whole {
                    run.note_sign();
                }
            }
        }
    });
}

/// The reverse, for those of the `nodes` that lie in the array's blocks.
pub fn get(array: &RunArray, nodes: &Region, target: &View) {
    // Runs of one value that follow one another are written as one, in the order of the host's memory.
    let mut waiting: Option<(Region, f64)> = None;
    let flush = |waiting: Option<(Region, f64)>| {
        waiting.into_iter().for_each(|(nodes, value)| target.fill_region(&nodes, value))
    };
    array.layout.for_each_stored(nodes, |part| {
        let run = array.lock(part.low);
        match (run.constant(), &mut waiting) {
            (Some(value), Some((before, same)))
                if value.to_bits() == same.to_bits()
                    && [before.high[0], before.low[1], before.low[2]] == part.low =>
            {
                before.high = part.high
            }
            (Some(value), _) => flush(waiting.replace((*part, value))),
            (None, _) => {
                let values = &run.values().unwrap_or_default()[run.nodes.index(part.low)..];
                target.set_region(part, run.nodes.strides(), values);
            }
        }
    });
    flush(waiting);
}
