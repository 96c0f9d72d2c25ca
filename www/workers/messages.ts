/** What the page and its workers say to each other. */

/** A task on its way to a worker, or its outcome on the way back. */
export type TaskMessage = [id: number, bytes: Uint8Array];

/** The first message to a worker. */
export interface Start {
  module: WebAssembly.Module;
  threads: number;
}

export type Report = TaskMessage | 'ready' | { failure: string };

/** From the site's page to its service worker. */
export type ServiceRequest = { type: 'take-over' } | { type: 'opened'; version: string };

/** From the service worker to the site's pages. The reason is in English, for support. */
export interface ServiceReport {
  type: 'not-stored';
  reason: string;
}
