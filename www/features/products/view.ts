/** The Products view. The list: bringing one in, keeping it, and backing it up. */

import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Message } from '#wasm/page';
import { message } from '../../engine/words.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import './browser.ts';
import { append, replace } from '../../engine/list/changes.ts';
import { ListClient } from '../../engine/list/client.ts';
import { EMPTY, ListProblem, readSaved, type SavedList } from '../../engine/list/format.ts';
import type { Apply } from './editor.ts';
import '../../ui/import/view.ts';
import { ListSubscription, store } from '../../engine/list/store.ts';
import { isInForeignFrame } from '../../ui/frames.ts';
import { pasteBox } from '../../ui/import/paste-box.ts';
import type { Ending } from '../../ui/import/view.ts';
import { explain, listOf } from '../../ui/product-list.ts';
import { saveFile } from '../../ui/save-file.ts';
import { listStyles } from '../../ui/styles/lists.ts';
import { Answers } from './answers.ts';
import { termsOf } from './answers-view.ts';

const SHEETS = '.csv,.tsv,.txt,.xlsx,.xlsm,.xlsb,.xls,.ods,text/csv,text/comma-separated-values';
/** The longest list that can be imported, with the names of its values and room to grow. */
const LARGEST_BACKUP = 100 * 1024 * 1024;

interface Done {
  said: Message;
  before: SavedList;
}

@element('pail-fit-list')
export class ProductsView extends LitElement {
  static override styles = listStyles;

  @property({ attribute: false }) context!: Context;
  /** With the revision that the user saw on choosing it. */
  @state() private incoming: { file: File; revision: number } | undefined;
  @state() private done: Done | undefined;
  @state() private failure: unknown;
  @state() private isDragging = false;
  private readonly client = new ListClient();
  private answers: Answers | undefined;
  private isSaving = false;

  constructor() {
    super();
    new ListSubscription(this, () => !this.context.products);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.client.close();
    this.discardAnswers();
  }

  protected override willUpdate(): void {
    const { answers, context } = this;
    // Answers for another pallet or an older list must not stay on screen.
    const isCurrent =
      answers?.list === listOf(context) &&
      JSON.stringify(answers?.terms) === JSON.stringify(termsOf(context));
    if (!isCurrent) this.discardAnswers();
  }

  private discardAnswers(): void {
    this.answers?.discard();
    this.answers = undefined;
  }

  private answerAll(list: SavedList): void {
    this.discardAnswers();
    this.answers = new Answers(list, termsOf(this.context), () => this.requestUpdate());
    this.requestUpdate();
  }

  private get revision(): number {
    return store.list?.revision ?? 0;
  }

  private readonly apply: Apply = async (change, said) => {
    this.done = { said, before: await store.apply(change) };
    this.failure = undefined;
    this.context.refresh();
  };

  private async attempt(action: () => Promise<void>): Promise<void> {
    [this.done, this.failure] = [undefined, undefined];
    await action().catch((error: unknown) => {
      this.failure = error;
    });
  }

  private take(file: File | undefined): void {
    if (!file) return;
    if (/\.json$/i.test(file.name)) this.restore(file);
    else [this.incoming, this.done, this.failure] = [{ file, revision: this.revision }, undefined, undefined];
  }

  private restore(file: File | undefined): void {
    const { revision } = this;
    if (!file) return;
    void this.attempt(async () => {
      const list = readSaved(file.size > LARGEST_BACKUP ? '' : await file.text());
      await this.apply(replace(list, revision), message('lists.restored', { count: list.products.length }));
    });
  }

  private readonly finish = async (ending: Ending): Promise<void> => {
    const { incoming } = this;
    if (!incoming || this.isSaving) return;
    this.isSaving = true;
    await this.attempt(async () => {
      if (ending !== 'cancelled') {
        const change = ending.replaces ? replace(ending.list, incoming.revision) : append(ending.list);
        await this.apply(change, message('lists.imported', { count: ending.list.products.length }));
      }
      this.incoming = undefined;
      await this.updateComplete;
      this.renderRoot.querySelector<HTMLElement>('.news')?.focus();
    });
    // The user has now been told of any other tab's change, and may go ahead.
    incoming.revision = this.revision;
    this.isSaving = false;
  };

  private async example(): Promise<File> {
    return new File([await this.client.call('example')], 'pailfit-example.csv');
  }

