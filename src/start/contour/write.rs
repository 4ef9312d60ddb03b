//! Writes what the survey of a block has found into the field.

use super::block::{time_of, Finding, Surveyor};
use super::{cores, counts::Counts, rescale::Rescaling, signs::MIXED, Plan};
use crate::grid::field::{Field, Seed, DEAD, FAR};
use crate::grid::store::{Block, Store};
use crate::grid::{by_axis, layout::Address, region::Region, Node};
use crate::host::{memory::push, team::lock};
use crate::march::extension::prepare;
use crate::scheme::kernel::with_lanes;
use crate::scheme::lanes::{Lanes, Vector, WIDTH};
use std::sync::{atomic::Ordering::Relaxed, Mutex};

/// Where the threads write a start. Each has its own blocks.
pub struct Outputs<'a> {
    pub field: &'a Field<'a>,
    pub feet: &'a Store,
    pub seeds: &'a Mutex<Vec<Seed>>,
    pub rescaling: &'a Rescaling,
}

/// Fixes the nodes of the block at `home`.
pub fn start_block(
    plan: &Plan,
    surveyor: &mut Surveyor,
    home: usize,
    outputs: &Outputs,
    counts: &Counts,
) {
    let Outputs { field, feet, seeds, rescaling } = *outputs;
    let (layout, region) = (plan.layout, plan.layout.region_of_home(home));
    let number = layout.locate(region.low).block;
    let speed = |node: Node| field.medium.speed.at(home, layout.offset(node));
    let has_both_signs = field.signs.get(home).is_some_and(|signs| signs.load(Relaxed) == MIXED);
    for core in cores(region, plan.margin) {
        surveyor.survey(&core, &speed);
        if surveyor.findings.is_empty() && !has_both_signs {
            continue;
        }
        // SAFETY: each block goes to one thread.
        let (mut block, mut feet) =
            unsafe { (field.edit(number), plan.needs_feet.then(|| feet.edit(number, prepare))) };
        block.header.falling = Some(surveyor.axes_towards_contour(&core));
        if has_both_signs {
            note_signs(plan, surveyor, &core, &mut block);
        }
        counts.add(&surveyor.findings);
        let is_a_speed = field.medium.speed.is_set();
        rescaling.note(home, &core, &surveyor.findings, is_a_speed);
        let (first, step, mut sum) = (layout.offset(core.low), layout.step, 0.0);
        for &(node, ref finding) in &surveyor.findings {
            let [i, j, k] = by_axis(|a| (node[a] - core.low[a]) as usize);
            let offset = first + i + j * step[1] + k * step[2];
            let time = match finding {
                Finding::Time(time) => *time,
                Finding::Foot(foot) | Finding::Beside(foot) => {
                    if let Some(feet) = feet.as_mut().filter(|_| foot.resolved) {
                        (0..layout.dims)
                            .for_each(|a| feet.values[a * layout.len + offset] = foot.offset[a]);
                    }
                    match finding {
                        _ if foot.distance == 0.0 && surveyor.patch.at(node) == 0.0 => 0.0,
                        // `Rescaling` brings in the speed.
                        Finding::Beside(_) => time_of(foot.distance, 1.0),
                        _ if !is_a_speed => time_of(foot.distance, 1.0),
                        _ => time_of(foot.distance, field.medium.speed.at(home, offset)),
                    }
                }
                Finding::FirstOrder if block.header.fixed.get(offset) => continue,
                Finding::FirstOrder => {
                    block.header.seeded = true;
                    push(&mut lock(seeds), Seed::at_first_order(Address { block: number, offset }));
                    continue;
                }
            };
            // The node's sign is there already, unless it is a barrier.
            let (signed, value) =
                (plan.signed && time > 0.0 && time < DEAD, &mut block.values[offset]);
            let sign = if *value == DEAD { surveyor.patch.at(node) } else { *value };
            *value = if signed { time.copysign(sign) } else { time };
            sum += *value;
            block.header.fixed.set(offset);
        }
        block.header.remoteness =
            (sum.abs() / surveyor.findings.len() as f64 / field.exact_width).min(1.0) as f32;
    }
}

/// Gives each node's time its sign. A block of one sign has that from its first touch.
fn note_signs(plan: &Plan, surveyor: &Surveyor, core: &Region, block: &mut Block) {
    let (patch, layout) = (&surveyor.patch, plan.layout);
    let (first, from, len) = (layout.offset(core.low), patch.index(core.low), core.extent(0));
    with_lanes!(plan.kernel, V => for k in 0..core.extent(2) {
        for j in 0..core.extent(1) {
            let times = &mut block.values[first + j * layout.step[1] + k * layout.step[2]..][..len];
            let phi = &patch.values[from + j * patch.stride[1] + k * patch.stride[2]..][..len];
            let whole = len / WIDTH * WIDTH;
            for (times, phi) in times.chunks_exact_mut(WIDTH).zip(phi.chunks_exact(WIDTH)) {
                unreached(V::load(times), V::load(phi)).store(times);
            }
            (whole..len).for_each(|i| times[i] = unreached(times[i], phi[i]));
        }
    })
}

/// `FAR` with the sign of `phi`, unless the node is dead.
#[inline(always)]
fn unreached<L: Lanes>(time: L, phi: L) -> L {
    L::select(time.equals(L::splat(DEAD)), time, L::splat(FAR).or_bits(phi.sign()))
}
