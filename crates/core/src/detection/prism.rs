//! The model in the PRISM language, for model checkers such as PRISM and Storm.

use super::model::{Parameters, Phase, State, TRANSITIONS};
use crate::number::exact;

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
        "ctmc\n".into(),
    ];
    if timed {
        lines.push(format!("const int K = {order};\n"));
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
        for transition in TRANSITIONS.iter().filter(|t| t.rate(parameters, *phase) > 0.0) {
            let (from, to, rate) =
                (transition.from, transition.to, literal(transition.rate(parameters, *phase)));
            let names = format!("{} to {}", from.key(), to.key());
            lines.push(format!(
                "  [] s={}{guard} -> {rate} : (s'={}); // {names}",
                from as u8, to as u8
            ));
        }
        if timed {
            let (tick, next) =
                (format!("K/{}", literal(parameters.duration(*phase))), (index + 1) % phases.len());
            lines.push(format!("  [] s<5{guard} & stage<K -> {tick} : (stage'=stage+1);"));
            lines.push(format!(
                "  [] s<5{guard} & stage=K -> {tick} : (stage'=1) & (phase'={next});"
            ));
        }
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

/// Properties that correspond to our results.
pub fn properties(parameters: &Parameters) -> String {
    let output = parameters.cycles_before_output() * parameters.period() + parameters.t_n;
    let output = literal(if output.is_finite() { output } else { parameters.task_time });
    // An Erlang clock drifts, so no fixed time stays just before a diagnostic.
    let risk = if is_exact(parameters) { "max_pe" } else { "p_e_with_drifting_clock" };
    format!(
        "\"p_d\": P=? [ F \"D1\" ];\n\
         \"mean_time_to_detection\": R{{\"time\"}}=? [ F \"detected\" ];\n\
         \"p_d_times_mean_latency\": R{{\"latency\"}}=? [ F \"detected\" ];\n\
         \"{risk}\": P=? [ F[{output},{output}] \"error\" ];\n"
    )
}

/// With a point or an exponent, so that no checker takes it for an integer.
fn literal(value: f64) -> String {
    let text = exact(value);
    if text.contains(['.', 'e']) { text } else { text + ".0" }
}
