//! The command that chooses what to harden.

use std::io::IsTerminal;

use serde_json::Value;
use upset_base::InputError;
use upset_base::number::{count, percent, pretty};
use upset_lab::Scenario;
use upset_lab::planner::{Budget, ESTIMATE_RUNS, ESTIMATE_SEED, Goal, Measurement, Planner, Trial};
use upset_lab::report;
use upset_lab::scenario::keys::{AIM, BUDGET, FRAME_BUDGET};

use super::Output;
use super::program_input::ProgramInput;
use crate::compiler::LabCompiler;
use crate::table::{notes, table};
use crate::threads::Threads;
use crate::used_keys::UsedKeys;

#[derive(clap::Args)]
pub struct Plan {
    #[command(flatten)]
    input: ProgramInput,
    /// Spend at most so many times the steps of the program with no hardening. By default, 1.5.
    #[arg(long, value_name = "TIMES")]
    budget: Option<String>,
    /// For a control program: let its busiest frame take at most this share of a frame, such as 0.25.
    #[arg(long, value_name = "SHARE", conflicts_with = "budget")]
    frame_budget: Option<String>,
    /// Make few the failures of `all` kinds, or only the `silent` ones.
    #[arg(long, value_name = "KIND")]
    aim: Option<String>,
    #[command(flatten)]
    threads: Threads,
}

impl Plan {
    pub fn run(&self) -> Result<Output, InputError> {
        let mut scenario = self.input.read_for_hardening(UsedKeys::ProcessorPlan)?;
        for (key, word) in
            [(&*BUDGET, &self.budget), (&FRAME_BUDGET, &self.frame_budget), (&AIM, &self.aim)]
        {
            scenario =
                word.as_ref().map_or(Ok(scenario.clone()), |word| scenario.with(key, word))?;
        }
        let goal = self.goal(&scenario)?;
        let mut planner = Planner::new(&scenario).ok_or_else(|| {
            InputError("Only C can be hardened. Give its files with `--source`.".into())
        })?;
        let mut compiler = LabCompiler::start()?;
        while let round @ [_, ..] = &planner.next_round(&goal)[..] {
            for trial in round {
                match self.measure(*trial, &mut planner, &mut compiler) {
                    Err(why) if compiler.has_stopped() => return Err(why),
                    Err(why) => planner.refuse(trial.design, why),
                    Ok(()) => {}
                }
            }
            if std::io::stderr().is_terminal() {
                eprint!("Tried {} designs\r", planner.points().len());
            }
        }
        let name = Some(self.input.name(&scenario)).filter(|name| name.ends_with(".c"));
        let json =
            report::plan(&planner, &goal, name.as_deref().unwrap_or(upset_compiler::SOLE_FILE))?;
        Ok(Output::new(json.clone(), for_people(&json, &goal)))
    }

    fn goal(&self, scenario: &Scenario) -> Result<Goal, InputError> {
        if self.frame_budget.is_some() && scenario.flight().is_none() {
            return Err(InputError(
                "This program does not fly, so it has no frames. Give `--budget`.".into(),
            ));
        }
        // A flight is planned by its frames, as on the page, unless only a budget in steps is given.
        let is_by_steps = scenario.is_set(&BUDGET) && !scenario.is_set(&FRAME_BUDGET);
        let by_frame = self.frame_budget.is_some() || self.budget.is_none() && !is_by_steps;
        Ok(Goal::of(scenario, by_frame))
    }

    fn measure(
        &self,
        trial @ Trial { design, .. }: Trial,
        planner: &mut Planner,
        compiler: &mut LabCompiler,
    ) -> Result<(), InputError> {
        let (text, flags) = planner.source_of(design);
        let program = planner.running(&compiler.build(&text, flags)?.0)?.processor_program()?;
        if trial.is_by_sample(&program) {
            let sample = self.threads.sample(&program, ESTIMATE_RUNS, ESTIMATE_SEED)?;
            planner.record(
                design,
                &program,
                sample.findings(),
                Measurement::of_sample(&program, &sample),
            );
        } else {
            let scan = self.threads.scan(&program)?;
            planner.record(design, &program, &scan.findings, Measurement::of_scan(&scan));
        }
        Ok(())
    }
}

fn for_people(plan: &Value, goal: &Goal) -> String {
    let number = |value: &Value| count(value.as_u64().unwrap_or_default());
    let names = |list: &Value| {
        Vec::from_iter(list.as_array().into_iter().flatten().filter_map(Value::as_str)).join(", ")
    };
    let cost = |point: &Value| match (goal.budget, point["cost"].as_f64().unwrap_or_default()) {
        (Budget::Steps(_), times) => format!("{} times the steps", pretty(times, 3)),
        (Budget::FrameShare(_), share) => format!("{} of a frame", percent(share)),
    };
    let harden = |point: &Value| point["harden"].as_str().unwrap_or_default().to_owned();
    let row = |point: &Value| {
        let interval = format!("{} to {}", number(&point["low"]), number(&point["high"]));
        let certainty = if point["exact"] == true { "exact".into() } else { interval };
        let [steps, failures, silent] =
            ["steps", "failures", "silent"].map(|key| number(&point[key]));
        [cost(point), steps, failures, silent, certainty, harden(point), names(&point["protected"])]
    };
    let change = match (&*harden(plan), names(&plan["opted_out"])) {
        ("none", _) => {
            "No design that was tried does better than the plain program within the budget.".into()
        }
        (way, opted_out) if opted_out.is_empty() => {
            format!("Set `harden={way}`, and opt nothing out.")
        }
        (way, opted_out) => format!(
            "Set `harden={way}`, and write UNHARDENED before: {opted_out}. With `--json`, `files` has the text."
        ),
    };
    let [failures, silent, before, silent_before] =
        [&plan["failures"], &plan["silent"], &plan["plain"]["failures"], &plan["plain"]["silent"]]
            .map(number);
    let about = if plan["exact"] == true { "" } else { "about " };
    let warning = match plan["silent"].as_u64() > plan["plain"]["silent"].as_u64() {
        true => " So more failures are silent than before; `--aim silent` plans against those.",
        false => "",
    };
    format!(
        "{change}\nThe chosen program takes {}, and has {about}{failures} failures, {silent} of them silent. With no hardening there are {before} and {silent_before}.{warning}\n\n",
        cost(plan)
    ) + &format!("The frontier, from {} designs that were tried:\n", plan["tried"])
        + &table(
            ["Cost", "Steps", "Failures", "Silent", "95% interval", "Hardening", "Protected"],
            plan["frontier"].as_array().into_iter().flatten().map(row),
        )
        + &notes(plan)
}
