/** A file on its way into the list. Nothing is saved until the user has seen how it was read. */

import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Choices, ColumnUnit, DecimalMark, Doubt, List, ListPreview } from '#wasm/documents';
import { ListClient } from '../../engine/list/client.ts';
import type { Words } from '../../engine/words.ts';
import { element } from '../define.ts';
import { explain } from '../product-list.ts';
import { listStyles } from '../styles/lists.ts';
import { ambiguity, columns, doubtfulRows, fileSettings, rows, type Settle } from './reading.ts';

export type Ending = { list: List; replaces: boolean } | 'cancelled';

@element('pail-fit-import')
export class ImportView extends LitElement {
  static override styles = [
    listStyles,
    css`
      .columns { display: grid; grid-template-columns: repeat(auto-fill, minmax(235px, 1fr)); gap: 12px 16px; padding: 0; list-style: none; }
      .uses { display: flex; gap: 6px; }
      .field .uses select + select { flex: none; width: 78px; }
      [data-kept] select { color: var(--muted); }
      .examples { white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
      .faults { max-height: 200px; overflow-y: auto; font-size: 15px; }
      .ending { position: sticky; bottom: 0; padding-block: 8px; background: var(--surface); }
      select, button { scroll-margin-bottom: 120px; }
      summary { width: fit-content; min-height: 36px; font-size: 14px; font-weight: 550; color: var(--brand); }
    `,
  ];

  @property({ attribute: false }) words!: Words;
  @property({ attribute: false }) file!: File;
  /** The number of products in the saved list. */
  @property({ attribute: false }) saved = 0;
  /** What the button says, if the products go elsewhere than to the list. */
  @property({ attribute: false }) action: string | undefined;
  @property({ attribute: false }) finish!: (ending: Ending) => void;
  @state() private preview: ListPreview | undefined;
  @state() private failure: unknown;
  @state() private underWay = 0;
  /** One of its own, so that Cancel ends a long read at once and frees the file's memory. */
  private readonly client = new ListClient();
  private choices: Choices = {};
  private doubts: [number, Doubt[]][] = [];

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.client.close();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('file')) return;
    [this.preview, this.choices] = [undefined, {}];
    void this.read({}, '');
  }

  protected override firstUpdated(): void {
    this.renderRoot.querySelector('h2')?.focus();
  }

  /** With an `encoding` the file is opened anew. Choices that fail are forgotten. */
  private async read(choices: Choices, encoding?: string): Promise<void> {
    const before = this.choices;
    this.choices = choices;
    this.underWay += 1;
    try {
      if (encoding !== undefined) await this.client.call('open', this.file, encoding);
      const preview = await this.client.call('read', choices);
      this.doubts = preview ? await this.client.call('doubts', preview.list) : [];
      [this.preview, this.failure] = [preview, undefined];
    } catch (error) {
      [this.choices, this.failure] = [before, error];
    }
    this.underWay -= 1;
  }

  private readonly settle: Settle = (setting, value, field = 'name') => {
    const { choices } = this;
    const { columns = [], units = [] } = choices;
    const changes: Record<typeof setting, Choices> = {
      // Another sheet has other columns.
      sheet: { sheet: value, headerLine: undefined, columns: [], units: [] },
      headerLine: { headerLine: Number(value) },
      column: { columns: [...columns, [field, value]], units: units.filter(([of]) => of !== field) },
      unit: { units: [...units, [field, value as ColumnUnit]] },
      decimal: { decimal: value as DecimalMark },
      encoding: {},
    };
    void this.read({ ...choices, ...changes[setting] }, setting === 'encoding' ? value : undefined);
  };

  protected override render(): TemplateResult {
    const { words, preview, failure } = this;
    return html`<div class="stack" aria-busy=${this.underWay > 0}>
      <h2 tabindex="-1">${words.say(preview ? 'lists.check' : 'lists.reading', { file: this.file.name })}</h2>
      ${this.underWay > 0 && !preview ? html`<progress aria-label=${words.say('page.loading')}></progress>` : nothing}
      ${failure ? html`<p class="notice" role="alert">${explain(failure, words)}</p>` : nothing}
      ${preview ? this.reading(preview) : nothing}
      <div class="row ending">
        ${preview ? this.saving(preview) : nothing}
        <button @click=${() => this.finish('cancelled')}>${words.say('lists.cancel')}</button>
      </div>
    </div>`;
  }

  private reading(preview: ListPreview): TemplateResult {
    const { words, settle } = this;
    const { ambiguities, notes } = preview.reading;
    return html`<div class="stack" aria-live="polite">
        ${ambiguities.length > 0 ? ambiguities.map((each) => ambiguity(each, words, settle)) : [rows(preview, words), doubtfulRows(preview, this.doubts, words)]}
        ${notes.map((note) => html`<p class="hint">${words.message(note)}</p>`)}
      </div>
      <div class="stack card">
        <h2>${words.say('lists.columns')}</h2>
        ${columns(preview, words, settle)}
        <details><summary>${words.say('page.more')}</summary>${fileSettings(preview, words, settle)}</details>
      </div>`;
  }

  private saving({ reading, list, goodCount }: ListPreview): TemplateResult {
    const { words, saved } = this;
    const isBlocked = reading.ambiguities.length > 0 || goodCount === 0 || this.underWay > 0;
    const save = (replaces: boolean, label: string): TemplateResult => {
      const onClick = (): void => this.finish({ list: JSON.parse(list), replaces });
      return html`<button class=${replaces === saved > 0 ? 'primary' : ''} ?disabled=${isBlocked} @click=${onClick}>${label}</button>`;
    };
    if (saved === 0) return save(false, this.action ?? words.say('lists.save'));
    return html`${save(true, words.say('lists.replace', { count: saved }))} ${save(false, words.say('lists.append'))}`;
  }
}
