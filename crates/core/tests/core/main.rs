//! Tests of the core through its public interface, in one binary so that they link once.

mod campaign;
mod catastrophe;
mod detection;
mod exhibits;
mod generated;
mod habits;
mod ladder;
mod language;
mod lessons;
mod limits;
mod markdown;
mod mutation;
mod numbers;
mod pasted;
mod prism;
mod programs;
mod remedies;
mod risk;
mod sampling;
mod scan;
mod scenario;
mod sharing;
mod simulator;
mod studies;
mod support;
mod tracing;
