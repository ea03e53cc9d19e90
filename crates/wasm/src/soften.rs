//! `Model.soften`, and the same a few runs at a time for the page's worker.

use epilab_core::{Options, Softening, Verdict};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::chance::{_Bundle, bundles};
use crate::error::{argument, thrown};
use crate::model::{Model, RunOptions, set_if_given};
use crate::read::{self, ArrayLike, ReadonlyArray, options};
use crate::write::{self, _Inline, Columns, Float64Array, Record, Uint32Array, column};

#[wasm_bindgen]
impl Model {
    /// Runs many soft models, in each of which one parameter is a random smooth function of the states. The same options
    /// always give the same runs.
    #[wasm_bindgen(unchecked_return_type = "Softened")]
    pub fn soften(
        &self,
        #[wasm_bindgen(unchecked_param_type = "SoftenOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let softened = self.inner().soften(&softening(&options)?).map_err(thrown)?;
        Ok(write::value(&Softened::new(&softened)))
    }

    /// The text of the soft model behind one run of `soften`, counted from 0. `text` is the rigid model's.
    #[wasm_bindgen(js_name = softText)]
    pub fn soft_text(
        #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "SoftenOptions")] options: JsValue,
        #[wasm_bindgen(unchecked_param_type = "number")] run: &JsValue,
    ) -> Result<String, JsValue> {
        let text: String = argument("text", text)?;
        let run: u32 = argument("run", run)?;
        epilab_core::Model::soft_text(&text, &softening(&options)?, run as usize).map_err(thrown)
    }
}

/// @internal Softens a model a few runs at a time.
#[wasm_bindgen(js_name = _Softener)]
pub struct Softener(epilab_core::Softener);

#[wasm_bindgen(js_class = _Softener)]
impl Softener {
    /// Checks the options and makes the rigid run, but no soft one yet.
    #[wasm_bindgen(constructor)]
    pub fn new(
        model: &Model,
        #[wasm_bindgen(unchecked_param_type = "SoftenOptions")] options: JsValue,
    ) -> Result<Softener, JsValue> {
        epilab_core::Softener::new(model.inner(), &softening(&options)?).map(Self).map_err(thrown)
    }

    /// Makes up to this many more runs, and says how many there now are.
    pub fn add(&mut self, count: usize) -> Result<usize, JsValue> {
        self.0.add(count).map_err(thrown)
    }

    /// The runs made so far, with the curves of the first `shown` and of a few more that stand out.
    #[wasm_bindgen(unchecked_return_type = "Softened")]
    pub fn summary(&self, shown: usize) -> JsValue {
        write::value(&Softened::new(&self.0.summary(shown)))
    }

    /// As `Model.softText`.
    pub fn text(&self, text: &str, run: usize) -> Result<String, JsValue> {
        self.0.text(text, run).map_err(thrown)
    }
}

options! {
    /// Options of `Model.soften`.
    struct SoftenOptions {
        /// The parameter p, which becomes p · (1 + size · g), where g is a function of the states with |g| ≤ 1.
        param: String,
        /// From 0 to 1. With 0, every run is the rigid one.
        size: f64,
        runs: u64,
        /// A whole number.
        seed: u64,
        #[serde(flatten)]
        run: RunOptions,
        /// Formulas to evaluate on each run. They may also use `rigid(EXPR)` and `with(PARAM, VALUE, EXPR)`.
        #[tsify(optional)]
        measures: Option<ReadonlyArray<String>>,
        /// A condition to try on each run, such as `final(S) > 0.1`.
        #[tsify(optional)]
        claim: Option<String>,
        /// Where to keep the `curves`, which by default are the states and the parameter.
        #[tsify(optional)]
        times: Option<ArrayLike<f64>>,
        #[tsify(optional)]
        curves: Option<ReadonlyArray<String>>,
        /// Further names for the formulas to use.
        #[tsify(optional)]
        constants: Option<read::Numbers>,
    }
}

fn softening(options: &JsValue) -> Result<Softening, JsValue> {
    let given: SoftenOptions = argument("options", options)?;
    let mut softening = Softening::default();
    softening.options = set_if_given(given.run.into(), given.times.map(|times| times.0), Options::times);
    softening.param = given.param;
    softening.size = given.size;
    softening.runs = given.runs.try_into().unwrap_or(usize::MAX);
    softening.seed = given.seed;
    softening.measures = given.measures.unwrap_or_default();
    softening.claim = given.claim;
    softening.curves = given.curves;
    softening.constants = read::or_empty(given.constants);
    Ok(softening)
}

/// The runs of many soft models, numbered from 0.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Softened {
    runs: usize,
    /// By formula, one value for each run. A run that failed has NaN.
    measures: Columns,
    /// The runs that reached their end, and of which the claim is true, or of which it is false. Without a claim, all
    /// that reached their end have held.
    held: Uint32Array,
    broken: Uint32Array,
    /// The runs that could not be solved to their end.
    failed: Uint32Array,
    /// Whether the claim is true of the rigid run.
    #[serde(skip_serializing_if = "Option::is_none")]
    holds_when_rigid: Option<bool>,
    t: Float64Array,
    /// By series, at the times `t`. The quantiles are at 5, 25, 50, 75 and 95 % of the runs that did not fail.
    bands: Record<String, _Inline<_Bundle>>,
    /// The run that each of a band's `paths` belongs to.
    shown: Uint32Array,
}

impl Softened {
    fn new(softened: &epilab_core::Softened) -> Self {
        let runs_with = |verdict: Verdict| {
            let runs = (0..).zip(&softened.verdicts).filter(|run| *run.1 == verdict);
            write::indices(&runs.map(|run| run.0).collect::<Vec<u32>>())
        };
        Self {
            runs: softened.verdicts.len(),
            measures: write::columns(&softened.measures),
            held: runs_with(Verdict::Held),
            broken: runs_with(Verdict::Broken),
            failed: runs_with(Verdict::Failed),
            holds_when_rigid: softened.holds_when_rigid,
            t: column(&softened.t),
            bands: bundles(&softened.bands),
            shown: write::indices(&softened.shown.iter().map(|&run| run as u32).collect::<Vec<_>>()),
        }
    }
}
