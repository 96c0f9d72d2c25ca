/** A worker that performs tasks one after another. The page starts one for each core. */

import init, { perform } from '#wasm/solver';
import type { Start } from './messages.ts';
import { report, serve } from './serve.ts';

serve<Start>(
  async ({ module }) => {
    await init({ module_or_path: module });
    report('ready');
  },
  ([id, task]) => report([id, perform(task)]),
);
