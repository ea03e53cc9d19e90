//! The first pass over a text: which names it declares, and as what.

use std::collections::BTreeMap;

use super::head::{self, Form, STATEMENTS};
use super::lexer::Token;
use super::names;
use crate::ast::{Name, NameKind, Statement};
use crate::{Code, Error, Span, limits};

/// What the parser must know of a name.
#[derive(Clone, Copy, PartialEq)]
pub struct Meaning {
    pub kind: NameKind,
    /// Whether it is defined as in `b(t) = …`, so that a bracket after it holds an argument.
    pub is_of_time: bool,
}

impl From<NameKind> for Meaning {
    fn from(kind: NameKind) -> Self {
        Self { kind, is_of_time: false }
    }
}

/// What the text says about one word.
#[derive(Clone, Copy, Default)]
pub struct Facts {
    pub meaning: Option<Meaning>,
    /// Whether some statement gives it a value.
    pub is_defined: bool,
    /// Whether it has an equation, or stands beside an arrow.
    pub has_rate: bool,
    pub times_written: usize,
}

#[derive(Default)]
pub struct Declared {
    facts: BTreeMap<String, Facts>,
    pub in_order: Vec<(String, NameKind)>,
}

/// How a statement declares its name.
enum Declaration<'a> {
    Explicit(Meaning),
    /// With these tokens after its `=`.
    Bare(&'a [Token]),
}

impl Declared {
    pub fn new(statements: &[Vec<Token>]) -> Self {
        let mut declared = Self::default();
        let declarations: Vec<_> = statements.iter().filter_map(|tokens| declared.scan(tokens)).collect();
        for (name, declaration) in declarations {
            let meaning = match declaration {
                Declaration::Explicit(meaning) => meaning,
                Declaration::Bare(value) => declared.bare_kind(&name, value).into(),
            };
            declared.entry(&name).meaning.get_or_insert(meaning);
            declared.in_order.push((name, meaning.kind));
        }
        declared
    }

    #[inline(never)]
    pub fn facts(&self, word: &str) -> Facts {
        self.facts.get(word).copied().unwrap_or_default()
    }

    /// A state that lacks its start counts, so that this is the one error that it causes.
    pub fn meaning(&self, word: &str) -> Option<Meaning> {
        let facts = self.facts(word);
        facts.meaning.or(facts.has_rate.then_some(NameKind::State.into()))
    }

    /// What `NAME = value` declares.
    pub fn bare_kind(&self, name: &str, value: &[Token]) -> NameKind {
        if self.facts(name).has_rate {
            NameKind::State
        } else if self.is_number(value) || value.iter().any(|token| self.is_undefined(token, "in")) {
            NameKind::Param
        } else {
            NameKind::Let
        }
    }

    /// Whether these tokens use no name but those of constants and functions.
    pub fn is_number(&self, value: &[Token]) -> bool {
        value.iter().enumerate().filter(|(_, token)| token.is_word()).all(|(i, token)| {
            let is_called = value.get(i + 1).is_some_and(|next| next.text == "(");
            let is_function = names::is_function(&token.text)
                || (names::is_function(&token.text.to_lowercase()) && !self.facts(&token.text).is_defined);
            (is_called && is_function) || self.is_undefined(token, "pi e")
        })
    }

    fn is_undefined(&self, token: &Token, words: &str) -> bool {
        names::is_among(&token.text, words) && !self.facts(&token.text).is_defined
    }

    fn entry(&mut self, word: &str) -> &mut Facts {
        self.facts.entry(word.to_owned()).or_default()
    }

