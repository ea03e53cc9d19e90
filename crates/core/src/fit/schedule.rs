//! The model's times at which a run is compared with the rows of a table.

use super::options::Fitting;

/// The times that a run must give, and for each row the places among them of its period's start and end.
pub struct Schedule {
    pub times: Vec<f64>,
    pub rows: Vec<(Option<usize>, usize)>,
}

impl Schedule {
    pub fn of_data(fitting: &Fitting) -> Self {
        Self::new(fitting, &fitting.t, &|row| period_start(fitting, row))
    }

    /// A curve of new cases counts them over the shortest period given, or else over the first.
    pub fn of_curve(fitting: &Fitting) -> Self {
        let usual = fitting.periods.iter().copied().reduce(f64::min).unwrap_or(first_gap(&fitting.t));
        Self::new(fitting, &fitting.times, &|row| fitting.times[row] - usual)
    }

    fn new(fitting: &Fitting, ends: &[f64], start: &dyn Fn(usize) -> f64) -> Self {
        let mut times: Vec<f64> =
            (0..ends.len()).map(start).filter(|&t| t >= 0.0).chain(ends.iter().copied()).collect();
        let scale = fitting.time_scale.unwrap_or(1.0);
        times.iter_mut().for_each(|t| *t *= scale);
        crate::order::sort(&mut times);
        times.dedup();
        let place = |t: f64| times.partition_point(|&other| other < t * scale);
        let rows = (0..ends.len()).map(|row| ((start(row) >= 0.0).then(|| place(start(row))), place(ends[row])));
        Self { rows: rows.collect(), times }
    }
}

/// When the period of this row's new cases starts.
pub fn period_start(Fitting { t, periods, .. }: &Fitting, row: usize) -> f64 {
    match periods.get(row) {
        // A period such as 1/7 may miss t = 0 by a rounding error.
        Some(period) if (t[row] - period).abs() < 1e-9 * period => 0.0,
        Some(period) => t[row] - period,
        None if row == 0 => t[0] - first_gap(t),
        None => t[row - 1],
    }
}

fn first_gap(t: &[f64]) -> f64 {
    t.get(1).map_or(t[0], |second| second - t[0])
}
