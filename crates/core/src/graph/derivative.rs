//! Exact derivatives, as further nodes of the same graph.

use std::f64::consts::LN_10;

use super::{Graph, Id, ONE, Op, ZERO};

impl Graph {
    /// The derivative of each root along a direction. `seeds` pairs an input with its component of that direction;
    /// a single seed of `ONE` gives a partial derivative. Comparisons count as constant.
    pub fn derivatives(&mut self, roots: &[Id], seeds: impl IntoIterator<Item = (Id, Id)>) -> Vec<Id> {
        let mut slopes = vec![ZERO; self.nodes.len()];
        for (input, seed) in seeds {
            slopes[input] = seed;
        }
        for (id, op, operands) in self.operations(roots, |_, op| op.is_comparison()) {
            let operand_slopes = operands.map(|operand| slopes[operand]);
            if operand_slopes != [ZERO; 3] {
                slopes[id] = self.slope(id, op, operands, operand_slopes);
            }
        }
        roots.iter().map(|&root| slopes[root]).collect()
    }

    fn slope(&mut self, result: Id, op: Op, [a, b, _]: [Id; 3], [da, db, dc]: [Id; 3]) -> Id {
        match op {
            Op::Add | Op::Subtract => self.binary(op, da, db),
            Op::Negate => self.unary(op, da),
            Op::Select => self.select(a, db, dc),
            _ => {
                let (by_a, by_b) = self.partials(result, op, a, b);
                let through_a = self.binary(Op::Chain, by_a, da);
                let through_b = self.binary(Op::Chain, by_b, db);
                self.binary(Op::Add, through_a, through_b)
            }
        }
    }

    /// The derivatives of `result = op(a, b)` by `a` and by `b`.
    fn partials(&mut self, result: Id, op: Op, a: Id, b: Id) -> (Id, Id) {
        match op {
            Op::Multiply | Op::Chain => (b, a),
            Op::Divide => {
                let ratio = self.binary(Op::Divide, result, b);
                (self.reciprocal(b), self.unary(Op::Negate, ratio))
            }
            Op::Power => {
                let lower = self.binary(Op::Subtract, b, ONE);
                let power = self.binary(Op::Power, a, lower);
                let log = self.unary(Op::Ln, a);
                (self.binary(Op::Chain, b, power), self.binary(Op::Chain, result, log))
            }
            Op::Min | Op::Max => {
                // The share of `a` is (1 + sign(lead)) / 2: 1 where it wins, 0 where it loses.
                let lead =
                    if op == Op::Max { self.binary(Op::Subtract, a, b) } else { self.binary(Op::Subtract, b, a) };
                let (sign, half) = (self.unary(Op::Sign, lead), self.constant(0.5));
                let tilt = self.binary(Op::Multiply, half, sign);
                (self.binary(Op::Add, half, tilt), self.binary(Op::Subtract, half, tilt))
            }
            _ => (self.unary_partial(result, op, a), ZERO),
        }
    }

    fn unary_partial(&mut self, result: Id, op: Op, a: Id) -> Id {
        match op {
            Op::Exp => result,
            Op::Ln => self.reciprocal(a),
            Op::Log10 => {
                let factor = self.constant(1.0 / LN_10);
                self.binary(Op::Divide, factor, a)
            }
            Op::Sqrt => {
                let half = self.constant(0.5);
                self.binary(Op::Divide, half, result)
            }
            Op::Sin => self.unary(Op::Cos, a),
            Op::Cos => {
                let sine = self.unary(Op::Sin, a);
                self.unary(Op::Negate, sine)
            }
            Op::Atan => {
                let square = self.binary(Op::Multiply, a, a);
                let sum = self.binary(Op::Add, ONE, square);
                self.reciprocal(sum)
            }
            Op::Tanh => {
                let square = self.binary(Op::Multiply, result, result);
                self.binary(Op::Subtract, ONE, square)
            }
            Op::Abs => self.unary(Op::Sign, a),
            _ => ZERO,
        }
    }

    fn reciprocal(&mut self, a: Id) -> Id {
        self.binary(Op::Divide, ONE, a)
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Graph, ONE, Op, STATES};

    #[test]
    fn each_rule_agrees_with_a_central_difference() {
        use Op::*;
        for op in
            [Add, Subtract, Multiply, Divide, Power, Negate, Exp, Ln, Log10, Sqrt, Sin, Cos, Atan, Tanh, Abs, Min, Max]
        {
            for (a, b) in [(0.7, 1.9), (2.3, -0.4)] {
                let mut graph = Graph::new();
                let x = graph.inputs(2, STATES).start;
                let result = graph.binary(op, x, x + 1);
                let slopes = [x, x + 1].map(|input| graph.derivatives(&[result], [(input, ONE)])[0]);
                let mut values = graph.blank_values();
                (values[x], values[x + 1]) = (a, b);
                graph.live_tape(&slopes).run(&mut values);

                let h = 1e-6;
                for (slope, (da, db)) in slopes.into_iter().zip([(h, 0.0), (0.0, h)]) {
                    let difference = (op.evaluate(a + da, b + db, 0.0) - op.evaluate(a - da, b - db, 0.0)) / (2.0 * h);
                    assert!((values[slope] - difference).abs() < 1e-7, "{op:?} at {a}, {b}");
                }
            }
        }
    }
}
