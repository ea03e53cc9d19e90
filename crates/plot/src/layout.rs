//! Lays a chart out: axes and grid, then marks, then their labels.

use serde::Serialize;

use crate::Error;
use crate::axis::Scale;
use crate::cells::add_cells;
use crate::chart::{Chart, Frame, Mark, MarkShape, Place};
use crate::labels::{Placer, Request, Spot, stretch_apart};
use crate::marks::{Drawn, Plane, column};
use crate::scene::{Anchor, Point, Rect, Scene, Shape};

/// Where the data ended up, for a page that puts a cursor or handles over the chart.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
pub struct Layout {
    /// The plotting area, inside the axes.
    pub area: Rect,
    /// The values of x at the area's left and right edges.
    pub x: [f64; 2],
    /// The values of y at the area's bottom and top edges.
    pub y: [f64; 2],
}

/// Turns a chart and its columns of numbers into shapes, for [`Canvas`](crate::Canvas) or [`to_svg`](crate::to_svg).
///
/// `measure` gives the width of a text in bold at the frame's font size.
///
/// ```
/// use epilab_plot::{Chart, Frame, lay_out, to_svg};
/// use serde_json::{from_value, json};
///
/// // The line takes its x from column 0, and its y from column 1.
/// let chart: Chart = from_value(json!({
///     "x": { "label": "Day", "min": 0, "max": 3 },
///     "y": { "label": "People" },
///     "marks": [{ "shape": { "line": [0, 1] }, "color": "#cc3311", "label": "Ill" }],
/// }))?;
/// let columns = [vec![0.0, 1.0, 2.0, 3.0], vec![1.0, 8.0, 20.0, 12.0]];
/// let frame: Frame = from_value(json!({
///     "width": 600, "height": 400, "fontSize": 14, "font": "sans-serif", "decimalMark": ".",
///     "paper": "#ffffff", "ink": "#000000", "grid": "#eeeeee",
/// }))?;
///
/// let text_width = |text: &str| 8.0 * text.chars().count() as f64;
/// let (scene, layout) = lay_out(&chart, &columns, &frame, &text_width).unwrap();
/// assert_eq!(layout.x, [0.0, 3.0]);
///
/// let svg = to_svg(&[(scene, frame)]).unwrap();
/// assert!(svg.starts_with("<svg") && svg.contains("Ill"));
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn lay_out(
    chart: &Chart,
    columns: &[Vec<f64>],
    frame: &Frame,
    measure: &dyn Fn(&str) -> f64,
) -> Result<(Scene, Layout), Error> {
    let mut along_x = Vec::new();
    let mut along_y = Vec::new();
    for (xs, ys) in chart.marks.iter().filter(|mark| !mark.unfitted).map(|mark| mark.shape.columns()) {
        for (indices, along) in [(xs, &mut along_x), (ys, &mut along_y)] {
            along.extend(indices.into_iter().map(|index| column(columns, index)).collect::<Result<Vec<_>, _>>()?);
        }
    }
    let x = Scale::fit(&chart.x, along_x.into_iter().flatten().copied());
    let y = Scale::fit(&chart.y, along_y.into_iter().flatten().copied());

    let em = frame.font_size;
    let top = (1.9 * em).round();
    let bottom = (frame.height - if chart.x.label.is_empty() { 1.6 } else { 2.9 } * em).round().max(top + 1.0);
    let y_ticks = y.ticks_of(&chart.y, ((bottom - top) / (2.1 * em)) as usize + 1, frame.decimal_mark);
    // A least width keeps the plotting area still when the ticks change, and lines up charts above one another.
    let left = (y_ticks.iter().map(|tick| measure(&tick.1)).fold(2.6 * em, f64::max) + 0.5 * em).round();
    let area = Rect { left, top, right: (frame.width - em).round().max(left + 1.0), bottom };
    let plane = Plane { x, y, area, em, columns };

    let mut scene = Scene::default();
    let whole = Rect { left: 0.0, top: 0.0, right: frame.width, bottom: frame.height };
    scene.add(Shape::Polygon(whole.corners()), frame.paper, 1.0);
    add_axes(&mut scene, chart, &plane, frame, y_ticks);
    for mark in &chart.marks {
        if let MarkShape::Cells(x, y, values) = mark.shape {
            add_cells(&mut scene, [x, y, values], mark.color, &plane, frame, measure)?;
        }
    }
    let drawn = chart.marks.iter().map(|mark| plane.draw(mark)).collect::<Result<Vec<_>, _>>()?;
    let labels = place_labels(&chart.marks, &drawn, &plane, measure);
    for (mark, drawn) in chart.marks.iter().zip(drawn).filter(|(mark, _)| !mark.invisible) {
        drawn.shapes.into_iter().for_each(|shape| scene.add(shape, mark.color, mark.opacity));
    }
    for (mark, Spot { label, leader, .. }) in labels {
        if let Some(ends) = leader {
            scene.add(Shape::Path { points: ends.to_vec(), width: 0.075 * em, dash: &[] }, mark.color, 1.0);
        }
        if !matches!(mark.shape, MarkShape::Band(..)) {
            scene.add(Shape::Polygon(label.corners()), frame.paper, 0.7);
        }
        let at = ((label.left + label.right) / 2.0, (label.top + label.bottom) / 2.0);
        let text = mark.label.clone().unwrap_or_default();
        scene.add(Shape::Text { text, at, anchor: Anchor::Middle, bold: true }, mark.color, 1.0);
    }
    Ok((scene, Layout { area, x: [x.min, x.max], y: [y.min, y.max] }))
}

