//! What the user chooses for a document.

use super::flow::Flow;
use super::page::Paper;
use super::qr::qr_code;
use crate::text::Wording;
use serde::Deserialize;

#[derive(Clone, Default, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct PrintChoices {
    pub reference: String,
    pub paper: Paper,
    /// The share link, or empty for no code.
    pub link: String,
    /// For when the layout makes the share link too long for a code.
    pub question_link: String,
}

impl PrintChoices {
    /// The first link that can be scanned from paper, over the text under its key in `captions`.
    pub(super) fn code(&self, captions: [&str; 2], size: f64, wording: &Wording) -> Flow {
        let links = [&self.link, &self.question_link].into_iter().zip(captions);
        let code = links.filter(|(link, _)| !link.is_empty()).find_map(|(link, caption)| {
            let mut code = qr_code(link)?;
            code.paragraph(&wording.plain(caption), (0.8 * size).max(2.2));
            Some(code)
        });
        code.unwrap_or(Flow::new(0.0))
    }
}
