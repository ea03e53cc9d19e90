#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use super::*;

thread_local!(static COUNT: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call goes unchanged to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        COUNT.set(COUNT.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn a_longer_run_allocates_no_more_than_a_short_one() {
    let model = Model::new("state u = 1\nstate v = 0.5\nu' = u * (1 - v)\nv' = v * (u - 1)\nstop when u > 9").unwrap();
    let measure = |end: f64| {
        let before = COUNT.get();
        let steps = model.simulate(&Options::default().times(vec![end])).unwrap().stats.steps;
        (steps, COUNT.get() - before)
    };
    let ((_, short), (steps, long)) = (measure(10.0), measure(400.0));
    assert!(steps > 4000 && long < short + steps / 10, "{steps} steps: {long} allocations against {short}");
}
