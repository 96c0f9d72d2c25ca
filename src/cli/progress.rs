use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::time::{Duration, Instant};

const STEPS: f64 = 1000.0;
const PATIENCE: Duration = Duration::from_millis(300);

/// A bar on standard error, if that is a terminal. It appears only on long runs, and goes when dropped.
pub(super) struct Progress {
    start: Instant,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub fn new() -> Self {
        Self { start: Instant::now(), bar: None }
    }

    /// `share` runs from 0 to 1.
    pub fn show(&mut self, share: f64, message: impl FnOnce() -> String) {
        if self.start.elapsed() < PATIENCE {
            return;
        }
        let bar = self.bar.get_or_insert_with(|| {
            let style =
                ProgressStyle::with_template("{bar:30} {percent:>3}% {msg}").expect("a valid template");
            ProgressBar::new(STEPS as u64).with_style(style).with_finish(ProgressFinish::AndClear)
        });
        bar.set_position((share * STEPS) as u64);
        bar.set_message(message());
    }
}
