//! What students are given. It is made from an assignment or a lesson alone, so it cannot hold
//! anything else that its author has open, such as a solution.

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::assignment_script::AssignmentFile;
use upset_lab::scenario::keys::{ASSIGNMENT, LESSON};
use upset_lab::scenario::{OpenAssignment, OpenLesson};

use crate::marking::assignment::Assignment;
use crate::scorm::title_of;

/// The most characters that one part of a file's name keeps.
const LONGEST_NAME_PART: usize = 40;

/// An assignment or a lesson at its start, with no marking seed.
#[derive(Clone, Debug, PartialEq)]
pub struct Handout {
    /// The title of the assignment or lesson.
    pub title: String,
    /// What a saved page or a package opens. A reference in C comes with its code, since a page has
    /// no compiler.
    pub start: Scenario,
    /// What a link or an embed opens. A reference in C is text alone, which is compiled on arrival.
    pub linked: Scenario,
    /// The file that students can open in the lab.
    pub markdown: String,
    /// Whether students change C, and so need the compiler.
    pub needs_compiler: bool,
    /// The hash under which work is kept, if the author's file has no id. It changes with the text.
    pub stand_in_id: Option<String>,
}

impl Handout {
    /// The handout for a lecturer's own assignment.
    ///
    /// # Errors
    ///
    /// If the assignment cannot mark entries.
    pub fn of_assignment(file: &AssignmentFile) -> Result<Self, InputError> {
        let as_text = file.clone().handout().without_code();
        let whole = file.brief.elf.iter().cloned().fold(as_text.clone(), AssignmentFile::with_code);
        Assignment::parse(&whole.to_string())?;
        let opening = |file: &AssignmentFile| Scenario::default().with_assignment(file.to_string());
        let start = opening(&whole)?;
        Ok(Self {
            title: file.brief.title.clone(),
            needs_compiler: start.needs_compiler(),
            start: start.only_assignment()?,
            linked: opening(&as_text)?.only_assignment()?,
            markdown: as_text.to_string(),
            stand_in_id: file.id.is_none().then(|| file.lasting_id()),
        })
    }

    /// The handout for the assignment that a scenario has open, or else for its lesson. It is `None`
    /// if neither is open.
    pub fn of(scenario: &Scenario) -> Option<Result<Self, InputError>> {
        let title = title_of(scenario)?;
        let built_in = |start: Result<Scenario, InputError>, markdown| {
            let start = start?;
            let needs_compiler = start.needs_compiler();
            Ok(Self {
                title,
                linked: start.clone(),
                start,
                markdown,
                needs_compiler,
                stand_in_id: None,
            })
        };
        let fresh = Scenario::default();
        Some(match (scenario.assignment(), scenario.value(&ASSIGNMENT), scenario.value(&LESSON)) {
            (Some(file), OpenAssignment::Own, _) => Self::of_assignment(&file),
            (Some(file), key, _) => {
                let markdown = AssignmentFile::clone(&file).without_code().to_string();
                built_in(fresh.with_value(&ASSIGNMENT, key), markdown)
            }
            (None, _, key) => {
                let text = scenario.lesson_text()?.to_owned();
                let is_own = key == OpenLesson::Own;
                let opened = if is_own {
                    fresh.with_lesson(text.clone())
                } else {
                    fresh.with_value(&LESSON, key)
                };
                let stand_in_id =
                    scenario.lesson_id().filter(|_| is_own && scenario.lesson_ids().len() == 1);
                built_in(opened.and_then(|opened| opened.at_lesson_step(1)), text)
                    .map(|handout| Self { stand_in_id, ..handout })
            }
        })
    }
}

/// Makes a file's name from some words, such as a student's name and an assignment's title. It
/// has only letters, digits and hyphens, so that no system alters it or takes it for a course's label.
///
/// ```
/// use upset_course::file_name;
///
/// assert_eq!(file_name(&["Zoë O'Ré", "", "R&D: ../lab_3", "hand-in"], "json"), "zoë-o-ré-r-d-lab-3-hand-in.json");
/// assert_eq!(file_name(&["?!"], "md"), "upset-lab.md");
/// ```
pub fn file_name(parts: &[&str], ending: &str) -> String {
    let parts = parts.iter().map(|part| part.chars().take(LONGEST_NAME_PART).collect::<String>());
    let text = parts.collect::<Vec<_>>().join(" ").to_lowercase();
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    format!("{}.{ending}", if words.is_empty() { "upset-lab".into() } else { words.join("-") })
}
