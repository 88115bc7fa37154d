//! Results of scans and campaigns.

use serde_json::{Value, json};
use upset_base::fault_space::Outcome;
use upset_base::statistics::Estimate;
use upset_models::catastrophe::Spacecraft;
use upset_simulator::Failure;
use upset_simulator::campaign::Findings;
use upset_simulator::scan::{Scan, Weights};

use super::simulator::{counts, warnings};
use crate::Scenario;
use crate::bridge::{Assumption, detection_inputs};
use crate::scenario::ListedUpset;

/// A whole scan of the simulator, as [`weighted_scan`] reports it at the default weights.
pub fn scan(scan: &Scan, spacecraft: &Spacecraft) -> Value {
    weighted_scan(scan, spacecraft, Scenario::default().weights())
}

/// A whole scan, its risk, and what it means for a spacecraft and for the seven-state model.
pub fn weighted_scan(scan: &Scan, spacecraft: &Spacecraft, weights: Weights) -> Value {
    let risk = scan.risk(weights);
    let program = &scan.program;
    let layout = &scan.program.layout;
    let kinds = Failure::ALL.iter().zip(&scan.kinds).filter(|(_, found)| found.count > 0).map(|(kind, found)| {
        let example = found.example.and_then(|upset| ListedUpset::naming(upset, layout));
        json!({ "kind": kind.key(), "thesis": kind.thesis_number_in(program), "count": found.count, "example": example.map(|e| e.to_string()) })
    });
    let statements = (0..program.exposed_lines().into()).map(|index: usize| {
        json!({ "line": index + 1, "source_line": scan.program.statements[index].source_line, "struck_before": scan.failures_before[index], "landed_on": scan.failures_landing[index] })
    });
    let risks = Assumption::ALL.map(|assumption| {
        let risk = assumption.risk(spacecraft, scan);
        (assumption.key(), json!({ "probability": risk.probability, "mttc_days": risk.mttc_days }))
    });
    json!({
        "program": program.name,
        "steps": scan.space.steps,
        "cells": scan.space.cells,
        "failures": scan.counts().failures(),
        "risk": risk.total(),
        "risk_terms": { "flips": risk.flips, "jumps": risk.jumps, "idle": risk.idle },
        "idle_bits": scan.idle_bits(),
        "bit_flips": counts(&scan.flips),
        "jumps": counts(&scan.jumps),
        "kinds": kinds.collect::<Value>(),
        "failures_by_variable": layout.variables.iter().map(|v| &v.name).zip(scan.failures_in.clone()).collect::<Value>(),
        "failures_by_statement": statements.collect::<Value>(),
        "catastrophe": risks.into_iter().collect::<Value>(),
        "detection": detection_inputs(scan).map(|inputs| inputs.iter().map(|(input, value)| (input.key(), *value)).collect::<Value>()),
        "notes": warnings(program),
    })
}

/// The shares that a campaign found, each with its 95% Wilson interval.
pub fn campaign(findings: &Findings) -> Value {
    let runs = findings.counts().total();
    let share = |label: &str, key: &str, count: u64| {
        let estimate = Estimate::proportion(count, runs);
        let [share, low, high] =
            [estimate.map(|e| e.value), estimate.map(|e| e.low), estimate.map(|e| e.high)];
        json!({ label: key, "count": count, "share": share, "low": low, "high": high })
    };
    let kinds = Failure::ALL.iter().zip(findings.kinds).filter(|(_, (count, _))| *count > 0).map(
        |(kind, (count, _))| {
            let mut row = share("kind", kind.key(), count);
            row["thesis"] = json!(kind.thesis_number());
            row
        },
    );
    let progress = findings.progress().map(|(period, ended, right)| {
        json!({
            "period": period,
            "ended": ended.value, "ended_low": ended.low, "ended_high": ended.high,
            "right": right.value, "right_low": right.low, "right_high": right.high,
        })
    });
    let is_by_rate = findings.levels[0].total() < runs;
    json!({
        "runs": runs,
        "outcomes": Outcome::ALL.map(|outcome| share("outcome", outcome.key(), findings.counts().of(outcome))),
        "kinds": kinds.collect::<Value>(),
        "progress": progress.filter(|_| is_by_rate).collect::<Value>(),
    })
}
