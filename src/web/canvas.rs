//! Paints a scene on a canvas.

use crate::draw::{Palette, Picture, Scene, Shape, Style};
use crate::model::Point;
use crate::web::layouts::read_layout;
use crate::web::values::from_js;
use std::f64::consts::{FRAC_PI_2, TAU};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d as Context;

/// Past this many circles they are too small to look round, and are painted a row at a time.
const MOST_ROUND_CIRCLES: usize = 5000;

/// The context is scaled so that its unit is the picture's.
#[cfg(feature = "web-page")]
#[wasm_bindgen(js_name = paintLayout)]
pub fn paint_layout(
    context: &Context,
    layout: &[u8],
    #[wasm_bindgen(unchecked_param_type = "Picture")] picture: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Palette")] palette: JsValue,
) -> Result<(), JsValue> {
    paint(context, &from_js::<Picture>(picture)?.draw(&read_layout(layout)?), &from_js(palette)?)
}

/// Sizes the context's canvas to the scene, and paints it on paper.
pub(super) fn paint_file(context: &Context, scene: &Scene, pixels_per_unit: f64) -> Result<(), JsValue> {
    let (canvas, palette) = (context.canvas().ok_or("the context has no canvas")?, Palette::default());
    canvas.set_width((scene.size[0] * pixels_per_unit) as u32);
    canvas.set_height((scene.size[1] * pixels_per_unit) as u32);
    context.scale(pixels_per_unit, pixels_per_unit)?;
    context.set_fill_style_str(&palette.paper);
    context.fill_rect(0.0, 0.0, scene.size[0], scene.size[1]);
    paint(context, scene, &palette)
}

pub(super) fn paint(context: &Context, scene: &Scene, palette: &Palette) -> Result<(), JsValue> {
    context.set_text_align("center");
    context.set_line_join("round");
    // Hundreds of numbers in a row share their font and colour, which are slow to set.
    let (mut font_size, mut label_ink) = (0.0, None);
    for shape in &scene.shapes {
        if !matches!(shape, Shape::Label { .. }) {
            context.begin_path();
            label_ink = None;
        }
        match shape {
            Shape::Polygon { points, style } => {
                points.iter().for_each(|[x, y]| context.line_to(*x, *y));
                context.close_path();
                finish(context, style, palette)?;
            }
            Shape::Circles { centres, radius, style } if centres.len() > MOST_ROUND_CIRCLES => {
                paint_rows(context, centres, *radius, style, palette)?;
            }
            Shape::Circles { centres, radius, style } => {
                // One by one: a path of many circles is far slower to fill.
                set_style(context, style, palette)?;
                for [x, y] in centres {
                    context.begin_path();
                    context.arc(*x, *y, *radius, 0.0, TAU)?;
                    fill_and_stroke(context, style);
                }
            }
            Shape::Lines { segments, style } => {
                for [start, end] in segments {
                    context.move_to(start[0], start[1]);
                    context.line_to(end[0], end[1]);
                }
                finish(context, style, palette)?;
            }
            Shape::Label { at: [x, y], text, size, ink, is_turned } => {
                if std::mem::replace(&mut font_size, *size) != *size {
                    context.set_font(&format!("500 {}px {}", size.round() as u32, palette.font));
                }
                if label_ink.replace(*ink) != Some(*ink) {
                    context.set_fill_style_str(palette.colour(*ink));
                }
                if *is_turned {
                    context.save();
                    context.rotate(-FRAC_PI_2)?;
                    context.fill_text(text, -y, x + size * 0.35)?;
                    context.restore();
                } else {
                    context.fill_text(text, *x, y + size * 0.35)?;
                }
            }
            Shape::Text { at: [x, y], text, size, is_bold, width } => {
                font_size = 0.0;
                context.save();
                context.set_text_align("left");
                context.set_font(&format!(
                    "{} {}px {}",
                    if *is_bold { 700 } else { 400 },
                    size.round() as u32,
                    palette.font
                ));
                context.set_fill_style_str(&palette.text);
                context.fill_text_with_max_width(
                    text,
                    *x,
                    *y,
                    width.map_or(scene.size[0], |ems| ems * size),
                )?;
                context.restore();
            }
        }
    }
    Ok(())
}

/// Each run of evenly spaced circles becomes one dashed line.
fn paint_rows(
    context: &Context,
    centres: &[Point],
    radius: f64,
    style: &Style,
    palette: &Palette,
) -> Result<(), JsValue> {
    let side = 1.6 * radius;
    set_style(context, &Style { width: side, ..*style }, palette)?;
    let mut rest = centres;
    while let Some(first) = rest.first() {
        let step_at = |index: usize| {
            rest.get(index + 1).map(|next| [next[0] - rest[index][0], next[1] - rest[index][1]])
        };
        let step = step_at(0).unwrap_or([side, 0.0]);
        let is_same = |other: Point| (other[0] - step[0]).abs() + (other[1] - step[1]).abs() < 1e-3;
        let steps = (0..).take_while(|&index| step_at(index).is_some_and(is_same)).count();
        let spacing = (step[0] * step[0] + step[1] * step[1]).sqrt();
        let reach = step.map(|part| part / spacing * side / 2.0);
        context.set_line_dash(&js_sys::Array::of2(&side.into(), &(spacing - side).into()))?;
        context.begin_path();
        context.move_to(first[0] - reach[0], first[1] - reach[1]);
        context.line_to(rest[steps][0] + reach[0], rest[steps][1] + reach[1]);
        context.stroke();
        rest = &rest[steps + 1..];
    }
    Ok(())
}

fn finish(context: &Context, style: &Style, palette: &Palette) -> Result<(), JsValue> {
    set_style(context, style, palette)?;
    fill_and_stroke(context, style);
    Ok(())
}

fn set_style(context: &Context, style: &Style, palette: &Palette) -> Result<(), JsValue> {
    if let Some(ink) = style.fill {
        context.set_fill_style_str(palette.colour(ink));
    }
    if let Some(ink) = style.stroke {
        context.set_stroke_style_str(palette.colour(ink));
        context.set_line_width(style.width);
    }
    let dashes = if style.dash > 0.0 { js_sys::Array::of1(&style.dash.into()) } else { js_sys::Array::new() };
    context.set_line_dash(&dashes)
}

fn fill_and_stroke(context: &Context, style: &Style) {
    if style.fill.is_some() {
        context.fill();
    }
    if style.stroke.is_some() {
        context.stroke();
    }
}
