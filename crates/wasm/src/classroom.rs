//! Exercises and hand-ins. Only `readNumber` is public; the rest serves Epilab's own page.

use epilab_classroom::{HandIn, Kind, Legibility, ReadLine, Status, Variant, student_key};
use js_sys::{JsString, Object, Reflect};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::error::{argument, thrown};
use crate::write;

/// What an exercise is, whichever variant a student gets.
#[derive(Serialize, Tsify)]
#[tsify(type_prefix = "_")]
struct ExerciseInfo<'a> {
    id: &'a str,
    version: u32,
    title: &'a str,
    #[tsify(type = "_ExerciseKind")]
    kind: Kind,
}

/// The verdict on an answer.
#[derive(Serialize, Tsify)]
#[tsify(type_prefix = "_")]
struct Mark {
    #[tsify(type = "_MarkStatus")]
    status: Status,
    /// The exercise's reply to a typical mistake, or to a choice.
    #[tsify(optional)]
    reply: Option<String>,
    /// Why the answer could not be read or run, or how a model differs.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "ModelError", optional)]
    problem: JsValue,
    /// Whether a design keeps each limit.
    limits: Vec<bool>,
    /// Whether a model gets each of the sheet's curves right.
    curves: Vec<bool>,
    /// From 0 to 1: 1 for a right answer, and for a wrong design or model the part of it that is right.
    share: f64,
    /// Whether a wrong number or formula is so close that rounding may be its only fault.
    #[serde(rename = "isNear")]
    is_near: bool,
}

/// How an answer was read. It never tells whether the answer is right.
#[derive(Serialize, Tsify)]
#[tsify(type_prefix = "_")]
struct Reading {
    legibility: Legibility,
    lines: Vec<ReadLine>,
    /// A design or a model in the model language, after any repairs.
    text: String,
    /// Why it is unreadable or doubtful.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "ModelError", optional)]
    problem: JsValue,
    /// Whole answers that may have been meant.
    suggestions: Vec<String>,
}

/// Reads a number as people type it: `0,823`, `82.3 %`, `8,23·10^-1`, `3/4`. Throws if it cannot, or if it is ambiguous.
#[wasm_bindgen(js_name = readNumber)]
pub fn read_number(
    #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] language: &JsValue,
) -> Result<f64, JsValue> {
    let text: String = argument("text", text)?;
    let language: String = argument("language", language)?;
    epilab_classroom::read_number(&text, &language).map_err(thrown)
}

/// @internal The platform normalises the name, which spares the page Unicode's tables.
#[wasm_bindgen(js_name = _studentKey)]
pub fn key(name: &str) -> String {
    student_key(&String::from(JsString::from(name).normalize("NFKC")))
}

/// @internal An exercise, from which each student gets a variant.
#[wasm_bindgen(js_name = _Exercise)]
pub struct Exercise(epilab_classroom::Exercise);

#[wasm_bindgen(js_class = _Exercise)]
impl Exercise {
    /// `models` holds the texts that `base` may name. Throws a `ModelError` for a fault of the exercise.
    #[wasm_bindgen(constructor)]
    pub fn new(
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "Record<string, string>")] models: &Object,
    ) -> Result<Exercise, JsValue> {
        let model = |name: &str| Reflect::get(models, &name.into()).ok()?.as_string();
        epilab_classroom::Exercise::new(text, &model).map(Self).map_err(thrown)
    }

    /// Its id, version, title and kind.
    #[wasm_bindgen(unchecked_return_type = "_ExerciseInfo")]
    pub fn info(&self) -> JsValue {
        let epilab_classroom::Exercise { id, version, title, kind, .. } = &self.0;
        write::value(&ExerciseInfo { id, version: *version, title, kind: *kind })
    }

    /// This student's variant, with its numbers filled in.
    #[wasm_bindgen(unchecked_return_type = "_Sheet")]
    pub fn sheet(&self, assignment: &str, student: &str) -> Result<JsValue, JsValue> {
        Ok(write::value(&self.variant(assignment, student)?.sheet().map_err(thrown)?))
    }

    /// Marks an answer that was typed in this language. It throws only for a fault of the exercise.
    #[wasm_bindgen(unchecked_return_type = "_Mark")]
    pub fn mark(&self, assignment: &str, student: &str, answer: &str, language: &str) -> Result<JsValue, JsValue> {
        let epilab_classroom::Mark { status, reply, problem, limits, curves, share, is_near } =
            self.variant(assignment, student)?.mark(answer, language).map_err(thrown)?;
        Ok(write::value(&Mark { status, reply, problem: problem.map(thrown).into(), limits, curves, share, is_near }))
    }

    /// Reads an answer without judging it. It throws only for a fault of the exercise.
    #[wasm_bindgen(unchecked_return_type = "_Reading")]
    pub fn read(&self, assignment: &str, student: &str, answer: &str, language: &str) -> Result<JsValue, JsValue> {
        let epilab_classroom::Reading { legibility, lines, text, problem, suggestions } =
            self.0.read(assignment, &key(student), answer, language).map_err(thrown)?;
        Ok(write::value(&Reading { legibility, lines, text, problem: problem.map(thrown).into(), suggestions }))
    }

    /// Throws if this student's variant cannot be shown or marked as its author meant.
    pub fn check(&self, assignment: &str, student: &str) -> Result<(), JsValue> {
        self.variant(assignment, student)?.check().map_err(thrown)
    }

    fn variant(&self, assignment: &str, student: &str) -> Result<Variant<'_>, JsValue> {
        self.0.variant(assignment, &key(student)).map_err(thrown)
    }
}

/// @internal A hand-in as text that survives e-mail.
#[wasm_bindgen(js_name = _writeHandIn)]
pub fn write_hand_in(#[wasm_bindgen(unchecked_param_type = "_HandIn")] hand_in: JsValue) -> Result<String, JsValue> {
    Ok(serde_wasm_bindgen::from_value::<HandIn>(hand_in)?.write())
}

/// @internal Each hand-in in a text, or an error in its place.
#[wasm_bindgen(js_name = _readHandIns, unchecked_return_type = "(_HandIn | ModelError)[]")]
pub fn read_hand_ins(text: &str) -> JsValue {
    let convert = |read: Result<HandIn, _>| read.map_or_else(thrown, |hand_in| write::value(&hand_in));
    write::list(HandIn::read_all(text).into_iter().map(convert))
}