    fn scan<'a>(&mut self, tokens: &'a [Token]) -> Option<(String, Declaration<'a>)> {
        let opening = head::opening(tokens);
        for (i, token) in tokens.iter().enumerate().filter(|(_, token)| token.is_word()) {
            let is_arrow = |at: usize| tokens.get(at).is_some_and(|token| token.text == "->");
            let is_end = (is_arrow(i + 1) || is_arrow(i.wrapping_sub(1))) && (i > 0 || opening.is_none());
            let facts = self.entry(&token.text);
            facts.times_written += 1;
            facts.has_rate |= is_end && opening != Some("noise");
        }
        let of_time = Meaning { kind: NameKind::Let, is_of_time: true };
        let (name, declaration) = if let Some(opening) = opening {
            let kind = STATEMENTS.iter().find(|entry| entry.0 == opening)?.1?;
            let name = tokens.get(1).filter(|name| name.is_word())?;
            let is_of_time = kind == NameKind::Let && tokens.get(2).is_some_and(|next| next.text == "(");
            (name.text.clone(), Declaration::Explicit(Meaning { kind, is_of_time }))
        } else {
            let left = head::left_side(tokens)?;
            let declaration = match left.form {
                Form::Bare => Declaration::Bare(&tokens[left.length..]),
                Form::Start => Declaration::Explicit(NameKind::State.into()),
                Form::OfTime => Declaration::Explicit(of_time),
                Form::Rate => {
                    self.entry(&left.name.text).has_rate = true;
                    return None;
                }
            };
            (left.name.text, declaration)
        };
        if names::is_reserved(&name) {
            return None;
        }
        self.entry(&name).is_defined = true;
        Some((name, declaration))
    }

    /// An error for each state that has an equation or a flow but no start. `firsts` has each statement's first token.
    pub fn missing_starts(&self, statements: &[Statement], firsts: &[Span], lines: &[Vec<char>]) -> Vec<Error> {
        let mut missing: Vec<(&Name, Span)> = Vec::new();
        for (statement, &first) in statements.iter().zip(firsts) {
            let states = match statement {
                Statement::Equation { name, .. } => [Some(name), None],
                Statement::Flow { route, .. } | Statement::Move { route, .. } => {
                    [route.from.as_ref(), route.to.as_ref()]
                }
                _ => continue,
            };
            for name in states.into_iter().flatten().filter(|name| !self.facts(&name.text).is_defined) {
                if missing.len() < limits::ERRORS && missing.iter().all(|(other, _)| other.text != name.text) {
                    missing.push((name, first));
                }
            }
        }
        missing.into_iter().map(|(name, first)| self.missing_start(name, first, statements, lines)).collect()
    }

    fn missing_start(&self, name: &Name, first: Span, statements: &[Statement], lines: &[Vec<char>]) -> Error {
        // A bare definition is no state as long as its flow misspells it.
        let may_be_meant = |(other, kind): &&(String, NameKind)| {
            *kind == NameKind::State || (other.chars().count() > 3 && *kind == NameKind::Param)
        };
        let candidates = self.in_order.iter().filter(may_be_meant).map(|(other, _)| other.as_str());
        let state = &name.text;
        let twin = |other: &&str| other.chars().map(names::representative).eq(state.chars().map(names::representative));
        let twin = self.in_order.iter().map(|(other, _)| other.as_str()).find(twin);
        let misspelt = names::unknown(state, name.span, candidates.chain(twin));
        if misspelt.fix.is_some() {
            return misspelt;
        }
        let span = first.to(name.span);
        let written = |span: Span| -> String {
            lines[span.line as usize - 1][span.column as usize - 1..][..span.length as usize].iter().collect()
        };
        let with_start = |value: &str| format!("{state}(0) = {value}\n{}", written(span));
        let error = Error::at(Code::NoStart, span).text("name", state);
        match ["0", "_0"].iter().map(|zero| format!("{state}{zero}")).find(|start| self.facts(start).is_defined) {
            Some(start) if state.eq_ignore_ascii_case("R") => {
                error.choices(self.starts_of_recovered(&start, statements).into_iter().map(with_start).collect())
            }
            Some(start) => error.choices(vec![with_start(&start), with_start("0")]),
            None if misspelt.choices.is_empty() => error.choices(vec![with_start("0"), with_start("1")]),
            None => Error { code: Code::NoStart, ..misspelt },
        }
    }

    /// What R may start at, the likeliest first. `r0` is as often the reproduction number as it is that start.
    fn starts_of_recovered<'a>(&self, r0: &'a str, statements: &[Statement]) -> Vec<&'a str> {
        let counts_people = |name: &str| {
            let state = name.strip_suffix("_0").or(name.strip_suffix('0')).unwrap_or(name);
            self.facts(state).has_rate || state.eq_ignore_ascii_case("N")
        };
        let mut choices = vec![r0, "0"];
        for statement in statements {
            let used = statement.names_used();
            match statement {
                Statement::Let { name, .. } if name.text == r0 && !used.iter().all(|name| counts_people(name)) => {
                    return vec!["0"];
                }
                Statement::Let { name, .. } if counts_people(&name.text) => {}
                Statement::State { .. } => {}
                _ if used.contains(&r0) => choices = vec!["0", r0],
                _ => {}
            }
        }
        choices
    }
}
