//! The command as a script would use it.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

fn upset_lab(arguments: &str, input: &str) -> Output {
    let mut child = Command::new(env!("CARGO_BIN_EXE_upset-lab"))
        .args(arguments.split_whitespace())
        .current_dir(env!("CARGO_TARGET_TMPDIR"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    child.wait_with_output().unwrap()
}

fn text(arguments: &str, input: &str) -> String {
    let output = upset_lab(arguments, input);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn json(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&text(&format!("{arguments} --json"), input)).unwrap()
}

#[test]
fn detect_reads_defaults_input_links_and_overrides() {
    assert!(text("detect", "").contains("8.07296e-7"));
    let from_input = json("detect -", r#"{"detection": {"t_n": 5}}"#);
    assert!((from_input["p_d"].as_f64().unwrap() - 0.218_050_005_491_811_6).abs() < 1e-12);
    assert_eq!(json("detect --set t_n=5", ""), from_input);
    assert_eq!(json("detect lab/index.html#t_n=5", ""), from_input);
    assert!(text("detect #times=0.25", "").contains("1.62602e-7"));
    assert!(text("detect #c=1", "").contains("none: no error ever goes undetected"));
}

#[test]
fn tables_gives_the_thesis_figures() {
    assert!(text("tables", "").contains("287.356"));
    let future = json("tables -", r#"{"catastrophe": {"preset": "future"}}"#);
    assert_eq!(
        future["worst"]["seu"]["mttc_days"].as_f64().map(|days| (days * 100.0).round()),
        Some(488.0)
    );
}

#[test]
fn an_upset_outside_ram_is_not_said_to_flip_anything() {
    let told = text("processor run --set executable=sort --set processor_upsets=3:0x20000^2", "");
    assert!(told.replace('`', "").contains("Bit 1 of 0x20000 would flip, but that"), "{told}");
}

#[test]
fn run_reports_events_and_the_profile() {
    let scenario = r#"{"simulator": {"upsets": [{"step": 275, "jump": [10, 52]}, {"step": 5000, "jump": [1, 1]}]}}"#;
    let report = json("run -", scenario);
    assert_eq!(
        (&report["outcome"], &report["recovery_profile"]["sequence"]),
        (&"recovered".into(), &1.into())
    );
    let kinds: Vec<_> =
        report["events"].as_array().unwrap().iter().map(|event| &event["kind"]).collect();
    assert_eq!(kinds, ["injection", "detection", "recovery", "end"]);
    assert!(text("run -", scenario).contains("step 5000 never struck"));
    let idle = json("run #random.wait_loop=1&random.period=10 --loops 20", "");
    assert_eq!((&idle["outcomes"]["recovered"], &idle["time_overhead"]), (&20.into(), &0.0.into()));
    assert_eq!(json("run --source -", "critical x x := 1 x := 2")["steps"], 2);
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    let cases = [
        ("detect -", r#"{"detection": {"c": 2}}"#, "`c` is 2, but must be from 0 to 1."),
        ("detect --set lamda=1", "", "Did you mean `lambda`?"),
        ("run missing.json", "", "Cannot read missing.json"),
        ("run --source -", "critical x\nx := y", "line 2, column 6"),
    ];
    for (arguments, input, words) in cases {
        let output = upset_lab(arguments, input);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
        assert!(String::from_utf8_lossy(&output.stderr).contains(words), "{output:?}");
    }
}

#[test]
fn sweep_writes_a_row_for_each_point() {
    let csv = text("sweep --over c=0:0.8 --points 5 --csv", "");
    let rows: Vec<Vec<&str>> = csv.lines().map(|line| line.split(',').collect()).collect();
    assert_eq!((rows.len(), &rows[0][..3], rows[4][0]), (6, &["c", "max_pe", "p_d"][..], "0.6"));
    assert!(rows[5][2].starts_with("0.14401435017175"), "{csv}");
    assert_eq!(
        json("sweep --over λ --over xi --points 3", "")["rows"].as_array().unwrap().len(),
        9
    );
    assert!(text("sweep --over c=0:1", "").contains("none"));
    assert_eq!(upset_lab("sweep --over xi --over t_p", "").status.code(), Some(2));
}

#[test]
fn optimize_answers_both_goals() {
    let report = json("optimize --set t_v=0.05 --set max_pe_target=1e-20", "");
    assert_eq!(
        (&report["weighted"]["advice"], &report["target"]["advice"]),
        (&"optimum".into(), &"unreachable".into())
    );
    assert!(text("optimize --csv", "").starts_with("goal,row,t_n,t_p,t_v,cost,"));
    assert!(text("optimize --set delay_cost=0", "").contains("No diagnostic is best"));
}

#[test]
fn prism_states_whether_it_is_exact() {
    let homogeneous = text("prism --set t_p=0", "");
    assert!(homogeneous.contains("label \"error\" = s=3 | s=4;") && !homogeneous.contains("stage"));
    assert!(homogeneous.contains("[] s=3 -> 0.5 : (s'=5);"));
    assert!(text("prism --set erlang_order=7", "").contains("Erlang clock of order 7"));
    assert!(text("prism --properties --set t_p=0", "").contains("F[1010.0,1010.0] \"error\""));
}

#[test]
fn scan_gives_the_same_counts_on_any_number_of_threads() {
    let report = json("scan --threads 3", "");
    assert_eq!(
        (&report["steps"], &report["bit_flips"]["trap"], &report["jumps"]["restart"]),
        (&1400.into(), &22_360.into(), &510.into())
    );
    assert_eq!(
        json("scan #program=ace --threads 1", ""),
        json("scan #program=ace --threads 4", "")
    );
    let endless = upset_lab("scan --source -", "critical x while true do end");
    assert!(String::from_utf8_lossy(&endless.stderr).contains("does not finish"));
}

#[test]
fn shards_of_a_campaign_merge_into_the_whole() {
    let shard = |name: &str, arguments: &str| {
        let path = format!("{}/{name}.json", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(path, text(&format!("campaign --json {arguments}"), "")).unwrap();
    };
    shard("first", "#runs=3001 --shard 1/2");
    shard("second", "#runs=3001 --shard 2/2 --threads 3");
    shard("other", "#runs=3001&seed=2 --shard 2/2");
    assert_eq!(
        json("merge second.json first.json", ""),
        json("campaign #runs=3001 --threads 1", "")
    );
    assert!(text("merge first.json", "").contains("1,500 of 3,001"));
    for (file, words) in [("first", "overlap"), ("other", "different campaigns")] {
        let refused = upset_lab(&format!("merge first.json {file}.json"), "");
        assert!(String::from_utf8_lossy(&refused.stderr).contains(words));
    }
}

#[test]
fn the_link_the_source_and_overrides_are_checked_together() {
    let program = include_str!("../../../tests/cases/programs/late-watchdog.block");
    for arguments in ["run --source - #upsets=0:n^1", "run - --set upsets=0:n^1"] {
        let report = json(arguments, program);
        assert_eq!((&report["gave_up_by"], &report["steps"]), (&"watchdog".into(), &30_000.into()));
    }
    assert_eq!(
        json("run --set random.word_bits=2 --set random.bits=1 #random.bits=8", "")["clean_steps"],
        1400
    );
}

#[test]
fn a_doubtful_program_is_warned_of_and_a_wrong_one_is_not_scanned() {
    let braces =
        upset_lab("scan --source -", include_str!("../../../tests/cases/programs/braces.block"));
    assert!(
        braces.status.success()
            && String::from_utf8_lossy(&braces.stderr).contains("Braces make a comment")
    );
    for command in ["scan -", "campaign -"] {
        let wrong = upset_lab(
            command,
            include_str!("../../../tests/cases/programs/wrong-when-clean.block"),
        );
        assert_eq!(wrong.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&wrong.stderr).contains("is wrong even with no upset"));
    }
}

#[test]
fn scan_weighs_the_risk_and_scores_the_ladder_by_its_own_rules() {
    let risk = |arguments: &str| json(arguments, "")["risk"].as_f64().unwrap().round();
    assert_eq!(risk("scan --set program=unprotected --set frame_steps=1400"), 902_417.0);
    assert_eq!(
        risk("scan --ladder --set program=ladder --set jump_bits=0"),
        risk("scan --set program=ladder --set frame_steps=200")
    );
    assert_eq!(upset_lab("scan --ladder --set program=tiny", "").status.code(), Some(2));
}

#[test]
fn grade_takes_folders_and_gives_each_form() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("class");
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(folder.join("late")).unwrap();
    let solution = include_str!("../../../tests/solutions/peak.block");
    std::fs::write(folder.join("late/good.block"), solution).unwrap();
    std::fs::write(folder.join("empty.block"), "").unwrap();
    std::fs::write(folder.join("huge.block"), vec![b' '; 3 << 20]).unwrap();
    let report = json("grade class --assignment peak --seed 7", "");
    let column = |key: &str| -> Value {
        report["entries"].as_array().unwrap().iter().map(|entry| entry[key].clone()).collect()
    };
    assert_eq!(
        column("file"),
        serde_json::json!(["class/empty.block", "class/huge.block", "class/late/good.block"])
    );
    assert_eq!(column("marks"), serde_json::json!([0.0, 0.0, 10.0]));
    assert!(column("reason")[1].as_str().unwrap().contains("1 MiB"));
    assert!(
        text("grade class --assignment peak --csv", "")
            .contains("class/late/good.block,,,true,0,0,10,10,,")
    );
    let results: Value =
        serde_json::from_str(&text("grade class --assignment peak --gradescope", "")).unwrap();
    assert_eq!(
        (&results["score"], &results["tests"][2]["max_score"]),
        (&10.0.into(), &10.0.into())
    );
    let output = upset_lab("grade class", "");
    assert!(String::from_utf8_lossy(&output.stdout).starts_with("Ten averages"));
    assert!(String::from_utf8_lossy(&output.stderr).contains("Graded 3 of 3"));
    assert_eq!(upset_lab("grade no-such-class", "").status.code(), Some(2));
}

#[test]
fn grade_fills_in_a_courses_sheet_and_names_whoever_is_not_in_it() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("canvas");
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    let sheet = include_str!("../../../tests/cases/gradebooks/canvas.csv");
    let hardened = include_str!("../../../tests/cases/marks/peak/three-lanes.block");
    for (name, text) in [
        ("sheet.csv", sheet),
        ("astudent_101_9001_peak.block", hardened),
        ("astudent_101_9002_report.pdf", "%PDF-1.7"),
        (
            "bstudent_LATE_102_9003_peak-1.block",
            include_str!("../../../tests/cases/marks/peak/trap-only.block"),
        ),
        ("anon_103_9004_peak.block", hardened),
    ] {
        std::fs::write(folder.join(name), text).unwrap();
    }
    let line = "grade canvas --assignment peak2 --roster canvas/sheet.csv";
    let output = upset_lab(line, "");
    assert_eq!(
        output.stdout,
        sheet.replace("4.00,,", "4.00,25.00,").replace("5.00,,1", "5.00,5.00,1").as_bytes()
    );
    let log = String::from_utf8(output.stderr).unwrap();
    assert!(log.matches("Not matched: ").count() == 1 && log.contains("anonymous 103"), "{log}");
    assert!(text(&format!("{line} --column Quiz1"), "").contains("Lab 1,5.00,,80.00"));
    let unclear = upset_lab(&line.replace("peak2", "dose2"), "");
    assert!(
        unclear.status.code() == Some(2)
            && String::from_utf8_lossy(&unclear.stderr).contains("`--column`")
    );
    assert!(
        text("grade canvas --assignment peak2 --students", "")
            .contains("\nbstudent,102,2,10,canvas/bstudent_LATE_102_9003_peak-1.block,1,true,")
    );
    assert_eq!(upset_lab(&format!("{line} --csv"), "").status.code(), Some(2));
}

#[test]
fn gradescope_gets_results_whatever_goes_wrong() {
    std::fs::create_dir_all(std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("nothing"))
        .unwrap();
    for (arguments, status, words) in [
        ("nothing", 0, "No file"),
        ("no-such-folder", 2, "no-such-folder"),
        ("nothing --assignment no-such.md", 2, "no-such.md"),
    ] {
        let output = upset_lab(&format!("grade {arguments} --gradescope"), "");
        let results: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!((output.status.code(), results["score"].as_f64()), (Some(status), Some(0.0)));
        assert!(results["output"].as_str().unwrap().contains(words), "{results}");
    }
}

#[test]
fn the_processor_takes_elf_files_and_block_programs() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(
        folder.join("voted.elf"),
        include_bytes!("../../../tests/reference/processor/voted.elf"),
    )
    .unwrap();
    let totals: Value =
        serde_json::from_str(include_str!("../../../tests/reference/processor/totals.json"))
            .unwrap();
    let scan = json("processor scan --elf voted.elf --threads 3", "");
    for key in ["steps", "ram_bytes", "registers", "pc", "instruction", "memory"] {
        assert_eq!(scan[key], totals["voted.elf"][key]);
    }
    let run = json("processor run voted.elf", "");
    assert_eq!(
        (&run["outcome"], &run["steps"], &run["output_hex"]),
        (&"masked".into(), &198.into(), &"71000000".into())
    );
    text("processor build --source - --output built.elf", "critical x copies 3 := 258 x[2] := 9");
    assert_eq!(json("processor run --elf built.elf", "")["output_hex"], "0201");
    let refusal = upset_lab("processor scan --elf -", "#include \"lab.h\"");
    assert!(
        refusal.status.code() == Some(2)
            && String::from_utf8_lossy(&refusal.stderr).contains("must be compiled")
    );
}
