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

/// The assignments that a class's files say they are for.
pub struct Claims {
    claims: Vec<Claim>,
    /// How many files are plain programs, which say nothing.
    programs: usize,
}

impl Claims {
    /// Reads what each of a class's files says.
    pub fn of<'a>(given: impl IntoIterator<Item = &'a Unpacked>) -> Self {
        let files = given.into_iter().flat_map(|unpacked| &unpacked.files);
        let contents =
            files.filter_map(|(path, bytes)| Content::of(path, bytes.clone().ok()?).ok());
        let mut programs = 0;
        let claim = |content| match content {
            Content::Program(_) => {
                programs += 1;
                None
            }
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
        Self { claims: contents.filter_map(claim).collect(), programs }
    }

    /// Whether any file holds work on an assignment, however old.
    pub fn mention(&self, assignment: &AssignmentFile) -> bool {
        let matches = assignment.key_matcher();
        self.claims.iter().flat_map(|claim| &claim.keys).any(|key| matches(key))
    }

    /// Whether plain programs outnumber the files that say what they are for.
    pub fn are_few(&self) -> bool {
        self.programs > self.claims.len()
    }

    /// The id and the title of the assignment that was last worked on in more than half of the files
    /// that name any.
    fn agreed(&self) -> Option<(&str, &str)> {
        let mut titles_by_id = BTreeMap::<&str, Vec<&str>>::new();
        for Claim { keys, title } in &self.claims {
            titles_by_id.entry(id_in(keys.last()?)).or_default().push(title);
        }
        let mut all = titles_by_id.into_iter();
        let (id, titles) = all.find(|(_, titles)| 2 * titles.len() > self.claims.len())?;
        Some((id, titles.into_iter().min()?))
    }

    /// The title of the assignment that the files agree on, if they do.
    pub fn agreed_title(&self) -> Option<&str> {
        self.agreed().map(|(_, title)| title)
    }

    /// Whether the files agree on a given assignment.
    pub fn agree_on(&self, assignment: &AssignmentFile) -> bool {
        self.agreed().is_some_and(|(id, _)| assignment.key_matcher()(id))
    }

    /// The key of the built-in assignment that the files agree on, if they do.
    pub fn built_in(&self) -> Option<&'static str> {
        let (id, _) = self.agreed()?;
        let has_id = |text| AssignmentFile::parse(text).is_ok_and(|file| file.lasting_id() == id);
        crate::ALL_ASSIGNMENTS.iter().find(|(_, text)| has_id(text)).map(|(key, _)| *key)
    }
}
