//! Spares work by def-use pruning: of the faults that must end alike, only one is tried.
//!
//! A *def-use interval* of a register or byte is the steps from one access to it up to the next. A
//! bit that flips anywhere in the interval leaves the same state when the interval ends. If it ends
//! with a write, the flip is erased, and needs no run. If it ends with a read, one run from that
//! read stands for every step of the interval.
//!
//! A stuck bit has no interval. Its run starts at the first step that reads its target while the
//! bit should have the other value.
//!
//! `accesses.rs` records what each step reads and writes, and `cursor.rs` turns that into groups of
//! faults. `bookmarks.rs` lets a cursor jump, for an estimate.

pub mod accesses;
pub mod bookmarks;
pub mod cursor;
