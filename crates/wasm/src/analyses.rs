//! What a model yields besides runs: R0 and its kin, sensitivities, scripts and typeset equations.

use epilab_notation::Language;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::error::{argument, thrown};
use crate::model::{Model, RunOptions};
use crate::read::{self, ReadonlyArray, choices, options};
use crate::write::{self, _Inline};

#[wasm_bindgen]
impl Model {
    /// R0 by the next-generation matrix. Where the method does not apply, the error says why.
    #[wasm_bindgen(unchecked_return_type = "R0")]
    pub fn r0(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "_Inline<_R0Options>")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let _R0Options { params, at } = argument("options", &options)?;
        let (model, params) = (self.inner(), read::or_empty(params));
        let found = at.map_or_else(|| model.r0(&params), |time| model.r0_at(time, &params)).map_err(thrown)?;
        Ok(write::value(&R0::from(found)))
    }

    /// @internal The states that look as if they carry an infection.
    #[wasm_bindgen(js_name = _guessInfected, unchecked_return_type = "string[]")]
    pub fn guess_infected(&self) -> JsValue {
        write::list(self.inner().guess_infected().into_iter().map(JsValue::from))
    }

    /// R0 of a model whose rates repeat with this period.
    #[wasm_bindgen(js_name = periodicR0)]
    pub fn periodic_r0(
        &self,
        #[wasm_bindgen(unchecked_param_type = "_Inline<_PeriodicR0Options>")] options: JsValue,
    ) -> Result<f64, JsValue> {
        let _PeriodicR0Options { period, params } = argument("options", &options)?;
        self.inner().periodic_r0(period, &read::or_empty(params)).map_err(thrown)
    }

    /// @internal The same with everyone susceptible, if that has one meaning.
    #[wasm_bindgen(js_name = _textbookPeriodicR0)]
    pub fn textbook_periodic_r0(
        &self,
        #[wasm_bindgen(unchecked_param_type = "_Inline<_PeriodicR0Options>")] options: JsValue,
    ) -> Result<Option<f64>, JsValue> {
        let _PeriodicR0Options { period, params } = argument("options", &options)?;
        self.inner().wholly_susceptible_periodic_r0(period, &read::or_empty(params)).map_err(thrown)
    }

    /// @internal The period that the text states by `every` or `mod(t, T)`, if it has just one.
    #[wasm_bindgen(js_name = _statedPeriod)]
    pub fn stated_period(
        &self,
        #[wasm_bindgen(unchecked_param_type = "_Inline<_R0Options>")] options: JsValue,
    ) -> Result<Option<f64>, JsValue> {
        let _R0Options { params, .. } = argument("options", &options)?;
        Ok(self.inner().stated_period(&read::or_empty(params)))
    }

    /// The value of a parameter at which R0 is 1.
    pub fn threshold(
        &self,
        #[wasm_bindgen(unchecked_param_type = "_Inline<_ThresholdOptions>")] options: JsValue,
    ) -> Result<f64, JsValue> {
        let _ThresholdOptions { param, params } = argument("options", &options)?;
        self.inner().threshold(&param, &read::or_empty(params)).map_err(thrown)
    }

    /// For each formula, the per cent by which it changes when the parameter grows by one per cent.
    #[wasm_bindgen(unchecked_return_type = "Numbers")]
    pub fn elasticities(
        &self,
        #[wasm_bindgen(unchecked_param_type = "_Inline<_ElasticitiesOptions>")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let _ElasticitiesOptions { param, measures, run } = argument("options", &options)?;
        let values = self.inner().elasticities(&param, &measures, &run.into()).map_err(thrown)?;
        Ok(write::value(&write::Numbers::of(measures.iter().map(String::as_str).zip(values))))
    }

    /// A program that gives the same run.
    pub fn script(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ScriptOptions")] options: JsValue,
    ) -> Result<String, JsValue> {
        let ScriptOptions { language, params, until, stop, curves, log } = argument("options", &options)?;
        let plot =
            epilab_notation::Plot { curves: curves.as_deref().unwrap_or_default(), is_log: log.unwrap_or(false) };
        epilab_notation::script_with_plot(
            self.inner(),
            language.into(),
            &read::or_empty(params),
            until,
            stop.unwrap_or(true),
            plot,
        )
        .map_err(thrown)
    }

    /// @internal The model's names, arrows and equations.
    #[wasm_bindgen(js_name = _outline, unchecked_return_type = "_Outline")]
    pub fn outline(&self) -> JsValue {
        write::value(&epilab_notation::outline(self.inner()))
    }
}

options! {
    struct _R0Options {
        /// For rates that change in time: uses those of this time, as if they then stayed as they are.
        #[tsify(optional)]
        at: Option<f64>,
        #[tsify(optional)]
        params: Option<read::Numbers>,
    }
}

