//! From the rows of a table to products.

use super::assign::Assignment;
use super::table::Table;
use crate::lists::product::{Flaw, List, Product};
use crate::lists::role::Role;
use crate::lists::sheet::CellKind;
use crate::model::{Doubt, Entries};

/// Adds the table's products, and the headings of the columns that are only kept.
pub(super) fn add_products(list: &mut List, table: &Table, assignment: &Assignment, separator: Option<char>) {
    let mut kept: Vec<(usize, usize)> = Vec::new();
    for (place, column) in table.columns.iter().enumerate() {
        if !column.is_part()
            && assignment.role_at(place).is_none()
            && (!column.text.is_empty() || column.is_numeric.is_some())
        {
            let is_same =
                |known: &usize| list.columns[*known] == column.text && kept.iter().all(|it| it.1 != *known);
            let known = (0..list.columns.len()).find(is_same);
            kept.push((place, known.unwrap_or(list.columns.len())));
            list.columns.extend(known.is_none().then(|| column.text.clone()));
        }
    }
    // A decimal comma without quotes cuts one number into two cells, and shifts the rest of its row.
    let headers = table.rows.headers.iter().filter(|_| separator == Some(','));
    let header_width = headers.map(|header| header.width).max().unwrap_or(usize::MAX);
    let usual_width = table.rows.body.iter().map(|row| row.width).min().unwrap_or(0).max(header_width);
    let first = list.products.len();
    for (place, row) in table.rows.body.iter().enumerate() {
        let mut product = Product { line: Some(row.line), ..values_of(table, assignment, place) };
        for (column, among_kept) in
            kept.iter().filter(|(column, _)| table.columns[*column].cell(place).is_some())
        {
            product.other.resize(product.other.len().max(among_kept + 1), String::new());
            product.other[*among_kept] = table.columns[*column].text_at(place).to_owned();
        }
        if row.width > usual_width || row.cells.len() > header_width {
            product.flaw = Some(Flaw::ExtraCells);
        }
        list.products.push(product);
    }
    add_doubts(&mut list.products[first..], assignment);
}

fn values_of(table: &Table, assignment: &Assignment, row: usize) -> Product {
    let name = assignment.name.and_then(|place| table.columns[place].cell(row));
    let mut product = Product {
        name: name.map(|cell| cell.text.to_string()).unwrap_or_default(),
        flaw: name.filter(|cell| cell.kind == CellKind::Formula).map(|_| Flaw::Formula { field: Role::Name }),
        ..Product::default()
    };
    for values in &assignment.values {
        product.bare.extend(values.is_bare(row).then_some(values.role));
        *product.text_mut(values.role) = values.text(row).unwrap_or_else(|flaw| {
            product.flaw.get_or_insert(flaw);
            table.columns[values.place].text_at(row).to_owned()
        });
    }
    // A unit that the file states stays with its value, unless the value makes no sense in it.
    let is_guessed = |role: &Role| assignment.of(*role).is_some_and(|values| values.is_unit_guessed);
    if !product.bare.iter().all(is_guessed) {
        let doubts = product.question(&Entries::default()).map(|it| it.doubts).unwrap_or_default();
        product.bare.retain(|role| is_guessed(role) || doubts.iter().any(|it| it.field == role.name()));
    }
    product
}

/// Whoever goes on without answering a question gets it as a doubt on each product that it bears on.
fn add_doubts(products: &mut [Product], assignment: &Assignment) {
    for (question, rows) in assignment.ambiguities.iter().filter(|(question, _)| !question.is_blocking) {
        let Some(role) = question.field else { continue };
        for (_, product) in products
            .iter_mut()
            .enumerate()
            .filter(|(row, _)| rows.is_empty() || rows.binary_search(row).is_ok())
        {
            let (as_read, message) = (product.text(role).to_owned(), question.message.clone());
            product.doubts.push(Doubt { field: role.name(), suggestion: None, as_read, message });
        }
    }
}
