//! What lies inside a surface, or under it.
//!
//! The triangles that share `edges` get `links` into `sheets`, each of which is made to face one way. If that leaves
//! seams, a copy gets a `weld`. Then the `bodies` are made to agree. The winding number of a closed surface
//! is whole, and is counted along `lines`, as is what lies under any. Otherwise it is a sum of `angles`.

mod angles;
mod bodies;
pub mod edges;
pub mod lines;
mod links;
mod sheets;
mod weld;

use super::{images::Periods, tree::Tree, triangle::Triangle, Bounds, Point, Sign};
use crate::error::{require, Result};
use crate::grid::by_axis;
use crate::host::team::Team;
use crate::scheme::vectors::length;
use angles::Angles;
use bodies::Bodies;
use edges::Name;
use lines::{Lines, Zero};
use sheets::Sheets;
use weld::Welds;

/// A winding number beyond this is inside. In the plane of a hole's rim it is just a half, so this lies
/// above that by more than the error of the sum.
pub const HALF: f64 = 0.504;
/// A winding number within this of a half is in doubt.
const DOUBT: f64 = 0.2;
/// The surface is called open if these shares of all points, and of those not clearly outside, are in doubt.
const OF_ALL: f64 = 0.01;
const OF_THE_SOLID: f64 = 0.15;

/// The weights of a triangle's corners in a point near its centre, but off its lines of symmetry.
const OFF_CENTRE: [f64; 3] = [0.307_1, 0.334_7, 0.358_2];
/// A point beside a triangle is this share of the triangle's width away.
const BESIDE: f64 = 1e-4;

#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    Inside,
    /// With the axis that points up.
    Under(usize),
}

impl Rule {
    /// That of a sign, if it has one. `base` is the number of the first axis.
    pub fn of(sign: Sign, up: usize, periods: Periods, base: i64) -> Result<Option<Self>> {
        require!(
            sign != Sign::Under || periods.0[up] == 0.0,
            "FMM_SIGN_UNDER needs a top, but axis {} is periodic; choose another with fmm_set_up_axis",
            up as i64 + base
        );
        Ok(match sign {
            Sign::Inside => Some(Self::Inside),
            Sign::Under => Some(Self::Under(up)),
            Sign::None | Sign::Keep | Sign::Normal => None,
        })
    }
}

/// A point with these `weights` on a triangle's corners, moved a little to one `side` of its sorted corners.
fn beside(tree: &Tree, number: usize, weights: [f64; 3], side: i8) -> Point {
    let triangle = tree.triangle(number);
    let area = length(Triangle::area_vector(triangle.corners, tree.ndim));
    let width = if tree.ndim == 3 { area / triangle.bounds().diagonal() } else { area };
    let (point, normal) = (triangle.point_at(weights), triangle.normal(tree.ndim));
    by_axis(|a| point[a] + f64::from(side) * BESIDE * width * normal[a])
}

enum Method {
    Lines { axis: usize, zero: Zero, ground: Bounds },
    Angles(Box<Angles>),
}

/// Its methods take the tree that it was made from.
pub struct Solid {
    rule: Rule,
    periods: Periods,
    /// Takes the place of that tree.
    welded: Option<Tree>,
    /// By triangle. It is 0 for one that does not count.
    facings: Vec<i8>,
    method: Method,
    /// Whether it has a ground that its images cover many times, or no outside.
    pub is_endless: bool,
}

/// A surface's sheets, with its seams closed.
struct Mended {
    welded: Option<Tree>,
    sheets: Sheets,
    is_closed: bool,
    /// The axes along which it goes on in its images.
    joined: [bool; 3],
}

impl Mended {
    fn new(tree: &Tree, fillers: &[Triangle], periods: Periods, team: &Team) -> Result<Self> {
        let edges = edges::sorted(tree, Name::of, team)?;
        let sheets = Sheets::new(tree, &edges)?;
        let given =
            Self { welded: None, is_closed: sheets.are_closed(&edges), sheets, joined: [false; 3] };
        if given.is_closed {
            return Ok(given);
        }
        let welds = Welds::find(tree, &edges, periods, team)?;
        let is_new = welds.moves_any() || !fillers.is_empty();
        if !is_new && welds.joined == [false; 3] {
            return Ok(given);
        }
        drop((given, edges));
        let welded = is_new.then(|| welds.tree(tree, fillers, team)).transpose()?;
        let tree = welded.as_ref().unwrap_or(tree);
        let edges = edges::sorted(tree, welds.names(), team)?;
        let sheets = Sheets::new(tree, &edges)?;
        Ok(Self { is_closed: sheets.are_closed(&edges), welded, sheets, joined: welds.joined })
    }
}

