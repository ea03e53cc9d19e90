//! A model's infected states, linearised: the matrices F and V at any point.

use std::sync::Arc;

use super::calendar::{self, reads_clock};
use super::carriers::{self, TRACE_OF_INFECTION};
use super::{delays, variants};
use crate::graph::{Graph, Id, Op, STATES, SWITCHES, TIME, ZERO};
use crate::matrix::{Matrix, reserve_product, spectral_radius};
use crate::program::linear::{DelayChecks, Infection, Linear, Slopes};
use crate::program::{Action, Ends, Program};
use crate::{Code, Error, Model, flows, limits, work};

pub struct Matrices {
    pub f: Matrix,
    pub v: Matrix,
}

impl Model {
    /// Fails if the matrices would leave out a way by which the infection spreads.
    pub(crate) fn infection_matrices(&self, params: &[(String, f64)]) -> Result<&Linear, Error> {
        // Made when first asked for, since most runs never need it.
        let linear = match self.linear.get() {
            Some(linear) => linear,
            None => Linear::new(&self.program).map(|linear| self.linear.get_or_init(|| linear))?,
        };
        delays::check_params(self, linear, params)?;
        carriers::check_at_start(linear, params)?;
        if !linear.program.parts.flows.iter().any(|flow| flow.infects) {
            return Err(Error::new(Code::NoInfectionTerm));
        }
        Ok(linear)
    }
}

/// The program with `infect` flows, and those of them that were found in plain equations.
fn with_infections(program: &Arc<Program>) -> Result<(Arc<Program>, Vec<Infection>), Error> {
    let parts = &program.parts;
    if parts.infected.is_empty() {
        return Err(Error::new(Code::NoInfectedStates));
    } else if parts.flows.iter().any(|flow| flow.infects) {
        return Ok((program.clone(), Vec::new()));
    } else if !parts.infected.iter().any(|&state| parts.has_equation[state]) {
        return Err(Error::new(Code::NoInfection));
    }
    let found = flows::recognise(program, &parts.infected, &[]).ok_or_else(|| Error::new(Code::NoInfectionTerm))?;
    let name = |state: usize| program.state_name(state).to_owned();
    let infections = found.iter().filter(|flow| flow.infects).filter_map(|flow| {
        Some(Infection { from: flow.ends.from.map(name), to: name(flow.ends.to?), rate: flow.term.text() })
    });
    Ok((variants::compile_like(program, flows::statements(program, &found), &[])?, infections.collect()))
}

