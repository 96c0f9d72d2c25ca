import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/browser/harness/chromium.ts';

export default defineConfig({
  testDir: 'tests/browser',
  // Most tests keep one core busy, and none may depend on the machine's speed.
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  // The service worker would switch isolation on halfway through a test. offline.spec.ts allows it.
  use: { launchOptions, locale: 'en-GB', screenshot: 'only-on-failure', serviceWorkers: 'block' },
});
