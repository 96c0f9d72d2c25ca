//! The zip archive around an xlsx, xlsb or ods workbook, checked before anything is kept of it.

use crate::lists::limits::{EXPORT_SHEET, MOST_BYTES, MOST_EXPORT_BYTES, SizeLimits};
use crate::text::Message;
use std::io::{BufRead, BufReader, Cursor, Read};
use zip::ZipArchive;

/// Markup makes a sheet many times as large as its text. It is read as a stream, and costs only time.
const MARKUP_FACTOR: usize = 12;

pub(super) fn damaged<Cause>(_: Cause) -> Message {
    Message::new("list.damagedWorkbook")
}

pub(super) fn too_large() -> Message {
    Message::new("list.tooLargeUnpacked")
}

#[derive(Clone, Copy)]
pub(super) enum PackageKind {
    Xlsx,
    Xlsb,
    Ods,
}

pub(super) struct Package {
    pub kind: PackageKind,
    pub limits: SizeLimits,
    /// Each of these takes one more pass through an xlsx sheet.
    pub has_formulas: bool,
    pub has_merges: bool,
    /// Whether it asks to be worked out on opening. Its writer may then have saved 0 for every formula.
    pub is_unworked: bool,
}

pub(super) fn open(file: &[u8]) -> Result<ZipArchive<Cursor<&[u8]>>, Message> {
    ZipArchive::new(Cursor::new(file)).map_err(damaged)
}

/// A small part. `None` if it is not there.
pub(super) fn part(archive: &mut ZipArchive<Cursor<&[u8]>>, name: &str) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    archive.by_name(name).ok()?.take(2 * MOST_BYTES as u64).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

impl Package {
    /// Unpacks every part once, within the limits, since the sizes that an archive states may be false.
    pub fn check(file: &[u8]) -> Result<Self, Message> {
        // The file may have been cut off at the limit, and then it is too large rather than damaged.
        let too_long = Message::new("list.tooLarge");
        let mut archive = open(file)
            .map_err(|fault| if file.len() > MOST_EXPORT_BYTES { too_long.clone() } else { fault })?;
        let kind = match ["xl/workbook.bin", "content.xml"].map(|name| archive.index_for_name(name).is_some())
        {
            [true, _] => PackageKind::Xlsb,
            [_, true] => PackageKind::Ods,
            _ => PackageKind::Xlsx,
        };
        let sheets = part(&mut archive, "xl/workbook.xml").unwrap_or_default();
        let limits =
            SizeLimits::of(String::from_utf8_lossy(&sheets).contains(&format!(r#"name="{EXPORT_SHEET}""#)));
        if file.len() > limits.bytes {
            return Err(too_long);
        }
        let mut package = Self { kind, limits, has_formulas: false, has_merges: false, is_unworked: false };
        // Shared texts and styles are held whole, and so are the records of xlsb.
        let (mut held, mut streamed) = (2 * limits.bytes, MARKUP_FACTOR * MOST_BYTES + 2 * limits.bytes);
        for index in 0..archive.len() {
            let name = archive.name_for_index(index).and_then(Result::ok).unwrap_or_default().to_string();
            let is_streamed =
                name == "content.xml" || name.starts_with("xl/worksheets/") && name.ends_with(".xml");
            let part = archive.by_index(index).map_err(damaged)?;
            package.scan(part, if is_streamed { &mut streamed } else { &mut held })?;
        }
        Ok(package)
    }

    /// From one tag to the next, which is what an XML reader holds at a time.
    fn scan(&mut self, part: impl Read, room: &mut usize) -> Result<(), Message> {
        let (mut reader, mut piece) = (BufReader::new(part), Vec::new());
        loop {
            piece.clear();
            let size =
                reader.by_ref().take(MOST_BYTES as u64).read_until(b'<', &mut piece).map_err(damaged)?;
            *room = room.checked_sub(size).filter(|_| size < MOST_BYTES).ok_or_else(too_large)?;
            let end = piece.iter().position(|byte| !byte.is_ascii_alphanumeric() && *byte != b':');
            let name = piece[..end.unwrap_or(size)].rsplit(|byte| *byte == b':').next();
            match name.unwrap_or_default() {
                _ if size == 0 => return Ok(()),
                b"f" => self.has_formulas = true,
                b"mergeCell" => self.has_merges = true,
                b"calcPr" => {
                    self.is_unworked = String::from_utf8_lossy(&piece).contains(r#"fullCalcOnLoad="1""#)
                }
                b"sst" if claims_too_many_texts(&piece) => return Err(damaged(())),
                _ => {}
            }
        }
    }
}

/// calamine reserves memory for as many texts as a part claims to have.
fn claims_too_many_texts(tag: &[u8]) -> bool {
    String::from_utf8_lossy(tag).split("uniqueCount").skip(1).any(|after| {
        let value = after.trim_start_matches(|c: char| c.is_whitespace() || "=\"'0".contains(c));
        value.bytes().take_while(u8::is_ascii_digit).count() > 7
    })
}
