//! Copies of nodes on either side of a condition, and the mean of the two.

use super::{Graph, Id, Op};

impl Graph {
    /// For each node that the roots are made of, its copy with each `(old, new)` node replaced.
    pub fn copies(&mut self, roots: &[Id], replaced: impl Iterator<Item = (Id, Id)>) -> Vec<Id> {
        let mut copies: Vec<Id> = (0..self.nodes.len()).collect();
        replaced.for_each(|(old, new)| copies[old] = new);
        for (id, op, operands) in self.operations(roots, |id, _| copies[id] != id) {
            copies[id] = self.apply(op, operands.map(|operand| copies[operand]));
        }
        copies
    }

    /// For each node that the roots are made of, the mean of its two `copies`, with weights that add up to 1.
    /// A comparison has no mean: it becomes the comparison of its margin's mean.
    pub fn means(&mut self, roots: &[Id], copies: &[Vec<Id>; 2], weights: [Id; 2]) -> Vec<Id> {
        let differs = |id: Id| copies[0][id] != copies[1][id];
        let mut means = copies[0].clone();
        for (id, op, operands @ [a, b, _]) in self.operations(roots, |id, _| !differs(id)) {
            // Taking the mean inside a linear operation keeps a sum over many conditions from doubling with each.
            let passes_through = match op {
                Op::Add | Op::Subtract | Op::Negate | Op::Positive | Op::NonNegative => true,
                Op::Multiply | Op::Chain => !differs(a) || !differs(b),
                Op::Divide => !differs(b),
                Op::Select => !differs(a),
                _ => false,
            };
            means[id] = if passes_through {
                self.apply(op, operands.map(|operand| means[operand]))
            } else {
                let [first, second] = [0, 1].map(|side| self.binary(Op::Chain, weights[side], copies[side][id]));
                self.binary(Op::Add, first, second)
            };
        }
        means
    }
}
