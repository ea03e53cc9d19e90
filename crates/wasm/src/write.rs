//! Rust values to JavaScript.

use epilab_core::{Argument, Error};
use js_sys::{Array, Float64Array, Object, Reflect};
use serde::Serialize;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

#[wasm_bindgen]
extern "C" {
    type Keyed;
    /// An assignment, which the engine makes faster than `Reflect.set`.
    #[wasm_bindgen(method, indexing_setter)]
    fn assign(this: &Keyed, key: &JsValue, value: &JsValue);
}

pub fn value(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).expect("only a huge integer or a map with odd keys can fail")
}

pub fn object<'a>(entries: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let object = Object::new();
    entries.into_iter().for_each(|(key, value)| put(&object, key, &key.into(), &value));
    object.into()
}

/// `key` is `name` as a JavaScript string. Even a state called `__proto__` becomes an ordinary property.
pub fn put(object: &Object, name: &str, key: &JsValue, value: &JsValue) {
    if name == "__proto__" {
        let flags = ["enumerable", "writable", "configurable"].map(|flag| (flag, JsValue::TRUE));
        let descriptor = self::object([("value", value.clone())].into_iter().chain(flags));
        // It cannot fail on a new, ordinary object.
        let _ = Reflect::define_property(object, key, descriptor.unchecked_ref::<Object>());
    } else {
        object.unchecked_ref::<Keyed>().assign(key, value);
    }
}

pub fn list<T: Into<JsValue>>(items: impl IntoIterator<Item = T>) -> JsValue {
    items.into_iter().map(Into::into).collect::<Array>().into()
}

pub fn column(values: &[f64]) -> JsValue {
    Float64Array::from(values).into()
}

pub fn named<T>(items: &[(String, T)], value: impl Fn(&T) -> JsValue) -> JsValue {
    object(items.iter().map(|(name, item)| (name.as_str(), value(item))))
}

pub fn columns(columns: &[(String, Vec<f64>)]) -> JsValue {
    named(columns, |values| column(values))
}

pub fn numbers(numbers: &[(String, f64)]) -> JsValue {
    named(numbers, |&value| value.into())
}

pub fn grid<T: Clone + Into<JsValue>>(rows: &[Vec<T>]) -> JsValue {
    list(rows.iter().map(|row| list(row.iter().cloned())))
}

pub fn error(error: Error) -> JsValue {
    let partial = error.run.as_ref().map(|partial| crate::run::describe(partial, &[], &[], &[]));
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
