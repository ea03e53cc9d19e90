//! What a student hands in: who, which assignment, and the answers as typed. It holds no marks.
//!
//! Version 1 is `[EPILAB1:DATA:CHECK]`. DATA is the fields, joined by zero bytes, in base64. Line breaks, quoting marks
//! and HTML tags inside the brackets are ignored, so that it survives e-mail and a learning platform's text box.

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use epilab_core::{Code, Error};
use serde::{Deserialize, Serialize};

use crate::seed;

const OPENING: &str = "[EPILAB";
const VERSION: u32 = 1;
const LINE_LENGTH: usize = 64;

/// A student's answers to an assignment, as typed. It holds no marks: the teacher's page computes those.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
pub struct HandIn {
    /// The assignment's id.
    pub assignment: String,
    /// The student's name, as typed.
    pub name: String,
    /// The language in which numbers were typed.
    pub language: String,
    /// When it was made, in ISO 8601. Of two by one student the later counts.
    pub time: String,
    /// Each exercise's `id@version`, with the answer.
    pub answers: Vec<(String, String)>,
}

fn checksum(data: &str) -> String {
    format!("{:08x}", seed::hash(&[data]) >> 32)
}

impl HandIn {
    /// The hand-in as text that survives e-mail. A checksum shows accidental damage; it does not prevent forgery.
    pub fn write(&self) -> String {
        let answers = self.answers.iter().flat_map(|(key, answer)| [key, answer]);
        let fields = [&self.assignment, &self.name, &self.language, &self.time].into_iter().chain(answers);
        let data = STANDARD_NO_PAD.encode(fields.map(|field| field.replace('\0', "")).collect::<Vec<_>>().join("\0"));
        let whole = format!("{OPENING}{VERSION}:{data}:{}]", checksum(&data));
        whole.as_bytes().chunks(LINE_LENGTH).map(|line| String::from_utf8_lossy(line) + "\n").collect()
    }

    /// Finds every hand-in in a text, and ignores the text around them. A damaged one gives an error in its place.
    pub fn read_all(text: &str) -> Vec<Result<Self, Error>> {
        let bodies = text.split('[').skip(1).filter_map(|piece| {
            let clean = without_wrapping(piece.split_inclusive(']').next()?);
            clean.strip_prefix(&OPENING[1..]).map(str::to_owned)
        });
        bodies.map(|body| Self::read(&body)).collect()
    }

    fn read(body: &str) -> Result<Self, Error> {
        let parts: Vec<&str> = body.split(':').collect();
        if parts[0].parse().is_ok_and(|version: u32| version > VERSION) {
            return Err(Error::new(Code::HandInNewer));
        }
        let decoded = match parts[..] {
            ["1", data, check] if check == checksum(data) + "]" => STANDARD_NO_PAD.decode(data).ok(),
            _ => None,
        };
        let text = decoded.and_then(|bytes| String::from_utf8(bytes).ok()).unwrap_or_default();
        match &text.split('\0').map(str::to_owned).collect::<Vec<_>>()[..] {
            [assignment, name, language, time, answers @ ..] if answers.len() % 2 == 0 && !name.trim().is_empty() => {
                Ok(Self {
                    assignment: assignment.clone(),
                    name: name.chars().take(200).collect(),
                    language: language.clone(),
                    time: time.clone(),
                    answers: answers.chunks(2).map(|pair| (pair[0].clone(), pair[1].clone())).collect(),
                })
            }
            _ => Err(Error::new(Code::HandInDamaged)),
        }
    }
}

fn without_wrapping(text: &str) -> String {
    let text = text.replace("=20", "").replace("=0A", "").replace("=0D", "");
    let mut closer = None;
    let is_data = |c: &char| {
        match (closer, *c) {
            (Some(wanted), c) => closer = closer.filter(|_| c != wanted),
            (None, '<') => closer = Some('>'),
            (None, '&') => closer = Some(';'),
            (None, c) => return c.is_ascii_alphanumeric() || "+/:]".contains(c),
        }
        false
    };
    text.chars().filter(is_data).collect()
}
