//! Controls and small displays that every view shares.

mod announcer;
mod arrows;
mod bar_list;
mod choice;
mod field;
mod headline;
mod icon;
mod markdown;
mod math;
mod prose;
mod slider;

pub use announcer::Announcer;
pub use arrows::{Arrow, Arrows};
pub use bar_list::bar_list;
pub use choice::{Menu, Select, Tabs, Toggle, checkbox};
pub use field::Field;
pub use headline::headline;
pub use icon::{Icon, icon_button};
pub use markdown::markdown;
pub use math::math;
pub use prose::{explained, prose};
pub use slider::{Slider, chosen_sliders, sliders};
