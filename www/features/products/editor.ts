/** The form that adds, changes or removes one product. */

import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Message, Product, Role } from '#wasm/documents';
import { Refusal } from '../../engine/ask.ts';
import { hasUnit, kindOf } from '../../engine/fields.ts';
import { append, type Change, edit, remove } from '../../engine/list/changes.ts';
import type { ListClient } from '../../engine/list/client.ts';
import { FIELDS, ListProblem, type SavedProduct } from '../../engine/list/format.ts';
import { store } from '../../engine/list/store.ts';
import { message, type Words } from '../../engine/words.ts';
import { element } from '../../ui/define.ts';
import { selectOnTap } from '../../ui/field.ts';
import { explain, shown } from '../../ui/product-list.ts';
import { listStyles } from '../../ui/styles/lists.ts';

/** Applies a change, and says that it is done with `done`. Rejects if it is refused. */
export type Apply = (change: Change, done: Message) => Promise<void>;

@element('pail-fit-editor')
export class Editor extends LitElement {
  static override styles = listStyles;

  @property({ attribute: false }) words!: Words;
  @property({ attribute: false }) client!: ListClient;
  @property({ attribute: false }) columns: string[] = [];
  /** As it was when the form opened. `undefined` for a new one. */
  @property({ attribute: false }) product: SavedProduct | undefined;
  @property({ attribute: false }) apply!: Apply;
  @property({ attribute: false }) close!: () => void;
  @state() private failure: unknown;
  /** Only what the user has touched, so that the rest stays exactly as it is stored. */
  private readonly typed: Product = {};
  private readonly typedOther = new Map<number, string>();
  /** What an edit is compared with. After a clash it is the other tab's version, which the user has then seen. */
  private seen: SavedProduct | undefined;
  private isSaving = false;

  protected override firstUpdated(): void {
    this.seen = this.product;
    this.renderRoot.querySelector('input')?.focus();
  }

  private async attempt(action: () => Promise<void>): Promise<void> {
    if (this.isSaving) return;
    this.isSaving = true;
    try {
      await action();
      this.close();
    } catch (error) {
      this.failure = error;
      if (error instanceof ListProblem)
        this.seen = store.list?.products.find(({ id }) => id === this.seen?.id);
    }
    this.isSaving = false;
  }

  private async save(): Promise<void> {
    const { words, columns, seen } = this;
    const base: Product = seen ?? this.product ?? {};
    const texts = FIELDS.map((field) => [field, this.typed[field] ?? shown(base, field, words)]);
    const after = await this.client.call('tidy', Object.fromEntries(texts), words.reading);
    for (const field of FIELDS)
      if (this.typed[field] === undefined && !base.flaw) after[field] = base[field] ?? '';
    after.other = columns.map(
      (_, column) => this.typedOther.get(column)?.trim() ?? base.other?.[column] ?? '',
    );
    const change = seen ? edit(seen, after) : append({ columns, products: [after] });
    await this.apply(change, message('lists.savedProduct', { name: after.name ?? '' }));
  }

  protected override render(): TemplateResult {
    const { words, product, failure } = this;
    const onSubmit = (event: Event): void => {
      event.preventDefault();
      void this.attempt(() => this.save());
    };
    const onRemove = (): Promise<void> =>
      this.attempt(
        async () =>
          this.seen &&
          this.apply(remove(this.seen), message('lists.removed', { name: this.seen.name ?? '' })),
      );
    const onKey = (event: KeyboardEvent): void => void (event.key === 'Escape' && this.close());
    return html`<form class="stack card" @submit=${onSubmit} @keydown=${onKey}>
      <h2>${words.say(product ? 'lists.editing' : 'lists.add')}</h2>
      <div class="boxes">
        ${FIELDS.map((field) => this.box(field))} ${this.columns.map((heading, column) => this.keptBox(heading, column))}
      </div>
      ${failure && !(failure instanceof Refusal) ? html`<p class="notice" role="alert">${explain(failure, words)}</p>` : nothing}
      <div class="row">
        <button class="primary">${words.say('lists.saveProduct')}</button>
        <button type="button" @click=${this.close}>${words.say('lists.cancel')}</button>
        ${product ? html`<button type="button" @click=${onRemove}>${words.say('lists.remove')}</button>` : nothing}
      </div>
    </form>`;
  }

  private box(field: Role): TemplateResult {
    const { words, failure } = this;
    const error =
      failure instanceof Refusal ? failure.errors.find((each) => each.field === field) : undefined;
    const text = this.typed[field] ?? shown(this.seen ?? this.product ?? {}, field, words);
    const unit = { length: words.unit, weight: words.weightUnit }[kindOf(field) ?? ''];
    const onInput = (event: Event): void => {
      this.typed[field] = (event.target as HTMLInputElement).value;
      this.requestUpdate();
    };
    return html`<div class="field ${field === 'name' ? 'whole' : ''}">
      <label for=${field}>${words.label('list.field', field)}</label>
      <div class="box">
        <input id=${field} autocomplete="off" aria-invalid=${error !== undefined} aria-describedby="${field}-unit ${field}-note" .value=${text} @input=${onInput} @pointerdown=${selectOnTap.press} @click=${selectOnTap.click} />
        <span class="unit" id="${field}-unit">${hasUnit(text) ? nothing : unit}</span>
      </div>
      <p id="${field}-note" class="error" aria-live="polite">${error ? words.message(error.message) : nothing}</p>
    </div>`;
  }

  private keptBox(heading: string, column: number): TemplateResult {
    const text = this.typedOther.get(column) ?? (this.seen ?? this.product)?.other?.[column] ?? '';
    const onInput = (event: Event): void =>
      void this.typedOther.set(column, (event.target as HTMLInputElement).value);
    return html`<div class="field">
      <label for="kept-${column}">${heading || this.words.say('lists.unnamed')}</label>
      <input id="kept-${column}" autocomplete="off" .value=${text} @input=${onInput} />
    </div>`;
  }
}
