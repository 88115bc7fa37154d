//! Tests of the seven-state model, the tables and the exhibits through the public interface, in one binary so that they link once.

mod catastrophe;
mod detection;
mod exhibits;
mod prism;
mod remedies;
mod sampling;
mod studies;
mod support;
