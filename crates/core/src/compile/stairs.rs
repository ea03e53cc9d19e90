//! Functions that jump: `floor` and its kin, `mod`, tables, and the count of periods behind `every`.
//!
//! Each is made from the number of the stair that its argument is on. The solver holds that number as it holds a
//! comparison, and watches only the two edges of that stair. So a run costs the same however many other stairs there are.

use crate::ast::{Call, Name};
use crate::graph::{Graph, Id, ONE, Op, STATES, VARYING, ZERO};
use crate::program::{Formula, Guard, Need, Requirement};
use crate::{Code, Error, Span};

/// Stands for the ends of the number line, where infinity would make `0 * ∞` of a level line.
const FAR: f64 = 1e300;
/// How far along a stair the nearest edge is taken to change. That is an event too, so it keeps clear of round
/// numbers, at which the states may be held.
const NEARLY_HALF: f64 = 0.4637;
/// Up to this many of a table's values stay in the graph as formulas, so that R0's formula has their names.
const MAX_NAMED_VALUES: usize = 8;

/// Puts one call into the graph, and notes what a run must watch and check for it.
pub struct Stairs<'a> {
    graph: &'a mut Graph,
    span: Span,
    pub guards: Vec<Guard>,
    pub requirements: Vec<Requirement>,
}

/// The error for a table, where `what` picks the message.
pub fn bad_table(function: &Name, what: &str, span: Span) -> Error {
    Error::at(Code::BadTable, span).text("what", what).text("name", &function.text)
}

impl<'a> Stairs<'a> {
    pub fn new(graph: &'a mut Graph, span: Span) -> Self {
        Self { graph, span, guards: Vec::new(), requirements: Vec::new() }
    }

    /// `arguments` are as many as the function takes. A table's are its argument, its points and then its values.
    pub fn call(&mut self, function: &Name, arguments: &[Formula]) -> Result<Id, Error> {
        let (name, a) = (function.text.as_str(), arguments[0].id);
        match (name, &arguments[1..]) {
            (_, []) => Ok(self.of_one_argument(name, a)),
            (Call::EVERY, [period, ..]) if self.varies(period.id) => {
                Err(Error::at(Code::BadPeriod, period.span).text("what", "varies"))
            }
            (Call::EVERY, [period]) => {
                self.require(period.id, Need::Period, period.span).map(|()| self.stair(a, period.id))
            }
            (Call::EVERY, [_, first]) if self.varies(first.id) => {
                Err(Error::at(Code::BadPeriod, first.span).text("what", "from"))
            }
            (Call::EVERY, [period, first]) => {
                self.require(period.id, Need::Period, period.span)?;
                self.require(first.id, Need::FirstTime, first.span)?;
                let elapsed = self.binary(Op::Subtract, a, first.id);
                let periods = self.stair(elapsed, period.id);
                let count = self.binary(Op::Add, periods, ONE);
                Ok(self.binary(Op::Max, count, ZERO))
            }
            (_, [divisor]) => {
                self.require(divisor.id, Need::Divisor, divisor.span)?;
                let count = self.quotient(a, divisor.id);
                let whole = self.binary(Op::Multiply, count, divisor.id);
                Ok(self.binary(Op::Subtract, a, whole))
            }
            (_, rows) => self.table(function, a, rows.split_at(rows.len() / 2)),
        }
    }

    fn binary(&mut self, op: Op, a: Id, b: Id) -> Id {
        self.graph.binary(op, a, b)
    }

    fn varies(&self, id: Id) -> bool {
        self.graph.needs(id) & VARYING != 0
    }

    fn compare(&mut self, op: Op, larger: Id, smaller: Id) -> Id {
        let margin = self.binary(Op::Subtract, larger, smaller);
        let truth = self.graph.unary(op, margin);
        if self.varies(margin) {
            self.guards.push(Guard { truth, margin, op, span: self.span });
        }
        truth
    }

    fn watch(&mut self, x: Id, edges: [Id; 2]) {
        edges.into_iter().for_each(|edge| _ = self.compare(Op::NonNegative, x, edge));
    }

    /// Checks a number now, and a formula of parameters at the start of each run.
    fn require(&mut self, positive: Id, need: Need, span: Span) -> Result<(), Error> {
        let requirement = Requirement { positive, need, span };
        if let Some(value) = self.graph.value(positive) {
            return requirement.check(value);
        } else if !self.varies(positive) {
            self.requirements.push(requirement);
        }
        Ok(())
    }

    fn of_one_argument(&mut self, name: &str, a: Id) -> Id {
        match name {
            "floor" => self.quotient(a, ONE),
            "ceil" => {
                // Negating the floor would give -0.
                let opposite = self.binary(Op::Subtract, ZERO, a);
                let below = self.quotient(opposite, ONE);
                let next = self.binary(Op::Subtract, ONE, below);
                self.binary(Op::Subtract, next, ONE)
            }
            "round" => {
                let [half, lead] = [0.5, 0.5 - NEARLY_HALF].map(|value| self.graph.constant(value));
                let shifted = self.binary(Op::Add, a, lead);
                let below = self.stair(shifted, ONE);
                let middle = self.binary(Op::Add, below, half);
                let [reaches, passes] = [Op::NonNegative, Op::Positive].map(|op| self.compare(op, a, middle));
                let is_positive = self.graph.unary(Op::Positive, middle);
                let goes_up = self.graph.select(is_positive, reaches, passes);
                self.binary(Op::Add, below, goes_up)
            }
            "sign" => {
                let [above, below] = [(a, ZERO), (ZERO, a)].map(|(a, b)| self.compare(Op::Positive, a, b));
                self.binary(Op::Subtract, above, below)
            }
            _ => {
                let [sine, cosine] = [Op::Sin, Op::Cos].map(|op| self.graph.unary(op, a));
                self.compare(Op::Positive, cosine, ZERO);
                self.binary(Op::Divide, sine, cosine)
            }
        }
    }

