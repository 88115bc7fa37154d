//! The fault models, and what narrows a scan.

use serde_json::{Value, json};
use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::report::{self, MapKind, MappedScan};
use upset_lab::scenario::Language;
use upset_processor::scan::Scan;

use crate::processor::reference_file;
use crate::support::{assert_close, link};

fn scan_of(scenario: &Scenario) -> Scan {
    Scan::whole(scenario.processor_program().unwrap()).unwrap()
}

fn results(scenario: &Scenario) -> Value {
    report::processor_scan(&scan_of(scenario), &scenario.spacecraft())
}

fn typed(keys: &str, assembly: &str) -> Scenario {
    link(keys).edited_in(Language::Assembly, assembly).unwrap()
}

#[test]
fn every_count_of_every_model_equals_the_reference() {
    let totals: Value = serde_json::from_slice(&reference_file("fault_models.json")).unwrap();
    for name in ["sort.elf", "checksum.elf", "voted.elf"] {
        for model in ["burst", "skip", "stuck"] {
            let scenario = link(&format!("fault_model={model}"))
                .with_elf(Some(&reference_file(name)))
                .unwrap();
            let found = results(&scenario);
            for site in ["registers", "pc", "instruction", "memory"] {
                assert_eq!(found[site], totals[name][model][site], "{name}, {model}, {site}");
            }
            assert!(found["catastrophe"].is_null());
        }
    }
}

#[test]
fn every_count_under_lenient_rules_equals_the_reference() {
    let totals: Value = serde_json::from_slice(&reference_file("lenient.json")).unwrap();
    for name in ["sort.elf", "voted.elf"] {
        let found =
            results(&link("memory_rules=lenient").with_elf(Some(&reference_file(name))).unwrap());
        for site in ["registers", "pc", "instruction", "memory"] {
            assert_eq!(found[site], totals[name][site], "{name}, {site}");
        }
    }
}

#[test]
fn lenient_rules_access_byte_by_byte_and_still_size_the_stack() {
    // The word at `bytes + 6` has two bytes in RAM and two beyond it. The stack grows past its first 1,024 bytes.
    let text = ".data\nbytes: .byte 1, 2, 3, 4, 5, 6, 7, 8\n.text\nmain: la t0, bytes\nli t1, -1\nsh t1, 1(t0)\nla t2, main\nsw t1, 0(t2)
        lw a0, 6(t0)\nlbu t1, 2(t0)\nadd a0, a0, t1\nsw a0, -2000(sp)\nlw a0, -2000(sp)\nlw t1, 0(zero)\nadd a0, a0, t1\nli a7, 1\necall";
    let run = |keys| report::processor_run(&typed(keys, text)).unwrap();
    assert_eq!(run("")["outcome"], "trap");
    assert_eq!(run("memory_rules=lenient")["output_text"], (0x0807 + 0xff).to_string());
}

#[test]
fn sites_leave_the_others_counts_as_they_are() {
    let totals: Value = serde_json::from_slice(&reference_file("totals.json")).unwrap();
    let found = results(&link("executable=voted&sites=PC,+registers"));
    assert_eq!(
        [&found["registers"], &found["pc"]],
        [&totals["voted.elf"]["registers"], &totals["voted.elf"]["pc"]]
    );
    assert!(
        ["instruction", "memory"].iter().all(|site| found[site]
            .as_object()
            .unwrap()
            .values()
            .all(|count| count == 0))
    );
    assert_eq!(found["sites"], json!(["registers", "pc"]));
    let nothing = link("executable=voted&fault_model=skip&sites=memory");
    assert!(results(&nothing)["notes"][0].as_str().unwrap().contains("strikes none"));
    assert!(nothing.upset_space(MachineKind::Processor).is_err());
}

#[test]
fn a_function_takes_in_what_it_calls_and_what_it_jumps_to() {
    let text = "main: li a0, 1\njal outer\njal inner\njal outer\nli a7, 1\necall\nli a7, 10\necall
outer: mv s0, ra\njal inner\nmv ra, s0\nj last
inner: addi a0, a0, 3\nret
last: add a0, a0, a0\nret";
    for (function, steps) in [("outer", 2 * 8), ("inner", 3 * 2), ("last", 2 * 2)] {
        let found = results(&typed(&format!("function={function}"), text));
        assert_eq!(found["steps_in_scope"], steps, "{function}");
        assert_eq!(
            found["pc"].as_object().unwrap().values().filter_map(Value::as_u64).sum::<u64>(),
            32 * steps
        );
    }
    // `inner` calls nothing, so a scan narrowed to it finds just the failures that the whole scan
    // ranks it with.
    let [whole, narrow] = ["", "&function=inner"]
        .map(|keys| results(&typed(&format!("sites=registers;pc;instruction{keys}"), text)));
    assert_eq!(narrow["failures"], whole["failures_by_function"]["inner"]);
    let misspelt = Scan::whole(typed("function=outr", text).processor_program().unwrap());
    assert!(misspelt.err().unwrap().0.contains("`outer`"));
}

