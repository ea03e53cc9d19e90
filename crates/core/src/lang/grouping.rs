//! Cuts a text into statements. Most are one line, but a line may hold several, and a statement may go on.

use super::head;
use super::lexer::{Lexer, Token};
use super::lines::lines;

/// A line that ends with one of these is unfinished, and one that starts with one goes on from the last.
const JOINING: &[&str] = &["+", "-", "*", "/", "^", "and", "or", "then", "else", "AND", "OR", "THEN", "ELSE"];
const UNFINISHED: &[&str] = &["=", ":", ",", "<", "<=", ">", ">=", "..", "\\", "if", "not", "when", "on", "off", "in"];

/// The tokens of each statement. None of the lists is empty.
pub fn statements(text: &str) -> Vec<Vec<Token>> {
    let mut statements = Vec::new();
    let mut current: Vec<Token> = Vec::new();
    let mut depth = 0_usize;
    for line in lines(text) {
        let tokens: Vec<Token> = Lexer::new(line.text, line.number).collect();
        let Some(first) = tokens.first() else { continue };
        if is_latex(&tokens) {
            end(&mut current, &mut statements);
            statements.push(tokens);
            continue;
        }
        let is_unfinished = |last: &Token| depth > 0 || last.is_any(JOINING) || last.is_any(UNFINISHED);
        if (first.is_any(JOINING) || current.last().is_some_and(is_unfinished)) && !starts_statement(&tokens) {
            // MATLAB's `...` and Python's `\` only say that the line goes on.
            current.pop_if(|last| last.text == "\\" || (last.text == ".." && last.span.length == 3));
        } else {
            end(&mut current, &mut statements);
        }
        for (i, token) in tokens.iter().enumerate() {
            if current.is_empty() {
                depth = 0;
            }
            let is_next_definition = || {
                let rest = &tokens[i + 1..];
                head::assignment(&current).is_some() && head::left_side(rest).is_some()
            };
            if token.text == ";" && depth == 0 {
                end(&mut current, &mut statements);
            } else if token.text == "," && depth == 0 && is_next_definition() {
                // In `state S = 990, I = 10` the opening word holds for both.
                let opening = head::opening(&current).filter(|word| ["param", "state", "let"].contains(word));
                let carried = opening.map(|word| Token { text: word.to_owned(), ..token.clone() });
                end(&mut current, &mut statements);
                current.extend(carried);
            } else {
                depth += usize::from(token.is_any(&["(", "["]));
                depth -= usize::from(token.is_any(&[")", "]"]) && depth > 0);
                current.push(token.clone());
            }
        }
    }
    end(&mut current, &mut statements);
    statements
}

fn end(current: &mut Vec<Token>, statements: &mut Vec<Vec<Token>>) {
    // In a book, an equation is part of a sentence.
    current.pop_if(|last| last.is_any(&[",", "."]));
    if !current.is_empty() {
        statements.push(std::mem::take(current));
    }
}

/// A half-typed line must not swallow the statement after it.
fn starts_statement(tokens: &[Token]) -> bool {
    // A model may have a factor called `index` or `set`.
    let is_whole = |word: &str| word != "set" && (word != "index" || tokens.iter().any(|token| token.text == "in"));
    let is_opened = head::opening(tokens).is_some_and(is_whole) && tokens.get(1).is_some_and(Token::is_word);
    is_opened || head::left_side(tokens).is_some() || tokens.iter().any(|token| token.is_any(&["=", "->"]))
}

pub fn is_latex(tokens: &[Token]) -> bool {
    let is_markup = |pair: &[Token]| {
        let is_index = pair[0].text.ends_with('_') && pair[1].text == "{";
        pair[0].text == "\\" || is_index || (pair[0].text == "&" && pair[1].text == "=")
    };
    tokens.first().is_some_and(|first| first.text == "$") || tokens.windows(2).any(is_markup)
}
