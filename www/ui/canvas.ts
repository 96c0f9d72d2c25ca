/** A canvas that stays sharp, and follows its size and the theme. Rust does the painting. */

import { type CSSResultGroup, css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Palette } from '#wasm/page';

const INKS = ['paper', 'text', 'pallet', 'palletEdge', 'bucket', 'bucketEdge', 'loose', 'danger'] as const;

export abstract class PaintedCanvas extends LitElement {
  static override styles: CSSResultGroup = css`
    :host { display: block; position: relative; min-width: 0; }
    canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
    /* The browser resolves the colours on these, and the transition tells when one has changed. */
    i { position: absolute; visibility: hidden; transition: color 1ms; forced-color-adjust: none; }
    .paper { color: var(--surface); }
    .text { color: var(--text); }
    .pallet { color: var(--pallet); }
    .palletEdge { color: var(--pallet-edge); }
    .bucket { color: var(--bucket); }
    .bucketEdge { color: var(--brand); }
    .loose { color: var(--loose); }
    .danger { color: var(--danger); }
  `;

  /** The text alternative. */
  @property({ attribute: false }) description = '';

  private readonly sizeWatcher = new ResizeObserver(() => {
    if (String([this.clientWidth, this.clientHeight]) !== this.paintedSize) this.repaint();
  });
  private paintedSize = '';
  private density: MediaQueryList | undefined;

  /** The context is cleared, and its unit is the CSS pixel. */
  protected abstract paint(context: CanvasRenderingContext2D, size: [number, number], palette: Palette): void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.sizeWatcher.observe(this);
    this.watchDensity();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizeWatcher.disconnect();
    this.density?.removeEventListener('change', this.watchDensity);
  }

  protected override render(): TemplateResult {
    const onColour = (): void => this.requestUpdate();
    return html`<canvas role="img" aria-label=${this.description}></canvas>
      ${INKS.map((ink) => html`<i class=${ink} @transitionend=${onColour}></i>`)}`;
  }

  protected override updated(): void {
    this.repaint();
  }

  private readonly watchDensity = (): void => {
    this.density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    this.density.addEventListener('change', this.watchDensity, { once: true });
    this.requestUpdate();
  };

  private repaint(): void {
    const canvas = this.renderRoot.querySelector('canvas');
    const size: [number, number] = [this.clientWidth, this.clientHeight];
    this.paintedSize = String(size);
    const context = canvas?.getContext('2d');
    if (!canvas || !context || size.includes(0)) return;
    const [width, height] = size.map((side) => Math.round(side * devicePixelRatio)) as [number, number];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.setTransform(width / size[0], 0, 0, height / size[1], 0, 0);
    context.clearRect(0, 0, ...size);
    const probes = [...this.renderRoot.querySelectorAll('i')];
    const colours = Object.fromEntries(
      probes.map((probe) => [probe.className, getComputedStyle(probe).color]),
    );
    this.paint(context, size, { ...colours, font: getComputedStyle(this).fontFamily } as Palette);
  }
}
