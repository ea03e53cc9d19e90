//! Sorting. The standard sort is compiled anew for each type and comparison, at 7 KB of WebAssembly a time.

/// Stable, with NaN placed as `f64::total_cmp` places it.
pub fn sort_by<T>(items: &mut Vec<T>, key: impl Fn(&T) -> f64) {
    let mut keys: Vec<(f64, usize)> = items.iter().map(key).zip(0..).collect();
    sort_keys(&mut keys);
    let mut unsorted: Vec<Option<T>> = items.drain(..).map(Some).collect();
    items.extend(keys.iter().filter_map(|&(_, place)| unsorted[place].take()));
}

pub fn sort(numbers: &mut [f64]) {
    numbers.sort_unstable_by(f64::total_cmp);
}

fn sort_keys(keys: &mut [(f64, usize)]) {
    keys.sort_by(|a, b| a.0.total_cmp(&b.0));
}
