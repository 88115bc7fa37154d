//! Filling in the sheets that courses export. Each test makes the expected file by writing the
//! marks into the given one.

use proptest::prelude::*;
use upset_course::{FilledSheet, Gradebook, Roster, Submission};

use crate::grading::{claimed, grade, peak};
use crate::support::{case, seeded, solution};

/// Makes a gradebook in which each named file has earned the given marks out of 10.
pub fn class(files: &[(&str, f64)]) -> Gradebook {
    let row = |(file, marks): &(&str, f64)| {
        let entry = Ok(upset_course::Entry::Source(String::new()));
        let submission =
            Submission { file: (*file).into(), student: None, student_id: None, entry };
        (submission, Ok(upset_course::Mark { marks: *marks, ..claimed(100.0 - marks) }))
    };
    Gradebook::new(peak(), files.iter().map(row))
}

pub fn fill(sheet: &[u8], book: &Gradebook) -> FilledSheet {
    let roster = Roster::read(sheet).unwrap();
    roster.fill(book, roster.column(None, &book.brief.title).unwrap())
}

pub fn text(filled: &FilledSheet) -> &str {
    str::from_utf8(&filled.bytes).unwrap()
}

/// Reads one column of a filled sheet with the `csv` crate, and not with the lab's own reader.
pub fn column(filled: &FilledSheet, separator: u8, index: usize) -> Vec<String> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .flexible(true)
        .from_reader(&filled.bytes[..]);
    reader.records().map(|record| record.unwrap().get(index).unwrap_or_default().into()).collect()
}

#[test]
fn both_sheets_come_back_with_the_best_marks_and_nothing_else_changed() {
    let moodle = case("gradebooks/moodle.csv");
    let book = class(&[
        ("Student A_101_assignsubmission_file/old.txt", 2.0),
        ("Student A_101_assignsubmission_file/new.txt", 8.0),
        ("Student B_102_assignsubmission_file_a.txt", 0.0),
    ]);
    let mut expected = moodle.clone();
    for (time, marks, score) in [("10:15", 8, 92), ("11:40", 0, 100)] {
        let rest = format!("10.00,Yes,\"Monday, 14 December 2026, {time} AM\",-,");
        let feedback = format!("\"<p>Upset Lab: {marks} of 10 marks. Its failures: {score}.</p>\"");
        expected = expected.replace(&format!(",,{rest}"), &format!(",{marks}.00,{rest}{feedback}"));
    }
    let filled = fill(moodle.as_bytes(), &book);
    assert_eq!((text(&filled), filled.unmatched.len()), (&*expected, 0));
    assert_eq!(fill(&filled.bytes, &book), filled);

    let canvas = case("gradebooks/canvas.csv");
    let book = class(&[
        ("astudent_101_9001_a", 5.0),
        ("bstudent_LATE_102_9003_a", 10.0),
        ("cstudent_103_text.html", 8.0),
    ]);
    let filled = fill(canvas.as_bytes(), &book);
    assert_eq!(
        text(&filled),
        canvas.replace("4.00,,", "4.00,12.50,").replace("5.00,,1", "5.00,25.00,1")
    );
    assert!(filled.notes.len() == 1 && filled.notes[0].contains("“EX”"), "{:?}", filled.notes);
}

#[test]
fn a_number_that_is_not_the_students_own_earns_them_nothing() {
    let moodle = case("gradebooks/moodle.csv");
    let canvas = case("gradebooks/canvas.csv");
    let strangers = [
        (&moodle, "Team A_101_assignsubmission_file/a"),
        (&moodle, "Student A_999_assignsubmission_file/a"),
        (&moodle, "zother_101_9001_a"),
        (&moodle, "peak.block"),
        (&canvas, "anon_101_9004_a"),
        (&canvas, "LATE_anon_102_9004_a"),
        (&canvas, "lab_101_2_final.txt"),
        (&canvas, "Someone Else_101_assignsubmission_file/a"),
        (&canvas, "Lab 3_101_attempt_2026-12-14-10-15-00_a"),
    ];
    for (sheet, path) in strangers {
        let filled = fill(sheet.as_bytes(), &class(&[(path, 10.0)]));
        assert_eq!(text(&filled), sheet, "{path}");
        assert!(filled.unmatched.len() == 1 && filled.unmatched[0].contains(path), "{path}");
    }
    let namesakes =
        class(&[("1-6 - Student A - 14 Dec/a", 10.0), ("2-6 - Student A - 14 Dec/a", 2.0)]);
    assert_eq!(fill(moodle.as_bytes(), &namesakes).unmatched.len(), 2);
    // Canvas gives a group's file the number of one of its members.
    let filled = fill(canvas.as_bytes(), &class(&[("teama_101_9005_a", 10.0)]));
    assert!(text(&filled).contains("4.00,25.00,") && filled.notes[0].contains("other members"));
}

