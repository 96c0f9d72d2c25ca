//! Which columns share a pallet: a cutting-stock problem whose test of fit is a layer of mixed circles.
//!
//! `stocks` pools products that are alike, and `mixer` splits them into groups. For each group `search` runs first
//! fit, and then column generation (Gilmore and Gomory): `simplex` prices each stock, `pricing` looks for a pallet
//! that is worth more than one at those prices, and `dive` rounds to whole pallets. Quantities are only numbers
//! in all this, so a large order is no more work than a small one.

mod bands;
mod dive;
mod first_fit;
mod fits;
mod gather;
mod mixer;
mod pricing;
mod problem;
mod search;
mod simplex;
mod stocks;
mod tuning;

pub(super) use bands::in_bands;
pub(super) use fits::fit_freely;
pub(super) use mixer::Mixer;
pub(super) use problem::area_share;
pub(crate) use search::MixSearch;
pub(super) use tuning::{LEVELLING_TEST, USUAL_FILL};
