//! The centres for spreadsheets, robots and CAD, in millimetres and with the axes of the JSON.

use crate::model::Layout;

/// Without the noise of the last digits, and still far inside the layout's tolerance.
fn figure(millimetres: f64) -> f64 {
    (millimetres * 1e9).round() / 1e9 + 0.0
}

pub(crate) fn write_csv(layout: &Layout) -> String {
    let diameter = figure(layout.diameter());
    let row = |(index, [x, y]): (usize, &[f64; 2])| {
        format!("{},{},{},{diameter}\r\n", index + 1, figure(*x), figure(*y))
    };
    "bucket,x_mm,y_mm,diameter_mm\r\n".to_owned()
        + &layout.centres().iter().enumerate().map(row).collect::<String>()
}

/// Release 12, which every CAD program and cutter reads. Its layers are PALLET, BUCKETS and CENTRES.
pub(crate) fn write_dxf(layout: &Layout) -> String {
    let [length, width] = layout.deck().sides;
    let corners = [[0.0, 0.0], [length, 0.0], [length, width], [0.0, width], [0.0, 0.0]];
    let mut text = groups(&[(0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009")]);
    // Unit 4 is the millimetre.
    text += &groups(&[(9, "$INSUNITS"), (70, "4"), (0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES")]);
    for side in corners.windows(2) {
        text += &entity(
            "LINE",
            "PALLET",
            &[(10, side[0][0]), (20, side[0][1]), (11, side[1][0]), (21, side[1][1])],
        );
    }
    for &[x, y] in layout.centres() {
        text += &entity("CIRCLE", "BUCKETS", &[(10, x), (20, y), (40, layout.diameter() / 2.0)]);
        text += &entity("POINT", "CENTRES", &[(10, x), (20, y)]);
    }
    text + &groups(&[(0, "ENDSEC"), (0, "EOF")])
}

fn entity(kind: &str, layer: &str, figures: &[(u8, f64)]) -> String {
    let figures: Vec<_> = figures.iter().map(|&(code, value)| (code, figure(value))).collect();
    groups(&[(0, kind), (8, layer)]) + &groups(&figures)
}

fn groups(groups: &[(u8, impl std::fmt::Display)]) -> String {
    groups.iter().map(|(code, value)| format!("{code:>3}\r\n{value}\r\n")).collect()
}
