//! Tests of the processor through the public interface, in one binary so that they link once.

mod debugger;
mod estimates;
mod faults;
mod flights;
mod processor;
mod services;
mod spread;
mod stratified;
mod support;
