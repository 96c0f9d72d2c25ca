mod check;
mod load;
mod order;
mod places;
mod random_orders;
mod vehicles;

use super::OrderPlan;
use crate::advice::QuoteJob;
use crate::answer::answer_to as answer;
use crate::model::{Order, OrderError};
use crate::solve::{LayoutCache, Settings};
use crate::text::{Message, Unit};

/// A little search tests as much as a long one.
const EFFORT: f64 = 0.02;

/// `terms` are as in a URL. A line is a diameter, height, weight and quantity, and then any `name=value`.
fn read(terms: &str, lines: &[impl AsRef<str>]) -> Result<Order, OrderError> {
    let lines = lines.iter().map(|line| {
        let mut names = ["diameter", "height", "weight", "quantity"].into_iter();
        let words = line.as_ref().split(' ');
        words.map(move |word| word.split_once('=').unwrap_or_else(|| (names.next().unwrap(), word)))
    });
    Order::parse(terms.split('&').filter_map(|term| term.split_once('=')), lines)
}

fn start(order: Order) -> Result<QuoteJob, OrderError> {
    QuoteJob::new(order, Settings { effort: EFFORT, ..Settings::default() }, &LayoutCache::default())
}

/// Without offers, which take most of the time.
fn planned(order: Order) -> Result<OrderPlan, OrderError> {
    Ok(start(order)?.run(1, |job| !job.is_planned()))
}

fn plan(terms: &str, lines: &[impl AsRef<str>]) -> OrderPlan {
    planned(read(terms, lines).unwrap()).unwrap()
}

fn words(messages: &[Message]) -> String {
    messages.iter().map(|message| message.english(Unit::Millimetre)).collect::<Vec<_>>().join(" ")
}
