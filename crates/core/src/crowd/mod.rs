//! A run as a crowd of whole people, who change state only along the model's flows and moves.
//!
//! `totals` samples the run with the running total of each flow, `rounding` makes both whole, and `persons` says who it
//! is that goes. The world outside the model counts as one more state, so a birth or a death is a transfer like any other.

mod persons;
mod rounding;
mod totals;

use crate::{Chance, Error, Model, Options};
pub use persons::Change;
use persons::Lives;
use totals::Totals;

/// The most dots that a crowd starts with.
const START_DOTS: f64 = 10_000.0;
/// The most dots that a growing crowd reaches.
const MAX_DOTS: f64 = 20_000.0;
/// A model that starts with less than this in all is taken to be in shares, unless it starts with several whole people.
const FEWEST_HEADS: f64 = 10.0;
const FRAMES_PER_SPAN: usize = 600;
/// A run may be 2^this many spans long before its frames are spread more widely from the start.
const MAX_DOUBLINGS: i32 = 8;

/// Options of [`Model::crowd`].
#[derive(Clone, Debug, Default)]
pub struct Gathering {
    /// The parameter values.
    pub params: Vec<(String, f64)>,
    /// The time of the last frame. `stop` statements are ignored.
    pub until: f64,
    /// The usual length of a run. It alone sets the frames' times, so a run that goes on longer keeps its earlier frames.
    pub span: f64,
    /// The people in one unit of a state. By default 10,000 for a model that looks to be in shares, and otherwise 1.
    pub people: Option<f64>,
    /// Follows the single events of the first run of [`Model::ensemble`] with this seed, `until` and population.
    pub seed: Option<u64>,
}

/// A run in whole dots, frame by frame.
///
/// A state is given by its index in `states`. The index `states.len()` is the outside: there are the unborn, and those who
/// have left the model.
#[derive(Clone, Debug)]
pub struct Crowd {
    /// The states that hold people: those in a flow, and those that moves join to them.
    pub states: Vec<String>,
    /// Where each flow and each move leads from and to, in the order of the text.
    pub routes: Vec<(usize, usize)>,
    /// The dots in one unit of a state.
    pub dots_per_unit: f64,
    /// More than 1 if the crowd would otherwise start with over 10,000 dots, or grow past 20,000.
    pub people_per_dot: f64,
    /// The frames' times.
    pub t: Vec<f64>,
    /// For each frame, the dots in each state: the run's value, rounded down or up.
    pub counts: Vec<Vec<u32>>,
    /// For each frame, the dots that have taken each route since the frame before. A negative number went backwards.
    pub transfers: Vec<Vec<i64>>,
    /// The state of each dot in the first frame. There are enough dots for the frame with the most people.
    pub start: Vec<u8>,
    /// The transfers as steps of single dots, in order. Round trips within one frame may be left out.
    pub changes: Vec<Change>,
    /// For each frame, how many of `changes` have been made by then.
    pub changes_made: Vec<u32>,
}

impl Model {
    /// The run as a crowd. The same options always give the same crowd, and a small change in the run changes few dots.
    ///
    /// ```
    /// use epilab_core::{Gathering, Model};
    ///
    /// let model = Model::new("state I = 100\nstate R = 0\nflow I -> R : I")?;
    /// let crowd = model.crowd(&Gathering { until: 1.0, span: 1.0, ..Gathering::default() })?;
    /// // 100 / e is 36.8.
    /// assert_eq!(crowd.counts.last().unwrap(), &[37, 63]);
    /// assert_eq!(crowd.changes.len(), 63);
    /// # Ok::<(), epilab_core::Error>(())
    /// ```
    #[doc(hidden)]
    pub fn crowd(&self, gathering: &Gathering) -> Result<Crowd, Error> {
        let &Gathering { until, span, people, seed, .. } = gathering;
        Error::require(until.is_finite() && until >= 0.0, "until", "time")?;
        Error::require(span.is_normal() && span > 0.0, "span", "positive")?;
        Error::require(people.is_none_or(|people| people.is_finite() && people >= 1.0), "people", "population")?;
        let options = Options { params: gathering.params.clone(), ..Options::default() };
        let options = options.until(until).times(frame_times(until, span));
        let totals = match seed {
            Some(seed) => Totals::of_events(self, Chance { options, seed, population: people, ..Chance::default() }),
            None => Totals::of_solution(self, &options.stop(false)),
        }?;

        let (people_per_unit, dots_per_unit) = scale(&totals, people.or(seed.map(|_| 1.0)));
        let (counts, transfers) = rounding::round(&totals, dots_per_unit)?;
        let Lives { start, changes, changes_made } = persons::assign(&totals.routes, &counts, &transfers)?;
        let Totals { states, routes, t, .. } = totals;
        let people_per_dot = people_per_unit / dots_per_unit;
        Ok(Crowd { states, routes, dots_per_unit, people_per_dot, t, counts, transfers, start, changes, changes_made })
    }
}

/// Even steps over the span. After that the step doubles whenever the time has, and the last frame is at `until`.
fn frame_times(until: f64, span: f64) -> Vec<f64> {
    let span = span.max(until / 2_f64.powi(MAX_DOUBLINGS));
    let mut times = Vec::new();
    let mut steps = 0;
    loop {
        let t = span * (steps as f64 / FRAMES_PER_SPAN as f64);
        if t >= until {
            times.push(until);
            return times;
        }
        times.push(t);
        steps += (steps / FRAMES_PER_SPAN + 1).next_power_of_two();
    }
}

/// The people and the dots in one unit of a state.
fn scale(totals: &Totals, people: Option<f64>) -> (f64, f64) {
    let start = totals.total(0);
    let peak = (0..totals.t.len()).map(|frame| totals.total(frame)).fold(0.0, f64::max);
    let has_whole_people = start >= 2.0 && totals.values.iter().all(|state| state[0].fract() == 0.0);
    let is_in_shares = (if start > 0.0 { start } else { peak }) < FEWEST_HEADS && !has_whole_people;
    let people = people.unwrap_or(if is_in_shares { START_DOTS } else { 1.0 });
    let units_at_start = if is_in_shares { 1.0 } else { start };
    (people, people.min(START_DOTS / units_at_start).min(MAX_DOTS / peak))
}
