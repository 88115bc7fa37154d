//! x

pub mod accesses;
pub mod cursor;
