//! What a model yields besides runs: R0 and its kin, sensitivities, scripts and typeset equations.

use epilab_core::R0;
use epilab_notation::Language;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::model::{Model, run_options};
use crate::read::{self, Fields};
use crate::write::{self, grid};

#[wasm_bindgen]
impl Model {
    /// R0 by the next-generation matrix. Where the method does not apply, the error says why.
    #[wasm_bindgen(unchecked_return_type = "R0")]
    pub fn r0(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "{ params?: Numbers }")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let params = read::options(&options, Fields::params)?;
        self.inner().r0(&params).map(|found| describe(&found)).map_err(write::error)
    }

    /// R0 of a model whose rates repeat with this period.
    #[wasm_bindgen(js_name = periodicR0)]
    pub fn periodic_r0(
        &self,
        #[wasm_bindgen(unchecked_param_type = "{ period: number; params?: Numbers }")] options: JsValue,
    ) -> Result<f64, JsValue> {
        let (period, params) =
            read::options(&options, |fields| Ok((fields.require("period", read::number)?, fields.params()?)))?;
        self.inner().periodic_r0(period, &params).map_err(write::error)
    }

    /// The value of a parameter at which R0 is 1.
    pub fn threshold(
        &self,
        #[wasm_bindgen(unchecked_param_type = "{ param: string; params?: Numbers }")] options: JsValue,
    ) -> Result<f64, JsValue> {
        let (param, params) =
            read::options(&options, |fields| Ok((fields.require("param", read::text)?, fields.params()?)))?;
        self.inner().threshold(&param, &params).map_err(write::error)
    }

    /// For each formula, the per cent by which it changes when the parameter grows by one per cent.
    #[wasm_bindgen(unchecked_return_type = "Numbers")]
    pub fn elasticities(
        &self,
        #[wasm_bindgen(unchecked_param_type = "RunOptions & { param: string; measures: readonly string[] }")]
        options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let (param, formulas, options) = read::options(&options, |fields| {
            Ok((fields.require("param", read::text)?, fields.require("measures", read::texts)?, run_options(fields)?))
        })?;
        let values = self.inner().elasticities(&param, &formulas, &options).map_err(write::error)?;
        Ok(write::numbers(&formulas.into_iter().zip(values).collect::<Vec<_>>()))
    }

    /// A program that gives the same run.
    pub fn script(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ScriptOptions")] options: JsValue,
    ) -> Result<String, JsValue> {
        let (language, params, until, stop) = read::options(&options, |fields| {
            let language = fields.require("language", |name, value| {
                read::one_of(name, value, &[("python", Language::Python), ("octave", Language::Octave)])
            })?;
            Ok((language, fields.params()?, fields.require("until", read::number)?, fields.take("stop", read::flag)?))
        })?;
        epilab_notation::script(self.inner(), language, &params, until, stop.unwrap_or(true)).map_err(write::error)
    }

    /// @internal The model's names, arrows and equations.
    #[wasm_bindgen(js_name = _outline, unchecked_return_type = "_Outline")]
    pub fn outline(&self) -> JsValue {
        write::value(&epilab_notation::outline(self.inner()))
    }
}

fn describe(found: &R0) -> JsValue {
    let numbers = [
        ("value", found.value.into()),
        ("atStart", found.at_start.into()),
        ("herdImmunity", found.herd_immunity.into()),
        ("infected", write::list(&found.infected)),
        ("F", grid(&found.f)),
        ("V", grid(&found.v)),
        ("G", grid(&found.g)),
        ("rest", write::numbers(&found.rest)),
    ];
    let symbols = found.derivation.as_ref().map(|derivation| {
        let matrices =
            [("F", &derivation.f), ("V", &derivation.v), ("inverseV", &derivation.v_inverse), ("G", &derivation.g)];
        ("symbols", write::object(matrices.map(|(name, rows)| (name, grid(rows)))))
    });
    let formula =
        found.derivation.as_ref().and_then(|derivation| Some(("formula", derivation.formula.as_ref()?.into())));
    write::object(numbers.into_iter().chain(symbols).chain(formula))
}