impl Linear {
    fn new(program: &Arc<Program>) -> Result<Self, Error> {
        if !program.parts.infected.is_empty() {
            Error::at_most("infected", program.parts.infected.len(), limits::INFECTED_STATES)?;
            Error::at_most("states", program.parts.rates.len(), limits::R0_STATES)?;
        }
        let ((shared, delay_checks), recognised) = if program.has_delays() {
            let started = variants::compile_like(program, flows::start_up::after_start_up(&program.statements), &[])?;
            let (marked, recognised) = with_infections(&started)?;
            (delays::remove(program, &marked)?, recognised)
        } else {
            with_infections(program).map(|(marked, recognised)| ((marked, DelayChecks::default()), recognised))?
        };
        let program = &*shared;
        let inputs = &program.inputs;
        let infected = &program.parts.infected;
        let mut graph = program.graph.clone();
        let roots = gains_and_others(program, &mut graph)?;
        let variables: Vec<Id> = infected.iter().map(|state| inputs.states.start + state).collect();
        let probes: Vec<Id> = graph.inputs(infected.len(), STATES).collect();
        let probed = graph.replace_in_numerators(&roots, variables.iter().copied().zip(probes.iter().copied()));
        let [exact, along_run] = [(roots, variables), (probed, probes)].map(|(roots, variables)| {
            let ids = graph.derivatives(&roots, variables.iter().copied().zip(inputs.directions.clone()));
            Slopes { everything: graph.live_tape(&ids), on_one_side: graph.one_sided_tape(&ids), variables, ids }
        });

        let used = graph.used_by(&exact.ids);
        let by_calendar = program.parts.rules.iter().any(|rule| match rule.action {
            Action::Switch { index, off, .. } => {
                used[inputs.switches.start + index] && reads_clock(&graph, inputs, &[rule.when, off])
            }
            _ => false,
        });
        let is_relevant = |state: &usize| used[inputs.states.start + state] && !infected.contains(state);
        let relevant: Vec<usize> = (0..inputs.states.len()).filter(is_relevant).collect();
        let bearing = calendar::bearing(program);
        // A weekly count would otherwise be followed through the millions of days that the rest point is given.
        let settling = if bearing.is_idle { variants::with_clock_stopped(program, 0.0)? } else { shared.clone() };
        let recovering = variants::recovering(&settling)?;
        let reached = leading_to(&recovering, &relevant);
        let (carrying, uninfected): (Vec<usize>, _) = reached.into_iter().partition(|state| infected.contains(state));
        let is_linear =
            |&state: &usize| recovering.graph.needs(recovering.rates.slopes[state]) & (STATES | TIME | SWITCHES) == 0;
        let has_rules = program.parts.rules.iter().any(|rule| !matches!(rule.action, Action::Stop));
        Ok(Self {
            healthy: variants::compile_like(program, settling.statements.clone(), infected)?,
            first_cases_matter: !carrying.is_empty(),
            linear_states: if !has_rules && uninfected.iter().all(is_linear) { uninfected } else { Vec::new() },
            may_be_fed: may_be_fed(program),
            program: shared.clone(),
            recognised,
            delay_checks,
            recovering,
            relevant,
            varies_in_time: reads_clock(&graph, inputs, &exact.ids) || by_calendar || bearing.repeats,
            timed_switches: bearing.timed_switches,
            constants: graph.constants_tape(),
            blank: graph.blank_values(),
            graph,
            exact,
            along_run,
        })
    }

    /// F and V at a time and a row of a run's series.
    pub fn at(&self, values: &mut [f64], t: f64, row: &[f64]) -> Result<Matrices, Error> {
        self.exact.at(&self.program, values, t, row)
    }

    /// Whether a switch is on in this row whose `since` reaches the infection.
    pub fn has_running_timer(&self, row: &[f64]) -> bool {
        self.timed_switches.iter().any(|&switch| self.program.inputs.switches_in(row)[switch] != 0.0)
    }

    /// The array of values for these parameters.
    pub fn values(&self, program: &Program, params: &[f64]) -> Vec<f64> {
        let mut values = self.blank.clone();
        values[program.inputs.params.clone()].copy_from_slice(params);
        self.constants.run(&mut values);
        values
    }
}

fn may_be_fed(program: &Program) -> bool {
    let parts = &program.parts;
    let vanishes = program.vanishing_with(&parts.infected);
    let feeds = |ends: Ends| ends.to.is_some_and(|state| parts.infected.contains(&state));
    parts.infected.iter().any(|&state| !vanishes[parts.rates[state]])
        || parts.rules.iter().any(|rule| matches!(rule.action, Action::Move { ends, .. } if feeds(ends)))
}

/// These states, and all that can change them, by way of however many others.
fn leading_to(program: &Program, states: &[usize]) -> Vec<usize> {
    let (parts, inputs) = (&program.parts, &program.inputs);
    let mut roots: Vec<Id> = states.iter().map(|state| inputs.states.start + state).collect();
    for rule in &parts.rules {
        match rule.action {
            Action::Switch { off, .. } => roots.extend([rule.when, off]),
            Action::Move { ends, amount, .. }
                if !ends.from.or(ends.to).iter().any(|end| parts.infected.contains(end)) =>
            {
                roots.extend([rule.when, amount.id])
            }
            Action::Move { ends: Ends { from: Some(from), to: Some(_) }, .. } => roots.push(inputs.states.start + from),
            _ => {}
        }
    }
    let mut reached = vec![false; inputs.states.len()];
    while !roots.is_empty() {
        let used = program.graph.used_by(&roots);
        let is_new =
            |&state: &usize| used[inputs.states.start + state] && !std::mem::replace(&mut reached[state], true);
        roots = (0..inputs.states.len()).filter(is_new).map(|state| parts.rates[state]).collect();
    }
    (0..reached.len()).filter(|&state| reached[state]).collect()
}

