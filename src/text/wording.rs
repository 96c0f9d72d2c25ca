//! The one place where a key and its values become a sentence, for the page, documents and the command line.

use super::{LANGUAGES, Language, Message, Rounding, Unit, Value, WeightUnit};
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::LazyLock;

/// Sizes are written without a group mark up to four digits.
const GROUPED_FROM_DIGITS: usize = 5;
const MOST_DECIMALS: usize = 9;

static ENGLISH: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../locales/en.json")).expect("a test reads every locale")
});

/// Gives the text under a key.
type Texts = Rc<dyn Fn(&str) -> Option<String>>;

/// A reader's language and unit. It gives plain text, never markup.
#[derive(Clone)]
pub(crate) struct Wording {
    pub language: &'static Language,
    pub unit: Unit,
    texts: Texts,
    /// Group marks and no-break spaces help a reader, but would trip a script that reads a terminal.
    is_typeset: bool,
}

impl Wording {
    pub fn new(
        language: &'static Language,
        unit: Unit,
        texts: impl Fn(&str) -> Option<String> + 'static,
    ) -> Self {
        Self { language, unit, texts: Rc::new(texts), is_typeset: true }
    }

    /// For the command line and Rust's errors.
    pub fn english(unit: Unit) -> Self {
        Self { is_typeset: false, ..Self::new(&LANGUAGES[0], unit, |key| ENGLISH.get(key).cloned()) }
    }

    pub fn say(&self, message: &Message) -> String {
        self.sentence(message.key, &message.values)
    }

    /// A text without placeholders.
    pub fn plain(&self, key: &str) -> String {
        self.sentence(key, &[])
    }

    /// With debug assertions, as in every test, an unknown key or a placeholder without a value panics.
    pub fn sentence(&self, key: &str, values: &[(&str, Value)]) -> String {
        let value_of = |name: &str| values.iter().find(|(known, _)| *known == name).map(|(_, value)| value);
        let form = match value_of("count") {
            Some(Value::Number(count)) => self.language.plural_form(*count),
            _ => None,
        };
        let text = form.and_then(|form| (self.texts)(&[key, form].join("."))).or_else(|| (self.texts)(key));
        debug_assert!(text.is_some(), "there is no text for {key}");
        let (mut sentence, mut rest) = (String::new(), text.as_deref().unwrap_or(key));
        // One pass, so that braces in the user's own text are never taken for placeholders.
        while let Some((before, after)) = rest.split_once('{')
            && let Some((name, after)) = after.split_once('}')
        {
            debug_assert!(value_of(name).is_some(), "{key} has no value for {name}");
            sentence += before;
            sentence += &value_of(name).map_or_else(|| ["{", name, "}"].concat(), |value| self.value(value));
            rest = after;
        }
        sentence + rest
    }

    /// A diameter that was found, not typed, must not be rounded to one that does not fit.
    pub fn diameter(&self, millimetres: f64) -> String {
        let as_given = self.unit.to_millimetres(self.unit.shown(millimetres, Rounding::AsGiven));
        let is_typed = (as_given - millimetres).abs() < 1e-9;
        self.length(millimetres, if is_typed { Rounding::AsGiven } else { Rounding::Down })
    }

    pub fn value(&self, value: &Value) -> String {
        match value {
            Value::Text(text) => text.clone(),
            Value::Number(number) => self.number(*number, None),
            Value::Length(length, rounding) => self.length(*length, *rounding),
            Value::Sides([length, width]) => {
                let length = self.number(self.unit.shown(*length, Rounding::AsGiven), None);
                self.joined(&[&length, "×", &self.length(*width, Rounding::AsGiven)])
            }
            Value::Weight(weight) => self.weight(*weight),
            Value::Phrase(key, count) => self.sentence(key, &[("count", Value::Number(*count))]),
        }
    }

    pub fn length(&self, millimetres: f64, rounding: Rounding) -> String {
        self.joined(&[&self.number(self.unit.shown(millimetres, rounding), None), self.unit.symbol()])
    }

    pub fn weight(&self, kilograms: f64) -> String {
        let unit = WeightUnit::beside(self.unit);
        self.joined(&[&self.number(unit.shown(kilograms), None), unit.symbol()])
    }

    /// With `decimals`, exactly that many. It prints whole numbers only: Rust's printing of floats would add
    /// some 10 KB to the page's first download.
    pub fn number(&self, value: f64, decimals: Option<usize>) -> String {
        let size = value.abs();
        // A float has some 15 good digits, and the rest would show as noise.
        let good_places = 14_usize.saturating_sub((size as u64).max(1).ilog10() as usize);
        let places = decimals.unwrap_or(good_places).min(MOST_DECIMALS);
        let steps = (size * 10_u64.pow(places as u32) as f64).round() as u64;
        let digits = format!("{steps:0width$}", width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let fraction = if decimals.is_some() { fraction } else { fraction.trim_end_matches('0') };

        let mut text = String::from(if value < 0.0 && steps > 0 { "-" } else { "" });
        let is_grouped = self.is_typeset && whole.len() >= GROUPED_FROM_DIGITS;
        for (place, digit) in whole.char_indices() {
            let starts_group = is_grouped && place > 0 && (whole.len() - place).is_multiple_of(3);
            text.extend(starts_group.then_some(self.language.group_mark).into_iter().chain([digit]));
        }
        text.extend((!fraction.is_empty()).then(|| self.language.decimal_mark()));
        text + fraction
    }

    fn joined(&self, parts: &[&str]) -> String {
        parts.join(if self.is_typeset { "\u{a0}" } else { " " })
    }
}

impl Message {
    pub fn english(&self, unit: Unit) -> String {
        Wording::english(unit).say(self)
    }
}

#[cfg(test)]
impl Wording {
    /// As the page has it, from the language's file.
    pub fn of(code: &str, unit: Unit) -> Self {
        let file = std::fs::read(format!("{}/locales/{code}.json", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let texts: HashMap<String, String> = serde_json::from_slice(&file).unwrap();
        Self::new(Language::named(code).unwrap(), unit, move |key| texts.get(key).cloned())
    }
}
