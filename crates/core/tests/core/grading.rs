//! From the files and archives that a class hands in to its gradebook.

use std::io::{Cursor, Write};
use std::sync::OnceLock;

use proptest::prelude::*;
use upset_course::{Assignment, Entry, Gradebook, Mark, Progress};
use zip::ZipArchive;
use zip::write::{SimpleFileOptions, ZipWriter};

use crate::assignments::{parsed, text_of};
use crate::support::{paired, seeded, solution};

/// Writes a zip archive, with a different library from the one that the lab reads archives with.
pub fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub fn peak() -> &'static Assignment {
    parsed(text_of("peak"))
}

/// Grades some files under the built-in assignment `peak`.
pub fn grade(files: &[(&str, &[u8])]) -> Gradebook {
    grade_by(peak(), files)
}

pub fn grade_by(assignment: &Assignment, files: &[(&str, &[u8])]) -> Gradebook {
    let all = files.iter().flat_map(|(name, bytes)| assignment.submissions(name, Ok(bytes)));
    let marked = all.map(|one| (one.clone(), one.entry.and_then(|entry| assignment.mark(&entry))));
    Gradebook::new(assignment, marked)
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
    for (row, (student, id, marks, words)) in paired(&book.rows, expected) {
        let who = (row.submission.student.as_deref(), row.submission.student_id.as_deref());
        assert_eq!((who, row.marks()), ((student, id), marks));
        let reason = row.reason().unwrap_or_default();
        assert!(reason.contains(words) && reason.is_empty() == words.is_empty(), "{reason}");
    }
}

