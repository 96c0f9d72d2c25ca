import { property } from 'lit/decorators.js';
import { type Palette, paintProjection } from '#wasm/documents';
import { PaintedCanvas } from '../../../ui/canvas.ts';
import { element } from '../../../ui/define.ts';
import type { Corners } from './calibration.ts';

/** A projector can only add light, so these ignore the theme. */
const LIGHT: Omit<Palette, 'font'> = {
  paper: '#000',
  text: '#fff',
  pallet: '#000',
  palletEdge: '#fff',
  bucket: '#ff0',
  bucketEdge: '#fff',
  loose: '#0e6',
  danger: '#f44',
};

/** The projected picture. */
@element('pail-fit-projection')
export class ProjectionCanvas extends PaintedCanvas {
  @property({ attribute: false }) layout: Uint8Array | undefined;
  @property({ attribute: false }) corners: Corners | undefined;
  @property({ attribute: false }) baseDiameter: number | undefined;
  @property({ attribute: false }) step = 0;

  protected override paint(
    context: CanvasRenderingContext2D,
    size: [number, number],
    { font }: Palette,
  ): void {
    const { layout, corners, step } = this;
    if (layout && corners)
      paintProjection(context, layout, { size, corners, step }, { ...LIGHT, font }, this.baseDiameter);
  }
}