#[test]
fn a_translated_worksheet_is_read_by_its_content_and_a_group_marks_its_members() {
    let row = |id: u32, name: &str, group: &str, grade: &str, feedback: &str| {
        format!(
            "Teilnehmer/in{id};{name};00{id};Abgegeben;{group};{grade};\"20,00\";Ja;Montag, 14. Dezember 2026, 10:15;\"<p>a;\r\nb</p>\";-;{feedback}\r\n"
        )
    };
    let sheet = "ID;Name;Nummer;Status;Gruppe;Bewertung;Bestwertung;Änderbar;Abgabe;Text;Geändert;Feedback\r\n".to_owned()
        + &row(7, "Zoë Müller", "Team B", "", "")
        + &row(8, "Jo Ng", "Team_A", "3,50", "<p>Gut</p>")
        + &row(9, "Al Roy", "Team_A", "19,00", "");
    let filled = fill(sheet.as_bytes(), &class(&[("Team A_7_assignsubmission_file/a", 8.0)]));
    assert_eq!(column(&filled, b';', 5), ["", "16.00", "19,00"]);
    assert!(column(&filled, b';', 11)[1].starts_with("<p>Gut</p><p>Upset Lab: 8 of 10"));
    assert!(filled.notes[0].contains("holds 19"), "{:?}", filled.notes);
    for path in [
        "Teilnehmerin_7_assignsubmission_file/a",
        "Zoe\u{308} Mu\u{308}ller_7_assignsubmission_file/a",
        "Mueller Zoe_7_assignsubmission_file/a",
    ] {
        assert_eq!(
            column(&fill(sheet.as_bytes(), &class(&[(path, 5.0)])), b';', 5)[0],
            "10.00",
            "{path}"
        );
    }
    assert_eq!(
        fill(sheet.as_bytes(), &class(&[("Équipe Ö_7_assignsubmission_file/a", 5.0)]))
            .unmatched
            .len(),
        1
    );
    // With feedback comments turned off, the last column is the time of grading. Moodle needs it,
    // so no feedback may go there.
    let bare: String = case("gradebooks/moodle.csv")
        .lines()
        .map(|line| format!("{}\n", line.rsplit_once(',').unwrap().0))
        .collect();
    let bare = bare.replace("Grade", "Note").replace("(grade)", "(note)");
    let filled = fill(bare.as_bytes(), &class(&[("Student C_103_assignsubmission_file/a", 5.0)]));
    assert_eq!(text(&filled), bare.replace("submission\",,", "submission\",5.00,"));
}

#[test]
fn feedback_is_text_and_names_nobody_else() {
    let good = solution("peak");
    let book = grade(&[
        ("Student A_101_assignsubmission_file/lab_3_2_final.txt", good.as_bytes()),
        ("Student B_102_assignsubmission_file/lab_3_2_final.txt", good.as_bytes()),
        ("Student C_103_assignsubmission_file/a", b"critical peak <b>"),
    ]);
    let filled = fill(case("gradebooks/moodle.csv").as_bytes(), &book);
    let feedback = column(&filled, b',', 9);
    assert!(feedback[0].contains("copies") && !feedback[0].contains("Student B"), "{feedback:?}");
    assert!(feedback[2].contains("`&lt;`"), "{feedback:?}");
    assert!(filled.notes[0].contains("Student B_102"));
}

