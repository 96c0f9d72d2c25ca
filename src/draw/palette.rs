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
}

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
        }
    }
}
