/** A button that makes a file, and says so if that fails. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { InputError } from '#wasm/page';
import type { Words } from '../../engine/words.ts';
import { element } from '../define.ts';
import { controls } from '../styles/controls.ts';

@element('pail-fit-save')
export class SaveButton extends LitElement {
  static override styles = [
    controls,
    css`
      :host { display: grid; gap: 4px; }
      p { font-size: 14px; }
      [aria-busy='true'] { cursor: progress; opacity: 0.7; }
    `,
  ];

  @property({ attribute: false }) words!: Words;
  @property({ attribute: false }) label = '';
  @property({ attribute: false }) isDisabled = false;
  @property({ attribute: false }) save!: () => Promise<void>;
  @state() private isBusy = false;
  @state() private failure: unknown;

  private async onClick(): Promise<void> {
    if (this.isBusy) return;
    [this.isBusy, this.failure] = [true, undefined];
    await this.save().catch((error: unknown) => {
      this.failure = error;
    });
    this.isBusy = false;
  }

  protected override render(): TemplateResult {
    const { words, failure } = this;
    const [refused] = Array.isArray(failure) ? (failure as InputError[]) : [];
    const reason = refused ? words.message(refused.message) : words.say('share.failed');
    return html`<button ?disabled=${this.isDisabled} aria-busy=${this.isBusy} @click=${this.onClick}>${this.label}</button>
      ${failure ? html`<p class="error" role="alert">${reason}</p>` : nothing}`;
  }
}
