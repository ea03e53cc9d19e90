//! Code that is made while the program runs, as WebAssembly modules that share its memory.
//!
//! The core only writes the bytes. A host that can run them says so with [`set_loader`]. Without one, or if it refuses a
//! module, the interpreter goes on. Both give the same bits and are charged alike, so no result shows which of them ran.

mod code;

use std::fmt;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub(crate) use code::{Code, Local, Module, opcode, pair};

/// A module's export `run`. It takes two addresses, and returns true if it met a number so unusual that the interpreter
/// must do the work again.
pub type Routine = Box<dyn Fn(usize, usize) -> bool + Send + Sync>;

/// Instantiates a module. That imports `core.memory`, and as `core.call` the function whose address is given.
pub type Loader = fn(module: &[u8], function: usize) -> Option<Routine>;

static LOADER: OnceLock<Loader> = OnceLock::new();

/// What compiling costs in the work meter's nanoseconds: for a module, and for each operation in it.
const MODULE_NANOS: usize = 200_000;
const OPERATION_NANOS: usize = 500;

/// Only the first call counts.
pub fn set_loader(loader: Loader) {
    LOADER.get_or_init(|| loader);
}

/// A routine that is made once the interpreter has spent as long on its task as compiling takes. A short task so pays
/// nothing, and no task takes more than about twice as long as the better choice would have.
#[derive(Default)]
pub(crate) struct LazyRoutine {
    spent_nanos: AtomicUsize,
    routine: OnceLock<Option<Routine>>,
}

impl LazyRoutine {
    /// Without a routine, the caller is taken to spend `nanos` on interpreting these `operations`.
    #[inline(always)]
    pub fn get(&self, nanos: usize, operations: usize, write: &dyn Fn() -> Module) -> Option<&Routine> {
        match self.routine.get() {
            Some(routine) => routine.as_ref(),
            None => self.make_if_due(nanos, operations, write),
        }
    }

    #[inline(never)]
    fn make_if_due(&self, nanos: usize, operations: usize, write: &dyn Fn() -> Module) -> Option<&Routine> {
        let loader = LOADER.get()?;
        if self.spent_nanos.fetch_add(nanos, Relaxed) < MODULE_NANOS + OPERATION_NANOS * operations {
            return None;
        }
        let load = || {
            let module = write();
            loader(&module.bytes(), module.import)
        };
        self.routine.get_or_init(load).as_ref()
    }
}

/// A routine holds addresses within its owner, so a copy starts afresh.
impl Clone for LazyRoutine {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl fmt::Debug for LazyRoutine {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("LazyRoutine")
    }
}
