//! The first pass over a text: which names it declares, and as what.

use std::collections::BTreeMap;

use super::head::{self, Form, LeftSide, STATEMENTS};
use super::lexer::Token;
use super::names;
use crate::ast::{Expr, ExprKind, Name, NameKind, Statement};
use crate::{Code, Error, Span, limits};

/// What the parser must know of a name.
#[derive(Clone, Copy, PartialEq)]
pub struct Meaning {
    pub kind: NameKind,
    pub role: Role,
}

/// How a name is used. An index, a member and a function are of the kind `Param`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// It stands for one quantity.
    Plain,
    /// It is defined as in `b(t) = …`, so that a bracket after it holds an argument.
    OfTime,
    /// The `S` of `S[i]`.
    Group,
    /// The `i` of `S[i]`.
    Index,
    /// The `adult` of `S[adult]`.
    Member,
    /// The `sat` of `sat(x, K) = …`.
    Function,
}

impl From<Role> for Meaning {
    fn from(role: Role) -> Self {
        Self { kind: NameKind::Param, role }
    }
}

impl From<NameKind> for Meaning {
    fn from(kind: NameKind) -> Self {
        Self { kind, role: Role::Plain }
    }
}

/// What the text says about one word.
#[derive(Clone, Copy, Default)]
pub struct Facts {
    pub meaning: Option<Meaning>,
    /// Whether some statement gives it a value.
    pub is_defined: bool,
    /// Whether it has an equation, stands beside an arrow, or is `set`.
    pub has_rate: bool,
    pub times_written: usize,
    /// Whether it is defined with an index.
    is_group: bool,
    /// Whether an `index` line lists it. It may be a name of the model as well.
    is_member: bool,
    is_function: bool,
    /// Whether an opening word says what it is.
    is_explicit: bool,
}

#[derive(Default)]
pub struct Declared {
    facts: BTreeMap<String, Facts>,
    pub in_order: Vec<(String, NameKind)>,
    /// The indices, members and functions.
    pub helpers: Vec<(String, Role)>,
    pub has_indices: bool,
}

/// How a statement declares its name.
enum Declaration<'a> {
    Explicit(Meaning),
    /// With these tokens after its `=`.
    Bare(&'a [Token]),
}

/// Whether a statement starts as `S[0] =` does.
fn may_be_start(tokens: &[Token]) -> bool {
    head::assignment(tokens)
        .is_some_and(|sign| tokens[..sign.start].iter().skip(1).map(|it| &it.text).eq(["[", "0", "]"]))
}

/// The names of the arguments, if this statement defines a function.
pub fn function_arguments(tokens: &[Token]) -> Option<Vec<&Token>> {
    let tokens = &tokens[usize::from(head::opening(tokens) == Some("let"))..];
    head::left_side(tokens).filter(|left| left.form == Form::Function && left.indices.is_none())?;
    head::arguments(&tokens[..head::assignment(tokens)?.start])
}

/// `E[k]` for `E[k + 1]`.
fn with_plain_indices(name: &Name) -> String {
    let plain = |index: &Expr| {
        let mut first = None;
        index.each_name(&mut |name, _| first = first.or(Some(name)));
        match index.kind {
            ExprKind::Number(number) => number.to_string(),
            _ => first.unwrap_or("i").to_owned(),
        }
    };
    name.with_indices(&name.indices.iter().map(plain).collect::<Vec<_>>())
}

impl Declared {
    pub fn new(statements: &[Vec<Token>]) -> Self {
        let has_indices = statements.iter().any(|tokens| head::opening(tokens) == Some("index"));
        let mut declared = Self { has_indices, ..Self::default() };
        statements.iter().filter(|_| has_indices).for_each(|tokens| declared.find_groups(tokens));
        let declarations: Vec<_> = statements.iter().filter_map(|tokens| declared.scan(tokens)).collect();
        for (name, declaration) in declarations {
            let is_explicit = matches!(declaration, Declaration::Explicit(_));
            let meaning = match declaration {
                Declaration::Explicit(meaning) => meaning,
                Declaration::Bare(value) => declared.bare_kind(&name, value).into(),
            };
            let facts = declared.entry(&name);
            let is_repeated = facts.is_group && facts.meaning.is_some();
            // The lines of a group are all of one kind, so one formula among its numbers makes it a `let`.
            if facts.meaning.is_none()
                || (is_repeated && !facts.is_explicit && (is_explicit || meaning.kind == NameKind::Let))
            {
                (facts.meaning, facts.is_explicit) = (Some(meaning), is_explicit);
            }
            if meaning.role == Role::Function {
                declared.helpers.push((name, Role::Function));
            } else if !is_repeated {
                declared.in_order.push((name, meaning.kind));
            }
        }
        declared
    }

