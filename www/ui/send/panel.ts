/** The ways to send a result: a link, a PDF or a picture. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { PlainKey } from '../../engine/words.ts';
import type { Context } from '../context.ts';
import { element } from '../define.ts';
import { controls } from '../styles/controls.ts';
import { paperFields } from './paper-fields.ts';
import './save-button.ts';

export interface Sendable {
  /** Blank until it is known. It must be at hand, since browsers let a page copy only right after a tap. */
  link: string;
  /** What goes with the link in a message. */
  summary: string;
  savePdf(): Promise<void>;
  savePicture(): Promise<void>;
}

@element('pail-fit-send')
export class SendPanel extends LitElement {
  static override styles = [
    controls,
    css`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; padding: 12px; border-radius: 14px; background: var(--tint); scroll-margin: 12px; }
      input[readonly] { color: var(--muted); font-size: 14px; text-overflow: ellipsis; }
      .link { display: flex; gap: 8px; }
      .link input { flex: 1 1 0; }
      [role='status'] { font-size: 14px; font-weight: 600; }
      [role='status']:empty { position: absolute; }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) result!: Sendable;
  /** What came of the last attempt to pass on a link. It is not said of a later link. */
  @state() private outcome: { link: string; key: PlainKey } | undefined;

  private async copy(link: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      this.outcome = { link, key: 'share.copied' };
    } catch {
      // A frame or a page without HTTPS may have no clipboard.
      this.selectLink(link, 'share.copyByHand');
    }
  }

  private async share(link: string): Promise<void> {
    try {
      await navigator.share({ text: this.result.summary, url: link });
    } catch (error) {
      // Closing the sheet is no failure.
      if ((error as Error).name !== 'AbortError') this.selectLink(link, 'share.refused');
    }
  }

  private selectLink(link: string, key: PlainKey): void {
    const input = this.renderRoot.querySelector('input');
    input?.focus();
    input?.select();
    this.outcome = { link, key };
  }

  private linkActions(): TemplateResult {
    const { words } = this.context;
    const { link } = this.result;
    return html`<div class="link">
        <button class="primary" ?disabled=${!link} @click=${() => this.copy(link)}>${words.say('share.copy')}</button>
        ${'share' in navigator ? html`<button ?disabled=${!link} @click=${() => this.share(link)}>${words.say('share.share')}</button>` : nothing}
        <input readonly aria-label=${words.say('share.link')} .value=${link} />
      </div>
      <p role="status">${this.outcome?.link === link ? words.say(this.outcome.key) : nothing}</p>`;
  }

  protected override firstUpdated(): void {
    requestAnimationFrame(() => this.scrollIntoView({ block: 'nearest' }));
    if (!this.context.appUrl)
      console.info('Pailfit offers links once <pail-fit app-url="…"> names a hosted copy of its page.');
  }

  protected override render(): TemplateResult {
    const { words, appUrl } = this.context;
    const { savePdf, savePicture } = this.result;
    return html`${appUrl ? this.linkActions() : nothing}
      ${paperFields(this.context)}
      <div class="actions">
        <pail-fit-save .words=${words} .label=${words.say('floor.savePdf')} .save=${savePdf}></pail-fit-save>
        <pail-fit-save .words=${words} .label=${words.say('share.savePicture')} .save=${savePicture}></pail-fit-save>
      </div>`;
  }
}
