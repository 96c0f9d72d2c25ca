//! The flags of the load plan, and the plan in words.

use crate::model::{LOAD_NAMES, Unit};
use crate::plan::LoadPlan;
use clap::Args;

#[derive(Args)]
#[command(next_help_heading = "Load plan")]
pub(super) struct LoadOptions {
    /// The height of one bucket
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    height: Option<String>,
    /// The weight of one filled bucket, in kg (the default) or lb
    #[arg(long, value_name = "WEIGHT", allow_hyphen_values = true)]
    weight: Option<String>,
    /// The highest stack allowed, with its pallet
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    max_height: Option<String>,
    /// The heaviest goods allowed on one pallet [default: the preset's safe load]
    #[arg(long, value_name = "WEIGHT", allow_hyphen_values = true)]
    max_weight: Option<String>,
    /// The buckets ordered
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    quantity: Option<String>,
    /// trailer, 20ft, 40ft, 40ft-hc or 53ft
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    vehicle: Option<String>,
    /// The empty pallet's height [default: the preset's]
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pallet_height: Option<String>,
    /// The empty pallet's weight [default: the preset's]
    #[arg(long, value_name = "WEIGHT", allow_hyphen_values = true)]
    pallet_weight: Option<String>,
    /// The length of the vehicle's floor [default: the preset's]
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    vehicle_length: Option<String>,
    /// The width of the vehicle's floor [default: the preset's]
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    vehicle_width: Option<String>,
    /// The height of the vehicle's door [default: the preset's]
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    vehicle_height: Option<String>,
    /// What the vehicle may carry, pallets included [default: the preset's]
    #[arg(long, value_name = "WEIGHT", allow_hyphen_values = true)]
    vehicle_payload: Option<String>,
    /// The pallets on the vehicle's floor [default: as listed, or worked out]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    vehicle_places: Option<String>,
}

impl LoadOptions {
    /// The flags that were given, by name.
    pub fn values(&self) -> impl Iterator<Item = (&str, &str)> {
        let texts = [
            &self.height,
            &self.weight,
            &self.max_height,
            &self.max_weight,
            &self.quantity,
            &self.vehicle,
            &self.pallet_height,
            &self.pallet_weight,
            &self.vehicle_length,
            &self.vehicle_width,
            &self.vehicle_height,
            &self.vehicle_payload,
            &self.vehicle_places,
        ];
        LOAD_NAMES.into_iter().zip(texts).filter_map(|(name, text)| Some((name, text.as_deref()?)))
    }
}

pub(super) fn load_lines(plan: &LoadPlan) -> Vec<String> {
    let mut lines = vec!["\nLoad plan:".to_owned()];
    lines.extend(plan.sentences().iter().map(|sentence| format!("  {}", sentence.english(Unit::Millimetre))));
    let requests = plan.requests().into_iter();
    lines
        .extend(requests.map(|(name, request)| format!("  --{name}: {}", request.english(Unit::Millimetre))));
    lines
}
