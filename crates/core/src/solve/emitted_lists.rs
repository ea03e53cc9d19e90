//! Writes WebAssembly that goes through lists of numbers, two at a time.

use std::ops::Range;
use std::ptr;

use crate::assembly::pair::{LOAD, LOAD_HALF, LOAD_INTO_HALF, LOAD_TWICE, STORE, STORE_HALF};
use crate::assembly::{Code, Local, opcode};

pub const NUMBER_BYTES: usize = size_of::<f64>();
pub const ADDRESS_BYTES: usize = size_of::<usize>();
/// In a shorter list, the processor would wait longer to read two numbers just written than reading them as one saves.
const MIN_LENGTH_IN_PAIRS: usize = 8;
/// A loop of no more rounds than this is written out. The engine checks its stack in each round of a true one.
const MAX_UNROLLED_ROUNDS: usize = 12;

/// The two arguments: the addresses of the array of values, and of all else that the code is given.
pub const VALUES: Local = 0;
pub const CALL: Local = 1;
/// Within a loop, the present number's place in its list, in bytes.
pub const PLACE: Local = 2;

/// An address, and a number of bytes past it.
pub type List = (Local, usize);

pub struct ListWriter {
    pub code: Code,
    /// Whether the present loop takes two numbers at a time. If not, the second half of each pair is loaded as 0.
    pub is_pair: bool,
    /// Stands in for `PLACE` in a loop that is written out.
    fixed_place: Option<usize>,
}

impl ListWriter {
    /// The last locals for addresses are `lists`, which are filled from so many bytes into the call.
    pub fn new(lists: Range<Local>, offset: usize) -> Self {
        let mut code = Code::in_pairs(lists.end - PLACE);
        for (index, list) in lists.enumerate() {
            code.load_address(CALL, offset + ADDRESS_BYTES * index).set(list);
        }
        Self { code, is_pair: false, fixed_place: None }
    }

    pub fn for_each(&mut self, places: Range<usize>, body: &dyn Fn(&mut Self)) {
        let paired = places.start + if places.len() < MIN_LENGTH_IN_PAIRS { 0 } else { places.len() / 2 * 2 };
        for (first, end, width) in [(places.start, paired, 2), (paired, places.end, 1)] {
            self.is_pair = width == 2;
            if end - first <= MAX_UNROLLED_ROUNDS * width {
                for place in (first..end).step_by(width) {
                    self.fixed_place = Some(NUMBER_BYTES * place);
                    body(self);
                }
            } else {
                self.fixed_place = None;
                self.code.integer(NUMBER_BYTES * first).set(PLACE).begin_loop();
                body(self);
                self.code.address(PLACE, NUMBER_BYTES * width).tee(PLACE).integer(NUMBER_BYTES * end).end_loop();
            }
        }
    }

    /// A local with one of the call's numbers in both halves.
    pub fn argument(&mut self, offset: usize) -> Local {
        let local = self.code.new_local();
        self.code.get(CALL).pair_access(LOAD_TWICE, offset).set(local);
        local
    }

    /// The engine would build a constant anew at each use. These stay in registers through a loop.
    pub fn hold(&mut self, numbers: &'static [f64]) -> Vec<Local> {
        let hold = |number| {
            let local = self.code.new_local();
            self.code.integer(ptr::from_ref::<f64>(number).expose_provenance()).pair_access(LOAD_TWICE, 0).set(local);
            local
        };
        numbers.iter().map(hold).collect()
    }

    pub fn load(&mut self, list: List) -> &mut Code {
        let offset = self.locate(list, 1);
        self.code.pair_access(if self.is_pair { LOAD } else { LOAD_HALF }, offset)
    }

    /// Like `load`, for numbers that have just been written one by one. The processor would wait to read two as one.
    pub fn load_fresh(&mut self, list: List) -> &mut Code {
        if !self.is_pair {
            return self.load(list);
        }
        let offset = self.locate(list, 1);
        self.locate(list, 1);
        self.code.pair_access(LOAD_HALF, offset).pair_access(LOAD_INTO_HALF, offset + NUMBER_BYTES).op(1)
    }

    pub fn store(&mut self, list: List, value: Local) {
        if self.is_pair {
            let offset = self.locate(list, 1);
            self.code.get(value).pair_access(STORE, offset);
        } else {
            self.store_apart(list, 1, value);
        }
    }

    /// Like `store`, for a list whose entries are so many numbers long.
    pub fn store_apart(&mut self, list: List, stride: usize, value: Local) {
        for half in 0..1 + usize::from(self.is_pair) {
            let offset = self.locate(list, stride) + NUMBER_BYTES * stride * half;
            self.code.get(value).pair_access(STORE_HALF, offset).op(half as u8);
        }
    }

    /// Puts an address on the stack, and gives the present entry's offset from it.
    fn locate(&mut self, (base, offset): List, stride: usize) -> usize {
        self.code.get(base);
        if self.fixed_place.is_none() {
            self.code.get(PLACE).integer(stride).op(opcode::I32_MUL).op(opcode::I32_ADD);
        }
        offset + stride * self.fixed_place.unwrap_or(0)
    }
}
