/** A worker that makes one certificate. The page ends it when that is done or no longer wanted. */

import init, { certificate, type Message } from '#wasm/documents';

export interface CertificateRequest {
  module: WebAssembly.Module;
  layout: Uint8Array;
  bound: unknown;
}

/** The share done, and at last the file or why there is none. A failure of the worker has no reason. */
export type CertificateReport = number | Uint8Array<ArrayBuffer> | { reason?: Message };

function report(message: CertificateReport): void {
  postMessage(message);
}

self.onmessage = async ({ data: { module, layout, bound } }: MessageEvent<CertificateRequest>) => {
  try {
    await init({ module_or_path: module });
    report(certificate(layout, bound, report) as Uint8Array<ArrayBuffer>);
  } catch (thrown) {
    report(thrown instanceof Error ? {} : { reason: thrown as Message });
  }
};
