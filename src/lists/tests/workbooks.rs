use super::{ambiguities, faults, products, read, read_with, refusal};
use crate::lists::Choices;
use crate::lists::limits::MOST_BYTES;
use std::io::{Cursor, Write};

const OFFICE: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const STYLES: &str = r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>"#;

/// The parts of a workbook, from the attributes and the rows of each sheet.
pub(super) fn parts(sheets: &[(&str, String)], shared_texts: &str) -> Vec<(String, String)> {
    let (mut listed, mut links, mut parts) = (String::new(), String::new(), Vec::new());
    for (id, (attributes, rows)) in (1..).zip(sheets) {
        listed += &format!(r#"<sheet {attributes} sheetId="{id}" r:id="r{id}"/>"#);
        links +=
            &format!(r#"<Relationship Id="r{id}" Type="{OFFICE}/worksheet" Target="worksheets/{id}.xml"/>"#);
        parts.push((
            format!("xl/worksheets/{id}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    let root = format!(r#"<Relationship Id="r" Type="{OFFICE}/officeDocument" Target="xl/workbook.xml"/>"#);
    let common = [
        ("_rels/.rels", format!("<Relationships>{root}</Relationships>")),
        ("xl/workbook.xml", format!(r#"<workbook xmlns:r="{OFFICE}"><sheets>{listed}</sheets></workbook>"#)),
        ("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>")),
        ("xl/styles.xml", STYLES.to_owned()),
        ("xl/sharedStrings.xml", format!("<sst {shared_texts}</sst>")),
    ];
    parts.extend(common.map(|(name, content)| (name.to_owned(), content)));
    parts
}

pub(super) fn packed(parts: &[(String, String)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive
            .start_file(name, zip::write::SimpleFileOptions::default().compression_level(Some(1)))
            .unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn workbook(sheets: &[(&str, String)]) -> Vec<u8> {
    packed(&parts(sheets, ">"))
}

/// Cells are cut at semicolons. One that starts with `=` is a number, and one with `<` is XML.
pub(super) fn rows(text: &str) -> String {
    let cell = |text: &str| match text.strip_prefix('=') {
        Some(number) => format!("<c><v>{number}</v></c>"),
        None if text.starts_with('<') => text.to_owned(),
        None => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    text.lines().map(|line| format!("<row>{}</row>", line.split(';').map(cell).collect::<String>())).collect()
}

#[test]
fn the_list_is_found_on_a_later_sheet() {
    let list = rows("Buckets\n\nName;Ø (m);Weight\nA;=0.30000000000000004;=11.125\nB;0,585; 235 ");
    let cover = (r#"name="Cover""#, rows("Read me\nDiameter;at the widest point\nMade by;Stores"));
    let old = (r#"name="Old" state="hidden""#, rows("Name;Ø\nZ;=100"));
    let import = read(workbook(&[cover, (r#"name="List""#, list), old]));
    assert_eq!(products(&import), ["A|0.3 m|11.125 kg", "B|0.585 m|235 kg"]);
    assert_eq!((import.sheet.as_str(), import.header_line), ("List", 3));
}

#[test]
fn two_lists_are_asked_about() {
    let file =
        workbook(&[(r#"name="Pails""#, rows("Name;Ø\nA;=300")), (r#"name="Drums""#, rows("Name;Ø\nB;=585"))]);
    assert_eq!(ambiguities(&read(&file)), ["list.ask.sheet"]);
    let choose =
        |sheet: &str| read_with(&file, &Choices { sheet: Some(sheet.to_owned()), ..Choices::default() });
    assert_eq!(products(&choose("drums").unwrap()), ["B|585 mm"]);
    assert_eq!(products(&choose("1").unwrap()), ["A|300 mm"]);
    assert_eq!(choose("3").err().unwrap().key, "list.unknownSheet");
}

#[test]
fn a_date_or_an_error_is_no_size() {
    let list = rows("Name;Ø\nA;<c s=\"1\"><v>45440</v></c>\nB;<c t=\"e\"><v>#REF!</v></c>\nC;=300");
    let import = read(workbook(&[(r#"name="List""#, list)]));
    assert_eq!(products(&import), ["A|2024-05-28", "B|#REF!", "C|300 mm"]);
    assert_eq!(faults(&import).iter().map(|fault| fault.0).collect::<Vec<_>>(), [2, 3]);
}

#[test]
fn a_small_workbook_cannot_take_much_memory() {
    let sheet = |rows| [(r#"name="List""#, rows)];
    let mut bomb = workbook(&sheet(" ".repeat(MOST_BYTES)));
    assert_eq!(refusal(&bomb), "list.tooLargeUnpacked");
    // The same, with the archive's directory claiming a small size.
    let entry = bomb.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    bomb[entry + 24..entry + 28].copy_from_slice(&100_u32.to_le_bytes());
    assert!(["list.tooLargeUnpacked", "list.damagedWorkbook"].contains(&refusal(&bomb)));

    let shared = sheet(r#"<row><c t="s"><v>0</v></c></row>"#.repeat(1000));
    let long_text = format!("><si><t>{}</t></si>", "x".repeat(30_000));
    assert_eq!(refusal(packed(&parts(&shared, &long_text))), "list.tooLargeUnpacked");
    assert_eq!(refusal(packed(&parts(&shared, r#"uniqueCount="99999999999999">"#))), "list.damagedWorkbook");
    let far_cell = rows("Name;Ø\nA;=300") + r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"#;
    assert_eq!(refusal(workbook(&sheet(far_cell))), "list.tooManyColumns");
}

#[test]
fn an_absurd_cell_address_is_refused() {
    let list = rows("Name;Ø\nA;<c r=\"ZZZZZZZZ2\"><v>300</v></c>");
    assert_eq!(refusal(workbook(&[(r#"name="List""#, list)])), "list.tooManyColumns");
}

#[test]
fn a_cut_workbook_is_refused() {
    let file = workbook(&[(r#"name="List""#, rows("Name;Ø\nA;=300"))]);
    assert_eq!(refusal(&file[..file.len() / 2]), "list.damagedWorkbook");
}
