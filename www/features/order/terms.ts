/** The pallet, the limits and the vehicle: one line that unfolds into their fields. */

import { html, type TemplateResult } from 'lit';
import { figuresOf, presetOf, presets, shownLength, vehicles } from '#wasm/page';
import { kindOf, namesIn, PRODUCT_NAMES, TERM_NAMES } from '../../engine/fields.ts';
import type { Values } from '../../engine/values.ts';
import { chosenPallet, palletChoice, vehicleChoice } from '../../ui/choices.ts';
import type { Context, Editing } from '../../ui/context.ts';
import { field } from '../../ui/field.ts';
import { fold } from '../../ui/fold.ts';

/** These have their own place in the summary, and come first in the form. */
const MAIN = ['pallet', 'max-height', 'vehicle'];

/** What holds while a field is empty, by its name. */
function presetFigures(form: Values): Readonly<Record<string, number | undefined>> {
  const pallet = presets().find(({ id }) => id === presetOf(form.entry('pallet')));
  const vehicle = vehicles().find(({ id }) => id === presetOf(form.entry('vehicle')));
  return {
    gap: 0,
    margin: 0,
    'max-weight': pallet?.safeLoadKilograms,
    'pallet-height': pallet?.height,
    'pallet-weight': pallet?.ownKilograms,
    'vehicle-length': vehicle?.floor[0],
    'vehicle-width': vehicle?.floor[1],
    'vehicle-height': vehicle?.height,
    'vehicle-payload': vehicle?.payload,
  };
}

/** Every value that shapes the plan is named. */
function summary({ words, form }: Editing, names: string[]): string {
  const figures = (name: string): number[] => (form.isFilled(name) ? [...figuresOf(form.entry(name))] : []);
  const [[length, width], [limit]] = [figures('pallet'), figures('max-height')];
  const height = (limit: number): string =>
    words.unit === 'in'
      ? words.length(limit, 'down')
      : `${words.number(shownLength(limit, 'm', 'asGiven'))}\u00a0m`;
  const other = (name: string): string[] => {
    const [figure] = figures(name);
    const label = words.label('field', name);
    if (!figure) return [];
    const said = {
      length: words.length(figure, 'asGiven'),
      weight: words.weight(figure),
      count: words.number(figure),
    };
    return [[label, said[kindOf(name) as keyof typeof said]].join(' ').trim()];
  };
  const vehicle = presetOf(form.entry('vehicle'));
  return [
    chosenPallet(form)?.name ?? (length && width ? words.sides([length, width]) : form.entry('pallet').text),
    limit ? words.say('order.upTo', { height: height(limit) }) : words.say('order.noLimit'),
    ...(vehicle ? [words.label('load.vehicle', vehicle)] : []),
    ...names.flatMap(other),
  ]
    .map((part) => part.replaceAll(' ', '\u00a0'))
    .join('\u00a0· ');
}

/** `asked` names the values that the plan waits for. */
export function terms(context: Context, editing: Editing, asked: string[]): TemplateResult {
  const { words, order } = context;
  // While the order is the Layer's bucket, what that can bear is part of its line.
  const names = TERM_NAMES.filter(
    (name) => !MAIN.includes(name) && !(order.followsLayer && PRODUCT_NAMES.includes(name)),
  );
  const usual = namesIn('limit', 'transport', 'order').filter((name) => names.includes(name));
  const rare = names.filter((name) => !usual.includes(name));
  const needed = [...asked, ...editing.errors.map(({ field }) => field)];
  const fields = (names: string[]): TemplateResult[] => {
    const figures = presetFigures(editing.form);
    return names.map((name) => field(editing, name, { preset: figures[name] }));
  };
  const isAnyNeeded = (names: string[]): boolean => names.some((name) => needed.includes(name));
  const body = (): TemplateResult =>
    html`<div class="pair">${palletChoice(editing)} ${vehicleChoice(editing)} ${fields(['max-height', ...usual])}</div>
      ${fold(context, 'figures', words.say('page.more'), () => html`<div class="pair">${fields(rare)}</div>`, isAnyNeeded(rare))}`;
  const title = html`<span>${summary(editing, names)}</span> <b>${words.say('lists.edit')}</b>`;
  return html`<div class="terms">${fold(context, 'terms', title, body, isAnyNeeded([...MAIN, ...names]))}</div>`;
}
