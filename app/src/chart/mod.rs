//! Charts. A view describes a [`Figure`]; everything about drawing one is solved here, once.

mod axis;
mod bar_list;
mod canvas;
mod cells;
mod component;
mod data;
mod export;
mod fault_map;
mod figure;
mod geometry;
mod legend;
mod lettering;
mod outcome_table;
mod paint;
mod raster;
mod readout;
mod slide;
mod spread;
mod surface;
mod svg;
mod table;

pub use axis::Axis;
pub use bar_list::{bar_list, outcome_bars};
pub use component::Chart;
pub use export::about;
pub use fault_map::fault_map;
pub use figure::{Dash, Figure, Series, Shape};
pub use outcome_table::outcome_table;
pub use raster::{Cells, Raster};
pub use spread::{Future, SPREAD_STYLE, use_pace, use_spread_chart};
pub use table::{Table, datum, interval};
