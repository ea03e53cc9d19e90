//! Marks to shapes.

use crate::Error;
use crate::axis::Scale;
use crate::chart::{Mark, MarkShape};
use crate::geometry::{clip, resample, thin};
use crate::scene::{Point, Rect, Shape};

/// The usual thickness of a curve, as a share of the font size.
const LINE_WIDTH: f64 = 0.17;

pub struct Plane<'a> {
    pub x: Scale,
    pub y: Scale,
    pub area: Rect,
    pub em: f64,
    pub columns: &'a [Vec<f64>],
}

/// A mark's shapes, and the points by which its label may stand.
#[derive(Default)]
pub struct Drawn {
    pub shapes: Vec<Shape>,
    pub anchors: Vec<Point>,
}

impl MarkShape {
    /// The columns that this mark places along x, and those along y.
    pub fn columns(self) -> (Vec<usize>, Vec<usize>) {
        match self {
            MarkShape::Line(x, y) | MarkShape::Dots(x, y) | MarkShape::Arrows(x, y, ..) => (vec![x], vec![y]),
            MarkShape::Area(x, a, b) => (vec![x], vec![a, b]),
            _ => (Vec::new(), Vec::new()),
        }
    }
}

pub fn column(columns: &[Vec<f64>], index: usize) -> Result<&[f64], Error> {
    columns.get(index).map(Vec::as_slice).ok_or(Error::MissingColumn(index))
}

impl Plane<'_> {
    pub fn across(&self, x: f64) -> f64 {
        self.area.left + self.x.share(x) * (self.area.right - self.area.left)
    }

    pub fn down(&self, y: f64) -> f64 {
        self.area.bottom - self.y.share(y) * (self.area.bottom - self.area.top)
    }

    fn points(&self, x: usize, y: usize) -> Result<Vec<Point>, Error> {
        let (xs, ys) = (column(self.columns, x)?, column(self.columns, y)?);
        Ok(xs.iter().zip(ys).map(|(&x, &y)| (self.across(x), self.down(y))).collect())
    }

    /// The plotting area, and a hair more: a curve that runs along its edge must not flicker in and out.
    fn window(&self) -> Rect {
        let Rect { left, top, right, bottom } = self.area;
        Rect { left: left - 0.01, top: top - 0.01, right: right + 0.01, bottom: bottom + 0.01 }
    }

    pub fn draw(&self, mark: &Mark) -> Result<Drawn, Error> {
        let Rect { left, top, right, bottom } = self.area;
        Ok(match mark.shape {
            MarkShape::Line(x, y) => self.line(mark, &self.points(x, y)?),
            MarkShape::AtX(x) => self.line(mark, &[(self.across(x), bottom), (self.across(x), top)]),
            MarkShape::AtY(y) => self.line(mark, &[(left, self.down(y)), (right, self.down(y))]),
            MarkShape::Dots(x, y) => {
                let mut anchors = self.points(x, y)?;
                anchors.retain(|&point| self.window().contains(point));
                let radius = 2.0 * LINE_WIDTH * self.em * mark.weight;
                Drawn { shapes: anchors.iter().map(|&centre| Shape::Disc { centre, radius }).collect(), anchors }
            }
            MarkShape::Area(x, a, b) => self.area(&self.points(x, a)?, &self.points(x, b)?),
            MarkShape::Cells(..) => Drawn::default(),
            MarkShape::Band(from, to) => self.band(self.across(from), self.across(to)),
            MarkShape::Arrows(x, y, dx, dy) => {
                let slopes = column(self.columns, dx)?.iter().zip(column(self.columns, dy)?);
                let arrows = self
                    .points(x, y)?
                    .into_iter()
                    .zip(slopes)
                    .filter_map(|(at, (&dx, &dy))| self.arrow(at, dx, dy, mark.weight));
                Drawn { shapes: arrows.collect(), anchors: Vec::new() }
            }
        })
    }

    fn line(&self, mark: &Mark, points: &[Point]) -> Drawn {
        let mut drawn = Drawn::default();
        for part in clip(points, &self.window()) {
            let points = thin(&part);
            drawn.anchors.extend(resample(&points, self.em));
            drawn.shapes.push(Shape::Path {
                points,
                width: LINE_WIDTH * self.em * mark.weight,
                dash: mark.dash.pattern(),
            });
        }
        drawn
    }

    fn area(&self, one: &[Point], other: &[Point]) -> Drawn {
        let is_drawable = |(a, b): &(&Point, &Point)| (a.0 + a.1 + b.1).is_finite();
        let pairs = one.iter().zip(other).filter(is_drawable);
        let (one, mut other): (Vec<Point>, Vec<Point>) =
            pairs.map(|(&a, &b)| (self.area.clamp(a), self.area.clamp(b))).unzip();
        // The label stands by the middle of the area where it is at least half its greatest height.
        let heights = || one.iter().zip(&other).map(|(a, b)| ((a.0, (a.1 + b.1) / 2.0), (a.1 - b.1).abs()));
        let greatest = heights().fold(0.0, |greatest: f64, (_, height)| greatest.max(height));
        let anchors = heights().filter(|&(_, height)| height >= greatest / 2.0).map(|(middle, _)| middle).collect();
        other.reverse();
        let outline = [thin(&one), thin(&other)].concat();
        Drawn { shapes: Vec::from_iter((!outline.is_empty()).then_some(Shape::Polygon(outline))), anchors }
    }

    fn band(&self, from: f64, to: f64) -> Drawn {
        let band = Rect { left: from.max(self.area.left), right: to.min(self.area.right), ..self.area };
        if from.is_nan() || to.is_nan() || band.left >= band.right {
            return Drawn::default();
        }
        let middle = (band.left + band.right) / 2.0;
        let anchors = resample(&[(middle, band.bottom), (middle, band.top + 0.8 * self.em)], self.em / 2.0).collect();
        Drawn { shapes: vec![Shape::Polygon(band.corners())], anchors }
    }

    /// One stroke: out to the tip, then round the head.
    fn arrow(&self, at: Point, dx: f64, dy: f64, weight: f64) -> Option<Shape> {
        let dx = dx / (self.x.max - self.x.min) * (self.area.right - self.area.left);
        let dy = -dy / (self.y.max - self.y.min) * (self.area.bottom - self.area.top);
        let scale = 0.55 * weight.sqrt() * self.em / dx.hypot(dy);
        let (dx, dy) = (dx * scale, dy * scale);
        let point = |along: f64, aside: f64| (at.0 + along * dx - aside * dy, at.1 + along * dy + aside * dx);
        let points = vec![point(-1.0, 0.0), point(1.0, 0.0), point(0.4, 0.35), point(1.0, 0.0), point(0.4, -0.35)];
        let is_inside = points.iter().all(|&point| self.area.contains(point));
        is_inside.then_some(Shape::Path { points, width: 0.07 * weight * self.em, dash: &[] })
    }
}
