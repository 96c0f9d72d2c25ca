/** The order as the user has it so far, complete or not. */

import { type Entries, type Message, mostOrderLines, type Reading } from '#wasm/page';
import { exactText, PLAIN, PRODUCT_NAMES, TERM_NAMES } from '../fields.ts';
import { Form, USUAL_MARGIN, withUsualMargin } from '../form.ts';
import { type Changes, only, Values } from '../values.ts';
import { message } from '../words.ts';
import { fromSaved, type SavedOrder, toSaved } from './format.ts';

/** What a new order starts with. */
export const USUAL_LIMITS = { 'max-height': exactText('max-height', 1800), vehicle: 'trailer' };

export function tooMany(count: number): Message | undefined {
  const most = mostOrderLines();
  return count > most ? message('order.tooManyLines', { count, most }) : undefined;
}

export class Line extends Values {
  private static count = 0;

  constructor(
    entries: Entries,
    /** Stays the same while the line is edited. */
    readonly id = ++Line.count,
  ) {
    super(entries);
  }
}

/** The Layer view, whose bucket can be an order's one line. */
export interface LayerAccess {
  readonly form: Form;
  /** The name, the diameter, and what else is said of the product. */
  bucket(): Entries;
  /** The values that hold for any product. */
  terms(): Entries;
  set(changes: Changes, reading: Reading): void;
}

export class OrderDraft {
  /**
   * The order is the Layer's bucket, and both views edit the same values. That is how a link or a host asks for
   * a load plan. It lasts until the order gets a name or a second line.
   */
  followsLayer = false;
  /** Why the lines that came from a link, a host or a sheet were not taken. */
  problem: Message | undefined;
  private ownLines: Line[] = [];
  private ownTerms: Form | undefined;
  /** Until it has, its terms are only a copy of the Layer's, which is made anew at each visit. */
  private hasBegun = false;

  constructor(
    private readonly layer: LayerAccess,
    /** After each change by the user. */
    private readonly edited: () => void,
  ) {}

  get lines(): readonly Line[] {
    return this.followsLayer ? [new Line(this.layer.bucket(), 0)] : this.ownLines;
  }

  get terms(): Form {
    return (this.followsLayer ? undefined : this.ownTerms) ?? this.layer.form;
  }

  get hasOwnLines(): boolean {
    return this.ownLines.some((line) => line.entries().length > 0);
  }

  termEntries(): Entries {
    return this.terms === this.layer.form
      ? this.layer.terms()
      : only(this.terms.entries(), [...TERM_NAMES, USUAL_MARGIN]);
  }

  saved(): SavedOrder {
    return { terms: toSaved(this.termEntries()), lines: this.lines.map((line) => toSaved(line.entries())) };
  }

  restore({ terms, lines }: SavedOrder): void {
    [this.followsLayer, this.problem] = [false, undefined];
    this.ownLines = lines.map((line) => new Line(fromSaved(line)));
    this.ownTerms = lines.length > 0 ? new Form(fromSaved(terms)) : undefined;
    this.hasBegun = lines.length > 0;
  }

  /** For a host's lines. Its pallet and limits are the element's attributes. */
  give(lines: Entries[], keepsTerms: boolean): void {
    const terms = keepsTerms && this.ownTerms ? this.ownTerms : this.layerTerms();
    if (!Object.keys(USUAL_LIMITS).some((name) => terms.wasSet(name))) terms.change(USUAL_LIMITS, PLAIN);
    [this.followsLayer, this.problem, this.ownTerms, this.hasBegun] = [false, undefined, terms, true];
    this.ownLines = lines.map((line) => new Line(line));
  }

  /** For a host's attribute. */
  giveTerm(name: string, text: string | undefined, reading: Reading): void {
    if (TERM_NAMES.includes(name)) this.ownTerms?.set(name, text, reading);
  }

  followLayer(): void {
    [this.followsLayer, this.problem, this.ownLines, this.ownTerms] = [true, undefined, [], undefined];
  }

  /** On coming to the Order view: an order that has not begun takes the Layer's pallet, and the usual limits. */
  begin(takesBucket: boolean): void {
    if (this.followsLayer || this.hasOwnLines || (this.hasBegun && this.ownTerms && !takesBucket)) return;
    if (takesBucket) this.followLayer();
    else this.ownTerms = this.layerTerms();
    const unset = Object.entries(USUAL_LIMITS).filter(([name]) => !this.terms.wasSet(name));
    this.changeTerms(Object.fromEntries(unset), PLAIN);
  }

  /** Gives the order its own copy of the Layer's bucket, so that the Layer is free for another question. */
  detach(): void {
    if (!this.followsLayer) return;
    [this.ownLines, this.ownTerms, this.followsLayer] = [
      [...this.lines],
      new Form(this.termEntries()),
      false,
    ];
    this.hasBegun = true;
    const own = PRODUCT_NAMES.filter((name) => !this.terms.wasSet(name));
    this.layer.set(Object.fromEntries(own.map((name) => [name, undefined])), PLAIN);
  }

  setTerms(changes: Changes, reading: Reading): void {
    this.changeTerms(changes, reading);
    this.hasBegun = true;
    this.edited();
  }

  setLine(id: number, changes: Changes, reading: Reading): void {
    if ('name' in changes) this.detach();
    if (this.followsLayer) this.layer.set(changes, reading);
    else this.ownLines.find((line) => line.id === id)?.change(changes, reading);
    if ('diameter' in changes) this.terms.endSuggestedOverhang();
    this.edited();
  }

  /** Lines that are still blank make way. Returns the new ones: none, if they are too many. */
  add(lines: Entries[]): Line[] {
    this.detach();
    this.begin(false);
    const kept = this.ownLines.filter((line) => line.entries().length > 0);
    this.problem = tooMany(kept.length + lines.length);
    const added = this.problem ? [] : lines.map((entries) => new Line(entries));
    [this.ownLines, this.hasBegun] = [[...kept, ...added], true];
    this.terms.endSuggestedOverhang();
    this.edited();
    return added;
  }

  remove(id: number): void {
    this.detach();
    [this.ownLines, this.problem] = [this.ownLines.filter((line) => line.id !== id), undefined];
    this.edited();
  }

  /** A new order. One customer's limits, overhang or vehicle must not slip into the next quote. */
  clear(): void {
    this.detach();
    this.restore({ terms: {}, lines: [] });
    this.begin(false);
    this.edited();
  }

  private changeTerms(changes: Changes, reading: Reading): void {
    if (this.terms === this.layer.form) this.layer.set(changes, reading);
    else this.terms.change(changes, reading);
  }

  private layerTerms(): Form {
    return new Form(withUsualMargin(this.layer.terms()));
  }
}
