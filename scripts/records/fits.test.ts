import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { claimedDiameter, faultOf, type Layout } from './fits.ts';

const TWO: Layout = {
  pallet_mm: [830, 420],
  gap_mm: 10,
  margin_mm: 10,
  count: 2,
  diameter_mm: 400.0000005,
  centres_mm: [
    [210, 210],
    [620, 210],
  ],
};

const withSecondAt = (centre: [number, number]) => faultOf({ ...TWO, centres_mm: [[210, 210], centre] });

test('an exact fit passes, and a picometre in any direction does not', () => {
  assert.equal(faultOf(TWO), undefined);
  assert.equal(withSecondAt([619.999999999, 210]), 'Buckets 1 and 2 are too close.');
  for (const centre of [
    [620.000000001, 210],
    [620, 210.000000001],
    [620, 209.999999999],
  ] as [number, number][]) {
    assert.equal(withSecondAt(centre), 'Bucket 2 is over the edge.');
  }
  assert.equal(faultOf({ ...TWO, count: 3 }), '2 centres are given for 3 buckets.');
});

test('every layout in docs/records fits, with the diameter that the results give', () => {
  const [names, results] = [readdirSync('docs/records'), readFileSync('docs/results.md', 'utf8')];
  assert.ok(names.length > 0);
  for (const name of names) {
    const layout = JSON.parse(readFileSync(`docs/records/${name}`, 'utf8'));
    assert.equal(faultOf(layout), undefined, name);
    assert.ok(results.includes(`[${claimedDiameter(layout).toFixed(6)}](records/${name})`), name);
  }
});
