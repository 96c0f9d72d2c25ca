/** The layout on screen as a file. */

import { type LayoutReply, paintPoster } from '#wasm/page';
import { loadDocuments } from '../engine/wasm.ts';
import type { Context } from './context.ts';
import { pngOf, saveFile } from './save-file.ts';

export const FORMATS = {
  png: 'image/png',
  svg: 'image/svg+xml',
  csv: 'text/csv',
  dxf: 'image/vnd.dxf',
} as const;

export type Format = keyof typeof FORMATS;

export async function exportLayout({ words, answered, shown }: Context, format: Format): Promise<void> {
  if (!answered || !shown) return;
  const { sides } = answered.reply;
  const { summary, room } = shown.sentences;
  const labels = sides.map((side) => words.length(side, 'asGiven')) as [string, string];
  const caption = [summary, ...(room ? [room] : [])].map((message) => words.message(message));
  const name = `pailfit-${shown.count}-on-${sides.map(Math.round).join('x')}.${format}`;
  saveFile(name, await content(format, shown, labels, caption), FORMATS[format]);
}

async function content(
  format: Format,
  { layout }: LayoutReply,
  labels: [string, string],
  caption: string[],
): Promise<BlobPart> {
  if (format === 'png') return pngOf((context) => paintPoster(context, layout, labels, caption));
  const { layoutSvg, centresCsv, centresDxf } = await loadDocuments();
  if (format === 'svg') return layoutSvg(layout, labels, caption);
  return format === 'csv' ? centresCsv(layout) : centresDxf(layout);
}
