//! Expressions and conditions, by precedence climbing. The compiler tells the two apart.
//!
//! Only what counts towards [`limits::NESTING`] recurses. In a browser a function's frame grows with its code, so those
//! that recurse are short, and what they call is never inlined.

use std::ops::Range;

use super::cursor::Cursor;
use super::declared::Role;
use super::lexer::{Kind, Token};
use super::names;
use super::words::JOINING_WORDS;
use crate::ast::{Call, Expr, ExprKind, Name, NameKind, Operator};
use crate::{Code, Error, Span, limits};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Lowest,
    Or,
    And,
    Comparison,
    Sum,
    Product,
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
        _ => return None,
    })
}

fn is_condition(expr: &Expr) -> bool {
    let is_logical = |link: &(Operator, Expr)| {
        !matches!(link.0, Operator::Add | Operator::Subtract | Operator::Multiply | Operator::Divide | Operator::Power)
    };
    matches!(&expr.kind, ExprKind::Chain(_, rest) if rest.first().is_some_and(is_logical))
}

#[inline(never)]
pub fn nested_too_deep(span: Span) -> Error {
    Error::at(Code::NestedTooDeep, span).number("limit", limits::NESTING as f64)
}

/// A sum, a product or the like that is waiting for an operand.
struct OpenChain {
    start: usize,
    level: Level,
    first: Expr,
    rest: Vec<(Operator, Expr)>,
    /// The operator before the awaited operand.
    operator: Operator,
}

