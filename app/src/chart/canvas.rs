//! Sharp drawing through plotters-canvas.
//!
//! Plotters takes whole coordinates and ignores the pixel ratio. So the canvas gets one pixel for
//! each of the screen's, and is scaled until a unit is a small fraction of a CSS pixel.

use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, FontFamily,
    FontTransform,
};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::figure::Dash;
use super::geometry::{FONT, Point};
use super::surface::{Align, Surface, Text};
use crate::palette::Rgb;

const UNITS_PER_PIXEL: f64 = 16.0;

pub struct Canvas {
    backend: CanvasBackend,
    context: CanvasRenderingContext2d,
}

impl Canvas {
    /// Sizes the canvas to `size` CSS pixels at `ratio` screen pixels each.
    pub fn prepare(canvas: &HtmlCanvasElement, size: Point, ratio: f64) -> Option<Self> {
        let width = (size.0 * ratio).round() as u32;
        let height = (size.1 * ratio).round() as u32;
        if (canvas.width(), canvas.height()) != (width, height) {
            canvas.set_width(width);
            canvas.set_height(height);
        }
        let context = context_of(canvas)?;
        let scale = ratio / UNITS_PER_PIXEL;
        context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0).ok()?;
        context.set_line_join("round");
        Some(Self { backend: CanvasBackend::with_canvas_object(canvas.clone())?, context })
    }
}

pub fn blank_canvas() -> Option<HtmlCanvasElement> {
    Some(crate::browser::document().create_element("canvas").ok()?.unchecked_into())
}

fn context_of(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

fn units((x, y): Point) -> BackendCoord {
    ((x * UNITS_PER_PIXEL).round() as i32, (y * UNITS_PER_PIXEL).round() as i32)
}

fn opaque(rgb: Rgb) -> BackendColor {
    BackendColor { alpha: 1.0, rgb }
}

// A shape that the browser refuses is skipped; the rest of the chart is still of use.
impl Surface for Canvas {
    fn line(&mut self, points: &[Point], colour: Rgb, width: f64, dash: Dash) {
        let lengths = dash.pattern().iter().map(|length| JsValue::from(length * UNITS_PER_PIXEL));
        let _ = self.context.set_line_dash(&lengths.collect::<js_sys::Array>());
        let _ = self.backend.draw_path(points.iter().copied().map(units), &Stroke(colour, width));
    }

    fn rectangle(&mut self, corner: Point, opposite: Point, colour: Rgb) {
        let _ = self.backend.draw_rect(units(corner), units(opposite), &opaque(colour), true);
    }

    fn disc(&mut self, centre: Point, radius: f64, colour: Rgb) {
        let radius = (radius * UNITS_PER_PIXEL) as u32;
        let _ = self.backend.draw_circle(units(centre), radius, &opaque(colour), true);
    }

    fn text(&mut self, words: &str, at: Point, style: Text) {
        let _ = self.backend.draw_text(words, &style, units(at));
    }

    /// Draws the grid as one scaled image. Thousands of rectangles would cost a frame.
    #[inline(never)]
    fn grid(&mut self, corner: Point, size: Point, columns: usize, colours: &[Rgb]) {
        let pixels: Vec<[u8; 4]> =
            colours.iter().map(|&(red, green, blue)| [red, green, blue, 255]).collect();
        let (x, y) = units(corner);
        let (width, height) = units(size);
        let draw = || {
            let image = ImageData::new_with_u8_clamped_array(
                Clamped(pixels.as_flattened()),
                columns as u32,
            )
            .ok()?;
            let sheet = blank_canvas()?;
            sheet.set_width(image.width());
            sheet.set_height(image.height());
            context_of(&sheet)?.put_image_data(&image, 0.0, 0.0).ok()?;
            self.context.set_image_smoothing_enabled(false);
            let [x, y, width, height] = [x, y, width, height].map(f64::from);
            self.context
                .draw_image_with_html_canvas_element_and_dw_and_dh(&sheet, x, y, width, height)
                .ok()
        };
        draw();
    }
}

struct Stroke(Rgb, f64);

impl BackendStyle for Stroke {
    fn color(&self) -> BackendColor {
        opaque(self.0)
    }

    fn stroke_width(&self) -> u32 {
        (self.1 * UNITS_PER_PIXEL) as u32
    }
}

impl BackendTextStyle for Text {
    type FontError = std::fmt::Error;

    fn color(&self) -> BackendColor {
        opaque(self.colour)
    }

    fn size(&self) -> f64 {
        self.size * UNITS_PER_PIXEL
    }

    fn transform(&self) -> FontTransform {
        if self.align == Align::Upright { FontTransform::Rotate270 } else { FontTransform::None }
    }

    fn anchor(&self) -> Pos {
        let horizontal = match self.align {
            Align::Start => HPos::Left,
            Align::End => HPos::Right,
            Align::Middle | Align::Upright => HPos::Center,
        };
        Pos::new(horizontal, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name(FONT)
    }

    /// Declines to measure text. The canvas places text itself, and measuring it through the DOM
    /// would force a layout.
    fn layout_box(&self, _: &str) -> Result<(BackendCoord, BackendCoord), Self::FontError> {
        Err(std::fmt::Error)
    }

    fn draw<E, F: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        _: &str,
        _: BackendCoord,
        _: F,
    ) -> Result<Result<(), E>, Self::FontError> {
        Err(std::fmt::Error)
    }
}
