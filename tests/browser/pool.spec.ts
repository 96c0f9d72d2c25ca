// The pool against scripted workers, which can be slow, die or fall silent on demand.

import { build } from 'esbuild';
import { expect, test } from './harness/index.ts';

// A task is [number, milliseconds, fate]; its outcome is [number].
const WORKER = `onmessage = ({ data }) => {
  if (!Array.isArray(data)) return postMessage('ready');
  const [id, [number, milliseconds, fate]] = data;
  const isFirstTry = () => {
    const request = new XMLHttpRequest();
    request.open('GET', 'first-try', false);
    request.send();
    return request.responseText === 'true';
  };
  if (fate === 1 && isFirstTry()) throw new Error('crashed once');
  if (fate === 2 && isFirstTry()) return close();
  if (fate === 3) throw new Error('crashes every time');
  for (const end = Date.now() + milliseconds; Date.now() < end; );
  postMessage([id, Uint8Array.of(number)]);
};`;

const ASSETS = `export const plainSolver = { wasm: 'empty.wasm', worker: location.origin + '/worker.js' };
export const threadedSolver = { wasm: 'empty.wasm', worker: location.origin + '/threads.js' };`;

const SCRIPT = `import * as pool from './pool.js';
Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 });
window.pool = pool;
window.handedOut = [];
window.makeJob = (name, tasks) => ({
  left: [...tasks],
  outcomes: [],
  nextTask() {
    if (this.freed) throw new Error('touched after the end');
    if (this.left.length) handedOut.push(name);
    return this.left.length ? Uint8Array.from(this.left.shift()) : undefined;
  },
  accept([number]) { this.outcomes.push(number); },
  get finished() { return this.outcomes.length === tasks.length; },
});
window.numbered = (count) => Array.from({ length: count }, (_, number) => [number, 2]);`;

async function open(page, host, { isolated = false, ...replacements } = {}) {
  const { outputFiles } = await build({
    entryPoints: ['www/engine/pool.ts'],
    bundle: true,
    format: 'esm',
    write: false,
    external: ['#assets'],
  });
  let tries = 0;
  const site = await host({
    isolated,
    files: {
      'index.html': '<script type="module" src="script.js"></script>',
      'script.js': SCRIPT,
      'pool.js': outputFiles[0].text.replace('#assets', './assets.js'),
      'assets.js': ASSETS,
      'worker.js': WORKER,
      'empty.wasm': '\0asm\x01\0\0\0',
      ...replacements,
    },
    intercept: (path, response) => path === 'first-try' && !!response.end(String(++tries === 1)),
  });
  await page.goto(site.url);
  return site;
}

const run = (page, tasks) =>
  page.evaluate(async (tasks) => {
    const job = makeJob('job', tasks);
    return pool.runJob(job).then(
      () => job.outcomes.sort(),
      (error) => error.message,
    );
  }, tasks);

test('jobs run side by side on one worker for each core', async ({ page, host }) => {
  await open(page, host);
  const outcomes = await page.evaluate(async () => {
    const jobs = [makeJob('a', numbered(9)), makeJob('b', numbered(5))];
    await Promise.all(jobs.map((job) => pool.runJob(job)));
    return jobs.map((job) => job.outcomes.sort().join(''));
  });
  expect(outcomes).toEqual(['012345678', '01234']);
  expect(await page.evaluate(() => handedOut.join(''))).toBe('abababababaaaa');
  await expect.poll(() => page.workers().length).toBe(2);
});

test('a background job waits until the foreground has nothing to hand out', async ({ page, host }) => {
  await open(page, host);
  const order = await page.evaluate(async () => {
    const background = pool.runJob(makeJob('b', numbered(4)), { background: true });
    await Promise.all([background, pool.runJob(makeJob('f', numbered(12)))]);
    return handedOut.join('');
  });
  expect(order).toBe('ffffffffffffbbbb');
});

test('an awaited job goes before other background jobs, but not before the foreground', async ({
  page,
  host,
}) => {
  await open(page, host);
  const order = await page.evaluate(async () => {
    await Promise.all([
      pool.runJob(makeJob('b', numbered(3)), { background: true }),
      pool.runJob(makeJob('a', numbered(3)), { background: true, awaited: true }),
      pool.runJob(makeJob('f', numbered(3))),
    ]);
    return handedOut.join('');
  });
  expect(order).toBe('fffaaabbb');
});

test('an aborted job rejects with the reason and is never touched again', async ({ page, host }) => {
  await open(page, host);
  const result = await page.evaluate(async () => {
    const job = makeJob('a', numbered(50));
    const stop = new AbortController();
    const onOutcome = () => {
      stop.abort('enough');
      job.freed = true;
    };
    const reason = await pool.runJob(job, { signal: stop.signal, onOutcome }).catch((error) => error);
    await pool.runJob(makeJob('b', numbered(8)));
    return { reason, accepted: job.outcomes.length };
  });
  expect(result).toEqual({ reason: 'enough', accepted: 1 });
});

for (const [fate, description] of [
  [1, 'crashes'],
  [2, 'vanishes without a word'],
]) {
  test(`a worker that ${description} is replaced and its tasks are sent again`, async ({ page, host }) => {
    await open(page, host);
    expect(await run(page, [[0], [1, 0, fate], [2], [3], [4], [5]])).toEqual([0, 1, 2, 3, 4, 5]);
    await expect.poll(() => page.workers().length).toBe(2);
  });
}

test('a task that kills every worker fails its own job and no other', async ({ page, host }) => {
  await open(page, host);
  expect(await run(page, [[0, 0, 3]])).toMatch(/failed 3 times.*crashes every time/);
  expect(await run(page, [[0], [1]])).toEqual([0, 1]);
});

test('a job that can never finish is rejected', async ({ page, host }) => {
  await open(page, host);
  const message = await page.evaluate(() =>
    pool.runJob({ nextTask() {}, accept() {}, finished: false }).catch((error) => error.message),
  );
  expect(message).toContain('no task to hand out');
});

for (const [description, script] of [
  ['throws', 'throw new Error("no shared memory")'],
  ['never gets ready', ''],
  ['dies at work', 'onmessage = ({ data }) => postMessage(data.module ? "ready" : { failure: "trap" })'],
]) {
  test(`plain workers take over from a thread pool that ${description}`, async ({ page, host }) => {
    const site = await open(page, host, { isolated: true, 'threads.js': script });
    expect(await run(page, [[0], [1], [2]])).toEqual([0, 1, 2]);
    expect(site.sent.filter(({ path }) => path === 'threads.js')).toHaveLength(1);
  });
}

test('workers that cannot start give an error, and a later job tries again', async ({ page, host }) => {
  const site = await open(page, host, { 'worker.js': 'throw new Error("broken")' });
  expect(await run(page, [[0]])).toMatch(/Could not load a worker.*broken/);
  site.options.files['worker.js'] = WORKER;
  expect(await run(page, [[0]])).toEqual([0]);
});
