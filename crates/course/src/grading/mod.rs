//! From a class's files to its gradebook: whose each file is, what it holds, and the forms that courses take.

pub mod gradebook;
pub mod gradescope;
mod html;
pub mod roster;
mod sender;
pub mod students;
pub mod submission;
