//! Rust values to JavaScript, through serde, with the typed arrays and plain objects that it would not make by itself.
//!
//! tsify declares a field under the name of its Rust type, so the types here have TypeScript's names.

use std::marker::PhantomData;

use js_sys::{Object, Reflect};
use serde::{Serialize, Serializer};
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

pub fn value(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).expect("only a huge integer or a map with odd keys can fail")
}

pub fn list(items: impl IntoIterator<Item = JsValue>) -> JsValue {
    items.into_iter().collect::<js_sys::Array>().into()
}

/// A part of a result that has no public name. TypeScript shows its fields in place, and takes it for a `Record` too.
pub type _Inline<T> = T;

#[wasm_bindgen(typescript_custom_section)]
const INLINE: &str = "export type _Inline<T> = { [Key in keyof T]: T[Key] };";

/// A value that is in JavaScript already. `T` keeps its kinds apart.
pub struct Converted<T>(JsValue, PhantomData<T>);

impl<T> Serialize for Converted<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize(&self.0, serializer)
    }
}

impl<T> AsRef<JsValue> for Converted<T> {
    fn as_ref(&self) -> &JsValue {
        &self.0
    }
}

pub type Float64Array = Converted<Vec<f64>>;
pub type Uint32Array = Converted<Vec<u32>>;
/// A plain object.
pub type Record<K, V> = Converted<(K, V)>;

/// Numbers by name.
#[tsify::declare]
pub type Numbers = Record<String, f64>;

/// Columns of numbers by name.
#[tsify::declare]
pub type Columns = Record<String, Float64Array>;

pub fn as_is(value: JsValue) -> Converted<()> {
    Converted(value, PhantomData)
}

pub fn column(values: &[f64]) -> Float64Array {
    Converted(js_sys::Float64Array::from(values).into(), PhantomData)
}

pub fn indices(values: &[u32]) -> Uint32Array {
    Converted(js_sys::Uint32Array::from(values).into(), PhantomData)
}

pub fn named<T, V: Serialize>(items: &[(String, T)], convert: impl Fn(&T) -> V) -> Record<String, V> {
    Record::of(items.iter().map(|(name, item)| (name.as_str(), convert(item))))
}

pub fn columns(columns: &[(String, Vec<f64>)]) -> Columns {
    named(columns, |values| column(values))
}

pub fn numbers(numbers: &[(String, f64)]) -> Numbers {
    named(numbers, |&value| value)
}

impl<V> Record<String, V> {
    pub fn empty() -> Self {
        Self(Object::new().into(), PhantomData)
    }

    /// For an item that is in JavaScript already.
    pub fn insert_value(&self, name: &str, key: &JsValue, item: &JsValue) {
        set_property(&self.0, name, key, item);
    }
}

impl<V: Serialize> Record<String, V> {
    pub fn of<'a>(entries: impl IntoIterator<Item = (&'a str, V)>) -> Self {
        let record = Self::empty();
        for (name, item) in entries {
            record.insert(name, &name.into(), &item);
        }
        record
    }

    /// `key` is `name` as a JavaScript string, which a caller may keep.
    pub fn insert(&self, name: &str, key: &JsValue, item: &V) {
        self.insert_value(name, key, &value(item));
    }
}

impl Numbers {
    /// Like `insert`, with one call into JavaScript in place of two.
    pub fn insert_number(&self, name: &str, key: &JsValue, number: f64) {
        match name {
            "__proto__" => self.insert(name, key, &number),
            _ => self.0.unchecked_ref::<Keyed>().assign_number(key, number),
        }
    }
}

#[wasm_bindgen]
extern "C" {
    type Keyed;
    /// An assignment, which the engine makes faster than `Reflect.set`.
    #[wasm_bindgen(method, indexing_setter)]
    fn assign(this: &Keyed, key: &JsValue, value: &JsValue);
    #[wasm_bindgen(method, indexing_setter)]
    fn assign_number(this: &Keyed, key: &JsValue, value: f64);
}

/// Even a state called `__proto__` becomes an ordinary property.
fn set_property(object: &JsValue, name: &str, key: &JsValue, value: &JsValue) {
    if name != "__proto__" {
        return object.unchecked_ref::<Keyed>().assign(key, value);
    }
    let descriptor = Record::of(["enumerable", "writable", "configurable"].map(|flag| (flag, true))).0;
    descriptor.unchecked_ref::<Keyed>().assign(&"value".into(), value);
    // It cannot fail on a new, ordinary object.
    let _ = Reflect::define_property(object.unchecked_ref::<Object>(), key, descriptor.unchecked_ref::<Object>());
}
