use super::*;
use crate::documents::print::tests::{extremes, texts};
use crate::documents::{Page, Paper, PrintChoices};
use crate::draw::pallet_numbers;
use crate::model::Order;
use crate::plan::OrderPlan;
use crate::text::{LANGUAGES, Unit, Wording};

const TERMS: [(&str, &str); 2] = [("max-height", "1800"), ("vehicle", "trailer")];
const PAILS: [[&str; 4]; 3] =
    [["326", "322", "22.6", "1000"], ["286", "226", "11.4", "950"], ["200", "190", "5.5", "77"]];

fn plan(lines: impl IntoIterator<Item = (String, [&'static str; 4])>) -> OrderPlan {
    let lines = Vec::from_iter(lines);
    let values = lines.iter().map(|(name, figures)| {
        ["diameter", "height", "weight", "quantity"]
            .into_iter()
            .zip(*figures)
            .chain([("name", name.as_str())])
    });
    crate::plan_order(&Order::parse(TERMS, values).unwrap(), &crate::Options::default()).unwrap()
}

fn printed(plan: &OrderPlan, paper: Paper, wording: &Wording) -> [Vec<Page>; 2] {
    let choices = PrintChoices {
        reference: "Order <7> {count}".into(),
        paper,
        link: "https://example.com/".into(),
        ..Default::default()
    };
    let printer = OrderPrinter { plan, choices: &choices, wording };
    let documents = [printer.for_customer(), printer.for_warehouse()];
    for point in documents.iter().flatten().flat_map(|page| &page.scene.shapes).flat_map(extremes) {
        assert!((0..2).all(|axis| (8.0..paper.size()[axis] - 8.0).contains(&point[axis])), "{point:?}");
    }
    documents
}

fn words(page: &Page) -> String {
    texts(page).join(" ").replace('\u{a0}', " ")
}

#[test]
fn the_customer_gets_one_page_and_the_warehouse_one_for_each_kind_of_pallet_and_each_vehicle() {
    let plan = plan(["Pail 20 L", "Pail 10 L", "Can 5 L"].map(String::from).into_iter().zip(PAILS));
    let sheets = plan.pallets().len() + plan.vehicle_count().unwrap() as usize;
    for (language, paper) in LANGUAGES.iter().zip([Paper::A4, Paper::Letter].into_iter().cycle()) {
        let documents = printed(&plan, paper, &Wording::of(language.code, Unit::Millimetre));
        assert_eq!(documents.each_ref().map(Vec::len), [1, sheets], "{}", language.code);
    }
    let [customer, warehouse] = printed(&plan, Paper::A4, &Wording::english(Unit::Millimetre));
    for expected in
        ["Order <7> {count}", "Pail 20 L 326 × 322 mm 22.6 kg 1000", "1200 × 800 × 1754 mm", "13.6 m trailer"]
    {
        assert!(words(&customer[0]).contains(expected), "{expected}: {}", words(&customer[0]));
    }
    for expected in ["5 layers × 8", "No. 1–8: 5 A", "corner board", "rim"] {
        assert!(words(&warehouse[0]).contains(expected), "{expected}: {}", words(&warehouse[0]));
    }

    let vehicles = plan.fleet().unwrap().vehicles.iter().enumerate();
    let copies = vehicles.flat_map(|(kind, vehicle)| (0..vehicle.copies).map(move |copy| (kind, copy)));
    let mut numbers: Vec<u64> = copies.flat_map(|(kind, copy)| pallet_numbers(&plan, kind, copy)).collect();
    numbers.sort_unstable();
    assert_eq!(numbers, Vec::from_iter(1..=plan.pallet_count()));
}

#[test]
fn long_names_and_many_lines_run_on_with_their_headings_and_lose_nothing() {
    let name =
        |line: usize| format!("Colour{line}: {}", "word ".repeat(if line == 5 { 1500 } else { line % 40 }));
    let plan = plan((0..90).map(|line| (name(line), ["286", "226", "11.4", "3"])));
    let [customer, _] = printed(&plan, Paper::Letter, &Wording::english(Unit::Millimetre));
    let pages: Vec<String> = customer.iter().map(words).collect();
    assert!(pages.iter().filter(|page| page.contains("word")).all(|page| page.contains("Product")));
    let all = pages.join(" ");
    assert!((0..90).all(|line| all.contains(&format!("Colour{line}:"))));
    assert_eq!(
        all.matches("word").count(),
        (0..90).map(|line| name(line).matches("word").count()).sum::<usize>()
    );
}
