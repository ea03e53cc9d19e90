//! Rounds counts and transfers together, so that the transfers still explain the counts.
//!
//! A run is a flow in a network with a node for each state in each interval between two frames. A count is an arc to the
//! same state's next node, and a transfer is an arc within an interval. By the integrality theorem, such a flow can be
//! rounded arc by arc, down or up, with every node in balance.
//!
//! Frames are added one at a time, each rounded to nearest. Any imbalance is then carried off along the cheapest path of
//! arcs that can be rounded the other way. No rule that leaves the past alone can always succeed, so a path may go through
//! earlier frames, but at a high price. Hence a change in a run's future hardly touches its past.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::totals::Totals;
use crate::{Code, Error, work};

/// A count or a transfer this close to a whole number is that number, but for the solver's error.
const COUNT_TOLERANCE: f64 = 1e-5;
const TRANSFER_TOLERANCE: f64 = 1e-7;

/// What it costs to round an arc the other way: for each dot of error that this adds, or outright.
const TRANSFER_ERROR_COST: f64 = 10.0;
const COUNT_ERROR_COST: f64 = 100.0;
const EARLIER_FRAME_COST: u64 = 1000;
const LAST_FRAME_COST: f64 = 1e8;
const FIRST_FRAME_COST: f64 = 1e10;
const CONSTANT_TOTAL_COST: f64 = 1e12;

/// Every arc of the first frame's counts starts at this node, and every arc of the latest frame's ends at the next.
const BEFORE: usize = 0;
const AFTER: usize = 1;

/// For each frame, a number for each state or route.
pub type Frames<T> = Vec<Vec<T>>;

#[derive(Clone, Copy)]
struct Arc {
    value: i64,
    /// What rounding it the other way would add: 1 or -1, or 0 if the true value is whole.
    other_way: i64,
    cost: u64,
}

impl Arc {
    /// Takes whichever of the whole numbers around `exact` is nearer to `aim`.
    fn new(exact: f64, tolerance: f64, aim: f64, cost: impl FnOnce(f64) -> f64) -> Self {
        let (low, high) = ((exact + tolerance).floor(), (exact - tolerance).ceil());
        let (value, other) = if aim - low < high - aim { (low, high) } else { (high, low) };
        let added_error = ((other - aim).abs() - (value - aim).abs()).abs();
        Self { value: value as i64, other_way: (other - value) as i64, cost: 1 + cost(added_error) as u64 }
    }
}

/// How the search for a path came to a node.
#[derive(Clone, Copy, Default)]
struct Visit {
    search: usize,
    cost: u64,
    from: usize,
    arc: usize,
}

struct Network<'a> {
    routes: &'a [(usize, usize)],
    /// The states, and the outside, whose count is minus the total.
    width: usize,
    /// The routes that touch each state.
    touching: Vec<Vec<usize>>,
    /// For each frame: its counts, then the transfers that led to it.
    arcs: Vec<Arc>,
    latest: usize,
    /// The sum of each route's transfers.
    passed: Vec<i64>,
    /// For each node, what enters it less what leaves it.
    excess: Vec<i64>,
    visits: Vec<Visit>,
    searches: usize,
    waiting: BinaryHeap<Reverse<(u64, usize)>>,
}

/// The counts and the transfers, in dots.
pub fn round(totals: &Totals, dots_per_unit: f64) -> Result<(Frames<u32>, Frames<i64>), Error> {
    let mut network = Network::new(totals);
    work::reserve(totals.t.len(), 60 * network.stride())?;
    for frame in 0..totals.t.len() {
        network.add_counts(totals, dots_per_unit, frame);
        network.add_transfers(totals, dots_per_unit, frame);
        network.balance()?;
    }
    let frames = || network.arcs.chunks(network.stride());
    let counts = frames().map(|arcs| arcs[..network.width - 1].iter().map(|arc| arc.value as u32).collect());
    let transfers = frames().map(|arcs| arcs[network.width..].iter().map(|arc| arc.value).collect());
    Ok((counts.collect(), transfers.collect()))
}

impl<'a> Network<'a> {
    fn new(Totals { states, routes, t, .. }: &'a Totals) -> Self {
        let width = states.len() + 1;
        let touches = |route: usize, state: usize| routes[route].0 == state || routes[route].1 == state;
        let nodes = 2 + width * t.len();
        Self {
            routes,
            width,
            touching: (0..width).map(|state| (0..routes.len()).filter(|&i| touches(i, state)).collect()).collect(),
            arcs: Vec::new(),
            latest: 0,
            passed: vec![0; routes.len()],
            excess: vec![0; nodes],
            visits: vec![Visit::default(); nodes],
            searches: 0,
            waiting: BinaryHeap::new(),
        }
    }

    fn stride(&self) -> usize {
        self.width + self.routes.len()
    }

    /// A state's node in the interval that leads to this frame.
    fn node(&self, frame: usize, state: usize) -> usize {
        match frame {
            0 => BEFORE,
            _ if frame > self.latest => AFTER,
            _ => 2 + (frame - 1) * self.width + state,
        }
    }

    /// The nodes that an arc leads from and to.
    fn ends(&self, arc: usize) -> (usize, usize) {
        let (frame, place) = (arc / self.stride(), arc % self.stride());
        match place.checked_sub(self.width).map(|route| self.routes[route]) {
            None => (self.node(frame, place), self.node(frame + 1, place)),
            Some((from, to)) => (self.node(frame, from), self.node(frame, to)),
        }
    }

