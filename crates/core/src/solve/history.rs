//! The recent past of the quantities that a model delays.
//!
//! The start and each event is a *break*, at which they may jump or have a kink, and a *spell* lies between two breaks.
//! One delay after a break, its *echo* reaches the rates. That ends a stretch, and is itself a break, smoother by one
//! derivative. Like a comparison, each delay is frozen between events: it reads its own spell, whatever the rounding.

use std::cell::RefCell;
use std::rc::Rc;

use super::piece::{self, NODES, Piece, Terms};
use super::root::SAME_INSTANT_RTOL;
use crate::graph::{Id, Interval};
use crate::program::Program;
use crate::{Code, Error, limits, work};

/// A step covers at most so many pieces of the past, so that it cannot leap over a short pulse there.
const MAX_PIECES_PER_STEP: usize = 16;
/// A quantity jumps if it changes by more than this share of itself.
const LEAST_JUMP: f64 = 1e-10;

/// One delayed value.
struct Reader {
    quantity: usize,
    lag: f64,
    /// The inputs for the value and for its rate of change.
    inputs: [Id; 2],
    /// The spell that it reads, and when that began.
    spell: usize,
    since: f64,
}

struct Past {
    readers: Vec<Reader>,
    /// In order of time. Each spell opens with a piece of no length.
    pieces: Vec<Piece>,
    /// So many of the pieces are final, and reach up to `end`. The rest are a guess at the step being taken.
    known: usize,
    end: f64,
}

pub struct History {
    pub shortest: f64,
    longest: f64,
    /// The places of the delayed quantities among the outputs.
    pub outputs: Vec<usize>,
    /// A smoother break is left to the stepper's control of its error.
    max_smoothness: usize,
    past: RefCell<Past>,
}

impl Past {
    /// The place of the piece that a reader is on at the time `t`, and the earlier time that it reads.
    fn find(&self, reader: &Reader, t: f64) -> (usize, f64) {
        let then = f64::max(t - reader.lag, reader.since);
        let after = self.pieces.partition_point(|piece| (piece.spell, piece.start) <= (reader.spell, then));
        (after.saturating_sub(1), then)
    }

    /// The opening of the spell after a reader's.
    fn next_break(&self, reader: &Reader) -> Option<&Piece> {
        self.pieces.get(self.pieces.partition_point(|piece| piece.spell <= reader.spell))
    }

    fn replace_guess(&mut self, pieces: Vec<Piece>) {
        self.pieces.truncate(self.known);
        self.pieces.extend(pieces);
    }
}

impl History {
    /// `None` for a model without delays. The array of values must be that of the start.
    pub fn before_start(program: &Program, values: &mut [f64]) -> Result<Option<Rc<Self>>, Error> {
        if !program.has_delays() {
            return Ok(None);
        }
        program.start_delays(values)?;
        let (mut outputs, mut terms, mut readers, mut lags) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for delay in &program.parts.delays {
            work::charge(outputs.len() + lags.len());
            let quantity = outputs.iter().position(|&output| output == delay.output).unwrap_or_else(|| {
                outputs.push(delay.output);
                terms.push(piece::constant(values[delay.value]));
                outputs.len() - 1
            });
            let lag = values[delay.lag.id];
            lags.extend((!lags.contains(&lag)).then_some(lag));
            readers.push(Reader { quantity, lag, inputs: [delay.value, delay.slope], spell: 0, since: 0.0 });
        }
        let pieces = vec![Piece { start: 0.0, length: 0.0, spell: 0, smoothness: 0, terms }];
        Ok(Some(Rc::new(Self {
            shortest: lags.iter().copied().fold(f64::INFINITY, f64::min),
            longest: lags.iter().copied().fold(0.0, f64::max),
            // Each break has an echo for each delay, so their number grows as a power of the number of delays.
            max_smoothness: [20, 6, 3, 2, 1].iter().filter(|&&most| lags.len() <= most).count(),
            outputs,
            past: RefCell::new(Past { readers, pieces, known: 1, end: 0.0 }),
        })))
    }

    #[inline(never)]
    pub fn recall(&self, values: &mut [f64], t: f64) {
        let past = self.past.borrow();
        work::charge(40 * past.readers.len());
        for reader in &past.readers {
            let (place, then) = past.find(reader, t);
            (values[reader.inputs[0]], values[reader.inputs[1]]) = past.pieces[place].at(reader.quantity, then);
        }
    }

    /// Bounds the delayed values between two times.
    pub fn enclose(&self, ranges: &mut [Interval], from: f64, to: f64) {
        let past = self.past.borrow();
        for reader in &past.readers {
            let ((first, from), (last, to)) = (past.find(reader, from), past.find(reader, to));
            work::charge(100 * (1 + last - first));
            for place in first..=last {
                let piece = &past.pieces[place];
                let end = if place == last { to } else { past.pieces[place + 1].start };
                let more = piece.enclose(reader.quantity, f64::max(from, piece.start), end);
                for (id, more) in reader.inputs.into_iter().zip(more) {
                    let all = if place == first { more } else { ranges[id] };
                    ranges[id] = Interval::hull([all.low, all.high, more.low, more.high]);
                }
            }
        }
    }

    /// The furthest that a step from `t` may go without passing over too much of the past.
    pub fn horizon(&self, t: f64) -> f64 {
        let past = self.past.borrow();
        let limit = |reader: &Reader| {
            Some(past.pieces[..past.known].get(past.find(reader, t).0 + MAX_PIECES_PER_STEP)?.start + reader.lag)
        };
        past.readers.iter().filter_map(limit).fold(f64::INFINITY, f64::min)
    }

