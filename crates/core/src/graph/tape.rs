//! A flat list of operations that evaluates part of a graph without allocating.

use std::collections::BinaryHeap;
use std::ops::Range;

use super::emit::{Instruction, Results, emit, new_module};
use super::{Graph, Id, Interval, Node, Op, VARYING};
use crate::assembly::{Code, LazyRoutine, Module, opcode};
use crate::work;

/// A shorter tape takes less time to interpret than a call of emitted code does.
const MIN_EMITTED_NANOS: usize = 24;

#[derive(Clone, Debug)]
pub struct Tape {
    instructions: Vec<Instruction>,
    /// What one run costs on the work meter.
    nanos: usize,
    /// The length of the array of values that it was made for.
    extent: usize,
    /// The only results that are read after a run, if that is known.
    wanted: Option<Vec<Id>>,
    /// Emitted code reads only operands, so the interpreter runs any tape that reads a column. The rates never do.
    may_emit: bool,
    routine: LazyRoutine,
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

    /// A frozen tape, and the inputs that it reads. The time taken follows the tape's length, and not the graph's.
    pub fn small_frozen_tape(&self, roots: &[Id]) -> (Tape, Vec<Id>) {
        let mut waiting = BinaryHeap::new();
        roots.iter().for_each(|&id| waiting.push(id));
        let (mut operations, mut inputs, mut latest) = (Vec::new(), Vec::new(), None);
        while let Some(id) = waiting.pop() {
            match self.nodes[id] {
                _ if latest.replace(id) == Some(id) => {}
                Node::Apply(op, operands) if !op.is_comparison() => {
                    operands.into_iter().filter(|&id| self.needs(id) & VARYING != 0).for_each(|id| waiting.push(id));
                    operations.push((id, op, operands));
                }
                Node::Input => inputs.push(id),
                _ => {}
            }
        }
        operations.reverse();
        (self.tape_of(operations), inputs)
    }

    /// Like `frozen_tape`, but each corner of `abs`, `min` and `max` keeps its side too.
    pub fn one_sided_tape(&self, roots: &[Id]) -> Tape {
        self.tape(roots, |id, op| self.needs(id) & VARYING == 0 || op.picks_a_side())
    }

    fn tape(&self, roots: &[Id], skip: impl Fn(Id, Op) -> bool) -> Tape {
        self.tape_of(self.operations(roots, skip))
    }

    fn tape_of(&self, operations: Vec<(Id, Op, [Id; 3])>) -> Tape {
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
        let instructions: Vec<Instruction> = operations.into_iter().map(instruction).collect();
        let nanos = instructions.iter().map(|instruction| instruction.op.nanos()).sum();
        let may_emit = nanos >= MIN_EMITTED_NANOS && !instructions.iter().any(|it| it.op.reads_column());
        Tape { instructions, nanos, may_emit, extent: self.len(), wanted: None, routine: LazyRoutine::default() }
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

    /// This is for the innermost loops, where even the work meter shows. The caller pays it for several runs at once.
    #[inline(always)]
    pub fn run_inline(&self, values: &mut [f64]) {
        if !self.may_emit || !self.run_emitted(values) {
            self.interpret(values);
        }
    }

    /// Two tests that the processor can foresee cost less than a jump through a table, and cover most of any model.
    #[inline(always)]
    pub fn interpret(&self, values: &mut [f64]) {
        for instruction in &self.instructions {
            let a = values[instruction.operands[0] as usize];
            let b = values[instruction.operands[1] as usize];
            values[instruction.result as usize] = if instruction.op == Op::Multiply {
                a * b
            } else if let Some((first, second)) = instruction.signs {
                first * a + second * b
            } else if instruction.op.reads_column() {
                instruction.op.look_up(a, &values[instruction.operands[1] as usize..=instruction.operands[2] as usize])
            } else {
                evaluate_uncommon(instruction.op, a, b, values[instruction.operands[2] as usize])
            };
        }
    }

    /// Returns false if the interpreter must run the tape, as when there is no code yet.
    #[inline(never)]
    fn run_emitted(&self, values: &mut [f64]) -> bool {
        let write = || {
            let mut module = new_module();
            let functions = self.emit(&mut module, self.wanted.as_deref().map_or(Results::All, Results::Only));
            let mut code = Code::new(0);
            code.integer(0);
            for function in functions {
                code.get(0).get(1).call(function).op(opcode::I32_OR);
            }
            module.add(code);
            module
        };
        let routine = self.routine.get(self.nanos, self.len(), &write).filter(|_| values.len() >= self.extent);
        routine.is_some_and(|run| !run(values.as_mut_ptr().expose_provenance(), 0))
    }

    /// See [`emit`]. The code must not outlive this tape.
    pub fn emit(&self, module: &mut Module, results: Results) -> Range<usize> {
        emit(module, &self.instructions, self.extent, results)
    }

    /// Lets a run leave all other results out of the array of values.
    pub fn keep_only(&mut self, wanted: Vec<Id>) {
        self.wanted = Some(wanted);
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
