//! Puts each name beside its own line, clear of the other lines and names.

use crate::chart::Place;
use crate::geometry;
use crate::scene::{Point, Rect};

/// The side of a cell in the map of where lines run, in pixels.
const CELL_SIZE: f64 = 4.0;
/// Places tried along each line.
const PLACES_PER_LINE: usize = 24;
/// Sides of a point on which a label may stand, best first: (-1, -1) is above and to the left.
const SIDES: [Point; 8] =
    [(0.0, -1.0), (-1.0, -1.0), (1.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 1.0), (1.0, 1.0), (-1.0, 0.0)];
const STRAIGHT_SIDES: [Point; 4] = [(0.0, -1.0), (0.0, 1.0), (1.0, 0.0), (-1.0, 0.0)];
/// Lengths of leaders, as multiples of the font size.
const LEADER_LENGTHS: [f64; 3] = [1.6, 2.8, 4.2];
/// A leader is as bad as this many cells of ink under a label.
const LEADER_COST: f64 = 6.0;

/// Where a label is, relative to a point of its mark. Gaps are in pixels.
#[derive(Clone, Copy)]
pub enum Offset {
    On,
    Beside(f64),
    Away(f64),
}

#[derive(Clone, Copy)]
pub struct Spot {
    pub label: Rect,
    /// A thin line from the mark to a label that stands away from it.
    pub leader: Option<[Point; 2]>,
    cost: f64,
}

pub struct Placer {
    area: Rect,
    columns: usize,
    inked: Vec<bool>,
    taken: Vec<Rect>,
}

impl Placer {
    pub fn new(area: Rect) -> Self {
        let [columns, rows] =
            [area.right - area.left, area.bottom - area.top].map(|side| (side / CELL_SIZE) as usize + 1);
        Self { area, columns, inked: vec![false; columns * rows], taken: Vec::new() }
    }

    fn cell(&self, point: Point) -> (usize, usize) {
        let (x, y) = self.area.clamp(point);
        (((x - self.area.left) / CELL_SIZE) as usize, ((y - self.area.top) / CELL_SIZE) as usize)
    }

    pub fn avoid(&mut self, line: &[Point]) {
        for point in geometry::resample(line, CELL_SIZE) {
            let (column, row) = self.cell(point);
            self.inked[row * self.columns + column] = true;
        }
    }

    fn ink_under(&self, label: &Rect) -> usize {
        let first = self.cell((label.left, label.top));
        let last = self.cell((label.right, label.bottom));
        let row = |row: usize| &self.inked[row * self.columns..][first.0..=last.0];
        (first.1..=last.1).flat_map(row).filter(|&&inked| inked).count()
    }

    /// The best free place for a label of this size by one of the `anchors`.
    pub fn find(&self, anchors: &[Point], wish: Place, size: Point, offset: Offset) -> Option<Spot> {
        let last = anchors.len().checked_sub(1)?;
        let best = match wish {
            Place::Start => 0,
            Place::Middle => last / 2,
            Place::End => last,
            Place::Peak => (0..=last).min_by(|&a, &b| anchors[a].1.total_cmp(&anchors[b].1))?,
        };
        let (sides, gap, toll): (&[Point], f64, f64) = match offset {
            Offset::On => (&[(0.0, 0.0)], 0.0, 0.0),
            Offset::Beside(gap) => (&SIDES, gap, 0.0),
            Offset::Away(gap) => (&STRAIGHT_SIDES, gap, LEADER_COST + gap / size.1),
        };

        let mut choice: Option<Spot> = None;
        for i in [best].into_iter().chain((0..=last).step_by(last / PLACES_PER_LINE + 1)) {
            for (rank, side) in sides.iter().enumerate() {
                let near = (anchors[i].0 + side.0 * gap, anchors[i].1 + side.1 * gap);
                let left = near.0 + (side.0 - 1.0) * size.0 / 2.0;
                let top = near.1 + (side.1 - 1.0) * size.1 / 2.0;
                let label = Rect { left, top, right: left + size.0, bottom: top + size.1 };
                let leader = matches!(offset, Offset::Away(_)).then_some([anchors[i], near]);
                let distaste = toll + 6.0 * i.abs_diff(best) as f64 / anchors.len() as f64 + 0.1 * rank as f64;
                if choice.is_none_or(|least| distaste < least.cost) && self.is_free(&label, leader) {
                    let cost = distaste + self.ink_under(&label) as f64;
                    choice = choice.filter(|least| least.cost <= cost).or(Some(Spot { label, leader, cost }));
                }
            }
        }
        choice
    }

    /// Beside its line if there is room, and otherwise further off, at the end of a leader.
    pub fn find_clear(&self, anchors: &[Point], wish: Place, size: Point, em: f64) -> Option<Spot> {
        let mut choice = self.find(anchors, wish, size, Offset::Beside(0.4 * em));
        for gap in LEADER_LENGTHS {
            if choice.is_none_or(|spot| spot.cost > LEADER_COST) {
                let away = self.find(anchors, wish, size, Offset::Away(gap * em));
                choice = choice.into_iter().chain(away).min_by(|a, b| a.cost.total_cmp(&b.cost));
            }
        }
        choice
    }

    fn is_free(&self, label: &Rect, leader: Option<[Point; 2]>) -> bool {
        self.area.contains((label.left, label.top))
            && self.area.contains((label.right, label.bottom))
            && !self.taken.iter().any(|other| other.overlaps(label))
            && leader.map(around).is_none_or(|leader| !self.taken.iter().any(|other| other.overlaps(&leader)))
    }

    pub fn take(&mut self, spot: &Spot) {
        self.taken.extend([spot.label].into_iter().chain(spot.leader.map(around)));
    }
}

fn around([a, b]: [Point; 2]) -> Rect {
    Rect { left: a.0.min(b.0) - 1.0, top: a.1.min(b.1) - 1.0, right: a.0.max(b.0) + 1.0, bottom: a.1.max(b.1) + 1.0 }
}
