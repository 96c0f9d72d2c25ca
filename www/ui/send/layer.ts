/** Sending the layout on screen. */

import { html, type TemplateResult } from 'lit';
import { loadDocuments } from '../../engine/wasm.ts';
import type { Context } from '../context.ts';
import { exportLayout } from '../layout-files.ts';
import { layoutLink } from '../link.ts';
import './panel.ts';
import type { Sendable } from './panel.ts';

export async function saveLoadSheet(context: Context): Promise<void> {
  await loadDocuments();
  (await import('../load-sheet.ts')).saveSheet(context);
}

export default function sendLayer(context: Context): TemplateResult {
  const { words, shown } = context;
  const result: Sendable = {
    link: layoutLink(context),
    summary: shown ? words.message(shown.sentences.summary) : '',
    savePdf: () => saveLoadSheet(context),
    savePicture: () => exportLayout(context, 'png'),
  };
  return html`<pail-fit-send .context=${context} .result=${result}></pail-fit-send>`;
}
