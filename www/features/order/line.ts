/** The order's products. Each is a row with its quantity, which unfolds into its other values. */

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { lineMark, type Mark, type OrderError } from '#wasm/documents';
import { figuresOf } from '#wasm/page';
import { LINE_NAMES, namesIn } from '../../engine/fields.ts';
import type { Line } from '../../engine/order/draft.ts';
import type { Context, Editing } from '../../ui/context.ts';
import { field } from '../../ui/field.ts';
import { fold, setUnfolded } from '../../ui/fold.ts';
import { filledLines, lineEditing } from './editing.ts';

const USUAL = ['name', 'diameter', ...namesIn('goods')];
const RARE = LINE_NAMES.filter((name) => !USUAL.includes(name));

export const foldOf = (line: Line): string => `line-${line.id}`;

export function chip(mark: Mark | undefined): TemplateResult {
  // The style is set as a property, since a strict CSP blocks the attribute.
  return html`<span class="mark" .style=${mark ? `background: ${mark.colour}` : ''}>${mark?.letters}</span>`;
}

function sizes({ words, form }: Editing): string {
  const [diameter, height, weight] = ['diameter', 'height', 'weight'].map(
    (name) => figuresOf(form.entry(name))[0],
  );
  const size =
    diameter && height
      ? words.sides([diameter, height])
      : diameter && `Ø\u00a0${words.length(diameter, 'asGiven')}`;
  return [size, weight && words.weight(weight)].filter(Boolean).join(' · ');
}

function lineRow(context: Context, line: Line, editing: Editing, mark: Mark | undefined): TemplateResult {
  const { words, view, order } = context;
  const id = foldOf(line);
  const name = line.entry('name').text.trim();
  const isIncomplete = USUAL.some((name) => !['name', 'quantity'].includes(name) && !line.isFilled(name));
  const hasError = (names: string[]): boolean => editing.errors.some(({ field }) => names.includes(field));
  const isOpen =
    view.unfolded.has(id) || isIncomplete || hasError(LINE_NAMES.filter((name) => name !== 'quantity'));
  const box = (name: string): TemplateResult =>
    field(editing, name, {
      id: `${name}-${line.id}`,
      ...(USUAL.includes(name) && { label: words.label('list.field', name) }),
    });
  const remove = (event: Event): void => {
    (event.target as Element).closest<HTMLElement>('[tabindex="-1"]')?.focus({ preventScroll: true });
    order.remove(line.id);
  };
  const title = name || words.say(line.entries().length > 0 ? 'order.unnamed' : 'order.newLine');
  const body = html`<div class="line-fields" @input=${() => view.unfolded.add(id)}>
    <div class="sizes">${USUAL.filter((name) => name !== 'quantity').map(box)}</div>
    ${fold(context, `${id}-more`, words.say('page.more'), () => html`<div class="sizes">${RARE.map(box)}</div>`, hasError(RARE))}
    <button class="plain remove" aria-label="${words.say('lists.remove')}: ${title}" @click=${remove}>${words.say('lists.remove')}</button>
  </div>`;
  return html`<li class="line" data-line=${line.id}>
    ${chip(mark)}
    <button class="product" aria-expanded=${isOpen} @click=${() => setUnfolded(context, id, !isOpen)}>
      <b>${title}</b> <span class="hint">${sizes(editing)}</span>
    </button>
    ${isOpen ? body : nothing}
    ${field(editing, 'quantity', {
      id: `quantity-${line.id}`,
      label: `${words.say('list.field.quantity')}: ${title}`,
      placeholder: words.say('order.quantity'),
    })}
  </li>`;
}

/** A row is made again only if it has changed, since there may be hundreds and each keystroke renders them all. */
export function lineList(context: Context, faults: OrderError[]): TemplateResult {
  const { words, view, order } = context;
  const places = new Map(filledLines(context).map(({ id }, place) => [id, place]));
  const row = (line: Line): unknown => {
    const place = places.get(line.id);
    const own = faults.filter((fault) => place !== undefined && fault.line === place);
    const folds = [foldOf(line), `${foldOf(line)}-more`].map((id) => view.unfolded.has(id));
    return guard([words, place, JSON.stringify([line.entries(), own, folds])], () =>
      lineRow(
        context,
        line,
        lineEditing(context, line, own),
        place === undefined ? undefined : lineMark(place),
      ),
    );
  };
  return html`<ul class="lines">${repeat(order.lines, ({ id }) => id, row)}</ul>`;
}
