use crate::text::{Message, Unit};
use serde::Serialize;

/// Why a question cannot be answered as it stands. It prints as the field, the value and the cause.
#[derive(Clone, Debug, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[error("{field}: {}", message.english(Unit::Millimetre))]
pub struct InputError {
    pub(crate) field: String,
    pub(crate) message: Message,
}

impl InputError {
    pub(crate) fn new(field: &str, message: Message) -> Self {
        Self { field: field.to_owned(), message }
    }

    /// The name of the value at fault, such as `diameter`.
    pub fn field(&self) -> &str {
        &self.field
    }
}
