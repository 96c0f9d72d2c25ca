//! A list as it was read, with all that the user should know about how.

use super::assign::Assignment;
use super::choices::{Ambiguity, Choices, Topic};
use super::chosen::Chosen;
use super::column::{listed, shortened};
use super::find::{find_header, find_tables};
use super::marks::{DecimalMark, two_readings};
use super::products::add_products;
use super::table::{Table, tables};
use super::turned::turned;
use crate::lists::heading::DIAMETER_SCORE;
use crate::lists::limits::{MOST_PRODUCTS, too_many_rows};
use crate::lists::product::{Flaw, List, Product};
use crate::lists::read::Source;
use crate::lists::role::Role;
use crate::lists::sheet::Worksheet;
use crate::lists::unit::ColumnUnit;
use crate::text::Message;
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Import {
    /// Empty for a text file.
    pub sheets: Vec<String>,
    pub sheet: String,
    pub encoding: Option<&'static str>,
    /// Of the first table. 0 if there is no header.
    pub header_line: u32,
    pub decimal: Option<DecimalMark>,
    pub columns: Vec<ColumnReading>,
    pub ambiguities: Vec<Ambiguity>,
    pub notes: Vec<Message>,
    #[serde(skip)]
    pub list: List,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct ColumnReading {
    /// Names it in [`Choices`].
    pub number: usize,
    pub letters: String,
    pub heading: String,
    /// `None` for a column that is only kept.
    pub field: Option<Role>,
    pub unit: Option<ColumnUnit>,
    pub examples: Vec<String>,
}

impl Import {
    pub fn read(source: &Source, choices: &Choices) -> Result<Self, Message> {
        let (upright, question) = choose_sheet(source, choices)?;
        upright.excess.clone().map_or(Ok(()), Err)?;
        let turned = choices.header_line.is_none().then(|| turned(upright)).flatten();
        let found = find_tables(turned.as_ref().unwrap_or(upright), choices.header_line)?;
        match found.iter().map(|rows| rows.body.len()).sum() {
            0 => return Err(Message::new("list.noRows")),
            rows if MOST_PRODUCTS < rows => return Err(too_many_rows()),
            _ => {}
        }
        let passed_over = found.iter().flat_map(|rows| &rows.passed_over).filter(|row| row.line > 0);
        let passed_over = passed_over.map(|row| (row.line, row.filled().next().unwrap_or_default()));
        let names = source.sheets.iter().map(|sheet| sheet.name.clone());
        let mut import = Self {
            sheets: names.filter(|name| !name.is_empty()).collect(),
            sheet: upright.name.clone(),
            encoding: source.encoding.map(|encoding| encoding.name()),
            header_line: found[0].header_line,
            decimal: choices.decimal,
            columns: Vec::new(),
            ambiguities: Vec::from_iter(question),
            notes: Vec::from_iter(about_lines("list.note.passedOver", passed_over.collect())),
            list: List::default(),
        };
        import.notes.extend(turned.as_ref().map(|_| Message::new("list.note.turned")));
        let tables = tables(&found, &upright.name, turned.is_some());
        for (table, chosen) in tables.iter().zip(Chosen::in_tables(&tables, choices)?) {
            let assignment = Assignment::new(table, choices, &chosen, turned.is_some());
            add_products(&mut import.list, table, &assignment, source.separator.filter(|_| turned.is_none()));
            import.describe(table, assignment);
        }
        import.ambiguities.extend(import.list.products.iter().find_map(about_decimal_mark));
        Ok(import)
    }

    fn describe(&mut self, table: &Table, assignment: Assignment) {
        let is_split = |place| table.columns.iter().any(|part| part.is_part() && part.source == place);
        let mut unused = Vec::new();
        for (place, column) in table.columns.iter().enumerate().filter(|(place, _)| !is_split(*place)) {
            let field = assignment.role_at(place);
            let is_answer = table.answers_from.is_some();
            if field.is_none()
                && column.is_numeric == Some(true)
                && !assignment.helping.contains(&place)
                && !is_answer
            {
                unused.push(column.label());
            }
            if !column.text.is_empty() || column.is_numeric.is_some() {
                self.columns.push(ColumnReading {
                    number: column.number,
                    letters: column.address.clone(),
                    heading: column.text.clone(),
                    field,
                    unit: field.and_then(|role| assignment.of(role)?.unit),
                    examples: column.samples().take(3).collect(),
                });
            }
        }
        if let Some((diameters, scale)) = assignment.of(Role::Diameter).and_then(|it| Some((it, it.scale()?)))
        {
            let strays = diameters.rows().filter(|row| diameters.is_stray(*row, scale));
            let strays =
                strays.map(|row| (table.rows.body[row].line, table.columns[diameters.place].text_at(row)));
            self.notes.extend(about_lines("list.note.stray", strays.collect()));
        }
        self.notes.extend(assignment.notes);
        unused.dedup();
        if !unused.is_empty() {
            // All of them, since any one may be the column that was meant.
            self.notes.push(
                Message::new("list.note.unused")
                    .count("count", unused.len())
                    .text("columns", &unused.join(", ")),
            );
        }
        self.decimal = self.decimal.or(assignment.mark);
        self.ambiguities.extend(assignment.ambiguities.into_iter().map(|(question, _)| question));
    }
}

fn choose_sheet<'a>(
    source: &'a Source,
    choices: &Choices,
) -> Result<(&'a Worksheet, Option<Ambiguity>), Message> {
    let names = |sheets: &[&Worksheet]| {
        sheets.iter().map(|sheet| format!("“{}”", sheet.name)).collect::<Vec<_>>().join(", ")
    };
    let all: Vec<&Worksheet> = source.sheets.iter().collect();
    if let Some(name) = choices.sheet.as_ref().filter(|_| source.separator.is_none()) {
        let numbered = || all.get(name.parse::<usize>().ok()?.checked_sub(1)?);
        let named = all.iter().find(|sheet| sheet.name.to_lowercase() == name.to_lowercase());
        let unknown = || Message::new("list.unknownSheet").quoting(name).text("sheets", &names(&all));
        return named.or_else(numbered).map(|sheet| (*sheet, None)).ok_or_else(unknown);
    }
    let rank = |sheet: &&Worksheet| {
        let header = find_header(sheet).filter(|(place, _)| place + 1 < sheet.rows.len());
        let score = header.map_or(0, |(_, score)| score);
        let is_filled = !sheet.rows.is_empty() || sheet.excess.is_some();
        // A datasheet yields to a list, which may well have one beside it.
        let is_datasheet = score < DIAMETER_SCORE && turned(sheet).is_some();
        (
            score >= DIAMETER_SCORE,
            score > DIAMETER_SCORE + 1,
            is_datasheet,
            is_filled,
            !sheet.is_hidden,
            score > 0,
        )
    };
    let ranks: Vec<_> = all.iter().map(rank).collect();
    let best = ranks.iter().max();
    let likeliest: Vec<&Worksheet> =
        all.iter().zip(&ranks).filter(|it| Some(it.1) == best).map(|it| *it.0).collect();
    let question = (likeliest.len() > 1).then(|| Ambiguity {
        topic: Topic::Sheet,
        field: None,
        message: Message::new("list.ask.sheet").text("sheets", &names(&likeliest)),
        options: likeliest.iter().map(|sheet| (sheet.name.clone(), sheet.name.clone())).collect(),
        is_blocking: true,
    });
    likeliest.first().map(|sheet| (*sheet, question)).ok_or_else(|| Message::new("list.noRows"))
}

/// A number that can be read in two ways spoils only its own row, which says so.
fn about_decimal_mark(product: &Product) -> Option<Ambiguity> {
    let Some(Flaw::Ambiguous { field, text }) = &product.flaw else { return None };
    let (whole, decimal) = two_readings(text)?;
    let marks = if text.contains(',') { ["point", "comma"] } else { ["comma", "point"] };
    let message = Message::new("list.ask.decimal").quoting(text).count("line", product.line? as usize);
    Some(Ambiguity {
        topic: Topic::Decimal,
        field: Some(*field),
        message: message.text("whole", &whole.to_string()).text("decimal", &decimal.to_string()),
        options: vec![(marks[0].to_owned(), whole.to_string()), (marks[1].to_owned(), decimal.to_string())],
        is_blocking: false,
    })
}

/// Names the first lines, each with one of its cells.
fn about_lines(key: &'static str, lines: Vec<(u32, &str)>) -> Option<Message> {
    let named = lines.iter().map(|(line, text)| format!("{line} (“{}”)", shortened(text)));
    (!lines.is_empty()).then(|| Message::new(key).count("count", lines.len()).text("lines", &listed(named)))
}
