//! A design: lines that a student adds to the given model, so that its run keeps some limits.

use epilab_core::syntax::{NameKind, Statement};
use epilab_core::{Code, Error, Model, Run, editing};

use crate::exercise::Entry;
use crate::marking::earned_share;
use crate::repair::{Compiled, Context};
use crate::{Mark, Status, Variant};

/// A problem in the given model has no place in the answer.
fn placed_in(lines: &str, mut problem: Error) -> Error {
    problem.span = problem.span.filter(|span| span.line as usize <= lines.lines().count());
    if problem.span.is_none() {
        problem.fix = None;
        problem.choices.clear();
    }
    problem
}

impl Variant<'_> {
    fn with_design(&self, lines: &str) -> Result<Model, Error> {
        Model::new(&format!("{lines}\n{}", self.source)).map_err(|problem| placed_in(lines, problem))
    }

    fn given_names(&self) -> Vec<&str> {
        let model = &self.model;
        let params = model.params().iter().map(|param| param.name.as_str());
        let written =
            model.written_statements().iter().filter_map(|statement| Some(statement.declared()?.1.text.as_str()));
        let mut names: Vec<&str> = params.chain(model.states()).chain(model.lets()).chain(model.switches()).collect();
        names.extend(written.filter(|name| !names.contains(name)).collect::<Vec<_>>());
        names
    }

    pub(crate) fn read_design(&self, answer: &str) -> Result<Compiled, Error> {
        let lines = answer.trim_end().replace("\r\n", "\n").replace(['\r', '\u{2028}'], "\n");
        let names = self.given_names();
        let context = Context { compile: &|lines| self.with_design(lines), names: &names, has_decimal_comma: false };
        let design = context.read(&lines).map_err(|beyond| beyond.as_typed)?;
        // A flow or a stop of one's own would meet any limits.
        let binding = |model: &Model| {
            let is_free = |statement: &&Statement| {
                matches!(statement, Statement::Param { .. } | Statement::Let { .. } | Statement::Switch { .. })
            };
            model.statements().len() - model.statements().iter().filter(is_free).count()
        };
        if binding(&design.model) > binding(&self.model)
            || self.takes_over_a_word(&design.text)
            || self.overrides_a_member(&design)
        {
            return Err(Error::new(Code::NotInDesign));
        }
        Ok(design)
    }

    /// Whether an answer gives one member of a given group a value of its own, which would change the given model.
    fn overrides_a_member(&self, design: &Compiled) -> bool {
        let own_lines = design.text.lines().count() as u32;
        let names = design.model.written_statements().iter().filter_map(|statement| Some(statement.declared()?.1));
        let (own, given): (Vec<_>, Vec<_>) = names.partition(|name| name.span.line <= own_lines);
        own.iter().any(|name| given.iter().any(|other| other.text == name.text))
    }

    /// Whether an answer defines a word such as `βSI` or `e`, which the given model uses without defining it.
    fn takes_over_a_word(&self, answer: &str) -> bool {
        let given = self.given_names();
        let mut added = editing::declarations(answer);
        added.retain(|declared| !given.contains(&declared.name.as_str()));
        // The `β` of `βSI` may stand for `beta`.
        let takes = |name: &str, word: &str| word == name || (!name.is_ascii() && word.contains(name));
        let mut undefined = editing::words(&self.source).filter(|word| !given.contains(&word.as_str()));
        undefined.any(|word| added.iter().any(|declared| takes(&declared.name, &word)))
    }

    pub(crate) fn mark_design(&self, answer: &str) -> Result<Mark, Error> {
        let design = match self.read_design(answer) {
            Ok(design) => design,
            Err(problem) => return Ok(Mark::with(Status::Unreadable, problem)),
        };
        let run = match design.model.simulate(&self.options(&[])) {
            Ok(run) => run,
            Err(problem) => return Ok(Mark::with(Status::Wrong, placed_in(&design.text, problem))),
        };
        let limits = self.kept_limits(&run);
        let mut mark = self.judge(!limits.contains(&false), |mistake| Ok(self.holds(&run, mistake)))?;
        if mark.status == Status::Wrong && limits.contains(&true) {
            mark.share = earned_share(&limits, &self.kept_without_effort()?);
        }
        Ok(Mark { limits, ..mark })
    }

    /// A formula fails here only if the answer has made a name into something else.
    fn holds(&self, run: &Run, entry: &Entry) -> bool {
        run.measure(&entry.argument, &self.constants).is_ok_and(|truth| truth == 1.0)
    }

    fn kept_limits(&self, run: &Run) -> Vec<bool> {
        self.exercise.all("limit").map(|limit| self.holds(run, limit)).collect()
    }

    /// The limits that the starting text keeps, and those kept by doing nothing: its switches off, and its values 0.
    fn kept_without_effort(&self) -> Result<Vec<Vec<bool>>, Error> {
        let start = self.section("start")?;
        let idle = |declared: editing::Declaration| match declared.kind {
            NameKind::Switch => format!("switch {} on t < -1\n", declared.name),
            _ => format!("let {} = 0\n", declared.name),
        };
        let nothing: String = editing::declarations(&start).into_iter().map(idle).collect();
        let kept =
            |lines: &String| Some(self.kept_limits(&self.with_design(lines).ok()?.simulate(&self.options(&[])).ok()?));
        Ok([start, nothing].iter().filter_map(kept).collect())
    }
}
