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
/// Another line this near to a label, as a multiple of the font size, could be taken for the label's own.
const RIVAL_DISTANCE: f64 = 0.9;
/// That is worse than any short leader. A leader pays it too, if it starts where another line runs.
const RIVAL_COST: f64 = 14.0;
const RIVAL_COST_WITH_LEADER: f64 = 4.0;
/// A band's label has no paper behind it, so a line through it is worse than any other place in the band.
const BAND_INK_COST: f64 = 8.0;

/// A peak rises above both ends of its line by this many times the least distance that can be seen.
const PEAK_HEIGHT: f64 = 6.0;

/// What runs through a cell: nothing, something that nobody would name, several lines, or else the line of one mark.
type Ink = u16;
const BLANK: Ink = 0;
const FAINT: Ink = 1;
const SHARED: Ink = 2;

fn ink_of(line: usize) -> Ink {
    Ink::try_from(line + 3).unwrap_or(SHARED)
}

/// A label that is looking for its place.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// The points of its mark by which it may stand.
    pub anchors: &'a [Point],
    pub wish: Place,
    pub size: Point,
    /// The index of its mark, if that is a line, and so could be mistaken for another.
    pub line: Option<usize>,
}

/// Where a label is, relative to a point of its mark. Gaps are in pixels.
#[derive(Clone, Copy)]
enum Offset {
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
    em: f64,
    inked: Vec<Ink>,
    taken: Vec<Rect>,
}

impl Placer {
    pub fn new(area: Rect, em: f64) -> Self {
        let [columns, rows] =
            [area.right - area.left, area.bottom - area.top].map(|side| (side / CELL_SIZE) as usize + 1);
        Self { area, columns, em, inked: vec![BLANK; columns * rows], taken: Vec::new() }
    }

    fn cell(&self, point: Point) -> (usize, usize) {
        let (x, y) = self.area.clamp(point);
        (((x - self.area.left) / CELL_SIZE) as usize, ((y - self.area.top) / CELL_SIZE) as usize)
    }

    /// `line` is the index of the mark, if a label nearby could be taken to name it.
    pub fn avoid(&mut self, points: &[Point], line: Option<usize>) {
        let ink = line.map_or(FAINT, ink_of);
        for point in geometry::resample(points, CELL_SIZE) {
            let (column, row) = self.cell(point);
            let cell = &mut self.inked[row * self.columns + column];
            *cell = if *cell > FAINT && ink > FAINT && *cell != ink { SHARED } else { ink.max(*cell) };
        }
    }

    /// The rows of cells that lie within `margin` of a rectangle.
    fn rows_under(&self, rect: &Rect, margin: f64) -> impl Iterator<Item = &[Ink]> {
        let first = self.cell((rect.left - margin, rect.top - margin));
        let last = self.cell((rect.right + margin, rect.bottom + margin));
        (first.1..=last.1).map(move |row| &self.inked[row * self.columns..][first.0..=last.0])
    }

    fn ink_under(&self, label: &Rect) -> usize {
        self.rows_under(label, 0.0).flatten().filter(|&&ink| ink != BLANK).count()
    }

    /// The price of the risk that a reader takes the label to name another line than its own.
    fn rivalry(&self, line: usize, label: &Rect, leader: Option<[Point; 2]>) -> f64 {
        let own = ink_of(line);
        let has_rival =
            |rect: &Rect, margin| self.rows_under(rect, margin).flatten().any(|&ink| ink > FAINT && ink != own);
        match leader {
            Some([start, _]) if has_rival(&around([start, start]), CELL_SIZE) => RIVAL_COST,
            _ if !has_rival(label, RIVAL_DISTANCE * self.em) => 0.0,
            Some(_) => RIVAL_COST_WITH_LEADER,
            None => RIVAL_COST,
        }
    }

