//! The equilibria over a range of one parameter: a bifurcation diagram.

use super::echelon::{Rows, dot, largest};
use super::structure::Structure;
use super::system::System;
use super::{curve, newton, search, spectrum, stability};
use crate::{Error, Model, limits, order};

/// Branches are sought at so many values of the parameter, and beside both ends of its range.
const SEARCHES: usize = 9;
const GUESSES_PER_SEARCH: usize = 48;
const MAX_BRANCHES: usize = 40;
/// A branch that runs off is followed to this many times the states' usual sizes.
const REACH: f64 = 1e4;
/// A root this near to a branch lies on it.
const ON_BRANCH: f64 = 2e-3;
/// Points this near to each other are one.
const SAME_POINT: f64 = 1e-4;

/// What becomes of a small disturbance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stability {
    /// It dies away.
    Stable,
    /// It grows.
    Unstable,
    /// It does neither, as around a centre.
    Neutral,
}

/// A stretch of equilibria that all have one stability.
#[derive(Clone, Debug)]
pub struct Branch {
    /// The parameter's values along it.
    pub values: Vec<f64>,
    /// Each state's values along it.
    pub states: Vec<(String, Vec<f64>)>,
    /// That of all its points.
    pub stability: Stability,
}

/// The ways in which equilibria change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BifurcationKind {
    /// Two meet and vanish.
    Fold,
    /// One changes its stability, where another branch crosses it.
    Exchange,
    /// Oscillations around one begin to grow.
    Hopf,
    /// One changes its stability, where two others branch off it on the same side.
    Pitchfork,
}

/// A point at which equilibria change.
#[derive(Clone, Debug)]
pub struct Bifurcation {
    /// How they change.
    pub kind: BifurcationKind,
    /// The parameter's value.
    pub value: f64,
    /// The states' values.
    pub state: Vec<(String, f64)>,
    /// For the onset of oscillation, its period.
    pub period: Option<f64>,
}

/// The result of [`Model::branches`].
#[derive(Clone, Debug, Default)]
pub struct Branches {
    /// Those that were found.
    pub branches: Vec<Branch>,
    /// In the order of the parameter.
    pub bifurcations: Vec<Bifurcation>,
    /// Each state's least and greatest value, but for where a branch runs off to infinity.
    pub extents: Vec<(String, Vec<f64>)>,
    /// Whether there are also whole lines of rest points, which make no branches.
    pub has_lines: bool,
}

/// A system's place, and a root of it that ends with the parameter's value.
type Seed = (usize, Vec<f64>);

impl Model {
    /// Follows the equilibria as a parameter goes over a range.
    #[doc(hidden)]
    pub fn branches(&self, param: &str, range: [f64; 2], params: &[(String, f64)]) -> Result<Branches, Error> {
        let [low, high] = range;
        Error::require(low < high && (high - low).is_finite(), "range", "range")?;
        let varied = Some((self.program.inputs.params.start + self.program.param_index(param)?, range));
        let params_at = |value: f64| [params, &[(param.to_owned(), value)]].concat();
        let structure = Structure::new(self, &params_at(low.midpoint(high)), varied, limits::BRANCH_STATES)?;

        // Models are special at round values, which these avoid.
        let shares = (0..SEARCHES).map(|i| (i as f64 + 0.4671) / SEARCHES as f64).chain([0.00137, 0.99863]);
        let (mut seeds, mut has_lines, mut inner_count) = (Vec::new(), false, 0);
        for (i, value) in shares.map(|share| low + share * (high - low)).enumerate() {
            self.program.start(&params_at(value))?;
            let systems = System::all(&structure, &params_at(value), None)?;
            for root in search::roots(&systems, GUESSES_PER_SEARCH)? {
                if structure.has_delays() && systems[root.system].is_held() {
                    self.program.refuse_delays("level")?;
                }
                has_lines |= root.verdict.dimension > 0;
                if root.verdict.dimension == 0 {
                    seeds.push((root.system, [&root.point[..], &[value]].concat()));
                }
            }
            structure.check_judged()?;
            inner_count = if i < SEARCHES { seeds.len() } else { inner_count };
        }
        let systems = System::all(&structure, params, varied)?;
        let plain = &systems[systems.len() - 1];
        let inner: Rows = seeds[..inner_count].iter().map(|seed| seed.1.clone()).collect();
        let sizes = usual_sizes(plain, &seeds);
        let mut diagram = Diagram {
            systems: &systems,
            sizes,
            chains: Vec::new(),
            ends: Vec::new(),
            marked: Vec::new(),
            found: Branches::default(),
        };
        diagram.follow_all(seeds);
        diagram.find_pitchforks();
        structure.check_judged()?;
        let mut found = diagram.found;
        order::sort_by(&mut found.bifurcations, |point| point.value);
        let all: Rows = diagram.chains.into_iter().flatten().collect();
        let extents = plain.columns(if inner.is_empty() { &all } else { &inner }).into_iter().zip(plain.columns(&all));
        let extents = extents.map(|((name, inner), (_, all))| (name, extent(&inner, &all))).collect();
        Ok(Branches { has_lines, extents, ..found })
    }
}

