/** The products of a list: search, edit, and "Answer all". */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { InputError } from '#wasm/documents';
import type { ListClient } from '../../engine/list/client.ts';
import type { PlainKey } from '../../engine/words.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { Answers } from './answers.ts';
import { answersView, termsOf } from './answers-view.ts';
import './editor.ts';
import type { SavedList, SavedProduct } from '../../engine/list/format.ts';
import { pick, search } from '../../ui/product-list.ts';
import type { Apply } from './editor.ts';
import { type Line, rows } from './rows.ts';
import { listStyles } from './styles.ts';

const PAGE_SIZE = 25;

@element('pail-fit-products')
export class Products extends LitElement {
  static override styles = [
    listStyles,
    css`
      .limits { grid-template-columns: repeat(auto-fit, minmax(135px, 1fr)); align-items: end; max-width: 490px; }
      .summary:empty { position: absolute; }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) list!: SavedList;
  @property({ attribute: false }) client!: ListClient;
  /** Absent for a portal's list, which cannot be changed here. */
  @property({ attribute: false }) apply: Apply | undefined;
  @state() private query = '';
  @state() private showsFaults = false;
  @state() private page = 0;
  @state() private editing: { product: SavedProduct | undefined } | undefined;
  @state() private answers: Answers | undefined;
  @state() private checked: { list: SavedList; faults: Map<number, InputError> } | undefined;
  private found: { list: SavedList; query: string; places: number[] } | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.discardAnswers();
  }

  protected override willUpdate(): void {
    const { answers, list, context } = this;
    // Answers for another pallet or an older list must not stay on screen.
    if (
      answers &&
      (answers.list !== list || JSON.stringify(answers.terms) !== JSON.stringify(termsOf(context)))
    ) {
      this.discardAnswers();
    }
    if (this.checked?.list !== list) void this.check(list);
  }

  private discardAnswers(): void {
    this.answers?.discard();
    this.answers = undefined;
  }

  private async check(list: SavedList): Promise<void> {
    this.checked = { list, faults: new Map() };
    // If the worker cannot start, the list still shows, and "Answer all" says what is wrong.
    const faults = await this.client.call('faults', JSON.stringify(list)).catch(() => []);
    if (this.list === list) this.checked = { list, faults: new Map(faults) };
  }

  private readonly start = (): void => {
    this.discardAnswers();
    this.answers = new Answers(this.list, termsOf(this.context), () => this.requestUpdate());
  };

  private readonly closeEditor = async (): Promise<void> => {
    const id = this.editing?.product?.id;
    this.editing = undefined;
    await this.updateComplete;
    const find = (selector: string): HTMLElement | null => this.renderRoot.querySelector(selector);
    (find(`[data-edit="${id}"]`) ?? find('#add'))?.focus();
  };

  private readonly pick = (product: SavedProduct): void => {
    pick(this.context, product);
    let host: Element = this;
    while (host.localName !== 'pail-fit') host = (host.getRootNode() as ShadowRoot).host;
    host.scrollIntoView();
  };

  private edit(product: SavedProduct | undefined): void {
    this.editing = { product };
  }

  protected override render(): TemplateResult {
    const { context, list, answers, editing, apply } = this;
    const { words } = context;
    const editor = html`<pail-fit-editor
      .words=${words} .client=${this.client} .columns=${list.columns} .product=${editing?.product} .apply=${apply} .close=${this.closeEditor}
    ></pail-fit-editor>`;
    const add = html`<button id="add" @click=${() => this.edit(undefined)}>${words.say('lists.add')}</button>`;
    const isEmpty = list.products.length === 0;
    const faulty = new Set([...(this.checked?.faults.keys() ?? []), ...(answers?.refused ?? [])]);
    return html`<div class="stack">
      ${isEmpty ? nothing : answersView(context, list, answers, this.start)}
      <div class="row">${isEmpty ? nothing : this.filters(faulty.size)} ${apply ? add : nothing}</div>
      ${editing && apply ? keyed(editing, editor) : nothing} ${isEmpty ? nothing : this.table(faulty)}
    </div>`;
  }

  private filters(faultCount: number): TemplateResult {
    const { words } = this.context;
    const label = words.say('lists.search', { count: this.list.products.length });
    const onInput = (event: Event): void => {
      [this.query, this.page] = [(event.target as HTMLInputElement).value, 0];
    };
    const onToggle = (): void => {
      [this.showsFaults, this.page] = [!this.showsFaults, 0];
    };
    const toggle = html`<button aria-pressed=${this.showsFaults} @click=${onToggle}>${words.say('lists.toMend', { count: faultCount })}</button>`;
    return html`<input class="grow" type="search" aria-label=${label} placeholder=${label} .value=${this.query} @input=${onInput} />
      ${faultCount > 0 ? toggle : nothing}`;
  }

  private table(faulty: Set<number>): TemplateResult {
    const { context, list, query, answers } = this;
    const { words } = context;
    if (this.found?.list !== list || this.found.query !== query)
      this.found = { list, query, places: search(list, query) };
    const all =
      this.showsFaults && faulty.size > 0
        ? this.found.places.filter((place) => faulty.has(place))
        : this.found.places;
    if (all.length === 0) return html`<p class="hint" role="status">${words.say('lists.noMatch')}</p>`;
    const lastPage = Math.ceil(all.length / PAGE_SIZE) - 1;
    const page = Math.min(this.page, lastPage);
    const places = all.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
    const outcomes = answers?.outcomesAt(places);
    const line = (place: number, index: number): Line => ({
      product: list.products[place] as SavedProduct,
      outcome: outcomes?.[index] ?? this.checked?.faults.get(place),
    });
    const turn = (to: number, key: PlainKey): TemplateResult => {
      const onClick = (): void => {
        this.page = to;
      };
      return html`<button ?disabled=${to < 0 || to > lastPage} @click=${onClick}>${words.say(key)}</button>`;
    };
    const range = { first: page * PAGE_SIZE + 1, last: page * PAGE_SIZE + places.length, total: all.length };
    const pager = html`<div class="row apart">
      ${turn(page - 1, 'lists.previous')} <span class="hint" role="status">${words.say('lists.range', range)}</span> ${turn(page + 1, 'lists.next')}
    </div>`;
    const actions = { pick: this.pick, edit: this.apply && ((product: SavedProduct) => this.edit(product)) };
    return html`${rows(places.map(line), answers?.state === 'ended', words, actions)} ${lastPage > 0 ? pager : nothing}`;
  }
}
