//! Switches, moves and stops as lines of a script. They follow `solve/rules.rs` in the core.

use std::collections::BTreeSet;

use epilab_core::syntax::{Call, Expr, Name, Route, Statement};

use super::code::{Code, is_frozen};
use super::{Writer, calls};

pub struct Rules {
    pub count: usize,
    /// The starting values of what the rules remember.
    pub memory: Vec<String>,
    /// One pass: each rule is judged, and then those that are due take effect, in the order of the text.
    pub lines: Vec<String>,
}

fn collect_comparisons(code: &Code, expr: &Expr, found: &mut Vec<Expr>) {
    if let Some(plain) = code.in_place_of(expr) {
        return collect_comparisons(code, &plain, found);
    } else if is_frozen(expr) {
        found.push(expr.clone());
    }
    expr.parts().into_iter().for_each(|inner| collect_comparisons(code, inner, found));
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
                Statement::Move { when, .. } | Statement::Set { when, .. } => vec![when],
                Statement::Stop(when) if obeys_stop => vec![when],
                _ => Vec::new(),
            };
            exprs.into_iter().for_each(|expr| collect_comparisons(&self.code, expr, &mut found));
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
            other => matches!(other, Statement::Switch { .. } | Statement::Move { .. } | Statement::Set { .. }),
        };
        let rules: Vec<&Statement> = self.model.statements().iter().filter(is_rule).collect();
        let has_timers = self.calls("since");
        let mut conditions = Vec::new();
        let mut judging = Vec::new();
        let mut acting = Vec::new();
        for (i, rule) in rules.iter().enumerate() {
            let [was_true, has_fired, fires] = ["was_true", "has_fired", "fires"].map(|list| self.code.item(list, i));
            let turns_true = |when: &Expr| {
                let joint = if when.is_every() { " > ".to_owned() } else { format!("{and}{not}") };
                format!("{}{joint}{was_true}", code.conjunct(when))
            };
            let (title, when, due, effect) = match rule {
                Statement::Switch { name, once, on, off } => {
                    let switch = code.name(&name.text);
                    let is_by_calendar = self.is_by_calendar(on);
                    let mut turns_on = if is_by_calendar { turns_true(on) } else { code.conjunct(on) };
                    let mut effect = vec![format!("{switch} = {not}{switch}{end}")];
                    effect.extend(has_timers.then(|| format!("{} = t{end}", code.turned_on(&name.text))));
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
                Statement::Set { name, value, when } => {
                    let mut effect = self.unpack([value].into_iter());
                    effect.extend(self.slot(name).map(|slot| format!("{slot} = {}{end}", code.expression(value))));
                    (format!("set {}", name.text), Some(when), turns_true(when), effect)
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
            // An `every` keeps its count of periods here.
            let [yes, no] = if name == "was_true" && self.calls(Call::EVERY) { ["1", "0"] } else { [yes, no] };
            let items: Vec<&str> = rules.iter().map(|rule| if value(rule) { yes } else { no }).collect();
            format!("{name} = [{}]{end}", items.join(", "))
        };
        let mut memory = vec![list("was_true", &|rule| matches!(rule, Statement::Stop(_)))];
        memory.extend(acting.iter().any(|line| line.contains("has_fired")).then(|| list("has_fired", &|_| false)));
        let zeros = || self.model.switches().map(|_| "0").collect::<Vec<_>>().join(", ");
        memory.extend(has_timers.then(|| format!("turned_on = [{}]{end}", zeros())));
        let globals: Vec<&str> = self.model.switches().map(|name| code.name(name)).chain(["stopped"]).collect();
        let opening = code
            .pick(Some(format!("global {}", globals.join(", "))), None)
            .into_iter()
            .chain([list("fires", &|_| false)]);
        let lines = opening.chain(self.unpack(conditions.into_iter())).chain(judging).chain(acting).collect();
        Rules { count: rules.len(), memory, lines }
    }

    fn slot(&self, state: &Name) -> Option<String> {
        Some(self.code.item("u", self.model.states().position(|name| name == state.text)?))
    }

    fn transfer(&self, route: &Route, amount: &Expr) -> Vec<String> {
        let [from, to] = [&route.from, &route.to].map(|end| self.slot(end.as_ref()?));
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

    /// Whether a condition depends on time, and on no state or switch; or on a `since`, and on no state.
    fn is_by_calendar(&self, condition: &Expr) -> bool {
        let mut used = BTreeSet::new();
        let mut is_timed = calls(condition, "since");
        condition.each_name(&mut |name, _| _ = used.insert(name));
        for (name, value) in self.definitions.iter().rev().filter(|(name, _)| !self.is_state(&name.text)) {
            if used.contains(name.text.as_str()) {
                is_timed |= calls(value, "since");
                value.each_name(&mut |name, _| _ = used.insert(name));
            }
        }
        let is_by_clock = used.contains("t") && !self.model.switches().any(|name| used.contains(name));
        (is_timed || is_by_clock) && !self.code.follows_states(condition)
    }
}
