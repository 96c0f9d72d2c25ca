//! A list as it was read, with all that the user should know about how.

use super::figures::{Figures, typed};
use super::marks::{DecimalMark, two_readings};
use super::table::{DIAMETER_SCORE, Table, find_header};
use super::{Ambiguity, Choices, ColumnUnit, Topic, columns};
use crate::lists::read::{Row, Sheet, Source};
use crate::lists::{Flaw, List, MOST_PRODUCTS, Product, Role, column_letters, too_many_rows};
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
    /// 0 if there is no header.
    pub header_line: u32,
    pub decimal: Option<DecimalMark>,
    pub columns: Vec<ColumnReading>,
    /// While there is one about a sheet, column or unit, the list is not to be used.
    pub ambiguities: Vec<Ambiguity>,
    pub notes: Vec<Message>,
    #[serde(skip)]
    pub list: List,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct ColumnReading {
    /// From 1.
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
        let (mut ambiguities, mut notes) = (Vec::new(), Vec::new());
        let sheet = choose_sheet(source, choices, &mut ambiguities)?;
        sheet.excess.clone().map_or(Ok(()), Err)?;
        let table = Table::find(sheet, choices.header_line)?;
        match table.body.len() {
            0 => return Err(Message::new("list.noRows")),
            rows if rows > MOST_PRODUCTS => return Err(too_many_rows()),
            _ => notes.extend(about_rows("list.note.passedOver", &table.passed_over, None)),
        }
        let assigned = columns::assign(&table, choices, &mut ambiguities)?;
        let column_of = |field| assigned.iter().find(|(of, _)| *of == field).map(|(_, column)| *column);
        let numeric = || Role::ALL.into_iter().skip(1).filter_map(|field| Some((field, column_of(field)?)));
        let decimal = DecimalMark::shown_by(numeric().flat_map(|(_, column)| typed(&table, column)));
        let mut figures: Vec<Figures> =
            numeric().map(|(field, column)| Figures::new(field, column, &table, choices, decimal)).collect();

        let mut diameter = None;
        for column in &mut figures {
            // The other columns are judged by the diameter, so one question at a time is enough.
            if diameter.is_some() || ambiguities.iter().all(|doubt| doubt.field != Some(Role::Diameter)) {
                ambiguities.extend(column.settle_unit(&table, diameter).err());
            }
            if column.field == Role::Diameter {
                diameter = column.scale(&table);
                let strays = diameter.map(|scale| column.strays(&table, scale)).unwrap_or_default();
                notes.extend(about_rows("list.note.stray", &strays, Some(column.column)));
            }
        }

        let list = list_of(&table, column_of(Role::Name), &figures, source.separator);
        ambiguities.extend(list.products.iter().find_map(decimal_doubt));
        let reading = |(column, heading): (usize, &String)| ColumnReading {
            number: column + 1,
            letters: column_letters(column),
            heading: heading.clone(),
            field: assigned.iter().find(|(_, of)| *of == column).map(|(field, _)| *field),
            unit: figures.iter().find(|figures| figures.column == column).and_then(|figures| figures.unit),
            examples: table.texts(column).take(3).map(|text| text.chars().take(40).collect()).collect(),
        };
        let columns = table.headings.iter().enumerate().map(reading);
        Ok(Self {
            sheets: source
                .sheets
                .iter()
                .map(|sheet| sheet.name.clone())
                .filter(|name| !name.is_empty())
                .collect(),
            sheet: sheet.name.clone(),
            encoding: source.encoding.map(|encoding| encoding.name()),
            header_line: table.header.map_or(0, |header| header.line),
            decimal: choices.decimal.or(decimal),
            columns: columns.filter(|it| !it.heading.is_empty() || !it.examples.is_empty()).collect(),
            ambiguities,
            notes,
            list,
        })
    }
}

