/** The paper's table and gallery, for the pallet in the calculator. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { type Entries, type TableRow, tableRow } from '#wasm/page';
import { ask, Refusal } from '../../engine/ask.ts';
import { PLAIN } from '../../engine/fields.ts';
import type { PlainKey } from '../../engine/words.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { controls } from '../../ui/styles/controls.ts';
import { deckOf, overhangNotice } from './side-questions.ts';

const LAST_COUNT = 50;

interface Line extends TableRow {
  layout: Uint8Array;
}

@element('pail-fit-table')
export class Table extends LitElement {
  static override styles = [
    controls,
    css`
      .switch { width: fit-content; }
      .switch button { padding-inline: 18px; }
      td, tbody th { white-space: nowrap; padding-block: 4px; }
      td pail-fit-drawing { width: 96px; height: 64px; }
      tbody th { position: sticky; left: 0; z-index: 1; background: var(--surface); }
      ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(145px, 1fr)); gap: 10px; padding: 0; list-style: none; }
      li button { width: 100%; height: 100%; padding: 8px; border-color: var(--line); color: inherit; font-weight: 400; }
      li pail-fit-drawing { aspect-ratio: 4 / 3; margin-bottom: 6px; }
      li span { display: block; }
      .beaten { color: var(--good); font-weight: 600; }
      @container frame (min-width: 720px) { ul { grid-template-columns: repeat(auto-fill, minmax(210px, 1fr)); } }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  @state() private lines: Line[] = [];
  @state() private ending: string | undefined;
  @state() private isGallery = false;
  private deckKey = '';
  private filling = new AbortController();

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.filling.abort();
    this.deckKey = '';
  }

  protected override willUpdate(): void {
    const deck = deckOf(this.context);
    if (JSON.stringify(deck) === this.deckKey || !this.isConnected) return;
    this.deckKey = JSON.stringify(deck);
    this.filling.abort();
    this.filling = new AbortController();
    this.lines = [];
    this.ending = undefined;
    void this.fill(deck, this.filling.signal);
  }

  private async fill(deck: Entries, signal: AbortSignal): Promise<void> {
    try {
      for (let count = 1; count <= LAST_COUNT; count++) {
        const entries = [...deck, { name: 'count', text: String(count), reading: PLAIN }];
        const { best, rows, isProven } = await ask(entries, { signal, background: true });
        const row = tableRow(best.layout, (rows ?? best).diameter, isProven);
        this.lines = [...this.lines, { ...row, layout: best.layout }];
        // Answers from the atlas come at once, and painting them all in one go would stall the page.
        await new Promise((resolve) => setTimeout(resolve));
      }
    } catch (error) {
      if (signal.aborted) return;
      const refusal = error instanceof Refusal ? error.errors[0] : undefined;
      const { words } = this.context;
      this.ending = refusal ? words.message(refusal.message) : words.say('page.searchFailed');
    }
  }

  protected override render(): TemplateResult {
    const { words } = this.context;
    const choice = (isGallery: boolean, key: PlainKey): TemplateResult => {
      const choose = (): void => {
        this.isGallery = isGallery;
      };
      return html`<button aria-pressed=${isGallery === this.isGallery} @click=${choose}>${words.say(key)}</button>`;
    };
    const hasPaper = this.lines[0]?.paperRadius !== undefined;
    const isFilling = this.lines.length < LAST_COUNT && !this.ending;
    return html`<div class="stack">
      ${overhangNotice(this.context)}
      <div class="switch">${choice(false, 'table.table')} ${choice(true, 'table.gallery')}</div>
      <p class="hint">${words.say('table.legend')} ${hasPaper ? words.say('table.paperSource') : nothing}</p>
      ${this.isGallery ? html`<ul>${this.lines.map((line) => this.card(line))}</ul>` : this.table(hasPaper)}
      ${isFilling ? html`<progress aria-label=${words.say('page.searching')} .value=${this.lines.length / LAST_COUNT}></progress>` : nothing}
      ${this.ending ? html`<p class="notice">${this.ending}</p>` : nothing}
    </div>`;
  }

  private picture({ layout, count }: Line): TemplateResult {
    const description = this.context.words.say('table.pictureOf', { count });
    return html`<pail-fit-drawing .layout=${layout} .showsDetails=${true} .description=${description}></pail-fit-drawing>`;
  }

  private card(line: Line): TemplateResult {
    const { words, set } = this.context;
    const choose = (): void => {
      set({ count: String(line.count) }, PLAIN);
      (this.getRootNode() as ShadowRoot).host.scrollIntoView();
    };
    return html`<li>
      <button @click=${choose}>
        ${this.picture(line)}
        <span><b>${line.count}</b> × ${words.length(line.diameter, 'down')}</span>
        <span class="hint">${words.percentage(line.inspection.density)}</span>
        ${line.beatsPaper ? html`<span class="hint beaten">${words.say('table.beatsPaper')}</span>` : nothing}
      </button>
    </li>`;
  }

  private table(hasPaper: boolean): TemplateResult {
    const { words } = this.context;
    const heading = (key: PlainKey, kind = ''): TemplateResult =>
      html`<th scope="col" class=${kind}>${words.say(key)}</th>`;
    return html`<div class="scroller" tabindex="0" role="region" aria-label=${words.say('panel.table')}>
      <table>
        <thead>
          <tr>
            ${heading('table.count')} ${heading('table.picture', 'words')}
            ${(['table.diameter', 'details.density', 'details.contacts', 'details.loose'] as const).map((key) => heading(key))}
            ${heading('details.symmetry', 'words')} ${heading('table.isInRows', 'words')} ${heading('table.rowsDiameter')}
            ${hasPaper ? [heading('table.radius'), heading('table.paperRadius')] : nothing}
          </tr>
        </thead>
        <tbody>${this.lines.map((line) => this.row(line, hasPaper))}</tbody>
      </table>
    </div>`;
  }

  private row(line: Line, hasPaper: boolean): TemplateResult {
    const { words } = this.context;
    const { inspection, paperRadius, beatsPaper } = line;
    // The paper differs only in the third decimal, and gives its radii in one unit.
    const radius = (millimetres: number): string => words.number(millimetres, 3);
    const beaten = html`<br /><span class="hint beaten">${words.say('table.beatsPaper')}</span>`;
    const paper = html`<td>${radius(inspection.radius)}${beatsPaper ? beaten : nothing}</td>
      <td>${paperRadius === undefined ? '–' : radius(paperRadius)}</td>`;
    const proven = html`<br /><span class="hint">${words.say('table.proven')}</span>`;
    return html`<tr>
      <th scope="row">${line.count}</th>
      <td>${this.picture(line)}</td>
      <td><b>${words.length(line.diameter, 'down')}</b>${line.isProven ? proven : nothing}</td>
      <td>${words.percentage(inspection.density)}</td>
      <td>${inspection.contacts}</td>
      <td>${inspection.loose}</td>
      <td class="words">${words.say(`details.symmetry.${inspection.symmetry}`)}</td>
      <td class="words">${words.say(line.isInRows ? 'table.yes' : 'table.no')}</td>
      <td>${words.length(line.rowsDiameter, 'down')}</td>
      ${hasPaper ? paper : nothing}
    </tr>`;
  }
}

export default (context: Context): TemplateResult =>
  html`<pail-fit-table .context=${context}></pail-fit-table>`;
