//! Weeks with no year, which start again at 1.

use crate::spacing::steps;

/// Weeks in no order are one season only if at least this many in a row are absent from the year.
const SHORTEST_PAUSE: usize = 4;

/// Numbers the weeks on, so that 51, 52, 1, 2 become 51, 52, 53, 54. Returns whether any was changed.
///
/// Where rows are in groups, each group is taken to go through the same season. Otherwise many years may follow each other.
pub fn count_past(weeks: &mut [f64], has_groups: bool) -> bool {
    if !weeks.iter().all(|week| week.is_nan() || (week.fract() == 0.0 && (1.0..=53.0).contains(week))) {
        return false;
    }
    let steps = steps(weeks);
    let count = |is: &dyn Fn(f64) -> bool| steps.iter().filter(|step| is(**step)).count();
    let direction = if count(&|step| step == -1.0) > count(&|step| step == 1.0) { -1.0 } else { 1.0 };
    let mut order: Vec<&mut f64> = weeks.iter_mut().filter(|week| !week.is_nan()).collect();
    if direction < 0.0 {
        order.reverse();
    }
    let longest = order.iter().fold(52.0, |most, week| week.max(most));
    let turns = count(&|step| step * direction <= -48.0);
    let is_in_order = count(&|step| step * direction < 0.0) == turns;
    let is_stepwise = 4 * (turns + count(&|step| (0.0..=4.0).contains(&(step * direction)))) >= 3 * steps.len();
    let season_start = match order.first() {
        None => return false,
        _ if turns > 0 && is_in_order && is_stepwise && !has_groups => None,
        Some(first) if turns > 0 && is_stepwise => Some(**first),
        _ => Some(start_after_pause(&order)),
    };

    let mut before = 0.0;
    let mut passed = 0.0;
    let mut is_changed = false;
    for week in order {
        match season_start {
            Some(start) => passed = if *week < start { longest } else { 0.0 },
            None if *week < before => passed += f64::max(before, 52.0),
            None => {}
        }
        before = *week;
        *week += passed;
        is_changed |= passed > 0.0;
    }
    is_changed
}

/// If the weeks reach both ends of the year: the one after their longest pause. Otherwise 1.
fn start_after_pause(weeks: &[&mut f64]) -> f64 {
    let mut is_given = [false; 54];
    weeks.iter().for_each(|week| is_given[**week as usize] = true);
    let given: Vec<usize> = (1..54).filter(|week| is_given[*week]).collect();
    let longest = given.windows(2).max_by_key(|pair| pair[1] - pair[0]);
    let spans_new_year = is_given[1] && (is_given[52] || is_given[53]);
    // A short table may simply list a few weeks of one year.
    let is_sorted = weeks.is_sorted() || weeks.iter().rev().is_sorted();
    longest
        .filter(|pair| spans_new_year && !is_sorted && pair[1] - pair[0] > SHORTEST_PAUSE)
        .map_or(1.0, |pair| pair[1] as f64)
}
