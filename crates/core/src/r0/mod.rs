//! The basic reproduction number by the next-generation matrix (Diekmann, Heesterbeek and Metz, 1990; van den Driessche
//! and Watmough, 2002), for any model text.

mod calendar;
mod carriers;
mod delays;
mod derivation;
mod herd;
mod linear;
mod periodic;
mod rest;
mod susceptible;
mod variants;

use crate::matrix::{Matrix, spectral_radius};
use crate::program::linear::{Infection, Linear};
use crate::solve::root;
use crate::{Code, Error, Model, limits, work};
pub use derivation::Derivation;
use linear::Matrices;
use rest::Rest;

/// The basic reproduction number, and the matrices that give it. See [`Model::r0`].
///
/// The *rest point* is the disease-free equilibrium: where the other states settle if the first cases run their course
/// and infect nobody. If the population grows or shrinks for ever, it is where their proportions settle. Each matrix is
/// a list of rows, evaluated there.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct R0 {
    /// R0 at the rest point: the spectral radius of `g`.
    pub value: f64,
    /// R0 at the starting state, with the infected states emptied. A vaccination drive lowers `value`, but not this.
    pub at_start: f64,
    /// R0 as textbooks define it, with everyone susceptible. Absent if that has no one meaning in this model, as when
    /// people pass between two states that can both be infected.
    pub wholly_susceptible: Option<f64>,
    /// The share to immunise so that `value` falls to 1; 0 if it is no more than that already. It is NaN if no
    /// share is enough, or if the answer depends on the state in which the immunised are counted.
    pub herd_immunity: f64,
    /// The infected states, in the order of the matrices' rows and columns.
    pub infected: Vec<String>,
    /// F: the rates at which the infected states cause new infections.
    pub f: Vec<Vec<f64>>,
    /// V: the rates of all other movement into and out of the infected states.
    pub v: Vec<Vec<f64>>,
    /// The next-generation matrix `G = F V⁻¹`.
    pub g: Vec<Vec<f64>>,
    /// The states on which the matrices depend, at the rest point.
    pub rest: Vec<(String, f64)>,
    /// The matrices and R0 as formulas, unless they are too long to read.
    pub derivation: Option<Derivation>,
    /// The formula for `wholly_susceptible`.
    #[doc(hidden)]
    pub wholly_susceptible_formula: Option<String>,
    /// Whether only the proportions settle. `rest` then has them at the population's starting size.
    #[doc(hidden)]
    pub size_keeps_changing: bool,
    /// The terms of plain equations that were taken for new infections.
    #[doc(hidden)]
    pub recognised: Vec<Infection>,
}

/// F and V at the start and at rest, with what it took to get them.
struct Points<'a> {
    linear: &'a Linear,
    /// The array of values, as left at the rest point.
    values: Vec<f64>,
    start_row: Vec<f64>,
    start: Matrices,
    rest: Rest,
}

impl Model {
    /// The basic reproduction number, by the next-generation matrix. `params` replace the values in the text.
    ///
    /// The text must list the `infected` states, and either mark new infections with `infect` or be plain equations.
    /// If the method does not apply to the model, the error says why. For rates that change in time, use
    /// [`Model::r0_at`], or [`Model::periodic_r0`] if they repeat.
    ///
    /// ```
    /// use epilab_core::Model;
    ///
    /// let model = Model::new(
    ///     "param beta = 0.6
    ///      param gamma = 0.2
    ///      state S = 1
    ///      state I = 0.001
    ///      infected I
    ///      infect S -> I : beta * S * I
    ///      flow I -> : gamma * I",
    /// )?;
    /// assert!((model.r0(&[])?.value - 0.6 / 0.2).abs() < 1e-9);
    ///
    /// let with_faster_recovery = model.r0(&[("gamma".into(), 0.3)])?;
    /// assert!((with_faster_recovery.herd_immunity - 0.5).abs() < 1e-9);
    /// # Ok::<(), epilab_core::Error>(())
    /// ```
    pub fn r0(&self, params: &[(String, f64)]) -> Result<R0, Error> {
        self.described(params, None)
    }

    /// R0 for the rates of this time: the model runs up to it, and its clock then stands still.
    ///
    /// ```
    /// let model = epilab_core::Model::new(
    ///     "state S = 1
    ///      state I = 0
    ///      infected I
    ///      infect S -> I : (if t < 30 then 0.6 else 0.1) * S * I
    ///      flow I -> : 0.2 * I",
    /// )?;
    /// assert!((model.r0_at(0.0, &[])?.value - 3.0).abs() < 1e-9);
    /// assert!((model.r0_at(40.0, &[])?.value - 0.5).abs() < 1e-9);
    /// # Ok::<(), epilab_core::Error>(())
    /// ```
    pub fn r0_at(&self, time: f64, params: &[(String, f64)]) -> Result<R0, Error> {
        Error::require((0.0..=limits::MAGNITUDE).contains(&time), "at", "time")?;
        let linear = self.infection_matrices(params)?;
        delays::check_rest(linear, params)?;
        // The model itself, and the two versions of it that are run without the disease.
        (0..3).try_for_each(|_| self.reserve_compiling())?;
        let stopped = Model::from_program(variants::with_clock_stopped(&linear.program, time)?);
        Ok(R0 { recognised: linear.recognised.clone(), ..stopped.described(params, Some(time))? })
    }

