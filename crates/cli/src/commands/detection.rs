//! Commands of the seven-state model.

use serde_json::Value;
use upset_base::number::exact;
use upset_base::{InputError, Scale};
use upset_lab::scenario::keys::SWEEP;
use upset_lab::scenario::look_up;
use upset_lab::{Scenario, report};
use upset_models::detection::{self, Mechanism, Quantity, Solver, State, Summary};

use super::Output;
use crate::input::Input;
use crate::table::{figure, records, table};
use crate::used_keys::UsedKeys;

pub fn detect(scenario: &Scenario) -> Output {
    let parameters = scenario.detection();
    let summary = Summary::of(&parameters);
    let solver = Solver::new(&parameters);
    let results = Quantity::ALL.map(|quantity| {
        let value = summary.get(quantity).map_or_else(|why| format!("none: {why}"), figure);
        [quantity.name().into(), quantity.key().into(), value]
    });
    let shares = Mechanism::ALL.map(|m| [m.name().into(), figure(summary.share(m))]);
    let mut text =
        table(["Result", "Key", "Value"], results) + &table(["Caught by", "Share"], shares);
    if !scenario.times().is_empty() {
        let row = |time: &f64| {
            let probabilities = solver.at(*time);
            let state = |column: usize| figure(probabilities[State::ALL[column]]);
            std::array::from_fn(|column| column.checked_sub(1).map_or_else(|| exact(*time), state))
        };
        let heading = ["t", "NF", "F", "FB", "E", "ENF", "D1", "D2"];
        text += &table(heading, scenario.times().iter().map(row));
    }
    let json = report::detect(scenario);
    for (key, title) in
        [("retry", "With instruction retry"), ("idle", "With tests in idle time only")]
    {
        text += &format!("{title}\n{}", records(std::slice::from_ref(&json[key]), false));
    }
    Output::new(json, text)
}

#[derive(clap::Args)]
pub struct Sweep {
    #[command(flatten)]
    input: Input,
    /// A parameter to vary, over its slider's range or from LOW to HIGH. Give it twice for a grid.
    #[arg(long, value_name = "KEY[=LOW:HIGH]")]
    over: Vec<String>,
    /// The number of points along each parameter.
    #[arg(long, default_value_t = 21, value_parser = clap::value_parser!(u16).range(2..=500))]
    points: u16,
    /// Print CSV with every digit.
    #[arg(long, conflicts_with = "json")]
    csv: bool,
}

impl Sweep {
    pub fn run(&self) -> Result<Output, InputError> {
        let scenario = self.input.read(UsedKeys::Sweep)?;
        let by_default = [scenario.value(&SWEEP).key().to_owned()];
        let wanted = if self.over.is_empty() { &by_default[..] } else { &self.over };
        let axes =
            wanted.iter().map(|text| axis(&scenario, text)).collect::<Result<Vec<_>, _>>()?;
        if axes.len() > 2 || axes.len() == 2 && axes[0].0.overlaps(axes[1].0) {
            return Err(InputError(
                "`--over` takes one parameter, or two independent ones.".into(),
            ));
        }
        let json = report::sweep(&scenario, &axes, self.points.into());
        let text = records(json["rows"].as_array().map_or(&[], Vec::as_slice), self.csv);
        Ok(Output::new(json, text))
    }
}

fn axis(scenario: &Scenario, text: &str) -> Result<(detection::Input, Scale), InputError> {
    let (key, ends) = text.split_once('=').map_or((text, None), |(key, ends)| (key, Some(ends)));
    let parameter = look_up(key)?;
    let ([input, _], _) = scenario.with(&SWEEP, parameter.id)?.exploration();
    let usual = scenario.sweep_scale(input);
    let Some(ends) = ends else { return Ok((input, usual)) };
    let malformed = || InputError(format!("`--over {text}` must look like `--over t_n=1:100`."));
    let (low, high) = ends.split_once(':').ok_or_else(malformed)?;
    let read =
        |end: &str| scenario.with(parameter, end).map(|changed| changed.setting().get(input));
    let low = read(low)?;
    let high = read(high)?;
    Ok((input, Scale { low, high, logarithmic: usual.logarithmic && low.min(high) > 0.0 }))
}

#[derive(clap::Args)]
pub struct Optimize {
    #[command(flatten)]
    input: Input,
    /// Print, as CSV, the best schedule for each goal and then the trade-off around it.
    #[arg(long, conflicts_with = "json")]
    csv: bool,
}

impl Optimize {
    pub fn run(&self) -> Result<Output, InputError> {
        let json = report::optimize(&self.input.read(UsedKeys::Optimize)?);
        let mut rows = Vec::new();
        let mut text = String::new();
        for (goal, answer) in json.as_object().into_iter().flatten() {
            text += &format!("{goal}: {}\n", answer["text"].as_str().unwrap_or_default());
            text += &records(std::slice::from_ref(&answer["best"]), false);
            let others =
                answer["trade_off"].as_array().into_iter().flatten().map(|row| ("trade_off", row));
            for (role, row) in [("best", &answer["best"])].into_iter().chain(others) {
                let labels =
                    [("goal".into(), Value::from(goal.as_str())), ("row".into(), role.into())];
                rows.extend(
                    row.as_object()
                        .map(|row| labels.into_iter().chain(row.clone()).collect::<Value>()),
                );
            }
        }
        Ok(Output::new(json, if self.csv { records(&rows, true) } else { text }))
    }
}

#[derive(clap::Args)]
pub struct Prism {
    #[command(flatten)]
    input: Input,
    /// Print the properties file instead of the model.
    #[arg(long)]
    properties: bool,
}

impl Prism {
    pub fn run(&self) -> Result<Output, InputError> {
        let json = report::prism(&self.input.read(UsedKeys::Prism)?);
        let text =
            json[if self.properties { "properties" } else { "model" }].as_str().unwrap_or_default();
        let text = text.to_owned();
        Ok(Output::new(json, text))
    }
}
