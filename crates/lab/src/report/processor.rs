//! Results of the processor.

use serde_json::{Map, Value, json};
use upset_base::InputError;
use upset_base::statistics;
use upset_base::text::text_of;
use upset_models::catastrophe::Spacecraft;
use upset_processor::scan::{Latency, Ranked, Sample, Scan, ScanEstimate};
use upset_processor::{FlightLog, Program, Site, Story, Target};

use super::flight;
use super::simulator::counts;
use crate::Scenario;
use crate::bridge::critical_bits::{CriticalBits, Estimate};
use crate::bridge::stuck_bit_inputs;
use crate::coach::Hint;

/// One run of a scenario's processor, under its listed upsets.
///
/// # Errors
///
/// If the scenario's program cannot be loaded.
pub fn processor_run(scenario: &Scenario) -> Result<Value, InputError> {
    let program = scenario.processor_program()?;
    let (story, _) = Story::with_chain(&program, scenario.processor_faults());
    let idle = scenario.processor_faults().iter().filter_map(|upset| match upset.target {
        Target::Byte(address) if !program.ram_ranges().any(|ram| ram.contains(&address)) => {
            Some(format!("The upset {upset} does nothing, since that address is not in RAM."))
        }
        _ => (upset.step >= story.verdict.steps)
            .then(|| format!("The run ends before the upset {upset}.")),
    });
    let notes: Vec<String> = program
        .clean_failure()
        .into_iter()
        .chain(program.lack_of_output().map(String::from))
        .chain(program.notes())
        .chain(idle.take(10))
        .collect();
    let event = |(step, text): &(u32, String)| json!({ "step": step, "text": text });
    let mut report = json!({
        "outcome": story.verdict.outcome.key(),
        "steps": story.verdict.steps,
        "output_hex": story.output.iter().map(|byte| format!("{byte:02x}")).collect::<String>(),
        "output_text": text_of(&story.output),
        "log": program.log(),
        "detections": story.verdict.detections,
        "events": story.events.iter().map(event).collect::<Value>(),
        "notes": notes,
    });
    if let Some(log) = FlightLog::of(&program, scenario.processor_faults()) {
        report["flight"] = flight::run(&program, &log);
    }
    Ok(report)
}

/// A whole scan of the processor, and what it means for a spacecraft.
pub fn processor_scan(scan: &Scan, spacecraft: &Spacecraft) -> Value {
    let ranking =
        |all: Vec<Ranked>| all.into_iter().map(|one| (one.name, one.failures)).collect::<Value>();
    let critical = CriticalBits::of(scan);
    let risks = Estimate::ALL.map(|estimate| {
        let risk = estimate.risk(spacecraft, &critical);
        (estimate.key(), json!({ "probability": risk.probability, "mttc_days": risk.mttc_days }))
    });
    let mut report = Map::new();
    report.insert("steps".into(), scan.program.steps().into());
    report.insert("ram_bytes".into(), scan.program.ram_bytes().into());
    report.extend(Site::ALL.map(|site| (site.key().into(), counts(&scan.counts(site)))));
    let mut report = Value::from(report);
    report["failures"] = scan.all_counts().failures().into();
    report["outcomes"] = counts(&scan.all_counts());
    report["failures_by_site"] =
        Site::ALL.into_iter().map(|site| (site.key(), scan.counts(site).failures())).collect();
    report["failures_by_function"] = ranking(scan.by_function());
    report["failures_by_variable"] = ranking(scan.by_variable());
    report["failures_by_local"] = ranking(scan.by_local());
    report["failures_by_line"] = scan
        .by_line()
        .into_iter()
        .map(|((file, line), failures)| (format!("{file}:{line}"), failures))
        .collect();
    let source = scan.program.own_source();
    let texts = Vec::from_iter(source.text.lines());
    let line = |(own, failures): (usize, u64)| {
        let ((file, line), text) = (source.locate(own), texts.get(own - 1).map(|text| text.trim()));
        json!({ "file": file, "line": line, "text": text, "failures": failures })
    };
    report["lines"] = scan.by_calling_line().into_iter().map(line).collect();
    report["compiler"] = compiler_of(&scan.program).into();
    report["memory_rules"] = scan.program.image.memory_rules.key().into();
    let scope = &scan.program.scope;
    report["notes"] = scan_notes(&scan.program);
    report["fault_model"] = scope.model.key().into();
    report["sites"] = scope.struck_sites().map(Site::key).collect();
    report["function"] = json!(scope.function);
    report["ram_bytes_used"] = scan.bytes_touched.into();
    report["steps_in_scope"] = scan.steps_in_scope().into();
    report["latencies"] = json!(scan.latencies().map(|all| json!({ "to_error": latency(&all.to_error), "immediate": all.immediate, "to_effect": latency(&all.to_effect) })));
    report["detection"] = json!(stuck_bit_inputs(scan).map(|inputs| {
        inputs.iter().map(|(input, value)| (input.key(), *value)).collect::<Value>()
    }));
    report["failures_by_register"] = ranking(scan.by_register());
    let bits = json!({ "measured": critical.measured(), "bound": critical.bound() });
    let is_measured = CriticalBits::follow_from(scope);
    report["critical_bits"] = if is_measured { bits } else { Value::Null };
    report["catastrophe"] = if is_measured { risks.into_iter().collect() } else { Value::Null };
    flight::add_to_scan(&mut report, scan, spacecraft.seu_rate);
    report
}

