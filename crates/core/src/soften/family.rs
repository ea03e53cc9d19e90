//! All the soft versions of one model: what they share, and how one of them is run and asked about.

use super::options::Softening;
use super::waves::{Ranges, Waves};
use crate::ast::{Expr, NameKind, Statement};
use crate::compile::names::in_order_of_use;
use crate::formula::comparisons::{Compared, Finding, OtherRuns};
use crate::{Code, Error, Model, Options, Run, limits};

/// A soft run gets this many steps, and so many more for each step of the rigid run. One that is blowing up races
/// through the waves of g, and would otherwise take as long as hundreds of sound ones.
const SPARE_STEPS: usize = 5000;
const STEPS_FOR_EACH_RIGID_STEP: usize = 50;

type Values = Vec<(String, f64)>;

pub struct Family {
    pub softening: Softening,
    pub rigid: Run,
    /// The options of a soft run, without `times`.
    options: Options,
    ranges: Ranges,
    /// The parameter's place among the parameters.
    param: usize,
    /// The states whose starts use the parameter.
    started: Vec<usize>,
}

impl Family {
    pub fn new(model: &Model, softening: &Softening) -> Result<Self, Error> {
        let program = &*model.program;
        let param = program.param_index(&softening.param)?;
        Error::require((0.0..=1.0).contains(&softening.size), "size", "size")?;
        let given = &softening.options;
        given.horizon(program.has_stop(), program.outputs.ids.len())?;
        let until = given.until.or(given.times.as_ref().and_then(|times| times.last().copied()));
        let mut options = Options { until, times: None, ..given.clone() };
        let rigid = model.simulate(&options)?;
        options.max_steps = limits::STEPS.min(SPARE_STEPS + STEPS_FOR_EACH_RIGID_STEP * rigid.stats.steps);

        let mut users = vec![softening.param.as_str()];
        let mut started = Vec::new();
        for (name, value) in in_order_of_use(&program.statements)? {
            let mut uses_param = false;
            value.each_name(&mut |used, _| uses_param |= users.contains(&used));
            match program.symbols.get(&name.text).filter(|_| uses_param) {
                Some(symbol) if symbol.kind == NameKind::State => started.push(symbol.index),
                Some(_) => users.push(&name.text),
                None => {}
            }
        }
        Ok(Self { softening: softening.clone(), ranges: Ranges::of(&rigid), rigid, options, param, started })
    }

    pub fn waves(&self, run: usize) -> Waves {
        Waves::draw(&self.ranges, self.softening.seed, run)
    }

    /// The soft model with these waves, or without any the rigid one.
    pub fn version<'a>(&'a self, waves: Option<&'a Waves>) -> Version<'a> {
        Version { family: self, waves, params: self.options.params.clone() }
    }
}

/// The rigid model or one of the soft ones, at some parameter values.
pub struct Version<'a> {
    family: &'a Family,
    waves: Option<&'a Waves>,
    params: Values,
}

impl Version<'_> {
    pub fn rigid_value(&self) -> Result<f64, Error> {
        Ok(self.family.rigid.model.program.param_values(&self.params)?[self.family.param])
    }

    /// The starts that use the parameter. A start cannot depend on itself, so g is taken at the rigid model's start.
    pub fn starts(&self, waves: &Waves) -> Result<Values, Error> {
        let Family { softening, rigid, started, .. } = self.family;
        let program = &*rigid.model.program;
        let mut values = program.start(&self.params)?;
        let g = waves.at(&values[program.inputs.states.clone()]);
        values[program.inputs.params.start + self.family.param] *= 1.0 + softening.size * g;
        program.follow_params(&mut values);
        let start =
            |&state: &usize| (program.state_name(state).to_owned(), values[program.inputs.states.start + state]);
        Ok(started.iter().map(start).collect())
    }

    /// The parameter is a `let` in it.
    fn soft_model(&self, waves: &Waves) -> Result<Model, Error> {
        let Family { softening, rigid, .. } = self.family;
        let g = waves.text(&rigid.model.states().collect::<Vec<_>>(), " ");
        let function = rigid.model.parse(&format!("{} * (1 + {} * ({g}))", self.rigid_value()?, softening.size))?;
        let starts = self.starts(waves)?;
        let soft = rigid.model.derived(|statements| {
            for statement in statements {
                match statement {
                    Statement::Param { name, .. } if name.text == softening.param => {
                        *statement = Statement::Let { name: name.clone(), value: function.clone() };
                    }
                    Statement::State { name, start, .. } => {
                        if let Some((_, value)) = starts.iter().find(|start| start.0 == name.text) {
                            *start = Expr::number(*value);
                        }
                    }
                    _ => {}
                }
            }
        });
        soft.map_err(|error| match error.code {
            Code::TooManySteps => error,
            _ => Error::new(Code::CannotSoften).text("name", &softening.param),
        })
    }

    pub fn simulate(&self, times: Vec<f64>) -> Result<Run, Error> {
        let Family { softening, rigid, options, .. } = self.family;
        let mut options = Options { params: self.params.clone(), times: Some(times), ..options.clone() };
        let Some(waves) = self.waves else { return rigid.model.simulate(&options) };
        options.params.retain(|param| param.0 != softening.param);
        self.soft_model(waves)?.simulate(&options)
    }

    /// `run` is this version's own.
    pub fn evaluate(&self, run: &Run, expr: &Expr) -> Result<Finding, Error> {
        let Softening { param, constants, .. } = &self.family.softening;
        let mut constants = constants.clone();
        constants.push((param.clone(), self.rigid_value()?));
        Compared { run, constants: &constants, others: self }.evaluate(expr)
    }
}

impl OtherRuns for Version<'_> {
    fn in_rigid_run(&self, expr: &Expr) -> Result<Finding, Error> {
        let rigid = Version { waves: None, params: self.params.clone(), ..*self };
        if self.params == self.family.options.params {
            return rigid.evaluate(&self.family.rigid, expr);
        }
        rigid.evaluate(&rigid.simulate(Vec::new())?, expr)
    }

    fn with_param(&self, name: &str, value: f64, expr: &Expr) -> Result<Finding, Error> {
        let mut other = Version { params: self.params.clone(), ..*self };
        other.params.push((name.to_owned(), value));
        other.evaluate(&other.simulate(Vec::new())?, expr)
    }
}
