//! `Model.filter` and `Model.observer`.

use epilab_core::{Error, Estimate, Filter, Measured, Observer, Readings};
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::model::Model;
use crate::read::{self, Fields};
use crate::write::{self, column, list, object};

#[wasm_bindgen]
impl Model {
    /// Estimates every state from noisy tests, by the extended Kalman–Bucy filter.
    #[wasm_bindgen(unchecked_return_type = "Filtered")]
    pub fn filter(
        &self,
        #[wasm_bindgen(unchecked_param_type = "FilterOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let filter = read::options(&options, filter)?;
        let found = self.inner().filter(&filter).map_err(write::error)?;
        let estimate = |estimate: &Estimate| {
            object([
                ("values", column(&estimate.values)),
                ("deviations", column(&estimate.deviations)),
                ("low", column(&estimate.low)),
                ("high", column(&estimate.high)),
                ("truth", column(&estimate.truth)),
                ("miss", estimate.miss.into()),
                ("coverage", estimate.coverage.into()),
            ])
        };
        let tests = filter.measured.iter().zip(&found.tests).map(|(one, tests)| (one.formula.as_str(), column(tests)));
        Ok(object([
            ("t", column(&found.t)),
            ("estimates", write::named(&found.estimates, estimate)),
            ("truthT", column(&found.truth_t)),
            ("tests", object(tests)),
            ("covariance", write::grid(&found.covariance)),
            ("lifted", found.lifted.into()),
        ]))
    }

    /// Whether the measurements settle the state, and how a linear observer's error dies away.
    #[wasm_bindgen(unchecked_return_type = "Observation")]
    pub fn observer(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ObserverOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let found = self.inner().observer(&read::options(&options, observer)?).map_err(write::error)?;
        Ok(object([
            ("A", write::grid(&found.a)),
            ("C", write::grid(&found.c)),
            ("rank", found.rank.into()),
            ("hidden", list(&found.hidden)),
            ("eigenvalues", list(found.eigenvalues.iter().map(|&(real, imaginary)| list([real, imaginary])))),
            ("t", column(&found.t)),
            ("error", write::columns(&found.error)),
        ]))
    }
}

fn filter(fields: &mut Fields) -> Result<Filter, Error> {
    let mut filter = Filter::default();
    filter.params = fields.params()?;
    filter.t = fields.take("t", read::column)?.unwrap_or_default();
    filter.until = fields.take("until", read::number)?;
    filter.times = fields.take("times", read::column)?;
    filter.start = fields.take("start", read::numbers)?.unwrap_or_default();
    filter.spread = fields.take("spread", read::numbers)?.unwrap_or_default();
    filter.noise = fields.take("noise", read::number)?.unwrap_or_default();
    filter.seed = fields.take("seed", read::whole)?.unwrap_or_default();
    filter.continuous = fields.take("continuous", read::flag)?.unwrap_or_default();
    filter.simplified = fields.take("simplified", read::flag)?.unwrap_or_default();
    let mut observed = fields.take("observed", Fields::named)?.unwrap_or_default();
    let mut signals = fields.take("signals", Fields::named)?.unwrap_or_default();
    for (formula, error) in fields.require("errors", read::numbers)? {
        let readings = match observed.take(&formula, read::datums)? {
            Some(tests) => Readings::Tests(tests),
            None => signals.take(&formula, read::text)?.map_or(Readings::Simulated, Readings::Signal),
        };
        filter.measured.push(Measured::new(&formula, error, readings));
    }
    observed.finish().and(signals.finish()).map(|()| filter)
}

fn observer(fields: &mut Fields) -> Result<Observer, Error> {
    let mut observer = Observer::default();
    observer.params = fields.params()?;
    let gain = fields.require("gain", |name, value| read::record(name, value, read::numbers))?;
    (observer.measured, observer.gain) = gain.into_iter().unzip();
    observer.at = fields.take("at", read::number)?.unwrap_or_default();
    observer.error = fields.take("error", read::numbers)?.unwrap_or_default();
    observer.until = fields.take("until", read::number)?.unwrap_or_default();
    Ok(observer)
}
