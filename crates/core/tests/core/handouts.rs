//! Setting an assignment, and what students are then given.

use proptest::prelude::*;
use upset_course::scorm::Sending;
use upset_course::{AssignmentFile, Entry, Handout, Progress, draft_from, thresholds_between};
use upset_lab::Scenario;
use upset_lab::scenario::Language;

use crate::assignments::text_of;
use crate::grading::claimed;
use crate::support::{link, seeded, solution};

#[test]
fn a_handout_holds_nothing_of_the_screen_and_no_seed() {
    let text = text_of("peak2").replace("seed: 1", "seed: 1\nmarking_seed: 424242");
    let own = Handout::of_assignment(&AssignmentFile::parse(&text).unwrap()).unwrap();
    let busy = link("theme=dark&projector=1")
        .with_assignment(text)
        .unwrap()
        .with_edit(&solution("peak"))
        .unwrap();
    assert_eq!(Handout::of(&busy).unwrap().unwrap(), own);
    assert!(!own.markdown.contains("424242"));
    assert_eq!(
        link(&own.linked.to_link()).set_up().unwrap().source(),
        text_of("peak2").split("```reference\n").nth(1).unwrap().trim_end_matches("```\n")
    );
    let built_in = link("assignment=peak2&theme=dark").with_edit(&solution("peak")).unwrap();
    assert_eq!(Handout::of(&built_in).unwrap().unwrap().linked.to_link(), "assignment=peak2");
}

#[test]
fn c_travels_as_text_and_is_the_same_once_it_has_its_code() {
    let file = AssignmentFile::parse(text_of("trimmed")).unwrap();
    let handout = Handout::of_assignment(&file).unwrap();
    assert!(!handout.markdown.contains("reference-elf") && handout.linked.to_link().len() < 2000);
    let arrived = link(&handout.linked.to_link()).set_up().unwrap();
    assert!(arrived.assignment().unwrap().lacks_code());
    assert!(arrived.clone().compiled_as_set().unwrap_err().0.contains("has not been compiled"));
    let compiled = arrived.with_reference_code(file.brief.elf.as_ref().unwrap()).unwrap();
    assert_eq!(compiled, handout.start.set_up().unwrap());
    assert_eq!(compiled.assignment().unwrap().work_key(), file.work_key());
}

#[test]
fn a_suggested_range_takes_in_the_programs_own_data() {
    for (data, load, range) in [
        (".word 52, -31, 118, 7", "lw", (-40, 200)),
        (".word 5, 6, 7, 8", "lw", (1, 100)),
        (".half 31000, 0, 7, 8", "lh", (0, 32_767)),
        (".byte 250, 127, 7, 8", "lbu", (1, 255)),
    ] {
        let source = format!(
            ".data\nlevel: {data}\n.text\nmain:\nla t0, level\n{load} a0, 0(t0)\nli a7, 1\necall\nli a7, 10\necall\n"
        );
        let draft =
            draft_from(&Scenario::default().edited_in(Language::Assembly, &source).unwrap())
                .unwrap();
        let input = &draft.brief.terms.inputs[0];
        assert_eq!((input.low, input.high), range, "{data}");
    }
}

#[test]
fn a_counter_and_a_running_total_are_no_inputs() {
    let source = "critical total var level[i: 1..4] := 100 * i, i while i < 4 do i += 1; total += level[i] end";
    let draft = draft_from(&Scenario::default().with_edit(source).unwrap()).unwrap();
    assert_eq!(
        draft.brief.terms.inputs.iter().map(|input| &input.name).collect::<Vec<_>>(),
        ["level"]
    );
}

#[test]
fn a_mistake_in_the_file_gets_its_true_cause() {
    let peak = text_of("peak2");
    let line_of = |text: &str, words| text.lines().position(|line| line == words).unwrap() + 1;
    let in_task = peak.replace("```assignment", "```c\nint x;\n\n```assignment");
    let in_terms = peak.replacen("```\n", "", 1);
    for (text, opening) in [(&in_task, "```c"), (&in_terms, "```assignment")] {
        let error = AssignmentFile::parse(text).unwrap_err().0;
        assert!(
            error.contains(&format!("opens on line {} is never closed", line_of(text, opening))),
            "{error}"
        );
    }
    let mut file = AssignmentFile::parse(text_of("trimmed")).unwrap();
    file.set("input", "reading from 0 to 9").unwrap();
    file.read_input_bytes();
    assert_eq!(
        file.unsized_input().unwrap().0,
        "The reference has no variable `reading`. Did you mean `readings`?"
    );
    let never = AssignmentFile::parse(&peak.replace("seed: 1", "complete_at: 11")).unwrap_err().0;
    assert!(never.contains("most marks that can be earned are 10"), "{never}");
}

#[test]
fn work_is_complete_at_full_marks_or_at_those_that_the_lecturer_sets() {
    let with_term = text_of("peak2").replace("seed: 1", "complete_at: 5");
    // These scores earn 0, 2, 5, 8 and 10 marks.
    let scores = [9000.0, 2000.0, 800.0, 350.0, 150.0];
    for (text, from) in [(text_of("peak2"), 4), (&with_term, 2)] {
        let opening = Scenario::default().with_assignment(text.into()).unwrap();
        let file = opening.assignment().unwrap();
        assert_eq!(file.work_key(), AssignmentFile::parse(text_of("peak2")).unwrap().work_key());
        for (place, score) in scores.into_iter().enumerate() {
            let mut progress = Progress::default();
            progress.note_mark(&file, Entry::Source("mine".into()), claimed(score));
            let report = Sending { attempt: "a", browser: "b", number: 1 }
                .report(&opening, &progress)
                .unwrap();
            assert_eq!(report.is_complete, place >= from, "{score}");
        }
    }
}

#[test]
fn a_pin_is_part_of_the_link() {
    for start in ["", "c=0.9&xi=0.5&swap=diagnostic"] {
        let pinned = link(start).with_pin_toggled().unwrap();
        let moved = link(&pinned.following("#c=0.1").unwrap().to_link());
        assert_eq!(
            Scenario::from_json(&moved.to_json().to_string()).unwrap().pinned(),
            Some(link(start).setting())
        );
        assert_eq!(pinned.with_pin_toggled().unwrap(), link(start));
    }
    for bad in ["pin=c%3D2", "pin=view%3Dscan", "pin=pin%3Ddefaults"] {
        assert!(Scenario::from_link(bad).unwrap_err().0.starts_with("`pin` must be"), "{bad}");
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn suggested_marks_give_a_known_entry_all_and_no_defence_none(undefended in 1_u32..5_000_000, share in 0.0..1.0_f64) {
        let (undefended, reached) = (f64::from(undefended), (f64::from(undefended) * share.powi(3)).floor());
        let mut file = AssignmentFile::parse(text_of("peak2")).unwrap();
        file.brief.terms.thresholds = thresholds_between(undefended, reached);
        let terms = AssignmentFile::parse(&file.to_string()).unwrap().brief.terms;
        prop_assert_eq!([terms.marks_for(reached), terms.marks_for(undefended)], [10.0, 0.0]);
    }
}
