//! The moment at which a continuous function changes sides.

/// Comparisons that change within this share of the time gone change at the same instant.
pub const SAME_INSTANT_RTOL: f64 = 1e-12;

/// A time and the function's value there.
pub type Sample = (f64, f64);

/// Narrows the bracket `before < after` to within `tolerance`, keeping `crossed` false at one end and true at the other.
///
/// This is Anderson and Björck's method (BIT 13, 1973), with a bisection whenever it is slow. It follows `crossed`
/// rather than the sign, because `y < y0` and `y <= y0` differ exactly at the root.
pub fn bracket(
    mut before: Sample,
    mut after: Sample,
    tolerance: f64,
    crossed: impl Fn(f64) -> bool,
    mut function: impl FnMut(f64) -> f64,
) -> (Sample, Sample) {
    let mut weights = [before.1, after.1];
    let mut last_side = None;
    let mut checkpoint = after.0 - before.0;
    for round in 1.. {
        let width = after.0 - before.0;
        let middle = before.0 + width / 2.0;
        if width <= tolerance || middle <= before.0 || middle >= after.0 {
            break;
        }
        let secant = before.0 + width * (weights[0] / (weights[0] - weights[1]));
        let is_slow = round % 4 == 0 && width > std::mem::replace(&mut checkpoint, width) / 2.0;
        let inside = secant.max(before.0 + tolerance / 2.0).min(after.0 - tolerance / 2.0);
        let t = if is_slow || secant.is_nan() || inside <= before.0 || inside >= after.0 { middle } else { inside };

        let value = function(t);
        let side = usize::from(crossed(value));
        *(if side == 1 { &mut after } else { &mut before }) = (t, value);
        let gain = 1.0 - value / std::mem::replace(&mut weights[side], value);
        if last_side.replace(side) == Some(side) {
            weights[1 - side] *= if gain > 0.0 { gain } else { 0.5 };
        }
    }
    (before, after)
}

/// Where the line through a bracket's ends is zero, so that `t > 2` and `t >= 2` both give exactly 2.
pub fn within((before, after): (Sample, Sample)) -> f64 {
    let share = before.1 / (before.1 - after.1);
    if share.is_nan() || share >= 1.0 { after.0 } else { before.0 + (after.0 - before.0) * share.max(0.0) }
}
