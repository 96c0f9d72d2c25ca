//! The centres for spreadsheets, robots and CAD, in millimetres and with the axes of the JSON.

use crate::model::{Layout, PlacedBucket};

/// Without the noise of the last digits, and still far inside the layout's tolerance.
fn figure(millimetres: f64) -> f64 {
    (millimetres * 1e9).round() / 1e9 + 0.0
}

pub(crate) fn write_csv(layout: &Layout) -> String {
    let row = |(index, PlacedBucket { centre: [x, y], diameter })| {
        format!("{},{},{},{}\r\n", index + 1, figure(x), figure(y), figure(diameter))
    };
    "bucket,x_mm,y_mm,diameter_mm\r\n".to_owned() + &layout.buckets().enumerate().map(row).collect::<String>()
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
    for PlacedBucket { centre: [x, y], diameter } in layout.buckets() {
        text += &entity("CIRCLE", "BUCKETS", &[(10, x), (20, y), (40, diameter / 2.0)]);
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Deck;

    #[test]
    fn each_bucket_is_exported_at_its_own_size() {
        let deck = Deck { sides: [1200.0, 800.0], gap: 0.0, margin: 0.0 };
        let layout =
            Layout::checked_mixed(deck, vec![400.0, 150.0], vec![[200.0; 2], [900.0, 75.0]]).unwrap();
        assert!(write_csv(&layout).ends_with("1,200,200,400\r\n2,900,75,150\r\n"));
        let dxf = write_dxf(&layout);
        assert!(dxf.contains(" 40\r\n200\r\n") && dxf.contains(" 40\r\n75\r\n"), "{dxf}");
    }
}
