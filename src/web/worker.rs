//! Exports of the solver modules, which run in workers and keep nothing between tasks.

use wasm_bindgen::prelude::*;

use super::tasks;

/// Performs one task on this thread.
#[wasm_bindgen]
pub fn perform(task: &[u8]) -> Result<Vec<u8>, JsError> {
    Ok(tasks::perform(task)?)
}

#[cfg(all(feature = "web-threads", target_arch = "wasm32"))]
mod threads {
    use wasm_bindgen::prelude::*;
    // Linking the crate is what exports `initThreadPool`.
    use wasm_bindgen_rayon as _;

    #[wasm_bindgen]
    extern "C" {
        /// Each rayon thread is a worker, so its own `postMessage` serves as the queue of outcomes.
        #[wasm_bindgen(js_name = postMessage)]
        fn post_message(message: &js_sys::Array);
    }

    /// Queues a task on the rayon pool. The thread that performs it posts `[id, outcome]`.
    #[wasm_bindgen]
    pub fn spawn(id: u32, task: Vec<u8>) {
        rayon::spawn_fifo(move || match super::perform(&task) {
            Ok(outcome) => {
                // A copy, since a view would take the whole shared memory along.
                let outcome = js_sys::Uint8Array::from(outcome.as_slice());
                post_message(&js_sys::Array::of2(&id.into(), &outcome));
            }
            Err(error) => wasm_bindgen::throw_val(error.into()),
        });
    }
}
