//! Chooses who it is that each transfer takes.
//!
//! On entering a state, a person draws an exponential wait for each way out of it, and a transfer takes whoever is due
//! first. That is a choice at random, as a well-mixed model demands. But the waits are hashes of the person and the way,
//! as in Sellke's construction (1983), so the same people are taken when the run changes a little.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::rounding::Frames;
use crate::{Error, work};

/// A queue's entry holds the time that is due, the person, and how many steps they had made, from the highest bits down.
const FIELD_BITS: u32 = 16;
const TICKS_PER_WAIT: f64 = 16_384.0;
/// Round trips are left out of a frame with more transfers than one for every so many dots. Nobody could follow them.
const DOTS_PER_TRANSFER: usize = 8;
const FEW_TRANSFERS: usize = 64;

/// One dot's step along a route.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Change {
    /// The dot's index.
    pub dot: u16,
    /// The state that it leaves.
    pub from: u8,
    /// The state that it enters.
    pub to: u8,
}

/// All the routes that lead from one state to another.
struct Way {
    from: usize,
    to: usize,
    /// How many it has yet to take in this frame.
    left: u64,
    /// When the last person that it took was due.
    clock: u32,
    /// Also holds people who have since left by another way.
    queue: BinaryHeap<Reverse<u64>>,
}

struct Town {
    ways: Vec<Way>,
    /// The ways out of each state.
    exits: Vec<Vec<usize>>,
    /// How many steps each dot has made.
    steps: Vec<u16>,
    changes: Vec<Change>,
}

/// The fields of these names in [`Crowd`](super::Crowd).
pub struct Lives {
    pub start: Vec<u8>,
    pub changes: Vec<Change>,
    pub changes_made: Vec<u32>,
}

pub fn assign(routes: &[(usize, usize)], counts: &Frames<u32>, transfers: &Frames<i64>) -> Result<Lives, Error> {
    let start = scattered(&counts[0], dots_needed(counts));
    let exits = vec![Vec::new(); counts[0].len() + 1];
    let mut town = Town { ways: Vec::new(), exits, steps: vec![0; start.len()], changes: Vec::new() };
    let ways_of = |(route, &(from, to)): (usize, &(usize, usize))| {
        let is_taken = |sign: i64| from != to && transfers.iter().any(|frame| frame[route].signum() == sign);
        [is_taken(1).then(|| town.way(from, to)), is_taken(-1).then(|| town.way(to, from))]
    };
    let ways: Vec<_> = routes.iter().enumerate().map(ways_of).collect();
    start.iter().enumerate().for_each(|(dot, &state)| town.enter(dot, state.into()));

    let mut changes_made = Vec::new();
    for frame in transfers {
        for (both_ways, &amount) in ways.iter().zip(frame) {
            if let Some(way) = both_ways[usize::from(amount < 0)] {
                town.ways[way].left += amount.unsigned_abs();
            }
        }
        if town.ways.iter().map(|way| way.left).sum::<u64>() > FEW_TRANSFERS.max(start.len() / DOTS_PER_TRANSFER) as u64
        {
            town.cancel_round_trips();
        }
        town.make_transfers()?;
        changes_made.push(town.changes.len() as u32);
    }
    Ok(Lives { start, changes: town.changes, changes_made })
}

/// A population that grows gets room in a few large steps, so that its picture seldom has to be laid out anew.
fn dots_needed(counts: &Frames<u32>) -> usize {
    let total = |frame: &Vec<u32>| frame.iter().sum::<u32>() as usize;
    let (first, most) = (total(&counts[0]), counts.iter().map(total).max().unwrap_or(0));
    if most == first { first } else { most.next_multiple_of(10_usize.pow(most.ilog10()).div_ceil(4)) }
}

