/** What only the app keeps: its place in the address, and on the device the order, the unit and the language. */

import { Address } from '../engine/address.ts';
import { tooMany } from '../engine/order/draft.ts';
import { type SavedOrder, storedOrder, unpackOrder } from '../engine/order/format.ts';
import { type Preferences, preferences } from '../engine/preferences.ts';
import { message } from '../engine/words.ts';
import type { Session } from './session.ts';

export class AppMemory {
  private readonly address = new Address();
  /** While a link's order is being unpacked, the address must not be written over. */
  private opening: object | undefined;

  constructor(private readonly session: Session) {}

  /** What the address asks for holds for this visit, and goes before what the user once chose. */
  get preferences(): Record<keyof Preferences, (string | undefined)[]> {
    const [asked, remembered] = [this.address.preferences, preferences.read()];
    return { units: [remembered.units, asked.units], lang: [asked.lang, remembered.lang] };
  }

  /** For the user's own choice, as opposed to the host's or the browser's. */
  remember<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
    preferences.update(() => ({ [name]: value }));
    this.address.forget(name);
  }

  /** Shows what the address holds. An order from a link replaces the stored one only once it is edited. */
  async open(attribute: (name: string) => string | null): Promise<void> {
    const { session } = this;
    const { form, order, view } = session;
    const opening = {};
    this.opening = opening;
    const { view: name, order: packed } = this.address.read(form, attribute);
    const unpacked = packed === null ? undefined : await unpackOrder(packed);
    const linked = unpacked && !tooMany(unpacked.lines.length) ? unpacked : undefined;
    if (this.opening !== opening) return;
    const stored = storedOrder.read();
    if (packed !== null) order.restore(linked ?? { terms: {}, lines: [] });
    else if (name === 'order' && form.hasGoods) order.followLayer();
    else if (stored.lines.length > 0 || order.followsLayer) order.restore(stored);
    if (packed !== null && !linked) order.problem = message('order.damagedLink');
    if (name === 'order') order.begin(false);
    view.name = name;
    this.address.settle(form.entries(), name, this.linkedOrder);
    this.opening = undefined;
    session.askAgain();
  }

  writeAddress(): void {
    const { form, view } = this.session;
    if (!this.opening) void this.address.write(form.entries(), view.name, this.linkedOrder);
  }

  storeOrder(): void {
    storedOrder.update(() => this.session.order.saved());
  }

  private get linkedOrder(): SavedOrder | undefined {
    const { order, view } = this.session;
    return view.name === 'order' && order.hasOwnLines ? order.saved() : undefined;
  }
}
