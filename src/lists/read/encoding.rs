//! Text in whatever encoding it was saved in.

use crate::lists::words::words;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252};

const HUNGARIAN: &str = "áéíóöőúüű";
/// Their bytes in the Western code page are letters that Dutch, French and German hardly use.
const ONLY_HUNGARIAN: &str = "áíóőú";
const WESTERN: &str = "áàâäãåæçéèêëíîïñóôöõøœßúùûü";
const SIGNS: &str = "\u{a0}°²³¼½¾µ×€£§©®™–—‘’‚“”„«»…·±";

/// Such as `windows-1250`, `cp1250` or `utf-16`.
pub(crate) fn encoding_named(name: &str) -> Option<&'static Encoding> {
    Encoding::for_label_no_replacement(name.as_bytes())
}

pub(super) fn decode(file: &[u8], chosen: Option<&'static Encoding>) -> (String, &'static Encoding) {
    let encoding =
        Encoding::for_bom(file).map(|(marked, _)| marked).or(chosen).unwrap_or_else(|| guess(file));
    if encoding != UTF_8 {
        return (encoding.decode_with_bom_removal(file).0.into_owned(), encoding);
    }
    // An edit in an older program can leave a few code-page letters in a UTF-8 file.
    let mut text = String::with_capacity(file.len());
    for chunk in file.strip_prefix(b"\xef\xbb\xbf").unwrap_or(file).utf8_chunks() {
        text += chunk.valid();
        text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
    (text, UTF_8)
}

fn guess(file: &[u8]) -> &'static Encoding {
    let start = &file[..file.len().min(200)];
    let zeros_from = |first| start.iter().skip(first).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros_from(0), zeros_from(1)) {
        (even, odd) if odd > start.len() / 4 + even => UTF_16LE,
        (even, odd) if even > start.len() / 4 + odd => UTF_16BE,
        _ if is_mostly_utf8(file) => UTF_8,
        _ => [WINDOWS_1250, WINDOWS_1252, code_page(file)]
            .into_iter()
            .max_by_key(|page| known_words(file, page))
            .unwrap_or(WINDOWS_1252),
    }
}

/// Polish "Średnica" is "Œrednica" in the Western code page, and could pass for French by its letters alone.
fn known_words(file: &[u8], page: &'static Encoding) -> usize {
    let start = page.decode_without_bom_handling(&file[..file.len().min(1000)]).0;
    let is_accented = |text: &str| text.chars().any(|letter| !letter.is_ascii() && letter != 'ø');
    words(&start).iter().filter(|word| word.is_known && is_accented(&word.text)).count()
}

fn is_mostly_utf8(file: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in file.utf8_chunks() {
        valid += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    valid >= invalid
}

/// A list has too few accents for statistics, so the alphabets of Pailfit's languages are tried first.
fn code_page(file: &[u8]) -> &'static Encoding {
    let lines = file.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let sample: Vec<u8> = lines.filter(|line| !line.is_ascii()).flatten().copied().take(100_000).collect();
    let letters_in = |encoding: &'static Encoding| {
        let text = encoding.decode_without_bom_handling(&sample).0.to_lowercase();
        text.chars().filter(|letter| !letter.is_ascii() && !SIGNS.contains(*letter)).collect::<String>()
    };
    let is_within = |letters: &str, alphabet: &str| letters.chars().all(|letter| alphabet.contains(letter));
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    let detected = detector.guess(None, Utf8Detection::Deny);
    // Whole words of such bytes are another script, whatever Latin letters they could stand for.
    if sample.windows(4).any(|run| run.iter().all(|byte| !byte.is_ascii())) {
        return detected;
    }
    let central = letters_in(WINDOWS_1250);
    if is_within(&central, HUNGARIAN) && central.contains(|letter| ONLY_HUNGARIAN.contains(letter)) {
        return WINDOWS_1250;
    }
    let western = [WINDOWS_1252, MACINTOSH].into_iter().find(|page| is_within(&letters_in(page), WESTERN));
    western.unwrap_or(detected)
}
