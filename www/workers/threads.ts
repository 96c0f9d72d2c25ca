/** The worker that hosts the rayon pool. Each thread of the pool runs this script too. */

import init, { initThreadPool, spawn, wbg_rayon_start_worker } from '#wasm/threads';
import type { Start } from './messages.ts';
import { report, serve } from './serve.ts';
import type { ThreadStart } from './start-threads.ts';

serve<Start | ThreadStart>(
  async (start) => {
    if ('receiver' in start) {
      await init({ module_or_path: start.module, memory: start.memory });
      report('ready');
      wbg_rayon_start_worker(start.receiver);
    } else {
      await init({ module_or_path: start.module });
      await initThreadPool(start.threads);
      report('ready');
    }
  },
  ([id, task]) => spawn(id, task),
);