impl Cursor<'_> {
    pub fn expression(&mut self) -> Result<Expr, Error> {
        self.read_words();
        self.above(Level::Lowest)
    }

    /// An expression inside another.
    pub fn inner_expression(&mut self) -> Result<Expr, Error> {
        self.nested(Level::Lowest)
    }

    /// One factor of a product, with its sign and its power.
    pub fn factor(&mut self) -> Result<Expr, Error> {
        self.nested(Level::Product)
    }

    /// Whether a factor follows with no sign before it. A number never does: `x 2` may be a pasted `x²`.
    #[inline(never)]
    pub fn is_at_factor(&self) -> bool {
        let token = self.peek();
        let is_joining = names::is_keyword(&token.text) || self.is_unknown_among(token, JOINING_WORDS);
        (token.is_word() && !is_joining) || token.is_any(&["(", "[", "{", "√"])
    }

    #[inline(never)]
    fn next_operator(&self) -> Option<(Operator, Level)> {
        let of_indices = || self.equality_of_indices().map(|operator| (operator, Level::Comparison));
        operator(&self.peek().text)
            .or_else(of_indices)
            .or_else(|| self.is_at_factor().then_some((Operator::Multiply, Level::Product)))
    }

    /// An expression whose operators all bind more tightly than `floor`.
    fn above(&mut self, floor: Level) -> Result<Expr, Error> {
        let mut chains = Vec::new();
        loop {
            let start = self.position;
            let mut operand = self.operand();
            while operand.is_ok() && self.peek().text == "^" {
                operand = self.power(start, operand);
            }
            if let Some(whole) = self.join(&mut chains, start, operand, floor).transpose() {
                return whole;
            }
        }
    }

    /// Puts the operand that began at `start` into the open chains. Returns the whole expression if it ends here.
    #[inline(never)]
    fn join(
        &mut self,
        chains: &mut Vec<OpenChain>,
        mut start: usize,
        operand: Result<Expr, Error>,
        floor: Level,
    ) -> Result<Option<Expr>, Error> {
        let mut operand = operand?;
        let has_no_sign = self.is_at_factor();
        // R's `if (t > 5) k else 0` lacks a `then`, and is no product.
        if self.before(start).text == "if" && is_condition(&operand) && has_no_sign {
            return Ok(Some(operand));
        }
        let next = self.next_operator().filter(|&(_, level)| level > floor);
        while let Some(mut chain) = chains.pop_if(|chain| next.is_none_or(|(_, level)| level < chain.level)) {
            chain.rest.push((chain.operator, operand));
            start = chain.start;
            operand = self.since(start, ExprKind::Chain(Box::new(chain.first), chain.rest));
        }
        let Some((operator, level)) = next else {
            if floor == Level::Lowest {
                self.refuse_other_conditional(start)?;
            }
            return Ok(Some(operand));
        };
        match chains.last_mut().filter(|chain| chain.level == level) {
            Some(chain) if level == Level::Comparison => return Err(self.chained_comparison(chain.start, start)),
            Some(chain) if has_no_sign && chain.operator == Operator::Divide => {
                return Err(self.unclear_quotient(chain.start, start));
            }
            Some(chain) => chain.rest.push((std::mem::replace(&mut chain.operator, operator), operand)),
            None => chains.push(OpenChain { start, level, first: operand, rest: Vec::new(), operator }),
        }
        self.position += usize::from(!has_no_sign);
        Ok(None)
    }

    #[inline(never)]
    fn power(&mut self, start: usize, base: Result<Expr, Error>) -> Result<Expr, Error> {
        let is_exponential = self.position == start + 1 && self.is_eulers_number(start);
        self.advance();
        let exponent_start = self.position;
        let exponent = self.factor()?;
        if self.is_at_factor() {
            self.check_exponent_end(start, exponent_start, is_exponential)?;
        }
        let kind = if is_exponential {
            self.call_of("exp", start, exponent)
        } else {
            ExprKind::Chain(Box::new(base?), vec![(Operator::Power, exponent)])
        };
        Ok(self.since(start, kind))
    }

    /// The same as `since`, for what may have failed.
    #[inline(never)]
    fn read_since(&self, start: usize, kind: Result<ExprKind, Error>) -> Result<Expr, Error> {
        kind.map(|kind| self.since(start, kind))
    }

    fn since(&self, start: usize, kind: ExprKind) -> Expr {
        Expr { kind, span: self.span(start..self.position) }
    }

    #[inline(never)]
    fn call_of(&self, function: &str, index: usize, argument: Expr) -> ExprKind {
        let function = Name::new(function.to_owned(), self.at(index).span);
        ExprKind::Call(Call { function, arguments: vec![argument], tight_comma: None })
    }

    fn nested(&mut self, floor: Level) -> Result<Expr, Error> {
        if self.depth == limits::NESTING {
            return Err(nested_too_deep(self.peek().span));
        }
        self.depth += 1;
        let inner = self.above(floor);
        self.depth -= 1;
        inner
    }

    #[inline(never)]
    fn operand(&mut self) -> Result<Expr, Error> {
        let start = self.position;
        let kind = if self.peek().text == "(" {
            return self.bracketed();
        } else if self.eat("+") {
            return self.factor();
        } else if self.eat("if") {
            self.conditional()
        } else if self.peek().is_word() && !names::is_keyword(&self.peek().text) {
            self.word()
        } else {
            self.number_or_signed()
        };
        self.read_since(start, kind)
    }

    #[inline(never)]
    fn number_or_signed(&mut self) -> Result<ExprKind, Error> {
        let start = self.position;
        if let Kind::Number(value) = self.peek().kind {
            self.number(value).map(ExprKind::Number)
        } else if self.eat("-") {
            self.factor().map(|inner| ExprKind::Negate(Box::new(inner)))
        } else if self.eat("not") {
            self.nested(Level::And).map(|inner| ExprKind::Not(Box::new(inner)))
        } else if self.is_next(&["√", "("]) {
            self.advance();
            self.bracketed().map(|inner| self.call_of("sqrt", start, inner))
        } else {
            Err(self.missing_value())
        }
    }

    #[inline(never)]
    fn bracketed(&mut self) -> Result<Expr, Error> {
        let open = self.position;
        self.advance();
        let inner = self.inner_expression()?;
        self.close(open)?;
        Ok(inner)
    }

    #[inline(never)]
    fn number(&mut self, value: f64) -> Result<f64, Error> {
        if !value.is_finite() {
            return Err(Error::at(Code::NumberTooLarge, self.peek().span));
        }
        self.warn_of_name_in_number(value);
        self.advance();
        // After a space, `% rate` is MATLAB's comment; before a number, `%` is a remainder.
        let after = self.ahead(1);
        let is_value = after.is_word() && !names::is_keyword(&after.text) || after.text == "(";
        let is_tight = self.previous().touches(self.peek()) && !self.peek().touches(after);
        if self.peek().text != "%" || after.is_number() || (is_value && !is_tight) {
            return Ok(value);
        }
        self.advance();
        // Through text, since 82.3 / 100 is not quite 0.823.
        Ok(format!("{value}e-2").parse().unwrap_or(value / 100.0))
    }

    /// Beside an `E`, a lone `e` is likelier to be a slip.
    fn is_eulers_number(&self, index: usize) -> bool {
        let token = self.at(index);
        let is_raised_member = self.role_of("e") == Some(Role::Member) && self.at(index + 1).text == "^";
        token.text == "e"
            && (self.is_unknown(token) || is_raised_member)
            && (self.at(index + 1).text == "^" || self.meaning("E").is_none())
    }

    #[inline(never)]
    fn word(&mut self) -> Result<ExprKind, Error> {
        let index = self.position;
        let name = if self.is_at_member() {
            self.member().map(ExprKind::Member)
        } else if !self.is_at_function() && self.is_eulers_number(index) {
            return Ok(self.eulers_number());
        } else {
            match self.name_or_call() {
                Ok(ExprKind::Call(call)) => return self.call(call),
                other => other,
            }
        };
        self.with_argument(index, name?)
    }

    #[inline(never)]
    fn is_at_function(&self) -> bool {
        self.ahead(1).text == "("
            && (self.is_function(&self.peek().text)
                || self.ahead(2).text == ")"
                || self.has_several_arguments(self.position))
    }

    /// Takes a word. A call has no arguments yet.
    #[inline(never)]
    fn name_or_call(&mut self) -> Result<ExprKind, Error> {
        let Token { text, span, .. } = self.peek().clone();
        let is_function = self.is_at_function();
        if !is_function && self.is_unknown(self.peek()) {
            self.check_unknown_word()?;
        }
        let is_factor = self.meaning(&text).is_some() || (self.known.is_some() && names::is_reserved(&text));
        self.advance();
        if !is_function && (is_factor || self.peek().text != "(") {
            return Ok(ExprKind::Name(text));
        }
        self.refuse_comprehension(self.position)?;
        Ok(ExprKind::Call(Call { function: Name::new(text, span), arguments: Vec::new(), tight_comma: None }))
    }

    #[inline(never)]
    fn eulers_number(&mut self) -> ExprKind {
        let index = self.position;
        if self.ahead(1).text != "^" {
            self.warnings.push(self.offer(Code::EulersNumber, self.here(), vec!["exp(1)".to_owned()]));
        }
        self.advance();
        self.call_of("exp", index, self.since(index, ExprKind::Number(1.0)))
    }

    /// Passes over the `(t)` of `S(t)`, reads a delay, and refuses any other bracket that may not be a factor.
    #[inline(never)]
    fn with_argument(&mut self, index: usize, name: ExprKind) -> Result<ExprKind, Error> {
        let kind = self.kind_of(&self.at(index).text);
        let varies = kind.is_some_and(|kind| kind != NameKind::Param);
        if varies && (self.eat_all(&["(", "t", ")"]) || (self.is_start && self.eat_all(&["(", "0", ")"]))) {
            return Ok(name);
        } else if self.is_at_moment(index) {
            return self.moment(index, name);
        } else if matches!(kind, Some(NameKind::State | NameKind::Let)) && self.is_next(&["(", "t"]) {
            let quantity = self.since(index, name);
            return Ok(ExprKind::Delayed(Box::new([quantity, self.lag(index)?])));
        }
        self.check_bracket_after_name(index).map(|()| name)
    }

    /// What a bracket such as `(t - a - b)` takes from `t`. The delayed name is at `index`.
    #[inline(never)]
    fn lag(&mut self, index: usize) -> Result<Expr, Error> {
        let first = self.position + 3;
        let terms = match self.bracketed()?.kind {
            ExprKind::Chain(time, terms) if time.as_name() == Some("t") => terms,
            _ => Vec::new(),
        };
        let opposite = |(operator, term)| match operator {
            Operator::Subtract => Some((Operator::Add, term)),
            Operator::Add => Some((Operator::Subtract, term)),
            _ => None,
        };
        let terms: Option<Vec<_>> = terms.into_iter().map(opposite).collect();
        let lag = terms.and_then(|terms| Expr::sum(terms, self.span(first..self.position - 1)));
        lag.ok_or_else(|| Error::at(Code::BadDelay, self.span(index..self.position)).text("what", "varies"))
    }

    #[inline(never)]
    fn conditional(&mut self) -> Result<ExprKind, Error> {
        let condition = self.inner_expression()?;
        self.expect_then()?;
        let then = self.inner_expression()?;
        self.expect_after_expression("else")?;
        Ok(ExprKind::If(Box::new([condition, then, self.inner_expression()?])))
    }

    #[inline(never)]
    fn expect_then(&mut self) -> Result<(), Error> {
        if self.eat("then") { Ok(()) } else { Err(self.missing_then()) }
    }

    #[inline(never)]
    fn call(&mut self, mut call: Call) -> Result<ExprKind, Error> {
        let open = self.position;
        self.advance();
        let mut places = Vec::new();
        while !(call.arguments.is_empty() && self.peek().text == ")") {
            let start = self.position;
            call.arguments.push(self.argument(&call)?);
            places.push(start..self.position);
            if self.is_tight_comma(self.position) {
                call.tight_comma.get_or_insert(self.peek().span);
            }
            if !self.eat(",") {
                break;
            }
        }
        self.end_call(open, call, &places)
    }

    #[inline(never)]
    fn end_call(&mut self, open: usize, mut call: Call, arguments: &[Range<usize>]) -> Result<ExprKind, Error> {
        self.close(open)?;
        // As a quotient, it needs no operation of its own in the graph or in a script.
        if call.function.text == "log2" && arguments.len() == 1 && self.meaning("log2").is_none() {
            let ln = |argument| self.since(open - 1, self.call_of("ln", open - 1, argument));
            let [above, below] = [call.arguments.remove(0), self.since(open - 1, ExprKind::Number(2.0))].map(ln);
            return Ok(Expr::binary(above, Operator::Divide, below).kind);
        }
        self.check_call(open - 1, arguments)?;
        Ok(ExprKind::Call(call))
    }

    #[inline(never)]
    fn close(&mut self, open: usize) -> Result<(), Error> {
        if self.eat(")") {
            return Ok(());
        }
        let unclosed = || Error::at(Code::UnclosedBracket, self.at(open).span);
        Err(self.early_end().unwrap_or_else(|| if self.closing(open).is_some() { self.stray() } else { unclosed() }))
    }

    /// Takes this token just after an expression, where the real fault is often in the expression.
    #[inline(never)]
    pub fn expect_after_expression(&mut self, text: &str) -> Result<(), Error> {
        if self.eat(text) { Ok(()) } else { Err(self.early_end().unwrap_or_else(|| self.expected(text))) }
    }

    pub fn finish(&mut self) -> Result<(), Error> {
        if self.peek().kind == Kind::End { Ok(()) } else { Err(self.early_end().unwrap_or_else(|| self.stray())) }
    }
}
