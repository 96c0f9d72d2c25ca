//! `pailfit mix`, as a script would use it.

mod support;

use serde_json::json;
use support::{answer, run, scratch, text};

#[test]
fn the_json_has_its_promised_names() {
    let mix = answer("mix --buckets 1x900;1x800;2x400");
    assert_eq!((&mix["version"], &mix["final"], &mix["scale"]), (&json!(1), &json!(true), &json!(1.0)));
    assert_eq!((&mix["fits"], &mix["proven"]), (&json!(false), &json!(true)));
    assert_eq!((&mix["pallet_mm"], &mix["left_over_mm"]), (&json!([1200.0, 800.0]), &json!([900.0])));
    let buckets = mix["buckets"].as_array().unwrap();
    let widest = buckets.iter().find(|bucket| bucket["diameter_mm"] == 800.0).unwrap();
    assert!(buckets.len() == 3 && (widest["centre_mm"][1].as_f64().unwrap() - 400.0).abs() < 1e-6);
}

#[test]
fn version_1_of_the_json_is_still_given() {
    let released: serde_json::Value = serde_json::from_str(include_str!("fixtures/mix-1.json")).unwrap();
    let mix = answer("mix --buckets 1x900;1x400;1x300 --gap 5 --margin 10 --threads 1");
    for (name, value) in released.as_object().unwrap() {
        assert_eq!(&mix[name], value, "{name}");
    }
}

#[test]
fn it_says_and_draws_what_fits() {
    let said = text("mix --buckets 4x326;3x7in --svg mix.svg --template mix.pdf");
    assert!(said.starts_with("All 7 buckets fit on this 1200 × 800 mm pallet."), "{said}");
    assert!(std::fs::read_to_string(scratch("mix.svg")).unwrap().contains("177.8"));
    assert!(std::fs::read(scratch("mix.pdf")).unwrap().starts_with(b"%PDF"));
    assert!(text("mix --buckets 600;500 --widest --seconds 5").contains("111.701%"));
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (arguments, cause) in [
        ("200x30;101x20", "--buckets: These are 301 buckets. The most in a mixed layer is 300."),
        ("6x", "--buckets: “6x” is not a count and a diameter"),
        ("2x300;2x200 --method classic", "--method"),
        ("2x300;2x200 --template base.pdf --base-diameter 180", "--base-diameter"),
    ] {
        let output = run(&format!("mix --buckets {arguments}"));
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause), "{arguments}: {output:?}");
    }
}