  private readonly onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.isDragging = event.type === 'dragover';
    if (event.type === 'drop') this.take(event.dataTransfer.files[0]);
  };

  protected override render(): TemplateResult | typeof nothing {
    const { context, incoming, failure } = this;
    const { words } = context;
    const list = listOf(context);
    if (!list || context.view.name !== 'products') return nothing;
    if (list instanceof ListProblem) return html`<p class="notice">${explain(list, words)}</p>`;
    const products = html`<pail-fit-products
      .context=${context} .list=${list} .answers=${this.answers} .start=${() => this.answerAll(list)} .client=${this.client} .apply=${context.products ? undefined : this.apply}
    ></pail-fit-products>`;
    if (context.products) return products;
    const count = list.products.length;
    const importing = html`<pail-fit-import .words=${words} .file=${incoming?.file} .saved=${count} .finish=${this.finish}></pail-fit-import>`;
    const problem = failure ? html`<p class="notice" role="alert">${explain(failure, words)}</p>` : nothing;
    const resting = html`<div class="news row" role="status" tabindex="-1">${this.news()}</div>
      ${problem} ${count > 0 ? nothing : this.intake(true)} ${products} ${count > 0 ? this.intake(false) : nothing} ${this.keeping(list)}`;
    return html`<div class="stack ${this.isDragging ? 'dragging' : ''}" @dragover=${this.onDrag} @dragleave=${this.onDrag} @drop=${this.onDrag}>
      ${store.trouble ? html`<p class="notice" role="alert">${words.say(store.trouble)}</p>` : nothing}
      ${incoming ? [keyed(incoming, importing), problem] : resting}
    </div>`;
  }

  private news(): TemplateResult | typeof nothing {
    const { done } = this;
    const { words } = this.context;
    // Once another tab has changed the list too, undoing would take that change away.
    if (!done || done.before.revision + 1 !== this.revision) return nothing;
    const undo = (): Promise<void> =>
      this.attempt(() => this.apply(replace(done.before, done.before.revision + 1), message('lists.undone')));
    return html`<span>${words.message(done.said)}</span>
      ${done.said.key === 'lists.undone' ? nothing : html`<button class="plain" @click=${undo}>${words.say('lists.undo')}</button>`}`;
  }

  private chooser(
    label: string,
    kind: string,
    accept: string,
    take: (file: File | undefined) => void,
  ): TemplateResult {
    const onChange = (event: Event): void => {
      const input = event.target as HTMLInputElement;
      take(input.files?.[0]);
      // Or choosing the same file again, after mending it, would do nothing.
      input.value = '';
    };
    const onClick = (event: Event): void =>
      ((event.currentTarget as Element).nextElementSibling as HTMLElement).click();
    return html`<button class=${kind} @click=${onClick}>${label}</button><input type="file" hidden accept=${accept} @change=${onChange} />`;
  }

  private intake(isFirst: boolean): TemplateResult {
    const { words } = this.context;
    const tryExample = (): Promise<void> => this.attempt(async () => this.take(await this.example()));
    const saveExample = (): Promise<void> =>
      this.attempt(async () => saveFile('pailfit-example.csv', await this.example(), 'text/csv'));
    const examples = html`<div class="row links">
      <button class="plain" @click=${tryExample}>${words.say('lists.tryExample')}</button>
      <button class="plain" @click=${saveExample}>${words.say('lists.saveExample')}</button>
    </div>`;
    return html`<div class="stack drop ${isFirst ? 'first' : ''}">
      <p class=${isFirst ? '' : 'hint'}>${words.say(isFirst ? 'lists.intro' : 'lists.introMore')}</p>
      <div class="row">
        ${this.chooser(words.say('lists.open'), isFirst ? 'primary' : '', SHEETS, (file) => this.take(file))}
        ${pasteBox(words, (file) => this.take(file))}
      </div>
      ${isFirst ? examples : nothing}
    </div>`;
  }

  private keeping(list: SavedList): TemplateResult {
    const { words } = this.context;
    const backUp = (): void => saveFile('pailfit-list.json', JSON.stringify(list), 'application/json');
    const clear = (): Promise<void> =>
      this.attempt(() => this.apply(replace(EMPTY, list.revision), message('lists.cleared')));
    const isEmpty = list.products.length === 0;
    return html`<div>
      ${isEmpty || store.trouble ? nothing : html`<p class="hint">${words.say(isInForeignFrame() ? 'lists.keptInFrame' : 'lists.kept')}</p>`}
      <div class="row links">
        ${isEmpty ? nothing : html`<button class="plain" @click=${backUp}>${words.say('lists.backUp')}</button>`}
        ${this.chooser(words.say('lists.restore'), 'plain', '.json,application/json', (file) => this.restore(file))}
        ${isEmpty ? nothing : html`<button class="plain" @click=${clear}>${words.say('lists.clear')}</button>`}
      </div>
    </div>`;
  }
}

export default (context: Context): TemplateResult =>
  html`<pail-fit-list .context=${context}></pail-fit-list>`;
