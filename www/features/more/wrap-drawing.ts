import { property } from 'lit/decorators.js';
import type { Palette, WrapCheck } from '#wasm/documents';
import { PaintedCanvas } from '../../ui/canvas.ts';
import { element } from '../../ui/define.ts';

/** A layout with the outline of its shift and its wedges. */
@element('pail-fit-wrap-drawing')
export class WrapDrawing extends PaintedCanvas {
  @property({ attribute: false }) check: WrapCheck | undefined;
  @property({ attribute: false, hasChanged: (now, before) => String(now) !== String(before) })
  sideLabels: [string, string] | undefined;

  protected override paint(
    context: CanvasRenderingContext2D,
    size: [number, number],
    palette: Palette,
  ): void {
    this.check?.paint(context, { size, sideLabels: this.sideLabels, showsDetails: false }, palette);
  }
}
