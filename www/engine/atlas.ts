import { atlases } from '#assets';
import { download, LoadError, once } from './download.ts';

const loaders = new Map([...atlases].map(([shape, url]) => [shape, once(() => download(url))]));

/** The stored layouts for a pallet shape such as `2-3`, or for a range of shapes such as `ladder-04`. */
export async function loadAtlas(shape: string): Promise<Uint8Array> {
  const load = loaders.get(shape);
  if (!load) throw new LoadError(`the atlas for ${shape}`, 'this build has none');
  return load();
}

const PATIENCE_MS = 3000;

/**
 * Makes a function that gives an atlas to one wasm module. Without its atlas a question is searched, so a failure
 * or a slow link costs time but no answer.
 */
export function atlasAdder(add: (file: Uint8Array) => Promise<void>): (shape: string) => Promise<void> {
  const underWay = new Map<string, Promise<void>>();
  return (shape) => {
    const added =
      underWay.get(shape) ??
      new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, PATIENCE_MS);
        loadAtlas(shape)
          .then(add)
          .catch(() => undefined)
          .finally(() => {
            clearTimeout(timer);
            underWay.delete(shape);
            resolve();
          });
      });
    underWay.set(shape, added);
    return added;
  };
}
