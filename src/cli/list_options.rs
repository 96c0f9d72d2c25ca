//! The file of `pailfit batch` and `pailfit order`, and the flags that settle what is ambiguous in it.

use super::output::Failure;
use super::values::warn_of;
use crate::lists::{
    Ambiguity, Choices, ColumnUnit, DecimalMark, Import, List, MOST_EXPORT_BYTES, Product, Role, Source,
    Topic, encoding_named,
};
use crate::model::Doubt;
use crate::text::{Message, Unit};
use clap::Args;
use encoding_rs::Encoding;
use std::io::{self, Read};
use std::path::PathBuf;

#[derive(Args)]
pub(super) struct ListOptions {
    /// A CSV, TSV, xlsx, xls, xlsb or ods file with a name and a diameter on each row; - is standard input
    pub file: PathBuf,
    /// The workbook's sheet, by name or number
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    sheet: Option<String>,
    /// The line with the headings; 0 if there is none
    #[arg(long, value_name = "N", help_heading = HEADING)]
    header_line: Option<u32>,
    /// Where a field is, by heading, letter or number: diameter=C, or weight=none. The fields are name,
    /// diameter, base-diameter, height, weight, quantity, max-layers and top-load
    #[arg(long, value_name = "FIELD=COLUMN", value_parser = read_column, help_heading = HEADING)]
    column: Vec<(Role, String)>,
    /// The unit of bare numbers: cm for every length, lb for the weight, or height=cm for one field
    #[arg(long, value_name = "[FIELD=]UNIT", value_parser = read_unit, help_heading = HEADING)]
    unit: Vec<(Option<Role>, ColumnUnit)>,
    /// The decimal mark
    #[arg(long, value_name = "MARK", value_enum, ignore_case = true, help_heading = HEADING)]
    decimal: Option<DecimalMark>,
    /// A text file's encoding, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = read_encoding, help_heading = HEADING)]
    encoding: Option<&'static Encoding>,
}

pub(super) struct ReadList {
    pub list: List,
    /// The mark that the list's author uses.
    pub decimal: DecimalMark,
    pub notes: ListNotes,
}

/// How a list was read, as lines for standard error.
pub(super) struct ListNotes(Vec<String>);

impl ListNotes {
    /// Prints them, and the doubts of each product's question. One that many products share is said once.
    pub fn print<'a>(&self, doubts: impl Iterator<Item = (&'a Product, &'a [Doubt])>) {
        self.0.iter().for_each(|line| eprintln!("{line}"));
        let mut of_flags = Vec::new();
        for (product, doubts) in doubts {
            // Those about its columns are among the notes.
            for doubt in doubts.iter().filter(|doubt| !product.doubts.contains(doubt)) {
                let Doubt { field, as_read, message, .. } = doubt;
                if Role::named(field).is_some_and(|role| !product.text(role).is_empty()) {
                    let (line, message) =
                        (product.line.unwrap_or_default(), message.english(Unit::Millimetre));
                    eprintln!("doubt: line {line}, {field} is read as {as_read}. {message}");
                } else if !of_flags.contains(doubt) {
                    of_flags.push(doubt.clone());
                }
            }
        }
        warn_of(&of_flags);
    }
}

const HEADING: &str = "Reading the list (each is guessed if that is safe)";

fn read_field(name: &str) -> Result<Role, String> {
    let names = Role::ALL.map(Role::name).join(", ");
    Role::named(&name.trim().to_lowercase()).ok_or_else(|| format!("“{name}” is not a field ({names})"))
}

fn read_column(text: &str) -> Result<(Role, String), String> {
    let (field, column) = text.split_once('=').ok_or("give a field and a column, such as diameter=C")?;
    Ok((read_field(field)?, column.to_owned()))
}

fn read_unit(text: &str) -> Result<(Option<Role>, ColumnUnit), String> {
    let (field, name) = match text.split_once('=') {
        Some((field, name)) => (Some(read_field(field)?), name),
        None => (None, text),
    };
    let suits = |unit: &ColumnUnit| field.is_none_or(|field| unit.suits(field));
    let unit = ColumnUnit::named(&name.trim().to_lowercase()).filter(suits);
    Ok((field, unit.ok_or("use mm, cm, m, in or ft for a length, and kg, g, lb or oz for the weight")?))
}

