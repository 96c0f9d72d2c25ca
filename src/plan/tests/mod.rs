mod around;
mod load;

use crate::{Answer, Options, Question};

/// Answers values written as in an address: `diameter=300&pallet=eur`.
fn answer(values: &str) -> Answer {
    let question = Question::parse(values.split('&').filter_map(|pair| pair.split_once('='))).unwrap();
    crate::answer(&question, &Options { threads: 1, ..Options::default() }).unwrap()
}
