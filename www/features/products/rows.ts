/** One page of products, with their answers once there are any. It is a table, and on a phone a stack of cards. */

import { css, html, nothing, type TemplateResult } from 'lit';
import type { Doubt, InputError, ProductOutcome, Summary } from '#wasm/documents';
import { FIELDS, type SavedProduct } from '../../engine/list/format.ts';
import { Values } from '../../engine/values.ts';
import type { PlainKey, Words } from '../../engine/words.ts';
import { doubtQuestion } from '../../ui/doubts.ts';
import { shown, shownFault } from '../../ui/product-list.ts';
import { isRefusal } from './answers.ts';

export interface Row {
  product: SavedProduct;
  outcome: ProductOutcome | undefined;
  doubts: Doubt[];
}

export interface RowActions {
  pick(product: SavedProduct): void;
  /** These two are absent for a portal's list. */
  edit?: ((product: SavedProduct) => void) | undefined;
  settle?: ((product: SavedProduct, doubt: Doubt, text: string) => void) | undefined;
}

interface Column {
  key: PlainKey;
  /** Left out on a phone. */
  isMinor?: boolean;
  cell(row: Row): unknown;
}

export const rowStyles = css`
  th, td { padding: 4px 8px; }
  tbody th, td.words { overflow-wrap: anywhere; }
  tbody th { min-width: 140px; font-weight: 600; }
  tbody th button.plain { margin-left: -6px; font-size: 15px; font-weight: 600; }
  thead th:first-child, tbody th, td.remark { padding-left: 0; }
  td:not(.remark) { white-space: nowrap; }
  tr.continued > * { border-bottom: 0; }
  td.remark { padding: 0 0 8px; font-size: 14px; }
  .scroller { position: relative; }

  @container frame (max-width: 719px) {
    table, tbody { display: block; }
    thead, td.minor, td[data-blank] { display: none; }
    tr { position: relative; display: flex; flex-wrap: wrap; gap: 2px 16px; padding: 4px 0 10px; border-bottom: 1px solid var(--line); }
    tr.continued { padding-bottom: 4px; border-bottom: 0; }
    th, td, td.remark { display: block; padding: 0; border: 0; text-align: left; }
    tbody th, td.remark { flex: 1 0 100%; min-width: 0; }
    tbody th { padding-right: 76px; line-height: 36px; }
    td[data-label]::before { content: attr(data-label); display: block; font-size: 12px; color: var(--muted); }
    td.edit { position: absolute; top: 4px; right: 0; }
  }
`;

function columnsFor(words: Words, isAnswered: boolean): Column[] {
  const answer = (key: PlainKey, figure: (summary: Summary) => unknown, isMinor = false): Column => ({
    key,
    isMinor,
    cell({ outcome }) {
      const value = outcome && !isRefusal(outcome) ? figure(outcome) : undefined;
      return typeof value === 'number' ? words.number(value) : value;
    },
  });
  const given = FIELDS.slice(1).map(
    (field): Column => ({
      key: `list.field.${field}`,
      isMinor: isAnswered || field === 'base-diameter',
      cell: ({ product }) => shown(product, field, words),
    }),
  );
  if (!isAnswered) return given;
  return [
    answer('list.column.count', ({ count }) => html`<b>${words.number(count)}</b>`),
    answer('list.column.inRows', ({ inRows }) => inRows, true),
    answer('list.column.gain', ({ gain }) => (gain > 0 ? `+${words.number(gain)}` : 0), true),
    answer('list.column.layers', ({ load }) => load?.layers),
    answer('list.column.perPallet', ({ load }) => load?.per_pallet),
    answer(
      'list.column.limitedBy',
      ({ load }) => load?.limited_by && words.label('list.field', load.limited_by),
      true,
    ),
    answer('list.column.pallets', ({ load }) => load?.pallets),
    answer('list.column.vehicles', ({ load }) => load?.vehicles, true),
    answer(
      'list.column.standing',
      ({ isProven }) => words.say(isProven ? 'answer.proven' : 'answer.bestFound'),
      true,
    ),
    ...given.slice(0, 1),
  ];
}

function remarks({ product, outcome, doubts }: Row, words: Words, { settle }: RowActions): TemplateResult[] {
  const question = (doubt: Doubt): TemplateResult => {
    const subject = words.label('list.field', doubt.field);
    if (!settle) return html`<p>${subject}: ${words.message(doubt.message)}</p>`;
    return doubtQuestion(
      { words, form: new Values(), set: (changes) => settle(product, doubt, changes[doubt.field] ?? '') },
      doubt,
      subject,
    );
  };
  if (outcome && isRefusal(outcome))
    return [html`<p class="error">${shownFault(product, outcome as InputError, words)}</p>`];
  return [
    ...(outcome?.warning ? [html`<p>${words.message(outcome.warning)}</p>`] : []),
    ...doubts.map(question),
  ];
}

export function rows(all: Row[], isAnswered: boolean, words: Words, actions: RowActions): TemplateResult {
  const columns = columnsFor(words, isAnswered).filter(({ cell }) => all.some((row) => cell(row)));
  const row = (row: Row): TemplateResult => {
    const { product, outcome } = row;
    const said = remarks(row, words, actions);
    const name = product.name ?? '';
    const edit = html`<td class="edit">
      <button class="plain" data-edit=${product.id} aria-label=${words.say('lists.editProduct', { name })} @click=${() => actions.edit?.(product)}>
        ${words.say('lists.edit')}
      </button>
    </td>`;
    const cell = ({ key, isMinor, cell }: Column): TemplateResult =>
      html`<td class=${isMinor ? 'minor' : ''} data-label=${words.say(key)} ?data-blank=${!cell(row)}>${cell(row)}</td>`;
    const canPick = name && !(outcome && isRefusal(outcome)) && !product.flaw;
    return html`<tr class=${said.length > 0 ? 'continued' : ''}>
        <th scope="row" class="words">
          ${canPick ? html`<button class="plain" @click=${() => actions.pick(product)}>${name}</button>` : name || '–'}
        </th>
        ${columns.map(cell)} ${actions.edit ? edit : nothing}
      </tr>
      ${said.length > 0 ? html`<tr><td class="words remark" colspan=${columns.length + (actions.edit ? 2 : 1)}>${said}</td></tr>` : nothing}`;
  };
  return html`<div class="scroller" tabindex="0" role="region" aria-label=${words.say('lists.products')}>
    <table tabindex="-1">
      <thead>
        <tr>
          <th scope="col" class="words">${words.say('list.field.name')}</th>
          ${columns.map(({ key }) => html`<th scope="col">${words.say(key)}</th>`)}
          ${actions.edit ? html`<th scope="col"><span class="unseen">${words.say('lists.edit')}</span></th>` : nothing}
        </tr>
      </thead>
      <tbody>${all.map(row)}</tbody>
    </table>
  </div>`;
}
