//! Small simulations of ideas in McKay's thesis that lie below the block language.

pub mod byte_machine;
pub mod counter;
pub mod nop_buffer;
pub mod pointing;
pub mod wait_loop;
