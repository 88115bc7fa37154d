//! Saved work across versions of an assignment or lesson, and what a course is told of it.

use std::collections::BTreeMap;

use proptest::prelude::*;
use upset_course::scorm::{self, Record};
use upset_course::{Answered, AssignmentFile, Entry, Progress};
use upset_lab::Scenario;

use crate::assignments::{parsed, text_of};
use crate::grading::{claimed, grade_by, peak};
use crate::support::{link, seeded, solution};

/// Makes a student's work that holds one entry with a claimed score.
fn work(file: &AssignmentFile, source: &str, score: f64) -> Progress {
    let mut progress = Progress::default();
    progress.note_mark(file, Entry::Source(source.into()), claimed(score));
    progress
}

#[test]
fn a_course_is_told_the_score_even_when_the_work_does_not_fit() {
    let opening = link("assignment=peak");
    let noise: String = (0..3000_u64).map(|n| format!("{:x}", n.pow(5) % 65_521)).collect();
    for (source, fits) in [(solution("peak"), true), (noise, false)] {
        let progress = work(peak().file(), &source, 250.0);
        let report = scorm::report(&opening, &progress).unwrap();
        assert_eq!((report.score, report.is_complete, report.is_whole), (50.0, true, fits));
        assert!(report.suspend_data.len() <= 4096);
        let resumed = scorm::resume(&report.suspend_data).unwrap();
        assert_eq!(
            (resumed == progress, scorm::report(&opening, &resumed).unwrap().score),
            (fits, 50.0)
        );
    }
    let mut progress = Progress::default();
    for (step, finished) in [(1, true), (1, false), (2, false), (99, true)] {
        progress.answer(Answered { lesson: "challenge".into(), step, prediction: None, finished });
    }
    let report = scorm::report(&link("lesson=challenge"), &progress).unwrap();
    assert_eq!((report.score, report.is_complete), (20.0, false));
}

#[test]
fn work_follows_an_id_and_its_score_counts_only_while_it_is_scored_alike() {
    let text = text_of("peak").replace("seed: 1", "id: lab-3");
    let edited = |old, new| AssignmentFile::parse(&text.replace(old, new)).unwrap();
    let entry = Entry::Source("mine".into());
    let progress = work(&edited("", ""), "mine", 250.0);
    for (old, new) in [
        ("hottest", "warmest"),
        ("at most 300", "at most 200"),
        ("steps:", "marking_seed: 9\nsteps:"),
    ] {
        assert_eq!(progress.best_for(&edited(old, new)).unwrap().mark.score, 250.0, "{new}");
    }
    for (old, new) in
        [("// The", "// A"), ("steps: 200", "steps: 90"), ("steps:", "machine: processor\nsteps:")]
    {
        let file = edited(old, new);
        assert_eq!(
            (progress.best_for(&file), progress.earlier_bests(&file)),
            (None, vec![&entry]),
            "{new}"
        );
        // Scores under the two versions are not compared, so 900 is the new version's best although
        // 250 is lower.
        let mut later = progress.clone();
        later.note_mark(&file, Entry::Source("other".into()), claimed(900.0));
        assert_eq!(
            (later.best_for(&file).unwrap().mark.score, later.newest_for(&file)),
            (900.0, Some(&entry))
        );
        assert_eq!(later.assignments_begun(), 1);
    }
    assert_eq!(progress.newest_for(&edited("lab-3", "lab-4")), None);
}

