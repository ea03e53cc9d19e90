//! `Model`, as JavaScript sees it.

use epilab_core::{Error, Options, Search};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::error::{argument, thrown, thrown_with_run};
use crate::read::{self, ArrayLike, ReadonlyArray, options};
use crate::run::Run;
use crate::write::{self, Columns};

/// A model text, compiled once and ready for any number of runs.
#[wasm_bindgen]
pub struct Model(epilab_core::Model);

impl Model {
    pub(crate) fn inner(&self) -> &epilab_core::Model {
        &self.0
    }
}

#[wasm_bindgen]
impl Model {
    /// Throws a `ModelError` for the first error in the text.
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue) -> Result<Model, JsValue> {
        let text: String = argument("text", text)?;
        epilab_core::Model::new(&text).map(Self).map_err(thrown)
    }

    /// The errors in a text, in order; none if it is a model.
    #[wasm_bindgen(unchecked_return_type = "ModelError[]")]
    pub fn check(#[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue) -> Result<JsValue, JsValue> {
        let text: String = argument("text", text)?;
        Ok(write::list(epilab_core::Model::check(&text).into_iter().map(thrown)))
    }

    /// The places where a text is read in a way that its writer may not have meant. The model still runs.
    #[wasm_bindgen(unchecked_return_type = "ModelError[]")]
    pub fn warnings(#[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue) -> Result<JsValue, JsValue> {
        let text: String = argument("text", text)?;
        Ok(write::list(epilab_core::Model::warnings(&text).into_iter().map(thrown)))
    }

    /// The parameters, in the order of the text.
    #[wasm_bindgen(getter, unchecked_return_type = "Param[]")]
    pub fn params(&self) -> JsValue {
        write::list(self.0.params().iter().map(|param| {
            let slider = param.range.is_none().then(|| param.slider());
            write::value(&Param { name: &param.name, value: param.value, range: param.range, slider })
        }))
    }

    /// The states' names, in the order of the text.
    #[wasm_bindgen(getter, unchecked_return_type = "string[]")]
    pub fn states(&self) -> JsValue {
        write::list(self.0.states().map(JsValue::from))
    }

    /// Solves the model from t = 0. A fault on the way throws a `ModelError` whose `run` goes up to that moment.
    #[wasm_bindgen(unchecked_return_type = "Run")]
    pub fn simulate(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "SimulateOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let (options, formulas) = argument::<SimulateOptions>("options", &options)?.split();
        match self.0.simulate(&options) {
            Ok(run) => Ok(formulas.evaluate(&run).map_err(thrown)?.to_js()),
            Err(error) => {
                let error = self.0.blame_delays(error, &options);
                let partial = error.run.as_ref().and_then(|run| formulas.evaluate(run).ok());
                Err(thrown_with_run(&error, partial))
            }
        }
    }

    /// @internal A warning if a delay takes a state of plain equations below zero in this run.
    #[wasm_bindgen(js_name = _delayWarning, unchecked_return_type = "ModelError | undefined")]
    pub fn delay_warning(
        &self,
        #[wasm_bindgen(unchecked_param_type = "RunOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let options = argument::<RunOptions>("options", &options)?.into();
        Ok(self.0.delay_warning(&options).map_or(JsValue::UNDEFINED, thrown))
    }

    /// The model's `let`s and rates of change at states of your choosing, at t = 0 with every switch off.
    #[wasm_bindgen(unchecked_return_type = "Tabulated")]
    pub fn tabulate(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "TabulateOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let TabulateOptions { params, states } = argument("options", &options)?;
        let states: Vec<_> = read::or_empty(states).into_iter().map(|(name, column)| (name, column.0)).collect();
        let table = self.0.tabulate(&read::or_empty(params), &states).map_err(thrown)?;
        Ok(write::value(&Tabulated { values: write::columns(&table.values), rates: write::columns(&table.rates) }))
    }

    /// Searches for the parameters that make a formula least. It takes about 1200 runs, and always gives the same answer.
    #[wasm_bindgen(unchecked_return_type = "Optimum")]
    pub fn minimise(
        &self,
        #[wasm_bindgen(unchecked_param_type = "MinimiseOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let MinimiseOptions { goal, free, run, subject_to } = argument("options", &options)?;
        let mut search = Search::new(&goal, free, run.into());
        if let Some(condition) = subject_to {
            search = search.subject_to(&condition);
        }
        let best = self.0.minimise(&search).map_err(thrown)?;
        Ok(write::value(&Optimum { params: write::numbers(&best.params), value: best.value }))
    }
}

/// A `param` statement.
#[derive(Serialize, Tsify)]
struct Param<'a> {
    name: &'a str,
    value: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    range: Option<(f64, f64)>,
    /// For a parameter with no range: ends for a slider. They do not bound a fit or a search.
    #[serde(skip_serializing_if = "Option::is_none")]
    slider: Option<(f64, f64)>,
}

