/** The types of `pailfit/element`. Importing it registers `<pail-fit>`, which is driven by its attributes. */

import type { Answer } from './api.js';

export interface ErrorDetail {
  /** The value that cannot be used, or null if the calculator itself failed. */
  field: string | null;
  message: string;
}

declare global {
  interface HTMLElementTagNameMap {
    'pail-fit': HTMLElement;
  }

  /** Both events bubble, so they can be heard on any ancestor, the document and the window. */
  interface GlobalEventHandlersEventMap {
    'pailfit-result': CustomEvent<Answer>;
    'pailfit-error': CustomEvent<ErrorDetail>;
  }
}