    fn carry(&mut self, arc: usize, amount: i64) {
        let (from, to) = self.ends(arc);
        self.excess[from] -= amount;
        self.excess[to] += amount;
        if let Some(route) = (arc % self.stride()).checked_sub(self.width) {
            self.passed[route] += amount;
        }
    }

    fn push(&mut self, arc: Arc) {
        self.arcs.push(arc);
        self.carry(self.arcs.len() - 1, arc.value);
    }

    fn add_counts(&mut self, totals: &Totals, dots_per_unit: f64, frame: usize) {
        self.latest = frame;
        let earlier = self.arcs.len().checked_sub(self.stride());
        if let Some(earlier) = earlier {
            for state in 0..self.width {
                let node = self.node(frame, state);
                self.excess[node] = self.arcs[earlier + state].value;
            }
        }
        let at_either_end = match frame {
            0 => FIRST_FRAME_COST,
            _ if frame + 1 == totals.t.len() => LAST_FRAME_COST,
            _ => 0.0,
        };
        for state in &totals.values {
            let exact = state[frame] * dots_per_unit;
            // If plain rounding misses the total, it is the largest state that gives way.
            let cost = |error| COUNT_ERROR_COST * error + at_either_end * (1.0 + 1.0 / (2.0 + exact));
            self.push(Arc::new(exact, COUNT_TOLERANCE, exact, cost));
        }
        let outside = |frame| -totals.total(frame) * dots_per_unit;
        let exact = outside(frame);
        self.push(match earlier {
            Some(earlier) if (exact - outside(frame - 1)).abs() < COUNT_TOLERANCE => {
                let held = self.arcs[earlier + self.width - 1].value as f64;
                Arc::new(exact, COUNT_TOLERANCE, held, |_| CONSTANT_TOTAL_COST)
            }
            _ => Arc::new(exact, COUNT_TOLERANCE, exact, |error| COUNT_ERROR_COST * error),
        });
    }

    /// Each aims at the route's running total, so that errors do not add up.
    fn add_transfers(&mut self, totals: &Totals, dots_per_unit: f64, frame: usize) {
        for (route, passed) in totals.passed.iter().enumerate() {
            let exact = (passed[frame] - passed[frame.saturating_sub(1)]) * dots_per_unit;
            let aim = (passed[frame] - passed[0]) * dots_per_unit - self.passed[route] as f64;
            self.push(Arc::new(exact, TRANSFER_TOLERANCE, aim, |error| TRANSFER_ERROR_COST * error));
        }
    }

    /// Only the nodes that the latest frame touches can be out of balance.
    fn balance(&mut self) -> Result<(), Error> {
        for state in 0..=self.width {
            let node = if state == self.width { AFTER } else { self.node(self.latest, state) };
            while self.excess[node] > 0 {
                let mut end = self.nearest_shortfall(node).ok_or(Error::new(Code::SolverStuck))?;
                work::check()?;
                while end != node {
                    let Visit { from, arc, .. } = self.visits[end];
                    let Arc { value, other_way, .. } = self.arcs[arc];
                    self.arcs[arc] = Arc { value: value + other_way, other_way: -other_way, cost: 1 };
                    self.carry(arc, other_way);
                    end = from;
                }
            }
        }
        Ok(())
    }

    /// Dijkstra's search from this node for one that lacks a dot. It leaves the path in `visits`.
    fn nearest_shortfall(&mut self, start: usize) -> Option<usize> {
        self.searches += 1;
        self.visits[start] = Visit { search: self.searches, ..Visit::default() };
        self.waiting.clear();
        self.waiting.push(Reverse((0, start)));
        while let Some(Reverse((cost, node))) = self.waiting.pop() {
            if self.excess[node] < 0 {
                return Some(node);
            }
            if cost > self.visits[node].cost {
                continue;
            }
            let stride = self.stride();
            if node == BEFORE || node == AFTER {
                let first = if node == BEFORE { 0 } else { self.latest * stride };
                (first..first + self.width).for_each(|arc| self.follow(node, arc));
                continue;
            }
            let (first, state) = (((node - 2) / self.width + 1) * stride, (node - 2) % self.width);
            self.follow(node, first + state);
            self.follow(node, first - stride + state);
            for i in 0..self.touching[state].len() {
                self.follow(node, first + self.width + self.touching[state][i]);
            }
        }
        None
    }

    /// A dot can leave a node by an arc out of it that can be rounded up, or by one into it that can be rounded down.
    fn follow(&mut self, node: usize, arc: usize) {
        work::charge(20);
        let next = match (self.arcs[arc].other_way, self.ends(arc)) {
            (1, (from, to)) if from == node => to,
            (-1, (from, to)) if to == node => from,
            _ => return,
        };
        let for_age = if arc < self.latest * self.stride() { EARLIER_FRAME_COST } else { 0 };
        let cost = self.visits[node].cost + self.arcs[arc].cost + for_age;
        if self.visits[next].search != self.searches || cost < self.visits[next].cost {
            self.visits[next] = Visit { search: self.searches, cost, from: node, arc };
            self.waiting.push(Reverse((cost, next)));
        }
    }
}
