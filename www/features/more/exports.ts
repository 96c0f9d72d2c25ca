/** The layout on screen as a file. */

import { type Offer, paintPoster } from '#wasm/page';
import { loadDocuments } from '../../engine/wasm.ts';
import type { Context } from '../../ui/context.ts';
import { saveFile } from '../../ui/save-file.ts';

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
  { layout }: Offer,
  labels: [string, string],
  caption: string[],
): Promise<BlobPart> {
  if (format === 'png') return bitmap(layout, labels, caption);
  const { layoutSvg, centresCsv, centresDxf } = await loadDocuments();
  if (format === 'svg') return layoutSvg(layout, labels, caption);
  return format === 'csv' ? centresCsv(layout) : centresDxf(layout);
}

async function bitmap(layout: Uint8Array, labels: [string, string], caption: string[]): Promise<Blob> {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (context) paintPoster(context, layout, labels, caption);
  const blob = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
  if (!blob) throw new Error('This browser made no picture of the canvas');
  return blob;
}
