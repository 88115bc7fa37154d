//! Whole classes: who is one person, which of their entries counts, and what the sheet then says.
//!
//! The files in `gradebooks/moodle-5.0` are as Moodle 5.0 exported them for the assignment `peak2`.
//! Their names are made up.

use proptest::prelude::*;
use upset_course::{Claims, Class, Entry, FilledSheet, Gradebook, Progress, Roster, Unpacked};

use crate::assignments::{parsed, text_of};
use crate::grading::{claimed, grade, grade_by, peak, zipped};
use crate::sheets::{class, column, fill, text};
use crate::support::{case, seeded, solution};

fn exported(name: &str) -> Vec<u8> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases/gradebooks/moodle-5.0");
    std::fs::read(format!("{folder}/{name}")).unwrap()
}

fn graded_export(name: &str) -> (Gradebook, FilledSheet) {
    let book =
        grade_by(parsed(text_of("peak2")), &[("class.zip", &exported(&format!("{name}.zip")))]);
    let filled = fill(&exported(&format!("{name}.csv")), &book);
    (book, filled)
}

/// A hand-in file for `peak` whose browser found one entry best, and was last given another.
fn hand_in(student: &str, best: &str, latest: &str) -> Vec<u8> {
    let mut progress = Progress { student: student.into(), ..Progress::default() };
    progress.note_mark(peak().file(), Entry::Source(best.into()), claimed(1.0));
    progress.note_entry(peak().file(), Entry::Source(latest.into()));
    progress.to_hand_in().into()
}

fn weak() -> String {
    case("marks/peak/every-technique.block")
}

fn has_note(filled: &FilledSheet, words: [&str; 2]) -> bool {
    filled.notes.iter().any(|note| words.iter().all(|word| note.contains(word)))
}

#[test]
fn moodles_own_export_of_groups_marks_every_member() {
    let (_, filled) = graded_export("groups");
    assert_eq!(
        column(&filled, b',', 5),
        ["100.00", "100.00", "100.00", "20.00", "20.00", "100.00", "100.00", "100.00"]
    );
    assert_eq!(filled.unmatched, [""; 0]);
    assert!(has_note(&filled, ["default group", "all 4"]), "{:?}", filled.notes);
}

#[test]
fn moodles_own_export_of_late_work_is_marked_and_noted() {
    let (book, filled) = graded_export("late");
    assert_eq!(column(&filled, b',', 4), ["100.00", "", "", "20.00", "", "", "", ""]);
    assert!(
        has_note(&filled, ["Zoë", "Draft (not submitted), 5 days 5 hours late"]),
        "{:?}",
        filled.notes
    );
    assert!(has_note(&filled, ["Sam Smith", "5 days 5 hours late"]));
    let lateness = |rosters: &[&Roster]| {
        Class::of(&book, rosters)
            .students
            .iter()
            .map(|student| student.is_late())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        [lateness(&[]), lateness(&[&Roster::read(&exported("late.csv")).unwrap()])],
        [[false; 2], [true; 2]]
    );
}

#[test]
fn moodles_own_export_of_awkward_names_is_matched_in_any_order_of_columns() {
    let (book, filled) = graded_export("names");
    let marks = ["", "100.00", "100.00", "20.00", "100.00", "100.00", "0.00", ""];
    assert_eq!(
        (column(&filled, b',', 4), filled.unmatched.len()),
        (marks.map(String::from).into(), 0)
    );
    assert!(!filled.notes.iter().any(|note| note.contains("The sheet says")));

    let sheet = exported("names.csv");
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&sheet[..]);
    let rows: Vec<csv::StringRecord> = reader.records().map(Result::unwrap).collect();
    let width = rows[0].len();
    for (start, stride) in [(4, 1), (10, 10), (3, 7), (5, 4)] {
        let order: Vec<usize> = (0..width).map(|place| (start + place * stride) % width).collect();
        let mut writer = csv::Writer::from_writer(Vec::new());
        rows.iter().for_each(|row| writer.write_record(order.iter().map(|at| &row[*at])).unwrap());
        let shuffled = fill(&writer.into_inner().unwrap(), &book);
        for (place, original) in order.iter().enumerate() {
            assert_eq!(
                column(&shuffled, b',', place),
                column(&filled, b',', *original),
                "{order:?}"
            );
        }
    }
}

#[test]
fn a_number_and_a_name_that_agree_outrank_a_cell_that_looks_like_a_group() {
    let row = |id, name| format!("Participant {id},{name},Ada King,Submitted,,10.00,Yes,-,-,\n");
    let rows = row(1, "Ada King") + &row(2, "Bo Chen") + &row(3, "Cy Diaz");
    for headings in [
        "Identifier,Full name,Institution,Status,Grade,Maximum grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments\n",
        "ID,Name,Institution,Status,Bewertung,Bestwertung,Änderbar,Abgabe,Geändert,Feedback\n",
    ] {
        let filled = fill(
            (headings.to_owned() + &rows).as_bytes(),
            &class(&[("Ada King_1_assignsubmission_file/a", 8.0)]),
        );
        assert_eq!(column(&filled, b',', 4), ["8.00", "", ""], "{headings}");
    }
}

