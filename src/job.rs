//! Long work, cut into short tasks so that threads and Web Workers can run it alike.

use serde::{Deserialize, Serialize};
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::mpsc;

/// A self-contained piece of work of some tens of milliseconds at most, so that stopping is prompt.
pub(crate) trait Task: Send {
    type Outcome: Send;

    fn perform(self) -> Self::Outcome;
}

/// Hands out tasks and gathers their outcomes, which may arrive in any order.
///
/// In the browser these methods run on the main thread: anything slow belongs in a task.
pub(crate) trait Job {
    type Task: Task;

    /// `None` means that there is nothing to hand out until another outcome arrives.
    fn next_task(&mut self) -> Option<Self::Task>;
    fn accept(&mut self, outcome: <Self::Task as Task>::Outcome);
    fn is_finished(&self) -> bool;
}

/// Names one try at a piece of work. A task carries it into its outcome, so that an outcome which arrives
/// after its attempt was given up cannot count for the next.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Attempt(u32);

impl Attempt {
    /// Differs from all before it.
    pub fn fresh() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

pub(crate) fn all_cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// Runs `job` until it finishes or `keep_going`, asked after every outcome, says no.
///
/// A job that was stopped has lost the tasks that were under way, so it cannot be resumed.
pub(crate) fn run<J: Job>(job: &mut J, threads: usize, mut keep_going: impl FnMut(&J) -> bool) {
    if job.is_finished() {
        return;
    }
    let mut accept = |job: &mut J, outcome| {
        job.accept(outcome);
        keep_going(job) && !job.is_finished()
    };
    let pool = (threads > 1).then(|| rayon::ThreadPoolBuilder::new().num_threads(threads).build());
    let Some(Ok(pool)) = pool else {
        while job.next_task().is_some_and(|task| accept(job, task.perform())) {}
        return;
    };
    let (sender, receiver) = mpsc::channel();
    pool.in_place_scope_fifo(|scope| {
        let mut under_way = 0;
        loop {
            // One task more than threads, so that none idles while this thread wakes up.
            while under_way <= threads
                && let Some(task) = job.next_task()
            {
                let sender = sender.clone();
                scope.spawn_fifo(move |_| {
                    let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| task.perform()));
                    sender.send(outcome).ok();
                });
                under_way += 1;
            }
            if under_way == 0 {
                return;
            }
            under_way -= 1;
            let outcome = receiver.recv().expect("this thread holds a sender");
            if !accept(job, outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic))) {
                return;
            }
        }
    });
}
