//! `Model.ensemble`, and the same a few runs at a time for the page's worker.

use epilab_core::{Bundle, Chance, Ensemble, Error, Method, Options, Tally};
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::model::{Model, span_options, with};
use crate::read::{self, Fields};
use crate::write::{self, column, list, object};

#[wasm_bindgen]
impl Model {
    /// Random runs. The same options always give the same runs.
    #[wasm_bindgen(unchecked_return_type = "Ensemble")]
    pub fn ensemble(
        &self,
        #[wasm_bindgen(unchecked_param_type = "EnsembleOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let chance = read::options(&options, chance)?;
        self.inner().ensemble(&chance).map(|ensemble| describe(&ensemble)).map_err(write::error)
    }
}

/// @internal
#[wasm_bindgen(js_name = _Sampler)]
pub struct Sampler(epilab_core::Sampler);

#[wasm_bindgen(js_class = _Sampler)]
impl Sampler {
    #[wasm_bindgen(constructor)]
    pub fn new(
        model: &Model,
        #[wasm_bindgen(unchecked_param_type = "EnsembleOptions")] options: JsValue,
    ) -> Result<Sampler, JsValue> {
        epilab_core::Sampler::new(model.inner(), &read::options(&options, chance)?).map(Self).map_err(write::error)
    }

    pub fn add(&mut self, count: usize) -> Result<usize, JsValue> {
        self.0.add(count).map_err(write::error)
    }

    #[wasm_bindgen(unchecked_return_type = "Ensemble")]
    pub fn summary(&self, shown: usize) -> JsValue {
        describe(&self.0.summary(shown))
    }
}

fn method(name: &str, value: &JsValue) -> Result<Method, Error> {
    read::one_of(name, value, &[("exact", Method::Exact), ("leap", Method::Leap), ("noise", Method::Noise)])
}

fn chance(fields: &mut Fields) -> Result<Chance, Error> {
    let mut chance = Chance::default();
    chance.options = with(span_options(fields)?, fields.take("times", read::column)?, Options::times);
    chance.runs = fields.require("runs", read::whole)?.try_into().unwrap_or(usize::MAX);
    chance.seed = fields.require("seed", read::whole)?;
    chance.method = fields.take("method", method)?.unwrap_or_default();
    chance.population = fields.take("population", read::number)?;
    chance.noise = fields.take("noise", read::number)?.unwrap_or_default();
    chance.step = fields.take("step", read::number)?;
    chance.curves = fields.take("curves", read::texts)?;
    chance.measures = fields.take("measures", read::texts)?.unwrap_or_default();
    chance.constants = fields.take("constants", read::numbers)?.unwrap_or_default();
    Ok(chance)
}

fn describe(ensemble: &Ensemble) -> JsValue {
    let columns = |all: &[Vec<f64>]| list(all.iter().map(|values| column(values)));
    let tally = |tally: &Tally| {
        object([
            ("values", column(&tally.values)),
            ("mean", tally.mean.into()),
            ("deviation", tally.deviation.into()),
            ("edges", column(&tally.edges)),
            ("shares", column(&tally.shares)),
        ])
    };
    let bundle = |bundle: &Bundle| {
        object([
            ("paths", columns(&bundle.paths)),
            ("mean", column(&bundle.mean)),
            ("quantiles", columns(&bundle.quantiles)),
        ])
    };
    object([
        ("runs", ensemble.runs.into()),
        ("start", write::numbers(&ensemble.start)),
        ("end", write::columns(&ensemble.end)),
        ("peaks", write::columns(&ensemble.peaks)),
        ("endTime", column(&ensemble.end_time)),
        ("measures", write::named(&ensemble.measures, tally)),
        ("t", column(&ensemble.t)),
        ("curves", write::named(&ensemble.curves, bundle)),
        ("emptied", ensemble.emptied.into()),
    ])
}
