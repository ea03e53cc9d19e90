//! The little that is needed of WebAssembly's binary format (the core specification, chapter 5).

pub mod opcode {
    pub const LOOP: u8 = 0x03;
    pub const IF: u8 = 0x04;
    pub const END: u8 = 0x0b;
    pub const BR_IF: u8 = 0x0d;
    pub const RETURN: u8 = 0x0f;
    pub const CALL: u8 = 0x10;
    pub const SELECT: u8 = 0x1b;
    pub const LOCAL_GET: u8 = 0x20;
    pub const LOCAL_SET: u8 = 0x21;
    pub const LOCAL_TEE: u8 = 0x22;
    pub const I32_LOAD: u8 = 0x28;
    pub const LOAD: u8 = 0x2b;
    pub const I32_STORE: u8 = 0x36;
    pub const STORE: u8 = 0x39;
    pub const I32_CONST: u8 = 0x41;
    pub const CONST: u8 = 0x44;
    pub const I32_EQZ: u8 = 0x45;
    pub const I32_NE: u8 = 0x47;
    pub const NE: u8 = 0x62;
    pub const LT: u8 = 0x63;
    pub const I32_ADD: u8 = 0x6a;
    pub const I32_MUL: u8 = 0x6c;
    pub const I32_OR: u8 = 0x72;
    pub const ABS: u8 = 0x99;
    pub const NEG: u8 = 0x9a;
    pub const SQRT: u8 = 0x9f;
    pub const ADD: u8 = 0xa0;
    pub const SUB: u8 = 0xa1;
    pub const MUL: u8 = 0xa2;
    pub const DIV: u8 = 0xa3;
}

/// Operations on a pair of `f64`. Each follows the byte `PAIR_PREFIX`.
pub mod pair {
    pub const LOAD: u8 = 0x00;
    pub const LOAD_TWICE: u8 = 0x0a;
    pub const STORE: u8 = 0x0b;
    pub const TWICE: u8 = 0x14;
    pub const EXTRACT: u8 = 0x21;
    /// A comparison sets all the bits of each half in which it holds.
    pub const GT: u8 = 0x4a;
    pub const LE: u8 = 0x4b;
    pub const GE: u8 = 0x4c;
    pub const NOT: u8 = 0x4d;
    pub const AND: u8 = 0x4e;
    pub const OR: u8 = 0x50;
    pub const ANY_TRUE: u8 = 0x53;
    pub const LOAD_INTO_HALF: u8 = 0x57;
    pub const STORE_HALF: u8 = 0x5b;
    /// The second half becomes 0.
    pub const LOAD_HALF: u8 = 0x5d;
    pub const ABS: u8 = 0xec;
    pub const ADD: u8 = 0xf0;
    pub const SUB: u8 = 0xf1;
    pub const MUL: u8 = 0xf2;
    pub const DIV: u8 = 0xf3;
    /// `if b > a { b } else { a }`.
    pub const LARGER: u8 = 0xf7;
}

const PAIR_PREFIX: u8 = 0xfd;
const V128: u8 = 0x7b;
const I32: u8 = 0x7f;
const F64: u8 = 0x7c;
const FUNCTION_TYPE: u8 = 0x60;
const NO_RESULT: u8 = 0x40;

pub type Local = usize;

/// The body of a function that takes two addresses and gives a truth value.
/// Unless its name says otherwise, an operation is on `f64`.
pub struct Code {
    bytes: Vec<u8>,
    addresses: usize,
    numbers: usize,
    /// The type of the locals that hold numbers.
    kind: u8,
}

impl Code {
    /// The locals 0 and 1 are the arguments, and so many more addresses follow them.
    pub fn new(addresses: usize) -> Self {
        Self { bytes: Vec::new(), addresses, numbers: 0, kind: F64 }
    }

    /// Like `new`, but each local for a number holds a pair.
    pub fn in_pairs(addresses: usize) -> Self {
        Self { kind: V128, ..Self::new(addresses) }
    }

    /// A local for a number, which starts as 0.
    pub fn new_local(&mut self) -> Local {
        self.numbers += 1;
        1 + self.addresses + self.numbers
    }

    #[inline(never)]
    pub fn op(&mut self, opcode: u8) -> &mut Self {
        self.bytes.push(opcode);
        self
    }

    #[inline(never)]
    fn op_with(&mut self, opcode: u8, immediate: usize) -> &mut Self {
        push_unsigned(&mut self.op(opcode).bytes, immediate);
        self
    }

    pub fn get(&mut self, local: Local) -> &mut Self {
        self.op_with(opcode::LOCAL_GET, local)
    }

    pub fn set(&mut self, local: Local) -> &mut Self {
        self.op_with(opcode::LOCAL_SET, local)
    }

    pub fn tee(&mut self, local: Local) -> &mut Self {
        self.op_with(opcode::LOCAL_TEE, local)
    }

    #[inline(never)]
    pub fn number(&mut self, value: f64) -> &mut Self {
        self.op(opcode::CONST).bytes.extend_from_slice(&value.to_le_bytes());
        self
    }