#[test]
fn an_archive_is_unpacked_only_so_far() {
    // The 66 files of 1 MiB each are alike, so only one is compressed.
    let mut one =
        ZipArchive::new(Cursor::new(zipped(&[("filler", &vec![b' '; 1 << 20])]))).unwrap();
    let mut all = ZipWriter::new(Cursor::new(Vec::new()));
    for number in 0..66 {
        all.raw_copy_file_rename(one.by_index_raw(0).unwrap(), format!("{number:02}")).unwrap();
    }
    let all = all.finish().unwrap().into_inner();
    let in_a_students_own = zipped(&[("A_1_assignsubmission_file/mine.zip", &all)]);
    let loss = upset_course::Unpacked::new("a.zip", Ok(&in_a_students_own)).loss;
    assert!(loss.unwrap().0.contains("64 MiB"));
    let found = peak().submissions("a.zip", Ok(&all));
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

/// A made-up mark with full marks and a given score, as a student's browser might claim.
pub fn claimed(score: f64) -> Mark {
    Mark { failures: score as u64, risk: score, score, marks: 10.0, is_seeded: false }
}

#[test]
fn a_hand_in_is_marked_afresh() {
    let file = peak().file().clone();
    let hand_in = |source: &str, score| {
        let mut progress = Progress { student: "A One".into(), ..Progress::default() };
        progress.note_mark(&file, Entry::Source(source.into()), claimed(score));
        progress.note_entry(&file, Entry::Source("half typed".into()));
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
fn each_path_says_whose_it_is_and_a_student_cannot_rename_it() {
    let cases = [
        ("Student A_101_assignsubmission_file/lab_3_2_final.txt", Some("Student A"), Some("101")),
        ("Student B_102_assignsubmission_file_/x_101_9001_a.txt", Some("Student B"), Some("102")),
        (
            "Student C_103_assignsubmission_onlinetext/onlinetext.html",
            Some("Student C"),
            Some("103"),
        ),
        ("Student D_104_assignsubmission_file_peak.block", Some("Student D"), Some("104")),
        ("Participant_55_assignsubmission_file/peak.block", Some("Participant"), Some("55")),
        ("Default group_assignsubmission_file/peak.block", Some("Default group"), None),
        ("astudent_101_9001_peak.block", Some("astudent"), Some("101")),
        ("astudent_101_9001_work/B_102_assignsubmission_file/a", Some("astudent"), Some("101")),
        ("bstudent_LATE_102_9003_lab_3_2.block", Some("bstudent"), Some("102")),
        ("cstudent_103_text.html", Some("cstudent"), Some("103")),
        ("dstudent_LATE_104_link.html", Some("dstudent"), Some("104")),
        ("team_a_44_9005_peak.block", Some("team_a"), Some("44")),
        ("anon_12345_9004_peak.block", Some("anonymous 12345"), None),
        ("LATE_anon_aB3xZ_9006_peak.block", Some("anonymous aB3xZ"), None),
        ("anon_77_text.html", Some("anonymous 77"), None),
        (
            "123-6203 - Ann Lee - Ray - 14 December 2026 1015/peak.txt",
            Some("Ann Lee - Ray"),
            Some("123"),
        ),
        (
            "Lab_3_s1234567_attempt_2026-12-14-10-15-00_peak.block",
            Some("s1234567"),
            Some("s1234567"),
        ),
        ("my_lab_3_2_final.txt", None, None),
        ("late", None, None),
    ];
    let files: Vec<_> = cases.iter().map(|(path, ..)| (*path, &b""[..])).collect();
    // The lecturer's own name for the archive looks like one of Canvas's.
    let book = grade(&[("cs_101_2026_lab.zip", &zipped(&files))]);
    for (path, name, id) in cases {
        let row = book
            .rows
            .iter()
            .find(|row| row.submission.file.ends_with(&format!(".zip/{path}")))
            .unwrap();
        let who = (row.submission.student.as_deref(), row.submission.student_id.as_deref());
        assert_eq!(who, (name, id), "{path}");
    }
}

#[test]
fn text_typed_into_a_courses_box_earns_the_programs_marks() {
    let source = solution("peak");
    let escaped = source.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&#x3e;");
    let lines = |each: &str| {
        escaped
            .lines()
            .map(|line| each.replace('@', &line.replace("  ", "&nbsp; ")))
            .collect::<String>()
    };
    let link = crate::support::link("assignment=peak")
        .with_edit(&source)
        .unwrap()
        .to_link()
        .replace('&', "&amp;");
    let pages = [
        format!(
            "<!DOCTYPE html><html><head><meta charset=\"UTF-8\"></head><body>{}</body></html>",
            lines("<p dir=\"ltr\"><span>@</span></p>")
        ),
        format!(
            "<html><head><title>Lab 3: C</title></head><body>\n<h1>Lab 3: C</h1>\n<div style=\"width: 600px\">\n  <p>{}</p></div></body></html>",
            lines("@<br />\n")
        ),
        format!("<pre class=\"x\"><code>{escaped}</code></pre><!-- a > b --><style>p {{}}</style>"),
        format!(
            "<html><head><meta http-equiv=\"Refresh\" content=\"0; url=https://example.org/#{link}\" /></head></html>"
        ),
    ];
    for page in pages {
        let book = grade(&[("c_103_text.html", page.as_bytes())]);
        assert_eq!(book.rows[0].marks(), 10.0, "{page}: {:?}", book.rows[0].reason());
    }
    let elsewhere = "<html><head><meta http-equiv=\"Refresh\" content=\"0; url=https://example.org/a?b=c#readme\" /></head></html>";
    assert!(
        grade(&[("d_104_link.html", elsewhere.as_bytes())]).rows[0]
            .reason()
            .unwrap()
            .contains("only an address")
    );
}

#[test]
fn a_name_in_code_page_437_stays_whole() {
    let mut archive = zipped(&[("Stud?nt ?_7_assignsubmission_file/a", b"")]);
    for at in 0..archive.len() - 9 {
        if archive[at..].starts_with(b"Stud?nt ?") {
            (archive[at + 4], archive[at + 8]) = (0x82, 0x9a);
        }
    }
    assert_eq!(
        grade(&[("a.zip", &archive)]).rows[0].submission.student.as_deref(),
        Some("Studént Ü")
    );
}

#[test]
fn a_student_has_one_row_with_their_best_and_does_not_copy_themselves() {
    let good = solution("peak");
    let book = grade(&[
        ("123-6203 - Student A - 14 December 2026 1015/peak.txt", good.as_bytes()),
        ("123-6203 - Student A - 15 December 2026 0900/peak.txt", good.as_bytes()),
        ("123-6203 - Student A - 16 December 2026 0900/peak.txt", b"broken"),
        ("Lab 3_s1_attempt_2026-12-14-10-15-00.txt", b"Name: S"),
        ("Lab 3_s1_attempt_2026-12-14-10-15-00_peak.block", b"critical peak skip"),
    ]);
    let csv = book.students_csv();
    let rows: Vec<&str> = csv.lines().collect();
    assert_eq!(
        rows[..2],
        [
            "student,student_id,marks,most_marks,file,files,late,reason",
            "Student A,123,10,10,123-6203 - Student A - 14 December 2026 1015/peak.txt,3,false,",
        ]
    );
    assert!(
        rows.len() == 3
            && rows[2].starts_with("s1,s1,0,10,Lab 3_s1_attempt_2026-12-14-10-15-00_peak.block,2,")
    );
    assert!(book.rows[3].reason().unwrap().contains("receipt"));
    assert_eq!(book.to_csv().lines().count(), 6);
}

#[test]
fn gradescope_passes_only_what_earns_marks() {
    let weak = peak().brief.reference.replace("if heat[i] > best", "if heat[i] >= best");
    let results =
        grade(&[("weak", weak.as_bytes()), ("good", solution("peak").as_bytes())]).to_gradescope();
    assert_eq!(
        [&results["tests"][0]["status"], &results["tests"][1]["status"]],
        ["failed", "passed"]
    );
    assert_eq!([&results["score"], &grade(&[]).to_gradescope()["score"]], [10.0, 0.0]);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_damaged_archive_never_yields_other_text(edits in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..4)) {
        let source = solution("peak");
        static WHOLE: OnceLock<Vec<u8>> = OnceLock::new();
        let mut archive = WHOLE.get_or_init(|| zipped(&[("a", source.as_bytes()), ("b", source.as_bytes())])).clone();
        for (at, byte) in edits {
            let at = 4 + at.index(archive.len() - 4);
            archive[at] = byte;
        }
        let found = peak().submissions("a.zip", Ok(&archive));
        prop_assert!(!found.is_empty());
        for entry in found.into_iter().filter_map(|one| one.entry.ok()) {
            prop_assert_eq!(entry, Entry::Source(source.clone()));
        }
    }
}
