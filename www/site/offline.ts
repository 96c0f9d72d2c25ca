/** Registers the service worker and watches for a newer release. */

import type { ServiceReport, ServiceRequest } from '../workers/messages.ts';

/** An installed app may stay open for weeks, and browsers only look for updates on navigation. */
const UPDATE_CHECK_MILLISECONDS = 60 * 60 * 1000;

function send(worker: ServiceWorker | null, request: ServiceRequest): void {
  worker?.postMessage(request);
}

export interface OfflineEvents {
  /** A newer release is stored whole. Nothing changes until `accept` is called. */
  offer(accept: () => void): void;
  /** The app could not be stored, so it needs the network. */
  warn(reason: string): void;
}

export async function keepOffline({ offer, warn }: OfflineEvents): Promise<void> {
  const container = navigator.serviceWorker;
  container.onmessage = ({ data }: MessageEvent<ServiceReport>) =>
    data?.type === 'not-stored' && warn(data.reason);
  const registration = await container.register('sw.js', { updateViaCache: 'none' });
  const version = document.querySelector<HTMLMetaElement>('meta[name=pailfit-release]')?.content ?? '';
  send(container.controller, { type: 'opened', version });

  const accept = (): void => {
    const { waiting } = registration;
    // Another tab may have accepted already.
    if (!waiting) location.reload();
    waiting?.addEventListener('statechange', () => waiting.state !== 'activating' && location.reload());
    send(waiting, { type: 'take-over' });
  };
  const offerIfWaiting = (): void => {
    if (registration.waiting && registration.active) offer(accept);
  };
  const watchInstall = (): void => registration.installing?.addEventListener('statechange', offerIfWaiting);
  registration.addEventListener('updatefound', watchInstall);
  watchInstall();
  offerIfWaiting();

  // Failing is normal when offline.
  const check = (): Promise<unknown> => registration.update().catch(() => undefined);
  setInterval(check, UPDATE_CHECK_MILLISECONDS);
  addEventListener('online', check);
}
