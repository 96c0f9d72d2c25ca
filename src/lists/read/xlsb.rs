//! xlsb workbooks, as in Microsoft's [MS-XLSB].
//!
//! calamine reads the values. It gives neither merged cells nor number formats, and it trusts the sizes that
//! records state, so the records are walked here first.

use super::archive::{damaged, open, part};
use super::cells::{FormatUnit, WorkbookBuilder, cell_of, number_at, unit_of_format, utf16};
use crate::lists::limits::SizeLimits;
use crate::lists::sheet::Worksheet;
use crate::text::Message;
use calamine::{Dimensions, Reader, Xlsb};
use quick_xml::events::Event;
use std::collections::HashMap;
use std::io::{Cursor, Write};
use std::ops::RangeInclusive;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

const ROW: u32 = 0;
const SHARED_CELL: u32 = 7;
/// Each is the cell of `SHORT_TO_WHOLE` less, in the column after the last cell's.
const SHORT_CELLS: RangeInclusive<u32> = 12..=18;
const SHORT_TO_WHOLE: u32 = 11;
const SHARED_TEXT: u32 = 19;
const FORMAT: u32 = 44;
const XF: u32 = 47;
const DIMENSIONS: u32 = 148;
const SHEET: u32 = 156;
const SHARED_TEXTS: u32 = 159;
const MERGE_CELL: u32 = 176;
const CELL_XFS: u32 = 617;
/// The least size of each kind of cell, from kind 2 on.
const CELL_BYTES: [usize; 10] = [12, 9, 9, 16, 12, 12, 12, 16, 9, 9];

#[derive(Default)]
struct SheetLayout {
    /// By row and column.
    units: HashMap<(u32, u32), FormatUnit>,
    merges: Vec<Dimensions>,
}

pub(super) fn read(file: &[u8], limits: SizeLimits) -> Result<Vec<Worksheet>, Message> {
    let rewritten = with_whole_cells(file)?;
    let file = rewritten.as_deref().unwrap_or(file);
    let mut archive = open(file)?;
    let mut part = |name: &str| {
        part(&mut archive, &format!("xl/{}", name.trim_start_matches("/xl/"))).unwrap_or_default()
    };
    let paths = sheet_paths(&part("workbook.bin"), &part("_rels/workbook.bin.rels")).ok_or(damaged(()))?;
    let styles = styles(&part("styles.bin")).ok_or(damaged(()))?;
    let texts = text_count(&part("sharedStrings.bin")).ok_or(damaged(()))?;
    let mut workbook = Xlsb::new(Cursor::new(file)).map_err(damaged)?;
    let mut builder = WorkbookBuilder::new(limits);
    for listed in workbook.sheets_metadata().to_vec() {
        if !builder.start_listed(&listed) {
            continue;
        }
        let sheet = part(paths.get(&listed.name).ok_or(damaged(()))?);
        builder.spend(sheet.len() / 100)?;
        let SheetLayout { units, merges } = survey(&sheet, &styles, texts).ok_or(damaged(()))?;
        let mut reader = workbook.worksheet_cells_reader(&listed.name).map_err(damaged)?;
        while let Some(found) = reader.next_cell().map_err(damaged)? {
            let place = found.get_position();
            if !builder.put(place, cell_of(found.get_value(), units.get(&place).copied()))? {
                break;
            }
        }
        builder.end_sheet(&merges)?;
    }
    Ok(builder.finish())
}

/// Some programs leave out a cell's column where it follows from the last one's, and calamine passes over
/// such cells without a word. `None` if there are none.
fn with_whole_cells(file: &[u8]) -> Result<Option<Vec<u8>>, Message> {
    let mut archive = open(file)?;
    let names: Vec<String> = archive.file_names().flatten().map(|name| name.to_string()).collect();
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let (mut writer, mut has_short_cells) = (ZipWriter::new(Cursor::new(Vec::new())), false);
    for name in names {
        let mut content = part(&mut archive, &name).ok_or(damaged(()))?;
        if name.starts_with("xl/worksheets/") && name.ends_with(".bin") {
            let records = records(&content).ok_or(damaged(()))?;
            has_short_cells |= records.iter().any(|(kind, _)| SHORT_CELLS.contains(kind));
            content = whole_cells(&records);
        }
        writer.start_file(name, stored).map_err(damaged)?;
        writer.write_all(&content).map_err(damaged)?;
    }
    has_short_cells.then(|| Ok(writer.finish().map_err(damaged)?.into_inner())).transpose()
}