#[test]
fn the_keys_and_the_listed_faults_survive_links_and_files() {
    let text = "executable=sort&fault_model=burst&sites=pc;memory&function=a%26b&processor_upsets=3:skip;stuck1:a5^8;4:pc^255;stuck0:0x11158^1";
    let scenario = link(text);
    assert_eq!(scenario.to_link(), text);
    assert_eq!(Scenario::from_json(&scenario.to_json().to_string()).unwrap(), scenario);
    assert_eq!(scenario.processor_upsets().len(), 1);
    assert_eq!(
        Scenario::from_json(r#"{"simulator": {"sites": "memory, pc"}}"#).unwrap(),
        link("sites=pc;memory")
    );
    assert_eq!(link("sites=memory;pc;instruction;registers&function="), Scenario::default());
    let locked = link("locked=fault_model&sites=pc");
    assert_eq!(locked.following("#sites=memory&function=main").unwrap().scope(), locked.scope());
    for (bad, words) in [
        ("sites=register", "`registers`"),
        ("fault_model=stuck&function=main", "at every step"),
        ("processor_upsets=stuck2:a5^8", "stuck0:a5^8"),
        ("processor_upsets=stuck1:pc^8", "register or byte"),
        ("processor_upsets=x:skip", "40:skip"),
    ] {
        assert!(Scenario::from_link(bad).unwrap_err().0.contains(words), "{bad}");
    }
}

#[test]
fn each_spot_of_a_map_replays_to_its_outcome() {
    for keys in ["fault_model=burst", "fault_model=skip", "fault_model=stuck", "function=average"] {
        let scenario = link(&format!("executable=voted&{keys}"));
        let scan = scan_of(&scenario);
        let mut replayed = 0;
        for kind in [MapKind::Processor, MapKind::Memory] {
            let (map, stretches) = (scan.map(kind), scan.map(kind).stretches());
            assert!(
                stretches.iter().map(|stretch| stretch.counts.total()).sum::<u64>()
                    <= scan.upsets(kind)
            );
            for stretch in stretches {
                let step = stretch.last_step as usize;
                let spot = map.worst(step..step + 1, stretch.row..stretch.row + 1).unwrap();
                let listed = [scan.listed(kind, spot).unwrap()];
                let run = report::processor_run(
                    &scenario.replaying(MachineKind::Processor, &listed).unwrap(),
                )
                .unwrap();
                assert_eq!(run["outcome"], spot.outcome.key(), "{listed:?}");
                replayed += 1;
            }
        }
        assert!(replayed > 10, "{keys}");
    }
}

#[test]
fn a_run_tells_of_a_skip_and_of_a_stuck_bit() {
    let told = |fault: &str| {
        report::processor_run(&link(&format!("assembly=total&processor_upsets={fault}"))).unwrap()
    };
    // The skip leaves out the first addition. The stuck bit sets bit 0 of every reading.
    let [skipped, stuck] = ["5:skip", "stuck1:t2^1"].map(told);
    assert_eq!(skipped["output_text"], (54 + 1200 + 87).to_string());
    assert!(
        skipped["events"][0]["text"]
            .as_str()
            .unwrap()
            .starts_with("The processor skips `add a0, a0, t2`")
    );
    assert_eq!(stuck["output_text"], (311 + 55 + 1201 + 87).to_string());
    assert_eq!(stuck["events"][0]["text"], "Bit 0 of `t2` is stuck at 1.");
    assert_eq!(stuck["events"][1]["step"], 6);
}

#[test]
fn the_latencies_of_stuck_bits_are_those_worked_out_by_hand() {
    // Each of a byte's 8 bits is wrong when stuck one way. The first is read by step 3 and printed 5 steps
    // later, the second is read by step 6 and printed 4 later, and the third is read by step 4 and never used.
    let text = ".data\nbytes: .byte 1, 2, 3\n.text\nmain: la t0, bytes\nlbu a0, 0(t0)\nlbu t2, 2(t0)\nnop\nlbu t1, 1(t0)
li a7, 1\necall\nmv a0, t1\necall\nli a7, 10\necall";
    let found = results(&typed("fault_model=stuck&sites=memory", text));
    let [to_error, to_effect] = ["to_error", "to_effect"].map(|key| &found["latencies"][key]);
    let number = |value: &Value| value.as_f64().unwrap();
    assert_eq!([&to_error["count"], &to_error["median"], &to_effect["count"]], [24, 4, 16]);
    assert_close(number(&to_error["mean"]), 13.0 / 3.0, 1e-12);
    assert_close(number(&to_effect["variation"]), 0.5 / 4.5, 1e-12);
    // The largest gap from an exponential is at 3 steps, when no error has had its effect yet.
    assert_close(number(&to_effect["distance"]), 1.0 - (-3.0_f64 / 4.5).exp(), 1e-12);
    for (input, value) in [("alpha", 3.0 / 13.0), ("beta", 1.0 / 4.5), ("gamma", 1.0 / 4.5)] {
        assert_close(number(&found["detection"][input]), value, 1e-12);
    }
    assert_eq!(found["detection"]["c"], 0.0);
}

#[test]
fn samples_are_drawn_from_the_faults_that_the_scan_counts() {
    for keys in [
        "fault_model=burst&function=average",
        "fault_model=skip",
        "fault_model=stuck&sites=registers",
    ] {
        let scenario = link(&format!("executable=voted&stack_bytes=64&{keys}"));
        let mut space = scenario.upset_space(MachineKind::Processor).unwrap();
        let (steps, places) = space.extent();
        let points = (0..steps).flat_map(|step| (0..places).map(move |place| (step, place)));
        let failures = points.filter(|point| space.outcome(&[*point]).is_failure()).count();
        let counts = scan_of(&scenario).all_counts();
        assert_eq!(
            [u64::from(steps * places), failures as u64],
            [counts.total(), counts.failures()],
            "{keys}"
        );
    }
}

#[test]
fn the_figures_in_the_lessons_are_the_scans() {
    let figures = [
        ("executable=drive", "/steps", 417),
        ("executable=drive", "/outcomes/wrong", 74_437),
        ("executable=drive", "/failures", 125_882),
        ("executable=drive_triplicate", "/steps", 1584),
        ("executable=drive_blocks", "/failures", 3860),
        ("assembly=total&sites=registers&fault_model=stuck", "/outcomes/wrong", 85),
        ("assembly=repeated&sites=registers&fault_model=stuck", "/outcomes/wrong", 85),
        ("assembly=total&sites=registers", "/outcomes/wrong", 861),
        ("assembly=repeated&sites=registers", "/outcomes/wrong", 307),
    ];
    for (keys, path, figure) in figures {
        assert_eq!(results(&link(keys)).pointer(path).unwrap(), figure, "{keys}: {path}");
    }
    let mean = results(&link("executable=sort&fault_model=stuck"))["latencies"]["to_error"]["mean"]
        .as_f64()
        .unwrap();
    assert_eq!([mean, mean * 2_f64.ln()].map(f64::round), [83.0, 57.0]);
}

#[test]
fn a_narrower_scan_meets_no_goal() {
    let text = "# T\n## S\n```scenario\nexecutable=sort\n```\n```question\nask: ?\ngoal: processor_scan.failures < 1000\n```";
    let question =
        upset_course::lesson::Lesson::parse(text).unwrap().steps.remove(0).question.unwrap();
    let narrowed = link("executable=sort&fault_model=skip");
    assert!(results(&narrowed)["failures"].as_u64() < Some(1000));
    assert!(!question.check("", &narrowed, &|_| Ok(None)).unwrap().unwrap().correct);
}

#[test]
fn the_defences_of_an_example_need_no_compiler() {
    let scenario = link("executable=drive_blocks&fault_model=skip&function=leg");
    let defences = scenario.defences(&scenario.plain_text().unwrap());
    let links =
        defences.iter().map(|one| scenario.running_defence(one, None).unwrap().unwrap().to_link());
    let keys = ["drive", "drive_duplicate", "drive_triplicate", "drive_blocks"];
    assert_eq!(
        links.collect::<Vec<_>>(),
        keys.map(|key| format!("executable={key}&fault_model=skip"))
    );
    assert_eq!(link("executable=voted").plain_text(), None);
    assert!(keys.iter().all(|key| {
        !link(&format!("executable={key}"))
            .processor_program()
            .unwrap()
            .own_instructions()
            .is_empty()
    }));
}

#[test]
fn every_count_of_the_workloads_equals_the_reference() {
    let file = |name: &str| reference_file(&format!("../workloads/{name}"));
    let totals: Value = serde_json::from_slice(&file("totals.json")).unwrap();
    for name in ["control.elf", "crc.elf", "glob.elf", "matrix.elf", "rounds.elf"] {
        let found = results(&Scenario::default().with_elf(Some(&file(name))).unwrap());
        for site in ["registers", "pc", "instruction", "memory"] {
            assert_eq!(found[site], totals[name][site], "{name}, {site}");
        }
    }
}
