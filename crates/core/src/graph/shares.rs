//! Finds the quotients of head counts, such as `S * I / N`, which are 0 when nobody is left.
//!
//! Any other `0 / 0`, such as `sin(x) / x`, may tend to any number, and so stays undefined.

use super::{Graph, Id, Node, Op, PAST, STATES};

impl Graph {
    /// Tapes made from now on evaluate each such quotient as [`Op::Share`].
    pub fn mark_shares(&mut self) {
        // Whether each node has a state as a factor, and whether it is a polynomial in the states.
        let mut kinds: Vec<(bool, bool)> = Vec::with_capacity(self.nodes.len());
        self.shares.clear();
        for (id, node) in self.nodes.iter().enumerate() {
            let is_fixed = |id: Id| self.needs[id] & (STATES | PAST) == 0;
            kinds.push(match *node {
                Node::Apply(op, operands @ [_, divisor, _]) if !is_fixed(id) => {
                    let [a, b, c] = operands.map(|operand| kinds[operand]);
                    if op == Op::Divide && a.0 && b.1 && !is_fixed(divisor) {
                        self.shares.push(id);
                    }
                    match op {
                        Op::Add | Op::Subtract => (a.0 && b.0, a.1 && b.1),
                        Op::Multiply | Op::Chain => (a.0 || b.0, a.1 && b.1),
                        Op::Negate | Op::Divide | Op::Power => (a.0, a.1 && is_fixed(divisor)),
                        Op::Select => (b.0 || c.0, b.1 && c.1),
                        _ => (false, false),
                    }
                }
                _ => (!is_fixed(id), true),
            });
        }
    }
}