    /// Notes the words of an `index` line, or that a statement defines its name with an index.
    fn find_groups(&mut self, tokens: &[Token]) {
        let opening = head::opening(tokens);
        if opening == Some("index") {
            let cut = tokens.iter().position(|token| token.text.eq_ignore_ascii_case("in")).unwrap_or(tokens.len());
            let is_range = tokens.iter().any(|token| token.text == "..");
            for (i, token) in tokens.iter().enumerate().skip(1) {
                if !token.is_word() || names::is_reserved(&token.text) || i == cut || (i > cut && is_range) {
                    continue;
                }
                let facts = self.entry(&token.text);
                facts.is_member |= i > cut;
                facts.meaning = facts.meaning.or((i < cut).then_some(Role::Index.into()));
                self.helpers.push((token.text.clone(), if i < cut { Role::Index } else { Role::Member }));
            }
        } else if opening.is_some() {
            if let [_, name, open, ..] = tokens {
                self.entry(&name.text).is_group |= open.text == "[";
            }
        } else if let Some(left) = head::left_side(tokens).filter(|_| !may_be_start(tokens)) {
            self.entry(&left.name.text).is_group |= left.indices.is_some();
        }
    }

    /// `S[0] =` is a start unless S is a group. Only a model with an `index` line has other indices.
    pub fn left_side(&self, tokens: &[Token]) -> Option<LeftSide> {
        let left = head::left_side(tokens)?;
        if may_be_start(tokens) && left.form == Form::Bare && !self.facts(&left.name.text).is_group {
            return Some(LeftSide { form: Form::Start, indices: None, ..left });
        }
        (left.indices.is_none() || self.has_indices).then_some(left)
    }

    #[inline(never)]
    pub fn facts(&self, word: &str) -> Facts {
        self.facts.get(word).copied().unwrap_or_default()
    }

    /// A state that lacks its start counts, so that this is the one error that it causes.
    pub fn meaning(&self, word: &str) -> Option<Meaning> {
        let facts = self.facts(word);
        let meaning = facts.meaning.or(facts.has_rate.then_some(NameKind::State.into()));
        let meaning =
            meaning.map(|meaning| if facts.is_group { Meaning { role: Role::Group, ..meaning } } else { meaning });
        meaning.or(facts.is_member.then_some(Role::Member.into()))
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
            let facts = self.facts(&token.text);
            let small = token.text.to_lowercase();
            let is_function = (names::is_function(&token.text) && !facts.is_function)
                || ((names::is_function(&small) || names::is_calendar_function(&small)) && !facts.is_defined);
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
            let is_end = (is_arrow(head::after_indices(tokens, i + 1)) || is_arrow(i.wrapping_sub(1)))
                && (i > 0 || opening.is_none());
            let facts = self.entry(&token.text);
            facts.times_written += 1;
            facts.has_rate |= (is_end && opening != Some("noise")) || (i == 1 && opening == Some("set"));
        }
        let of_time = Meaning { kind: NameKind::Let, role: Role::OfTime };
        let (name, declaration) = if let Some(opening) = opening {
            let kind = STATEMENTS.iter().find(|entry| entry.0 == opening)?.1?;
            let name = tokens.get(1).filter(|name| name.is_word())?;
            let meaning = match tokens.get(2).filter(|next| kind == NameKind::Let && next.text == "(") {
                Some(_) if function_arguments(tokens).is_some() => Role::Function.into(),
                Some(_) => of_time,
                None => kind.into(),
            };
            (name.text.clone(), Declaration::Explicit(meaning))
        } else {
            let left = self.left_side(tokens)?;
            let declaration = match left.form {
                Form::Bare => Declaration::Bare(&tokens[left.length..]),
                Form::Start => Declaration::Explicit(NameKind::State.into()),
                Form::OfTime => Declaration::Explicit(of_time),
                Form::Function => Declaration::Explicit(Role::Function.into()),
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
        let facts = self.entry(&name);
        facts.is_defined = true;
        facts.is_function |= matches!(declaration, Declaration::Explicit(Meaning { role: Role::Function, .. }));
        Some((name, declaration))
    }

    /// An error for each state that has an equation or a flow but no start. `firsts` has each statement's first token.
    pub fn missing_starts(&self, statements: &[Statement], firsts: &[Span], lines: &[Vec<char>]) -> Vec<Error> {
        let mut missing: Vec<(&Name, Span)> = Vec::new();
        for (statement, &first) in statements.iter().zip(firsts) {
            let states = match statement {
                Statement::Equation { name, .. } | Statement::Set { name, .. } => [Some(name), None],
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
        let member = with_plain_indices(name);
        let with_start = |value: &str| format!("{member}(0) = {value}\n{}", written(span));
        let error = Error::at(Code::NoStart, span).text("name", &member);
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
