//! Columns of numbers that lie side by side in the array of values, so that a row is found without reading them all.

use super::{Graph, Id, Node, Op, PARAMS, ZERO};

/// The first and last of a column's nodes.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    first: Id,
    last: Id,
}

impl Graph {
    /// Copies of these nodes, side by side. There must be one at least, and none may change during a run.
    pub fn column(&mut self, entries: Vec<Id>) -> Column {
        if let Some((_, column)) = self.columns.iter().find(|known| known.0 == entries) {
            return *column;
        }
        let column = Column { first: self.nodes.len(), last: self.nodes.len() + entries.len() - 1 };
        let has_params = entries.iter().any(|&entry| self.value(entry).is_none());
        for &entry in &entries {
            // Where only the first is an operand, it must stand for them all.
            self.needs.push(if has_params { PARAMS } else { 0 });
            self.nodes.push(if has_params { Node::Apply(Op::Add, [entry, ZERO, ZERO]) } else { self.nodes[entry] });
        }
        self.columns.push((entries, column));
        column
    }

    /// How many of a rising column's numbers are at most `x`.
    pub fn row(&mut self, x: Id, column: Column) -> Id {
        self.apply(Op::Row, [x, column.first, column.last])
    }

    /// A column's number in this row, counted from 0.
    pub fn entry(&mut self, row: Id, column: Column) -> Id {
        self.apply(Op::Entry, [row, column.first, column.last])
    }
}

impl Op {
    pub fn reads_column(self) -> bool {
        matches!(self, Op::Row | Op::Entry)
    }

    /// The result of an operation that reads a column.
    #[inline(never)]
    pub(super) fn look_up(self, a: f64, column: &[f64]) -> f64 {
        match self {
            _ if a.is_nan() => f64::NAN,
            Op::Row => column.partition_point(|&number| number <= a) as f64,
            _ => column.get(a as usize).copied().unwrap_or(f64::NAN),
        }
    }
}
