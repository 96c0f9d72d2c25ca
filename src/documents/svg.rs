//! A scene as an SVG file.

use crate::draw::{Ink, Palette, Scene, Shape, Style};

/// `title` is what a screen reader says. It and the labels may be the user's own text.
pub(crate) fn write_svg(scene: &Scene, palette: &Palette, title: &str) -> String {
    let [width, height] = scene.size;
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="{}" text-anchor="middle" stroke-linejoin="round">"#,
            escape(&palette.font)
        ),
        format!("<title>{}</title>", escape(title)),
        format!(r#"<rect width="100%" height="100%" fill="{}"/>"#, escape(palette.colour(Ink::Paper))),
    ];
    lines.extend(scene.shapes.iter().map(|shape| element(shape, palette)));
    lines.join("\n") + "\n</svg>\n"
}

fn element(shape: &Shape, palette: &Palette) -> String {
    match shape {
        Shape::Polygon { points, style } => {
            let points: Vec<String> = points.iter().map(|[x, y]| format!("{x:.2},{y:.2}")).collect();
            format!(r#"<polygon points="{}" {}/>"#, points.join(" "), paint(style, palette))
        }
        Shape::Circles { centres, radius, style } => {
            let circle = |[x, y]: &[f64; 2]| format!(r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.3}"/>"#);
            format!("<g {}>{}</g>", paint(style, palette), centres.iter().map(circle).collect::<String>())
        }
        Shape::Lines { segments, style } => {
            let segment =
                |[[x, y], [to_x, to_y]]: &[[f64; 2]; 2]| format!("M{x:.2} {y:.2}L{to_x:.2} {to_y:.2}");
            format!(
                r#"<path d="{}" {}/>"#,
                segments.iter().map(segment).collect::<String>(),
                paint(style, palette)
            )
        }
        Shape::Label { at: [x, y], text, size, ink, is_turned } => format!(
            r#"<text transform="translate({x:.2} {y:.2}){}" y="{:.2}" font-size="{size:.1}" fill="{}">{}</text>"#,
            if *is_turned { " rotate(-90)" } else { "" },
            size * 0.35,
            escape(palette.colour(*ink)),
            escape(text)
        ),
        Shape::Text { at: [x, y], text, size, is_bold, width } => format!(
            r#"<text x="{x:.2}" y="{y:.2}" text-anchor="start" font-size="{size:.2}" font-weight="{}" fill="{}"{}>{}</text>"#,
            if *is_bold { "bold" } else { "normal" },
            escape(palette.colour(Ink::Text)),
            width.map_or(String::new(), |ems| {
                format!(r#" textLength="{:.2}" lengthAdjust="spacingAndGlyphs""#, ems * size)
            }),
            escape(text)
        ),
    }
}

fn paint(style: &Style, palette: &Palette) -> String {
    let colour = |ink: Option<Ink>| ink.map_or("none".to_owned(), |ink| escape(palette.colour(ink)));
    let dash =
        if style.dash > 0.0 { format!(r#" stroke-dasharray="{}""#, style.dash) } else { String::new() };
    format!(
        r#"fill="{}" stroke="{}" stroke-width="{:.2}"{dash}"#,
        colour(style.fill),
        colour(style.stroke),
        style.width
    )
}

fn escape(text: &str) -> String {
    // XML has no way at all to write most control characters.
    let printable = text.replace(
        |character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}'),
        " ",
    );
    printable.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        let label = Shape::Label {
            at: [0.0; 2],
            text: "<b>\"A&B\"\0".into(),
            size: 9.0,
            ink: Ink::Text,
            is_turned: false,
        };
        let svg = write_svg(&Scene { size: [9.0; 2], shapes: vec![label] }, &Palette::default(), "</title>");
        assert!(svg.contains(">&lt;b&gt;&quot;A&amp;B&quot; </text>"), "{svg}");
        assert!(svg.contains("<title>&lt;/title&gt;</title>"), "{svg}");
    }
}
