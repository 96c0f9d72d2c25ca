//! A list with quantities, as an order.

use super::product::{List, Product};
use crate::model::{Entries, Order, OrderError};

impl List {
    /// Every row is a line. One that cannot be read refuses the whole order.
    pub fn order(&self, terms: &Entries) -> Result<Order, Vec<OrderError>> {
        let read = Order::read(terms, &self.products.iter().map(Product::entries).collect::<Vec<_>>());
        let mut errors = read.as_ref().err().cloned().unwrap_or_default();
        if errors.iter().all(|error| error.line.is_some()) {
            // The list knows more of what is wrong with a row than its values show.
            for (place, product) in self.products.iter().enumerate() {
                let Err(faults) = product.question(terms) else { continue };
                errors.retain(|error| error.line != Some(place));
                errors
                    .extend(faults.into_iter().map(|fault| OrderError::in_line(place, &product.name, fault)));
            }
        }
        errors.sort_by_key(|error| error.line);
        let mut order = read.ok().filter(|_| errors.is_empty()).ok_or(errors)?;
        for (line, product) in order.lines.iter_mut().zip(&self.products) {
            product.add_doubts(&mut line.doubts);
        }
        Ok(order)
    }
}
