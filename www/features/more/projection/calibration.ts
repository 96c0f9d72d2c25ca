/** Where a projector's corners were put, for each size of pallet. */

import { arePossibleCorners, type Projection } from '#wasm/documents';
import { Stored } from '../../../engine/storage.ts';

export type Corners = Projection['corners'];

/** By the pallet's sides in mm, such as `1200x800`. tests/fixtures has an example of each version. */
const stored = new Stored('pailfit.projection', 1, ({ corners }) => ({
  corners: { ...(corners as Record<string, unknown>) },
}));

/** What could not be stored lasts as long as the page. */
const unstored = new Map<string, Corners>();

export function recallCorners(sides: readonly number[]): Corners | undefined {
  const pallet = sides.join('x');
  const corners = unstored.get(pallet) ?? stored.read().corners[pallet];
  return arePossibleCorners(corners) ? (corners as Corners) : undefined;
}

/** Returns whether they will still be there after a reload. */
export function rememberCorners(sides: readonly number[], corners: Corners): boolean {
  const pallet = sides.join('x');
  const isStored = stored.update((before) => ({ corners: { ...before.corners, [pallet]: corners } }));
  if (isStored) unstored.delete(pallet);
  else unstored.set(pallet, corners);
  return isStored;
}
