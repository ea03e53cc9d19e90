//! Results that need no model text.

use epilab_core::{Forecast, WorstCase};
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::{read, write};

/// The course of an SIR epidemic, without running it.
#[wasm_bindgen(unchecked_return_type = "Forecast")]
pub fn forecast(
    #[wasm_bindgen(unchecked_param_type = "ForecastOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let (beta, gamma, i0, s0) = read::options(&options, |fields| {
        let [beta, gamma, i0] = ["beta", "gamma", "i0"].map(|name| fields.require(name, read::number));
        Ok((beta?, gamma?, i0?, fields.take("s0", read::number)?))
    })?;
    let found = Forecast::new(beta, gamma, s0.unwrap_or(1.0 - i0), i0).map_err(write::error)?;
    let numbers = [
        ("R", found.r),
        ("neverInfected", found.never_infected),
        ("finalSize", found.final_size),
        ("peak", found.peak),
        ("peakTime", found.peak_time),
        ("endTime", found.end_time),
        ("herdImmunity", found.herd_immunity),
    ];
    Ok(write::object(numbers.map(|(name, value)| (name, value.into()))))
}

/// An epidemic under a constant force of infection of 1: the published laws, and the exact peak time.
#[wasm_bindgen(js_name = worstCase, unchecked_return_type = "WorstCase")]
pub fn worst_case(
    #[wasm_bindgen(unchecked_param_type = "WorstCaseOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let (s0, i0, gamma, level) = read::options(&options, |fields| {
        let [s0, i0] = ["s0", "i0"].map(|name| fields.require(name, read::number));
        Ok((s0?, i0?, fields.take("gamma", read::number)?, fields.take("level", read::number)?))
    })?;
    let found = WorstCase::new(s0, i0, gamma).map_err(write::error)?;
    let numbers = [
        ("gamma", found.gamma),
        ("gammaOfMinimum", found.gamma_of_minimum),
        ("publishedPeakTime", found.published_peak_time),
        ("exactPeakTime", found.exact_peak_time),
        ("beta", found.beta),
        ("fadeOutTime", found.fade_out_time(i0 / level.unwrap_or(1.0))),
    ];
    Ok(write::object(numbers.map(|(name, value)| (name, value.into()))))
}
