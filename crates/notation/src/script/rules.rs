//! Switches, moves and stops as lines of a script. They follow `solve/rules.rs` in the core.

use std::collections::BTreeSet;

use epilab_core::syntax::{Expr, Name, Route, Statement};

use super::Writer;
use crate::precedence::{self, Level};

pub struct Rules {
    pub count: usize,
    /// The starting values of what the rules remember.
    pub memory: Vec<String>,
    /// One pass: each rule is judged, and then those that are due take effect, in the order of the text.
    pub lines: Vec<String>,
}

fn collect_comparisons(expr: &Expr, found: &mut Vec<Expr>) {
    if precedence::of(expr) == Level::Comparison {
        found.push(expr.clone());
    }
    expr.parts().into_iter().for_each(|inner| collect_comparisons(inner, found));
}

impl Writer<'_> {
    /// Every comparison at which the solver must stop.
    pub(super) fn comparisons(&self, obeys_stop: bool) -> Vec<Expr> {
        let mut found = Vec::new();
        for statement in self.model.statements() {
            let exprs = match statement {
                Statement::Let { value, .. }
                | Statement::Flow { rate: value, .. }
                | Statement::Equation { rate: value, .. } => vec![value],
                Statement::Switch { on, off, .. } => [on].into_iter().chain(off).collect(),
                Statement::Move { when, .. } => vec![when],
                Statement::Stop(when) if obeys_stop => vec![when],
                _ => Vec::new(),
            };
            exprs.into_iter().for_each(|expr| collect_comparisons(expr, &mut found));
        }
        let mut seen = BTreeSet::new();
        found.retain(|test| seen.insert(self.code.expression(test)));
        found
    }

    pub(super) fn rules(&self, obeys_stop: bool) -> Rules {
        let code = &self.code;
        let [and, not, yes, no, end] =
            code.pick([" and ", "not ", "True", "False", ""], [" && ", "~", "true", "false", ";"]);
        let is_rule = |statement: &&Statement| match statement {
            Statement::Stop(_) => obeys_stop,
            other => matches!(other, Statement::Switch { .. } | Statement::Move { .. }),
        };
        let rules: Vec<&Statement> = self.model.statements().iter().filter(is_rule).collect();
        let mut conditions = Vec::new();
        let mut judging = Vec::new();
        let mut acting = Vec::new();
        for (i, rule) in rules.iter().enumerate() {
            let [was_true, has_fired, fires] = ["was_true", "has_fired", "fires"].map(|list| self.code.item(list, i));
            let turns_true = |when: &Expr| format!("{}{and}{not}{was_true}", code.conjunct(when));
            let (title, when, due, effect) = match rule {
                Statement::Switch { name, once, on, off } => {
                    let switch = code.name(&name.text);
                    let is_by_calendar = self.is_by_calendar(on);
                    let mut turns_on = if is_by_calendar { turns_true(on) } else { code.conjunct(on) };
                    let mut effect = vec![format!("{switch} = {not}{switch}{end}")];
                    if *once {
                        turns_on += &format!("{and}{not}{has_fired}");
                        effect.push(format!("{has_fired} = {yes}{end}"));
                    }
                    conditions.extend([on].into_iter().chain(off));
                    let turns_off = off
                        .as_ref()
                        .map(|off| format!("{}({switch}{and}{})", code.pick(" or ", " || "), code.conjunct(off)));
                    let due = format!("({not}{switch}{and}{turns_on}){}", turns_off.unwrap_or_default());
                    (format!("switch {}", name.text), is_by_calendar.then_some(on), due, effect)
                }
                Statement::Move { route, amount, when } => {
                    ("move".to_owned(), Some(when), turns_true(when), self.transfer(route, amount))
                }
                Statement::Stop(when) => {
                    ("stop".to_owned(), Some(when), turns_true(when), vec![format!("stopped = {yes}{end}")])
                }
                _ => continue,
            };
            conditions.extend(when);
            judging.extend([format!("{} {title}", code.pick('#', '%')), format!("{fires} = {due}{end}")]);
            judging.extend(when.map(|when| format!("{was_true} = {}{end}", code.expression(when))));
            acting.push(format!("if {fires}{}", code.pick(":", "")));
            acting
                .extend(effect.iter().map(|line| format!("    {line}")).chain(code.pick(None, Some("end".to_owned()))));
        }

        // A stop must see its condition false before it can fire.
        let list = |name: &str, value: &dyn Fn(&Statement) -> bool| {
            let items: Vec<&str> = rules.iter().map(|rule| if value(rule) { yes } else { no }).collect();
            format!("{name} = [{}]{end}", items.join(", "))
        };
        let mut memory = vec![list("was_true", &|rule| matches!(rule, Statement::Stop(_)))];
        memory.extend(acting.iter().any(|line| line.contains("has_fired")).then(|| list("has_fired", &|_| false)));
        let globals: Vec<&str> = self.model.switches().map(|name| code.name(name)).chain(["stopped"]).collect();
        let opening = code
            .pick(Some(format!("global {}", globals.join(", "))), None)
            .into_iter()
            .chain([list("fires", &|_| false)]);
        let lines = opening.chain(self.unpack(conditions.into_iter())).chain(judging).chain(acting).collect();
        Rules { count: rules.len(), memory, lines }
    }

    fn transfer(&self, route: &Route, amount: &Expr) -> Vec<String> {
        let slot =
            |end: &Option<Name>| {
                Some(self.code.item(
                    "u",
                    self.model.states().position(|state| Some(state) == end.as_ref().map(|end| &*end.text))?,
                ))
            };
        let from = slot(&route.from);
        let to = slot(&route.to);
        let end = self.code.pick("", ";");
        let wanted = self.code.expression(amount);
        let mut lines = self.unpack([amount].into_iter());
        lines.push(
            from.as_ref().map_or(format!("amount = {wanted}{end}"), |from| {
                format!("amount = min({wanted}, max({from}, 0)){end}")
            }),
        );
        lines.extend(
            [(from, '-'), (to, '+')]
                .into_iter()
                .filter_map(|(slot, sign)| slot.map(|slot| format!("{slot} = {slot} {sign} amount{end}"))),
        );
        lines
    }

    /// Whether a condition depends on time, and on no state or switch.
    fn is_by_calendar(&self, condition: &Expr) -> bool {
        let mut used = BTreeSet::new();
        condition.each_name(&mut |name, _| _ = used.insert(name));
        for (name, value) in self.definitions.iter().rev().filter(|(name, _)| !self.is_state(&name.text)) {
            if used.contains(name.text.as_str()) {
                value.each_name(&mut |name, _| _ = used.insert(name));
            }
        }
        used.contains("t") && !self.model.states().chain(self.model.switches()).any(|name| used.contains(name))
    }
}
