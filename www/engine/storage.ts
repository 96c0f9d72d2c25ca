/** Small things kept on the device. Storage may be blocked, full, or hold what a later release wrote. */

/** One JSON object under one key, with a `version`. */
export class Stored<Content extends object> {
  constructor(
    private readonly key: string,
    private readonly version: number,
    /** Makes good content of whatever was stored, or of an empty object. */
    private readonly check: (stored: Readonly<Record<string, unknown>>) => Content,
  ) {}

  read(): Content {
    return this.check(this.stored() ?? {});
  }

  /**
   * Reads afresh, so that another tab's change survives. Returns false, and leaves the storage alone, if it
   * cannot be written or holds something that this release does not understand.
   */
  update(change: (content: Content) => Partial<Content>): boolean {
    const stored = this.stored();
    if (!stored) return false;
    try {
      const changed = { ...stored, ...change(this.check(stored)), version: this.version };
      localStorage.setItem(this.key, JSON.stringify(changed));
      return true;
    } catch {
      return false;
    }
  }

  private stored(): Record<string, unknown> | undefined {
    try {
      const text = localStorage.getItem(this.key);
      const stored = text === null ? { version: this.version } : JSON.parse(text);
      return stored?.version === this.version ? stored : undefined;
    } catch {
      return undefined;
    }
  }
}
