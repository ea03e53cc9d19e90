//! A model as a program that a student can read, and that gives the same run.
//!
//! The templates hold what every script shares. A line of a template that starts with `?NAME ` is kept only if the model
//! needs that feature. It may start with several of those.
//! `{{NAME}}` stands for lines made here, indented like it.

mod calendar;
mod code;
mod delays;
mod rules;

use std::collections::BTreeSet;

use epilab_core::syntax::{Call, Expr, ExprKind, Statement, in_order_of_use};
use epilab_core::{Error, Model, Options, limits};

use crate::equations;
pub use code::Language;
use code::{Code, number};

/// The text of a program that solves the model from t = 0 to `until`, and plots the run.
///
/// `params` replace the values in the model's text. If `obeys_stop` is false, the program ignores `stop` statements.
///
/// ```
/// use epilab_core::Model;
/// use epilab_notation::{Language, script};
///
/// let model = Model::new("param k = 2\nstate y = 1\nflow y -> : k * y")?;
/// let program = script(&model, Language::Python, &[("k".into(), 3.0)], 10.0, true)?;
/// assert!(program.contains("k = 3"));
/// # Ok::<(), epilab_core::Error>(())
/// ```
pub fn script(
    model: &Model,
    language: Language,
    params: &[(String, f64)],
    until: f64,
    obeys_stop: bool,
) -> Result<String, Error> {
    script_with_plot(model, language, params, until, obeys_stop, Plot::default())
}

/// What a script draws.
#[derive(Clone, Copy, Debug, Default)]
pub struct Plot<'a> {
    /// Names of states and `let`s. With none, it draws the states.
    pub curves: &'a [String],
    /// Whether the axis of values is logarithmic.
    pub is_log: bool,
}

/// Like [`script`], with a choice of what is drawn.
pub fn script_with_plot(
    model: &Model,
    language: Language,
    params: &[(String, f64)],
    until: f64,
    obeys_stop: bool,
    plot: Plot,
) -> Result<String, Error> {
    let options = params.iter().fold(Options::default(), |options, (name, value)| options.param(name, *value));
    let start = model.simulate(&options.until(0.0))?;
    if !(until > 0.0 && until.is_finite()) {
        return Err(Error::bad_option("until", "positive"));
    }
    if let Some(name) = plot.curves.iter().find(|name| !model.states().chain(model.lets()).any(|it| it == *name)) {
        return Err(Error::new(epilab_core::Code::UnknownName).text("name", name));
    }
    let mut expressions = model.statements().iter().flat_map(Statement::expressions);
    if let Some(expr) = expressions.find(|expr| calendar::written_terms(expr) > limits::TERMS as f64) {
        return Err(Error::at(epilab_core::Code::TooManyTerms, expr.span).number("limit", limits::TERMS as f64));
    }
    let may_slide = model.has_thresholds();
    let definitions = in_order_of_use(model.statements())?;
    let writer = Writer { code: Code::new(model, language, may_slide, &definitions), definitions, model };
    let code = &writer.code;
    let rates = equations::rates(model);
    let comparisons = writer.comparisons(obeys_stop);

    let param = |param: &epilab_core::Param| Ok(writer.assign(&param.name, &number(start.measure(&param.name, &[])?)));
    let tests: Vec<String> = comparisons.iter().map(|test| code.expression(test)).collect();
    let mut smooth = writer.clone();
    smooth.code.frozen.clone_from(&tests);
    let mut in_mix = smooth.clone();
    in_mix.code.frozen_list = "sees";
    let rules = if may_slide { &in_mix } else { &writer }.rules(obeys_stop);
    let rate_lines = rates.iter().map(|(name, rate)| (smooth.code.expression(rate), format!("{}'", code.name(name))));
    let test_lines = tests.into_iter().enumerate().map(|(i, test)| (test, code.item("holds", i)));
    let margin_lines = comparisons.iter().map(|test| (smooth.code.margin(test), code.expression(test)));
    let column =
        |(list, name): &(Expr, String)| format!("{name} = [{}]{}", code.listed(list.parts()), code.pick("", ";"));
    let mut sections = vec![
        ("field", vec![if may_slide { "mixed_rates" } else { "rates" }.to_owned()]),
        ("margins", [smooth.unpack(comparisons.iter()), writer.result(margin_lines)].concat()),
        ("params", model.params().iter().map(param).collect::<Result<_, Error>>()?),
        ("columns", code.columns.iter().map(column).collect()),
        ("until", vec![number(until)]),
        ("names", quoted(&mut model.states())),
        ("let_names", quoted(&mut model.lets())),
        (
            "shown",
            if plot.curves.is_empty() {
                quoted(&mut model.states())
            } else {
                quoted(&mut plot.curves.iter().map(String::as_str))
            },
        ),
        ("lets", if may_slide { &smooth } else { &writer }.lets()),
        ("switches", model.switches().map(|name| writer.assign(name, code.pick("False", "false"))).collect()),
        ("start", writer.at_start().start()),
        ("rates", [smooth.unpack(rates.iter().map(|rate| &rate.1)), writer.result(rate_lines)].concat()),
        ("comparisons", [writer.unpack(comparisons.iter()), writer.result(test_lines)].concat()),
        ("rules", rules.lines),
        ("memory", rules.memory),
    ];
    sections.extend(writer.delays(&smooth, &start, until)?);
    let has_events = !comparisons.is_empty() || rules.count > 0 || model.has_delays();
    let has = |text: &str| sections.iter().flat_map(|section| &section.1).any(|line| line.contains(text));
    let has_lets = model.lets().next().is_some();
    let features = [
        ("lets", has_lets),
        ("log", plot.is_log),
        ("events", has_events),
        ("plain", !has_events),
        ("choice", has("choose(")),
        ("stairs", ["floor", "ceil", "round", "mod", "tan", Call::EVERY].iter().any(|it| writer.calls(it))),
        ("nearest", has("nearest(")),
        ("tables", has("table_row(")),
        ("bisect", has("table_row(") || model.has_delays()),
        ("delays", model.has_delays()),
        ("free_delays", model.has_delays() && !may_slide),
        ("mixed_delays", model.has_delays() && may_slide),
        ("sliding", may_slide),
        ("free", !may_slide),
        ("crossing", has_events && !may_slide),
    ];
    Ok(fill(code.pick(include_str!("template.py"), include_str!("template.m")), &features, &sections))
}

