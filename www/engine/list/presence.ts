/** Whether the user has a bucket list, known without loading the list or its code. */

import { Stored } from '../storage.ts';

const marker = new Stored('pailfit.list', 1, ({ isSaved }) => ({ isSaved: isSaved === true }));

/** For a list that lasts only as long as this page, because storage is full or blocked. */
let isInMemory = false;

export function hasList(): boolean {
  return isInMemory || marker.read().isSaved;
}

export function markList(isPresent: boolean, isSaved: boolean): void {
  isInMemory = isPresent;
  if (isSaved && marker.read().isSaved !== isPresent) marker.update(() => ({ isSaved: isPresent }));
}
