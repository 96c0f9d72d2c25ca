//! Every language says everything that English does, with the same values.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

type Texts = BTreeMap<String, String>;

fn areas() -> Vec<PathBuf> {
    let folder = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("locales");
    let areas: Vec<_> = fs::read_dir(folder).unwrap().map(|area| area.unwrap().path()).collect();
    assert!(!areas.is_empty());
    areas
}

fn texts(area: &std::path::Path, language: &str) -> Texts {
    serde_json::from_slice(&fs::read(area.join(format!("{language}.json"))).unwrap()).unwrap()
}

fn placeholders(text: &str) -> BTreeSet<&str> {
    text.split('{').skip(1).map(|rest| rest.split_once('}').expect(text).0).collect()
}

#[test]
fn languages_have_the_same_keys_and_placeholders() {
    for area in areas() {
        let english = texts(&area, "en");
        for language in ["nl", "fr", "de", "hu"] {
            let translated = texts(&area, language);
            assert!(translated.keys().eq(english.keys()), "{language} has other keys in {}", area.display());
            for (key, text) in &translated {
                assert!(!text.trim().is_empty(), "{language} {key}");
                // A singular may spell its count out.
                let [mut theirs, mut ours] = [text, &english[key]].map(|text| placeholders(text));
                if key.ends_with(".one") {
                    theirs.remove("count");
                    ours.remove("count");
                }
                assert_eq!(theirs, ours, "{language} {key}");
            }
        }
    }
}

#[test]
fn no_key_is_in_two_areas() {
    let mut seen = BTreeSet::new();
    for key in areas().iter().flat_map(|area| texts(area, "en").into_keys()) {
        assert!(seen.insert(key.clone()), "{key}");
    }
}
