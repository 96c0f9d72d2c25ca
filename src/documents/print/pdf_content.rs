//! The drawing commands of one PDF page.

use super::font::{self, BASELINE, BOLD_SPREAD, LINE_HEIGHT};
use super::page::Page;
use crate::draw::{Ink, Palette, Shape, Style};
use crate::model::Point;
use pdf_writer::types::{LineJoinStyle, TextRenderingMode};
use pdf_writer::{Content, Name, Str, TextStr};
use std::collections::BTreeMap;
use std::f64::consts::TAU;

pub(super) const POINTS_PER_MM: f64 = 72.0 / 25.4;
pub(super) const FONT_NAME: Name = Name(b"F");

pub(super) fn picture_name(index: usize) -> String {
    format!("L{index}")
}

/// A line in a script that the font lacks, as a browser drew it. It is as high as a line of text.
pub(crate) struct Lettering {
    pub width: usize,
    /// Row by row, from black to white.
    pub pixels: Vec<u8>,
}

/// What the pages need from the rest of the file.
#[derive(Default)]
pub(super) struct Used {
    pub glyphs: BTreeMap<u16, char>,
    pub letterings: Vec<((String, bool), Lettering)>,
}

pub(super) struct Painter<'a> {
    content: Content,
    height: f64,
    palette: &'a Palette,
    used: &'a mut Used,
    letter: &'a dyn Fn(&str, bool) -> Option<Lettering>,
}

fn points(millimetres: f64) -> f32 {
    ((millimetres * POINTS_PER_MM * 1e3).round() / 1e3) as f32
}

impl<'a> Painter<'a> {
    pub fn paint(
        page: &'a Page,
        used: &'a mut Used,
        letter: &'a dyn Fn(&str, bool) -> Option<Lettering>,
    ) -> Vec<u8> {
        let mut painter = Self {
            content: Content::new(),
            height: page.scene.size[1],
            palette: &page.palette,
            used,
            letter,
        };
        if let Some(window) = &page.window {
            let [[left, top], [right, bottom]] = window.corners.map(|corner| painter.place(corner));
            painter
                .content
                .save_state()
                .rect(left, bottom, right - left, top - bottom)
                .clip_nonzero()
                .end_path();
            window.shapes.iter().for_each(|shape| painter.shape(shape));
            painter.content.restore_state();
        }
        page.scene.shapes.iter().for_each(|shape| painter.shape(shape));
        painter.content.finish().into_vec()
    }

    /// In a PDF, y runs upwards.
    fn place(&self, [x, y]: Point) -> [f32; 2] {
        [points(x), points(self.height - y)]
    }

    fn shape(&mut self, shape: &Shape) {
        self.content.save_state();
        match shape {
            Shape::Polygon { points, style } => {
                self.set_style(style);
                self.trace(points);
                self.content.close_path();
                self.finish_path(style);
            }
            Shape::Circles { centres, radius, style } => {
                self.set_style(style);
                for centre in centres {
                    self.trace_circle(*centre, *radius);
                    self.finish_path(style);
                }
            }
            Shape::Lines { segments, .. } if segments.is_empty() => {}
            Shape::Lines { segments, style } => {
                self.set_style(style);
                segments.iter().for_each(|ends| self.trace(ends));
                self.finish_path(style);
            }
            Shape::Label { at: [x, y], text, size, ink, is_turned } => {
                let (back, down) = (font::width(text, false) * size / 2.0, 0.35 * size);
                let start = if *is_turned { [x + down, y + back] } else { [x - back, y + down] };
                self.set_style(&Style::filled(*ink));
                self.start_line(start, *size, *is_turned);
                self.text(text, false);
            }
            Shape::Text { at, text, size, is_bold, .. } => {
                self.start_line(*at, *size, false);
                self.text(text, *is_bold);
            }
        }
        self.content.restore_state();
    }

    fn trace(&mut self, corners: &[Point]) {
        for (index, corner) in corners.iter().enumerate() {
            let [x, y] = self.place(*corner);
            if index == 0 {
                self.content.move_to(x, y)
            } else {
                self.content.line_to(x, y)
            };
        }
    }

