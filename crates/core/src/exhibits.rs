//! Small simulations of ideas in McKay's thesis that lie below the block language.

/// A tiny processor with 64 bytes of code, on which any byte means something as an instruction.
pub mod byte_machine {
    pub use upset_models::exhibits::byte_machine::{
        Excursion, Executed, Instruction, Purpose, Rom, SCC, SIZE,
    };
}

/// The thesis's argument that a jump's chance of hitting a bad address does not depend on how many
/// bits of the program counter flip (section 4.2.3), worked by counting in its space of 256 addresses.
pub mod counter {
    pub use upset_models::exhibits::counter::{
        ADDRESSES, BITS, bad_addresses, bad_within, landing_probability, origins,
    };
}

/// NOP buffering (rule 11 of the thesis's appendix).
pub mod nop_buffer {
    pub use upset_models::exhibits::nop_buffer::{ENOUGH, LANDINGS, excursion, rom, tally};
}

/// An antenna held on target by a control loop that meets an upset (after section 1.4 of the thesis).
pub mod pointing {
    pub use upset_models::exhibits::pointing::{
        DURATION, LIMIT, Mishap, REGISTERS, Safeguards, Sample, UPSET_TIME, UPSETS, failures, fly,
        peak,
    };
}

/// Jump return to wait loop (section 1.4 of the thesis).
pub mod wait_loop {
    pub use upset_models::exhibits::wait_loop::{BITS, START, excursion, rom, tally};
}