options! {
    struct _PeriodicR0Options {
        period: f64,
        #[tsify(optional)]
        params: Option<read::Numbers>,
    }
}

options! {
    struct _ThresholdOptions {
        param: String,
        #[tsify(optional)]
        params: Option<read::Numbers>,
    }
}

options! {
    struct _ElasticitiesOptions {
        param: String,
        measures: ReadonlyArray<String>,
        #[serde(flatten)]
        run: RunOptions,
    }
}

options! {
    /// Options of `Model.script`.
    struct ScriptOptions {
        /// An Octave script also suits MATLAB, and must be saved as `epilab_model.m`.
        language: _ScriptLanguage,
        #[tsify(optional)]
        params: Option<read::Numbers>,
        until: f64,
        #[tsify(optional)]
        stop: Option<bool>,
        /// The states and `let`s to plot. By default, the states.
        #[tsify(optional)]
        curves: Option<ReadonlyArray<String>>,
        /// Whether to plot them on a logarithmic axis.
        #[tsify(optional)]
        log: Option<bool>,
    }
}

choices! {
    _ScriptLanguage for Language {
        Python = "python",
        Octave = "octave",
    }
}

/// The basic reproduction number, and the matrices that give it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct R0 {
    /// At the rest point: where the model settles if the first cases infect nobody.
    value: f64,
    /// At the initial state with the infected states emptied.
    at_start: f64,
    /// With everyone susceptible, as textbooks define it. Absent if that has no one meaning in this model.
    #[serde(skip_serializing_if = "Option::is_none")]
    wholly_susceptible: Option<f64>,
    /// The share to immunise: `1 - 1 / value` if R0 is in proportion to the susceptibles. NaN if there is no one share.
    herd_immunity: f64,
    /// The order of the matrices' rows and columns.
    infected: Vec<String>,
    /// By rows, at the rest point.
    #[serde(rename = "F")]
    f: Vec<Vec<f64>>,
    #[serde(rename = "V")]
    v: Vec<Vec<f64>>,
    #[serde(rename = "G")]
    g: Vec<Vec<f64>>,
    /// The states on which the matrices depend, at the rest point.
    rest: write::Numbers,
    /// The matrices in the model language, unless they are too long to read.
    #[serde(skip_serializing_if = "Option::is_none")]
    symbols: Option<_Inline<_R0Symbols>>,
    /// R0 in the model language. A state's name stands for its value without the disease.
    #[serde(skip_serializing_if = "Option::is_none")]
    formula: Option<String>,
    /// @internal The formula for `whollySusceptible`.
    #[serde(rename = "_whollySusceptibleFormula", skip_serializing_if = "Option::is_none")]
    wholly_susceptible_formula: Option<String>,
    /// @internal Whether the population grows or shrinks for ever, so that only its proportions settle.
    #[serde(rename = "_sizeKeepsChanging")]
    size_keeps_changing: bool,
    /// @internal The terms of plain equations that were taken for new infections.
    #[serde(rename = "_recognised")]
    recognised: Vec<_Inline<_Infection>>,
}

#[derive(Serialize, Tsify)]
struct _Infection {
    #[serde(skip_serializing_if = "Option::is_none")]
    from: Option<String>,
    to: String,
    rate: String,
}

#[derive(Serialize, Tsify)]
struct _R0Symbols {
    #[serde(rename = "F")]
    f: Vec<Vec<String>>,
    #[serde(rename = "V")]
    v: Vec<Vec<String>>,
    #[serde(rename = "inverseV")]
    v_inverse: Vec<Vec<String>>,
    #[serde(rename = "G")]
    g: Vec<Vec<String>>,
}

impl From<epilab_core::R0> for R0 {
    fn from(found: epilab_core::R0) -> Self {
        let (symbols, formula) = match found.derivation {
            Some(epilab_core::Derivation { f, v, v_inverse, g, formula, .. }) => {
                (Some(_R0Symbols { f, v, v_inverse, g }), formula)
            }
            None => (None, None),
        };
        Self {
            value: found.value,
            at_start: found.at_start,
            wholly_susceptible: found.wholly_susceptible,
            herd_immunity: found.herd_immunity,
            infected: found.infected,
            f: found.f,
            v: found.v,
            g: found.g,
            rest: write::numbers(&found.rest),
            symbols,
            formula,
            wholly_susceptible_formula: found.wholly_susceptible_formula,
            size_keeps_changing: found.size_keeps_changing,
            recognised: (found.recognised.into_iter())
                .map(|term| _Infection { from: term.from, to: term.to, rate: term.rate })
                .collect(),
        }
    }
}
