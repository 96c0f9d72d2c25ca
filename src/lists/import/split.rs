//! A column with several figures in a cell, such as "Ø x H" over `286 x 226`, as one column for each.

use super::column::{Column, SAMPLED};
use crate::lists::amount::{ANY, parts};
use crate::lists::heading::{Heading, measures};
use crate::lists::sheet::Cell;
use crate::lists::vocabulary::{Sense::*, Senses};
use crate::lists::words::words;

/// Empty for an ordinary column.
pub(super) fn split<'a>(column: &Column<'a>) -> Vec<Column<'a>> {
    if column.is_numeric != Some(true)
        || column.heading.has(Name | Code) && !column.heading.has(measures() | Size)
    {
        return Vec::new();
    }
    let samples = || column.typed().take(SAMPLED);
    let named = Heading::parts(&column.text, &column.heading);
    if named.len() > 1 && samples().any(|text| cut(text, named.len()).is_some()) {
        return as_named(column, named);
    }
    let is_size = !column.heading.has(measures().without(Diameter) | Base)
        || column.heading.has(Diameter) && column.heading.has(Height);
    let has_sizes = |text: &str| {
        (2..=3).contains(&parts(text, false).len())
            && ANY.read(text).is_none()
            && across_and_up(text).is_some()
    };
    if is_size && samples().any(has_sizes) { as_usual(column) } else { Vec::new() }
}

fn cut(text: &str, count: usize) -> Option<Vec<String>> {
    [false, true].into_iter().map(|at_strokes| parts(text, at_strokes)).find(|parts| parts.len() == count)
}

/// The unit after the last figure is that of all.
fn part_cells(texts: &[String]) -> Vec<Cell> {
    let unit = texts.last().and_then(|last| ANY.read(last)?.unit);
    texts.iter().map(|text| Cell { unit, ..Cell::of_text(text) }).collect()
}

/// In the order that the heading gives.
fn as_named<'a>(column: &Column<'a>, headings: Vec<Heading>) -> Vec<Column<'a>> {
    let row = |cell: Option<&Cell>| {
        let cell = cell.cloned().unwrap_or_default();
        let mut cells =
            cut(&cell.text, headings.len()).map(|texts| part_cells(&texts)).unwrap_or_else(|| {
                // A drum has one diameter under "top/base". Anything else is left whole, to be refused.
                let count = if ANY.read(&cell.text).is_some() { 1 } else { headings.len() };
                vec![cell; count]
            });
        cells.resize(headings.len(), Cell::default());
        cells
    };
    let rows: Vec<Vec<Cell>> = column.cells().map(row).collect();
    let part = |(place, heading): (usize, Heading)| {
        column.part(heading, rows.iter().map(|row: &Vec<Cell>| row[place].clone()).collect())
    };
    headings.into_iter().enumerate().map(part).collect()
}

/// A diameter and a height, from cells whose order no heading gives.
fn as_usual<'a>(column: &Column<'a>) -> Vec<Column<'a>> {
    let (mut diameters, mut heights, mut is_labelled, mut is_first_widest) =
        (Vec::new(), Vec::new(), true, true);
    for cell in column.cells() {
        let sizes = cell.and_then(|cell| across_and_up(&cell.text));
        if let Some((sizes, has_label)) = &sizes {
            let [across, up] = [0, 1].map(|place| ANY.read(&sizes[place].text).map(|it| it.value));
            is_labelled &= has_label;
            is_first_widest &= across >= up;
        }
        let [across, up] =
            sizes.map_or_else(|| [cell.cloned().unwrap_or_default(), Cell::default()], |it| it.0);
        diameters.push(across);
        heights.push(up);
    }
    let whole = &column.heading;
    let heading = |measure, is_sure: bool| Heading {
        senses: whole.senses.without(measures() | Letter | Code) | measure,
        is_guess: !is_sure,
        ..whole.clone()
    };
    // Under "Diameter", the second figure may be the base's as well as the height.
    let is_diameter = is_labelled || whole.has(Diameter) && is_first_widest;
    vec![
        column.part(heading(Diameter, is_diameter), diameters),
        column.part(heading(Height, is_labelled), heights),
    ]
}

/// The diameter and the height, and whether the cell says which is which, as in `H 226 x Ø 286`. If it does
/// not, the height comes last. Two other figures are a top and a base, or a length and a width.
fn across_and_up(text: &str) -> Option<([Cell; 2], bool)> {
    let texts = parts(text, false);
    if !(2..=3).contains(&texts.len()) || texts.iter().any(|text| ANY.read(text).is_none()) {
        return None;
    }
    let labels: Vec<Senses> = (texts.iter())
        .map(|text| words(text).iter().fold(Senses::default(), |all, word| all | word.senses))
        .collect();
    let unlabelled = labels.iter().rposition(|label| !label.has(Diameter));
    let up = labels.iter().position(|label| label.has(Height)).or(unlabelled)?;
    let has_label = labels[up].has(Height) || texts.len() == 2 && labels[1 - up].has(Diameter);
    // Which letter stands for what is settled here, and the T of `T286` means nothing by itself.
    let is_lettered = |text: &&String| {
        text.strip_prefix(['t', 'b', 'l', 'w']).is_some_and(|it| it.starts_with(char::is_numeric))
    };
    let unlettered = |text: &String| if is_lettered(&text) { text[1..].to_owned() } else { text.clone() };
    let mut across = part_cells(&texts.iter().map(unlettered).collect::<Vec<_>>());
    let up = across.remove(up);
    let widest = across.into_iter().max_by(|one, other| {
        let [one, other] = [one, other].map(|cell| ANY.read(&cell.text).map_or(0.0, |it| it.value));
        one.total_cmp(&other)
    });
    Some(([widest?, up], has_label))
}
