//! A program written against the release that added assignments, commit 18a630b. It passes there too.
//!
//! Nothing here may change to make a later release pass.

#![allow(deprecated)]

use upset_core::Scenario;
use upset_core::course::{
    Assignment, BUILT_IN_ASSIGNMENTS, Brief, Gradebook, Progress, Submission, Terms, draft_for,
    scorm, submissions,
};

const ASSIGNMENT: &str = include_str!("../../../tests/cases/released/assignment.md");
const HAND_IN: &str = include_str!("../../../tests/cases/released/hand-in.json");

fn suspend_data(key: &str) -> String {
    let course: serde_json::Value =
        serde_json::from_str(include_str!("../../../tests/cases/released/course.json")).unwrap();
    course[key]["cmi"]["suspend_data"].as_str().unwrap().into()
}

#[test]
fn what_a_course_kept_gives_the_same_score() {
    let opening = Scenario::default().with_assignment(ASSIGNMENT.into()).unwrap();
    let brief = opening.brief().unwrap();
    let kept = scorm::resume(&suspend_data("assignment")).unwrap();
    assert_eq!(
        (&*brief.id(), scorm::report(&opening, &kept).unwrap().score),
        ("abdf26196242b23d", 80.0)
    );
    let best = kept.work_on(&brief).unwrap().best.clone().unwrap();
    let mut again = Progress::default();
    again.enter(&brief, best.entry.unwrap(), Some(best.mark));
    assert_eq!(again.to_hand_in(), HAND_IN);

    let lesson = Scenario::default()
        .with_lesson(include_str!("../../../tests/cases/released/lesson.md").into())
        .unwrap();
    assert_eq!(
        scorm::report(&lesson, &scorm::resume(&suspend_data("lesson")).unwrap()).unwrap().score,
        50.0
    );
}

#[test]
fn a_hand_in_file_gets_the_same_row() {
    let assignment = Assignment::parse(&Brief::parse(ASSIGNMENT).unwrap().to_string()).unwrap();
    let [Submission { file, student, student_id, entry }] =
        submissions("a_1_2_b.json", Ok(HAND_IN.as_bytes()), &assignment.brief).try_into().unwrap();
    let result = assignment.mark(entry.as_ref().unwrap());
    let book =
        Gradebook::new(&assignment, [(Submission { file, student, student_id, entry }, result)]);
    let csv = book.to_csv();
    assert!(csv.starts_with("file,student,student_id,eligible,failures,risk,marks,most_marks,copy_of,reason\na_1_2_b.json,a,1,true,"));
    assert!(csv.ends_with(",8,10,,\n"), "{csv}");
}

#[test]
fn briefs_can_be_built_and_the_built_in_ones_read() {
    let scenario = Scenario::from_link("program=ladder").unwrap();
    let Brief { title, task, terms, reference, elf } =
        draft_for(&scenario.program().unwrap(), scenario.source());
    let Terms { inputs, input_bytes, seed, marking_seed, limits, score, weights, thresholds: _ } =
        terms;
    let thresholds = Brief::parse(BUILT_IN_ASSIGNMENTS[1].1).unwrap().terms.thresholds;
    let terms =
        Terms { inputs, input_bytes, seed, marking_seed, limits, score, weights, thresholds };
    let brief = Brief { title, task, terms, reference, elf };
    assert_eq!(Brief::parse(&brief.to_string()).unwrap().terms, brief.terms);
    assert!(BUILT_IN_ASSIGNMENTS.iter().all(|(_, text)| Brief::parse(text).is_ok()));
}