    fn trace_circle(&mut self, [x, y]: Point, radius: f64) {
        // Four curves stray by 0.03% of the radius, which would show on a large circle.
        let curves = if radius < 400.0 { 4 } else { 12 };
        let handle = 4.0 / 3.0 * libm::tan(TAU / f64::from(4 * curves));
        let point = |curve: u32, ahead: f64| {
            let (sine, cosine) = libm::sincos(TAU * f64::from(curve) / f64::from(curves));
            [x + radius * (cosine - ahead * sine), y + radius * (sine + ahead * cosine)]
        };
        self.trace(&[point(0, 0.0)]);
        for curve in 0..curves {
            let [leaving, arriving, end] =
                [point(curve, handle), point(curve + 1, -handle), point(curve + 1, 0.0)]
                    .map(|at| self.place(at));
            self.content.cubic_to(leaving[0], leaving[1], arriving[0], arriving[1], end[0], end[1]);
        }
        self.content.close_path();
    }

    fn colour(&self, ink: Ink) -> [f32; 3] {
        let hex = u32::from_str_radix(self.palette.colour(ink).trim_start_matches('#'), 16).unwrap_or(0);
        [16, 8, 0].map(|shift| f32::from((hex >> shift) as u8) / 255.0)
    }

    fn set_style(&mut self, style: &Style) {
        if let Some(ink) = style.fill {
            let [red, green, blue] = self.colour(ink);
            self.content.set_fill_rgb(red, green, blue);
        }
        if let Some(ink) = style.stroke {
            let [red, green, blue] = self.colour(ink);
            self.content
                .set_stroke_rgb(red, green, blue)
                .set_line_join(LineJoinStyle::RoundJoin)
                .set_line_width(points(style.width));
        }
        if style.dash > 0.0 {
            self.content.set_dash_pattern([points(style.dash).max(0.01)], 0.0);
        }
    }

    fn finish_path(&mut self, style: &Style) {
        match (style.fill, style.stroke) {
            (Some(_), Some(_)) => self.content.fill_nonzero_and_stroke(),
            (Some(_), None) => self.content.fill_nonzero(),
            (None, _) => self.content.stroke(),
        };
    }

    /// From here on the origin is the start of the baseline, and the unit is an em.
    fn start_line(&mut self, at: Point, size: f64, is_turned: bool) {
        let ([x, y], em) = (self.place(at), points(size));
        self.content.transform(if is_turned { [0.0, em, -em, 0.0, x, y] } else { [em, 0.0, 0.0, em, x, y] });
    }

    fn text(&mut self, text: &str, is_bold: bool) {
        if font::covers(text) {
            return self.show(text, is_bold);
        }
        // So that it can still be found and copied.
        self.content
            .begin_marked_content_with_properties(Name(b"Span"))
            .properties()
            .actual_text(TextStr(text));
        match self.lettering(text, is_bold) {
            Some(index) => self.show_lettering(index, font::width(text, is_bold)),
            None => self.show(text, is_bold),
        }
        self.content.end_marked_content();
    }

    /// Over invisible letters, which give a reader something to select.
    fn show_lettering(&mut self, index: usize, room: f64) {
        let Lettering { width, pixels } = &self.used.letterings[index].1;
        let natural = LINE_HEIGHT * (width * width) as f64 / pixels.len() as f64;
        let matrix = [natural.min(room), 0.0, 0.0, LINE_HEIGHT, 0.0, BASELINE - LINE_HEIGHT];
        self.content.save_state().transform(matrix.map(|part| part as f32));
        self.content.x_object(Name(picture_name(index).as_bytes())).restore_state();
        self.content.set_text_rendering_mode(TextRenderingMode::Invisible);
        self.show(&"n".repeat((matrix[0] * 1.8).ceil() as usize), false);
    }

    fn lettering(&mut self, text: &str, is_bold: bool) -> Option<usize> {
        let (key, known) = ((text.to_owned(), is_bold), &mut self.used.letterings);
        known.iter().position(|(other, _)| *other == key).or_else(|| {
            let is_picture = |drawn: &Lettering| drawn.width > 0 && drawn.pixels.len() >= drawn.width;
            known.push((key, (self.letter)(text, is_bold).filter(is_picture)?));
            Some(known.len() - 1)
        })
    }

    fn show(&mut self, text: &str, is_bold: bool) {
        let mut codes = Vec::new();
        for character in text.chars() {
            let glyph = font::glyph(character).unwrap_or(0);
            self.used.glyphs.entry(glyph).or_insert(character);
            codes.extend(glyph.to_be_bytes());
        }
        if is_bold {
            self.content.set_text_rendering_mode(TextRenderingMode::FillStroke);
            self.content.set_line_width(BOLD_SPREAD as f32).set_char_spacing(BOLD_SPREAD as f32);
        }
        self.content.begin_text().set_font(FONT_NAME, 1.0).show(Str(&codes)).end_text();
    }
}