#[test]
fn canvas_numbers_are_read_however_they_stand_and_other_marks_can_be_left_out() {
    let sheet = "Student,ID,SIS User ID,Section,Quiz (7),Lab (8),Current Score\r\n    Points Possible,,,,5,10,(read only)\r\n\"A, Ann\",101.0,x,S,4,,80\r\n\"B, Bo\",12,y,S,3,,60\r\n";
    let roster = Roster::read(sheet.as_bytes()).unwrap();
    let book = class(&[("team_1_101_9001_file", 8.0), ("bbo_12_9002_2026_final.txt", 5.0)]);
    let filled = roster.fill(&book, 1);
    assert_eq!(text(&filled), sheet.replace("4,,", "4,8.00,").replace("3,,", "3,5.00,"));
    assert_eq!(
        String::from_utf8(filled.own_column.unwrap()).unwrap(),
        "Student,ID,SIS User ID,Section,Lab (8)\r\n    Points Possible,,,,10\r\n\"A, Ann\",101.0,x,S,8.00\r\n\"B, Bo\",12,y,S,5.00\r\n"
    );
    let ids: Vec<_> = book.rows.iter().flat_map(|row| &row.submission.student_id).collect();
    assert_eq!(ids, ["101", "12"]);
    let long = Roster::read(sheet.replace("101.0", "75360000000012345").as_bytes()).unwrap();
    assert!(
        text(&long.fill(&class(&[("aann_75360000000012345_9001_a", 8.0)]), 1)).contains("4,8.00,")
    );
    assert_eq!(graded_export("late").1.own_column, None);
}

#[test]
fn the_best_entry_counts_whichever_field_of_a_hand_in_holds_it() {
    let (good, weak) = (solution("peak"), weak());
    let in_draft =
        Progress::from_hand_in(str::from_utf8(&hand_in("C", &weak, "x")).unwrap()).unwrap();
    let book = grade(&[
        ("latest", &hand_in("A", &weak, &good)),
        ("best", &hand_in("B", &good, &weak)),
        ("draft", in_draft.to_hand_in_with(vec!["junk".into(), good.clone()]).as_bytes()),
        ("neither", &hand_in("D", &weak, "x")),
    ]);
    assert_eq!(
        book.rows.iter().map(|row| row.marks()).collect::<Vec<_>>(),
        [10.0, 10.0, 10.0, 5.0]
    );
}

#[test]
fn a_student_is_not_a_copy_of_themselves_and_a_flag_names_the_files_that_match() {
    let (good, weak) = (solution("peak"), weak());
    let own = grade(&[
        ("monday.json", &hand_in("Student A", &good, "x")),
        ("friday.json", &hand_in(" a,  STUDENT", &good, "y")),
        ("Student A_101_assignsubmission_file/peak.block", good.as_bytes()),
    ]);
    assert_eq!(
        own.students_csv().lines().skip(1).collect::<Vec<_>>(),
        ["Student A,101,10,10,monday.json,3,false,"]
    );
    let filled = fill(case("gradebooks/moodle.csv").as_bytes(), &own);
    assert!(!text(&filled).contains("copies") && !has_note(&filled, ["copies", ""]));

    let in_canvas = grade(&[
        ("smithann_101_9001_a", good.as_bytes()),
        ("b.json", &hand_in("Ann Smith", &good, "x")),
    ]);
    assert_eq!((in_canvas.students().len(), in_canvas.rows[0].reason()), (1, None));

    let book = grade(&[
        ("ann-best.json", &hand_in("Ann", &good, "x")),
        ("ann-old.json", &hand_in("Ann", &weak, "x")),
        ("bo.json", &hand_in("Bo", &weak, "x")),
    ]);
    let reasons: Vec<String> =
        book.students().iter().map(|student| student.reason().unwrap()).collect();
    assert!(
        reasons[0].contains("`ann-old.json`, which does not count, and `bo.json` are copies"),
        "{reasons:?}"
    );
    assert!(reasons[1].contains("this and `ann-old.json` are copies"), "{reasons:?}");
}

#[test]
fn a_file_that_names_nobody_accuses_nobody_in_their_feedback() {
    let good = solution("peak");
    let book = grade(&[
        ("Student A_101_assignsubmission_file/a", good.as_bytes()),
        ("peak.block", good.as_bytes()),
    ]);
    let filled = fill(case("gradebooks/moodle.csv").as_bytes(), &book);
    assert!(has_note(&filled, ["copies", "peak.block"]) && !text(&filled).contains("copies"));
}

