//! A link as a QR code.

use super::flow::Flow;
use crate::draw::{Ink, Shape, Style};
use qrcodegen::{QrCode, QrCodeEcc};

/// An office printer and a phone manage modules of 0.4 mm.
const SMALLEST_MODULE: f64 = 0.4;
const SIDES_MM: [f64; 2] = [32.0, 56.0];
/// The blank modules that a reader needs around the code.
const QUIET_MODULES: f64 = 4.0;

/// `None` if the link is too long for a code that can be read from paper.
pub(super) fn qr_code(link: &str) -> Option<Flow> {
    let code = QrCode::encode_text(link, QrCodeEcc::Low).ok()?;
    let modules = f64::from(code.size());
    let module = (0.6 * modules).clamp(SIDES_MM[0], SIDES_MM[1]) / modules;
    if module < SMALLEST_MODULE {
        return None;
    }
    let mut segments = Vec::new();
    for row in 0..code.size() {
        let at = |column: i32| [f64::from(column) * module, (f64::from(row) + 0.5) * module];
        let is_dark = |column: i32| code.get_module(column, row);
        let changes: Vec<i32> =
            (0..=code.size()).filter(|&column| is_dark(column) != is_dark(column - 1)).collect();
        segments.extend(changes.chunks_exact(2).map(|run| [at(run[0]), at(run[1])]));
    }
    let mut flow = Flow::new(modules * module);
    let shape = Shape::Lines { segments, style: Style::line(Ink::Text, module) };
    flow.drawing(vec![shape], (modules + QUIET_MODULES) * module);
    Some(flow)
}
