/** The products of a list: search, edit, and "Answer all". */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Doubt, InputError } from '#wasm/documents';
import { edit } from '../../engine/list/changes.ts';
import type { ListClient } from '../../engine/list/client.ts';
import type { PlainKey } from '../../engine/words.ts';
import { message } from '../../engine/words.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { pickProduct } from '../../ui/picked-product.ts';
import type { Answers } from './answers.ts';
import { answersView } from './answers-view.ts';
import './editor.ts';
import type { SavedList, SavedProduct } from '../../engine/list/format.ts';
import { search } from '../../ui/product-list.ts';
import { listStyles } from '../../ui/styles/lists.ts';
import type { Apply } from './editor.ts';
import { type Row, rowStyles, rows } from './rows.ts';

const PAGE_SIZE = 25;

@element('pail-fit-products')
export class Products extends LitElement {
  static override styles = [
    listStyles,
    rowStyles,
    css`
      .card { gap: 10px; padding: 12px; }
      .limits { grid-template-columns: repeat(auto-fill, minmax(max(135px, 19%), 1fr)); max-width: none; }
      .limits > :has(#vehicle) { grid-column: 1 / -1; }
      .grow { flex-basis: auto; text-overflow: ellipsis; }
      #add { min-height: 44px; margin-inline: -6px; }
      @container frame (min-width: 720px) {
        .actions > * { flex: none; }
        .limits > :has(#vehicle) { grid-column: span 2; }
      }
      .summary:empty { position: absolute; }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) list!: SavedList;
  @property({ attribute: false }) client!: ListClient;
  /** Absent for a portal's list, which cannot be changed here. */
  @property({ attribute: false }) apply: Apply | undefined;
  /** The Products view keeps these, so that they outlast a visit to another view. */
  @property({ attribute: false, hasChanged: () => true }) answers: Answers | undefined;
  @property({ attribute: false }) start!: () => void;
  @state() private query = '';
  @state() private showsFaults = false;
  @state() private page = 0;
  @state() private editing: { product: SavedProduct | undefined } | undefined;
  @state() private checked:
    | { list: SavedList; faults: Map<number, InputError>; doubts: Map<number, Doubt[]> }
    | undefined;
  private found: { list: SavedList; query: string; places: number[] } | undefined;

  protected override willUpdate(): void {
    const { list, query } = this;
    if (this.checked?.list !== list) void this.check(list);
    if (this.found?.list !== list || this.found.query !== query)
      this.found = { list, query, places: search(list, query) };
    this.answers?.fetchMissing(this.pageOf(this.listed).places);
  }

  private async check(list: SavedList): Promise<void> {
    this.checked = { list, faults: new Map(), doubts: new Map() };
    // If the worker cannot start, the list still shows, and "Answer all" says what is wrong.
    const json = JSON.stringify(list);
    const calls = [this.client.call('faults', json), this.client.call('doubts', json)] as const;
    const [faults, doubts] = await Promise.all(calls).catch(() => [[], []] as const);
    if (this.list === list) this.checked = { list, faults: new Map(faults), doubts: new Map(doubts) };
  }

  /** The places of the products that have a fault or a doubt. */
  private get troubled(): Set<number> {
    const { checked, answers } = this;
    return new Set([
      ...(checked?.faults.keys() ?? []),
      ...(checked?.doubts.keys() ?? []),
      ...(answers?.refused ?? []),
    ]);
  }

  private get listed(): number[] {
    const [places, { troubled }] = [this.found?.places ?? [], this];
    return this.showsFaults && troubled.size > 0 ? places.filter((place) => troubled.has(place)) : places;
  }

  private pageOf(listed: number[]): { page: number; lastPage: number; places: number[] } {
    const lastPage = Math.ceil(listed.length / PAGE_SIZE) - 1;
    const page = Math.min(this.page, lastPage);
    return { page, lastPage, places: listed.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE) };
  }

  private readonly closeEditor = async (): Promise<void> => {
    const id = this.editing?.product?.id;
    this.editing = undefined;
    await this.updateComplete;
    const find = (selector: string): HTMLElement | null => this.renderRoot.querySelector(selector);
    (find(`[data-edit="${id}"]`) ?? find('#add'))?.focus();
  };

  private readonly pick = (product: SavedProduct): void => {
    pickProduct(this.context, product);
    this.context.show('layer');
  };

  private readonly settle = (product: SavedProduct, { field }: Doubt, text: string): void => {
    const bare = (product.bare ?? []).filter((role) => role !== field);
    const change = edit(product, { ...product, [field]: text, bare });
    // If another tab has changed the value meanwhile, its version shows, with any doubt about that.
    this.apply?.(change, message('lists.savedProduct', { name: product.name ?? '' })).catch(() => undefined);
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
    const add = html`<button id="add" class="plain" @click=${() => this.edit(undefined)}><span aria-hidden="true">+ </span>${words.say('lists.add')}</button>`;
    const isEmpty = list.products.length === 0;
    const hasDoubts = apply !== undefined && (this.checked?.doubts.size ?? 0) > 0;
    return html`<div class="stack">
      ${isEmpty ? nothing : answersView(context, list, answers, this.start, hasDoubts)}
      <div class="row">${isEmpty ? nothing : this.filters(this.troubled.size)} ${apply ? add : nothing}</div>
      ${editing && apply ? keyed(editing, editor) : nothing} ${isEmpty ? nothing : this.table()}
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
    return html`<input class="grow" type="search" size=${label.length} aria-label=${label} placeholder=${label} .value=${this.query} @input=${onInput} />
      ${faultCount > 0 ? toggle : nothing}`;
  }

  private table(): TemplateResult {
    const { context, list, answers, checked, listed: all } = this;
    const { words } = context;
    if (all.length === 0) return html`<p class="hint" role="status">${words.say('lists.noMatch')}</p>`;
    const { page, lastPage, places } = this.pageOf(all);
    const row = (place: number): Row => ({
      product: list.products[place] as SavedProduct,
      outcome: answers?.outcomeAt(place) ?? checked?.faults.get(place),
      doubts: checked?.doubts.get(place) ?? [],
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
    const actions = {
      pick: this.pick,
      settle: this.apply && this.settle,
      edit: this.apply && ((product: SavedProduct) => this.edit(product)),
    };
    return html`${rows(places.map(row), answers?.state === 'ended', words, actions)} ${lastPage > 0 ? pager : nothing}`;
  }
}
