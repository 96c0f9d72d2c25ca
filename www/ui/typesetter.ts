/** Lends the page's language and the browser's fonts to the documents that Rust sets. */

import { Printer, type Typesetter } from '#wasm/documents';
import type { Words } from '../engine/words.ts';

/** About 600 dots per inch at the size of a reference. */
const EM_PIXELS = 100;

/** The browser can shape any script, and the font in the PDF has only three alphabets. */
function letter(text: string, isBold: boolean): ImageData | undefined {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (!context) return undefined;
  const font = `${isBold ? 'bold' : 'normal'} ${EM_PIXELS}px Arial, sans-serif`;
  context.font = font;
  canvas.width = Math.ceil(context.measureText(text).width) + 1;
  canvas.height = 1.35 * EM_PIXELS;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  Object.assign(context, { font, fillStyle: '#000', textAlign: 'left' });
  context.fillText(text, 0, EM_PIXELS);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

export function typesetterFor(words: Words): Typesetter {
  return { locale: words, letter };
}

export function withPrinter<Result>(
  layout: Uint8Array,
  words: Words,
  use: (printer: Printer) => Result,
): Result {
  const printer = new Printer(layout, typesetterFor(words));
  try {
    return use(printer);
  } finally {
    printer.free();
  }
}
