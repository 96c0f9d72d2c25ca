/** What the panels that ask their own questions share. */

import { html, nothing, type ReactiveController, type ReactiveControllerHost } from 'lit';
import { type Entries, figuresOf, type LayoutReply } from '#wasm/page';
import { namesIn } from '../../engine/fields.ts';
import { USUAL_MARGIN, withUsualMargin } from '../../engine/form.ts';
import { askAside, effortFor, LatestWork } from '../../engine/side-question.ts';
import { only } from '../../engine/values.ts';
import type { Context } from '../../ui/context.ts';

/** Work that ends when its panel goes. */
export class SideQuestions extends LatestWork implements ReactiveController {
  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    super(() => host.requestUpdate());
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.abandon();
  }

  override follow(subject: unknown, work: (signal: AbortSignal) => Promise<void>): void {
    if (this.host.isConnected) super.follow(subject, work);
  }
}

/** The pallet, gap and margin that hold for other questions than the one on screen. */
export function deckOf({ answered, form }: Context): Entries {
  return only(withUsualMargin(answered?.entries ?? form.entries()), namesIn('deck'));
}

/** The best layout for the bucket on screen, on `deckOf`. */
export async function usualBest(
  context: Context,
  best: LayoutReply,
  signal: AbortSignal,
): Promise<LayoutReply> {
  if (!context.form.wasSet(USUAL_MARGIN)) return best;
  const options = { ...effortFor(best.count, !context.search.isStopped), signal };
  return (await askAside(deckOf(context), { diameter: best.diameter }, options))?.best ?? best;
}

/** Figures that rest on an overhang must say so. */
export function overhangNotice(context: Context): unknown {
  const [margin = 0] = only(deckOf(context), ['margin']).flatMap((entry) => [...figuresOf(entry)]);
  const { words } = context;
  return margin < 0
    ? html`<p class="notice">${words.say('more.overhang', { length: words.length(-margin, 'up') })}</p>`
    : nothing;
}
