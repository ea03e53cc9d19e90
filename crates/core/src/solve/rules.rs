//! What happens at an instant: switches turn, moves are made, the run stops.

use super::system::System;
use crate::ast::NameKind;
use crate::program::{Action, Ends, Formula, Rule};
use crate::{Code, Error, work};

/// Rounds of rules setting one another off, at one instant, after which they are taken to go on for ever.
pub const MAX_ROUNDS: usize = 1000;

#[derive(Default)]
pub struct Settled {
    /// The switches that turned, in order.
    pub turned: Vec<usize>,
    pub stopped: bool,
    /// Whether any rule fired.
    pub has_fired: bool,
}

pub struct Rules<'a> {
    pub system: &'a System<'a>,
    /// Each rule's condition as it was when last looked at, or the number of periods that it has acted on.
    held: Vec<f64>,
    /// The very time of the event, which the solver has gone a hair past.
    pub instant: f64,
    /// Whether each rule is a `once` switch that has had its turn.
    spent: Vec<bool>,
    /// Set in a run by head counts: the people in one unit of a state. A move then takes whole people.
    pub people: Option<f64>,
}

impl<'a> Rules<'a> {
    pub fn new(system: &'a System<'a>) -> Self {
        let rules = &system.program.parts.rules;
        // A stop must see its condition false before it can fire; the others fire at t = 0 if theirs holds.
        // An `every` counts from wherever its clock starts.
        let first =
            |rule: &Rule| if rule.repeats { f64::INFINITY } else { f64::from(matches!(rule.action, Action::Stop)) };
        Self {
            system,
            held: rules.iter().map(first).collect(),
            instant: f64::INFINITY,
            spent: vec![false; rules.len()],
            people: None,
        }
    }

    /// Fires all the rules that are due, in the order of the text; then those that they set off, and so on.
    /// Leaves the system refreshed at the resulting state.
    pub fn settle(&mut self, t: f64, y: &mut [f64]) -> Result<Settled, Error> {
        let (system, rules) = (self.system, &self.system.program.parts.rules);
        let mut settled = Settled::default();
        system.refresh(t, y);
        for round in 0.. {
            work::charge(20 + 10 * rules.len());
            work::check()?;
            let due: Vec<usize> = (0..rules.len()).filter(|&i| self.is_due(i, &rules[i])).collect();
            let Some(&first) = due.first() else { break };
            if round == MAX_ROUNDS {
                return Err(self.endless_rule_error(&rules[first]));
            }
            settled.has_fired = true;
            for i in due {
                match rules[i].action {
                    Action::Stop => settled.stopped = true,
                    Action::Move { ends: Ends { to: Some(state), .. }, amount, replaces: true } => {
                        y[state] = self.new_value(state, amount)?
                    }
                    Action::Move { ends, amount, .. } => self.transfer(ends, amount, y)?,
                    Action::Switch { index, once, .. } => {
                        system.set_switch(index, !self.is_on(index), t.min(self.instant));
                        self.spent[i] = once;
                        settled.turned.push(index);
                    }
                }
                system.refresh(t, y);
            }
        }
        Ok(settled)
    }

    fn is_on(&self, switch: usize) -> bool {
        self.system.holds(self.system.program.inputs.switches.start + switch)
    }

    fn is_due(&mut self, i: usize, rule: &Rule) -> bool {
        let now = self.system.values()[rule.when];
        // `every 7 from 0` acts at the start.
        let before = if rule.has_first && self.held[i].is_infinite() { (now - 1.0).max(0.0) } else { self.held[i] };
        let (holds, turned_true) = (now != 0.0, now > before);
        // One step of Euler's method may pass several periods.
        self.held[i] = now.min(before + 1.0);
        match rule.action {
            Action::Switch { index, off, .. } if self.is_on(index) => self.system.holds(off),
            Action::Switch { .. } if self.spent[i] => false,
            // `on t > 2 off t > 10` means one spell, although `t > 2` goes on holding after it.
            Action::Switch { by_calendar: false, .. } => holds,
            _ => turned_true,
        }
    }

    fn new_value(&self, state: usize, formula: Formula) -> Result<f64, Error> {
        let (value, program) = (self.system.values()[formula.id], self.system.program);
        match self.people {
            _ if !value.is_finite() => Err(Error::at(Code::NotANumber, formula.span)),
            _ if !program.parts.in_flow[state] => Ok(value),
            _ if value < 0.0 => Err(Error::at(Code::NegativeSet, formula.span).text("name", program.state_name(state))),
            people => Ok(people.map_or(value, |people| (value * people).round() / people)),
        }
    }

    fn transfer(&self, ends: Ends, amount: Formula, y: &mut [f64]) -> Result<(), Error> {
        let mut taken = self.system.values()[amount.id];
        if !taken.is_finite() || taken < 0.0 {
            return Err(Error::at(if taken < 0.0 { Code::NegativeMove } else { Code::NotANumber }, amount.span));
        }
        let whole = |state: usize, value: f64| match self.people {
            Some(people) if !self.system.program.parts.has_equation[state] => (value * people).round() / people,
            _ => value,
        };
        ends.from.into_iter().chain(ends.to).for_each(|state| taken = whole(state, taken));
        if let Some(from) = ends.from {
            taken = taken.min(y[from].max(0.0));
            y[from] = whole(from, y[from] - taken);
        }
        if let Some(to) = ends.to {
            y[to] = whole(to, y[to] + taken);
        }
        Ok(())
    }

    fn endless_rule_error(&self, rule: &Rule) -> Error {
        match rule.action {
            Action::Switch { index, .. } => switch_flips_error(self.system, index),
            _ => Error::at(Code::ConditionFlips, rule.span),
        }
    }
}

/// The error for a switch that turns on and off without end.
pub fn switch_flips_error(system: &System, switch: usize) -> Error {
    let name = &system.program.symbols.of(NameKind::Switch)[switch];
    Error::at(Code::SwitchFlips, name.span).text("name", &name.text)
}
