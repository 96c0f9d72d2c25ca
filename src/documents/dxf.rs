//! A layout for CAD, as DXF of AutoCAD 2000: the oldest version that states its unit.

use super::centres::figure;
use crate::model::{Layout, PlacedBucket};

/// The tables, blocks and dictionaries that this version must have, with the handles below `FIRST_HANDLE`.
/// A line is one record, as pairs of a group code and a value.
const FRAME: &str = include_str!("dxf_frame.txt");
const FIRST_HANDLE: usize = 0x100;
const MODEL_SPACE: &str = "1F";

pub(crate) fn write_dxf(layout: &Layout) -> String {
    let [length, width] = layout.deck().sides;
    // In CAD y runs up, and in our drawings down.
    let point =
        |code: u8, [x, y]: [f64; 2]| format!("{code}={} {}={}", figure(x), code + 10, figure(width - y));
    let corners = [[0.0, 0.0], [length, 0.0], [length, width], [0.0, width], [0.0, 0.0]];
    let edges = corners.windows(2).map(|ends| {
        ("LINE", "PALLET", format!("100=AcDbLine {} {}", point(10, ends[0]), point(11, ends[1])))
    });
    let buckets = layout.buckets().flat_map(|PlacedBucket { centre, diameter }| {
        let centre = point(10, centre);
        [
            ("CIRCLE", "BUCKETS", format!("100=AcDbCircle {centre} 40={}", figure(diameter / 2.0))),
            ("POINT", "CENTRES", format!("100=AcDbPoint {centre}")),
        ]
    });
    let entity = |((kind, layer, shape), handle)| {
        format!("0={kind} 5={handle:X} 330={MODEL_SPACE} 100=AcDbEntity 8={layer} {shape}")
    };
    let entities: Vec<String> = edges.chain(buckets).zip(FIRST_HANDLE..).map(entity).collect();
    let view = format!("{} 40={}", point(12, [length / 2.0, width / 2.0]), figure(1.1 * length.max(width)));
    FRAME
        .replace(
            "{extents}",
            &format!("9=$EXTMIN 10=0 20=0 30=0 9=$EXTMAX {} 30=0", point(10, [length, 0.0])),
        )
        .replace("{next_handle}", &format!("{:X}", FIRST_HANDLE + entities.len()))
        .replace("{view}", &view)
        .replace("{entities}", &entities.join("\n"))
        .split_whitespace()
        .filter_map(|pair| pair.split_once('='))
        .map(|(code, value)| format!("{code:>3}\r\n{value}\r\n"))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Deck;

    #[test]
    fn a_bucket_at_the_top_of_the_drawing_is_at_the_top_in_cad_and_has_its_own_size() {
        let deck = Deck { sides: [1200.0, 800.0], gap: 0.0, margin: 0.0 };
        let layout =
            Layout::checked_mixed(deck, vec![400.0, 150.0], vec![[200.0; 2], [900.0, 75.0]]).unwrap();
        let dxf = write_dxf(&layout).split_whitespace().collect::<Vec<_>>().join(" ");
        for part in [
            "$ACADVER 1 AC1015",
            "$INSUNITS 70 4",
            "8 PALLET 100 AcDbLine 10 1200 20 800 11 1200 21 0",
            "8 BUCKETS 100 AcDbCircle 10 200 20 600 40 200",
            "8 BUCKETS 100 AcDbCircle 10 900 20 725 40 75",
            "8 CENTRES 100 AcDbPoint 10 900 20 725 0 ENDSEC",
        ] {
            assert!(dxf.contains(part), "{part} is not in {dxf}");
        }
    }
}
