use crate::model::{Entries, Question};
use crate::text::Unit;

fn doubts_in(unit: Unit, values: &str) -> String {
    let mut entries = Entries::plain(values.split('&').filter_map(|pair| pair.split_once('=')));
    entries.0.iter_mut().for_each(|entry| entry.reading.unit = unit);
    let doubts = Question::read(&entries).unwrap().doubts.into_iter();
    let said = doubts.map(|doubt| format!("{}={}", doubt.field, doubt.suggestion.as_deref().unwrap_or("?")));
    said.collect::<Vec<_>>().join("&")
}

#[test]
fn a_slipped_unit_is_doubted_with_the_unit_that_was_meant() {
    for (values, expected) in [
        ("diameter=295&height=38&weight=22&max-height=1800&quantity=1100", "height=38 cm"),
        ("diameter=295&height=38", "height=38 cm"),
        ("diameter=295&height=0.38&weight=22", "height=0.38 m"),
        ("diameter=29.5", "diameter=29.5 cm"),
        ("diameter=29.5&height=380", "diameter=29.5 cm"),
        ("diameter=29.5&height=38&weight=22", "diameter=29.5 cm&height=38 cm"),
        ("diameter=58.5&height=880&weight=220", "diameter=58.5 cm"),
        ("diameter=585&height=88&weight=220", "height=88 cm"),
        ("diameter=58.5&height=88&weight=220kg", "diameter=58.5 cm&height=88 cm"),
        ("diameter=58.5&height=88&weight=235", "diameter=58.5 cm&height=88 cm"),
        ("diameter=38&height=200", "diameter=38 cm"),
        ("diameter=66&height=115&weight=350", "weight=350 g"),
        ("diameter=295&weight=22000", "weight=22000 g"),
        ("diameter=295&height=380&weight=0.9", "weight=?"),
        ("count=10&height=38&weight=22", "height=38 cm"),
        ("diameter=295&height=380&max-height=180", "max-height=180 cm"),
        ("diameter=295&max-height=1,8&max-weight=1.2", "max-height=1,8 m&max-weight=1.2 t"),
        (
            "diameter=295&vehicle-length=1360&vehicle-width=2.48",
            "vehicle-length=1360 cm&vehicle-width=2.48 m",
        ),
        ("diameter=295&pallet-height=14.4&vehicle-payload=24", "pallet-height=14.4 cm&vehicle-payload=24 t"),
        (
            "pallet=gma&diameter=12&height=14.5&max-height=72",
            "diameter=12 in&height=14.5 in&max-height=72 in",
        ),
        ("diameter=11.9&height=14.5&weight=48", "diameter=11.9 in&height=14.5 in&weight=48 lb"),
        ("diameter=11.9in&height=14.5&weight=48lb", "height=14.5 in"),
        ("diameter=11.9in&height=14.5in&weight=48", "weight=48 lb"),
        ("diameter=0.585m&height=0.88&weight=0.22", "height=0.88 m&weight=0.22 t"),
        ("diameter=295&top-load=60000", "top-load=60000 g"),
        ("pallet=120x80&diameter=29.5", "pallet=120x80 cm&diameter=29.5 cm"),
        ("pallet=48x40&count=12", "pallet=48x40 in"),
        ("pallet=130x90&diameter=295", "pallet=130x90 cm"),
    ] {
        assert_eq!(doubts_in(Unit::Millimetre, values), expected, "{values}");
    }
}

#[test]
fn the_rule_follows_the_unit_that_a_page_shows() {
    assert_eq!(
        doubts_in(Unit::Centimetre, "diameter=295&max-height=1800"),
        "diameter=295 mm&max-height=1800 mm"
    );
    assert_eq!(doubts_in(Unit::Centimetre, "diameter=29.5&height=38&weight=22&max-height=180"), "");
    assert_eq!(doubts_in(Unit::Inch, "diameter=11.9&height=14.5&weight=50&max-height=6"), "max-height=6 ft");
}

#[test]
fn real_goods_and_values_with_their_unit_raise_none() {
    for values in [
        "diameter=66&height=115&weight=0.35",
        "diameter=53&height=134&weight=0.27",
        "diameter=85&height=40&weight=0.17",
        "diameter=35&height=120&weight=0.1",
        "diameter=75&height=235&weight=0.2",
        "diameter=295&height=380&weight=22&max-height=1800&max-weight=900&pallet-height=0",
        "diameter=585&height=880&weight=320",
        "diameter=585&weight=220",
        "diameter=35&height=110",
        "diameter=35&weight=0.08",
        "diameter=900",
        "diameter=1000&height=1160&weight=1060&pallet=1200x1000",
        "diameter=286&height=226&weight=35&top-load=0",
        "diameter=11.9in&height=14.5in&weight=22",
        "count=1&height=115&weight=0.35",
        "count=200&height=115&weight=0.35",
        "pallet=300x200&diameter=12&height=40&max-height=120",
        "diameter=29.5mm",
        "diameter=295&height=38mm&weight=22kg&max-height=180mm",
        "pallet=120x80mm&diameter=29.5",
    ] {
        assert_eq!(doubts_in(Unit::Millimetre, values), "", "{values}");
    }
}
