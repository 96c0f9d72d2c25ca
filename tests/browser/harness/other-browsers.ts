/** Firefox and WebKit as the system ships them. Playwright only drives its own patched builds of these. */

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { lookForProgram } from './chromium.ts';
import { startHost } from './server.ts';

export interface OtherBrowser {
  open(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  close(): Promise<void>;
}

/** Not every system can have every browser. CI must, so that nothing goes untested in silence. */
function programOrSkip(...names: string[]): string {
  const found = lookForProgram(...names);
  if (found) return found;
  const reason = `${names.join(' or ')} is not on PATH`;
  if (process.env.PAILFIT_ALL_BROWSERS) throw new Error(reason);
  console.warn(`Skipping "${test.info().title}": ${reason}`);
  test.skip(true, reason);
  return '';
}

export async function startFirefox(): Promise<OtherBrowser> {
  const executablePath = programOrSkip('firefox-esr', 'firefox');
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, timeout: 120_000 });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url, { timeout: 120_000 }),
    evaluate: (expression) => page.evaluate(expression),
    close: () => browser.close(),
  };
}

async function freePort(): Promise<string> {
  const host = await startHost();
  await host.close();
  return new URL(host.url).port;
}

export async function startWebKit(): Promise<OtherBrowser> {
  const driver = programOrSkip('WebKitWebDriver');
  // WebKitGTK has no headless mode. Xvfb picks a free display and writes its number to the pipe.
  const screen = spawn(programOrSkip('Xvfb'), ['-displayfd', '1', '-screen', '0', '1280x900x24']);
  const processes: ChildProcess[] = [screen];
  const stop = (): void => {
    for (const each of processes) each.kill();
  };
  try {
    const [display] = await once(screen.stdout, 'data');
    const port = await freePort();
    const env = { ...process.env, DISPLAY: `:${String(display).trim()}` };
    processes.unshift(spawn(driver, [`--port=${port}`], { env, stdio: 'ignore' }));

    const call = async (method: string, path: string, body?: object) => {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
      return value;
    };
    await expect(() => call('GET', '/status')).toPass({ timeout: 60_000 });
    const session = `/session/${(await call('POST', '/session', { capabilities: {} })).sessionId}`;
    return {
      open: (url) => call('POST', `${session}/url`, { url }),
      evaluate: (expression) =>
        call('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      close: () => call('DELETE', session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
