//! The distance to a surface of which each rank holds a part. No rank gathers it.
//!
//! Each position first asks the rank that has the nearest sample of the `atlas`. The answer bounds its
//! distance, and it then asks only those ranks whose patches come nearer than that.

mod atlas;

use super::surface::{Positions, NODES_A_POSITION, NO_SURFACE};
use super::Solver;
use crate::error::{Cause, Error, Result};
use crate::host::memory::{self, extend, push};
use crate::host::team::Team;
use crate::ranks::courier::{Courier, Letter, MOST_LETTERS};
use crate::surface::nearest::with_ties;
use crate::surface::query::{Negative, Query};
use crate::surface::{Bounds, Point};
use atlas::Atlas;

/// What has been found for one position.
#[derive(Clone, Copy)]
pub struct Nearest {
    pub distance: f64,
    /// The lowest rank that ties for that, its number for its facet, and the closest point there.
    pub rank: i32,
    pub facet: i32,
    pub point: Point,
    /// That rank's own distance, which may be larger by rounding.
    its_distance: f64,
}

impl Nearest {
    const NONE: Self = Self {
        distance: f64::INFINITY,
        rank: i32::MAX,
        facet: 0,
        point: [0.0; 3],
        its_distance: f64::INFINITY,
    };

    fn take(&mut self, other: Self, position: Point) {
        let distance = self.distance.min(other.distance);
        let order =
            |found: &Self| (found.its_distance >= with_ties(distance, position), found.rank);
        *self = Self { distance, ..if order(&other) < order(self) { other } else { *self } };
    }
}

/// One rank's part in the call.
struct Inquiry<'a> {
    solver: &'a Solver,
    courier: Courier<'a>,
    /// On its own facets.
    query: Query<'a>,
    positions: Positions<'a>,
    found: Vec<Nearest>,
}

impl Solver {
    /// Collective. `positions` holds one after another.
    pub fn query_all_ranks(&self, positions: &[f64]) -> Result<Vec<Nearest>> {
        self.world().collectively("surface_query_ranks", || {
            let (positions, periods) = (self.positions(positions)?, self.periods()?);
            let mut settings = vec![("the number of axes", self.layout.ndim as f64)];
            settings.extend(periods.0.map(|period| ("a period", period)));
            self.check_same(&settings)?;

            let (count, tree) = (positions.count(), &self.surface.tree);
            let courier = Courier { world: self.world(), topology: self.topology() };
            let hull = (0..count)
                .fold(Bounds::NONE, |hull, at| hull.hull(&Bounds::of_point(positions.get(at))));
            let atlas = Team::with(1, |team| Atlas::new(&courier, tree, &hull, periods, team))?;
            if count > 0 && atlas.samples.tree.is_empty() {
                return Err(Error::new(Cause::NoSource, NO_SURFACE));
            }
            let (bounds, kernel) = (atlas.bounds, self.settings.kernel);
            let query = Query {
                surface: &self.surface,
                bounds,
                periods,
                negative: Negative::Nowhere,
                kernel,
                needs_facets: true,
            };
            let found = memory::filled(count, Nearest::NONE)?;
            let mut inquiry = Inquiry { solver: self, courier, query, positions, found };
            inquiry.run(&atlas)?;
            Ok(inquiry.found)
        })
    }
}

impl Inquiry<'_> {
    fn run(&mut self, atlas: &Atlas) -> Result<()> {
        let (positions, periods, count) = (self.positions, self.query.periods, self.found.len());
        let (samples, _) = Team::with(self.solver.threads_for(NODES_A_POSITION * count), |team| {
            let query = Query { surface: &atlas.samples, ..self.query };
            query.answers(count, |at| (positions.get(at), f64::INFINITY), team)
        })?;
        let first = |at: usize| atlas.owner(samples[at].facet);
        self.ask(|at, _, owners| push(owners, first(at)))?;
        self.ask(|at, reach, owners| {
            atlas.owners_near(positions.get(at), reach, periods, owners);
            owners.retain(|&owner| owner != first(at));
        })
    }

    /// Collective. `list` gives the addresses to ask for a position, from its number and its bound so far.
    fn ask(&mut self, list: impl Fn(usize, f64, &mut Vec<usize>)) -> Result<()> {
        let (mut next, mut owners) = (0, Vec::new());
        while self.courier.world.any(next < self.found.len())? {
            let (mut letters, own) = (Vec::new(), self.courier.address() as f64);
            while next < self.found.len() && letters.len() < MOST_LETTERS {
                let point @ [x, y, z] = self.positions.get(next);
                let reach = with_ties(self.found[next].distance, point);
                owners.clear();
                list(next, reach, &mut owners);
                for &owner in &owners {
                    push(&mut letters, [owner as f64, own, next as f64, x, y, z, reach, 0.0]);
                }
                next += 1;
            }
            let schedule = self.courier.schedule(&mut letters)?;
            for round in 0..schedule.rounds {
                let (some, mut questions) =
                    (letters.iter().skip(round).step_by(schedule.rounds), Vec::new());
                extend(&mut questions, some.len(), some.copied());
                let replies = self.answer(&self.courier.deliver(&schedule, questions)?)?;
                self.take(self.courier.deliver(&schedule, replies)?);
            }
        }
        Ok(())
    }

    /// Replies to those questions for which this rank has a facet within reach.
    fn answer(&self, questions: &[Letter]) -> Result<Vec<Letter>> {
        let question = |at: usize| {
            let [_, _, _, x, y, z, reach, _] = questions[at];
            ([x, y, z], reach)
        };
        let threads = self.solver.threads_for(NODES_A_POSITION * questions.len());
        let (answers, _) =
            Team::with(threads, |team| self.query.answers(questions.len(), question, team))?;
        let (rank, mut replies) = (self.courier.world.rank() as f64, Vec::new());
        for (&[_, from, number, ..], answer) in questions.iter().zip(&*answers) {
            let ([x, y, z], facet) =
                (answer.point, f64::from(answer.facet) + self.solver.layout.base as f64);
            if answer.distance < f64::INFINITY {
                push(&mut replies, [from, rank, number, x, y, z, answer.distance, facet]);
            }
        }
        Ok(replies)
    }

    fn take(&mut self, mut replies: Vec<Letter>) {
        replies.sort_unstable_by_key(|reply| reply[1] as usize);
        for [_, rank, number, x, y, z, distance, facet] in replies {
            let (rank, facet, at) = (rank as i32, facet as i32, number as usize);
            let reply = Nearest { distance, rank, facet, point: [x, y, z], its_distance: distance };
            self.found[at].take(reply, self.positions.get(at));
        }
    }
}
