//! Results of the seven-state model.

use serde_json::{Value, json};
use upset_base::Scale;
use upset_base::number::round;
use upset_models::detection::{
    Input, Mechanism, Parameters, Quantity, Schedule, ScheduleSearch, Setting, Solver, State,
    Summary, prism,
};

use crate::Scenario;
use crate::scenario::keys::ERLANG_ORDER;

/// Every scalar result, and the state probabilities at the scenario's `times`.
///
/// A result that does not exist is `null`, and `notes` says why under the same key.
pub fn detect(scenario: &Scenario) -> Value {
    let parameters = scenario.detection();
    let summary = Summary::of(&parameters);
    let solver = Solver::new(&parameters);
    let mut report = json!({});
    let mut notes = json!({});
    for quantity in Quantity::ALL {
        report[quantity.key()] = json!(summary.get(quantity).ok());
        if let Err(why) = summary.get(quantity) {
            notes[quantity.key()] = json!(why.to_string());
        }
    }
    report["caught_by"] = Mechanism::ALL.iter().map(|m| (m.key(), summary.share(*m))).collect();
    let row = |time: &f64| -> Value {
        let probabilities = solver.at(*time);
        let states = State::ALL.map(|state| (state.key(), probabilities[state]));
        [("t", *time)].into_iter().chain(states).collect()
    };
    report["states"] = scenario.times().iter().map(row).collect();
    let retry = scenario.retry();
    report["retry"] =
        json!({ "success": retry.success(&parameters), "survived": retry.survived(&parameters) });
    let idle = Summary::of(&scenario.idle_testing().applied_to(&parameters));
    report["idle"] = json!({ "max_pe": idle.get(Quantity::MaxPe).ok(), "p_d": idle.get(Quantity::Pd).ok(), "loss_fraction": idle.late_loss().ok() });
    report["notes"] = notes;
    report
}

/// Every result at each point of a grid over one or two inputs, as `rows` of objects.
pub fn sweep(scenario: &Scenario, axes: &[(Input, Scale)], points: usize) -> Value {
    let mut grid = vec![scenario.setting()];
    for (input, scale) in axes {
        let along = |setting: Setting| {
            scale.points(points).map(move |x| setting.with(*input, round(x, 12)))
        };
        grid = grid.into_iter().flat_map(along).collect();
    }
    let row = |setting: &Setting| -> Value {
        let summary = setting.summary();
        let inputs = axes.iter().map(|(input, _)| (input.key(), Some(setting.get(*input))));
        let results =
            Quantity::ALL.map(|q| (q.key(), summary.and_then(|summary| summary.get(q).ok())));
        let is_new = |(key, _): &(&str, _)| axes.iter().all(|(input, _)| input.key() != *key);
        inputs.chain(results.into_iter().filter(is_new)).collect()
    };
    json!({
        "parameters": axes.iter().map(|(input, _)| input.key()).collect::<Value>(),
        "rows": grid.iter().map(row).collect::<Value>(),
    })
}

/// The best schedule by weighted cost (`weighted`), and under the limit on risk (`target`).
pub fn optimize(scenario: &Scenario) -> Value {
    let describe = |schedule: &Schedule| {
        let Parameters { t_n, t_p, t_v, .. } = schedule.parameters;
        let own = [("t_n", t_n), ("t_p", t_p), ("t_v", t_v), ("cost", schedule.cost)];
        let own = own.map(|(key, value)| (key, value.is_finite().then_some(value)));
        let results = Quantity::ALL.map(|q| (q.key(), schedule.summary.get(q).ok()));
        own.into_iter().chain(results).collect::<Value>()
    };
    let answers = scenario.schedule_problems().map(|problem| {
        let search = ScheduleSearch::solve(problem);
        let (advice, best) = search.advice();
        json!({
            "advice": advice.key(),
            "text": search.explain(),
            "best": best.map(describe),
            "trade_off": search.profile.iter().map(describe).collect::<Value>(),
        })
    });
    ["weighted", "target"].into_iter().zip(answers).collect()
}

/// The model and its properties in the PRISM language.
pub fn prism(scenario: &Scenario) -> Value {
    let parameters = scenario.detection();
    let order = scenario.value(&ERLANG_ORDER);
    let is_exact = prism::is_exact(&parameters);
    json!({
        "model": prism::model(&parameters, order),
        "properties": prism::properties(&parameters),
        "command": prism::COMMAND,
    "exact": is_exact,
        "erlang_order": (!is_exact).then_some(order),
    })
}