#[test]
fn an_unclear_column_is_asked_for_and_other_files_are_refused() {
    let canvas = case("gradebooks/canvas.csv");
    let roster = Roster::read(canvas.as_bytes()).unwrap();
    assert!(
        roster
            .column(None, "Lab 3")
            .unwrap_err()
            .0
            .contains("“Quiz 1 (510)”, “The hottest sensor (511)”")
    );
    assert_eq!(
        [Some("quiz 1"), Some("Quiz 1 (510)"), None]
            .map(|asked| roster.column(asked, "The hottest sensor").ok()),
        [Some(0), Some(0), Some(1)]
    );
    assert!(roster.column(Some("Current Score"), "").is_err());
    let twins = canvas.replace("Quiz 1", "The hottest sensor");
    assert!(Roster::read(twins.as_bytes()).unwrap().column(None, "The hottest sensor").is_err());
    let scale = case("gradebooks/moodle.csv")
        .replace("Maximum Grade", "Scale")
        .replace("10.00", "\"Fail\nPass\"");
    for (file, words) in [
        (&*scale, "scale"),
        ("", "not a sheet"),
        ("a,b\n1,2\n", "not a sheet"),
        ("PK\u{3}\u{4}", "workbook"),
    ] {
        assert!(Roster::read(file.as_bytes()).err().unwrap().0.contains(words), "{file}");
    }
}

#[test]
fn blackboard_and_brightspace_go_by_user_name_and_by_name() {
    let blackboard = "\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Lab 3 [Total Pts: 50 Score] |77\"\n\"A\"\t\"Student\"\t\"s1234567\"\t\"\"\n";
    let filled = fill(
        blackboard.as_bytes(),
        &class(&[("Lab 3_s1234567_attempt_2026-12-14-10-15-00_a", 8.0)]),
    );
    assert_eq!(text(&filled), blackboard.replace("\"\"", "\"40.00\""));
    let brightspace = "OrgDefinedId,Last Name,First Name,Lab 3 Points Grade <Numeric MaxPoints:5 Weight:10>,End-of-Line Indicator\n#007,A,Student,,#\n";
    let filled = fill(
        brightspace.as_bytes(),
        &class(&[("123-6203 - Student A - 14 December 2026 1015/a", 8.0)]),
    );
    assert_eq!(text(&filled), brightspace.replace(",,#", ",4.00,#"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn only_the_mark_changes_however_the_sheet_was_saved(
        separator in prop::sample::select(vec![",", ";", "\t"]),
        line_end in prop::sample::select(vec!["\n", "\r\n", "\r"]),
        section in "[a-zé\",;\t\n ]{0,8}",
        encoding in 0..4,
        (is_short, is_ended) in any::<(bool, bool)>(),
    ) {
        let saved = |mark: &str| {
            let section = format!("\"{}\"", section.replace('"', "\"\""));
            let last = ["Zoë", "O'Ré", "101", "007", &section, mark];
            let rows = [
                &["LastName", "FirstName", "ID", "SIS User ID", "Section", "Lab (1)"][..],
                &["    Points Possible", "", "", "", "", "\"7,50\""],
                &last[..last.len() - usize::from(is_short && mark.is_empty())],
            ];
            let text = rows.map(|row| row.join(separator)).join(line_end) + if is_ended { line_end } else { "" };
            match encoding {
                0 => text.into_bytes(),
                1 => format!("\u{feff}{text}").into_bytes(),
                2 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
                _ => text.chars().map(|c| c as u8).collect(),
            }
        };
        prop_assert_eq!(fill(&saved(""), &class(&[("zoëoré_101_9001_a", 8.0)])).bytes, saved("6.00"));
    }

    #[test]
    fn a_damaged_sheet_is_filled_or_refused(is_moodle in any::<bool>(), at in any::<prop::sample::Index>(), cut in 0_usize..60, junk in "[\",;\r\n0-9a-zé]{0,6}") {
        let mut sheet = case(if is_moodle { "gradebooks/moodle.csv" } else { "gradebooks/canvas.csv" }).into_bytes();
        let at = at.index(sheet.len());
        sheet.splice(at..sheet.len().min(at + cut), junk.bytes());
        if let Ok(roster) = Roster::read(&sheet) {
            prop_assert_eq!(roster.fill(&class(&[]), 0).bytes, sheet);
            let filled = roster.fill(&class(&[("Student A_101_assignsubmission_file/a", 8.0)]), 0);
            prop_assert!(filled.summary.starts_with("Filled in"));
        }
    }
}