fn choose_sheet<'a>(
    source: &'a Source,
    choices: &Choices,
    ambiguities: &mut Vec<Ambiguity>,
) -> Result<&'a Sheet, Message> {
    let names = |sheets: &[&Sheet]| {
        sheets.iter().map(|sheet| format!("“{}”", sheet.name)).collect::<Vec<_>>().join(", ")
    };
    let all: Vec<&Sheet> = source.sheets.iter().collect();
    if let Some(name) = choices.sheet.as_ref().filter(|_| source.separator.is_none()) {
        let numbered = || all.get(name.parse::<usize>().ok()?.checked_sub(1)?);
        let named = all.iter().find(|sheet| sheet.name.to_lowercase() == name.to_lowercase());
        let unknown = || Message::new("list.unknownSheet").quoting(name).text("sheets", &names(&all));
        return named.or_else(numbered).copied().ok_or_else(unknown);
    }
    let rank = |sheet: &Sheet| {
        let header = find_header(sheet).filter(|(place, _)| place + 1 < sheet.rows.len());
        let score = header.map_or(0, |(_, score)| score);
        let is_filled = !sheet.rows.is_empty() || sheet.excess.is_some();
        (score >= DIAMETER_SCORE, score > DIAMETER_SCORE + 1, is_filled, !sheet.is_hidden, score > 0)
    };
    let best = all.iter().map(|sheet| rank(sheet)).max();
    let likeliest: Vec<&Sheet> = all.into_iter().filter(|sheet| Some(rank(sheet)) == best).collect();
    if likeliest.len() > 1 {
        ambiguities.push(Ambiguity {
            topic: Topic::Sheet,
            field: None,
            message: Message::new("list.ask.sheet").text("sheets", &names(&likeliest)),
            options: likeliest.iter().map(|sheet| (sheet.name.clone(), sheet.name.clone())).collect(),
        });
    }
    likeliest.first().copied().ok_or_else(|| Message::new("list.noRows"))
}

fn list_of(table: &Table, name: Option<usize>, figures: &[Figures], separator: Option<char>) -> List {
    let is_kept = |column: &usize| {
        Some(*column) != name
            && figures.iter().all(|figures| figures.column != *column)
            && (!table.headings[*column].is_empty() || table.texts(*column).next().is_some())
    };
    let kept: Vec<usize> = (0..table.headings.len()).filter(is_kept).collect();
    // A decimal comma without quotes cuts one number into two cells, and shifts the rest of its row.
    let header_width =
        table.header.filter(|_| separator == Some(',')).map_or(usize::MAX, |it| it.cells.len());
    let usual_width = table.body.iter().map(|row| row.cells.len()).min().unwrap_or(0).max(header_width);
    let product = |row: &&Row| {
        let mut product = Product {
            line: Some(row.line),
            name: name.map_or("", |column| row.text(column)).to_owned(),
            other: kept.iter().map(|column| row.text(*column).to_owned()).collect(),
            ..Product::default()
        };
        while product.other.pop_if(|text| text.is_empty()).is_some() {}
        for column in figures {
            *product.text_mut(column.field) = column.text(row).unwrap_or_else(|flaw| {
                product.flaw.get_or_insert(flaw);
                row.text(column.column).to_owned()
            });
        }
        if row.cells.len() > usual_width || row.cells.iter().skip(header_width).any(|it| !it.text.is_empty())
        {
            product.flaw = Some(Flaw::ExtraCells);
        }
        product
    };
    List {
        columns: kept.iter().map(|column| table.headings[*column].clone()).collect(),
        products: table.body.iter().map(product).collect(),
    }
}

fn decimal_doubt(product: &Product) -> Option<Ambiguity> {
    let Some(Flaw::Ambiguous { field, text }) = &product.flaw else { return None };
    let (whole, decimal) = two_readings(text)?;
    let marks = if text.contains(',') { ["point", "comma"] } else { ["comma", "point"] };
    let message = Message::new("list.ask.decimal").quoting(text).count("line", product.line? as usize);
    Some(Ambiguity {
        topic: Topic::Decimal,
        field: Some(*field),
        message: message.text("whole", &whole.to_string()).text("decimal", &decimal.to_string()),
        options: vec![(marks[0].to_owned(), whole.to_string()), (marks[1].to_owned(), decimal.to_string())],
    })
}

/// Names the first lines, each with the cell in `column` or else its first.
fn about_rows(key: &'static str, rows: &[&Row], column: Option<usize>) -> Option<Message> {
    const MOST_NAMED: usize = 8;
    let named = rows.iter().take(MOST_NAMED).map(|row| {
        let text = column.map(|column| row.text(column)).or(row.filled().next()).unwrap_or_default();
        format!("{} (“{}”)", row.line, text.chars().take(30).collect::<String>())
    });
    let lines: Vec<String> = named.chain((rows.len() > MOST_NAMED).then(|| "…".to_owned())).collect();
    (!rows.is_empty()).then(|| Message::new(key).count("count", rows.len()).text("lines", &lines.join(", ")))
}
