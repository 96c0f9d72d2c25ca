/** Prints one sheet in place of the page. Phones print a frame's parent, so a frame would not do. */

import { render } from 'lit';
import type { Paper } from '#wasm/documents';

let restore: (() => void) | undefined;

function styleSheet(rules: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  return sheet;
}

/** `sheet` is anything that Lit renders as one `<svg>`. */
export function printAlone(sheet: unknown, paper: Paper): void {
  restore?.();
  // In a shadow root, where the host page's styles cannot reach it.
  const holder = document.createElement('pail-fit-printout');
  const root = holder.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [styleSheet('svg { display: block; width: 100%; height: 99vh; }')];
  render(sheet, root);
  const rules = styleSheet(`
    pail-fit-printout { display: none; }
    @page { size: ${paper} portrait; margin: 0; }
    @media print {
      html, body { all: initial !important; display: block !important; }
      body > :not(pail-fit-printout) { display: none !important; }
      pail-fit-printout { display: block; }
    }`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, rules];
  document.body.append(holder);

  const listening = new AbortController();
  restore = () => {
    listening.abort();
    holder.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== rules);
  };
  // Phones fire `afterprint` before they have printed, so the page returns when its user does.
  for (const type of ['pointerdown', 'keydown']) {
    addEventListener(type, restore, { capture: true, signal: listening.signal });
  }
  print();
}
