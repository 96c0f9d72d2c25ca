//! xlsx workbooks.

use super::{Cell, MOST_COLUMNS, Row, Sheet};
use crate::lists::MOST_BYTES;
use crate::text::Message;
use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};
use std::io::{Cursor, Read};

/// For all sheets together.
const MOST_CELLS_IN_ALL: usize = 2 * super::MOST_CELLS;

fn damaged<Cause>(_: Cause) -> Message {
    Message::new("list.damagedWorkbook")
}

fn too_large() -> Message {
    Message::new("list.tooLargeUnpacked")
}

pub(super) fn read(file: &[u8]) -> Result<Vec<Sheet>, Message> {
    check_parts(file)?;
    let mut workbook = Xlsx::new(Cursor::new(file)).map_err(damaged)?;
    let (mut sheets, mut room) = (Vec::new(), Room { bytes: MOST_BYTES, cells: MOST_CELLS_IN_ALL });
    for listed in workbook.sheets_metadata().to_vec() {
        if listed.typ == SheetType::WorkSheet {
            let is_hidden = listed.visible != SheetVisible::Visible;
            let mut sheet = Sheet { name: listed.name, is_hidden, ..Sheet::default() };
            read_cells(&mut workbook, &mut sheet, &mut room)?;
            sheets.push(sheet);
        }
    }
    Ok(sheets)
}

/// Unpacks every part once, within the limit, since the sizes that an archive states may be false.
fn check_parts(file: &[u8]) -> Result<(), Message> {
    let mut archive = zip::ZipArchive::new(Cursor::new(file)).map_err(damaged)?;
    if archive.decompressed_size().is_some_and(|size| size > MOST_BYTES as u128) {
        return Err(too_large());
    }
    let (mut room, mut part) = (MOST_BYTES, Vec::new());
    for index in 0..archive.len() {
        part.clear();
        let packed = archive.by_index(index).map_err(damaged)?;
        packed.take(room as u64 + 1).read_to_end(&mut part).map_err(damaged)?;
        room = room.checked_sub(part.len()).ok_or_else(too_large)?;
        if claims_too_many_texts(&part) {
            return Err(damaged(()));
        }
    }
    Ok(())
}

/// calamine reserves memory for as many texts as a part claims to have.
fn claims_too_many_texts(part: &[u8]) -> bool {
    String::from_utf8_lossy(part).split("uniqueCount").skip(1).any(|after| {
        let value = after.trim_start_matches(|c: char| c.is_whitespace() || "=\"'0".contains(c));
        value.bytes().take_while(u8::is_ascii_digit).count() > 7
    })
}

/// What is left. Any number of cells can share one long text, and any number of sheets one part.
struct Room {
    bytes: usize,
    cells: usize,
}

fn read_cells(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &mut Sheet, room: &mut Room) -> Result<(), Message> {
    let mut reader = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
    let mut row = Row { line: 0, cells: Vec::new() };
    while let Some(found) = reader.next_cell().map_err(damaged)? {
        let (cell, (line, column)) = (cell_of(found.get_value()), found.get_position());
        let (line, column) = (line.saturating_add(1), (column as usize).min(MOST_COLUMNS));
        let size = if let DataRef::SharedString(text) = found.get_value() { text.len() } else { 0 };
        room.bytes = room.bytes.checked_sub(size.max(1)).ok_or_else(too_large)?;
        if cell.text.is_empty() {
            continue;
        }
        if line != row.line && !sheet.add(std::mem::replace(&mut row, Row { line, cells: Vec::new() })) {
            return Ok(());
        }
        if column >= row.cells.len() {
            room.cells = room.cells.checked_sub(column + 1 - row.cells.len()).ok_or_else(too_large)?;
            row.cells.resize(column + 1, Cell::default());
        }
        row.cells[column] = cell;
    }
    sheet.add(row);
    Ok(())
}

fn cell_of(value: &DataRef) -> Cell {
    let number = |text: String| Cell { text: text.into(), is_number: true };
    match value {
        DataRef::Empty => Cell::default(),
        DataRef::Int(value) => number(value.to_string()),
        // The 15 digits that a spreadsheet shows: the rest is a formula's rounding noise.
        DataRef::Float(value) => number(format!("{value:.14e}").parse().unwrap_or(*value).to_string()),
        DataRef::SharedString(text) => Cell::of_text(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            Cell::of_text(text)
        }
        DataRef::Bool(value) => Cell::of_text(if *value { "TRUE" } else { "FALSE" }),
        DataRef::Error(error) => Cell::of_text(&error.to_string()),
        DataRef::DateTime(date) => Cell::of_text(&date_text(date)),
    }
}

/// Excel turns a typed 28.5 into 28 May in some languages. That must show as a date, not as day 45440.
fn date_text(date: &ExcelDateTime) -> String {
    if !(0.0..2_900_000.0).contains(&date.as_f64()) {
        return "########".to_owned();
    }
    match date.to_ymd_hms_milli() {
        (_, _, _, hour, minute, ..) if date.as_f64() < 1.0 => format!("{hour:02}:{minute:02}"),
        (year, month, day, 0, 0, ..) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, ..) => format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}"),
    }
}
