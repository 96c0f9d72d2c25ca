//! The centres for spreadsheets and robots, in millimetres and with the axes of the JSON.

use crate::model::{Layout, PlacedBucket};

/// Without the noise of the last digits, and still far inside the layout's tolerance.
pub(super) fn figure(millimetres: f64) -> f64 {
    (millimetres * 1e9).round() / 1e9 + 0.0
}

pub(crate) fn write_csv(layout: &Layout) -> String {
    let row = |(index, PlacedBucket { centre: [x, y], diameter })| {
        format!("{},{},{},{}\r\n", index + 1, figure(x), figure(y), figure(diameter))
    };
    "bucket,x_mm,y_mm,diameter_mm\r\n".to_owned() + &layout.buckets().enumerate().map(row).collect::<String>()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Deck;

    #[test]
    fn each_bucket_is_exported_at_its_own_size() {
        let deck = Deck { sides: [1200.0, 800.0], gap: 0.0, margin: 0.0 };
        let layout =
            Layout::checked_mixed(deck, vec![400.0, 150.0], vec![[200.0; 2], [900.0, 75.0]]).unwrap();
        assert!(write_csv(&layout).ends_with("1,200,200,400\r\n2,900,75,150\r\n"));
    }
}
