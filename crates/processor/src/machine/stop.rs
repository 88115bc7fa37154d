//! The ways in which the machine stops.

use upset_base::fault_space::Outcome;

/// Why an instruction could not be carried out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trap {
    /// The word encodes no instruction of RV32IM.
    Illegal,
    /// The program counter is misaligned, or points to no executable memory.
    Fetch,
    /// A jump or branch leads to this address, which is not a multiple of 4.
    MisalignedJump(u32),
    /// A load or store is at this address, which is not a multiple of its width.
    MisalignedAccess(u32),
    /// An access is at this address, where there is no memory.
    Unmapped(u32),
    /// A store is at this address, which is read-only.
    StoreToRom(u32),
    /// `ecall` has this number, and the program has no such call.
    UnknownCall(u32),
    /// A call prints the string at this address, and memory ends before the string does.
    EndlessString(u32),
    /// A call reads a number or a character, and no input is left.
    NoInput,
    /// A call reads a number, and the next line of input is not one.
    NotANumber,
    /// A call asks for more heap than there is.
    HeapFull,
    /// A call asks for a random number below a bound that is not positive.
    EmptyRange,
    /// A flight call names this channel, which does not exist.
    NoChannel(u32),
}

/// Why the machine stopped by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The program exited with status 0, or its flight has ended without harm.
    Finished,
    /// The program exited with this status, which is not 0.
    GaveUp(u32),
    /// The program output something other than what the clean run outputs at that point.
    WrongOutput,
    /// The program trapped, and no handler took the trap.
    Trapped(Trap),
    /// The program waits for the end of its frame. `Machine::run` never gives this, since it goes on with the flight.
    Waiting,
    /// The program's world has come to harm, which has this name.
    Harmed(Outcome),
}
