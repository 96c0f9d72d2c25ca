/** How a file was read, with the controls that correct it. */

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type {
  Ambiguity,
  ColumnReading,
  Doubt,
  InputError,
  List,
  ListPreview,
  Product,
  Role,
} from '#wasm/documents';
import { FIELDS } from '../../engine/list/format.ts';
import type { Words } from '../../engine/words.ts';
import { shown, shownFault } from '../product-list.ts';

const ENCODINGS = ['UTF-8', 'UTF-16LE', 'windows-1252', 'windows-1250', 'windows-1251', 'macintosh'];
const MOST_DOUBTS_SHOWN = 5;

export type Setting = Ambiguity['topic'] | 'encoding' | 'headerLine';
export type Settle = (setting: Setting, value: string, field?: Role) => void;
type Options = readonly (readonly [value: string, label: string])[];

function select(
  id: string,
  options: Options,
  chosen: string,
  choose: (value: string) => void,
  label?: string,
): TemplateResult {
  const onChange = (event: Event): void => choose((event.target as HTMLSelectElement).value);
  return html`<select id=${id} aria-label=${label ?? nothing} @change=${onChange}>
    ${options.map(([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`)}
  </select>`;
}

export function ambiguity(
  { topic, field, message, options }: Ambiguity,
  words: Words,
  settle: Settle,
): TemplateResult {
  const said = (label: string): string =>
    topic === 'column' ? words.say(label ? 'lists.useColumn' : 'lists.leaveOut', { column: label }) : label;
  const option = ([value, label]: [string, string]): TemplateResult =>
    html`<button @click=${() => settle(topic, value, field)}>${said(label)}</button>`;
  return html`<div class="notice" role="group" aria-label=${words.say('lists.question')}>
    <p>${field ? html`<b>${words.label('list.field', field)}.</b>` : nothing} ${words.message(message)}</p>
    <div class="row">${options.map(option)}</div>
  </div>`;
}

export function columns(preview: ListPreview, words: Words, settle: Settle): TemplateResult {
  const uses: Options = [
    ['', words.say('lists.keep')],
    ...FIELDS.map((field) => [field, words.label('list.field', field)] as const),
  ];
  const column = ({ number, letters, heading, field, unit, examples }: ColumnReading): TemplateResult => {
    const use = (value: string): void =>
      value ? settle('column', String(number), value as Role) : settle('column', 'none', field);
    const units = preview.units.find(([of]) => of === field)?.[1] ?? [];
    const unitOptions: Options = [
      ...(unit ? [] : [['', '–'] as const]),
      ...units.map((each) => [each, each] as const),
    ];
    const unitLabel = words.say('lists.unitOf', { column: heading || letters });
    return html`<li class="field">
      <label for="use-${number}"><span class="hint">${letters}</span> ${heading}</label>
      <div class="uses" ?data-kept=${!field}>
        ${select(`use-${number}`, uses, field ?? '', use)}
        ${units.length > 0 ? select(`unit-${number}`, unitOptions, unit ?? '', (value) => settle('unit', value, field), unitLabel) : nothing}
      </div>
      <p class="hint examples">${examples.join(' · ')}</p>
    </li>`;
  };
  return html`<ul class="columns">${preview.reading.columns.map(column)}</ul>`;
}

export function fileSettings({ reading }: ListPreview, words: Words, settle: Settle): TemplateResult {
  const setting = (
    name: Exclude<Setting, 'column' | 'unit'>,
    options: Options,
    chosen: string,
  ): TemplateResult =>
    html`<div class="field">
      <label for=${name}>${words.say(`lists.setting.${name}`)}</label>
      ${select(name, options, chosen, (value) => settle(name, value))}
    </div>`;
  const same = (values: Iterable<string>): Options => [...new Set(values)].map((value) => [value, value]);
  const lines = [...Array(20).keys(), reading.headerLine - 1]
    .filter((line) => line >= 0)
    .map((line) => String(line + 1));
  const marks: Options = [
    ...(reading.decimal ? [] : [['', '–'] as const]),
    ['point', '1,200.5'],
    ['comma', '1.200,5'],
  ];
  return html`<div class="boxes">
    ${reading.sheets.length > 1 ? setting('sheet', same(reading.sheets), reading.sheet) : nothing}
    ${setting('headerLine', [['0', words.say('lists.noHeader')], ...same(lines)], String(reading.headerLine))}
    ${setting('decimal', marks, reading.decimal ?? '')}
    ${reading.encoding ? setting('encoding', same([...ENCODINGS, reading.encoding]), reading.encoding) : nothing}
  </div>`;
}

export function rows({ good, bad, goodCount, badCount }: ListPreview, words: Words): TemplateResult {
  const sample = (product: Product): TemplateResult => {
    const values = FIELDS.slice(1).filter((field) => product[field]);
    const said = values.map((field) => `${words.label('list.field', field)} ${shown(product, field, words)}`);
    return html`<li><b>${product.name}</b> <span class="hint">${said.join(' · ')}</span></li>`;
  };
  const fault = ([product, error]: [Product, InputError]): TemplateResult =>
    html`<li><b>${product.name}</b> ${shownFault(product, error, words)}</li>`;
  const more = (count: number): TemplateResult | typeof nothing =>
    count > 0 ? html`<li class="hint">${words.say('lists.andMore', { count })}</li>` : nothing;
  const faults = html`<div class="notice">
    <p>${words.say('lists.badRows', { count: badCount })}</p>
    <div class="faults" tabindex="0" role="region" aria-label=${words.say('lists.toMend', { count: badCount })}>
      <ul>${bad.map(fault)} ${more(badCount - bad.length)}</ul>
    </div>
  </div>`;
  return html`<div>
      <h2>${words.say('lists.goodRows', { count: goodCount })}</h2>
      <ul>${good.map(sample)} ${more(goodCount - good.length)}</ul>
    </div>
    ${badCount > 0 ? faults : nothing}`;
}

/** Values that were probably meant in another unit. They are asked about where the product is used. */
export function doubtfulRows(
  { list }: ListPreview,
  doubted: [number, Doubt[]][],
  words: Words,
): TemplateResult | typeof nothing {
  if (doubted.length === 0) return nothing;
  const { products }: List = JSON.parse(list);
  const row = ([place, doubts]: [number, Doubt[]]): TemplateResult =>
    html`<li><b>${products[place]?.name}</b> ${doubts.map(({ field, message }) => `${words.label('list.field', field)}: ${words.message(message)} `)}</li>`;
  return html`<div class="notice">
    <p>${words.say('lists.doubtfulRows', { count: doubted.length })}</p>
    <ul>${doubted.slice(0, MOST_DOUBTS_SHOWN).map(row)}</ul>
  </div>`;
}
