//! All of a model's expressions as one graph, in which equal subexpressions are one node.
//!
//! A node's operands always come before it, so the order of creation is an order of evaluation, and nothing here
//! recurses. A node's id is also its place in the array of values that a [`Tape`] works on.

mod derivative;
mod emit;
mod interval;
mod mixing;
mod op;
mod rewrite;
mod shares;
mod tables;
mod tape;

use std::collections::HashMap;
use std::ops::Range;

pub use emit::{Results, new_module};
pub use interval::Interval;
pub use op::Op;
pub use tables::Column;
pub use tape::Tape;

pub type Id = usize;

/// A set of the things that a node depends on.
pub type Needs = u8;
pub const PARAMS: Needs = 1;
pub const TIME: Needs = 2;
pub const STATES: Needs = 4;
pub const SWITCHES: Needs = 8;
/// The direction of a directional derivative.
pub const DIRECTION: Needs = 16;
/// The number of a stair that changes during a run, as that of `floor(t)` or a table's row does.
pub const STAIRS: Needs = 64;
/// The time at which a switch turned on.
pub const TIMERS: Needs = 128;
/// A value that is read from the run's history. Whatever needs this needs `TIME` too.
pub const PAST: Needs = 32;
pub const VARYING: Needs = TIME | STATES | SWITCHES | DIRECTION | PAST;

pub const ZERO: Id = 0;
pub const ONE: Id = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Node {
    /// The bits of an `f64`.
    Constant(u64),
    Input,
    /// Operands that the operation does not use are `ZERO`.
    Apply(Op, [Id; 3]),
}

#[derive(Clone, Debug)]
pub struct Graph {
    nodes: Vec<Node>,
    needs: Vec<Needs>,
    known: HashMap<Node, Id>,
    /// The quotients that `mark_shares` found, in rising order.
    shares: Vec<Id>,
    /// Each with the nodes that it has copies of.
    columns: Vec<(Vec<Id>, Column)>,
}

impl Graph {
    pub fn new() -> Self {
        let mut graph = Self {
            nodes: Vec::new(),
            needs: Vec::new(),
            known: HashMap::new(),
            shares: Vec::new(),
            columns: Vec::new(),
        };
        graph.constant(0.0);
        graph.constant(1.0);
        graph
    }

    /// New inputs, side by side in the array of values.
    pub fn inputs(&mut self, count: usize, kind: Needs) -> Range<Id> {
        let ids = self.nodes.len()..self.nodes.len() + count;
        self.nodes.resize(ids.end, Node::Input);
        self.needs.resize(ids.end, kind);
        ids
    }

    pub fn constant(&mut self, value: f64) -> Id {
        // Adding zero turns -0 into 0.
        self.intern(Node::Constant((value + 0.0).to_bits()), 0)
    }

    pub fn unary(&mut self, op: Op, a: Id) -> Id {
        self.apply(op, [a, ZERO, ZERO])
    }

    pub fn binary(&mut self, op: Op, a: Id, b: Id) -> Id {
        self.apply(op, [a, b, ZERO])
    }

    pub fn select(&mut self, condition: Id, then: Id, otherwise: Id) -> Id {
        self.apply(Op::Select, [condition, then, otherwise])
    }

    fn apply(&mut self, op: Op, operands: [Id; 3]) -> Id {
        if let [Some(a), Some(b), Some(c)] = operands.map(|id| self.value(id)) {
            let column = || (operands[1]..=operands[2]).filter_map(|id| self.value(id)).collect::<Vec<_>>();
            return self.constant(if op.reads_column() { op.look_up(a, &column()) } else { op.evaluate(a, b, c) });
        }
        let needs = operands.iter().fold(0, |all, &id| all | self.needs[id]);
        let is_stair = matches!(op, Op::Quotient | Op::Row) && needs & VARYING != 0;
        match (op, operands) {
            (Op::Add, [ZERO, x, _]) | (Op::Add | Op::Subtract, [x, ZERO, _]) => x,
            (Op::Multiply | Op::Chain, [ONE, x, _]) | (Op::Multiply | Op::Divide | Op::Power, [x, ONE, _]) => x,
            (Op::Chain, [_, ZERO, _] | [ZERO, _, _]) => ZERO,
            (Op::Subtract, [ZERO, x, _]) => self.unary(Op::Negate, x),
            (Op::Select, [ONE, x, _] | [ZERO, _, x]) => x,
            (Op::Select, [_, x, y]) if x == y => x,
            _ => self.intern(Node::Apply(op, operands), if is_stair { needs | STAIRS } else { needs }),
        }
    }

    fn intern(&mut self, node: Node, needs: Needs) -> Id {
        *self.known.entry(node).or_insert_with(|| {
            self.nodes.push(node);
            self.needs.push(needs);
            self.nodes.len() - 1
        })
    }

    /// The node's value, if it depends on nothing.
    pub fn value(&self, id: Id) -> Option<f64> {
        match self.nodes[id] {
            Node::Constant(bits) => Some(f64::from_bits(bits)),
            _ => None,
        }
    }

    /// The number of nodes.
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn needs(&self, id: Id) -> Needs {
        self.needs[id]
    }

    /// An array of values for tapes to work on, with the constants filled in.
    pub fn blank_values(&self) -> Vec<f64> {
        (0..self.nodes.len()).map(|id| self.value(id).unwrap_or(0.0)).collect()
    }

    /// The operations that `roots` are made of, in order of evaluation, without looking inside those that `skip` names.
    pub fn operations(&self, roots: &[Id], skip: impl Fn(Id, Op) -> bool) -> Vec<(Id, Op, [Id; 3])> {
        let mut wanted = vec![false; self.nodes.len()];
        roots.iter().for_each(|&id| wanted[id] = true);
        let mut operations = Vec::new();
        for (id, node) in self.nodes.iter().enumerate().rev() {
            if let Node::Apply(op, operands) = *node
                && wanted[id]
                && !skip(id, op)
            {
                operands.iter().for_each(|&operand| wanted[operand] = true);
                operations.push((id, op, operands));
            }
        }
        operations.reverse();
        operations
    }
}
