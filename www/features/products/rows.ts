/** One page of products as a table, with their answers once there are any. */

import { html, nothing, type TemplateResult } from 'lit';
import type { InputError, ProductOutcome, Summary } from '#wasm/documents';
import { FIELDS, type SavedProduct } from '../../engine/list/format.ts';
import type { PlainKey, Words } from '../../engine/words.ts';
import { shown, shownFault } from '../../ui/product-list.ts';
import { isRefusal } from './answers.ts';

export interface Line {
  product: SavedProduct;
  outcome: ProductOutcome | undefined;
}

export interface RowActions {
  pick(product: SavedProduct): void;
  /** Absent for a portal's list. */
  edit: ((product: SavedProduct) => void) | undefined;
}

interface Column {
  key: PlainKey;
  cell(line: Line): unknown;
}

function columnsFor(words: Words, isAnswered: boolean): Column[] {
  const answer = (key: PlainKey, figure: (summary: Summary) => unknown): Column => ({
    key,
    cell({ outcome }) {
      const value = outcome && !isRefusal(outcome) ? figure(outcome) : undefined;
      return typeof value === 'number' ? words.number(value) : value;
    },
  });
  const given = FIELDS.slice(1).map(
    (field): Column => ({ key: `list.field.${field}`, cell: ({ product }) => shown(product, field, words) }),
  );
  if (!isAnswered) return given;
  return [
    answer('list.column.count', ({ count }) => html`<b>${words.number(count)}</b>`),
    answer('list.column.inRows', ({ inRows }) => inRows),
    answer('list.column.gain', ({ gain }) => (gain > 0 ? `+${words.number(gain)}` : 0)),
    answer('list.column.layers', ({ load }) => load?.layers),
    answer('list.column.perPallet', ({ load }) => load?.per_pallet),
    answer(
      'list.column.limitedBy',
      ({ load }) => load?.limited_by && words.label('list.field', load.limited_by),
    ),
    answer('list.column.pallets', ({ load }) => load?.pallets),
    answer('list.column.vehicles', ({ load }) => load?.vehicles),
    answer('list.column.standing', ({ isProven }) =>
      words.say(isProven ? 'answer.proven' : 'answer.bestFound'),
    ),
    ...given.slice(0, 1),
  ];
}

export function rows(lines: Line[], isAnswered: boolean, words: Words, actions: RowActions): TemplateResult {
  const columns = columnsFor(words, isAnswered).filter(({ cell }) => lines.some((line) => cell(line)));
  const row = (line: Line): TemplateResult => {
    const { product, outcome } = line;
    const fault: InputError | undefined = outcome && isRefusal(outcome) ? outcome : undefined;
    const warning = outcome && !isRefusal(outcome) && outcome.warning;
    const remark = fault ? shownFault(product, fault, words) : warning && words.message(warning);
    const name = product.name ?? '';
    const edit = html`<td>
      <button class="plain" data-edit=${product.id} aria-label=${words.say('lists.editProduct', { name })} @click=${() => actions.edit?.(product)}>
        ${words.say('lists.edit')}
      </button>
    </td>`;
    const canPick = name && !fault && !product.flaw;
    return html`<tr class=${remark ? 'continued' : ''}>
        <th scope="row" class="words">
          ${canPick ? html`<button class="plain" @click=${() => actions.pick(product)}>${name}</button>` : name || '–'}
        </th>
        ${columns.map(({ cell }) => html`<td>${cell(line)}</td>`)} ${actions.edit ? edit : nothing}
      </tr>
      ${remark ? html`<tr><td class="words remark ${fault ? 'error' : ''}" colspan=${columns.length + (actions.edit ? 2 : 1)}><span>${remark}</span></td></tr>` : nothing}`;
  };
  return html`<div class="scroller" tabindex="0" role="region" aria-label=${words.say('lists.products')}>
    <table>
      <thead>
        <tr>
          <th scope="col" class="words">${words.say('list.field.name')}</th>
          ${columns.map(({ key }) => html`<th scope="col">${words.say(key)}</th>`)}
          ${actions.edit ? html`<th scope="col"><span class="unseen">${words.say('lists.edit')}</span></th>` : nothing}
        </tr>
      </thead>
      <tbody>${lines.map(row)}</tbody>
    </table>
  </div>`;
}
