//! The model in the PRISM language, for model checkers such as PRISM and Storm.

use upset_base::number::exact;

use super::model::{Parameters, Phase, State, TRANSITIONS, Transition};

/// The command that checks the saved files. With the defaults PRISM needs none of its flags.
pub const COMMAND: &str =
    "prism upset-lab.prism upset-lab.props -epsilon 1e-10 -maxiters 100000000";

/// Whether the export is exact. A fixed phase has no exact form in a Markov chain.
pub fn is_exact(parameters: &Parameters) -> bool {
    parameters.t_p == 0.0 && parameters.t_v == 0.0
}

/// The model, with `order` exponential stages standing for each fixed phase.
pub fn model(parameters: &Parameters, order: u32) -> String {
    let timed = !is_exact(parameters);
    let phases = Phase::ALL.into_iter().filter(|phase| parameters.duration(*phase) > 0.0);
    let phases: Vec<Phase> = phases.collect();
    let mut lines = vec![
        "// Shin and Lee's seven-state model of error detection, exported by Upset Lab.".into(),
        match timed {
            false => {
                "// With no diagnostic the chain is homogeneous, so this model is exact.".into()
            }
            true => format!(
                "// Each fixed phase is approximated by an Erlang clock of order {order}.\n\
                 // Long-run results approach the exact ones as 1/K."
            ),
        },
        format!("// Check it with: {COMMAND}"),
        "// If that does not converge, as when faults hide for thousands of cycles, raise -maxiters.".into(),
        "ctmc\n".into(),
    ];
    if timed {
        lines.push(format!("const int K = {order}; // the rates out of NF depend on it, so export again to change it\n"));
    }
    lines.push("module detection".into());
    lines.push("  s : [0..6] init 0; // 0 NF, 1 F, 2 FB, 3 E, 4 ENF, 5 D1, 6 D2".into());
    if timed {
        lines
            .push(format!("  phase : [0..{}] init 0;\n  stage : [1..K] init 1;", phases.len() - 1));
    }
    for (index, phase) in phases.iter().enumerate() {
        lines.push(format!("\n  // {}", phase.name()));
        let guard = if timed { format!(" & phase={index}") } else { String::new() };
        let is_listed =
            |t: &&Transition| t.rate(parameters, *phase) > 0.0 && !(timed && t.from == State::NF);
        for transition in TRANSITIONS.iter().filter(is_listed) {
            let from = transition.from;
            let to = transition.to;
            let rate = literal(transition.rate(parameters, *phase));
            let names = format!("{} to {}", from.key(), to.key());
            lines.push(format!(
                "  [] s={}{guard} -> {rate} : (s'={}); // {names}",
                from as u8, to as u8
            ));
        }
        if timed {
            let tick = format!("K/{}", literal(parameters.duration(*phase)));
            let next = (index + 1) % phases.len();
            lines.push(format!("  [] s>0 & s<5{guard} & stage<K -> {tick} : (stage'=stage+1);"));
            lines.push(format!(
                "  [] s>0 & s<5{guard} & stage=K -> {tick} : (stage'=1) & (phase'={next});"
            ));
        }
    }
    if timed {
        lines.extend(arrivals(parameters, &phases, order));
    }
    lines.push("\n  [] s>=5 -> 1.0 : true; // detection absorbs\nendmodule\n".into());
    lines.extend(State::ALL.map(|state| format!("label \"{}\" = s={};", state.key(), state as u8)));
    lines.push("label \"error\" = s=3 | s=4;\nlabel \"detected\" = s>=5;\n".into());
    lines.push("rewards \"time\" s<5 : 1; endrewards".into());
    lines.push("rewards \"latency\" s=3 | s=4 : 1; endrewards\n".into());
    lines.push("// Properties, to save as a .props file:".into());
    lines.extend(properties(parameters).lines().map(|line| format!("//   {line}")));
    lines.join("\n") + "\n"
}

/// The moves out of NF, each straight into the stage of the cycle that the fault meets.
///
/// A clock that ticked in NF would go round 1/(λT) times before each fault, and an iterative solver
/// would need as many sweeps. Folding those rounds into the rates changes no long-run result.
fn arrivals(parameters: &Parameters, phases: &[Phase], order: u32) -> Vec<String> {
    let lambda = parameters.lambda;
    let mut stages = Vec::new();
    let mut reached = 1.0;
    for (index, phase) in phases.iter().enumerate() {
        let faults_per_tick = lambda * parameters.duration(*phase) / f64::from(order);
        for stage in 1..=order {
            stages.push((index, stage, reached * faults_per_tick / (1.0 + faults_per_tick)));
            reached /= 1.0 + faults_per_tick;
        }
    }
    let total: f64 = stages.iter().map(|(.., chance)| chance).sum();
    let mut lines = vec!["\n  // The clock rests in NF. A fault meets each stage as often as if it had been running.".into()];
    for transition in TRANSITIONS.iter().filter(|transition| transition.from == State::NF) {
        let to = transition.to as u8;
        for (number, (phase, stage, chance)) in stages.iter().enumerate() {
            // With phases too short for a double, every fault meets the first stage.
            let share = if total > 0.0 { chance / total } else { f64::from(number == 0) };
            let rate = transition.rate(parameters, Phase::Normal) * share;
            if rate > 0.0 {
                lines.push(format!(
                    "  [] s=0 -> {} : (s'={to}) & (phase'={phase}) & (stage'={stage});",
                    literal(rate)
                ));
            }
        }
    }
    lines
}

/// Properties that correspond to our results.
pub fn properties(parameters: &Parameters) -> String {
    let output = literal(parameters.output_time());
    // An Erlang clock drifts, so no fixed time stays just before a diagnostic.
    let risk = if is_exact(parameters) { "max_pe" } else { "p_e_with_drifting_clock" };
    format!(
        "\"p_d\": P=? [ F \"D1\" ];\n\
         \"mean_time_to_detection\": R{{\"time\"}}=? [ F \"detected\" ];\n\
         \"p_d_times_mean_latency\": R{{\"latency\"}}=? [ F \"detected\" ];\n\
         \"{risk}\": P=? [ F[{output},{output}] \"error\" ];\n"
    )
}

/// Writes a number with a point or an exponent, so that no checker takes it for an integer.
fn literal(value: f64) -> String {
    let text = exact(value);
    if text.contains(['.', 'e']) { text } else { text + ".0" }
}
