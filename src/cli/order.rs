//! `pailfit order`.

use super::list_options::{ListOptions, ReadList};
use super::options::SearchOptions;
use super::order_pdf::OrderPdfOptions;
use super::output::{Failure, print, print_json};
use super::progress::Progress;
use super::values::{DeckFlags, LoadFlags, OrderFlags, warn_of};
use crate::advice::QuoteJob;
use crate::lists::Product;
use crate::model::{Entries, InputError, Order, OrderError};
use crate::plan::{OrderPlan, VehicleLoad};
use crate::solve::Settings;
use crate::text::{Message, Unit};
use clap::Args;
use std::time::Instant;

/// More faults than this are only counted.
const MOST_FAULTS: usize = 10;

#[derive(Args)]
pub(super) struct OrderArguments {
    #[command(flatten)]
    list: ListOptions,
    #[command(flatten)]
    deck: DeckFlags,
    #[command(flatten)]
    load: LoadFlags,
    #[command(flatten)]
    order: OrderFlags,
    #[command(flatten)]
    search: SearchOptions,
    /// Print the plan as JSON, with every column and every place
    #[arg(long, help_heading = "Output")]
    json: bool,
    #[command(flatten)]
    pdf: OrderPdfOptions,
}

impl OrderArguments {
    pub fn run(&self) -> Result<(), Failure> {
        let ReadList { list, notes, .. } = self.list.read()?;
        let terms = Entries::plain(self.deck.values().chain(self.load.values()).chain(self.order.values()));
        let order = list.order(&terms).map_err(|errors| self.refusal(&list.products, errors))?;
        let plan = self.plan(order, &list.products)?;
        self.pdf.write(&plan)?;
        // Only now, so that a refusal is the one message on standard error.
        notes.print(list.products.iter().zip(plan.order().lines.iter().map(|line| &line.doubts[..])));
        warn_of(&plan.order().doubts);
        if self.json {
            plan.warnings(None).iter().for_each(|warning| eprintln!("warning: {}", say(warning)));
            print_json(&plan)
        } else {
            print(&in_words(&plan).join("\n"))
        }
    }

    fn plan(&self, order: Order, products: &[Product]) -> Result<OrderPlan, Failure> {
        let (start, limit, mut progress) = (Instant::now(), self.search.seconds, Progress::new());
        // The default work takes under a second, and the offers need their share of the time.
        let effort = limit.map_or(1.0, |limit| limit.as_secs_f64().max(1.0));
        let job = QuoteJob::new(order, Settings { effort, ..self.search.settings()? }, &self.search.cache());
        Ok(job.map_err(|error| self.refusal(products, vec![error]))?.run(self.search.threads(), |job| {
            progress.show(job.progress(), || "planning".to_owned());
            limit.is_none_or(|limit| start.elapsed() < limit)
        }))
    }

    fn refusal(&self, products: &[Product], mut errors: Vec<OrderError>) -> Failure {
        if errors[0].line.is_none() && errors[0].field != "lines" {
            let OrderError { field, message, .. } = errors.swap_remove(0);
            return InputError::new(&field, message).into();
        }
        let fault = |error: &OrderError| match error.line {
            Some(line) => format!("line {}, {error}", products[line].line.unwrap_or_default()),
            None => say(&error.message),
        };
        let mut faults: Vec<String> = errors.iter().take(MOST_FAULTS).map(fault).collect();
        faults.extend(
            (errors.len() > MOST_FAULTS).then(|| format!("and {} more.", errors.len() - MOST_FAULTS)),
        );
        if errors.iter().any(|error| error.message.key == "list.ambiguous") {
            faults.push("Give --decimal point or --decimal comma.".to_owned());
        }
        Failure::file(&self.list.file, faults.join("\n  "))
    }
}

fn say(message: &Message) -> String {
    message.english(Unit::Millimetre)
}

fn in_words(plan: &OrderPlan) -> Vec<String> {
    let indented =
        |messages: Vec<Message>| messages.into_iter().map(|message| format!("  {}", say(&message)));
    let titled = |title: Message, sentences: &[Message]| format!("{}: {}", say(&title), say(&sentences[0]));
    let mut lines = vec![say(&plan.headline())];
    lines.extend(plan.sentences().iter().map(say));
    lines.push(String::new());
    for kind in 0..plan.pallets().len() {
        let sentences = plan.pallet_sentences(kind);
        lines.push(titled(plan.pallet_title(kind), &sentences));
        lines.extend(indented([&plan.pallet_contents(kind), &sentences[1..]].concat()));
    }
    if let Some(fleet) = plan.fleet() {
        lines.push(String::new());
        for (kind, vehicle) in fleet.vehicles.iter().enumerate() {
            let sentences = plan.vehicle_sentences(kind);
            lines.push(titled(plan.vehicle_title(kind), &sentences));
            lines.extend(kinds_in(plan, vehicle));
            lines.extend(indented(sentences[1..].to_vec()));
        }
        lines.extend(plan.fleet_sentences().iter().map(say));
    }
    if !plan.offers.is_empty() {
        lines.push("\nOffers, each by itself:".to_owned());
        lines.extend(indented(plan.offers.iter().map(|offer| plan.offer_sentence(offer)).collect()));
    }
    let warnings = plan.warnings(None).into_iter().map(|warning| format!("Warning: {}", say(&warning)));
    let requests = plan.requests().into_iter().map(|(name, request)| format!("--{name}: {}", say(&request)));
    let remarks: Vec<String> = warnings.chain(requests).collect();
    lines.extend((!remarks.is_empty()).then(String::new));
    [lines, remarks].concat()
}

fn kinds_in(plan: &OrderPlan, vehicle: &VehicleLoad) -> Vec<String> {
    let mut kinds: Vec<usize> = vehicle.places.iter().map(|place| place.pallet).collect();
    kinds.sort_unstable();
    let line = |run: &[usize]| match (say(&plan.pallet_title(run[0])), plan.pallets()[run[0]].copies) {
        (title, 1) => format!("  {title}"),
        (title, _) => format!("  {title}: {} of them", run.len()),
    };
    kinds.chunk_by(|one, other| one == other).map(line).collect()
}
