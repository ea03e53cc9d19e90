//! A short cut for the many runs of a fit: the explicit stepper alone, with no events, peaks or drawing. At anything
//! unusual it gives up, and leaves the run and the explanation to the full solver.

use super::control::{WELL_ABOVE_FLOOR, floor_of_empty};
use super::explicit::Explicit;
use super::system::{Dense, Point, System};
use crate::graph::Id;
use crate::program::Program;
use crate::{limits, work};

/// A run that needs more may be stiff.
const MAX_STEPS: usize = 400;

pub enum Steps<'a> {
    /// Chosen for this tolerance. Their lengths are noted in the list.
    Choose(f64, &'a mut Vec<f64>),
    /// Those of a run nearby. The two runs then have the same error, which drops out of their difference. If a value
    /// has no effect, that difference is exactly 0.
    Repeat(&'a [f64]),
}

/// The `outputs` at each of the rising `times`, output after output. `values` is from `Program::start`.
pub fn run(program: &Program, values: Vec<f64>, outputs: &[Id], times: &[f64], mut steps: Steps) -> Option<Vec<f64>> {
    let is_sound = |y: &[f64]| {
        (y.iter().zip(&program.parts.in_flow))
            .all(|(&y, &in_flow)| y.abs() <= limits::MAGNITUDE && !(in_flow && y < 0.0))
    };
    let y = &values[program.inputs.states.clone()];
    let until = *times.last()?;
    let has_events = !program.guards.is_empty() || !program.parts.rules.is_empty() || program.has_delays();
    if has_events || y.is_empty() || !is_sound(y) {
        return None;
    }
    work::reserve(30 + times.len() * (1 + outputs.len()), 15).ok()?;
    // Every state is followed relatively, however low it sinks, once it has left zero well behind.
    let floor = floor_of_empty(y);
    let (rtol, at_zero) = match steps {
        Steps::Choose(rtol, _) => (rtol, rtol * floor),
        Steps::Repeat(_) => (0.0, f64::INFINITY),
    };
    let mut atol: Vec<f64> = y.iter().map(|&y| if y == 0.0 || rtol == 0.0 { at_zero } else { 0.0 }).collect();
    let mut probe = Point { t: 0.0, y: y.to_vec(), dy: y.to_vec() };
    let system = System::new(program, values);
    let mut stepper = Explicit::new(&probe, None);
    stepper.restart(&system);

    let mut found = vec![0.0; outputs.len() * times.len()];
    let mut row = 0;
    for step in 0..MAX_STEPS {
        work::check().ok()?;
        if let Steps::Repeat(lengths) = steps {
            stepper.next = Some(*lengths.get(step)?);
        }
        if until <= stepper.end.t || !stepper.advance(&system, until, rtol, &atol) || !is_sound(&stepper.end.y) {
            return None;
        }
        if let Steps::Choose(_, lengths) = &mut steps {
            lengths.push(stepper.step);
            atol.iter_mut()
                .zip(&stepper.end.y)
                .filter(|(_, y)| y.abs() > WELL_ABOVE_FLOOR * floor)
                .for_each(|(atol, _)| *atol = 0.0);
        }
        while let Some(&t) = times.get(row).filter(|&&t| t <= stepper.end.t) {
            stepper.fill(t, &mut probe);
            let values = system.evaluate(&program.outputs, t, &probe.y);
            outputs.iter().enumerate().for_each(|(i, &id)| found[i * times.len() + row] = values[id]);
            row += 1;
        }
        if row == times.len() {
            return found.iter().all(|value| value.is_finite()).then_some(found);
        }
    }
    None
}
