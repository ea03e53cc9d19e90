//! A meter of the work done on this thread, with a limit at which a call gives up.
//!
//! A page tries each job on its own thread under a low limit, and moves the job to a worker if the limit is passed. The
//! meter counts operations and not time, so a job takes the same way on every machine.
//!
//! Code that can be slow charges for what it does, and checks the limit in its loops. Some callers take a failed run for
//! a missing value, so each public call that does so checks once more before it returns.
//!
//! Costs are in nanoseconds of WebAssembly on a laptop. They need only be right to within a factor of two or three.

use std::cell::Cell;

const NANOS_PER_UNIT: u64 = 1000;

thread_local! {
    static SPENT_NANOS: Cell<u64> = const { Cell::new(0) };
    static LIMIT_NANOS: Cell<u64> = const { Cell::new(u64::MAX) };
}

/// The limit of work has been passed. As an [`Error`](crate::Error), its code is `too-many-steps`.
#[derive(Clone, Copy, Debug)]
pub struct OverLimit {
    pub(crate) limit: u64,
}

/// Starts the count again from 0, with this limit in units of about a microsecond. Infinity or NaN is no limit.
pub fn set_limit(units: f64) {
    let whole_units = if units.is_nan() { u64::MAX } else { units as u64 };
    LIMIT_NANOS.set(whole_units.saturating_mul(NANOS_PER_UNIT));
    SPENT_NANOS.set(0);
}

/// The units of work since [`set_limit`]. It is above the limit exactly when calls give up.
pub fn done() -> f64 {
    SPENT_NANOS.get().div_ceil(NANOS_PER_UNIT) as f64
}

/// Fails if the limit has been passed.
#[inline(always)]
pub fn check() -> Result<(), OverLimit> {
    if is_over_limit() { Err(OverLimit { limit: LIMIT_NANOS.get() / NANOS_PER_UNIT }) } else { Ok(()) }
}

#[inline(always)]
pub(crate) fn is_over_limit() -> bool {
    SPENT_NANOS.get() > LIMIT_NANOS.get()
}

#[inline(always)]
pub(crate) fn charge(nanos: usize) {
    SPENT_NANOS.set(SPENT_NANOS.get().wrapping_add(nanos as u64));
}

/// Pays in advance for `count` things that cannot be interrupted, and fails if they would pass the limit.
pub(crate) fn reserve(count: usize, nanos_each: usize) -> Result<(), OverLimit> {
    SPENT_NANOS.set(SPENT_NANOS.get().saturating_add((count as u64).saturating_mul(nanos_each as u64)));
    check()
}
