//! Controls and small displays that every view shares.

mod announcer;
mod arrows;

mod choice;
mod cues;
mod deferred;
mod field;
mod file_opener;
mod fold;
pub mod glossary;
mod hand_in;
mod headline;
mod icon;
mod latest;
mod markdown;
mod math;
pub mod outline;
mod panel_sliders;
mod playback;
mod program_files;
mod prose;
mod slider;

pub use announcer::Announcer;
pub use arrows::{Arrow, Arrows, Routing};

pub use choice::{Menu, Select, Toggle, checkbox, panels_of_tab, tab_row, tabs, tabs_then};
pub use cues::use_cues;
pub use deferred::{always_deferred, deferred};
pub use field::Field;
pub use file_opener::{OpenButton, use_dropped_files};
pub use fold::Fold;
pub use hand_in::{ErasedNotice, HandInQuestion, WorkOwner, erase_button, hand_in_button};
pub use headline::{headline, rounded_headline};
pub use icon::{Icon, icon_button};
pub use latest::use_latest;
pub use markdown::markdown;
pub use math::math;
pub use panel_sliders::panel_sliders;
pub use playback::use_playback;
pub use program_files::save_program;
pub use prose::{explained, prose};
pub use slider::{Slider, chosen_sliders, sliders};
