//! The module as a whole: its start, and its meter of work.

use epilab_core::{assembly, work};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::loader;

/// Runs when the module is instantiated.
#[cfg_attr(not(test), wasm_bindgen(start, private))]
pub fn start() {
    assembly::set_loader(loader::load);
    #[cfg(not(test))]
    report_panics();
}

/// Without this, a panic shows only as "unreachable". The tests' runner has a hook of its own.
#[cfg(not(test))]
fn report_panics() {
    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = console, js_name = error)]
        fn log_error(message: &str);
    }
    std::panic::set_hook(Box::new(|panic| log_error(&format!("Epilab's core {panic}"))));
}

/// @internal Starts the count of work again. Past this limit, calls give up with an error. `Infinity` is no limit.
#[wasm_bindgen(js_name = _limitWork)]
pub fn limit_work(limit: f64) {
    work::set_limit(limit);
}

/// @internal The work done since `_limitWork`, in units of about a microsecond. It is the same on every machine.
#[wasm_bindgen(js_name = _workDone)]
pub fn work_done() -> f64 {
    work::done()
}
