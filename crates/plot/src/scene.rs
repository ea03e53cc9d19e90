//! Shapes ready to paint, in CSS pixels from the top left corner.

use crate::chart::Color;

pub type Point = (f64, f64);

/// A rectangle, in CSS pixels from the drawing's top left corner.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
pub struct Rect {
    /// The x of the left edge.
    pub left: f64,
    /// The y of the top edge, which is less than `bottom`.
    pub top: f64,
    /// The x of the right edge.
    pub right: f64,
    /// The y of the bottom edge.
    pub bottom: f64,
}

impl Rect {
    /// Whether the point is inside the rectangle or on its edge.
    pub fn contains(&self, (x, y): Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }

    /// Whether the two rectangles share some area. Touching edges do not count.
    pub fn overlaps(&self, other: &Rect) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    pub(crate) fn clamp(&self, (x, y): Point) -> Point {
        (x.clamp(self.left, self.right), y.clamp(self.top, self.bottom))
    }

    pub(crate) fn corners(&self) -> Vec<Point> {
        vec![(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]
    }
}

/// The part of a text that is put at its position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    /// Its left end.
    Left,
    /// Its middle.
    Middle,
    /// Its right end.
    Right,
}

/// One thing to paint. Points are `(x, y)` in CSS pixels from the drawing's top left corner.
#[derive(Clone, Debug)]
pub enum Shape {
    /// A line through points.
    Path {
        /// The points, in order.
        points: Vec<Point>,
        /// The line's thickness.
        width: f64,
        /// The lengths of strokes and gaps, in line widths. Empty for a solid line.
        dash: &'static [f64],
    },
    /// A filled polygon with these corners.
    Polygon(Vec<Point>),
    /// A filled circle.
    Disc {
        /// Its centre.
        centre: Point,
        /// Its radius.
        radius: f64,
    },
    /// One line of text, in the frame's font.
    Text {
        /// What it says.
        text: String,
        /// Its position, halfway up the line.
        at: Point,
        /// The part of the text that is at that position.
        anchor: Anchor,
        /// Whether it is in bold.
        bold: bool,
    },
}

/// A chart that has been laid out: coloured shapes, ready to paint.
#[derive(Debug, Default)]
pub struct Scene {
    pub(crate) items: Vec<Item>,
}

#[derive(Debug)]
pub(crate) struct Item {
    pub shape: Shape,
    pub color: Color,
    pub opacity: f64,
}

impl Scene {
    /// The shapes, in the order in which they are painted.
    pub fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.items.iter().map(|item| &item.shape)
    }

    pub(crate) fn add(&mut self, shape: Shape, color: Color, opacity: f64) {
        self.items.push(Item { shape, color, opacity });
    }
}
