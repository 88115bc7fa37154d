//! The reasons why a course's sheet cannot be filled in.

use upset_base::spelling::excerpt;

/// What is wrong with a sheet. Each message tells the lecturer what to do about it.
#[derive(Debug, thiserror::Error)]
pub enum SheetError {
    #[error("The sheet is a workbook. Export it from the course as CSV.")]
    Workbook,
    #[error("The sheet is larger than the limit of 8 MiB.")]
    TooLarge,
    #[error(
        "This is not a sheet that the lab knows, or it lists no students. In Moodle, use the assignment's Download grading worksheet; in Canvas, Brightspace or Blackboard, export the gradebook as CSV."
    )]
    UnknownLayout,
    #[error(
        "The sheet has no assignment that is worth any points. Make one in the course, and export the sheet again."
    )]
    NoMarkColumn,
    #[error(
        "The worksheet gives no maximum grade, as when the assignment is graded on a scale. In Moodle, set its grade's type to Point, and download the worksheet again."
    )]
    NoMaximum,
    #[error(
        "It is not clear which column is for “{}”. The sheet has {}.",
        excerpt(wanted),
        quoted(headings)
    )]
    UnclearColumn { wanted: String, headings: Vec<String> },
}

into_input_error!(SheetError);

fn quoted(headings: &[String]) -> String {
    headings.iter().map(|heading| format!("“{heading}”")).collect::<Vec<_>>().join(", ")
}
