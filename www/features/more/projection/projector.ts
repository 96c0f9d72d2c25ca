/** The full-screen view for a projector over the pallet. */

import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { arePossibleCorners, squareCorners } from '#wasm/documents';
import type { PlainKey, Words } from '../../../engine/words.ts';
import { element } from '../../../ui/define.ts';
import { visiblePart } from '../../../ui/frames.ts';
import { controls } from '../../../ui/styles/controls.ts';
import './canvas.ts';
import { type Corners, recallCorners, rememberCorners } from './calibration.ts';
import { stayAwake } from './stay-awake.ts';
import { projectorStyles } from './styles.ts';

export interface Load {
  layout: Uint8Array;
  count: number;
  sides: [number, number];
  baseDiameter: number | undefined;
  /** The overhang in words, if there is any. */
  warning: string | undefined;
}

const ARROWS: Readonly<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** Presentation remotes send the page keys. */
const STEPS: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};

@element('pail-fit-projector')
export class Projector extends LitElement {
  static override styles = [controls, projectorStyles];

  @property({ attribute: false }) words!: Words;
  /** As it was on opening: a search that ends later must not move buckets that are half laid. */
  @state() private load: Load | undefined;
  /** The calibration, if there is one yet. */
  @state() private placed: Corners | undefined;
  @state() private step = 0;
  @state() private isAdjusting = false;
  @state() private isAwake = true;
  @state() private isFullScreenRefused = false;
  @state() private isStored = true;
  @query('dialog') private dialog!: HTMLDialogElement;
  @query('.screen') private screen!: HTMLElement;
  private closing = new AbortController();
  /** From the pointer to the corner that it holds, in pixels. */
  private grip: [number, number] = [0, 0];

  open(load: Load): void {
    this.load = load;
    this.placed = recallCorners(load.sides);
    this.isAdjusting = !this.placed;
    this.step = 0;
    this.closing = new AbortController();
    const { signal } = this.closing;
    this.isFullScreenRefused = false;
    Object.assign(this.dialog.style, { top: '', height: '' });
    this.dialog.showModal();
    this.screen.focus();
    void this.fillScreen();
    const closeIfLeft = (): void => void (document.fullscreenElement || this.dialog.close());
    document.addEventListener('fullscreenchange', closeIfLeft, { signal });
    addEventListener('resize', () => this.requestUpdate(), { signal });
    stayAwake(signal, (isAwake) => {
      this.isAwake = isAwake;
    });
  }

