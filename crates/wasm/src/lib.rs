//! Epilab's JavaScript API. It converts arguments, calls the other crates, and converts what they return.
//! `docs/api.md` describes it.
//!
//! Each object that crosses the boundary is a struct here, from which tsify makes its TypeScript declaration. A name that
//! starts with `_` is outside the promise of stability: it serves Epilab's own page, or is a part of a public type.

mod analyses;
mod chance;
mod chart;
mod classroom;
mod closed_forms;
mod crowd;
mod editing;
mod equilibria;
mod error;
mod estimate;
mod fit;
mod loader;
mod model;
mod read;
mod run;
mod runtime;
mod soften;
mod table;
#[cfg(test)]
mod tests;
mod write;
