//! Ways in which the model and the table do not speak of the same thing. Each leaves no trust in the fit.

use super::Evidence;
use super::shape::{Shape, Wave};
use crate::fit::measure::Measure;
use crate::fit::options::{Counting, Fitting, Observed};
use crate::fit::problem::Problem;
use crate::fit::results::{Cause, Remedy, Trust};
use crate::fit::search;

/// A model whose starting values add up to less than this is in shares.
const MIN_PEOPLE: f64 = 10.0;
/// From this unexplained share of the data's variation on, a mismatch is looked for.
const POOR: f64 = 0.02;
/// A change of the options names the cause if it leaves at most this share of the cost.
const MUCH_BETTER: f64 = 0.35;
/// Weeks and days, then months and years.
const TIME_FACTORS: [f64; 4] = [7.0, 1.0 / 7.0, 30.0, 1.0 / 365.0];

fn mismatch(code: &'static str) -> Cause {
    Cause::new(code, Trust::None)
}

impl Evidence<'_> {
    /// Each check may take it that those before it found nothing.
    pub fn mismatch(&self) -> Option<Cause> {
        self.no_cases()
            .or_else(|| self.shares_and_people())
            .or_else(|| self.fitting.observed.iter().find_map(|series| self.wrong_counting(series)))
            .or_else(|| self.population_and_share())
            .or_else(|| self.several_waves())
            .or_else(|| self.earlier_cases())
            .or_else(|| self.too_few_people())
            .or_else(|| self.no_rise())
            .or_else(|| self.stopped_early())
            .or_else(|| self.wrong_start())
            .or_else(|| self.wrong_time_unit())
    }

    fn no_cases(&self) -> Option<Cause> {
        let is_empty = self.fit.r0.is_some() && self.cases == 0.0;
        is_empty.then(|| mismatch("no-cases").remedy(Remedy::new("choose-period")))
    }

    fn shares_and_people(&self) -> Option<Cause> {
        if self.fit.r0.is_none() && self.model.program.parts.flows.is_empty() || self.is_size_free() {
            return None;
        }
        let highest = |values: &[f64]| values.iter().copied().fold(0.0, f64::max);
        let (data, curve) = (highest(&self.series.values), highest(&self.fit.series[0].fitted));
        let has_fractions = self.series.values.iter().any(|value| value.fract() > 0.0);
        // A formula such as `1000 * I` does the scaling itself, and its curve then reaches the data.
        let is_scaled = curve > self.people && self.unexplained < 1.0;
        if self.people < MIN_PEOPLE && self.cases > 1.2 * self.people && !is_scaled && self.unexplained > POOR {
            let cause = mismatch("model-in-shares").with("highest", data).remedy(Remedy::new("give-population"));
            Some(cause.remedy(Remedy::on("free", Fitting::POPULATION)))
        } else if self.people >= MIN_PEOPLE && data <= 1.0 && has_fractions && self.unexplained > POOR {
            let remedy = Remedy::new("set-population").with("population", 1.0 / self.size);
            Some(mismatch("table-in-shares").with("people", self.people).remedy(remedy))
        } else {
            None
        }
    }

    fn wrong_counting(&self, series: &Observed) -> Option<Cause> {
        let values: Vec<f64> = series.values.iter().copied().filter(|value| !value.is_nan()).collect();
        let drops: f64 = values.windows(2).map(|pair| (pair[0] - pair[1]).max(0.0)).sum();
        let highest = values.iter().copied().fold(0.0, f64::max);
        let names = std::slice::from_ref(&series.formula);
        let remedy = |action| Remedy::new(action).naming(names);
        if series.counting == Counting::Total {
            let falls = values.windows(2).filter(|pair| pair[1] < pair[0]).count();
            let cause = mismatch("not-a-total").naming(names).remedy(remedy("count-new")).remedy(remedy("count-now"));
            return (falls >= 2 && drops > 0.3 * highest).then_some(cause);
        }
        let range = highest - values.first()?;
        let never_falls = values.len() >= 8 && range > 0.0 && drops < 0.02 * range;
        // The recovered and the dead never fall either, so only a state that people leave can be meant wrongly.
        let is_new = series.counting == Counting::New;
        if !never_falls || self.fit.r0.is_none() || !(is_new || self.infected().any(|name| name == series.formula)) {
            return None;
        }
        // Such numbers may still be rising to their peak. A total gives itself away by levelling off for good, or by
        // the waves in its steps.
        let has_levelled = highest - values[values.len() * 3 / 4] < 0.1 * range;
        let as_total = Observed { counting: Counting::Total, ..series.clone() };
        let waves = Shape::new(self.fitting, &as_total, &series.values).waves();
        let is_total = (has_levelled && (is_new || self.is_strained())) || (waves.len() > 1 && self.unexplained > POOR);
        let cause = mismatch("looks-like-total").naming(names);
        is_total.then(|| cause.remedy(remedy("take-differences")).remedy(remedy("count-total")))
    }

    fn population_and_share(&self) -> Option<Cause> {
        let are_both_free = self.fitting.is_free(Fitting::POPULATION) && self.fitting.is_free(Fitting::REPORTED);
        let cause = mismatch("population-or-share").with("product", self.people * self.reported);
        are_both_free
            .then(|| cause.remedy(Remedy::new("give-population")).remedy(Remedy::on("hold", Fitting::REPORTED)))
    }

    fn several_waves(&self) -> Option<Cause> {
        let own_waves = Shape::new(self.fitting, self.series, &self.fit.series[0].fitted).waves();
        if self.waves.len() <= own_waves.len().max(1)
            || self.unexplained < POOR && self.series.counting != Counting::Total
        {
            return None;
        }
        let whole = || self.waves.iter().filter(|wave| wave.rises);
        let first = whole().next()?;
        let highest = whole().fold(first, |best, wave| if wave.height > best.height { wave } else { best });
        let period = |wave: &Wave| Remedy::period(wave.from, wave.until);
        let cause = mismatch("several-waves").with("waves", self.waves.len() as f64).remedy(period(first));
        Some(cause.remedy((highest.from != first.from).then(|| period(highest))).remedy(Remedy::new("choose-period")))
    }

    fn earlier_cases(&self) -> Option<Cause> {
        let first = self.series.values.iter().copied().find(|value| !value.is_nan())?;
        let has_offset = self.fitting.offset.is_some() || self.fitting.is_free(Fitting::OFFSET);
        let is_suspect = self.series.counting == Counting::Total && !has_offset && first > 0.02 * self.cases;
        (is_suspect && self.is_much_better(&|fitting| set_free(fitting, Fitting::OFFSET))).then(|| {
            let cause = mismatch("earlier-cases").with("first", first).remedy(self.for_series("take-differences"));
            cause.remedy(Remedy::on("free", Fitting::OFFSET))
        })
    }

    fn too_few_people(&self) -> Option<Cause> {
        let most = self.people * if self.fitting.is_free(Fitting::REPORTED) { 1.0 } else { self.reported };
        // Noise alone can lift the sum of the counts a little above the population.
        let margin = if self.run_correlation().is_some() { 1.0 } else { 1.5 };
        if self.fit.r0.is_none() || self.cases <= margin * most || self.unexplained < POOR || self.is_size_free() {
            return None;
        }
        let sum = |values: &[f64]| {
            let present = values.iter().zip(&self.series.values).filter(|pair| !pair.1.is_nan());
            present.map(|pair| pair.0).sum::<f64>()
        };
        // With births or waning immunity there can be more cases than people, and the curve then shows them.
        if sum(&self.fit.series[0].fitted) > 0.9 * sum(&self.series.values) && self.unexplained < 0.3 {
            return None;
        }
        let cause = mismatch("too-few-people").with("cases", self.cases).with("people", most);
        let cause = cause.remedy(Remedy::new("give-population")).remedy(Remedy::on("free", Fitting::POPULATION));
        Some(cause.remedy((self.series.counting == Counting::New).then(|| self.for_series("count-now"))))
    }

    fn no_rise(&self) -> Option<Cause> {
        let is_flat = self.fit.r0.is_some() && !self.waves.is_empty() && !self.waves.iter().any(|wave| wave.rises);
        // A model that follows a falling series closely, such as the susceptibles, has been told enough.
        let is_known = self.unexplained < POOR && self.is_r0_narrow() && !self.is_size_free();
        (is_flat && !is_known).then(|| mismatch("no-rise").remedy(Remedy::new("choose-period")))
    }

    fn wrong_start(&self) -> Option<Cause> {
        let starts_filled = |name: &&str| self.fit.starts.iter().any(|start| start.0 == *name && start.1 > 0.0);
        let state = self.infected().find(starts_filled).or(self.infected().next())?;
        let is_held = !self.infected().any(|name| self.fitting.is_free(name));
        let free_it = |fitting: &mut Fitting| {
            fitting.keep_total = true;
            set_free(fitting, state);
        };
        let cause = mismatch("wrong-start").naming(&[state.to_owned()]).remedy(Remedy::on("free", state));
        (is_held && self.is_strained() && self.is_much_better(&free_it)).then_some(cause)
    }

    fn wrong_time_unit(&self) -> Option<Cause> {
        // With every rate free and none at a limit, another unit of time would only give the same curve.
        let has_held_rate = self.recovery.is_empty() && self.fit.r0.is_some();
        // A rise alone is fitted better by any change that frees the recovery rate, whatever the units.
        let has_turned = self.waves.iter().any(|wave| wave.falls);
        let is_at_limit = self.has_doubt("at-limit");
        let is_suspect =
            if has_turned { has_held_rate || is_at_limit } else { self.recovery.is_empty() && is_at_limit };
        if !self.is_strained() || !is_suspect {
            return None;
        }
        let scales = TIME_FACTORS.map(|factor| factor * self.fitting.time_scale.unwrap_or(1.0));
        let costs = scales.map(|scale| self.cost_after(&|fitting| fitting.time_scale = Some(scale)));
        // The likelier units come first, and give way only to a clearly better one.
        let best = (0..costs.len()).fold(0, |best, i| if costs[i] < 0.5 * costs[best] { i } else { best });
        let remedy = Remedy::new("set-time-scale").with("timeScale", scales[best]);
        let code = if TIME_FACTORS[best] > 1.0 { "model-too-slow" } else { "model-too-fast" };
        (costs[best] < MUCH_BETTER).then(|| mismatch(code).remedy(remedy))
    }

    /// Whether there is a sign that other options could do better.
    fn is_strained(&self) -> bool {
        self.unexplained > POOR || self.has_doubt("at-limit") || self.run_correlation().is_some()
    }

    fn is_much_better(&self, change: &dyn Fn(&mut Fitting)) -> bool {
        self.cost_after(change) < MUCH_BETTER
    }

    /// The cost of a rough fit with changed options, as a share of the present cost. Infinite if that fit is poor too.
    fn cost_after(&self, change: &dyn Fn(&mut Fitting)) -> f64 {
        let mut fitting = self.fitting.clone();
        change(&mut fitting);
        let Ok(mut problem) = Problem::new(self.model, &fitting) else { return f64::INFINITY };
        // A fitted dispersion would excuse any misfit, so both fits are judged by the measure that a search starts with.
        let measure = Measure::of(fitting.loss);
        let now: f64 =
            problem.data.iter().zip(&self.best.fitted).map(|(&datum, &mean)| measure.cost(datum, mean)).sum();
        let found = search::wide(&mut problem, None).filter(|found| problem.unexplained(&found.fitted) < 0.3);
        found.map_or(f64::INFINITY, |found| found.cost / now)
    }
}

fn set_free(fitting: &mut Fitting, name: &str) {
    if !fitting.is_free(name) {
        fitting.free.push(name.to_owned());
    }
}
