import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Reading, Unit } from '#wasm/page';
import { VIEWS, type ViewName } from '../engine/address.ts';
import { NAMES, PLAIN } from '../engine/fields.ts';
import { findLanguage, type Language } from '../engine/languages.ts';
import { loadDocuments, loadPage } from '../engine/wasm.ts';
import { layerStyles } from '../features/layer/styles.ts';
import { layerView } from '../features/layer/view.ts';
import { moreStyles } from '../features/more/styles.ts';
import { moreView } from '../features/more/view.ts';
import { orderMeanwhile } from '../features/order/meanwhile.ts';
import type { Context } from '../ui/context.ts';
import { element } from '../ui/define.ts';
import { onDemand } from '../ui/on-demand.ts';
import { controls } from '../ui/styles/controls.ts';
import { theme } from '../ui/styles/theme.ts';
import { AppMemory } from './app-memory.ts';
import { brand, viewBar } from './masthead.ts';
import { Session } from './session.ts';
import { siteAddress } from './site-address.ts';
import { frameStyles } from './styles.ts';

const orderView = onDemand(
  async () => (await Promise.all([import('../features/order/view.ts'), loadDocuments()]))[0],
  orderMeanwhile,
);
const productsView = onDemand(() => import('../features/products/view.ts'));

/**
 * The calculator, in three views: Layer, Order and Products. docs/embedding.md has the whole contract.
 *
 * Attributes: the values of the question (`pallet`, `diameter` or `count`, `gap`, `margin` and those of the
 * load), where a length without a unit is in mm; `view`; `lang`; `units` (`mm`, `cm` or `in`); `compact`;
 * `app-url`, where shared links lead; and `app`, with which it is the whole page, keeps its place in the URL and
 * remembers order, unit and language. Changing one asks again. Properties: `order` and `products`.
 *
 * Events, which bubble out of the shadow root: `pailfit-result` with a layer's answer as its detail, and
 * `pailfit-order` with an order's plan, each several times and last with `final: true`; `pailfit-error` with
 * `{ field, message }`, where `field` is null if the input is not at fault.
 *
 * CSS variables: `--pailfit-brand`, `-on-brand`, `-background`, `-text`, `-pallet`, `-bucket` and `-font`.
 */
