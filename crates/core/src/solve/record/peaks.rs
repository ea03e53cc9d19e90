//! Finds each series' highest value, and its time.

use super::Recorder;
use crate::Peak;
use crate::solve::root;
use crate::solve::system::{Dense, larger};

/// A later maximum must beat an earlier one by this share, so that of several equal peaks the first is reported.
const PEAK_MARGIN: f64 = 1e-9;

impl Recorder<'_> {
    /// Between the samples on the two sides of an event.
    pub(super) fn find_peaks_at_jump(&mut self) {
        for i in 0..self.peaks.len() {
            // A series that goes on rising has no peak here.
            let before = self.last.values[i];
            let after = self.next.values[i];
            // On a level that holds it, its slope is a rounding error of the one that it came with.
            let rises = self.next.slopes[i] > PEAK_MARGIN * self.last.slopes[i].abs();
            if !rises || before > after + PEAK_MARGIN * after.abs() {
                self.update_peak(i, self.next.t, before.max(after));
            }
        }
    }

    #[inline(always)]
    pub(super) fn find_peaks(&mut self, dense: &mut dyn Dense) {
        let mut first = 0;
        let has_turned = |(&rise, &fall): (&f64, &f64)| rise > 0.0 && fall <= 0.0;
        while let Some(skipped) = self.last.slopes[first..].iter().zip(&self.next.slopes[first..]).position(has_turned)
        {
            self.find_peak(first + skipped, dense);
            first += skipped + 1;
        }
    }

    /// Each series may peak, so in a large model the search for one peak must not evaluate all the others.
    #[inline(never)]
    fn find_peak(&mut self, i: usize, dense: &mut dyn Dense) {
        let (a, b) = (self.last.t, self.next.t);
        let (rise, fall) = (self.last.slopes[i], self.next.slopes[i]);
        let (higher_end, reach) = (larger(self.last.values[i], self.next.values[i]), (b - a) * larger(rise, -fall));
        if !self.is_new_peak(i, higher_end + reach) {
            return;
        }
        // The slope of a total that never changes is all rounding.
        if reach <= f64::EPSILON * higher_end.abs() {
            return self.update_peak(i, a, higher_end);
        }
        let (system, probe) = (self.system, &mut self.probe);
        let is_state = i < probe.y.len();
        let output = (!is_state).then(|| system.program.one_output(i));
        let mut value_and_slope = |t| match &output {
            Some(output) => {
                dense.fill_some(t, output.states(system.program), probe);
                system.recall(&mut system.values_mut(), t);
                output.evaluate(system.program, &mut system.values_mut(), t, &probe.y, &probe.dy)
            }
            None => dense.state_at(t, i, probe),
        };
        let tolerance = larger(1e-12 * b, self.rtol * (b - a));
        let ends = root::bracket((a, rise), (b, fall), tolerance, |slope| slope <= 0.0, |t| value_and_slope(t).1);
        let time = root::within(ends);
        let value = value_and_slope(time).0;
        self.update_peak(i, time, value);
    }

    fn is_new_peak(&self, i: usize, value: f64) -> bool {
        let best = self.peaks[i].value;
        best.is_nan() || value > best + PEAK_MARGIN * best.abs()
    }

    fn update_peak(&mut self, i: usize, time: f64, value: f64) {
        if self.is_new_peak(i, value) {
            self.peaks[i] = Peak { time, value };
        }
    }

    pub(super) fn offer_last(&mut self) {
        (0..self.peaks.len()).for_each(|i| self.update_peak(i, self.last.t, self.last.values[i]));
    }
}
