use std::io::{Cursor, Write};

use proptest::prelude::*;
use upset_core::course::{
    Answered, Assignment, Entry, Gradebook, Mark, Progress, scorm, submissions,
};
use zip::write::{SimpleFileOptions, ZipWriter};

use crate::assignments::text_of;
use crate::support::{link, seeded, solution};

/// Written by another library than the one that reads it.
fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn peak() -> Assignment {
    Assignment::parse(text_of("peak")).unwrap()
}

fn grade(files: &[(&str, &[u8])]) -> Gradebook {
    let assignment = peak();
    let all =
        files.iter().flat_map(|(name, bytes)| submissions(name, Ok(bytes), &assignment.brief));
    let marked = all.map(|one| (one.clone(), one.entry.and_then(|entry| assignment.mark(&entry))));
    Gradebook::new(&assignment, marked)
}

#[test]
fn a_courses_archive_gives_each_student_a_row_and_flags_copies() {
    let good = solution("peak");
    let disguised =
        good.replace("best", "top").replace("seen", "n").replace("\n  ", "\n// Mine.\n");
    let weak = peak().brief.reference.replace("if heat[i] > best", "if heat[i] >= best");
    let archive = zipped(&[
        ("A One_11_assignsubmission_file_/peak.block", good.as_bytes()),
        ("B Two_12_assignsubmission_file/work.zip", &zipped(&[("mine.txt", disguised.as_bytes())])),
        ("__MACOSX/._peak.block", b"\0\x05"),
        ("cthree_LATE_13_900_peak-1.block", weak.as_bytes()),
        ("dfour_14_901_essay.docx", &zipped(&[("[Content_Types].xml", b"<x/>")])),
        ("efive_15_902_bomb.block", &vec![b' '; 20 << 20]),
    ]);
    let book = grade(&[("class.zip", &archive), ("cut.zip", &archive[..500])]);
    let expected = [
        (Some("A One"), Some("11"), 10.0, "work.zip/mine.txt` are copies"),
        (Some("B Two"), Some("12"), 10.0, "file_/peak.block` are copies"),
        (Some("cthree"), Some("13"), 0.0, ""),
        (Some("dfour"), Some("14"), 0.0, "Save it as plain text"),
        (Some("efive"), Some("15"), 0.0, "limit of 1 MiB"),
        (None, None, 0.0, "damaged or cut short"),
    ];
    for (row, (student, id, marks, words)) in crate::support::paired(&book.rows, expected) {
        let who = (row.submission.student.as_deref(), row.submission.student_id.as_deref());
        assert_eq!((who, row.marks()), ((student, id), marks));
        let reason = row.reason().unwrap_or_default();
        assert!(reason.contains(words) && reason.is_empty() == words.is_empty(), "{reason}");
    }
}

#[test]
fn an_archive_is_unpacked_only_so_far() {
    let filler = vec![b' '; 1 << 20];
    let names: Vec<String> = (0..66).map(|number| format!("{number:02}")).collect();
    let files: Vec<_> = names.iter().map(|name| (name.as_str(), &filler[..])).collect();
    let found = submissions("a.zip", Ok(&zipped(&files)), &peak().brief);
    assert_eq!(found.iter().filter(|one| one.entry.is_ok()).count(), 64);
    assert!(found[65].entry.as_ref().unwrap_err().0.contains("64 MiB"));
}

#[test]
fn file_names_stay_text_in_the_csv() {
    let csv = grade(&[("=HYPERLINK(\"x\"),\n.block", b""), ("007", b""), ("-1", b"")]).to_csv();
    let mut reader = csv::Reader::from_reader(csv.as_bytes());
    let names: Vec<String> = reader.records().map(|record| record.unwrap()[0].to_owned()).collect();
    assert_eq!(names, ["'=HYPERLINK(\"x\"),\n.block", "'007", "'-1"]);
}

fn claimed(score: f64) -> Option<Mark> {
    Some(Mark { failures: score as u64, risk: score, score, marks: 10.0, is_seeded: false })
}

#[test]
fn a_hand_in_is_marked_afresh() {
    let brief = peak().brief;
    let hand_in = |source: &str, score| {
        let mut progress = Progress { student: "A One".into(), ..Progress::default() };
        progress.enter(&brief, Entry::Source(source.into()), claimed(score));
        progress.enter(&brief, Entry::Source("half typed".into()), None);
        progress.to_hand_in()
    };
    let book = grade(&[
        ("forged", hand_in("critical x skip", 0.0).as_bytes()),
        ("modest", hand_in(&solution("peak"), 999.0).as_bytes()),
        ("other", Progress::default().to_hand_in().as_bytes()),
    ]);
    assert_eq!(book.rows.iter().map(|row| row.marks()).collect::<Vec<_>>(), [0.0, 10.0, 0.0]);
    assert_eq!(book.rows[1].submission.student.as_deref(), Some("A One"));
    assert!(book.rows[2].reason().unwrap().contains("no entry for “The hottest sensor”"));
}

#[test]
fn a_course_is_told_the_score_even_when_the_work_does_not_fit() {
    let opening = link("assignment=peak");
    let noise: String = (0..3000_u64).map(|n| format!("{:x}", n.pow(5) % 65_521)).collect();
    for (source, fits) in [(solution("peak"), true), (noise, false)] {
        let mut progress = Progress::default();
        progress.enter(&peak().brief, Entry::Source(source), claimed(250.0));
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

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_damaged_archive_never_yields_other_text(edits in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..4)) {
        let source = solution("peak");
        let mut archive = zipped(&[("a", source.as_bytes()), ("b", source.as_bytes())]);
        for (at, byte) in edits {
            let at = 4 + at.index(archive.len() - 4);
            archive[at] = byte;
        }
        let found = submissions("a.zip", Ok(&archive), &upset_core::course::Brief::parse(text_of("peak"))?);
        prop_assert!(!found.is_empty());
        for entry in found.into_iter().filter_map(|one| one.entry.ok()) {
            prop_assert_eq!(entry, Entry::Source(source.clone()));
        }
    }
}
