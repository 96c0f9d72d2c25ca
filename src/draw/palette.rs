//! Colours by role, so that one scene serves light, dark, print and a customer's brand.

use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ink {
    Paper,
    Text,
    Pallet,
    PalletEdge,
    Bucket,
    BucketEdge,
    Loose,
    Danger,
    /// By the product's line in its order. These are the same in every palette, so that screen and paper agree.
    Product(usize, Tone),
    /// Letters on a product's colour.
    OnProduct,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tone {
    Lid,
    Wall,
    Edge,
}

/// Each hue in its three tones. Neighbours differ in lightness too, and a product's mark tells repeats apart.
const PRODUCT_COLOURS: [[&str; 3]; 10] = [
    ["#a9d6ee", "#6fb4da", "#1d5f86"],
    ["#ffd29a", "#f2a850", "#8f5208"],
    ["#b4e3c2", "#72c08d", "#216b3c"],
    ["#f4bcd0", "#df86a8", "#8c2a50"],
    ["#fdf0a2", "#e9d257", "#776410"],
    ["#d0c4f2", "#a793e0", "#4f3a98"],
    ["#f8b9a8", "#e8826a", "#93301a"],
    ["#a8e6e0", "#5cc2b9", "#14665f"],
    ["#dfe3e6", "#b0b9c0", "#46525b"],
    ["#dbe9a4", "#b3ca5e", "#556614"],
];

/// CSS colours, and a CSS font family.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Palette {
    pub paper: String,
    pub text: String,
    pub pallet: String,
    pub pallet_edge: String,
    pub bucket: String,
    pub bucket_edge: String,
    pub loose: String,
    pub danger: String,
    pub font: String,
}

impl Default for Palette {
    /// For files.
    fn default() -> Self {
        Self {
            paper: "#ffffff".into(),
            text: "#16262c".into(),
            pallet: "#f1e3c8".into(),
            pallet_edge: "#b0925f".into(),
            bucket: "#d3e7ee".into(),
            bucket_edge: "#0b5c75".into(),
            loose: "#07303d".into(),
            danger: "#c62828".into(),
            font: "system-ui, sans-serif".into(),
        }
    }
}

impl Palette {
    pub fn colour(&self, ink: Ink) -> &str {
        match ink {
            Ink::Paper => &self.paper,
            Ink::Text => &self.text,
            Ink::Pallet => &self.pallet,
            Ink::PalletEdge => &self.pallet_edge,
            Ink::Bucket => &self.bucket,
            Ink::BucketEdge => &self.bucket_edge,
            Ink::Loose => &self.loose,
            Ink::Danger => &self.danger,
            Ink::Product(line, tone) => PRODUCT_COLOURS[line % PRODUCT_COLOURS.len()][tone as usize],
            Ink::OnProduct => "#101820",
        }
    }
}