fn whole_cells(records: &[(u32, &[u8])]) -> Vec<u8> {
    let (mut sheet, mut next_column) = (Vec::new(), 0_u32);
    for &(kind, record) in records {
        let (kind, record) = match SHORT_CELLS.contains(&kind) {
            true => (kind - SHORT_TO_WHOLE, [&next_column.to_le_bytes(), record].concat()),
            false => (kind, record.to_vec()),
        };
        match kind {
            ROW => next_column = 0,
            1..=11 => next_column = number_at::<4>(&record, 0).unwrap_or(0).saturating_add(1),
            _ => {}
        }
        for mut number in [kind as usize, record.len()] {
            while number > 0x7f {
                sheet.push(number as u8 | 0x80);
                number >>= 7;
            }
            sheet.push(number as u8);
        }
        sheet.extend(record);
    }
    sheet
}

/// The type and the content of each record. `None` if the part is cut.
fn records(mut part: &[u8]) -> Option<Vec<(u32, &[u8])>> {
    // Seven bits to a byte, and the eighth says that more follow.
    fn number(part: &mut &[u8]) -> Option<u32> {
        let size = part.iter().take(4).position(|byte| byte & 0x80 == 0)? + 1;
        Some(
            part.split_off(..size)?.iter().rev().fold(0, |number, byte| number << 7 | u32::from(byte & 0x7f)),
        )
    }
    let mut records = Vec::new();
    while !part.is_empty() {
        let (kind, size) = (number(&mut part)?, number(&mut part)?);
        records.push((kind, part.split_off(..size as usize)?));
    }
    Some(records)
}

/// How many shared texts calamine will have: no more than the part says that it has.
fn text_count(part: &[u8]) -> Option<usize> {
    let records = records(part)?;
    let stated =
        records.iter().find(|it| it.0 == SHARED_TEXTS).map_or(Some(0), |it| number_at::<4>(it.1, 4))?;
    Some(records.iter().filter(|it| it.0 == SHARED_TEXT).count().min(stated as usize))
}

/// The text at this place, and the place after it.
fn text_at(record: &[u8], place: usize) -> Option<(String, usize)> {
    let end = (number_at::<4>(record, place)? as usize).checked_mul(2)?.checked_add(place + 4)?;
    Some((utf16(record.get(place + 4..end)?), end))
}

/// By the sheets' names.
fn sheet_paths(workbook: &[u8], relations: &[u8]) -> Option<HashMap<String, String>> {
    let (mut reader, mut targets) = (quick_xml::Reader::from_reader(relations), HashMap::new());
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) | Event::Empty(tag) => {
                let value = |name| Some(tag.try_get_attribute(name).ok()??.value.into_owned());
                targets.extend(value("Id").zip(value("Target")));
            }
            Event::Eof => break,
            _ => {}
        }
    }
    let path = |(_, record): (u32, &[u8])| {
        let (relation, end) = text_at(record, 8)?;
        Some((text_at(record, end)?.0, targets.get(&relation)?.clone()))
    };
    records(workbook)?.into_iter().filter(|(kind, _)| *kind == SHEET).map(path).collect()
}

/// The unit of each style.
fn styles(part: &[u8]) -> Option<Vec<Option<FormatUnit>>> {
    let (mut formats, mut styles) = (HashMap::new(), Vec::new());
    for (kind, record) in records(part)? {
        match kind {
            FORMAT => _ = formats.insert(number_at::<2>(record, 0)?, unit_of_format(&text_at(record, 2)?.0)),
            // Those before it are the named styles.
            CELL_XFS => styles.clear(),
            XF => styles.push(formats.get(&number_at::<2>(record, 2)?).copied().flatten()),
            _ => {}
        }
    }
    Some(styles)
}

fn survey(sheet: &[u8], styles: &[Option<FormatUnit>], texts: usize) -> Option<SheetLayout> {
    let (mut layout, mut row) = (SheetLayout::default(), 0);
    for (kind, record) in records(sheet)? {
        let number = |place| number_at::<4>(record, place);
        match kind {
            ROW => row = number(0)?,
            DIMENSIONS if record.len() < 16 => return None,
            SHARED_CELL if number(8)? as usize >= texts => return None,
            2..=11 if record.len() < CELL_BYTES[kind as usize - 2] => return None,
            2..=11 => {
                let unit = styles.get(number_at::<3>(record, 4)? as usize).copied().flatten();
                layout.units.extend(Some((row, number(0)?)).zip(unit));
            }
            MERGE_CELL => {
                layout.merges.push(Dimensions::new((number(0)?, number(8)?), (number(4)?, number(12)?)))
            }
            _ => {}
        }
    }
    Some(layout)
}