    /// How many whole `b`s there are in `a`, with an event wherever that changes.
    fn stair(&mut self, a: Id, b: Id) -> Id {
        let count = self.binary(Op::Quotient, a, b);
        let next = self.binary(Op::Add, count, ONE);
        let edges = [count, next].map(|count| self.binary(Op::Multiply, count, b));
        self.watch(a, edges);
        count
    }

    /// The same. A jump that follows the states is made by a comparison with the nearest edge, so it can hold a level.
    fn quotient(&mut self, a: Id, b: Id) -> Id {
        let graph = &mut *self.graph;
        if (graph.needs(a) | graph.needs(b)) & STATES == 0 {
            return self.stair(a, b);
        }
        let half = graph.constant(NEARLY_HALF);
        let half_stair = self.binary(Op::Multiply, half, b);
        let shifted = self.binary(Op::Subtract, a, half_stair);
        let below = self.stair(shifted, b);
        let nearest = self.binary(Op::Add, below, ONE);
        let edge = self.binary(Op::Multiply, nearest, b);
        let is_past = self.compare(Op::NonNegative, a, edge);
        self.binary(Op::Add, below, is_past)
    }

    fn table(&mut self, function: &Name, x: Id, (points, values): (&[Formula], &[Formula])) -> Result<Id, Error> {
        if let Some(point) = points.iter().find(|point| self.varies(point.id)) {
            return Err(bad_table(function, "varies", point.span));
        }
        for pair in points.windows(2) {
            let gap = self.binary(Op::Subtract, pair[1].id, pair[0].id);
            self.require(gap, Need::Order, pair[1].span)?;
        }
        let [xs, ys] = [points, values].map(|column| column.iter().map(|entry| entry.id).collect::<Vec<_>>());

        // Row r lies between the points r - 1 and r. The first and last rows have only one, and are level.
        let (before, after) = ([&ys[..1], &ys].concat(), [&ys, &ys[ys.len() - 1..]].concat());
        if function.text == "steps" {
            let follows_states = self.graph.needs(x) & STATES != 0;
            let row = if follows_states { self.row_by_comparison(x, xs) } else { self.row(x, &xs).0 };
            return Ok(self.value_in(row, before));
        }
        let (row, [low, high]) = self.row(x, &xs);
        let [first, second] = [before, after].map(|values| self.value_in(row, values));
        let [gone, width, rise] =
            [(x, low), (high, low), (second, first)].map(|(a, b)| self.binary(Op::Subtract, a, b));
        let share = self.binary(Op::Divide, gone, width);
        let risen = self.binary(Op::Multiply, rise, share);
        Ok(self.binary(Op::Add, first, risen))
    }

    /// How many of the points `x` has reached, and the two that it lies between.
    fn row(&mut self, x: Id, points: &[Id]) -> (Id, [Id; 2]) {
        let graph = &mut *self.graph;
        let [low, high] = [-FAR, FAR].map(|end| graph.constant(end));
        let [inner, padded] = [points.to_vec(), [&[low], points, &[high]].concat()].map(|ids| graph.column(ids));
        let row = graph.row(x, inner);
        let next = graph.binary(Op::Add, row, ONE);
        let edges = [row, next].map(|row| graph.entry(row, padded));
        self.watch(x, edges);
        (row, edges)
    }

    /// The same count, made as `quotient` makes it.
    fn row_by_comparison(&mut self, x: Id, points: Vec<Id>) -> Id {
        let graph = &mut *self.graph;
        let half = graph.constant(NEARLY_HALF);
        let mut middles = Vec::new();
        for pair in points.windows(2) {
            let width = graph.binary(Op::Subtract, pair[1], pair[0]);
            let part = graph.binary(Op::Multiply, half, width);
            middles.push(graph.binary(Op::Add, pair[0], part));
        }
        let points = graph.column(points);
        let nearest = if middles.is_empty() { ZERO } else { self.row(x, &middles).0 };
        let edge = self.graph.entry(nearest, points);
        let is_past = self.compare(Op::NonNegative, x, edge);
        self.binary(Op::Add, nearest, is_past)
    }

    /// The one of these values that is in this row. Each that changes during a run is chosen by a test of its own.
    fn value_in(&mut self, row: Id, values: Vec<Id>) -> Id {
        let graph = &mut *self.graph;
        let are_few = values.iter().filter(|&&id| graph.value(id).is_none()).count() <= MAX_NAMED_VALUES;
        let (mut fixed, mut apart) = (Vec::new(), Vec::new());
        for (place, id) in values.into_iter().enumerate() {
            let is_apart = graph.needs(id) & VARYING != 0 || (are_few && graph.value(id).is_none());
            fixed.push(if is_apart { ZERO } else { id });
            apart.extend(is_apart.then_some((place, id)));
        }
        let column = graph.column(fixed);
        let mut value = graph.entry(row, column);
        for (place, id) in apart {
            let place = graph.constant(place as f64);
            let distance = graph.binary(Op::Subtract, row, place);
            value = graph.select(distance, value, id);
        }
        value
    }
}
