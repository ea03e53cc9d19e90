//! A compiled model: where each quantity lives in the array of values, and the tapes that fill it in.

pub mod groups;
pub mod held;
pub mod linear;
pub mod symbols;

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use crate::assembly::LazyRoutine;
use crate::ast::NameKind;
use crate::ast::Statement;
use crate::graph::{DIRECTION, Graph, Id, Op, PARAMS, STAIRS, STATES, SWITCHES, TIME, TIMERS, Tape, VARYING, ZERO};
use crate::{Span, work};
use groups::Groups;
use symbols::{Symbol, Symbols};

/// A `param` statement.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Param {
    /// The name by which options refer to it.
    pub name: String,
    /// The value in the text, which a run uses unless its options give another.
    pub value: f64,
    /// The slider's range. A run may set the parameter outside it.
    pub range: Option<(f64, f64)>,
}

impl Param {
    /// The ends of its slider: its range, or else from 0 to a round number a few times its value. A negative value
    /// gets both signs. Unlike a range, these ends do not bound a fit or a search.
    pub fn slider(&self) -> (f64, f64) {
        self.range.unwrap_or_else(|| {
            let least = if self.value == 0.0 { 1.0 } else { (2.5 * self.value.abs()).clamp(1e-300, 1e300) };
            let exponent = least.log10().floor();
            let mut round = [1, 2, 5, 10].iter().filter_map(|digit| format!("{digit}e{exponent}").parse().ok());
            let high = round.find(|&high: &f64| high >= least).unwrap_or(least).max(self.value.abs());
            (if self.value < 0.0 { -high } else { 0.0 }, high)
        })
    }
}

/// A comparison that may change during a run: `truth` says whether `margin` is above zero, or not below it.
#[derive(Clone, Copy, Debug)]
pub struct Guard {
    pub truth: Id,
    pub margin: Id,
    pub op: Op,
    pub span: Span,
}

/// A level at which a program holds the states.
#[derive(Clone, Debug)]
pub struct Hold {
    pub guard: Guard,
    /// The margin's rate of change below the level, and above it.
    pub speeds: [Id; 2],
    /// The jump of each state's rate across the level, scaled so that a step along it adds 1 to the margin.
    pub normal: Vec<Id>,
    /// Evaluates the margin and `normal`.
    pub tape: Tape,
}

/// An expression's node, and its place in the text.
#[derive(Clone, Copy, Debug)]
pub struct Formula {
    pub id: Id,
    pub span: Span,
}

/// One of the outputs, a fixed time ago.
#[derive(Clone, Copy, Debug)]
pub struct Delay {
    pub output: usize,
    pub lag: Formula,
    /// The inputs that hold the delayed value, and its rate of change.
    pub value: Id,
    pub slope: Id,
}

/// The states that a flow or a move joins.
#[derive(Clone, Copy, Debug)]
pub struct Ends {
    pub from: Option<usize>,
    pub to: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Flow {
    pub infects: bool,
    pub ends: Ends,
    pub rate: Formula,
}

/// Something that happens at an instant. For a switch, `when` is its `on`.
#[derive(Clone, Debug)]
pub struct Rule {
    pub when: Id,
    /// Whether `when` counts the periods of an `every`, and is no condition.
    pub repeats: bool,
    pub action: Action,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Action {
    Switch {
        index: usize,
        once: bool,
        by_calendar: bool,
        off: Id,
    },
    /// A `set` has only the end `to`, and its amount `replaces` what is there.
    Move {
        ends: Ends,
        amount: Formula,
        replaces: bool,
    },
    Stop,
}

/// A formula of parameters that must be positive.
#[derive(Clone, Copy, Debug)]
pub struct Requirement {
    pub positive: Id,
    pub need: Need,
    pub span: Span,
}

/// What must be positive.
#[derive(Clone, Copy, Debug)]
pub enum Need {
    /// That of an `every`.
    Period,
    /// That of a `mod`.
    Divisor,
    /// The gap between two points of a table.
    Order,
}

#[derive(Clone, Debug)]
pub struct Inputs {
    pub time: Id,
    pub params: Range<Id>,
    pub states: Range<Id>,
    pub switches: Range<Id>,
    /// The time at which each switch last turned on.
    pub turned_on: Range<Id>,
    /// The direction of the derivative tapes: its component along time, then along each state.
    pub time_direction: Id,
    pub directions: Range<Id>,
}

impl Inputs {
    pub fn new(graph: &mut Graph, symbols: &Symbols) -> Self {
        let count = |kind| symbols.of(kind).len();
        Self {
            time: graph.inputs(1, TIME).start,
            params: graph.inputs(count(NameKind::Param), PARAMS),
            states: graph.inputs(count(NameKind::State), STATES),
            switches: graph.inputs(count(NameKind::Switch), SWITCHES),
            turned_on: graph.inputs(count(NameKind::Switch), SWITCHES | TIMERS),
            time_direction: graph.inputs(1, DIRECTION).start,
            directions: graph.inputs(count(NameKind::State), DIRECTION),
        }
    }

