//! Certificates of real answers. The checker's own tests are in its crate.

use super::known::{squares, zigzags};
use super::soundness::SOLVED;
use super::{EUR, finished};
use crate::answer::answer_to;
use crate::prove::{Bound, NoCertificate, Statement};
use pailfit_checker::{checksum, verify};

fn certificate(statement: &Statement) -> Result<Vec<u8>, NoCertificate> {
    statement.certificate(|_| true)
}

fn proven(values: &str) -> String {
    verify(&answer_to(values).certificate(|_| true).unwrap()).unwrap()
}

/// With another diameter in its claim, and the checksum put right.
fn with_diameter(file: &[u8], diameter: f64) -> Vec<u8> {
    let end = file.iter().position(|&byte| byte == b'\n').unwrap();
    let (start, _) = str::from_utf8(&file[..end]).unwrap().rsplit_once(':').unwrap();
    let body = [format!("{start}:{diameter:.7}}}").as_bytes(), &file[end..file.len() - 4]].concat();
    [&body[..], &checksum(&body)].concat()
}

#[test]
fn the_best_on_any_deck_is_certified_and_a_diameter_that_fits_is_not() {
    for layout in SOLVED.iter() {
        let proof = finished(layout.clone(), Bound::Diameter(1.02 * layout.deck().usable_width()), 1);
        let file = certificate(&Statement::that_is_best(proof.best(), proof.bound()).unwrap()).unwrap();
        assert!(verify(&file).unwrap().ends_with("can fit."), "{layout:?}");
        let fits = proof.best().diameter() - 2e-6;
        assert!(verify(&with_diameter(&file, fits)).is_err(), "{layout:?}");
        assert!(certificate(&Statement::new(layout.deck(), layout.count(), fits)).is_err(), "{layout:?}");
    }
}

#[test]
fn known_optima_have_no_certificate_and_a_ten_thousandth_more_has() {
    for (deck, count, optimum) in squares().chain(zigzags()) {
        let at = |diameter| certificate(&Statement::new(deck, count, diameter));
        assert_eq!(at(optimum - 1e-8), Err(NoCertificate::TooClose), "{count} on {deck:?}");
        assert!(verify(&at(optimum + 1e-4).unwrap()).is_ok(), "{count} on {deck:?}");
    }
}

#[test]
fn a_count_is_certified_on_both_sides_at_the_diameter_asked() {
    for diameter in (220..=800).step_by(20).chain([296, 305, 344]) {
        let answer = answer_to(&format!("diameter={diameter}"));
        let words = verify(&answer.certificate(|_| true).unwrap()).unwrap();
        let more = format!("\n{} buckets of {diameter} mm cannot fit", answer.count() + 1);
        assert!(words.contains(&more) && words.ends_with(&format!(" of {diameter} mm can fit.")), "{words}");
    }
}

#[test]
fn closed_forms_inches_and_overhang_are_covered() {
    assert!(proven("diameter=900").ends_with("\n1 bucket of 900 mm cannot fit, nor can more or wider ones."));
    assert!(proven("count=3").contains("3 buckets of 480.826 mm cannot fit"));
    assert!(proven("pallet=50000x12&diameter=10").ends_with("5103 buckets of 10 mm can fit."));
    assert!(proven("pallet=12x8&count=3").ends_with("3 buckets of 4.80816 mm can fit."));
    let words = proven("pallet=48x40in&diameter=22.5in&margin=-65");
    assert!(
        words.contains("1219.2 × 1016 mm") && words.ends_with("4 buckets of 571.5 mm can fit."),
        "{words}"
    );
}

#[test]
fn sampling_picks_a_grid_and_can_be_stopped() {
    let statement = Statement::new(EUR, 22, 205.501);
    assert_eq!(statement.certificate(|_| false), Err(NoCertificate::Stopped));
    assert!(verify(&certificate(&statement).unwrap()).is_ok());
    assert_eq!(certificate(&Statement::new(EUR, 60, 130.0)), Err(NoCertificate::OutOfReach));
}

#[test]
fn an_unproven_answer_has_no_certificate() {
    assert!(answer_to("count=39").certificate(|_| true).is_err());
}
