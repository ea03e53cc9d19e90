//! Equilibria, and what the page's phase planes and bifurcation diagrams draw.

use epilab_core::{BifurcationKind, EquilibriumKind, Error, OtherStates, Stability};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::error::{argument, thrown};
use crate::model::Model;
use crate::read::{self, ArrayLike, options};
use crate::write::{self, _Inline, Columns, Float64Array};

#[wasm_bindgen]
impl Model {
    /// The states in which the model stays, stable or not. It is a search from many first guesses, and can miss one.
    #[wasm_bindgen(unchecked_return_type = "Equilibrium[]")]
    pub fn equilibria(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "_Inline<_EquilibriaOptions>")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let _EquilibriaOptions { params } = argument("options", &options)?;
        let found = self.inner().equilibria(&read::or_empty(params)).map_err(thrown)?;
        Ok(write::list(found.iter().map(|one| write::value(&Equilibrium::from(one)))))
    }

    /// @internal The equilibria over a range of one parameter.
    #[wasm_bindgen(js_name = _branches, unchecked_return_type = "_Branches")]
    pub fn branches(
        &self,
        #[wasm_bindgen(unchecked_param_type = "_BranchesOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let _BranchesOptions { param, range, params } = argument("options", &options)?;
        let found = self.inner().branches(&param, pair("range", &range)?, &read::or_empty(params)).map_err(thrown)?;
        Ok(write::value(&_Branches {
            branches: found.branches.iter().map(_Branch::from).collect(),
            bifurcations: found.bifurcations.iter().map(_Bifurcation::from).collect(),
            extents: write::columns(&found.extents),
            has_lines: found.has_lines,
        }))
    }

    /// @internal The nullclines of two states, and their rates at the points `x`, `y`.
    #[wasm_bindgen(js_name = _nullclines, unchecked_return_type = "_Nullclines")]
    pub fn nullclines(
        &self,
        #[wasm_bindgen(unchecked_param_type = "_NullclinesOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let _NullclinesOptions { across, up, x_range, y_range, x, y, params } = argument("options", &options)?;
        let params = read::or_empty(params);
        let plane = self.inner().plane([&across, &up], &params).map_err(thrown)?;
        let lines = plane.nullclines([pair("xRange", &x_range)?, pair("yRange", &y_range)?]).map_err(thrown)?;
        let curve = |[x, y]: &[Vec<f64>; 2]| (write::column(x), write::column(y));
        Ok(write::value(&_Nullclines {
            lines: lines.iter().flatten().map(curve).collect(),
            rates: curve(&plane.rates_at(&x.0, &y.0)),
            others: match plane.others() {
                OtherStates::Absent => "absent",
                OtherStates::Irrelevant => "irrelevant",
                OtherStates::FromTotals => "totals",
                OtherStates::Free => "free",
            },
        }))
    }

    /// @internal The values of two states along a run from a point of their plane.
    #[wasm_bindgen(js_name = _pathFrom, unchecked_return_type = "[Float64Array, Float64Array]")]
    pub fn path_from(
        &self,
        #[wasm_bindgen(unchecked_param_type = "_PathOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let _PathOptions { across, up, point, until, params } = argument("options", &options)?;
        let (params, point) = (read::or_empty(params), pair("point", &point)?);
        let run =
            self.inner().plane([&across, &up], &params).and_then(|plane| plane.path(point, until)).map_err(thrown)?;
        let series = [&across, &up].into_iter().filter_map(|name| run.series.iter().find(|one| one.name == *name));
        Ok(write::list(series.map(|one| write::value(&write::column(&one.values)))))
    }
}

fn pair(name: &str, numbers: &ArrayLike<f64>) -> Result<[f64; 2], JsValue> {
    numbers.0[..].try_into().map_err(|_| thrown(Error::bad_option(name, "list")))
}

options! {
    struct _EquilibriaOptions {
        #[tsify(optional)]
        params: Option<read::Numbers>,
    }
}

options! {
    struct _BranchesOptions {
        param: String,
        range: ArrayLike<f64>,
        #[tsify(optional)]
        params: Option<read::Numbers>,
    }
}

options! {
    struct _NullclinesOptions {
        across: String,
        up: String,
        x_range: ArrayLike<f64>,
        y_range: ArrayLike<f64>,
        x: ArrayLike<f64>,
        y: ArrayLike<f64>,
        #[tsify(optional)]
        params: Option<read::Numbers>,
    }
}

