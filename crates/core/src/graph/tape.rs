//! A flat list of operations that evaluates part of a graph without allocating.

use super::{Graph, Id, Interval, Op, VARYING};
use crate::work;

#[derive(Clone, Copy, Debug)]
struct Instruction {
    op: Op,
    result: u32,
    operands: [u32; 3],
    /// Those of the two operands, if the operation is a sum or a difference.
    signs: Option<(f64, f64)>,
}

#[derive(Clone, Debug)]
pub struct Tape {
    instructions: Vec<Instruction>,
    /// What one run costs on the work meter.
    nanos: usize,
}

impl Graph {
    /// Everything that depends on parameters alone. It runs once, before the other tapes.
    pub fn constants_tape(&self) -> Tape {
        let roots: Vec<Id> = (0..self.nodes.len()).filter(|&id| self.needs(id) & VARYING == 0).collect();
        self.tape(&roots, |_, _| false)
    }

    /// Evaluates `roots`, comparisons included.
    pub fn live_tape(&self, roots: &[Id]) -> Tape {
        self.tape(roots, |id, _| self.needs(id) & VARYING == 0)
    }

    /// Evaluates `roots` with each comparison left as it last came out, which makes them smooth between events.
    pub fn frozen_tape(&self, roots: &[Id]) -> Tape {
        self.tape(roots, |id, op| self.needs(id) & VARYING == 0 || op.is_comparison())
    }

    /// Like `frozen_tape`, but each corner of `abs`, `min` and `max` keeps its side too.
    pub fn one_sided_tape(&self, roots: &[Id]) -> Tape {
        self.tape(roots, |id, op| self.needs(id) & VARYING == 0 || op.picks_a_side())
    }

    fn tape(&self, roots: &[Id], skip: impl Fn(Id, Op) -> bool) -> Tape {
        let instruction = |(id, op, operands): (Id, Op, [Id; 3])| Instruction {
            op: if op == Op::Divide && self.shares.binary_search(&id).is_ok() { Op::Share } else { op },
            result: id as u32,
            operands: operands.map(|id| id as u32),
            signs: match op {
                Op::Add => Some((1.0, 1.0)),
                Op::Subtract => Some((1.0, -1.0)),
                Op::Negate => Some((-1.0, -1.0)),
                _ => None,
            },
        };
        let instructions: Vec<Instruction> = self.operations(roots, skip).into_iter().map(instruction).collect();
        Tape { nanos: instructions.iter().map(|instruction| instruction.op.nanos()).sum(), instructions }
    }
}

#[inline(never)]
fn evaluate_uncommon(op: Op, a: f64, b: f64, c: f64) -> f64 {
    op.evaluate(a, b, c)
}

impl Tape {
    pub fn run(&self, values: &mut [f64]) {
        work::charge(self.nanos);
        self.run_inline(values);
    }

    /// Two tests that the processor can foresee cost less than a jump through a table, and cover most of any model.
    ///
    /// This is for the innermost loops, where even the work meter shows. The caller pays it for several runs at once.
    #[inline(always)]
    pub fn run_inline(&self, values: &mut [f64]) {
        for instruction in &self.instructions {
            let a = values[instruction.operands[0] as usize];
            let b = values[instruction.operands[1] as usize];
            values[instruction.result as usize] = if instruction.op == Op::Multiply {
                a * b
            } else if let Some((first, second)) = instruction.signs {
                first * a + second * b
            } else {
                evaluate_uncommon(instruction.op, a, b, values[instruction.operands[2] as usize])
            };
        }
    }

    /// Bounds each result, given bounds on the inputs.
    pub fn enclose(&self, values: &mut [Interval]) {
        work::charge(4 * self.nanos);
        for &Instruction { op, result, operands: [a, b, c], .. } in &self.instructions {
            values[result as usize] = op.enclose(values[a as usize], values[b as usize], values[c as usize]);
        }
    }

    /// What one run costs on the work meter.
    pub fn nanos(&self) -> usize {
        self.nanos
    }

    pub fn len(&self) -> usize {
        self.instructions.len()
    }
}