/// SplitMix64's mixing function.
fn hash(mut bits: u64) -> u64 {
    bits = bits.wrapping_add(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}

/// The states take their dots in turn from one fixed shuffle, and the outside takes the rest.
fn scattered(counts: &[u32], dots: usize) -> Vec<u8> {
    let mut states = Vec::with_capacity(dots);
    for (state, &count) in counts.iter().enumerate() {
        states.resize(states.len() + count as usize, state as u8);
    }
    states.resize(dots, counts.len() as u8);
    for i in (1..dots).rev() {
        states.swap(i, (hash(i as u64) % (i as u64 + 1)) as usize);
    }
    states
}

impl Town {
    fn way(&mut self, from: usize, to: usize) -> usize {
        self.exits[from].iter().copied().find(|&way| self.ways[way].to == to).unwrap_or_else(|| {
            self.exits[from].push(self.ways.len());
            self.ways.push(Way { from, to, left: 0, clock: 0, queue: BinaryHeap::new() });
            self.ways.len() - 1
        })
    }

    fn enter(&mut self, dot: usize, state: usize) {
        let person = (dot as u64) << FIELD_BITS | u64::from(self.steps[dot]);
        work::charge(40 * self.exits[state].len());
        for &way in &self.exits[state] {
            let Way { from, to, clock, queue, .. } = &mut self.ways[way];
            let bits = hash(person << 32 | (*from as u64) << 24 | (*to as u64) << 16);
            let uniform = ((bits >> 40) + 1) as f32 / (1 << 24) as f32;
            let due = clock.saturating_add((-f64::from(libm::logf(uniform)) * TICKS_PER_WAIT) as u32);
            queue.push(Reverse(u64::from(due) << (2 * FIELD_BITS) | person));
        }
    }

    /// Moves the person who is due first along this way. Returns false if its source is empty.
    fn take_one(&mut self, way: usize) -> bool {
        let Way { from, to, left, clock, queue } = &mut self.ways[way];
        while let Some(Reverse(entry)) = queue.pop() {
            work::charge(80);
            let dot = (entry >> FIELD_BITS) as u16;
            let steps = &mut self.steps[usize::from(dot)];
            if *steps == entry as u16 {
                *steps = steps.wrapping_add(1);
                *left -= 1;
                *clock = (entry >> (2 * FIELD_BITS)) as u32;
                let to = *to;
                self.changes.push(Change { dot, from: *from as u8, to: to as u8 });
                self.enter(dot.into(), to);
                return true;
            }
        }
        false
    }

    /// Someone may have to arrive before they can go on. What is left in the end is a round trip among empty states.
    fn make_transfers(&mut self) -> Result<(), Error> {
        loop {
            let made = self.changes.len();
            for way in 0..self.ways.len() {
                while self.ways[way].left > 0 && self.take_one(way) {}
            }
            work::reserve(self.ways.len(), 5)?;
            if self.changes.len() == made {
                self.ways.iter_mut().for_each(|way| way.left = 0);
                return Ok(());
            }
        }
    }

    /// A walk along the ways either closes a cycle, which is taken off, or comes to a state from which none can be reached.
    fn cancel_round_trips(&mut self) {
        let mut is_dead_end = vec![false; self.exits.len()];
        let mut walk: Vec<usize> = Vec::new();
        for start in 0..self.exits.len() {
            while !is_dead_end[start] {
                work::charge(20 + 2 * walk.len());
                let here = walk.last().map_or(start, |&way| self.ways[way].to);
                let is_open = |way: &&usize| self.ways[**way].left > 0 && !is_dead_end[self.ways[**way].to];
                let Some(&next) = self.exits[here].iter().find(is_open) else {
                    is_dead_end[here] = true;
                    walk.pop();
                    continue;
                };
                walk.push(next);
                if let Some(first) = walk.iter().position(|&way| self.ways[way].from == self.ways[next].to) {
                    let least = walk[first..].iter().map(|&way| self.ways[way].left).min().unwrap_or(0);
                    walk.drain(first..).for_each(|way| self.ways[way].left -= least);
                }
            }
        }
    }
}
