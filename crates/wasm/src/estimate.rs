//! `Model.filter` and `Model.observer`.

use epilab_core::{Error, Filter, Measured, Observer, Readings};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::error::{argument, thrown};
use crate::model::Model;
use crate::read::{self, _Data, ArrayLike, Fields, Numbers, options};
use crate::write::{self, Columns, Float64Array, Record, column};

#[wasm_bindgen]
impl Model {
    /// Estimates every state from noisy tests, by the extended Kalman–Bucy filter.
    #[wasm_bindgen(unchecked_return_type = "Filtered")]
    pub fn filter(
        &self,
        #[wasm_bindgen(unchecked_param_type = "FilterOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let filter = argument::<FilterOptions>("options", &options)?.into_filter().map_err(thrown)?;
        let found = self.inner().filter(&filter).map_err(thrown)?;
        let formulas = filter.measured.iter().map(|measured| measured.formula.as_str());
        Ok(write::value(&Filtered {
            t: column(&found.t),
            estimates: write::named(&found.estimates, Estimate::new),
            truth_t: column(&found.truth_t),
            tests: Record::of(formulas.zip(found.tests.iter().map(|tests| column(tests)))),
            covariance: found.covariance,
            lifted: found.lifted,
        }))
    }

    /// Whether the measurements settle the state, and how a linear observer's error dies away.
    #[wasm_bindgen(unchecked_return_type = "Observation")]
    pub fn observer(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ObserverOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let options: ObserverOptions = argument("options", &options)?;
        let epilab_core::Observation { a, c, rank, hidden, eigenvalues, t, error, .. } =
            self.inner().observer(&options.into()).map_err(thrown)?;
        Ok(write::value(&Observation { a, c, rank, hidden, eigenvalues, t: column(&t), error: write::columns(&error) }))
    }
}

options! {
    /// Options of `Model.filter`.
    struct FilterOptions {
        #[tsify(optional)]
        params: Option<Numbers>,
        /// The times of the tests.
        #[tsify(optional)]
        t: Option<ArrayLike<f64>>,
        #[tsify(optional)]
        until: Option<f64>,
        /// Where to give the estimate. By default, densely enough to draw.
        #[tsify(optional)]
        times: Option<ArrayLike<f64>>,
        /// The first estimate of states, in place of the text's.
        #[tsify(optional)]
        start: Option<Numbers>,
        /// The first estimate's standard deviation, in place of 0.
        #[tsify(optional)]
        spread: Option<Numbers>,
        /// Noise on each flow and equation, of this many times its rate, besides any `noise` statements.
        #[tsify(optional)]
        noise: Option<f64>,
        #[tsify(optional)]
        seed: Option<u64>,
        /// Treats the tests as one continuous reading.
        #[tsify(optional)]
        continuous: Option<bool>,
        /// Leaves `A V + V Aᵀ` out of V′, as the published benchmark does.
        #[tsify(optional)]
        simplified: Option<bool>,
        /// Tests, by expression. One that has neither these nor a signal gets simulated tests of a simulated truth.
        #[tsify(optional, type = "Record<string, _Data>")]
        observed: Option<Fields>,
        /// Formulas in `t` that are read continuously.
        #[tsify(optional, type = "Record<string, string>")]
        signals: Option<Fields>,
        /// Each measured expression, with the standard deviation of one test.
        errors: Numbers,
    }
}

impl FilterOptions {
    fn into_filter(self) -> Result<Filter, Error> {
        let mut filter = Filter::default();
        filter.params = read::or_empty(self.params);
        filter.t = self.t.unwrap_or_default().0;
        filter.until = self.until;
        filter.times = self.times.map(|times| times.0);
        filter.start = read::or_empty(self.start);
        filter.spread = read::or_empty(self.spread);
        filter.noise = self.noise.unwrap_or_default();
        filter.seed = self.seed.unwrap_or_default();
        filter.continuous = self.continuous.unwrap_or_default();
        filter.simplified = self.simplified.unwrap_or_default();
        let mut observed = self.observed.unwrap_or_default();
        let mut signals = self.signals.unwrap_or_default();
        for (formula, error) in self.errors.0 {
            let readings = match observed.take::<Option<_Data>>(&formula)? {
                Some(tests) => Readings::Tests(tests.0),
                None => signals.take::<Option<String>>(&formula)?.map_or(Readings::Simulated, Readings::Signal),
            };
            filter.measured.push(Measured::new(&formula, error, readings));
        }
        observed.finish().and(signals.finish()).map(|()| filter)
    }
}

/// The filter's estimate of a state or of a measured expression.
#[derive(Serialize, Tsify)]
struct Estimate {
    values: Float64Array,
    deviations: Float64Array,
    low: Float64Array,
    high: Float64Array,
    /// With simulated tests: the truth at `truthT`.
    truth: Float64Array,
    /// With simulated tests: the root mean square error.
    miss: f64,
    /// With simulated tests: the share of the time for which the truth is within the band.
    coverage: f64,
}

impl Estimate {
    fn new(estimate: &epilab_core::Estimate) -> Self {
        Self {
            values: column(&estimate.values),
            deviations: column(&estimate.deviations),
            low: column(&estimate.low),
            high: column(&estimate.high),
            truth: column(&estimate.truth),
            miss: estimate.miss,
            coverage: estimate.coverage,
        }
    }
}

/// What the filter makes of the tests.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Filtered {
    t: Float64Array,
    /// Each state and measured expression. The band is 95 %.
    estimates: Record<String, Estimate>,
    truth_t: Float64Array,
    tests: Columns,
    /// Of the states, at the end.
    covariance: Vec<Vec<f64>>,
    /// The tests after which a negative estimate of people was brought to zero.
    lifted: usize,
}

options! {
    /// Options of `Model.observer`.
    struct ObserverOptions {
        #[tsify(optional)]
        params: Option<Numbers>,
        /// Each measured expression, with its gain by state. What is left out is 0.
        gain: read::Record<String, Numbers>,
        /// The model is linearised where its run is at this time; by default, 0.
        #[tsify(optional)]
        at: Option<f64>,
        /// The error at the start; by default, 1 in each state.
        #[tsify(optional)]
        error: Option<Numbers>,
        /// How long to follow the error.
        #[tsify(optional)]
        until: Option<f64>,
    }
}

impl From<ObserverOptions> for Observer {
    fn from(given: ObserverOptions) -> Self {
        let mut observer = Observer::default();
        observer.params = read::or_empty(given.params);
        (observer.measured, observer.gain) = given.gain.0.into_iter().map(|(formula, gain)| (formula, gain.0)).unzip();
        observer.at = given.at.unwrap_or_default();
        observer.error = read::or_empty(given.error);
        observer.until = given.until.unwrap_or_default();
        observer
    }
}

/// A linearised model, and how an observer of it behaves.
#[derive(Serialize, Tsify)]
struct Observation {
    #[serde(rename = "A")]
    a: Vec<Vec<f64>>,
    #[serde(rename = "C")]
    c: Vec<Vec<f64>>,
    /// Of the observability matrix.
    rank: usize,
    /// The states whose value the measurements do not settle.
    hidden: Vec<String>,
    /// Of A − G C, as real and imaginary parts, with the greatest real part first.
    eigenvalues: Vec<(f64, f64)>,
    t: Float64Array,
    error: Columns,
}