    /// The better of `choice` and the places at this offset.
    fn improve(&self, mut choice: Option<Spot>, request: Request, offset: Offset, ink_cost: f64) -> Option<Spot> {
        let Request { anchors, wish, size, line } = request;
        let last = anchors.len().checked_sub(1)?;
        let best = match wish {
            Place::Start => 0,
            Place::Middle | Place::Apart => last / 2,
            Place::End => last,
            Place::Peak => (0..=last).min_by(|&a, &b| anchors[a].1.total_cmp(&anchors[b].1))?,
        };
        // A curve that is named for its peak may be all but zero elsewhere, so a leader at the peak beats its far end.
        let straying_cost = if matches!(wish, Place::Peak) { 24.0 } else { 6.0 };
        let (sides, gap, toll): (&[Point], f64, f64) = match offset {
            Offset::On => (&[(0.0, 0.0)], 0.0, 0.0),
            Offset::Beside(gap) => (&SIDES, gap, 0.0),
            Offset::Away(gap) => (&STRAIGHT_SIDES, gap, LEADER_COST + gap / size.1),
        };

        for i in [best].into_iter().chain((0..=last).step_by(last / PLACES_PER_LINE + 1)) {
            for (rank, side) in sides.iter().enumerate() {
                let near = (anchors[i].0 + side.0 * gap, anchors[i].1 + side.1 * gap);
                let left = near.0 + (side.0 - 1.0) * size.0 / 2.0;
                let top = near.1 + (side.1 - 1.0) * size.1 / 2.0;
                let label = Rect { left, top, right: left + size.0, bottom: top + size.1 };
                let leader = matches!(offset, Offset::Away(_)).then_some([anchors[i], near]);
                let distaste =
                    toll + straying_cost * i.abs_diff(best) as f64 / anchors.len() as f64 + 0.1 * rank as f64;
                let least = choice.map_or(f64::INFINITY, |spot| spot.cost);
                if distaste >= least || !self.is_free(&label, leader) {
                    continue;
                }
                let mut cost = distaste + ink_cost * self.ink_under(&label) as f64;
                if cost < least
                    && let Some(line) = line
                {
                    cost += self.rivalry(line, &label, leader);
                }
                if cost < least {
                    choice = Some(Spot { label, leader, cost });
                }
            }
        }
        choice
    }

    /// `gap` pixels from its mark if there is room, and otherwise further off, at the end of a leader.
    pub fn find_clear(&self, request: Request, gap: f64) -> Option<Spot> {
        let mut choice = self.improve(None, request, Offset::Beside(gap), 1.0);
        for length in LEADER_LENGTHS {
            if choice.is_none_or(|spot| spot.cost > LEADER_COST) {
                choice = self.improve(choice, request, Offset::Away(length * self.em), 1.0);
            }
        }
        choice
    }

    /// On the middle of a band, or to one side of the middle if a curve is in the way at every height.
    pub fn find_in_band(&self, request: Request) -> Option<Spot> {
        let choice = self.improve(None, request, Offset::On, BAND_INK_COST);
        if choice.is_some_and(|spot| spot.cost < BAND_INK_COST) {
            return choice;
        }
        self.improve(choice, request, Offset::Beside(0.4 * self.em), BAND_INK_COST)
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

/// The anchors round the one that is furthest from the other lines, as far as they are at least half as far.
/// A peak that the line has to itself comes before that, since a reader looks for a wave's name there.
///
/// A line that never leaves this one by `least` pixels is left out, since no place would tell the two apart.
pub fn stretch_apart<'a>(anchors: &'a [Point], others: &[&[Point]], least: f64) -> Option<&'a [Point]> {
    // All distances are squared.
    let mut distances = vec![f64::INFINITY; anchors.len()];
    for other in others {
        let own: Vec<f64> = anchors.iter().map(|&point| squared_distance(point, other)).collect();
        if own.iter().any(|&distance| distance > least * least) {
            distances.iter_mut().zip(own).for_each(|(nearest, distance)| *nearest = nearest.min(distance));
        }
    }
    let top = (0..anchors.len()).min_by(|&a, &b| anchors[a].1.total_cmp(&anchors[b].1))?;
    let is_peak = [0, anchors.len() - 1].iter().all(|&end| anchors[end].1 - anchors[top].1 > PEAK_HEIGHT * least);
    if is_peak && distances[top] > least * least {
        return Some(&anchors[top - 1..=top + 1]);
    }
    let best = (0..anchors.len()).max_by(|&a, &b| distances[a].total_cmp(&distances[b]))?;
    let is_near = |distance: &f64| *distance < distances[best] / 4.0;
    let start = distances[..best].iter().rposition(is_near).map_or(0, |i| i + 1);
    let end = distances[best..].iter().position(is_near).map_or(anchors.len(), |i| best + i);
    distances[best].is_finite().then(|| &anchors[start..end])
}

/// From a point to a line, which is taken to go on level after its end, as the curve of a run that has stopped would.
fn squared_distance((x, y): Point, line: &[Point]) -> f64 {
    let to_segment = |ends: &[Point]| {
        let (dx, dy) = (ends[1].0 - ends[0].0, ends[1].1 - ends[0].1);
        let (x, y) = (x - ends[0].0, y - ends[0].1);
        let share = ((x * dx + y * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
        (x - share * dx).powi(2) + (y - share * dy).powi(2)
    };
    let beyond = line.last().filter(|end| x > end.0).map_or(f64::INFINITY, |end| (y - end.1).powi(2));
    line.windows(2).map(to_segment).fold(beyond, f64::min)
}

fn around([a, b]: [Point; 2]) -> Rect {
    Rect { left: a.0.min(b.0) - 1.0, top: a.1.min(b.1) - 1.0, right: a.0.max(b.0) + 1.0, bottom: a.1.max(b.1) + 1.0 }
}
