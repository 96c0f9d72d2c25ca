// The npm package and the crate, installed outside the checkout as a user would.

import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, createServer } from 'vite';
import { expectWorkingExample } from './harness/example.ts';
import { expect, test } from './harness/index.ts';
import { gitRepository, npmPack, run } from './harness/packed.ts';
import { LONG_SEARCH, SEARCHED } from './harness/portal.ts';

test.describe.configure({ timeout: 30 * 60_000 });

const newScratch = () => mkdtempSync(join(tmpdir(), 'pailfit-'));
const remove = (folder) => rmSync(folder, { recursive: true, force: true });

/** The Vite example, without its own Vite: the checkout's is used. */
function install(scratch, source) {
  const root = join(scratch, 'project');
  cpSync('examples/vite', root, { recursive: true });
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  run(root, 'npm', 'install', '--no-audit', '--no-fund', source);
  return root;
}

async function expectWorkingBuild({ page, host }, root) {
  run(root, resolve('node_modules/.bin/tsc'));
  await build({ root, logLevel: 'error' });
  const headers = {
    'Content-Security-Policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src data:",
  };
  await expectWorkingExample(page, (await host({ folder: join(root, 'dist'), headers })).url);
}

test.describe('the packed package', () => {
  let [scratch, root] = ['', ''];
  test.beforeAll(() => {
    test.setTimeout(30 * 60_000);
    scratch = newScratch();
    root = install(scratch, npmPack(scratch));
  });
  test.afterAll(() => remove(scratch));

  /** Returns only once the process has ended by itself. */
  const inNode = (code) =>
    JSON.parse(
      run(
        root,
        'node',
        '--input-type=module',
        '-e',
        `import * as pailfit from 'pailfit'; import 'pailfit/element'; ${code}`,
      ),
    );

  test('answers in a Vite project, under a strict policy and in the dev server', async ({ page, host }) => {
    await expectWorkingBuild({ page, host }, root);
    const server = await createServer({ root, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
    try {
      await expectWorkingExample(page, (await server.listen()).resolvedUrls.local[0]);
    } finally {
      await server.close();
    }
  });

  test('gives the same answers in Node as in a browser, and lets the process end', async ({ page }) => {
    const lines = [
      { name: 'Pail', diameter: 326, height: 322, weight: 22.6, quantity: 50 },
      { name: 'Can', diameter: '17 cm', height: 150, weight: 2.9, quantity: 60 },
    ];
    const questions = `Promise.all([
      pailfit.mostBuckets({ diameter: 295 }),
      pailfit.widestBucket(${JSON.stringify(SEARCHED)}),
      pailfit.planOrder({ lines: ${JSON.stringify(lines)}, 'max-height': 1800, vehicle: 'trailer' }),
      pailfit.mixBuckets({ buckets: '3x450 2x300', widest: false }),
      { names: Object.keys(pailfit) },
    ])`;
    await page.goto('./frame.html');
    const inBrowser = await page.evaluate(`import('./api.js').then((pailfit) => ${questions})`);
    const answers = inNode(`console.log(JSON.stringify(await ${questions}))`);
    const lasting = (answer) => JSON.parse(JSON.stringify({ ...answer, seconds: 0, threads: 0 }));
    expect(answers.map(lasting)).toEqual(inBrowser.map(lasting));
    expect(answers.slice(0, 3)).toMatchObject([
      { count: 10 },
      { count: Number(SEARCHED.count) },
      { pallet_count: 2 },
    ]);
  });

  test('in Node reports progress, stops, refuses bad input, and runs no wasm on the event loop', () => {
    const outcome = inNode(`
      delete globalThis.WebAssembly;
      const failure = (promise) => promise.catch((error) => [error instanceof pailfit.InputError, error.name, error.field, error.line, error.message]);
      const stop = new AbortController();
      const onProgress = (soFar) => stop.abort(new Error('seen ' + soFar.count));
      const line = { name: 'Pail', diameter: 326, height: 322, weight: 22.6, quantity: 5, save() {} };
      console.log(JSON.stringify([
        await failure(pailfit.widestBucket(${JSON.stringify(LONG_SEARCH)}, { signal: stop.signal, onProgress })),
        await failure(pailfit.mostBuckets({ diameter: 'wide' })),
        await failure(pailfit.planOrder({ lines: [line, { ...line, weight: -1 }] })),
        (await pailfit.mostBuckets({ diameter: { toString: () => '400' } })).count,
      ]));`);
    expect(outcome).toEqual([
      [false, 'Error', null, null, `seen ${LONG_SEARCH.count}`],
      [true, 'InputError', 'diameter', null, expect.stringMatching(/^diameter: “wide”/)],
      [true, 'InputError', 'weight', 1, expect.stringContaining('“Pail”')],
      6,
    ]);
  });

  test('has a manifest with the attributes that the element observes', async ({ page }) => {
    const read = (name) => JSON.parse(readFileSync(join(root, 'node_modules/pailfit', name), 'utf8'));
    const [{ tagName, attributes }] = read(read('package.json').customElements).modules[0].declarations;
    await page.goto('./');
    const observed = await page.evaluate((name) => customElements.get(name).observedAttributes, tagName);
    expect(attributes.map(({ name }) => name).sort()).toEqual([...observed, 'app'].sort());
  });
});

test.describe('from a copy of the source', () => {
  let scratch = '';
  test.beforeEach(() => {
    scratch = newScratch();
  });
  test.afterEach(() => remove(scratch));

  test('the package from a git URL answers in a Vite project', async ({ page, host }) => {
    // Compiling one module shows that npm finds the toolchain, and each of the others would add minutes.
    const repository = gitRepository(scratch, ['page', 'documents', 'threads']);
    await expectWorkingBuild({ page, host }, install(scratch, `git+file://${repository}`));
  });

  const CRATE_SOURCES = {
    'the packaged crate': () => {
      run('.', 'cargo', 'package', '--allow-dirty', '--no-verify', '--target-dir', scratch);
      for (const crate of ['pailfit', 'pailfit-checker']) {
        const file = readdirSync(join(scratch, 'package')).find((name) =>
          name.match(`^${crate}-\\d.*crate$`),
        );
        mkdirSync(join(scratch, crate));
        run(scratch, 'tar', 'xzf', join('package', file), '--strip-components=1', '-C', crate);
      }
      // Stands in for the registry, which would have the checker too.
      const patch = [
        '--config',
        `patch.crates-io.pailfit-checker.path='${join(scratch, 'pailfit-checker')}'`,
      ];
      run(join(scratch, 'pailfit'), 'cargo', 'fetch', ...patch);
      return [...patch, '--path', join(scratch, 'pailfit')];
    },
    'a git URL': () => ['--git', `file://${gitRepository(scratch)}`],
  };

  for (const [name, source] of Object.entries(CRATE_SOURCES)) {
    test(`cargo install from ${name} gives a working pailfit`, () => {
      const unoptimised = ['--debug', '--config', 'profile.dev.package.pailfit.opt-level=0'];
      run(scratch, 'cargo', 'install', '--locked', ...unoptimised, '--root', scratch, ...source());
      const answer = run(scratch, join(scratch, 'bin/pailfit'), 'count', '--diameter', '300', '--json');
      expect(JSON.parse(answer)).toMatchObject({ count: 9, final: true });
    });
  }
});
