//! Tests of the simulator through the public interface, in one binary so that they link once.

mod campaign;
mod habits;
mod language;
mod limits;
mod programs;
mod risk;
mod scan;
mod simulator;
mod support;
mod tracing;
