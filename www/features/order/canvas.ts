import { css } from 'lit';
import { property, state } from 'lit/decorators.js';
import {
  defaultAngle,
  type OrderPlan,
  type Palette,
  type PlanPart,
  possibleAngle,
  type ViewAngle,
} from '#wasm/documents';
import type { Words } from '../../engine/words.ts';
import { PaintedCanvas } from '../../ui/canvas.ts';
import { element } from '../../ui/define.ts';

const DEGREES_PER_PIXEL = 0.5;
const DEGREES_PER_KEY = 15;
const KEYS: Readonly<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A kind of pallet or of vehicle. In 3D it turns by drag or by the arrow keys. */
@element('pail-fit-plan-picture')
export class PlanCanvas extends PaintedCanvas {
  static override styles = [
    PaintedCanvas.styles,
    // A finger that moves up or down still scrolls the page.
    css`:host([tabindex]) { cursor: grab; touch-action: pan-y pinch-zoom; user-select: none; -webkit-user-select: none; }`,
  ];

  @property({ attribute: false }) plan!: OrderPlan;
  @property({ attribute: false }) words!: Words;
  @property({ attribute: false, hasChanged: (now, before) => JSON.stringify(now) !== JSON.stringify(before) })
  subject!: PlanPart;
  @state() private angle: ViewAngle = defaultAngle();
  private pointer: [number, number] = [0, 0];

  constructor() {
    super();
    this.addEventListener('pointerdown', (event) => {
      this.pointer = [event.clientX, event.clientY];
      if (this.subject.picture === 'solid') this.setPointerCapture(event.pointerId);
    });
    this.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
      if (!this.hasPointerCapture(pointerId)) return;
      this.turnBy(
        (clientX - this.pointer[0]) * DEGREES_PER_PIXEL,
        (clientY - this.pointer[1]) * DEGREES_PER_PIXEL,
      );
      this.pointer = [clientX, clientY];
    });
    this.addEventListener('keydown', (event) => {
      const way = KEYS[event.key];
      if (!way) return;
      event.preventDefault();
      this.turnBy(way[0] * DEGREES_PER_KEY, way[1] * DEGREES_PER_KEY);
    });
  }

  /** The near side follows the pointer. */
  private turnBy(right: number, down: number): void {
    const { turn, tilt } = this.angle;
    this.angle = possibleAngle({ turn: turn - right, tilt: tilt + down });
  }

  protected override paint(
    context: CanvasRenderingContext2D,
    size: [number, number],
    palette: Palette,
  ): void {
    this.plan.paint(context, this.subject, size, this.angle, this.words, palette);
  }
}
