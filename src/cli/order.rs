//! `pailfit order`.

use super::list_options::{ListOptions, ReadList};
use super::options::SearchOptions;
use super::order_pdf::OrderPdfOptions;
use super::order_text::{order_lines, say};
use super::output::{Failure, print, print_json};
use super::progress::Progress;
use super::values::{DeckFlags, LoadFlags, OrderFlags, warn_of};
use crate::advice::QuoteJob;
use crate::lists::Product;
use crate::model::{Entries, InputError, Order, OrderError};
use crate::plan::OrderPlan;
use crate::solve::Settings;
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
            print(&order_lines(&plan).join("\n"))
        }
    }

    fn plan(&self, order: Order, products: &[Product]) -> Result<OrderPlan, Failure> {
        let (start, limit, mut progress) = (Instant::now(), self.search.seconds, Progress::new());
        // The default work takes under a second, and the offers need their share of the time.
        let effort = limit.map_or(1.0, |limit| limit.as_secs_f64().max(1.0));
        let job = QuoteJob::new(order, Settings { effort, ..self.search.settings()? }, &self.search.cache());
        Ok(job.map_err(|error| self.refusal(products, vec![error]))?.run(self.search.threads(), |job| {
            progress.show(job.progress(), || if job.is_planned() { "offers" } else { "planning" }.to_owned());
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