    /// A frozen tape for the roots, and the states that it reads.
    fn small_tape(&self, graph: &Graph, roots: &[Id]) -> (Tape, Vec<usize>) {
        let (tape, mut states) = graph.small_frozen_tape(roots);
        states.retain(|id| self.states.contains(id));
        states.iter_mut().for_each(|id| *id -= self.states.start);
        (tape, states)
    }

    /// Sets the time and these states, with the direction in which a run moves them.
    pub fn load_some(&self, values: &mut [f64], t: f64, states: &[usize], y: &[f64], dy: &[f64]) {
        (values[self.time], values[self.time_direction]) = (t, 1.0);
        if states.len() == self.states.len() && states.len() > 8 {
            values[self.states.clone()].copy_from_slice(&y[..states.len()]);
            return values[self.directions.clone()].copy_from_slice(&dy[..states.len()]);
        }
        for &state in states {
            (values[self.states.start + state], values[self.directions.start + state]) = (y[state], dy[state]);
        }
    }

    /// The switches in a row, which has a run's series and then the time at which each switch last turned on.
    pub fn switches_in<'a>(&self, row: &'a [f64]) -> &'a [f64] {
        &row[row.len() - 2 * self.switches.len()..][..self.switches.len()]
    }

    /// Puts a time and such a row into the array of values.
    pub fn load(&self, values: &mut [f64], t: f64, row: &[f64]) {
        values[self.time] = t;
        values[self.states.clone()].copy_from_slice(&row[..self.states.len()]);
        values[self.switches.clone()].copy_from_slice(self.switches_in(row));
        self.turned_on
            .clone()
            .zip(&row[row.len() - self.switches.len()..])
            .for_each(|(id, time)| values[id] = time.min(t));
    }
}

/// What the statements say. Lists follow the order of the text.
#[derive(Clone, Debug)]
pub struct Parts {
    pub params: Vec<Param>,
    pub starts: Vec<Formula>,
    pub lets: Vec<Formula>,
    pub flows: Vec<Flow>,
    /// Each with its strength in place of a rate.
    pub noises: Vec<Flow>,
    pub infected: Vec<usize>,
    pub equations: Vec<Formula>,
    pub rules: Vec<Rule>,
    pub requirements: Vec<Requirement>,
    /// The margins of the levels that hold the states. Nothing else may be left that needs their stairs.
    pub held_margins: Vec<Id>,
    pub delays: Vec<Delay>,
    /// Each state's rate of change.
    pub rates: Vec<Id>,
    /// Whether each state takes part in a flow, and so may not be negative.
    pub in_flow: Vec<bool>,
    pub has_equation: Vec<bool>,
}

impl Parts {
    pub fn new(symbols: &Symbols) -> Self {
        let blanks = |kind| symbols.of(kind).iter().map(|name| Formula { id: ZERO, span: name.span }).collect();
        let states = symbols.of(NameKind::State).len();
        Self {
            params: Vec::new(),
            starts: blanks(NameKind::State),
            lets: blanks(NameKind::Let),
            flows: Vec::new(),
            noises: Vec::new(),
            infected: Vec::new(),
            equations: Vec::new(),
            rules: Vec::new(),
            requirements: Vec::new(),
            held_margins: Vec::new(),
            delays: Vec::new(),
            rates: vec![ZERO; states],
            in_flow: vec![false; states],
            has_equation: vec![false; states],
        }
    }
}

/// Some nodes and their derivatives along the direction, each with a tape that leaves comparisons frozen.
#[derive(Debug)]
pub struct Smooth {
    pub ids: Vec<Id>,
    pub slopes: Vec<Id>,
    pub tape: Tape,
    /// Evaluates `ids` as well.
    pub slope_tape: Tape,
}

/// One output and its slope, at a cost that follows its own size and not the model's.
#[derive(Clone, Debug)]
pub struct OneOutput {
    roots: [Id; 2],
    /// Its tape, and the states that it is made of. An output that needs much of the others' tape uses all of that.
    own: Option<(Tape, Vec<usize>)>,
}

impl OneOutput {
    pub fn states<'a>(&'a self, program: &'a Program) -> &'a [usize] {
        self.own.as_ref().map_or(&program.states_in_outputs, |(_, states)| states)
    }

