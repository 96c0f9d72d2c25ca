import type { Product } from '#wasm/documents';
import type { Offer, Reading } from '#wasm/page';
import type { Form } from '../engine/form.ts';
import type { Answered, LayerSearch } from '../engine/layer-search.ts';
import type { Words } from '../engine/words.ts';

/** What the user has chosen to look at. Change it, then call `refresh`. */
export interface View {
  prefersRows: boolean;
  showsDetails: boolean;
  /** Ids of the parts that are unfolded. */
  unfolded: Set<string>;
  /** What the host or the address gave as `units`, if that is no unit. */
  unknownUnit?: string | undefined;
  /** The product that was last picked from a list. */
  product?: Product;
}

/** All that a view or a panel gets from the element. It is made anew for each render. */
export interface Context {
  words: Words;
  form: Form;
  search: LayerSearch;
  view: View;
  /** The last good answer, and which of its layouts is on screen. Both keep their identity until they change. */
  answered: Answered | undefined;
  shown: Offer | undefined;
  /** Whether the input has gone bad since that answer. */
  isStale: boolean;
  /** The page that links lead to. */
  appUrl: string;
  /** A portal's own list, not yet checked. It keeps its identity until it is set again. */
  products: { given: unknown } | undefined;
  /** Changes values and asks again. By default they are read as if typed; numbers in mm need `PLAIN`. */
  set(values: Readonly<Record<string, string | undefined>>, reading?: Reading): void;
  refresh(): void;
}
