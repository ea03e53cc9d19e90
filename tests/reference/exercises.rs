//! The variant of each exercise that one student gets. The native and the WebAssembly tests share it.

use serde_json::{Map, Value};

pub const ASSIGNMENT: &str = "sample";
pub const STUDENT: &str = " СТУДЕНТ  7";

pub struct Sample {
    pub exercise: String,
    question: String,
    right_answer: String,
}

impl Sample {
    /// The wording may be mended, but not a number in it.
    pub fn check(&self, sheet: &Value) {
        let numbers = |text: &str| {
            let pieces = text.split(|c: char| !c.is_ascii_digit() && c != '.');
            pieces.map(|piece| piece.trim_matches('.').to_owned()).filter(|piece| !piece.is_empty()).collect::<Vec<_>>()
        };
        assert_eq!(numbers(sheet["question"].as_str().unwrap()), numbers(&self.question), "{}", self.exercise);
        assert_eq!(sheet["rightAnswer"], self.right_answer, "{}", self.exercise);
    }
}

pub fn stored_variants() -> Vec<Sample> {
    let files = [include_str!("../stored/variants-v1.json"), include_str!("../stored/variants-v2.json")];
    let sample = |(exercise, texts): (String, Value)| Sample {
        exercise,
        question: texts[0].as_str().unwrap().to_owned(),
        right_answer: texts[1].as_str().unwrap().to_owned(),
    };
    files.into_iter().flat_map(|file| serde_json::from_str::<Map<_, _>>(file).unwrap()).map(sample).collect()
}
