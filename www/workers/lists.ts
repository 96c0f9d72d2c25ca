/** The worker that reads, answers and writes bucket lists, so that a long one never stalls the page. */

import init from '#wasm/documents';
import { type Call, type CallResult, ListService } from './list-service.ts';

const service = new ListService();
let started: Promise<unknown> | undefined;

async function perform({ id, method, values }: Call): Promise<CallResult> {
  try {
    await started;
    return { id, value: await Reflect.apply(service[method], service, values) };
  } catch (error) {
    return Array.isArray(error) ? { id, errors: error } : { id, failure: String(error) };
  }
}

self.onmessage = async ({ data }: MessageEvent<WebAssembly.Module | Call>) => {
  if (data instanceof WebAssembly.Module) started = init({ module_or_path: data });
  else postMessage(await perform(data));
};
