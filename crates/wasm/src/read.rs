//! JavaScript values to Rust, strictly. serde-wasm-bindgen would let unknown fields through, and is slow on typed arrays.
//!
//! tsify declares a field under the name of its Rust type, so the types here have TypeScript's names.

use std::borrow::Cow;

use epilab_core::{Code, Error};
use js_sys::{Array, Float64Array, Object};
use wasm_bindgen::{JsCast, JsValue};

/// A type that an option may have.
pub trait Read: Sized {
    /// `name` is the option's, for the error.
    fn read(name: &str, value: &JsValue) -> Result<Self, Error>;

    /// Takes the option out of an object. A struct of options takes its own fields instead, and so can be extended.
    fn take(fields: &mut Fields, name: &str) -> Result<Self, Error> {
        Self::read(name, &fields.remove(name).unwrap_or(JsValue::UNDEFINED))
    }
}

/// Declares a struct of options once, for both TypeScript and [`Read`]. Its fields are read in order.
macro_rules! options {
    ($(#[$about:meta])* $visibility:vis struct $name:ident { $($(#[$note:meta])* $field:ident: $kind:ty,)* }) => {
        #[derive(tsify::Tsify)]
        #[serde(rename_all = "camelCase")]
        $(#[$about])*
        $visibility struct $name { $($(#[$note])* $field: $kind,)* }

        impl $crate::read::Read for $name {
            fn read(_: &str, value: &wasm_bindgen::JsValue) -> Result<Self, epilab_core::Error> {
                let mut fields = $crate::read::Fields::new(value)?;
                let options = Self::take(&mut fields, "")?;
                fields.finish().map(|()| options)
            }

            fn take(fields: &mut $crate::read::Fields, _: &str) -> Result<Self, epilab_core::Error> {
                Ok(Self { $($field: fields.take(&$crate::read::camel_case(stringify!($field)))?,)* })
            }
        }
    };
}
pub(crate) use options;

/// Declares the words that stand for an enum's variants once, for both TypeScript and [`Read`].
macro_rules! choices {
    ($(#[$about:meta])* $name:ident for $target:ident { $($variant:ident = $word:literal,)* }) => {
        #[derive(tsify::Tsify)]
        $(#[$about])*
        enum $name { $(#[serde(rename = $word)] $variant,)* }

        impl $crate::read::Read for $name {
            fn read(name: &str, value: &wasm_bindgen::JsValue) -> Result<Self, epilab_core::Error> {
                match <String as $crate::read::Read>::read(name, value)?.as_str() {
                    $($word => Ok(Self::$variant),)*
                    _ => Err(epilab_core::Error::bad_option(name, "choice")),
                }
            }
        }

        impl From<$name> for $target {
            fn from(choice: $name) -> Self {
                match choice { $($name::$variant => Self::$variant,)* }
            }
        }
    };
}
pub(crate) use choices;

pub fn camel_case(snake_case: &str) -> Cow<'_, str> {
    let mut name = Cow::Borrowed(snake_case);
    while let Some(place) = name.bytes().position(|byte| byte == b'_') {
        name.to_mut().remove(place);
        name.to_mut()[place..=place].make_ascii_uppercase();
    }
    name
}

/// An object of options. Those whose value is `undefined` count as absent.
#[derive(Default)]
pub struct Fields(Vec<(String, JsValue)>);

impl Fields {
    pub fn new(options: &JsValue) -> Result<Self, Error> {
        if options.is_undefined() { Ok(Self::default()) } else { Self::read("options", options) }
    }

    pub fn take<T: Read>(&mut self, name: &str) -> Result<T, Error> {
        T::take(self, name)
    }

    fn remove(&mut self, name: &str) -> Option<JsValue> {
        let place = self.0.iter().position(|field| field.0 == name);
        place.map(|place| self.0.swap_remove(place).1)
    }

    /// Refuses whatever has not been taken.
    pub fn finish(self) -> Result<(), Error> {
        self.0.first().map_or(Ok(()), |field| Err(Error::new(Code::UnknownOption).text("name", &field.0)))
    }
}

impl Read for Fields {
    fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
        let mut fields = entries(name, value)?;
        fields.retain(|(_, value)| !value.is_undefined());
        Ok(Self(fields))
    }
}

fn entries(name: &str, value: &JsValue) -> Result<Vec<(String, JsValue)>, Error> {
    // A Map has no entries that `Object.entries` can see, and would pass for an empty object.
    if !value.is_object() || Array::is_array(value) || value.is_instance_of::<js_sys::Map>() {
        return Err(Error::bad_option(name, "object"));
    }
    let entry = |pair: JsValue| {
        let pair: Array = pair.unchecked_into();
        Ok((String::read(name, &pair.get(0))?, pair.get(1)))
    };
    Object::entries(value.unchecked_ref::<Object>()).iter().map(entry).collect()
}

impl<T: Read> Read for Option<T> {
    fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
        if value.is_undefined() { Ok(None) } else { T::read(name, value).map(Some) }
    }

    /// Most options are absent, and those need no call into JavaScript.
    fn take(fields: &mut Fields, name: &str) -> Result<Self, Error> {
        fields.remove(name).map(|value| T::read(name, &value)).transpose()
    }
}

impl Read for f64 {
    fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
        value.as_f64().ok_or_else(|| Error::bad_option(name, "number"))
    }
}

impl Read for u64 {
    fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
        let whole = value.as_f64().filter(|number| (0.0..=9e15).contains(number) && number.fract() == 0.0);
        whole.map(|number| number as u64).ok_or_else(|| Error::bad_option(name, "whole"))
    }
}

impl Read for u32 {
    fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
        let number = f64::read(name, value)?;
        let whole = Some(number as u32).filter(|whole| f64::from(*whole) == number);
        whole.ok_or_else(|| Error::bad_option(name, "0, 1, 2, …"))
    }
}

impl Read for bool {
    fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
        value.as_bool().ok_or_else(|| Error::bad_option(name, "boolean"))
    }
}

impl Read for String {
    fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
        value.as_string().ok_or_else(|| Error::bad_option(name, "text"))
    }
}

pub type ReadonlyArray<T> = Vec<T>;

impl<T: Read> Read for ReadonlyArray<T> {
    fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
        let list: &Array = value.dyn_ref().ok_or_else(|| Error::bad_option(name, "list"))?;
        list.iter().map(|item| T::read(name, &item)).collect()
    }
}

