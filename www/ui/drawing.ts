import { property } from 'lit/decorators.js';
import { type Palette, paintLayout } from '#wasm/page';
import { PaintedCanvas } from './canvas.ts';
import { element } from './define.ts';

/** A layout from above. It has no size of its own. Without side labels it is a thumbnail. */
@element('pail-fit-drawing')
export class Drawing extends PaintedCanvas {
  @property({ attribute: false }) layout: Uint8Array | undefined;
  @property({ attribute: false, hasChanged: (now, before) => String(now) !== String(before) })
  sideLabels: [string, string] | undefined;
  @property({ attribute: false }) showsDetails = false;

  protected override paint(
    context: CanvasRenderingContext2D,
    size: [number, number],
    palette: Palette,
  ): void {
    const { layout, sideLabels, showsDetails } = this;
    if (layout) paintLayout(context, layout, { size, sideLabels, showsDetails }, palette);
  }
}
