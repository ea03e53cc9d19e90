//! A run as a JavaScript object. A short run takes less time than decoding its keys would, so the fixed keys are
//! written by setters, which name them in JavaScript.

use std::cell::Cell;

use epilab_core::{Reason, Run};
use js_sys::Object;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::write::{self, column, list, put};

macro_rules! setters {
    ($($setter:ident: $kind:ty,)*) => {
        #[wasm_bindgen]
        extern "C" {
            #[wasm_bindgen(extends = Object)]
            type Record;
            $(#[wasm_bindgen(method, setter)] fn $setter(this: &Record, value: $kind);)*
        }
    };
}

setters! {
    set_t: &JsValue,
    set_series: &JsValue,
    set_end: &JsValue,
    set_time: f64,
    set_reason: &str,
    set_values: &JsValue,
    set_peaks: &JsValue,
    set_value: f64,
    set_switches: &JsValue,
    set_measures: &JsValue,
    set_curves: &JsValue,
    set_graphs: &JsValue,
    set_stats: &JsValue,
    set_steps: f64,
    set_stiff: bool,
    set_relaxed: bool,
}

thread_local! {
    /// The latest run's names, as JavaScript's strings too. The next run usually has the same.
    static KEYS: Cell<Vec<(String, JsValue)>> = const { Cell::new(Vec::new()) };
}

fn record() -> Record {
    Object::new().unchecked_into()
}

pub fn describe(run: &Run, measures: &[(String, f64)], curves: &[(String, Vec<f64>)], graphs: &[Vec<f64>]) -> JsValue {
    let [whole, series, end, values, peaks, switches, stats] = std::array::from_fn(|_| record());
    let mut keys = KEYS.take();
    if !keys.iter().map(|key| &key.0).eq(run.series.iter().map(|one| &one.name)) {
        keys = run.series.iter().map(|one| (one.name.clone(), JsValue::from(&one.name))).collect();
    }
    for (one, (name, key)) in run.series.iter().zip(&keys) {
        let peak = record();
        peak.set_time(one.peak.time);
        peak.set_value(one.peak.value);
        put(&series, name, key, &column(&one.values));
        put(&values, name, key, &one.last.into());
        put(&peaks, name, key, &peak);
        run.switch_times(name).into_iter().for_each(|times| put(&switches, name, key, &list(times)));
    }
    KEYS.set(keys);
    end.set_time(run.end_time);
    end.set_reason(match run.reason {
        Reason::Stop => "stop",
        Reason::Until => "until",
        _ => "error",
    });
    end.set_values(&values);
    stats.set_steps(run.stats.steps as f64);
    stats.set_stiff(run.stats.stiff);
    stats.set_relaxed(run.stats.relaxed);

    whole.set_t(&column(&run.t));
    whole.set_series(&series);
    whole.set_end(&end);
    whole.set_peaks(&peaks);
    whole.set_switches(&switches);
    whole.set_measures(&write::numbers(measures));
    whole.set_curves(&write::columns(curves));
    whole.set_graphs(&list(graphs.iter().map(|values| column(values))));
    whole.set_stats(&stats);
    whole.into()
}
