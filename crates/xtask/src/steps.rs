//! Runs the steps of a command side by side, each as soon as the steps that it needs have passed.
//!
//! A *step* is one install, build, lint or run of tests. Runs of tests have time limits, so they take
//! turns and get the processor first. All other steps fill the time that is left over.

use std::panic::catch_unwind;
use std::sync::{Mutex, OnceLock};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail, ensure};

use crate::shell::{give_way, log_file, logged};

/// One piece of a command's work.
pub struct Step {
    /// The step's name in messages, and the name of its log file. No two steps share one.
    pub name: &'static str,
    /// The steps that must pass before this one starts.
    pub needs: &'static [&'static Step],
    /// How the step shares the processor and the terminal.
    pub kind: Kind,
    /// What the step does.
    pub work: fn() -> Result<()>,
}

/// How a step shares the processor and the terminal. All kinds but `Tests` print to a log file.
#[derive(Clone, Copy)]
pub enum Kind {
    /// A run of tests, which prints to the terminal. Only one runs at a time.
    Tests,
    /// Work that the first tests wait for.
    Urgent,
    /// Work that gives way to tests and to urgent work.
    Soon,
    /// Work that gives way to everything else.
    Later,
}

/// How a step ended.
struct Outcome {
    /// The step's result, or `None` if it never started because a step that it needs did not pass.
    result: Option<Result<()>>,
    /// The time that the step itself took.
    took: Duration,
    /// The time from the start of the command to the end of the step.
    ended: Duration,
}

impl Outcome {
    fn has_passed(&self) -> bool {
        matches!(self.result, Some(Ok(())))
    }
}

/// Runs some steps and all that they need. A failure stops only the steps that need the failed one.
/// At the end it prints the output of each failed step, and the time of every step.
pub fn run(goals: &[&'static Step]) -> Result<()> {
    let outcomes = run_all(goals);
    let mut failed = Vec::new();
    for (step, outcome) in &outcomes {
        if let Some(Err(error)) = &outcome.result {
            eprintln!("\n==> Why {} failed\n{error:#}", step.name);
            failed.push(step.name);
        }
    }
    eprintln!("\n{:24}{:>8}{:>10}", "Step", "Took", "Ended at");
    for (step, Outcome { result, took, ended }) in &outcomes {
        match result {
            None => eprintln!("{:24}{:>8}", step.name, "skipped"),
            Some(result) => {
                let mark = if result.is_ok() { "" } else { "  FAILED" };
                eprintln!("{:24}{:>8}{:>10}{mark}", step.name, minutes(*took), minutes(*ended));
            }
        }
    }
    ensure!(failed.is_empty(), "these steps failed: {}", failed.join(", "));
    Ok(())
}

/// Runs some steps and all that they need, like [`run`], but with no table of times.
pub fn prepare(goals: &[&'static Step]) -> Result<()> {
    run_all(goals).into_iter().filter_map(|(_, outcome)| outcome.result).collect()
}

/// Picks the rows of a table of stages that the command line names, in the table's order.
pub fn named<'a, T>(names: &[String], stages: &'a [(&str, T)]) -> Result<Vec<&'a T>> {
    let known: Vec<&str> = stages.iter().map(|(name, _)| *name).collect();
    if let Some(unknown) = names.iter().find(|name| !known.contains(&name.as_str())) {
        bail!("there is no stage `{unknown}`; the stages are {}", known.join(", "));
    }
    let is_named = |name: &str| names.iter().any(|wanted| wanted == name);
    Ok(stages.iter().filter(|(name, _)| is_named(name)).map(|(_, stage)| stage).collect())
}

