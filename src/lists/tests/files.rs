//! The lists and workbooks in `files/`, several of them as other programs wrote them.

use super::cases::outcome;
use super::{read, read_with};
use crate::lists::{Choices, Import};
use crate::model::{Entries, Question};
use std::io::{Cursor, Read, Write};

fn file(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/src/lists/tests/files/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn figures(question: &Question) -> [Option<f64>; 4] {
    let load = &question.load;
    [question.goal.diameter(), load.height, load.weight, load.quantity.map(|count| count as f64)]
}

/// `None` if the file or the product is asked about or refused.
fn product_in(import: &Import, name: &str) -> Option<Question> {
    let product = import.list.products.iter().find(|product| product.name == name).unwrap();
    let is_blocked = import.ambiguities.iter().any(|question| question.is_blocking);
    product.question(&Entries::default()).ok().filter(|_| !is_blocked)
}

/// In `expected.csv`, a blank is a value that the file does not give. With `may_ask`, a question is right too.
#[test]
fn lists_that_invite_a_misreading_give_their_true_values_or_a_question() {
    let expected = String::from_utf8(file("expected.csv")).unwrap();
    assert_eq!(expected.lines().skip(1).count(), 35);
    for line in expected.lines().skip(1) {
        let cells: Vec<&str> = line.split(',').collect();
        let found = product_in(&read(file(cells[0])), cells[1]).filter(|it| it.doubts.is_empty());
        let Some(found) = found else {
            assert_eq!(cells[6], "yes", "{line}");
            continue;
        };
        let values =
            ["diameter", "height", "weight", "quantity"].into_iter().zip(cells[2..6].iter().copied());
        let clean = Question::read(&Entries::plain(values.filter(|(_, text)| !text.is_empty()))).unwrap();
        let rounded = |question| figures(question).map(|figure| figure.map(|it| (it * 100.0).round()));
        assert_eq!(rounded(&found), rounded(&clean), "{line}");
    }
}

#[test]
fn every_kind_of_workbook_has_its_merged_cells_and_the_units_of_its_formats() {
    for name in ["merged.xls", "merged.xlsb", "merged.ods"] {
        let expected = ["-> Crème|28.6 cm|226 mm|25 lb|40", "-> B|32.6 cm|322 mm|25 lb|8"];
        assert_eq!(outcome(&read(file(name))), expected, "{name}");
    }
    assert_eq!(outcome(&read(file("merged-headings.xlsx"))), ["-> A|28.6 cm|25 cm|22.6 cm|25 lb"]);
    assert_eq!(outcome(&read(file("format-unit-pallets.xlsx"))), ["!! quantity notPieces"]);
}

#[test]
fn a_formula_that_was_never_worked_out_is_named() {
    for name in ["formula-unsaved.xlsx", "formula-zero.xlsx"] {
        let expected = [(3, "weight".to_owned(), "list.formula"), (4, "quantity".to_owned(), "list.formula")];
        assert_eq!(super::faults(&read(file(name))), expected, "{name}");
    }
}

#[test]
fn a_cut_workbook_of_any_kind_is_refused() {
    for name in ["merged.xls", "merged.xlsb", "merged.ods"] {
        let whole = file(name);
        assert!(read_with(&whole[..whole.len() / 2], &Choices::default()).is_err(), "{name}");
    }
}

#[test]
fn an_xlsb_workbook_that_uses_more_texts_than_it_states_is_refused() {
    let mut archive = zip::ZipArchive::new(Cursor::new(file("merged.xlsb"))).unwrap();
    let mut damaged = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let (mut part, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        part.read_to_end(&mut content).unwrap();
        let name = part.name().unwrap().to_string();
        if name == "xl/sharedStrings.bin" {
            content[7] = 1;
        }
        damaged.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        damaged.write_all(&content).unwrap();
    }
    assert_eq!(super::refusal(damaged.finish().unwrap().into_inner()), "list.damagedWorkbook");
}