/// An array or a typed array.
#[derive(Default)]
pub struct ArrayLike<T>(pub Vec<T>);

impl Read for ArrayLike<f64> {
    fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
        column(name, value, None).map(Self)
    }
}

/// A column of data, in which `null` is missing and becomes NaN.
#[derive(tsify::Tsify)]
#[tsify(type = "ArrayLike<number | null>")]
pub struct _Data(pub Vec<f64>);

impl Read for _Data {
    fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
        column(name, value, Some(f64::NAN)).map(Self)
    }
}

fn column(name: &str, value: &JsValue, for_null: Option<f64>) -> Result<Vec<f64>, Error> {
    let number = |item: JsValue| for_null.filter(|_| item.is_null()).map_or_else(|| f64::read(name, &item), Ok);
    match value.dyn_ref::<Float64Array>() {
        Some(array) => Ok(array.to_vec()),
        None if Array::is_array(value) || js_sys::ArrayBuffer::is_view(value) => {
            Array::from(value).iter().map(number).collect()
        }
        None => Err(Error::bad_option(name, "list")),
    }
}

/// An object's entries, in order.
#[derive(Default)]
pub struct Record<K, V>(pub Vec<(K, V)>);

pub type Numbers = Record<String, f64>;

impl<V: Read> Read for Record<String, V> {
    fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
        let entry = |(key, value): (String, JsValue)| V::read(&key, &value).map(|value| (key, value));
        entries(name, value)?.into_iter().map(entry).collect::<Result<_, _>>().map(Self)
    }
}

/// The entries of a record that may be absent.
pub fn or_empty<V>(record: Option<Record<String, V>>) -> Vec<(String, V)> {
    record.map_or_else(Vec::new, |record| record.0)
}
