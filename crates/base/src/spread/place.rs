//! The places that an error can reach.

const REGISTERS: &str = "registers";

/// What a place is to the program. Tracks are listed in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// A variable, a register or other memory.
    Data,
    /// The path that control takes, or the instruction that it fetches.
    Control,
    /// The program's checks, and the recovery that they start.
    Checks,
    /// A command that a control program holds.
    Command,
    /// The world that a control program flies in, by which its run is judged.
    World,
    /// The result by which any other run is judged.
    Result,
}

/// A name for something that can hold a wrong value.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    /// The place's own name, such as `values[3]`.
    pub name: String,
    /// The name that the place shares with its like when tracks are short, such as `values[…]`.
    pub family: String,
    /// The library routine that the place is scratch space of, if it is.
    pub call: Option<String>,
    /// What the place is to the program.
    pub role: Role,
}

impl Place {
    /// A place of the program's own data.
    pub fn data(name: impl Into<String>, family: impl Into<String>) -> Self {
        Self { name: name.into(), family: family.into(), call: None, role: Role::Data }
    }

    /// A register that holds no known variable.
    pub fn register(name: &str) -> Self {
        Self::data(name, REGISTERS)
    }

    pub(super) fn is_register(&self) -> bool {
        self.family == REGISTERS
    }

    /// A place that is no data, and so is merged only with those of its family.
    pub fn apart(role: Role, name: &str) -> Self {
        Self { role, ..Self::data(name, name) }
    }

    /// The path that control takes.
    pub fn control() -> Self {
        Self::apart(Role::Control, "control flow")
    }

    /// The program's checks and its recovery.
    pub fn checks() -> Self {
        Self::apart(Role::Checks, "checks")
    }

    /// The result of a run that does not fly.
    pub fn result() -> Self {
        Self::apart(Role::Result, "outcome")
    }
}