fn add_axes(scene: &mut Scene, chart: &Chart, plane: &Plane, frame: &Frame, y_ticks: Vec<(f64, String)>) {
    let (Rect { left, top, right, bottom }, em) = (plane.area, plane.em);
    // A line one pixel wide is sharp only in the middle of a pixel.
    let sharp = |(x, y): Point| (x.floor() + 0.5, y.floor() + 0.5);
    let rule = |from, to| Shape::Path { points: vec![sharp(from), sharp(to)], width: 1.0, dash: &[] };
    let text = |text: &str, at, anchor| Shape::Text { text: text.to_owned(), at, anchor, bold: false };

    for (value, label) in y_ticks {
        let y = plane.down(value);
        scene.add(rule((left, y), (right, y)), frame.grid, 1.0);
        scene.add(text(&label, (left - 0.45 * em, y), Anchor::Right), frame.ink, 1.0);
    }
    for (value, label) in plane.x.ticks_of(&chart.x, ((right - left) / (4.2 * em)) as usize + 1, frame.decimal_mark) {
        let x = plane.across(value);
        scene.add(rule((x, bottom), (x, bottom + 0.3 * em)), frame.ink, 1.0);
        let overhangs = x + 0.3 * em * label.chars().count() as f64 > frame.width;
        let (x, anchor) = if overhangs { (frame.width, Anchor::Right) } else { (x, Anchor::Middle) };
        scene.add(text(&label, (x, bottom + em), anchor), frame.ink, 1.0);
    }
    scene.add(rule((left, bottom), (right, bottom)), frame.ink, 1.0);
    scene.add(text(&chart.y.label, (0.0, top - 1.25 * em), Anchor::Left), frame.ink, 1.0);
    if !chart.x.label.is_empty() {
        scene.add(text(&chart.x.label, ((left + right) / 2.0, bottom + 2.2 * em), Anchor::Middle), frame.ink, 1.0);
    }
}

/// The marks drawn last, which are the most important, choose first.
fn place_labels<'a>(
    marks: &'a [Mark],
    drawn: &[Drawn],
    plane: &Plane,
    measure: &dyn Fn(&str) -> f64,
) -> Vec<(&'a Mark, Spot)> {
    let mut placer = Placer::new(plane.area, plane.em);
    let is_line = |mark: &Mark| matches!(mark.shape, MarkShape::Line(..) | MarkShape::AtX(_) | MarkShape::AtY(_));
    let mut named = Vec::new();
    for (index, (mark, drawn)) in marks.iter().zip(drawn).enumerate() {
        if is_line(mark) && mark.label.is_some() {
            named.push((index, &drawn.anchors[..]));
        }
        let is_strong = mark.opacity > 0.5;
        for shape in &drawn.shapes {
            match shape {
                Shape::Path { points, .. } if is_line(mark) => {
                    placer.avoid(points, (is_strong || mark.label.is_some()).then_some(index));
                }
                Shape::Disc { centre: (x, y), radius } if is_strong => {
                    placer.avoid(&[(x - radius, *y), (x + radius, *y)], None);
                }
                _ => {}
            }
        }
    }
    let place = |(index, (mark, drawn)): (usize, (&'a Mark, &Drawn))| {
        let size = (measure(mark.label.as_ref()?) + 0.3 * plane.em, 1.15 * plane.em);
        let (anchors, wish) = match mark.place {
            Place::Apart => {
                let others: Vec<_> = named.iter().filter(|line| line.0 != index).map(|line| line.1).collect();
                let apart = stretch_apart(&drawn.anchors, &others, 0.15 * plane.em);
                apart.map_or((&drawn.anchors[..], Place::Peak), |anchors| (anchors, Place::Apart))
            }
            place => (&drawn.anchors[..], place),
        };
        let request = Request { anchors, wish, size, line: is_line(mark).then_some(index) };
        let spot = match mark.shape {
            MarkShape::Band(..) => placer.find_in_band(request),
            MarkShape::Dots(..) => placer.find_clear(request, (0.3 + 0.35 * mark.weight) * plane.em),
            _ => placer.find_clear(request, 0.4 * plane.em),
        }?;
        placer.take(&spot);
        Some((mark, spot))
    };
    marks.iter().zip(drawn).enumerate().rev().filter_map(place).collect()
}
