//! Where a model can rest, whether it returns there, and how that changes with a parameter.
//!
//! `structure` sets aside what makes the equations singular: conserved totals, and states that only count. `system` is
//! what is left, `search` finds its roots, and `curve` follows them along a line of rest points or over a parameter.
//! A model with delays is first rewritten by `transit`.

mod branches;
mod characteristic;
mod contour;
mod curve;
mod echelon;
mod newton;
mod plane;
mod search;
mod spectrum;
mod stability;
mod structure;
mod system;
mod tolerance;
mod totals;
mod transit;

pub use branches::{Bifurcation, BifurcationKind, Branch, Branches, Stability};
pub use plane::{Nullclines, OtherStates, Plane};
pub use stability::EquilibriumKind;

use crate::{Error, Model, limits, work};
use search::Root;
use structure::Structure;
use system::System;

/// A line of rest points with no end is followed to this many times the states' typical sizes.
const LINE_REACH: f64 = 3.0;

/// A state in which the model stays.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Equilibrium {
    /// The states' values. One that only counts, such as the dead, is left out unless a conserved total fixes it.
    pub state: Vec<(String, f64)>,
    /// The Jacobian's eigenvalues as real and imaginary parts, with the greatest real part first. The zeros that come
    /// from conserved totals, from states that only count and from a held level are left out. The list is empty where
    /// the rates have no derivative. With delays, these are the roots of the characteristic equation that grow, and
    /// some of those that fade.
    pub eigenvalues: Vec<(f64, f64)>,
    /// Whether small disturbances die away. On a line of rest points they may leave the model elsewhere on the line.
    pub stable: bool,
    /// What the paths around it look like.
    pub kind: EquilibriumKind,
    /// The period of the longest-lasting oscillation around it, if there is one.
    pub period: Option<f64>,
    /// 0 if it stands alone. Otherwise it is one point of a line (1), a plane (2) or a larger set of rest points.
    pub dimension: usize,
    /// For a line: each state's values along the stretch that has this point's stability.
    pub line: Option<Vec<(String, Vec<f64>)>>,
}

impl Model {
    /// The equilibria, stable or not, that have the same conserved totals as the start and no negative number of people.
    ///
    /// This is a search from many first guesses, and can miss one: `docs/equilibria.md` says when. It refuses a model
    /// whose rates depend on more than its states and their past, or that has more than [`limits::EQUILIBRIUM_STATES`] of them.
    ///
    /// ```
    /// let fishery = epilab_core::Model::new("state x = 1\nx' = x * (1 - x) - 0.21")?;
    /// let found = fishery.equilibria(&[])?;
    /// assert!((found[0].state[0].1 - 0.3).abs() < 1e-12 && !found[0].stable);
    /// assert!((found[1].state[0].1 - 0.7).abs() < 1e-12 && found[1].stable);
    /// # Ok::<(), epilab_core::Error>(())
    /// ```
    pub fn equilibria(&self, params: &[(String, f64)]) -> Result<Vec<Equilibrium>, Error> {
        let structure = Structure::new(self, params, None, limits::EQUILIBRIUM_STATES)?;
        let systems = System::all(&structure, params, None)?;
        let mut roots = search::roots(&systems, search::THOROUGH)?;
        for place in (0..structure.active.len()).rev() {
            crate::order::sort_by(&mut roots, |root| root.point[place]);
        }
        structure.check_judged()?;
        let found = roots.into_iter().map(|root| describe(&systems[root.system], root)).collect();
        work::check()?;
        Ok(found)
    }
}

fn describe(system: &System, Root { point, verdict, .. }: Root) -> Equilibrium {
    let line = (verdict.dimension == 1).then(|| {
        let typical = system.typical();
        let is_alike = |other: &[f64]| {
            other.iter().zip(&point).zip(&typical).all(|((x, here), size)| (x - here).abs() <= LINE_REACH * size)
                && stability::growing_modes(system, other).is_some_and(|count| (count == 0) == verdict.stable)
        };
        system.columns(&curve::through(system, &point, &typical, &is_alike))
    });
    Equilibrium {
        state: system.columns(&[point]).into_iter().map(|(name, column)| (name, column[0])).collect(),
        period: stability::period(system, &verdict.eigenvalues),
        eigenvalues: verdict.eigenvalues,
        stable: verdict.stable,
        kind: verdict.kind,
        dimension: verdict.dimension,
        line,
    }
}
