//! `Model.fit`.

use epilab_core::{Band, Counting, Error, Fitted, Fitting, Loss, Observed, Trust};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::error::{argument, thrown};
use crate::model::Model;
use crate::read::{self, _Data, ArrayLike, Fields, ReadonlyArray, choices, options};
use crate::write::{self, _Inline, Float64Array, Numbers, Record, column};

#[wasm_bindgen]
impl Model {
    /// The values of the free parameters that best explain the data, and how far they can be trusted.
    #[wasm_bindgen(unchecked_return_type = "Fit")]
    pub fn fit(
        &self,
        #[wasm_bindgen(unchecked_param_type = "FitOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let fitting = argument::<FitOptions>("options", &options)?.into_fitting().map_err(thrown)?;
        let fit = self.inner().fit(&fitting).map_err(thrown)?;
        Ok(write::value(&Fit::new(fit, &fitting)))
    }
}

options! {
    /// Options of `Model.fit`.
    struct FitOptions {
        /// For a free parameter, this is the first guess.
        #[tsify(optional)]
        params: Option<read::Numbers>,
        /// Parameters, and states whose starting value is to be found. With none, the result describes the guess.
        /// `"#population"`, `"#reported"` and `"#offset"` have those options fitted.
        free: ReadonlyArray<String>,
        t: ArrayLike<f64>,
        #[tsify(optional)]
        loss: Option<_Loss>,
        /// Where to give each series' curve and band.
        #[tsify(optional)]
        times: Option<ArrayLike<f64>>,
        /// Two free names over which to map the misfit.
        #[tsify(optional, type = "readonly [string, string]")]
        map: Option<ReadonlyArray<String>>,
        /// Multiplies every series, so that a model in shares can fit a table in people.
        #[tsify(optional)]
        population: Option<f64>,
        /// The share of cases that the data hold. It multiplies every series too.
        #[tsify(optional)]
        reported: Option<f64>,
        /// Is added to each running total: the cases from before t = 0.
        #[tsify(optional)]
        offset: Option<f64>,
        /// For each row, the length of time that its new cases cover. By default, the time since the row before.
        #[tsify(optional)]
        periods: Option<ArrayLike<f64>>,
        /// How many of the model's units of time make one of the data's: 7 for a table in weeks and rates per day.
        #[tsify(optional)]
        time_scale: Option<f64>,
        /// Takes a free starting value out of the susceptibles, so that the states add up as they do in the text.
        #[tsify(optional)]
        keep_total: Option<bool>,
        /// Adds `diagnosis` to the result. That may take a few more fits.
        #[tsify(optional)]
        diagnose: Option<bool>,
        /// What a series counts: its value at that moment (the default), new cases since the row before, or a running total.
        #[tsify(optional, type = "Record<string, _Counting>")]
        counts: Option<Fields>,
        /// By expression of the model, such as `I` or `0.3 * I`. NaN and `null` are missing.
        observed: read::Record<String, _Data>,
    }
}

choices! {
    _Counting for Counting {
        Now = "now",
        New = "new",
        Total = "total",
    }
}

choices! {
    _Loss for Loss {
        Squares = "squares",
        Poisson = "poisson",
        NegativeBinomial = "negative-binomial",
    }
}

impl FitOptions {
    fn into_fitting(self) -> Result<Fitting, Error> {
        let mut fitting = Fitting::default();
        fitting.params = read::or_empty(self.params);
        fitting.free = self.free;
        fitting.t = self.t.0;
        fitting.loss = self.loss.map(Loss::from).unwrap_or_default();
        fitting.times = self.times.unwrap_or_default().0;
        fitting.population = self.population;
        fitting.reported = self.reported;
        fitting.offset = self.offset;
        fitting.periods = self.periods.unwrap_or_default().0;
        fitting.time_scale = self.time_scale;
        fitting.keep_total = self.keep_total.unwrap_or(false);
        fitting.diagnose = self.diagnose.unwrap_or(false);
        let pair = |names: Vec<String>| names.try_into().map_err(|_| Error::bad_option("map", "free"));
        fitting.map = self.map.map(pair).transpose()?;
        let mut counts = self.counts.unwrap_or_default();
        for (formula, values) in self.observed.0 {
            let counting: Option<_Counting> = counts.take(&formula)?;
            fitting.observed.push(Observed::new(&formula, values.0, counting.map(Counting::from).unwrap_or_default()));
        }
        counts.finish().map(|()| fitting)
    }
}

/// The best values, and how far they can be trusted.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Fit {
    params: Numbers,
    /// Standard errors. One that the data do not settle is `Infinity`.
    errors: Numbers,
    /// Intervals are 95 %.
    intervals: Record<String, (f64, f64)>,
    /// In the order of `free`.
    correlations: Vec<Vec<f64>>,
    sum_of_squares: f64,
    /// The root mean square of the residuals; under a likelihood, of the deviance residuals.
    misfit: f64,
    converged: bool,
    #[tsify(optional)]
    r0: Option<_Inline<_Fitted>>,
    /// `fitted` and `residuals` are at `t`; the curve and its band are at `times`.
    series: Record<String, _Inline<_Band>>,
    /// `misfit` over a grid, row by row.
    #[tsify(optional)]
    map: Option<_Inline<_MisfitMap>>,
    /// Reasons not to take the result at face value, the gravest first.
    doubts: Vec<_Inline<_Doubt>>,
    /// Under the negative binomial, k in the variance `mean + mean² / k`. `Infinity` if the counts are no wider than Poisson's.
    #[tsify(optional)]
    dispersion: Option<f64>,
    /// Each state's starting value at the best fit, in the model's units.
    starts: Numbers,
    #[tsify(optional)]
    diagnosis: Option<_Inline<_Diagnosis>>,
}

