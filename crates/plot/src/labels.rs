//! Puts each name beside its own line, clear of the other lines and names.

use crate::chart::Place;
use crate::geometry;
use crate::scene::{Point, Rect};

/// The side of a cell in the map of where lines run, in pixels.
const CELL: f64 = 4.0;
/// Places tried along each line.
const TRIES: usize = 24;
/// Sides of a point on which a label may stand, best first: (-1, -1) is above and to the left.
const SIDES: [Point; 8] =
    [(0.0, -1.0), (-1.0, -1.0), (1.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 1.0), (1.0, 1.0), (-1.0, 0.0)];

pub struct Placer {
    area: Rect,
    columns: usize,
    inked: Vec<bool>,
    placed: Vec<Rect>,
}

impl Placer {
    pub fn new(area: Rect) -> Self {
        let [columns, rows] = [area.right - area.left, area.bottom - area.top].map(|side| (side / CELL) as usize + 1);
        Self { area, columns, inked: vec![false; columns * rows], placed: Vec::new() }
    }

    fn cell(&self, point: Point) -> (usize, usize) {
        let (x, y) = self.area.clamp(point);
        (((x - self.area.left) / CELL) as usize, ((y - self.area.top) / CELL) as usize)
    }

    pub fn avoid(&mut self, line: &[Point]) {
        for point in geometry::resample(line, CELL) {
            let (column, row) = self.cell(point);
            self.inked[row * self.columns + column] = true;
        }
    }

    fn ink_under(&self, label: &Rect) -> usize {
        let (first, last) = (self.cell((label.left, label.top)), self.cell((label.right, label.bottom)));
        let row = |row: usize| &self.inked[row * self.columns..][first.0..=last.0];
        (first.1..=last.1).flat_map(row).filter(|&&inked| inked).count()
    }

    /// The best free place for a label of this size by one of the `anchors`, or on one if `gap` is `None`.
    pub fn place(&mut self, anchors: &[Point], wish: Place, size: Point, gap: Option<f64>) -> Option<Rect> {
        let last = anchors.len().checked_sub(1)?;
        let best = match wish {
            Place::Start => 0,
            Place::Middle => last / 2,
            Place::End => last,
            Place::Peak => (0..=last).min_by(|&a, &b| anchors[a].1.total_cmp(&anchors[b].1))?,
        };
        let sides: &[Point] = if gap.is_some() { &SIDES } else { &[(0.0, 0.0)] };
        let reach = (size.0 / 2.0 + gap.unwrap_or(0.0), size.1 / 2.0 + gap.unwrap_or(0.0));

        let mut choice: Option<(f64, Rect)> = None;
        for i in [best].into_iter().chain((0..=last).step_by(last / TRIES + 1)) {
            for (rank, side) in sides.iter().enumerate() {
                let (x, y) = (anchors[i].0 + side.0 * reach.0, anchors[i].1 + side.1 * reach.1);
                let label = Rect {
                    left: x - size.0 / 2.0,
                    top: y - size.1 / 2.0,
                    right: x + size.0 / 2.0,
                    bottom: y + size.1 / 2.0,
                };
                let distaste = 6.0 * i.abs_diff(best) as f64 / anchors.len() as f64 + 0.1 * rank as f64;
                let is_free = self.area.contains((label.left, label.top))
                    && self.area.contains((label.right, label.bottom))
                    && !self.placed.iter().any(|other| other.overlaps(&label));
                if is_free && choice.is_none_or(|(least, _)| distaste < least) {
                    let cost = distaste + self.ink_under(&label) as f64;
                    choice = choice.filter(|&(least, _)| least <= cost).or(Some((cost, label)));
                }
            }
        }
        let (_, label) = choice?;
        self.placed.push(label);
        Some(label)
    }
}
