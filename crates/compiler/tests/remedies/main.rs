//! From a failure to its remedy, on C that is really compiled: the coach's hints, and the planner's choices.

mod coach;
mod planner;
#[path = "../support/mod.rs"]
mod support;
