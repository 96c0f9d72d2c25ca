/** The menus: pallet, vehicle and unit. */

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { figuresOf, type Preset, presetOf, presets, type Unit, vehicles } from '#wasm/page';
import { namesIn, PLAIN } from '../engine/fields.ts';
import { ownSizes } from '../engine/own-sizes.ts';
import type { Values } from '../engine/values.ts';
import { UNITS } from '../engine/words.ts';
import type { Context, Editing } from './context.ts';
import { field } from './field.ts';

const OWN = 'own';

let knownPresets: Preset[] | undefined;

/** The standard pallets, then the sizes that the user has saved. `id` is the text that chooses one. */
export function knownPallets(): Pick<Preset, 'id' | 'name' | 'sides'>[] {
  knownPresets ??= presets();
  const saved = ownSizes.read().sizes.map((size) => ({ ...size, id: `${size.sides.join('x')}mm` }));
  return [...knownPresets, ...saved];
}

/** The known pallet that a form names, if it does. */
export function chosenPallet(form: Values): ReturnType<typeof knownPallets>[number] | undefined {
  const entry = form.entry('pallet');
  const isPlain = entry.reading.notation === PLAIN.notation;
  const id = presetOf(entry) ?? (isPlain ? `${figuresOf(entry).join('x')}mm` : undefined);
  return knownPallets().find((pallet) => pallet.id === id);
}

export function option(value: string, label: string, chosen: string | undefined): TemplateResult {
  return html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`;
}

export function chosenIn(event: Event): string {
  return (event.target as HTMLSelectElement).value;
}

export function palletChoice(editing: Editing): TemplateResult {
  const { words, form, set } = editing;
  const entry = form.entry('pallet');
  // While the user types in the box for own sides it stays, even if the text happens to name a preset.
  const isTyped = entry.reading === words.reading;
  const pallet = isTyped ? undefined : chosenPallet(form);
  const onChange = (event: Event): void => {
    const sides = [...figuresOf(entry)].map((side) => words.figure(side, 'asGiven')).join(' × ');
    if (chosenIn(event) === OWN) set({ pallet: sides });
    else set({ pallet: chosenIn(event) }, PLAIN);
  };
  const label = ({ name, sides }: Pick<Preset, 'name' | 'sides'>): string =>
    `${name} · ${words.sides(sides)}`;
  // A closed menu has room only for the name. The drawing gives the sides.
  return html`<div class="field">
      <label for="preset">${words.say('field.pallet')}</label>
      <div class="menu" data-chosen=${pallet?.name ?? words.say('page.ownSize')}>
        <select id="preset" @change=${onChange}>
          ${knownPallets().map((each) => option(each.id, label(each), pallet?.id))}
          ${option(OWN, words.say('page.ownSize'), pallet?.id ?? OWN)}
        </select>
      </div>
    </div>
    ${pallet ? nothing : html`<div class="wide">${field(editing, 'pallet', { label: words.say('page.sides') })}</div>`}`;
}

export function vehicleChoice({ words, errors, form, set }: Editing): TemplateResult {
  const error = errors.find(({ field }) => field === 'vehicle');
  // Figures typed for one vehicle do not describe the next.
  const cleared = Object.fromEntries(namesIn('vehicleFigure').map((name) => [name, undefined]));
  const entry = form.entry('vehicle');
  const known = presetOf(entry);
  const chosen = known ?? entry.text.trim();
  return html`<div class="field">
    <label for="vehicle">${words.say('field.vehicle')}</label>
    <select
      id="vehicle"
      aria-invalid=${error !== undefined}
      aria-describedby="vehicle-note"
      @change=${(event: Event) => set({ ...cleared, vehicle: chosenIn(event) }, PLAIN)}
    >
      ${option('', words.say('page.noVehicle'), chosen)} ${vehicles().map(({ id }) => option(id, words.label('load.vehicle', id), chosen))}
      ${chosen && !known ? option(chosen, chosen, chosen) : nothing}
    </select>
    <p id="vehicle-note" class="error">${error ? words.message(error.message) : nothing}</p>
  </div>`;
}

export function unitChoice({ words, chooseUnit }: Context): TemplateResult {
  return html`<select id="units" class="quiet" aria-label=${words.say('page.unit')} @change=${(event: Event) => chooseUnit(chosenIn(event) as Unit)}>
    ${UNITS.map((unit) => option(unit, unit, words.unit))}
  </select>`;
}