options! {
    struct _PathOptions {
        across: String,
        up: String,
        point: ArrayLike<f64>,
        until: f64,
        #[tsify(optional)]
        params: Option<read::Numbers>,
    }
}

/// A state in which the model stays.
#[derive(Serialize, Tsify)]
struct Equilibrium {
    /// A state that only counts, such as the dead, is left out unless a conserved total fixes it.
    state: write::Numbers,
    /// With the greatest real part first, and without the zeros of conserved totals and of states that only count.
    /// With delays, the roots of the characteristic equation that grow, and some of those that fade.
    eigenvalues: Vec<_Inline<_Complex>>,
    /// Whether small disturbances die away. It is false for a centre.
    stable: bool,
    #[tsify(type = r#""node" | "spiral" | "saddle" | "centre" | "line" | "level" | "degenerate" | "undecided""#)]
    kind: &'static str,
    /// That of the longest-lasting oscillation around it, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    period: Option<f64>,
    /// 0 if it stands alone. Otherwise it is one point of a line (1), a plane (2) or a larger set of rest points.
    dimension: u32,
    /// For a line: the states along the stretch that has this point's stability.
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<Columns>,
}

#[derive(Serialize, Tsify)]
struct _Complex {
    re: f64,
    im: f64,
}

impl From<&epilab_core::Equilibrium> for Equilibrium {
    fn from(found: &epilab_core::Equilibrium) -> Self {
        Self {
            state: write::numbers(&found.state),
            eigenvalues: found.eigenvalues.iter().map(|&(re, im)| _Complex { re, im }).collect(),
            stable: found.stable,
            kind: match found.kind {
                EquilibriumKind::Node => "node",
                EquilibriumKind::Spiral => "spiral",
                EquilibriumKind::Saddle => "saddle",
                EquilibriumKind::Centre => "centre",
                EquilibriumKind::Line => "line",
                EquilibriumKind::Level => "level",
                EquilibriumKind::Degenerate => "degenerate",
                _ => "undecided",
            },
            period: found.period,
            dimension: found.dimension as u32,
            line: found.line.as_deref().map(write::columns),
        }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct _Branches {
    branches: Vec<_Branch>,
    bifurcations: Vec<_Bifurcation>,
    /// Each state's least and greatest value, but for where a branch runs off to infinity.
    extents: Columns,
    /// Whether there are also whole lines of rest points, which make no branches.
    has_lines: bool,
}

#[derive(Serialize, Tsify)]
struct _Branch {
    values: Float64Array,
    states: Columns,
    #[tsify(type = r#""stable" | "unstable" | "neutral""#)]
    stability: &'static str,
}

impl From<&epilab_core::Branch> for _Branch {
    fn from(branch: &epilab_core::Branch) -> Self {
        let stability = match branch.stability {
            Stability::Stable => "stable",
            Stability::Unstable => "unstable",
            Stability::Neutral => "neutral",
        };
        Self { values: write::column(&branch.values), states: write::columns(&branch.states), stability }
    }
}

#[derive(Serialize, Tsify)]
struct _Bifurcation {
    #[tsify(type = r#""fold" | "exchange" | "pitchfork" | "hopf""#)]
    kind: &'static str,
    value: f64,
    state: write::Numbers,
    #[serde(skip_serializing_if = "Option::is_none")]
    period: Option<f64>,
}

impl From<&epilab_core::Bifurcation> for _Bifurcation {
    fn from(point: &epilab_core::Bifurcation) -> Self {
        let kind = match point.kind {
            BifurcationKind::Fold => "fold",
            BifurcationKind::Exchange => "exchange",
            BifurcationKind::Pitchfork => "pitchfork",
            BifurcationKind::Hopf => "hopf",
        };
        Self { kind, value: point.value, state: write::numbers(&point.state), period: point.period }
    }
}

#[derive(Serialize, Tsify)]
struct _Nullclines {
    /// One for each axis, or none if the two states do not decide their own rates.
    lines: Vec<(Float64Array, Float64Array)>,
    rates: (Float64Array, Float64Array),
    /// How the states that are on neither axis bear on the plane.
    #[tsify(type = r#""absent" | "irrelevant" | "totals" | "free""#)]
    others: &'static str,
}
