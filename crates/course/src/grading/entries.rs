//! A file that was handed in, and the choice of its best entry.

use upset_base::InputError;

use crate::marking::candidate::Mark;
use crate::marking::entry::Entry;

/// One file, and who handed it in.
#[derive(Clone, Debug, PartialEq)]
pub struct Submission {
    /// The file's path, which starts with the names of any archives that it was in.
    pub file: String,
    /// The student's name, where the path or a hand-in file gives one.
    pub student: Option<String>,
    /// The number or user name by which the course knows the student or their group.
    pub student_id: Option<String>,
    /// The program in the file, or the reason why none was found.
    pub entry: Result<Entry, InputError>,
}

/// An entry as it was marked, which for C is its code, and its mark or the reason why it has none.
pub type Marked = (Entry, Result<Mark, InputError>);

/// Orders results, so that the greater has more marks, or else a lower score.
pub(super) fn rank(result: &Result<Mark, InputError>) -> (f64, f64) {
    result.as_ref().map_or((0.0, f64::NEG_INFINITY), |mark| (mark.marks, -mark.score))
}

/// A file with all the entries that it holds. Only a hand-in file holds more than one, and which
/// is the best is known only once each has been marked.
#[derive(Clone, Debug, PartialEq)]
pub struct Entries {
    /// The file, with the entry that speaks for it if no other is eligible.
    pub submission: Submission,
    /// The file's other entries, each of which counts if it does better.
    pub others: Vec<Entry>,
}

impl Entries {
    /// Every entry that is to be marked.
    pub fn iter(&self) -> impl Iterator<Item = &Entry> {
        self.submission.entry.iter().chain(&self.others)
    }

    /// The file with its best entry, and that entry's result. `mark` is asked for each of
    /// [`Self::iter`], in order.
    pub fn best(
        &self,
        mut mark: impl FnMut(&Entry) -> Marked,
    ) -> (Submission, Result<Mark, InputError>) {
        let mut submission = self.submission.clone();
        let mut result = submission.entry.clone().and_then(|entry| {
            let (marked, result) = mark(&entry);
            submission.entry = Ok(marked);
            result
        });
        for (marked, other) in self.others.iter().map(mark) {
            if rank(&other) > rank(&result) {
                (submission.entry, result) = (Ok(marked), other);
            }
        }
        (submission, result)
    }
}
