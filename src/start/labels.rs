//! What the labels of a solve start from.

use crate::error::Result;
use crate::grid::{field::Field, layout::Address, store::Store};
use crate::march::extension::prepare;

/// Gives each seeded node that no other front has lowered its source's label, with a full vote.
pub fn start_labels(field: &Field, store: &mut Store, width: f64) -> Result<()> {
    let layout = field.layout();
    store.reset(layout, 2)?;
    store.reserve(field.store.touched())?;
    for seed in
        field.seeds.iter().filter(|seed| seed.time <= width && field.at(seed.address) == seed.time)
    {
        let Address { block, offset } = seed.address;
        let values = store.edit_alone(block, prepare)?.values;
        (values[offset], values[layout.len + offset]) =
            (seed.source as f64 + layout.base as f64, 1.0);
    }
    Ok(())
}
