//! The values that the signature register must have, at each stretch of code.
//!
//! The code only ever adds to that register. So after a stray jump it stays wrong until it is checked.

use std::collections::BTreeMap;

/// For the routines of `runtime.s`, on entry and on return.
pub const RUNTIME: i32 = 1021;
/// A prime. Any two values then differ by what `addi` can add.
const RANGE: i32 = 2039;

pub struct Signatures {
    count: i32,
    functions: BTreeMap<String, (i32, i32)>,
    /// If any call is through a pointer, all functions share theirs.
    are_shared: bool,
}

impl Signatures {
    pub fn new(are_shared: bool) -> Self {
        Self { count: 0, functions: BTreeMap::new(), are_shared }
    }

    /// Neighbours get values that are far apart.
    pub fn fresh(&mut self) -> i32 {
        self.count = (self.count + 389) % RANGE;
        self.count - RANGE / 2
    }

    /// On entry, and on return.
    pub fn of_function(&mut self, name: Option<&str>) -> (i32, i32) {
        if name.is_some_and(is_runtime) {
            return (RUNTIME, RUNTIME);
        }
        let pair = (self.fresh(), self.fresh());
        *self
            .functions
            .entry(name.filter(|_| !self.are_shared).unwrap_or_default().into())
            .or_insert(pair)
    }
}

pub fn is_runtime(name: &str) -> bool {
    ["__send", "__system"].contains(&name)
}