/// Gives each step a thread, and returns the outcomes in the order in which the steps ended.
fn run_all(goals: &[&'static Step]) -> Vec<(&'static Step, Outcome)> {
    let mut steps = Vec::new();
    goals.iter().for_each(|goal| add_with_needs(goal, &mut steps));
    let slots: Vec<(&Step, OnceLock<Outcome>)> =
        steps.into_iter().map(|step| (step, OnceLock::new())).collect();
    let (start, turn) = (Instant::now(), Mutex::new(()));
    let outcome_of = |step: &Step| {
        let is_needed = |other: &Step| step.needs.iter().any(|need| need.name == other.name);
        if !slots.iter().all(|(other, slot)| !is_needed(other) || slot.wait().has_passed()) {
            return Outcome { result: None, took: Duration::ZERO, ended: start.elapsed() };
        }
        let _turn = matches!(step.kind, Kind::Tests).then(|| turn.lock());
        let began = Instant::now();
        eprintln!("==> {} Starting {}", minutes(start.elapsed()), step.name);
        let result = perform(step);
        let now = minutes(start.elapsed());
        match (&result, step.kind) {
            (Ok(()), _) => eprintln!("==> {now} Finished {}", step.name),
            (Err(_), Kind::Tests) => eprintln!("==> {now} FAILED {}", step.name),
            (Err(_), _) => {
                eprintln!("==> {now} FAILED {}: see {}", step.name, log_file(step.name).display());
            }
        }
        Outcome { result: Some(result), took: began.elapsed(), ended: start.elapsed() }
    };
    thread::scope(|scope| {
        for (step, slot) in &slots {
            scope.spawn(|| slot.get_or_init(|| outcome_of(step)));
        }
    });
    let mut outcomes: Vec<_> =
        slots.into_iter().filter_map(|(step, slot)| Some((step, slot.into_inner()?))).collect();
    outcomes.sort_by_key(|(_, outcome)| outcome.ended);
    outcomes
}

fn add_with_needs(step: &'static Step, steps: &mut Vec<&'static Step>) {
    if steps.iter().all(|known| known.name != step.name) {
        step.needs.iter().for_each(|need| add_with_needs(need, steps));
        steps.push(step);
    }
}

/// Does a step's work on this thread, at the priority of its kind.
fn perform(step: &Step) -> Result<()> {
    // A panic must count as a failure, or the steps that need this one would wait for ever.
    let work = || catch_unwind(step.work).unwrap_or_else(|_| Err(anyhow!("it panicked")));
    match step.kind {
        Kind::Tests => return work(),
        Kind::Urgent => {}
        Kind::Soon => give_way(10),
        Kind::Later => give_way(19),
    }
    logged(&log_file(step.name), work)
}

/// Writes a time as minutes and seconds, such as `3:07`.
pub fn minutes(time: Duration) -> String {
    format!("{}:{:02}", time.as_secs() / 60, time.as_secs() % 60)
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;
    use std::sync::atomic::{AtomicU32, Ordering};

    use super::*;
    use crate::shell::Shell;

    const fn step(name: &'static str, needs: &'static [&Step], work: fn() -> Result<()>) -> Step {
        Step { name, needs, kind: Kind::Urgent, work }
    }

    #[test]
    fn a_shared_need_runs_once_and_first_and_independent_steps_run_together() {
        static RUNS: AtomicU32 = AtomicU32::new(0);
        static BOTH: Barrier = Barrier::new(2);
        fn meet() -> Result<()> {
            let runs = RUNS.load(Ordering::SeqCst);
            BOTH.wait();
            ensure!(runs == 1);
            Ok(())
        }
        static SHARED: Step = step("example-shared", &[], || {
            RUNS.fetch_add(1, Ordering::SeqCst);
            Ok(())
        });
        static LEFT: Step = step("example-left", &[&SHARED], meet);
        static RIGHT: Step = step("example-right", &[&SHARED], meet);
        prepare(&[&LEFT, &RIGHT]).unwrap();
        assert_eq!(RUNS.load(Ordering::SeqCst), 1);
    }

    #[test]
    fn every_failure_is_reported_with_its_output_and_stops_only_what_needs_it() {
        static FAILS: Step =
            step("example-fails", &[], || Shell::inherited().run("cargo --no-such-flag"));
        static PANICS: Step = step("example-panics", &[], || panic!("on purpose"));
        static AFTER: Step = step("example-after", &[&FAILS], || Ok(()));
        static APART: Step = step("example-apart", &[], || Ok(()));
        let goals = [&AFTER, &PANICS, &APART];
        let outcomes = run_all(&goals);
        let result = |name| &outcomes.iter().find(|(step, _)| step.name == name).unwrap().1.result;
        assert!(result("example-after").is_none());
        assert!(matches!(result("example-apart"), Some(Ok(()))));
        let Some(Err(error)) = result("example-fails") else { panic!("it should fail") };
        assert!(error.to_string().contains("unexpected argument"), "{error}");
        let summary = run(&goals).unwrap_err().to_string();
        assert!(summary.contains("example-fails") && summary.contains("example-panics"));
    }
}
