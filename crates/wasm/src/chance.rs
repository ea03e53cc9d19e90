//! `Model.ensemble`, and the same a few runs at a time for the page's worker.

use epilab_core::{Bundle, Chance, Method, Options, Tally};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::error::{argument, thrown};
use crate::model::{Model, set_if_given, span_options};
use crate::read::{self, ArrayLike, ReadonlyArray, choices, options};
use crate::write::{self, _Inline, Columns, Float64Array, Record, column};

#[wasm_bindgen]
impl Model {
    /// Random runs. The same options always give the same runs.
    #[wasm_bindgen(unchecked_return_type = "Ensemble")]
    pub fn ensemble(
        &self,
        #[wasm_bindgen(unchecked_param_type = "EnsembleOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let options: EnsembleOptions = argument("options", &options)?;
        let ensemble = self.inner().ensemble(&options.into()).map_err(thrown)?;
        Ok(write::value(&Ensemble::new(&ensemble)))
    }
}

/// @internal Makes an ensemble a few runs at a time.
#[wasm_bindgen(js_name = _Sampler)]
pub struct Sampler(epilab_core::Sampler);

#[wasm_bindgen(js_class = _Sampler)]
impl Sampler {
    /// Checks the options, and makes no runs yet.
    #[wasm_bindgen(constructor)]
    pub fn new(
        model: &Model,
        #[wasm_bindgen(unchecked_param_type = "EnsembleOptions")] options: JsValue,
    ) -> Result<Sampler, JsValue> {
        let options: EnsembleOptions = argument("options", &options)?;
        epilab_core::Sampler::new(model.inner(), &options.into()).map(Self).map_err(thrown)
    }

    /// Makes up to this many more runs, and says how many there now are.
    pub fn add(&mut self, count: usize) -> Result<usize, JsValue> {
        self.0.add(count).map_err(thrown)
    }

    /// The runs made so far, with the curves of the first `shown`.
    #[wasm_bindgen(unchecked_return_type = "Ensemble")]
    pub fn summary(&self, shown: usize) -> JsValue {
        write::value(&Ensemble::new(&self.0.summary(shown)))
    }
}

options! {
    /// Options of `Model.ensemble`.
    struct EnsembleOptions {
        #[tsify(optional)]
        params: Option<read::Numbers>,
        /// Without it: the last of `times`, else 10 000 if the model has a `stop`, else 100.
        #[tsify(optional)]
        until: Option<f64>,
        /// `false` makes the runs ignore `stop` statements.
        #[tsify(optional)]
        stop: Option<bool>,
        /// Where to keep the `curves`, which by default are the states.
        #[tsify(optional)]
        times: Option<ArrayLike<f64>>,
        runs: u64,
        /// A whole number.
        seed: u64,
        /// `"leap"` approximates `"exact"` for large populations. `"noise"` solves the equations with white noise.
        #[tsify(optional)]
        method: Option<_Method>,
        /// For a model in shares: the number of people. Results stay in shares.
        #[tsify(optional)]
        population: Option<f64>,
        /// For `"noise"`: noise on each flow and equation, of this many times its rate.
        #[tsify(optional)]
        noise: Option<f64>,
        /// For `"noise"`: the scheme's step.
        #[tsify(optional)]
        step: Option<f64>,
        #[tsify(optional)]
        curves: Option<ReadonlyArray<String>>,
        /// Formulas to evaluate on each run.
        #[tsify(optional)]
        measures: Option<ReadonlyArray<String>>,
        /// Further names for those formulas to use.
        #[tsify(optional)]
        constants: Option<read::Numbers>,
    }
}

choices! {
    _Method for Method {
        Exact = "exact",
        Leap = "leap",
        Noise = "noise",
    }
}

impl From<EnsembleOptions> for Chance {
    fn from(given: EnsembleOptions) -> Self {
        let options = span_options(given.params, given.until, given.stop);
        let mut chance = Chance::default();
        chance.options = set_if_given(options, given.times.map(|times| times.0), Options::times);
        chance.runs = given.runs.try_into().unwrap_or(usize::MAX);
        chance.seed = given.seed;
        chance.method = given.method.map(Method::from).unwrap_or_default();
        chance.population = given.population;
        chance.noise = given.noise.unwrap_or_default();
        chance.step = given.step;
        chance.curves = given.curves;
        chance.measures = given.measures.unwrap_or_default();
        chance.constants = read::or_empty(given.constants);
        chance
    }
}

/// What many random runs show together.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Ensemble {
    runs: usize,
    /// As rounded to whole people.
    start: write::Numbers,
    /// One value for each run.
    end: Columns,
    peaks: Columns,
    end_time: Float64Array,
    /// By formula. `shares` is a histogram over `edges`.
    measures: Record<String, _Inline<_Tally>>,
    t: Float64Array,
    /// The quantiles are at 5, 25, 50, 75 and 95 %.
    curves: Record<String, _Inline<_Bundle>>,
    /// The runs in which noise tried to take more from a state than it had.
    emptied: usize,
}

#[derive(Serialize, Tsify)]
struct _Tally {
    values: Float64Array,
    mean: f64,
    deviation: f64,
    edges: Float64Array,
    shares: Float64Array,
}

#[derive(Serialize, Tsify)]
pub struct _Bundle {
    paths: Vec<Float64Array>,
    mean: Float64Array,
    quantiles: Vec<Float64Array>,
}

pub fn bundles(all: &[(String, Bundle)]) -> Record<String, _Bundle> {
    let columns = |all: &[Vec<f64>]| all.iter().map(|values| column(values)).collect();
    write::named(all, |bundle| _Bundle {
        paths: columns(&bundle.paths),
        mean: column(&bundle.mean),
        quantiles: columns(&bundle.quantiles),
    })
}

impl Ensemble {
    fn new(ensemble: &epilab_core::Ensemble) -> Self {
        let tally = |tally: &Tally| _Tally {
            values: column(&tally.values),
            mean: tally.mean,
            deviation: tally.deviation,
            edges: column(&tally.edges),
            shares: column(&tally.shares),
        };
        Self {
            runs: ensemble.runs,
            start: write::numbers(&ensemble.start),
            end: write::columns(&ensemble.end),
            peaks: write::columns(&ensemble.peaks),
            end_time: column(&ensemble.end_time),
            measures: write::named(&ensemble.measures, tally),
            t: column(&ensemble.t),
            curves: bundles(&ensemble.curves),
            emptied: ensemble.emptied,
        }
    }
}
