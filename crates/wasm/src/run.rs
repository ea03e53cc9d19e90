//! A run as a JavaScript object.

use std::cell::Cell;
use std::ops::RangeInclusive;

use epilab_core::{Reason, Series};
use serde::{Serialize, Serializer};
use tsify::Tsify;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::write::{self, _Inline, Columns, Float64Array, Numbers, Record, column};

/// A model's solution.
#[derive(Tsify)]
pub struct Run {
    t: Float64Array,
    /// Each state, `let` and switch.
    series: Columns,
    end: _Inline<_RunEnd>,
    peaks: Record<String, _Inline<_Peak>>,
    /// The times at which each switch turned on, off, on again, and so forth.
    switches: Record<String, Vec<f64>>,
    /// By formula.
    measures: Numbers,
    curves: Columns,
    /// In the order asked for.
    graphs: Vec<Float64Array>,
    stats: _Inline<_RunStats>,
}

#[derive(Tsify)]
struct _RunEnd {
    time: f64,
    reason: _EndReason,
    values: Numbers,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
enum _EndReason {
    Stop,
    Until,
    Error,
}

#[derive(Tsify)]
struct _Peak {
    time: f64,
    value: f64,
}

#[derive(Tsify)]
struct _RunStats {
    steps: usize,
    stiff: bool,
    relaxed: bool,
}

thread_local! {
    /// The latest run's. The next run usually has the same, and a short run takes less time than making them would.
    static KEYS: Cell<Keys> = Cell::default();
}

/// V8 turns an object that is given this many computed keys into a slow dictionary, unless it knows the layout already.
const KEYS_IN_A_LAYOUT: RangeInclusive<usize> = 13..=128;

/// The names of a run's series.
#[derive(Default)]
struct Keys {
    /// Each as JavaScript's string too.
    names: Vec<(String, JsValue)>,
    /// An object with those keys. While it lives, the engine knows that layout.
    _layout: Option<js_sys::Object>,
}

impl Keys {
    fn new(series: &[Series]) -> Self {
        let names: Vec<_> = series.iter().map(|series| (series.name.clone(), JsValue::from(&series.name))).collect();
        let entries = || write::list(names.iter().map(|(_, key)| js_sys::Array::of1(key).into()));
        let layout = KEYS_IN_A_LAYOUT.contains(&names.len()).then(|| js_sys::Object::from_entries(&entries()).ok());
        Self { _layout: layout.flatten(), names }
    }
}

#[wasm_bindgen]
extern "C" {
    /// A run, or a part of one. Each field has a setter of its own, which is several times as fast as serde's one for all.
    type Part;
    #[wasm_bindgen(method, setter)]
    fn set_t(this: &Part, t: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_series(this: &Part, series: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_end(this: &Part, end: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_peaks(this: &Part, peaks: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_switches(this: &Part, switches: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_measures(this: &Part, measures: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_curves(this: &Part, curves: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_graphs(this: &Part, graphs: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_stats(this: &Part, stats: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_reason(this: &Part, reason: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_values(this: &Part, values: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_time(this: &Part, time: f64);
    #[wasm_bindgen(method, setter)]
    fn set_value(this: &Part, value: f64);
    #[wasm_bindgen(method, setter)]
    fn set_steps(this: &Part, steps: usize);
    #[wasm_bindgen(method, setter)]
    fn set_stiff(this: &Part, stiff: bool);
    #[wasm_bindgen(method, setter)]
    fn set_relaxed(this: &Part, relaxed: bool);
}

fn new_part() -> Part {
    js_sys::Object::new().unchecked_into()
}

impl _Peak {
    fn to_js(&self) -> Part {
        let peak = new_part();
        peak.set_time(self.time);
        peak.set_value(self.value);
        peak
    }
}

impl Serialize for Run {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write::as_is(self.to_js()).serialize(serializer)
    }
}

impl Run {
    pub fn to_js(&self) -> JsValue {
        let (run, end, stats) = (new_part(), new_part(), new_part());
        end.set_time(self.end.time);
        end.set_reason(&write::value(&self.end.reason));
        end.set_values(self.end.values.as_ref());
        stats.set_steps(self.stats.steps);
        stats.set_stiff(self.stats.stiff);
        stats.set_relaxed(self.stats.relaxed);
        run.set_t(self.t.as_ref());
        run.set_series(self.series.as_ref());
        run.set_end(&end);
        run.set_peaks(self.peaks.as_ref());
        run.set_switches(self.switches.as_ref());
        run.set_measures(self.measures.as_ref());
        run.set_curves(self.curves.as_ref());
        run.set_graphs(&write::value(&self.graphs));
        run.set_stats(&stats);
        run.into()
    }

    pub fn new(
        run: &epilab_core::Run,
        measures: &[(String, f64)],
        curves: &[(String, Vec<f64>)],
        graphs: &[Vec<f64>],
    ) -> Self {
        let reason = match run.reason {
            Reason::Stop => _EndReason::Stop,
            Reason::Until => _EndReason::Until,
            _ => _EndReason::Error,
        };
        let converted = Self {
            t: column(&run.t),
            series: Record::empty(),
            end: _RunEnd { time: run.end_time, reason, values: Record::empty() },
            peaks: Record::empty(),
            switches: Record::empty(),
            measures: write::numbers(measures),
            curves: write::columns(curves),
            graphs: graphs.iter().map(|values| column(values)).collect(),
            stats: _RunStats { steps: run.stats.steps, stiff: run.stats.stiff, relaxed: run.stats.relaxed },
        };

        let mut keys = KEYS.take();
        if !keys.names.iter().map(|key| &key.0).eq(run.series.iter().map(|series| &series.name)) {
            keys = Keys::new(&run.series);
        }
        for (series, (name, key)) in run.series.iter().zip(&keys.names) {
            converted.series.insert_value(name, key, column(&series.values).as_ref());
            converted.end.values.insert_number(name, key, series.last);
            converted.peaks.insert_value(
                name,
                key,
                &_Peak { time: series.peak.time, value: series.peak.value }.to_js(),
            );
        }
        for (name, key) in keys.names.iter().skip(keys.names.len() - run.switch_count()) {
            converted.switches.insert(name, key, &run.switch_times(name).unwrap_or_default());
        }
        KEYS.set(keys);
        converted
    }
}
