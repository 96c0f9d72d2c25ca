/** A link to the very same picture, and the layout as files. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { PlainKey } from '../../engine/words.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { layoutLink } from '../../ui/link.ts';
import { controls } from '../../ui/styles/controls.ts';
import { exportLayout, type Format } from './exports.ts';

@element('pail-fit-share')
export class Share extends LitElement {
  static override styles = [
    controls,
    css`
      :host { display: block; max-width: 720px; }
      section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; }
      input { flex: 1 1 180px; color: var(--muted); font-size: 14px; text-overflow: ellipsis; }
      .files { display: flex; flex-wrap: wrap; gap: 14px 40px; }
      [aria-live] { font-size: 14px; font-weight: 600; }
      [aria-live]:empty { position: absolute; }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  /** What came of the last attempt to copy a link. It is not said of a later link. */
  @state() private copied: { link: string; key: PlainKey } | undefined;
  @state() private hasExportFailed = false;

  private async copy(link: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      this.copied = { link, key: 'share.copied' };
    } catch {
      // A frame or a page without HTTPS may have no clipboard.
      const input = this.renderRoot.querySelector('input');
      input?.focus();
      input?.select();
      this.copied = { link, key: 'share.copyByHand' };
    }
  }

  private async save(format: Format): Promise<void> {
    this.hasExportFailed = false;
    await exportLayout(this.context, format).catch(() => {
      this.hasExportFailed = true;
    });
  }

  protected override render(): TemplateResult {
    const { words, shown, isStale } = this.context;
    if (!shown || isStale) return html`<p class="hint">${words.say('share.nothing')}</p>`;
    const link = layoutLink(this.context);
    // It rejects when the user closes the sheet, which is no failure.
    const send = (): Promise<void> =>
      navigator.share({ text: words.message(shown.sentences.summary), url: link }).catch(() => undefined);
    const files = (key: PlainKey, formats: Format[]): TemplateResult =>
      html`<section>
        <h3>${words.say(key)}</h3>
        <div class="row">
          ${formats.map((format) => html`<button @click=${() => this.save(format)}>${format.toUpperCase()}</button>`)}
        </div>
      </section>`;
    return html`<div class="stack">
      <section>
        <div class="row">
          <button class="primary" @click=${() => this.copy(link)}>${words.say('share.copy')}</button>
          ${'share' in navigator ? html`<button @click=${send}>${words.say('share.send')}</button>` : nothing}
          <input readonly aria-label=${words.say('share.link')} .value=${link} />
        </div>
        <p aria-live="polite">${this.copied?.link === link ? words.say(this.copied.key) : nothing}</p>
        <p class="hint">${words.say('share.explained')}</p>
      </section>
      <div class="files">${files('share.picture', ['png', 'svg'])} ${files('share.centres', ['csv', 'dxf'])}</div>
      ${this.hasExportFailed ? html`<p class="notice" role="alert">${words.say('share.failed')}</p>` : nothing}
    </div>`;
  }
}

export default (context: Context): TemplateResult =>
  html`<pail-fit-share .context=${context}></pail-fit-share>`;
