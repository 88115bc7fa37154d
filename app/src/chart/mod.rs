//! Charts. A view describes a [`Figure`]; everything about drawing one is solved here, once.

mod axis;
mod canvas;
mod component;
mod data;
mod export;
mod figure;
mod paint;
mod raster;
mod readout;
mod slide;
mod svg;
mod table;

pub use axis::{Axis, Tick};
pub use component::Chart;
pub use figure::{Dash, Figure, Series, Shape};
pub use raster::{Colouring, Raster};
pub use table::Table;
