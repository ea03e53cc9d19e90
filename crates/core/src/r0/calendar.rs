//! What a model's calendar has to do with its infection.

use crate::graph::{Graph, Id, Op, VARYING};
use crate::program::{Action, Inputs, Program};

/// All is false or empty for a model with no function that jumps, no `every` and no `since`.
#[derive(Default)]
pub struct Bearing {
    /// Whether something that comes round again and again, such as a pulse of vaccination, reaches the infection.
    pub repeats: bool,
    /// Whether the clock reaches only other things, such as a weekly count of cases.
    pub is_idle: bool,
    /// The switches whose `since` reaches the infection.
    pub timed_switches: Vec<usize>,
}

pub fn bearing(program: &Program) -> Bearing {
    if !program.has_calendar {
        return Bearing::default();
    }
    let (graph, inputs) = (&program.graph, &program.inputs);
    let roots = causes_of_infection(program);
    let operations = graph.operations(&roots, |_, _| false);
    let counts: Vec<Id> = operations.iter().filter(|it| it.1 == Op::Quotient).map(|it| it.0).collect();
    let used = graph.used_by(&roots);
    Bearing {
        repeats: reads_clock(graph, inputs, &counts),
        is_idle: !reads_clock(graph, inputs, &roots),
        timed_switches: (0..inputs.switches.len()).filter(|switch| used[inputs.turned_on.start + switch]).collect(),
    }
}

/// The periods of each `every` and `mod(t, T)` that reaches the infection. Empty if the clock reaches it in another way too.
pub fn periods(program: &Program) -> Vec<Id> {
    let time = program.inputs.time;
    let roots = causes_of_infection(program);
    let operations = program.graph.operations(&roots, |_, _| false);
    let (mut periods, mut counts) = (Vec::new(), Vec::new());
    // The time, and the time less a constant.
    let mut clocks = vec![time];
    for &(id, op, operands) in &operations {
        let [a, b, _] = operands;
        if op == Op::Subtract && a == time && program.graph.needs(b) & VARYING == 0 {
            clocks.push(id);
        } else if op == Op::Quotient && clocks.contains(&a) {
            periods.push(b);
            counts.push(id);
        } else if op == Op::Multiply && (counts.contains(&a) || counts.contains(&b)) {
            counts.push(id);
        } else if operands.iter().any(|it| clocks.contains(it)) && !(op == Op::Subtract && counts.contains(&b)) {
            return Vec::new();
        }
    }
    let is_fixed = periods.iter().all(|&period| program.graph.needs(period) & VARYING == 0);
    if is_fixed && !clocks.iter().any(|it| roots.contains(it)) { periods } else { Vec::new() }
}

/// Whether these nodes use the time other than through `since`.
pub fn reads_clock(graph: &Graph, inputs: &Inputs, roots: &[Id]) -> bool {
    let reads = |(_, _, operands): &(Id, Op, [Id; 3])| {
        operands.contains(&inputs.time) && !inputs.turned_on.contains(&operands[1])
    };
    roots.contains(&inputs.time) || graph.operations(roots, |_, _| false).iter().any(reads)
}

/// The rates, conditions and amounts that can change the infected states, by way of however many others.
fn causes_of_infection(program: &Program) -> Vec<Id> {
    let (parts, inputs) = (&program.parts, &program.inputs);
    let input_of = |state: usize| inputs.states.start + state;
    let mut roots: Vec<Id> = parts.infected.iter().copied().map(input_of).collect();
    let mut known = 0;
    loop {
        let used = program.graph.used_by(&roots);
        let count = used.iter().filter(|&&is_used| is_used).count();
        if count == std::mem::replace(&mut known, count) {
            return roots;
        }
        roots =
            (0..parts.rates.len()).filter(|&i| used[input_of(i)]).flat_map(|i| [input_of(i), parts.rates[i]]).collect();
        for rule in &parts.rules {
            match rule.action {
                Action::Switch { index, off, .. }
                    if used[inputs.switches.start + index] || used[inputs.turned_on.start + index] =>
                {
                    roots.extend([rule.when, off]);
                }
                Action::Move { ends, amount, .. }
                    if ends.from.into_iter().chain(ends.to).any(|end| used[input_of(end)]) =>
                {
                    roots.extend([rule.when, amount.id].into_iter().chain(ends.from.map(input_of)));
                }
                _ => {}
            }
        }
    }
}
