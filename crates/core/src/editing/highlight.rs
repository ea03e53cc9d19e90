//! The part that each word plays, for an editor's colours and completions.

use crate::compile::lower::function_names;
use crate::lang::head::{STATEMENTS, opening_word, opening_words};
use crate::lang::lexer::{self, Kind, Lexer};
use crate::lang::lines::{Line, lines};
use crate::lang::names::{KEYWORDS, is_calendar_function, is_function};

/// The part that a token plays in its line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TokenKind {
    /// From its mark, such as `#`, to the end of the line.
    Comment,
    /// Also a superscript, such as `²`.
    Number,
    /// A statement's opening word, at the start of a line.
    Statement,
    /// A reserved word, such as `if` or `when`.
    Keyword,
    /// A function's name before its bracket. Without the bracket, `min` is a name like any other.
    Function,
    /// Any other word.
    Name,
    /// An operator, a bracket, or anything that the lexer refuses.
    Symbol,
}

/// A token and its place. Offsets count UTF-16 code units from the start of the text, as JavaScript does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    /// The part that it plays.
    pub kind: TokenKind,
    /// Where it starts.
    pub from: usize,
    /// Just past its end.
    pub to: usize,
}

/// The words of the language.
#[derive(Clone, Debug)]
pub struct Vocabulary {
    /// The words that open statements.
    pub statements: Vec<&'static str>,
    /// Those of them that a new name follows.
    pub declaring: Vec<&'static str>,
    /// The reserved words, and `every`.
    pub keywords: Vec<&'static str>,
    /// The functions that a model may call, under each of their spellings.
    pub functions: Vec<&'static str>,
}

/// The words of the language, from the tables by which a model is read.
pub fn vocabulary() -> Vocabulary {
    Vocabulary {
        statements: opening_words().collect(),
        declaring: STATEMENTS.iter().filter_map(|&(word, declares)| declares.map(|_| word)).chain(["index"]).collect(),
        keywords: [KEYWORDS, &["every"]].concat(),
        functions: function_names().chain(["sum"]).collect(),
    }
}

/// The tokens of one or more lines, in order. They cover everything but the spaces.
pub fn tokens(text: &str) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut counted_bytes = 0;
    let mut line_offset = 0;
    for line in lines(text) {
        line_offset += text[counted_bytes..line.start].encode_utf16().count();
        counted_bytes = line.start;
        add_tokens(&line, line_offset, &mut tokens);
    }
    tokens
}

fn add_tokens(line: &Line, line_offset: usize, tokens: &mut Vec<Token>) {
    // Where each character starts, and then where the line ends.
    let mut offsets = vec![line_offset];
    for (i, character) in line.text.chars().enumerate() {
        offsets.push(offsets[i] + character.len_utf16());
    }

    let mut lexer = Lexer::new(line.text, line.number).peekable();
    let mut is_first = true;
    let mut may_repeat = false;
    while let Some(token) = lexer.next() {
        let next = lexer.peek();
        // The `^` that a superscript implies has no characters of its own.
        if next.is_some_and(|next| next.span == token.span) {
            continue;
        }
        let first = token.span.column as usize - 1;
        may_repeat = if is_first { matches!(opening_word(&token, next), Some("move" | "set")) } else { may_repeat };
        let has_period =
            next.is_some_and(|next| next.is_number() || next.text == "(" || next.is_word() && next.text != "when");
        let is_every =
            may_repeat && has_period && ["every", "from"].iter().any(|word| token.text.eq_ignore_ascii_case(word));
        let kind = if is_every { TokenKind::Keyword } else { kind_of(&token, is_first, next) };
        tokens.push(Token { kind, from: offsets[first], to: offsets[first + token.span.length as usize] });
        is_first = token.text == ";";
    }

    let (code, comment) = lexer::split_comment(line.text);
    if !comment.is_empty() {
        tokens.push(Token {
            kind: TokenKind::Comment,
            from: offsets[code.chars().count()],
            to: offsets[offsets.len() - 1],
        });
    }
}

fn kind_of(token: &lexer::Token, is_first: bool, next: Option<&lexer::Token>) -> TokenKind {
    let word = token.text.to_lowercase();
    // One line does not say what the model declares, and `In`, `ON` and `OR` are likelier to be its names.
    let may_be_name = word != token.text && ["in", "on", "or"].contains(&word.as_str());
    match token.kind {
        Kind::Number(value) if value.is_finite() => TokenKind::Number,
        Kind::Word if KEYWORDS.contains(&word.as_str()) && !may_be_name => TokenKind::Keyword,
        Kind::Word if is_first && opening_word(token, next).is_some() => TokenKind::Statement,
        Kind::Word
            if next.is_some_and(|next| next.text == "(")
                && (is_function(&word) || is_calendar_function(&word) || word == "sum") =>
        {
            TokenKind::Function
        }
        Kind::Word => TokenKind::Name,
        _ => TokenKind::Symbol,
    }
}
