/** The list as it is stored and backed up. Every later release must read what this one writes. */

import type { Flaw, List, Message, Product, Role } from '#wasm/documents';
import { exactText } from '../fields.ts';
import { message } from '../words.ts';

const FORMAT = 'pailfit-list';
const VERSION = 1;
export const MOST_PRODUCTS = 50_000;
export const FIELDS: readonly Role[] = [
  'name',
  'diameter',
  'base-diameter',
  'height',
  'weight',
  'quantity',
  'max-layers',
  'top-load',
];

export interface SavedProduct extends Product {
  /** Never used again in this list, so that another tab's edit cannot land on the wrong product. */
  id: number;
}

export interface SavedList extends List {
  format: typeof FORMAT;
  version: typeof VERSION;
  /** Grows with every change. */
  revision: number;
  nextId: number;
  products: SavedProduct[];
}

export const EMPTY: SavedList = {
  format: FORMAT,
  version: VERSION,
  revision: 0,
  nextId: 1,
  columns: [],
  products: [],
};

/** Something to tell the user. */
export class ListProblem extends Error {
  override name = 'ListProblem';

  constructor(readonly said: Message) {
    super(said.key);
  }
}

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((text) => typeof text === 'string');
}

function isWhole(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) < 2 ** 32;
}

function isFlaw(flaw: Flaw): boolean {
  if (typeof flaw !== 'object') return flaw === 'extra-cells';
  if (flaw && 'formula' in flaw) return FIELDS.includes(flaw.formula?.field);
  if (flaw && 'two-figures' in flaw) return FIELDS.includes(flaw['two-figures']?.field);
  return FIELDS.includes(flaw?.ambiguous?.field) && typeof flaw.ambiguous.text === 'string';
}

function isProduct(product: SavedProduct | null): boolean {
  return (
    isWhole(product?.id) &&
    FIELDS.every((field) => product[field] === undefined || typeof product[field] === 'string') &&
    (product.bare === undefined ||
      (isTexts(product.bare) && product.bare.every((field) => FIELDS.includes(field)))) &&
    (product.other === undefined || isTexts(product.other)) &&
    (product.line === undefined || isWhole(product.line)) &&
    (product.flaw === undefined || isFlaw(product.flaw))
  );
}

function parsed(json: unknown): Partial<SavedList> | null {
  try {
    return JSON.parse(json as string);
  } catch {
    return null;
  }
}

/** Throws a `ListProblem` if it is damaged, or from a later release. */
export function readSaved(json: unknown): SavedList {
  const list = parsed(json);
  if (list?.format !== FORMAT) throw new ListProblem(message('lists.damaged'));
  if (Number(list.version) > VERSION) throw new ListProblem(message('lists.newer'));
  const { version, revision, nextId, columns, products } = list;
  const isSound = version === VERSION && isWhole(revision) && isWhole(nextId) && isTexts(columns);
  if (!isSound || !Array.isArray(products) || !products.every(isProduct))
    throw new ListProblem(message('lists.damaged'));
  return list as SavedList;
}

/** The `products` of a portal, as an array or as JSON. Throws a `ListProblem` if they have another shape. */
export function readGiven(given: unknown): SavedList {
  const items: unknown = typeof given === 'string' ? parsed(given) : given;
  if (!Array.isArray(items)) throw new ListProblem(message('lists.given.notArray'));
  if (items.length > MOST_PRODUCTS) throw new ListProblem(message('list.tooManyRows'));
  const products = Array.from(items, (item: Record<string, unknown> | null, index): SavedProduct => {
    const product: SavedProduct = { id: index + 1 };
    for (const field of FIELDS) {
      const value = item?.[field] ?? '';
      if (typeof item !== 'object' || !item || (typeof value !== 'string' && typeof value !== 'number')) {
        throw new ListProblem(message('lists.given.badItem', { index, field }));
      }
      // Plain text is read in mm and kg, but should show its unit to someone who works in inches.
      product[field] = exactText(field, value).trim();
    }
    return product;
  });
  return { ...EMPTY, nextId: products.length + 1, products };
}
