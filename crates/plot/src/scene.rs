//! Shapes ready to paint, in CSS pixels from the top left corner.

use crate::chart::Color;

pub type Point = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn contains(&self, (x, y): Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }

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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    Left,
    Middle,
    Right,
}

#[derive(Clone, Debug)]
pub enum Shape {
    Path {
        points: Vec<Point>,
        width: f64,
        dash: &'static [f64],
    },
    Polygon(Vec<Point>),
    Disc {
        centre: Point,
        radius: f64,
    },
    /// `at` is halfway up the line of text.
    Text {
        text: String,
        at: Point,
        anchor: Anchor,
        bold: bool,
    },
}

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
    pub fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.items.iter().map(|item| &item.shape)
    }

    pub(crate) fn add(&mut self, shape: Shape, color: Color, opacity: f64) {
        self.items.push(Item { shape, color, opacity });
    }
}
