//! The locales agree with each other and with the code. `tsc` checks the keys and values of the page.

use super::*;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const FORMS: [&str; 2] = ["one", "few"];

fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

fn texts(code: &str) -> BTreeMap<String, String> {
    serde_json::from_slice(&fs::read(path(&format!("locales/{code}.json"))).unwrap()).unwrap()
}

/// The key without its plural form.
fn stem(key: &str) -> &str {
    key.rsplit_once('.').filter(|(_, form)| FORMS.contains(form)).map_or(key, |(stem, _)| stem)
}

fn placeholders(text: &str) -> BTreeSet<&str> {
    text.split('{').skip(1).map(|rest| rest.split_once('}').expect(text).0).collect()
}

/// Each file's name, and its code without the tests.
fn sources(folder: &Path) -> Vec<(String, String)> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| match path.extension().and_then(|ending| ending.to_str()) {
        _ if path.is_dir() => sources(&path),
        Some("rs" | "ts") => {
            let code = fs::read_to_string(&path).unwrap();
            vec![(path.display().to_string(), code.split("mod tests {").next().unwrap().to_owned())]
        }
        _ => Vec::new(),
    };
    paths
        .filter(|path| !path.file_name().unwrap().to_string_lossy().contains("tests"))
        .flat_map(read)
        .collect()
}

/// The string literals that look like `area.name`, and whatever is given as a message's key.
fn keys_in<'a>(code: &'a str, areas: &BTreeSet<&str>) -> Vec<&'a str> {
    let parts: Vec<&str> = code.split('"').collect();
    let is_key = |before: &str, text: &str| {
        let is_word = text.chars().all(|it| it.is_ascii_alphanumeric() || ".-_".contains(it));
        let is_in_area = text.split_once('.').is_some_and(|(area, _)| areas.contains(area));
        let is_said = before.ends_with("Message::new(") || before.ends_with("wording.plain(");
        is_said || is_word && is_in_area && !text.ends_with('.')
    };
    parts.windows(2).filter(|pair| is_key(pair[0], pair[1])).map(|pair| pair[1]).collect()
}

#[test]
fn every_language_has_each_text_in_each_of_its_plural_forms() {
    assert_eq!(fs::read_dir(path("locales")).unwrap().count(), LANGUAGES.len());
    let english = texts("en");
    for language in LANGUAGES {
        let counts_of =
            |form| (0..200).filter(|it| language.plural_form(f64::from(*it)) == Some(form)).count();
        let (code, translated) = (language.code, texts(language.code));
        let mut wanted: BTreeSet<String> = english.keys().map(|key| stem(key).to_owned()).collect();
        for counted in english.keys().filter_map(|key| key.strip_suffix(".one")) {
            wanted
                .extend(FORMS.iter().filter(|it| counts_of(it) > 0).map(|form| format!("{counted}.{form}")));
        }
        let missing: Vec<_> = wanted.iter().filter(|key| !translated.contains_key(*key)).collect();
        assert!(missing.is_empty(), "{code} lacks {missing:?}");
        for (key, text) in &translated {
            let original = english.get(key).or(english.get(stem(key)));
            let original = original.unwrap_or_else(|| panic!("{code} has the unknown key {key}"));
            assert!(!text.trim().is_empty(), "{code} {key}");
            let [mut theirs, mut ours] = [text, original].map(|text| placeholders(text));
            if let Some(form) = FORMS.into_iter().find(|form| key.ends_with(&format!(".{form}"))) {
                // Only a form that serves a single number may spell it out.
                assert!(counts_of(form) == 1 || !text.starts_with("1 "), "{code} {key}");
                theirs.remove("count");
                ours.remove("count");
            }
            assert_eq!(theirs, ours, "{code} {key}");
        }
    }
}

