/** One search, whose amount of work is fixed by its seed, on 1 and 2 threads, in wasm and native. */

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { type Bench, bench, median, report } from './support/bench.ts';

const QUESTION = { pallet: '1170x830', count: 100 };
const ROUNDS = 9;

interface Run {
  seconds: number;
  diameter: number;
  /** Of a second search, for which the browser has already optimised the solver. */
  laterSeconds?: number;
}

function native(threads: number): Run {
  const program = join(process.env.CARGO_TARGET_DIR ?? 'target', 'release/pailfit');
  const flags = [
    '--pallet',
    QUESTION.pallet,
    '--count',
    String(QUESTION.count),
    '--threads',
    String(threads),
    '--json',
  ];
  const start = performance.now();
  const answer = JSON.parse(execFileSync(program, ['diameter', ...flags], { encoding: 'utf8' }));
  return { seconds: (performance.now() - start) / 1000, diameter: answer.diameter_mm };
}

async function inBrowser({ host, newPage }: Bench, isolated: boolean, cores: number): Promise<Run> {
  const site = await host({ isolated, files: { 'index.html': '' } });
  const page = await newPage(cores);
  await page.goto(site.url);
  const run = await page.evaluate(
    async ({ url, question }) => {
      const { widestBucket } = await import(url);
      // Starts the workers. The ladder answers this, so the browser optimises the solver in the timed search.
      await widestBucket({ ...question, count: 31 });
      const start = performance.now();
      const answer = await widestBucket(question);
      const end = performance.now();
      await widestBucket({ ...question, pallet: '2000x700' });
      const laterSeconds = (performance.now() - end) / 1000;
      return { seconds: (end - start) / 1000, diameter: answer.diameter_mm, laterSeconds };
    },
    { url: `${site.url}api.js`, question: QUESTION },
  );
  if (page.workers().some((worker) => worker.url().includes('threads-worker') !== isolated)) {
    throw new Error('The wrong build of the solver ran');
  }
  await page.close();
  return run;
}

await bench(async (tools) => {
  const ways = {
    'native, 1 thread': () => native(1),
    'native, 2 threads': () => native(2),
    'wasm, 1 thread': () => inBrowser(tools, true, 1),
    'wasm, 2 threads': () => inBrowser(tools, true, 2),
    'wasm, 1 plain worker': () => inBrowser(tools, false, 1),
    'wasm, 2 plain workers': () => inBrowser(tools, false, 2),
  };
  type Way = `${keyof typeof ways}${'' | ', later'}`;
  const rounds: Map<string, number>[] = [];
  const diameters = new Set<number>();
  for (let round = 0; round < ROUNDS; round++) {
    const times = new Map<string, number>();
    for (const [name, way] of Object.entries(ways)) {
      const { seconds, diameter, laterSeconds } = await way();
      times.set(name, seconds);
      if (laterSeconds) times.set(`${name}, later`, laterSeconds);
      diameters.add(diameter);
    }
    rounds.push(times);
  }
  const seconds = (name: string): number[] => rounds.map((times) => times.get(name) ?? Number.NaN);
  console.log(`${QUESTION.count} buckets on ${QUESTION.pallet}, seed 1, median of ${ROUNDS}`);
  for (const name of Object.keys(ways)) report(name, median(seconds(name)), 's');
  report('Different answers, which would mean different work', diameters.size - 1, '', { most: 0 });

  // Within each round, because a shared machine's speed drifts.
  const gain = (way: Way, base: Way): number =>
    median(seconds(way).map((time, round) => (seconds(base)[round] ?? Number.NaN) / time));
  report('2 native threads against 1', gain('native, 2 threads', 'native, 1 thread'), 'times');
  report('2 threads against 1', gain('wasm, 2 threads', 'wasm, 1 thread'), 'times', { least: 1.85 });
  report('  In a second search', gain('wasm, 2 threads, later', 'wasm, 1 thread, later'), 'times');
  const plainGain = gain('wasm, 2 plain workers', 'wasm, 1 plain worker');
  report('2 plain workers against 1', plainGain, 'times', { least: 1.7 });
  for (const name of ['wasm, 1 thread', 'wasm, 1 plain worker'] as const) {
    report(`${name} against native`, 100 * gain(name, 'native, 1 thread'), '%', { least: 60 });
  }
});
