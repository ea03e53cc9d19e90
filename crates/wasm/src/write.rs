//! Rust values to JavaScript.

use epilab_core::{Argument, Error, Reason, Run};
use js_sys::{Array, Float64Array, Object, Reflect};
use wasm_bindgen::{JsCast, JsValue};

/// `Object.fromEntries` keeps even a state called `__proto__` as an ordinary property.
pub fn object<'a>(entries: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let pairs: Array = entries.into_iter().map(|(key, value)| Array::of2(&key.into(), &value)).collect();
    Object::from_entries(&pairs).map_or_else(|error| error, JsValue::from)
}

pub fn list<T: Into<JsValue>>(items: impl IntoIterator<Item = T>) -> JsValue {
    items.into_iter().map(Into::into).collect::<Array>().into()
}

pub fn column(values: &[f64]) -> JsValue {
    Float64Array::from(values).into()
}

pub fn columns(columns: &[(String, Vec<f64>)]) -> JsValue {
    object(columns.iter().map(|(name, values)| (name.as_str(), column(values))))
}

pub fn numbers(numbers: &[(String, f64)]) -> JsValue {
    object(numbers.iter().map(|(name, value)| (name.as_str(), (*value).into())))
}

pub fn run(run: &Run, measures: &[(String, f64)], curves: &[(String, Vec<f64>)], graphs: &[Vec<f64>]) -> JsValue {
    let each =
        |value: fn(&epilab_core::Series) -> JsValue| object(run.series.iter().map(|s| (s.name.as_str(), value(s))));
    let reason = match run.reason {
        Reason::Stop => "stop",
        Reason::Until => "until",
        _ => "error",
    };
    let switches = run.series.iter().filter_map(|s| Some((s.name.as_str(), list(run.switch_times(&s.name)?))));
    let stats = run.stats;
    object([
        ("t", column(&run.t)),
        ("series", each(|series| column(&series.values))),
        (
            "end",
            object([("time", run.end_time.into()), ("reason", reason.into()), ("values", each(|s| s.last.into()))]),
        ),
        ("peaks", each(|series| object([("time", series.peak.time.into()), ("value", series.peak.value.into())]))),
        ("switches", object(switches)),
        ("measures", numbers(measures)),
        ("curves", columns(curves)),
        ("graphs", list(graphs.iter().map(|values| column(values)))),
        (
            "stats",
            object([("steps", stats.steps.into()), ("stiff", stats.stiff.into()), ("relaxed", stats.relaxed.into())]),
        ),
    ])
}

pub fn error(error: Error) -> JsValue {
    let partial = error.run.as_ref().map(|partial| run(partial, &[], &[], &[]));
    error_with_run(&error, partial)
}

pub fn error_with_run(error: &Error, run: Option<JsValue>) -> JsValue {
    let arguments = error.arguments.iter().map(|(key, value)| match value {
        Argument::Text(text) => (*key, text.into()),
        Argument::Number(number) => (*key, (*number).into()),
    });
    let thrown = js_sys::Error::new(&error.to_string());
    for (key, value) in [
        ("code", Some(error.code.as_str().into())),
        ("line", error.span.map(|span| span.line.into())),
        ("column", error.span.map(|span| span.column.into())),
        ("length", error.span.map(|span| span.length.into())),
        ("arguments", Some(object(arguments))),
        ("fix", error.fix.as_ref().map(JsValue::from)),
        ("run", run),
    ] {
        // Setting a property of a new, ordinary object cannot fail.
        let _ = value.map(|value| Reflect::set(&thrown, &key.into(), &value));
    }
    thrown.unchecked_into()
}