@element('pail-fit')
export class PailFit extends LitElement {
  static override styles = [theme, controls, frameStyles, layerStyles, moreStyles];

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: Lit prepares the class that this getter is called on.
    return [...super.observedAttributes, ...NAMES, 'view', 'lang', 'units', 'compact', 'app-url'];
  }

  /** A portal's own bucket list: an array, or as an attribute its JSON. docs/lists.md has the shape. */
  @property() products: unknown;
  /** The lines of an order: an array, or as an attribute its JSON. Setting it opens the Order view. */
  @property() order: unknown;

  private readonly session: Session = new Session({
    refresh: () => this.requestUpdate(),
    fire: (type, detail) => this.fire(type, detail),
    hasAttribute: (name) => this.hasAttribute(name),
    orderEdited: () => this.memory?.storeOrder(),
  });
  /** Only the app has one. */
  private memory: AppMemory | undefined;
  /** Whether the wasm has loaded, without which nothing can be read, said or drawn. */
  private isReady = false;
  /** The properties that were set since they were last read. */
  private readonly unread = new Set<PropertyKey>();
  /** A view stays in the page once it was opened, so that its work goes on. */
  private readonly opened = new Set<ViewName>();
  private reportedUnit: string | undefined;

  private get isApp(): boolean {
    return this.hasAttribute('app');
  }

  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    const { session } = this;
    if (name === 'lang') void session.chooseLanguage(this.language([]));
    if (name === 'units') session.giveUnit(value ?? 'mm');
    if (name === 'view') this.unread.add('view');
    if (NAMES.includes(name)) session.give(name, value ?? undefined, this.attributeReading());
    super.attributeChangedCallback(name, before, value);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.isApp) addEventListener('popstate', this.followAddress);
    void this.start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('popstate', this.followAddress);
    this.session.rest();
  }

  private readonly followAddress = async (): Promise<void> =>
    this.memory?.open((name) => this.getAttribute(name));

  private async start(): Promise<void> {
    const { session } = this;
    if (this.isApp) this.memory ??= new AppMemory(session);
    const { units = [], lang = [] } = this.isReady ? {} : (this.memory?.preferences ?? {});
    for (const unit of units) if (unit) session.giveUnit(unit);
    try {
      const language = this.isReady ? session.words.language : this.language(lang);
      await Promise.all([loadPage(), session.chooseLanguage(language)]);
      if (!this.isReady) await this.followAddress();
      [this.isReady, session.search.failure] = [true, undefined];
    } catch (error) {
      session.search.failure = error as Error;
      this.fire('pailfit-error', { field: null, message: session.search.failure.message });
    }
    this.requestUpdate();
  }

  /** The app's own page is in whatever language its reader is; a widget speaks its host's. */
  private language(preferred: (string | undefined)[]): Language {
    const declared = this.isApp ? this.lang : this.closest('[lang]')?.getAttribute('lang');
    return findLanguage([...preferred, declared, ...navigator.languages]) ?? 'en';
  }

  /** Programs write a decimal point in any language, so only a comma depends on the host's. */
  private attributeReading(): Reading {
    const declared = findLanguage([this.closest('[lang]')?.getAttribute('lang')]);
    return declared ? { unit: 'mm', notation: declared === 'en' ? 'commaGroups' : 'spaceGroups' } : PLAIN;
  }

  private readonly chooseLanguage = (language: Language): void => {
    this.memory?.remember('lang', language);
    void this.session.chooseLanguage(language);
  };

  private readonly chooseUnit = (unit: Unit): void => {
    this.memory?.remember('units', unit);
    this.session.chooseUnit(unit);
  };

  private get appUrl(): string | undefined {
    return this.isApp ? location.href.replace(/[?#].*/, '') : siteAddress(this.getAttribute('app-url'));
  }

  private fire(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  /** The host's values are read no sooner than their faults can be said in the right language. */
  protected override willUpdate(changed: PropertyValues): void {
    const { session, unread } = this;
    for (const name of changed.keys()) unread.add(name);
    if (!this.isReady || !this.isConnected) return;
    if (unread.delete('products')) session.giveProducts(this.products);
    if (unread.delete('order')) session.giveOrder(this.order);
    if (unread.delete('view') && !this.isApp)
      session.show(VIEWS.find((it) => it === this.getAttribute('view')) ?? 'layer');
    const value = session.view.unknownUnit;
    if (value && value !== this.reportedUnit) {
      this.fire('pailfit-error', {
        field: 'units',
        message: session.words.say('page.unknownUnit', { value }),
      });
    }
    this.reportedUnit = value;
    // A compact widget has no way to another view, so it leaves the Layer only for a host's own order.
    if (this.hasAttribute('compact') && !this.order && !this.hasAttribute('view'))
      session.view.name = 'layer';
    this.opened.add(session.view.name);
    session.work();
    this.memory?.writeAddress();
    if (this.isApp) document.documentElement.lang = session.words.language;
  }

  protected override render(): TemplateResult {
    const { isApp, session, appUrl, chooseUnit } = this;
    const { words } = session;
    const isCompact = this.hasAttribute('compact');
    const context = this.isReady ? session.context({ appUrl, isCompact, chooseUnit }) : undefined;
    const loading = session.search.failure
      ? nothing
      : html`<p class="loading">${words.say('page.loading')}</p>`;
    return html`<div class="frame" lang=${words.language}>
      <div class="masthead" role=${isApp ? 'banner' : nothing}>
        ${isApp ? brand(words, this.chooseLanguage) : nothing} ${context && !isCompact ? viewBar(context, isApp) : nothing}
      </div>
      <div class="page" role=${isApp ? 'main' : nothing}>${this.failure()} ${context ? this.views(context) : loading}</div>
    </div>`;
  }

  private views(context: Context): TemplateResult {
    const { words, view, isCompact } = context;
    const value = view.unknownUnit;
    return html`${value ? html`<p class="notice" role="alert">${words.say('page.unknownUnit', { value })}</p>` : nothing}
      ${view.name === 'layer' ? [layerView(context), isCompact ? nothing : moreView(context)] : nothing}
      ${this.opened.has('order') ? orderView(context) : nothing} ${this.opened.has('products') ? productsView(context) : nothing}`;
  }

  private failure(): TemplateResult | typeof nothing {
    const { words, search } = this.session;
    if (!search.failure) return nothing;
    const retry = (): void => {
      this.session.isQuestionNew = true;
      void this.start();
    };
    return html`<div class="notice failure" role="alert">
      <p>${words.say(this.isReady ? 'page.searchFailed' : 'page.loadFailed')}</p>
      <p class="hint" lang="en">${search.failure.message}</p>
      <button @click=${retry}>${words.say('page.retry')}</button>
    </div>`;
  }
}
