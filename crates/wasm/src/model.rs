//! `Model`, as JavaScript sees it.

use epilab_core::{Error, Options, Param, Run, Search};
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::read::{self, Fields};
use crate::write;

/// A model text, compiled once and ready for any number of runs.
#[wasm_bindgen]
pub struct Model(epilab_core::Model);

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
        let (options, formulas) = simulate_options(&options).map_err(write::error)?;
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
        let table = Fields::new(&options).and_then(|mut fields| {
            let params = fields.take("params", read::numbers)?.unwrap_or_default();
            let states = fields.take("states", read::columns)?.unwrap_or_default();
            fields.finish()?;
            self.0.tabulate(&params, &states)
        });
        let table = table.map_err(write::error)?;
        Ok(write::object([("values", write::columns(&table.values)), ("rates", write::columns(&table.rates))]))
    }

    /// Searches for the parameters that make a formula least. It takes about 1200 runs, and always gives the same answer.
    #[wasm_bindgen(unchecked_return_type = "Optimum")]
    pub fn minimise(
        &self,
        #[wasm_bindgen(unchecked_param_type = "MinimiseOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let best = search(&options).and_then(|search| self.0.minimise(&search)).map_err(write::error)?;
        Ok(write::object([("params", write::numbers(&best.params)), ("value", best.value.into())]))
    }
}

struct Formulas {
    measures: Vec<String>,
    curves: Vec<String>,
    constants: Vec<(String, f64)>,
}

impl Formulas {
    fn describe(&self, run: &Run) -> Result<JsValue, Error> {
        let measures = self.each(&self.measures, |formula| run.measure(formula, &self.constants))?;
        Ok(write::run(run, &measures, &self.each(&self.curves, |formula| run.curve(formula, &self.constants))?))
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
fn with<T>(options: Options, value: Option<T>, set: fn(Options, T) -> Options) -> Options {
    value.into_iter().fold(options, set)
}

fn run_options(fields: &mut Fields) -> Result<Options, Error> {
    let params = fields.take("params", read::numbers)?.unwrap_or_default();
    let options = params.iter().fold(Options::default(), |options, (name, value)| options.param(name, *value));
    let options = with(options, fields.take("until", read::number)?, Options::until);
    let options = with(options, fields.take("rtol", read::number)?, Options::rtol);
    Ok(with(options, fields.take("stop", read::flag)?, Options::stop))
}

fn simulate_options(options: &JsValue) -> Result<(Options, Formulas), Error> {
    let mut fields = Fields::new(options)?;
    let options = with(run_options(&mut fields)?, fields.take("times", read::column)?, Options::times);
    let options = with(options, fields.take("eulerStep", read::number)?, Options::euler_step);
    let formulas = Formulas {
        measures: fields.take("measures", read::texts)?.unwrap_or_default(),
        curves: fields.take("curves", read::texts)?.unwrap_or_default(),
        constants: fields.take("constants", read::numbers)?.unwrap_or_default(),
    };
    fields.finish()?;
    Ok((options, formulas))
}

fn search(options: &JsValue) -> Result<Search, Error> {
    let mut fields = Fields::new(options)?;
    let (goal, free) = (fields.require("goal", read::text)?, fields.require("free", read::texts)?);
    let search = Search::new(&goal, free, run_options(&mut fields)?);
    let condition = fields.take("subjectTo", read::text)?;
    fields.finish()?;
    Ok(condition.iter().fold(search, |search, condition| search.subject_to(condition)))
}