    /// Its value and its rate of change.
    pub fn evaluate(&self, program: &Program, values: &mut [f64], t: f64, y: &[f64], dy: &[f64]) -> (f64, f64) {
        program.inputs.load_some(values, t, self.states(program), y, dy);
        if let Some((tape, _)) = &self.own {
            // A module for each of a thousand outputs would not be worth its memory.
            work::charge(tape.nanos());
            tape.interpret(values);
        } else {
            program.outputs.slope_tape.run(values);
        }
        (values[self.roots[0]], values[self.roots[1]])
    }
}

#[derive(Debug)]
pub struct Program {
    /// With groups and functions written out.
    pub statements: Vec<Statement>,
    pub groups: Arc<Groups>,
    pub graph: Graph,
    pub symbols: Symbols,
    pub inputs: Inputs,
    pub parts: Parts,
    pub guards: Vec<Guard>,
    /// The places among `guards` of those that compare states and change a rate, and so may hold a level.
    pub thresholds: Vec<usize>,
    /// Empty for a model as it is written. The last guards, two for each of these, say when it lets go.
    pub holds: Vec<Hold>,
    pub rates: Smooth,
    pub margins: Smooth,
    /// The nodes that the scan for events reads.
    pub scanned: Vec<Id>,
    /// Whether it has a function that jumps from stair to stair, an `every` or a `since`.
    pub has_calendar: bool,
    /// What a run records: states, then `let`s, then switches.
    pub outputs: Smooth,
    /// The states that the other outputs are made of.
    pub states_in_outputs: Vec<usize>,
    single_outputs: Vec<OnceLock<Box<OneOutput>>>,
    /// Evaluates everything, comparisons included.
    pub everything: Tape,
    /// Whether some `let` follows the clock, and so may wiggle between two steps of the solver.
    pub outputs_follow_time: bool,
    /// Evaluates all that depends on parameters alone.
    pub constants: Tape,
    /// An array of values with only the constants filled in.
    pub blank: Vec<f64>,
    /// A whole step of the explicit method.
    pub step: LazyRoutine,
    /// The outputs at the times that a caller chose.
    pub rows: LazyRoutine,
}

impl Program {
    pub fn new(
        statements: Vec<Statement>,
        mut graph: Graph,
        symbols: Symbols,
        inputs: Inputs,
        parts: Parts,
        guards: Vec<Guard>,
    ) -> Self {
        graph.mark_shares();
        let in_rates = graph.used_by(&parts.rates);
        let is_threshold = |guard: &Guard| in_rates[guard.truth] && graph.needs(guard.margin) & STATES != 0;
        let thresholds = (0..guards.len()).filter(|&i| is_threshold(&guards[i])).collect();
        let along_time = |delay: &Delay| (delay.value, graph.binary(Op::Chain, delay.slope, inputs.time_direction));
        let past_seeds: Vec<(Id, Id)> = parts.delays.iter().map(along_time).collect();
        let mut smooth = |ids: Vec<Id>| {
            let seeds = inputs.states.clone().zip(inputs.directions.clone()).chain(past_seeds.iter().copied());
            let slopes = graph.derivatives(&ids, seeds.chain([(inputs.time, inputs.time_direction)]));
            Smooth {
                tape: graph.frozen_tape(&ids),
                slope_tape: graph.frozen_tape(&[&*ids, &*slopes].concat()),
                ids,
                slopes,
            }
        };
        let lets = parts.lets.iter().map(|formula| formula.id);
        let rates = smooth(parts.rates.clone());
        let margins = smooth(guards.iter().map(|guard| guard.margin).collect());
        let mut outputs = smooth(inputs.states.clone().chain(lets).chain(inputs.switches.clone()).collect());
        outputs.tape.keep_only(outputs.ids.clone());
        outputs.slope_tape.keep_only([&*outputs.ids, &*outputs.slopes].concat());

        let mut roots = [&*rates.ids, &*outputs.ids].concat();
        roots.extend(parts.flows.iter().chain(&parts.noises).map(|flow| flow.rate.id));
        roots.extend(guards.iter().map(|guard| guard.truth).chain(parts.held_margins.iter().copied()));
        for rule in &parts.rules {
            roots.push(rule.when);
            match rule.action {
                Action::Switch { off: id, .. } | Action::Move { amount: Formula { id, .. }, .. } => roots.push(id),
                Action::Stop => {}
            }
        }
        let mut scanned = [&*margins.ids, &*margins.slopes].concat();
        let operations = graph.operations(&scanned, |id, op| graph.needs(id) & VARYING == 0 || op.is_comparison());
        scanned.extend(operations.iter().flat_map(|it| it.2).filter(|&id| id != ZERO).chain([ZERO]));
        scanned.extend(guards.iter().map(|guard| guard.truth));
        Self {
            scanned,
            has_calendar: roots.iter().any(|&id| graph.needs(id) & (STAIRS | TIMERS) != 0),
            everything: graph.live_tape(&roots),
            outputs_follow_time: outputs.ids.iter().any(|&id| graph.needs(id) & TIME != 0),
            constants: graph.constants_tape(),
            blank: graph.blank_values(),
            step: LazyRoutine::default(),
            rows: LazyRoutine::default(),
            states_in_outputs: inputs.small_tape(&graph, &outputs.ids[inputs.states.len()..]).1,
            single_outputs: vec![OnceLock::new(); outputs.ids.len()],
            statements,
            graph,
            symbols,
            inputs,
            parts,
            guards,
            thresholds,
            holds: Vec::new(),
            groups: Arc::default(),
            rates,
            margins,
            outputs,
        }
    }

