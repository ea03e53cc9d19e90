//! Flows recognised in equations as they are written, with their indices and their calls of the text's own functions.
//!
//! `S[i]` is read as one name, which stands for its group's first member. The flows then add up to the equations, as
//! long as each group has one equation and each flow has the same indices at both ends.

use super::matching::{Recognised, recognise, recognise_in};
use super::terms::state_of;
use crate::ast::writing::written_name;
use crate::ast::{ExprKind, Name, Statement};
use crate::program::Program;
use crate::program::groups::{labels_in, stem_of};

/// `None` unless these flows join all the states that the flows of the model written out do. So people who age or
/// travel are never turned into deaths and births.
pub fn recognise_written(program: &Program, infected: &[usize], kept: &[usize]) -> Option<Vec<Recognised>> {
    let mut equations = Vec::new();
    let mut names: Vec<String> = Vec::new();
    for statement in &program.groups.written {
        let Statement::Equation { name, rate } = statement else { continue };
        if names.iter().any(|other| stem_of(other) == name.text) {
            return None;
        }
        let mut rate = rate.clone();
        rate.each_part_mut(&mut |part| {
            if let ExprKind::Member(member) = &part.kind {
                part.kind = ExprKind::Name(written_name(member));
            }
        });
        names.push(written_name(name));
        equations.push(Statement::Equation { name: Name::new(written_name(name), name.span), rate });
    }
    let flows = recognise_in(program, &equations, infected, kept)?;

    let written = |end: Option<usize>| names.iter().find(|name| end.is_some() && state_of(program, name) == end);
    let keeps_indices = |flow: &Recognised| {
        written(flow.ends.from).zip(written(flow.ends.to)).is_none_or(|(from, to)| labels_in(from) == labels_in(to))
    };
    let route = |flow: &Recognised| {
        ([flow.ends.from, flow.ends.to].map(|end| end.map(|state| stem_of(program.state_name(state)))), flow.infects)
    };
    let is_covered = |member: &Recognised| {
        let ends = member.ends.from.zip(member.ends.to).map(|(from, to)| [from, to].map(|it| program.state_name(it)));
        ends.is_none_or(|[from, to]| labels_in(from) == labels_in(to))
            && flows.iter().any(|flow| route(flow) == route(member))
    };
    let is_faithful = flows.iter().all(keeps_indices) && recognise(program, infected, kept)?.iter().all(is_covered);
    is_faithful.then_some(flows)
}
