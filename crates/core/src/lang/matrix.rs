//! A list or a matrix of plain numbers, as MATLAB writes it and as it is pasted from a spreadsheet.
//!
//! `[1 000 2 000]` and `[0,5 0,3]` are read as four numbers. The check of a group's shape then refuses them.

use super::cursor::Cursor;
use crate::Error;
use crate::ast::{Expr, ExprKind};

impl Cursor<'_> {
    /// At `[`: whether numbers follow that have more than commas between them.
    pub fn is_at_table_of_numbers(&self) -> bool {
        let inside = &self.tokens[self.position + 1..];
        let count = inside.iter().take_while(|token| token.is_number() || token.is_any(&[",", ";"])).count();
        let has_gap = inside[..count].windows(2).any(|pair| pair[0].is_number() && pair[1].text != ",");
        inside[count].text == "]" && has_gap
    }

    /// Rows end with `;`, or with a line that does not end with a comma. A single row or column is a plain list.
    pub fn table_of_numbers(&mut self) -> Result<Vec<Expr>, Error> {
        self.advance();
        let (mut rows, mut row) = (Vec::new(), Vec::new());
        while !self.eat("]") {
            if !self.peek().is_number() {
                return Err(self.suggest("matrix", self.here(), Vec::new()));
            }
            row.push(self.factor()?);
            let ends_line = !self.eat(",") && self.previous().span.line != self.peek().span.line;
            if self.eat(";") || ends_line || self.peek().text == "]" {
                let span = row[0].span.to(row[row.len() - 1].span);
                rows.push(Expr { kind: ExprKind::List(std::mem::take(&mut row)), span });
            }
        }
        let is_flat = rows.len() == 1 || rows.iter().all(|row| row.parts().len() == 1);
        Ok(if is_flat { rows.iter().flat_map(Expr::parts).cloned().collect() } else { rows })
    }
}
