//! What an estimate of R0 rests on, where the data cannot settle it.
//!
//! The rise of a wave gives only a growth rate. R0 needs one more fact: how long an infection lasts, or how many of the
//! susceptibles the wave used up.

use super::Evidence;
use super::shape::Wave;
use crate::fit::options::{Counting, Fitting};
use crate::fit::results::{Cause, Remedy, Trust};

/// An SIR wave with R0 = 1.15 infects this share of the people in all, and this share at its peak.
const SMALL_WAVE: f64 = 0.25;
const SMALL_PEAK: f64 = 0.01;
/// An interval is narrow if its ends differ by less than this factor.
const NARROW: f64 = 1.5;
/// From this factor on, it says nothing.
const USELESS: f64 = 4.0;
/// From this correlation of neighbouring residuals on, a wave has plainly another shape than the curve.
const OTHER_SHAPE: f64 = 0.6;
/// A fitted share from this one up is as good as all cases.
const NEARLY_ALL: f64 = 0.9;
const MIN_RISE_ROWS: usize = 6;

impl Evidence<'_> {
    /// The wave has turned, although the table's cases are too few to have used up the susceptibles.
    pub fn stopped_early(&self) -> Option<Cause> {
        let r0 = self.fit.r0?.value;
        let wave = self.waves.iter().find(|wave| wave.rises && wave.falls)?;
        // The model may account for it by itself: by a lockdown, by deaths as the series, or by a share in the formula.
        let is_explained = r0 > 1.25 && self.unexplained < 0.3 && !self.misses_infected_state();
        if !self.is_small(self.people * self.reported) || self.is_scale_free() || is_explained {
            return None;
        }
        let cause = Cause::new("stopped-early", Trust::None).with("cases", self.cases).with("people", self.people);
        Some(cause.remedy(self.keep_rise(wave)).remedy(Remedy::on("free", Fitting::REPORTED)))
    }

    /// Whether the series is an infected state of a model in which nothing intervenes, and the curve is not close to it.
    fn misses_infected_state(&self) -> bool {
        let is_infected = self.infected().any(|name| name == self.series.formula);
        is_infected && self.model.program.guards.is_empty() && self.unexplained > 0.1
    }

    fn is_small(&self, people: f64) -> bool {
        self.cases < people * if self.series.counting == Counting::Now { SMALL_PEAK } else { SMALL_WAVE }
    }

    /// Keeps the rise up to half of the wave's height, if that is enough for a fit. A rise alone can only lose its quiet
    /// beginning: halving it again and again would lead nowhere.
    fn keep_rise(&self, wave: &Wave) -> Option<Remedy> {
        let until = if wave.falls { wave.half_way } else { wave.until };
        let all = &self.fitting.t;
        let helps = |&from: &f64| {
            let rows = all.iter().filter(|t| (from..=until).contains(t)).count();
            rows >= MIN_RISE_ROWS && rows + MIN_RISE_ROWS / 2 <= all.len()
        };
        [wave.take_off, wave.from].into_iter().find(helps).map(|from| Remedy::period(from, until))
    }

    pub fn is_r0_narrow(&self) -> bool {
        self.fit.r0.is_some_and(|r0| r0.high < NARROW * r0.low)
    }

    pub fn assumption(&self) -> Option<Cause> {
        self.fit.r0?;
        let wave = self.waves.iter().find(|wave| wave.rises)?;
        if wave.falls { self.fitted_scale(wave) } else { self.only_rise(wave) }
    }

    fn only_rise(&self, wave: &Wave) -> Option<Cause> {
        // A rise that has used up a good part of a known population bends, and the bend tells R0.
        if !self.is_scale_free() && self.cases > SMALL_WAVE * self.people * self.reported && self.is_r0_narrow() {
            return None;
        }
        let doubling = std::f64::consts::LN_2 / self.shape.growth_rate(wave.until);
        if !(doubling > 0.0 && doubling.is_finite()) {
            return None;
        }
        let cause = match self.hold_recovery() {
            Some(hold) => Cause::new("only-rise", Trust::None).naming(&self.recovery).remedy(hold),
            None => Cause::new("rests-on-recovery", Trust::Assumed),
        };
        Some(cause.with("doubling", doubling).remedy(Remedy::new("choose-period")))
    }

    /// A fitted population or share lets the model end any wave by running out of susceptibles.
    fn fitted_scale(&self, wave: &Wave) -> Option<Cause> {
        let cause = if self.is_size_free() {
            Cause::new("fitted-population", Trust::Assumed).with("people", self.people)
        } else if self.fitting.is_free(Fitting::REPORTED) && self.reported < NEARLY_ALL {
            Cause::new("fitted-share", Trust::Assumed).with("share", self.reported)
        } else {
            return None;
        };
        let is_mostly_unseen = self.is_size_free() || self.is_small(self.people);
        if is_mostly_unseen && self.run_correlation().is_some_and(|correlation| correlation > OTHER_SHAPE) {
            let cause = Cause::new("turned-otherwise", Trust::None).remedy(self.keep_rise(wave));
            return Some(cause.remedy(Remedy::new("choose-period")));
        }
        // With the recovery rate free too, only the wave's lopsidedness tells R0, and that needs the very shape of SIR.
        let is_known = self.fit.r0.is_some_and(|r0| r0.high < USELESS * r0.low);
        let is_shape_wrong = self.run_correlation().is_some() || self.has_doubt("at-limit") || !is_known;
        let cause = if is_shape_wrong && !self.recovery.is_empty() {
            Cause::new("rests-on-shape", Trust::None).naming(&self.recovery)
        } else {
            cause
        };
        let give_population = self.is_size_free().then(|| Remedy::new("give-population"));
        Some(cause.remedy(self.hold_recovery()).remedy(give_population).remedy(self.keep_rise(wave)))
    }

    /// What the search and the standard errors say, weighed by what it does to R0.
    pub fn faults_of_estimates(&self) -> Vec<Cause> {
        let mut causes = Vec::new();
        let is_nearly_all = self.fitting.is_free(Fitting::REPORTED) && self.reported >= NEARLY_ALL;
        let hold_share = || is_nearly_all.then(|| Remedy::on("hold", Fitting::REPORTED));
        let mut trust_if_loose = Trust::Rough;
        if let Some(r0) = self.fit.r0 {
            trust_if_loose = match r0.high / r0.low {
                ratio if ratio < NARROW => Trust::Good,
                ratio if ratio < USELESS => Trust::Rough,
                _ => Trust::None,
            };
        }
        if self.has_doubt("poor-fit") || (self.unexplained > 0.3 && self.run_correlation().is_some()) {
            let wave = self.waves.iter().find(|wave| wave.rises);
            let rise = wave.and_then(|wave| self.keep_rise(wave));
            let is_only_rise = rise.is_none() && wave.is_some_and(|wave| !wave.falls) && self.fit.r0.is_some();
            let code = if is_only_rise && !self.has_doubt("at-limit") { "unsteady-rise" } else { "wrong-shape" };
            causes.push(Cause::new(code, Trust::None).remedy(rise).remedy(Remedy::new("choose-period")));
        }
        for doubt in &self.fit.doubts {
            let trust = match doubt.code {
                "not-converged" => Trust::None,
                // Everything being reported, or no earlier cases, is an answer like any other.
                "at-limit" if doubt.names.iter().all(|name| name.starts_with('#')) => continue,
                "at-limit" => Trust::None,
                "no-effect" | "confounded" => trust_if_loose,
                "uncertain" if self.fit.r0.is_none() => Trust::Rough,
                _ => continue,
            };
            let hold = |name: &String| Remedy::on("hold", name);
            let hold = self.hold_recovery().filter(|_| doubt.code != "no-effect").or(doubt.names.last().map(hold));
            causes.push(Cause::new(doubt.code, trust).naming(&doubt.names).remedy(hold_share()).remedy(hold));
        }
        let rows = self.problem.count;
        if rows < self.best.point.len() + 4 {
            let cause = Cause::new("few-rows", trust_if_loose.min(Trust::Rough)).with("rows", rows as f64);
            let cause = cause.with("free", self.best.point.len() as f64).remedy(Remedy::new("choose-period"));
            causes.insert(0, cause.remedy(hold_share()).remedy(self.hold_recovery()));
        } else if self.fit.r0.is_some()
            && causes.iter().all(|cause| cause.trust > trust_if_loose)
            && !self.is_r0_narrow()
        {
            causes.push(Cause::new("wide-interval", trust_if_loose).remedy(hold_share()).remedy(self.hold_recovery()));
        }
        causes
    }
}
