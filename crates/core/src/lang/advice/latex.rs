//! Turns a line of LaTeX, as copied from a paper or from Wikipedia, into a fix.

use crate::Error;
use crate::lang::cursor::Cursor;
use crate::lang::grouping::is_latex;
use crate::lang::names::{self, GREEK};

const MAX_DEPTH: usize = 20;

/// Commands that take no argument, and their plain forms.
const COMMANDS: &[(&str, &str)] = &[
    ("left right big bigl bigr displaystyle textstyle nonumber notag mathrm mathit text operatorname rm ( ) [ ] !", ""),
    (", ; : quad qquad", " "),
    ("cdot times", " * "),
    ("le leq", " <= "),
    ("ge geq", " >= "),
    ("to rightarrow", " -> "),
    ("partial", "d"),
    ("prime", "'"),
    ("varepsilon", "ε"),
    ("varphi", "φ"),
    ("%", "%"),
    ("{", "("),
    ("}", ")"),
];

impl Cursor<'_> {
    pub fn refuse_latex(&self) -> Result<(), Error> {
        if !is_latex(&self.tokens[..self.end()]) {
            return Ok(());
        }
        let whole = 0..self.end();
        Err(match plain_text(&self.source(whole.clone()), self.has_indices()) {
            Some(text) => self.reword("latex", whole, &text),
            None => self.suggest("latex", whole, Vec::new()),
        })
    }
}

/// None if the line has a command that we do not know.
fn plain_text(latex: &str, has_indices: bool) -> Option<String> {
    let mut reader = Reader { rest: latex, has_indices };
    let mut text = String::new();
    // The line may close a group that an earlier one opened.
    while !reader.rest.is_empty() {
        text += &reader.group(0)?;
    }
    let lines = text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    Some(lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n"))
}

struct Reader<'a> {
    rest: &'a str,
    /// Whether square brackets may hold indices, and so must stay.
    has_indices: bool,
}

impl Reader<'_> {
    fn next(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    /// Up to the closing brace, or the end.
    fn group(&mut self, depth: usize) -> Option<String> {
        let mut text = String::new();
        while let Some(c) = self.next().filter(|&c| c != '}') {
            text += &self.item(c, depth)?;
        }
        Some(text)
    }

    fn argument(&mut self, depth: usize) -> Option<String> {
        self.rest = self.rest.trim_start();
        let c = self.next()?;
        Some(self.item(c, depth + 1)?.trim().to_owned())
    }

    /// What starts with this character.
    fn item(&mut self, c: char, depth: usize) -> Option<String> {
        if depth > MAX_DEPTH {
            return None;
        }
        Some(match c {
            '{' => self.group(depth + 1)?,
            '\\' => self.command(depth)?,
            '$' | '&' => String::new(),
            '[' if !self.has_indices => "(".to_owned(),
            ']' if !self.has_indices => ")".to_owned(),
            '_' => Some(self.argument(depth)?)
                .filter(|index| index.chars().all(char::is_alphanumeric))
                .map(|index| format!("_{index}"))?,
            '^' => match self.argument(depth)?.as_str() {
                "'" => "'".to_owned(),
                digit @ ("2" | "3") => format!("^{digit} "),
                exponent => format!("^({exponent})"),
            },
            _ => c.to_string(),
        })
    }

    fn command(&mut self, depth: usize) -> Option<String> {
        let letters = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let (name, rest) = self.rest.split_at_checked(letters.max(1))?;
        self.rest = rest;
        Some(match name {
            "frac" | "dfrac" | "tfrac" => {
                let (top, bottom) = (self.argument(depth)?, self.argument(depth)?);
                let operand =
                    |text: &str| if text.chars().count() == 1 { text.to_owned() } else { format!("({text})") };
                if top.starts_with('d') && bottom.replace(' ', "") == "dt" {
                    format!("{}/dt ", top.replace(' ', ""))
                } else {
                    format!("({} / {})", if top.contains(['+', '-']) { operand(&top) } else { top }, operand(&bottom))
                }
            }
            "sqrt" if !self.rest.starts_with('[') => format!(" sqrt({})", self.argument(depth)?),
            "dot" if !self.rest.chars().take(16).any(|c| c == '_') => format!("{}'", self.argument(depth)?),
            // A prime would come between the name and its index.
            "dot" => format!("{}\u{307}", self.argument(depth)?),
            "begin" | "end" | "label" | "tag" => self.argument(depth).map(|_| String::new())?,
            "\\" => {
                // The gap in `\\[6pt]`.
                let gap = self
                    .rest
                    .strip_prefix('[')
                    .map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric()));
                self.rest = gap.and_then(|rest| rest.strip_prefix(']')).unwrap_or(self.rest);
                "\n".to_owned()
            }
            " " => " ".to_owned(),
            _ if names::is_function(name) || name == "log" || name == "tan" => format!(" {name}"),
            _ => match GREEK.iter().find(|entry| entry.0.eq_ignore_ascii_case(name)) {
                Some(&(word, letter)) if word == name => letter.to_string(),
                Some((_, letter)) => letter.to_uppercase().collect(),
                None => COMMANDS.iter().find(|entry| names::is_among(name, entry.0))?.1.to_owned(),
            },
        })
    }
}