#[test]
fn a_class_archive_that_cannot_be_read_is_a_loss_and_a_students_own_is_not() {
    let whole = exported("names.zip");
    let loss = |path: &str, bytes: &[u8]| Unpacked::new(path, Ok(bytes)).loss.map(|loss| loss.0);
    let mut flipped = whole.clone();
    flipped[200] ^= 1;
    let nested = zipped(&[("section-1.zip", &whole[..900])]);
    for (path, bytes) in [
        ("a.zip", &whole[..900]),
        ("a.zip", b"<html>Log in"),
        ("a.zip", &flipped),
        ("all.zip", &nested),
        ("./cs_101_2026_lab.zip", &whole[..900]),
    ] {
        assert!(
            loss(path, bytes).is_some_and(|why| why.contains("damaged")),
            "{:?}",
            loss(path, bytes)
        );
    }
    let own = zipped(&[
        ("A_1_assignsubmission_file/mine.zip", &whole[..900]),
        ("b_101_9001_x.zip", &whole[..900]),
    ]);
    assert_eq!([loss("a.zip", &whole), loss("a.zip", &own)], [None, None]);
}

#[test]
fn a_class_archive_with_a_name_like_canvass_stays_a_class_beside_other_files() {
    let archive = zipped(&[("a_101_9001_x", b""), ("b_102_9002_x", b"")]);
    let book =
        grade(&[("cs_101_2026_lab.zip", &archive), ("loose.block", b""), ("c_103_9003_x", b"")]);
    let names: Vec<_> = book.students().iter().map(|student| student.name().to_owned()).collect();
    assert_eq!(names, ["a", "b", "loose.block", "c"]);
}

#[test]
fn each_refusal_says_what_the_file_is() {
    for (file, words) in [
        ("<b>=cmd</b>", "does not compile: line 1"),
        ("x = 1", "does not compile"),
        ("{}", "no program of its own"),
        ("https://example.org/lab/#assignment=peak", "only an address"),
        ("https://example.org/lab/#edit=!!", "looks like a link"),
    ] {
        let reason = grade(&[("a", file.as_bytes())]).rows[0].reason().unwrap();
        assert!(reason.contains(words), "{file}: {reason}");
    }
}

#[test]
fn gradescope_hides_a_score_on_the_marking_seed() {
    let secret = text_of("peak").replace("seed: 1", "marking_seed: 7");
    for (assignment, visibility) in [(text_of("peak"), "visible"), (&secret, "after_published")] {
        let results = grade_by(parsed(assignment), &[("a", b"")]).to_gradescope();
        assert_eq!([&results["visibility"], &results["tests"][0]["visibility"]], [visibility; 2]);
    }
}

#[test]
fn hand_in_files_say_which_assignment_they_are_for_only_where_most_agree() {
    let work = |keys: &[&str]| {
        let mut progress = Progress::default();
        keys.iter().for_each(|key| {
            progress.note_entry(parsed(text_of(key)).file(), Entry::Source("x".into()));
        });
        Unpacked::new("a.json", Ok(progress.to_hand_in().as_bytes()))
    };
    let program = Unpacked::new("a.block", Ok(b"critical x skip"));
    let claimed = |files: &[&Unpacked]| Claims::of(files.iter().copied()).built_in();
    let (peak, dose) = (work(&["peak2"]), work(&["peak2", "dose2"]));
    assert_eq!(
        [
            claimed(&[&program]),
            claimed(&[&peak, &program]),
            claimed(&[&peak, &dose]),
            claimed(&[&dose, &peak, &dose])
        ],
        [None, Some("peak2"), None, Some("dose2")]
    );
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn the_sheet_is_the_same_in_whatever_order_the_files_come(order in Just(Vec::from_iter(0..7)).prop_shuffle()) {
        static MARKED: std::sync::OnceLock<Gradebook> = std::sync::OnceLock::new();
        let (good, weak) = (solution("peak"), weak());
        let all = MARKED.get_or_init(|| grade(&[
            ("1.json", &hand_in("Student A", &weak, &good)),
            ("2.json", &hand_in("Student A", &weak, "x")),
            ("3.json", &hand_in("Student B", &weak, "x")),
            ("4.json", &hand_in("", &good, "x")),
            ("5.json", &hand_in("Student C", "critical peak skip", "x")),
            ("Student C_103_assignsubmission_file/a", b"nonsense"),
            ("Student C_103_assignsubmission_file/b", b"critical x skip"),
        ]));
        let rows = order.iter().map(|at: &usize| (all.rows[*at].submission.clone(), all.rows[*at].result.clone()));
        let sheet = case("gradebooks/moodle.csv");
        let filled = fill(sheet.as_bytes(), &Gradebook::new(peak(), rows));
        prop_assert_eq!(column(&filled, b',', 4), ["10.00", "5.00", "0.00"]);
        prop_assert_eq!(filled.bytes, fill(sheet.as_bytes(), all).bytes);
    }
}
