//! Tests of the core through its public interface, in one binary so that they link once.

mod assembler;
mod assembly_courses;
mod assembly_files;
mod assembly_input;
mod assembly_pasted;
mod assignments;
mod classes;
mod debugging;
mod editions;
mod grading;
mod handouts;
mod ladder;
mod lessons;
mod markdown;
mod mutation;
mod numbers;
mod pairs;
mod pasted;
mod reading_assignments;
mod scenario;
mod scorm;
mod sharing;
mod sheets;
mod support;
mod toolchains;
