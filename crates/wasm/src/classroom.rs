//! Exercises and hand-ins. Only `readNumber` is public; the rest serves Epilab's own page.

use epilab_classroom::{HandIn, Variant, student_key};
use js_sys::{JsString, Object, Reflect};
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::{read, write};

/// Reads a number as people type it: `0,823`, `82.3 %`, `8,23·10^-1`, `3/4`. Throws if it cannot, or if it is ambiguous.
#[wasm_bindgen(js_name = readNumber)]
pub fn read_number(
    #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] language: &JsValue,
) -> Result<f64, JsValue> {
    let number = read::text("text", text)
        .and_then(|text| epilab_classroom::read_number(&text, &read::text("language", language)?));
    number.map_err(write::error)
}

/// @internal The platform normalises the name, which spares the page Unicode's tables.
#[wasm_bindgen(js_name = _studentKey)]
pub fn key(name: &str) -> String {
    student_key(&String::from(JsString::from(name).normalize("NFKC")))
}

/// @internal
#[wasm_bindgen(js_name = _Exercise)]
pub struct Exercise(epilab_classroom::Exercise);

#[wasm_bindgen(js_class = _Exercise)]
impl Exercise {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, models: &Object) -> Result<Exercise, JsValue> {
        let model = |name: &str| Reflect::get(models, &name.into()).ok()?.as_string();
        epilab_classroom::Exercise::new(text, &model).map(Self).map_err(write::error)
    }

    pub fn info(&self) -> Result<JsValue, JsValue> {
        let exercise = &self.0;
        let kind = serde_wasm_bindgen::to_value(&exercise.kind)?;
        Ok(write::object([
            ("id", (&exercise.id).into()),
            ("version", exercise.version.into()),
            ("title", (&exercise.title).into()),
            ("kind", kind),
        ]))
    }

    pub fn sheet(&self, assignment: &str, student: &str) -> Result<JsValue, JsValue> {
        Ok(serde_wasm_bindgen::to_value(&self.variant(assignment, student)?.sheet().map_err(write::error)?)?)
    }

    pub fn mark(&self, assignment: &str, student: &str, answer: &str, language: &str) -> Result<JsValue, JsValue> {
        let mark = self.variant(assignment, student)?.mark(answer, language).map_err(write::error)?;
        Ok(write::object([
            ("status", serde_wasm_bindgen::to_value(&mark.status)?),
            ("reply", mark.reply.into()),
            ("problem", mark.problem.map(write::error).into()),
            ("limits", write::list(mark.limits)),
        ]))
    }

    pub fn check(&self, assignment: &str, student: &str) -> Result<(), JsValue> {
        self.variant(assignment, student)?.check().map_err(write::error)
    }

    fn variant(&self, assignment: &str, student: &str) -> Result<Variant<'_>, JsValue> {
        self.0.variant(assignment, &key(student)).map_err(write::error)
    }
}

/// @internal
#[wasm_bindgen(js_name = _writeHandIn)]
pub fn write_hand_in(hand_in: JsValue) -> Result<String, JsValue> {
    Ok(serde_wasm_bindgen::from_value::<HandIn>(hand_in)?.write())
}

/// @internal Each hand-in in a text, or an error in its place.
#[wasm_bindgen(js_name = _readHandIns)]
pub fn read_hand_ins(text: &str) -> Result<Vec<JsValue>, JsValue> {
    let convert = |read: Result<HandIn, _>| {
        read.map_or_else(|error| Ok(write::error(error)), |hand_in| Ok(serde_wasm_bindgen::to_value(&hand_in)?))
    };
    HandIn::read_all(text).into_iter().map(convert).collect()
}
