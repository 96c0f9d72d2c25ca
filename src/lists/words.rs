//! A heading, a title or a cell, cut into words with their senses.

use super::unit::ColumnUnit;
use super::vocabulary::{Sense, Senses, found_in, inflected, listed, understood};

const LONGEST_PHRASE: usize = 3;
pub(super) const DIAMETER_SIGNS: [char; 8] = ['ø', 'Ø', '⌀', '∅', 'φ', 'Φ', 'ϕ', 'Ф'];

#[derive(Clone, Debug, Default)]
pub(super) struct Word {
    /// In lower case.
    pub text: String,
    /// Of an unknown word, those of the words that can be made out in it.
    pub senses: Senses,
    pub is_known: bool,
    pub unit: Option<ColumnUnit>,
    /// Alone between brackets.
    pub is_bracketed: bool,
    has_full_stop: bool,
}

impl Word {
    pub fn is_number(&self) -> bool {
        self.text.starts_with(char::is_numeric)
    }

    /// The `x` of "Ø x H", or the stroke of "top/base".
    pub fn is_separator(&self) -> bool {
        self.text == "x" || self.text == "/"
    }
}

pub(super) fn words(text: &str) -> Vec<Word> {
    // The capitals of `TopDiameterMm` part words, and those of "dIAMETER" do not.
    let whole = with_senses(cut(text, false));
    if whole.iter().all(|word| word.is_known || word.is_number()) {
        whole
    } else {
        with_senses(cut(text, true))
    }
}

fn cut(text: &str, is_cut_at_capitals: bool) -> Vec<Word> {
    // Accents as separate characters, as macOS writes them.
    let characters: Vec<char> = text.chars().filter(|it| !('\u{300}'..='\u{36f}').contains(it)).collect();
    let has_inch_sign = text.matches(['"', '″']).count() == 1;
    let is_letter = |place: usize| {
        let is_inside = || {
            place > 0
                && [place - 1, place + 1]
                    .iter()
                    .all(|it| characters.get(*it).is_some_and(|it| it.is_lowercase() && *it != 'x'))
        };
        characters
            .get(place)
            .is_some_and(|it| it.is_alphabetic() && (!DIAMETER_SIGNS.contains(it) || is_inside()))
    };
    let (mut words, mut end) = (Vec::new(), 0);
    while let Some(&first) = characters.get(end) {
        let start = end;
        end += 1;
        let text = match first {
            'd' | 'D' | 'l' | 'L' if matches!(characters.get(end), Some('\'' | '’')) => continue,
            _ if is_letter(start) => {
                let is_joined =
                    |place: usize| matches!(characters.get(place), Some('\'' | '’')) && is_letter(place + 1);
                let is_capital =
                    |place: usize| characters[place].is_uppercase() && characters[place - 1].is_lowercase();
                while is_joined(end) || is_letter(end) && !(is_cut_at_capitals && is_capital(end)) {
                    end += 1;
                }
                let letters = characters[start..end].iter().filter(|it| it.is_alphabetic());
                let text: String = letters.flat_map(|it| it.to_lowercase()).collect();
                if matches!(&*text, "nº") || text == "n" && characters.get(end) == Some(&'°') {
                    "no".to_owned()
                } else {
                    text
                }
            }
            '0'..='9' => {
                end += characters[end..].iter().take_while(|it| it.is_ascii_digit()).count();
                characters[start..end].iter().collect()
            }
            _ if DIAMETER_SIGNS.contains(&first) => "ø".to_owned(),
            '"' | '″' if has_inch_sign => "inch".to_owned(),
            '×' | '*' => "x".to_owned(),
            '/' => "/".to_owned(),
            '#' => "no".to_owned(),
            '%' | '€' | '$' | '£' => "%".to_owned(),
            _ => continue,
        };
        let (before, after) = (start.checked_sub(1).map(|place| characters[place]), characters.get(end));
        let is_bracketed = matches!(before, Some('(' | '[')) && matches!(after, Some(')' | ']' | '.'));
        let word = |text| Word { text, is_bracketed, has_full_stop: after == Some(&'.'), ..Word::default() };
        words.extend(pieces(text).into_iter().map(word));
    }
    // A star at the end points to a footnote.
    while words.pop_if(|word| word.text == "x").is_some() {}
    words
}

