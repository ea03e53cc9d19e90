//! Fits a model's parameters to data, and says how far the result can be trusted.

mod counting;
mod descent;
mod diagnosis;
mod measure;
mod options;
mod problem;
mod profile;
mod results;
mod schedule;
mod search;
mod starts;
mod student;
mod uncertainty;

use crate::{Error, Model, work};
use measure::Measure;
pub use options::{Counting, Fitting, Loss, Observed};
use problem::{FOR_MAP, FOR_RESULT, Problem};
pub use results::{Band, Cause, Diagnosis, Doubt, Fit, Fitted, Held, MisfitMap, Remedy, Trust};
use schedule::Schedule;
pub(crate) use student::NORMAL_95;
use uncertainty::Uncertainty;

const MAP_SIDE: usize = 41;

impl Model {
    /// Finds the values of the free parameters that best explain the data, and how far they can be trusted.
    ///
    /// A poor or uncertain fit is not an error: check [`Fit::doubts`]. `docs/data.md` describes the method.
    ///
    /// ```
    /// use epilab_core::{Counting, Fitting, Model, Observed};
    ///
    /// let model = Model::new("param k = 1 in 0 .. 5\nstate I = 100\nflow I -> : k * I")?;
    /// let mut fitting = Fitting::default();
    /// fitting.free = vec!["k".into()];
    /// fitting.t = vec![1.0, 2.0, 3.0, 4.0];
    /// // These are 100 exp(-t / 2), rounded. The third is missing.
    /// fitting.observed = vec![Observed::new("I", vec![61.0, 37.0, f64::NAN, 14.0], Counting::Now)];
    ///
    /// let fit = model.fit(&fitting)?;
    /// let (_, k) = &fit.params[0];
    /// assert!((k.value - 0.5).abs() < 0.01);
    /// assert!(k.low < k.value && k.value < k.high);
    /// assert!(fit.doubts.is_empty());
    /// # Ok::<(), epilab_core::Error>(())
    /// ```
    pub fn fit(&self, fitting: &Fitting) -> Result<Fit, Error> {
        let mut problem = Problem::new(self, fitting)?;
        let best = search::best(&mut problem);
        work::check()?;
        let best = best?;
        let uncertainty = Uncertainty::new(&problem, &best);
        let rows = fitting.t.len();
        let residuals: Vec<f64> = problem.data.iter().zip(&best.fitted).map(|(datum, fitted)| datum - fitted).collect();

        let schedule = Schedule::of_curve(fitting);
        let along = |point: &[f64]| {
            if fitting.times.is_empty() { Ok(Vec::new()) } else { problem.predict(point, &schedule, FOR_RESULT) }
        };
        let curves = uncertainty.of(&along)?;
        let series = (0..fitting.observed.len()).map(|i| {
            let own = &curves[i * fitting.times.len()..][..fitting.times.len()];
            // What cannot be negative has no band below zero.
            let floor = if own.iter().all(|at| at.value >= 0.0) { 0.0 } else { f64::NEG_INFINITY };
            Band {
                fitted: best.fitted[i * rows..][..rows].to_vec(),
                residuals: residuals[i * rows..][..rows].to_vec(),
                curve: own.iter().map(|at| at.value).collect(),
                low: own.iter().map(|at| at.low.max(floor)).collect(),
                high: own.iter().map(|at| at.high).collect(),
            }
        });

        let params = uncertainty.of(&|point| Ok(point.to_vec()))?;
        let r0 = uncertainty.of(&|point| Ok(vec![problem.model.r0_numbers(&problem.params_at(point))?[0]]));
        let correlations = uncertainty.correlations();
        let doubts = uncertainty.doubts(&params);
        let (scatter, width) = (uncertainty.dispersion, uncertainty.likelihood_width());
        let series = series.collect();

        problem.moves_by_factors = true;
        let with_interval = |at: Fitted, quantity: &descent::Quantity, (low, high): (f64, f64)| {
            let is_profiled = fitting.loss == Loss::NegativeBinomial && low >= 0.0;
            let at = if is_profiled { profile::interval(&problem, &best, quantity, at, width) } else { at };
            Fitted { low: at.low.max(low), high: at.high.min(high), ..at }
        };
        let estimate = |i: usize| with_interval(params[i], &|point| Some(point[i]), problem.ranges[i]);
        let estimates = fitting.free.iter().cloned().zip((0..params.len()).map(estimate)).collect();
        let r0_at = |point: &[f64]| Some(problem.model.r0_numbers(&problem.params_at(point)).ok()?[0]);
        let r0 = r0.ok().map(|r0| with_interval(r0[0], &r0_at, (0.0, f64::INFINITY)));
        problem.moves_by_factors = false;

        let starts = starts::of(&problem.model, &problem.params_at(&best.point))?;
        let start_of = |name: &str| Some((name.to_owned(), starts[problem.model.program.symbols.get(name)?.index]));
        let mut fit = Fit {
            params: estimates,
            correlations,
            sum_of_squares: residuals.iter().filter(|residual| !residual.is_nan()).map(|r| r * r).sum(),
            misfit: (best.cost / problem.count as f64).sqrt(),
            converged: best.converged,
            r0,
            series,
            map: fitting.map.as_ref().map(|names| map(&problem, names, &params)).transpose()?,
            doubts,
            dispersion: match problem.measure {
                Measure::Counts { excess } if fitting.loss == Loss::NegativeBinomial => Some(1.0 / excess),
                _ => None,
            },
            starts: self.states().filter_map(start_of).collect(),
            diagnosis: None,
        };
        if fitting.diagnose {
            fit.diagnosis = Some(diagnosis::of(self, &problem, &best, &fit, scatter));
        }
        work::check()?;
        Ok(fit)
    }
}

fn map(problem: &Problem, names: &[String; 2], params: &[Fitted]) -> Result<MisfitMap, Error> {
    let place =
        |name| problem.fitting.free.iter().position(|free| free == name).ok_or(Error::bad_option("map", "free"));
    let (across, up) = (place(&names[0])?, place(&names[1])?);
    let [x, y] = [across, up].map(|i| {
        let Fitted { value, error, .. } = params[i];
        let (low, high) = problem.ranges[i];
        let size = if value == 0.0 { problem.sizes[i] } else { value.abs() };
        let reach = (3.0 * error).max(0.5 * size).min(size);
        let low = (value - reach).max(low);
        let high = (value + reach).min(high);
        (0..MAP_SIDE).map(|i| low + (high - low) * i as f64 / (MAP_SIDE - 1) as f64).collect::<Vec<_>>()
    });
    let mut point: Vec<f64> = params.iter().map(|param| param.value).collect();
    let cell = |i: usize| {
        (point[across], point[up]) = (x[i % MAP_SIDE], y[i / MAP_SIDE]);
        problem.try_at(&point, FOR_MAP).map_or(f64::NAN, |trial| (trial.cost / problem.count as f64).sqrt())
    };
    Ok(MisfitMap { values: (0..MAP_SIDE * MAP_SIDE).map(cell).collect(), x, y })
}
