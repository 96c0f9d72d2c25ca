import { fetchAsset } from './host.ts';

/** A part of the engine could not be fetched or started. The message is in English, for support. */
export class LoadError extends Error {
  override name = 'LoadError';

  constructor(part: string, cause: unknown) {
    super(`Could not load ${part}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

/** A slow link may take any time, but one that is silent for this long has stalled. */
const STALL_SECONDS = 20;

export async function download(url: string): Promise<Uint8Array<ArrayBuffer>> {
  const stall = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    const reason = new Error(`nothing arrived for ${STALL_SECONDS} seconds`);
    timer = setTimeout(() => stall.abort(reason), STALL_SECONDS * 1000);
  };
  try {
    restartTimer();
    const response = await fetchAsset(url, stall.signal);
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const reader = response.body.getReader();
    const chunks: Uint8Array[] = [];
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      restartTimer();
      chunks.push(read.value);
    }
    return join(chunks);
  } catch (error) {
    throw new LoadError(url, stall.signal.reason ?? error);
  } finally {
    clearTimeout(timer);
  }
}

function join(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Compiles from bytes, not from the stream, because many hosts send wasm with the wrong media type. */
export async function compile(url: string): Promise<WebAssembly.Module> {
  const bytes = await download(url);
  try {
    return await WebAssembly.compile(bytes);
  } catch (error) {
    throw new LoadError(url, error);
  }
}

/** Shares one load among all callers, but forgets a failure so that the next call tries again. */
export function once<Loaded>(load: () => Promise<Loaded>): () => Promise<Loaded> {
  let loading: Promise<Loaded> | undefined;
  return () => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}
