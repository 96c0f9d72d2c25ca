/** The fields of the load plan. A preset's figure shows as a placeholder, and typing replaces it. */

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { presetOf, presets, vehicles } from '#wasm/page';
import { type FieldName, namesWhere, PLAIN, WEIGHTS } from '../engine/form.ts';
import type { Context } from './context.ts';
import { field } from './field.ts';
import { fold } from './fold.ts';

const FIGURES = 'load-figures';
const PALLET_FIGURES = namesWhere(({ group }) => group === 'palletFigure');
const VEHICLE_FIGURES = namesWhere(({ group }) => group === 'vehicleFigure');

/** `missing` names the values that the plan asks for. */
export function loadFields(context: Context, missing: readonly string[]): TemplateResult {
  const { words, form, view } = context;
  const pallet = presets().find(({ id }) => id === presetOf(form.entry('pallet')));
  const vehicle = vehicles().find(({ id }) => id === presetOf(form.entry('vehicle')));
  const measure = (name: FieldName, preset?: number): TemplateResult => {
    const isWeight = WEIGHTS.includes(name);
    const figure = (value: number): string => (isWeight ? words.weightFigure(value) : words.figure(value));
    const placeholder = preset === undefined ? undefined : figure(preset);
    const unit = isWeight ? words.weightUnit : words.unit;
    return field(context, name, { label: words.label('field', name), unit, placeholder });
  };
  const whole = (name: FieldName): TemplateResult =>
    field(context, name, { label: words.label('field', name), keys: 'numeric' });

  // A value that shapes the plan, or that the plan waits for, is never hidden.
  const isGiven = (name: string): boolean => form.entry(name).text.trim() !== '';
  if ([...PALLET_FIGURES, ...VEHICLE_FIGURES].some((name) => isGiven(name) || missing.includes(name))) {
    view.unfolded.add(FIGURES);
  }
  const vehicleFigures = html`${measure('vehicle-length', vehicle?.floor[0])}
    ${measure('vehicle-width', vehicle?.floor[1])} ${measure('vehicle-height', vehicle?.height)}
    ${measure('vehicle-payload', vehicle?.payload)} ${whole('vehicle-places')}`;
  const figures = html`<div class="pair">
    ${measure('pallet-height', pallet?.height)} ${measure('pallet-weight', pallet?.ownKilograms)} ${vehicleFigures}
  </div>`;
  return html`<div class="pair">
      ${measure('height')} ${measure('weight')}
      ${measure('max-height')} ${measure('max-weight', pallet?.safeLoadKilograms)}
      ${whole('quantity')} ${vehicleChoice(context, vehicle?.id)}
    </div>
    ${fold(context, FIGURES, words.say('load.figures'), figures)}`;
}

export function vehicleChoice(
  { words, search, form, set }: Context,
  chosen: string | undefined,
): TemplateResult {
  const error = search.errors.find(({ field }) => field === 'vehicle');
  // Figures typed for one vehicle do not describe the next.
  const cleared = Object.fromEntries(VEHICLE_FIGURES.map((name) => [name, undefined]));
  const onChange = (event: Event): void =>
    set({ ...cleared, vehicle: (event.target as HTMLSelectElement).value || undefined }, PLAIN);
  const option = (id: string, label: string, isChosen: boolean): TemplateResult =>
    html`<option value=${id} .selected=${live(isChosen)}>${label}</option>`;
  const { text } = form.entry('vehicle');
  const isUnknown = !chosen && text.trim() !== '';
  return html`<div class="field">
    <label for="vehicle">${words.say('field.vehicle')}</label>
    <select id="vehicle" aria-invalid=${error !== undefined} aria-describedby="vehicle-note" @change=${onChange}>
      ${option('', '–', !chosen && !isUnknown)}
      ${vehicles().map(({ id }) => option(id, words.label('load.vehicle', id), id === chosen))}
      ${isUnknown ? option(text, text, true) : nothing}
    </select>
    <p id="vehicle-note" class="error">${error ? words.message(error.message) : nothing}</p>
  </div>`;
}
