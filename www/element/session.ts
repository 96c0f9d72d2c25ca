/** The state of one element, and every way to change it. The element renders it, and changes nothing. */

import { type Entries, type Reading, shownLength, type Unit } from '#wasm/page';
import type { ViewName } from '../engine/address.ts';
import { AdviceSearch } from '../engine/advice-search.ts';
import { Refusal } from '../engine/ask.ts';
import { exactText, namesIn, PLAIN, PRODUCT_NAMES, TERM_NAMES } from '../engine/fields.ts';
import { Form, GOODS, USUAL_MARGIN } from '../engine/form.ts';
import { english, LANGUAGES, type Language } from '../engine/languages.ts';
import { LayerSearch } from '../engine/layer-search.ts';
import { ListProblem, readGiven } from '../engine/list/format.ts';
import { OrderDraft } from '../engine/order/draft.ts';
import { readGivenLines } from '../engine/order/given.ts';
import { warmUp } from '../engine/pool.ts';
import { type Changes, only, Values } from '../engine/values.ts';
import { UNITS, Words } from '../engine/words.ts';
import type { Context, View } from '../ui/context.ts';
import { pickedProduct } from '../ui/picked-product.ts';
import { SEND } from '../ui/send/button.ts';
import { Typing } from './typing.ts';

export interface SessionHost {
  refresh(): void;
  fire(type: string, detail: unknown): void;
  hasAttribute(name: string): boolean;
  orderEdited(): void;
}

export class Session {
  words = new Words('en', 'mm', english);
  readonly form = new Form();
  readonly view: View = {
    name: 'layer',
    prefersRows: false,
    unfolded: new Set(),
    reference: '',
    paper: /-(US|CA)$/i.test(navigator.language) ? 'letter' : 'a4',
  };
  readonly order: OrderDraft;
  readonly search: LayerSearch;
  /** Whether the form has changed since it was last asked. */
  isQuestionNew = true;
  private readonly advice: AdviceSearch;
  private readonly typing: Typing;
  private products: Context['products'];
  private wantedLanguage: Language | undefined;
  private isOrderGiven = false;

  constructor(private readonly host: SessionHost) {
    const { refresh, fire } = host;
    this.typing = new Typing(refresh);
    this.advice = new AdviceSearch({ changed: refresh, bettered: () => this.askAgain() });
    this.search = new LayerSearch({
      changed: refresh,
      answered: (record) => {
        fire('pailfit-result', record);
        // No sooner: the common first question needs no solver, and should not share the link with one.
        if (record.final) warmUp();
      },
      refused: (errors) => {
        for (const { field, message } of errors)
          fire('pailfit-error', { field, message: this.words.message(message) });
      },
      failed: ({ message }) => fire('pailfit-error', { field: null, message }),
    });
    const layer = { form: this.form, set: this.set, bucket: () => this.bucket(), terms: () => this.terms() };
    this.order = new OrderDraft(layer, () => {
      this.typing.forget();
      // It stands above the fields, and would come and go with each new plan.
      this.view.unfolded.delete(SEND);
      host.orderEdited();
      refresh();
    });
  }

  readonly set = (changes: Changes, reading: Reading = this.words.reading): void => {
    this.typing.forget();
    this.form.change(changes, reading);
    const names = Object.keys(changes);
    // What only a template shows changes no answer.
    if (names.length > 0 && names.every((name) => namesIn('floor').includes(name))) this.host.refresh();
    else this.askAgain();
  };

  askAgain(): void {
    // At once, or the old search could still report before the next render.
    this.search.abandon();
    this.isQuestionNew = true;
    this.host.refresh();
  }

  /** A host's attribute. One that speaks of an order opens on its pallets, as a link does. */
  give(name: string, text: string | undefined, reading: Reading): void {
    const hadGoods = this.form.hasGoods;
    this.form.set(name, text, reading);
    this.order.giveTerm(name, text, reading);
    if (!hadGoods && this.form.hasGoods && GOODS.includes(name) && !this.order.hasOwnLines) {
      this.order.followLayer();
      if (!this.host.hasAttribute('view')) this.view.name = 'order';
    }
    this.askAgain();
  }