fn read_encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    encoding_named(name).ok_or("give a name such as utf-8, utf-16, windows-1252 or windows-1250")
}

impl ListOptions {
    /// Fails on what must be asked. A product's doubts are those of its `question`.
    pub fn read(&self) -> Result<ReadList, Failure> {
        let refused = |message: Message| Failure::file(&self.file, message.english(Unit::Millimetre));
        let file =
            self.bytes().map_err(|cause| Failure::file(&self.file, format!("cannot be read: {cause}")))?;
        let source = Source::open(&file, self.encoding).map_err(refused)?;
        let import = Import::read(&source, &self.choices()).map_err(refused)?;
        let blocking: Vec<String> =
            import.ambiguities.iter().filter(|it| it.is_blocking).map(with_remedy).collect();
        if !blocking.is_empty() {
            return Err(Failure::file(&self.file, blocking.join(" ")));
        }
        let notes = import.notes.iter().map(|note| note.english(Unit::Millimetre));
        let notes = [reading(&import)].into_iter().chain(notes).map(|note| format!("note: {note}"));
        // A number that can be read in two ways spoils only its own row, which says so.
        let doubts = import.ambiguities.iter().filter(|it| it.topic != Topic::Decimal);
        let notes = ListNotes(notes.chain(doubts.map(|it| format!("doubt: {}", with_remedy(it)))).collect());
        let usual = if source.separator == Some(';') { DecimalMark::Comma } else { DecimalMark::Point };
        Ok(ReadList { list: import.list, decimal: import.decimal.unwrap_or(usual), notes })
    }

    /// Stops just past the limit, so that a huge file or an endless pipe is refused at once.
    fn bytes(&self) -> io::Result<Vec<u8>> {
        let reader: Box<dyn Read> = if self.file.as_os_str() == "-" {
            Box::new(io::stdin())
        } else {
            Box::new(std::fs::File::open(&self.file)?)
        };
        let mut bytes = Vec::new();
        reader.take(MOST_EXPORT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn choices(&self) -> Choices {
        let general = self.unit.iter().filter(|(field, _)| field.is_none());
        let for_all = general.flat_map(|(_, unit)| Role::ALL.map(|field| (field, *unit)));
        let for_one = self.unit.iter().filter_map(|(field, unit)| Some(((*field)?, *unit)));
        Choices {
            sheet: self.sheet.clone(),
            header_line: self.header_line,
            columns: self.column.clone(),
            units: for_all.chain(for_one).collect(),
            decimal: self.decimal,
        }
    }
}

/// The question, and the flag that answers it.
fn with_remedy(question: &Ambiguity) -> String {
    let role = question.field.map_or("", Role::name);
    let values = || question.options.iter().map(|(value, _)| value.as_str());
    let remedy = match question.topic {
        Topic::Decimal => "--decimal point or --decimal comma".to_owned(),
        Topic::Sheet => "--sheet NAME".to_owned(),
        Topic::Unit => format!("--unit {role}=UNIT ({})", values().collect::<Vec<_>>().join(", ")),
        Topic::Column => {
            let none = question.options.iter().find(|(_, label)| label.is_empty());
            let none = none.map(|(value, _)| format!(" or --column {role}={value}"));
            format!("--column {role}=LETTER{}", none.unwrap_or_default())
        }
    };
    let subject = question.field.map(|_| format!("{role}: ")).unwrap_or_default();
    format!("{subject}{} Say so with {remedy}.", question.message.english(Unit::Millimetre))
}

fn reading(import: &Import) -> String {
    let columns = Role::ALL.into_iter().flat_map(|role| {
        import.columns.iter().filter(move |column| column.field == Some(role)).map(move |column| {
            let heading =
                if column.heading.is_empty() { String::new() } else { format!(" “{}”", column.heading) };
            let unit = column.unit.map(|unit| format!(" in {}", unit.symbol())).unwrap_or_default();
            format!("{} from column {}{heading}{unit}", role.name(), column.letters)
        })
    });
    let origin = import.encoding.map_or_else(|| format!("sheet “{}”", import.sheet), str::to_owned);
    format!("Read {origin}: {}.", columns.collect::<Vec<_>>().join(", "))
}
