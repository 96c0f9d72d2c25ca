import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Reading, Unit } from '#wasm/page';
import { Address } from '../engine/address.ts';
import { Form, LOAD_NAMES, NAMES, PLAIN } from '../engine/form.ts';
import { english, findLanguage, LANGUAGES, type Language } from '../engine/languages.ts';
import { LayerSearch } from '../engine/layer-search.ts';
import { warmUp } from '../engine/pool.ts';
import { type Preferences, preferences } from '../engine/preferences.ts';
import { loadPage } from '../engine/wasm.ts';
import { UNITS, Words } from '../engine/words.ts';
import { announcement, answer, instructions } from '../features/layer/answer.ts';
import { question } from '../features/layer/question.ts';
import type { Context, View } from '../ui/context.ts';
import { element } from '../ui/define.ts';
import { controls } from '../ui/styles/controls.ts';
import { theme } from '../ui/styles/theme.ts';
import { masthead } from './masthead.ts';
import { panels } from './panels.ts';
import { layout } from './styles.ts';

/** A question that arrives with one of these is about an order, so its load plan is shown. */
const GOODS = ['height', 'weight', 'quantity'];

/**
 * The calculator. docs/embedding.md has the whole contract.
 *
 * Attributes: the values of the question (`pallet`, `diameter` or `count`, `gap`, `margin` and those of the
 * load), where a length without a unit is in mm; `lang`; `units` (`mm`, `cm` or `in`); `compact`; `app-url`,
 * where shared links lead; and `app`, with which it is the whole page, keeps the question in the URL and
 * remembers unit and language. Changing one asks again.
 *
 * Events, which bubble out of the shadow root: `pailfit-result` with the answer as its detail, several times
 * and last with `final: true`; `pailfit-error` with `{ field, message }`, where `field` is null if the input
 * is not at fault.
 *
 * CSS variables: `--pailfit-brand`, `-on-brand`, `-background`, `-text`, `-pallet`, `-bucket` and `-font`.
 */
