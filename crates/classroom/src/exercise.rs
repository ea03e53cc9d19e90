//! An exercise's text, read into its entries: `key: value` lines first, then `[sections]`.

use epilab_core::{Code, Error, Span};
use serde::Serialize;

const HEADING: &str = "epilab exercise";
const FORMAT: u32 = 1;
const MAX_BYTES: usize = 16 * 1024;

/// Each key and section, and whether it may be repeated.
#[rustfmt::skip]
const KEYS: &[(&str, bool)] = &[
    ("id", false), ("version", false), ("title", false), ("kind", false), ("base", false), ("until", false),
    ("vary", true), ("secret", true), ("let", true), ("require", true), ("answer", false), ("tolerance", false),
    ("unit", false), ("uses", false), ("curves", false), ("sliders", false), ("readouts", false),
];
#[rustfmt::skip]
const SECTIONS: &[(&str, bool)] = &[
    ("question", false), ("model", false), ("start", false), ("example", false), ("solution", false),
    ("hint", true), ("mistake", true), ("choice", true), ("limit", true),
];

/// What a student gives as the answer.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_Exercise"))]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// A number, which must be within a tolerance of the right one.
    Number,
    /// One of several choices, given by its number from 1.
    Choice,
    /// A formula in the model's parameters.
    Formula,
    /// Lines to add to the model, such as a lockdown rule, so that its run meets the exercise's limits.
    Design,
    /// A whole model, whose curves must agree with those of the exercise's own.
    Model,
    /// Free text, which the teacher marks.
    Explanation,
}

/// Each kind, with the entries that it cannot do without.
const KINDS: &[(&str, Kind, &[&str])] = &[
    ("number", Kind::Number, &["answer"]),
    ("choice", Kind::Choice, &["choice"]),
    ("formula", Kind::Formula, &["answer", "uses", "example"]),
    ("design", Kind::Design, &["start", "limit", "example"]),
    ("model", Kind::Model, &["uses", "curves"]),
    ("explanation", Kind::Explanation, &[]),
];

/// `key argument: text`, or `[key argument]` with the text below it.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub key: &'static str,
    pub argument: String,
    pub text: String,
    pub line: u32,
    /// Its lines as they were typed.
    source: String,
}

impl Entry {
    /// Puts an error at this entry's line.
    pub fn locate(&self, mut error: Error) -> Error {
        error.span = Some(whole_line(self.line));
        error.run = None;
        // Either would be put in place of the whole line.
        error.fix = None;
        error.choices.clear();
        error.arguments.retain(|argument| argument.0 != "formula");
        error
    }

    /// The same for an error in one of the entry's formulas. One that offers a correction keeps it, and its exact place.
    pub fn locate_in(&self, formula: &str, error: Error) -> Error {
        let opens_formula = |before: &str| before.ends_with([':', '{', ',', '=']) || before.ends_with(self.key);
        let place_in = |(text, line): (&str, u32)| {
            let span = error.span.filter(|span| span.line == 1)?;
            let (start, _) = text.match_indices(formula).find(|(start, _)| opens_formula(text[..*start].trim_end()))?;
            Some(Span { line, column: span.column + text[..start].chars().count() as u32, ..span })
        };
        let has_correction = error.fix.is_some() || !error.choices.is_empty();
        let place = self.source.lines().zip(self.line..).find_map(place_in).filter(|_| has_correction);
        let (fix, choices) = (error.fix.clone(), error.choices.clone());
        let mut error = self.locate(error);
        if place.is_some() {
            (error.span, error.fix, error.choices) = (place, fix, choices);
        }
        error
    }

    pub fn bad_value(&self) -> Error {
        self.locate(Error::new(Code::ExerciseBadValue).text("name", self.key))
    }
}

fn whole_line(line: u32) -> Span {
    Span { line, column: 1, length: 1000 }
}

/// A question whose numbers differ between students. Each student gets a [`Variant`](crate::Variant) of it.
///
/// ```
/// use epilab_classroom::{Exercise, Status, student_key};
///
/// let text = "epilab exercise 1
/// id: still-ill
/// title: Still ill
/// kind: number
/// vary g: 0.5 .. 1.5 by 0.1
/// until: 2
/// answer: final(y)
///
/// [model]
/// param g = 1 in 0 .. 2
/// state y = 1
/// flow y -> : g * y
///
/// [question]
/// The ill recover at the rate {{g}}. What share are still ill at t = 2?
///
/// [solution]
/// It is exp(-2 g), which is {{final(y) | 3}}.";
///
/// let exercise = Exercise::new(text, &|_| None)?;
/// let variant = exercise.variant("homework-1", &student_key("Ada Lovelace"))?;
/// let answer = format!("{:.4}", (-2.0 * variant.measure("g")?).exp());
///
/// assert_eq!(variant.mark(&answer, "en")?.status, Status::Right);
/// assert_eq!(variant.mark("0.9", "en")?.status, Status::Wrong);
/// assert_eq!(variant.mark("a few", "en")?.status, Status::Unreadable);
/// # Ok::<(), epilab_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Exercise {
    /// Identifies it in assignments and hand-ins: up to 40 Latin letters, digits and hyphens.
    pub id: String,
    /// 1 unless the text gives another. Changing it gives every student new numbers.
    pub version: u32,
    /// Its title, cut to 120 characters.
    pub title: String,
    /// What a student gives as the answer.
    pub kind: Kind,
    pub(crate) until: f64,
    /// The text of the model that `base` names.
    pub(crate) base: String,
    entries: Vec<Entry>,
}

