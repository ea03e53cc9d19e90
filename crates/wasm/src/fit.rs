//! `Model.fit`.

use epilab_core::{Band, Counting, Error, Fit, Fitted, Fitting, Loss, Observed};
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::model::Model;
use crate::read::{self, Fields};
use crate::write::{self, column, list, object};

#[wasm_bindgen]
impl Model {
    /// The values of the free parameters that best explain the data, and how far they can be trusted.
    #[wasm_bindgen(unchecked_return_type = "Fit")]
    pub fn fit(
        &self,
        #[wasm_bindgen(unchecked_param_type = "FitOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let fitting = read::options(&options, fitting)?;
        self.inner().fit(&fitting).map(|fit| describe(&fit, &fitting)).map_err(write::error)
    }
}

fn counting(name: &str, value: &JsValue) -> Result<Counting, Error> {
    read::one_of(name, value, &[("now", Counting::Now), ("new", Counting::New), ("total", Counting::Total)])
}

fn loss(name: &str, value: &JsValue) -> Result<Loss, Error> {
    read::one_of(name, value, &[("squares", Loss::Squares), ("poisson", Loss::Poisson)])
}

fn fitting(fields: &mut Fields) -> Result<Fitting, Error> {
    let mut fitting = Fitting::default();
    fitting.params = fields.params()?;
    fitting.free = fields.require("free", read::texts)?;
    fitting.t = fields.require("t", read::column)?;
    fitting.loss = fields.take("loss", loss)?.unwrap_or_default();
    fitting.times = fields.take("times", read::column)?.unwrap_or_default();
    let pair = |names: Vec<String>| names.try_into().map_err(|_| Error::bad_option("map", "free"));
    fitting.map = fields.take("map", read::texts)?.map(pair).transpose()?;
    let mut counts = fields.take("counts", Fields::named)?.unwrap_or_default();
    for (formula, values) in fields.require("observed", |name, value| read::record(name, value, read::datums))? {
        fitting.observed.push(Observed::new(&formula, values, counts.take(&formula, counting)?.unwrap_or_default()));
    }
    counts.finish().map(|()| fitting)
}

fn describe(fit: &Fit, fitting: &Fitting) -> JsValue {
    let each = |value: fn(&Fitted) -> JsValue| write::named(&fit.params, value);
    let band = |band: &Band| {
        object([
            ("fitted", column(&band.fitted)),
            ("residuals", column(&band.residuals)),
            ("curve", column(&band.curve)),
            ("low", column(&band.low)),
            ("high", column(&band.high)),
        ])
    };
    let series = fitting.observed.iter().zip(&fit.series).map(|(series, own)| (series.formula.as_str(), band(own)));
    let doubts = fit.doubts.iter().map(|doubt| object([("code", doubt.code.into()), ("names", list(&doubt.names))]));
    let r0 = fit.r0.map(|r0| {
        object(
            [("value", r0.value), ("error", r0.error), ("low", r0.low), ("high", r0.high)].map(|(k, v)| (k, v.into())),
        )
    });
    let map = fit
        .map
        .as_ref()
        .map(|map| object([("x", column(&map.x)), ("y", column(&map.y)), ("values", column(&map.values))]));
    object([
        ("params", each(|fitted| fitted.value.into())),
        ("errors", each(|fitted| fitted.error.into())),
        ("intervals", each(|fitted| list([fitted.low, fitted.high]))),
        ("correlations", write::grid(&fit.correlations)),
        ("sumOfSquares", fit.sum_of_squares.into()),
        ("misfit", fit.misfit.into()),
        ("converged", fit.converged.into()),
        ("r0", r0.into()),
        ("series", object(series)),
        ("map", map.into()),
        ("doubts", list(doubts)),
    ])
}
