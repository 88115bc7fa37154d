//! Scans in shards, by the manual's own recipe.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

const MANUAL: &str = include_str!("../../../docs/command-line.md");

fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    fs::write(
        folder.join("mine.block"),
        include_str!("../../simulator/src/programs/listing.block"),
    )
    .unwrap();
    fs::write(
        folder.join("mine.elf"),
        include_bytes!("../../../tests/reference/processor/checksum.elf"),
    )
    .unwrap();
    folder
}

fn shell(folder: &Path, script: &str) -> Output {
    let own = Path::new(env!("CARGO_BIN_EXE_upset-lab")).parent().unwrap();
    let path = format!("{}:{}", own.display(), std::env::var("PATH").unwrap());
    Command::new("sh").args(["-ec", script]).env("PATH", path).current_dir(folder).output().unwrap()
}

fn printed(folder: &Path, script: &str) -> String {
    let output = shell(folder, script);
    assert!(output.status.success(), "{script}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn gnu_parallel_and_merge_give_what_one_run_does() {
    let recipe = MANUAL
        .split("```sh\n")
        .filter_map(|rest| rest.split("```").next())
        .find(|block| block.contains("parallel "))
        .unwrap();
    for (name, scan) in [
        ("blocks", "scan --source mine.block"),
        ("compiled", "processor scan --elf mine.elf"),
        ("stuck", "processor scan --elf mine.elf --set fault_model=stuck"),
        ("flight", "processor scan --set executable=pointing_warm"),
        (
            "narrow",
            "processor scan --set executable=voted --set fault_model=burst --set function=average --set sites=registers,memory",
        ),
    ] {
        let folder = folder(name);
        let joined = printed(&folder, &recipe.replace("scan --source mine.block", scan));
        assert_eq!(joined, printed(&folder, &format!("upset-lab {scan} --json")));
        assert_eq!(fs::read_dir(folder.join("shards")).unwrap().count(), 16);
    }
}

#[test]
fn merge_names_each_shard_that_is_wrong() {
    let folder = folder("wrong");
    printed(
        &folder,
        "for k in 1 2 3; do upset-lab scan --set program=tiny --shard $k/3 -o $k.json; done
         upset-lab scan --set program=ladder --shard 2/3 -o other.json
         upset-lab scan --set program=tiny --shard 2/4 -o quarter.json
         upset-lab processor scan --set program=tiny --shard 2/3 -o processor.json
         upset-lab campaign --set runs=10 --json -o campaign.json
         cp 1.json twin.json; head -c 300 2.json > cut.json; : > empty.json
         sed 's/\"errors\": /&1/' 2.json > edited.json",
    );
    let cases = [
        ("1.json 3.json", "missing: 2/3"),
        ("1.json 2.json 3.json twin.json", "1/3 is repeated, in 1.json and twin.json"),
        ("1.json cut.json 3.json", "cut.json is truncated"),
        ("1.json empty.json 3.json", "empty.json is truncated"),
        ("1.json edited.json 3.json", "edited.json has been damaged"),
        ("other.json 1.json 3.json", "other.json is a foreign shard"),
        ("1.json quarter.json 3.json", "quarter.json is a foreign shard: its number"),
        ("1.json processor.json 3.json", "processor.json is a foreign shard"),
        ("1.json campaign.json 3.json", "campaign.json is not a shard of a scan"),
    ];
    for (files, words) in cases {
        let output = shell(&folder, &format!("upset-lab merge {files}"));
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && message.contains(words), "{files}: {message}");
    }
    assert_eq!(
        printed(&folder, "upset-lab merge 3.json 1.json 2.json"),
        printed(&folder, "upset-lab scan --set program=tiny")
    );
}

#[test]
fn a_job_that_dies_while_writing_leaves_the_earlier_file_whole() {
    let folder = folder("killed");
    let scan = "upset-lab scan --source mine.block --shard 1/50 --output shard.json";
    printed(&folder, scan);
    let before = fs::read(folder.join("shard.json")).unwrap();
    // The limit on a file's size kills the command partway through the write.
    assert!(
        before.len() > 2048 && !shell(&folder, &format!("ulimit -f 1; {scan}")).status.success()
    );
    assert_eq!(fs::read(folder.join("shard.json")).unwrap(), before);
}

#[test]
fn a_sample_holds_the_references_count_on_any_number_of_threads() {
    let folder = folder("sample");
    let totals: serde_json::Value =
        serde_json::from_str(include_str!("../../../tests/reference/processor/totals.json"))
            .unwrap();
    let failing = |site| {
        ["wrong", "hang", "trap", "restart"]
            .map(|outcome| totals["checksum.elf"][site][outcome].as_u64().unwrap())
    };
    let exact: u64 =
        ["registers", "pc", "instruction", "memory"].into_iter().flat_map(failing).sum();
    for extent in ["--sample 3000", "--precision 4%"] {
        let [one, three] = [1, 3].map(|threads| {
            printed(
                &folder,
                &format!(
                    "upset-lab processor scan --elf mine.elf {extent} --threads {threads} --json"
                ),
            )
        });
        assert_eq!(one, three);
        let found: serde_json::Value = serde_json::from_str(&one).unwrap();
        let [low, high] = ["low", "high"].map(|key| found[key].as_u64().unwrap());
        assert!(
            (low..=high).contains(&exact) && high - low < exact / 10,
            "{low} to {high}, for {exact}"
        );
    }
    for wrong in [
        "--sample 0",
        "--precision 0",
        "--precision 26%",
        "--precision 5 --sample 9",
        "--precision 5 --advice",
    ] {
        assert_eq!(
            shell(&folder, &format!("upset-lab processor scan {wrong}")).status.code(),
            Some(2)
        );
    }
}