/// What `infect` brings to each infected state; then all its other changes.
fn gains_and_others(program: &Program, graph: &mut Graph) -> Result<Vec<Id>, Error> {
    let parts = &program.parts;
    let mut gains = vec![ZERO; parts.rates.len()];
    let mut others: Vec<Id> = parts
        .rates
        .iter()
        .zip(&parts.has_equation)
        .map(|(&id, &is_equation)| if is_equation { id } else { ZERO })
        .collect();
    for flow in &parts.flows {
        if let Some(from) = flow.ends.from {
            others[from] = graph.binary(Op::Subtract, others[from], flow.rate.id);
        }
        if let Some(to) = flow.ends.to {
            if flow.infects && !parts.infected.contains(&to) {
                return Err(Error::at(Code::InfectsUnlisted, flow.rate.span).text("name", program.state_name(to)));
            }
            let total = if flow.infects { &mut gains[to] } else { &mut others[to] };
            *total = graph.binary(Op::Add, *total, flow.rate.id);
        }
    }
    Ok([gains, others].iter().flat_map(|all| parts.infected.iter().map(|&state| all[state])).collect())
}

impl Slopes {
    /// F and V at a time and a row of a run's series.
    pub fn at(&self, program: &Program, values: &mut [f64], t: f64, row: &[f64]) -> Result<Matrices, Error> {
        let (inputs, count) = (&program.inputs, self.variables.len());
        inputs.load(values, t, row);
        self.variables.iter().for_each(|&id| values[id] = TRACE_OF_INFECTION);
        self.everything.run(values);
        self.variables.iter().for_each(|&id| values[id] = 0.0);

        let mut f = Matrix::zeros(count, count);
        let mut v = Matrix::zeros(count, count);
        for j in 0..count {
            work::reserve(10 + count, 10)?;
            values[inputs.directions.start + j] = 1.0;
            self.on_one_side.run(values);
            values[inputs.directions.start + j] = 0.0;
            for i in 0..count {
                (f[(i, j)], v[(i, j)]) = (values[self.ids[i]] + 0.0, 0.0 - values[self.ids[count + i]]);
            }
        }
        if !f.iter().chain(&v).all(|entry| entry.is_finite()) {
            return Err(Error::new(Code::NotLinear));
        }
        Ok(Matrices { f, v })
    }
}

impl Matrices {
    /// `G = F V⁻¹`. An entry of `V⁻¹` is a mean time spent in a state, so it must exist and not be negative.
    pub fn next_generation(&self) -> Result<Matrix, Error> {
        if self.f.min() < -1e-12 * self.f.amax() {
            return Err(Error::new(Code::NegativeInfection));
        }
        // The factorisation, the inverse and the product.
        (0..3).try_for_each(|_| reserve_product(self.v.nrows()))?;
        let is_sound = |times: &Matrix| times.min() >= -1e-9 * times.amax() && times.amax() * self.v.amax() < 1e14;
        let times = self.v.clone().lu().try_inverse().filter(is_sound).ok_or_else(|| Error::new(Code::NoRecovery))?;
        Ok((&self.f * times).add_scalar(0.0))
    }

    /// Whether F and V are these too, to six digits.
    pub fn agree_with(&self, other: &Self) -> bool {
        (&self.f - &other.f).amax() + (&self.v - &other.v).amax() <= 1e-6 * (self.f.amax() + self.v.amax())
    }

    pub fn r0(&self) -> Result<f64, Error> {
        Ok(spectral_radius(&self.next_generation()?))
    }
}