options! {
    /// What every kind of run takes.
    pub struct RunOptions {
        #[tsify(optional)]
        params: Option<read::Numbers>,
        /// Without it: the last of `times`, else 10 000 if the model has a `stop`, else 100.
        #[tsify(optional)]
        until: Option<f64>,
        /// `false` makes the run ignore `stop` statements.
        #[tsify(optional)]
        stop: Option<bool>,
        /// From 1e-13 to 0.1. The default, 1e-9, gives results right to 1e-6.
        #[tsify(optional)]
        rtol: Option<f64>,
    }
}

impl From<RunOptions> for Options {
    fn from(RunOptions { params, until, stop, rtol }: RunOptions) -> Self {
        set_if_given(span_options(params, until, stop), rtol, Options::rtol)
    }
}

/// The options that a random run has too.
pub fn span_options(params: Option<read::Numbers>, until: Option<f64>, stop: Option<bool>) -> Options {
    let params = read::or_empty(params);
    let options = params.iter().fold(Options::default(), |options, (name, value)| options.param(name, *value));
    set_if_given(set_if_given(options, until, Options::until), stop, Options::stop)
}

pub fn set_if_given<T>(options: Options, value: Option<T>, set: fn(Options, T) -> Options) -> Options {
    value.into_iter().fold(options, set)
}

options! {
    /// Options of `Model.simulate`.
    struct SimulateOptions {
        #[serde(flatten)]
        run: RunOptions,
        /// Gives the series at exactly these times, as far as the run goes.
        #[tsify(optional)]
        times: Option<ArrayLike<f64>>,
        /// Uses Euler's method with this step, in place of the adaptive solver.
        #[tsify(optional)]
        euler_step: Option<f64>,
        /// Formulas about the whole run, such as `final(dead)`.
        #[tsify(optional)]
        measures: Option<ReadonlyArray<String>>,
        /// Formulas to evaluate at each time, such as `k * x`.
        #[tsify(optional)]
        curves: Option<ReadonlyArray<String>>,
        /// Formulas to evaluate as a variable of your own takes these values, such as `never_infected(R, 0.001)` over `R`.
        #[tsify(optional)]
        graphs: Option<ReadonlyArray<write::_Inline<_Graph>>>,
        /// Further names for those formulas to use.
        #[tsify(optional)]
        constants: Option<read::Numbers>,
    }
}

options! {
    struct _Graph {
        formula: String,
        /// The name of the formula's variable.
        over: String,
        values: ArrayLike<f64>,
    }
}

impl SimulateOptions {
    /// What the solver needs, and what is asked about its result.
    fn split(self) -> (Options, Formulas) {
        let options = set_if_given(self.run.into(), self.times.map(|times| times.0), Options::times);
        let formulas = Formulas {
            measures: self.measures.unwrap_or_default(),
            curves: self.curves.unwrap_or_default(),
            graphs: self.graphs.unwrap_or_default(),
            constants: read::or_empty(self.constants),
        };
        (set_if_given(options, self.euler_step, Options::euler_step), formulas)
    }
}

struct Formulas {
    measures: Vec<String>,
    curves: Vec<String>,
    graphs: Vec<_Graph>,
    constants: Vec<(String, f64)>,
}

impl Formulas {
    fn evaluate(&self, run: &epilab_core::Run) -> Result<Run, Error> {
        let measures = each(&self.measures, |formula| run.measure(formula, &self.constants))?;
        let curves = each(&self.curves, |formula| run.curve(formula, &self.constants))?;
        let graph = |_Graph { formula, over, values }: &_Graph| {
            run.graph(formula, &self.constants, over, &values.0).map_err(|error| error.text("formula", formula))
        };
        let graphs = self.graphs.iter().map(graph).collect::<Result<Vec<_>, _>>()?;
        Ok(Run::new(run, &measures, &curves, &graphs))
    }
}

/// An error names its formula, because its line and column are not the model's.
fn each<T>(formulas: &[String], evaluate: impl Fn(&str) -> Result<T, Error>) -> Result<Vec<(String, T)>, Error> {
    let one =
        |formula: &String| Ok((formula.clone(), evaluate(formula).map_err(|error| error.text("formula", formula))?));
    formulas.iter().map(one).collect()
}

options! {
    /// Options of `Model.tabulate`.
    struct TabulateOptions {
        #[tsify(optional)]
        params: Option<read::Numbers>,
        /// Columns of one length. A state that is left out keeps its starting value.
        #[tsify(optional)]
        states: Option<read::Record<String, ArrayLike<f64>>>,
    }
}

/// Columns with one row for each point asked for.
#[derive(Serialize, Tsify)]
struct Tabulated {
    /// Each state, `let` and switch.
    values: Columns,
    /// Each state's rate of change.
    rates: Columns,
}

options! {
    /// Options of `Model.minimise`.
    struct MinimiseOptions {
        /// The formula to make least.
        goal: String,
        /// Parameters to vary, each over its range.
        free: ReadonlyArray<String>,
        #[serde(flatten)]
        run: RunOptions,
        /// A condition that a run must meet to count.
        #[tsify(optional)]
        subject_to: Option<String>,
    }
}

/// The best run that a search met. A better one may exist.
#[derive(Serialize, Tsify)]
struct Optimum {
    params: write::Numbers,
    value: f64,
}
