//! Batches, and the sheets that they are exported as.

use super::{ambiguities, products, read, values};
use crate::answer::AnswerJob;
use crate::lists::{Batch, DecimalMark, EXAMPLE, Report, Role, Summary};
use crate::model::Entries;
use crate::solve::{LayoutCache, Method, Settings};
use crate::text::{LANGUAGES, Unit, Wording};
use std::io::{Cursor, Read};

/// Also returns how many questions were asked.
fn answered(file: &str, terms: &[(&str, &str)], method: Method) -> (Batch, usize) {
    let mut batch = Batch::new(read(file).list, Entries::plain(terms.iter().copied())).unwrap();
    let (cache, mut asked) = (LayoutCache::default(), 0);
    while let Some(question) = batch.next_question() {
        let job = AnswerJob::new(&question, Settings { method, ..Settings::default() }, &cache);
        batch.accept(job.map(|job| job.run(1, |_| true)).as_ref());
        asked += 1;
    }
    (batch, asked)
}

fn summary(batch: &Batch, place: usize) -> &Summary {
    batch.outcomes[place].as_ref().unwrap().as_ref().unwrap()
}

fn report(batch: &Batch) -> Report {
    Report::new(batch, &Wording::english(Unit::Millimetre))
}

#[test]
fn each_product_gets_its_own_plan_and_each_diameter_is_asked_once() {
    let file = "Name,Ø,Height,Weight,Qty\nLow,300,200,10,100\nBad,x,,,\nHeavy,30 cm,200,80,100\nWide,900,,,\nSpeck,0.5 mm,,,";
    let (batch, asked) = answered(file, &[("max-height", "1144")], Method::Pds);
    assert_eq!((asked, batch.done()), (3, 5));
    let plan = |place| summary(&batch, place).load.clone().map(|it| (it.layers, it.limited_by, it.pallets));
    let low = summary(&batch, 0);
    assert_eq!((low.count, low.in_grid, low.gain), (9, 8, 1));
    assert_eq!(plan(0), Some((Some(5), Some("height"), Some(3))));
    assert_eq!(plan(2), Some((Some(2), Some("weight"), Some(6))));
    assert_eq!((summary(&batch, 3).count, plan(3)), (0, None));
    let cause = |place: usize| batch.outcomes[place].clone().unwrap().unwrap_err().message.key;
    assert_eq!([cause(1), cause(4)], ["input.notNumber", "input.tooManyFit"]);
}

#[test]
fn overhang_is_said() {
    let (batch, _) = answered("Name,Ø\nDrum,585", &[("pallet", "cp3"), ("margin", "-15")], Method::Rows);
    assert_eq!(summary(&batch, 0).count, 4);
    assert_eq!(summary(&batch, 0).warning.as_ref().unwrap().key, "answer.overhang");
}

#[test]
fn an_export_reads_back_as_the_same_list_in_every_language() {
    let (batch, _) = answered(EXAMPLE, &[("max-height", "1800"), ("vehicle", "trailer")], Method::Rows);
    for language in LANGUAGES.iter().map(|language| language.code) {
        let report = Report::new(&batch, &Wording::of(language, Unit::Millimetre));
        for file in [report.csv(DecimalMark::Point), report.csv(DecimalMark::Comma), report.xlsx().unwrap()] {
            assert_eq!(products(&read(file)), products(&read(EXAMPLE)), "{language}");
        }
    }
}

