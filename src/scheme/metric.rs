//! The grid's spacings as the rule takes them, and the choice of the rule's form for a job.

use super::lanes::{each, Packed};
use crate::error::Result;
use crate::grid::block::Shape;
use crate::grid::face::{Face, Side};
use crate::grid::line::Line;
use crate::host::memory;

/// Too small to change a bit, but its products are no subnormal numbers, which are slow.
const LEAST_LEAN: f64 = 1e-100;

/// The stencil's coefficients towards one side of a node.
#[derive(Clone, Copy)]
pub struct Arm<L> {
    /// The weight at order 1.
    pub first: L,
    /// The weight at order 2.
    pub second: L,
    /// At order 2 the axis has the value near + lean (near - far).
    pub lean: L,
}

impl<V> Arm<V> {
    #[inline(always)]
    pub fn of_lanes<const W: usize>(arms: [Arm<f64>; W]) -> Self
    where
        V: Packed<W>,
    {
        Self {
            first: V::from_array(each!(W, i => arms[i].first)),
            second: V::from_array(each!(W, i => arms[i].second)),
            lean: V::from_array(each!(W, i => arms[i].lean)),
        }
    }
}

impl Arm<f64> {
    fn uniform(gap: f64) -> Self {
        let first = 1.0 / (gap * gap);
        Self { first, second: 2.25 * first, lean: 1.0 / 3.0 }
    }

    /// From the slope, at the node, of the parabola through it and its near and far neighbours.
    fn stretched(near: f64, far: f64) -> Self {
        let slope = (2.0 * near + far) / (near * (near + far));
        let lean = near * near / (far * (2.0 * near + far));
        Self { first: 1.0 / (near * near), second: slope * slope, lean }
    }

    /// The slope of order 2 for a `share` of 1, that of order 1 for 0, and in between a blend.
    fn blended(self, share: f64) -> Self {
        let part = share * self.second.sqrt();
        let slope = (1.0 - share) * self.first.sqrt() + part;
        // The rule multiplies the lean by infinity where `near` is unreached, so it must not be 0.
        let lean = (self.lean * part / slope).max(LEAST_LEAN);
        Self { second: slope * slope, lean, ..self }
    }
}

#[derive(Clone)]
pub struct Metric {
    pub dims: usize,
    pub order: usize,
    /// The unit of length: the spacing if all axes share one, so that the weights are 1.
    pub unit: f64,
    /// The shortest distance between nodes.
    pub shortest: f64,
    /// The same in units of length.
    pub shortest_in_units: f64,
    pub isotropic: bool,
    /// Whether the arms differ from node to node.
    pub stretched: bool,
    /// For each axis the low and high arms of every node, or one pair for all.
    arms: [Vec<[Arm<f64>; 2]>; 3],
    /// For each axis the few indices at which `weaken` has overruled those.
    weakened: [Vec<(isize, [Arm<f64>; 2])>; 3],
}

impl Metric {
    /// `size` counts this rank's nodes along each of the first `dims` lines.
    pub fn new(lines: &[Line; 3], size: [isize; 3], dims: usize, order: usize) -> Result<Self> {
        let used = &lines[..dims];
        let stretched = used.iter().any(Line::stretched);
        let isotropic = !stretched && used.iter().all(|line| line.spacing == lines[0].spacing);
        let unit = if isotropic { lines[0].spacing } else { 1.0 };
        let mut arms = [(); 3].map(|()| vec![[Arm::uniform(1.0); 2]]);
        for (a, line) in used.iter().enumerate() {
            let count = if line.stretched() { size[a] as usize } else { 1 };
            arms[a] = memory::filled(count, [Arm::uniform(line.spacing / unit); 2])?;
            for (i, pair) in (0..).zip(&mut arms[a]).filter(|_| line.stretched()) {
                let arm =
                    |side: Side| Arm::stretched(line.gap(i, side), line.gap(i + side.step(), side));
                *pair = Side::BOTH.map(arm);
            }
        }
        let shortest = used.iter().map(Line::smallest_cell).fold(f64::INFINITY, f64::min);
        Ok(Self {
            dims,
            order,
            unit,
            shortest,
            shortest_in_units: shortest / unit,
            isotropic,
            stretched,
            arms,
            weakened: Default::default(),
        })
    }

    /// Leaves only a `share` of order 2 to the arms through `face`, at `index` along its axis.
    pub fn weaken(&mut self, face: Face, index: isize, share: f64) {
        let (axis, side) = (face.axis(), face.side().index());
        let mut arms = self.arms(axis, index);
        arms[side] = arms[side].blended(share);
        self.weakened[axis].retain(|other| other.0 != index);
        memory::push(&mut self.weakened[axis], (index, arms));
        self.stretched = true;
    }

    /// The low and high arms of a node. Padding nodes get the last node's.
    #[inline(always)]
    pub fn arms(&self, axis: usize, index: isize) -> [Arm<f64>; 2] {
        let arms = &self.arms[axis];
        match self.weakened[axis].iter().find(|weakened| weakened.0 == index) {
            Some(weakened) => weakened.1,
            None => arms[(index as usize).min(arms.len() - 1)],
        }
    }
}

/// The form of the rule, fixed at compile time so that each job pays only for what it uses.
pub trait Form: Shape {
    /// 2 or 3. A line is a plane whose second axis has no neighbours.
    const DIMS: usize;
    const ORDER: usize;
    /// Whether any weight differs from 1.
    const WEIGHTED: bool;
    /// Whether the arms differ from node to node.
    const STRETCHED: bool;
    /// The same stencil without weights. Code that does not apply the rule is compiled for this alone.
    type Plain: Form;
}

pub struct FormOf<
    const DIMS: usize,
    const ORDER: usize,
    const WEIGHTED: bool,
    const STRETCHED: bool,
>;

impl<const D: usize, const O: usize, const W: bool, const S: bool> Shape for FormOf<D, O, W, S> {
    const AXES: usize = D;
}

impl<const D: usize, const O: usize, const W: bool, const S: bool> Form for FormOf<D, O, W, S> {
    const DIMS: usize = D;
    const ORDER: usize = O;
    const WEIGHTED: bool = W;
    const STRETCHED: bool = S;
    type Plain = FormOf<D, O, false, false>;
}

/// Evaluates `$body` with `$form` naming the form that `$metric` needs.
macro_rules! with_form {
    ($metric:expr, $form:ident => $body:expr) => {
        match $metric.dims {
            3 => with_form!(@dims 3, $metric, $form => $body),
            _ => with_form!(@dims 2, $metric, $form => $body),
        }
    };
    (@dims $dims:literal, $metric:expr, $form:ident => $body:expr) => {{
        use $crate::scheme::metric::FormOf;
        match ($metric.order, $metric.isotropic, $metric.stretched) {
            (1, true, _) => { type $form = FormOf<$dims, 1, false, false>; $body }
            (1, _, false) => { type $form = FormOf<$dims, 1, true, false>; $body }
            (1, _, true) => { type $form = FormOf<$dims, 1, true, true>; $body }
            (_, _, false) => { type $form = FormOf<$dims, 2, true, false>; $body }
            (_, _, true) => { type $form = FormOf<$dims, 2, true, true>; $body }
        }
    }};
}
pub(crate) use with_form;