/// The median size of each state at the roots where it is not 0.
fn usual_sizes(system: &System, seeds: &[Seed]) -> Vec<f64> {
    let usual = |(place, typical): (usize, f64)| {
        let mut sizes: Vec<f64> = seeds.iter().map(|seed| seed.1[place].abs()).filter(|&size| size > 0.0).collect();
        order::sort(&mut sizes);
        sizes.get(sizes.len() / 2).copied().unwrap_or(typical)
    };
    system.typical().into_iter().enumerate().map(usual).collect()
}

/// The least and greatest of 0 and of those values that are not far beyond the `usual` ones.
fn extent(usual: &[f64], values: &[f64]) -> Vec<f64> {
    let bound = 2.0 * largest(usual.iter().copied());
    let near = || values.iter().copied().filter(|value| bound == 0.0 || value.abs() <= bound);
    vec![near().fold(0.0, f64::min), near().fold(0.0, f64::max)]
}

/// Where a branch stops.
struct End {
    point: Vec<f64>,
    /// Whether the branch lies at greater values of the parameter.
    is_lower_end: bool,
    growing_modes: usize,
}

struct Diagram<'a> {
    systems: &'a [System<'a>],
    sizes: Vec<f64>,
    chains: Vec<Rows>,
    ends: Vec<End>,
    /// The points of the bifurcations.
    marked: Rows,
    found: Branches,
}

