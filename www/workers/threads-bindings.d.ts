/** Declared here because the quick build, which must pass `tsc` too, leaves this module out. */
declare module '#wasm/threads' {
  export default function init(options: {
    module_or_path: WebAssembly.Module;
    memory?: WebAssembly.Memory;
  }): Promise<unknown>;
  export function initThreadPool(threads: number): Promise<void>;
  export function wbg_rayon_start_worker(receiver: number): void;
  export function spawn(id: number, task: Uint8Array): void;
}
