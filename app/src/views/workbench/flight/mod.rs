//! What only a control program has on the workbench: its world, the picture of a flight, and its rate of harm.

mod figures;
mod rate;
mod scene;
mod world;

pub use rate::{Rates, coverage, mean_time_to_harm};
pub use scene::{Beam, Curves};
pub use world::WorldCard;
