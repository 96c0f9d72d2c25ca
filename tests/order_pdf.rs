//! Reads `pailfit order --pdf` back with Poppler.

mod support;

use std::process::Command;
use support::{answer, run, scratch};

fn pages_of(name: &str) -> Vec<String> {
    let output = Command::new("pdftotext").arg("-layout").arg(scratch(name)).arg("-").output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    text.split_terminator('\x0c').map(|page| page.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

fn write_order(file: &str, names: [&str; 2]) {
    let [large, small] = names;
    let lines = format!("{large},326,322,22.6,95\n{small},286,226,11.4,20\n");
    std::fs::write(scratch(file), format!("Name,Diameter (mm),Height (mm),Weight (kg),Quantity\n{lines}"))
        .unwrap();
}

#[test]
fn the_customers_page_comes_first_and_then_a_sheet_for_each_kind_of_pallet_and_each_vehicle() {
    write_order("printed.csv", ["<b>Győr) Tj \\ {count}", "Pail 10 L"]);
    let plan =
        answer("order printed.csv --max-height 1800 --vehicle trailer --pdf printed.pdf --reference PO-7");
    let pages = pages_of("printed.pdf");
    assert_eq!(pages.len(), 1 + plan["pallets"].as_array().unwrap().len() + 1);
    assert!(pages[0].contains("<b>Győr) Tj \\ {count} 326 × 322 mm 22.6 kg 95"), "{}", pages[0]);
    assert!(pages[1].contains("5 layers × 8"), "{}", pages[1]);
    assert!(pages.iter().all(|page| page.contains("PO-7")));
}

#[test]
fn a_name_that_the_font_cannot_show_is_pointed_out_and_can_still_be_found() {
    write_order("script.csv", ["油墨", "Pail 10 L"]);
    let output = run("order script.csv --max-height 1800 --pdf script.pdf");
    assert!(output.status.success() && String::from_utf8_lossy(&output.stderr).contains("“油墨”"));
    assert!(pages_of("script.pdf")[0].contains("油墨"));
}
