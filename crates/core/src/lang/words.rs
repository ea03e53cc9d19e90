//! Reads the words that a model does not declare: `IF`, `time`, `β` for `beta`, and `βSI` as three names.
//!
//! A declared name always stands for itself, so no word is reserved by this.

use super::advice::is_sign_of_sum;
use super::cursor::Cursor;
use super::lexer::{Kind, Token};
use super::names::{self, KEYWORDS};
use crate::ast::NameKind;
use crate::{Code, Error, Span};

/// No longer word is split. That bounds the work for each character, however many ways a word could be split.
const MAX_SPLIT_CHARS: usize = 48;

/// Words of other languages that stand after a value, and so are not taken for its factors.
pub const JOINING_WORDS: &str = "at every to from mod elif elseif elsif и і или або то тогда тоді иначе інакше";

impl Cursor<'_> {
    /// Puts the keywords from here on into small letters.
    pub fn read_keywords(&mut self) {
        for i in self.position..self.end() {
            let token = &self.tokens[i];
            let keyword = KEYWORDS.iter().find(|keyword| keyword.eq_ignore_ascii_case(&token.text));
            if let Some(keyword) = keyword.filter(|_| self.is_unknown(token)) {
                self.tokens[i].text = (*keyword).to_owned();
            }
        }
    }

    /// Replaces each unknown word from here on by what it stands for, if that is certain.
    pub fn read_words(&mut self) {
        if std::mem::replace(&mut self.has_read_words, true) {
            return;
        }
        self.read_keywords();
        let mut read = Vec::new();
        for i in self.position..self.tokens.len() {
            let token = &self.tokens[i];
            if !self.is_unknown(token) || (self.is_function(&token.text) && !self.may_be_product(i)) {
                read.push(token.clone());
            } else if let Some(text) = self.synonym(i) {
                read.push(Token { text, ..token.clone() });
            } else if let [pieces] = &self.splits(i, &token.text)[..] {
                if let Some(twice) = pieces.windows(2).find(|pair| pair[0] == pair[1]) {
                    let warning = Error::at(Code::DoubledName, token.span).text("text", &token.text);
                    self.warnings.push(warning.text("name", twice[0]));
                }
                let mut column = token.span.column;
                for piece in pieces {
                    let span = Span { column, length: piece.chars().count() as u32, ..token.span };
                    column += span.length;
                    let text = self.piece(piece).unwrap_or_else(|| (*piece).to_owned());
                    read.push(Token { kind: Kind::Word, text, span });
                }
            } else {
                read.push(token.clone());
            }
        }
        self.tokens.truncate(self.position);
        self.tokens.append(&mut read);
    }

    fn synonym(&self, index: usize) -> Option<String> {
        let word = &self.at(index).text;
        match word.to_lowercase().as_str() {
            small if names::is_calendar_function(small) => {
                let is_call = self.at(index + 1).text == "(" && self.meaning(small).is_none();
                (is_call && self.splits(index, word).len() != 1).then(|| small.to_owned())
            }
            _ if self.has_indices() && is_sign_of_sum(word) && self.meaning("sum").is_none() => Some("sum".to_owned()),
            "time" => Some("t".to_owned()),
            small if small == "pi" || names::is_function(small) => Some(small.to_owned()),
            _ => names::other_spelling(word).filter(|other| self.meaning(other).is_some()),
        }
    }

    /// The name that a part of a word stands for.
    fn piece(&self, text: &str) -> Option<String> {
        match text {
            _ if self.meaning(text).is_some() => Some(text.to_owned()),
            "π" => Some("pi".to_owned()),
            // `betaSI` is not looked for in a model with `β`: nobody writes both.
            _ if text.is_ascii() => None,
            _ => names::other_spelling(text).filter(|other| self.meaning(other).is_some()),
        }
    }

    /// Up to two ways to cut `word`, which stands at this index, into known names.
    fn splits<'w>(&self, index: usize, word: &'w str) -> Vec<Vec<&'w str>> {
        let next = self.at(index + 1);
        let is_whole = word.chars().count() > MAX_SPLIT_CHARS
            || word == "dt"
            || next.text == "."
            || self.before(index).text == "."
            || names::is_greek(word)
            || names::is_among(word, JOINING_WORDS)
            || (self.is_function(word) && !self.may_be_product(index))
            || self.is_foreign_function(word);
        if is_whole {
            return Vec::new();
        }
        let cuts: Vec<usize> = word.char_indices().map(|(offset, _)| offset).chain([word.len()]).collect();
        let last = cuts.len() - 1;
        // For each cut, the last steps of up to two ways to reach it: the cut before, and which of its ways.
        let mut ways: Vec<Vec<(usize, usize)>> = vec![Vec::new(); cuts.len()];
        ways[0].push((0, 0));
        for from in 0..last {
            for way in 0..ways[from].len() {
                // `kt` is a product, but `Rt` and `tI` are likelier to be names that were never defined.
                let may_be_time =
                    self.kind_of(&word[cuts[ways[from][way].0]..cuts[from]]).is_none_or(|kind| kind == NameKind::Param);
                for to in from + 1..=last {
                    let text = &word[cuts[from]..cuts[to]];
                    let is_built_in = to == last && ((text == "t" && may_be_time) || (text == "e" && next.text == "^"));
                    if ways[to].len() < 2 && (is_built_in || self.piece(text).is_some()) {
                        ways[to].push((from, way));
                    }
                }
            }
        }
        let trace = |mut way: usize| {
            let mut pieces = Vec::new();
            let mut to = last;
            while to > 0 {
                let (from, earlier) = ways[to][way];
                pieces.insert(0, &word[cuts[from]..cuts[to]]);
                (to, way) = (from, earlier);
            }
            pieces
        };
        (0..ways[last].len()).map(trace).collect()
    }

    /// Refuses the unknown word at this index if it can be split in two ways, or in one but for a look-alike letter.
    pub fn check_unsplit(&self, index: usize) -> Result<(), Error> {
        let Token { text, span, .. } = self.at(index);
        if let ways @ [_, _] = &self.splits(index, text)[..] {
            return Err(self.offer(
                Code::TwoReadings,
                index..index + 1,
                ways.iter().map(|way| way.join(" ")).collect(),
            ));
        }
        let twin: String = text.chars().map(names::representative).collect();
        let error =
            names::lookalike(text, &twin, *span).filter(|_| self.splits(index, &twin).iter().any(|way| way.len() > 1));
        error.map_or(Ok(()), Err)
    }
}
