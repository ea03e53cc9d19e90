//! A run as a JavaScript object.

use std::cell::Cell;

use epilab_core::{Peak, Reason};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::write::{self, _Inline, Columns, Float64Array, Numbers, Record, column};

/// A model's solution.
#[derive(Serialize, Tsify)]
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

#[derive(Serialize, Tsify)]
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

#[derive(Serialize, Tsify)]
struct _Peak {
    time: f64,
    value: f64,
}

#[derive(Serialize, Tsify)]
struct _RunStats {
    steps: usize,
    stiff: bool,
    relaxed: bool,
}

thread_local! {
    /// The latest run's names, as JavaScript's strings too. The next run usually has the same, and a short run takes less
    /// time than decoding them would.
    static KEYS: Cell<Vec<(String, JsValue)>> = const { Cell::new(Vec::new()) };
}

#[wasm_bindgen]
extern "C" {
    type PeakObject;
    #[wasm_bindgen(method, setter)]
    fn set_time(this: &PeakObject, time: f64);
    #[wasm_bindgen(method, setter)]
    fn set_value(this: &PeakObject, value: f64);
}

/// A `_Peak`. There is one for each series, and serde would take several times as long over it.
fn peak(Peak { time, value }: Peak) -> JsValue {
    let object: PeakObject = js_sys::Object::new().unchecked_into();
    object.set_time(time);
    object.set_value(value);
    object.into()
}

impl Run {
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
        if !keys.iter().map(|key| &key.0).eq(run.series.iter().map(|series| &series.name)) {
            keys = run.series.iter().map(|series| (series.name.clone(), JsValue::from(&series.name))).collect();
        }
        for (series, (name, key)) in run.series.iter().zip(&keys) {
            converted.series.insert_value(name, key, column(&series.values).as_ref());
            converted.end.values.insert_number(name, key, series.last);
            converted.peaks.insert_value(name, key, &peak(series.peak));
        }
        for (name, key) in keys.iter().skip(keys.len() - run.switch_count()) {
            converted.switches.insert(name, key, &run.switch_times(name).unwrap_or_default());
        }
        KEYS.set(keys);
        converted
    }
}
