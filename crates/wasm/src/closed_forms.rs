//! Results that need no model text.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::error::{argument, thrown};
use crate::read::options;
use crate::write;

options! {
    /// Options of `forecast`.
    struct ForecastOptions {
        beta: f64,
        gamma: f64,
        i0: f64,
        /// By default, `1 - i0`.
        #[tsify(optional)]
        s0: Option<f64>,
    }
}

/// The course of an SIR epidemic.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Forecast {
    /// `beta * s0 / gamma`.
    #[serde(rename = "R")]
    r: f64,
    never_infected: f64,
    /// All who are ever ill, the first cases among them.
    final_size: f64,
    /// For `R` up to 1 this is `i0`, and both times are 0.
    peak: f64,
    peak_time: f64,
    /// When the ill are back at `i0`.
    end_time: f64,
    herd_immunity: f64,
}

/// The course of an SIR epidemic, without running it.
#[wasm_bindgen(unchecked_return_type = "Forecast")]
pub fn forecast(
    #[wasm_bindgen(unchecked_param_type = "ForecastOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let ForecastOptions { beta, gamma, i0, s0 } = argument("options", &options)?;
    let epilab_core::Forecast { r, never_infected, final_size, peak, peak_time, end_time, herd_immunity, .. } =
        epilab_core::Forecast::new(beta, gamma, s0.unwrap_or(1.0 - i0), i0).map_err(thrown)?;
    Ok(write::value(&Forecast { r, never_infected, final_size, peak, peak_time, end_time, herd_immunity }))
}

options! {
    /// Options of `worstCase`.
    struct WorstCaseOptions {
        s0: f64,
        i0: f64,
        /// By default, `gammaOfMinimum`.
        #[tsify(optional)]
        gamma: Option<f64>,
        /// The number of ill that counts as faded out. By default, 1.
        #[tsify(optional)]
        level: Option<f64>,
    }
}

/// An epidemic under a constant force of infection.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct WorstCase {
    gamma: f64,
    /// The recovery rate at which the published peak time is least.
    gamma_of_minimum: f64,
    /// NaN unless `gamma` is below 1.
    published_peak_time: f64,
    exact_peak_time: f64,
    /// The infection rate that the published minimax law pairs with `gamma`. NaN for a `gamma` above 0.5.
    beta: f64,
    /// From `i0` to `level`, once nobody is infected any more.
    fade_out_time: f64,
}

/// An epidemic under a constant force of infection of 1: the published laws, and the exact peak time.
#[wasm_bindgen(js_name = worstCase, unchecked_return_type = "WorstCase")]
pub fn worst_case(
    #[wasm_bindgen(unchecked_param_type = "WorstCaseOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let WorstCaseOptions { s0, i0, gamma, level } = argument("options", &options)?;
    let found = epilab_core::WorstCase::new(s0, i0, gamma).map_err(thrown)?;
    Ok(write::value(&WorstCase {
        gamma: found.gamma,
        gamma_of_minimum: found.gamma_of_minimum,
        published_peak_time: found.published_peak_time,
        exact_peak_time: found.exact_peak_time,
        beta: found.beta,
        fade_out_time: found.fade_out_time(i0 / level.unwrap_or(1.0)),
    }))
}
