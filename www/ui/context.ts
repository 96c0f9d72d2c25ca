import type { Paper, Product } from '#wasm/documents';
import type { InputError, LayoutReply, Reading, Unit } from '#wasm/page';
import type { ViewName } from '../engine/address.ts';
import type { AdviceSearch } from '../engine/advice-search.ts';
import type { Form } from '../engine/form.ts';
import type { Answered, LayerSearch } from '../engine/layer-search.ts';
import type { ListProblem, SavedList } from '../engine/list/format.ts';
import type { OrderDraft } from '../engine/order/draft.ts';
import type { Changes, Values } from '../engine/values.ts';
import type { Words } from '../engine/words.ts';

/** What the user has chosen to look at. Change it in an event handler, then call `refresh`. */
export interface View {
  name: ViewName;
  prefersRows: boolean;
  /** Ids of the parts that are unfolded. */
  unfolded: Set<string>;
  /** What the host or the address gave as `units`, if that is no unit. */
  unknownUnit?: string | undefined;
  /** The product that was picked for the Layer. */
  product?: Product | undefined;
  /** The id of a line that the user has just asked for, until one of its boxes has the keyboard. */
  lineToFill?: number | undefined;
  /** For every document. */
  reference: string;
  paper: Paper;
}

/** What a field needs: some values, and a way to change them. */
export interface Editing {
  words: Words;
  form: Values;
  errors: readonly InputError[];
  /** By default the texts are read as if typed; `exactText` needs `PLAIN`. */
  set(changes: Changes, reading?: Reading): void;
  /** After a keystroke. If it left a bare length, `reread` sets that again in another unit. */
  noteTyping(reread: ((reading: Reading) => void) | undefined): void;
}

/** All that a view gets from the element. It is made anew for each render, and edits the Layer's question. */
export interface Context extends Editing {
  form: Form;
  search: LayerSearch;
  advice: AdviceSearch;
  order: OrderDraft;
  view: View;
  /** The last good answer, and which of its layouts is on screen. Both keep their identity until they change. */
  answered: Answered | undefined;
  shown: LayoutReply | undefined;
  /** Whether the input has gone bad since that answer. */
  isStale: boolean;
  /** Half a number is often a doubtful one, so questions about it wait for a pause. */
  isTyping: boolean;
  isCompact: boolean;
  /** The page that links lead to. Without one, no link is offered. */
  appUrl: string | undefined;
  /** A portal's own list, which takes the place of the user's. */
  products: SavedList | ListProblem | undefined;
  /** The Layer's bucket, as a line of an order. */
  bucket(): Values;
  show(name: ViewName): void;
  chooseUnit(unit: Unit): void;
  fire(type: 'pailfit-order' | 'pailfit-error', detail: unknown): void;
  refresh(): void;
}

/** Why the layout on screen may not be sent, printed or exported, if it may not. */
export function layoutObstacle({ words, answered, shown, isStale }: Context): string | undefined {
  if (!answered || !shown || isStale) return words.say('share.nothing');
  return answered.reply.doubts.length > 0 ? words.say('doubt.first') : undefined;
}

export function isCountGiven({ answered }: Context): boolean {
  return answered?.entries.some(({ name }) => name === 'count') ?? false;
}
