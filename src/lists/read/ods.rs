//! OpenDocument spreadsheets.
//!
//! calamine reads these too, but drops merged cells and number formats, and never returns from a cut table.

use super::archive::{damaged, open};
use super::cells::{WorkbookBuilder, number_cell, unit_shown};
use crate::lists::limits::SizeLimits;
use crate::lists::sheet::{Cell, Worksheet};
use crate::text::Message;
use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion, escape};
use std::collections::HashSet;
use std::io::{BufRead, BufReader};

pub(super) fn read(file: &[u8], limits: SizeLimits) -> Result<Vec<Worksheet>, Message> {
    let mut archive = open(file)?;
    let mut reader = Reader::from_reader(BufReader::new(archive.by_name("content.xml").map_err(damaged)?));
    reader.config_mut().expand_empty_elements = true;
    let (mut builder, mut buffer) = (WorkbookBuilder::new(limits), Vec::new());
    let (mut style, mut hidden_styles, mut is_spreadsheet) = (None, HashSet::new(), false);
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => match tag.name().as_ref() {
                "office:spreadsheet" => is_spreadsheet = true,
                "style:style" => style = attribute(&tag, "style:name"),
                "style:table-properties"
                    if attribute(&tag, "table:display").is_some_and(|it| it == "false") =>
                {
                    hidden_styles.extend(style.take());
                }
                "table:table" if is_spreadsheet => {
                    let is_hidden =
                        attribute(&tag, "table:style-name").is_some_and(|it| hidden_styles.contains(&it));
                    builder.spend(size_of::<Worksheet>())?;
                    builder.start_sheet(&attribute(&tag, "table:name").unwrap_or_default(), is_hidden);
                    read_table(&mut reader, &mut builder, limits)?;
                }
                _ => {}
            },
            Event::Eof if is_spreadsheet => return Ok(builder.finish()),
            Event::Eof => return Err(damaged(())),
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    Some(tag.try_get_attribute(name).ok()??.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

/// How often something is repeated, or how far it spans.
fn times(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).and_then(|times| times.parse().ok()).unwrap_or(1).max(1)
}

fn read_table(
    reader: &mut Reader<impl BufRead>,
    builder: &mut WorkbookBuilder,
    limits: SizeLimits,
) -> Result<(), Message> {
    let (mut buffer, mut merges, mut cells, mut has_room) = (Vec::new(), Vec::new(), Vec::new(), true);
    let (mut row, mut rows, mut column) = (0_u32, 1, 0_u32);
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) if tag.name().as_ref() == "table:table-row" => {
                (rows, column) = (times(&tag, "table:number-rows-repeated"), 0);
            }
            Event::Start(tag)
                if matches!(tag.name().as_ref(), "table:table-cell" | "table:covered-table-cell") =>
            {
                let [down, across] = ["table:number-rows-spanned", "table:number-columns-spanned"]
                    .map(|it| times(&tag, it) - 1);
                if down > 0 || across > 0 {
                    builder.spend(size_of::<Dimensions>())?;
                    merges.push(Dimensions::new(
                        (row, column),
                        (row.saturating_add(down), column.saturating_add(across)),
                    ));
                }
                let end = column.saturating_add(times(&tag, "table:number-columns-repeated"));
                let cell = cell_of(&tag, &shown_text(reader, builder)?);
                // One cell past the limit is enough to have the sheet refused.
                if !cell.text.is_empty() && cells.len() <= limits.columns {
                    cells.push((column..end, cell));
                }
                column = end;
            }
            Event::End(tag) if tag.name().as_ref() == "table:table-row" => {
                let repeated = row..row.saturating_add(rows);
                for row in repeated.clone().take_while(|_| !cells.is_empty()) {
                    for (columns, cell) in &cells {
                        for column in columns.clone().take(limits.columns + 1) {
                            has_room = has_room && builder.put((row, column), cell.clone())?;
                        }
                    }
                    if !has_room {
                        break;
                    }
                }
                cells.clear();
                row = repeated.end;
            }
            Event::End(tag) if tag.name().as_ref() == "table:table" => return builder.end_sheet(&merges),
            Event::Eof => return Err(damaged(())),
            _ => {}
        }
    }
}

/// Reads to the end of a cell, and gives its text without any comment.
fn shown_text(reader: &mut Reader<impl BufRead>, builder: &mut WorkbookBuilder) -> Result<String, Message> {
    let (mut buffer, mut text, mut depth) = (Vec::new(), String::new(), 0);
    loop {
        buffer.clear();
        let before = text.len();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) if tag.name().as_ref() == "office:annotation" => {
                reader.read_to_end_into(tag.name(), &mut Vec::new()).map_err(damaged)?;
            }
            Event::Start(tag) => {
                depth += 1;
                text.extend(
                    matches!(tag.name().as_ref(), "text:p" | "text:s" | "text:tab" | "text:line-break")
                        .then_some(' '),
                );
            }
            Event::End(_) if depth == 0 => return Ok(text),
            Event::End(_) => depth -= 1,
            Event::Text(part) => text += &part.xml10_content(),
            Event::GeneralRef(name) => {
                text += &escape::unescape(&format!("&{};", name.xml10_content())).map_err(damaged)?
            }
            Event::Eof => return Err(damaged(())),
            _ => {}
        }
        // The text is counted in full once it is in its row. This only ends one that has no end.
        builder.spend((text.len() - before) / 2)?;
    }
}

fn cell_of(tag: &BytesStart, shown: &str) -> Cell {
    let kind = attribute(tag, "office:value-type");
    let number = attribute(tag, "office:value").and_then(|value| value.parse::<f64>().ok());
    let is_error = attribute(tag, "calcext:value-type").is_some_and(|it| it == "error");
    match (number, attribute(tag, "office:date-value"), attribute(tag, "table:formula")) {
        (Some(value), ..) if !is_error => number_cell(value, unit_shown(shown)),
        (_, Some(date), _) => Cell::of_text(&date),
        (.., Some(formula)) if shown.is_empty() && kind.is_none_or(|kind| kind != "string") => {
            Cell::of_formula(formula.split_once('=').map_or(&formula, |(_, formula)| formula))
        }
        _ if shown.is_empty() => Cell::of_text(&attribute(tag, "office:string-value").unwrap_or_default()),
        _ => Cell::of_text(shown),
    }
}
