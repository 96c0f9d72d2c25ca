// The npm package and the crate, installed outside the checkout as a user would.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, createServer } from 'vite';
import { expect, finalAnswer, test } from './harness/index.ts';

test.describe.configure({ timeout: 30 * 60_000 });

// Sharing the checkout's target folder saves compiling every dependency again.
const env = { ...process.env, CARGO_TARGET_DIR: resolve(process.env.CARGO_TARGET_DIR ?? 'target') };
const run = (cwd, program, ...options) =>
  execFileSync(program, options, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

let scratch = '';
test.beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'pailfit-'));
});
test.afterEach(() => rmSync(scratch, { recursive: true, force: true }));

/** A repository of the working tree, so that changes are tested before they are committed. */
function gitRepository() {
  const folder = join(scratch, 'repository');
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file));
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');
  return folder;
}

/** Packs a copy, because packing writes dist/ anew while other tests are reading it. */
function npmPack() {
  const folder = gitRepository();
  cpSync('build/wasm', join(folder, 'build/wasm'), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  return join(scratch, run(folder, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim());
}

const NPM_SOURCES = {
  'npm pack': npmPack,
  'a git URL': () => `git+file://${gitRepository()}`,
};

for (const [name, source] of Object.entries(NPM_SOURCES)) {
  test(`the package from ${name} answers in a Vite project`, async ({ page, host }) => {
    const root = join(scratch, 'project');
    cpSync('examples/vite', root, { recursive: true });
    writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
    run(root, 'npm', 'install', '--no-audit', '--no-fund', source());
    run(root, resolve('node_modules/.bin/tsc'));

    const expectAnswers = async (url) => {
      await page.goto(url);
      await expect(page.locator('output#count')).toHaveText('9');
      await expect(page.locator('output#diameter')).toHaveText('400');
      await finalAnswer(page, { count: 12 });
    };
    await build({ root, logLevel: 'error' });
    await expectAnswers((await host({ folder: join(root, 'dist') })).url);

    const server = await createServer({ root, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
    try {
      await expectAnswers((await server.listen()).resolvedUrls.local[0]);
      await page.goto('about:blank');
    } finally {
      await server.close();
    }
  });
}

const CRATE_SOURCES = {
  'the packaged crate': () => {
    run('.', 'cargo', 'package', '--allow-dirty', '--no-verify', '--target-dir', scratch);
    const crate = readdirSync(join(scratch, 'package')).find((file) => file.endsWith('.crate'));
    run(scratch, 'tar', 'xzf', join('package', crate));
    return ['--path', join(scratch, crate.replace('.crate', ''))];
  },
  'a git URL': () => ['--git', `file://${gitRepository()}`],
};

for (const [name, source] of Object.entries(CRATE_SOURCES)) {
  test(`cargo install from ${name} gives a working pailfit`, () => {
    const unoptimised = ['--debug', '--config', 'profile.dev.package.pailfit.opt-level=0'];
    run(scratch, 'cargo', 'install', '--locked', ...unoptimised, '--root', scratch, ...source());
    const answer = run(scratch, join(scratch, 'bin/pailfit'), 'count', '--diameter', '300', '--json');
    expect(JSON.parse(answer)).toMatchObject({ count: 9, final: true });
  });
}