impl Exercise {
    /// Reads an exercise's text. If the text names a `base` model, `models` is asked for that model's text.
    ///
    /// Only the form of the text is checked here. [`Variant::check`](crate::Variant::check) tests its model and
    /// formulas.
    pub fn new(text: &str, models: &dyn Fn(&str) -> Option<String>) -> Result<Self, Error> {
        let entries = read_entries(text)?;
        let find = |key: &str| entries.iter().find(|entry| entry.key == key);
        let need = |key: &str| {
            find(key)
                .filter(|entry| !entry.text.is_empty())
                .ok_or_else(|| Error::new(Code::ExerciseMissing).text("name", key))
        };
        let id = need("id")?;
        let title = need("title")?;
        let kind = need("kind")?;
        let &(_, kind, needed) = KINDS.iter().find(|known| known.0 == kind.text).ok_or_else(|| kind.bad_value())?;
        needed.iter().chain(&["question", "solution"]).try_for_each(|key| need(key).map(drop))?;
        if id.text.len() > 40 || !id.text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-') {
            return Err(id.bad_value());
        }
        let span = |entry: &Entry| {
            entry.text.parse().ok().filter(|until| (0.0..=1e9).contains(until)).ok_or_else(|| entry.bad_value())
        };
        Ok(Self {
            id: id.text.clone(),
            version: find("version").map_or(Ok(1), |entry| entry.text.parse().map_err(|_| entry.bad_value()))?,
            title: title.text.chars().take(120).collect(),
            kind,
            until: find("until").map_or(Ok(100.0), span)?,
            base: match find("base") {
                Some(base) => models(&base.text).ok_or_else(|| base.bad_value())?,
                None => need("model").map(|_| String::new())?,
            },
            entries,
        })
    }

    pub(crate) fn all(&self, key: &'static str) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.key == key)
    }

    pub(crate) fn one(&self, key: &'static str) -> Option<&Entry> {
        self.all(key).next()
    }

    pub(crate) fn need(&self, key: &'static str) -> Result<&Entry, Error> {
        self.one(key).ok_or_else(|| Error::new(Code::ExerciseMissing).text("name", key))
    }

    pub(crate) fn list(&self, key: &'static str) -> Vec<&str> {
        self.one(key).map_or(Vec::new(), |entry| split_list(&entry.text))
    }
}

/// Cuts at the commas that are outside brackets.
pub(crate) fn split_list(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_cut = |c: char| {
        depth += i32::from(matches!(c, '(' | '[')) - i32::from(matches!(c, ')' | ']'));
        c == ',' && depth == 0
    };
    text.split(is_cut).map(str::trim).filter(|item| !item.is_empty()).collect()
}

fn read_entries(text: &str) -> Result<Vec<Entry>, Error> {
    let at = |code, line| Error::at(code, whole_line(line));
    if text.len() > MAX_BYTES {
        return Err(at(Code::ExerciseTooLong, 1).number("limit", (MAX_BYTES / 1024) as f64));
    }
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let mut lines = text.lines().zip(1..).skip_while(|(line, _)| line.trim().is_empty());
    match lines.next().and_then(|(line, _)| line.trim().strip_prefix(HEADING)?.trim().parse::<u32>().ok()) {
        Some(FORMAT) => {}
        Some(FORMAT..) => return Err(at(Code::ExerciseNewer, 1)),
        _ => return Err(at(Code::ExerciseHeading, 1)),
    }

    let mut entries = Vec::<Entry>::new();
    let mut is_in_section = false;
    for (line, number) in lines {
        let heading = line.trim_end().strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let (label, text, known) = match (heading, entries.last_mut()) {
            (Some(heading), _) => (heading, "", SECTIONS),
            (None, Some(section)) if is_in_section => {
                section.text += &format!("{}\n", line.trim_end());
                section.source += &format!("\n{line}");
                continue;
            }
            _ if line.trim().is_empty() || line.trim_start().starts_with('#') => continue,
            _ => line.split_once(':').map_or((line, "", KEYS), |(label, text)| (label, text, KEYS)),
        };
        is_in_section = heading.is_some();
        let (word, argument) = label.trim().split_once(' ').unwrap_or((label.trim(), ""));
        let &(key, may_repeat) = known
            .iter()
            .find(|key| key.0 == word)
            .ok_or_else(|| at(Code::ExerciseUnknownKey, number).text("name", word))?;
        if !may_repeat && entries.iter().any(|entry| entry.key == key) {
            return Err(at(Code::ExerciseRepeated, number).text("name", key));
        }
        entries.push(Entry {
            key,
            argument: argument.trim().to_owned(),
            text: text.trim().to_owned(),
            line: number,
            source: line.to_owned(),
        });
    }
    entries.iter_mut().for_each(|entry| entry.text.truncate(entry.text.trim_end().len()));
    Ok(entries)
}
