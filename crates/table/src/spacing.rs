//! How a column's values follow one another.

pub fn steps(values: &[f64]) -> Vec<f64> {
    let mut steps = Vec::new();
    let mut before = None;
    for &value in values.iter().filter(|value| !value.is_nan()) {
        if let Some(before) = before.replace(value) {
            steps.push(value - before);
        }
    }
    steps
}

pub fn varies(values: &[f64]) -> bool {
    steps(values).iter().any(|step| *step != 0.0)
}

/// Whether the values go strictly one way.
pub fn is_ordered(values: &[f64]) -> bool {
    let steps = steps(values);
    steps.iter().all(|step| *step > 0.0) || steps.iter().all(|step| *step < 0.0)
}

/// Whether the values go one way, and more than two in three of their steps are the shortest.
pub fn is_even(values: &[f64]) -> bool {
    let steps = steps(values);
    let shortest = steps.iter().fold(f64::INFINITY, |least, step| least.min(step.abs()));
    let regular = steps.iter().filter(|step| step.abs() < 1.001 * shortest).count();
    steps.len() > 1 && is_ordered(values) && 3 * regular > 2 * steps.len()
}