/// An estimate of the processor's scan, from a sample of its faults. Each count comes with the ends
/// of its 95% interval.
pub fn processor_sample(program: &Program, sample: &Sample) -> Value {
    processor_estimate(program, &sample.estimate())
}

/// The report of [`processor_sample`], for an estimate from either sampler.
pub fn processor_estimate(program: &Program, found: &ScanEstimate) -> Value {
    let estimate = |estimate: &statistics::Estimate| json!({ "estimate": estimate.value.round() as u64, "low": estimate.low.floor() as u64, "high": estimate.high.ceil() as u64 });
    let [functions, variables, registers] = found.rankings.each_ref().map(|all| {
        all.iter().map(|(name, failures)| (name.clone(), estimate(failures))).collect::<Value>()
    });
    let all = estimate(&found.failures);
    json!({
        "steps": program.steps(), "ram_bytes": program.ram_bytes(), "fault_model": program.scope.model.key(),
        "runs": found.runs, "upsets_read": found.population,
        "failures": all["estimate"], "low": all["low"], "high": all["high"],
        "outcomes": found.outcomes.iter().map(|(outcome, failures)| (outcome.key(), estimate(failures))).collect::<Value>(),
        "failures_by_function": functions, "failures_by_variable": variables, "failures_by_register": registers,
        "notes": scan_notes(program),
    })
}

/// Which compiler made a program's code, as results name it.
pub fn compiler_of(program: &Program) -> &'static str {
    if program.executable.flags.is_some() { "lab" } else { "other" }
}

/// The coach's hints on a program.
pub fn advice(program: &Program, hints: &[Hint]) -> Value {
    let all: u64 = hints.iter().map(|hint| hint.failures).sum();
    let place = |own: &usize| {
        let (file, line) = program.own_source().locate(*own);
        json!({ "file": file, "line": line })
    };
    let entry = |hint: &Hint| {
        json!({
            "cause": hint.cause, "name": hint.name, "failures": hint.failures, "share": hint.failures as f64 / all as f64,
            "example": hint.example.to_string(), "lines": hint.lines.iter().map(place).collect::<Value>(),
            "explanation": hint.explanation, "remedy": hint.remedy, "residual": hint.is_residual,
        })
    };
    hints.iter().map(entry).collect()
}

fn latency(latency: &Latency) -> Value {
    json!({
        "count": latency.count(), "mean": latency.mean(), "median": latency.median(),
        "variation": latency.variation(), "distance": latency.distance(),
    })
}

fn scan_notes(program: &Program) -> Value {
    program
        .lack_of_output()
        .map(String::from)
        .into_iter()
        .chain(program.notes())
        .chain(program.scope.emptiness())
        .collect()
}
