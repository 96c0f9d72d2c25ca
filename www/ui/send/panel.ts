/** The ways to send a result: a link, a PDF or a picture. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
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
  /** What came of the last attempt to copy a link. It is not said of a later link. */
  @state() private copied: { link: string; key: 'share.copied' | 'share.copyByHand' } | undefined;

  protected override firstUpdated(): void {
    requestAnimationFrame(() => this.scrollIntoView({ block: 'nearest' }));
  }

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

  protected override render(): TemplateResult {
    const { words } = this.context;
    const { link, summary, savePdf, savePicture } = this.result;
    // It rejects when the user closes the sheet, which is no failure.
    const share = (): Promise<void> => navigator.share({ text: summary, url: link }).catch(() => undefined);
    return html`<div class="link">
        <button class="primary" ?disabled=${!link} @click=${() => this.copy(link)}>${words.say('share.copy')}</button>
        ${'share' in navigator ? html`<button ?disabled=${!link} @click=${share}>${words.say('share.share')}</button>` : nothing}
        <input readonly aria-label=${words.say('share.link')} .value=${link} />
      </div>
      <p role="status">${this.copied?.link === link ? words.say(this.copied.key) : nothing}</p>
      ${paperFields(this.context)}
      <div class="actions">
        <pail-fit-save .words=${words} .label=${words.say('floor.savePdf')} .save=${savePdf}></pail-fit-save>
        <pail-fit-save .words=${words} .label=${words.say('share.savePicture')} .save=${savePicture}></pail-fit-save>
      </div>`;
  }
}
