//! An answer as the page gets it.

use crate::answer::{Answer, AnswerRecord, LinkState, Sentences};
use crate::model::{Doubt, Layout};
use crate::prove::Bound;
use crate::text::Message;
use crate::web::layouts::LayoutBytes;
use crate::web::values::{to_js, to_json_like};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// An answer, ready to show.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Reply<'a> {
    is_final: bool,
    is_proven: bool,
    /// Whether a longer search could find more.
    is_searchable: bool,
    sides: [f64; 2],
    standing: Message,
    limit: Option<Message>,
    /// Only to be passed on, for a certificate.
    #[tsify(type = "unknown")]
    bound: Bound,
    /// The limit then reports a fault in Pailfit, which must not be folded away.
    is_bound_beaten: bool,
    rows_remark: Option<Message>,
    best: LayoutReply<'a>,
    /// Absent when the best layout is the row pattern.
    rows: Option<LayoutReply<'a>>,
    /// The layout that a link brought, if the best is a better one.
    linked: Option<LayoutReply<'a>>,
    is_link_damaged: bool,
    doubts: &'a [Doubt],
}

/// One of the layouts in a reply.
#[derive(Serialize, Tsify)]
struct LayoutReply<'a> {
    count: usize,
    diameter: f64,
    #[tsify(type = "Uint8Array")]
    layout: LayoutBytes<'a>,
    sentences: Sentences,
}

pub(super) fn reply(answer: &Answer, link: Option<LinkState>) -> Result<JsValue, JsValue> {
    let said = |layout| layout_reply(answer, layout);
    to_js(&Reply {
        is_final: answer.is_final,
        is_proven: answer.is_proven(),
        is_searchable: !answer.is_proven() && answer.count() > 0 && !answer.is_beyond_search(),
        sides: answer.best.deck().sides,
        standing: answer.standing(),
        limit: answer.limit(),
        bound: answer.bound,
        is_bound_beaten: answer.beats_its_bound(),
        rows_remark: answer.rows_remark(),
        best: said(&answer.best),
        rows: (!answer.is_in_rows()).then(|| said(&answer.rows.layout)),
        linked: if let Some(LinkState::Bettered(layout)) = &link { Some(said(layout)) } else { None },
        doubts: &answer.question.doubts,
        is_link_damaged: link == Some(LinkState::Damaged),
    })
}

pub(super) fn record(answer: &Answer) -> Result<JsValue, JsValue> {
    to_json_like(&AnswerRecord::from(answer))
}

fn layout_reply<'a>(answer: &Answer, layout: &'a Layout) -> LayoutReply<'a> {
    LayoutReply {
        count: layout.count(),
        diameter: layout.diameter(),
        layout: LayoutBytes(layout),
        sentences: answer.sentences(layout),
    }
}
