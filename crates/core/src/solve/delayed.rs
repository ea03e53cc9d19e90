//! What the steppers do differently in a model with delays.

use super::explicit::Explicit;
use super::history::History;
use super::sampling::{pieces, rounding_beside};
use super::system::{System, larger};

/// A step that is longer than a delay must be taken several times, so a shorter one than this many delays does not pay.
const LEAST_OVERLAP: f64 = 3.0;
/// Attempts at such a step, after which a shorter one is tried.
const MAX_ATTEMPTS: usize = 8;
/// A delay never cuts a step to less than this share of the time gone, and leaves no less than that of a stretch.
const LEAST_STEP: f64 = 1e-9;

fn bounded(limit: f64, start: f64, until: f64) -> f64 {
    let limit = larger(limit, start * (1.0 + LEAST_STEP));
    if limit < until * (1.0 - LEAST_STEP) { limit } else { until }
}

/// diffsol cannot take a step again, so the stiff method reads only what is known.
pub fn furthest_stiff_step(history: &History, start: f64, until: f64) -> f64 {
    bounded(history.horizon(start).min(start + history.shortest), start, until)
}

/// Like [`Explicit::advance`]. A step that is longer than a delay reads its own beginning, and so is repeated until it
/// agrees with itself (Bellen and Zennaro, Numerical Methods for Delay Differential Equations, 2003).
#[inline(never)]
pub fn advance(
    stepper: &mut Explicit,
    system: &System,
    history: &History,
    until: f64,
    rtol: f64,
    atol: &[f64],
) -> bool {
    let start = stepper.end.t;
    let horizon = history.horizon(start);
    if stepper.next.is_some_and(|step| step < LEAST_OVERLAP * history.shortest) {
        return stepper.advance(system, bounded(horizon.min(start + history.shortest), start, until), rtol, atol);
    }
    let before = stepper.clone();
    // The first guess continues the latest piece, which serves only so far.
    let reach = history.latest_length().map_or(f64::INFINITY, |length| larger(2.0 * length, history.shortest));
    let mut until = bounded(horizon.min(start + reach), start, until);
    for attempt in (1..=MAX_ATTEMPTS).cycle() {
        if !stepper.advance(system, until, rtol, atol) {
            return false;
        }
        until = stepper.end.t;
        let slack = if 2 * attempt > MAX_ATTEMPTS { rounding_beside(&stepper.end.y) } else { 0.0 };
        if until - start <= history.shortest
            || history.improve_guess(pieces(system, history, until, stepper, rtol), rtol, slack)
        {
            break;
        }
        stepper.clone_from(&before);
        stepper.next = Some(f64::INFINITY);
        if attempt == MAX_ATTEMPTS {
            history.drop_guess();
            stepper.next = Some((until - start) / 4.0);
        }
    }
    true
}
