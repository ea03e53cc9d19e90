//! Questions about what a node is made of, and copies of a node with other inputs.

use super::{Graph, Id, Node, Op};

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

    /// For each node, whether it is sure to be 0 when these inputs are, whatever the others may be. A quotient
    /// follows its numerator, and a power its base.
    pub fn vanishing_with(&self, zeros: impl IntoIterator<Item = Id>) -> Vec<bool> {
        let mut known: Vec<Option<f64>> = (0..self.nodes.len()).map(|id| self.value(id)).collect();
        zeros.into_iter().for_each(|id| known[id] = Some(0.0));
        for (id, node) in self.nodes.iter().enumerate() {
            let Node::Apply(op, operands) = *node else { continue };
            known[id] = match (op, operands.map(|operand| known[operand])) {
                (Op::Multiply | Op::Chain | Op::Divide | Op::Power, [Some(0.0), ..]) => Some(0.0),
                (Op::Multiply | Op::Chain, [_, Some(0.0), _]) => Some(0.0),
                (Op::Select, [Some(condition), then, otherwise]) => {
                    if condition != 0.0 {
                        then
                    } else {
                        otherwise
                    }
                }
                (Op::Select, [None, then, otherwise]) if then == otherwise => then,
                (_, [Some(a), Some(b), Some(c)]) if !op.reads_column() => Some(op.evaluate(a, b, c)),
                _ => None,
            };
        }
        known.into_iter().map(|value| value == Some(0.0)).collect()
    }
}
