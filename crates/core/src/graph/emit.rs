//! A tape's instructions as WebAssembly. Each must give the same bits as [`Op::evaluate`], which is called for any
//! operation that has no code here.

use std::ops::Range;
use std::ptr;

use super::{Id, Op};
use crate::assembly::opcode::{ABS, ADD, DIV, LT, MUL, NE, NEG, SELECT, SQRT, SUB};
use crate::assembly::{Code, Local, Module};

/// An engine's time to optimise a function grows faster than its length.
const INSTRUCTIONS_PER_FUNCTION: usize = 400;
const NUMBER_BYTES: usize = size_of::<f64>();
/// The arguments of each function.
const VALUES: Local = 0;
const OUTPUT: Local = 1;

#[derive(Clone, Copy, Debug)]
pub struct Instruction {
    pub op: Op,
    pub result: u32,
    pub operands: [u32; 3],
    /// Those of the two operands, if the operation is a sum or a difference.
    pub signs: Option<(f64, f64)>,
}

/// Where results go. The others need never leave the processor's registers.
pub enum Results<'a> {
    /// All of them into the array of values, as the interpreter does.
    All,
    /// These into the array of values.
    Only(&'a [Id]),
    /// These to the output, side by side.
    Output(&'a [Id]),
}

extern "C" fn evaluate(op: &Op, a: f64, b: f64, c: f64) -> f64 {
    op.evaluate(a, b, c)
}

/// What is known of one node.
#[derive(Clone, Default)]
struct Slot {
    /// The last function that needs it, counted from 1. That is past all of them if it must be left among the values.
    needed_until: usize,
    /// The latest function that has had it in a local, and that local.
    local: (usize, Local),
    /// Its place in the output, until it is written there.
    output: Option<usize>,
}

/// An empty module, with the import that a tape's code needs.
pub fn new_module() -> Module {
    Module::new(evaluate as *const () as usize)
}

/// Adds functions that run the instructions if called in turn with the addresses of the values and of the output.
/// They hold addresses within `instructions`, and touch no value past `extent`. If any of them returns true, the
/// interpreter must run the instructions again.
pub fn emit(module: &mut Module, instructions: &[Instruction], extent: usize, results: Results) -> Range<usize> {
    let mut slots = vec![Slot::default(); extent];
    let parts = || (1..).zip(instructions.chunks(INSTRUCTIONS_PER_FUNCTION));
    for (function, part) in parts() {
        part.iter().flat_map(|instruction| instruction.operands).for_each(|id| slots[id as Id].needed_until = function);
    }
    let mut outputs: &[Id] = &[];
    match results {
        Results::All => slots.iter_mut().for_each(|slot| slot.needed_until = usize::MAX),
        Results::Only(ids) => ids.iter().for_each(|&id| slots[id].needed_until = usize::MAX),
        Results::Output(ids) => outputs = ids,
    }
    for (place, &id) in outputs.iter().enumerate() {
        if slots[id].output.replace(place).is_some() {
            slots[id].needed_until = usize::MAX;
        }
    }

    let first = module.next_function();
    let mut is_written = vec![false; outputs.len()];
    let mut writer = Writer::new(1, slots);
    for (function, part) in parts() {
        if function > writer.function {
            writer = Writer::new(function, writer.finish(module));
        }
        for instruction in part {
            let (id, local) = (instruction.result as Id, writer.code.new_local());
            writer.compute(instruction).set(local);
            let slot = &mut writer.slots[id];
            slot.local = (function, local);
            if slot.needed_until > function {
                writer.code.get(VALUES).get(local).store(NUMBER_BYTES * id);
            }
            if let Some(place) = slot.output {
                writer.code.get(OUTPUT).get(local).store(NUMBER_BYTES * place);
                is_written[place] = true;
            }
        }
    }
    // What is left are inputs, constants, and nodes that fill several places.
    for (place, &id) in outputs.iter().enumerate().filter(|&(place, _)| !is_written[place]) {
        writer.code.get(OUTPUT).load(VALUES, NUMBER_BYTES * id).store(NUMBER_BYTES * place);
    }
    writer.finish(module);
    first..module.next_function()
}

struct Writer {
    code: Code,
    function: usize,
    slots: Vec<Slot>,
    /// The sum of the chain rule's products. The function returns true if it is NaN.
    products: Local,
}

impl Writer {
    fn new(function: usize, slots: Vec<Slot>) -> Self {
        let mut code = Code::new(0);
        Self { products: code.new_local(), code, function, slots }
    }

    fn finish(mut self, module: &mut Module) -> Vec<Slot> {
        self.code.get(self.products).get(self.products).op(NE);
        module.add(self.code);
        self.slots
    }

    /// Puts a node's value on the stack.
    fn push(&mut self, id: u32) -> &mut Code {
        let (function, local) = &mut self.slots[id as Id].local;
        if *function == self.function {
            return self.code.get(*local);
        }
        (*function, *local) = (self.function, self.code.new_local());
        self.code.load(VALUES, NUMBER_BYTES * id as Id).tee(*local)
    }

    fn binary(&mut self, a: u32, b: u32, opcode: u8) -> &mut Code {
        self.push(a);
        self.push(b).op(opcode)
    }

    /// Puts the result on the stack.
    fn compute(&mut self, instruction: &Instruction) -> &mut Code {
        let [a, b, c] = instruction.operands;
        match instruction.op {
            Op::Add => self.binary(a, b, ADD),
            Op::Subtract => self.binary(a, b, SUB),
            Op::Multiply => self.binary(a, b, MUL),
            Op::Divide => self.binary(a, b, DIV),
            Op::Negate => self.push(a).op(NEG),
            Op::Abs => self.push(a).op(ABS),
            Op::Sqrt => self.push(a).op(SQRT),
            Op::Select => {
                self.push(b);
                self.push(c);
                self.push(a).number(0.0).op(NE).op(SELECT)
            }
            Op::Share => {
                self.code.number(0.0);
                self.binary(a, b, DIV);
                self.push(a).op(ABS).number(Op::LEAST_SHARE).op(LT).op(SELECT)
            }
            // A test for zeros would take ten times as long as the product. It matters only if that is NaN.
            Op::Chain => {
                let (product, sum) = (self.code.new_local(), self.products);
                self.binary(a, b, MUL).tee(product).get(sum).op(ADD).set(sum).get(product).number(0.0).op(ADD)
            }
            _ => {
                self.code.integer(ptr::from_ref(&instruction.op).expose_provenance());
                self.push(a);
                self.push(b);
                self.push(c).call(Module::IMPORT)
            }
        }
    }
}
