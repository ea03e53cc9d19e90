//! JavaScript values to Rust, strictly. serde-wasm-bindgen would let unknown fields through, and is slow on typed arrays.

use epilab_core::{Code, Error};
use js_sys::{Array, Float64Array, Object};
use wasm_bindgen::{JsCast, JsValue};

/// Reads the value of the option with this name.
pub type Reader<T> = fn(&str, &JsValue) -> Result<T, Error>;

/// An object of options. Those whose value is `undefined` count as absent.
#[derive(Default)]
pub struct Fields(Vec<(String, JsValue)>);

impl Fields {
    pub fn new(options: &JsValue) -> Result<Self, Error> {
        if options.is_undefined() { Ok(Self::default()) } else { Self::named("options", options) }
    }

    /// An option that is itself an object of options.
    pub fn named(name: &str, value: &JsValue) -> Result<Self, Error> {
        let mut fields = record(name, value, |_, v| Ok(v.clone()))?;
        fields.retain(|(_, value)| !value.is_undefined());
        Ok(Self(fields))
    }

    pub fn take<T>(&mut self, name: &str, read: Reader<T>) -> Result<Option<T>, Error> {
        let place = self.0.iter().position(|field| field.0 == name);
        place.map(|place| read(name, &self.0.swap_remove(place).1)).transpose()
    }

    pub fn require<T>(&mut self, name: &str, read: Reader<T>) -> Result<T, Error> {
        self.take(name, read)?.map_or_else(|| read(name, &JsValue::UNDEFINED), Ok)
    }

    pub fn params(&mut self) -> Result<Vec<(String, f64)>, Error> {
        Ok(self.take("params", numbers)?.unwrap_or_default())
    }

    /// Refuses whatever has not been taken.
    pub fn finish(self) -> Result<(), Error> {
        self.0.first().map_or(Ok(()), |field| Err(Error::new(Code::UnknownOption).text("name", &field.0)))
    }
}

/// Reads an object of options, all of which `read` must take.
pub fn options<T>(value: &JsValue, read: impl FnOnce(&mut Fields) -> Result<T, Error>) -> Result<T, JsValue> {
    let all =
        Fields::new(value).and_then(|mut fields| read(&mut fields).and_then(|taken| fields.finish().map(|()| taken)));
    all.map_err(crate::write::error)
}

pub fn number(name: &str, value: &JsValue) -> Result<f64, Error> {
    value.as_f64().ok_or_else(|| Error::bad_option(name, "number"))
}

pub fn whole(name: &str, value: &JsValue) -> Result<u64, Error> {
    let whole = value.as_f64().filter(|number| (0.0..=9e15).contains(number) && number.fract() == 0.0);
    whole.map(|number| number as u64).ok_or_else(|| Error::bad_option(name, "whole"))
}

pub fn one_of<T: Copy>(name: &str, value: &JsValue, choices: &[(&str, T)]) -> Result<T, Error> {
    let text = text(name, value)?;
    choices
        .iter()
        .find(|choice| choice.0 == text)
        .map(|choice| choice.1)
        .ok_or_else(|| Error::bad_option(name, "choice"))
}

pub fn flag(name: &str, value: &JsValue) -> Result<bool, Error> {
    value.as_bool().ok_or_else(|| Error::bad_option(name, "boolean"))
}

pub fn text(name: &str, value: &JsValue) -> Result<String, Error> {
    value.as_string().ok_or_else(|| Error::bad_option(name, "text"))
}

pub fn texts(name: &str, value: &JsValue) -> Result<Vec<String>, Error> {
    list(name, value, text)
}

pub fn list<T>(name: &str, value: &JsValue, read: Reader<T>) -> Result<Vec<T>, Error> {
    let list: &Array = value.dyn_ref().ok_or_else(|| Error::bad_option(name, "list"))?;
    list.iter().map(|item| read(name, &item)).collect()
}

pub fn column(name: &str, value: &JsValue) -> Result<Vec<f64>, Error> {
    column_of(name, value, number)
}

/// A column in which `null` is missing, and becomes NaN.
pub fn datums(name: &str, value: &JsValue) -> Result<Vec<f64>, Error> {
    column_of(name, value, |name, item| if item.is_null() { Ok(f64::NAN) } else { number(name, item) })
}

fn column_of(name: &str, value: &JsValue, read: Reader<f64>) -> Result<Vec<f64>, Error> {
    match value.dyn_ref::<Float64Array>() {
        Some(array) => Ok(array.to_vec()),
        None if Array::is_array(value) || js_sys::ArrayBuffer::is_view(value) => {
            Array::from(value).iter().map(|item| read(name, &item)).collect()
        }
        None => Err(Error::bad_option(name, "list")),
    }
}

pub fn numbers(name: &str, value: &JsValue) -> Result<Vec<(String, f64)>, Error> {
    record(name, value, number)
}

pub fn columns(name: &str, value: &JsValue) -> Result<Vec<(String, Vec<f64>)>, Error> {
    record(name, value, column)
}

pub fn record<T>(name: &str, value: &JsValue, read: Reader<T>) -> Result<Vec<(String, T)>, Error> {
    // A Map has no entries that `Object.entries` can see, and would pass for an empty object.
    if !value.is_object() || Array::is_array(value) || value.is_instance_of::<js_sys::Map>() {
        return Err(Error::bad_option(name, "object"));
    }
    let entry = |pair: JsValue| {
        let pair: Array = pair.unchecked_into();
        let key = text(name, &pair.get(0))?;
        read(&key, &pair.get(1)).map(|value| (key, value))
    };
    Object::entries(value.unchecked_ref::<Object>()).iter().map(entry).collect()
}
