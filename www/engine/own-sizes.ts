/** Pallets, trays and cartons that the user has saved. */

import { Stored } from './storage.ts';

export interface OwnSize {
  name: string;
  /** In millimetres, the longer first. */
  sides: [number, number];
}

function isOwnSize(size: Partial<OwnSize> | null): size is OwnSize {
  const sides = size?.sides;
  return (
    typeof size?.name === 'string' &&
    Array.isArray(sides) &&
    sides.length === 2 &&
    sides.every(Number.isFinite)
  );
}

export const ownSizes = new Stored('pailfit.sizes', 1, ({ sizes }) => ({
  sizes: Array.isArray(sizes) ? sizes.filter(isOwnSize) : [],
}));
