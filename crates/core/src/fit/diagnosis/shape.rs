//! What a column of data looks like, whatever the model: its waves, and any weekly rhythm.

use crate::fit::options::{Counting, Fitting, Observed};
use crate::fit::schedule::period_start;

const WEEK: usize = 7;
/// A rise or a fall counts from this factor on, if it also stands out from the noise.
const MIN_SWING: f64 = 1.6;
/// A wave that is lower than this share of the highest is not counted.
const MIN_WAVE: f64 = 0.12;
/// Below this share of the highest level, counts are too few to show a pattern.
const FLOOR: f64 = 0.05;

/// A rise has taken off once it stays above this share of the wave's height.
const TAKE_OFF: f64 = 0.005;

/// From trough to trough, in the data's time.
#[derive(Clone, Copy)]
pub struct Wave {
    pub from: f64,
    pub until: f64,
    /// When the rise began in earnest, after any stray cases that led to nothing.
    pub take_off: f64,
    /// When it first reached half of its height.
    pub half_way: f64,
    pub height: f64,
    pub rises: bool,
    pub falls: bool,
}

/// The level of an outbreak against time: those who are there now, or new cases in a unit of time.
pub struct Shape {
    t: Vec<f64>,
    levels: Vec<f64>,
    /// The number of people behind a level of 1. Infinite if the values are not counts.
    people_per_level: f64,
}

impl Shape {
    /// `values` stand in for the series' own, so that a fitted curve can be looked at in the same way.
    pub fn new(fitting: &Fitting, series: &Observed, values: &[f64]) -> Self {
        let last = values.len() - 1;
        let people_per_level = match series.counting {
            _ if series.values.iter().any(|value| value.fract() > 0.0) => f64::INFINITY,
            Counting::Now => 1.0,
            Counting::New | Counting::Total => fitting.t[last] - period_start(fitting, last),
        };
        let mut shape = Self { t: Vec::new(), levels: Vec::new(), people_per_level };
        let mut before = None;
        for row in (0..values.len()).filter(|&row| !series.values[row].is_nan()) {
            let (t, value) = (fitting.t[row], values[row]);
            let level = match (series.counting, before.replace((t, value))) {
                (Counting::Now, _) => value,
                (Counting::New, _) => value / (t - period_start(fitting, row)),
                (Counting::Total, Some((then, total))) => (value - total) / (t - then),
                (Counting::Total, None) => continue,
            };
            shape.t.push(t);
            shape.levels.push(level.max(0.0));
        }
        shape
    }

    /// Whether most rows are one unit of time apart, and there are at least three weeks of them.
    pub fn may_be_daily(&self) -> bool {
        let single_steps = self.t.windows(2).filter(|pair| pair[1] - pair[0] == 1.0).count();
        self.t.len() >= 3 * WEEK && 2 * single_steps > self.t.len()
    }

    /// Each level as the mean of `width` rows round it. Near an end, the window stays whole.
    fn smoothed(&self, width: usize) -> Vec<f64> {
        let mean = |row: usize| {
            let first = row.saturating_sub(width / 2).min(self.levels.len() - width);
            self.levels[first..][..width].iter().sum::<f64>() / width as f64
        };
        (0..self.levels.len()).map(mean).collect()
    }

    /// A backlog that is reported on one day is no wave, so no level may top all others within a week of it.
    fn without_spikes(&self) -> Self {
        let capped = |(row, level): (usize, &f64)| {
            let others =
                (row.saturating_sub(WEEK)..self.levels.len().min(row + WEEK + 1)).filter(|&other| other != row);
            level.min(others.map(|other| self.levels[other]).fold(0.0, f64::max))
        };
        Self { t: self.t.clone(), levels: self.levels.iter().enumerate().map(capped).collect(), ..*self }
    }

