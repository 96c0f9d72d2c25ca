//! Which kind of file it is.

use super::archive::{Package, PackageKind};
use super::{delimited, encoding, ods, xls, xlsb, xlsx};
use crate::lists::limits::SizeLimits;
use crate::lists::sheet::Worksheet;
use crate::lists::vocabulary::Sense;
use crate::lists::words::words;
use crate::text::Message;
use encoding_rs::Encoding;

/// An export's answers start within this many bytes.
const EXPORT_HEADINGS_BYTES: usize = 1000;

/// A file, cut into cells.
pub(crate) struct Source {
    pub(in crate::lists) sheets: Vec<Worksheet>,
    /// These two are `None` for a workbook.
    pub encoding: Option<&'static Encoding>,
    pub separator: Option<char>,
}

impl Source {
    /// Goes by the content alone, since a file's extension is often wrong.
    pub fn open(file: &[u8], encoding: Option<&'static Encoding>) -> Result<Self, Message> {
        let workbook = |sheets| Self { sheets, encoding: None, separator: None };
        if file.starts_with(b"PK\x03\x04") {
            let package = Package::check(file)?;
            return Ok(workbook(match package.kind {
                PackageKind::Xlsx => xlsx::read(file, &package)?,
                PackageKind::Xlsb => xlsb::read(file, package.limits)?,
                PackageKind::Ods => ods::read(file, package.limits)?,
            }));
        }
        let start = String::from_utf8_lossy(&file[..file.len().min(EXPORT_HEADINGS_BYTES)]);
        let limits = SizeLimits::of(words(&start).iter().any(|word| word.senses.has(Sense::Answer)));
        if file.len() > limits.bytes {
            return Err(Message::new("list.tooLarge"));
        }
        if file.starts_with(b"\xd0\xcf\x11\xe0") {
            return xls::read(file, limits).map(workbook);
        }
        let (text, encoding) = encoding::decode(file, encoding);
        if !is_plain_text(&text) {
            return Err(Message::new("list.notList"));
        }
        let (sheet, separator) = delimited::read(&text, limits);
        Ok(Self { sheets: vec![sheet], encoding: Some(encoding), separator: Some(separator) })
    }
}

fn is_plain_text(text: &str) -> bool {
    // NUL is left out: fixed-width exports pad with it.
    let is_binary = |character: &char| matches!(character, '\x01'..='\x08' | '\x0e'..='\x19');
    let start: String = text.trim_start().chars().take(1000).collect::<String>().to_lowercase();
    let is_other_format = ["%pdf", "<?xml", "<!doctype", "<html", "<table", "{\\rtf", "{\"", "[{"]
        .iter()
        .any(|mark| start.starts_with(mark));
    !is_other_format && start.chars().filter(is_binary).count() < 3
}
