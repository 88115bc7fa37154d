//! The inputs that a saved chart or table states.

use upset_base::fault_space::MachineKind::{Processor, Simulator};
use upset_lab::Scenario;
use upset_lab::scenario::Subject;
use upset_simulator::campaign::{Design, Sampler};

/// Inputs of every model, none at its default.
const MANY: &str = "nu=0.25&seu_rate=1&main_bits=4000&nops=2&seed=7&loop=2&scrub_period=9&\
    recovery_upsets=1&upsets=3:scc^1&processor_upsets=4:a0^1&stack_bytes=512&fault_model=burst&\
    pair_runs=99&runs=50&jump_bits=5&spare_cells=3";

fn stated(scenario: &Scenario, subject: Subject) -> Vec<&'static str> {
    scenario.provenance(subject, false).columns(false).iter().map(|column| column.0).collect()
}

#[test]
fn a_machines_results_state_their_own_inputs_alone() {
    for (more, subject, keys) in [
        ("", Subject::Scan(Simulator), "program recovery_upsets"),
        ("&assembly=total", Subject::Scan(Simulator), "program recovery_upsets"),
        ("", Subject::Scan(Processor), "program stack_bytes fault_model"),
        ("&executable=sort", Subject::Scan(Processor), "executable stack_bytes fault_model"),
        (
            "&executable=sort&assembly=total",
            Subject::Run(Processor),
            "assembly stack_bytes processor_upsets",
        ),
        ("", Subject::Run(Simulator), "program recovery_upsets upsets"),
        (
            "&random=1&coding=1",
            Subject::Loops,
            "program seed loop recovery_upsets coding scrub_period random",
        ),
        ("", Subject::Pairs(Simulator), "program seed recovery_upsets pair_runs"),
        ("", Subject::Bridge(Simulator), "program recovery_upsets preset seu_rate main_bits"),
        ("", Subject::Programs, "recovery_upsets"),
        ("", Subject::Risks, "recovery_upsets jump_bits"),
        ("", Subject::Padding, "program recovery_upsets spare_cells"),
        ("", Subject::Constant, ""),
    ] {
        let scenario = Scenario::from_link(&format!("{MANY}{more}")).unwrap();
        assert_eq!(stated(&scenario, subject).join(" "), keys, "{subject:?}{more}");
    }
}

#[test]
fn a_campaign_states_an_input_just_if_it_changes_the_runs() {
    let changes = "seed=2 loop=1 runs=150 campaign_size=9 campaign_span=400 coding=true \
        scrub_period=3 random.period=9 random.p_main=0.1 \
        random.p_processor=0.9 random.p_sequence=0.9 random.critical_share=1 \
        random.initialise_size=900 random.compute_size=900 random.act_size=900 \
        random.wait_loop=0.5 random.word_bits=4 random.bits=3 random.style=offset random.burst=1 \
        random.burst_span=900 pair_runs=5 jump_bits=5";
    let findings = |scenario: &Scenario| {
        let plan = scenario.campaign();
        Sampler::new(scenario.program().unwrap(), plan).unwrap().sample(0..plan.runs)
    };
    for design in Design::ALL {
        let base = format!("campaign={}&runs=300&random.burst=2", design.key());
        let base = Scenario::from_link(&base).unwrap();
        let before = findings(&base);
        for (key, value) in changes.split(' ').filter_map(|change| change.split_once('=')) {
            let changed = base.with(upset_lab::scenario::look_up(key).unwrap(), value).unwrap();
            let is_stated = [&base, &changed]
                .iter()
                .any(|scenario| stated(scenario, Subject::Campaign).contains(&key));
            assert_eq!(is_stated, findings(&changed) != before, "{design:?}: {key}");
        }
    }
}
