//! The load plan in words.

use crate::plan::LoadPlan;
use crate::text::Unit;

pub(super) fn load_lines(plan: &LoadPlan) -> Vec<String> {
    let mut lines = vec!["\nLoad plan:".to_owned()];
    lines.extend(plan.sentences().iter().map(|sentence| format!("  {}", sentence.english(Unit::Millimetre))));
    let requests = plan.requests().into_iter();
    lines
        .extend(requests.map(|(name, request)| format!("  --{name}: {}", request.english(Unit::Millimetre))));
    lines
}