#[test]
fn an_export_of_every_field_reads_back_in_any_unit_with_no_question_or_doubt() {
    let file = "Name,Ø (in),Base diameter (in),Height (in),Weight (lb),Qty,Max layers,Top load (lb)\n\
                A,12,10.5,15,50,1000,4,200\nB,11.25,10,9,25,950,6,150";
    let (batch, _) = answered(file, &[("max-height", "1800"), ("vehicle", "trailer")], Method::Rows);
    let mut faults = Vec::new();
    for unit in [Unit::Millimetre, Unit::Centimetre, Unit::Inch] {
        let export = |code| Report::new(&batch, &Wording::of(code, unit));
        let expected = products(&read(export("en").xlsx().unwrap()));
        assert!(expected.iter().all(|product| product.split('|').count() == Role::ALL.len()), "{expected:?}");
        for language in LANGUAGES {
            let report = export(language.code);
            for file in [report.csv(DecimalMark::Comma), report.xlsx().unwrap()] {
                let import = read(file);
                let again = Vec::from_iter(import.list.products.iter().map(values));
                let questions = import.list.products.iter().flat_map(|it| it.question(&Entries::default()));
                let doubts: usize = questions.map(|question| question.doubts.len()).sum();
                let asked = ambiguities(&import);
                if again != expected || doubts > 0 || !asked.is_empty() {
                    faults.push(format!("{} {unit:?}: {again:?}, {doubts} doubts, {asked:?}", language.code));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn old_answers_are_not_exported_beside_new_ones() {
    let export = |file: &str, pallet| {
        String::from_utf8(
            report(&answered(file, &[("pallet", pallet)], Method::Rows).0).csv(DecimalMark::Point),
        )
        .unwrap()
    };
    assert_eq!(export(&export(EXAMPLE, "eur"), "gma"), export(EXAMPLE, "gma"));
}

#[test]
fn names_stay_text_in_an_export() {
    let file =
        "Name;Ø;=Code\n=1+1;400;007\n+x;400;-1+2\n-x, \"y\";400;1.234\n@x <b>&_x0041_;286,5;-5\nBad;=A1;";
    let (batch, _) = answered(file, &[], Method::Rows);
    let report = report(&batch);
    let csv = String::from_utf8(report.csv(DecimalMark::Comma)).unwrap();
    let lines: Vec<&str> = csv.strip_prefix('\u{feff}').unwrap().split("\r\n").collect();
    let ends = [
        ("Name;Diameter (mm);", ";'=Code"),
        ("'=1+1;400;6;6;6;0;0;", ";007"),
        ("'+x;", ";'-1+2"),
        ("\"'-x, \"\"y\"\"\";", ";1.234"),
        ("'@x <b>&_x0041_;286,5;11;11;8;3;37,5;", ";-5"),
        ("Bad;'=A1;;", "Line 6, Diameter: “=A1” is not a number.\";"),
    ];
    for (line, (start, end)) in lines.iter().zip(ends) {
        assert!(line.starts_with(start) && line.ends_with(end), "{line}");
    }

    let (xlsx, mut sheet) = (report.xlsx().unwrap(), String::new());
    let mut archive = zip::ZipArchive::new(Cursor::new(&xlsx)).unwrap();
    archive.by_name("xl/worksheets/sheet1.xml").unwrap().read_to_string(&mut sheet).unwrap();
    assert!(sheet.contains(r#"s="2" t="inlineStr"><is><t>=1+1</t>"#) && !sheet.contains("<f>"), "{sheet}");
    assert_eq!(products(&read(&xlsx)), products(&read(file)));
    assert_eq!(products(&read(csv)), products(&read(file)));
}

#[test]
fn an_export_keeps_the_limits_and_none_of_its_answers_become_values() {
    let file = "Name,Ø,Max layers,Top load,Net weight (g) per box\nA,286,4,60,\nB,326,,,";
    let terms = [("height", "226"), ("weight", "11"), ("quantity", "500"), ("max-height", "1800")];
    let (batch, _) = answered(file, &terms, Method::Rows);
    for language in LANGUAGES.iter().map(|language| language.code) {
        let report = Report::new(&batch, &Wording::of(language, Unit::Millimetre));
        assert_eq!(products(&read(report.xlsx().unwrap())), ["A|286 mm|4|60 kg", "B|326 mm"], "{language}");
    }
}

#[test]
fn an_export_of_30_000_products_reads_back() {
    let file = format!("Name,Ø,Height,Weight,Qty\n{}", "Pail,286,226,11.4,400\n".repeat(30_000));
    let (batch, _) = answered(&file, &[("max-height", "1800"), ("vehicle", "trailer")], Method::Rows);
    let again = products(&read(report(&batch).xlsx().unwrap()));
    assert_eq!((again.len(), &*again[29_999]), (30_000, "Pail|286 mm|226 mm|11.4 kg|400"));
}