    /// A signed LEB128 in all of its five bytes.
    #[inline(never)]
    pub fn integer(&mut self, value: usize) -> &mut Self {
        self.op(opcode::I32_CONST);
        for shift in [0, 7, 14, 21] {
            self.op((value >> shift) as u8 | 0x80);
        }
        self.op((value as i32 >> 28) as u8 & 0x7f)
    }

    /// The address that is so many bytes past this one.
    pub fn address(&mut self, base: Local, offset: usize) -> &mut Self {
        self.get(base).integer(offset).op(opcode::I32_ADD)
    }

    pub fn load(&mut self, base: Local, offset: usize) -> &mut Self {
        self.get(base).op(opcode::LOAD).op_with(3, offset)
    }

    #[inline(never)]
    pub fn pair_op(&mut self, opcode: u8) -> &mut Self {
        self.op_with(PAIR_PREFIX, opcode.into())
    }

    /// A load or a store of a pair. One that stores a half must be followed by that half's index.
    pub fn pair_access(&mut self, opcode: u8, offset: usize) -> &mut Self {
        self.pair_op(opcode).op_with(3, offset)
    }

    pub fn load_from_stack(&mut self) -> &mut Self {
        self.op(opcode::LOAD).op_with(3, 0)
    }

    pub fn load_address(&mut self, base: Local, offset: usize) -> &mut Self {
        self.get(base).op(opcode::I32_LOAD).op_with(2, offset)
    }

    /// Takes an address and then a number from the stack.
    pub fn store(&mut self, offset: usize) -> &mut Self {
        self.op(opcode::STORE).op_with(3, offset)
    }

    /// Takes an address and then an integer from the stack.
    pub fn store_integer(&mut self, offset: usize) -> &mut Self {
        self.op(opcode::I32_STORE).op_with(2, offset)
    }

    pub fn begin_if(&mut self) -> &mut Self {
        self.op(opcode::IF).op(NO_RESULT)
    }

    pub fn end_if(&mut self) -> &mut Self {
        self.op(opcode::END)
    }

    /// Takes a truth value from the stack. If it is true, so is the function's result.
    pub fn give_up_if_true(&mut self) -> &mut Self {
        self.begin_if().integer(1).op(opcode::RETURN).end_if()
    }

    pub fn call(&mut self, function: usize) -> &mut Self {
        self.op_with(opcode::CALL, function)
    }

    pub fn begin_loop(&mut self) -> &mut Self {
        self.op(opcode::LOOP).op(NO_RESULT)
    }

    /// Goes round again unless the two addresses on the stack are equal.
    pub fn end_loop(&mut self) -> &mut Self {
        self.op(opcode::I32_NE).op_with(opcode::BR_IF, 0).op(opcode::END)
    }
}

/// Functions, of which the last is exported. Function 0 is the import, which takes an address and three numbers, and
/// gives a number.
pub struct Module {
    /// The imported function's address.
    pub import: usize,
    count: usize,
    bodies: Vec<u8>,
}

impl Module {
    pub const IMPORT: usize = 0;

    pub fn new(import: usize) -> Self {
        Self { import, count: 0, bodies: Vec::new() }
    }

    /// The number that the next function will have.
    pub fn next_function(&self) -> usize {
        self.count + 1
    }

    /// Gives the function's number.
    pub fn add(&mut self, mut code: Code) -> usize {
        let mut body = vec![2];
        for (count, kind) in [(code.addresses, I32), (code.numbers, code.kind)] {
            push_unsigned(&mut body, count);
            body.push(kind);
        }
        body.extend_from_slice(&code.op(opcode::END).bytes);
        push_sized(&mut self.bodies, &body);
        self.count += 1;
        self.count
    }

    pub fn bytes(&self) -> Vec<u8> {
        let types = [FUNCTION_TYPE, 2, I32, I32, 1, I32, FUNCTION_TYPE, 4, I32, F64, F64, F64, 1, F64];
        // A memory of at least no pages, and a function of the second type.
        let imports = b"\x04core\x06memory\x02\x00\x00\x04core\x04call\x00\x01";
        let mut export = b"\x03run\x00".to_vec();
        push_unsigned(&mut export, self.count);
        let sections: [(u8, usize, &[u8]); 5] = [
            (1, 2, &types),
            (2, 2, imports),
            (3, self.count, &vec![0; self.count]),
            (7, 1, &export),
            (10, self.count, &self.bodies),
        ];
        let mut bytes = b"\0asm\x01\0\0\0".to_vec();
        for (id, count, entries) in sections {
            let mut section = Vec::new();
            push_unsigned(&mut section, count);
            section.extend_from_slice(entries);
            bytes.push(id);
            push_sized(&mut bytes, &section);
        }
        bytes
    }
}

/// As LEB128.
fn push_unsigned(bytes: &mut Vec<u8>, mut value: usize) {
    while value >= 0x80 {
        bytes.push(value as u8 | 0x80);
        value >>= 7;
    }
    bytes.push(value as u8);
}

fn push_sized(bytes: &mut Vec<u8>, content: &[u8]) {
    push_unsigned(bytes, content.len());
    bytes.extend_from_slice(content);
}