    pub fn one_output(&self, output: usize) -> &OneOutput {
        self.single_outputs[output].get_or_init(|| {
            let roots = [self.outputs.ids[output], self.outputs.slopes[output]];
            let (tape, states) = self.inputs.small_tape(&self.graph, &roots);
            // Many outputs may share one long sum, and a copy for each would fill the memory.
            let is_small = tape.len() * self.parts.lets.len() <= 4 * self.graph.len()
                && 3 * tape.len() <= self.outputs.slope_tape.len();
            Box::new(OneOutput { roots, own: is_small.then_some((tape, states)) })
        })
    }

    /// For a program whose statements were expanded, or are made from those of one that was.
    pub fn with_groups(self, groups: Arc<Groups>) -> Self {
        Self { groups, ..self }
    }

    pub fn state_name(&self, state: usize) -> &str {
        &self.symbols.of(NameKind::State)[state].text
    }

    pub fn names(&self, kind: NameKind) -> impl Iterator<Item = &str> {
        self.symbols.of(kind).iter().map(|name| name.text.as_str())
    }

    pub fn output_names(&self) -> impl Iterator<Item = &str> {
        self.names(NameKind::State).chain(self.names(NameKind::Let)).chain(self.names(NameKind::Switch))
    }

    /// The place among the outputs of a state, a `let` or a switch.
    pub fn output_index(&self, symbol: Symbol) -> Option<usize> {
        let states = self.inputs.states.len();
        match symbol.kind {
            NameKind::Param => None,
            NameKind::State => Some(symbol.index),
            NameKind::Let => Some(states + symbol.index),
            NameKind::Switch => Some(states + self.parts.lets.len() + symbol.index),
        }
    }

    /// Whether the time enters any rate, equation, switch or move.
    pub fn uses_time(&self) -> bool {
        let is_timed = |id: Id| self.graph.needs(id) & TIME != 0;
        let is_timed_rule = |rule: &Rule| match rule.action {
            Action::Switch { off, .. } => is_timed(rule.when) || is_timed(off),
            Action::Move { amount, .. } => is_timed(rule.when) || is_timed(amount.id),
            Action::Stop => false,
        };
        self.parts.rates.iter().copied().any(is_timed) || self.parts.rules.iter().any(is_timed_rule)
    }

    /// For each node, whether it is sure to be 0 if these states are empty and always were.
    pub fn vanishing_with(&self, states: &[usize]) -> Vec<bool> {
        let mut zeros: Vec<Id> = states.iter().map(|state| self.inputs.states.start + state).collect();
        loop {
            let (vanishes, count) = (self.graph.vanishing_with(zeros.iter().copied()), zeros.len());
            let is_new = |delay: &&Delay| vanishes[self.outputs.ids[delay.output]] && !vanishes[delay.value];
            zeros.extend(self.parts.delays.iter().filter(is_new).map(|delay| delay.value));
            if zeros.len() == count {
                return vanishes;
            }
        }
    }

    pub fn has_delays(&self) -> bool {
        !self.parts.delays.is_empty()
    }

    /// The largest set among these states that stays empty once all of it is.
    pub fn staying_empty(&self, mut states: Vec<usize>) -> Vec<usize> {
        loop {
            let (vanishes, count) = (self.vanishing_with(&states), states.len());
            states.retain(|&state| vanishes[self.parts.rates[state]]);
            if states.len() == count {
                return states;
            }
        }
    }

    pub fn has_stop(&self) -> bool {
        self.parts.rules.iter().any(|rule| matches!(rule.action, Action::Stop))
    }
}
