//! How an error spreads through one run, on any machine.
//!
//! - A *cell* is whatever holds one value on a machine, such as a register or a byte. The machine numbers its cells.
//! - A *place* is the name under which a cell holds a wrong value, such as `total` or `a5`.
//! - A *mark* is one event in the error's life: it strikes, spreads, is overwritten or is caught.
//!
//! A machine records every mark in a [`Trail`]. A [`Diagram`] is a trail folded to fit a figure: its places
//! are merged into a few *tracks*, and of marks that repeat it keeps the first.

mod diagram;
mod place;
mod sentences;
#[cfg(test)]
mod tests;
mod tracks;
mod trail;

pub use diagram::{Column, Diagram, Gap, Room, Source, Wrongness};
pub use place::{Place, Role};
pub use tracks::Track;
pub use trail::{MarkKind, PlaceId, Trail};