#[test]
fn a_hand_in_file_outlasts_a_new_title_unless_its_id_says_otherwise() {
    let marks = |saved_under: &str, graded_by: &str| {
        let file = AssignmentFile::parse(saved_under).unwrap();
        let hand_in = work(&file, &solution("peak"), 0.0).to_hand_in();
        grade_by(parsed(graded_by), &[("a", hand_in.as_bytes())]).rows[0].marks()
    };
    let plain = text_of("peak");
    let named = plain.replace("seed: 1", "id: lab-3");
    let mended = |text: &str| text.replace("hottest", "warmest").replace("// The", "// A");
    assert_eq!(
        [
            marks(plain, &mended(plain)),
            marks(&named, &mended(&named)),
            marks(plain, &mended(&named))
        ],
        [10.0; 3]
    );
    assert_eq!(
        [marks(&named, &named.replace("lab-3", "lab-4")), marks(plain, text_of("dose"))],
        [0.0; 2]
    );
}

#[test]
fn a_lesson_keeps_its_steps_by_its_id_and_when_it_gains_one() {
    let open = |text: &str| Scenario::default().with_lesson(text.into()).unwrap();
    let body = "# T\n## One\nRead.\n## Two\nMore.";
    let score_after = |before: &str, after: &str| {
        let mut progress = Progress::default();
        let lesson = open(before).lesson_id().unwrap();
        progress.answer(Answered { lesson, step: 1, prediction: None, finished: true });
        scorm::report(&open(after), &progress).unwrap().score
    };
    let with_id = format!("---\nid: week-2\n---\n\n{body}");
    let pinned = format!(
        "+++\nid = \"{}\"\n+++\n{}",
        open(body).lesson_id().unwrap(),
        body.replace("Read", "Look")
    );
    assert_eq!(score_after(&with_id, &with_id.replace("# T", "# U")), 50.0);
    assert_eq!([score_after(body, &with_id), score_after(body, &pinned)], [50.0; 2]);
    assert_eq!(
        score_after(
            &with_id.replace("id: week-2", "tags: x"),
            &with_id.replace("id:", "tags: x\nid:")
        ),
        50.0
    );
    assert_eq!(score_after(&with_id, &with_id.replace("week-2", "week-3")), 0.0);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_report_lowers_or_loses_what_a_course_holds(
        raw in prop::sample::select(vec!["", "0", "7", "50", "80.0", "100"]),
        max in prop::sample::select(vec!["", "10", "100"]),
        status in prop::sample::select(vec!["", "not attempted", "incomplete", "failed", "completed", "passed"]),
        data in prop::sample::select(vec!["", "another tool's"]),
        scores in prop::collection::vec(0.0..900.0, 1..5),
    ) {
        let raw = if max == "10" { "7" } else { raw };
        let given = [("cmi.core.score.raw", raw), ("cmi.core.score.max", max), ("cmi.core.lesson_status", status), ("cmi.suspend_data", data)];
        let mut course: BTreeMap<&str, String> = given.map(|(key, value)| (key, value.into())).into();
        let opening = link("assignment=peak");
        let mut highest = raw.parse().unwrap_or(0.0) * if max == "10" { 10.0 } else { 1.0 };
        for score in scores {
            // Each report comes from a browser that knows nothing of the earlier reports.
            let report = scorm::report_on_attempt(&opening, &work(&opening.assignment().unwrap(), "mine", score), Some("a")).unwrap();
            course.extend(Record::read(|key| course[key].clone()).changes(&report, true));
            let earned = [(20.0, 100.0), (100.0, 80.0), (300.0, 50.0), (600.0, 20.0)].iter().find(|(most, _)| score <= *most);
            highest = f64::max(highest, earned.map_or(0.0, |(_, earned)| *earned));
            prop_assert_eq!(Record::read(|key| course[key].clone()).score(), highest);
            prop_assert!(highest > 0.0 || course["cmi.core.score.raw"] == raw);
            let now = &*course["cmi.core.lesson_status"];
            prop_assert!(now == status || now == "completed" && status != "passed" || now == "incomplete" && ["", "not attempted"].contains(&status));
            prop_assert!(!["", "not attempted"].contains(&now));
            prop_assert_eq!(&course["cmi.suspend_data"], if data.is_empty() { &report.suspend_data } else { data });
        }
    }
}
