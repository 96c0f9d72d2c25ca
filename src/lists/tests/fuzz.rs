//! Random input for the parsers of lengths and lists. For a long run, set `PROPTEST_CASES`.

use super::workbooks::{packed, parts, rows};
use super::{products, read, read_with};
use crate::lists::product::tidy_figure;
use crate::lists::{Batch, Choices, ColumnUnit, DecimalMark, EXAMPLE, Report, Role};
use crate::model::{Entries, Least, Pallet, Reading, read_count, read_length, read_weight};
use crate::text::{Notation, Unit, read_number};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const NOTATIONS: &[Notation] =
    &[Notation::Unknown, Notation::CommaGroups, Notation::PointGroups, Notation::SpaceGroups];
const OF_NUMBERS: &[&str] = &[
    "0",
    "1",
    "2",
    "7",
    "12",
    "200",
    "000",
    "9999999999",
    ".",
    ",",
    " ",
    "\u{a0}",
    "-",
    "−",
    "+",
    "/",
    "⁄",
    "e",
    "E",
    "e308",
    "e-320",
    "'",
    "’",
    "\"",
    "″",
    "½",
    "⅞",
    "²",
    "٣",
    "Ø",
    "x",
    "×",
    "mm",
    "cm",
    "m",
    "in",
    "ft",
    "kg",
    "t",
    "inf",
    "İ",
    "\u{200b}",
];
const OF_LISTS: &[&str] = &[
    "Name", "Ø", "Diameter", "base", "top", "Höhe", "Weight", "Qty", "Unit", "(cm)", "Total", "sep=", "A",
    "=", "'", "300", "28,5", "1,200", "1.200", "-", "0", "1e400", "mm", "\"", "\"\"", ",", ",", ";", ";",
    "\t", "\n", "\n", "\r", " ", "\0", "İ", "ẞ", "𝐀a", "\u{feff}",
];
const OF_WORKBOOKS: &[&str] = &[
    "<",
    ">",
    "\"",
    "/",
    "&",
    "-1",
    "0",
    "99999999999",
    "1e999",
    "NaN",
    " r=\"ZZZZZZZZ1\"",
    " r=\"A0\"",
    " s=\"1\"",
    " s=\"9\"",
    " t=\"s\"",
    " t=\"d\"",
    " t=\"b\"",
    "<row r=\"4294967295\">",
    "</row>",
    "<c>",
    "<v>",
    "é",
    "_x000D_",
    "<dimension ref=\"B2:A1\"/>",
    "..",
];

fn made_of(pieces: &'static [&'static str], most: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(select(pieces), 0..most).prop_map(|pieces| pieces.concat())
}

/// Reads a file and exports it. Whatever is read must come back from the export.
fn take_through(file: &[u8]) {
    let Ok(import) = read_with(file, &Choices::default()) else { return };
    let count = import.list.products.len();
    let batch = Batch::new(import.list, Entries::default()).unwrap();
    let report = Report::new(&batch, &crate::text::Wording::english(Unit::Millimetre));
    assert_eq!(report.rows.len(), count + 1);
    for export in [report.csv(DecimalMark::Point), report.csv(DecimalMark::Comma), report.xlsx().unwrap()] {
        let source = crate::lists::Source::open(&export, None).unwrap();
        assert_eq!(source.sheets[0].rows.len(), count + 1, "{}", String::from_utf8_lossy(&export));
    }
}

#[test]
fn a_list_with_no_diameters_still_exports_as_a_list() {
    take_through(",;,Ø,Höhe\n;,;Ø".as_bytes());
    take_through("Name;Ø;Weight\n,;,Ø,Höhe\n;,;Ø".as_bytes());
}

#[test]
fn words_in_a_quoted_remark_do_not_choose_the_separator() {
    take_through("\n;28,5base;Höhe,\n,Weight".as_bytes());
    take_through("Name;Ø;Weight\n;28,5base;Höhe,\n,Weight".as_bytes());
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2014), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_value_is_refused_or_in_range(text in made_of(OF_NUMBERS, 8), notation in select(NOTATIONS)) {
        let reading = Reading { notation, ..Reading::default() };
        prop_assert!(read_number(&text, notation).ok().is_none_or(|(value, _)| value.is_finite()));
        let length = read_length(&text, reading, Least::AboveZero).ok();
        let sides = Pallet::read(&text, reading).ok().map(|pallet| pallet.sides).into_iter().flatten();
        let weight = read_weight(&text, reading, Least::AboveZero).ok();
        prop_assert!(length.into_iter().chain(sides).chain(weight).all(|it| (0.001..=1e6).contains(&it)));
        prop_assert!(read_count(&text, reading, 500).ok().is_none_or(|count| (1..=500).contains(&count)));
    }

    #[test]
    fn a_stored_length_means_what_was_typed(text in made_of(OF_NUMBERS, 7), notation in select(NOTATIONS)) {
        let typed = read_length(&text, Reading { unit: Unit::Inch, notation }, Least::AboveZero);
        let stored = tidy_figure(Role::Diameter, &text, notation, Some(ColumnUnit::In));
        prop_assert_eq!(read_length(&stored, Reading::default(), Least::AboveZero).ok(), typed.ok());
    }

    #[test]
    fn any_text_is_read_or_refused(header in made_of(OF_LISTS, 8), body in made_of(OF_LISTS, 40)) {
        take_through(format!("{header}\n{body}").as_bytes());
        take_through(format!("Name;Ø;Weight{header}\n{body}").as_bytes());
    }

    #[test]
    fn damaged_bytes_are_read_or_refused(damage in prop::collection::vec(any::<(Index, u8)>(), 1..6), is_packed: bool) {
        let workbook = || packed(&parts(&[(r#"name="A""#, rows("Name;Ø\nA;=300"))], ">"));
        let mut file = if is_packed { workbook() } else { EXAMPLE.as_bytes().to_vec() };
        for (place, byte) in damage {
            *place.get_mut(&mut file) = byte;
        }
        take_through(&file);
    }

    #[test]
    fn damaged_parts_are_read_or_refused(
        damage in prop::collection::vec((any::<(Index, Index)>(), 0..4_usize, select(OF_WORKBOOKS)), 1..4),
    ) {
        let sheet = rows("<c r=\"A1\" t=\"s\"><v>0</v></c>;Ø\nA;=300\nB;<c s=\"1\"><v>45440</v></c>");
        let mut parts = parts(&[(r#"name="A""#, sheet)], r#"uniqueCount="1"><si><t>Name</t></si>"#);
        for ((part, place), cut, piece) in damage {
            // Half of the damage goes to the sheet, which is the first part.
            let (_, content) = &mut parts[part.index(12).saturating_sub(6)];
            let mut characters: Vec<char> = content.chars().collect();
            let start = place.index(characters.len());
            characters.splice(start..characters.len().min(start + cut), piece.chars());
            *content = characters.into_iter().collect();
        }
        take_through(&packed(&parts));
    }

    #[test]
    fn no_name_costs_a_row(names in prop::collection::vec("x[a-cé ,;|\t\n\"'=0-9]{0,8}x", 1..5), separator in select(&[",", ";", "\t"][..])) {
        let line = |name: &String| format!("\"{}\"{separator}300\n", name.replace('"', "\"\""));
        let file = format!("Name{separator}Diameter\n{}", names.iter().map(line).collect::<String>());
        let expected = names.iter().map(|name| format!("{}|300 mm", name.split_whitespace().collect::<Vec<_>>().join(" ")));
        prop_assert_eq!(products(&read(file)), expected.collect::<Vec<_>>());
    }
}
