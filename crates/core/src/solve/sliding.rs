//! Decides, at each event, which levels hold the states. `program/held.rs` says how they move while held.

use std::cell::OnceCell;

use super::control::{Control, floor_of_empty};
use super::projection::project;
use super::root::SAME_INSTANT_RTOL;
use super::system::{Point, System, larger};
use crate::program::held::Level;
use crate::program::{Guard, Program};
use crate::{Code, Error, work};

/// A margin within this share of its terms is 0 but for rounding.
const ON_LEVEL_RTOL: f64 = 1e-12;
/// States that leave a level start this share of their size away from it, so that `>` and `>=` agree on their side.
const CLEARANCE: f64 = 1e-14;
/// Nodes in all the held programs of one run.
const MAX_NODES: usize = 2_000_000;
const MAX_PROGRAMS: usize = 1000;

/// A list that can grow while its items are borrowed.
pub struct Arena<T>(OnceCell<Box<(T, Arena<T>)>>);

impl<T> Arena<T> {
    pub fn new() -> Self {
        Self(OnceCell::new())
    }

    fn add(&self, item: T) -> &T {
        let mut end = self;
        while let Some(link) = end.0.get() {
            end = &link.1;
        }
        &end.0.get_or_init(|| Box::new((item, Self::new()))).0
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Held,
    Above,
    Below,
    /// Exactly on the level, where the text as it stands keeps the states.
    Resting,
}

/// A level that the states are on.
struct Contact {
    level: Level,
    /// The place of the level's comparison among the model's guards.
    index: usize,
    /// The margin's derivative by each state, and then by time.
    gradient: Vec<f64>,
    mode: Mode,
}

pub struct Sliding<'a> {
    /// The model as it is written.
    free: &'a System<'a>,
    programs: &'a Arena<Program>,
    systems: &'a Arena<System<'a>>,
    known: Vec<(Vec<Level>, &'a System<'a>)>,
    held: Vec<Level>,
    /// How each of the program's thresholds came out before the event.
    truths: Vec<bool>,
}

impl<'a> Sliding<'a> {
    pub fn new(free: &'a System<'a>, programs: &'a Arena<Program>, systems: &'a Arena<System<'a>>) -> Self {
        Self { free, programs, systems, known: Vec::new(), held: Vec::new(), truths: Vec::new() }
    }

    /// The model as it is written, with the switches of the system now in use.
    pub fn free(&self, current: &System) -> &'a System<'a> {
        self.free.take_switches(current);
        self.free
    }

