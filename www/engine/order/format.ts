/**
 * The order as it is stored and linked. Every later release must read what this one writes: tests/fixtures has
 * an example of each version.
 *
 * A link is `1.` and the JSON of the stored form, deflated with zlib's checksum, in URL-safe base 64.
 */

import type { Entries, Entry, Reading } from '#wasm/page';
import { PLAIN } from '../fields.ts';
import { Stored } from '../storage.ts';

const VERSION = 1;
/** Far more than 500 lines need. A short link could otherwise unpack to gigabytes. */
const MOST_BYTES = 2 ** 21;
const UNITS = ['mm', 'cm', 'm', 'in', 'ft'];
const NOTATIONS = ['unknown', 'commaGroups', 'pointGroups', 'spaceGroups'];

/** By name: text as a flag takes it, or typed text with the unit and the notation that it was typed in. */
type SavedValues = Record<string, string | [string, Reading['unit'], Reading['notation']]>;

export interface SavedOrder {
  terms: SavedValues;
  lines: SavedValues[];
}

export function toSaved(entries: Entries): SavedValues {
  const saved = ({ name, text, reading: { unit, notation } }: Entry): SavedValues[string] =>
    name === 'name' || (unit === PLAIN.unit && notation === PLAIN.notation) ? text : [text, unit, notation];
  return Object.fromEntries(entries.map((entry) => [entry.name, saved(entry)]));
}

export function fromSaved(values: SavedValues): Entries {
  return Object.entries(values).map(([name, value]) =>
    typeof value === 'string'
      ? { name, text: value, reading: PLAIN }
      : { name, text: value[0], reading: { unit: value[1], notation: value[2] } },
  );
}

function isSavedValues(values: unknown): values is SavedValues {
  const isValue = (value: unknown): boolean =>
    typeof value === 'string' ||
    (Array.isArray(value) &&
      typeof value[0] === 'string' &&
      UNITS.includes(value[1]) &&
      NOTATIONS.includes(value[2]));
  return typeof values === 'object' && values !== null && Object.values(values).every(isValue);
}

function checked({ terms, lines }: Readonly<Record<string, unknown>>): SavedOrder | undefined {
  return isSavedValues(terms) && Array.isArray(lines) && lines.every(isSavedValues)
    ? { terms, lines }
    : undefined;
}

export const storedOrder = new Stored(
  'pailfit.order',
  VERSION,
  (stored) => checked(stored) ?? { terms: {}, lines: [] },
);

export async function packOrder(order: SavedOrder): Promise<string> {
  const packed = new Blob([JSON.stringify(order)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** `undefined` if the link is damaged, or from a later release. */
export async function unpackOrder(link: string): Promise<SavedOrder | undefined> {
  const [version, base64 = ''] = link.split('.');
  if (version !== String(VERSION)) return undefined;
  try {
    const bytes = Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (it) =>
      it.charCodeAt(0),
    );
    const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
    const decoder = new TextDecoder();
    let json = '';
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      json += decoder.decode(read.value, { stream: true });
      if (json.length > MOST_BYTES) return undefined;
    }
    return checked(JSON.parse(json));
  } catch {
    return undefined;
  }
}
