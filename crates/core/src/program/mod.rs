//! A compiled model: its graph, and the tapes that fill in the array of values.

mod dependence;
pub mod groups;
pub mod held;
mod inputs;
pub mod linear;
mod param;
mod parts;
pub mod symbols;

use std::sync::{Arc, OnceLock};

use crate::assembly::LazyRoutine;
use crate::ast::{NameKind, Statement};
use crate::graph::{Graph, Id, Op, STAIRS, STATES, TIME, TIMERS, Tape, VARYING, ZERO};
use crate::work;
use groups::Groups;
pub use inputs::Inputs;
pub use param::Param;
pub use parts::{Action, Delay, Ends, Flow, Formula, Guard, Hold, Need, Parts, Requirement, Rule};
use symbols::{Symbol, Symbols};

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
    /// All that is done with an uneventful step, in a run at such times.
    pub record: LazyRoutine,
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
            record: LazyRoutine::default(),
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
}
