import type { Page } from '@playwright/test';
import type { Host, HostOptions } from './server.ts';

/** Opens a host page, from an origin of its own, that loads the widget from `site`. */
export async function openPortal(
  { page, host, site }: { page: Page; host: (options: HostOptions) => Promise<Host>; site: Host },
  body: string,
  options: HostOptions = {},
): Promise<Host> {
  const html = `<!doctype html><html lang="en"><title>Portal</title>
    <script type="module" src="${site.url}pail-fit.js"></script><body>${body}</body></html>`;
  const portal = await host({
    ...options,
    folder: 'examples/portal',
    files: { 'index.html': html, ...options.files },
  });
  await page.goto(portal.url);
  return portal;
}

/** A question that no standard shape's atlas and no row pattern settles, so that only the workers can finish it. */
export const SEARCHED = { pallet: '1170x830', count: '13' };
/** One that keeps the workers busy for seconds. */
export const LONG_SEARCH = { pallet: '1170x830', count: '480' };

export function tag(attributes: Record<string, string>): string {
  const pairs = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
  return `<pail-fit ${pairs.join(' ')}></pail-fit>`;
}

/** Runs in the page: counts the workers that it starts and the tasks that it sends them. */
export function countWork(): void {
  const work = { workers: 0, tasks: 0 };
  Object.defineProperty(window, 'work', { value: work });
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (this: Worker, message: unknown) {
    work[Array.isArray(message) ? 'tasks' : 'workers'] += 1;
    postMessage.call(this, message);
  };
}
