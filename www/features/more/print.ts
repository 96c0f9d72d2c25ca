/** The load sheet and the 1:1 template. */

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import {
  checkReference,
  type InputError,
  type LoadSheet,
  type Paper,
  type Printer,
  tileCount,
} from '#wasm/documents';
import { loadPlan, type Offer } from '#wasm/page';
import type { Context, View } from '../../ui/context.ts';
import { layoutLink, questionLink } from '../../ui/link.ts';
import { printAlone } from '../../ui/print-alone.ts';
import { saveFile } from '../../ui/save-file.ts';
import { withPrinter } from '../../ui/typesetter.ts';
import { attempt, baseField, readBase, withLayout, wrapReports } from './layout-panel.ts';

const PAPERS: Readonly<Record<Paper, string>> = { a4: 'A4', letter: 'Letter' };
/** Each bucket is an element of the preview, and more would make typing slow. */
const MOST_PREVIEWED = 2000;

interface Choices {
  reference: string;
  paper: Paper;
}

const choicesByElement = new WeakMap<View, Choices>();

function choicesOf({ view }: Context): Choices {
  const paper = /-(US|CA)$/i.test(navigator.language) ? 'letter' : 'a4';
  const choices = choicesByElement.get(view) ?? { reference: '', paper };
  choicesByElement.set(view, choices);
  return choices;
}

function sheetOf(context: Context, shown: Offer): LoadSheet {
  const { words, answered } = context;
  const plan = answered && loadPlan(answered.entries, shown.layout);
  const { summary, room, instructions } = shown.sentences;
  const report = wrapReports.get(shown.layout);
  return {
    reference: choicesOf(context).reference,
    summary: (room ? [summary, room] : [summary]).map((message) => words.message(message)),
    instructions: instructions.map((step) => words.message(step)),
    loadPlan: plan ? [...plan.stack, ...plan.order].map((message) => words.message(message)) : [],
    wrap: report ? [words.message(report.sentence), words.say('wrap.caveat')] : [],
    link: layoutLink(context),
    questionLink: questionLink(context),
  };
}

function choiceFields(context: Context, error: InputError | undefined): TemplateResult {
  const { words } = context;
  const choices = choicesOf(context);
  const choose = (name: keyof Choices) => (event: Event) => {
    Object.assign(choices, { [name]: (event.target as HTMLInputElement).value });
    context.refresh();
  };
  const option = ([paper, name]: [string, string]): TemplateResult =>
    html`<option value=${paper} ?selected=${paper === choices.paper}>${name}</option>`;
  return html`<div class="choices">
    <div class="field">
      <label for="reference">${words.say('floor.reference')}</label>
      <input
        id="reference"
        autocomplete="off"
        placeholder=${words.say('floor.reference.hint')}
        aria-invalid=${error !== undefined}
        aria-describedby="reference-note"
        .value=${live(choices.reference)}
        @input=${choose('reference')}
      />
      <p id="reference-note" class="error" aria-live="polite">${error ? words.message(error.message) : nothing}</p>
    </div>
    <div class="field">
      <label for="paper">${words.say('floor.paper')}</label>
      <select id="paper" @change=${choose('paper')}>${Object.entries(PAPERS).map(option)}</select>
    </div>
  </div>`;
}

function savePdf(
  { words }: Context,
  shown: Offer,
  kind: string,
  write: (printer: Printer) => Uint8Array,
): void {
  saveFile(
    `pailfit-${kind}-${shown.count}.pdf`,
    withPrinter(shown.layout, words, write) as BlobPart,
    'application/pdf',
  );
}

function templateSection(context: Context, shown: Offer, isReferenceBad: boolean): TemplateResult {
  const { words } = context;
  const { reference, paper } = choicesOf(context);
  const base = readBase(context, shown);
  const choice = (tiles: Paper | undefined) => {
    const { value: count = 0, error } = attempt(() => tileCount(shown.layout, tiles));
    const label = tiles
      ? words.say(error ? 'floor.saveAnyTiles' : 'floor.saveTiles', { count, paper: PAPERS[tiles] })
      : words.say('floor.saveFull');
    const save = (): void =>
      savePdf(context, shown, `template-${tiles ?? 'full'}`, (printer) =>
        printer.templatePdf(reference, tiles, base.value),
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
    ${baseField(context, base.error)}
    <div class="row">${choices.map(({ button }) => button)}</div>
    ${choices.map(({ reason }) => reason)}
  </section>`;
}

export default withLayout((context, shown) => {
  const { words } = context;
  const { reference, paper } = choicesOf(context);
  const { error } = attempt(() => checkReference(reference));
  const sheet = sheetOf(context, shown);
  // Rust has escaped every text in it.
  const drawSheet = (): unknown =>
    unsafeHTML(withPrinter(shown.layout, words, (printer) => printer.sheetSvg(sheet, paper)));
  const save = (): void => savePdf(context, shown, 'load-sheet', (printer) => printer.sheetPdf(sheet, paper));
  const preview = guard([shown.layout, words, paper, JSON.stringify(sheet)], drawSheet);
  return html`<div class="printing">
    <div class="stack">
      ${choiceFields(context, error)}
      <section class="stack">
        <div><h3>${words.say('floor.sheet')}</h3><p class="hint">${words.say('floor.sheet.hint')}</p></div>
        <div class="row">
          <button class="primary" ?disabled=${!!error} @click=${() => printAlone(drawSheet(), paper)}>
            ${words.say('floor.print')}
          </button>
          <button ?disabled=${!!error} @click=${save}>${words.say('floor.savePdf')}</button>
        </div>
      </section>
      ${templateSection(context, shown, !!error)}
    </div>
    ${error || shown.count > MOST_PREVIEWED ? nothing : html`<div class="paper">${preview}</div>`}
  </div>`;
});
