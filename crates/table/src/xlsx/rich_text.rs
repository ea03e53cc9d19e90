//! A text that a workbook keeps in several formatted runs.

use super::xml::Event;
use crate::grid::{Cell, Texts};

/// Joins the runs of a formatted text, without the guides to its pronunciation.
#[derive(Default)]
pub struct RichText {
    text: String,
    is_phonetic: bool,
}

impl RichText {
    pub fn follow(&mut self, event: &Event) {
        match event {
            Event::Open("rPh", _) => self.is_phonetic = true,
            Event::Close("rPh", _) => self.is_phonetic = false,
            Event::Close("t", text) if !self.is_phonetic => self.text.push_str(text),
            _ => {}
        }
    }

    pub fn finish(&mut self, texts: &mut Texts) -> Cell {
        texts.add(&std::mem::take(&mut self.text).replace("_x000D_", " "), None)
    }
}
