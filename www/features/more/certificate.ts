/** Saves a proven answer's certificate. A worker makes it, which takes from a moment to minutes. */

import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { certificateWorker, documentsWasm } from '#assets';
import type { Message } from '#wasm/page';
import { compile, once } from '../../engine/download.ts';
import { type EngineWorker, startWorker } from '../../engine/host.ts';
import type { Words } from '../../engine/words.ts';
import { element } from '../../ui/define.ts';
import { saveFile } from '../../ui/save-file.ts';
import { controls } from '../../ui/styles/controls.ts';
import type { CertificateReport, CertificateRequest } from '../../workers/certificate.ts';

const loadModule = once(() => compile(documentsWasm));

@element('pail-fit-certificate')
export class CertificateButton extends LitElement {
  static override styles = [controls, css`:host { display: grid; gap: 4px; justify-items: start; }`];

  @property({ attribute: false }) words!: Words;
  @property({ attribute: false }) layout!: Uint8Array;
  @property({ attribute: false }) bound: unknown;
  /** The share done, while it is being made. */
  @state() private progress: number | undefined;
  @state() private failure: { reason?: Message } | undefined;
  private worker: EngineWorker | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.end();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('layout')) this.end();
  }

  private end(failure?: { reason?: Message }): void {
    this.worker?.terminate();
    [this.worker, this.progress, this.failure] = [undefined, undefined, failure];
  }

  private async start(): Promise<void> {
    [this.progress, this.failure] = [0, undefined];
    const module = await loadModule();
    // It may have been stopped, or stopped and started again, during the download.
    if (this.progress === undefined || this.worker) return;
    const worker = startWorker(certificateWorker);
    this.worker = worker;
    worker.onmessage = ({ data }: MessageEvent<CertificateReport>) => {
      if (this.worker === worker) this.take(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (this.worker === worker) this.end({});
    };
    worker.postMessage({ module, layout: this.layout, bound: this.bound } satisfies CertificateRequest);
  }

  private take(report: CertificateReport): void {
    if (typeof report === 'number') {
      this.progress = report;
    } else if (report instanceof Uint8Array) {
      saveFile('pailfit.proof', report, 'application/octet-stream');
      this.end();
    } else {
      this.end(report);
    }
  }

  protected override render(): TemplateResult {
    const { words, progress, failure } = this;
    const isBusy = progress !== undefined;
    const onClick = (): void => (isBusy ? this.end() : void this.start().catch(() => this.end({})));
    const note = isBusy
      ? html`<label>${words.say('proof.certifying')} <progress .value=${progress}></progress></label>`
      : html`<p class="hint">${words.say('proof.certificateHint')}</p>`;
    const reason = failure?.reason ? words.message(failure.reason) : words.say('share.failed');
    return html`<button @click=${onClick}>${words.say(isBusy ? 'page.stop' : 'proof.certificate')}</button>
      ${note} ${failure ? html`<p class="error" role="alert">${reason}</p>` : nothing}`;
  }
}
