//! What the two machines share: one player and console, the comparison of results, margins, and the editor.

mod code_editor;
mod compiling;
mod console;
mod controls;
mod draft_list;
mod editor;
mod languages;
mod live_scan;
mod margin;
mod parts;
mod player;
mod result;

pub use code_editor::Link;
pub use compiling::{
    Compiling, compiling_notice, hardening_options, level_options, use_compiled_c,
};
pub use console::{Console, outcome_badge, pause_options};
pub use controls::{Controls, use_controls};
pub use editor::Editor;
pub use live_scan::LiveScan;
pub use margin::{Margins, use_margins};
pub use parts::{bit_button, chain, line_classes};
pub use player::{Command, EventKind, Timeline};
pub use result::comparison;

pub const STYLE: &str = include_str!("style.css");
