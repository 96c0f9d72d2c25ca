/** Checks layouts in exact arithmetic: `npx tsx scripts/records/main.ts ANSWER.json...`. */

import { readFileSync } from 'node:fs';
import { claimedDiameter, faultOf, type Layout } from './fits.ts';

const paths = process.argv.slice(2);
if (paths.length === 0) {
  console.error('Name the files to check, such as docs/records/*.json.');
  process.exitCode = 2;
}
for (const path of paths) {
  try {
    const layout: Layout = JSON.parse(readFileSync(path, 'utf8'));
    const fault = faultOf(layout);
    if (fault) throw new Error(fault);
    const [diameter, sides] = [claimedDiameter(layout), layout.pallet_mm.join(' × ')];
    console.log(`${path}: ${layout.count} buckets of ${diameter} mm fit on ${sides} mm.`);
  } catch (error) {
    console.error(`${path}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