@element('pail-fit')
export class PailFit extends LitElement {
  static override styles = [theme, controls, layout];

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: Lit prepares the class that this getter is called on.
    return [...super.observedAttributes, ...NAMES, 'lang', 'units', 'compact', 'app-url'];
  }

  /** A portal's own bucket list: an array, or as an attribute its JSON. docs/lists.md has the shape. */
  @property() products: unknown;

  private givenProducts: Context['products'];
  private readonly form = new Form();
  private readonly address = new Address();
  private readonly view: View = { prefersRows: false, showsDetails: false, unfolded: new Set() };
  private readonly search = new LayerSearch({
    changed: () => this.requestUpdate(),
    answered: (record) => {
      this.fire('pailfit-result', record);
      // No sooner: the common first question needs no solver, and should not share the link with one.
      if (record.final) warmUp();
    },
    refused: (errors) => {
      if (errors.some(({ field }) => LOAD_NAMES.includes(field))) this.view.unfolded.add('load');
      for (const { field, message } of errors) {
        this.fire('pailfit-error', { field, message: this.words.message(message) });
      }
    },
    failed: ({ message }) => this.fire('pailfit-error', { field: null, message }),
  });
  private words = new Words('en', 'mm', english);
  private reportedUnit: string | undefined;
  private wantedLanguage: Language | undefined;
  /** Whether the wasm has loaded, without which nothing can be read or drawn. */
  private isReady = false;
  private isQuestionNew = true;

  private get isApp(): boolean {
    return this.hasAttribute('app');
  }

  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (name === 'lang') void this.chooseLanguage(this.defaultLanguage());
    if (name === 'units') this.takeUnit(value ?? 'mm');
    if (NAMES.includes(name)) this.set({ [name]: value ?? undefined }, this.attributeReading());
    if (GOODS.includes(name) && value) this.view.unfolded.add('load');
    super.attributeChangedCallback(name, before, value);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.isApp) addEventListener('popstate', this.followAddress);
    if (this.isApp && !this.hasUpdated) {
      this.followAddress();
      const [asked, remembered] = [this.address.preferences, preferences.read()];
      for (const unit of [remembered.units, asked.units]) if (unit) this.takeUnit(unit);
      this.wantedLanguage = findLanguage([asked.lang]) ?? remembered.lang ?? this.wantedLanguage;
    }
    void this.start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('popstate', this.followAddress);
    this.isQuestionNew ||= !this.search.answered?.reply.isFinal || this.search.progress !== undefined;
    this.search.abandon();
  }

  private readonly followAddress = (): void => {
    this.address.read(this.form, (name) => this.getAttribute(name));
    if (GOODS.some((name) => this.form.entry(name).text)) this.view.unfolded.add('load');
    this.set({});
  };

  /** For the user's own choice, as opposed to the host's or the browser's. */
  private remember<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
    if (!this.isApp) return;
    preferences.update(() => ({ [name]: value }));
    this.address.forget(name);
  }

  private readonly pickLanguage = (language: Language): void => {
    this.remember('lang', language);
    void this.chooseLanguage(language);
  };

  private readonly pickUnit = (unit: Unit): void => {
    this.remember('units', unit);
    this.chooseUnit(unit);
  };

  /** The app itself; for a widget, the page that its host names, or else the one beside its script. */
  private get appUrl(): string {
    if (this.isApp) return location.href.replace(/[?#].*/, '');
    const named = this.getAttribute('app-url');
    // A link resolves an address without throwing on a bad one.
    const link = Object.assign(document.createElement('a'), { href: named ?? '' });
    return named && link.host ? link.href : import.meta.url.replace(/[^/]*$/, '');
  }

  private async start(): Promise<void> {
    try {
      await Promise.all([loadPage(), this.chooseLanguage(this.wantedLanguage ?? this.defaultLanguage())]);
      this.isReady = true;
      this.search.failure = undefined;
    } catch (error) {
      this.search.failure = error as Error;
      this.fire('pailfit-error', { field: null, message: this.search.failure.message });
    }
    this.requestUpdate();
  }

  /** The app's own page is in whatever language its reader is; a widget speaks its host's. */
  private defaultLanguage(): Language {
    const declared = this.isApp ? this.lang : this.closest('[lang]')?.getAttribute('lang');
    return findLanguage([declared, ...navigator.languages]) ?? 'en';
  }

  /** Programs write a decimal point in any language, so only a comma depends on the host's. */
  private attributeReading(): Reading {
    const declared = findLanguage([this.closest('[lang]')?.getAttribute('lang')]);
    return declared ? { unit: 'mm', notation: declared === 'en' ? 'commaGroups' : 'spaceGroups' } : PLAIN;
  }

  private readonly chooseLanguage = async (language: Language): Promise<void> => {
    this.wantedLanguage = language;
    // If its texts cannot be had, the language that is showing stays.
    const loaded = await LANGUAGES[language].load().catch(() => undefined);
    if (loaded && this.wantedLanguage === language)
      this.words = new Words(language, this.words.unit, loaded.default);
    if (this.isApp) document.documentElement.lang = this.words.language;
    this.requestUpdate();
  };

  /** From an attribute or the address. After an unknown one, the unit that is showing stays. */
  private takeUnit(text: string): void {
    const unit = UNITS.find((unit) => unit === (text.trim().toLowerCase() || 'mm'));
    if (unit) this.chooseUnit(unit);
    else this.view.unknownUnit = text;
  }

  private readonly chooseUnit = (unit: Unit): void => {
    this.view.unknownUnit = undefined;
    this.words = new Words(this.words.language, unit, this.words.texts);
    this.requestUpdate();
  };

  private readonly set: Context['set'] = (values, reading = this.words.reading) => {
    for (const [name, text] of Object.entries(values)) this.form.set(name, text, reading);
    // At once, or the old search could still report before the next render.
    this.search.abandon();
    this.isQuestionNew = true;
    this.requestUpdate();
  };

  private fire(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  /** Once for each value, and no sooner than it can be said in the right language. */
  private reportUnknownUnit(): void {
    const value = this.view.unknownUnit;
    if (!this.isReady || value === this.reportedUnit) return;
    this.reportedUnit = value;
    if (value)
      this.fire('pailfit-error', { field: 'units', message: this.words.say('page.unknownUnit', { value }) });
  }

  /** Asking here makes one question of several changes in a row. */
  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('products')) this.givenProducts = this.products ? { given: this.products } : undefined;
    this.reportUnknownUnit();
    if (!this.isReady || !this.isQuestionNew || !this.isConnected) return;
    this.isQuestionNew = false;
    const entries = this.form.entries();
    this.search.ask(entries);
    if (this.isApp) this.address.write(entries);
  }

  private context(): Context {
    const { words, form, search, view, set, appUrl } = this;
    const { answered } = search;
    const shown =
      answered?.reply.linked ?? (view.prefersRows ? answered?.reply.rows : undefined) ?? answered?.reply.best;
    const refresh = (): void => this.requestUpdate();
    return {
      words,
      form,
      search,
      view,
      answered,
      shown,
      isStale: search.errors.length > 0,
      appUrl,
      products: this.givenProducts,
      set,
      refresh,
    };
  }

  protected override render(): TemplateResult {
    const { words, isApp } = this;
    return html`<div class="frame" lang=${words.language}>
      ${isApp ? masthead(words, this.pickLanguage) : nothing}
      <div role=${isApp ? 'main' : nothing}>${this.failure()} ${this.body()}</div>
    </div>`;
  }

  private body(): TemplateResult | typeof nothing {
    if (!this.isReady) {
      return this.search.failure ? nothing : html`<p class="loading">${this.words.say('page.loading')}</p>`;
    }
    const context = this.context();
    const isFull = !this.hasAttribute('compact');
    return html`<div class="calculator">
        ${question(context, this.pickUnit)} ${answer(context, isFull)} ${isFull ? instructions(context) : nothing}
      </div>
      <p class="unseen" role="status">${announcement(context)}</p>
      ${isFull ? panels(context) : nothing}`;
  }

  private failure(): TemplateResult | typeof nothing {
    const { words, search } = this;
    if (!search.failure) return nothing;
    const retry = (): void => {
      this.isQuestionNew = true;
      void this.start();
    };
    return html`<div class="notice" role="alert">
      <p>${words.say(this.isReady ? 'page.searchFailed' : 'page.loadFailed')}</p>
      <p class="hint" lang="en">${search.failure.message}</p>
      <button @click=${retry}>${words.say('page.retry')}</button>
    </div>`;
  }
}