    fn described(&self, params: &[(String, f64)], at: Option<f64>) -> Result<R0, Error> {
        let Points { linear, mut values, start_row, start, rest } = self.points(params, at)?;
        let program = &*linear.program;
        let g = rest.matrices.next_generation()?;
        let value = spectral_radius(&g);
        let derivation = derivation::derive(program, linear, &values, &[&start_row, &rest.row]);

        let time = at.unwrap_or(0.0);
        let everyone = susceptible::everyone(linear, params, time, &start_row, &rest.row);
        let wholly_susceptible = everyone.as_ref().and_then(|row| linear.at(&mut values, time, row).ok()?.r0().ok());
        let wholly_susceptible_formula = everyone.filter(|_| wholly_susceptible.is_some()).and_then(|row| {
            // A formula changes only with the states that are empty, and with the side that a condition takes.
            let is_as_at_rest = |&state: &usize| (row[state] == 0.0) == (start_row[state] + rest.row[state] == 0.0);
            if linear.relevant.iter().all(is_as_at_rest) && program.guards.is_empty() {
                derivation.as_ref()?.formula.clone()
            } else {
                derivation::derive(program, linear, &values, &[&row])?.formula
            }
        });

        let rows = |matrix: &Matrix| matrix.row_iter().map(|row| row.iter().copied().collect()).collect();
        let named = |&state: &usize| (program.state_name(state).to_owned(), rest.row[state]);
        let found = R0 {
            value,
            at_start: start.r0()?,
            wholly_susceptible,
            herd_immunity: herd::share(linear, &mut values, time, &rest.row, value),
            infected: program.parts.infected.iter().map(|&state| program.state_name(state).to_owned()).collect(),
            f: rows(&rest.matrices.f),
            v: rows(&rest.matrices.v),
            g: rows(&g),
            rest: linear.relevant.iter().map(named).collect(),
            derivation,
            wholly_susceptible_formula,
            size_keeps_changing: rest.size_keeps_changing,
            recognised: linear.recognised.clone(),
        };
        work::check()?;
        Ok(found)
    }

    /// `value` and `at_start` alone.
    pub(crate) fn r0_numbers(&self, params: &[(String, f64)]) -> Result<[f64; 2], Error> {
        let points = self.points(params, None)?;
        Ok([points.rest.matrices.r0()?, points.start.r0()?])
    }

    /// V at the start.
    pub(crate) fn transition_rates(&self, params: &[(String, f64)]) -> Result<Matrix, Error> {
        let linear = self.infection_matrices(params)?;
        let mut values = linear.values(&linear.program, &self.program.param_values(params)?);
        Ok(linear.at(&mut values, 0.0, &rest::start(linear, params, 0.0)?)?.v)
    }

    /// With `at`, the model's clock must stop at that time.
    fn points(&self, params: &[(String, f64)], at: Option<f64>) -> Result<Points<'_>, Error> {
        let param_values = self.program.param_values(params)?;
        let linear = self.infection_matrices(params)?;
        if linear.varies_in_time && at.is_none() {
            return Err(Error::new(Code::RatesVaryInTime));
        }
        delays::check_rest(linear, params)?;
        let time = at.unwrap_or(0.0);
        let mut values = linear.values(&linear.program, &param_values);
        let start_row = rest::start(linear, params, time)?;
        let start = linear.at(&mut values, time, &start_row)?;
        // First cases that never recover would keep the other states from settling, and those would get the blame.
        let rest = rest::find(linear, params, time, &mut values, &start_row)
            .map_err(|error| start.r0().err().filter(|_| error.code == Code::NoRestPoint).unwrap_or(error))?;
        if at.is_none() && linear.has_running_timer(&rest.row) {
            return Err(Error::new(Code::RatesVaryInTime));
        }
        Ok(Points { linear, values, start_row, start, rest })
    }

    /// The value of a parameter at which R0 is 1: the one nearest to its present value, in its range if there is one.
    pub fn threshold(&self, name: &str, params: &[(String, f64)]) -> Result<f64, Error> {
        let index = self.program.param_index(name)?;
        let now = self.program.param_values(params)?[index];
        let first = self.r0_numbers(params)?[0] - 1.0;
        let excess = |value: f64| {
            let changed = [params, &[(name.to_owned(), value)]].concat();
            self.r0_numbers(&changed).map_or(f64::NAN, |numbers| numbers[0] - 1.0)
        };
        let mut tries: Vec<f64> = match self.params()[index].range {
            // The points just inside the ends serve where an end has no R0, as with a recovery rate of 0.
            Some((low, high)) => (0..=16)
                .map(|i| f64::from(i) / 16.0)
                .chain([1e-6, 1.0 - 1e-6])
                .map(|share| low + share * (high - low))
                .collect(),
            None => (-12..=12).map(|i| if now == 0.0 { 1.0 } else { now } * 4_f64.powi(i)).chain([0.0]).collect(),
        };
        crate::order::sort_by(&mut tries, |value| (value - now).abs());

        // The furthest point reached below the present value, and above it.
        let mut reached = [(now, first); 2];
        for value in tries {
            let next = (value, excess(value));
            let last = &mut reached[usize::from(value > now)];
            if next.1 * last.1 <= 0.0 && next.1 != last.1 {
                let (low, high) = if last.0 < next.0 { (*last, next) } else { (next, *last) };
                let tolerance = 1e-13 * low.0.abs().max(high.0.abs());
                let ends = root::bracket(low, high, tolerance, |at| (at > 0.0) == (high.1 > low.1), excess);
                work::check()?;
                return Ok(root::within(ends));
            } else if !next.1.is_nan() {
                *last = next;
            }
        }
        work::check()?;
        Err(Error::new(Code::NoThreshold).text("name", name))
    }
}
