// The packed package in each app of examples/, with that app's own tools. Too slow for CI: `make test-frameworks`.

import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expectWorkingExample } from './harness/example.ts';
import { expect, test } from './harness/index.ts';
import { env, npmPack, run } from './harness/packed.ts';
import { freePort } from './harness/server.ts';

test.describe.configure({ timeout: 20 * 60_000 });

let [scratch, tarball] = ['', ''];
test.beforeAll(() => {
  test.setTimeout(30 * 60_000);
  scratch = mkdtempSync(join(tmpdir(), 'pailfit-'));
  tarball = npmPack(scratch);
});
test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function install(example) {
  const root = mkdtempSync(join(scratch, `${example}-`));
  cpSync(join('examples', example), root, { recursive: true });
  run(root, 'npm', 'install', '--no-audit', '--no-fund', tarball);
  return root;
}

/** `script` ends in the flag that names the host. */
async function whileServing(root, [script, ...flags], check) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  const options = ['run', script, '--', ...flags, '127.0.0.1', '--port', String(port)];
  const server = spawn('npm', options, { cwd: root, env, detached: true, stdio: 'ignore' });
  try {
    await expect(async () => expect((await fetch(url)).status).toBe(200)).toPass({ timeout: 180_000 });
    await check(url);
  } finally {
    process.kill(-server.pid);
  }
}

for (const [example, built] of Object.entries({ vite: 'dist', webpack: '.' })) {
  test(`${example}, in development and in production`, { tag: '@frameworks' }, async ({ page, host }) => {
    const root = install(example);
    await whileServing(root, ['dev', '--host'], (url) => expectWorkingExample(page, url));
    run(root, 'npm', 'run', 'build');
    await expectWorkingExample(page, (await host({ folder: join(root, built) })).url);
  });
}

const JSX_TYPES = `import 'pailfit/element';
export const right = <pail-fit key="a" className="b" gap={2} compact onpailfit-order={({ detail }) => detail.pallet_count} />;
// @ts-expect-error
export const wrong = <pail-fit units="yards" />;`;

for (const bundler of ['--turbopack', '--webpack']) {
  test(`Next.js ${bundler}, in the browser and on the server`, { tag: '@frameworks' }, async ({ page }) => {
    const root = install('next');
    writeFileSync(join(root, 'app/types.tsx'), JSX_TYPES);
    const check = async (url) => {
      await expectWorkingExample(page, url);
      const body = JSON.stringify([{ diameter: 326, height: 322, weight: 22.6, quantity: 95 }]);
      expect(await (await fetch(`${url}checkout`, { method: 'POST', body })).json()).toEqual({ pallets: 3 });
    };
    await whileServing(root, ['dev', bundler, '--hostname'], check);
    run(root, 'npm', 'run', 'build', '--', bundler);
    await whileServing(root, ['start', '--hostname'], check);
  });
}
