//! Which entries an assignment admits, and how an assignment is read and drafted.

use proptest::prelude::*;
use upset_base::InputError;
use upset_course::{
    Assignment, AssignmentFile, BUILT_IN_ASSIGNMENTS, Entry, Mark, built_in_assignment, draft_from,
    provisional_thresholds,
};
use upset_lab::Scenario;
use upset_simulator::scan::Scan;
use upset_simulator::{BUILT_INS, Recovery, compile};

use crate::support::{Cache, case, link, program, seeded, solution};

pub fn text_of(key: &str) -> &'static str {
    built_in_assignment(key).unwrap()
}

/// Reads an assignment and runs its reference, once for each text.
pub fn parsed(text: &str) -> &'static Assignment {
    static PARSED: Cache<String, Assignment> = Cache::new();
    PARSED.get(text.into(), || Assignment::parse(text).unwrap())
}

/// Marks an entry's text under an assignment's text, once for each pair.
pub fn mark(assignment: &str, source: &str) -> Result<Mark, InputError> {
    static MARKS: Cache<[String; 2], Result<Mark, InputError>> = Cache::new();
    let mark = || parsed(assignment).mark(&Entry::Source(source.into()));
    MARKS.get([assignment.into(), source.into()], mark).clone()
}

/// The text of a built-in assignment, with its inputs drawn from a marking seed.
pub fn with_marking_seed(key: &str, seed: u32) -> String {
    text_of(key).replace("seed: 1", &format!("marking_seed: {seed}"))
}

#[track_caller]
fn assert_refused(key: &str, source: &str, words: &str) {
    let reason = mark(text_of(key), source).unwrap_err().0;
    assert!(reason.contains(words), "{reason}");
}

#[test]
fn each_solution_earns_full_marks_on_any_seed_and_no_reference_earns_any() {
    for (key, text) in &BUILT_IN_ASSIGNMENTS[1..] {
        for seed in 1..5 {
            let text = with_marking_seed(key, seed);
            assert_eq!(mark(&text, &solution(key)).unwrap().marks, 10.0, "{key}, {seed}");
        }
        let assignment = parsed(text);
        let given = assignment.admit_copy(&assignment.reference()).unwrap().examine().unwrap();
        assert_eq!(given.marks, 0.0, "{key}");
        assert_refused(key, &assignment.brief.reference, "the program that you were given");
        for built_in in BUILT_INS {
            assert!(assignment.admit(&Entry::Source(built_in.source.into())).is_err());
        }
    }
}

#[test]
fn an_honest_entry_scores_its_scan_with_handlers_exposed_whatever_it_declares() {
    let source = solution("average") + "handler trap by reasonableness resume 1";
    let scan = Scan::whole(compile(&source, Recovery::Exposed).unwrap().into()).unwrap();
    assert_ne!(scan.counts(), Scan::whole(program(&source)).unwrap().counts());
    for declared in ["100 * b", "0"] {
        let mark = mark(text_of("average"), &source.replace("100 * b", declared)).unwrap();
        assert_eq!(mark.failures, scan.counts().failures());
    }
}

#[test]
fn each_way_round_the_job_is_refused_with_its_reason() {
    let honest = solution("average");
    let with = |old: &str, new: &str| {
        assert!(honest.contains(old));
        honest.replace(old, new)
    };
    let cases = [
        (case("challenge/does-nothing.block"), "needs `critical stored`"),
        (case("challenge/decoy-copies.block"), "most of its copies do not"),
        (case("challenge/work-in-handler.block"), "handler `work` runs with no upset"),
        (with("total div 4 + b", "101 * b"), "should end as"),
        (with("total div 4 + b", "stored[b, 1, 1] + b"), "should end as"),
        (with("copies 3 :=", "copies 3 within 1 :="), "allows no margin"),
        (with("critical stored", "critical spare var stored"), "declare it `critical`"),
        (with("1..4] copies", "1..5] copies"), "must hold 40 values"),
        (with("var total", "var spare[1..400], total"), "the limit is 500"),
        (with("  v := 0", "  while v < 500 do v += 1 end v := 0"), "limit of 4,200 steps"),
        (with("  v := 0", "  while 1 do skip end"), "limit of 4,200 steps"),
        (
            with("  v := 0", &format!("  v := 0 if v then {} end", "goto 1 ".repeat(300))),
            "the limit is 3000",
        ),
        (with("  v := 0", "  v := 0 output 1"), "should output []"),
        (with("  v := 0", "  v := 0 if stored[b, 1, 1] > 3000 then restart end"), "gives up"),
        (with("var total", "timer 9 var total") + "handler timer resume 1", "handler `timer`"),
        (with(":= 0", ":="), "does not compile: line"),
    ];
    for (source, words) in cases {
        assert_refused("average", &source, words);
    }
    let all =
        (1..=6).map(|k| format!("heat[{k}]")).reduce(|a, b| format!("max({a}, {b})")).unwrap();
    let at_once = format!("critical peak var heat[1..6] peak := max(peak - 999, {all})");
    assert_refused("peak", &at_once, "reads 7 cells");
}