#[test]
fn rust_says_only_known_keys_and_names_their_placeholders() {
    let english = texts("en");
    let areas = english.keys().filter_map(|key| key.split('.').next()).collect();
    let mut faults = Vec::new();
    for (file, code) in sources(&path("src")) {
        for key in keys_in(&code, &areas) {
            let Some(text) = english.get(key) else {
                faults.push(format!("{file} says the unknown key {key}"));
                continue;
            };
            // `quoting` and `sides` name their own values, and `count` is often added by a helper.
            let named =
                placeholders(text).into_iter().filter(|name| !["value", "sides", "count"].contains(name));
            let unnamed = named.filter(|name| !code.contains(&format!("\"{name}\"")));
            faults.extend(unnamed.map(|name| format!("{file} gives {key} no {name}")));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_text_is_used() {
    let code: String =
        ["src", "www"].iter().flat_map(|it| sources(&path(it))).map(|(_, code)| code).collect();
    let is_used = |key: &str| {
        let is_built =
            |(end, _)| ["${", "{", "\""].iter().any(|it| code.contains(&[&key[..=end], it].concat()));
        code.contains(&format!("\"{key}\""))
            || code.contains(&format!("'{key}'"))
            || key.match_indices('.').any(is_built)
    };
    let unused: Vec<String> = texts("en").into_keys().filter(|key| !is_used(stem(key))).collect();
    assert!(unused.is_empty(), "{unused:?}");
}

#[test]
fn the_language_picks_the_plural_form() {
    let said = |code, count| {
        Wording::of(code, Unit::Millimetre).say(&Message::new("load.vehicles").count("count", count))
    };
    assert_eq!([0, 1].map(|count| said("en", count)), ["That is 0 vehicles.", "That is 1 vehicle."]);
    assert_eq!([0, 2].map(|count| said("fr", count)), ["Cela fait 0 véhicule.", "Cela fait 2 véhicules."]);
}

#[test]
fn polish_and_czech_have_a_form_for_a_few() {
    let said = |code, counts: &[f64]| {
        let wording = Wording::of(code, Unit::Millimetre);
        let buckets = |count: &f64| wording.sentence("floor.buckets", &[("count", Value::Number(*count))]);
        counts.iter().map(buckets).collect::<Vec<_>>().join(", ")
    };
    let counts = [0.0, 1.0, 2.0, 4.0, 5.0, 12.0, 21.0, 22.0, 25.0, 114.0, 124.0];
    assert_eq!(
        said("pl", &counts),
        "0 wiader, 1 wiadro, 2 wiadra, 4 wiadra, 5 wiader, 12 wiader, 21 wiader, 22 wiadra, 25 wiader, \
         114 wiader, 124 wiadra"
    );
    assert_eq!(
        said("cs", &counts),
        "0 kbelíků, 1 kbelík, 2 kbelíky, 4 kbelíky, 5 kbelíků, 12 kbelíků, 21 kbelíků, 22 kbelíků, 25 kbelíků, \
         114 kbelíků, 124 kbelíků"
    );
    assert_eq!(said("pt", &[0.0, 1.0, 2.0, 22.0]), "0 baldes, 1 balde, 2 baldes, 22 baldes");
    for code in ["es", "it", "pl", "pt", "cs"] {
        let form = |count| Language::named(code).unwrap().plural_form(count);
        assert_eq!([0.5, 1.0, 1.5, 2.5, 22.5].map(form), [None, Some("one"), None, None, None], "{code}");
    }
}

#[test]
fn every_language_reads_the_numbers_that_it_writes() {
    for language in LANGUAGES {
        for value in [1.234, 28.5, 1200.0, 24_000.0, 1_234_567.25] {
            let text = Wording::of(language.code, Unit::Millimetre).number(value, None);
            assert_eq!(
                read_number(&text, language.notation),
                Ok((value, String::new())),
                "{}",
                language.code
            );
        }
    }
    let read = |code| read_number("1.200", Language::named(code).unwrap().notation).unwrap().0;
    assert_eq!(["es", "it", "pt", "pl", "cs"].map(read), [1200.0, 1200.0, 1200.0, 1.2, 1.2]);
}

#[test]
fn numbers_are_written_as_each_language_does() {
    let written = |code, value| Wording::of(code, Unit::Millimetre).number(value, None);
    assert_eq!(
        ["en", "de", "fr"].map(|it| written(it, 1234567.25)),
        ["1,234,567.25", "1.234.567,25", "1\u{202f}234\u{202f}567,25"]
    );
    assert_eq!(["es", "it"].map(|it| written(it, 24000.5)), ["24.000,5"; 2]);
    assert_eq!(["pl", "pt", "cs"].map(|it| written(it, 24000.5)), ["24\u{a0}000,5"; 3]);
    assert_eq!(
        [1200.0, -0.0456, 0.1 + 0.2, -1e-12].map(|it| written("nl", it)),
        ["1200", "-0,0456", "0,3", "0"]
    );
    let terminal = Wording::english(Unit::Millimetre);
    assert_eq!([terminal.weight(24000.0), terminal.number(2.5, Some(3))], ["24000 kg", "2.500"]);
}

#[test]
fn braces_in_a_users_text_stay_text() {
    let message = Message::new("input.tooMany").quoting("{most}").count("most", 5);
    assert_eq!(message.english(Unit::Millimetre), "“{most}” is too many. The most is 5.");
}

#[test]
#[cfg(debug_assertions)]
#[should_panic = "input.tooMany has no value for most"]
fn a_placeholder_without_a_value_fails_any_test_that_says_it() {
    Message::new("input.tooMany").quoting("7").english(Unit::Millimetre);
}
