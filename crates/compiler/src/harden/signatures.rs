//! The values that the signature register must have, at each stretch of code.
//!
//! The code only ever adds to that register. So after a stray jump it stays wrong until it is checked.

use std::collections::BTreeMap;

/// The routine in `input.s`.
pub const READ_BYTE: &str = "__read_byte";
/// The routine in `flight.s` that makes a control program's calls.
pub const FLIGHT_CALL: &str = "__flight";
/// The signature of the routines in `runtime.s`, both on entry and on return, and of [`READ_BYTE`] on entry.
pub const RUNTIME: i32 = 1021;
/// The signature with which [`READ_BYTE`] returns, so that a wrong return cannot lead to a second read.
pub const AFTER_READING: i32 = 421;
/// How many different signatures there are. It is a prime, and so small that `addi` can turn any signature into any other.
const RANGE: i32 = 2039;

/// The signatures that a function expects when it is called, and leaves when it returns.
#[derive(Clone, Copy)]
pub struct FunctionSignatures {
    pub entry: i32,
    pub exit: i32,
}

pub struct Signatures<'a> {
    /// The last signature that was given out, before its range is centred on 0.
    last: i32,
    functions: BTreeMap<String, FunctionSignatures>,
    /// Whether all functions have the same pair of signatures. They must if any call is through a pointer.
    are_shared: bool,
    /// The function that each alias stands for.
    aliases: BTreeMap<&'a str, &'a str>,
}

impl<'a> Signatures<'a> {
    pub fn new(are_shared: bool, aliases: BTreeMap<&'a str, &'a str>) -> Self {
        Self { last: 0, functions: BTreeMap::new(), are_shared, aliases }
    }

    /// The next signature. Successive ones are far apart, and none comes again until all have been used.
    pub fn fresh(&mut self) -> i32 {
        self.last = (self.last + 389) % RANGE;
        self.last - RANGE / 2
    }

    /// The signatures of a function. `None` stands for one that is called through a pointer.
    pub fn of_function(&mut self, name: Option<&str>) -> FunctionSignatures {
        if name.is_some_and(is_runtime) {
            let exit = if name == Some(READ_BYTE) { AFTER_READING } else { RUNTIME };
            return FunctionSignatures { entry: RUNTIME, exit };
        }
        let name = name.map(|name| self.aliases.get(name).copied().unwrap_or(name));
        let fresh = FunctionSignatures { entry: self.fresh(), exit: self.fresh() };
        *self
            .functions
            .entry(name.filter(|_| !self.are_shared).unwrap_or_default().into())
            .or_insert(fresh)
    }
}

/// Whether a function is one of the routines in assembly that hardened code calls.
pub fn is_runtime(name: &str) -> bool {
    ["__send", "__system", READ_BYTE, FLIGHT_CALL].contains(&name)
}
