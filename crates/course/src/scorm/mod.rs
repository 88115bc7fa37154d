//! SCORM 1.2: the package that a course imports, and what the lab reports to it.

mod package;
mod record;
mod report;

pub use package::{package, package_with, title_of};
pub use record::{Record, session_time};
pub use report::{Report, Sending, report, report_on_attempt, resume, work_in};
