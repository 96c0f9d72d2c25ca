/** A box that searches the list as one types. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { ListProblem, type SavedList, type SavedProduct } from '../engine/list/format.ts';
import { ListSubscription } from '../engine/list/store.ts';
import type { Context } from './context.ts';
import { element } from './define.ts';
import { explain, listOf, search, shown } from './product-list.ts';
import { controls } from './styles/controls.ts';

const MOST_OFFERED = 50;

@element('pail-fit-picker')
export class Picker extends LitElement {
  static override styles = [
    controls,
    css`
      :host { display: block; }
      .field { position: relative; }
      .offers { position: absolute; z-index: 5; inset: 100% 0 auto; margin-top: 4px; border: 1px solid var(--border); border-radius: var(--radius); background: var(--surface); box-shadow: 0 6px 18px #0003; overflow: hidden; }
      ul { max-height: 270px; padding: 0; overflow-y: auto; }
      li { display: flex; justify-content: space-between; align-items: center; gap: 12px; min-height: 44px; padding: 4px 12px; cursor: pointer; overflow-wrap: anywhere; }
      li .hint { white-space: nowrap; }
      li:hover, li[aria-selected='true'] { background: color-mix(in srgb, var(--brand) 12%, var(--surface)); }
      .field .offers p:not(:empty) { margin: 0; padding: 8px 12px; }
      @media (forced-colors: active) { li[aria-selected='true'] { outline: 2px solid; outline-offset: -2px; } }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  /** The name to show while the offers are closed. */
  @property({ attribute: false }) chosen = '';
  @property({ attribute: false }) choose!: (product: SavedProduct) => void;
  /** What is typed, while the offers are open. */
  @state() private query: string | undefined;
  @state() private active = 0;

  constructor() {
    super();
    new ListSubscription(this, () => !this.context.products);
  }

  protected override updated(): void {
    this.renderRoot.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
  }

  override focus(): void {
    this.renderRoot.querySelector('input')?.focus();
  }

  private open(query: string | undefined): void {
    [this.query, this.active] = [query, 0];
  }

  private take(product: SavedProduct): void {
    this.open(undefined);
    this.choose(product);
  }

  private onKey(event: KeyboardEvent, offers: SavedProduct[]): void {
    const step = { ArrowDown: 1, ArrowUp: offers.length - 1 }[event.key];
    const offer = offers[this.active];
    if (step !== undefined && this.query === undefined) this.open('');
    else if (step !== undefined) this.active = (this.active + step) % Math.max(offers.length, 1);
    else if (event.key === 'Enter' && offer) this.take(offer);
    else if (event.key === 'Escape' && this.query !== undefined) this.open(undefined);
    else return;
    event.preventDefault();
  }

  protected override render(): TemplateResult | typeof nothing {
    const list = listOf(this.context);
    if (list instanceof ListProblem) return html`<p class="notice">${explain(list, this.context.words)}</p>`;
    return list?.products.length === 0 ? nothing : this.box(list);
  }

  private box(list: SavedList | undefined): TemplateResult {
    const { words } = this.context;
    const isOpen = this.query !== undefined;
    // A flawed row's values may look fine and still be wrong.
    const found = (list && isOpen ? search(list, this.query ?? '') : [])
      .map((place) => list?.products[place] as SavedProduct)
      .filter(({ flaw }) => !flaw);
    const offers = found.slice(0, MOST_OFFERED);
    const offer = (product: SavedProduct, index: number): TemplateResult =>
      html`<li id="offer-${index}" role="option" aria-selected=${index === this.active} @click=${() => this.take(product)}>
        <span>${product.name}</span> <span class="hint">${shown(product, 'diameter', words)}</span>
      </li>`;
    const more =
      found.length > offers.length ? words.say('lists.more', { count: found.length - offers.length }) : '';
    return html`<div class="field">
      <label for="product" class="unseen">${words.say('lists.product')}</label>
      <input
        id="product"
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        aria-controls="offers"
        aria-expanded=${offers.length > 0}
        aria-activedescendant=${offers.length > 0 ? `offer-${this.active}` : nothing}
        placeholder=${words.say('lists.pick')}
        .value=${live(this.query ?? this.chosen)}
        @click=${() => isOpen || this.open('')}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
        @input=${(event: Event) => this.open((event.target as HTMLInputElement).value)}
        @keydown=${(event: KeyboardEvent) => this.onKey(event, offers)}
        @blur=${() => this.open(undefined)}
      />
      <div class="offers" ?hidden=${!isOpen} @mousedown=${(event: Event) => event.preventDefault()}>
        <ul id="offers" role="listbox" tabindex="-1" aria-label=${words.say('lists.product')} ?hidden=${offers.length === 0}>
          ${offers.map(offer)}
        </ul>
        <p class="hint" role="status">${isOpen && found.length === 0 ? words.say('lists.noMatch') : more || nothing}</p>
      </div>
    </div>`;
  }
}
