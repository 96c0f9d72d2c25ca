/** How to lay the layout, its load sheet, and its 1:1 template. */

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { checkReference, type Paper, tileCount } from '#wasm/documents';
import type { LayoutReply } from '#wasm/page';
import { attempt } from '../../engine/attempt.ts';
import type { Context } from '../../ui/context.ts';
import { field } from '../../ui/field.ts';
import { saveSheet, sheetChoices } from '../../ui/load-sheet.ts';
import { printAlone } from '../../ui/print-alone.ts';
import { savePdf } from '../../ui/save-file.ts';
import { PAPERS, paperFields } from '../../ui/send/paper-fields.ts';
import { withPrinter } from '../../ui/typesetter.ts';
import { readBase, withSendableLayout } from './layout-panel.ts';

/** Each bucket is an element of the preview, and more would make typing slow. */
const MOST_PREVIEWED = 2000;

function instructions({ words }: Context, { sentences }: LayoutReply): TemplateResult | typeof nothing {
  if (sentences.instructions.length === 0) return nothing;
  return html`<section>
    <h3>${words.say('page.instructions')}</h3>
    <ol class="instructions">${sentences.instructions.map((step) => html`<li>${words.message(step)}</li>`)}</ol>
  </section>`;
}

function templateSection(context: Context, shown: LayoutReply, isReferenceBad: boolean): TemplateResult {
  const { words } = context;
  const { reference, paper } = context.view;
  const base = readBase(context, shown);
  const choice = (tiles: Paper | undefined) => {
    const { value: count = 0, error } = attempt(() => tileCount(shown.layout, tiles));
    const label = tiles
      ? words.say(error ? 'floor.saveAnyTiles' : 'floor.saveTiles', { count, paper: PAPERS[tiles] })
      : words.say('floor.saveFull');
    const save = (): void =>
      savePdf(
        `template-${tiles ?? 'full'}-${shown.count}`,
        withPrinter(shown.layout, words, (printer) => printer.templatePdf(reference, tiles, base.value)),
      );
    const isRefused = isReferenceBad || !!base.error || !!error;
    return {
      button: html`<button ?disabled=${isRefused} @click=${save}>${label}</button>`,
      reason: error ? html`<p class="notice" role="status">${words.message(error.message)}</p>` : nothing,
    };
  };
  const choices = [choice(paper), choice(undefined)];
  return html`<section class="stack">
    <div><h3>${words.say('floor.template')}</h3><p class="hint">${words.say('floor.template.hint')}</p></div>
    ${field(context, 'base-diameter', { error: base.error })}
    <div class="row">${choices.map(({ button }) => button)}</div>
    ${choices.map(({ reason }) => reason)}
  </section>`;
}

export default withSendableLayout((context, shown) => {
  const { words, view } = context;
  const { error } = attempt(() => checkReference(view.reference));
  const [entries, choices] = [context.answered?.entries ?? [], sheetChoices(context)];
  // Rust has escaped every text in it.
  const drawSheet = (): unknown =>
    unsafeHTML(withPrinter(shown.layout, words, (printer) => printer.sheetSvg(entries, choices)));
  const preview = guard([shown.layout, words, entries, JSON.stringify(choices)], drawSheet);
  return html`<div class="printing">
    <div class="stack">
      ${instructions(context, shown)} ${paperFields(context, error)}
      <section class="stack">
        <div><h3>${words.say('floor.sheet')}</h3><p class="hint">${words.say('floor.sheet.hint')}</p></div>
        <div class="row">
          <button class="primary" ?disabled=${!!error} @click=${() => printAlone(drawSheet(), view.paper)}>
            ${words.say('floor.print')}
          </button>
          <button ?disabled=${!!error} @click=${() => saveSheet(context)}>${words.say('floor.savePdf')}</button>
        </div>
      </section>
      ${templateSection(context, shown, !!error)}
    </div>
    ${error || shown.count > MOST_PREVIEWED ? nothing : html`<div class="paper">${preview}</div>`}
  </div>`;
});
