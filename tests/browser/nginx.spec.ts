// The configuration in docs/hosting.md, in a real nginx whose server has headers of its own.

import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { lookForProgram } from './harness/chromium.ts';
import { expect, finalAnswer, test } from './harness/index.ts';
import { SEARCHED } from './harness/portal.ts';
import { freePort } from './harness/server.ts';

const nginx = lookForProgram('nginx');
test.skip(!nginx && !process.env.PAILFIT_ALL_BROWSERS, 'nginx is not installed');

function configuration(port) {
  const [, documented] = readFileSync('docs/hosting.md', 'utf8').match(/```nginx\n([^`]+)/);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path temp;`,
  );
  return `daemon off; pid nginx.pid; ${process.getuid() === 0 ? `user ${userInfo().username};` : ''} events {}
    http {
      access_log off; ${temporary.join(' ')}
      types { text/html html; text/css css; application/javascript js; application/wasm wasm; image/svg+xml svg; }
      server { listen 127.0.0.1:${port}; root site; add_header X-Content-Type-Options nosniff always; ${documented} }
    }`;
}

test('it keeps the headers of the server, and lets hashed files be cached for good', async ({
  page,
  request,
}) => {
  const [folder, port] = [test.info().outputPath(), await freePort()];
  cpSync('dist', `${folder}/site/tools/pailfit`, { recursive: true });
  mkdirSync(`${folder}/temp`);
  writeFileSync(`${folder}/site/other.html`, '<p>Another page');
  writeFileSync(`${folder}/nginx.conf`, configuration(port));
  const server = spawn(nginx, ['-p', `${folder}/`, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
  const url = `http://127.0.0.1:${port}/tools/pailfit/`;
  const headersOf = async (name) =>
    (await request.get(new URL(name, url).href, { failOnStatusCode: true })).headers();
  try {
    await expect(() => headersOf('')).toPass();
    const always = { 'x-content-type-options': 'nosniff', 'access-control-allow-origin': '*' };
    for (const name of ['', ...readdirSync('dist')]) {
      const isHashed = /\.(wasm|bin)$|^pailfit-|-worker-/.test(name);
      const caching = isHashed ? 'max-age=315360000' : 'no-cache';
      expect(await headersOf(name), name).toMatchObject({ ...always, 'cache-control': caching });
      if (name.endsWith('.wasm')) expect(await headersOf(name)).toMatchObject({ 'content-encoding': 'gzip' });
    }
    expect(Object.keys(await headersOf('/other.html')).join()).not.toMatch(/origin|cache-control/);

    await page.goto(`${url}?${new URLSearchParams(SEARCHED)}`);
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    await finalAnswer(page, { count: Number(SEARCHED.count) });
    await page.goto('about:blank');
  } finally {
    server.kill();
  }
});
