/** The page's side of the lists' worker. */

import { documentsWasm, listsWorker } from '#assets';
import type { Call, CallResult, ListService } from '../../workers/list-service.ts';
import { Refusal } from '../ask.ts';
import { compile, once } from '../download.ts';
import { type EngineWorker, startWorker } from '../host.ts';

const loadModule = once(() => compile(documentsWasm));

export class ListClient {
  private worker: EngineWorker | undefined;
  private readonly waiting = new Map<number, (result: CallResult) => void>();
  private nextId = 0;

  /** Starts the worker if need be. Rejects with a `Refusal` for bad input. */
  async call<Method extends keyof ListService>(
    method: Method,
    ...values: Parameters<ListService[Method]>
  ): Promise<Awaited<ReturnType<ListService[Method]>>> {
    const module = await loadModule();
    this.worker ??= this.start(module);
    const id = this.nextId++;
    this.worker.postMessage({ id, method, values } satisfies Call);
    const { value, errors, failure } = await new Promise<CallResult>((resolve) =>
      this.waiting.set(id, resolve),
    );
    if (errors) throw new Refusal(errors);
    if (failure !== undefined) throw new Error(failure);
    return value as Awaited<ReturnType<ListService[Method]>>;
  }

  /** Ends the worker, which also gives its memory back. Calls under way fail with `reason`. */
  close(reason = 'the list was closed'): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const [id, settle] of this.waiting) settle({ id, failure: reason });
    this.waiting.clear();
  }

  private start(module: WebAssembly.Module): EngineWorker {
    const worker = startWorker(listsWorker);
    worker.onmessage = ({ data }: MessageEvent<CallResult>) => {
      // A trap leaves the module in an unknown state, so the next call gets a new one.
      if (data.failure?.startsWith('RuntimeError')) return this.close(data.failure);
      this.waiting.get(data.id)?.(data);
      this.waiting.delete(data.id);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.close(event.message ?? 'its script was blocked or is missing');
    };
    worker.postMessage(module);
    return worker;
  }
}
