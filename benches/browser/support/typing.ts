import type { Page } from '@playwright/test';
import type { ResultEvent } from './bench.ts';

/** Milliseconds from a keystroke until the first and the final answer have been laid out and painted on the canvas. */
export interface Delays {
  first: number;
  final: number;
}

export async function openApp(page: Page, url: string): Promise<void> {
  await page.addInitScript(
    `addEventListener('pailfit-result', ({ detail }) => { window.isSettled = detail.final; })`,
  );
  await page.goto(url);
  await page.waitForFunction('window.isSettled', null, { timeout: 120_000 });
}

/** Types `text` into a field and waits for the final answer, or presses on after `giveUpAfter` milliseconds. */
export function type(
  page: Page,
  field: string,
  text: string,
  giveUpAfter = 60_000,
  answer = 'pailfit-result',
): Promise<Delays> {
  return page.locator(`#${field}`).evaluate(
    (input: HTMLInputElement, { text, giveUpAfter, answer }) =>
      new Promise<Delays>((resolve) => {
        const start = performance.now();
        const delays = { first: Number.POSITIVE_INFINITY, final: Number.POSITIVE_INFINITY };
        const listening = new AbortController();
        const finish = (): void => {
          listening.abort();
          resolve(delays);
        };
        // The element renders in microtasks after its event, so a timer sees the finished work.
        const onResult = (event: Event): unknown =>
          setTimeout(() => {
            input.getBoundingClientRect();
            const delay = performance.now() - start;
            delays.first = Math.min(delays.first, delay);
            if (!(event as ResultEvent).detail.final) return;
            delays.final = delay;
            finish();
          });
        addEventListener(answer, onResult, { signal: listening.signal });
        setTimeout(finish, giveUpAfter);
        input.value = text;
        input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      }),
    { text, giveUpAfter, answer },
  );
}
