//! A map of values over a grid, in a few shades between round levels, with its key.

use crate::Error;
use crate::axis::Scale;
use crate::chart::{Color, Frame};
use crate::marks::{Plane, column};
use crate::scene::{Anchor, Rect, Scene, Shape};

const MAX_LEVELS: usize = 6;

/// The columns are the cells' middles along x and along y, and their values row by row. A missing value stays blank.
pub fn add_cells(
    scene: &mut Scene,
    [x, y, values]: [usize; 3],
    color: Color,
    plane: &Plane,
    frame: &Frame,
    measure: &dyn Fn(&str) -> f64,
) -> Result<(), Error> {
    let xs = column(plane.columns, x)?;
    let ys = column(plane.columns, y)?;
    let values = column(plane.columns, values)?;
    let is_drawable = |value: f64| value.abs() < 1e100;
    let extent = values.iter().filter(|&&value| is_drawable(value)).map(|&value| (value, value));
    let Some((min, max)) = extent.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))) else { return Ok(()) };
    let varies = max - min > 1e-7 * max.abs().max(min.abs()).max(1e-100);
    let mut levels =
        if varies { Scale { min, max, log: false }.ticks(MAX_LEVELS, frame.decimal_mark) } else { Vec::new() };
    levels.retain(|level| level.0 > min + 1e-6 * (max - min) && level.0 < max);
    let shade = |class: usize| {
        let share = (class as f64 + 0.6) / (levels.len() as f64 + 0.6);
        Color([0, 1, 2].map(|i| (f64::from(frame.paper.0[i]) * (1.0 - share) + f64::from(color.0[i]) * share) as u8))
    };
    let class = |value: &f64| is_drawable(*value).then(|| levels.partition_point(|level| level.0 <= *value));

    // Edges on whole pixels leave no seams between neighbours.
    let edge = |middles: &[f64], i: usize| match (middles.get(i.wrapping_sub(1)), middles.get(i)) {
        (Some(before), Some(after)) => (before + after) / 2.0,
        (before, after) => before.or(after).copied().unwrap_or(f64::NAN),
    };
    let corner = |i, j| plane.area.clamp((plane.across(edge(xs, i)).round(), plane.down(edge(ys, j)).round()));
    for (j, row) in values.chunks(xs.len().max(1)).enumerate().take(ys.len()) {
        let mut i = 0;
        for stretch in row.chunk_by(|a, b| class(a) == class(b)) {
            let (left, bottom) = corner(i, j);
            let (right, top) = corner(i + stretch.len(), j + 1);
            if let Some(class) = class(&stretch[0]).filter(|_| (left + top + right + bottom).is_finite()) {
                scene.add(Shape::Polygon(Rect { left, top, right, bottom }.corners()), shade(class), 1.0);
            }
            i += stretch.len();
        }
    }

    // The key runs leftwards from the top right corner: a shade, the level below it, the next shade.
    let em = plane.em;
    let mut right = plane.area.right;
    let middle = plane.area.top - 1.25 * em;
    for class in (0..=levels.len()).rev().filter(|_| varies) {
        let swatch = Rect { left: right - 0.9 * em, top: middle - 0.45 * em, right, bottom: middle + 0.45 * em };
        scene.add(Shape::Polygon(swatch.corners()), shade(class), 1.0);
        if let Some((_, text)) = class.checked_sub(1).map(|below| &levels[below]) {
            let at = (swatch.left - 0.2 * em, middle);
            scene.add(Shape::Text { text: text.clone(), at, anchor: Anchor::Right, bold: false }, frame.ink, 1.0);
            right = at.0 - 0.9 * measure(text) - 0.2 * em;
        }
    }
    Ok(())
}