impl Solid {
    pub fn new(
        given: &Tree,
        fillers: &[Triangle],
        rule: Rule,
        periods: Periods,
        team: &Team,
    ) -> Result<Self> {
        let Mended { welded, mut sheets, is_closed, joined } =
            Mended::new(given, fillers, periods, team)?;
        let tree = welded.as_ref().unwrap_or(given);
        let free_axis = (0..tree.ndim).filter(|&a| !joined[a]).min_by_key(|&a| periods.0[a] > 0.0);
        let (axis, zero) = match (rule, free_axis) {
            (Rule::Under(up), _) if !is_closed || joined.contains(&true) => (up, Zero::Above),
            _ if !joined.contains(&true) => (0, Zero::Outside),
            (_, Some(axis)) => (axis, Zero::Between),
            (_, None) => (0, Zero::AtStart(0)),
        };
        let ground = if zero == Zero::Above { sheets.widest(tree, axis)? } else { tree.bounds };
        let method = |facings: &[i8]| -> Result<Method> {
            let lines = Lines { tree, facings, periods, axis, zero, ground };
            Ok(match zero {
                _ if !is_closed && rule == Rule::Inside => {
                    Method::Angles(Box::new(Angles::new(tree, facings, periods)?))
                }
                Zero::AtStart(_) => {
                    Method::Lines { axis, zero: Zero::AtStart(lines.count_at_start()), ground }
                }
                _ => Method::Lines { axis, zero, ground },
            })
        };
        let mut chosen = method(&sheets.facings)?;
        if sheets.list.len() > 1 && free_axis.is_some() {
            let bodies = Bodies::new(tree, &sheets, rule, axis, periods)?;
            if !bodies.agree() {
                let winding = |point: Point| {
                    let shifts: Vec<Point> =
                        periods.shifts(&tree.bounds, &Bounds::of_point(point)).collect();
                    chosen.winding(tree, &sheets.facings, periods, point, &shifts)
                };
                let factors = bodies.factors(tree, &sheets, winding, team)?;
                sheets.turn(tree, |place, _| factors[place]);
                chosen = method(&sheets.facings)?;
            }
        }
        let is_endless = match &chosen {
            Method::Angles(angles) => angles.is_endless,
            Method::Lines { axis, zero: Zero::Between, .. } => {
                has_ground(tree, &sheets.facings, *axis)
            }
            Method::Lines { .. } => false,
        };
        Ok(Self { rule, periods, welded, facings: sheets.facings, method: chosen, is_endless })
    }

    pub fn is_for(&self, rule: Rule, periods: Periods) -> bool {
        self.rule == rule && self.periods == periods
    }

    /// Whether the sign changes only where the given triangles are.
    pub fn is_tight(&self) -> bool {
        self.welded.is_none() && matches!(self.method, Method::Lines { zero: Zero::Outside, .. })
    }

    /// `None` if the winding number cannot be counted.
    pub fn lines<'a>(&'a self, given: &'a Tree) -> Option<Lines<'a>> {
        let Method::Lines { axis, zero, ground } = self.method else { return None };
        let tree = self.welded.as_ref().unwrap_or(given);
        Some(Lines { tree, facings: &self.facings, periods: self.periods, axis, zero, ground })
    }

    /// `shifts` are those of the images near the point.
    pub fn winding(&self, given: &Tree, point: Point, shifts: &[Point]) -> f64 {
        let tree = self.welded.as_ref().unwrap_or(given);
        self.method.winding(tree, &self.facings, self.periods, point, shifts)
    }
}

impl Method {
    fn winding(
        &self,
        tree: &Tree,
        facings: &[i8],
        periods: Periods,
        point: Point,
        shifts: &[Point],
    ) -> f64 {
        match *self {
            Self::Lines { axis, zero, ground } => {
                Lines { tree, facings, periods, axis, zero, ground }.winding(point, shifts)
            }
            Self::Angles(ref angles) => angles.winding(tree, facings, point),
        }
    }
}

/// Whether more of a surface that its images close faces one way along an axis than the other.
fn has_ground(tree: &Tree, facings: &[i8], axis: usize) -> bool {
    let (mut net, mut all) = (0.0, 0.0);
    for number in tree.numbers() {
        let area = Triangle::area_vector(tree.triangle(number).corners, tree.ndim)[axis];
        (net, all) = (net + f64::from(facings[number]) * area, all + area.abs());
    }
    net.abs() > 1e-6 * all
}

pub fn is_inside(winding: f64) -> bool {
    winding.abs() > HALF
}

/// How many points have been given a sign, how many of them are not clearly outside, and how many are in doubt.
#[derive(Clone, Copy, Default)]
pub struct Census(pub [f64; 3]);

impl Census {
    pub fn note(&mut self, winding: f64, points: usize) {
        let beyond_half = winding.abs() - 0.5;
        let counts = [true, beyond_half > -DOUBT, beyond_half.abs() < DOUBT];
        self.add(Self(counts.map(|counts| if counts { points as f64 } else { 0.0 })));
    }

    pub fn add(&mut self, other: Self) {
        self.0 = by_axis(|i| self.0[i] + other.0[i]);
    }

    pub fn has_doubt(self) -> bool {
        self.0[2] > 0.0
    }

    pub fn finds_it_open(self) -> bool {
        let [all, solid, doubtful] = self.0;
        doubtful > OF_ALL * all && doubtful > OF_THE_SOLID * solid
    }
}
