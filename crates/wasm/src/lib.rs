//! Epilab's JavaScript API. It converts arguments, calls the other crates, and converts what they return.
//! `docs/api.md` describes it, and the `.d.ts` files hold its types.

mod analyses;
mod chance;
mod chart;
mod classroom;
mod closed_forms;
mod editing;
mod estimate;
mod fit;
mod model;
mod read;
mod run;
mod runtime;
mod table;
#[cfg(test)]
mod tests;
mod write;

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("api.d.ts");
#[wasm_bindgen(typescript_custom_section)]
const DATA_TYPES: &str = include_str!("data.d.ts");
