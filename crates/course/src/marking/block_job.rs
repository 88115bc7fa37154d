//! The job of an assignment in the block language, and the check that an entry does it.

use upset_base::fault_space::MachineKind;
use upset_lab::assignment_script::Terms;
use upset_lab::scenario::StartingValues;
use upset_simulator::{Program, Section, Variable};

use super::inputs;
use super::refusal::{AssignmentError, Refusal, require};
use super::scored_run::ScoredRun;

/// A variable that every entry must declare, because in the reference it is an input, a result, or
/// both.
struct Required {
    variable: Variable,
    /// How many values the variable holds, not counting their copies.
    length: usize,
    /// The variable's index in the terms' `inputs`, if it is an input.
    input: Option<usize>,
}

/// A run of the reference on one set of inputs, which every entry must match.
struct Trial {
    /// The inputs in words that can start a sentence.
    setting: String,
    /// The values of each required variable before the run.
    start: Vec<StartingValues>,
    /// The values of each required variable after the run.
    end: Vec<Vec<i16>>,
    outputs: Vec<i16>,
}

/// What a block program must compute on each set of inputs, and the limits that it must keep to.
pub struct BlockJob {
    terms: Terms,
    machine: MachineKind,
    required: Vec<Required>,
    /// A trial for the reference's own starting values, and then one for each seeded set.
    trials: Vec<Trial>,
}

impl BlockJob {
    /// Runs the reference on every set of inputs, and records its results.
    pub fn new(
        reference: &Program,
        terms: &Terms,
        machine: MachineKind,
    ) -> Result<Self, AssignmentError> {
        let layout = &reference.layout;
        let mut starting = Vec::new();
        for input in &terms.inputs {
            let name = &input.name;
            let variable = layout
                .variable_named(name)
                .ok_or_else(|| AssignmentError::NoSuchInput { input: name.clone() })?;
            require!(
                [input.low, input.high].iter().all(|end| i16::try_from(*end).is_ok()),
                AssignmentError::RangeExceedsCell { input: name.clone() }
            );
            let values = layout.start[variable.cells.clone()].iter().map(|value| i32::from(*value));
            starting.push(values.step_by(reference.copies_of(variable)).collect());
        }
        let required = layout.variables.iter().map(|variable| Required {
            variable: variable.clone(),
            length: variable.cells.len() / reference.copies_of(variable),
            input: terms.inputs.iter().position(|i| i.name.eq_ignore_ascii_case(&variable.name)),
        });
        let required =
            required.filter(|own| own.input.is_some() || own.variable.critical.is_some());
        let mut job = Self {
            terms: terms.clone(),
            machine,
            required: required.collect(),
            trials: Vec::new(),
        };
        let own = job.values_in(reference, &layout.start);
        let trial = |(setting, set): (String, Vec<Vec<i32>>)| {
            let values = job.required.iter().zip(&own).map(|(required, own)| {
                let values = match required.input {
                    Some(input) => set[input].clone(),
                    None => own.iter().map(|value| i32::from(*value)).collect(),
                };
                StartingValues::new(required.variable.name.clone(), None, values)
            });
            let start: Vec<StartingValues> = values.collect();
            let run = started(reference, &start);
            if let Some(why) = run.clean_failure() {
                return Err(AssignmentError::ReferenceFails { setting, why });
            }
            let end = job.values_in(&run, &run.clean.cells);
            Ok(Trial { setting, start, end, outputs: run.outputs().to_vec() })
        };
        job.trials = inputs::every_set(terms, machine, &starting)
            .into_iter()
            .map(trial)
            .collect::<Result<_, _>>()?;
        let answer = |trial: &Trial| {
            let results = job.required.iter().zip(trial.end.clone());
            let results = results.filter(|(required, _)| required.variable.critical.is_some());
            (results.map(|(_, values)| values).collect::<Vec<_>>(), trial.outputs.clone())
        };
        inputs::require_variety(job.trials.iter().map(answer))?;
        Ok(job)
    }

    /// Checks that an entry does the job. If the simulator scores the job, the entry must have been
    /// compiled with `Recovery::Exposed`.
    ///
    /// # Errors
    ///
    /// The first rule that the entry breaks.
    pub fn check(&self, entry: &Program) -> Result<(), Refusal> {
        self.admit(entry).map(drop)
    }

    /// Checks that an entry does the job, and gives its runs that are to be scanned.
    pub(super) fn admit(&self, entry: &Program) -> Result<Vec<ScoredRun>, Refusal> {
        self.check_declarations(entry)?;
        let runs =
            self.trials.iter().map(|trial| Ok((self.run_trial(entry, trial)?, &trial.start)));
        let runs = inputs::scored(self.machine, runs, |(run, _)| &run.clean.path)?.into_iter();
        runs.map(|(run, start)| match self.machine {
            MachineKind::Simulator => {
                self.check_reads(&run)?;
                ScoredRun::on_simulator(run, start.clone())
            }
            MachineKind::Processor => ScoredRun::compiled(&run, start.clone()),
        })
        .collect()
    }