    /// The time of the next echo. It is infinite if none is on its way.
    pub fn next_echo(&self) -> f64 {
        let past = self.past.borrow();
        work::charge(20 * past.readers.len());
        let echoes = past.readers.iter().filter_map(|reader| Some(past.next_break(reader)?.start + reader.lag));
        echoes.fold(f64::INFINITY, f64::min)
    }

    /// Moves the readers past the echoes that are due at `t`. Gives the least smoothness among those, if there are any.
    pub fn pass_echoes(&self, t: f64) -> Option<usize> {
        let past = &mut *self.past.borrow_mut();
        let mut least: Option<usize> = None;
        for i in 0..past.readers.len() {
            while let Some(&Piece { start, spell, smoothness, .. }) = past.next_break(&past.readers[i])
                && start + past.readers[i].lag <= t * (1.0 + SAME_INSTANT_RTOL)
            {
                (past.readers[i].spell, past.readers[i].since) = (spell, start);
                least = Some(least.map_or(smoothness, |least| least.min(smoothness)));
            }
        }
        least
    }

    /// Opens a new spell at an event, with the values on its far side. If it is an echo, `echoed` is its smoothness.
    pub fn mark_break(&self, program: &Program, values: &[f64], time: f64, echoed: Option<usize>) {
        let after = |&output: &usize| piece::constant(values[program.outputs.ids[output]]);
        let terms: Vec<Terms> = self.outputs.iter().map(after).collect();
        let past = &mut *self.past.borrow_mut();
        let last = &mut past.pieces[past.known - 1];
        let jumps = |(quantity, after): (usize, &Terms)| {
            let size = f64::max(after[0].abs(), last.terms[quantity][0].abs());
            (after[0] - last.at(quantity, time).0).abs() > LEAST_JUMP * size
        };
        let smoothness = echoed.filter(|_| !terms.iter().enumerate().any(jumps)).map_or(0, |echoed| echoed + 1);
        if last.length == 0.0 && last.spell > 0 {
            (last.terms, last.smoothness) = (terms, smoothness.min(last.smoothness));
        } else if smoothness <= self.max_smoothness {
            let opening = Piece { start: past.end, length: 0.0, spell: last.spell + 1, smoothness, terms };
            past.replace_guess(vec![opening]);
            past.known += 1;
        }
    }

    /// Adds the solution up to `end`, and forgets what no delay can reach any more.
    pub fn record(&self, pieces: Vec<Piece>, end: f64) -> Result<(), Error> {
        let past = &mut *self.past.borrow_mut();
        // The step that has just been taken is still read from, as its points are drawn.
        let earliest = past.end * (1.0 - SAME_INSTANT_RTOL) - self.longest;
        past.replace_guess(pieces);
        let stale = past.pieces.partition_point(|piece| piece.start < earliest).saturating_sub(1);
        if 2 * stale > past.pieces.len() {
            past.pieces.drain(..stale);
        }
        (past.known, past.end) = (past.pieces.len(), f64::max(past.end, end));
        if past.known * self.outputs.len() * NODES.len() > limits::VALUES {
            return Err(Error::new(Code::CannotDelay).text("what", "history"));
        }
        Ok(())
    }

    /// Takes the pieces of a step as the guess at itself. Says whether it agrees with the guess that it was made from, to within
    /// `rtol` of each quantity and `atol`.
    pub fn improve_guess(&self, pieces: Vec<Piece>, rtol: f64, atol: f64) -> bool {
        let past = &mut *self.past.borrow_mut();
        let agrees = pieces.iter().all(|new| {
            [0.5, 1.0].map(|share| new.start + share * new.length).iter().all(|&t| {
                let old = &past.pieces[past.pieces.partition_point(|piece| piece.start <= t).saturating_sub(1)];
                (0..self.outputs.len()).all(|quantity| {
                    let value = new.at(quantity, t).0;
                    let allowed = atol + rtol * f64::max(value.abs(), new.terms[quantity][0].abs());
                    value.is_nan() || (value - old.at(quantity, t).0).abs() <= allowed
                })
            })
        });
        past.replace_guess(pieces);
        agrees
    }

    pub fn drop_guess(&self) {
        self.past.borrow_mut().replace_guess(Vec::new());
    }

    /// The length of the latest piece, unless a spell has only just opened.
    pub fn latest_length(&self) -> Option<f64> {
        let past = self.past.borrow();
        Some(past.pieces[past.known - 1].length).filter(|&length| length > 0.0)
    }

    /// A piece of no length and no terms, from which the next step goes on.
    pub fn frontier(&self) -> Piece {
        let past = self.past.borrow();
        Piece { start: past.end, length: 0.0, terms: Vec::new(), ..past.pieces[past.known - 1] }
    }
}

#[cfg(test)]
mod tests {
    use super::{History, NODES, Piece, piece};
    use crate::Model;

    #[test]
    fn only_about_one_delay_of_the_past_is_kept() {
        let program = Model::new("state x = 0\nx' = 1 + 0 * x(t - 10)").unwrap().program;
        let mut values = program.start(&[]).unwrap();
        let history = History::before_start(&program, &mut values).unwrap().unwrap();
        for t in (1..1000).map(f64::from) {
            let mut terms = NODES.map(|share| t - 1.0 + share);
            piece::fit(&mut terms);
            history.record(vec![Piece { length: 1.0, terms: vec![terms], ..history.frontier() }], t).unwrap();
            history.recall(&mut values, t);
            assert!((values[program.parts.delays[0].value] - (t - 10.0).max(0.0)).abs() < 1e-9);
            assert!(history.past.borrow().pieces.len() < 30);
        }
    }
}
