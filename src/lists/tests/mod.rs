mod ambiguities;
mod answers;
mod cases;
mod files;
mod fuzz;
mod saved_forms;
mod workbooks;

use super::{Choices, Import, Role, Source};
use crate::model::Entries;
use crate::text::Message;

fn read_with(file: impl AsRef<[u8]>, choices: &Choices) -> Result<Import, Message> {
    Import::read(&Source::open(file.as_ref(), None)?, choices)
}

fn read(file: impl AsRef<[u8]>) -> Import {
    read_with(file, &Choices::default()).unwrap()
}

fn refusal(file: impl AsRef<[u8]>) -> &'static str {
    read_with(file, &Choices::default()).err().expect("a refusal").key
}

fn ambiguities(import: &Import) -> Vec<&'static str> {
    import.ambiguities.iter().map(|doubt| doubt.message.key).collect()
}

/// Each product's given values, joined by bars. The import must be free of doubt.
fn products(import: &Import) -> Vec<String> {
    assert_eq!(ambiguities(import), [""; 0]);
    import.list.products.iter().map(values).collect()
}

fn values(product: &super::Product) -> String {
    let texts = Role::ALL.map(|role| product.text(role));
    texts.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join("|")
}

/// The line, field and cause of each bad row.
fn faults(import: &Import) -> Vec<(u32, String, &'static str)> {
    let fault = |product: &super::Product| {
        let error = product.question(&Entries::default()).err()?.remove(0);
        Some((product.line?, error.field, error.message.key))
    };
    import.list.products.iter().filter_map(fault).collect()
}
