//! What is ambiguous is asked, and each choice settles it.

use super::{ambiguities, faults, products, read, read_with};
use crate::lists::{Choices, ColumnUnit, DecimalMark, Role};

fn with_column(field: Role, column: &str) -> Choices {
    Choices { columns: vec![(field, column.to_owned())], ..Choices::default() }
}

#[test]
fn a_mark_before_three_digits_is_asked_about() {
    for (cell, point, comma) in [("1,200", "1200 mm", "1.2 mm"), ("1.200", "1.2 mm", "1200 mm")] {
        let file = format!("Name;Diameter (mm)\nA;300\nB;{cell}");
        assert_eq!(ambiguities(&read(&file)), ["list.ask.decimal"]);
        assert_eq!(faults(&read(&file)), [(3, "diameter".to_owned(), "list.ambiguous")]);
        for (mark, expected) in [(DecimalMark::Point, point), (DecimalMark::Comma, comma)] {
            let import = read_with(&file, &Choices { decimal: Some(mark), ..Choices::default() }).unwrap();
            assert_eq!(products(&import)[1], format!("B|{expected}"));
        }
    }
}

#[test]
fn other_numbers_or_plain_sense_settle_the_mark() {
    let last = |file: &str| products(&read(file)).pop().unwrap();
    assert_eq!(last("Name;Ø;Weight\nA;300;11,4\nB;120;1,250"), "B|120 mm|1.25 kg");
    assert_eq!(last("Name;Ø;Qty\nA;286,5;5\nB;300;1.000"), "B|300 mm|1000");
    assert_eq!(last("Name;Ø;Qty\nB;300;1,200"), "B|300 mm|1200");
    assert_eq!(last("Name,Diameter (in)\nB,11.875"), "B|11.875 in");
    assert_eq!(last("Name,Diameter,Weight\nB,126.125,1.250"), "B|126.125 mm|1.25 kg");
    assert_eq!(ambiguities(&read("Name;Ø\nA;286,5\nB;286.5\nC;1,200")), ["list.ask.decimal"]);
    assert_eq!(ambiguities(&read("Name;Ø;Qty\nA;300;1.000")), ["list.ask.decimal"]);
    assert_eq!(ambiguities(&read("Name;Ø;Weight (g)\nA;300;1.250")), ["list.ask.decimal"]);
}

#[test]
fn two_diameters_are_asked_about() {
    for header in ["Diameter;Diameter", "Ø 1;Ø 2", "Diameter;Top diameter"] {
        let file = format!("Name;{header}\nA;280;300");
        assert_eq!(ambiguities(&read(&file)), ["list.ask.several"], "{header}");
        for column in ["C", "c", "3"] {
            let import = read_with(&file, &with_column(Role::Diameter, column)).unwrap();
            assert_eq!(products(&import), ["A|300 mm"]);
            assert_eq!(import.list.products[0].other, ["280"]);
        }
    }
}

#[test]
fn a_column_that_may_mean_something_else_is_never_taken() {
    assert_eq!(ambiguities(&read("Name;Ø;Total weight\nA;280;12")), ["list.ask.total"]);
    assert_eq!(ambiguities(&read("Name;Innendurchmesser\nA;280")), ["list.ask.inner"]);
    for file in ["Name;Base diameter\nA;280", "Name;Radius\nA;150", "Name;Litres\nA;200", "A;200;300"] {
        assert_eq!(ambiguities(&read(file)), ["list.ask.missing"], "{file}");
    }
    let import = read_with("Name;Breedte\nA;300", &with_column(Role::Diameter, "breedte")).unwrap();
    assert_eq!(products(&import), ["A|300 mm"]);
}

#[test]
fn bare_values_that_may_not_be_mm_or_kg_are_asked_about() {
    for (file, key) in [
        ("Name;Ø;Height\nA;28,6;22\nB;58,5;88", "list.ask.lengthUnit"),
        ("Name;Ø\nA;0,286", "list.ask.lengthUnit"),
        ("Name;Ø\nA;300 mm\nB;28", "list.ask.lengthUnit"),
        ("Name;Ø (mm);Height\nA;286;22,6", "list.ask.lengthUnit"),
        ("Name;Ø (dm)\nA;2,86", "list.ask.unknownUnit"),
        ("Name;Ø;Weight (dkg)\nA;286;40", "list.ask.unknownUnit"),
        ("Name;Ø;Weight\nA;286;11400", "list.ask.weightUnit"),
        ("Name;Ø (in);Weight\nA;12;40", "list.ask.weightUnit"),
    ] {
        assert_eq!(ambiguities(&read(file)), [key], "{file}");
    }
    let choices = Choices { units: vec![(Role::Diameter, ColumnUnit::Cm)], ..Choices::default() };
    let import = read_with("Name;Ø;Height\nA;28,6;22\nB;300 mm;25", &choices).unwrap();
    assert_eq!(products(&import), ["A|28.6 cm|22 cm", "B|300 mm|25 cm"]);
}

#[test]
fn a_choice_can_overrule_a_guess() {
    let file = "Name;Ø;Weight\nA;300;10";
    assert_eq!(products(&read_with(file, &with_column(Role::Weight, "none")).unwrap()), ["A|300 mm"]);
    let unknown = read_with(file, &with_column(Role::Weight, "Mass")).err().unwrap();
    assert!(unknown.english(Default::default()).contains("A “Name”, B “Ø”, C “Weight”"));
    let no_header = Choices { header_line: Some(0), ..with_column(Role::Diameter, "B") };
    assert_eq!(read_with(file, &no_header).unwrap().list.products.len(), 2);
}