  giveOrder(given: unknown): void {
    const isRemoved = given === undefined || given === null;
    if (isRemoved && !this.isOrderGiven) return;
    try {
      this.order.give(isRemoved ? [] : readGivenLines(given), this.isOrderGiven);
    } catch (error) {
      const [refused] = error instanceof Refusal ? error.errors : [];
      if (!refused) throw error;
      this.order.give([], this.isOrderGiven);
      this.order.problem = refused.message;
      this.host.fire('pailfit-error', { field: 'order', message: this.words.message(refused.message) });
    }
    this.isOrderGiven = !isRemoved;
    this.view.name = isRemoved ? 'layer' : 'order';
  }

  giveProducts(given: unknown): void {
    try {
      this.products = given ? readGiven(given) : undefined;
    } catch (error) {
      if (!(error instanceof ListProblem)) throw error;
      this.products = error;
      this.host.fire('pailfit-error', { field: 'products', message: this.words.message(error.said) });
    }
  }

  readonly show = (name: ViewName): void => {
    if (name === 'order') this.order.begin(this.form.hasGoods);
    this.typing.forget();
    this.view.name = name;
    this.view.unfolded.delete(SEND);
    this.host.refresh();
  };

  /** If its texts cannot be had, the language that is showing stays. */
  async chooseLanguage(language: Language): Promise<void> {
    this.wantedLanguage = language;
    const loaded = await LANGUAGES[language].load().catch(() => undefined);
    if (loaded && this.wantedLanguage === language)
      this.words = new Words(language, this.words.unit, loaded.default);
    this.host.refresh();
  }

  /** From an attribute or the address. After an unknown one, the unit that is showing stays. */
  giveUnit(text: string): void {
    const unit = UNITS.find((unit) => unit === (text.trim().toLowerCase() || 'mm'));
    this.view.unknownUnit = unit ? undefined : text;
    this.words = new Words(this.words.language, unit ?? this.words.unit, this.words.texts);
    this.host.refresh();
  }

  chooseUnit(unit: Unit): void {
    this.giveUnit(unit);
    this.typing.reread(this.words.reading);
  }

  /** Starts the work that the state calls for. Doing so before a render makes one question of several changes. */
  work(): void {
    const { search } = this;
    if (this.isQuestionNew) search.ask(this.form.entries());
    this.isQuestionNew = false;
    const { shown } = this;
    if (search.answered && shown && this.view.name === 'layer') {
      this.advice.advise(search.answered, shown, this.words.unit, search.isStopped);
    }
  }

  /** Until the next `work`. */
  rest(): void {
    const { search } = this;
    this.isQuestionNew ||= !search.answered?.reply.isFinal || search.progress !== undefined;
    search.abandon();
    this.advice.abandon();
  }

  context(ofElement: Pick<Context, 'appUrl' | 'isCompact' | 'chooseUnit'>): Context {
    const { words, form, search, advice, order, view, shown, products, set, show, typing } = this;
    return {
      ...ofElement,
      ...{ words, form, search, advice, order, view, shown, products, set, show },
      answered: search.answered,
      errors: search.errors,
      isStale: search.errors.length > 0,
      isTyping: typing.isUnderWay,
      noteTyping: typing.note,
      bucket: () => new Values(this.bucket()),
      fire: this.host.fire,
      refresh: this.host.refresh,
    };
  }

  private get shown(): Context['shown'] {
    const reply = this.search.answered?.reply;
    return reply?.linked ?? (this.view.prefersRows ? reply?.rows : undefined) ?? reply?.best;
  }

  /** Where the count is given, the bucket is the widest that was found. */
  private bucket(): Entries {
    const { form, shown } = this;
    const widest = (): string =>
      shown ? exactText('diameter', shownLength(shown.diameter, 'mm', 'down')) : '';
    return [
      { name: 'name', text: pickedProduct(this)?.name ?? '', reading: PLAIN },
      form.given === 'diameter'
        ? form.entry('diameter')
        : { name: 'diameter', text: widest(), reading: PLAIN },
      ...PRODUCT_NAMES.map((name) => form.entry(name)),
    ];
  }

  /** What one bucket can bear is no limit for the others, unless the host says so. */
  private terms(): Entries {
    const isOfBucket = this.order.followsLayer || this.view.product !== undefined;
    const isTerm = (name: string): boolean =>
      !isOfBucket || !PRODUCT_NAMES.includes(name) || this.host.hasAttribute(name);
    return only(this.form.entries(), [...TERM_NAMES.filter(isTerm), USUAL_MARGIN]);
  }
}
