//! `Model`, as JavaScript sees it.

use epilab_core::{Error, Options, Param, Run, Search};
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::read::{self, Fields};
use crate::write;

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
        read::text("text", text).and_then(|text| epilab_core::Model::new(&text)).map(Self).map_err(write::error)
    }

    /// The errors in a text, in order; none if it is a model.
    #[wasm_bindgen(unchecked_return_type = "ModelError[]")]
    pub fn check(#[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue) -> Result<JsValue, JsValue> {
        let text = read::text("text", text).map_err(write::error)?;
        Ok(write::list(epilab_core::Model::check(&text).into_iter().map(write::error)))
    }

    #[wasm_bindgen(getter, unchecked_return_type = "Param[]")]
    pub fn params(&self) -> JsValue {
        let describe = |param: &Param| {
            let range = param.range.map(|(low, high)| ("range", write::list([low, high])));
            write::object([("name", (&param.name).into()), ("value", param.value.into())].into_iter().chain(range))
        };
        write::list(self.0.params().iter().map(describe))
    }

    #[wasm_bindgen(getter, unchecked_return_type = "string[]")]
    pub fn states(&self) -> JsValue {
        write::list(self.0.states())
    }

    /// Solves the model from t = 0. A fault on the way throws a `ModelError` whose `run` goes up to that moment.
    #[wasm_bindgen(unchecked_return_type = "Run")]
    pub fn simulate(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "SimulateOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let (options, formulas) = read::options(&options, simulate_options)?;
        match self.0.simulate(&options) {
            Ok(run) => formulas.describe(&run).map_err(write::error),
            Err(error) => {
                let partial = error.run.as_ref().and_then(|run| formulas.describe(run).ok());
                Err(write::error_with_run(&error, partial))
            }
        }
    }

    /// The model's `let`s and rates of change at states of your choosing, at t = 0 with every switch off.
    #[wasm_bindgen(unchecked_return_type = "Tabulated")]
    pub fn tabulate(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "TabulateOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let (params, states) =
            read::options(&options, |fields| Ok((fields.params()?, fields.take("states", read::columns)?)))?;
        let table = self.0.tabulate(&params, &states.unwrap_or_default()).map_err(write::error)?;
        Ok(write::object([("values", write::columns(&table.values)), ("rates", write::columns(&table.rates))]))
    }

    /// Searches for the parameters that make a formula least. It takes about 1200 runs, and always gives the same answer.
    #[wasm_bindgen(unchecked_return_type = "Optimum")]
    pub fn minimise(
        &self,
        #[wasm_bindgen(unchecked_param_type = "MinimiseOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let best = self.0.minimise(&read::options(&options, search)?).map_err(write::error)?;
        Ok(write::object([("params", write::numbers(&best.params)), ("value", best.value.into())]))
    }
}

struct Formulas {
    measures: Vec<String>,
    curves: Vec<String>,
    graphs: Vec<Graph>,
    constants: Vec<(String, f64)>,
}

/// A formula, the name of its variable, and that variable's values.
type Graph = (String, String, Vec<f64>);

fn graph(_: &str, value: &JsValue) -> Result<Graph, Error> {
    let mut fields = Fields::new(value)?;
    let graph = (
        fields.require("formula", read::text)?,
        fields.require("over", read::text)?,
        fields.require("values", read::column)?,
    );
    fields.finish().map(|()| graph)
}

impl Formulas {
    fn describe(&self, run: &Run) -> Result<JsValue, Error> {
        let measures = self.each(&self.measures, |formula| run.measure(formula, &self.constants))?;
        let curves = self.each(&self.curves, |formula| run.curve(formula, &self.constants))?;
        let graph = |(formula, over, values): &Graph| {
            run.graph(formula, &self.constants, over, values).map_err(|error| error.text("formula", formula))
        };
        Ok(crate::run::describe(
            run,
            &measures,
            &curves,
            &self.graphs.iter().map(graph).collect::<Result<Vec<_>, _>>()?,
        ))
    }

    /// An error names its formula, because its line and column are not the model's.
    fn each<T>(
        &self,
        formulas: &[String],
        evaluate: impl Fn(&str) -> Result<T, Error>,
    ) -> Result<Vec<(String, T)>, Error> {
        let one = |formula: &String| {
            Ok((formula.clone(), evaluate(formula).map_err(|error| error.text("formula", formula))?))
        };
        formulas.iter().map(one).collect()
    }
}

/// Applies `set` if the option is there.
pub(crate) fn with<T>(options: Options, value: Option<T>, set: fn(Options, T) -> Options) -> Options {
    value.into_iter().fold(options, set)
}

pub(crate) fn run_options(fields: &mut Fields) -> Result<Options, Error> {
    Ok(with(span_options(fields)?, fields.take("rtol", read::number)?, Options::rtol))
}

/// The options that a random run has too.
pub(crate) fn span_options(fields: &mut Fields) -> Result<Options, Error> {
    let params = fields.params()?;
    let options = params.iter().fold(Options::default(), |options, (name, value)| options.param(name, *value));
    let options = with(options, fields.take("until", read::number)?, Options::until);
    Ok(with(options, fields.take("stop", read::flag)?, Options::stop))
}

fn simulate_options(fields: &mut Fields) -> Result<(Options, Formulas), Error> {
    let options = with(run_options(fields)?, fields.take("times", read::column)?, Options::times);
    let options = with(options, fields.take("eulerStep", read::number)?, Options::euler_step);
    let formulas = Formulas {
        measures: fields.take("measures", read::texts)?.unwrap_or_default(),
        curves: fields.take("curves", read::texts)?.unwrap_or_default(),
        graphs: fields.take("graphs", |name, value| read::list(name, value, graph))?.unwrap_or_default(),
        constants: fields.take("constants", read::numbers)?.unwrap_or_default(),
    };
    Ok((options, formulas))
}

fn search(fields: &mut Fields) -> Result<Search, Error> {
    let (goal, free) = (fields.require("goal", read::text)?, fields.require("free", read::texts)?);
    let search = Search::new(&goal, free, run_options(fields)?);
    let condition = fields.take("subjectTo", read::text)?;
    Ok(condition.iter().fold(search, |search, condition| search.subject_to(condition)))
}
