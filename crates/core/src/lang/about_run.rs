//! What only a formula about a run may say: `I(100)` and `S(end)`. Also the advice on testing two results for equality.

use super::cursor::Cursor;
use super::declared::Role;
use super::lexer::Kind;
use crate::ast::{Call, Expr, ExprKind, Name, NameKind};
use crate::{Code, Error};

impl Cursor<'_> {
    pub fn is_about_run(&self) -> bool {
        self.known.is_some_and(|known| (known.is_function)("peak"))
    }

    /// Whether a bracket such as `(100)` or `(end)` comes next, after the series named at `index`.
    pub fn is_at_moment(&self, index: usize) -> bool {
        self.is_about_run()
            && matches!(self.kind_of(&self.at(index).text), Some(NameKind::State | NameKind::Let))
            && self.peek().text == "("
            && (self.ahead(1).is_number() || self.is_unknown_among(self.ahead(1), "end конец кінець"))
            && self.ahead(2).text == ")"
    }

    /// Reads that bracket as a call of `value_at` or `final`.
    #[inline(never)]
    pub fn moment(&mut self, index: usize, series: ExprKind) -> Result<ExprKind, Error> {
        let mut arguments = vec![Expr { kind: series, span: self.span(index..self.position) }];
        let mut function = "final";
        if let Kind::Number(time) = self.ahead(1).kind {
            let name = &self.at(index).text;
            // A group's `I(3)` may be meant for its third member.
            if self.role_of(name) == Some(Role::Group) && self.position == index + 1 {
                let readings = vec![format!("value_at({time}, {name})"), format!("{name}[{time}]")];
                return Err(self.offer(Code::TwoReadings, index..index + 4, readings));
            }
            arguments.insert(0, Expr::number(time));
            function = "value_at";
        }
        self.position += 3;
        let function = Name::new(function.to_owned(), self.at(index).span);
        Ok(ExprKind::Call(Call { function, arguments, tight_comma: None }))
    }

    /// At the sign of `final(S) = g / b`: offers to ask whether the two sides are near each other.
    pub fn equal_results(&self) -> Error {
        let sign = self.position;
        let is_joint = |&index: &usize| self.at(index).is_any(&["and", "or", "not"]);
        let start = (0..sign).rfind(is_joint).map_or(0, |joint| joint + 1);
        let end = (sign..self.end()).find(is_joint).unwrap_or(self.end());
        let mut choices = Vec::new();
        if self.depth == 0 && end > sign + 1 {
            let (left, right) = (self.source(start..sign), self.as_operand(sign + 1..end));
            let side = if self.peek().text == "!=" { ">" } else { "<" };
            choices.push(format!("abs({left} - {right}) {side} 0.01"));
        }
        self.suggest("equal-results", start..end, choices)
    }
}
