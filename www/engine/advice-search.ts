/** Answers the side questions of Rust's adviser, for the layout on screen. */

import { type Advice, Adviser, type LayoutReply, type Unit } from '#wasm/page';
import { namesIn } from './fields.ts';
import type { Answered } from './layer-search.ts';
import { askAside, effortFor, LatestWork, waitForTyping } from './side-question.ts';
import { only } from './values.ts';

const NO_ADVICE: Advice = { suggestions: [], tightness: undefined, isBettered: false };

export class AdviceSearch extends LatestWork {
  advice = NO_ADVICE;
  /** The answer that was last asked again, so that it is asked only once. */
  private askedAgain: string | undefined;

  constructor(private readonly listener: { changed(): void; bettered(): void }) {
    super(listener.changed);
  }

  advise({ entries, reply }: Answered, shown: LayoutReply, unit: Unit, isStopped: boolean): void {
    const [deck, keepsToRows] = [only(entries, namesIn('deck')), shown === reply.rows];
    const layout = JSON.stringify([deck, only(entries, namesIn('goal')), shown.count, shown.diameter]);
    this.follow([layout, keepsToRows, unit, reply.isFinal], async (signal) => {
      this.advice = NO_ADVICE;
      if (!reply.isFinal) return;
      await waitForTyping(shown.count, signal);
      const options = { ...effortFor(shown.count, !isStopped && !keepsToRows), signal };
      const adviser = new Adviser(entries, shown.layout, keepsToRows, unit);
      try {
        for (let values = adviser.nextQuestion(); values; values = adviser.nextQuestion()) {
          const found = await askAside(deck, Object.fromEntries(values), options);
          signal.throwIfAborted();
          adviser.accept(found?.best.layout, found?.rows?.layout);
          this.advice = adviser.advice();
          this.listener.changed();
          if (this.advice.isBettered && !isStopped && shown === reply.best && this.askedAgain !== layout) {
            this.askedAgain = layout;
            this.listener.bettered();
          }
        }
      } finally {
        adviser.free();
      }
    });
  }
}