    /// Checks the limit on the cells that one statement reads. No upset strikes inside a statement
    /// on the simulator, so one huge statement would dodge nearly all of them.
    fn check_reads(&self, run: &Program) -> Result<(), Refusal> {
        let most = self.terms.limits.reads;
        let Some((width, statement)) = run.widest_step() else { return Ok(()) };
        require!(
            width <= most as usize,
            Refusal::TooManyReads { line: statement.source_line, used: width, limit: most }
        );
        Ok(())
    }

    /// Checks that an entry declares each required variable as the reference does, and keeps to the
    /// limits on cells and statements.
    fn check_declarations(&self, entry: &Program) -> Result<(), Refusal> {
        for Required { variable: given, length, .. } in &self.required {
            let (name, length) = (given.name.clone(), *length);
            let Some(own) = entry.layout.variable_named(&name) else {
                let keyword = if given.critical.is_some() { "critical" } else { "var" };
                return Err(Refusal::MissingVariable { keyword, name, length });
            };
            require!(
                own.cells.len() == length * entry.copies_of(own),
                Refusal::WrongLength { name, length }
            );
            let Some(allowed) = given.critical else { continue };
            let Some(declared) = own.critical else {
                return Err(Refusal::ResultNotCritical { name });
            };
            require!(
                declared.margin <= allowed.margin,
                Refusal::MarginTooWide { name, declared: declared.margin, allowed: allowed.margin }
            );
        }
        let limits = self.terms.limits;
        let cells = entry.layout.start.len();
        require!(
            cells <= limits.cells as usize,
            Refusal::TooManyCells { used: cells, limit: limits.cells }
        );
        let statements = entry.statements.len() * usize::from(entry.layout.blocks);
        require!(
            statements <= limits.statements as usize,
            Refusal::TooManyStatements { used: statements, limit: limits.statements }
        );
        Ok(())
    }

    /// Runs an entry on one trial's inputs, and checks its steps, its results and its output.
    fn run_trial(&self, entry: &Program, trial: &Trial) -> Result<Program, Refusal> {
        let setting = || trial.setting.clone();
        let run = started(entry, &trial.start);
        let in_handler = run.clean_statements().find(|line| line.section == Section::Recovery);
        if let Some(statement) = in_handler {
            let handler = statement.handler.clone().unwrap_or_default();
            return Err(Refusal::HandlerRuns { setting: setting(), handler });
        }
        let most = self.terms.limits.steps;
        require!(
            run.clean.steps() <= most && run.clean.stop.is_some(),
            Refusal::TooManySteps { setting: setting(), limit: most }
        );
        if let Some(why) = run.clean_failure().filter(|_| run.clean_steps().is_none()) {
            return Err(Refusal::RunFails { setting: setting(), why });
        }
        for (required, expected) in self.required.iter().zip(&trial.end) {
            let Some(critical) = required.variable.critical else { continue };
            for (index, (copies, right)) in
                copies_in(&run, required, &run.clean.cells).zip(expected).enumerate()
            {
                let margin = critical.margin.unsigned_abs();
                let agreeing = copies.iter().filter(|copy| copy.abs_diff(*right) <= margin).count();
                require!(
                    2 * agreeing > copies.len(),
                    Refusal::WrongResult {
                        setting: setting(),
                        element: element_name(required, index),
                        expected: *right,
                        copies: copies.into()
                    }
                );
            }
        }
        require!(
            run.outputs() == trial.outputs,
            Refusal::WrongValuesOutput {
                setting: setting(),
                expected: trial.outputs.clone(),
                found: run.outputs().into()
            }
        );
        run.clean_failure()
            .map_or(Ok(run), |why| Err(Refusal::RunFails { setting: setting(), why }))
    }

    /// Reads each required variable from memory, taking for each value what most of its copies
    /// hold.
    fn values_in(&self, program: &Program, cells: &[i16]) -> Vec<Vec<i16>> {
        let commonest = |copies: &[i16]| {
            let votes = |value: &i16| copies.iter().filter(|other| *other == value).count();
            copies.iter().copied().max_by_key(votes).unwrap_or_default()
        };
        let values = |required| copies_in(program, required, cells).map(commonest).collect();
        self.required.iter().map(values).collect()
    }
}

/// Runs a program from some starting values, with no upset.
fn started(program: &Program, start: &[StartingValues]) -> Program {
    program.started_with(start.iter().map(|given| (given.name.as_str(), &given.values[..])))
}

/// The copies of each value of a required variable, as a program lays them out in `cells`.
fn copies_in<'a>(
    program: &'a Program,
    required: &Required,
    cells: &'a [i16],
) -> impl Iterator<Item = &'a [i16]> {
    let own = program.layout.variable_named(&required.variable.name);
    own.into_iter().flat_map(|own| cells[own.cells.clone()].chunks(program.copies_of(own)))
}

/// Names the value at an index of a variable, such as `stored[2, 3]`, with no subscript for the
/// copy.
fn element_name(Required { variable, length, .. }: &Required, index: usize) -> String {
    let copies = variable.cells.len() / length;
    let mut subscripts = variable.subscripts(variable.cells.start + index * copies);
    subscripts.truncate(subscripts.len() - usize::from(copies > 1));
    let name = &variable.name;
    if subscripts.is_empty() { name.clone() } else { format!("{name}{subscripts:?}") }
}