    fn thresholds(&self) -> impl Iterator<Item = (usize, &'a Guard)> + use<'a> {
        let program = self.free.program;
        program.thresholds.iter().map(|&index| (index, &program.guards[index]))
    }

    /// Notes the frozen comparisons, before an event changes them.
    pub fn remember(&mut self, current: &System) {
        self.truths.clear();
        self.truths.extend(self.thresholds().map(|(_, guard)| current.holds(guard.truth)));
    }

    /// The system to go on with after the event at `time`, or `None` if no level has anything to do with it.
    ///
    /// `now` is just past the event, with the rates from before it. It is moved exactly onto the levels that hold it.
    pub fn review(
        &mut self,
        current: &System,
        time: f64,
        now: &mut Point,
        control: &mut Control,
    ) -> Result<Option<&'a System<'a>>, Error> {
        let has_turned =
            |((index, guard), &was): ((usize, &Guard), &bool)| (current.holds(guard.truth) != was).then_some(index);
        let turned: Vec<usize> = self.thresholds().zip(&self.truths).filter_map(has_turned).collect();
        if self.held.is_empty() && (turned.is_empty() || passes_through(self.free, &turned, now)) {
            return Ok(None);
        }
        self.free(current).refresh(now.t, &now.y);
        let mut contacts = self.contacts(&turned, time, now)?;
        if contacts.is_empty() && self.held.is_empty() {
            return Ok(None);
        }
        let system = self.choose_modes(&mut contacts, now, &control.sizes)?;
        let empty: Vec<usize> = (0..now.y.len()).filter(|&i| now.y[i] == 0.0).collect();
        project(system, now);
        self.place(&contacts, now, &control.sizes);
        control.just_empty = empty.into_iter().filter(|&i| now.y[i] != 0.0).collect();
        system.refresh(now.t, &now.y);
        self.held = held_levels(&contacts);
        Ok(Some(system))
    }

    /// Of the levels that were held or have just been crossed, those that no jump has taken the states away from.
    fn contacts(&self, turned: &[usize], time: f64, now: &Point) -> Result<Vec<Contact>, Error> {
        let program = self.free.program;
        let gradients = gradients(self.free, now)?;
        let lag = now.t - time + SAME_INSTANT_RTOL * now.t;
        let is_on_level = |index: usize| {
            let gradient = &gradients[index];
            let terms: f64 = gradient.iter().zip(now.y.iter().chain([&now.t])).map(|(a, b)| (a * b).abs()).sum();
            let reach = 4.0 * lag * speed(gradient, &now.dy).abs() + ON_LEVEL_RTOL * terms;
            self.free.values()[program.guards[index].margin].abs() <= reach && reach.is_finite()
        };
        let was_held =
            |level: &Level| Some((self.thresholds().find(|(_, g)| g.truth == level.guard.truth)?.0, level.is_above));
        let crossed = turned.iter().map(|&index| (index, self.free.holds(program.guards[index].truth)));

        let mut contacts: Vec<Contact> = Vec::new();
        for (index, is_above) in self.held.iter().filter_map(was_held).chain(crossed) {
            let (guard, gradient) = (program.guards[index], &gradients[index]);
            let has_normal = gradient[..now.y.len()].iter().any(|&slope| slope != 0.0);
            if !has_normal || !is_on_level(index) || contacts.iter().any(|contact| contact.level.has(&guard)) {
                continue;
            }
            let alike = (0..gradients.len()).filter(|&other| is_on_level(other));
            let truths = alike.filter_map(|i| Some((program.guards[i].truth, orientation(gradient, &gradients[i])?)));
            let level = Level { guard, truths: truths.collect(), is_above };
            contacts.push(Contact { level, index, gradient: gradient.clone(), mode: Mode::Held });
        }
        // A level that itself jumps with another that is held is nowhere in particular.
        let used =
            program.graph.used_by(&contacts.iter().map(|contact| contact.level.guard.margin).collect::<Vec<_>>());
        match contacts.iter().find(|contact| contact.level.truths.iter().any(|&(truth, _)| used[truth])) {
            Some(contact) => Err(Error::at(Code::LevelsConflict, contact.level.guard.span)),
            None => Ok(contacts),
        }
    }

    /// Starts with every level held, and changes one at a time until each agrees with the rates that result.
    fn choose_modes(&mut self, contacts: &mut [Contact], now: &Point, sizes: &[f64]) -> Result<&'a System<'a>, Error> {
        let mut last_changed = None;
        for _ in 0..4 * (contacts.len() + 1) {
            let system = self.system_for(&held_levels(contacts))?;
            let mut probe = now.clone();
            self.place(contacts, &mut probe, sizes);
            system.refresh(probe.t, &probe.y);
            system.rates(probe.t, &probe.y, &mut probe.dy);
            let change = contacts.iter().enumerate().rev().find_map(|(i, contact)| {
                let mode = match contact.mode {
                    Mode::Held => mode_by_speeds(system, &contact.level),
                    // Its own speeds have just let it go, and they are more exact than one taken beside the level.
                    mode if mode == Mode::Resting || last_changed == Some(i) => mode,
                    mode => {
                        let away = speed(&contact.gradient, &probe.dy) * if mode == Mode::Above { 1.0 } else { -1.0 };
                        if away < -1e-9 * speed(&contact.gradient, &now.dy).abs() { Mode::Held } else { mode }
                    }
                };
                (mode != contact.mode).then_some((i, mode))
            });
            let Some((i, mode)) = change else { return Ok(system) };
            (contacts[i].mode, last_changed) = (mode, Some(i));
        }
        Err(Error { span: contacts.last().map(|contact| contact.level.guard.span), ..Error::new(Code::LevelsConflict) })
    }

    /// Moves the states by a hair, with Newton's method, onto each level or to the side of it that its mode names.
    fn place(&self, contacts: &[Contact], point: &mut Point, sizes: &[f64]) {
        let margins = &self.free.program.margins;
        let for_empty = floor_of_empty(&point.y);
        let (beside, on): (Vec<_>, Vec<_>) =
            contacts.iter().partition(|contact| matches!(contact.mode, Mode::Above | Mode::Below));
        for Contact { index, gradient, mode, .. } in on.into_iter().chain(beside) {
            let size = |i: usize| if sizes[i] > 0.0 { sizes[i] } else { 1e6 * for_empty };
            // The state with the largest term takes the correction, so an empty one stays empty if it can.
            let term = |i: usize| gradient[i].abs() * larger(point.y[i].abs(), CLEARANCE * size(i));
            let state = (0..point.y.len()).fold(0, |best, i| if term(i) > term(best) { i } else { best });
            let side = f64::from(*mode == Mode::Above) - f64::from(*mode == Mode::Below);
            let terms = (gradient[state] * size(state)).abs() + (gradient[point.y.len()] * point.t).abs();
            let target = side * CLEARANCE * terms;
            for _ in 0..2 {
                let excess = self.free.evaluate(margins, point.t, &point.y)[margins.ids[*index]] - target;
                if side * excess <= 0.0 {
                    point.y[state] -= excess / gradient[state];
                }
            }
        }
    }

    /// The system that is held at these levels, with the switches of the free one.
    fn system_for(&mut self, levels: &[Level]) -> Result<&'a System<'a>, Error> {
        let mut system = self.free;
        for (count, level) in (1..).zip(levels) {
            let is_wanted = |held: &[Level]| held.len() == count && held.iter().zip(levels).all(|(a, b)| a.is_same(b));
            if let Some((_, known)) = self.known.iter().find(|(held, _)| is_wanted(held)) {
                system = known;
                continue;
            }
            let nodes: usize = self.known.iter().map(|(_, known)| known.program.graph.len()).sum();
            if nodes > MAX_NODES || self.known.len() == MAX_PROGRAMS {
                return Err(Error::at(Code::LevelsConflict, level.guard.span));
            }
            work::reserve(100 + system.program.graph.len(), 600)?;
            system = self.systems.add(self.free.for_program(self.programs.add(system.program.held_at(level))));
            self.known.push((levels[..count].to_vec(), system));
        }
        system.take_switches(self.free);
        Ok(system)
    }
}

fn held_levels(contacts: &[Contact]) -> Vec<Level> {
    contacts.iter().filter(|contact| contact.mode == Mode::Held).map(|contact| contact.level.clone()).collect()
}

/// What becomes of a level that the system holds, by the speeds on its two sides.
fn mode_by_speeds(system: &System, level: &Level) -> Mode {
    let hold = system.program.holds.iter().find(|hold| hold.guard.truth == level.guard.truth);
    let [below, above] = hold.map_or([f64::NAN; 2], |hold| hold.speeds.map(|id| system.values()[id]));
    let on_level = if level.guard.op.evaluate(0.0, 0.0, 0.0) == 0.0 { below } else { above };
    match () {
        () if below >= 0.0 && above <= 0.0 && (below - above).is_finite() => Mode::Held,
        () if on_level == 0.0 => Mode::Resting,
        () if below >= 0.0 && above > 0.0 => Mode::Above,
        () if below < 0.0 && above <= 0.0 => Mode::Below,
        () if level.is_above => Mode::Above,
        () => Mode::Below,
    }
}

/// Whether each of these margins goes on as it came. That is the usual case, and this test of it is cheap.
fn passes_through(system: &System, turned: &[usize], now: &Point) -> bool {
    let margins = &system.program.margins;
    let mut rates = now.dy.clone();
    system.rates(now.t, &now.y, &mut rates);
    turned.iter().all(|&index| {
        let [before, after] =
            [&now.dy, &rates].map(|dy| system.differentiate(margins, now.t, &now.y, 1.0, dy)[margins.slopes[index]]);
        let away = if system.holds(system.program.guards[index].truth) { after } else { -after };
        away > 1e-6 * before.abs()
    })
}

/// Each margin's derivative by each state, and then by time.
fn gradients(system: &System, at: &Point) -> Result<Vec<Vec<f64>>, Error> {
    let (margins, count) = (&system.program.margins, at.y.len());
    work::reserve(count + 1, margins.slope_tape.nanos() + 5 * (count + margins.ids.len()))?;
    let mut gradients = vec![Vec::new(); margins.ids.len()];
    let mut direction = vec![0.0; count + 1];
    for i in 0..=count {
        direction[i] = 1.0;
        let values = system.differentiate(margins, at.t, &at.y, direction[count], &direction[..count]);
        gradients.iter_mut().zip(&margins.slopes).for_each(|(gradient, &id)| gradient.push(values[id]));
        direction[i] = 0.0;
    }
    Ok(gradients)
}

fn speed(gradient: &[f64], rates: &[f64]) -> f64 {
    gradient.iter().zip(rates.iter().chain([&1.0])).map(|(slope, rate)| slope * rate).sum()
}

/// Whether two gradients point the same way or opposite ways. It is `None` if they are not parallel.
fn orientation(one: &[f64], other: &[f64]) -> Option<bool> {
    let largest = (0..one.len()).fold(0, |best, i| if one[i].abs() > one[best].abs() { i } else { best });
    let ratio = other[largest] / one[largest];
    let is_parallel = one.iter().zip(other).all(|(a, b)| (ratio * a - b).abs() <= 1e-6 * b.abs());
    (is_parallel && ratio != 0.0).then_some(ratio > 0.0)
}
