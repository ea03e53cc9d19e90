//! Expressions and conditions, by precedence climbing. The compiler tells the two apart.

use super::cursor::Cursor;
use super::lexer::{Kind, Token};
use super::names;
use crate::ast::{Call, Expr, ExprKind, Name, Operator};
use crate::{Code, Error, Span, limits};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Lowest,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Power,
}

fn operator(text: &str) -> Option<(Operator, Level)> {
    Some(match text {
        "or" => (Operator::Or, Level::Or),
        "and" => (Operator::And, Level::And),
        "<" => (Operator::Less, Level::Comparison),
        "<=" => (Operator::LessOrEqual, Level::Comparison),
        ">" => (Operator::Greater, Level::Comparison),
        ">=" => (Operator::GreaterOrEqual, Level::Comparison),
        "+" => (Operator::Add, Level::Sum),
        "-" => (Operator::Subtract, Level::Sum),
        "*" => (Operator::Multiply, Level::Product),
        "/" => (Operator::Divide, Level::Product),
        "^" => (Operator::Power, Level::Power),
        _ => return None,
    })
}

impl Cursor {
    pub fn expression(&mut self) -> Result<Expr, Error> {
        self.above(Level::Lowest)
    }

    /// An expression whose operators all bind more tightly than `floor`.
    fn above(&mut self, floor: Level) -> Result<Expr, Error> {
        let start = self.peek().span;
        let mut left = self.operand()?;
        while let Some((_, level)) = operator(&self.peek().text).filter(|&(_, level)| level > floor) {
            let mut rest = Vec::new();
            while let Some((operator, _)) = operator(&self.peek().text).filter(|&(_, next)| next == level) {
                let span = self.advance().span;
                if level == Level::Comparison && !rest.is_empty() {
                    return Err(Error::at(Code::ChainedComparison, span));
                }
                let right = if level == Level::Power { self.nested(Level::Product) } else { self.above(level) };
                rest.push((operator, right?));
            }
            left = Expr { kind: ExprKind::Chain(Box::new(left), rest), span: start.to(self.previous().span) };
        }
        Ok(left)
    }

    fn nested(&mut self, floor: Level) -> Result<Expr, Error> {
        if self.depth == limits::NESTING {
            return Err(Error::at(Code::NestedTooDeep, self.peek().span).number("limit", limits::NESTING as f64));
        }
        self.depth += 1;
        let inner = self.above(floor);
        self.depth -= 1;
        inner
    }

    fn operand(&mut self) -> Result<Expr, Error> {
        let Token { kind, text, span } = self.advance();
        let kind = match (kind, text.as_str()) {
            (Kind::Number(value), _) => ExprKind::Number(value),
            (_, "-") => ExprKind::Negate(Box::new(self.nested(Level::Product)?)),
            (_, "+") => return self.nested(Level::Product),
            (_, "not") => ExprKind::Not(Box::new(self.nested(Level::And)?)),
            (_, "(") => {
                let inner = self.nested(Level::Lowest)?;
                self.close(span)?;
                return Ok(inner);
            }
            (_, "if") => self.conditional()?,
            (Kind::Word, word) if names::KEYWORDS.contains(&word) => return Err(Error::at(Code::ExpectedValue, span)),
            (Kind::Word, _) if self.peek().text == "(" => self.call(Name { text, span })?,
            (Kind::Word, _) => ExprKind::Name(text),
            _ => return Err(Error::at(Code::ExpectedValue, span)),
        };
        Ok(Expr { kind, span: span.to(self.previous().span) })
    }

    fn conditional(&mut self) -> Result<ExprKind, Error> {
        let condition = self.nested(Level::Lowest)?;
        self.expect_after_expression("then")?;
        let then = self.nested(Level::Lowest)?;
        self.expect_after_expression("else")?;
        Ok(ExprKind::If(Box::new([condition, then, self.nested(Level::Lowest)?])))
    }

    fn call(&mut self, function: Name) -> Result<ExprKind, Error> {
        let bracket = self.advance().span;
        let mut call = Call { function, arguments: Vec::new(), tight_comma: None };
        while !(call.arguments.is_empty() && self.peek().text == ")") {
            call.arguments.push(self.nested(Level::Lowest)?);
            call.tight_comma = call.tight_comma.or(self.tight_comma());
            if !self.eat(",") {
                break;
            }
        }
        self.close(bracket)?;
        Ok(ExprKind::Call(call))
    }

    fn close(&mut self, bracket: Span) -> Result<(), Error> {
        if self.eat(")") {
            return Ok(());
        }
        Err(self.early_end_error().unwrap_or_else(|| Error::at(Code::UnclosedBracket, bracket)))
    }
}
