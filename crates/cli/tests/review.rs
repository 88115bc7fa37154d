//! Hardening, planning and grading with the lab's own compiler; and the gate, the report and the CSV of a scan.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("review").join(name);
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn command(folder: &Path, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_upset-lab"));
    command
        .args(shlex::split(line).unwrap().iter().map(|word| word.replace("ROOT", ROOT)))
        .current_dir(folder);
    command
}

/// What a command prints on standard error, which must end with this status.
fn ending(status: i32, mut command: Command) -> String {
    let Output { status: found, stderr, .. } = command.output().unwrap();
    let printed = String::from_utf8(stderr).unwrap();
    assert_eq!(found.code(), Some(status), "{printed}");
    printed
}

fn json(folder: &Path, line: &str) -> Value {
    let output = command(folder, &format!("{line} --json")).output().unwrap();
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
fn hardening_gives_the_code_of_the_example_that_the_pages_compiler_made() {
    let folder = folder("hardening");
    let example = json(&folder, "processor scan --set executable=pointing_triplicate");
    assert_eq!(
        json(
            &folder,
            "processor scan --source ROOT/content/riscv/pointing.c --set harden=triplicate"
        ),
        example
    );
    assert_eq!(
        json(&folder, "processor scan --set executable=pointing --set harden=triplicate"),
        example
    );
    // The header is found beside the file that includes it.
    let files = "ROOT/tests/cases/c/filter/main.c ROOT/tests/cases/c/filter/filter.c";
    let run = json(&folder, &format!("processor run {files} --set harden=duplicate"));
    assert_eq!(run["output_text"].as_str().map(str::trim), Some("0.0509"));
}

#[test]
fn a_missing_clang_gets_one_line_that_says_how_to_install_it() {
    let folder = folder("missing");
    for line in [
        "processor scan ROOT/content/riscv/drive.c --set harden=duplicate",
        "grade ROOT/tests/solutions/trimmed.c --assignment trimmed",
    ] {
        let mut command = command(&folder, line);
        command.env("UPSET_LAB_CLANG", &folder);
        let printed = ending(2, command);
        assert!(
            printed.lines().count() == 1
                && printed.contains("npm install --prefix")
                && printed.contains("@yowasp/clang@22"),
            "{printed}"
        );
    }
}

#[test]
fn entries_in_c_are_graded_from_their_text() {
    let folder = folder("grading");
    fs::write(folder.join("broken.c"), "int main(void) {\n  return x;\n}").unwrap();
    let files = "ROOT/tests/solutions/trimmed.c ROOT/tests/cases/marks/trimmed/bare.c broken.c";
    let grades = json(&folder, &format!("grade {files} --assignment trimmed"));
    let entry = |name: &str| {
        grades["entries"]
            .as_array()
            .unwrap()
            .iter()
            .find(|it| it["file"].as_str().unwrap().ends_with(name))
            .unwrap()
    };
    assert_eq!(
        ["trimmed.c", "bare.c", "broken.c"].map(|name| entry(name)["marks"].as_f64().unwrap()),
        [10.0, 0.0, 0.0]
    );
    assert!(entry("broken.c")["reason"].as_str().unwrap().contains("line 2"));
}

#[test]
fn a_plans_files_give_the_counts_that_it_reports() {
    let folder = folder("planning");
    let plan =
        json(&folder, "processor plan --source ROOT/content/riscv/drive.c --budget 4 --aim silent");
    fs::write(folder.join("drive.c"), plan["files"]["drive.c"].as_str().unwrap()).unwrap();
    let scan = json(
        &folder,
        &format!("processor scan drive.c --set harden={}", plan["harden"].as_str().unwrap()),
    );
    assert_eq!(
        [&plan["steps"], &plan["failures"], &plan["silent"]],
        [&scan["steps"], &scan["failures"], &scan["outcomes"]["wrong"]]
    );
    let number = |value: &Value| value.as_u64().unwrap();
    assert!(
        number(&plan["steps"]) <= 4 * number(&plan["plain"]["steps"])
            && 20 * number(&plan["silent"]) < number(&plan["plain"]["silent"])
    );
    assert!(
        plan["frontier"]
            .as_array()
            .unwrap()
            .is_sorted_by(|a, b| number(&a["steps"]) < number(&b["steps"])
                && number(&a["silent"]) > number(&b["silent"]))
    );
    assert!(
        ending(2, command(&folder, "processor plan drive.c --budget 0.5")).contains("`budget`")
    );
    assert!(
        ending(2, command(&folder, "processor plan ROOT/content/riscv/total.s")).contains("Only C")
    );
}

#[test]
fn the_gate_fails_a_scan_that_is_worse_and_names_the_lines_that_are() {
    let folder = folder("gate");
    let text = fs::read_to_string(format!("{ROOT}/content/riscv/total.s")).unwrap();
    fs::write(folder.join("before.s"), &text).unwrap();
    // Every line moves down, and the total now waits before it is printed.
    fs::write(
        folder.join("after.s"),
        format!("\n\n{}", text.replace("li   a7, 1 ", "mv a0, a0\nli   a7, 1 ")),
    )
    .unwrap();
    ending(
        0,
        command(&folder, "processor scan before.s --json --output saved.json --max-failures 5420"),
    );
    assert!(
        ending(1, command(&folder, "processor scan before.s --max-failures 5419"))
            .contains("5,420 failures")
    );
    ending(0, command(&folder, "processor scan before.s --baseline saved.json"));
    let complaint = ending(1, command(&folder, "processor scan after.s --baseline saved.json"));
    assert!(
        complaint.contains(":17: from 0 to")
            && complaint.contains("mv a0, a0")
            && !complaint.contains("la   t0"),
        "{complaint}"
    );
    assert!(
        ending(
            2,
            command(
                &folder,
                "processor scan before.s --baseline saved.json --set fault_model=burst"
            )
        )
        .contains("`fault_model`")
    );
    assert!(
        ending(2, command(&folder, "processor scan before.s --baseline before.s"))
            .contains("not the result of an exact scan")
    );
}

#[test]
fn the_rows_of_the_csv_add_up_to_the_counts_and_each_example_ends_as_its_row_says() {
    let folder = folder("csv");
    for keys in [
        "executable=voted",
        "executable=sort&fault_model=stuck",
        "executable=pointing",
        "executable=checksum&function=crc32",
    ] {
        let scan = json(&folder, &format!("processor scan '#{keys}' --faults-csv faults.csv"));
        let text = fs::read_to_string(folder.join("faults.csv")).unwrap();
        let rows = Vec::from_iter(text.lines().skip(1).map(|row| Vec::from_iter(row.split(','))));
        let mut sums = BTreeMap::new();
        rows.iter().for_each(|row| {
            *sums.entry((row[0], row[7])).or_default() += row[8].parse::<u64>().unwrap();
        });
        for site in ["registers", "pc", "instruction", "memory"] {
            for (outcome, count) in scan[site].as_object().unwrap() {
                assert_eq!(
                    count,
                    sums.get(&(site, &**outcome)).unwrap_or(&0),
                    "{keys}: {site}, {outcome}"
                );
            }
        }
        for row in rows.iter().step_by(rows.len() / 7).filter(|row| !row[12].is_empty()) {
            assert_eq!(
                json(
                    &folder,
                    &format!("processor run '#{keys}' --set processor_upsets={}", row[12])
                )["outcome"],
                row[7],
                "{row:?}"
            );
        }
    }
}

#[test]
fn the_report_has_both_rules_keeps_text_as_text_and_its_command_repeats_it() {
    let folder = folder("report");
    let text = fs::read_to_string(format!("{ROOT}/content/riscv/total.s")).unwrap();
    fs::write(folder.join("<b>.s"), format!("# </table><script>alert(1)</script>\n{text}"))
        .unwrap();
    let scan = json(&folder, "processor scan '<b>.s' --report report.html");
    let html = fs::read_to_string(folder.join("report.html")).unwrap();
    assert!(
        !html.contains("<script")
            && !html.contains("<b>")
            && html.contains("&lt;script&gt;")
            && html.matches("<svg").count() == 2
    );
    let (_, repeat) = html.rsplit_once("<pre tabindex=0>upset-lab ").unwrap();
    let repeat = repeat.split_once("</pre>").unwrap().0.replace("&amp;", "&");
    assert_eq!(json(&folder, &repeat)["outcomes"], scan["outcomes"]);
    for found in [scan, json(&folder, &format!("{repeat} --set memory_rules=lenient"))] {
        let failures = upset_base::number::count(found["failures"].as_u64().unwrap());
        assert!(html.contains(&format!("<td>{failures}</td></tr></table>")), "{failures}");
    }
    assert!(
        ending(2, command(&folder, "processor scan '<b>.s' --report no/report.html"))
            .contains("does not exist")
    );
}

#[test]
fn the_manual_has_the_counts_of_stuck_bits_in_newly_hardened_code() {
    let line = "processor scan --source ROOT/content/riscv/drive.c --set harden=triplicate --set fault_model=stuck";
    let scan = json(&folder("stuck"), line);
    let failures = upset_base::number::count(scan["failures"].as_u64().unwrap());
    let words = format!("from {} stuck bit, and {failures} fail in all", scan["outcomes"]["wrong"]);
    assert!(include_str!("../../../docs/hardening.md").contains(&words), "{words}");
}

#[test]
fn the_table_of_lines_names_the_users_file_and_keeps_its_columns() {
    let scan = "processor scan --source ROOT/content/riscv/drive.c --compiler lab";
    let text = String::from_utf8(command(&folder("lines"), scan).output().unwrap().stdout).unwrap();
    let table = text.lines().skip_while(|line| !line.starts_with("Line "));
    let table = Vec::from_iter(table.take_while(|line| !line.is_empty()));
    assert!(table[1].starts_with("drive.c:"), "{text}");
    assert!(table.iter().all(|line| line.rfind(' ') == table[0].rfind(' ')), "{text}");
}

#[test]
fn the_gate_names_the_users_file_and_refuses_a_baseline_of_another_compiler() {
    let folder = folder("compilers");
    let scan = "processor scan --source ROOT/content/riscv/drive.c --compiler lab";
    let complaint =
        ending(1, command(&folder, &format!("{scan} --max-failures 1 --report report.html")));
    assert!(complaint.contains("\n  drive.c:"), "{complaint}");
    assert!(fs::read_to_string(folder.join("report.html")).unwrap().contains("The gate fails"));
    fs::write(
        folder.join("gcc.json"),
        json(&folder, "processor scan --set executable=sort").to_string(),
    )
    .unwrap();
    let refusal = command(&folder, &format!("{scan} --baseline gcc.json")).output().unwrap();
    assert!(String::from_utf8_lossy(&refusal.stderr).contains("for `compiler`"));
}
