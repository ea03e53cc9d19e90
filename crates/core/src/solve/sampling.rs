//! Turns a step into pieces of the history.

use super::history::History;
use super::piece::{self, NODES, Piece, Terms};
use super::system::{Dense, Point, System, larger};
use crate::work;

/// Limits on the cutting of a step into pieces. Only a `let` with a corner, or that wiggles by itself, needs any.
const MAX_HALVINGS: usize = 20;
const MAX_PIECES: usize = 4096;
/// Beside the largest state, a smaller error may be all rounding, as in `S + I + R - N`.
const ROUNDING: f64 = 1e-14;

/// The pieces from the end of the history up to `end`.
pub fn pieces(system: &System, history: &History, end: f64, dense: &mut dyn Dense, rtol: f64) -> Vec<Piece> {
    let Piece { mut start, spell, smoothness, .. } = history.frontier();
    let (outputs, states) = (&system.program.outputs, system.program.inputs.states.len());
    let mut probe = Point { t: start, y: vec![0.0; states], dy: vec![0.0; states] };
    let (mut pieces, mut ends) = (Vec::new(), vec![(end, 0)]);
    while let Some((end, halvings)) = ends.pop().filter(|_| start < end) {
        work::charge(200 + 150 * history.outputs.len());
        let mut terms = vec![Terms::default(); history.outputs.len()];
        for (node, share) in NODES.iter().enumerate() {
            dense.fill(start + share * (end - start), &mut probe);
            let values = system.evaluate(outputs, probe.t, &probe.y);
            for (terms, &output) in terms.iter_mut().zip(&history.outputs) {
                terms[node] = values[outputs.ids[output]];
            }
        }
        let floor = if halvings < 2 { 0.0 } else { rounding_beside(&probe.y) };
        let mut is_rough = false;
        for (terms, &output) in terms.iter_mut().zip(&history.outputs) {
            let allowed = floor + larger(rtol, 1e-12) * largest(terms);
            is_rough |= piece::fit(terms) > allowed && output >= states;
        }
        let middle = start + (end - start) / 2.0;
        let may_halve = halvings < MAX_HALVINGS && pieces.len() < MAX_PIECES && middle - start > 1e-9 * end;
        if is_rough && may_halve && !work::is_over_limit() {
            ends.extend([(end, halvings + 1), (middle, halvings + 1)]);
        } else {
            pieces.push(Piece { start, length: end - start, spell, smoothness, terms });
            start = end;
        }
    }
    pieces
}

fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |size, value| larger(size, value.abs()))
}

/// The error that rounding alone may give to a formula of these states.
pub fn rounding_beside(y: &[f64]) -> f64 {
    ROUNDING * largest(y)
}
