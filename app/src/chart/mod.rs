//! Charts. A view describes a [`Figure`]; everything about drawing one is solved here, once.

mod axis;
mod bar_list;
mod canvas;
mod component;
mod data;
mod export;
mod figure;
mod geometry;
mod paint;
mod raster;
mod readout;
mod slide;
mod surface;
mod svg;
mod table;

pub use axis::{Axis, Tick};
pub use bar_list::bar_list;
pub use component::Chart;
pub use figure::{Dash, Figure, Series, Shape};
pub use raster::{Colouring, Raster};
pub use table::Table;