  /** Where full screen is refused, as on an iPhone or in some frames, the dialog fills what can be seen of the page. */
  private async fillScreen(): Promise<void> {
    try {
      await this.screen.requestFullscreen();
    } catch {
      const part = await visiblePart(this.dialog);
      if (part && parent !== window)
        Object.assign(this.dialog.style, { top: `${part.top}px`, height: `${part.height}px` });
      this.isFullScreenRefused = true;
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.dialog?.close();
    this.closing.abort();
  }

  /** Full screen goes first, since nothing outside it can take the focus back. */
  private close(): void {
    if (this.shadowRoot?.fullscreenElement) document.exitFullscreen().catch(() => this.dialog.close());
    else this.dialog.close();
  }

  private onClose(): void {
    this.closing.abort();
    this.load = undefined;
    if (this.shadowRoot?.fullscreenElement) document.exitFullscreen().catch(() => undefined);
  }

  private cornersOf({ layout }: Load): Corners {
    return this.placed ?? squareCorners(layout, this.screen.clientWidth, this.screen.clientHeight);
  }

  /** Corners that would fold the picture are not taken. */
  private place(load: Load, corners: unknown): void {
    if (!arePossibleCorners(corners)) return;
    this.placed = corners as Corners;
    this.isStored = rememberCorners(load.sides, this.placed);
  }

  /** After the last bucket, and before the first, all are shown. */
  private advance(by: number): void {
    const stops = (this.load?.count ?? 0) + 1;
    this.step = (this.step + by + stops) % stops;
  }

  private onKey(event: KeyboardEvent): void {
    const isPress = event.target === this.screen && [' ', 'Enter'].includes(event.key);
    const by = event.key === 'Home' ? -this.step : isPress ? 1 : STEPS[event.key];
    if (by === undefined || event.defaultPrevented) return;
    event.preventDefault();
    this.advance(by);
  }

  private onTap(event: MouseEvent): void {
    if (!this.isAdjusting) this.advance(event.clientX < this.screen.clientWidth / 4 ? -1 : 1);
  }

  protected override render(): TemplateResult {
    return html`<dialog aria-label=${this.words.say('panel.projection')} @close=${this.onClose}>
      <div class="screen" tabindex="-1" @keydown=${this.onKey}>${this.load ? this.picture(this.load) : nothing}</div>
    </dialog>`;
  }

  private picture(load: Load): TemplateResult {
    const { words, step, isAdjusting } = this;
    const corners = this.cornersOf(load);
    const status = words.say(step ? 'projection.step' : 'projection.all', {
      number: step,
      count: load.count,
    });
    const button = (key: PlainKey, action: () => void): TemplateResult =>
      html`<button @click=${action}>${words.say(key)}</button>`;
    const toggle = (): void => {
      if (isAdjusting) this.place(load, corners);
      this.isAdjusting = !isAdjusting;
      // So that the space bar steps, and does not press this button again.
      this.screen.focus();
    };
    const turn = (): void => this.place(load, [...corners.slice(1), corners[0]]);
    const reset = (): void =>
      this.place(load, squareCorners(load.layout, this.screen.clientWidth, this.screen.clientHeight));
    const actions = isAdjusting
      ? [
          button('projection.turn', turn),
          button('projection.reset', reset),
          button('projection.done', toggle),
        ]
      : [
          button('projection.previous', () => this.advance(-1)),
          button('projection.next', () => this.advance(1)),
          button('projection.adjust', toggle),
        ];
    return html`<pail-fit-projection
        .layout=${load.layout}
        .corners=${corners}
        .baseDiameter=${load.baseDiameter}
        .step=${step}
        .description=${status}
        @click=${this.onTap}
      ></pail-fit-projection>
      <div class="top">
        <p role="status">${isAdjusting ? words.say('projection.drag') : status}</p>
        ${load.warning ? html`<p>${load.warning}</p>` : nothing}
        ${this.isFullScreenRefused ? html`<p>${words.say('projection.noFullScreen')}</p>` : nothing}
        ${this.isAwake ? nothing : html`<p>${words.say('projection.maySleep')}</p>`}
        ${this.isStored || !isAdjusting ? nothing : html`<p>${words.say('projection.notStored')}</p>`}
      </div>
      <div class="bottom row">${actions} ${button('projection.close', () => this.close())}</div>
      ${isAdjusting ? corners.map((corner, index) => this.handle(load, corner, index)) : nothing}`;
  }

  private handle(load: Load, [across, down]: [number, number], index: number): TemplateResult {
    const { clientWidth: width, clientHeight: height } = this.screen;
    const moveTo = (x: number, y: number): void => {
      const moved = [x / width, y / height].map((share) => Math.min(Math.max(share, 0), 1));
      this.place(
        load,
        this.cornersOf(load).map((corner, other) => (other === index ? moved : corner)),
      );
    };
    const onDown = (event: PointerEvent): void => {
      (event.target as Element).setPointerCapture(event.pointerId);
      this.grip = [across * width - event.clientX, down * height - event.clientY];
    };
    const onMove = (event: PointerEvent): void => {
      if (!(event.target as Element).hasPointerCapture(event.pointerId)) return;
      moveTo(event.clientX + this.grip[0], event.clientY + this.grip[1]);
    };
    const onKey = (event: KeyboardEvent): void => {
      const [right, below] = ARROWS[event.key] ?? [];
      if (right === undefined || below === undefined) return;
      event.preventDefault();
      const pixels = event.shiftKey ? 10 : 1;
      moveTo(across * width + right * pixels, down * height + below * pixels);
    };
    // The style is set as a property, since a strict CSP blocks the attribute.
    return html`<button
      class="corner"
      .style=${`left: ${100 * across}%; top: ${100 * down}%`}
      aria-label=${this.words.say('projection.corner', { number: index + 1 })}
      @pointerdown=${onDown}
      @pointermove=${onMove}
      @keydown=${onKey}
    ></button>`;
  }
}
