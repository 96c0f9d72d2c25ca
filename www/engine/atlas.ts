import { atlases } from '#assets';
import { download, LoadError, once } from './download.ts';

const loaders = new Map([...atlases].map(([shape, url]) => [shape, once(() => download(url))]));

/** The stored layouts for a pallet shape such as `2-3`. */
export async function loadAtlas(shape: string): Promise<Uint8Array> {
  const load = loaders.get(shape);
  if (!load) throw new LoadError(`the atlas for ${shape}`, 'this build has none');
  return load();
}
