//! The documents of an order: one for the customer, and sheets for the warehouse.

mod customer;
mod pages;
mod printer;
#[cfg(test)]
mod tests;
mod warehouse;

pub(crate) use customer::order_poster;
pub(crate) use printer::OrderPrinter;
