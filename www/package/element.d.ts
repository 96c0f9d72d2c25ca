/** The types of `pailfit/element`. Importing it registers `<pail-fit>`, which is driven by its attributes. */

import type { Answer, OrderLine, OrderPlan } from './api.js';
// scripts/build/element-contract.ts writes it.
import type { PailFitAttributes } from './attributes.js';

export type { PailFitAttributes };

export interface ErrorDetail {
  /** The value that cannot be used, or null if the calculator itself failed. */
  field: string | null;
  message: string;
  /** In an order, the line at fault, counted from 0. */
  line?: number;
}

/** A number is in mm or kg. Text may name its unit, as in `28.6 cm`. */
export interface Product {
  name: string;
  diameter: number | string;
  'base-diameter'?: number | string | null;
  height?: number | string | null;
  weight?: number | string | null;
  quantity?: number | string | null;
  'max-layers'?: number | string | null;
  'top-load'?: number | string | null;
}

export interface PailFitElement extends HTMLElement {
  /** Your own bucket list, or its JSON, in place of the one that the user has saved. */
  products: readonly Product[] | string | null | undefined;
  /** The lines of an order, or their JSON. Setting it opens the Order view. */
  order: readonly OrderLine[] | string | null | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'pail-fit': PailFitElement;
  }

  /** The events bubble, so they can be heard on any ancestor, the document and the window. */
  interface GlobalEventHandlersEventMap {
    'pailfit-result': CustomEvent<Answer>;
    'pailfit-order': CustomEvent<OrderPlan>;
    'pailfit-error': CustomEvent<ErrorDetail>;
  }
}

// These name nothing of React's, so that they are no error where React is not installed.
type CommonProps<Elements> = Omit<Elements['span' & keyof Elements], 'ref' | 'children'>;
type Ref = { current: PailFitElement | null } | ((element: PailFitElement | null) => void) | null;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'pail-fit': PailFitAttributes & CommonProps<IntrinsicElements> & { ref?: Ref };
    }
  }
}
