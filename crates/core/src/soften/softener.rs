//! Runs the soft models one after another, and keeps what each of them gave.

use super::family::{Family, Version};
use super::options::{Softened, Softening, Verdict};
use super::text::soft_text;
use crate::ast::Expr;
use crate::chance::bundle;
use crate::formula::comparisons::Compared;
use crate::{Code, Error, Model, Run, limits, work};

/// So many runs with each verdict are always among those shown, so that a rare one can be seen.
const SHOWN_OF_EACH_VERDICT: usize = 3;

/// Softens a model a few runs at a time. It is outside the promise of stability.
#[doc(hidden)]
pub struct Softener {
    family: Family,
    /// The measures, and then the claim if there is one.
    formulas: Vec<Expr>,
    holds_when_rigid: Option<bool>,
    times: Vec<f64>,
    verdicts: Vec<Verdict>,
    measures: Vec<(String, Vec<f64>)>,
    /// Each holds run after run.
    curves: Vec<(String, Vec<f64>)>,
}

impl Softener {
    /// Checks the options and makes the rigid run, but no soft one yet.
    pub fn new(model: &Model, softening: &Softening) -> Result<Self, Error> {
        let Softening { options, param, runs, measures, claim, constants, .. } = softening;
        Error::require(*runs > 0, "runs", "positive")?;
        Error::at_most("runs", *runs, limits::RUNS)?;
        let family = Family::new(model, softening)?;

        let times = options.times.clone().unwrap_or_default();
        let usual = || model.states().chain([param.as_str()]).map(str::to_owned).collect();
        let curves: Vec<String> = softening.curves.clone().unwrap_or_else(usual);
        if let Some(name) = curves.iter().find(|&name| name != param && family.rigid.get(name).is_none()) {
            return Err(Error::new(Code::UnknownName).text("name", name));
        }
        if (times.len().saturating_mul(curves.len()) + measures.len()).saturating_mul(*runs) > limits::VALUES {
            return Err(Error::new(Code::TooManyValues).number("limit", limits::VALUES as f64));
        }

        let rigid = family.version(None);
        let mut formulas = Vec::new();
        let mut holds_when_rigid = None;
        for (place, formula) in measures.iter().chain(claim).enumerate() {
            let blame = |error: Error| error.text("formula", formula);
            let expr = Compared { run: &family.rigid, constants, others: &rigid }.parse(formula).map_err(blame)?;
            let finding = rigid.evaluate(&family.rigid, &expr).map_err(blame)?;
            if place == measures.len() {
                if !finding.is_condition {
                    return Err(blame(Error::at(Code::ExpectedCondition, expr.span)));
                }
                holds_when_rigid = Some(finding.value > 0.0);
            }
            formulas.push(expr);
        }
        let empty = |names: &[String]| names.iter().map(|name| (name.clone(), Vec::new())).collect();
        Ok(Self {
            measures: empty(measures),
            curves: if times.is_empty() { Vec::new() } else { empty(&curves) },
            verdicts: Vec::new(),
            family,
            formulas,
            holds_when_rigid,
            times,
        })
    }

    /// Makes up to this many more runs, and says how many there now are.
    pub fn add(&mut self, count: usize) -> Result<usize, Error> {
        for _ in 0..count.min(self.family.softening.runs - self.verdicts.len()) {
            // This is the run's share of the summary, which sorts the runs at each time.
            work::reserve(self.times.len() * self.curves.len(), 60)?;
            let waves = self.family.waves(self.verdicts.len());
            let version = self.family.version(Some(&waves));
            let (run, values) = match version.simulate(self.times.clone()) {
                Ok(run) => {
                    let values = self.values_in(&version, &run)?;
                    (Some(run), values)
                }
                Err(error) => (failure(error)?, None),
            };
            work::check()?;
            self.keep(run.as_ref(), values.as_deref());
        }
        Ok(self.verdicts.len())
    }

    /// `None` if a run that the formulas compare with fails.
    fn values_in(&self, version: &Version, run: &Run) -> Result<Option<Vec<f64>>, Error> {
        let mut values = Vec::new();
        for (expr, formula) in
            self.formulas.iter().zip(self.family.softening.measures.iter().chain(&self.family.softening.claim))
        {
            match version.evaluate(run, expr) {
                Ok(finding) => values.push(finding.value),
                Err(error) => return failure(error.text("formula", formula)).map(|_| None),
            }
        }
        Ok(Some(values))
    }

    /// A run that failed has no values.
    fn keep(&mut self, run: Option<&Run>, values: Option<&[f64]>) {
        self.verdicts.push(match values.map(|values| values.get(self.measures.len())) {
            None => Verdict::Failed,
            Some(claim) if claim.is_none_or(|&truth| truth > 0.0) => Verdict::Held,
            Some(_) => Verdict::Broken,
        });
        for (place, (_, column)) in self.measures.iter_mut().enumerate() {
            column.push(values.map_or(f64::NAN, |values| values[place]));
        }
        for (name, paths) in &mut self.curves {
            let series = run.and_then(|run| run.get(name));
            paths.extend(series.iter().flat_map(|series| &series.values));
            let afterwards = series.filter(|_| values.is_some()).map_or(f64::NAN, |series| series.last);
            paths.resize(self.verdicts.len() * self.times.len(), afterwards);
        }
    }

    /// Summarises the runs made so far, with the curves of the first `shown`, of the first few with each verdict, and of
    /// those in which the first measure is least and greatest.
    pub fn summary(&self, shown: usize) -> Softened {
        let values = self.measures.first().map_or(&[][..], |measure| &measure.1);
        let (least, greatest) =
            values.iter().fold((f64::NAN, f64::NAN), |ends, &value| (ends.0.min(value), ends.1.max(value)));
        let extremes = [least, greatest].map(|end| values.iter().position(|&value| value == end));
        let mut seen = [0; 3];
        let mut is_shown = |run: &usize| {
            let count = &mut seen[self.verdicts[*run] as usize];
            *count += 1;
            *run < shown || *count <= SHOWN_OF_EACH_VERDICT || extremes.contains(&Some(*run))
        };
        let shown: Vec<usize> = (0..self.verdicts.len()).filter(&mut is_shown).collect();
        let length = self.times.len();
        let band = |(name, paths): &(String, Vec<f64>)| {
            let mut sound = Vec::new();
            for (path, _) in paths.chunks(length).zip(&self.verdicts).filter(|run| *run.1 != Verdict::Failed) {
                sound.extend_from_slice(path);
            }
            if sound.is_empty() {
                sound.resize(length, f64::NAN);
            }
            let mut band = bundle(&sound, length, 0);
            band.paths = shown.iter().map(|run| paths[run * length..][..length].to_vec()).collect();
            (name.clone(), band)
        };
        Softened {
            verdicts: self.verdicts.clone(),
            holds_when_rigid: self.holds_when_rigid,
            measures: self.measures.clone(),
            t: self.times.clone(),
            bands: self.curves.iter().map(band).collect(),
            shown,
        }
    }

    /// The text of one soft model. `text` must be that of the rigid model.
    pub fn text(&self, text: &str, run: usize) -> Result<String, Error> {
        soft_text(text, &self.family, run)
    }
}

/// The run so far, if the error is one soft model's own. Any other would come again in every run, and is passed on.
fn failure(error: Error) -> Result<Option<Run>, Error> {
    match error.run {
        Some(run) => Ok(Some(*run)),
        None if matches!(error.code, Code::NegativeStart | Code::NotANumber | Code::BlowUp) => Ok(None),
        None => Err(error),
    }
}
