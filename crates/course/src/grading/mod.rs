//! Takes a class's files to its gradebook.
//!
//! `submission` finds the entry in each file, and `sender` finds whose file it is. `gradebook` has
//! a row for each file, and `students` one for each student. `roster` and `gradescope` write the
//! marks in the forms that courses import.

pub mod gradebook;
pub mod gradescope;
mod html;
pub mod roster;
mod sender;
pub mod students;
pub mod submission;
