//! The basic reproduction number by the next-generation matrix (Diekmann, Heesterbeek and Metz, 1990; van den Driessche
//! and Watmough, 2002), for any model text.

mod derivation;
mod linear;
mod periodic;
mod rest;

use crate::matrix::{Matrix, spectral_radius};
use crate::program::linear::Linear;
use crate::solve::root;
use crate::{Code, Error, Model, work};
pub use derivation::Derivation;
use linear::Matrices;

/// The basic reproduction number, and the matrices that give it. See [`Model::r0`].
///
/// The *rest point* is the disease-free equilibrium: where the other states settle if nobody is infected. Each matrix
/// is a list of rows, evaluated there.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct R0 {
    /// R0 at the rest point: the spectral radius of `g`.
    pub value: f64,
    /// R0 at the starting state, with the infected states emptied. A vaccination drive lowers `value`, but not this.
    pub at_start: f64,
    /// The share to immunise so that `value` falls to 1; 0 if it is no more than that already.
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
}

/// F and V at the start and at rest, with what it took to get them.
struct Points<'a> {
    linear: &'a Linear,
    /// The array of values, as left at the rest point.
    values: Vec<f64>,
    rows: [Vec<f64>; 2],
    start: Matrices,
    rest: Matrices,
}

impl Model {
    /// The basic reproduction number, by the next-generation matrix. `params` replace the values in the text.
    ///
    /// The text must list the `infected` states, and mark new infections with `infect`. If the method does not apply to
    /// the model, the error says why. For rates that repeat in time, use [`Model::periodic_r0`].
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
        let (program, points) = (&*self.program, self.points(params)?);
        let g = points.rest.next_generation()?;
        let value = spectral_radius(&g);
        let rows = |matrix: &Matrix| matrix.row_iter().map(|row| row.iter().copied().collect()).collect();
        let named = |&state: &usize| (program.state_name(state).to_owned(), points.rows[1][state]);
        let found = R0 {
            value,
            at_start: points.start.r0()?,
            herd_immunity: (1.0 - 1.0 / value).max(0.0),
            infected: program.parts.infected.iter().map(|&state| program.state_name(state).to_owned()).collect(),
            f: rows(&points.rest.f),
            v: rows(&points.rest.v),
            g: rows(&g),
            rest: points.linear.relevant.iter().map(named).collect(),
            derivation: derivation::derive(program, points.linear, &points.values, &points.rows),
        };
        work::check()?;
        Ok(found)
    }

    /// `value` and `at_start` alone.
    pub(crate) fn r0_numbers(&self, params: &[(String, f64)]) -> Result<[f64; 2], Error> {
        let points = self.points(params)?;
        Ok([points.rest.r0()?, points.start.r0()?])
    }

    fn points(&self, params: &[(String, f64)]) -> Result<Points<'_>, Error> {
        let program = &*self.program;
        let param_values = program.param_values(params)?;
        let linear = self.linear()?;
        if linear.varies_in_time {
            return Err(Error::new(Code::RatesVaryInTime));
        }
        let rows = rest::start_and_rest(self, params, &linear.relevant)?;
        let mut values = linear.values(program, &param_values);
        let start = linear.exact.at(program, &mut values, 0.0, &rows[0])?;
        let rest = linear.exact.at(program, &mut values, 0.0, &rows[1])?;
        Ok(Points { linear, values, rows, start, rest })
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
