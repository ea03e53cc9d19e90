//! A run as a crowd of dots, for the page.

use epilab_core::{Change, Gathering};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::error::{argument, thrown};
use crate::model::Model;
use crate::read::{self, options};
use crate::write::{self, Float64Array, Uint32Array, column, indices};

#[wasm_bindgen]
impl Model {
    /// @internal The run as whole people, who change state only along flows and moves.
    #[wasm_bindgen(js_name = _crowd, unchecked_return_type = "_Crowd")]
    pub fn crowd(
        &self,
        #[wasm_bindgen(unchecked_param_type = "_CrowdOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let _CrowdOptions { params, until, span, people, seed } = argument("options", &options)?;
        let gathering = Gathering { params: read::or_empty(params), until, span, people, seed };
        let crowd = self.inner().crowd(&gathering).map_err(thrown)?;
        let packed = |change: &Change| u32::from(change.dot) << 16 | u32::from(change.from) << 8 | u32::from(change.to);
        Ok(write::value(&_Crowd {
            dots_per_unit: crowd.dots_per_unit,
            people_per_dot: crowd.people_per_dot,
            t: column(&crowd.t),
            counts: indices(&crowd.counts.concat()),
            start: indices(&crowd.start.iter().map(|&state| state.into()).collect::<Vec<_>>()),
            changes: indices(&crowd.changes.iter().map(packed).collect::<Vec<_>>()),
            changes_made: indices(&crowd.changes_made),
            states: crowd.states,
        }))
    }
}

options! {
    struct _CrowdOptions {
        #[tsify(optional)]
        params: Option<read::Numbers>,
        /// The time of the last frame.
        until: f64,
        /// The usual length of a run, which sets the times of the other frames.
        span: f64,
        /// The people in one unit of a state. By default 10 000 for a model in shares, and otherwise 1.
        #[tsify(optional)]
        people: Option<f64>,
        /// Follows the single events of the first run of an ensemble with this seed, `until` and population.
        #[tsify(optional)]
        seed: Option<u64>,
    }
}

/// A state is given by its index in `states`. The next index is the outside, where a dot is nobody.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct _Crowd {
    /// Those that hold people.
    states: Vec<String>,
    dots_per_unit: f64,
    people_per_dot: f64,
    /// The frames' times.
    t: Float64Array,
    /// The dots in each state, frame after frame.
    counts: Uint32Array,
    /// Each dot's state in the first frame.
    start: Uint32Array,
    /// Steps of single dots, in order, each as `dot << 16 | from << 8 | to`.
    changes: Uint32Array,
    /// For each frame, how many of the changes have been made by then.
    changes_made: Uint32Array,
}
