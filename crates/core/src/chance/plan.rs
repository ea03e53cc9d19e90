//! What all the runs of an ensemble share: its options checked, and its start in whole people.

use super::options::{Chance, Method};
use super::sources::{Source, sources_of_noise};
use crate::graph::{TIME, Tape};
use crate::program::{Action, Program};
use crate::solve::faults;
use crate::solve::system::System;
use crate::{Code, Error, Model, Span, limits};

/// Whole numbers beyond this lose their last digits in the sums of a leap.
const MAX_PEOPLE: f64 = 1e12;
const DEFAULT_STEP_COUNT: f64 = 2000.0;

pub struct Plan {
    pub model: Model,
    pub chance: Chance,
    /// The array of values at t = 0, and the states there.
    pub values: Vec<f64>,
    pub start: Vec<f64>,
    pub until: f64,
    pub times: Vec<f64>,
    /// The outputs whose curves are kept.
    pub curves: Vec<usize>,
    /// The people in one unit of a state.
    pub people: f64,
    /// Evaluates each flow's rate, equation and strength of noise.
    pub rates: Tape,
    /// Whether some rate depends on each state.
    pub matters: Vec<bool>,
    /// Whether rates or conditions change between two events.
    pub drifts: bool,
    /// Whether there is nothing to look at after an event but the states that it changed.
    pub is_plain: bool,
    /// Each threshold on one state that follows an equation: that state, and the threshold's place among the guards.
    pub levels: Vec<(usize, usize)>,
    pub sources: Vec<Source>,
    pub step: f64,
}

impl Plan {
    pub fn new(model: &Model, chance: &Chance) -> Result<Self, Error> {
        let program = &*model.program;
        let is_noise = chance.method == Method::Noise;
        let parts = &program.parts;
        let until = chance.options.horizon(program.has_stop(), 1)?;
        let people = chance.population.unwrap_or(1.0);
        let step = chance.step.unwrap_or(until / DEFAULT_STEP_COUNT);
        Error::require(chance.runs > 0, "runs", "positive")?;
        Error::at_most("runs", chance.runs, limits::RUNS)?;
        Error::require((1.0..=MAX_PEOPLE).contains(&people), "population", "population")?;
        Error::require(chance.noise >= 0.0 && chance.noise.is_finite(), "noise", "positive")?;
        Error::require(chance.step.is_none_or(|step| step > 0.0), "step", "positive")?;
        Error::require(is_noise || chance.noise == 0.0, "noise", "method")?;
        Error::require(is_noise || chance.step.is_none(), "step", "method")?;
        Error::require(!is_noise || chance.population.is_none(), "population", "method")?;
        program.refuse_delays("random")?;
        if !is_noise && parts.flows.is_empty() {
            return Err(Error::new(Code::NoFlows));
        }

        let times = chance.options.times.clone().unwrap_or_default();
        let output = |name: &String| {
            let symbol = program.symbols.find(name, Span::START).ok();
            symbol.and_then(|symbol| program.output_index(symbol)).ok_or(Error::new(Code::NotAState).text("name", name))
        };
        let states = || Ok((0..program.inputs.states.len()).collect());
        let curves: Vec<usize> =
            chance.curves.as_ref().map_or_else(states, |names| names.iter().map(output).collect())?;
        let per_run = times.len().saturating_mul(curves.len()).saturating_add(2 * program.outputs.ids.len());
        if per_run.saturating_mul(chance.runs) > limits::VALUES {
            return Err(Error::new(Code::TooManyValues).number("limit", limits::VALUES as f64));
        }

        let values = program.start(&chance.options.params)?;
        let mut start = values[program.inputs.states.clone()].to_vec();
        faults::check_start(&System::new(program, values.clone()), &start)?;
        if !is_noise {
            round_to_whole_people(program, &mut start, chance.population)?;
        }
        let sources = if is_noise { sources_of_noise(parts, chance.noise) } else { Vec::new() };
        let mut ids: Vec<_> = parts.flows.iter().map(|flow| &flow.rate).chain(&parts.equations).map(|f| f.id).collect();
        ids.extend(sources.iter().map(|source| source.strength));
        let follows_time = ids.iter().chain(&program.margins.ids).any(|&id| program.graph.needs(id) & TIME != 0);
        let level = |&index: &usize| Some((program.only_state_in(program.guards[index].margin)?, index));
        Ok(Self {
            levels: program.thresholds.iter().filter_map(level).filter(|level| parts.has_equation[level.0]).collect(),
            model: model.clone(),
            chance: chance.clone(),
            rates: program.graph.frozen_tape(&ids),
            matters: program.graph.used_by(&ids)[program.inputs.states.clone()].to_vec(),
            drifts: follows_time || !parts.equations.is_empty(),
            is_plain: program.guards.is_empty() && parts.rules.is_empty() && parts.lets.is_empty(),
            values,
            start,
            until,
            times,
            curves,
            people,
            sources,
            step,
        })
    }
}

/// Rounds the start to whole people. A state that is not empty keeps one person at least, and the largest state
/// makes up the total.
fn round_to_whole_people(program: &Program, start: &mut [f64], population: Option<f64>) -> Result<(), Error> {
    let (parts, people) = (&program.parts, population.unwrap_or(1.0));
    let mut is_counted = parts.in_flow.clone();
    for rule in &parts.rules {
        if let Action::Move { ends, replaces: false, .. } = rule.action {
            ends.from.into_iter().chain(ends.to).for_each(|state| is_counted[state] = !parts.has_equation[state]);
        }
    }
    let mut surplus = 0.0;
    let mut largest = None::<usize>;
    for state in (0..start.len()).filter(|&state| is_counted[state]) {
        let wanted = start[state] * people;
        let count = wanted.round().max(f64::from(wanted > 1e-9));
        if population.is_none() && (count - wanted).abs() > 1e-9 {
            let error = Error::at(Code::NotHeadCounts, parts.starts[state].span);
            return Err(error.text("name", program.state_name(state)));
        }
        Error::require(count <= MAX_PEOPLE, "population", "population")?;
        (start[state], surplus) = (count / people, surplus + count - wanted);
        largest = largest.filter(|&other| start[other] >= start[state]).or(Some(state));
    }
    if let Some(state) = largest {
        start[state] = (start[state] * people - surplus).round().max(0.0) / people;
    }
    Ok(())
}
