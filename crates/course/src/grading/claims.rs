//! Tells which assignment a class's files are for, from what their hand-in files and links say.

use std::collections::BTreeMap;

use upset_lab::assignment_script::{AssignmentFile, id_in};

use super::files::Unpacked;
use super::submission::Content;

/// What one file says of its work.
struct Claim {
    /// The keys of all the work in the file, with the newest last.
    keys: Vec<String>,
    /// The title of the assignment that was worked on last.
    title: String,
}

/// The assignments that a class's files say they are for. A plain program says nothing.
pub struct Claims(Vec<Claim>);

impl Claims {
    /// Reads what each of a class's files says.
    pub fn of<'a>(given: impl IntoIterator<Item = &'a Unpacked>) -> Self {
        let files = given.into_iter().flat_map(|unpacked| &unpacked.files);
        let contents =
            files.filter_map(|(path, bytes)| Content::of(path, bytes.clone().ok()?).ok());
        let claim = |content| match content {
            Content::Program(_) => None,
            Content::Scenario(scenario) => {
                let file = scenario.assignment()?;
                Some(Claim { keys: vec![file.work_key()], title: file.brief.title.clone() })
            }
            Content::HandIn(hand_in) => {
                let all = hand_in.progress.assignments;
                let title = all.last()?.title.clone();
                Some(Claim { keys: all.into_iter().map(|work| work.assignment).collect(), title })
            }
        };
        Self(contents.filter_map(claim).collect())
    }

    /// Whether any file holds work on an assignment.
    pub fn mention(&self, assignment: &AssignmentFile) -> bool {
        let matches = assignment.key_matcher();
        self.0.iter().flat_map(|claim| &claim.keys).any(|key| matches(key))
    }

    /// The id and the title of the assignment that more than half of the files were last worked on.
    /// A hand-in file also holds all of a student's earlier assignments, which say nothing.
    pub fn agreed(&self) -> Option<(&str, &str)> {
        let mut titles_by_id = BTreeMap::<&str, Vec<&str>>::new();
        for Claim { keys, title } in &self.0 {
            titles_by_id.entry(id_in(keys.last()?)).or_default().push(title);
        }
        let mut all = titles_by_id.into_iter();
        let (id, titles) = all.find(|(_, titles)| 2 * titles.len() > self.0.len())?;
        Some((id, titles.into_iter().min()?))
    }

    /// The key of the built-in assignment that the files agree on, if they do.
    pub fn built_in(&self) -> Option<&'static str> {
        let (id, _) = self.agreed()?;
        let has_id = |text| AssignmentFile::parse(text).is_ok_and(|file| file.lasting_id() == id);
        crate::ALL_ASSIGNMENTS.iter().find(|(_, text)| has_id(text)).map(|(key, _)| *key)
    }
}
