/** Describes `<pail-fit>` to editors: as attributes for JSX, and as a custom elements manifest. */

import { readDefinitions, typeOf } from './definitions.ts';

/** Its name, its type and its meaning. */
type Member = [string, string, string];

const PROPERTIES: Member[] = [
  [
    'order',
    'readonly OrderLine[] | string | null',
    'The lines of an order, or their JSON. It opens the Order view.',
  ],
  ['products', 'readonly Product[] | string | null', 'Your own bucket list, or its JSON.'],
];

const EVENTS: Member[] = [
  ['pailfit-result', 'CustomEvent<Answer>', 'A layer, as it improves and last with `final: true`.'],
  ['pailfit-order', 'CustomEvent<OrderPlan>', 'A plan, as it improves and last with `final: true`.'],
  ['pailfit-error', 'CustomEvent<ErrorDetail>', 'A value cannot be used, or the calculator cannot run.'],
];

const CSS_VARIABLES = {
  brand: 'The number, buttons and bucket rims.',
  'on-brand': 'Text on the brand colour.',
  background: 'The surface.',
  text: 'Text on the surface.',
  pallet: 'The pallet in a drawing.',
  bucket: 'A bucket in a drawing.',
  font: 'The font family.',
};

async function attributes(): Promise<Member[]> {
  const { fields, helps, languages } = await readDefinitions();
  return [
    ...fields.map((field, place): Member => [field.name, typeOf(field), helps[place] ?? '']),
    ['view', "'layer' | 'order' | 'products'", 'The view that is open.'],
    ['lang', 'string', `One of ${languages.map(({ code }) => code).join(', ')}.`],
    ['units', "'mm' | 'cm' | 'in'", 'How lengths are shown and typed.'],
    ['compact', 'boolean', 'Only the question, the answer and the drawing.'],
    ['app-url', 'string', 'The page that links lead to.'],
    ['app', 'boolean', 'The element is the whole page.'],
    ...PROPERTIES,
  ];
}

export async function attributeDeclarations(): Promise<string> {
  const listeners = EVENTS.map(
    ([name, type, text]): Member => [`on${name}`, `((event: ${type}) => void)`, text],
  );
  const members = [...(await attributes()), ...listeners].map(
    ([name, type, text]) => `  /** ${text} */\n  '${name}'?: ${type} | undefined;\n`,
  );
  return `import type { Answer, Length, OrderLine, OrderPlan, Weight } from './api.js';
import type { ErrorDetail, Product } from './element.js';

export interface PailFitAttributes {\n${members.join('')}}\n`;
}

export async function elementManifest(): Promise<object> {
  const described = ([name, text, description]: Member): object => ({ name, description, type: { text } });
  const declaration = {
    kind: 'class',
    name: 'PailFit',
    customElement: true,
    tagName: 'pail-fit',
    description: 'How many buckets fit on a pallet, how wide they can be, and what an order takes.',
    attributes: (await attributes()).map(described),
    members: PROPERTIES.map((property) => ({ kind: 'field', ...described(property) })),
    events: EVENTS.map(described),
    cssProperties: Object.entries(CSS_VARIABLES).map(([name, description]) => ({
      name: `--pailfit-${name}`,
      description,
    })),
  };
  const definition = {
    kind: 'custom-element-definition',
    name: 'pail-fit',
    declaration: { name: 'PailFit' },
  };
  const module = {
    kind: 'javascript-module',
    path: 'dist/pail-fit.js',
    declarations: [declaration],
    exports: [definition],
  };
  return { schemaVersion: '2.1.0', modules: [module] };
}
