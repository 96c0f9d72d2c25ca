import type { Reading } from '#wasm/page';

/** No key for this long is a pause. */
const PAUSE_MS = 700;
/** A unit that is chosen later than this is one to show the number in, and not the one that was meant. */
const JUST_AFTER_MS = 30_000;

/** The user's last keystroke in a field. */
export class Typing {
  isUnderWay = false;
  private timer: number | undefined;
  private bareLength: { reread(reading: Reading): void; time: number } | undefined;

  constructor(private readonly paused: () => void) {}

  readonly note = (reread: ((reading: Reading) => void) | undefined): void => {
    this.bareLength = reread && { reread, time: Date.now() };
    this.isUnderWay = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.isUnderWay = false;
      this.paused();
    }, PAUSE_MS);
  };

  /** The user has gone on to something else. */
  forget(): void {
    this.bareLength = undefined;
  }

  /** Choosing a unit just after typing a bare length means that number in that unit. */
  reread(reading: Reading): void {
    const typed = this.bareLength;
    this.forget();
    if (typed && Date.now() - typed.time < JUST_AFTER_MS) typed.reread(reading);
  }
}
