//! Questions about what a node is made of, and copies of a node with other inputs.

use super::{Graph, Id, Op};

impl Graph {
    /// For each node, whether any of the roots is made from it.
    pub fn used_by(&self, roots: &[Id]) -> Vec<bool> {
        let mut used = vec![false; self.nodes.len()];
        let operands = self.operations(roots, |_, _| false).into_iter().flat_map(|(_, _, operands)| operands);
        operands.chain(roots.iter().copied()).for_each(|id| used[id] = true);
        used
    }

    /// The roots with each `(old, new)` input replaced, except inside denominators and comparisons.
    pub fn replace_in_numerators(&mut self, roots: &[Id], inputs: impl IntoIterator<Item = (Id, Id)>) -> Vec<Id> {
        let mut copies: Vec<Id> = (0..self.nodes.len()).collect();
        inputs.into_iter().for_each(|(old, new)| copies[old] = new);
        for (id, op, [a, b, c]) in self.operations(roots, |_, op| op.is_comparison()) {
            copies[id] = self.apply(op, [copies[a], if op == Op::Divide { b } else { copies[b] }, copies[c]]);
        }
        roots.iter().map(|&root| copies[root]).collect()
    }
}
