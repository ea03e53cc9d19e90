//! Writes groups, sums and functions out as plain statements, in which a member is a name such as `S[adult]`.
//!
//! `declare` finds the indices and groups, and `size` refuses a text that would grow too large. Only then does `lines`
//! decide which line holds for which members, and `expression` write their formulas out.

mod declare;
mod expression;
mod left_out;
mod lines;
mod members;
mod size;
mod sums;

use crate::ast::{Expr, Name, NameKind, Statement};
use crate::lang::{self, Meaning, Role};
use crate::program::Program;
use crate::program::groups::{Entry, Groups};
use crate::{Error, work};
use expression::Expander;
pub use expression::Surroundings;
use lines::{Instance, Line};
use size::Measurer;

/// What expanding and compiling one term costs on the work meter.
const NANOS_PER_TERM: usize = 1500;

/// A member of a group of parameters or states, and where its value is written.
pub struct WrittenMember {
    pub name: String,
    /// The place of its statement among the written ones.
    pub statement: usize,
    /// Its own item, if that statement has a list.
    pub item: Option<Expr>,
    /// Whether that statement's one value holds for other members too.
    pub is_shared: bool,
}

fn needs_expanding(statements: &[Statement]) -> bool {
    statements.iter().any(|statement| matches!(statement, Statement::Index { .. } | Statement::Function { .. }))
}

struct Plan {
    groups: Groups,
    lines: Vec<Line>,
    instances: Vec<Instance>,
    warnings: Vec<Error>,
    terms: f64,
}

impl Plan {
    fn new(statements: Vec<Statement>) -> Result<Self, Error> {
        let mut groups = declare::groups(statements)?;
        let mut warnings = Vec::new();
        let lines = lines::read(&mut groups, &mut warnings)?;
        let terms = Measurer::new(&groups).lines(&lines)?;
        work::reserve(terms as usize, NANOS_PER_TERM / 10)?;
        let mut expander = Expander::new(&groups, &Surroundings::NONE);
        let instances = lines::instances(&mut expander, &lines, &mut warnings)?;
        let fixed = expander.fixed();
        groups.fix(fixed);
        Ok(Self { groups, lines, instances, warnings, terms })
    }
}

/// The plain statements, with a `let` for the total of each group of states or `let`s.
pub fn expand(statements: Vec<Statement>) -> Result<(Vec<Statement>, Groups), Error> {
    if !needs_expanding(&statements) {
        return Ok((statements, Groups::default()));
    }
    let Plan { mut groups, lines, mut instances, terms, .. } = Plan::new(statements)?;
    work::reserve(terms as usize, NANOS_PER_TERM)?;
    // A parameter may turn out to pick a member only after other lines have used it. They are then written again.
    let mut expanded = loop {
        instances.retain(|instance| !instance.defines_fixed(&groups));
        let mut expander = Expander::new(&groups, &Surroundings::NONE);
        let mut expanded = Vec::new();
        for instance in &instances {
            expanded.push(lines[instance.line].written_out(&mut expander, instance)?);
        }
        let fixed = expander.fixed();
        if fixed.is_empty() {
            break expanded;
        }
        groups.fix(fixed);
    };
    groups.origins = instances.iter().map(|instance| lines[instance.line].origin).collect();
    for group in groups.all.iter().filter(|group| group.has_total()) {
        let name = Name::new(group.name.text.clone(), group.name.span);
        expanded.push(Statement::Let { name, value: groups.sum_of(group, group.name.span) });
    }
    Ok((expanded, groups))
}

/// About flows that are well formed, but may not do what their writer meant.
pub fn warnings(statements: Vec<Statement>) -> Vec<Error> {
    let plan = needs_expanding(&statements).then(|| Plan::new(statements).ok()).flatten();
    let Some(Plan { groups, lines, instances, mut warnings, .. }) = plan else { return Vec::new() };
    warnings.extend(lines.iter().filter_map(|line| left_out::warning(&groups, &lines, &instances, line)));
    warnings
}

/// Empty if the statements cannot be expanded.
pub fn written_members(statements: &[Statement]) -> Vec<WrittenMember> {
    let plan = needs_expanding(statements).then(|| Plan::new(statements.to_vec()).ok()).flatten();
    let Some(Plan { lines, instances, .. }) = plan else { return Vec::new() };
    let member = |instance: &Instance| {
        let line = &lines[instance.line];
        let is_valued = matches!(line.frame, Statement::Param { .. } | Statement::State { .. });
        let name = instance.names.first().filter(|_| is_valued && !line.names[0].indices.is_empty())?.clone();
        let item = line.item(instance).cloned();
        Some(WrittenMember { name, statement: line.origin, is_shared: item.is_none() && !line.sets.is_empty(), item })
    };
    instances.iter().filter_map(member).collect()
}

impl Program {
    /// Reads and expands a formula that uses this model's names. A group's bare name stands for its total.
    pub fn read_formula(&self, formula: &str, surroundings: &Surroundings) -> Result<Expr, Error> {
        let groups = &*self.groups;
        let meaning = |name: &str| match groups.entry(name) {
            _ if (surroundings.is_own)(name) => Some(NameKind::Param.into()),
            Some(Entry::Index(_)) => Some(Role::Index.into()),
            Some(Entry::Member(_)) => Some(Role::Member.into()),
            Some(Entry::Function(_)) => Some(Role::Function.into()),
            Some(Entry::Group(group)) => Some(Meaning { kind: groups.all[group].kind, role: Role::Group }),
            Some(Entry::Fixed(_)) => Some(NameKind::Param.into()),
            _ => self.symbols.get(name).map(|symbol| symbol.kind.into()),
        };
        let has_indices = !groups.sets.is_empty();
        let known = lang::Known { meaning: &meaning, is_function: surroundings.is_function, has_indices };
        let expr = lang::parse_formula(formula, known)?;
        if groups.written.is_empty() {
            return Ok(expr);
        }
        work::reserve(Measurer::new(groups).formula(&expr)? as usize, NANOS_PER_TERM / 3)?;
        let mut expander = Expander::new(groups, surroundings);
        expander.is_formula = true;
        expander.value(&expr)
    }
}
