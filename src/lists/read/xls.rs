//! xls workbooks, as in Microsoft's [MS-XLS].
//!
//! calamine reads the values. It does not give number formats, and it trusts the sizes that records state,
//! so the records are walked here first.

use super::archive::too_large;
use super::cells::{FormatUnit, WorkbookBuilder, cell_of, number_at, unit_of_format, utf16};
use crate::lists::limits::SizeLimits;
use crate::lists::sheet::Worksheet;
use crate::text::Message;
use calamine::{Data, DataRef, Reader, Xls};
use std::collections::HashMap;
use std::io::{Cursor, Read};

const FORMULA: u32 = 0x0006;
const EOF: u32 = 0x000a;
const FILE_PASS: u32 = 0x002f;
const BOUND_SHEET: u32 = 0x0085;
const MUL_RK: u32 = 0x00bd;
const XF: u32 = 0x00e0;
const MERGE_CELLS: u32 = 0x00e5;
const SST: u32 = 0x00fc;
const DIMENSIONS: u32 = 0x0200;
const NUMBER: u32 = 0x0203;
const RK: u32 = 0x027e;
const FORMAT: u32 = 0x041e;
const BOF: u32 = 0x0809;
/// Texts and truth values.
const OTHER_CELLS: [u32; 4] = [0x00d6, 0x00fd, 0x0204, 0x0205];

/// By row and column.
type CellUnits = HashMap<(u32, u32), FormatUnit>;

fn unreadable() -> Message {
    Message::new("list.oldWorkbook")
}

pub(super) fn read(file: &[u8], limits: SizeLimits) -> Result<Vec<Worksheet>, Message> {
    let stream = workbook_stream(file).ok_or_else(unreadable)?;
    let (styles, starts) = globals(&stream).ok_or_else(unreadable)?;
    let (mut units, mut cells_left) = (Vec::new(), 2 * limits.cells as u64);
    for start in starts {
        let (of_sheet, area) =
            stream.get(start..).and_then(|it| survey(it, &styles)).ok_or_else(unreadable)?;
        cells_left = cells_left.checked_sub(area).ok_or_else(too_large)?;
        units.push(of_sheet);
    }
    let mut workbook = Xls::new(Cursor::new(file)).map_err(|_| unreadable())?;
    let mut builder = WorkbookBuilder::new(limits);
    for (listed, units) in workbook.sheets_metadata().to_vec().iter().zip(units) {
        if !builder.start_listed(listed) {
            continue;
        }
        let range = workbook.worksheet_range(&listed.name).map_err(|_| unreadable())?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            let place = (top + row as u32, left + column as u32);
            if !builder.put(place, cell_of(&borrowed(value), units.get(&place).copied()))? {
                break;
            }
        }
        builder.end_sheet(&workbook.merge_cells_by_sheet_name(&listed.name).unwrap_or_default())?;
    }
    Ok(builder.finish())
}

fn borrowed(value: &Data) -> DataRef<'_> {
    match value {
        Data::Empty => DataRef::Empty,
        Data::Int(value) => DataRef::Int(*value),
        Data::Float(value) => DataRef::Float(*value),
        Data::Bool(value) => DataRef::Bool(*value),
        Data::DateTime(date) => DataRef::DateTime(*date),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
    }
}

/// An xlsx workbook with a password is a compound file too, but has no such stream.
fn workbook_stream(file: &[u8]) -> Option<Vec<u8>> {
    let mut compound = cfb::CompoundFile::open(Cursor::new(file)).ok()?;
    let name = ["/Workbook", "/Book"].into_iter().find(|name| compound.is_stream(name))?;
    let mut stream = Vec::new();
    compound.open_stream(name).ok()?.take(file.len() as u64).read_to_end(&mut stream).ok()?;
    Some(stream)
}

/// The type and the content of each record, up to the end of the sheet or of the globals. `None` if it is cut.
fn records(mut stream: &[u8]) -> Option<Vec<(u32, &[u8])>> {
    let (mut records, mut depth) = (Vec::new(), 0_usize);
    loop {
        let (kind, size) = (number_at::<2>(stream, 0)?, number_at::<2>(stream, 2)? as usize);
        let (record, rest) = stream[4..].split_at_checked(size)?;
        // A chart lies within its sheet, between a start and an end of its own.
        match kind {
            BOF if size >= 4 => depth += 1,
            BOF => return None,
            EOF if depth == 1 => return Some(records),
            EOF => depth = depth.checked_sub(1)?,
            _ if depth == 1 => records.push((kind, record)),
            _ if depth == 0 => return None,
            _ => {}
        }
        stream = rest;
    }
}

/// The unit of each style, and where each sheet starts.
fn globals(stream: &[u8]) -> Option<(Vec<Option<FormatUnit>>, Vec<usize>)> {
    let (mut formats, mut styles, mut starts) = (HashMap::new(), Vec::new(), Vec::new());
    for (kind, record) in records(stream)? {
        match kind {
            FILE_PASS => return None,
            FORMAT => {
                let is_wide = number_at::<1>(record, 4) == Some(1);
                let bytes = record.get(5..).unwrap_or_default();
                let code =
                    if is_wide { utf16(bytes) } else { bytes.iter().copied().map(char::from).collect() };
                formats.insert(number_at::<2>(record, 0)?, unit_of_format(&code));
            }
            XF => styles.push(number_at::<2>(record, 2)?),
            BOUND_SHEET if record.len() < 8 => return None,
            BOUND_SHEET => starts.push(number_at::<4>(record, 0)? as usize),
            SST if number_at::<4>(record, 4)? as usize > stream.len() => return None,
            _ => {}
        }
    }
    Some((styles.iter().map(|format| formats.get(format).copied().flatten()).collect(), starts))
}

/// The units of a sheet's cells, and the number of cells that calamine will make room for.
fn survey(sheet: &[u8], styles: &[Option<FormatUnit>]) -> Option<(CellUnits, u64)> {
    let (mut units, mut corner, mut stated) = (CellUnits::new(), (0, 0), 0);
    let records = records(sheet)?;
    for &(kind, record) in &records {
        let word = |place| number_at::<2>(record, place);
        let count = match kind {
            FORMULA | NUMBER | RK => 1,
            _ if OTHER_CELLS.contains(&kind) => 1,
            MUL_RK => (record.len() / 6).checked_sub(1).filter(|count| {
                word(record.len() - 2).map(|last| last + 1) == word(2).map(|first| first + *count as u32)
            })?,
            MERGE_CELLS if record.len() < 2 + 8 * word(0)? as usize => return None,
            DIMENSIONS if record.len() == 14 => {
                let rows = number_at::<4>(record, 4)?.checked_sub(number_at::<4>(record, 0)?)?;
                stated += u64::from(rows) * u64::from(word(10)?.checked_sub(word(8)?)?);
                0
            }
            _ => 0,
        };
        for cell in 0..count {
            let place = (word(0)?, word(2)? + cell as u32);
            corner = (corner.0.max(place.0), corner.1.max(place.1));
            units.extend(
                styles.get(word(4 + 6 * cell)? as usize).copied().flatten().map(|unit| (place, unit)),
            );
        }
    }
    let area = u64::from(corner.0 + 1) * u64::from(corner.1 + 1);
    Some((units, area.max(stated).max(records.len() as u64)))
}
