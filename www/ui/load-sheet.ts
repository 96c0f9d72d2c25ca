/** The load sheet of the layout on screen. The documents module must have loaded. */

import type { PrintChoices } from '#wasm/documents';
import type { Context } from './context.ts';
import { layoutLink, questionLink } from './link.ts';
import { savePdf } from './save-file.ts';
import { withPrinter } from './typesetter.ts';

export function sheetChoices(context: Context): PrintChoices {
  const { reference, paper } = context.view;
  return { reference, paper, link: layoutLink(context), questionLink: questionLink(context) };
}

export function saveSheet(context: Context): void {
  const { words, answered, shown } = context;
  if (!answered || !shown) return;
  const pdf = withPrinter(shown.layout, words, (printer) =>
    printer.sheetPdf(answered.entries, sheetChoices(context)),
  );
  savePdf(`load-sheet-${shown.count}`, pdf);
}
