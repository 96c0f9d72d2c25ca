/** Lines come from Products, from typing, or from a spreadsheet's cells. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Product } from '#wasm/documents';
import type { Entries } from '#wasm/page';
import { ListProblem } from '../../engine/list/format.ts';
import { hasList } from '../../engine/list/presence.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { pasteBox } from '../../ui/import/paste-box.ts';
import '../../ui/import/view.ts';
import type { Ending } from '../../ui/import/view.ts';
import { lineOf } from '../../ui/picked-product.ts';
import '../../ui/picker.ts';
import { listOf } from '../../ui/product-list.ts';
import { listStyles } from '../../ui/styles/lists.ts';

/** Two cells of a product's name and a quantity are a few bytes, so a larger paste is something else. */
const LARGEST_NAME_LIST = 100_000;

@element('pail-fit-adding')
export class Adding extends LitElement {
  static override styles = [
    listStyles,
    css`
      .stack { gap: 4px; }
      .row { justify-content: space-between; gap: 0 8px; margin-inline: -6px; }
      button.plain { min-height: 44px; }
      .first { gap: 8px; margin: 4px 0 10px; }
      .first button { flex: 1 1 auto; }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) add!: (lines: Entries[]) => void;
  @state() private isPasting = false;
  @state() private incoming: File | undefined;

  /** Rows of a listed product's name and a quantity need no columns of sizes. */
  private linesByName(text: string): Entries[] | undefined {
    const list = listOf(this.context);
    if (!list || list instanceof ListProblem) return undefined;
    const lines = text
      .trim()
      .split(/\r?\n/)
      .map((row) => {
        const [name = '', quantity = '', ...rest] = row.split('\t').map((cell) => cell.trim());
        const [product, twin] = list.products.filter((it) => it.name?.toLowerCase() === name.toLowerCase());
        if (!product || twin || rest.some(Boolean)) return undefined;
        return [
          ...lineOf(product),
          { name: 'quantity', text: quantity, reading: this.context.words.reading },
        ];
      });
    return lines.every((line) => line !== undefined) ? lines : undefined;
  }

  async take(file: File | undefined): Promise<void> {
    if (!file) return;
    const lines = file.size < LARGEST_NAME_LIST ? this.linesByName(await file.text()) : undefined;
    this.isPasting = false;
    if (lines) this.add(lines);
    else this.incoming = file;
  }

  private readonly finish = (ending: Ending): void => {
    this.incoming = undefined;
    if (ending !== 'cancelled') this.add(ending.list.products.map(lineOf));
  };

  private async showPasteBox(): Promise<void> {
    this.isPasting = !this.isPasting;
    await this.updateComplete;
    this.renderRoot.querySelector('textarea')?.focus();
  }

  protected override render(): unknown {
    const { context, incoming } = this;
    const { words } = context;
    if (incoming) {
      return keyed(
        incoming,
        html`<pail-fit-import .words=${words} .file=${incoming} .action=${words.say('order.addThis')} .finish=${this.finish}></pail-fit-import>`,
      );
    }
    const picker: TemplateResult = html`<pail-fit-picker .context=${context} .choose=${(product: Product) => this.add([lineOf(product)])}></pail-fit-picker>`;
    const canPick = context.products !== undefined || hasList();
    const isFirst = !canPick && context.order.lines.length === 0;
    return html`<div class="stack">
      ${canPick ? picker : nothing}
      <div class=${isFirst ? 'row first' : 'row'}>
        <button class=${isFirst ? 'primary' : 'plain'} @click=${() => this.add([[]])}><span aria-hidden="true">+ </span>${words.say('lists.add')}</button>
        <button class=${isFirst ? '' : 'plain'} aria-expanded=${this.isPasting} @click=${this.showPasteBox}>${words.say('order.paste')}</button>
      </div>
      ${this.isPasting ? pasteBox(words, (file) => void this.take(file)) : nothing}
    </div>`;
  }
}
