//! Takes a class's files to its gradebook.
//!
//! `files` unpacks what was given, `submission` finds the `entries` in each file, and `sender` finds
//! whose file it is. `gradebook` has a row for each file, and `students` one for each student.
//! `roster` and `gradescope` write the marks in the forms that courses import. `claims` tells which
//! assignment the files are for.

pub mod claims;
pub mod entries;
pub mod files;
pub mod gradebook;
pub mod gradescope;
mod html;
mod joining;
mod names;
pub mod roster;
mod sender;
pub mod students;
pub mod submission;
