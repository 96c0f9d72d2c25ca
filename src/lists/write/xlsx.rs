//! One sheet of text and numbers. A crate for all of xlsx would double the download of the documents module.

use super::report::{Content, Report};
use crate::lists::limits::EXPORT_SHEET;
use crate::lists::sheet::{column_letters, looks_like_formula};
use std::io::{self, Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const SPREADSHEET: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";
/// Excel calls a file with a longer cell damaged. It counts in UTF-16.
const LONGEST_TEXT: usize = 16_000;

/// Style 0 is plain, 1 is a heading, and 2 stays text even when the cell is edited.
const STYLES: &str = concat!(
    r#"<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>"#,
    r#"<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>"#,
    r#"<fills count="2"><fill><patternFill patternType="none"/></fill>"#,
    r#"<fill><patternFill patternType="gray125"/></fill></fills>"#,
    r#"<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>"#,
    r#"<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>"#,
    r#"<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>"#,
    r#"<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" quotePrefix="1"/>"#,
    r#"<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/></cellXfs>"#,
    r#"<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>"#,
);

impl Report {
    pub fn xlsx(&self) -> io::Result<Vec<u8>> {
        let relations = |targets: &[(&str, &str)]| {
            let links = targets.iter().enumerate().map(|(index, (kind, target))| {
                format!(
                    r#"<Relationship Id="rId{}" Type="{RELATIONS}/{kind}" Target="{target}"/>"#,
                    index + 1
                )
            });
            format!(
                r#"<Relationships xmlns="{PACKAGE}/relationships">{}</Relationships>"#,
                links.collect::<String>()
            )
        };
        let kinds = [("workbook", "sheet.main"), ("worksheets/sheet1", "worksheet"), ("styles", "styles")]
            .map(|(part, kind)| {
                format!(r#"<Override PartName="/xl/{part}.xml" ContentType="{SPREADSHEET}.{kind}+xml"/>"#)
            })
            .concat();
        let defaults = concat!(
            r#"<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>"#,
            r#"<Default Extension="xml" ContentType="application/xml"/>"#,
        );
        let sheets = format!(r#"<sheets><sheet name="{EXPORT_SHEET}" sheetId="1" r:id="rId1"/></sheets>"#);
        let parts = [
            (
                "[Content_Types].xml",
                format!(r#"<Types xmlns="{PACKAGE}/content-types">{defaults}{kinds}</Types>"#),
            ),
            ("_rels/.rels", relations(&[("officeDocument", "xl/workbook.xml")])),
            (
                "xl/workbook.xml",
                format!(
                    r#"<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><bookViews><workbookView/></bookViews>{sheets}</workbook>"#
                ),
            ),
            (
                "xl/_rels/workbook.xml.rels",
                relations(&[("worksheet", "worksheets/sheet1.xml"), ("styles", "styles.xml")]),
            ),
            ("xl/styles.xml", format!(r#"<styleSheet xmlns="{MAIN}">{STYLES}</styleSheet>"#)),
            ("xl/worksheets/sheet1.xml", self.worksheet()),
        ];
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, content) in parts {
            archive.start_file(name, SimpleFileOptions::default().compression_level(Some(3)))?;
            archive.write_all(br#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#)?;
            archive.write_all(content.as_bytes())?;
        }
        Ok(archive.finish()?.into_inner())
    }

    fn worksheet(&self) -> String {
        let letters: Vec<String> = (0..self.rows[0].len()).map(column_letters).collect();
        let mut xml = format!(r#"<worksheet xmlns="{MAIN}"><sheetViews><sheetView workbookViewId="0">"#);
        xml += r#"<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>"#;
        xml += "</sheetView></sheetViews><cols>";
        for column in 0..letters.len() {
            let (number, width) = (column + 1, self.width_of(column));
            xml += &format!(r#"<col min="{number}" max="{number}" width="{width}" customWidth="1"/>"#);
        }
        xml += "</cols><sheetData>";
        for (line, row) in (1..).zip(&self.rows) {
            xml += &format!(r#"<row r="{line}">"#);
            for (letters, content) in letters.iter().zip(row) {
                xml += &match content {
                    Content::Empty => continue,
                    Content::Number(number) => format!(r#"<c r="{letters}{line}"><v>{number}</v></c>"#),
                    Content::Text(text) => {
                        let style = if line == 1 { 1 } else { 2 * u8::from(looks_like_formula(text)) };
                        let text = escaped(text);
                        format!(
                            r#"<c r="{letters}{line}" s="{style}" t="inlineStr"><is><t>{text}</t></is></c>"#
                        )
                    }
                };
            }
            xml += "</row>";
        }
        xml + "</sheetData></worksheet>"
    }

    /// In characters.
    fn width_of(&self, column: usize) -> usize {
        let lengths = self.rows.iter().take(1000).map(|row| match &row[column] {
            Content::Text(text) => text.chars().count(),
            Content::Empty | Content::Number(_) => 0,
        });
        (lengths.max().unwrap_or(0) + 3).clamp(10, 50)
    }
}

fn escaped(text: &str) -> String {
    // In a workbook, _x0041_ stands for the letter A unless its first underscore is escaped in the same way.
    let is_escape = |rest: &[u8]| match rest.get(..7) {
        Some([b'_', b'x', digits @ .., b'_']) => digits.iter().all(u8::is_ascii_hexdigit),
        _ => false,
    };
    let mut written = String::new();
    for (index, character) in text.char_indices().take(LONGEST_TEXT) {
        match character {
            '&' => written += "&amp;",
            '<' => written += "&lt;",
            '>' => written += "&gt;",
            '_' if is_escape(&text.as_bytes()[index..]) => written += "_x005F_",
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => written.push(' '),
            _ => written.push(character),
        }
    }
    written
}
