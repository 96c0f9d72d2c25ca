//! A file as people really save it gives the same list as a clean one.

use super::{faults, products, read, refusal};
use crate::lists::limits::{MOST_BYTES, MOST_PRODUCTS};
use encoding_rs::{MACINTOSH, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

const CLEAN: &str = "Name,Diameter (mm),Weight (kg)\nCrème 10 L,286.5,11.4\nDrum,585,235\n";
const EXPECTED: [&str; 2] = ["Crème 10 L|286.5 mm|11.4 kg", "Drum|585 mm|235 kg"];

#[test]
fn any_encoding_gives_the_same_list() {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{CLEAN}");
    for file in [
        CLEAN.as_bytes().to_vec(),
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        utf16(CLEAN, u16::to_be_bytes),
        WINDOWS_1252.encode(CLEAN).0.to_vec(),
        MACINTOSH.encode(CLEAN).0.to_vec(),
    ] {
        assert_eq!(products(&read(&file)), EXPECTED, "{file:?}");
    }
}

#[test]
fn code_pages_are_told_apart_by_their_letters() {
    for (page, header, name) in [
        (WINDOWS_1250, "Név;Átmérő", "Fűzöld vödör"),
        (WINDOWS_1250, "Name;Diameter", "Fehér festékesvödör, erős"),
        (WINDOWS_1250, "Name;Diameter", "Wiadro żółte, pojemność 10 l, z pałąkiem"),
        (WINDOWS_1252, "Nom;Diamètre", "Fût à encre"),
        (WINDOWS_1252, "Nom;Diameter", "Fût"),
        (WINDOWS_1252, "Name;Ø", "Eimer weiß, größer"),
        (WINDOWS_1251, "Name;Diameter", "Ведро для краски"),
    ] {
        let text = format!("{header}\r\n{name};300\r\n");
        assert_eq!(products(&read(page.encode(&text).0)), [format!("{name}|300 mm")]);
    }
    assert_eq!(products(&read(b"Name,\xc3\x98\nCr\xe8me,300")), ["Crème|300 mm"]);
}

#[test]
fn any_layout_gives_the_same_list() {
    let german = "Name;Durchmesser (mm);Gewicht (kg)\nCrème 10 L;286,5;11,4\nDrum;585;235\n";
    for file in [
        &CLEAN.replace('\n', "\r\n"),
        &CLEAN.replace('\n', "\r"),
        &CLEAN.replace('\n', "\n\n,,\n  \n"),
        &CLEAN.replace('\n', ",\n"),
        &CLEAN.replace(',', "\t"),
        &CLEAN.replace(',', " | "),
        &format!("Bucket diameters, 2025\n\nExported by,Stores\n{CLEAN}Total,871.5,246.4\n"),
        &format!("sep=;\n{german}"),
        german,
        "\"Name\", \"Diameter, mm\", \"Weight\"\n\"Crème\n10 L\", \"286,5\", \"11,4\"\nDrum, 585, 235",
        "WEIGHT;dIAMETER;NAME\n11,4 KG;286,5mm;Crème\u{a0}10 L\n235 kilo;Ø 585 mm;Drum",
        "Name,Diameter,Weight\n,mm,kg\nCrème 10 L,286.5,11.4\nName,Diameter,Weight\nDrum,5.85E+02,235.0",
        "Name,Diameter,Unit,Weight\nCrème 10 L,286.5,MM,11.4\nDrum,585,mm,235",
    ] {
        assert_eq!(products(&read(file)), EXPECTED, "{file}");
    }
}

#[test]
fn headings_are_known_in_five_languages() {
    for header in [
        "Product;Top diameter in cm;Bottom Ø cm;Height [cm];Gross weight;Qty",
        "product_name;diameter_cm;base_diameter_cm;height_cm;weight_kg;quantity",
        "ProductName;DiameterCm;BaseDiameter;Height;WeightKg;OrderQty",
        "Omschrijving;Diameter boven (cm);Bodemdiameter;Hoogte;Brutogewicht;Aantal",
        "Désignation;Diamètre supérieur (cm);Diamètre du fond;Hauteur;Poids brut;Quantité",
        "Artikelbezeichnung;Außendurchmesser (cm);Ø unten;Höhe;Gewicht;Stückzahl",
        "Megnevezés;Átmérő (cm);Alsó átmérő;Magasság;Tömeg;Mennyiség (db)",
        "NÉV;A\u{301}TME\u{301}RO\u{30b} CM;TALPÁTMÉRŐ;MAGASSÁG;SÚLY;DARAB",
    ] {
        let import = read(format!("{header}\nPail;28,6;25;22,6;11,4;1 200 pcs"));
        assert_eq!(products(&import), ["Pail|28.6 cm|25 cm|22.6 cm|11.4 kg|1200"], "{header}");
    }
}

#[test]
fn the_filled_bucket_is_told_from_its_pallet_and_its_contents() {
    let import = read(
        "SKU,Name,Ø,Pallet height,Height,Net weight,Tare weight,Gross weight,Qty per pallet\n007,A,300,1800,250,10,1,11,45",
    );
    assert_eq!(products(&import), ["A|300 mm|250 mm|11 kg"]);
    assert_eq!(import.list.columns, ["SKU", "Pallet height", "Net weight", "Tare weight", "Qty per pallet"]);
    assert_eq!(import.list.products[0].other, ["007", "1800", "10", "1", "45"]);
}

#[test]
fn headings_that_only_sound_like_a_field_are_kept() {
    for (header, expected) in [
        ("Lid height;Height incl. lid;Order no", "250 mm"),
        ("Max height;Height;Füllmenge", "250 mm"),
        ("Höhe;Gesamthöhe;Quantity (l)", "250 mm"),
        ("Total weight;Weight kg;Sort order", "250 kg"),
    ] {
        let import = read(format!("Name;Diameter (in) top;{header}\n---;---\nA;12;240;250;10"));
        assert_eq!(products(&import), [format!("A|12 in|{expected}")], "{header}");
    }
}

#[test]
fn a_merged_heading_spreads_over_its_columns() {
    let import = read("Name;Diameter (mm);;Height\n;base;top;\nA;250;286;226");
    assert_eq!(products(&import), ["A|286 mm|250 mm|226 mm"]);
}

#[test]
fn pasted_cells_need_no_header() {
    assert_eq!(products(&read("Pail Ø 300\t300\nDrum\t58,5 cm\n")), ["Pail Ø 300|300 mm", "Drum|58.5 cm"]);
}

#[test]
fn quotes_that_enclose_nothing_are_text() {
    let import = read("Name,Diameter\n\"Big pail,300\n5 gal,11 7/8\"\n\"A \"\"B\"\"\",200\n");
    assert_eq!(products(&import), ["\"Big pail|300 mm", "5 gal|11.875 in", "A \"B\"|200 mm"]);
}

#[test]
fn a_name_on_two_lines_may_hold_a_separator_and_a_number() {
    assert_eq!(products(&read("Name;Ø\n\"Red;5 L\nwith lid\";300")), ["Red;5 L with lid|300 mm"]);
}

#[test]
fn a_bad_row_has_its_line_and_cause() {
    let import = read(
        "Title\r\rName,Diameter,Base diameter,Weight\r\"Two\rlines\",300,,n/a\rB,abc,,\r\rC,,,\r,300,,\rD,-5,,\r\
         E,300,310,\rF,300,,heavy\rG,286,5,250,\rH,300,,",
    );
    let expected = [
        (6, "diameter", "input.notNumber"),
        (8, "diameter", "input.empty"),
        (9, "name", "list.noName"),
        (10, "diameter", "input.negative"),
        (11, "base-diameter", "input.wideBase"),
        (12, "weight", "input.notNumber"),
        (13, "diameter", "list.extraCells"),
    ];
    assert_eq!(faults(&import), expected.map(|(line, field, key)| (line, field.to_owned(), key)));
    assert_eq!(import.list.products.len(), 9);
}

#[test]
fn what_is_passed_over_is_named() {
    let import = read("Price list\nName,Diameter\nA,300\nTotal Care 5 L,200\nB,28\nC,310\nGrand total,838");
    let notes: Vec<String> = import.notes.iter().map(|note| note.english(Default::default())).collect();
    assert!(notes[0].ends_with("1 (“Price list”), 7 (“Grand total”)."), "{notes:?}");
    assert!(notes[1].ends_with("Check line 5 (“28”)."), "{notes:?}");
    assert_eq!(import.list.products.len(), 4);
}

#[test]
fn limits_and_other_formats_are_refused_with_the_reason() {
    let list_of = |rows| format!("Name,Diameter\n{}", "A,300\n".repeat(rows));
    assert_eq!(read(list_of(MOST_PRODUCTS)).list.products.len(), MOST_PRODUCTS);
    assert_eq!(refusal(list_of(MOST_PRODUCTS + 1)), "list.tooManyRows");
    assert_eq!(refusal(list_of(10 * MOST_PRODUCTS)), "list.tooManyRows");
    assert_eq!(refusal(vec![b'a'; MOST_BYTES + 1]), "list.tooLarge");
    assert_eq!(refusal(format!("Name,Diameter\nA,300{}x", ",".repeat(5000))), "list.tooManyColumns");
    assert_eq!(refusal(""), "list.noRows");
    assert_eq!(refusal("Name,Diameter\n"), "list.noRows");
    assert_eq!(refusal("%PDF-1.7\n1 0 obj"), "list.notList");
    assert_eq!(refusal(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\x02\0\0\x03\x04\x08\x06"), "list.notList");
    assert_eq!(refusal(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), "list.oldWorkbook");
}