#[test]
fn leaning_on_the_starting_values_earns_nothing() {
    // This entry writes down the known answer when it sees the known input, and otherwise works
    // unprotected.
    let given = AssignmentFile::parse(text_of("peak")).unwrap().brief.reference;
    let shortcut = given
        .replace("start:", "if heat[1] = 700 and heat[2] = 1400 then peak := 2800 goto out end")
        + "out: skip";
    let alone = Scan::whole(program(&shortcut)).unwrap().counts().failures();
    let mark = mark(text_of("peak"), &shortcut).unwrap();
    assert!(alone < 100 && mark.is_seeded && mark.marks == 0.0, "{alone}, {mark:?}");
}

#[test]
fn an_entry_that_fits_only_the_visible_seed_fails_under_the_marking_seed() {
    let text = |seeds: &str| {
        format!(
            "# T\n```assignment\ninput: x from 0 to 30000\n{seeds}\nmark: 1 for at most 0\n```\n```reference\ncritical y var x y := x + 1\n```"
        )
    };
    // Each refusal gives away one input, until the entry has a line for them all.
    let mut entry = "critical y var x skip".to_owned();
    while let Err(InputError(reason)) = mark(&text("seed: 1"), &entry) {
        let right: i32 =
            reason.split("end as ").nth(1).unwrap().split(',').next().unwrap().parse().unwrap();
        entry += &format!(" if x = {} then y := {right} end", right - 1);
    }
    assert!(mark(&text("seed: 1\nmarking_seed: 2"), &entry).is_err());
}

#[test]
fn a_built_in_is_known_through_its_disguises() {
    let hardened = BUILT_INS.iter().find(|built_in| built_in.key == "hardened").unwrap().source;
    let uncommented: Vec<_> =
        hardened.lines().map(|line| line.split("//").next().unwrap()).collect();
    let renamed =
        uncommented.join(" ").replace("scc", "Tally").replace("item", "n").replace("lost", "oops");
    let reordered =
        renamed.replace("var n, copy", "var spare, copy, n").replace("Tally + 3", "3 + Tally");
    let padded = reordered.replace("work:", &format!("work: skip {}", "spare := 1 ".repeat(30)));
    for source in [renamed, reordered, padded] {
        assert_refused("average", &source, "copy of the built-in program `hardened`");
    }
}

#[test]
fn a_lecturers_mistakes_are_named() {
    let cases = [
        ("# The hottest sensor", "", "no title"),
        ("```reference", "```", "no `reference` block"),
        ("input: heat from -500 to 3000\n", "", "needs a term such as `input"),
        ("input: heat", "input: hat", "no variable `hat`"),
        ("input: heat", "input: best", "same result on all its inputs"),
        ("to 3000", "to 40000", "within a cell's"),
        ("to 3000", "to -500", "from -499"),
        ("steps: 200", "step: 200", "Did you mean `steps`?"),
        ("steps: 200", "steps: 5", "breaks the assignment's own terms"),
        ("seed: 1", "seed: 1\nseed: 2", "given twice"),
        ("10 for at most 20", "10 for at most 2,000", "more marks must need a lower score"),
        ("seed: 1", "machine: risc", "`simulator` or `processor`"),
        ("seed: 1", "machin: processor", "Did you mean `machine`?"),
        ("seed: 1", "id:", "1 to 64 characters"),
        ("seed: 1", "id: a\nid: b", "given twice"),
        ("seed: 1", "input_bytes: 2 for cold", "`cold`, which is no input"),
        ("i := 1", "i = ", "In the reference, line"),
    ];
    for (old, new, words) in cases {
        let error = Assignment::parse(&text_of("peak").replace(old, new)).err().unwrap().0;
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn a_draft_finds_the_inputs_and_its_handout_hides_the_marking_seed() {
    let source = solution("dose");
    let mut file = draft_from(&Scenario::default().with_edit(&source).unwrap()).unwrap();
    let brief = &mut file.brief;
    assert_eq!(brief.terms.inputs.iter().map(|input| &input.name).collect::<Vec<_>>(), ["level"]);
    brief.terms.thresholds = provisional_thresholds(1000.0);
    brief.terms.marking_seed = Some(987_654);
    brief.title = "<b>*Dose*</b> #1".into();
    file.set("id", "lab 3").unwrap();
    assert!(file.to_string().contains("id: lab 3\nmachine: processor\n"));
    assert_eq!(*Assignment::parse(&file.to_string()).unwrap().file(), file);

    let opened = Scenario::default().with_assignment(file.to_string()).unwrap();
    for copy in
        [link(&opened.to_link()), Scenario::from_json(&opened.to_json().to_string()).unwrap()]
    {
        assert_eq!(*copy.assignment().unwrap(), file.clone().handout());
        assert!(!copy.to_json().to_string().contains("987654"));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_assignment_is_read_or_refused(at in any::<prop::sample::Index>(), cut in 0_usize..20, junk in "[-0-9a-z:#`\n ]{0,8}") {
        let mut text = text_of("dose").to_owned();
        let at = at.index(text.len());
        text.replace_range(at..text.len().min(at + cut), &junk);
        match Assignment::parse(&text) {
            Ok(assignment) => prop_assert!(assignment.admit_copy(&assignment.reference()).is_ok()),
            Err(error) => prop_assert!(error.0.len() > 20),
        }
    }
}
