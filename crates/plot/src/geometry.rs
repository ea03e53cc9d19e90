//! Clipping and thinning of lines.

use crate::scene::{Point, Rect};

/// How far a thinned line may stray from the true one, in pixels.
const THINNING_TOLERANCE: f64 = 0.15;

/// The parts of a line that lie inside `area`. A point that is not finite breaks the line.
pub fn clip(points: &[Point], area: &Rect) -> Vec<Vec<Point>> {
    let mut parts: Vec<Vec<Point>> = Vec::new();
    let mut is_joined = false;
    for pair in points.windows(2) {
        let Some((from, to)) = clip_segment(pair[0], pair[1], area) else {
            is_joined = false;
            continue;
        };
        match parts.last_mut() {
            Some(part) if is_joined => part.push(to),
            _ => parts.push(vec![from, to]),
        }
        is_joined = area.contains(pair[1]);
    }
    parts
}

/// Liang and Barsky's method.
fn clip_segment(a: Point, b: Point, area: &Rect) -> Option<(Point, Point)> {
    if area.contains(a) && area.contains(b) {
        return Some((a, b));
    }
    let (dx, dy) = (b.0 - a.0, b.1 - a.1);
    if !dx.is_finite() || !dy.is_finite() {
        return None;
    }
    let mut enter = 0.0_f64;
    let mut leave = 1.0_f64;
    for (speed, room) in
        [(-dx, a.0 - area.left), (dx, area.right - a.0), (-dy, a.1 - area.top), (dy, area.bottom - a.1)]
    {
        if speed < 0.0 {
            enter = enter.max(room / speed);
        } else if speed > 0.0 {
            leave = leave.min(room / speed);
        } else if room < 0.0 {
            return None;
        }
    }
    let at = |share: f64| area.clamp((a.0 + share * dx, a.1 + share * dy));
    (enter <= leave).then(|| (at(enter), at(leave)))
}

/// Drops the points that the eye would not miss (Douglas and Peucker's method): each one costs a call to JavaScript.
pub fn thin(points: &[Point]) -> Vec<Point> {
    // Working in short stretches bounds the method's quadratic worst case.
    const POINTS_PER_STRETCH: usize = 128;
    let mut kept: Vec<Point> = points.first().copied().into_iter().collect();
    for start in (0..points.len().saturating_sub(1)).step_by(POINTS_PER_STRETCH) {
        keep_corners(&points[start..points.len().min(start + POINTS_PER_STRETCH + 1)], &mut kept);
    }
    kept
}

fn keep_corners(points: &[Point], kept: &mut Vec<Point>) {
    let (first, last) = (points[0], points[points.len() - 1]);
    let strays = (1..points.len() - 1).map(|i| (i, squared_distance(points[i], first, last)));
    match strays.max_by(|a, b| a.1.total_cmp(&b.1)) {
        Some((worst, stray)) if stray > THINNING_TOLERANCE * THINNING_TOLERANCE => {
            keep_corners(&points[..=worst], kept);
            keep_corners(&points[worst..], kept);
        }
        _ => kept.push(last),
    }
}

fn squared_distance(p: Point, a: Point, b: Point) -> f64 {
    let (dx, dy) = (b.0 - a.0, b.1 - a.1);
    let share = (((p.0 - a.0) * dx + (p.1 - a.1) * dy) / (dx * dx + dy * dy).max(1e-12)).clamp(0.0, 1.0);
    (p.0 - a.0 - share * dx).powi(2) + (p.1 - a.1 - share * dy).powi(2)
}

/// Points along a line, no further apart than `spacing`.
pub fn resample(points: &[Point], spacing: f64) -> impl Iterator<Item = Point> {
    let between = move |pair: &[Point]| {
        let (a, b) = (pair[0], pair[1]);
        let count = ((b.0 - a.0).abs().max((b.1 - a.1).abs()) / spacing).ceil().max(1.0);
        (0..count as usize).map(move |i| (a.0 + (b.0 - a.0) * i as f64 / count, a.1 + (b.1 - a.1) * i as f64 / count))
    };
    points.windows(2).flat_map(between).chain(points.last().copied())
}
