//! xlsx workbooks.

use super::archive::{Package, damaged};
use super::cells::{WorkbookBuilder, cell_of, unit_of_format};
use crate::lists::sheet::{Cell, Worksheet};
use crate::text::Message;
use calamine::{DataRef, Reader, Style, Xlsx, XlsxFormulaMetadata};
use std::collections::HashMap;
use std::io::Cursor;

pub(super) fn read(file: &[u8], package: &Package) -> Result<Vec<Worksheet>, Message> {
    let mut workbook = Xlsx::new(Cursor::new(file)).map_err(damaged)?;
    let mut builder = WorkbookBuilder::new(package.limits);
    for listed in workbook.sheets_metadata().to_vec() {
        if !builder.start_listed(&listed) {
            continue;
        }
        let mut formulas = match package.has_formulas {
            true => unsaved_formulas(&mut workbook, &listed.name, package, &mut builder)?,
            false => HashMap::new(),
        };
        let mut reader = workbook.worksheet_cells_reader(&listed.name).map_err(damaged)?;
        let unit_of = |style: &Style| unit_of_format(&style.number_format.as_ref()?.format_code);
        let units: Vec<_> = reader.styles().iter().map(unit_of).collect();
        while let Some((found, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            let value = || cell_of(found.get_value(), units.get(style).copied().flatten());
            if !builder
                .put(found.get_position(), formulas.remove(&found.get_position()).unwrap_or_else(value))?
            {
                break;
            }
        }
        drop(reader);
        let merges = package.has_merges.then(|| workbook.merge_cells_by_sheet_name(&listed.name));
        builder.end_sheet(&merges.transpose().map_err(damaged)?.unwrap_or_default())?;
    }
    Ok(builder.finish())
}

/// A program that writes a workbook without working it out leaves these. They must not pass for blanks.
fn unsaved_formulas(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    sheet: &str,
    package: &Package,
    builder: &mut WorkbookBuilder,
) -> Result<HashMap<(u32, u32), Cell>, Message> {
    let (mut reader, mut formulas) =
        (workbook.worksheet_cells_reader(sheet).map_err(damaged)?, HashMap::new());
    while let Some(found) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
        let is_unsaved =
            found.value == DataRef::Empty || package.is_unworked && found.value == DataRef::Float(0.0);
        if let Some(formula) = found.formula.as_ref().filter(|_| is_unsaved) {
            let text = match formula {
                XlsxFormulaMetadata::Normal { formula } | XlsxFormulaMetadata::Shared { formula, .. } => {
                    formula
                }
                _ => "…",
            };
            builder.spend(size_of::<Cell>() + text.len())?;
            formulas.insert(found.pos, Cell::of_formula(text));
        }
    }
    Ok(formulas)
}