/// Parts `lxwxh` and `heightmm`.
fn pieces(word: String) -> Vec<String> {
    if word.len() > 1
        && word.contains('x')
        && word.split('x').all(|it| it.len() < 2 && "dhlwbtp".contains(it))
    {
        return word.chars().map(String::from).collect();
    }
    let glued = ["mm", "cm", "kg", "lbs", "lb"].into_iter().find_map(|unit| {
        let rest = word.strip_suffix(unit).filter(|rest| rest.len() > 2 && understood(rest).is_some())?;
        Some(vec![rest.to_owned(), unit.to_owned()])
    });
    glued.filter(|_| listed(&word).is_none()).unwrap_or_else(|| vec![word])
}

fn with_senses(cut: Vec<Word>) -> Vec<Word> {
    let (mut words, mut rest) = (Vec::new(), &cut[..]);
    while let Some((first, after)) = rest.split_first() {
        let phrase = (2..=LONGEST_PHRASE.min(rest.len())).rev().find_map(|length| {
            let text = rest[..length].iter().map(|word| &*word.text).collect::<Vec<_>>().join("_");
            // The W of "W/H" is a width, not "with".
            let is_letters = text == "w_/" && rest.get(2).is_some_and(|next| next.text.len() == 1);
            let senses = listed(&text).filter(|_| !is_letters)?;
            Some((length, Word { text, senses, is_known: true, ..Word::default() }))
        });
        let (length, word) = phrase.unwrap_or_else(|| (1, single(first, after.first())));
        words.push(word);
        rest = &rest[length..];
    }
    words
}

fn single(word: &Word, next: Option<&Word>) -> Word {
    // These are words too: "diameter in cm", "Gewicht m. Deckel", "Ø du col", "Ø foot".
    let may_be_unit = match &*word.text {
        "in" | "m" | "po" => word.is_bracketed || next.is_none_or(|next| next.text == "/"),
        "col" | "foot" => word.is_bracketed,
        _ => true,
    };
    if let Some(unit) = ColumnUnit::named(&word.text).filter(|_| may_be_unit) {
        return Word { unit: Some(unit), is_known: true, ..word.clone() };
    }
    let shortened = word.has_full_stop.then(|| listed(&format!("{}.", word.text))).flatten();
    let senses = shortened.or_else(|| understood(&word.text));
    Word {
        is_known: senses.is_some(),
        senses: senses.unwrap_or_else(|| found_in(&word.text)),
        ..word.clone()
    }
}

/// Whether this is the word that marks a row of sums.
pub(super) fn is_total(text: &str) -> bool {
    let words =
        if text.len() > 30 || text.contains(char::is_numeric) { Vec::new() } else { cut(text, false) };
    let is_sum = |word: &Word| inflected(&word.text).is_some_and(|senses| senses.has(Sense::Sum));
    let is_adjective = |word: &Word| matches!(&*word.text, "grand" | "sub" | "sous" | "general" | "général");
    words.iter().any(is_sum) && words.iter().all(|word| is_sum(word) || is_adjective(word))
}

/// Whether an order is in kilograms, litres, cartons or pallets.
pub(super) fn names_other_than_pieces(text: &str) -> bool {
    let words = words(text);
    let has = |senses: Senses| words.iter().any(|word| word.senses.has(senses));
    let is_measured = has(Sense::Litre | Sense::OddUnit) || words.iter().any(|word| word.unit.is_some());
    // A "20 l pail" is a piece.
    has(Sense::Pack | Sense::Pallet) || is_measured && !has(Sense::Bucket.into())
}
