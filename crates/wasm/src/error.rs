//! The errors that JavaScript catches.

use epilab_core::{Argument, Error};
use js_sys::Object;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::read::Read;
use crate::run::Run;
use crate::write::{self, Record};

/// What `Model` throws. `message` is the code with its arguments; a page words the code in the reader's language.
#[derive(Serialize, Tsify)]
struct ModelError<'a> {
    code: &'a str,
    /// Counted from 1. Absent where no one line of the model is at fault.
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u32>,
    /// Counted from 1, in Unicode characters, like `length`.
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    length: Option<u32>,
    arguments: Record<String, _Argument<'a>>,
    /// Text that belongs at that place.
    #[serde(skip_serializing_if = "Option::is_none")]
    fix: Option<&'a str>,
    /// Where the intent is not certain, and so there is no `fix`: texts that may belong at that place.
    #[serde(skip_serializing_if = "Option::is_none")]
    choices: Option<Vec<String>>,
    /// The run up to the fault, if it had started.
    #[serde(skip_serializing_if = "Option::is_none")]
    run: Option<Run>,
}

// The struct's fields are put on a JavaScript `Error`. TypeScript merges this line with the struct's declaration.
#[wasm_bindgen(typescript_custom_section)]
const BASE: &str = "export interface ModelError extends Error {}";

/// A value that the wording of an error refers to.
#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub enum _Argument<'a> {
    Text(&'a str),
    Number(f64),
}

/// Reads a function's argument, or gives the error to throw.
pub fn argument<T: Read>(name: &str, value: &JsValue) -> Result<T, JsValue> {
    T::read(name, value).map_err(thrown)
}

pub fn thrown(error: Error) -> JsValue {
    let partial = error.run.as_ref().map(|partial| Run::new(partial, &[], &[], &[]));
    thrown_with_run(&error, partial)
}

pub fn thrown_with_run(error: &Error, run: Option<Run>) -> JsValue {
    let arguments = error.arguments.iter().map(|(key, value)| match value {
        Argument::Text(text) => (*key, _Argument::Text(text)),
        Argument::Number(number) => (*key, _Argument::Number(*number)),
    });
    let details = ModelError {
        code: error.code.as_str(),
        line: error.span.map(|span| span.line),
        column: error.span.map(|span| span.column),
        length: error.span.map(|span| span.length),
        arguments: Record::of(arguments),
        fix: error.fix.as_deref(),
        choices: Some(error.choices.clone()).filter(|choices| !choices.is_empty()),
        run,
    };
    with_properties(js_sys::Error::new(&error.to_string()).into(), &details)
}

pub fn with_properties(error: JsValue, properties: &impl Serialize) -> JsValue {
    Object::assign(error.unchecked_ref::<Object>(), write::value(properties).unchecked_ref::<Object>()).into()
}
