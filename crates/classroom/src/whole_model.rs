//! An answer that is a whole model, whose curves must agree with those of the exercise's own.

use epilab_core::syntax::other_spelling;
use epilab_core::{Code, Error, Model, Options};

use crate::exercise::Entry;
use crate::marking::earned_share;
use crate::repair::{Compiled, Context};
use crate::{Mark, Status, Variant};

const TEST_INTERVALS: u32 = 16;
/// How far two curves may differ, as a share of the height.
const CURVE_TOLERANCE: f64 = 1e-3;

/// The `curves` of a model, one after another, at each random setting.
type Behaviour = Vec<Vec<f64>>;

/// The model's own name for a parameter of `uses`: a student may write `β` for `beta`.
fn param_for<'a>(model: &'a Model, name: &str) -> Option<&'a str> {
    let find = |name: &str| model.params().iter().map(|param| param.name.as_str()).find(|own| *own == name);
    find(name).or_else(|| find(&other_spelling(name)?))
}

impl Variant<'_> {
    pub(crate) fn read_model(&self, answer: &str) -> Result<Compiled, Error> {
        // In a model of one's own, `r` beside `R` is likelier to be a forgotten parameter than a slip.
        let context = Context { compile: &Model::new, names: &[], has_decimal_comma: false };
        let compiled = context.read(answer).map_err(|beyond| beyond.as_typed)?;
        let model = &compiled.model;
        let is_param = |name: &&str| param_for(model, name).is_some();
        let is_series =
            |name: &&str| model.states().chain(model.lets()).chain(model.switches()).any(|own| own == *name);
        if let Some(name) = self.exercise.list("uses").into_iter().find(|name| !is_param(name)) {
            return Err(Error::new(Code::UnknownParameter).text("name", name));
        } else if let Some(name) = self.exercise.list("curves").into_iter().find(|name| !is_series(name)) {
            return Err(Error::new(Code::UnknownName).text("name", name));
        }
        Ok(compiled)
    }

    fn behaviour(&self, model: &Model) -> Result<Behaviour, Error> {
        let mut curves = Vec::new();
        let times: Vec<f64> =
            (0..=TEST_INTERVALS).map(|i| self.exercise.until * f64::from(i) / f64::from(TEST_INTERVALS)).collect();
        for point in self.points()? {
            let options = point.iter().fold(Options::default(), |options, (name, value)| {
                options.param(param_for(model, name).unwrap_or(name), *value)
            });
            let run = model.simulate(&options.times(times.clone()).stop(false))?;
            for name in self.exercise.list("curves") {
                curves.push(
                    run.get(name).ok_or_else(|| Error::new(Code::UnknownName).text("name", name))?.values.clone(),
                );
            }
        }
        Ok(curves)
    }

    /// For each of the `curves`, whether it agrees at every setting.
    fn agreeing_curves(&self, given: &Behaviour, other: &Behaviour) -> Vec<bool> {
        let mut agreeing = vec![true; self.exercise.list("curves").len()];
        for ((given, other), curve) in given.iter().zip(other).zip((0..agreeing.len()).cycle()) {
            let size = other.iter().fold(0.0, |size: f64, value| size.max(value.abs()));
            agreeing[curve] &=
                !given.iter().zip(other).any(|(given, other)| (given - other).abs() > CURVE_TOLERANCE * size);
        }
        agreeing
    }

    /// `[mistake OLD => NEW]` is the exercise's model with that replacement.
    pub(crate) fn mistaken_model(&self, mistake: &Entry) -> Result<String, Error> {
        let argument = self.fill(mistake, &mistake.argument)?;
        let model = self.given_model();
        let change = argument.split_once("=>").filter(|(old, _)| model.contains(old.trim()));
        change.map(|(old, new)| model.replace(old.trim(), new.trim())).ok_or_else(|| mistake.bad_value())
    }

    pub(crate) fn mark_model(&self, answer: &str) -> Result<Mark, Error> {
        let behaviour_of = |text: &str| self.behaviour(&Model::new(text)?);
        let right = behaviour_of(&self.given_model()).map_err(|error| {
            self.exercise.need("curves").map_or_else(|missing| missing, |entry| entry.locate(error))
        })?;
        let given = match self.read_model(answer).map(|compiled| self.behaviour(&compiled.model)) {
            Ok(Ok(given)) => given,
            Ok(Err(problem)) => return Ok(Mark::with(Status::Wrong, problem)),
            Err(problem) => return Ok(Mark::with(Status::Unreadable, problem)),
        };
        let is_like = |mistake: &Entry| {
            let mistaken = behaviour_of(&self.mistaken_model(mistake)?).map_err(|error| mistake.locate(error))?;
            Ok(!self.agreeing_curves(&given, &mistaken).contains(&false))
        };
        let agreeing = self.agreeing_curves(&given, &right);
        let mut mark = self.judge(!agreeing.contains(&false), is_like)?;
        if let Some(curve) = agreeing.iter().position(|agrees| !agrees) {
            mark.problem = Some(Error::new(Code::ModelDiffers).text("name", self.exercise.list("curves")[curve]));
        }
        if mark.status == Status::Wrong && agreeing.contains(&true) {
            let at_start = behaviour_of(&self.section("start")?).map(|start| self.agreeing_curves(&start, &right));
            mark.share = earned_share(&agreeing, at_start.ok().as_slice());
        }
        Ok(Mark { curves: agreeing, ..mark })
    }
}