    /// In order of time. The first may lack its rise, and the last its fall.
    pub fn waves(&self) -> Vec<Wave> {
        let count = self.levels.len();
        let width = match count {
            0..3 => return Vec::new(),
            3..12 => 1,
            12..35 => 3,
            35..150 => WEEK,
            150..300 => 2 * WEEK,
            _ => 4 * WEEK,
        };
        let smooth = if width < WEEK { self.smoothed(width) } else { self.without_spikes().smoothed(width) };
        let highest = smooth.iter().copied().fold(0.0, f64::max);
        // With the floor, a few stray cases in the tail make no wave.
        let logarithm = |level: f64| libm::log(level + FLOOR * highest);
        let bend = |row: &[f64]| (logarithm(row[0]) - 2.0 * logarithm(row[1]) + logarithm(row[2])).abs();
        let mut bends: Vec<f64> = self.levels.windows(3).filter(|row| row[1] > FLOOR * highest).map(bend).collect();
        crate::order::sort(&mut bends);
        // For independent normal noise, the median of these second differences is 1.65 standard deviations.
        let noise = bends.get(bends.len() / 2).map_or(0.0, |median| median / 1.65);
        let swing = (5.0 * noise / (width as f64).sqrt()).clamp(libm::log(MIN_SWING), 1.5);
        let is_above = |high: usize, low: usize| logarithm(smooth[high]) - logarithm(smooth[low]) > swing;
        // The root of a Poisson count has a standard deviation of a half, so this is four deviations of the difference.
        let is_no_chance = |high: usize, low: usize| {
            (smooth[high].sqrt() - smooth[low].sqrt()) * (self.people_per_level * width as f64).sqrt() > 2.8
        };
        let is_crest = |crest: usize, trough: usize| {
            is_above(crest, trough) && is_no_chance(crest, trough) && smooth[crest] > MIN_WAVE * highest
        };

        let is_quiet = |row: usize, peak: usize| smooth[row] < TAKE_OFF * smooth[peak];
        let wave = |first: usize, peak: usize, last: usize| Wave {
            take_off: self.t[(first..peak).rfind(|&row| is_quiet(row, peak)).unwrap_or(first)],
            from: self.t[first],
            until: self.t[last],
            half_way: self.t[(first..peak).find(|&row| 2.0 * smooth[row] >= smooth[peak]).unwrap_or(peak)],
            height: smooth[peak],
            rises: (first..peak).any(|row| is_above(peak, row)),
            falls: (peak..=last).any(|row| is_above(peak, row)),
        };
        let mut waves = Vec::new();
        let (mut first, mut peak, mut trough) = (0, 0, 0);
        for row in 0..count {
            if is_crest(peak, trough) && is_crest(row, trough) {
                waves.push(wave(first, peak, trough));
                (first, peak, trough) = (trough, row, row);
            } else if smooth[row] > smooth[peak] {
                (peak, trough) = (row, row);
            } else if smooth[row] < smooth[trough] {
                trough = row;
            }
        }
        waves.push(wave(first, peak, count - 1));
        waves
    }

    /// The growth rate of the levels up to this time, by least squares on their logarithms.
    pub fn growth_rate(&self, until: f64) -> f64 {
        let points = || self.t.iter().zip(&self.levels).filter(|&(&t, &level)| t <= until && level > 0.0);
        let middle = points().map(|point| point.0).sum::<f64>() / points().count() as f64;
        let rise: f64 = points().map(|(t, &level)| (t - middle) * libm::log(level)).sum();
        rise / points().map(|(t, _)| (t - middle).powi(2)).sum::<f64>()
    }

    /// Whether the day of the week matters: an analysis of variance of each level over the mean of its week.
    pub fn has_weekly_rhythm(&self) -> bool {
        if !self.may_be_daily() {
            return false;
        }
        let smooth = self.smoothed(WEEK);
        let highest = smooth.iter().copied().fold(0.0, f64::max);
        let mut days = [(0.0, 0.0); WEEK];
        let mut squares = 0.0;
        for row in (WEEK / 2..smooth.len() - WEEK / 2).filter(|&row| smooth[row] > FLOOR * highest) {
            let ratio = self.levels[row] / smooth[row];
            let (count, sum) = &mut days[self.t[row] as usize % WEEK];
            *count += 1.0;
            *sum += ratio;
            squares += ratio * ratio;
        }
        let (count, sum) = days.iter().fold((0.0, 0.0), |all, day| (all.0 + day.0, all.1 + day.1));
        let by_day: f64 = days.iter().filter(|day| day.0 > 0.0).map(|(count, sum)| sum * sum / count).sum();
        let between = by_day - sum * sum / count;
        // Chance gives F above 5 about once in a thousand. A rhythm of under a tenth does no harm.
        let f_ratio = (between / 6.0) / ((squares - by_day).max(0.0) / (count - 7.0));
        count >= 14.0 && f_ratio > 5.0 && between / count > 0.01
    }
}