#[derive(Serialize, Tsify)]
struct _Diagnosis {
    /// How far R0 can be trusted.
    #[tsify(type = "\"good\" | \"rough\" | \"assumed\" | \"none\"")]
    trust: &'static str,
    /// The gravest first. Whatever merely follows from one of them is left out.
    causes: Vec<FitCause>,
    /// Up to two parameters that were not fitted, and that R0 rests on.
    held: Vec<_Inline<_Held>>,
    /// For each parameter that is the rate of leaving an infected state, that state.
    exits: Record<String, String>,
}

#[derive(Serialize, Tsify)]
struct _Held {
    name: String,
    value: f64,
    /// R0 of the fits with two thirds of the value, and with one and a half times it.
    r0s: (f64, f64),
}

/// One reason why a fit may mislead.
#[derive(Serialize, Tsify)]
struct FitCause {
    code: &'static str,
    names: Vec<String>,
    values: Numbers,
    /// The likeliest to help comes first.
    remedies: Vec<FitRemedy>,
}

/// A change to a fit's options or data.
#[derive(Serialize, Tsify)]
struct FitRemedy {
    #[tsify(
        type = r#""give-population" | "set-population" | "free" | "hold" | "count-now" | "count-new" | "count-total"
        | "take-differences" | "sum-weeks" | "set-period" | "choose-period" | "set-time-scale" | "negative-binomial""#
    )]
    action: &'static str,
    names: Vec<String>,
    values: Numbers,
}

impl _Diagnosis {
    fn new(diagnosis: epilab_core::Diagnosis) -> Self {
        let numbers = |values: Vec<(&'static str, f64)>| Record::of(values);
        let remedy = |remedy: epilab_core::Remedy| FitRemedy {
            action: remedy.action,
            names: remedy.names,
            values: numbers(remedy.values),
        };
        let cause = |cause: epilab_core::Cause| FitCause {
            code: cause.code,
            names: cause.names,
            values: numbers(cause.values),
            remedies: cause.remedies.into_iter().map(remedy).collect(),
        };
        let trust = match diagnosis.trust {
            Trust::Good => "good",
            Trust::Rough => "rough",
            Trust::Assumed => "assumed",
            _ => "none",
        };
        let held = |held: epilab_core::Held| _Held { name: held.name, value: held.value, r0s: held.r0s.into() };
        Self {
            trust,
            causes: diagnosis.causes.into_iter().map(cause).collect(),
            held: diagnosis.held.into_iter().map(held).collect(),
            exits: Record::of(diagnosis.exits.iter().map(|(name, state)| (name.as_str(), state.clone()))),
        }
    }
}

#[derive(Serialize, Tsify)]
struct _Fitted {
    value: f64,
    error: f64,
    low: f64,
    high: f64,
}

#[derive(Serialize, Tsify)]
struct _Band {
    fitted: Float64Array,
    residuals: Float64Array,
    curve: Float64Array,
    low: Float64Array,
    high: Float64Array,
}

#[derive(Serialize, Tsify)]
struct _MisfitMap {
    x: Float64Array,
    y: Float64Array,
    values: Float64Array,
}

#[derive(Serialize, Tsify)]
struct _Doubt {
    code: &'static str,
    names: Vec<String>,
}

impl Fit {
    fn new(fit: epilab_core::Fit, fitting: &Fitting) -> Self {
        let band = |band: &Band| _Band {
            fitted: column(&band.fitted),
            residuals: column(&band.residuals),
            curve: column(&band.curve),
            low: column(&band.low),
            high: column(&band.high),
        };
        let formulas = fitting.observed.iter().map(|series| series.formula.as_str());
        Self {
            params: write::named(&fit.params, |fitted| fitted.value),
            errors: write::named(&fit.params, |fitted| fitted.error),
            intervals: write::named(&fit.params, |fitted| (fitted.low, fitted.high)),
            correlations: fit.correlations,
            sum_of_squares: fit.sum_of_squares,
            misfit: fit.misfit,
            converged: fit.converged,
            r0: fit.r0.map(|Fitted { value, error, low, high, .. }| _Fitted { value, error, low, high }),
            series: Record::of(formulas.zip(fit.series.iter().map(band))),
            map: fit.map.map(|map| _MisfitMap { x: column(&map.x), y: column(&map.y), values: column(&map.values) }),
            doubts: fit.doubts.into_iter().map(|doubt| _Doubt { code: doubt.code, names: doubt.names }).collect(),
            dispersion: fit.dispersion,
            starts: write::numbers(&fit.starts),
            diagnosis: fit.diagnosis.map(_Diagnosis::new),
        }
    }
}
