//! The machine: its memory, the interpreter, and runs with and without upsets.

mod advice;
pub(crate) mod callers;
pub mod fault;
pub mod fault_model;
pub mod flight;
pub mod frames;
mod interpreter;
pub mod io;
mod load_sizes;
pub mod memory;
pub mod observer;
pub mod program;
pub mod room;
pub mod run;
pub mod scope;
pub mod state;
pub mod stop;
mod system_calls;
mod ticks;
mod trial;
pub mod upset;
pub mod world;