fn quoted(names: &mut dyn Iterator<Item = &str>) -> Vec<String> {
    vec![names.map(|name| format!("'{name}'")).collect::<Vec<_>>().join(", ")]
}

fn calls(expr: &Expr, function: &str) -> bool {
    matches!(&expr.kind, ExprKind::Call(call) if call.function.text == function)
        || expr.parts().into_iter().any(|part| calls(part, function))
}

fn fill(template: &str, features: &[(&str, bool)], sections: &[(&str, Vec<String>)]) -> String {
    let mut script = String::new();
    for line in template.lines() {
        let (mut rest, mut is_kept) = (line, true);
        while let Some(marked) = rest.strip_prefix('?') {
            let feature;
            (feature, rest) = marked.split_once(' ').unwrap_or((marked, ""));
            is_kept &= !features.contains(&(feature, false));
        }
        if !is_kept {
            continue;
        }
        let marked =
            sections.iter().find_map(|(name, lines)| Some((rest.split_once(&format!("{{{{{name}}}}}"))?, lines)));
        match marked {
            Some(((before, after), lines)) => {
                lines.iter().for_each(|line| script += &format!("{}\n", format!("{before}{line}{after}").trim_end()))
            }
            None => script += &format!("{rest}\n"),
        }
    }
    script
}

#[derive(Clone)]
struct Writer<'a> {
    model: &'a Model,
    code: Code,
    /// Each `state` and `let`, after those that it uses.
    definitions: Vec<(&'a epilab_core::syntax::Name, &'a Expr)>,
}

impl Writer<'_> {
    fn assign(&self, name: &str, value: &str) -> String {
        format!("{} = {value}{}", self.code.name(name), self.code.pick("", ";"))
    }

    fn calls(&self, function: &str) -> bool {
        self.model.statements().iter().flat_map(Statement::expressions).any(|expr| calls(expr, function))
    }

    fn is_state(&self, name: &str) -> bool {
        self.model.states().any(|state| state == name)
    }

    /// The definitions that these names need. Within a run a state needs none.
    fn needed<'n>(&'n self, mut wanted: BTreeSet<&'n str>, is_start: bool) -> Vec<String> {
        let mut lines = Vec::new();
        for (name, value) in self.definitions.iter().rev() {
            if wanted.contains(name.text.as_str()) && (is_start || !self.is_state(&name.text)) {
                value.each_name(&mut |used, _| _ = wanted.insert(used));
                lines.push(self.assign(&name.text, &self.code.expression(value)));
            }
        }
        lines.reverse();
        lines
    }

    fn start(&self) -> Vec<String> {
        let states: Vec<&str> = self.model.states().map(|name| self.code.name(name)).collect();
        let result = self
            .code
            .pick(format!("return array([{}], float64)", states.join(", ")), format!("u = [{}];", states.join("; ")));
        [self.needed(self.model.states().collect(), true), vec![result]].concat()
    }

    /// Lines that return the value of every `let`.
    fn lets(&self) -> Vec<String> {
        let names: Vec<&str> = self.model.lets().map(|name| self.code.name(name)).collect();
        let result =
            self.code.pick(format!("return [{}]", names.join(", ")), format!("result = [{}];", names.join("; ")));
        [self.unpack_for(self.model.lets().collect()), vec![result]].concat()
    }

    /// Lines that give names to the states in `u`, and work out the `let`s that these expressions use.
    fn unpack<'e>(&'e self, exprs: impl Iterator<Item = &'e Expr>) -> Vec<String> {
        let mut wanted = BTreeSet::new();
        exprs.for_each(|expr| expr.each_name(&mut |name, _| _ = wanted.insert(name)));
        self.unpack_for(wanted)
    }

    fn unpack_for<'n>(&'n self, wanted: BTreeSet<&'n str>) -> Vec<String> {
        let states: Vec<&str> = self.model.states().map(|name| self.code.name(name)).collect();
        let indexed = states.iter().zip(1..).map(|(name, i)| format!("{name} = u({i});")).collect::<Vec<_>>();
        let lines = self
            .code
            .pick(vec![format!("[{}] = u", states.join(", "))], indexed.chunks(6).map(|some| some.join(" ")).collect());
        [lines, self.needed(wanted, false)].concat()
    }

    /// Lines that return a list, with each item on a line of its own and a comment beside it.
    fn result(&self, items: impl Iterator<Item = (String, String)>) -> Vec<String> {
        let line = |(item, comment): (String, String)| format!("    {item}{} {comment}", self.code.pick(",  #", "  %"));
        let [open, close] = self.code.pick(["return [", "]"], ["result = [", "];"]).map(str::to_owned);
        [open].into_iter().chain(items.map(line)).chain([close]).collect()
    }
}