impl Diagram<'_> {
    fn distance(&self, a: &[f64], b: &[f64]) -> f64 {
        curve::distance(a, b, &self.systems[0].scales(a, &self.sizes))
    }

    fn follow_all(&mut self, mut seeds: Vec<Seed>) {
        seeds.reverse();
        while let Some((place, seed)) = seeds.pop().filter(|_| self.chains.len() < MAX_BRANCHES) {
            let system = &self.systems[place];
            let scales = system.scales(&seed, &self.sizes);
            if self.chains.iter().any(|chain| curve::distance_to_chain(&seed, chain, &scales) < ON_BRANCH) {
                continue;
            }
            let is_near =
                |point: &[f64]| point.iter().zip(&scales).take(seed.len() - 1).all(|(x, s)| x.abs() < REACH * s);
            let chain = self.without_crowded_ends(curve::through(system, &seed, &self.sizes, &is_near));
            if chain.len() > 2 {
                self.cut_at_bifurcations(system, &chain);
                for end in [&chain[0], &chain[chain.len() - 1]] {
                    seeds.splice(..0, self.seeds_beside(end));
                }
                self.chains.push(chain);
            }
        }
    }

    /// At an exchange, the crossing branch goes on to the other side of the point. At a pitchfork it turns back there.
    fn find_pitchforks(&mut self) {
        for (bifurcation, point) in self.found.bifurcations.iter_mut().zip(&self.marked) {
            let scales = self.systems[0].scales(point, &self.sizes);
            let last = point.len() - 1;
            let turns_here = |bend: &[Vec<f64>]| {
                let [before, middle, after] = [0, 1, 2].map(|i| bend[i][last] - point[last]);
                (middle - before) * (after - middle) <= 0.0
                    && before * after > 0.0
                    && curve::distance_to_chain(point, bend, &scales) < ON_BRANCH
            };
            let mut bends = self.chains.iter().flat_map(|chain| chain.windows(3));
            if bifurcation.kind == BifurcationKind::Exchange && bends.any(turns_here) {
                bifurcation.kind = BifurcationKind::Pitchfork;
            }
        }
    }

    /// Steps shrink towards an end, where an eigenvalue is often too near 0 for its sign to mean anything.
    fn without_crowded_ends(&self, chain: Rows) -> Rows {
        let last = chain.len() - 1;
        let is_apart = |point: &[f64]| [0, last].iter().all(|&end| self.distance(point, &chain[end]) > SAME_POINT);
        (0..=last).filter(|&i| i == 0 || i == last || is_apart(&chain[i])).map(|i| chain[i].clone()).collect()
    }

    /// A branch that stops at a corner of `min` or `if` goes on beyond it in another direction, perhaps on a level.
    fn seeds_beside(&self, end: &[f64]) -> Vec<Seed> {
        let last = end.len() - 1;
        let scales = self.systems[0].scales(end, &self.sizes);
        let mut normal = vec![0.0; end.len()];
        normal[last] = 1.0 / scales[last];
        let mut seeds = Vec::new();
        for (place, system) in self.systems.iter().enumerate().filter(|(_, system)| !system.equations.is_empty()) {
            for (side, factor) in [(-1.0, 0.98), (-1.0, 1.02), (1.0, 0.98), (1.0, 1.02)] {
                let mut guess: Vec<f64> = end.iter().map(|x| x * factor).collect();
                guess[last] = end[last] + side * 2.0 * ON_BRANCH * scales[last];
                let root = newton::solve(system, &guess, Some(&normal), curve::CORRECTIONS);
                let is_isolated =
                    |root: &[f64]| stability::eigenvalues(system, root).is_some_and(|all| !all.contains(&(0.0, 0.0)));
                let is_wanted =
                    |root: &Vec<f64>| self.distance(end, root) < 0.2 && system.is_admissible(root) && is_isolated(root);
                seeds.extend(root.filter(is_wanted).map(|root| (place, root)));
            }
        }
        seeds
    }

    fn cut_at_bifurcations(&mut self, system: &System, chain: &Rows) {
        let last = chain.len() - 1;
        let mut modes = stability::growing_modes(system, &chain[1]).unwrap_or(0);
        self.note_end(system, &chain[0], &chain[1], modes);
        let mut piece = chain[..2].to_vec();
        for pair in chain[1..last].windows(2) {
            let next_modes = stability::growing_modes(system, &pair[1]).unwrap_or(modes);
            if next_modes != modes {
                let point = self.locate(system, [&pair[0], &pair[1]], modes);
                let (kind, changes_stability) = (self.kind_of(system, pair, &point), modes == 0 || next_modes == 0);
                // One more growing mode changes nothing for an equilibrium that is unstable already.
                if changes_stability || kind == BifurcationKind::Fold {
                    self.mark(system, &point, kind);
                }
                piece.push(point.clone());
                if changes_stability {
                    self.add_branch(system, &std::mem::replace(&mut piece, vec![point]), modes);
                }
            }
            piece.push(pair[1].clone());
            modes = next_modes;
        }
        piece.push(chain[last].clone());
        self.add_branch(system, &piece, modes);
        self.note_end(system, &chain[last], &chain[last - 1], modes);
    }

    /// Two branches that stop at one corner, on one side of it, make a fold.
    fn note_end(&mut self, system: &System, point: &[f64], neighbour: &[f64], growing_modes: usize) {
        let is_lower_end = neighbour.last() > point.last();
        let meets = |other: &End| {
            other.is_lower_end == is_lower_end
                && other.growing_modes != growing_modes
                && self.distance(point, &other.point) < SAME_POINT
        };
        if self.ends.iter().any(meets) && system.is_inside_range(point) {
            self.mark(system, point, BifurcationKind::Fold);
        }
        self.ends.push(End { point: point.to_vec(), is_lower_end, growing_modes });
    }

    /// By bisection, where the number of growing modes changes from that of the first point.
    fn locate(&self, system: &System, ends: [&Vec<f64>; 2], modes: usize) -> Vec<f64> {
        let [mut before, mut after] = ends.map(Vec::clone);
        let scales = system.scales(&before, &self.sizes);
        let length = curve::distance(&before, &after, &scales);
        let direction: Vec<f64> = curve::moved(&after, &before, -1.0).iter().map(|along| along / length).collect();
        let normal = curve::normal(&direction, &scales);
        let middle = |a: &[f64], b: &[f64]| curve::moved(a, &curve::moved(b, a, -1.0), 0.5);
        for _ in 0..32 {
            let Some(root) = newton::solve(system, &middle(&before, &after), Some(&normal), newton::MAX_STEPS) else {
                break;
            };
            if stability::growing_modes(system, &root) == Some(modes) {
                before = root;
            } else {
                after = root;
            }
        }
        middle(&before, &after)
    }

    fn kind_of(&self, system: &System, pair: &[Vec<f64>], point: &[f64]) -> BifurcationKind {
        let normal = curve::normal(&curve::moved(&pair[1], &pair[0], -1.0), &system.scales(point, &self.sizes));
        let rise = |point: &[f64]| {
            curve::tangent(system, point, &self.sizes)
                .map_or(0.0, |along| along[along.len() - 1] * dot(&along, &normal))
        };
        match critical_period(system, point) {
            _ if rise(&pair[0]) * rise(&pair[1]) < 0.0 => BifurcationKind::Fold,
            Some(_) => BifurcationKind::Hopf,
            None => BifurcationKind::Exchange,
        }
    }

    fn mark(&mut self, system: &System, point: &[f64], kind: BifurcationKind) {
        if self.marked.iter().all(|other| self.distance(point, other) > SAME_POINT) {
            let state = system.columns(&[point.to_vec()]).into_iter().map(|(name, column)| (name, column[0])).collect();
            let period = critical_period(system, point).filter(|_| kind == BifurcationKind::Hopf);
            self.found.bifurcations.push(Bifurcation { kind, value: point[point.len() - 1], state, period });
            self.marked.push(point.to_vec());
        }
    }

    fn add_branch(&mut self, system: &System, points: &Rows, growing_modes: usize) {
        let is_neutral = |point: &Vec<f64>| {
            stability::eigenvalues(system, point).is_some_and(|all| all.iter().any(|value| value.0 == 0.0))
        };
        let stability = match growing_modes {
            0 if points.len() > 2 && is_neutral(&points[points.len() / 2]) => Stability::Neutral,
            0 => Stability::Stable,
            _ => Stability::Unstable,
        };
        let values = points.iter().map(|point| point[point.len() - 1]).collect();
        self.found.branches.push(Branch { values, states: system.columns(points), stability });
    }
}

/// The period of the eigenvalue that is nearest to neither growing nor fading, if it has one.
fn critical_period(system: &System, point: &[f64]) -> Option<f64> {
    let critical = stability::eigenvalues(system, point)?.into_iter().min_by(|a, b| a.0.abs().total_cmp(&b.0.abs()))?;
    spectrum::period(&[critical])
}
